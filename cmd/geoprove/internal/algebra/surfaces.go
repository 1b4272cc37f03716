package algebra

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/variety"
)

// with returns the system with other equations.
func (s *System) with(equations []poly.Poly) *System {
	changed := *s
	changed.Equations = nil
	for _, p := range equations {
		changed.Equations = append(changed.Equations, s.whole(p))
	}
	return &changed
}

// needClosed refuses a system that leaves out points.
func (s *System) needClosed(command string) error {
	for _, p := range s.NonZero {
		if p.IsZero() || slices.ContainsFunc(s.Ring.Degrees(p)[:s.Unknowns], func(degree int) bool { return degree > 0 }) {
			return s.errorf("%s takes polynomial equations, but %s is required not to vanish",
				command, s.Ring.Format(p, s.Names))
		}
	}
	if len(s.Equations) == 0 {
		return s.errorf("%s needs an equation", command)
	}
	return s.needCharacteristicZero(command)
}

// Singular finds the singular points, or their equations if they are infinitely many.
func (s *System) Singular(digits int) (Report, error) {
	if err := s.needClosed("singular"); err != nil {
		return nil, err
	}
	codimension := s.Unknowns - max(0, s.dimension())
	locus := s.with(variety.SingularLocus(s.Ring, s.Numerators(), s.Variables, codimension))
	if d := locus.dimension(); d > 0 {
		basis, err := locus.Ideals(groebner.GrevLex).Eliminate(nil)
		return singularLocus{d, basis.lines()}, err
	}
	return locus.Solve(digits)
}

func (s *System) dimension() int { return s.Ideals(groebner.GrevLex).Dimension().(dimension).Dimension }

type singularLocus struct {
	Dimension   int      `json:"dimension"`
	Polynomials []string `json:"polynomials"`
}

func (l singularLocus) lines() []string {
	return append([]string{fmt.Sprintf("the singular points form a set of dimension %d:", l.Dimension)}, l.Polynomials...)
}

// Outline gives the outline of a surface seen along a variable, by default the last.
func (s *System) Outline(along string) (Report, error) {
	if err := s.needClosed("outline"); err != nil {
		return nil, err
	}
	if len(s.Equations) != 1 {
		return nil, s.errorf("outline needs one equation, not %d", len(s.Equations))
	}
	if along == "" {
		along = s.Names[s.Unknowns-1]
	}
	direction, err := s.variablesNamed("--along", []string{along})
	if err != nil {
		return nil, err
	}
	outline := variety.Outline(s.Ring, s.Equations[0].Numerator, s.Variables, direction[0])
	return polynomials{s.printer(groebner.GrevLex).generators(outline)}, nil
}

type nearest struct {
	Distance string        `json:"distance"`
	Points   []assignments `json:"points"`
	Critical int           `json:"critical"`
	Real     int           `json:"real"`
	Collide  *bool         `json:"collide,omitempty"`
}

func (n nearest) lines() []string {
	lines := []string{"distance: " + n.Distance}
	for _, point := range n.Points {
		lines = append(lines, "at "+point.String())
	}
	lines = append(lines, fmt.Sprintf("out of %s, %d real", counted(n.Critical, "critical point"), n.Real))
	if n.Collide != nil {
		lines = append(lines, fmt.Sprint("collide: ", *n.Collide))
	}
	return lines
}

// Nearest finds the points nearest to a given one. With a radius, it also tells whether the ball about the given
// point meets the solid where the left side of the equation is at most the right.
func (s *System) Nearest(point []*big.Rat, radius *big.Rat, digits int) (Report, error) {
	if err := cmp.Or(s.needClosed("nearest"), s.needRationals("nearest")); err != nil {
		return nil, err
	}
	if len(point) != s.Unknowns {
		return nil, s.errorf("--to has %s, and there are %s",
			counted(len(point), "coordinate"), counted(s.Unknowns, "variable"))
	}
	r, equations := s.narrowed(s.Unknowns, s.Numerators())
	var report nearest
	var closest *variety.Closest
	var err error
	switch {
	case radius == nil:
		closest, err = variety.Nearest(r, equations, point)
	case len(equations) != 1:
		return nil, s.errorf("--radius needs one equation, not %d", len(equations))
	default:
		report.Collide = new(bool)
		*report.Collide, closest, err = variety.Collide(r, equations[0], point, radius)
	}
	if err != nil {
		return nil, s.errorf("%v", err)
	}
	report.Distance = closest.Distance.Decimal(digits)
	report.Critical, report.Real = closest.Critical.Distinct, len(closest.Critical.Real)
	for _, x := range s.sorted(closest.Points, digits) {
		report.Points = append(report.Points, x.Coordinates)
	}
	return report, nil
}
