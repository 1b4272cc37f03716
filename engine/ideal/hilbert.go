package ideal

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// Series is a Hilbert series N(t)/(1-t)^Dimension in lowest terms. Its coefficient of t^d is the number of monomials of
// degree d that lead no member of the ideal in a graded order: for a homogeneous ideal, the dimension of the part of
// degree d of the residue ring.
type Series struct {
	Numerator []*big.Int // the constant coefficient first; empty for the whole ring
	Dimension int        // 0 for the whole ring
}

// Coefficient returns the coefficient of t^d, the Hilbert function of the graded residue ring.
func (s Series) Coefficient(d int) *big.Int {
	sum := new(big.Int)
	for k, c := range s.Numerator {
		switch {
		case k == d:
			sum.Add(sum, c)
		case k < d && s.Dimension > 0:
			term := new(big.Int).Binomial(int64(d-k+s.Dimension-1), int64(s.Dimension-1))
			sum.Add(sum, term.Mul(term, c))
		}
	}
	return sum
}

// HilbertFunction returns the affine Hilbert function at d: the dimension of the space of the residues of the
// polynomials of degree at most d.
func (i *Ideal[E]) HilbertFunction(d int) *big.Int {
	s := i.HilbertSeries()
	s.Dimension++
	return s.Coefficient(d)
}

// Degree returns the degree of the ideal: the number of points, with multiplicity, in which its components of the
// greatest dimension meet a general linear space of the complementary dimension.
func (i *Ideal[E]) Degree() *big.Int { return atOne(i.HilbertSeries().Numerator) }

// HilbertSeries returns the Hilbert series.
func (i *Ideal[E]) HilbertSeries() Series {
	b := i.gradedBasis()
	if b.IsUnit() {
		return Series{}
	}
	s := Series{hilbertNumerator(i.ring.Meter(), leads(b)), i.ring.Variables()}
	for atOne(s.Numerator).Sign() == 0 {
		// Dividing by 1-t takes partial sums.
		i.ring.Meter().Tick(len(s.Numerator))
		s.Numerator = s.Numerator[:len(s.Numerator)-1]
		for k := 1; k < len(s.Numerator); k++ {
			s.Numerator[k] = new(big.Int).Add(s.Numerator[k-1], s.Numerator[k])
		}
		s.Dimension--
	}
	return s
}

func atOne(coefficients []*big.Int) *big.Int {
	sum := new(big.Int)
	for _, c := range coefficients {
		sum.Add(sum, c)
	}
	return sum
}

// hilbertNumerator returns the numerator over (1-t)^n of the series of a monomial ideal M, given by its minimal
// generators. It splits at a power p of a variable, N(M) = N(M + p) + t^deg(p)·N(M : p), as in Bigatti's algorithm.
func hilbertNumerator(m *work.Meter, monomials [][]int) []*big.Int {
	v, e := pivot(monomials)
	if e == 0 {
		numerator := []*big.Int{big.NewInt(1)}
		for _, monomial := range monomials {
			m.Tick(len(numerator))
			numerator = combineShifted(numerator, numerator, degree(monomial), (*big.Int).Sub)
		}
		return numerator
	}
	power := make([]int, len(monomials[0]))
	power[v] = e
	var colon [][]int
	for _, monomial := range monomials {
		quotient := slices.Clone(monomial)
		quotient[v] = max(0, quotient[v]-e)
		colon = append(colon, quotient)
	}
	sum := minimal(m, append(slices.Clone(monomials), power))
	return combineShifted(hilbertNumerator(m, sum), hilbertNumerator(m, minimal(m, colon)), e, (*big.Int).Add)
}

// pivot returns the variable that most monomials have and the lower median of its exponents in them, which is less
// than that of a pure power. The exponent is 0 if the monomials are pairwise coprime.
func pivot(monomials [][]int) (variable, exponent int) {
	if len(monomials) == 0 {
		return 0, 0
	}
	most := 1
	for v := range monomials[0] {
		var exponents []int
		for _, monomial := range monomials {
			if monomial[v] > 0 {
				exponents = append(exponents, monomial[v])
			}
		}
		if len(exponents) > most {
			slices.Sort(exponents)
			most, variable, exponent = len(exponents), v, exponents[(len(exponents)-1)/2]
		}
	}
	return variable, exponent
}

// combineShifted returns a ± t^shift·b without leading zeros.
func combineShifted(a, b []*big.Int, shift int, combine func(z, x, y *big.Int) *big.Int) []*big.Int {
	result := slices.Clone(a)
	for len(result) < len(b)+shift {
		result = append(result, new(big.Int))
	}
	for k, c := range b {
		result[k+shift] = combine(new(big.Int), result[k+shift], c)
	}
	for len(result) > 0 && result[len(result)-1].Sign() == 0 {
		result = result[:len(result)-1]
	}
	return result
}

// minimal returns the monomials that are no multiples of others. It reorders its argument.
func minimal(m *work.Meter, monomials [][]int) [][]int {
	slices.SortStableFunc(monomials, func(a, b []int) int { return degree(a) - degree(b) })
	var kept [][]int
	for _, monomial := range monomials {
		m.Tick(len(kept) + len(monomial))
		if !anyDivides(kept, monomial) {
			kept = append(kept, monomial)
		}
	}
	return kept
}

func degree(monomial []int) int {
	sum := 0
	for _, e := range monomial {
		sum += e
	}
	return sum
}

func anyDivides(divisors [][]int, monomial []int) bool {
	return slices.ContainsFunc(divisors, func(divisor []int) bool {
		for v, e := range divisor {
			if e > monomial[v] {
				return false
			}
		}
		return true
	})
}
