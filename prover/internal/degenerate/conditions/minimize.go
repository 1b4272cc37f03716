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
	"github.com/geoprove/geoprove/translate"
)

// allowance is the work left for a kind of question, and the most that one of them may take.
type allowance struct {
	meter      *work.Meter
	left, each int64
}

func spend[T any](b *allowance, f func(allowed int64) T) T {
	before := b.meter.Spent()
	defer func() { b.left -= b.meter.Spent() - before }()
	return f(min(b.left, b.each))
}

// smallFigure counts the coordinates of a statement whose degenerate cases are cheap enough for [Minimize].
const smallFigure = 14

// Minimize improves the conditions of a true or partly true proof, with little work. The proof is sound whenever the
// meter stops it.
func Minimize(task method.Task, f *proof.Proof) {
	l, ok := begin(task, f)
	if !ok {
		return
	}
	defer l.write(f)
	l.rewordAll(f, &allowance{task.Meter, budget.QuickWording, budget.QuickWording / 2})
	if l.small() {
		b := &allowance{task.Meter, budget.QuickCases, budget.QuickCases / 2}
		l.examine(scopeOf(f), b, l.byPriority())
		l.weakenAll(b)
	}
}

// scopeOf returns the figures that keep a condition on the list. A partly true conclusion fails in some anyway.
func scopeOf(f *proof.Proof) wu.Scope {
	if f.Verdict == dsl.True {
		return wu.Failing
	}
	return wu.Whole
}

// Exhaust is [Minimize] with a thousand times the work, in rounds that take the easy conditions first.
func Exhaust(task method.Task, f *proof.Proof) {
	l, ok := begin(task, f)
	if !ok {
		return
	}
	defer l.write(f)
	l.rewordAll(f, &allowance{task.Meter, budget.LastCase, budget.CaseWording})
	open := l.byPriority()
	for each := range work.Turns(budget.FirstCase) {
		if each > budget.LastCase || len(open) == 0 {
			break
		}
		open = l.examine(scopeOf(f), &allowance{task.Meter, work.Unlimited, each}, open)
	}
	l.weakenAll(&allowance{task.Meter, work.Unlimited, budget.FirstCase})
}

// begin makes the list of a proof that has conditions, and applies the arguments from form.
func begin(task method.Task, f *proof.Proof) (*list, bool) {
	if len(f.Conditions) == 0 || f.Verdict != dsl.True && f.Verdict != dsl.PartlyTrue {
		return nil, false
	}
	l, ok := newList(task.Meter, task.Problem, f.Conditions)
	if ok {
		l.record = task.Record
		for _, c := range l.byPriority() {
			l.straighten(c)
		}
		l.dropImplied()
	}
	return l, ok
}

func (l *list) rewordAll(f *proof.Proof, b *allowance) {
	before := len(l.dropped)
	for _, c := range l.byPriority() {
		switch styleOf(c.expr) {
		case computed:
			if !l.reword(c, wu.Local, b) && f.Verdict == dsl.True {
				l.reword(c, wu.Failing, b)
			}
		case constructed:
			// It can be read as it is, and is worth less work.
			spend(b, func(allowed int64) bool { return l.reword(c, wu.Local, &allowance{l.meter, allowed / 2, b.each}) })
		default:
		}
	}
	if len(l.dropped) > before {
		l.dropImplied()
	}
}

// examine tries to violate each of some members, and returns those for which the budget did not suffice.
func (l *list) examine(scope wu.Scope, b *allowance, members []*condition) (open []*condition) {
	for _, c := range members {
		outcome := spend(b, func(allowed int64) wu.Outcome { return l.violate(c, scope, allowed) })
		if outcome == wu.Open {
			open = append(open, c)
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
	return n <= smallFigure
}

// weakenAll replaces necessary members by weaker ones that are enough. The witness of each also violates its successor.
func (l *list) weakenAll(b *allowance) {
	for _, c := range l.byPriority() {
		if c.witness == nil {
			continue
		}
		for _, weaker := range l.weaker(c) {
			q := wu.Question{Case: l.Not(c.formula), Given: append(l.others(c), weaker.formula), Scope: wu.Failing}
			answer := spend(b, func(allowed int64) wu.Answer { return l.ask(q, allowed) })
			if answer.Refuted() {
				weaker.witness = c.witness
				l.settle(c, answer, weaker)
				break
			}
		}
	}
}

// weaker returns statements that a member implies: that two points differ which its witness puts together, or, for
// numbers, that the member or one that was dropped holds.
func (l *list) weaker(c *condition) []*condition {
	var list []*condition
	if l.aboutNumbers(c.expr) {
		for _, d := range l.dropped {
			if d.Argument == proof.Holds && l.aboutNumbers(d.Condition) {
				list = append(list, l.plainly(geometry.Call("or", c.expr, d.Condition)))
			}
		}
		return list
	}
	known := factorsOf(c.formula)
	if len(known) != 1 || known[0].Vector {
		return nil
	}
	for j, v := range l.Unknowns[:l.unknowns] {
		for i, u := range l.Unknowns[:j] {
			if u.IsPoint() && v.IsPoint() && u.Name != "" && v.Name != "" && c.witness.Rounded[i] == c.witness.Rounded[j] {
				if distinct := l.plainly(geometry.Call("!=", l.Read(u.Node), l.Read(v.Node))); l.forms.follows(distinct.formula, known) {
					list = append(list, distinct)
				}
			}
		}
	}
	return list
}

// aboutNumbers reports whether a statement compares polynomials in named numbers.
func (l *list) aboutNumbers(e *geometry.Expr) bool {
	polynomial := e.Kind == geometry.Number && !e.Is("/") || e.Is("!=")
	return polynomial && !slices.ContainsFunc(e.Args, func(arg *geometry.Expr) bool { return !l.aboutNumbers(arg) })
}

// Discharger tries to take all conditions off a true proof.
type Discharger struct{ list *list }

// Discharge begins to discharge the conditions of a true proof, by their form.
func Discharge(task method.Task, f *proof.Proof) Discharger {
	if f.Verdict != dsl.True {
		return Discharger{}
	}
	l, _ := begin(task, f)
	return Discharger{l}
}

// Advance goes on with a budget for each condition. It makes the proof true without conditions, or false with a
// degenerate counterexample, or else leaves it as it is and reports whether more work might help.
func (d Discharger) Advance(f *proof.Proof, each int64) (hopeful bool) {
	l := d.list
	if l == nil {
		return false
	}
	for _, c := range l.byPriority() {
		answer := l.ask(wu.Question{Case: l.Not(c.formula), Given: l.others(c), Scope: wu.Failing}, each)
		if answer.Outcome == wu.Found {
			*f = proof.Proof{Verdict: dsl.False, Counterexample: answer.Figure, Free: f.Free, Method: f.Method, Needed: f.Needed}
			return false
		}
		l.settle(c, answer)
		hopeful = hopeful || answer.Outcome == wu.Open
	}
	if len(l.members) == 0 {
		l.write(f)
	}
	return hopeful
}
