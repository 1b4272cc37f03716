package sign

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/solve"
)

// maxQuadraticTerms bounds the primes whose square is worth completing.
const maxQuadraticTerms = 120

// form is the way in which a multiple of a prime is a sum of squares.
type form uint8

const (
	none       form = iota
	monomials       // its terms are squares
	univariate      // it has one variable and no real root
	quadratic       // it is a·v² + b·v + c, and 4ac - b² is a sum of squares
)

// shape is what the form of a prime shows.
type shape struct {
	form
	// nonNegative primes are themselves sums of squares, and definite ones have no real zero.
	nonNegative, definite bool
	// A quadratic times 4·lead is the square of its derivative by the variable, plus the gap.
	variable  int
	lead, gap element
}

func (ps *Primes) examine(p *Prime) *shape {
	if p.shape != nil {
		return p.shape
	}
	s, later := &shape{}, p.Degrees[p.Main+1:]
	switch {
	case slices.ContainsFunc(p.Degrees, isOdd):
	case HasSquareTerms(ps.ring, p.Poly):
		s = &shape{form: monomials, nonNegative: true, definite: p.Constant().Sign() != 0}
	case !slices.ContainsFunc(later, func(d int) bool { return d > 0 }):
		if len(solve.Roots(ps.ring, p.Poly, p.Main)) == 0 {
			s = &shape{form: univariate, nonNegative: true, definite: true}
		}
	case p.Len() <= maxQuadraticTerms && slices.Contains(p.Degrees, 2):
		s = ps.completeSquare(p)
	}
	p.shape = s
	return s
}

func isOdd(n int) bool { return n%2 != 0 }

// HasSquareTerms reports whether the terms of p have one sign and even exponents, so that p is only zero where all are.
func HasSquareTerms(r *poly.Ring, p poly.Poly) bool {
	sign := p.Leading().Sign()
	return !slices.ContainsFunc(r.Terms(p), func(t poly.Term) bool {
		return t.Coefficient.Sign() != sign || slices.ContainsFunc(t.Exponents, isOdd)
	})
}

// completeSquare takes the variable with the shortest leading coefficient, which is likeliest to have no zero.
func (ps *Primes) completeSquare(p *Prime) *shape {
	r, s := ps.ring, &shape{form: quadratic}
	var c []poly.Poly
	for v, degree := range p.Degrees {
		if degree != 2 {
			continue
		}
		if own := r.Coefficients(p.Poly, v); c == nil || r.TotalDegree(own[2]) < r.TotalDegree(c[2]) {
			c, s.variable = own, v
		}
	}
	s.lead = ps.Field.FromPoly(c[2])
	if ps.Sign(s.lead) <= 0 {
		return &shape{}
	}
	gap := r.Sub(r.Scale(r.Mul(c[0], c[2]), big.NewInt(4)), r.Mul(c[1], c[1]))
	s.gap = ps.Field.FromPoly(gap)
	if gap.Leading().Sign() <= 0 || ps.Sign(s.gap) <= 0 {
		return &shape{}
	}
	s.nonNegative, s.definite = ps.NeverZero(s.lead), ps.NeverZero(s.gap)
	return s
}

// Sign returns the sign that an element has wherever it is not zero, or 0 if none is shown.
func (ps *Primes) Sign(a element) int {
	sign, odd := ps.Changing(a)
	if len(odd) > 0 {
		return 0
	}
	return sign
}

// Definite reports whether a prime is shown to have no real zero.
func (ps *Primes) Definite(p *Prime) bool {
	return p.Constant().Sign() > 0 && ps.examine(p).definite
}

// NeverZero reports whether all the primes of an element are definite.
func (ps *Primes) NeverZero(a element) bool {
	if ps.Field.IsZero(a) {
		return false
	}
	_, powers := ps.Of(a)
	return !slices.ContainsFunc(powers, func(p Power) bool { return !ps.Definite(p.Prime) })
}

// HasNoZero is [Primes.NeverZero] for a polynomial, which is only factored if its form leaves hope.
func (ps *Primes) HasNoZero(p poly.Poly) bool {
	return p.Constant().Sign() != 0 && !slices.ContainsFunc(ps.ring.Degrees(p), isOdd) && ps.NeverZero(ps.Field.FromPoly(p))
}

// Root returns a polynomial that is zero at the real zeros of a prime, if a multiple of the prime is its square plus
// other squares.
func (ps *Primes) Root(p *Prime) (root ratfun.Element, ok bool) {
	switch s := ps.examine(p); s.form {
	case monomials:
		exponents := ps.ring.Terms(p.Poly)[0].Exponents
		for v := range exponents {
			exponents[v] /= 2
		}
		return ps.Field.FromPoly(ps.ring.Monomial(exponents)), true
	case quadratic:
		return ps.Field.FromPoly(ps.ring.Derivative(p.Poly, s.variable)), true
	default:
		return root, false
	}
}

// Decompose is the witness of [Primes.Definite] and of [Primes.Root]: positive multiples of squares that add up to the
// prime times a polynomial. Their denominators are never zero. Nor is the last, if the prime is definite; and the first
// is the square of the root.
func (ps *Primes) Decompose(p *Prime) (squares []ratfun.Element) {
	switch s := ps.examine(p); s.form {
	case monomials:
		for _, t := range ps.ring.Terms(p.Poly) {
			squares = append(squares, ps.Field.FromPoly(ps.ring.FromTerms([]poly.Term{t})))
		}
	case univariate:
		squares = ps.positiveUnivariate(p)
	case quadratic:
		root, _ := ps.Root(p)
		squares = append([]element{ps.Field.Mul(root, root)}, ps.Squares(s.gap)...)
	case none:
	}
	return squares
}

// Squares is the witness of a positive [Primes.Sign]: positive multiples of squares that add up to the element.
func (ps *Primes) Squares(a ratfun.Element) []ratfun.Element {
	f := ps.Field
	constant, powers := ps.Of(a)
	sum := []element{f.FromRat(constant)}
	for _, p := range powers {
		sum = ps.product(sum, []element{field.Raise(f, p.Element, p.Exponent&^1)})
		if !isOdd(p.Exponent) {
			continue
		}
		sum = ps.product(sum, ps.Decompose(p.Prime))
		if s := ps.examine(p.Prime); s.form == quadratic {
			sum = ps.product(sum, ps.Squares(f.Inv(f.Mul(f.FromRat(big.NewRat(4, 1)), s.lead))))
		}
	}
	return sum
}

func (ps *Primes) product(left, right []element) (terms []element) {
	for _, a := range left {
		for _, b := range right {
			terms = append(terms, ps.Field.Mul(a, b))
		}
	}
	return terms
}
