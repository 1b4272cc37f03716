package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// maxSmall bounds the coordinates of a statement whose degenerate cases are cheap enough for [Minimize].
const maxSmall = 14

// Minimize improves the conditions of a true or partly true proof, with little work. The proof is sound whenever the
// meter stops it.
func Minimize(task method.Task, p *proof.Proof) {
	l := begin(task, p)
	if l == nil {
		return
	}
	defer l.write(p)
	l.rewordAll(p, &allowance{budget.QuickWording, budget.QuickWording / 2})
	if l.small() {
		a := &allowance{budget.QuickCases, budget.QuickCases / 2}
		l.examine(scopeOf(p), a, l.byPriority())
		l.weakenAll(a)
	}
}

// scopeOf returns the figures that keep a condition on the list if they violate it. For a partly true conclusion that is
// any figure, as it fails in some whatever the conditions.
func scopeOf(p *proof.Proof) wu.Scope {
	if p.Verdict == dsl.True {
		return wu.Failing
	}
	return wu.Whole
}

// Exhaust is [Minimize] with a thousand times the work, in rounds that take the easy conditions first.
func Exhaust(task method.Task, p *proof.Proof) {
	l := begin(task, p)
	if l == nil {
		return
	}
	defer l.write(p)
	l.rewordAll(p, &allowance{budget.LastCase, budget.CaseWording})
	open := l.byPriority()
	for each := range work.Turns(budget.FirstCase) {
		if each > budget.LastCase || len(open) == 0 {
			break
		}
		open = l.examine(scopeOf(p), &allowance{work.Unlimited, each}, open)
	}
	l.weakenAll(&allowance{work.Unlimited, budget.FirstCase})
}

// begin makes the list of a proof's conditions without those that follow by their form, or nil if there is nothing to do.
func begin(task method.Task, p *proof.Proof) *list {
	if len(p.Conditions) == 0 || p.Verdict != dsl.True && p.Verdict != dsl.PartlyTrue {
		return nil
	}
	l := newList(task.Meter, task.Problem, p.Conditions)
	if l != nil {
		l.record = task.Record
		for _, c := range l.byPriority() {
			l.straighten(c)
		}
		l.dropImplied()
	}
	return l
}

// rewordAll tries to replace each member that is not plain.
func (l *list) rewordAll(p *proof.Proof, a *allowance) {
	before := len(l.dropped)
	for _, c := range l.byPriority() {
		switch styleOf(c.expr) {
		case computed:
			if !l.reword(c, wu.Local, a) && p.Verdict == dsl.True {
				l.reword(c, wu.Failing, a)
			}
		case constructed:
			// It can be read as it is, and is worth less work.
			start := l.meter.Spent()
			l.reword(c, wu.Local, &allowance{min(a.left, a.each) / 2, a.each})
			a.left -= l.meter.Spent() - start
		default:
		}
	}
	if len(l.dropped) > before {
		l.dropImplied()
	}
}

// examine drops those of some members that no figure violates, and keeps the witnesses that it finds for others. It
// returns the members for which the allowance did not suffice.
func (l *list) examine(scope wu.Scope, a *allowance, members []*condition) (open []*condition) {
	// A figure is no witness unless it is known to meet all other members.
	opaque := slices.ContainsFunc(l.members, func(c *condition) bool { return c.opaque })
	for _, c := range members {
		answer := l.violate(c, scope, a)
		if answer.Outcome == wu.Open {
			open = append(open, c)
		} else if answer.Outcome == wu.Found && scope == wu.Failing && !opaque {
			c.witness = answer.Figure
		}
	}
	return open
}

// small reports whether a statement has few coordinates that are not plain combinations of others.
func (l *list) small() bool {
	n := 0
	for _, u := range l.Unknowns {
		if l.forms.defined[u.Index] == nil {
			n += translate.Dimension(u.Node)
		}
	}
	return n <= maxSmall
}

// weakenAll replaces necessary members by weaker ones that are enough. The witness of each also violates its successor.
func (l *list) weakenAll(a *allowance) {
	for _, c := range l.byPriority() {
		if c.witness == nil {
			continue
		}
		for _, weaker := range l.weaker(c) {
			if l.violate(c, wu.Failing, a, weaker).Refuted() {
				weaker.witness = c.witness
				break
			}
		}
	}
}

// weaker returns statements that a member implies and that its witness may violate too: that two points differ which the
// witness puts together or, for a member about numbers, that either it or a dropped condition holds.
func (l *list) weaker(c *condition) []*condition {
	var weaker []*condition
	if l.aboutNumbers(c.expr) {
		for _, d := range l.dropped {
			if d.Argument == proof.Holds && l.aboutNumbers(d.Condition) {
				weaker = append(weaker, l.condition(geometry.Call("or", c.expr, d.Condition)))
			}
		}
		return weaker
	}
	known := factorsOf(c.formula)
	if len(known) != 1 || known[0].Vector {
		return nil
	}
	for pair := range subset.Of(recognize.NamedPoints(l.Unknowns[:l.ownUnknowns], l.ownUnknowns), 2) {
		if u, v := pair[0], pair[1]; c.witness.Rounded[u.Index] == c.witness.Rounded[v.Index] {
			distinct := l.condition(geometry.Call("!=", l.Read(u.Node), l.Read(v.Node)))
			if l.forms.follows(distinct.formula, known) {
				weaker = append(weaker, distinct)
			}
		}
	}
	return weaker
}

// aboutNumbers reports whether a statement compares polynomials in named numbers.
func (l *list) aboutNumbers(e *geometry.Expr) bool {
	polynomial := e.Kind == geometry.Number && !e.Is("/") || e.Is("!=")
	return polynomial && !slices.ContainsFunc(e.Args, func(arg *geometry.Expr) bool { return !l.aboutNumbers(arg) })
}

// Discharger tries to take all conditions off a true proof.
type Discharger struct{ list *list }

// Discharge begins to discharge the conditions of a true proof, by their form.
func Discharge(task method.Task, p *proof.Proof) Discharger {
	if p.Verdict != dsl.True {
		return Discharger{}
	}
	return Discharger{begin(task, p)}
}

// Advance goes on with a budget for each condition. It makes the proof true without conditions, or false with a
// degenerate counterexample, or else leaves it as it is and reports whether more work might help.
func (d Discharger) Advance(p *proof.Proof, each int64) (hopeful bool) {
	l := d.list
	if l == nil {
		return false
	}
	for _, c := range l.byPriority() {
		answer := l.violate(c, wu.Failing, &allowance{each, each})
		if answer.Outcome == wu.Found {
			*p = proof.Proof{Verdict: dsl.False, Counterexample: answer.Figure, Free: p.Free, Method: p.Method, Needed: p.Needed}
			return false
		}
		hopeful = hopeful || answer.Outcome == wu.Open
	}
	if len(l.members) == 0 {
		l.write(p)
	}
	return hopeful
}
