package discover

import (
	"context"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/translate"
)

// Locus finds the curve that a point traces while one point or number moves and all other choices stay.
//
// If moving is empty, it is the last point on a curve that the traced point depends on, or else the last such number,
// or else the last free point. A free point moves through the positions where the goal holds; so does a point on a
// curve that is itself the one traced. Otherwise the goal is ignored.
func Locus(ctx context.Context, t *dsl.Theorem, point, moving string) (*Report, error) {
	if kind, declared := t.Scope()[point]; !declared || kind != geometry.Point {
		return nil, fmt.Errorf("there is no point %q", point)
	}
	return run(ctx, t, LocusQuestion, func(s *search) error {
		s.Heading = "the locus of " + point
		s.theorem = declaredLate(s.theorem, point)
		a, err := s.atlas(s.goals...)
		if err != nil {
			return err
		}
		mover, err := a.moverOf(a.named(point), moving)
		if err != nil {
			return err
		}
		switch free := a.freedom[mover.Index] == 2; {
		case len(s.goals) > 0 && (free || mover.Name == point):
			return s.positions(a, a.named(point), mover)
		case free:
			return fmt.Errorf("%s is free in the plane, so %s traces no curve; put it on one, or give a goal", mover.Name, point)
		}
		if a, err = s.atlas(); err != nil {
			return err
		}
		return s.trace(a, a.named(point), a.named(mover.Name))
	})
}

func (s *search) atlas(goals ...expr) (*atlas, error) {
	p, err := translate.Translate(s.completed(nil, goals...))
	if err != nil {
		return nil, err
	}
	return newAtlas(s.meter, p)
}

// declaredLate moves the declaration of a point to just before its first use. Hypotheses bind the latest point they can.
func declaredLate(t *dsl.Theorem, point string) *dsl.Theorem {
	items := slices.Clone(t.Items)
	i := slices.IndexFunc(items, func(item dsl.Item) bool { return item.Kind == dsl.Points && slices.Contains(item.Names, point) })
	if i < 0 {
		return t
	}
	late := dsl.Item{Kind: dsl.Points, Pos: items[i].Pos, Names: []string{point}}
	items[i].Names = slices.DeleteFunc(slices.Clone(items[i].Names), func(name string) bool { return name == point })
	for i++; i < len(items) && !items[i].New && !slices.Contains(inputs(items[i]), point); {
		i++
	}
	return withItems(t, slices.Insert(items, i, late))
}

// inputs returns the names that an item uses.
func inputs(item dsl.Item) (names []string) {
	for _, e := range slices.Concat([]expr{item.Expr, item.Where}, item.On, item.Except) {
		if e != nil {
			names = mentioned(names, e)
		}
	}
	return names
}

// moverOf returns the unknown of the given name, or chooses one, that the traced point depends on.
func (a *atlas) moverOf(traced *circuit.Unknown, name string) (*circuit.Unknown, error) {
	needed := map[int]bool{traced.Index: true}
	var choices []*circuit.Unknown
	for _, step := range slices.Backward(a.Steps) {
		if !needed[step.Unknown.Index] {
			continue
		}
		if step.Freedom() > 0 && step.Unknown.Name != "" {
			choices = append(choices, step.Unknown)
		}
		for _, e := range step.Equations {
			for _, i := range e.Node.Unknowns() {
				needed[i] = true
			}
		}
	}
	if len(choices) == 0 {
		return nil, fmt.Errorf("%s depends on nothing that can move", traced.Name)
	}
	if name == "" {
		return slices.MinFunc(choices, func(u, v *circuit.Unknown) int { return a.reluctance(u) - a.reluctance(v) }), nil
	}
	var names []string
	for _, u := range slices.Backward(choices) {
		if names = append(names, u.Name); u.Name == name {
			return u, nil
		}
	}
	return nil, fmt.Errorf("%s does not move with %q, only with %s", traced.Name, name, listed(names))
}

// reluctance ranks unknowns by how unlikely it is that they are meant to move.
func (a *atlas) reluctance(u *circuit.Unknown) int {
	switch {
	case u.IsPoint() && a.freedom[u.Index] == 1:
		return 0
	case u.IsPoint() && len(a.Goals) > 0:
		return 1
	case u.IsPoint():
		return 4
	case u.Role == circuit.Parameter:
		return 3
	default:
		return 2
	}
}

// trace proves that the point stays on one of the curves that its branches give.
func (s *search) trace(a *atlas, traced, mover *circuit.Unknown) error {
	if traced != mover {
		s.Heading += " as " + mover.Name + " moves"
	}
	branches, err := a.survey(mover)
	if err != nil {
		return err
	}
	var alternatives []guess
	for _, c := range branches {
		at := c.draw()
		if at == nil {
			continue
		}
		for g := range func(yield func(guess) bool) { c.curves(traced, mover, at, yield) } {
			same := func(h guess) bool { return s.scope.Source(h.statement) == s.scope.Source(g.statement) }
			if !slices.ContainsFunc(alternatives, same) {
				alternatives = append(alternatives, g)
			}
			break
		}
	}
	if len(alternatives) == 0 {
		return fmt.Errorf("no curve was found for %s", traced.Name)
	}
	s.conclude(nil, alternatives...)
	return nil
}

// positions finds where the traced point is when the mover is so placed that the goal holds.
func (s *search) positions(a *atlas, traced, mover *circuit.Unknown) error {
	if s.decideGoal() && s.Verdict != dsl.PartlyTrue {
		return nil
	}
	s.Answers, s.Heading = s.Answers[:0], "the conclusion holds where"
	if traced != mover {
		s.Heading = "the locus of " + traced.Name + " as " + mover.Name + " moves so that the conclusion holds"
	}
	var causes []Answer
	err := s.eachCause(a, mover, func(c *component, at *sample, method prover.Method) bool {
		guesses := func(yield func(guess) bool) {
			if len(c.cuts) == a.freedom[mover.Index] || c.curves(mover, mover, at, yield) {
				c.guesses(at)(yield)
			}
		}
		switch {
		case slices.ContainsFunc(c.cuts, func(k cut) bool { return c.Variables[k.variable].Unknown != mover }):
			s.suppose(&s.Degenerate, prover.Tower, c.guesses(at))
			return true
		case traced == mover:
			return s.suppose(&s.Answers, method, guesses)
		}
		known := len(causes)
		found := s.suppose(&causes, method, guesses)
		if len(causes) > known {
			s.follow(causes[known], func(yield func(guess) bool) { c.curves(traced, mover, at, yield) })
		}
		return found
	})
	if len(s.Answers) == 0 {
		s.Heading = "no position of " + mover.Name + " was found where the conclusion holds"
	}
	return err
}

// follow proves the first guess about the traced point, under a hypothesis that places the mover.
func (s *search) follow(cause Answer, guesses func(func(guess) bool)) {
	hypothesis, err := s.theorem.ParseStatement("hypothesis", cause.Statement)
	if err != nil {
		s.Unproved++
		return
	}
	for g := range guesses {
		if s.conclude(hypothesis, g) {
			a := &s.Answers[len(s.Answers)-1]
			a.Conditions = append([]prover.Condition{{Statement: cause.Statement, Text: cause.Text}}, a.Conditions...)
		}
		return
	}
}

// curves yields statements of where a point is while an unknown moves in the component: in words if there are any, and
// as an equation. It returns false if yield does.
func (c *component) curves(traced, mover *circuit.Unknown, at *sample, yield func(guess) bool) bool {
	t := c.track(traced, mover, at)
	if t == nil || !traced.IsPoint() || traced.Name == "" || traced == c.Frame.Axis {
		return true
	}
	x := c.Read(traced.Node)
	if t.positions[0] == t.positions[1] {
		return yield(c.standstill(t, traced, mover, at))
	}
	curve := c.curve(traced, mover, at)
	if kind, word, shape := t.shape(); shape != nil {
		if curve != nil && kind == conicKind {
			kind = curve.kind
		}
		if !yield(guess{statement: call(word, x, shape), kind: kind, curve: curve}) {
			return false
		}
	}
	return curve == nil ||
		yield(guess{statement: curve.statement, kind: curve.kind, text: traced.Name + " lies on " + curve.words(), curve: curve})
}

// standstill says where a point is that does not move after all.
func (c *component) standstill(t *track, traced, mover *circuit.Unknown, at *sample) guess {
	x := c.Read(traced.Node)
	if place := t.describe(t.positions[0]); place != nil {
		return guess{statement: call("=", x, place), kind: "point", text: traced.Name + " stays at " + c.Scope.English(place)}
	}
	var statements []expr
	var equations []string
	frame := ""
	for axis := range 2 {
		if curve := c.curveOn(traced, mover, at, axis); curve != nil {
			statements, equations, frame = append(statements, curve.statement), append(equations, curve.Equation), curve.Frame
		}
	}
	if len(statements) == 0 {
		statements = []expr{call("=", x, x)}
	}
	return guess{
		statement: joined("and", statements...), kind: "point",
		text: traced.Name + " stays where " + listed(equations) + ", with " + frame,
	}
}
