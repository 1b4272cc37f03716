package poly

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/integer"
	"github.com/geoprove/geoprove/engine/work"
)

// denseDegree is the greatest degree for which a slice with an entry for each power is made.
const denseDegree = 1 << 22

func checkDense(degree int) {
	if degree > denseDegree {
		work.Abort(ErrExponent)
	}
}

// Degree returns the degree of p in variable v, and -1 for zero.
func (r *Ring) Degree(p Poly, v int) int {
	place, degree := r.layouts[p.level].field(v), -1
	for i := range p.Len() {
		degree = max(degree, place.of(p.monomial(i)))
	}
	r.meter.Tick(p.Len())
	return degree
}

// Degrees returns the greatest exponent of each variable in p; they are all 0 for zero.
func (r *Ring) Degrees(p Poly) []int {
	l, degrees := &r.layouts[p.level], make([]int, r.variables)
	l.unpack(degrees, l.lcm(make([]uint64, 0, 4), &p))
	r.meter.Tick(len(p.data))
	return degrees
}

// TotalDegree returns the greatest sum of the exponents of a term, and -1 for zero.
func (r *Ring) TotalDegree(p Poly) int {
	width, degree := r.layouts[p.level].bits&63, -1
	for i := range p.Len() {
		sum := 0
		for _, w := range p.monomial(i) {
			for ; w != 0; w >>= width {
				sum += int(w & (1<<width - 1))
			}
		}
		degree = max(degree, sum)
	}
	r.meter.Tick(len(p.data))
	return degree
}

// Coefficients returns p as a polynomial in variable v: entry k is the coefficient of v^k. It is empty for zero.
func (r *Ring) Coefficients(p Poly, v int) []Poly {
	degree := r.Degree(p, v)
	checkDense(degree)
	coefficients := make([]Poly, degree+1)
	for _, part := range r.collect(p, v) {
		coefficients[part.exponent] = part.coefficient
	}
	return coefficients
}

// part is the coefficient of one power of a variable.
type part struct {
	exponent    int
	coefficient Poly
}

// collect returns the non-zero coefficients of p in variable v, the leading one first.
func (r *Ring) collect(p Poly, v int) (parts []part) {
	place := r.layouts[p.level].field(v)
	for keys := r.sortedBy(&p, v); len(keys) > 0; {
		out, exponent := r.begin(p.level, int(p.height)), ^uint32(keys[0]>>32)
		for ; len(keys) > 0 && ^uint32(keys[0]>>32) == exponent; keys = keys[1:] {
			i := int(uint32(keys[0]))
			out.next(p.monomial(i)).Set(p.coefficient(i))
			place.add(out.last(), -int(exponent))
		}
		parts = append(parts, part{int(exponent), r.finish()})
	}
	return parts
}

// sortedBy orders the terms of p by falling exponent of variable v, and then by position. The upper half of a key is
// the complement of that exponent, and the lower half is the position.
func (r *Ring) sortedBy(p *Poly, v int) []uint64 {
	place, keys := r.layouts[p.level].field(v), make([]uint64, p.Len())
	for i := range keys {
		keys[i] = uint64(^place.of(p.monomial(i)))<<32 | uint64(i)
	}
	r.meter.Tick(callCost * len(keys))
	slices.Sort(keys)
	return keys
}

// exponentGCD returns the greatest common divisor of g and the exponents of variable v in p.
func (r *Ring) exponentGCD(p *Poly, v, g int) int {
	place := r.layouts[p.level].field(v)
	for i := 0; i < p.Len() && g != 1; i++ {
		g = int(integer.GCD(uint64(g), uint64(place.of(p.monomial(i)))))
	}
	return g
}

// leadingIn returns the coefficient of v^degree in p.
func (r *Ring) leadingIn(p Poly, v, degree int) Poly {
	out, place := r.begin(p.level, int(p.height)), r.layouts[p.level].field(v)
	for i := range p.Len() {
		if place.of(p.monomial(i)) == degree {
			out.next(p.monomial(i)).Set(p.coefficient(i))
			place.add(out.last(), -degree)
		}
	}
	return r.finish()
}

// Derivative returns the partial derivative of p by variable v.
func (r *Ring) Derivative(p Poly, v int) Poly {
	out, place := r.begin(p.level, int(p.height)+widestField), r.layouts[p.level].field(v)
	for i := range p.Len() {
		if e := place.of(p.monomial(i)); e > 0 {
			out.next(p.monomial(i)).Mul(p.coefficient(i), integer.Limbs{uint64(e)})
			place.add(out.last(), -1)
		}
	}
	return r.finish()
}

// Substitute returns p with q in place of variable v.
func (r *Ring) Substitute(p Poly, v int, q Poly) (sum Poly) {
	parts := r.collect(p, v)
	for i, part := range parts {
		gap := part.exponent
		if i+1 < len(parts) {
			gap -= parts[i+1].exponent
		}
		sum = r.Mul(r.Add(sum, part.coefficient), r.Pow(q, gap))
	}
	return sum
}

// ContentIn returns the greatest common divisor of the coefficients of p in variable v.
func (r *Ring) ContentIn(p Poly, v int) Poly { return r.gcdOfCoefficients(v, p) }

// gcdOfCoefficients returns the greatest common divisor of all coefficients in variable v of the polynomials.
func (r *Ring) gcdOfCoefficients(v int, polys ...Poly) (g Poly) {
	var parts []part
	for _, p := range polys {
		parts = append(parts, r.collect(p, v)...)
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(a.coefficient.terms, b.coefficient.terms) })
	for _, part := range parts {
		if r.divides(g, part.coefficient) {
			continue
		}
		if g = r.GCD(g, part.coefficient); g.isUnit() {
			break
		}
	}
	return g
}
