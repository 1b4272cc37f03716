package drawn

import (
	"cmp"
	"math/cmplx"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Choose adds to a theorem the statements about order that tell the family of its drawing from the others, and a note
// that lists them after the choices that the reader has made. Points that are not drawn are constructed from those that
// are, where that takes no choice. A points line is solved together with the assume lines that follow it. The error is
// a [*geometry.Error].
func Choose(t *dsl.Theorem, made ...string) error {
	c, err := follow(t)
	if err != nil {
		return err
	}
	c.signLengths()
	c.assume(c.assumed)
	made = append(made, c.made...)
	isLength := func(u *circuit.Unknown) bool { return u.Role == circuit.Length }
	if made != nil || c.closing != nil || slices.ContainsFunc(c.Unknowns, isLength) {
		// The choices are now facts of the theorem, which a copy of it can be explored by.
		chosen := *t
		chosen.Items = slices.Clone(t.Items)
		again, err := follow(&chosen)
		if err != nil {
			return err
		}
		walls := again.findWalls()
		c.assume(walls)
		for _, wall := range walls {
			made = append(made, c.Scope.English(wall))
		}
	}
	if made != nil {
		t.Notes = append(t.Notes, "the verdict is about the family of the drawing, in which "+strings.Join(made, "; "))
	}
	if c.unused != nil {
		t.Notes = append(t.Notes, "no use is made of the position of "+strings.Join(c.unused, ", ")+
			": the points before have no position, or the construction allows no point there")
	}
	return nil
}

// follow constructs the figure of a theorem along its drawing, and gives each let the choice of its root.
func follow(t *dsl.Theorem) (*chooser, error) {
	f, err := newFigure(t)
	if err != nil {
		return nil, err
	}
	c := &chooser{figure: f, theorem: t, steps: map[*circuit.Unknown]*step{}}
	c.divide()
	c.findClosing()
	c.asked = c.closure(append(c.inGoals(), system{figure: f, equations: c.closing}.given()...))
	for _, u := range f.Unknowns {
		c.place(u)
	}
	for i, item := range t.Items {
		for _, fact := range f.facts[i] {
			unasked := func(u *circuit.Unknown) bool { return !c.asked[u] && !computed(u) }
			if item.Kind == dsl.Assume && fact.Node != nil && !slices.ContainsFunc(f.inputs(fact.Node), unasked) {
				c.conditions = append(c.conditions, fact)
			}
		}
	}
	return c, nil
}

// step is a system with the hypotheses that choose among its solutions, and the item that it comes from.
type step struct {
	system
	filters []geometry.Fact
	item    int
	begun   bool
}

type chooser struct {
	*figure
	theorem *dsl.Theorem
	steps   map[*circuit.Unknown]*step
	// asked are the unknowns that the goals depend on, and earlier the named points that have been placed.
	asked   map[*circuit.Unknown]bool
	earlier []*circuit.Unknown
	// order has the steps of the asked unknowns as they were taken, and conditions what assume lines say of those.
	order      []*step
	conditions []geometry.Fact
	// closing are the assumed equations that take freedom from the construction.
	closing []*circuit.Node
	// assumed are the choices that belong to no let. Made has all choices in words, and unused the points whose
	// positions could choose nothing.
	assumed      []*geometry.Expr
	made, unused []string
}

// divide gives each unknown that has no formula its step.
func (c *chooser) divide() {
	for i, item := range c.theorem.Items {
		var following []geometry.Fact
		for j := i + 1; item.Kind == dsl.Points && j < len(c.facts) && c.theorem.Items[j].Kind == dsl.Assume; j++ {
			following = append(following, c.facts[j]...)
		}
		if equations := equationsIn(following); equations != nil {
			together := &step{system: system{c.figure, c.unknowns[i], equations}, filters: following, item: i}
			for _, u := range c.unknowns[i] {
				c.steps[u] = together
			}
			continue
		}
		for _, u := range slices.DeleteFunc(slices.Clone(c.unknowns[i]), computed) {
			own := slices.DeleteFunc(slices.Clone(c.facts[i]), func(f geometry.Fact) bool {
				return f.Owner != u && (f.Owner != nil || u.Name == "")
			})
			c.steps[u] = &step{system: system{c.figure, []*circuit.Unknown{u}, equationsIn(own)}, filters: own, item: i}
		}
	}
}

// findClosing tells those from the equations that only repeat what the steps say, if every point is drawn.
func (c *chooser) findClosing() {
	all := system{figure: c.figure}
	for _, u := range c.Unknowns {
		if s := c.steps[u]; s != nil && s.sought[0] == u {
			all.sought, all.equations = append(all.sought, s.sought...), append(all.equations, s.equations...)
		}
	}
	if len(all.sought) > MaxPoints || slices.ContainsFunc(all.read(c.drawn), cmplx.IsNaN) {
		return
	}
	unplaced := all.read(c.at)
	all.put(all.read(c.drawn))
	defer all.put(unplaced)
	var taken span
	for _, r := range all.rows() {
		taken = taken.with(r, indistinct)
	}
	for i, item := range c.theorem.Items {
		for _, e := range equationsIn(c.facts[i]) {
			widens := func(r row) bool { return len(taken.with(r, indistinct)) > len(taken) }
			if item.Kind == dsl.Assume && slices.ContainsFunc(system{c.figure, all.sought, []*circuit.Node{e}}.rows(), widens) {
				c.closing = append(c.closing, e)
			}
		}
	}
}

func (c *chooser) inGoals() (unknowns []*circuit.Unknown) {
	var visit func(e *geometry.Expr)
	visit = func(e *geometry.Expr) {
		if e.Name != "" && c.named(e.Name) != nil {
			unknowns = append(unknowns, c.named(e.Name))
		}
		for _, arg := range e.Args {
			visit(arg)
		}
	}
	for _, item := range c.theorem.Items {
		if item.Kind == dsl.Prove || item.Kind == dsl.Find {
			visit(item.Expr)
		}
	}
	for _, goal := range c.goals {
		unknowns = append(unknowns, c.inputs(goal)...)
	}
	if unknowns == nil { // the goal is yet to be given
		return slices.Clone(c.Unknowns)
	}
	return unknowns
}

// closure returns some unknowns and all that they are constructed from.
func (c *chooser) closure(unknowns []*circuit.Unknown) map[*circuit.Unknown]bool {
	reached := map[*circuit.Unknown]bool{}
	for i := 0; i < len(unknowns); i++ {
		u := unknowns[i]
		if s := c.steps[u]; s != nil && !reached[u] {
			unknowns = append(append(unknowns, s.given()...), s.sought...)
		}
		reached[u] = true
	}
	return reached
}

func (c *chooser) place(u *circuit.Unknown) {
	s := c.steps[u]
	if s == nil || s.begun {
		return
	}
	s.begun = true
	ready := true
	for _, v := range s.given() {
		c.place(v)
		ready = ready && (computed(v) || c.placed(v))
	}
	drawn := !slices.ContainsFunc(s.read(s.drawn), cmplx.IsNaN)
	at := solution(slices.Repeat([]complex128{cmplx.NaN()}, len(s.sought)))
	if found := c.solve(s, ready, drawn); found != nil {
		at = found
	} else if drawn {
		c.unused = append(c.unused, u.Name)
	}
	if s.put(at); c.asked[u] {
		c.order = append(c.order, s)
	}
	for _, v := range s.sought {
		if v.Name != "" && v.IsPoint() && c.placed(v) {
			c.earlier = append(c.earlier, v)
		}
	}
}

// solve returns the solution of a step that the drawing means, or nil if that is not known.
func (c *chooser) solve(s *step, ready, drawn bool) solution {
	if !ready {
		return nil
	}
	if s.freedom() > 0 {
		if s.put(s.read(s.drawn)); drawn && s.settle() {
			return s.read(s.at)
		}
		return nil
	}
	const starts = 32
	solutions, position := s.solutions(starts), s.read(s.drawn)
	slices.SortStableFunc(solutions, func(x, y solution) int { return cmp.Compare(x.distance(position), y.distance(position)) })
	barred := func(x solution) bool {
		s.put(x)
		return slices.ContainsFunc(s.filters, c.fails)
	}
	if drawn && len(solutions) > 0 && barred(solutions[0]) { // the drawing shows none of those that may be meant
		return nil
	}
	if solutions = slices.DeleteFunc(solutions, barred); len(solutions) == 0 || len(solutions) > 1 && !drawn {
		return nil
	}
	c.tellApart(s, solutions[0], solutions[1:])
	return solutions[0]
}

// tellApart rules out the other solutions of a step: first those that fall on another point, as that needs no order.
func (c *chooser) tellApart(s *step, meant solution, others []solution) {
	const most = 4 // more are asked for only where the solutions make up a curve
	rule := func(find func(*step, solution, solution) *choice) {
		for i, ruled := 0, 0; i < len(others) && ruled < most; i++ {
			if found := find(s, meant, others[i]); found != nil {
				c.add(s, found.statement)
				others, i, ruled = slices.DeleteFunc(others, found.excludes), -1, ruled+1
			}
		}
	}
	rule(c.coincidence)
	if c.asked[s.sought[0]] {
		rule(c.separation)
	}
}

func (c *chooser) add(s *step, statement *geometry.Expr) {
	c.made = append(c.made, c.Scope.English(statement))
	switch item := &c.theorem.Items[s.item]; {
	case item.Kind != dsl.Let:
		c.assumed = append(c.assumed, statement)
	case statement.Is("!=") && (item.On != nil || item.Expr != nil):
		item.Except = append(item.Except, statement.Args[1])
	case item.Where == nil:
		item.Where = statement
	case item.Where.Is("and"):
		item.Where = geometry.Conjunction(append(slices.Clone(item.Where.Args), statement))
	default:
		item.Where = geometry.Call("and", item.Where, statement)
	}
}

// assume puts hypotheses before the goals.
func (c *chooser) assume(statements []*geometry.Expr) {
	t := c.theorem
	goals := slices.IndexFunc(t.Items, func(item dsl.Item) bool { return item.Kind == dsl.Prove || item.Kind == dsl.Find })
	if goals < 0 {
		goals = len(t.Items)
	}
	for i, statement := range statements {
		t.Items = slices.Insert(t.Items, goals+i, dsl.Item{Kind: dsl.Assume, Pos: t.Pos, Expr: statement})
	}
}
