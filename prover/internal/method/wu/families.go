package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Splitter splits the proper figures of a problem into families. Its conclusion must be made of equations.
//
// It follows first the strata in which the earliest points are freest. So the first families with a real figure are the
// leading ones, and every stratum that then still waits has some point in a special position.
//
// A guard becomes a fact only where a probe finds it zero. That spares the algebra of the others, and tells which ones a
// proof needs.
type Splitter struct {
	*search
	// Used are the guards that have become facts, and SetAside those of them that a whole family may violate.
	Used, SetAside []*circuit.Node

	// guards begin with the vectors that the hypotheses themselves keep from being zero, of which there are stated.
	guards []node
	stated int
	// proper is what every figure must meet.
	proper []formula
	goal   formula
	// No family has a dimension below krull, the number of coordinates less that of equations (Krull's theorem).
	krull int
	// firstAssumed is the task that has the first equation which constructs nothing.
	firstAssumed int
	// room holds, by unknown, the coordinates that its definition leaves free.
	room []int
	// ranking has the parameters, the points and the other numbers, each in the order of their declaration.
	ranking []*circuit.Unknown

	// waiting are the strata that have not been followed, the next one last; failing are those of the leading families in
	// which the conclusion was not proved.
	waiting, failing []*stratum
	// lead is the freedom of the leading families.
	lead []int
}

// Family is a stratum that meets all hypotheses. It is a family, a part of one, or several that no factor tells apart.
type Family struct {
	*proof.Stratum
	// Holding and Failing are proper figures, if such were found.
	Holding, Failing *sample.Figure
	// Proved tells that the conclusion fails in no real figure.
	Proved bool
}

// Split begins to split the figures in which no guard is zero. Of the question it takes only what is
// given and the ways of arguing.
func (s *Space) Split(guards []*circuit.Node, q Question) *Splitter {
	q.Case, q.Scope, q.General, q.Refute, q.inOrder = circuit.All(), Whole, true, true, true
	x := &Splitter{search: &search{Space: s, Question: q, random: sample.NewRandom()}}
	x.agenda, x.goal = s.schedule(q), s.problem.Goal()
	for i := range x.tasks {
		x.tasks[i].facts = slices.DeleteFunc(x.tasks[i].facts, func(f formula) bool {
			apart := f.Relation == circuit.NonZero && (f.Node.Vector || q.Record)
			if apart {
				x.guards = append(x.guards, f.Node)
			}
			return apart
		})
	}
	x.guards, x.stated = append(x.guards, guards...), len(x.guards)
	isAssumed := s.problem.Assumed()
	x.firstAssumed = slices.IndexFunc(x.tasks, func(t task) bool {
		return slices.ContainsFunc(t.equations, func(f formula) bool { return isAssumed(geometry.Fact{Formula: f}) })
	})
	x.proper = slices.Clip(x.required)
	for _, n := range guards {
		x.proper = append(x.proper, circuit.Atom(circuit.NonZero, n))
	}
	whole := s.whole()
	x.room = make([]int, len(s.order))
	for _, u := range s.order {
		// A unit of length would tie a declared number to the points.
		x.agenda.symmetry.Scaling = x.agenda.symmetry.Scaling &&
			(u.IsPoint() || u.Role != circuit.Declared && u.Role != circuit.Parameter)
		x.room[u.Index] = translate.Dimension(u.Node)
		x.krull += x.room[u.Index]
		if ranked(u) {
			whole.freedom = append(whole.freedom, len(s.variables))
		}
	}
	x.ranking = slices.Clone(s.problem.Unknowns)
	rank := func(u *circuit.Unknown) int {
		return slices.Index([]bool{u.Role == circuit.Parameter, u.IsPoint(), true}, true)
	}
	slices.SortStableFunc(x.ranking, func(u, v *circuit.Unknown) int { return rank(u) - rank(v) })
	whole.dimension, x.waiting = x.krull, []*stratum{whole}
	counted := map[node]bool{}
	for _, h := range s.problem.Hypotheses {
		if h.Relation != circuit.Zero || h.Spare || counted[h.Node.Unsigned()] {
			continue
		}
		counted[h.Node.Unsigned()] = true
		x.krull -= translate.Dimension(h.Node)
		if u := h.Owner; u != nil && latest(h.Formula, s.place) == s.place[u.Index] {
			x.room[u.Index] = max(0, x.room[u.Index]-translate.Dimension(h.Node))
		}
	}
	return x
}

// isLeaf reports whether a stratum has met all facts.
func (s *Splitter) isLeaf(st *stratum) bool {
	return len(st.facts)+len(st.equations) == 0 && st.done == len(s.tasks)
}

// step takes one step in a stratum that is no leaf, and probes the parts that are about to solve a prime.
func (s *Splitter) step(st *stratum) []*stratum {
	return s.probed(s.advance(st.fork()))
}

func (s *Splitter) probed(parts []*stratum) []*stratum {
	return slices.DeleteFunc(parts, func(part *stratum) bool {
		switch {
		case part == nil:
			return true
		case s.isLeaf(part):
			return !s.look(part, nil) || part.dimension < part.floor
		}
		p := s.pending(part)
		return p != nil && !part.binds(p.Main) && (!s.look(part, p) || part.dimension < part.floor)
	})
}

// pending returns the one prime that the first equation of a stratum says to be zero, or nil.
func (s *Splitter) pending(st *stratum) *prime {
	if len(st.equations) == 0 || s.field.IsZero(st.equations[0].value) {
		return nil
	}
	if factors := s.doubtful(st, st.equations[0].value); len(factors) == 1 {
		return factors[0]
	}
	return nil
}

// tied reports whether a stratum ties the parameters together, which come first.
func (s *Splitter) tied(st *stratum) bool {
	n := 0
	for _, u := range s.order {
		if u.Role == circuit.Parameter {
			n++
		}
	}
	return n > 0 && st.freedom[n-1] < n
}

// Tied reports whether some strata wait because they tie the parameters together.
func (s *Splitter) Tied() bool { return slices.ContainsFunc(s.waiting, s.tied) }

// Leading returns the leading families, with any freer ones in which no real figure was found. If none has a figure, they
// are all the families that are not shown to be empty. It is not complete if a line of splits has made no progress.
func (s *Splitter) Leading() (families []*Family, complete bool) {
	for len(s.waiting) > 0 {
		next := len(s.waiting) - 1
		for i, st := range slices.Backward(s.waiting) {
			if slices.Compare(st.freedom, s.waiting[next].freedom) > 0 {
				next = i
			}
		}
		st := s.waiting[next]
		if slices.Compare(st.freedom, s.lead) < 0 || s.tied(st) {
			break
		}
		s.waiting, s.answer = slices.Delete(s.waiting, next, next+1), Answer{}
		var parts []*stratum
		if s.isLeaf(st) {
			var f *Family
			if f, parts = s.examine(st); f != nil {
				families = append(families, f)
			}
			if f != nil && (f.Holding != nil || f.Failing != nil) {
				s.lead = st.freedom
			}
		} else if parts = s.step(st); s.answer.Outcome == Stuck {
			return families, false
		}
		slices.Reverse(parts)
		s.waiting = append(s.waiting, parts...)
	}
	return families, true
}

// survey takes the guards as facts that are zero on some component of a leaf, and tells whether the conclusion was seen to
// hold and to fail. It reports false if no figure is left.
func (s *Splitter) survey(st *stratum) (holds, fails, ok bool) {
	for range componentSamples(st) {
		g := s.glimpse(st, nil)
		if g == nil {
			return true, fails, true
		}
		if n := s.violated(st, g); n != nil && !s.guard(st, n, nil) {
			return false, false, false
		} else if n == nil {
			held := s.goal.Holds(func(atom formula) bool { return s.vanishesIn(g, atom.Node) })
			holds, fails = holds || held, fails || !held
		}
	}
	return holds, fails, true
}

// examine decides the conclusion in a leaf, or splits it further, or finds it empty.
func (s *Splitter) examine(st *stratum) (*Family, []*stratum) {
	holds, fails, ok := s.survey(st)
	if !ok || s.inconsistent(st) {
		return nil, nil
	}
	f := &Family{Stratum: s.describe(st)}
	parts := s.refuteFailure(st, fails)
	if parts != nil {
		return nil, parts
	}
	f.Proved, f.Failing = s.answer.Refuted(), s.answer.Figure
	if f.Failing == nil || holds {
		f.Holding = s.sample(st, append(slices.Clip(s.proper), s.goal))
	}
	if !f.Proved {
		s.failing = append(s.failing, st)
	} else if f.Holding == nil {
		if parts = s.refuteFigure(st); parts != nil || s.answer.Refuted() {
			return nil, parts
		}
		f.Holding = s.answer.Figure
	}
	return f, nil
}

// refuteFailure asks for a figure of a leaf in which the conclusion fails. It sets the answer, or returns parts.
func (s *Splitter) refuteFailure(st *stratum, expected bool) []*stratum {
	s.answer, s.denied, s.required = Answer{Outcome: Impossible}, &s.goal, append(slices.Clip(s.proper), s.problem.Not(s.goal))
	if !expected && (s.goalHolds(st, s.vanishes) || len(st.relations) > 0 && s.goalHolds(st, s.refuted)) {
		return nil
	}
	if expected {
		if figure := s.sample(st, s.required); figure != nil {
			s.answer = Answer{Outcome: Found, Figure: figure}
			return nil
		}
	}
	return s.insist(st)
}

// refuteFigure is refuteFailure for any figure, of a leaf in which none was found.
func (s *Splitter) refuteFigure(st *stratum) []*stratum {
	s.answer, s.denied, s.required = Answer{Outcome: Impossible}, nil, s.proper
	return s.insist(st)
}

// insist goes on with the arguments for a leaf without a figure. Its parts are not nil unless it has set the answer.
func (s *Splitter) insist(st *stratum) []*stratum {
	parts := s.argue(st.fork())
	if s.answer.Outcome == Stuck && s.exhaustedIfProper(st) {
		s.answer.Outcome = Impossible
		s.noteGoal()
	}
	if parts == nil {
		return nil
	}
	return append([]*stratum{}, s.probed(parts)...)
}

func (s *Splitter) describe(st *stratum) *proof.Stratum {
	return &proof.Stratum{Triangular: s.triangular(st), Variables: s.variables, Slopes: st.slopes, Parameters: st.parameters}
}

// Survey follows the strata that may hold a family only to fill SetAside.
func (s *Splitter) Survey() {
	s.waiting[0].floor = s.krull
	s.follow(s.waiting, func(st *stratum) []*stratum {
		if s.isLeaf(st) {
			return nil
		}
		return s.step(st)
	})
}
