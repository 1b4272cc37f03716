package certify

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/certificate"
)

// maxSquareTerms bounds the polynomials that are tried as sums of squares.
const maxSquareTerms = 200

// squares writes a polynomial as a sum of terms that are plainly not negative: even powers, and variables that the
// facts keep from being negative. It completes a square if the polynomial is quadratic in a variable.
func (d *deriver) squares(p poly.Poly) ([]element, bool) {
	if p.Len() > maxSquareTerms || p.IsZero() {
		return nil, p.IsZero()
	}
	var terms []element
	for _, t := range d.ring.Terms(p) {
		terms = append(terms, d.FromPoly(d.ring.FromTerms([]poly.Term{t})))
	}
	if !slices.ContainsFunc(terms, func(t element) bool { return !d.isPlain(t) }) {
		return terms, true
	}
	for v, degree := range d.ring.Degrees(p) {
		if degree > 2 && d.within(p, []int{v}) {
			return d.univariateSquares(d.FromPoly(p), v)
		}
		c := d.ring.Coefficients(p, v)
		if degree != 2 || !c[2].IsConstant() || c[2].Constant().Sign() < 0 {
			continue
		}
		slope := d.FromPoly(d.ring.Derivative(p, v))
		square := d.quotient(d.Mul(slope, slope), d.FromPoly(d.ring.Mul(d.ring.Int(4), c[2])))
		rest := d.Sub(d.FromPoly(p), square)
		if d.IsZero(rest) {
			return []element{square}, true
		}
		if d.factors(rest, 1); d.isPlain(rest) {
			return []element{square, rest}, true
		}
		num, den := d.Fraction(rest)
		more, ok := d.squares(num)
		for i, t := range more {
			more[i] = d.quotient(t, d.FromPoly(den))
		}
		return append(more, square), ok
	}
	return nil, false
}

func (d *deriver) isPlain(term element) bool {
	sign, _ := d.sign(term)
	return sign > 0
}

// sign returns the sign that a term has unless it is zero, if that is plain, and the lines that say so.
func (d *deriver) sign(term element) (sign int, reasons []*line) {
	constant, powers := d.Factors(term)
	sign = constant.Sign()
	for _, p := range powers {
		if p.Exponent%2 == 0 {
			continue
		}
		i := slices.IndexFunc(d.signs, func(s signed) bool {
			_, own := d.Factors(s.value)
			return own[0].Factor.Poly().Equal(p.Factor.Poly())
		})
		if i < 0 {
			return 0, nil
		}
		unit, _ := d.Factors(d.signs[i].value)
		if sign *= unit.Sign(); d.signs[i].by != nil {
			reasons = append(reasons, d.signs[i].by)
		}
	}
	return sign, reasons
}

func (d *deriver) sum(terms []element) (sum element) {
	for _, t := range terms {
		sum = d.Add(sum, t)
	}
	return sum
}

// balance concludes that p - q is zero, where the multiples add up to (p-q)(p+q+r).
func (d *deriver) balance(p, q, r []element, from []multiple) *line {
	value := d.Sub(d.sum(p), d.sum(q))
	l := &line{rule: certificate.Balance, value: value, parts: [][]element{p, q, r}, from: from, isZero: true}
	for _, term := range slices.Concat(p, q, r) {
		_, reasons := d.sign(term)
		l.needs = append(l.needs, reasons...)
	}
	return d.add(l)
}

// summand concludes that some of the plain terms of a zero add up to zero.
func (d *deriver) summand(zero *line, terms []element, from, to int) *line {
	part, others := terms[from:to], slices.Delete(slices.Clone(terms), from, to)
	cofactor := d.quotient(d.Mul(d.sum(part), d.sum(terms)), zero.value)
	return d.reduced(d.balance(part, nil, others, []multiple{{zero, cofactor}}))
}

// definite shows that an irreducible polynomial is not zero, if it is a sum of plain terms of which one is not.
func (d *deriver) definite(p poly.Poly) bool {
	terms, ok := d.squares(p)
	if !ok || p.Len() == 1 {
		return false
	}
	i := slices.IndexFunc(terms, d.isUnit)
	return i >= 0 && d.suppose(d.FromPoly(p), false, func(zero *line) bool {
		d.summand(zero, terms, i, i+1)
		return d.closed
	})
}
