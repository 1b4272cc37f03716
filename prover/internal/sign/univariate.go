package sign

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// positiveUnivariate writes a prime without real roots as squares and a positive constant.
func (ps *Primes) positiveUnivariate(p *Prime) []element {
	for margin := big.NewRat(1, 2); ; margin.Mul(margin, margin) {
		constant := ps.Field.FromRat(margin)
		if squares := ps.univariateSquares(ps.Field.Sub(p.Element, constant), p.Main); squares != nil {
			return append(squares, constant)
		}
	}
}

// univariateSquares writes a polynomial in one variable as a sum of squares, or returns nil if it is not positive
// (Schweighofer, "Algorithmische Beweise für Nichtnegativ- und Positivstellensätze", 1999). Near its minimum, a square
// of degree two touches it from below; the difference is a square times a positive polynomial of lower degree.
func (ps *Primes) univariateSquares(a element, v int) []element {
	f := ps.Field
	p, _ := f.Fraction(a)
	switch {
	case p.Constant().Sign() <= 0 || len(solve.Roots(ps.ring, p, v)) > 0:
		return nil
	case p.IsConstant():
		return []element{a}
	}
	critical := solve.Roots(ps.ring, ps.ring.Derivative(p, v), v)
	for bits := 1; ; bits++ {
		for _, minimum := range critical {
			// At the minimum itself, the difference would vanish at any other of the same height.
			low, _ := minimum.Interval(bits)
			t := new(big.Rat).SetFrac(big.NewInt(-1), new(big.Int).Lsh(big.NewInt(1), uint(bits)))
			square, gap := ps.touching(a, v, t.Add(t, low))
			if rest := ps.univariateSquares(f.Mul(f.Sub(a, square), f.Inv(gap)), v); rest != nil {
				return append(ps.product(rest, []element{gap}), square)
			}
		}
	}
}

// touching returns the square that has the value and the slope of a at t, and (x - t)².
func (ps *Primes) touching(a element, v int, t *big.Rat) (square, gap element) {
	f := ps.Field
	num, den := f.Fraction(a)
	at := slices.Repeat([]element{f.FromRat(t)}, ps.ring.Variables())
	value := func(p poly.Poly) element {
		return f.Mul(poly.Evaluate[element](f, ps.ring, p, at), f.Inv(f.FromPoly(den)))
	}
	height, step := value(num), f.Sub(f.FromPoly(ps.ring.Var(v)), f.FromRat(t))
	line := f.Add(height, f.Mul(value(ps.ring.Derivative(num, v)), f.Mul(f.FromRat(big.NewRat(1, 2)), step)))
	return f.Mul(f.Mul(line, line), f.Inv(height)), f.Mul(step, step)
}
