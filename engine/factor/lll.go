package factor

import (
	"math/big"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/work"
)

// lattice is a basis with its Gram–Schmidt data in integers: gram[k] is the Gram determinant of the first k rows, and
// lambda[k][j] is gram[j+1] times the coefficient of row k along the orthogonal vector j.
type lattice struct {
	meter  *work.Meter
	rows   []univariate.Poly
	gram   []*big.Int
	lambda []univariate.Poly
	s, t   big.Int // scratch
}

// shortRows reduces linearly independent rows in place, by the integral LLL algorithm (Cohen, A Course in
// Computational Algebraic Number Theory, 2.6.7). It returns the first of them, which generate every vector of the
// lattice whose squared length is at most the bound.
func shortRows(m *work.Meter, rows []univariate.Poly, bound *big.Int) []univariate.Poly {
	l := &lattice{meter: m, rows: rows, gram: []*big.Int{big.NewInt(1)}}
	for k := 0; k < len(rows); {
		if k == len(l.lambda) {
			l.orthogonalize(k)
		}
		if k > 0 && l.needsSwap(k) {
			l.swap(k)
			k--
			continue
		}
		for j := k - 2; j >= 0; j-- {
			l.reduce(k, j)
		}
		k++
	}
	n := len(rows)
	for n > 0 && l.gram[n].Cmp(l.s.Mul(l.gram[n-1], bound)) > 0 {
		n--
	}
	return rows[:n]
}

func (l *lattice) tick(k, operations int) {
	words := len(l.gram[k].Bits()) + 1
	l.meter.Tick(operations * words * words)
}

func (l *lattice) orthogonalize(k int) {
	l.lambda = append(l.lambda, univariate.Zeros(k+1))
	for j, u := range l.lambda[k] {
		l.tick(j, 3*j+len(l.rows[k]))
		u.Set(l.rows[k].Dot(l.meter, l.rows[j]))
		for i := range j {
			l.s.Sub(l.s.Mul(l.gram[i+1], u), l.t.Mul(l.lambda[k][i], l.lambda[j][i]))
			u.Quo(&l.s, l.gram[i])
		}
		if j == k {
			l.gram = append(l.gram, new(big.Int).Set(u))
		}
	}
}

// reduce subtracts from row k the multiple of row j that makes it shortest along the orthogonal vector j.
func (l *lattice) reduce(k, j int) {
	if l.s.Lsh(l.lambda[k][j], 1).CmpAbs(l.gram[j+1]) <= 0 {
		return
	}
	l.tick(j, 1+j)
	q := new(big.Int).Div(l.s.Add(&l.s, l.gram[j+1]), l.t.Lsh(l.gram[j+1], 1))
	for i, c := range l.rows[k] {
		c.Sub(c, l.s.Mul(q, l.rows[j][i]))
	}
	l.lambda[k][j].Sub(l.lambda[k][j], l.s.Mul(q, l.gram[j+1]))
	for i, c := range l.lambda[k][:j] {
		c.Sub(c, l.s.Mul(q, l.lambda[j][i]))
	}
}

// needsSwap reduces row k by the one before, and reports whether Lovász's condition for 3/4 fails.
func (l *lattice) needsSwap(k int) bool {
	l.reduce(k, k-1)
	l.tick(k, 3)
	left := l.exchanged(k)
	l.t.Mul(l.s.Mul(l.gram[k], l.gram[k]), big.NewInt(3))
	return left.Lsh(left, 2).Cmp(&l.t) < 0
}

// exchanged returns gram[k] times what it becomes if the rows k-1 and k change places.
func (l *lattice) exchanged(k int) *big.Int {
	return new(big.Int).Add(l.s.Mul(l.gram[k-1], l.gram[k+1]), l.t.Mul(l.lambda[k][k-1], l.lambda[k][k-1]))
}

func (l *lattice) swap(k int) {
	l.rows[k], l.rows[k-1] = l.rows[k-1], l.rows[k]
	for j := range k - 1 {
		l.lambda[k][j], l.lambda[k-1][j] = l.lambda[k-1][j], l.lambda[k][j]
	}
	mu, next := l.lambda[k][k-1], l.exchanged(k)
	next.Quo(next, l.gram[k])
	var old big.Int
	for _, row := range l.lambda[k+1:] {
		l.tick(k, 6)
		old.Set(row[k])
		row[k].Quo(l.s.Sub(l.s.Mul(l.gram[k+1], row[k-1]), l.t.Mul(mu, &old)), l.gram[k])
		row[k-1].Quo(l.s.Add(l.s.Mul(next, &old), l.t.Mul(mu, row[k])), l.gram[k+1])
	}
	l.gram[k] = next
}
