package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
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

// Minimize improves the conditions of a true or partly true proof, in rounds that take the easy ones first. The proof is
// sound whenever the meter stops it.
func Minimize(task method.Task, p *proof.Proof, effort budget.Effort) {
	l := begin(task, p)
	if l == nil {
		return
	}
	defer l.write(p)
	before := len(l.dropped)
	if l.turn(); len(l.dropped) > before {
		l.dropImplied()
	}
	l.rewordAll(p, &effort.Wording)
	if l.coordinates() > effort.Coordinates {
		return
	}
	open, turn := l.byPriority(), effort.Cases
	for turn.Each = range work.Turns(effort.FirstCase) {
		if turn.Each > effort.Cases.Each || len(open) == 0 {
			break
		}
		open = l.examine(scopeOf(p), &turn, open)
	}
	l.shorten(p, effort.Unreadable)
	turn.Each = effort.FirstCase
	l.weakenAll(&turn)
}

// scopeOf returns the figures that keep a condition on the list if they violate it. For a partly true conclusion that is
// any figure, as it fails in some whatever the conditions.
func scopeOf(p *proof.Proof) wu.Scope {
	if p.Verdict == dsl.True {
		return wu.Failing
	}
	return wu.Whole
}

// begin makes the list of a proof's conditions without those that follow by their form, or nil if there is nothing to do.
func begin(task method.Task, p *proof.Proof) *list {
	if len(p.Conditions) == 0 || p.Verdict != dsl.True && p.Verdict != dsl.PartlyTrue {
		return nil
	}
	l := newList(task.Meter, task.Problem, p.Conditions)
	if l != nil {
		l.record, l.example, l.real = task.Record, p.Example, p.Method == proof.Reals
		for _, c := range l.byPriority() {
			l.straighten(c)
		}
		l.dropImplied()
	}
	return l
}

// rewordAll tries to replace each member that is not plain.
func (l *list) rewordAll(p *proof.Proof, a *budget.Allowance) {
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
			l.reword(c, wu.Local, &budget.Allowance{Left: min(a.Left, a.Each) / 2, Each: a.Each})
			a.Left -= l.meter.Spent() - start
		default:
		}
	}
	if len(l.dropped) > before {
		l.dropImplied()
	}
}

// shorten spends much more on each member that is too long to read, in the hope of dropping or rewording it.
func (l *list) shorten(p *proof.Proof, allowed int64) {
	for _, c := range l.byPriority() {
		if allowed == 0 || !slices.Contains(l.members, c) || styleOf(c.expr) != computed || len(l.Scope.Source(c.expr)) <= longestSentence {
			continue
		}
		allow := func() *budget.Allowance { return &budget.Allowance{Left: allowed, Each: allowed / 2} }
		if c.witness == nil && l.violate(c, scopeOf(p), allow()).Refuted() {
			continue
		}
		before := slices.Clone(l.members)
		if l.reword(c, wu.Local, allow()) || p.Verdict == dsl.True && l.reword(c, wu.Failing, allow()) {
			// The successors may exclude an earlier witness.
			for _, other := range l.members {
				if slices.Contains(before, other) && other.witness != nil && !l.holdsIn(other.witness, circuit.All(l.others(other)...)) {
					other.witness = nil
				}
			}
			l.dropImplied()
			l.examine(scopeOf(p), allow(), slices.DeleteFunc(l.byPriority(), func(c *condition) bool { return c.witness != nil }))
		}
	}
}

// examine drops those of some members that no figure violates, and keeps the witnesses that it finds for others. It
// returns the members for which the allowance did not suffice.
func (l *list) examine(scope wu.Scope, a *budget.Allowance, members []*condition) (open []*condition) {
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

// coordinates counts those of a statement that are not plain combinations of others.
func (l *list) coordinates() int {
	n := 0
	for _, u := range l.Unknowns {
		if l.forms.defined[u.Index] == nil {
			n += translate.Dimension(u.Node)
		}
	}
	return n
}

// weakenAll replaces necessary members by weaker ones that are enough. The witness of each also violates its successor.
func (l *list) weakenAll(a *budget.Allowance) {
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
		answer := l.violate(c, wu.Failing, &budget.Allowance{Left: each, Each: each})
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
