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

// sorted rounds distinct points, to more digits than asked if two would look alike, and orders them as they are printed.
func (s *Scope) sorted(points []*solve.Point, digits int) []solution {
	tooFew := digits - 1
	rounded, apart := s.rounded(points, digits)
	for !apart {
		tooFew, digits = digits, 2*digits+1
		rounded, apart = s.rounded(points, digits)
	}
	for digits-tooFew > 1 {
		middle := (tooFew + digits) / 2
		if shorter, apart := s.rounded(points, middle); apart {
			rounded, digits = shorter, middle
		} else {
			tooFew = middle
		}
	}
	return rounded
}

func (s *Scope) rounded(points []*solve.Point, digits int) (rounded []solution, apart bool) {
	rounded = make([]solution, len(points))
	for k, x := range points {
		rounded[k].Multiplicity = x.Multiplicity()
		for v, name := range s.Names[:s.Unknowns] {
			rounded[k].Coordinates = append(rounded[k].Coordinates, assignment{name, x.Coordinate(v).Decimal(digits)})
		}
	}
	slices.SortStableFunc(rounded, compareSolutions)
	for k := 1; k < len(rounded); k++ {
		if compareSolutions(rounded[k-1], rounded[k]) == 0 {
			return nil, false
		}
	}
	return rounded, true
}

func compareSolutions(a, b solution) int {
	return slices.CompareFunc(a.Coordinates, b.Coordinates, func(a, b assignment) int {
		x, _ := new(big.Rat).SetString(a.Value)
		y, _ := new(big.Rat).SetString(b.Value)
		return x.Cmp(y)
	})
}
