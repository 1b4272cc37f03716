// Package wu is Wu's method: it asks whether a statement has a real figure in some special position, and leaves no case
// out.
//
// The facts are taken one at a time. A stratum is a set of figures that meet those taken so far: every coordinate is
// a rational function of the variables that remain, some irreducible polynomials are not zero, some functions are not
// negative, and a triangular set of relations holds. An equation splits a stratum by its factors, and by whether the
// coefficient to divide by is zero (Wu's zero decomposition, 1986, with linear variables solved at once). The parts
// of a stratum always cover its real figures. Over the reals, a sum of squares is zero only where each is, and the
// signs of factors must be consistent.
//
// So if every stratum ends in a contradiction, there is no figure, and the splits are a [proof.Derivation] of that. One
// that survives all facts is sampled, and its figure is checked exactly against the facts themselves.
package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/estimate"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
	element = ratfun.Element
	vector  = translate.Vector[element]
	prime   = sign.Prime
)

// Scope says what a figure must meet, beside the statements of a question.
type Scope uint8

// The scopes.
const (
	// Local figures meet the hypotheses that lead to the unknowns of the case.
	Local Scope = iota
	// Whole figures meet all hypotheses.
	Whole
	// Failing figures meet all hypotheses and not the conclusion.
	Failing
	// Holding figures meet all hypotheses and the conclusion.
	Holding
)

// Question asks for a real figure.
type Question struct {
	// Case is the special position, and Given what else is assumed.
	Case  circuit.Formula
	Given []circuit.Formula
	Scope Scope
	// General asks for a figure without accidents, and not for one with small coordinates.
	General bool
	// Depth, unless it is zero, leaves out all but the nearest hypotheses: at 1 the named unknowns of the case, and of the
	// conclusion, are taken as free; at 2 those that they are found from; and so on. Only a refutation then means anything.
	Depth int
	// Record asks for the derivation, if there is no figure.
	Record bool
	// Refute tells that no figure is expected. Longer arguments are tried, and a figure is only sampled for if hypotheses
	// are left out.
	Refute bool
	// Sums has positive sums looked for before the last equation is solved, which would hide them in large formulas.
	Sums bool
	// Near limits the question to the figures near this one, which must be in the Frame.
	Near *sample.Exact
	// Frame, unless it is nil, takes the place of those that cover all figures.
	Frame *frame.Frame

	// Tower has the roots of relations adjoined in a tower, in place of Kapur's test. That yields no derivation.
	Tower bool

	// Real leaves all but the construction of each unknown to the argument from signs, and lets that take any work.
	Real bool

	// Estimates, by the number of an inequality in the denied conclusion, weaken it before that argument.
	Estimates map[*circuit.Node]*estimate.Estimate

	// Identities does without the argument from signs, which a proof assistant cannot follow.
	Identities bool

	// Patient draws many more samples before it gives up a stratum.
	Patient bool

	// inOrder takes the unknowns in the order of the space, whatever the question is about.
	inOrder bool
}

// Outcome is how a question ends.
type Outcome uint8

// The outcomes.
const (
	// Open questions have spent their budget.
	Open Outcome = iota
	// Stuck questions have a stratum that could neither be refuted nor drawn; more work would not help.
	Stuck
	// Found comes with a figure.
	Found
	// Impossible says that there is no figure, whatever the conclusion.
	Impossible
	// Holds says that there is no figure because the conclusion holds in any that meets the rest.
	Holds
)

// Answer is the answer to a question.
type Answer struct {
	Outcome Outcome
	// Figure was confirmed exactly. Only the unknowns in Placed have values that mean anything.
	Figure     *sample.Figure
	Placed     []*circuit.Unknown
	Derivation *proof.Derivation
}

// Refuted reports whether it was proved that there is no figure.
func (a Answer) Refuted() bool { return a.Outcome == Impossible || a.Outcome == Holds }

// Space is the figures of a problem. It keeps factorizations from one question to the next. The problem may gain
// nodes while it is used, but no unknowns or hypotheses.
type Space struct {
	problem  *translate.Problem
	meter    *work.Meter
	ring     *poly.Ring
	field    *ratfun.Field
	primes   *sign.Primes
	symmetry translate.Symmetry
	modular  sample.Modular
	// order lists the unknowns so that each is mostly determined by earlier ones; place is its inverse.
	order []*circuit.Unknown
	place []int
	// variables are those of the ring, latest first; first gives each unknown's first variable.
	variables []translate.Variable
	first     []int

	// generic gives each unknown its own variables, and loaded is what the evaluator was last given.
	generic, loaded []*vector
	evaluator       *translate.Evaluator[element]
}

// New returns the space of a problem. The meter must not be nil.
func New(m *work.Meter, p *translate.Problem) *Space {
	n := len(p.Unknowns)
	s := &Space{problem: p, meter: m, order: constructionOrder(p), place: make([]int, n), first: make([]int, n)}
	for i, u := range slices.Backward(s.order) {
		s.place[u.Index], s.first[u.Index] = i, len(s.variables)
		for axis := translate.Dimension(u.Node) - 1; axis >= 0; axis-- {
			s.variables = append(s.variables, translate.Variable{Unknown: u, Axis: axis})
		}
	}
	s.ring = poly.NewRing(m, max(1, len(s.variables)))
	s.field = ratfun.New(s.ring)
	s.primes, s.symmetry = sign.NewPrimes(s.field), p.Symmetry()
	s.modular = sample.NewModular(m, sample.NewRandom())
	s.evaluator = translate.NewEvaluator[element](p.Circuit, s.field)
	s.generic, s.loaded = make([]*vector, n), make([]*vector, n)
	s.noteAlgebraic()
	return s
}

// noteAlgebraic tells the primes of the number that constant angles share, if its degree is high.
func (s *Space) noteAlgebraic() {
	for _, h := range s.problem.Hypotheses {
		if u := h.Owner; u != nil && u.Role == circuit.Algebraic && h.Relation == circuit.Zero {
			values := translate.NewEvaluator[element](s.problem.Circuit, s.field)
			values.Set(u, *s.coordinates(u))
			if minimal, _ := s.field.Fraction(values.Number(h.Node)); s.ring.TotalDegree(minimal) >= 2*tower.LongDegree {
				s.primes.Algebraic(minimal)
			}
			return
		}
	}
}

// constructionOrder returns the constants, the parameters, the orientations, and then the other unknowns as a plan orders them if there is one.
func constructionOrder(p *translate.Problem) []*circuit.Unknown {
	order := slices.Clone(p.Unknowns)
	for _, strategy := range []translate.Strategy{{}, {Reassign: true}, {Surplus: true}} {
		if plan, ok := p.Plan(strategy); ok {
			for i, step := range plan.Steps {
				order[i] = step.Unknown
			}
			break
		}
	}
	rank := func(u *circuit.Unknown) int {
		return slices.Index([]bool{u.Role == circuit.Algebraic, u.Role == circuit.Parameter, u.Role == circuit.Orientation, true}, true)
	}
	slices.SortStableFunc(order, func(u, v *circuit.Unknown) int { return rank(u) - rank(v) })
	return order
}

// coordinates returns the value of an unknown that nothing is known of.
func (s *Space) coordinates(u *circuit.Unknown) *vector {
	if s.generic[u.Index] == nil {
		v := &vector{X: s.variable(s.abscissa(u))}
		if u.IsPoint() {
			v.Y = s.variable(s.first[u.Index])
		}
		s.generic[u.Index] = v
	}
	return s.generic[u.Index]
}

// abscissa returns the variable of a number, or that of a point's x. The variable of y comes just before it.
func (s *Space) abscissa(u *circuit.Unknown) int {
	return s.first[u.Index] + translate.Dimension(u.Node) - 1
}

func (s *Space) variable(v int) element { return s.field.FromPoly(s.ring.Var(v)) }
