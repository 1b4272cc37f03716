package certify

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
)

// maxMinimumBits bounds how closely a minimum is approached.
const maxMinimumBits = 256

// univariateSquares writes a positive polynomial in one variable as a sum of squares (Schweighofer, "Algorithmische
// Beweise für Nichtnegativ- und Positivstellensätze", 1999). Near its minimum, a square of degree two touches it from
// below; the difference is a square times a positive polynomial of lower degree.
func (d *deriver) univariateSquares(f element, v int) ([]element, bool) {
	p := d.numerator(f)
	if p.Constant().Sign() <= 0 || len(solve.Roots(d.ring, p, v)) > 0 {
		return nil, false
	}
	if p.IsConstant() {
		return []element{f}, true
	}
	critical := solve.Roots(d.ring, d.ring.Derivative(p, v), v)
	for bits := 1; bits <= maxMinimumBits; bits *= 2 {
		for _, minimum := range critical {
			t, _ := minimum.Interval(bits)
			square, gap := d.touching(f, v, t)
			if d.Equal(f, square) {
				continue
			}
			if terms, ok := d.univariateSquares(d.quotient(d.Sub(f, square), gap), v); ok {
				for i, term := range terms {
					terms[i] = d.Mul(term, gap)
				}
				return append(terms, square), true
			}
		}
	}
	return nil, false
}

// touching returns the square that has the value and the slope of f at t, and (x - t)².
func (d *deriver) touching(f element, v int, t *big.Rat) (square, gap element) {
	num, den := d.Fraction(f)
	at := slices.Repeat([]element{d.FromRat(t)}, d.ring.Variables())
	value := func(p poly.Poly) element {
		return d.quotient(poly.Evaluate[element](d.Field, d.ring, p, at), d.FromPoly(den))
	}
	height, step := value(num), d.Sub(d.variable(v), d.FromRat(t))
	line := d.Add(height, d.Mul(value(d.ring.Derivative(num, v)), d.Mul(d.FromRat(big.NewRat(1, 2)), step)))
	return d.quotient(d.Mul(line, line), height), d.Mul(step, step)
}
