// Package synthetic finds proofs as a geometer writes them: by angle chasing, similar triangles and auxiliary points.
//
// It decides nothing. For a theorem that the algebra has found true, it reads the statement as facts about points (scene), draws
// one figure, and closes the facts under some theorems (rule, closure), adding points where that stalls (auxiliary). It walks back
// to a short derivation (trace), has that checked in exact numbers (replay), and puts it in words (wording).
//
// The figure proposes instances of the theorems and settles signs. It never supplies an equality. Each sign that the proof has read
// from it is proved from the hypotheses, or printed as the case treated.
package synthetic

import (
	"context"
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/auxiliary"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/closure"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/trace"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/wording"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Options choose how hard the search tries.
type Options struct {
	// Effort bounds its work.
	Effort budget.Synthesis
	// Auxiliary lets it add points.
	Auxiliary bool
	// Proof has the algebraic verdict. It is nil if that is withheld.
	Proof *proof.Proof
	// Decide gives the algebraic verdict on a theorem within a budget, and its work. If it is nil, every sign is printed.
	Decide func(theorem *dsl.Theorem, budget int64) (verdict dsl.Verdict, spent int64)
}

// Failure says in words why no proof was found.
type Failure struct{ Reason string }

func (f *Failure) Error() string { return f.Reason }

// search is the work on one theorem.
type search struct {
	Options
	meter   *work.Meter
	theorem *dsl.Theorem
	// first is the theorem's own scene with a figure.
	first *setting
	best  *attempt
	// why is the reason to give if nothing is found.
	why string
}

// setting is a scene with one figure.
type setting struct {
	scene   *scene.Scene
	problem *rule.Problem
	goals   []scene.Goal
	// samples are figures of every branch, if they were drawn yet.
	samples []rule.Figure
	// instances are those of the rules, once they were matched.
	instances []rule.Instance
}

// attempt is a derivation in a setting.
type attempt struct {
	*setting
	derivation *rule.Derivation
	cost       float64
}

// Prove returns a synthetic proof of a theorem, or a [*Failure].
func Prove(ctx context.Context, theorem *dsl.Theorem, o Options) (*proof.Synthetic, error) {
	read, err := scene.Read(theorem)
	if err != nil {
		return nil, &Failure{err.Error()}
	}
	s := &search{Options: o, theorem: theorem, why: "the search found none within its budget"}
	var found *proof.Synthetic
	err = work.Run(ctx, func(m *work.Meter) {
		s.meter = m
		if s.first = s.draw(read); s.first == nil {
			s.why = "no figure was found in which the conclusion holds and the points that it names are distinct"
			return
		}
		if s.run(); s.best != nil {
			found = s.write(s.best)
		}
	})
	// A prover that was stopped leaves signs open, so the case would depend on the time.
	if found != nil && ctx.Err() != nil {
		found, err = nil, context.Cause(ctx)
	}
	switch {
	case found != nil:
		return found, nil
	case errors.Is(err, work.ErrBudget):
	case err != nil:
		s.why = "the search was stopped: " + err.Error()
	case s.first != nil && len(read.Unread) > 0:
		s.why += "; its rules cannot use " + theorem.Scope().Source(read.Unread[0])
	}
	return nil, &Failure{s.why}
}

func (s *search) run() {
	var closed *closure.State
	var reached bool
	if !s.meter.Within(s.Effort.Search, func() { closed, reached = s.close(s.first) }) {
		return
	}
	if reached {
		s.derive(s.first, s.Effort.Polish)
	}
	if !s.Auxiliary {
		s.why = "the rules do not reach the conclusion without auxiliary points"
	} else if s.best == nil {
		s.addPoints(closed)
	}
	if s.best == nil && s.Decide != nil && s.Effort.Lemma > 0 {
		s.meter.Within(s.Effort.Lemma, func() { s.computeLemma(closed) })
	}
}

func (s *search) match(at *setting) []rule.Instance {
	const measurable = 16 // in a larger figure there are too many pairs of segments
	if at.instances == nil {
		scope := closure.Scope{Quoted: true, Unit: at.scene.Unit, Measured: at.scene.Unit || len(at.problem.Figure) <= measurable}
		at.instances = closure.NewSurvey(s.meter, at.problem.Figure).Match(scope)
	}
	return at.instances
}

// close returns all that follows in a setting, or enough for its goal.
func (s *search) close(at *setting) (*closure.State, bool) {
	state := closure.New(s.meter, at.problem.Figure)
	for _, g := range at.problem.Givens {
		state.Assume(g.Instance)
	}
	state.Offer(s.match(at))
	return state, state.Saturate(rule.Stated("", at.problem.Goals...))
}

// derive traces a setting back, and keeps the derivation that reads best so far.
func (s *search) derive(at *setting, effort int64) {
	s.meter.Within(s.Effort.Trace, func() {
		trace.Shortest(s.meter, at.problem, s.match(at), effort, func(d *rule.Derivation) {
			const pointPrice, readingWork = 2, 3000
			page := wording.NewPage(at.scene, at.problem, at.scene.Ordinary)
			page.Write(d, at.goals)
			cost := page.Length() + trace.Cases(d) + pointPrice*float64(len(at.problem.Figure)-len(s.first.problem.Figure))
			if s.best == nil || cost < s.best.cost {
				s.best = &attempt{at, d, cost}
			}
			s.meter.Tick(int(readingWork * cost))
		})
	})
}

// addPoints searches for auxiliary points. After the first success it goes on for a while, as other points may give a shorter proof.
func (s *search) addPoints(closed *closure.State) {
	var points *auxiliary.Search
	var tried [][]auxiliary.Construction
	next := func() {
		if points == nil {
			points = auxiliary.New(s.meter, s.first.problem, closed, s.first.scene.Unit)
		}
		list := points.Next()
		if slices.ContainsFunc(tried, func(other []auxiliary.Construction) bool { return slices.Equal(other, list) }) {
			return
		}
		tried = append(tried, list)
		if at := s.extended(list); at != nil {
			s.derive(at, s.Effort.Polish/8)
		}
	}
	s.meter.Within(s.Effort.Search, func() {
		for s.best == nil {
			next()
		}
	})
	if s.best == nil {
		return
	}
	s.meter.Within(min(s.Effort.Alternatives, int64(s.best.cost)*s.Effort.Polish*4), func() {
		for {
			next()
		}
	})
	s.derive(s.best.setting, s.Effort.Polish)
}

// extended returns the first setting with further points. Their facts are read from their let lines, like those of all others.
func (s *search) extended(list []auxiliary.Construction) *setting {
	longer, names, places := *s.first.scene.Theorem, slices.Clone(s.first.scene.Names), slices.Clone(s.first.problem.Figure)
	scope := longer.Scope()
	for _, c := range list {
		item := c.Item(names)
		name := scene.Fresh(scope, names, item.Expr.Word.Name)
		item.Names, item.Pos, scope[name] = []string{name}, longer.Pos, geometry.Point
		longer.Items, names, places = append(slices.Clip(longer.Items), item), append(names, name), append(places, c.At)
	}
	read, err := scene.Read(longer.With(dsl.Prove, s.goals()...))
	if err != nil {
		return nil
	}
	var figure rule.Figure
	for _, name := range read.Names {
		i := slices.Index(names, name)
		if i < 0 {
			return nil
		}
		figure = append(figure, places[i])
	}
	problem, goals := read.At(figure)
	if problem == nil {
		return nil
	}
	return &setting{scene: read, problem: problem, goals: goals}
}

func (s *search) goals() (statements []*geometry.Expr) {
	for _, item := range s.theorem.Items {
		if item.Kind == dsl.Prove {
			statements = append(statements, item.Expr)
		}
	}
	return statements
}
