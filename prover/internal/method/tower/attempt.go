package tower

import (
	"fmt"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// maxBranches bounds the branches of one proof.
const maxBranches = 1 << 14

// errBranches reports a statement with more than maxBranches branches.
var errBranches = fmt.Errorf("the figure has more branches than the limit of %d", maxBranches)

// attempt is a walk in a tower over Q(u): along every branch, or along that of one real figure, its guide. It ends at the
// first branch on which the conclusion fails.
type attempt struct {
	*tower.Tower
	*solver
	part
	w          *step.Walker[tower.Element]
	guide      *sample.Sighting
	parameters []translate.Variable
	path       path
	tree       tree

	// pivots and curves are what any branch has taken for granted.
	pivots []proof.Pivot
	curves []*step.Rule
	// useful are sums of rational functions that are zero and have ruled out a branch. They were dear to find, and other
	// branches mostly differ from that one in signs alone.
	useful [][]tower.Element
	// proved counts the branches on which the conclusion holds.
	proved             int
	failed, incomplete bool
	// lastEnd is why a branch was last left out.
	lastEnd   proof.End
	lastPivot node
}

// path holds what is true of the branch being walked.
type path struct {
	// positive are the numbers that the frame makes so.
	positive []tower.Element
	// irrational are the steps that took a root outside the tower.
	irrational []*step.Rule
	// choices counts the steps that took one of several roots within it.
	choices int
}

func (s *solver) attempt(pt part, f frame.Frame, guide *sample.Sighting) *attempt {
	a := s.newAttempt(pt, f, guide)
	a.w.Walk()
	return a
}

func (s *solver) newAttempt(pt part, f frame.Frame, guide *sample.Sighting) *attempt {
	parameters := f.Parameters()
	for _, r := range pt.rules {
		if !f.Gives(r.Unknown) {
			parameters += r.Freedom()
		}
	}
	a := &attempt{Tower: tower.New(ratfun.New(poly.NewRing(s.Meter, parameters))), solver: s, part: pt, guide: guide}
	a.Estimate, a.tree = a.estimate, tree{recording: s.record, rules: pt.rules, tower: a.Tower}
	a.w = step.NewWalker[tower.Element](s.Meter, s.Circuit, a, a, pt.rules, f)
	if f.Kind == frame.Trisected {
		// Only in a proper triangle do the equations determine the cotangents.
		corner := f.Points[0].Node
		a.need(proof.ProperFrame, nil, s.Cross(s.Sub(f.Points[1].Node, corner), s.Sub(f.Points[2].Node, corner)))
	} else if f.Kind != frame.Inscribed {
		a.tree.start()
	}
	return a
}

// family returns the attempt as a part of a proof.
func (a *attempt) family(verdict dsl.Verdict) proof.Family {
	f := proof.Family{Verdict: verdict, Frame: a.w.Frame, Pivots: a.allPivots()}
	if a.record {
		f.Construction = &proof.Construction{
			Sampler: a.Sampler, Rules: a.rules, Field: a.Base(), Parameters: a.parameters, Guide: a.guide, Starts: a.tree.starts,
		}
	}
	return f
}

func (a *attempt) Parameter(u *circuit.Unknown, axis int) tower.Element {
	v := translate.Variable{Unknown: u, Axis: axis}
	i := slices.Index(a.parameters, v)
	if i < 0 {
		i, a.parameters = len(a.parameters), append(a.parameters, v)
	}
	return tower.Lift(a.Base().FromPoly(a.Base().Ring().Var(i)))
}

// estimate evaluates a rational function at the guide.
func (a *attempt) estimate(x ratfun.Element) float64 {
	at := make([]doubledouble.Number, a.Base().Ring().Variables())
	for i, v := range a.parameters {
		at[i] = a.guide.Rough(v.Unknown, v.Axis)
	}
	value, defined := ratfun.Evaluate(doubledouble.Field{}, a.Base(), x, at)
	if !defined {
		return math.NaN()
	}
	return value.Float()
}

func (a *attempt) Roots(r *step.Rule, polynomial []tower.Element, next func(tower.Element) bool) bool {
	if a.record {
		defer func(outer func() func()) { a.Checkpoint = outer }(a.Checkpoint)
		a.Checkpoint = func() func() { return a.tree.checkpoint(r) }
	}
	visit := func(root tower.Element) bool {
		if r == nil {
			a.tree.start()
		}
		return next(root)
	}
	switch {
	case r != nil && r.Unknown.Role == circuit.Algebraic:
		near := a.RootNear
		if a.Height() == 0 {
			near = a.SimpleRootNear
		}
		return near(polynomial, doubledouble.Field{}.TwiceCosine(r.Unknown.Order).Float(), visit)
	case a.guide != nil:
		return a.RootNear(polynomial, a.guide.Root(r), visit)
	case r == nil && len(a.rules) > 0 && a.rules[0].Unknown.Role == circuit.Algebraic:
		// The number of the constant angles is told from its conjugates by its value, so the frame's √3 needs one too.
		return a.RootNear(polynomial, 1, visit) && a.RootNear(polynomial, -1, visit)
	}
	before, height := a.path, a.Height()
	defer func() { a.path = before }()
	return a.Tower.Roots(polynomial, func(root tower.Element) bool {
		a.path = before
		if a.Height() > height && r != nil {
			a.path.irrational = append(slices.Clip(before.irrational), r)
		}
		if len(polynomial) > 3 || len(polynomial) == 3 && a.Height() == height {
			a.path.choices++
		}
		return visit(root)
	})
}

func (a *attempt) Positive(numbers []tower.Element, next func() bool) bool {
	a.path.positive = numbers
	if a.guide != nil && slices.ContainsFunc(numbers, func(n tower.Element) bool { return a.Value(n) <= 0 }) {
		return true
	}
	a.tree.start()
	return next()
}

func (a *attempt) Pivot(r *step.Rule, n node) {
	a.need(proof.Divisor, r, n)
	a.lastPivot = n
}

func (a *attempt) Curve(r *step.Rule) {
	if !slices.Contains(a.curves, r) {
		a.curves = append(a.curves, r)
	}
}

func (a *attempt) Blocked(r *step.Rule, why step.Obstacle) {
	// Where an assumed equation does not determine its unknown, there may be a family that is freer still.
	a.incomplete = a.incomplete || why == step.Unsupported || sample.Assigned(r) && a.Probe.SawFigure()
	a.tree.backTo(r)
	a.leaveOut(proof.End{Kind: proof.Blocked, Rule: r, Pivot: a.lastPivot})
}

func (a *attempt) leaveOut(end proof.End) {
	// The negative root for a length is always left out, and is not why a construction fails.
	if a.lastEnd.Rule == nil || end.Rule == nil || end.Rule.Unknown.Role != circuit.Length {
		a.lastEnd = end
	}
	a.tree.end(end)
}

func (a *attempt) Admit(r *step.Rule) bool {
	if a.w.Frame.Gives(r.Unknown) {
		a.tree.add(r, step.Solution[tower.Element]{Value: a.w.Vector(r.Unknown.Node)})
	} else {
		a.tree.add(r, a.w.Last)
	}
	if a.guide != nil {
		return true
	}
	ordered := false
	for _, f := range r.Filters {
		if a.uses(f) && !f.Holds(a.possible) {
			a.leaveOut(proof.End{Kind: proof.Filtered, Rule: r, Filter: f})
			return false
		}
		ordered = ordered || a.uses(f) && isSign(f)
	}
	if !ordered || a.path.choices == 0 {
		return true
	}
	signs := a.unreal(r, a.usefulAt(r))
	if signs != nil {
		a.leaveOut(proof.End{Kind: proof.Unreal, Rule: r, Signs: signs})
	}
	return signs == nil
}

func (a *attempt) vanishes(atom circuit.Formula) bool {
	return sample.Vanishes(a.Tower, a.w.Vector(atom.Node))
}

// possible reports whether an atom holds anywhere on the branch, as far as algebra alone can tell.
func (a *attempt) possible(atom circuit.Formula) bool {
	return !atom.ExcludesZero() || !a.vanishes(atom)
}

func (a *attempt) Leaf() bool {
	if a.Goal.Holds(a.vanishes) {
		a.tree.end(proof.End{Kind: proof.Proved})
		a.proved++
		if a.proved > maxBranches {
			work.Abort(errBranches)
		}
		return true
	}
	a.failed = true
	if a.guide == nil && len(a.rules) > 0 {
		last := a.rules[len(a.rules)-1]
		signs := a.unrealLeaf(last)
		a.leaveOut(proof.End{Kind: proof.Unreal, Rule: last, Signs: signs})
		a.failed = signs == nil
	}
	return !a.failed
}
