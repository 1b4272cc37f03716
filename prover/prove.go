// Package prover decides theorems of plane geometry exactly.
//
// [Prove] translates a theorem into facts about unknown points. Where they can be solved point by point, the tower does
// so, with square and other roots over the field of the free parameters, and evaluates the conclusion on every branch.
// Otherwise the figures are split into families, and Kapur's test decides the conclusion on each that is not degenerate:
// it shows that the equations and the negated conclusion have no common solution. Floating point only ever chooses the
// route: every verdict but unknown rests on exact arithmetic.
//
// Each method yields a proof as data, from which the result and its explanation are written.
package prover

import (
	"cmp"
	"context"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/equality"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/translate"
)

// methods lists the methods in the order in which they are tried. The first that reaches a verdict has the last word.
func methods() []method.Method { return []method.Method{tower.Method{}, kapur.Method{}} }

// Prove decides a theorem. If ctx ends first, the verdict is unknown and the reason is its cause.
func Prove(ctx context.Context, theorem *dsl.Theorem, options Options) Result {
	d, err := decideAll(ctx, theorem, options)
	if err != nil {
		return invalid(err)
	}
	// A verdict stands even if ctx ends while its conditions are improved.
	_ = d.proof.Resume(ctx, func(*work.Meter) {
		if options.Conditions == Quick {
			d.improve(budget.Quick)
		} else {
			d.improve(budget.Minimal)
		}
	})
	d.disclose(ctx)
	d.synthesize(ctx, options)
	result := d.result()
	result.Notes = slices.Clone(theorem.Notes)
	result.noteReadings(ctx, theorem, options)
	result.noteDrawing(ctx, theorem, d.proof)
	result.addNearMisses(ctx, theorem, options, slices.Concat(result.Counterexample, figureOf(d.proof, d.proof.Example)))
	result.explain(ctx, d.proof, options)
	if options.Record {
		result.proof = d.proof
	}
	return result
}

// Questions visits the systems that Kapur's test comes to for a theorem, for the packages that have another program
// decide them. What they hold may change between versions.
func Questions(ctx context.Context, theorem *dsl.Theorem, strict bool, visit func(proof.Question)) error {
	problem, err := problemOf(theorem)
	if err != nil {
		return err
	}
	if problem.Goal().Ordered() {
		return &geometry.Error{Pos: theorem.Pos, Cause: "Kapur's test cannot decide an inequality"}
	}
	return work.Run(ctx, func(m *work.Meter) {
		for q := range family.Questions(m, problem, strict) {
			visit(q)
		}
	})
}

func problemOf(theorem *dsl.Theorem) (*translate.Problem, error) {
	problem, err := translate.Translate(theorem)
	if err == nil && len(problem.Goals) == 0 {
		return nil, &geometry.Error{Pos: theorem.Pos, Cause: "there is nothing to prove; " + goalAdvice(theorem)}
	}
	return problem, err
}

// goalAdvice tells what to do with a theorem that has no goal.
func goalAdvice(theorem *dsl.Theorem) string {
	switch {
	case theorem.Has(dsl.Find):
		return `a find line states no value; give the one that "geoprove prove" finds, as in --goal 'AB = 5'`
	case theorem.Locus != nil:
		return `the file asks for a locus, which "geoprove discover" finds; or give a statement with --goal`
	case theorem.Imported:
		return `give a statement with --goal, as in --goal 'collinear(A, B, C)', or let "geoprove discover" list the facts of the figure`
	}
	return "add a prove or a find line, or give --goal"
}

// decision is the work on one theorem.
type decision struct {
	method.Task
	// methods are those that may be used.
	methods []method.Method
	strict  bool
	proof   *proof.Proof
	// found has the values that the theorem asks for. If one is not fixed, other is a figure beside the counterexample.
	found []Found
	other Figure
	// oneValue proves that the quantity which the conclusion equates with a constant is the same in all proper figures.
	oneValue func() bool
}

func (d *decision) result() Result {
	r := resultOf(d.proof)
	if r.Found = d.found; d.other != nil && r.Verdict == dsl.False {
		r.Example = d.other
	}
	return r
}

// decide finds the verdict, with the conditions that its method gives. The error says why there is nothing to decide.
func decide(ctx context.Context, theorem *dsl.Theorem, options Options) (*decision, error) {
	problem, err := problemOf(theorem)
	if err != nil {
		return nil, err
	}
	d := &decision{methods: methodsFor(options.Method), strict: options.Strict}
	d.Task = method.Task{Problem: problem, Record: options.Record || options.Explain || options.Synthetic, Guess: &proof.Guess{}}
	d.oneValue = func() bool { return !options.finding && hasOneValue(ctx, theorem, options.Method) }
	err = work.Run(ctx, func(m *work.Meter) {
		d.Meter = m
		if !m.Within(cmp.Or(options.Budget, work.Unlimited), d.run) {
			work.Abort(work.ErrBudget)
		}
	})
	if err != nil {
		d.proof = proof.Undecided(proof.Because(proof.Stopped, err.Error()))
	}
	d.proof.Problem, d.proof.Meter, d.proof.Strict = problem, d.Meter, d.strict
	if d.proof.Verdict == dsl.Unknown {
		d.proof.Reason.Guess = *d.Guess
	}
	return d, nil
}

// methodsFor returns the method of a name, or all if there is none.
func methodsFor(name Method) []method.Method {
	all := methods()
	if i := slices.IndexFunc(all, func(m method.Method) bool { return Method(m.Name()) == name }); i >= 0 {
		return all[i : i+1]
	}
	return all
}

// planned returns the first verdict of a method, or else the last reason. What the first cannot settle of a declarative
// statement is rarely within reach of another.
func (d *decision) planned() (p *proof.Proof) {
	for _, m := range d.methods {
		p = m.Decide(d.Task)
		p.Method = m.Name()
		if p.Verdict != dsl.Unknown || p.Reason.Cause == proof.UnrealFamily || d.Problem.Declarative() {
			break
		}
	}
	return p
}

// plannedOrBySigns lets a plan for a declarative statement take turns with the argument from signs, as it may have to solve
// an equation of high degree whose real solutions are few.
func (d *decision) plannedOrBySigns() {
	ended := false
	planned := func() bool {
		defer func() { ended = true }()
		d.proof = d.planned()
		return true
	}
	if !d.Problem.Declarative() {
		planned()
		return
	}
	bySigns := family.OnAllRealFigures(d.Task, budget.PlanTurn/4, &d.proof)
	// A plan that ends at a limit, such as that on branches, has met a figure that is too large for signs too.
	hopeless := bySigns.Hopeless
	bySigns.Hopeless = func() bool { return ended || hopeless() }
	work.Interleave(d.Meter, work.Rival{Share: budget.PlanTurn, Run: planned}, bySigns)
}

// run finds the verdict. An inequality is a matter of signs alone.
func (d *decision) run() {
	if d.Problem.Goal().Ordered() {
		d.proof = family.Reals{Strict: d.strict}.Decide(d.Task)
	} else {
		d.byEquations()
	}
	d.proof.Conditions = recognize.Unstated(d.Problem, d.proof.Conditions)
	d.proof.Needed = slices.Clone(d.proof.Conditions)
	if d.strict && !d.Problem.Goal().Ordered() {
		d.strictly()
	}
}

// byEquations lets the methods decide the families of a plan, which are all there are for a construction and suffice for
// many a declarative statement. Where they do not, the figures are split.
func (d *decision) byEquations() {
	if !family.Prejudged(d.Problem) {
		d.plannedOrBySigns()
	}
	last := d.methods[len(d.methods)-1].Name()
	switch {
	case d.proof != nil && d.proof.Method == proof.Reals:
	case d.proof != nil && d.strict && d.proof.Counterexample != nil:
	case d.proof != nil && d.proof.Verdict == dsl.False && d.wrongEverywhere():
	case d.proof == nil || !family.Settled(d.Problem, d.proof):
		d.split(last)
	case family.Doubtful(d.Problem, d.proof):
		d.Meter.Within(budget.SecondOpinion, func() {
			p := family.Decide(d.Task, last)
			if p.Verdict != d.proof.Verdict && (p.Verdict == dsl.True || p.Verdict == dsl.PartlyTrue) {
				d.proof = p
			}
		})
	}
}

// wrongEverywhere reports whether an equation that fails in one proper figure is shown to fail in all. That is worth trying where
// its constant angle makes the families of a declarative statement dear to split.
func (d *decision) wrongEverywhere() bool {
	constant := func(u *circuit.Unknown) bool { return u.Role == circuit.Algebraic }
	return !family.Settled(d.Problem, d.proof) && slices.ContainsFunc(d.Problem.Unknowns, constant) && d.oneValue()
}

// split decides the statement on all its families. A counterexample from the plan is kept if that takes too long.
func (d *decision) split(by proof.Method) {
	inFamilies := work.Rival{Share: budget.FactorsTurn, Run: func() bool {
		d.proof = family.Decide(d.Task, by)
		return d.proof.Verdict != dsl.Unknown
	}}
	byFactors := work.Rival{Share: 4 * budget.FactorsTurn, Run: func() bool {
		p := family.ByFactors(d.Task)
		d.proof = cmp.Or(p, d.proof)
		return p != nil
	}}
	byFactors.Hopeless = func() bool { return d.Guess.Failing || d.methods[0].Name() != proof.Tower }
	decide := func() { work.Interleave(d.Meter, byFactors, inFamilies) }
	if planned := d.proof; planned == nil || planned.Verdict != dsl.False {
		decide()
	} else if !d.Meter.Within(budget.OtherFamilies, decide) {
		d.proof, *d.Guess = proof.Undecided(proof.Because(proof.OpenFamilies)), proof.Guess{}
		d.proof.Counterexample = planned.Counterexample
	}
}

// improve gives a verdict its final conditions and choice.
func (d *decision) improve(effort budget.Effort) {
	conditions.Minimize(d.Task, d.proof, effort)
	d.choose(effort)
	family.NameSetAside(d.Task, d.proof)
	equality.Find(d.Meter, d.proof, effort.Equality)
}
