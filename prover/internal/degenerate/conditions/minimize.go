package conditions

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/translate"
)

// budget is the work left for a kind of question, and the most that one of them may take.
type budget struct {
	meter      *work.Meter
	left, each int64
}

func spend[T any](b *budget, f func(allowed int64) T) T {
	before := b.meter.Spent()
	defer func() { b.left -= b.meter.Spent() - before }()
	return f(min(b.left, b.each))
}

// The budgets of [Minimize], in units of work, keep an ordinary proof within a millisecond or so.
const (
	// smallFigure counts the coordinates of a statement whose degenerate cases are cheap enough to go through.
	smallFigure   = 14
	casesBudget   = 500_000
	wordingBudget = 700_000
)

// The budgets of one question in [Exhaust].
const (
	firstBudget = 4_000_000
	lastBudget  = 256_000_000
)

// Minimize improves the conditions of a true or partly true finding, with little work. The finding is sound whenever the
// meter stops it.
func Minimize(m *work.Meter, p *translate.Problem, f *finding.Finding) {
	l, ok := begin(m, p, f)
	if !ok {
		return
	}
	defer l.record(f)
	l.rewordAll(f, &budget{m, wordingBudget, wordingBudget / 2})
	if l.small() {
		b := &budget{m, casesBudget, casesBudget / 2}
		l.examine(scopeOf(f), b, l.byPriority())
		l.weakenAll(b)
	}
}

// scopeOf returns the figures that keep a condition on the list. A partly true conclusion fails in some anyway.
func scopeOf(f *finding.Finding) wu.Scope {
	if f.Verdict == dsl.True {
		return wu.Failing
	}
	return wu.Whole
}

// Exhaust is [Minimize] with a thousand times the work, in rounds that take the easy conditions first.
func Exhaust(m *work.Meter, p *translate.Problem, f *finding.Finding) {
	l, ok := begin(m, p, f)
	if !ok {
		return
	}
	defer l.record(f)
	l.rewordAll(f, &budget{m, lastBudget, firstBudget * 4})
	open := l.byPriority()
	for each := int64(firstBudget); each <= lastBudget && len(open) > 0; each *= 8 {
		open = l.examine(scopeOf(f), &budget{m, work.Unlimited, each}, open)
	}
	l.weakenAll(&budget{m, work.Unlimited, firstBudget})
}

// begin makes the list of a finding that has conditions, and applies the arguments from form.
func begin(m *work.Meter, p *translate.Problem, f *finding.Finding) (*list, bool) {
	if len(f.Conditions) == 0 || f.Verdict != dsl.True && f.Verdict != dsl.PartlyTrue {
		return nil, false
	}
	l, ok := newList(m, p, f.Conditions)
	if ok {
		for _, c := range l.byPriority() {
			l.straighten(c)
		}
		l.dropImplied()
	}
	return l, ok
}

func (l *list) rewordAll(f *finding.Finding, b *budget) {
	before := len(l.dropped)
	for _, c := range l.byPriority() {
		switch styleOf(c.expr) {
		case computed:
			if !l.reword(c, wu.Local, b) && f.Verdict == dsl.True {
				l.reword(c, wu.Failing, b)
			}
		case constructed:
			// It can be read as it is, and is worth less work.
			spend(b, func(allowed int64) bool { return l.reword(c, wu.Local, &budget{l.meter, allowed / 2, b.each}) })
		default:
		}
	}
	if len(l.dropped) > before {
		l.dropImplied()
	}
}

// examine tries to violate each of some members, and returns those for which the budget did not suffice.
func (l *list) examine(scope wu.Scope, b *budget, members []*condition) (open []*condition) {
	for _, c := range members {
		if spend(b, func(allowed int64) wu.Outcome { return l.violate(c, scope, allowed) }) == wu.Open {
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
func (l *list) weakenAll(b *budget) {
	for _, c := range l.byPriority() {
		if c.witness == nil {
			continue
		}
		for _, weaker := range l.weaker(c) {
			q := wu.Question{Case: l.Not(c.formula), Given: append(l.others(c), weaker.formula), Scope: wu.Failing}
			if spend(b, func(allowed int64) wu.Answer { return l.ask(q, allowed) }).Refuted() {
				weaker.witness = c.witness
				l.replace(c, finding.Holds, weaker)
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
			if d.Argument == finding.Holds && l.aboutNumbers(d.Condition) {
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
			if u.IsPoint() && v.IsPoint() && u.Name != "" && v.Name != "" && c.witness[i] == c.witness[j] {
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

// Discharger tries to take all conditions off a true finding.
type Discharger struct{ list *list }

// Discharge begins to discharge the conditions of a true finding, by their form.
func Discharge(m *work.Meter, p *translate.Problem, f finding.Finding) Discharger {
	if f.Verdict != dsl.True {
		return Discharger{}
	}
	l, _ := begin(m, p, &f)
	return Discharger{l}
}

// Advance goes on with a budget for each condition. It makes the finding true without conditions, or false with a
// degenerate counterexample, or else leaves it as it is and reports whether more work might help.
func (d Discharger) Advance(f *finding.Finding, each int64) (hopeful bool) {
	l := d.list
	if l == nil {
		return false
	}
	for _, c := range l.byPriority() {
		answer := l.ask(wu.Question{Case: l.Not(c.formula), Given: l.others(c), Scope: wu.Failing}, each)
		if answer.Outcome == wu.Found {
			*f = finding.Finding{Verdict: dsl.False, Counterexample: answer.Figure[:l.unknowns], Free: f.Free}
			return false
		}
		l.settle(c, answer)
		hopeful = hopeful || answer.Outcome == wu.Open
	}
	if len(l.members) == 0 {
		l.record(f)
	}
	return hopeful
}
