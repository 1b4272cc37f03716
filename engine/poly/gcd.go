package poly

import (
	"slices"

	"github.com/geoprove/geoprove/engine/internal/modular"
)

// GCD returns the greatest common divisor of a and b in Z[x], with a positive leading coefficient.
func (r *Ring) GCD(a, b Poly) Poly {
	if a.IsZero() || b.IsZero() {
		return r.positive(r.Add(a, b))
	}
	ca, a := r.Primitive(a)
	cb, b := r.Primitive(b)
	g := r.Const(ca.GCD(nil, nil, ca, cb))
	ma, a := r.MonomialContent(a)
	mb, b := r.MonomialContent(b)
	if ma != nil && mb != nil {
		for v, e := range mb {
			ma[v] = min(ma[v], e)
		}
		g = r.Mul(g, r.Monomial(ma))
	}
	return r.Mul(g, r.primitiveGCD(a, b))
}

// primitiveGCD is GCD for primitive polynomials that no variable divides.
func (r *Ring) primitiveGCD(a, b Poly) Poly {
	if a.terms < b.terms {
		a, b = b, a
	}
	if b.IsConstant() || a.Equal(b) {
		return b
	}
	p := gcdProblem{ring: r, a: a, b: b, degreesA: r.Degrees(a), degreesB: r.Degrees(b)}
	p.boundDegrees()
	if slices.Max(p.bounds) == 0 {
		return r.Int(1)
	}
	if slices.Equal(p.bounds, p.degreesB) && r.divides(b, a) {
		return b
	}
	if slices.Equal(p.bounds, p.degreesA) && r.divides(a, b) {
		return a
	}
	for v, bound := range p.bounds {
		if bound == 0 && p.degreesA[v]+p.degreesB[v] > 0 {
			return r.gcdOfCoefficients(v, a, b)
		}
	}
	main := p.mainVariable()
	g := p.interpolate(main)
	if slices.Equal(r.Degrees(g), p.bounds) {
		return g
	}
	return r.Mul(g, r.gcdOfCoefficients(main, a, b))
}

func (r *Ring) divides(divisor, p Poly) bool {
	_, ok := r.Div(p, divisor)
	return ok
}

// gcdProblem is what is known about the gcd of two primitive polynomials.
type gcdProblem struct {
	ring               *Ring
	a, b               Poly
	degreesA, degreesB []int
	steps              []int // the exponents of variable v are all multiples of steps[v]
	bounds             []int // proven upper bounds for the degrees of the gcd
	random             modular.Sequence
}

// boundDegrees takes a gcd modulo a prime in each variable, with random values for the others. Its degree is an upper
// bound if a or b keeps its degree there, since then so does every divisor.
func (p *gcdProblem) boundDegrees() {
	r := p.ring
	m := modular.New(modular.LargestPrime).Metered(r.meter)
	p.bounds, p.steps = make([]int, r.variables), make([]int, r.variables)
	powers := make([][]uint64, r.variables)
	for v := range powers {
		if degree := max(p.degreesA[v], p.degreesB[v]); degree > 0 {
			p.steps[v] = r.exponentGCD(&p.b, v, r.exponentGCD(&p.a, v, 0))
			checkDense(degree / p.steps[v])
			powers[v] = m.Powers(p.random.Next(m), degree/p.steps[v])
		}
	}
	imagesA, imagesB := p.axisImages(m, &p.a, powers), p.axisImages(m, &p.b, powers)
	for v, step := range p.steps {
		p.bounds[v] = min(p.degreesA[v], p.degreesB[v])
		a, b := imagesA[v].Trim(), imagesB[v].Trim()
		if p.bounds[v] > 0 && (a.Degree()*step == p.degreesA[v] || b.Degree()*step == p.degreesB[v]) {
			p.bounds[v] = min(p.bounds[v], m.GCD(a, b).Degree()*step)
		}
	}
}

// axisImages returns, for each variable that occurs, q at the point with the given powers, with that variable's value
// multiplied by an unknown.
func (p *gcdProblem) axisImages(m modular.Modulus, q *Poly, powers [][]uint64) []modular.Poly {
	images, exponents := make([]modular.Poly, len(powers)), make([]int, len(powers))
	for v := range images {
		images[v] = make(modular.Poly, len(powers[v]))
	}
	for i := range q.Len() {
		p.ring.meter.Tick(4 * len(powers))
		p.deflated(exponents, q, i)
		value := m.Limbs(q.coefficient(i))
		for v, e := range exponents {
			if e != 0 {
				value = m.Mul(value, powers[v][e])
			}
		}
		for v, image := range images {
			if len(image) > 0 {
				image[exponents[v]] = m.Add(image[exponents[v]], value)
			}
		}
	}
	return images
}

// deflated sets exponents to those of term i of q, divided by the steps.
func (p *gcdProblem) deflated(exponents []int, q *Poly, i int) {
	p.ring.layouts[q.level].unpack(exponents, q.monomial(i))
	for v, step := range p.steps {
		if step > 1 {
			exponents[v] /= step
		}
	}
}

// mainVariable prefers a short leading coefficient, whose factors have to be interpolated too, and then a high
// degree, which spreads the terms over many small linear systems.
func (p *gcdProblem) mainVariable() (main int) {
	best := 0.0
	for v, bound := range p.bounds {
		if bound == 0 {
			continue
		}
		r := p.ring
		lead := min(r.leadingIn(p.a, v, p.degreesA[v]).Len(), r.leadingIn(p.b, v, p.degreesB[v]).Len())
		if score := float64(bound/p.steps[v]+1) / float64(lead); score > best {
			main, best = v, score
		}
	}
	return main
}
