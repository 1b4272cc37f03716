package semialgebraic

import (
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// set is some variables, one bit for each.
type set uint64

func (s set) has(v int) bool { return s>>v&1 != 0 }
func (s set) count() int     { return bits.OnesCount64(uint64(s)) }

// all yields the variables in turn.
func (s set) all(yield func(int) bool) {
	for s != 0 && yield(bits.TrailingZeros64(uint64(s))) {
		s &= s - 1
	}
}

// polynomial keeps what is asked of a polynomial again and again.
type polynomial struct {
	poly.Poly
	terms   []poly.Term
	degrees []int
	// least and most are the total degrees of its terms.
	least, most int
	// variables occur in it, and odd ones with an odd exponent somewhere.
	variables, odd set
	patterns       []pattern
	// rounded holds the coefficients over 2^scale, once it is evaluated in floating point.
	rounded []float64
	scale   int
}

// pattern is all that the sign of a term depends on.
type pattern struct {
	negative       bool
	variables, odd set
}

// termWork is charged for looking at one term.
const termWork = 12

func (s *search) inspect(p poly.Poly) *polynomial {
	q := &polynomial{Poly: p, terms: s.ring.Terms(p), degrees: make([]int, s.ring.Variables())}
	s.meter.Tick(termWork * (8 + len(q.terms)))
	seen := map[pattern]bool{}
	for i, t := range q.terms {
		shape, degree := pattern{negative: t.Coefficient.Sign() < 0}, 0
		for v, e := range t.Exponents {
			if e > 0 {
				shape.variables, shape.odd = shape.variables|1<<v, shape.odd|set(e&1)<<v
				q.degrees[v], degree = max(q.degrees[v], e), degree+e
			}
		}
		if i == 0 || degree < q.least {
			q.least = degree
		}
		q.most, q.variables, q.odd = max(q.most, degree), q.variables|shape.variables, q.odd|shape.odd
		if !seen[shape] {
			seen[shape], q.patterns = true, append(q.patterns, shape)
		}
	}
	return q
}

// signs returns those that the terms allow, given the signs of the variables.
func (p *polynomial) signs(of func(v int) Signs) Signs {
	var negative, unsigned, zero, weak set
	for v := range p.variables.all {
		s, bit := of(v), set(1)<<v
		switch {
		case s == Zero:
			zero |= bit
		case !s.onesided():
			unsigned |= bit
		case s&Negative != 0:
			negative |= bit
		}
		if s&Zero != 0 {
			weak |= bit
		}
	}
	sum := Zero
	for _, t := range p.patterns {
		own := Positive
		switch {
		case t.variables&zero != 0:
			continue
		case t.odd&unsigned != 0:
			own = NonZero
		case t.negative != ((t.odd&negative).count()%2 != 0):
			own = Negative
		}
		if t.variables&weak != 0 {
			own |= Zero
		}
		if sum = sum.plus(own); sum == Any {
			break
		}
	}
	return sum
}

// isVariable reports whether the polynomial is one variable, as it is.
func (p *polynomial) isVariable() bool {
	return p.most == 1 && len(p.terms) == 1 && p.terms[0].Coefficient.IsInt64() && p.terms[0].Coefficient.Int64() == 1
}

// size orders polynomials from the plainest on.
func (p *polynomial) size() int { return len(p.terms) * (1 + p.most) }

// substitute returns p with num/den in place of a variable, times the power of den that makes that a polynomial.
func substitute(r *poly.Ring, p poly.Poly, v int, num, den poly.Poly) (sum poly.Poly) {
	scale := r.Int(1)
	if den.Equal(scale) {
		return r.Substitute(p, v, num)
	}
	for i, c := range slices.Backward(r.Coefficients(p, v)) {
		sum = r.Add(r.Mul(sum, num), r.Mul(c, scale))
		if i > 0 {
			scale = r.Mul(scale, den)
		}
	}
	return sum
}

// withoutContent divides by the positive content.
func withoutContent(r *poly.Ring, p poly.Poly) poly.Poly {
	content, primitive := r.Primitive(p)
	if content.Sign() < 0 {
		return r.Neg(primitive)
	}
	return primitive
}
