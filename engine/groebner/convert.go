package groebner

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
)

// fractions is a field of quotients of polynomials in parameters.
type fractions[E any] interface {
	FromPoly(p poly.Poly) E
	Fraction(a E) (num, den poly.Poly)
}

// places returns where the variables of r are in another ring, given a list of them that may be nil.
func (r *Ring[E]) places(variables []int) []int {
	if variables == nil {
		return Lex.On(r.Variables()).Variables()
	}
	return variables
}

// FromPoly converts a polynomial of the ring from, in which variable v of r is variables[v], or v if variables is nil.
// Its other variables may occur in p only over Q(u), as parameters; the field must then be built on the ring from.
func (r *Ring[E]) FromPoly(from *poly.Ring, p poly.Poly, variables []int) Poly[E] {
	type split struct {
		monomial monomial
		rest     poly.Term
	}
	variables = r.places(variables)
	var terms []split
	for _, t := range from.Terms(p) {
		m := r.one()
		for v, place := range variables {
			if e := t.Exponents[place]; e != 0 {
				r.multiplyByPower(m, v, e)
				t.Exponents[place] = 0
			}
		}
		terms = append(terms, split{m, t})
		r.meter.Tick(termWork + len(variables))
	}
	slices.SortStableFunc(terms, func(a, b split) int { return r.compare(b.monomial, a.monomial) })
	var result Poly[E]
	var group []poly.Term
	for i, t := range terms {
		if group = append(group, t.rest); i+1 < len(terms) && slices.Equal(t.monomial, terms[i+1].monomial) {
			continue
		}
		if c := r.coefficient(from, group); !r.field.IsZero(c) {
			result.push(c, t.monomial)
		}
		group = group[:0]
	}
	return result
}

// coefficient returns a sum of terms in the parameters as an element of the field.
func (r *Ring[E]) coefficient(from *poly.Ring, terms []poly.Term) E {
	if f, ok := r.field.(fractions[E]); ok {
		return f.FromPoly(from.FromTerms(terms))
	}
	if len(terms) > 1 || slices.ContainsFunc(terms[0].Exponents, func(e int) bool { return e != 0 }) {
		panic("groebner: a polynomial has a parameter, but the field has none")
	}
	return r.field.FromRat(new(big.Rat).SetInt(terms[0].Coefficient))
}

// ToPoly returns the numerator of [Ring.Fraction]. For a monic p over Q or Q(u) it is primitive.
func (r *Ring[E]) ToPoly(to *poly.Ring, p Poly[E], variables []int) poly.Poly {
	num, _ := r.Fraction(to, p, variables)
	return num
}

// Fraction undoes [Ring.FromPoly]: it returns p as a quotient of polynomials of the ring to, over the least common
// denominator of its coefficients. Over F_p these are the numbers from 0 to p-1.
func (r *Ring[E]) Fraction(to *poly.Ring, p Poly[E], variables []int) (num, den poly.Poly) {
	variables = r.places(variables)
	nums, dens := make([]poly.Poly, p.Len()), make([]poly.Poly, p.Len())
	den = to.Int(1)
	for i, c := range p.coefficients {
		nums[i], dens[i] = r.quotientOf(to, c)
		if _, divides := to.Div(den, dens[i]); !divides {
			missing, _ := to.Div(dens[i], to.GCD(den, dens[i]))
			den = to.Mul(den, missing)
		}
	}
	var terms []poly.Term
	for i := range nums {
		cofactor, _ := to.Div(den, dens[i])
		for _, t := range to.Terms(to.Mul(nums[i], cofactor)) {
			for v, place := range variables {
				t.Exponents[place] += r.monomial(p, i).get(r.position[v])
			}
			terms = append(terms, t)
		}
	}
	return to.FromTerms(terms), den
}

func (r *Ring[E]) quotientOf(to *poly.Ring, c E) (num, den poly.Poly) {
	if f, ok := r.field.(fractions[E]); ok {
		return f.Fraction(c)
	}
	switch c := any(c).(type) {
	case field.Rat:
		q := c.Big()
		return to.Const(q.Num()), to.Const(q.Denom())
	case uint64:
		return to.Const(new(big.Int).SetUint64(c)), to.Int(1)
	}
	panic(fmt.Sprintf("groebner: a %T is no quotient of integer polynomials", c))
}

// FromPolys applies [Ring.FromPoly] to each polynomial.
func (r *Ring[E]) FromPolys(from *poly.Ring, polys []poly.Poly, variables []int) []Poly[E] {
	converted := make([]Poly[E], len(polys))
	for i, p := range polys {
		converted[i] = r.FromPoly(from, p, variables)
	}
	return converted
}

// ToPolys applies [Ring.ToPoly] to each polynomial.
func (r *Ring[E]) ToPolys(to *poly.Ring, polys []Poly[E], variables []int) []poly.Poly {
	converted := make([]poly.Poly, len(polys))
	for i, p := range polys {
		converted[i] = r.ToPoly(to, p, variables)
	}
	return converted
}
