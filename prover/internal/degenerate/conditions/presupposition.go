package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// Disclosure turns the tacit presuppositions of a theorem into conditions of its proof.
//
// The proof has used them as hypotheses. One is left unsaid only if it follows from the conditions, from what the user
// stated, and from the presuppositions before it; never from a later one, so that two cannot vouch for each other.
type Disclosure struct {
	proof *proof.Proof
	items []*presupposed
	// Cramped tells that no figure was found in which the printed inequalities hold with room to spare. They may then be
	// equations in disguise, which leave no proper figure.
	Cramped bool
}

// presupposed is a presupposition with the statements that are to be printed for it. These are enough at every moment,
// so the work on them may be stopped.
type presupposed struct {
	geometry.Presupposition
	statements []*geometry.Expr
	// plain and exact are its two wordings, with their meanings.
	plain, exact []*condition
	// degenerate tells that it only leaves out degenerate figures, in which the conclusion has no meaning.
	degenerate bool
}

// Disclose begins with every tacit presupposition of a proof as a condition. It returns nil if there is none.
func Disclose(p *proof.Proof) *Disclosure {
	d := &Disclosure{proof: p}
	for _, tacit := range p.Problem.Presuppositions() {
		d.items = append(d.items, &presupposed{Presupposition: tacit, statements: tacit.Exact()})
	}
	if d.items == nil {
		return nil
	}
	return d
}

// Write adds what remains to the proof, and returns the first presupposition that becomes a condition, if any.
func (d *Disclosure) Write() (first *geometry.Presupposition) {
	p := d.proof
	p.Conditions = slices.Clone(p.Conditions)
	for _, item := range d.items {
		if item.degenerate {
			p.Defined = append(p.Defined, item.statements...)
			continue
		}
		if first == nil && len(item.statements) > 0 {
			first = &item.Presupposition
		}
		p.Conditions = append(p.Conditions, item.statements...)
	}
	p.Conditions = recognize.Distinct(p.Problem, p.Conditions)
	p.Defined = recognize.Distinct(p.Problem, p.Defined, p.Conditions...)
	return first
}

// Reduce leaves out the presuppositions that follow, and gives the others their plainest words.
func (d *Disclosure) Reduce() {
	l := d.list()
	if l == nil {
		return
	}
	a := &budget.Allowance{Left: budget.Presuppositions, Each: budget.Presupposition}
	if d.proof.Strict || l.real {
		a = &budget.Allowance{Left: budget.StrictPresuppositions, Each: budget.StrictPresupposition}
	}
	// The list has a translation of its own, which begins with the same presuppositions.
	all, twins := l.Hypotheses, l.Presuppositions()
	for i, item := range d.items {
		l.admit(all, item.Fact)
		item.degenerate = !item.Alternative && l.onlyDegenerate(twins[i].Sufficient())
		l.lenient = item.degenerate
		if sufficient := twins[i].Sufficient(); l.vouches(item, sufficient) || l.proves(sufficient, a) {
			item.statements = nil
			continue
		}
		wording := item.exact
		item.statements = nil
		if d.admits(l, item) {
			wording = item.plain
		}
		for _, c := range wording {
			item.statements = append(item.statements, c.expr)
		}
		for _, c := range wording {
			c.defining = item.degenerate
		}
		l.members = append(l.members, wording...)
	}
	l.admit(all, 0)
	d.dropRepeated(l)
	l.admit(all, len(all))
	l.lenient = false
	d.leaveBoundary(l)
}

// onlyDegenerate reports whether a formula says no more than that points are in general position, which no goal asks about.
func (l *list) onlyDegenerate(f formula) bool {
	geometric := func(i int) bool { return l.Unknowns[i].IsPoint() || l.Unknowns[i].Role == circuit.Length }
	return f.Relation == circuit.NonZero && slices.ContainsFunc(f.Node.Unknowns(), geometric) && !l.Goal().Uses(circuit.NonZero)
}

// leaveBoundary replaces an example in which a printed radicand is zero. A certificate needs one that meets each condition
// with room to spare.
func (d *Disclosure) leaveBoundary(l *list) {
	p, given := d.proof, l.others(nil)
	onBoundary := false
	for i, f := range given {
		if f.Relation == circuit.NonNegative && p.Verdict == dsl.True {
			given[i].Relation = circuit.Positive
			onBoundary = onBoundary || p.Example == nil || !l.holdsIn(p.Example, given[i])
		}
	}
	if !onBoundary || len(l.Unknowns) > l.ownUnknowns {
		return
	}
	d.Cramped = true
	patient := &budget.Allowance{Left: budget.StrictPresupposition, Each: budget.StrictPresupposition}
	if answer := l.ask(wu.Question{Case: circuit.All(), Given: given, Scope: wu.Whole, General: true}, patient); answer.Figure != nil {
		p.Example, d.Cramped = answer.Figure, false
	}
}

// dropRepeated drops the members that others imply by their form, as "not collinear(A, B, C)" does "A != B". The list
// must have no tacit hypotheses, for these may rest on the very member.
func (d *Disclosure) dropRepeated(l *list) {
	p := d.proof
	for _, c := range slices.Backward(slices.Clone(l.members)) {
		l.lenient = c.defining
		// That something exists is said by its mere mention, in a formula without unknowns that always holds.
		if c.opaque || c.Node != nil && len(c.Node.Unknowns()) == 0 || !l.evident(c.formula, l.others(c)) {
			continue
		}
		l.members = slices.DeleteFunc(l.members, func(other *condition) bool { return other == c })
		same := func(e *geometry.Expr) bool { return e == c.expr }
		for _, item := range d.items {
			item.statements = slices.DeleteFunc(item.statements, same)
		}
		if slices.Contains(p.Conditions, c.expr) {
			p.Conditions = slices.DeleteFunc(slices.Clone(p.Conditions), same)
			p.Dropped = append(p.Dropped, proof.Dropped{Condition: c.expr, Argument: proof.Implied, Meaning: c.formula})
		}
	}
}

// list returns the list of the proof's own conditions, and gives both wordings of each item their meanings in it.
func (d *Disclosure) list() *list {
	p := d.proof
	statements, ends := slices.Clone(p.Conditions), []int{len(p.Conditions)}
	for _, item := range d.items {
		statements = append(statements, item.Plain()...)
		ends = append(ends, len(statements), len(statements)+len(item.statements))
		statements = append(statements, item.statements...)
	}
	l := newList(p.Meter, p.Problem, statements)
	if l == nil {
		return nil
	}
	l.real = p.Method == proof.Reals
	// A member vouches only for what it says, and not for what its own words presuppose.
	hypotheses := slices.Clip(l.Hypotheses)
	for _, c := range l.members {
		if !c.opaque {
			c.formula = l.Formula(c.expr)
		}
	}
	l.Hypotheses = hypotheses
	for i, item := range d.items {
		item.plain, item.exact = l.members[ends[2*i]:ends[2*i+1]], l.members[ends[2*i+1]:ends[2*i+2]]
	}
	l.members = slices.Clone(l.members[:len(p.Conditions)])
	return l
}

// admit keeps of all hypotheses those that the presupposition of one of them may follow from.
func (l *list) admit(all []geometry.Fact, presupposed int) {
	l.meter.Tick(len(all))
	l.Hypotheses, l.space = slices.Clip(all[:presupposed]), nil
	for i := presupposed; i < len(all); i++ {
		if owner := all[i].Owner; !l.Tacit(i) || owner != nil && isDistance(owner) {
			l.Hypotheses = append(l.Hypotheses, all[i])
		}
	}
}

// vouches reports whether a presupposition follows by its form.
func (l *list) vouches(item *presupposed, sufficient formula) bool {
	given := l.others(nil)
	open := func(c *condition) bool { return c.opaque || !l.evident(c.formula, given) }
	// What speaks of constants alone holds in all figures or in none, and the theorem has a figure.
	return sufficient.Node != nil && l.isConstant(sufficient.Node) || l.evident(sufficient, given) ||
		len(item.plain) > 0 && !slices.ContainsFunc(item.plain, open)
}

func (l *list) isConstant(n node) bool {
	return !slices.ContainsFunc(n.Unknowns(), func(i int) bool {
		u := l.Unknowns[i]
		l.meter.Tick(1)
		return u.Role != circuit.Algebraic && (u.Radicand == nil || !l.isConstant(u.Radicand))
	})
}

// evident reports whether inequations and inequalities follow by their form from the hypotheses and some more atoms.
func (l *list) evident(f formula, given []formula) bool {
	given = slices.Clip(given)
	for _, h := range l.Hypotheses {
		given = append(given, h.Formula)
	}
	l.meter.Tick(len(given))
	var known []node
	for _, g := range given {
		known = append(known, factorsOf(g)...)
	}
	return f.Holds(func(atom formula) bool {
		if atom.Relation == circuit.NonNegative {
			return slices.ContainsFunc(given, func(g formula) bool { return g.Node == atom.Node && g.Ordered() })
		}
		nonzero := func(term node) bool { return l.forms.follows(circuit.Atom(circuit.NonZero, term), known) }
		return atom.Relation == circuit.NonZero &&
			(nonzero(atom.Node) || slices.ContainsFunc(nonnegativeTerms(atom.Node.Unsigned()), nonzero))
	})
}

// nonnegativeTerms returns the terms of a sum if none can be negative by its form, as in a perimeter; or nil.
func nonnegativeTerms(n node) []node {
	switch {
	case n.Vector:
		return nil
	case n.Op == circuit.Add:
		if left, right := nonnegativeTerms(n.A), nonnegativeTerms(n.B); left != nil && right != nil {
			return append(left, right...)
		}
	case n.IsNorm(), n.Op == circuit.Constant && n.Value.Sign() >= 0, n.Op == circuit.Variable && n.Unknown.Radicand != nil,
		n.Op == circuit.Mul && (n.A == n.B || nonnegativeTerms(n.A) != nil && nonnegativeTerms(n.B) != nil):
		return []node{n}
	}
	return nil
}

// proves reports whether Wu's method shows that no real figure violates a formula. The nearest hypotheses mostly suffice,
// and are far cheaper than all.
func (l *list) proves(f formula, a *budget.Allowance) bool {
	if f.Relation == circuit.Or && len(f.Parts) == 0 {
		return false
	}
	for _, depth := range []int{1, 2, 0} {
		q := wu.Question{Case: l.Not(f), Given: l.others(nil), Scope: wu.Whole, Depth: depth, Refute: true}
		if l.real && depth == 0 {
			q.Scope = wu.Local
		} else if l.real {
			continue
		}
		if l.ask(q, a).Refuted() {
			return true
		}
	}
	return false
}

// admits reports whether the plain wording of an item can be printed. If it asks for more than is presupposed, it must
// leave the example of the proof; and a figure that it excludes no longer shows a condition necessary.
func (d *Disclosure) admits(l *list, item *presupposed) bool {
	same := func(c, e *condition) bool { return l.Scope.Source(c.expr) == l.Scope.Source(e.expr) }
	meets := func(figure *sample.Figure) bool {
		return figure != nil && !slices.ContainsFunc(item.plain, func(c *condition) bool { return !l.holdsIn(figure, c.formula) })
	}
	if len(item.plain) == 0 || slices.EqualFunc(item.plain, item.exact, same) || !meets(d.proof.Example) {
		return false
	}
	for _, c := range d.proof.Conditions {
		if !item.degenerate && !meets(d.proof.Witnesses[c]) {
			delete(d.proof.Witnesses, c)
		}
	}
	return true
}

// holdsIn reports whether a formula is known to hold in a figure of the theorem.
func (l *list) holdsIn(figure *sample.Figure, f formula) bool {
	for atom := range f.Atoms {
		if slices.ContainsFunc(atom.Node.Unknowns(), func(i int) bool { return i >= l.ownUnknowns }) {
			return false
		}
	}
	exact := figure.Exact()
	return exact != nil && exact.Meets(l.Circuit, f)
}
