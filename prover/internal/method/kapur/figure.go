package kapur

import (
	"errors"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/solve"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// A search makes up to maxDraws sets of parameters, and at least leastDraws for a second kind of figure.
const (
	maxDraws   = 400
	leastDraws = 8
)

type fraction struct{ num, den poly.Poly }

// specialization is a route with rational parameters: finitely many figures.
type specialization struct {
	ring *poly.Ring
	// The figures are the solutions of the equations at which none of saturating and of avoid is zero. The saturating suffice to
	// make them finitely many.
	equations, saturating, avoid []poly.Poly
	value                        func(node) translate.Vector[fraction]
}

// solution is a real figure of a specialization. Everything about it is decided exactly.
type solution struct {
	*specialization
	point *solve.Point
}

func (f solution) sign(p poly.Poly) int {
	if p.IsConstant() {
		return p.Constant().Sign()
	}
	return f.point.Sign(p)
}

func (f solution) meets(atom formula) bool {
	v := f.value(atom.Node)
	switch atom.Relation {
	case circuit.Zero:
		return f.sign(v.X.num) == 0 && f.sign(v.Y.num) == 0
	case circuit.NonZero:
		return f.sign(v.X.num) != 0 || f.sign(v.Y.num) != 0
	case circuit.Positive:
		return f.sign(v.X.num)*f.sign(v.X.den) > 0
	default:
		return f.sign(v.X.num)*f.sign(v.X.den) >= 0
	}
}

func (f solution) rounded(unknowns []*circuit.Unknown) sample.Coordinates {
	round := func(x fraction) float64 {
		if x.num.IsConstant() && x.den.IsConstant() {
			value, _ := new(big.Rat).SetFrac(x.num.Constant(), x.den.Constant()).Float64()
			return value
		}
		return f.point.Quotient(x.num, x.den).Float64()
	}
	placed := make(sample.Coordinates, len(unknowns))
	for i, u := range unknowns {
		v := f.value(u.Node)
		placed[i] = translate.Vector[float64]{X: round(v.X), Y: round(v.Y)}
	}
	return placed
}

// sampler draws real figures that meet the hypotheses of a statement and some pivots.
type sampler struct {
	*statement
	frame  translate.Frame
	pivots []node
	// draw returns the specialization for the chosen parameters, or nil.
	draw func(choose func() field.Rat) *specialization
	// rigid tells that there are no parameters, so that one draw shows all figures.
	rigid bool
	// exhausted is set once such a draw has been made, and its solutions were indeed finitely many.
	exhausted bool
	// special has the draws begin with small whole numbers, which tend to make figures degenerate.
	special bool
}

// chooser returns the source of parameters for a draw.
func (fs *sampler) chooser(draw int) func() field.Rat {
	next := sample.Widening(fs.random, draw)
	if fs.special && draw%2 == 0 {
		next = sample.Small(fs.random, 2)
	}
	return func() field.Rat { return field.Rationals{}.FromRat(next()) }
}

// test returns the test that a solution meets the hypotheses, the pivots and a further formula.
func (fs *sampler) test(also formula) func(solution) bool {
	required := make([]formula, 0, len(fs.pivots)+len(fs.Hypotheses)+1)
	// Inequalities turn down most solutions and equations none, and a zero is dearest to confirm.
	for _, relation := range []circuit.Relation{circuit.NonNegative, circuit.Positive, circuit.NonZero, circuit.Zero} {
		for _, h := range fs.Hypotheses {
			if h.Relation == relation {
				required = append(required, h.Formula)
			}
		}
	}
	for _, g := range fs.pivots {
		required = append(required, circuit.Atom(circuit.NonZero, g))
	}
	whole := circuit.All(append(required, also)...)
	return func(f solution) bool {
		return !slices.ContainsFunc(f.avoid, func(p poly.Poly) bool { return f.sign(p) == 0 }) && whole.Holds(f.meets)
	}
}

// draws yields the real solutions of one draw after the other.
func (fs *sampler) draws(yield func([]solution) bool) {
	start := fs.meter.Spent()
	for draw := 0; draw < maxDraws && fs.meter.Spent()-start < budget.FigureSearch && (draw == 0 || !fs.rigid); draw++ {
		if !yield(fs.solve(fs.chooser(draw))) {
			return
		}
	}
}

// solve returns the real solutions of one draw. Where special parameters leave more freedom, it uses that up.
func (fs *sampler) solve(choose func() field.Rat) []solution {
	s := fs.draw(choose)
	for fs.exhausted = fs.rigid && s != nil; s != nil; fs.exhausted = false {
		solutions, err := solve.System(s.ring, s.equations, s.saturating...)
		if infinite := new(solve.InfiniteError); errors.As(err, &infinite) {
			s.fix(infinite.Free[0], choose())
			continue
		} else if err != nil {
			work.Abort(err)
		}
		found := make([]solution, len(solutions.Real))
		for i, point := range solutions.Real {
			found[i] = solution{s, point}
		}
		return found
	}
	return nil
}

func (s *specialization) fix(variable int, value field.Rat) {
	r := value.Big()
	s.equations = append(s.equations, s.ring.Sub(s.ring.Scale(s.ring.Var(variable), r.Denom()), s.ring.Const(r.Num())))
}

// first returns a figure that also meets the formula, or nil.
func (fs *sampler) first(also formula) *sample.Figure {
	valid := fs.test(also)
	for found := range fs.draws {
		if i := slices.IndexFunc(found, valid); i >= 0 {
			return fs.show(found[i])
		}
	}
	return nil
}

// kinds looks for a figure in which the goal fails, and waits for one in which it holds if both are wanted.
func (fs *sampler) kinds(both bool) (failing, holding *sample.Figure) {
	valid, goal, start, draws := fs.test(circuit.All()), fs.Goal(), fs.meter.Spent(), 0
	for found := range fs.draws {
		for _, f := range found {
			if !valid(f) {
				continue
			}
			kind := &failing
			if goal.Holds(f.meets) {
				kind = &holding
			}
			if *kind == nil {
				*kind = fs.show(f)
			}
			if failing != nil && (holding != nil || !both) {
				return failing, holding
			}
		}
		if failing != nil || holding != nil {
			if draws++; draws >= leastDraws && fs.meter.Spent()-start > budget.OtherFigure {
				break
			}
		}
	}
	return failing, holding
}

// proved returns the outcome for a goal that holds under the pivots and further conditions. That is only worth saying
// if they leave a real figure.
func (s *statement) proved(fs *sampler, free []*circuit.Unknown, further []*geometry.Expr) outcome {
	conditions := s.conditions(fs.pivots, further)
	met, _ := s.meaning(conditions)
	witness := fs.first(met)
	if witness == nil {
		return undecided(proof.NoFigure)
	}
	return outcome{figures: fs, Proof: proof.Proof{
		Verdict: dsl.True, Conditions: conditions, Free: free, Example: witness,
	}}
}

// judge returns the outcome for a goal that fails on some component. If the probe saw it hold on another, that is
// confirmed by an exact argument.
func (s *statement) judge(fs *sampler, free []*circuit.Unknown, mixed bool, confirm func() bool) outcome {
	o := verdict(dsl.False)
	mixed = mixed && !s.Goal().Ordered()
	o.Counterexample, o.Example = fs.kinds(mixed)
	switch o.Free = free; {
	case o.Counterexample == nil && o.Example == nil:
		return undecided(proof.NoFigure)
	case o.Counterexample == nil && fs.exhausted:
		return s.proved(fs, free, nil) // all the real figures there are have been seen
	case o.Counterexample == nil:
		return undecided(proof.ComplexSolutions)
	case o.Example == nil || !mixed:
		o.Example = nil // the goal held by chance
	case !confirm():
		return undecided(proof.Misled)
	default:
		o.Verdict, o.Conditions = dsl.PartlyTrue, s.conditions(fs.pivots, nil)
	}
	return o
}
