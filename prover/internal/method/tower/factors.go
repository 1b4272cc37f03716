package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
)

// Surplus is an equation that is assumed of a construction, and that none of its steps solves.
type Surplus struct {
	// Sampler has the steps.
	Sampler  *sample.Sampler
	Equation geometry.Fact
	// Example meets all hypotheses and the conclusion, with every point before Moving in general position. So its family
	// leads all those in which they are not.
	Example *sample.Figure
	Moving  *circuit.Unknown
	// Guards are not zero in a proper figure, nor in the example.
	Guards []node
}

// ByFactors proves a conclusion, which must be one equation, on all proper families of a construction with a surplus
// equation; or it returns nil.
//
// The equation is never solved. It is evaluated on the general figure of the construction, in the frame that suits that, and
// each factor of its value is traced to the conclusion or to a guard. This gives an identity: a product of those is the
// equation times a quotient that stays finite. A real figure is a limit of general ones whose parameters converge, so
// where the equation holds the product is zero.
func ByFactors(task method.Task, surplus Surplus) *proof.Proof {
	sampler := *surplus.Sampler
	sampler.Goal, sampler.Symmetry = circuit.All(task.Problem.Goal(), surplus.Equation.Formula), task.Problem.Symmetry()
	c := &converse{solver: &solver{&sampler, task.Record}, Surplus: surplus, stated: recognize.StatedIn(task.Problem)}
	c.goal, c.early = recognize.Number(sampler.Circuit, task.Problem.Goal().Node), sampler.Earlier(surplus.Moving)
	for _, n := range surplus.Guards {
		c.guards = append(c.guards, recognize.Number(sampler.Circuit, n))
	}
	keeps := surplus.Example.Keeps(sampler.Circuit)
	proved := c.factorAll(c.relevant())
	if proved == nil && len(c.relevant().rules) < len(c.Rules) {
		proved = c.factorAll(c.whole()) // a guard may speak of the other points
	}
	if proved == nil {
		return nil
	}
	family := proved.family(dsl.True)
	if task.Record {
		family.Construction.Surplus = &surplus.Equation
	}
	numbers := c.unstated(family.Pivots)
	if slices.ContainsFunc(numbers, func(n node) bool { return !keeps(n) }) {
		return nil
	}
	free := c.Free()
	if free[c.Moving]--; free[c.Moving] == 0 {
		delete(free, c.Moving)
	}
	return &proof.Proof{
		Method: proof.Tower, Verdict: dsl.True, Families: []proof.Family{family}, Conditions: c.inWords(numbers, keeps),
		Example: c.Example, Free: free,
	}
}

// converse is the work on a construction with a surplus equation.
type converse struct {
	*solver
	Surplus
	stated recognize.Stated
	// goal and guards are numbers: a vector stands for its squared length.
	goal   node
	guards []node
	// early are the unknowns that depend on no choice but those before the moving point.
	early []*circuit.Unknown
}

// factorAll walks every branch in each suitable frame in turn. It returns the first walk to end if that succeeds, or nil.
func (c *converse) factorAll(pt part) (proved *attempt) {
	var rivals []work.Rival
	for _, f := range c.Frames(pt.rules) {
		pivot, ok := c.properFrame(f)
		if !ok {
			continue
		}
		rivals = append(rivals, work.Rival{Share: budget.FrameTurn, Run: func() bool {
			w := &factoring{attempt: c.newAttempt(pt, f, nil), of: c, modular: sample.NewModular(c.Meter, sample.NewRandom())}
			w.w = step.NewWalker[tower.Element](c.Meter, c.Circuit, w, w, pt.rules, f)
			w.need(proof.ProperFrame, nil, pivot)
			if w.w.Walk(); !w.failed && !w.incomplete && w.proved > 0 && w.losesNoFamily() {
				proved = w.attempt
			}
			return true
		}})
	}
	work.Interleave(c.Meter, rivals...)
	return proved
}

// properFrame returns the number that is not zero in the figures which a frame has, and whether it may be asked for.
func (c *converse) properFrame(f frame.Frame) (pivot node, ok bool) {
	side := func(i int) node { return c.Sub(f.Points[i].Node, f.Points[0].Node) }
	switch f.Kind {
	case frame.Unit:
		pivot = c.Norm(side(1))
	case frame.Circumscribed, frame.Inscribed:
		pivot = c.Cross(side(1), side(2))
	default:
		return c.Int(1), f.Kind != frame.Trisected
	}
	return pivot, c.harmless(pivot)
}

// harmless reports whether a number is written so that it is zero only in degenerate figures or in special positions.
func (c *converse) harmless(n node) bool {
	guarded := geometry.Factors(c.Guards...)
	return !slices.ContainsFunc(geometry.Factors(n), func(factor node) bool {
		guards := func(g node) bool { return g == factor || factor.IsNorm() && g.Unsigned() == factor.A.Unsigned() }
		late := func(i int) bool { return !slices.Contains(c.early, c.Unknowns[i]) }
		return slices.ContainsFunc(factor.Unknowns(), late) && !c.stated.Has(factor) && !slices.ContainsFunc(guarded, guards)
	})
}

// factoring is a walk that closes each branch by the factors of the surplus equation.
type factoring struct {
	*attempt
	of      *converse
	modular sample.Modular
}

// Admit also keeps the parameter of a point finite: a chord misses the point that it starts from.
func (w *factoring) Admit(r *step.Rule) bool {
	if r.Freedom() == 1 && !w.w.Frame.Gives(r.Unknown) && r.Unknown.IsPoint() {
		switch last := w.w.Last; {
		case r.Curve != nil:
			w.incomplete = true
		case last.Way == step.OnChord:
			w.incomplete = w.incomplete || !sample.Vanishes(w.Tower, w.w.Sum(last.Base, w.w.Vector(w.Circuit.Neg(r.Anchor))))
			w.need(proof.Guard, r, w.Circuit.Norm(w.Circuit.Sub(r.Unknown.Node, r.Anchor)))
		}
	}
	return !w.incomplete && w.attempt.Admit(r)
}

// Leaf ends the walk at the first branch that it cannot close.
func (w *factoring) Leaf() bool {
	end := proof.End{Kind: proof.Proved}
	if !w.IsZero(w.w.Number(w.of.goal)) {
		end = proof.End{Kind: proof.Divided, Quotient: w.divide()}
		w.failed = end.Quotient == nil
	}
	w.tree.end(end)
	if w.proved++; w.proved > maxBranches {
		work.Abort(errBranches)
	}
	return !w.failed
}

// losesNoFamily reports whether the pivots exclude only degenerate figures and special positions. The zeros of a pivot are
// as many as those of the surplus equation, so they could well hold a leading family.
func (w *factoring) losesNoFamily() bool {
	return !slices.ContainsFunc(w.pivots, func(p proof.Pivot) bool { return !w.of.harmless(p.Node) })
}
