package algebra

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/parametric"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/work"
)

// generic is a basis for general values of the parameters. It may fail where all polynomials of one entry of Invalid
// vanish.
type generic struct {
	Polynomials []string   `json:"polynomials"`
	Invalid     [][]string `json:"invalid"`
}

func (s *Scope) generic(basis, denominators []poly.Poly, exceptions [][]poly.Poly) generic {
	g := generic{s.generators(basis), [][]string{}}
	for _, d := range s.format(denominators) {
		g.Invalid = append(g.Invalid, []string{d})
	}
	for _, exception := range exceptions {
		g.Invalid = append(g.Invalid, s.format(exception))
	}
	return g
}

func (g generic) lines() []string {
	if len(g.Invalid) == 0 {
		return append(slices.Clone(g.Polynomials), "valid for all values of the parameters")
	}
	lines := append(slices.Clone(g.Polynomials), "valid except where:")
	for _, zeros := range g.Invalid {
		lines = append(lines, "  "+strings.Join(compared(zeros, "="), " and "))
	}
	return lines
}

// compared returns "p = 0" or "p != 0" for each polynomial.
func compared(polys []string, relation string) []string {
	statements := make([]string, len(polys))
	for k, p := range polys {
		statements[k] = p + " " + relation + " 0"
	}
	return statements
}

type triangular struct {
	WithMultiplicity int `json:"with_multiplicity"`
	generic
}

func (t triangular) lines() []string {
	heading := counted(t.WithMultiplicity, "complex solution") + " with multiplicity, for general parameters"
	return append([]string{heading}, t.generic.lines()...)
}

func (s *System) solveParametric() (Report, error) {
	t, err := solve.Parametric(s.Ring, span(0, s.Unknowns), s.Numerators(), s.NonZero...)
	if err != nil {
		return nil, s.explain(err)
	}
	return triangular{t.WithMultiplicity, s.generic(t.Equations, t.Denominators, t.Exceptions)}, nil
}

func (s *System) problem(command string, order groebner.Kind) (parametric.Problem, error) {
	problem := parametric.Problem{Ring: s.Ring, Equations: s.Numerators(), Unknowns: span(0, s.Unknowns), Order: order}
	if s.Parameters == 0 {
		return problem, s.errorf("%s needs parameters: declare them with a line such as \"parameters a, b\"", command)
	}
	return problem, s.needClosed(command)
}

// Specializations gives the basis for general parameters, and the values for which it may fail.
func (s *System) Specializations(order groebner.Kind) (Report, error) {
	problem, err := s.problem("specializations", order)
	if err != nil {
		return nil, err
	}
	found := problem.Specializations()
	return s.generic(found.Basis, found.Denominators, found.Colons), nil
}

type branch struct {
	Condition   string   `json:"condition"`
	Polynomials []string `json:"polynomials"`
}

type comprehensive struct {
	Branches []branch `json:"branches"`
}

func (c comprehensive) lines() []string {
	var lines []string
	for _, b := range c.Branches {
		lines = slices.Concat(lines, []string{"where " + b.Condition + ":"}, indented(b.Polynomials))
	}
	return lines
}

// Comprehensive splits the values of the parameters into pieces, with a Gröbner basis for each.
func (s *System) Comprehensive(order groebner.Kind) (Report, error) {
	problem, err := s.problem("cgs", order)
	if err != nil {
		return nil, err
	}
	report := comprehensive{[]branch{}}
	for _, b := range problem.Comprehensive(parametric.Piece{NonZero: s.NonZero}, work.Unlimited).Branches {
		report.Branches = append(report.Branches, branch{s.condition(b.Piece), s.generators(b.Basis)})
	}
	return report, nil
}

// condition writes a piece as a .geo statement.
func (s *Scope) condition(piece parametric.Piece) string {
	parts := slices.Concat(compared(s.format(piece.Zero), "="), compared(s.format(piece.NonZero), "!="))
	if some := strings.Join(compared(s.format(piece.NotAllZero), "!="), " or "); some != "" {
		if len(parts) > 0 && len(piece.NotAllZero) > 1 {
			some = fmt.Sprintf("(%s)", some)
		}
		parts = append(parts, some)
	}
	return cmp.Or(strings.Join(parts, " and "), "0 = 0")
}
