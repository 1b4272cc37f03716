package algebra

import (
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/variety"
	"github.com/geoprove/geoprove/engine/work"
)

// Ideals are the operations that work over every field. An expression is a polynomial in .geo syntax, and another
// system must have been read together with this one.
type Ideals interface {
	Basis(options groebner.ModularOptions) Basis
	Reduce(expression string) (Report, error)
	Member(expression string, radical bool) (Report, error)
	Equal(other *System) Report
	Eliminate(variables []string) (Report, error)
	Intersect(other *System) Report
	Quotient(other *System) Report
	Saturate(other *System) Report
	Dimension() Report
	Degree() Report
	Hilbert(upTo int) Report
	Residues(table bool) (Report, error)
	MinimalPolynomial(expression string) (Report, error)
	Syzygies() Report
	Relations() (Report, error)
	Inverse() (Report, error)
}

// Ideals returns the operations on the system's ideal, with monomials compared in the given way.
func (s *System) Ideals(order groebner.Kind) Ideals {
	switch {
	case s.Characteristic != 0:
		prime, err := field.NewPrime(s.Characteristic)
		if err != nil {
			work.Abort(s.errorf("%v", err))
		}
		return newOver(s, prime, order)
	case s.Parameters > 0:
		return newOver(s, ratfun.New(s.Ring), order)
	}
	return newOver(s, field.Rationals{}, order)
}

// over is a system over its field.
type over[E any] struct {
	*System
	printer
	ring *groebner.Ring[E]
}

func newOver[E any](s *System, f field.Field[E], order groebner.Kind) over[E] {
	return over[E]{s, s.printer(order), groebner.NewRing(s.Ring.Meter(), f, order.On(s.Unknowns))}
}

func (o over[E]) ideal() *ideal.Ideal[E] { return Ideal(o.System, o.ring) }

// basis formats the reduced basis of an ideal, without denominators. Its variables are the given ones of the scope.
func (o over[E]) basis(i *ideal.Ideal[E], variables []int) []string {
	return o.generators(i.Ring().ToPolys(o.Ring, i.Basis().Polys(), variables))
}

// exact formats a polynomial with its denominators.
func (o over[E]) exact(r *groebner.Ring[E], p groebner.Poly[E], variables []int) string {
	numerator, denominator := r.Fraction(o.Ring, p, variables)
	return o.fraction(variety.Fraction{Numerator: numerator, Denominator: denominator})
}

func (o over[E]) exactly(polys []groebner.Poly[E]) []string {
	texts := make([]string, len(polys))
	for k, p := range polys {
		texts[k] = o.exact(o.ring, p, nil)
	}
	return texts
}

// polynomial converts a fraction, if it has no variable in its denominator.
func (o over[E]) polynomial(f variety.Fraction) (groebner.Poly[E], bool) {
	denominator := o.ring.FromPoly(o.Ring, f.Denominator, nil)
	if denominator.IsZero() || !denominator.IsConstant() {
		return groebner.Poly[E]{}, false
	}
	inverse := o.ring.Field().Inv(o.ring.Lead(denominator).Coefficient)
	return o.ring.Scale(o.ring.FromPoly(o.Ring, f.Numerator, nil), inverse), true
}

func (o over[E]) parse(expression string) (groebner.Poly[E], error) {
	value, err := o.expression(expression)
	if err != nil {
		return groebner.Poly[E]{}, err
	}
	p, ok := o.polynomial(value)
	if !ok {
		return p, o.errorf("%q is not a polynomial: it has a variable in its denominator", expression)
	}
	return p, nil
}

func (o over[E]) Member(expression string, radical bool) (Report, error) {
	p, err := o.parse(expression)
	if err != nil {
		return nil, err
	}
	if radical {
		return answer{o.ideal().RadicalContains(p)}, nil
	}
	return answer{o.ideal().Contains(p)}, nil
}

func (o over[E]) Equal(other *System) Report { return answer{o.ideal().Equal(Ideal(other, o.ring))} }

func (o over[E]) Eliminate(names []string) (Report, error) {
	variables, err := o.variablesNamed("--vars", names)
	if err != nil {
		return nil, err
	}
	return polynomials{o.basis(o.ideal().Eliminate(variables...), nil)}, nil
}

func (o over[E]) Intersect(other *System) Report {
	return polynomials{o.basis(o.ideal().Intersect(Ideal(other, o.ring)), nil)}
}

func (o over[E]) Quotient(other *System) Report {
	return polynomials{o.basis(o.ideal().Quotient(Ideal(other, o.ring)), nil)}
}

func (o over[E]) Saturate(other *System) Report {
	return polynomials{o.basis(o.ideal().Saturate(Ideal(other, o.ring)), nil)}
}
