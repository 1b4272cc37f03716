package discover

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/notation"
)

// Locus finds the curve that a point traces while one point or number moves and all other choices stay.
//
// If moving is empty, it is the last point on a curve that the traced point depends on, or else the last such number,
// or else the last free point. A free point moves through the positions where the goal holds; so does a point on a
// curve that is itself the one traced. Otherwise the goal is ignored.
func Locus(ctx context.Context, t *dsl.Theorem, point, moving string) (*Report, error) {
	if asked := t.Locus; asked != nil && asked.Theorem != nil && asked.Point == point {
		t, moving = asked.Theorem, cmp.Or(moving, asked.Moving)
	}
	if kind, declared := t.Scope()[point]; !declared || kind != geometry.Point {
		return nil, fmt.Errorf("there is no point %q", point)
	}
	return run(ctx, t, LocusQuestion, func(s *search) error {
		s.Heading = "the locus of " + point
		s.theorem = declaredLate(s.theorem, point)
		a, err := newAtlas(s.meter, s.theorem, s.goals...)
		if err != nil {
			return err
		}
		leeway, err := a.leeway()
		if err != nil {
			return err
		}
		mover, err := a.moverOf(named(a.Problem, point), moving, leeway)
		if err != nil {
			return err
		}
		free := leeway[mover.Index] == 2
		if len(s.goals) > 0 && (free || mover.Name == point) {
			if verdict := s.verdict(prover.Options{}, nil); verdict != dsl.True {
				s.Verdict = verdict
				return s.positions(a, named(a.Problem, point), mover, leeway[mover.Index])
			}
		}
		if free {
			return fmt.Errorf("%s is free in the plane, so %s traces no curve; put it on one, or give a goal that "+
				"holds only in some positions", mover.Name, point)
		}
		a, err = newAtlas(s.meter, s.theorem)
		if err != nil {
			return err
		}
		return s.trace(a, named(a.Problem, point), named(a.Problem, mover.Name))
	})
}

// declaredLate moves the declaration of a point to just before its first use. A hypothesis is solved for the latest point
// that it can be, and that should be the traced one.
func declaredLate(t *dsl.Theorem, point string) *dsl.Theorem {
	items := slices.Clone(t.Items)
	i := slices.IndexFunc(items, func(item dsl.Item) bool {
		return item.Kind == dsl.Points && slices.Contains(item.Names, point)
	})
	if i < 0 {
		return t
	}
	late := dsl.Item{Kind: dsl.Points, Pos: items[i].Pos, Names: []string{point}}
	items[i].Names = slices.DeleteFunc(slices.Clone(items[i].Names), func(name string) bool { return name == point })
	i++
	for i < len(items) && !items[i].New && !slices.Contains(inputs(items[i]), point) {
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
func (a *atlas) moverOf(traced *circuit.Unknown, name string, leeway []int) (*circuit.Unknown, error) {
	needed := map[int]bool{traced.Index: true}
	for atom := range circuit.All(a.constraints...).Atoms {
		for _, i := range atom.Node.Unknowns() {
			needed[i] = true
		}
	}
	var choices []*circuit.Unknown
	for _, step := range slices.Backward(a.Steps) {
		if !needed[step.Unknown.Index] {
			continue
		}
		if leeway[step.Unknown.Index] > 0 && step.Unknown.Name != "" {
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
		return slices.MinFunc(choices, func(u, v *circuit.Unknown) int {
			return a.reluctance(u, leeway) - a.reluctance(v, leeway)
		}), nil
	}
	var names []string
	for _, u := range slices.Backward(choices) {
		if u.Name == name {
			return u, nil
		}
		names = append(names, u.Name)
	}
	return nil, fmt.Errorf("%s does not move with %q, only with %s", traced.Name, name, notation.List(names))
}

// reluctance ranks unknowns by how unlikely it is that they are meant to move.
func (a *atlas) reluctance(u *circuit.Unknown, leeway []int) int {
	switch {
	case u.IsPoint() && leeway[u.Index] == 1:
		return 0
	case u.IsPoint() && len(a.goal) > 0:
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
	s.Scene = s.theorem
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
		c.curves(traced, mover, at, func(g guess) bool {
			same := func(h guess) bool { return s.scope.Source(h.statement) == s.scope.Source(g.statement) }
			if !slices.ContainsFunc(alternatives, same) {
				alternatives = append(alternatives, g)
			}
			return false // the first statement is the plainest
		})
	}
	if len(alternatives) == 0 {
		return fmt.Errorf("no curve was found for %s", traced.Name)
	}
	if s.conclude(nil, alternatives...) {
		return nil
	}
	// The words may speak of points that do not always exist.
	for i, g := range alternatives {
		if g.curve != nil {
			alternatives[i] = g.curve.guess(traced.Name)
		}
	}
	if !s.conclude(nil, alternatives...) {
		s.Unproved += len(alternatives)
	}
	return nil
}

// curves yields statements of where a point is while an unknown moves in the component: in words if there are any, and
// as an equation.
func (c *component) curves(traced, mover *circuit.Unknown, at *figure, yield func(guess) bool) {
	t := c.track(traced, mover, at)
	if t == nil || !traced.IsPoint() || traced.Name == "" || traced == c.Frame.Axis {
		return
	}
	if t.positions[0] == t.positions[1] {
		if g, ok := c.standstill(t, traced, mover, at); ok {
			yield(g)
		}
		return
	}
	t.points = append(t.points, c.stations(t, traced, mover, at)...)
	kind, word, shape := t.shape()
	var curve *Curve
	allowed := work.Unlimited
	if shape != nil {
		allowed = budget.SpareEquation
	}
	c.meter.Within(allowed, func() { curve = c.curve(traced, mover, at, 0, 1) })
	if shape != nil {
		if curve != nil && kind == conicKind {
			kind = curve.kind
		}
		if !yield(guess{statement: call(word, c.Read(traced.Node), shape), kind: kind, curve: curve}) {
			return
		}
	}
	if curve != nil {
		yield(curve.guess(traced.Name))
	}
}

// standstill says where a point is that does not move after all. If the mover itself is held fast, so are the points
// found from it, and those must not serve to describe it.
func (c *component) standstill(t *track, traced, mover *circuit.Unknown, at *figure) (guess, bool) {
	x := c.Read(traced.Node)
	if place := t.describe(t.positions[0]); place != nil && traced != mover {
		return guess{statement: call("=", x, place), kind: "point", text: traced.Name + " stays at " + c.Scope.English(place)}, true
	}
	var statements []expr
	var equations []string
	frame := ""
	for axis := range 2 {
		if curve := c.curve(traced, mover, at, axis); curve != nil {
			statements, equations, frame = append(statements, curve.statement), append(equations, curve.Equation), curve.Frame
		}
	}
	if len(statements) == 0 {
		return guess{}, false
	}
	return guess{
		statement: joined("and", statements...), kind: "point",
		text: traced.Name + " is where " + notation.List(equations) + ", with " + frame,
	}, true
}
