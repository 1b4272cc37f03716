package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// ExcludeSpecial follows [Splitter.Leading], for a conclusion that holds on the leading families. In each special position
// it proves the conclusion, or else names the position by conditions that an example meets. The answer is a refutation if
// it could do either everywhere, and otherwise may have a proper figure in which the conclusion fails.
func (s *Splitter) ExcludeSpecial(example *sample.Figure) (conditions []*geometry.Expr, answer Answer) {
	slices.SortStableFunc(s.waiting, func(a, b *stratum) int { return slices.Compare(b.freedom, a.freedom) })
	for _, st := range s.waiting {
		for closed := false; !closed; {
			var readings []recognize.Reading
			readings, answer, closed = s.exclusion(st, example, conditions)
			if len(readings) == 0 && !closed {
				return nil, answer
			}
			conditions = append(conditions, recognize.Denials(readings)...)
			for _, r := range readings {
				if r.Node != nil {
					s.guards, s.proper = append(s.guards, r.Node), append(s.proper, circuit.Atom(circuit.NonZero, r.Node))
				}
			}
		}
	}
	return conditions, Answer{Outcome: Holds}
}

// exclusion returns conditions for a special stratum, and whether the conclusion holds wherever they do. It prefers none
// to a predicate. A formula will do for parameters, or as a last resort where the conclusion is not known to fail.
// One that is among the earlier conditions costs nothing more.
func (s *Splitter) exclusion(
	st *stratum, example *sample.Figure, earlier []*geometry.Expr,
) (readings []recognize.Reading, answer Answer, closed bool) {
	used := len(s.Used)
	holds := func(allowed int64) bool {
		if answer.Outcome == Open {
			s.meter.Within(allowed, func() { answer = s.close(st) })
		}
		if !answer.Refuted() {
			s.Used = s.Used[:used]
		}
		return answer.Refuted()
	}
	tied := s.tied(st)
	if !tied && holds(budget.NamedPosition) {
		return nil, answer, true
	}
	readings, named := s.name(st, example)
	switch {
	case named && (tied || !slices.ContainsFunc(readings, func(r recognize.Reading) bool { return r.Node == nil })):
		return readings, answer, true
	case named && answer.Figure == nil && len(recognize.Distinct(s.problem, recognize.Denials(readings), earlier...)) == 0:
		return nil, answer, true
	case holds(budget.FormulaPosition) || !named && holds(work.Unlimited):
		return nil, answer, true
	case tied:
		return nil, Answer{Outcome: Stuck}, false
	}
	if accident := s.accident(st, answer.Figure, example); accident != nil {
		return accident, answer, false
	} else if !named || answer.Figure != nil {
		return nil, answer, false
	}
	if sighted := s.sighted(st, example); sighted != nil && s.closesBy(st, sighted[0].Node) {
		return sighted, Answer{Outcome: Holds}, true
	}
	return readings, answer, true
}

// closesBy reports whether the conclusion is proved in the figures of a stratum that meet a further guard.
func (s *Splitter) closesBy(st *stratum, guard node) (closed bool) {
	used, setAside := len(s.Used), len(s.SetAside)
	s.guards = append(s.guards, guard)
	s.meter.Within(budget.SightedPosition, func() { closed = s.close(st).Refuted() })
	s.guards, s.SetAside = s.guards[:len(s.guards)-1], s.SetAside[:setAside]
	if !closed {
		s.Used = s.Used[:used]
	}
	return closed
}

// sighted returns the denial of a predicate that holds in a glimpse of a stratum and not in an example, or nil. It may
// hold there by all relations together, and so be no reading of any one.
func (s *Splitter) sighted(st *stratum, example *sample.Figure) []recognize.Reading {
	p := s.pending(st)
	if p != nil && st.binds(p.Main) {
		p = nil
	}
	g := s.glimpse(st, p)
	if g == nil {
		return nil
	}
	missing := func(u *circuit.Unknown) bool { return st.values[u.Index] == nil }
	placed := slices.DeleteFunc(slices.Clone(s.problem.Unknowns), missing)
	for e := range recognize.Coincidences(s.meter, s.problem, s.modular, placed, g.figure, example.Rounded) {
		n := s.problem.Formula(e).Node
		if example.Exact().Meets(s.problem.Circuit, circuit.Atom(circuit.NonZero, n)) {
			return []recognize.Reading{{NonZero: geometry.Denial(e), Node: n}}
		}
	}
	return nil
}

// accident returns a predicate that holds in a figure of a special stratum and not in an example, about the points up to
// the first that has lost some freedom; or nil.
func (s *Splitter) accident(st *stratum, special, example *sample.Figure) []recognize.Reading {
	last := 0
	for last+1 < len(st.freedom) && st.freedom[last] == s.lead[last] {
		last++
	}
	if special == nil || len(st.freedom) == 0 {
		return nil
	}
	for _, e := range recognize.Accidents(s.meter, s.problem, s.ranking[:last+1], special.Rounded, example.Rounded, 1) {
		zero := s.problem.Formula(e)
		if special.Exact().Meets(s.problem.Circuit, zero) {
			return []recognize.Reading{{NonZero: geometry.Denial(e), Node: zero.Node}}
		}
	}
	return nil
}

// close asks for a figure of a stratum in which the conclusion fails.
func (s *Splitter) close(st *stratum) Answer {
	for stack := s.probed([]*stratum{st.fork()}); len(stack) > 0; {
		st, stack, s.answer = stack[len(stack)-1], stack[:len(stack)-1], Answer{Outcome: Holds}
		var parts []*stratum
		if !s.isLeaf(st) {
			parts = s.step(st)
		} else if _, fails, ok := s.survey(st); ok && !s.inconsistent(st) {
			parts = s.refuteFailure(st, fails)
		}
		if !s.answer.Refuted() {
			return s.answer
		}
		slices.Reverse(parts)
		stack = append(stack, parts...)
	}
	return Answer{Outcome: Holds}
}

// name reads the equation that has made a stratum special or, failing that, one of its relations.
func (s *Splitter) name(st *stratum, example *sample.Figure) (readings []recognize.Reading, ok bool) {
	if st.cause != nil {
		readings, ok = s.read(st.cause, s.pending(st.cause), example)
	}
	for i := len(st.relations) - 1; i >= 0 && !ok && s.tied(st); i-- {
		readings, ok = s.read(st, st.relations[i].prime, example)
	}
	return readings, ok
}

// read puts into words that a prime of a stratum is zero. It fails if that is so in an example too.
func (s *Splitter) read(st *stratum, p *prime, example *sample.Figure) ([]recognize.Reading, bool) {
	whole := st.fork()
	whole.values = slices.Clone(st.values)
	for _, u := range s.order {
		if whole.values[u.Index] == nil {
			whole.values[u.Index] = s.coordinates(u)
		}
	}
	exact := example.Exact()
	chart := recognize.Chart{
		Field: s.field, Value: func(n node) vector { return s.value(whole, n) },
		Meaning: func(v int) *geometry.Expr {
			if slices.Contains(st.slopes, v) {
				return nil
			}
			return recognize.Variable(s.problem, st.frame.Pinned(), s.variables[v])
		},
		Admits: func(n node) bool { return exact.Meets(s.problem.Circuit, circuit.Atom(circuit.NonZero, n)) },
	}
	for _, q := range st.nonZero {
		chart.NonZero = append(chart.NonZero, q.Poly)
	}
	readings, ok := recognize.New(s.problem, chart).Read(p.Poly)
	if ok && len(readings) == 1 && readings[0].Node == nil && s.variables[p.Main].Unknown.Role == circuit.Parameter {
		return readings, !s.isZeroAt(exact, p.Poly)
	}
	if ok && len(readings) == 1 && readings[0].Node == nil {
		// A formula is in the coordinates of a frame, which must be the example's and have its points apart.
		ok = st.frame.Equal(example.Frame) && !s.isZeroAt(exact, p.Poly)
		if f := st.frame.Pinned(); f.Axis != nil {
			gap := s.problem.Norm(s.problem.Sub(f.Axis.Node, f.Origin.Node))
			readings = append(readings, recognize.Reading{NonZero: s.problem.ReadNonZero(gap), Node: gap})
		}
	}
	return readings, ok && len(readings) > 0
}

// Holding follows [Splitter.Leading], for a conclusion that fails on a leading family. It asks for a proper figure near
// which the conclusion holds, and so for a family on which it does, which it also returns.
func (s *Splitter) Holding() (answer Answer, family *proof.Stratum) {
	var waiting []*stratum
	for _, st := range slices.Concat(s.failing, slices.DeleteFunc(s.waiting, s.tied)) {
		st.floor = min(s.krull, st.dimension)
		if s.isLeaf(st) && slices.Contains(s.failing, st) || st.dimension >= s.krull {
			waiting = append(waiting, st)
		}
	}
	outcome := Impossible
	s.answer = Answer{}
	s.follow(waiting, func(st *stratum) (parts []*stratum) {
		s.answer = Answer{Outcome: Impossible}
		if s.isLeaf(st) {
			parts = s.seekHolding(st.fork())
		} else {
			parts = s.step(st)
		}
		if s.answer.Outcome == Found {
			family = s.describe(st)
		}
		if s.answer.Outcome == Stuck {
			outcome, s.answer = Stuck, Answer{}
		}
		return parts
	})
	if s.answer.Outcome != Found {
		return Answer{Outcome: outcome}, nil
	}
	return s.answer, family
}

// seekHolding takes the conclusion as a fact in a leaf, if it holds on a component. If it is one already, it sets the answer.
func (s *Splitter) seekHolding(st *stratum) []*stratum {
	if _, _, ok := s.survey(st); !ok || s.inconsistent(st) {
		return nil
	}
	if !st.concluded {
		if !s.triangular(st).MeetsAtSomeRoot(s.choose(st, sample.Large(s.random)), polysOf(st.nonZero), s.goal) {
			return nil
		}
		st.concluded, st.floor, st.facts = true, st.dimension, []formula{s.goal}
		return []*stratum{st}
	}
	figure := s.sample(st, append(slices.Clip(s.proper), s.goal))
	if figure == nil {
		return s.refuteFigure(st)
	}
	if s.isFamily(st, figure) {
		s.answer = Answer{Outcome: Found, Figure: figure}
	}
	return nil
}

// isFamily reports whether a leaf in which the conclusion holds is no mere part of a family in which it fails: either the
// hypotheses leave no further direction to move in, or the conclusion is proved near a figure.
func (s *Splitter) isFamily(st *stratum, figure *sample.Figure) bool {
	if g := s.glimpse(st, nil); g != nil && sample.Corank[uint64](s.problem, s.modular, g.values) == st.dimension {
		return true
	}
	return s.holdsNear(figure)
}

// holdsNear reports whether the conclusion is proved for all figures near one.
func (s *Space) holdsNear(figure *sample.Figure) bool {
	q := Question{Case: circuit.All(), Scope: Failing, Refute: true, Near: figure.Exact(), Frame: &figure.Frame}
	return s.Ask(q, work.Unlimited).Refuted()
}

// Derive is [Space.Ask] for a recorded refutation of the failing figures, by the steps that a [Splitter] takes. It returns
// nil if they lead to none, or if the conclusion is not made of equations.
func (s *Space) Derive(q Question) *proof.Derivation {
	if goal := s.problem.Goal(); goal.Uses(circuit.NonZero) || goal.Ordered() {
		return nil
	}
	q.Record = true
	x := s.Split(nil, q)
	whole := x.waiting[0]
	if !x.close(whole).Refuted() {
		return nil
	}
	return x.derivation(whole)
}
