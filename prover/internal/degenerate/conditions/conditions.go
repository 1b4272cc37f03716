// Package conditions makes the nondegeneracy conditions of a proof as few, as weak and as plain as it can.
//
// It works on a list of conditions, whose invariant is that they and the hypotheses imply the conclusion. A condition
// leaves the list by one of three exact arguments: the others imply it by their form alone; no real figure violates it
// and meets the others; or the conclusion holds in every figure that does. Wu's method answers the last two. The same
// arguments let plainer or weaker statements take the place of a condition. A real figure that violates one condition
// alone, and the conclusion too, is a witness that the condition is necessary.
//
// [Discharge] uses the same arguments in the same order, so that a theorem which assumes the conditions that were
// reported is proved as it is written.
package conditions

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// condition is a statement on the list, with its meaning.
type condition struct {
	expr *geometry.Expr
	formula
	// opaque statements construct something that the theorem does not. No argument touches or uses them.
	opaque bool
	// defining statements say where the conclusion has a meaning. They are no conditions, so none may rest on them.
	defining bool
	// witness, once one is found, shows that the condition is necessary.
	witness *sample.Figure
}

// list is the conditions of one proof, in the order in which they are reported.
type list struct {
	*translate.Problem
	meter   *work.Meter
	members []*condition
	dropped []proof.Dropped
	// ownUnknowns counts the unknowns of the theorem itself; those that conditions bring come after them.
	ownUnknowns int
	forms       *affine
	space       *wu.Space
	// example is the proper figure of the proof, which the list must go on admitting.
	example *sample.Figure
	// record asks for the refutation behind each dropped condition.
	record bool
	// real tells that the proof is an argument from signs, as those for its cases must then be.
	real bool
	// lenient lets defining members be given, while the question is about another of their kind.
	lenient bool
}

// newList translates a theorem again with its conditions, so that they mean what they would mean in assume lines. It
// returns nil if one has no meaning.
func newList(m *work.Meter, p *translate.Problem, conditions []*geometry.Expr) *list {
	extended, err := translate.Translate(p.Theorem.With(dsl.Prove, conditions...))
	if err != nil {
		return nil
	}
	items := len(p.Theorem.Items)
	l, own := &list{Problem: extended, meter: m, ownUnknowns: len(p.Unknowns)}, extended.Before(items)
	hypotheses, foreign := slices.Clip(l.Hypotheses[:own.Hypotheses]), map[int]bool{}
	for i, c := range conditions {
		from, to := l.Before(items+i), l.Before(items+i+1)
		var parts []formula
		for _, f := range slices.Concat(l.Hypotheses[from.Hypotheses:to.Hypotheses], l.Goals[from.Goals:to.Goals]) {
			if f.Owner != nil && isDistance(f.Owner) && !mentions(f.Formula, foreign) {
				hypotheses = append(hypotheses, f) // defining a distance asks nothing of the figure
				continue
			}
			parts = append(parts, f.Formula)
			if f.Owner != nil {
				foreign[f.Owner.Index] = true
			}
		}
		f := circuit.All(parts...)
		l.members = append(l.members, &condition{expr: c, formula: f, opaque: mentions(f, foreign)})
	}
	l.Hypotheses, l.Goals = hypotheses, l.Goals[:own.Goals]
	l.forms = newAffine(l.Problem)
	return l
}

// Meanings returns a problem like p in which statements about it have the given formulas. The formula is nil for one
// that constructs something of its own.
func Meanings(p *translate.Problem, statements []*geometry.Expr) (*translate.Problem, []*circuit.Formula) {
	formulas := make([]*circuit.Formula, len(statements))
	l := newList(nil, p, statements)
	if l == nil {
		return p, formulas
	}
	for i, c := range l.members {
		if !c.opaque {
			formulas[i] = &c.formula
		}
	}
	return l.Problem, formulas
}

// isDistance reports whether an unknown is the length of a vector, which every figure has.
func isDistance(u *circuit.Unknown) bool { return u.Radicand != nil && u.Radicand.IsNorm() }

func mentions(f formula, unknowns map[int]bool) bool {
	for atom := range f.Atoms {
		if slices.ContainsFunc(atom.Node.Unknowns(), func(i int) bool { return unknowns[i] }) {
			return true
		}
	}
	return false
}

// condition gives its meaning to a statement, which must construct nothing.
func (l *list) condition(e *geometry.Expr) *condition {
	return &condition{expr: e, formula: l.Formula(e)}
}

// others returns what the list says apart from one member.
func (l *list) others(c *condition) []formula {
	var given []formula
	for _, other := range l.members {
		if other != c && !other.opaque && (l.lenient || !other.defining) {
			given = append(given, other.Conjuncts()...)
		}
	}
	return given
}

// byPriority returns the members in the order in which they are tried: the least plain first, and then those about
// the latest unknowns.
func (l *list) byPriority() []*condition {
	order := slices.DeleteFunc(slices.Clone(l.members), func(c *condition) bool { return c.opaque })
	last := func(c *condition) int {
		latest := -1
		for atom := range c.Atoms {
			if unknowns := atom.Node.Unknowns(); len(unknowns) > 0 {
				latest = max(latest, unknowns[len(unknowns)-1])
			}
		}
		return latest
	}
	slices.Reverse(order)
	slices.SortStableFunc(order, func(a, b *condition) int {
		return cmp.Or(cmp.Compare(styleOf(b.expr), styleOf(a.expr)), last(b)-last(a))
	})
	return order
}

// replace takes a member off the list, and puts others in its place.
func (l *list) replace(c *condition, why proof.Argument, by ...*condition) {
	i := slices.Index(l.members, c)
	l.members = slices.Replace(l.members, i, i+1, by...)
	l.dropped = append(l.dropped, proof.Dropped{Condition: c.expr, Argument: why, Given: l.statements(), Meaning: c.formula})
}

func (l *list) statements() []*geometry.Expr {
	statements := make([]*geometry.Expr, len(l.members))
	for i, c := range l.members {
		statements[i] = c.expr
	}
	return statements
}

// ask puts a question to Wu's method, and takes its work from the allowance.
func (l *list) ask(q wu.Question, a *budget.Allowance) wu.Answer {
	allowed, before := min(a.Left, a.Each), l.meter.Spent()
	if allowed <= 0 {
		return wu.Answer{}
	}
	if l.space == nil {
		l.space = wu.New(l.meter, l.Problem)
	}
	// A refutation is of no use to a certificate if it speaks of a length that only a dropped condition has.
	q.Record = l.record && len(l.Unknowns) == l.ownUnknowns
	q.Real = l.real
	answer := l.space.Ask(q, allowed)
	a.Left -= l.meter.Spent() - before
	return answer
}

// violate asks for a figure that violates a member, and meets the others and any successors. If there is none, the
// successors take the place of the member.
func (l *list) violate(c *condition, scope wu.Scope, a *budget.Allowance, successors ...*condition) wu.Answer {
	q := wu.Question{Case: l.Not(c.formula), Given: l.others(c), Scope: scope}
	for _, s := range successors {
		q.Given = append(q.Given, s.formula)
	}
	answer := l.ask(q, a)
	l.settle(c, answer, successors...)
	return answer
}

// settle replaces a member if the answer is that no figure violates it and meets the others and its successors.
func (l *list) settle(c *condition, answer wu.Answer, successors ...*condition) {
	if !answer.Refuted() {
		return
	}
	why := proof.Impossible
	if answer.Outcome == wu.Holds {
		why = proof.Holds
	}
	l.replace(c, why, successors...)
	l.dropped[len(l.dropped)-1].Refutation = answer.Derivation
}

// write writes the list into a proof.
func (l *list) write(p *proof.Proof) {
	p.Conditions, p.Dropped, p.Witnesses = l.statements(), l.dropped, map[*geometry.Expr]*sample.Figure{}
	for _, c := range l.members {
		p.Witnesses[c.expr] = c.witness
	}
}
