package kapur

import (
	"errors"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// A search draws the parameters up to maxDraws times. With a figure in which the goal holds or one in which it fails, it
// draws at least leastDraws times for one of the other kind.
const (
	maxDraws   = 400
	leastDraws = 8
)

type fraction struct{ num, den poly.Poly }

// specialization is a route with rational numbers for its parameters, which leaves finitely many figures.
type specialization struct {
	ring      *poly.Ring
	equations []poly.Poly
	value     func(node) translate.Vector[fraction]
}

// solution is a real figure of a specialization. Everything about it is decided exactly.
type solution struct {
	*specialization
	point *solve.Point
}

func (x solution) sign(p poly.Poly) int {
	if p.IsConstant() {
		return p.Constant().Sign()
	}
	return x.point.Sign(p)
}

func (x solution) meets(atom formula) bool {
	v := x.value(atom.Node)
	switch atom.Relation {
	case circuit.Zero:
		return x.sign(v.X.num) == 0 && x.sign(v.Y.num) == 0
	case circuit.NonZero:
		return x.sign(v.X.num) != 0 || x.sign(v.Y.num) != 0
	case circuit.Positive:
		return x.sign(v.X.num)*x.sign(v.X.den) > 0
	default:
		return x.sign(v.X.num)*x.sign(v.X.den) >= 0
	}
}

func (x solution) rounded(unknowns []*circuit.Unknown) sample.Coordinates {
	round := func(q fraction) float64 {
		if q.num.IsConstant() && q.den.IsConstant() {
			value, _ := new(big.Rat).SetFrac(q.num.Constant(), q.den.Constant()).Float64()
			return value
		}
		return x.point.Quotient(q.num, q.den).Float64()
	}
	placed := make(sample.Coordinates, len(unknowns))
	for i, u := range unknowns {
		v := x.value(u.Node)
		placed[i] = translate.Vector[float64]{X: round(v.X), Y: round(v.Y)}
	}
	return placed
}

// sampler draws real figures that meet the hypotheses of a statement and some pivots.
type sampler struct {
	stmt   *statement
	frame  translate.Frame
	pivots []node
	// draw returns the specialization for the chosen parameters, or nil.
	draw func(choose func() *big.Rat) *specialization
	// rigid tells that there are no parameters, so that one draw shows all figures.
	rigid bool
	// exhausted is set once such a draw has been made, and its solutions were indeed finitely many.
	exhausted bool
}

// test returns the test that a solution meets the hypotheses, the pivots and a further formula.
func (sm *sampler) test(also formula) func(solution) bool {
	required := make([]formula, 0, len(sm.pivots)+len(sm.stmt.Hypotheses)+1)
	// Inequalities turn down most solutions and equations none, and a zero is dearest to confirm.
	for _, relation := range []circuit.Relation{circuit.NonNegative, circuit.Positive, circuit.NonZero, circuit.Or, circuit.Zero} {
		for _, h := range sm.stmt.Hypotheses {
			if h.Relation == relation {
				required = append(required, h.Formula)
			}
		}
	}
	pivots := sm.pivots
	if sm.stmt.Declarative() {
		pivots = slices.Concat(pivots, sm.stmt.Guards().All())
	}
	for _, pivot := range pivots {
		required = append(required, circuit.Atom(circuit.NonZero, pivot))
	}
	whole := circuit.All(append(required, also)...)
	return func(x solution) bool { return whole.Holds(x.meets) }
}

// draws yields the real solutions of one draw after the other.
func (sm *sampler) draws(yield func([]solution) bool) {
	start := sm.stmt.meter.Spent()
	for draw := 0; draw < maxDraws && sm.stmt.meter.Spent()-start < budget.FigureSearch && (draw == 0 || !sm.rigid); draw++ {
		if !yield(sm.solve(sample.Widening(sm.stmt.random, draw))) {
			return
		}
	}
}

// solve returns the real solutions of one draw. Where special parameters leave a variable free, it chooses that too.
func (sm *sampler) solve(choose func() *big.Rat) []solution {
	sp := sm.draw(choose)
	sm.exhausted = sm.rigid && sp != nil
	if sp == nil {
		return nil
	}
	solutions, err := solve.System(sp.ring, sp.equations)
	for infinite := new(solve.InfiniteError); errors.As(err, &infinite); {
		sm.exhausted = false
		sp.fix(infinite.Free[0], choose())
		solutions, err = solve.System(sp.ring, sp.equations)
	}
	if err != nil {
		work.Abort(err)
	}
	found := make([]solution, len(solutions.Real))
	for i, point := range solutions.Real {
		found[i] = solution{sp, point}
	}
	return found
}

// fix adds the equation that gives a variable its value.
func (sp *specialization) fix(variable int, value *big.Rat) {
	r := sp.ring
	sp.equations = append(sp.equations, r.Sub(r.Scale(r.Var(variable), value.Denom()), r.Const(value.Num())))
}

// first returns a figure that also meets the formula, or nil.
func (sm *sampler) first(also formula) *sample.Figure {
	valid := sm.test(also)
	for found := range sm.draws {
		if i := slices.IndexFunc(found, valid); i >= 0 {
			return sm.show(found[i])
		}
	}
	return nil
}

// kinds looks for a figure in which the goal fails, and waits for one in which it holds if both are wanted.
func (sm *sampler) kinds(both bool) (failing, holding *sample.Figure) {
	valid, goal, start, draws := sm.test(circuit.All()), sm.stmt.Goal(), sm.stmt.meter.Spent(), 0
	for found := range sm.draws {
		for _, x := range found {
			if !valid(x) {
				continue
			}
			kind := &failing
			if goal.Holds(x.meets) {
				kind = &holding
			}
			if *kind == nil {
				*kind = sm.show(x)
			}
			if failing != nil && (holding != nil || !both) {
				return failing, holding
			}
		}
		if failing != nil || holding != nil {
			draws++
		}
		if draws >= leastDraws && sm.stmt.meter.Spent()-start > budget.OtherFigure {
			break
		}
	}
	return failing, holding
}

// proved answers for a goal that holds under the pivots. That is only worth saying if they leave a real figure.
func (s *statement) proved(sm *sampler, free proof.Freedom) *proof.Proof {
	conditions := s.conditions(sm.pivots)
	example := sm.first(s.meaning(conditions))
	if example == nil {
		return undecided(proof.NoFigure)
	}
	return &proof.Proof{Verdict: dsl.True, Conditions: conditions, Free: free, Example: example}
}

// judge answers for a goal that fails on some component. Mixed tells that the probe saw it hold on another, which confirm
// must then show by an exact argument.
func (s *statement) judge(sm *sampler, free proof.Freedom, mixed bool, confirm func() bool) *proof.Proof {
	p := &proof.Proof{Verdict: dsl.False, Free: free}
	p.Counterexample, p.Example = sm.kinds(mixed)
	switch {
	case p.Counterexample == nil && p.Example == nil:
		return undecided(proof.NoFigure)
	case p.Counterexample == nil && sm.exhausted:
		return s.proved(sm, free) // all the real figures there are have been seen
	case p.Counterexample == nil:
		return undecided(proof.ComplexSolutions)
	case !mixed || p.Example == nil && sm.exhausted:
		p.Example = nil // if the goal held, then by chance
	case p.Example == nil:
		p.Verdict, p.Reason = dsl.Unknown, proof.Because(proof.UnrealFamily)
	case !confirm():
		return undecided(proof.Misled)
	default:
		p.Verdict, p.Conditions = dsl.PartlyTrue, s.conditions(sm.pivots)
	}
	return p
}
