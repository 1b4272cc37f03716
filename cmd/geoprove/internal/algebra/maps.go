package algebra

import (
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/variety"
)

// coordinates returns the spare variables that carry the names of the definitions.
func (s *System) coordinates() ([]int, error) {
	if len(s.Definitions) == 0 {
		return nil, s.errorf("no map is given: write one line such as \"let x = t^2\" for each coordinate")
	}
	spare := s.Unknowns + s.Parameters
	variables := make([]int, len(s.Definitions))
	for k, d := range s.Definitions {
		variables[k] = spare + slices.Index(s.Names[spare:], d.Name)
	}
	return variables, nil
}

// polynomialMap is the definitions of a system as a map on the variety of its equations.
type polynomialMap[E any] struct {
	domain      *ideal.Ideal[E]
	values      []groebner.Poly[E]
	target      *groebner.Ring[E]
	coordinates []int
}

func (o over[E]) polynomialMap() (polynomialMap[E], error) {
	coordinates, err := o.coordinates()
	if err != nil {
		return polynomialMap[E]{}, err
	}
	m := polynomialMap[E]{target: o.ring.WithOrder(o.ring.Order()[0].Kind.On(len(coordinates))), coordinates: coordinates}
	for _, d := range o.Definitions {
		p, ok := o.polynomial(d.Value)
		if !ok {
			return m, o.errorf("%s is not a polynomial; implicitize and invert take rational maps", d.Name)
		}
		m.values = append(m.values, p)
	}
	m.domain = o.ideal()
	return m, nil
}

func (o over[E]) Relations() (Report, error) {
	m, err := o.polynomialMap()
	if err != nil {
		return nil, err
	}
	return polynomials{o.basis(m.domain.Relations(m.target, m.values), m.coordinates)}, nil
}

func (o over[E]) Inverse() (Report, error) {
	m, err := o.polynomialMap()
	if err != nil {
		return nil, err
	}
	inverse, ok := m.domain.Inverse(m.target, m.values)
	if !ok {
		return nil, o.errorf("the map has no polynomial inverse")
	}
	report := mapping{assignments{}}
	for v, p := range inverse {
		report.Inverse = append(report.Inverse, assignment{o.Names[v], o.exact(m.target, p, m.coordinates)})
	}
	return report, nil
}

// parametrization returns the definitions as a rational map from all values of the variables.
func (s *System) parametrization(command string) (m variety.Map, coordinates []int, err error) {
	if err := s.needCharacteristicZero(command); err != nil {
		return m, nil, err
	}
	if len(s.Equations) > 0 {
		return m, nil, s.errorf("%s takes let lines such as \"let x = t^2\" and no equations; for those use eliminate",
			command)
	}
	m.Sources = s.Variables
	for _, d := range s.Definitions {
		m.Values = append(m.Values, d.Value)
	}
	coordinates, err = s.coordinates()
	return m, coordinates, err
}

// Implicitize gives the equations of the image of the parametrization.
func (s *System) Implicitize() (Report, error) {
	m, coordinates, err := s.parametrization("implicitize")
	if err != nil {
		return nil, err
	}
	return polynomials{s.printer(groebner.GrevLex).generators(variety.Implicitize(s.Ring, m, coordinates))}, nil
}

// Invert gives the variables of the parametrization in terms of the coordinates.
func (s *System) Invert() (Report, error) {
	m, coordinates, err := s.parametrization("invert")
	if err != nil {
		return nil, err
	}
	inverse, err := variety.Invert(s.Ring, m, coordinates)
	if err != nil {
		return nil, s.errorf("%v; --at finds the values for one point", err)
	}
	report := mapping{assignments{}}
	w := s.printer(groebner.GrevLex)
	for k, value := range inverse.Values {
		report.Inverse = append(report.Inverse, assignment{s.Names[m.Sources[k]], w.fraction(value)})
	}
	return report, nil
}

// Preimages gives the values of the variables at which the parametrization passes through a point.
func (s *System) Preimages(point []*big.Rat, digits int) (Report, error) {
	m, _, err := s.parametrization("invert")
	if err != nil {
		return nil, err
	}
	if len(point) != len(m.Values) {
		return nil, s.errorf("--at has %s, and the map has %d", counted(len(point), "coordinate"), len(m.Values))
	}
	return s.with(m.Fibre(s.Ring, point)).Solve(digits)
}

// Project gives the orthogonal projection of a curve on the surface s, as equations in the variables of s.
func (s *System) Project(curve *System) (Report, error) {
	g, to, err := s.parametrization("project")
	if err != nil {
		return nil, err
	}
	f, from, err := curve.parametrization("project")
	if err != nil {
		return nil, err
	}
	if !slices.Equal(from, to) {
		return nil, curve.errorf("the curve must define the same coordinates as the surface, in the same order: %s",
			strings.Join(s.namesOf(to), ", "))
	}
	if k := slices.IndexFunc(f.Sources, func(v int) bool { return slices.Contains(g.Sources, v) }); k >= 0 {
		return nil, curve.errorf("%s is a variable of the surface too; rename one of them", s.Names[f.Sources[k]])
	}
	return polynomials{s.printer(groebner.GrevLex).generators(variety.Project(s.Ring, f, g))}, nil
}
