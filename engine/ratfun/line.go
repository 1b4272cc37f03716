package ratfun

import (
	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/poly"
)

// imageDegree is the greatest degree of an image: dense arithmetic beyond it costs more than it saves.
const imageDegree = 2000

// line is a fixed pseudo-random line modulo a prime. A polynomial of total degree d restricts to a polynomial in one
// variable of degree d at most. If it keeps its degree then so do all its divisors, so a common divisor of two
// polynomials shows as a common divisor of their images.
type line struct {
	modular.Modulus
	ring        *poly.Ring
	coordinates []modular.Poly
	scratch     [2]modular.Poly
}

// restricted is a polynomial with its total degree and its image on the line. The image is nil unless it has that
// degree.
type restricted struct {
	poly   poly.Poly
	degree int
	image  modular.Poly
}

func newLine(r *poly.Ring) line {
	l := line{Modulus: modular.New(modular.LargestPrime).Metered(r.Meter()), ring: r}
	l.coordinates = make([]modular.Poly, r.Variables())
	var random modular.Sequence
	for v := range l.coordinates {
		l.coordinates[v] = modular.Poly{random.Next(l.Modulus), random.Next(l.Modulus)}
	}
	return l
}

// restrict computes the image of p from its terms.
func (l *line) restrict(p poly.Poly) restricted {
	r := restricted{poly: p, degree: l.ring.TotalDegree(p)}
	if r.degree >= 0 && r.degree <= imageDegree {
		if image := l.horner(l.ring.Terms(p), 0); image.Degree() == r.degree {
			r.image = image
		}
	}
	return r
}

// horner returns the image of a run of terms that agree in the variables before v, without those variables.
func (l *line) horner(terms []poly.Term, v int) (sum modular.Poly) {
	for v < len(l.coordinates) && terms[0].Exponents[v] == 0 {
		v++
	}
	if v == len(l.coordinates) {
		return modular.Poly{l.Big(terms[0].Coefficient)}.Trim()
	}
	for e := terms[0].Exponents[v]; e >= 0; e-- {
		sum = l.Product(sum, l.coordinates[v])
		n := 0
		for n < len(terms) && terms[n].Exponents[v] == e {
			n++
		}
		if n > 0 {
			sum, terms = l.Combine(sum, 1, l.horner(terms[:n], v+1)), terms[n:]
		}
	}
	return sum
}

// restrictSum computes the image of sum = a*x + b*y from the images of the factors, whatever its number of terms.
func (l *line) restrictSum(sum poly.Poly, a uint64, x []Power, b uint64, y []Power) restricted {
	top := max(imageDegreeOf(x), imageDegreeOf(y))
	if top > imageDegree {
		return l.restrict(sum)
	}
	image := make(modular.Poly, top+1)
	l.AddMultiple(image, a, l.product(x))
	l.AddMultiple(image, b, l.product(y))
	if image = image.Trim(); image.Degree() < top {
		if degree := l.ring.TotalDegree(sum); degree != image.Degree() {
			return restricted{poly: sum, degree: degree}
		}
	}
	return restricted{sum, image.Degree(), image}
}

// imageDegreeOf returns the degree of the image of a product of positive powers, or more than imageDegree if it has
// none.
func imageDegreeOf(powers []Power) (degree int) {
	for _, p := range powers {
		if degree += p.Factor.degree * p.Exponent; p.Factor.image == nil || degree > imageDegree {
			return imageDegree + 1
		}
	}
	return degree
}

// product returns the image of a product of positive powers that has one, in scratch space.
func (l *line) product(powers []Power) modular.Poly {
	l.scratch[0] = append(l.scratch[0][:0], 1)
	for _, p := range powers {
		for range p.Exponent {
			l.scratch[0], l.scratch[1] = l.ProductIn(l.scratch[1], l.scratch[0], p.Factor.image), l.scratch[0]
		}
	}
	return l.scratch[0]
}

// without returns q with its image, where a is q times a constant with the given residue and powers of variables.
func (l *line) without(q poly.Poly, a *restricted, residue uint64, powers []Power) restricted {
	if a.image == nil {
		return l.restrict(q)
	}
	image := a.image
	if residue != 1 {
		image = l.Scale(image, l.Inv(residue))
	}
	if len(powers) > 0 {
		image, _ = l.DivMod(image, l.product(powers))
	}
	return restricted{q, image.Degree(), image}
}

// quotient returns q = a/b with its image.
func (l *line) quotient(q poly.Poly, a, b *restricted) restricted {
	if a.image == nil || b.image == nil {
		return l.restrict(q)
	}
	image, _ := l.DivMod(a.image, b.image)
	return restricted{q, a.degree - b.degree, image}
}

// mayDivide reports false only if the factor does not divide a. It takes one dot product: a sequence that has the
// factor's image as its linear recurrence is orthogonal to every multiple of that image.
func (l *line) mayDivide(factor *Factor, a *restricted) bool {
	if factor.image == nil || a.image == nil {
		return true
	}
	if len(factor.sequence) < len(a.image) {
		l.extendSequence(factor, len(a.image))
	}
	return l.Dot(a.image, factor.sequence) == 0
}

func (l *line) extendSequence(factor *Factor, length int) {
	d := factor.degree
	if factor.sequence == nil {
		factor.sequence = make([]uint64, d, length+8)
		factor.sequence[d-1], factor.scale = 1, l.Neg(l.Inv(factor.image[d]))
	}
	for n := len(factor.sequence); n < length; n++ {
		next := l.Mul(factor.scale, l.Dot(factor.image[:d], factor.sequence[n-d:]))
		factor.sequence = append(factor.sequence, next)
	}
}
