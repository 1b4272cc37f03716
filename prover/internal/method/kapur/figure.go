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
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

const (
	// A search draws up to maxDraws sets of parameters, but starts no draw once it has spent searchBudget.
	maxDraws     = 400
	searchBudget = 50_000_000
	// Once there is a real figure, less work is spent on finding one of another kind.
	kindBudget = 4_000_000
	leastDraws = 8
	// The first draws are plain: their parameters have two decimals and one range.
	plainDraws = 48
)

type fraction struct{ num, den poly.Poly }

// sample is a route with rational parameters: finitely many figures.
type sample struct {
	ring *poly.Ring
	// The figures are the solutions of the equations at which none of cuts and of avoid is zero. The cuts suffice to
	// make them finitely many.
	equations, cuts, avoid []poly.Poly
	value                  func(node) translate.Vector[fraction]
}

// figure is a real solution of a sample. Everything about it is decided exactly.
type figure struct {
	*sample
	point *solve.Point
}

func (f figure) sign(p poly.Poly) int {
	if p.IsConstant() {
		return p.Constant().Sign()
	}
	return f.point.Sign(p)
}

func (f figure) meets(atom formula) bool {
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

func (f figure) rounded(unknowns []*circuit.Unknown) finding.Figure {
	round := func(x fraction) float64 {
		if x.num.IsConstant() && x.den.IsConstant() {
			value, _ := new(big.Rat).SetFrac(x.num.Constant(), x.den.Constant()).Float64()
			return value
		}
		return f.point.Quotient(x.num, x.den).Float64()
	}
	placed := make(finding.Figure, len(unknowns))
	for i, u := range unknowns {
		v := f.value(u.Node)
		placed[i] = translate.Vector[float64]{X: round(v.X), Y: round(v.Y)}
	}
	return placed
}

// figures draws real figures that meet the hypotheses of a statement and some guards.
type figures struct {
	*statement
	guards []node
	// draw returns a sample for the chosen parameters, or nil.
	draw func(choose func() field.Rat) *sample
	// rigid tells that there are no parameters, so that one draw shows all figures.
	rigid bool
	// exhausted is set once such a draw has been made, and its solutions were indeed finitely many.
	exhausted bool
	// special has the draws begin with small whole numbers, which tend to make figures degenerate.
	special bool
}

// chooser returns the source of parameters for a draw. The spread varies, as some figures need a short range and
// others a long one.
func (fs *figures) chooser(draw int) func() field.Rat {
	return func() field.Rat {
		if fs.special && draw%2 == 0 {
			return field.Int(fs.random.Int64N(5) - 2)
		}
		n, d := 1+fs.random.Int64N([...]int64{150, 100, 150, 400, 50, 150, 2000, 100}[draw%8]), int64(100)
		if draw%8 != 1 && fs.random.IntN(3) == 0 {
			n = -n
		}
		if draw >= plainDraws {
			switch shift := fs.random.IntN(2 + draw/16); fs.random.IntN(6) {
			case 0:
				n <<= shift
			case 1:
				d <<= shift
			case 2:
				n, d = n+d<<shift, d<<shift // near the unit
			}
		}
		return field.Rationals{}.FromRat(big.NewRat(n, d))
	}
}

// test returns the test that a solution meets the hypotheses, the guards and a further formula.
func (fs *figures) test(also formula) func(figure) bool {
	required := make([]formula, 0, len(fs.guards)+len(fs.Hypotheses)+1)
	// Inequalities turn down most solutions and equations none, and a zero is dearest to confirm.
	for _, relation := range []circuit.Relation{circuit.NonNegative, circuit.Positive, circuit.NonZero, circuit.Zero} {
		for _, h := range fs.Hypotheses {
			if h.Relation == relation {
				required = append(required, h.Formula)
			}
		}
	}
	for _, g := range fs.guards {
		required = append(required, circuit.Atom(circuit.NonZero, g))
	}
	whole := circuit.All(append(required, also)...)
	return func(f figure) bool {
		return !slices.ContainsFunc(f.avoid, func(p poly.Poly) bool { return f.sign(p) == 0 }) && whole.Holds(f.meets)
	}
}

// draws yields the real solutions of one draw after the other.
func (fs *figures) draws(yield func([]figure) bool) {
	start := fs.meter.Spent()
	for draw := 0; draw < maxDraws && fs.meter.Spent()-start < searchBudget && (draw == 0 || !fs.rigid); draw++ {
		if !yield(fs.solve(fs.chooser(draw))) {
			return
		}
	}
}

// solve returns the real solutions of one draw. Where special parameters leave more freedom, it uses that up.
func (fs *figures) solve(choose func() field.Rat) []figure {
	s := fs.draw(choose)
	for fs.exhausted = fs.rigid && s != nil; s != nil; fs.exhausted = false {
		solutions, err := solve.System(s.ring, s.equations, s.cuts...)
		if infinite := new(solve.InfiniteError); errors.As(err, &infinite) {
			s.fix(infinite.Free[0], choose())
			continue
		} else if err != nil {
			work.Abort(err)
		}
		found := make([]figure, len(solutions.Real))
		for i, point := range solutions.Real {
			found[i] = figure{s, point}
		}
		return found
	}
	return nil
}

func (s *sample) fix(variable int, value field.Rat) {
	r := value.Big()
	s.equations = append(s.equations, s.ring.Sub(s.ring.Scale(s.ring.Var(variable), r.Denom()), s.ring.Const(r.Num())))
}

// first returns a figure that also meets the formula, or nil.
func (fs *figures) first(also formula) finding.Figure {
	valid := fs.test(also)
	for found := range fs.draws {
		if i := slices.IndexFunc(found, valid); i >= 0 {
			return fs.show(found[i])
		}
	}
	return nil
}

// kinds looks for a figure in which the goal fails, and waits for one in which it holds if both are wanted.
func (fs *figures) kinds(both bool) (failing, holding finding.Figure) {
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
			if draws++; draws >= leastDraws && fs.meter.Spent()-start > kindBudget {
				break
			}
		}
	}
	return failing, holding
}

// proved returns the outcome for a goal that holds under the guards and further conditions. That is only worth saying
// if they leave a real figure.
func (s *statement) proved(fs *figures, free []*circuit.Unknown, further []*geometry.Expr) outcome {
	conditions := s.conditions(fs.guards, further)
	met, _ := s.meaning(conditions)
	witness := fs.first(met)
	if witness == nil {
		return verdict(dsl.Unknown, noFigure)
	}
	return outcome{figures: fs, Finding: finding.Finding{
		Verdict: dsl.True, Conditions: conditions, Free: free, Example: witness,
	}}
}

// judge returns the outcome for a goal that fails on some component. If the probe saw it hold on another, that is
// confirmed by an exact argument.
func (s *statement) judge(fs *figures, free []*circuit.Unknown, mixed bool, confirm func() bool) outcome {
	o := verdict(dsl.False, "")
	mixed = mixed && !s.Goal().Ordered()
	o.Counterexample, o.Example = fs.kinds(mixed)
	switch o.Free = free; {
	case o.Counterexample == nil && o.Example == nil:
		return verdict(dsl.Unknown, noFigure)
	case o.Counterexample == nil && fs.exhausted:
		return s.proved(fs, free, nil) // all the real figures there are have been seen
	case o.Counterexample == nil:
		return verdict(dsl.Unknown, notReal)
	case o.Example == nil || !mixed:
		o.Example = nil // the goal held by chance
	case !confirm():
		return verdict(dsl.Unknown, misled)
	default:
		o.Verdict, o.Conditions = dsl.PartlyTrue, s.conditions(fs.guards, nil)
	}
	return o
}
