package cases

import (
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/parametric"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Parameters is the space of the free coordinates, in pieces on each of which one Gröbner basis solves the equations
// among the hypotheses. Pieces that are shown to have no real point are left out.
type Parameters struct {
	Frame, Names []string
	Pieces       []Piece
	// Specialized tells that the rest is known: the basis for general parameters stays a Gröbner basis unless a
	// denominator is zero, or all the polynomials of a colon ideal are.
	Specialized  bool
	Denominators []string
	Colons       [][]string
}

// Piece is a set of values of the parameters.
type Piece struct {
	// Where defines the piece.
	Where []string
	// Throughout are predicates that were proved to hold in all of it, and do not in general.
	Throughout []*geometry.Expr
	Judgement
}

// chart is a problem in coordinates.
type chart struct {
	*translate.System
	equations []poly.Poly
	// pins are the equations of the frame.
	pins []circuit.Formula
}

// decompose splits the space of the parameters, which are chosen at a general figure. Proved tells that the conclusion is
// known to hold without conditions.
func (s *Survey) decompose(p *translate.Problem, proved bool, general sample.Coordinates) {
	s.Space = &Parameters{}
	figures, c := wu.New(s.meter, p), s.chart(p)
	parameters, free := c.freeVariables(general), slices.Clone(c.Unknowns)
	problem := parametric.Problem{Ring: c.Ring, Equations: c.equations, Order: groebner.GrevLex}
	for v, variable := range c.Variables {
		if slices.Contains(parameters, v) {
			s.Space.Names = append(s.Space.Names, variable.Name)
		} else {
			problem.Unknowns = slices.Insert(problem.Unknowns, 0, v)
			free = slices.DeleteFunc(free, func(u *circuit.Unknown) bool { return u == variable.Unknown })
		}
	}
	// Until the system is known, the whole space is one piece that is not settled.
	s.Space.Pieces = []Piece{{}}
	if len(problem.Unknowns) == 0 {
		s.judgePieces(c, figures, free, []parametric.Branch{{}}, proved)
		return
	}
	system := problem.Comprehensive(parametric.Piece{}, budget.Comprehensive)
	for _, piece := range system.Unsettled { // without a basis, it counts as solvable
		system.Branches = append(system.Branches, parametric.Branch{Piece: piece})
	}
	s.judgePieces(c, figures, free, system.Branches, proved)
	s.meter.Within(budget.Specializations, func() {
		found := problem.Specializations()
		denominators, colons := c.format(found.Denominators, ""), make([][]string, len(found.Colons))
		for i, colon := range found.Colons {
			colons[i] = c.format(colon, "")
		}
		s.Space.Specialized, s.Space.Denominators, s.Space.Colons = true, denominators, colons
	})
}

// chart pins two points without a unit, which loses no figure.
func (s *Survey) chart(p *translate.Problem) *chart {
	frame := p.Frame()
	frame.Unit = false
	c := &chart{System: p.System(s.meter, frame)}
	for _, h := range c.Hypotheses {
		if h.Relation == circuit.Zero {
			c.equations = append(c.equations, slices.DeleteFunc(c.Polys(h.Formula), poly.Poly.IsZero)...)
		}
	}
	if frame.Origin != nil {
		c.pins = append(c.pins, circuit.Atom(circuit.Zero, frame.Origin.Node))
		s.Space.Frame = append(s.Space.Frame, c.Describe(frame.Origin)+" = (0, 0)")
	}
	if frame.Axis != nil {
		c.pins = append(c.pins, circuit.Atom(circuit.Zero, c.Dot(frame.Axis.Node, c.Axis(1))))
		s.Space.Frame = append(s.Space.Frame, c.Describe(frame.Axis)+" lies on the x axis")
	}
	return c
}

// judgePieces lists and judges the pieces. The free unknowns are those whose coordinates are all parameters.
func (s *Survey) judgePieces(c *chart, figures *wu.Space, free []*circuit.Unknown, pieces []parametric.Branch, proved bool) {
	listed := make([]Piece, len(pieces))
	for i, piece := range pieces {
		empty := !piece.Solvable()
		listed[i] = Piece{Where: c.where(piece.Piece), NoneFails: proved || empty, NoneHolds: empty}
	}
	s.Space.Pieces = listed
	// Which values are in a piece does not depend on the hypotheses.
	builder := *c.Builder
	builder.Hypotheses = nil
	values := wu.New(s.meter, &translate.Problem{Builder: &builder})
	unreal := make([]bool, len(pieces))
	s.meter.Within(budget.AllPieces, func() {
		general := values.Ask(wu.Question{Case: circuit.All(c.pins...), Scope: wu.Whole, General: true}, budget.Piece)
		for i, piece := range pieces {
			q := wu.Question{Case: c.formula(piece.Piece), Scope: wu.Whole, General: true}
			special := values.Ask(q, budget.Piece)
			unreal[i] = special.Refuted()
			if unreal[i] {
				continue
			}
			if special.Outcome == wu.Found && general.Outcome == wu.Found {
				accidents := recognize.Accidents(s.meter, c.Problem, free,
					special.Figure.Rounded, general.Figure.Rounded, maxAccidents)
				listed[i].Throughout = c.throughout(values, q.Case, accidents)
			}
			if piece.Solvable() {
				listed[i].judge(figures, wu.Question{Case: q.Case}, budget.Piece)
			}
		}
	})
	s.Space.Pieces = nil
	for i, piece := range listed {
		if !unreal[i] {
			s.Space.Pieces = append(s.Space.Pieces, piece)
		}
	}
}

// maxAccidents bounds the predicates that are tried for one piece.
const maxAccidents = 40

// throughout returns those of some predicates that hold in all of a piece, and do not follow from the ones before them.
func (c *chart) throughout(values *wu.Space, piece circuit.Formula, predicates []*geometry.Expr) []*geometry.Expr {
	var kept []*geometry.Expr
	var said []circuit.Formula
	follows := func(from, f circuit.Formula) bool {
		return values.Ask(wu.Question{Case: circuit.All(from, c.Not(f))}, budget.Piece).Refuted()
	}
	for _, e := range predicates {
		if f := c.Formula(e); !follows(circuit.All(said...), f) && follows(piece, f) {
			kept, said = append(kept, e), append(said, f)
		}
	}
	return kept
}

// formula returns the statement that the figure is in the frame, with its parameters in a piece.
func (c *chart) formula(piece parametric.Piece) circuit.Formula {
	atoms := func(r circuit.Relation, list []poly.Poly) (parts []circuit.Formula) {
		for _, p := range list {
			parts = append(parts, circuit.Atom(r, c.node(p)))
		}
		return parts
	}
	parts := slices.Concat(c.pins, atoms(circuit.NonZero, piece.NonZero), atoms(circuit.Zero, piece.Zero))
	if len(piece.NotAllZero) > 0 {
		parts = append(parts, circuit.Any(atoms(circuit.NonZero, piece.NotAllZero)...))
	}
	return circuit.All(parts...)
}

// node returns a polynomial in the variables as a number of the circuit.
func (c *chart) node(p poly.Poly) *circuit.Node {
	sum := c.Int(0)
	for _, t := range c.Ring.Terms(p) {
		term := c.Rat(new(big.Rat).SetInt(t.Coefficient))
		for v, e := range t.Exponents {
			if e == 0 {
				continue
			}
			x := c.Variables[v].Unknown.Node
			if x.Vector {
				x = c.Dot(x, c.Axis(c.Variables[v].Axis))
			}
			term = c.Mul(term, c.Pow(x, e))
		}
		sum = c.Add(sum, term)
	}
	return sum
}

// where writes a piece as equations and inequations.
func (c *chart) where(piece parametric.Piece) []string {
	lines := slices.Concat(c.format(piece.Zero, " = 0"), c.format(piece.NonZero, " != 0"))
	if len(piece.NotAllZero) > 0 {
		lines = append(lines, strings.Join(c.format(piece.NotAllZero, " != 0"), " or "))
	}
	return lines
}

// format writes each polynomial in factors, with a suffix.
func (c *chart) format(list []poly.Poly, suffix string) []string {
	texts, n := make([]string, len(list)), notation.Notation{Ring: c.Ring, Names: c.Names()}
	for i, p := range list {
		texts[i] = n.Factored(p) + suffix
	}
	return texts
}
