package variety

import (
	"errors"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// Fraction is a rational function. Its denominator must not be zero.
type Fraction struct{ Numerator, Denominator poly.Poly }

// Map is a rational parametrization: one value for each coordinate, in terms of the source variables.
type Map struct {
	Sources []int
	Values  []Fraction
}

// ErrNotInvertible reports a map that reaches a general point of its image more than once.
var ErrNotInvertible = errors.New("the parametrization has no rational inverse: it reaches a general point more than once")

// denominators returns the distinct denominators that are not constant.
func (m Map) denominators() []poly.Poly {
	var denominators []poly.Poly
	for _, value := range m.Values {
		if d := value.Denominator; !d.IsConstant() && !slices.ContainsFunc(denominators, d.Equal) {
			denominators = append(denominators, d)
		}
	}
	return denominators
}

// Fibre returns equations for the sources that the map takes to a point. They also hold at base points, where
// numerators and [Map.denominators] vanish together.
func (m Map) Fibre(r *poly.Ring, point []*big.Rat) []poly.Poly {
	equations := make([]poly.Poly, len(point))
	for k, c := range point {
		equations[k] = r.Sub(r.Scale(m.Values[k].Numerator, c.Denom()), r.Scale(m.Values[k].Denominator, c.Num()))
	}
	return equations
}

func (m Map) graph(r *poly.Ring, coordinates []int) system {
	s := system{ring: r, nonZero: m.denominators()}
	for k, value := range m.Values {
		s.equations = append(s.equations, r.Sub(r.Mul(r.Var(coordinates[k]), value.Denominator), value.Numerator))
	}
	return s
}

// Implicitize returns the equations of the smallest variety that holds the image of the map, in the given variables,
// one for each value of the map.
func Implicitize(r *poly.Ring, m Map, coordinates []int) []poly.Poly {
	return m.graph(r, coordinates).eliminate(m.Sources, coordinates)
}

// Invert returns the map from the coordinates back to the sources. It is right on the image wherever its
// denominators do not vanish. The only error is [ErrNotInvertible].
func Invert(r *poly.Ring, m Map, coordinates []int) (Map, error) {
	inverse := Map{Sources: coordinates}
	for _, v := range m.Sources {
		// The basis is reduced, so no leading coefficient vanishes on the whole image.
		basis := m.graph(r, coordinates).byBasis(without(m.Sources, v), []int{v}, coordinates)
		k := slices.IndexFunc(basis, func(p poly.Poly) bool { return r.Degree(p, v) == 1 })
		if k < 0 {
			return Map{}, ErrNotInvertible
		}
		c := r.Coefficients(basis[k], v)
		if c[1].Leading().Sign() < 0 {
			c[0], c[1] = r.Neg(c[0]), r.Neg(c[1])
		}
		inverse.Values = append(inverse.Values, Fraction{r.Neg(c[0]), c[1]})
	}
	return inverse, nil
}

// Project returns the equations, in the sources of the surface, of the orthogonal projection of a curve on it: the
// points of the surface whose normal meets the curve. The maps have equally many values and no source in common.
func Project(r *poly.Ring, curve, surface Map) []poly.Poly {
	f, d := curve.overCommonDenominator(r)
	g, q := surface.overCommonDenominator(r)
	s := system{ring: r, nonZero: slices.DeleteFunc([]poly.Poly{d, q}, poly.Poly.IsConstant)}
	for _, v := range surface.Sources {
		var product poly.Poly // of g/q - f/d and the derivative of g/q, times d·q³
		for k := range g {
			tangent := r.Sub(r.Mul(r.Derivative(g[k], v), q), r.Mul(g[k], r.Derivative(q, v)))
			product = r.Add(product, r.Mul(r.Sub(r.Mul(g[k], d), r.Mul(f[k], q)), tangent))
		}
		s.equations = append(s.equations, coprimePart(r, product, r.Mul(d, q)))
	}
	return s.eliminate(curve.Sources, surface.Sources)
}

func (m Map) overCommonDenominator(r *poly.Ring) (numerators []poly.Poly, denominator poly.Poly) {
	denominator = r.Int(1)
	for _, value := range m.Values {
		missing, _ := r.Div(value.Denominator, r.GCD(denominator, value.Denominator))
		denominator = r.Mul(denominator, missing)
	}
	for _, value := range m.Values {
		missing, _ := r.Div(denominator, value.Denominator)
		numerators = append(numerators, r.Mul(value.Numerator, missing))
	}
	return numerators, denominator
}

// coprimePart returns p without the factors that it shares with h.
func coprimePart(r *poly.Ring, p, h poly.Poly) poly.Poly {
	for !p.IsZero() {
		if h = r.GCD(p, h); h.IsConstant() {
			break
		}
		p, _ = r.Div(p, h)
	}
	return p
}
