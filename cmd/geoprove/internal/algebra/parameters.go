package algebra

import (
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

func (w printer) generic(basis, denominators []poly.Poly, exceptions [][]poly.Poly) generic {
	g := generic{w.generators(basis), [][]string{}}
	for _, d := range w.format(denominators) {
		g.Invalid = append(g.Invalid, []string{d})
	}
	for _, exception := range exceptions {
		g.Invalid = append(g.Invalid, w.generators(exception))
	}
	return g
}

func (g generic) lines() []string {
	if len(g.Invalid) == 0 {
		return append(slices.Clone(g.Polynomials), "valid for all values of the parameters")
	}
	lines := append(slices.Clone(g.Polynomials), "valid except where:")
	for _, zeros := range g.Invalid {
		lines = append(lines, "  "+strings.Join(zeros, " = 0 and ")+" = 0")
	}
	return lines
}

// compared returns "p = 0" or "p != 0" for each polynomial.
func (w printer) compared(polys []poly.Poly, relation string) []string {
	statements := make([]string, len(polys))
	for k := range polys {
		statements[k] = w.generators(polys[k : k+1])[0] + " " + relation + " 0"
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
	return triangular{t.WithMultiplicity, s.printer(groebner.Lex).generic(t.Equations, t.Denominators, t.Exceptions)}, nil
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
	return s.printer(order).generic(found.Basis, found.Denominators, found.Colons), nil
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
		heading := "where " + b.Condition + ":"
		if b.Condition == "" {
			heading = "for all values of the parameters:"
		}
		lines = slices.Concat(lines, []string{heading}, indented(b.Polynomials))
	}
	return lines
}

// Comprehensive splits the values of the parameters into pieces, with a Gröbner basis for each.
func (s *System) Comprehensive(order groebner.Kind) (Report, error) {
	problem, err := s.problem("cgs", order)
	if err != nil {
		return nil, err
	}
	report, w := comprehensive{[]branch{}}, s.printer(order)
	for _, b := range problem.Comprehensive(parametric.Piece{NonZero: s.NonZero}, work.Unlimited).Branches {
		report.Branches = append(report.Branches, branch{w.condition(b.Piece), w.generators(b.Basis)})
	}
	return report, nil
}

// condition writes a piece as a .geo statement, which is empty for the whole space.
func (w printer) condition(piece parametric.Piece) string {
	parts := slices.Concat(w.compared(piece.Zero, "="), w.compared(piece.NonZero, "!="))
	if some := strings.Join(w.compared(piece.NotAllZero, "!="), " or "); some != "" {
		if len(parts) > 0 && len(piece.NotAllZero) > 1 {
			some = fmt.Sprintf("(%s)", some)
		}
		parts = append(parts, some)
	}
	return strings.Join(parts, " and ")
}
