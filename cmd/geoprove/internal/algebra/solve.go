package algebra

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/solve"
)

type solution struct {
	Coordinates  assignments `json:"coordinates"`
	Multiplicity int         `json:"multiplicity"`
}

type solutions struct {
	Complex          int        `json:"complex"`
	WithMultiplicity int        `json:"with_multiplicity"`
	Real             []solution `json:"real"`
}

func (s solutions) lines() []string {
	heading := counted(s.Complex, "complex solution")
	if s.WithMultiplicity != s.Complex {
		heading += fmt.Sprintf(" (%d with multiplicity)", s.WithMultiplicity)
	}
	lines := []string{fmt.Sprintf("%s, %d real", heading, len(s.Real))}
	for _, x := range s.Real {
		line := x.Coordinates.String()
		if x.Multiplicity > 1 {
			line += fmt.Sprintf(" (multiplicity %d)", x.Multiplicity)
		}
		lines = append(lines, line)
	}
	return lines
}

// Solve counts the complex solutions and gives the real ones; with parameters it gives a triangular form.
func (s *System) Solve(digits int) (Report, error) {
	if err := s.needCharacteristicZero("solve"); err != nil {
		return nil, err
	}
	if s.Parameters > 0 {
		return s.solveParametric()
	}
	r, polys := s.narrowed(s.Unknowns, append(s.Numerators(), s.NonZero...))
	found, err := solve.System(r, polys[:len(s.Equations)], polys[len(s.Equations):]...)
	if err != nil {
		return nil, s.explain(err)
	}
	return solutions{found.Distinct, found.WithMultiplicity, s.sorted(found.Real, digits)}, nil
}

// explain names the free variables of a system with infinitely many solutions.
func (s *System) explain(err error) error {
	if infinite, ok := errors.AsType[*solve.InfiniteError](err); ok {
		return s.errorf("%v, on which %s can be chosen freely; add equations, or see \"geoprove algebra decompose\"",
			err, strings.Join(s.namesOf(infinite.Free), ", "))
	}
	return s.errorf("%v", err)
}

// sorted rounds points, and orders them as they are printed.
func (s *Scope) sorted(points []*solve.Point, digits int) []solution {
	rounded := make([]solution, len(points))
	for k, x := range points {
		rounded[k].Multiplicity = x.Multiplicity()
		for v, name := range s.Names[:s.Unknowns] {
			rounded[k].Coordinates = append(rounded[k].Coordinates, assignment{name, x.Coordinate(v).Decimal(digits)})
		}
	}
	slices.SortStableFunc(rounded, func(a, b solution) int {
		return slices.CompareFunc(a.Coordinates, b.Coordinates, func(a, b assignment) int {
			x, _ := new(big.Rat).SetString(a.Value)
			y, _ := new(big.Rat).SetString(b.Value)
			return x.Cmp(y)
		})
	})
	return rounded
}
