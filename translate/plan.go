package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Plan is an order of all unknowns in which each is found from those before it.
type Plan struct {
	*Problem
	Steps []*Step
	// Given are the hypotheses that mention no unknown.
	Given []*geometry.Fact
}

// Step finds one unknown.
type Step struct {
	Unknown *circuit.Unknown
	// Equations mention the unknown and only earlier ones, and are no more than it has coordinates.
	Equations []*geometry.Fact
	// Filters are the other hypotheses whose last unknown this is: they choose among the solutions.
	Filters []*geometry.Fact
}

// Freedom returns the number of coordinates that the step leaves free.
func (s *Step) Freedom() int { return Dimension(s.Unknown.Node) - rank(s.Equations) }

func rank(equations []*geometry.Fact) int {
	n := 0
	for _, e := range equations {
		n += Dimension(e.Node)
	}
	return n
}

// Strategy says how freely equations are handed to unknowns.
type Strategy struct {
	// Reassign lets an equation that defines one unknown be solved for another.
	Reassign bool
	// Surplus lets an unknown that has too many equations keep some as filters.
	Surplus bool
	// Redundant are equations to keep as filters in any case.
	Redundant []*geometry.Fact
	// Loose are points that must keep a free coordinate.
	Loose []*circuit.Unknown
}

// Plan orders the unknowns, if the strategy allows it. It works backwards: the last step is the latest unknown that
// can take all the equations that mention it. So the earlier points stay free wherever the hypotheses allow.
func (p *Problem) Plan(strategy Strategy) (*Plan, bool) {
	pl := planner{
		Strategy: strategy, mentions: make([][]*geometry.Fact, len(p.Unknowns)), crowded: make([]bool, len(p.Unknowns)),
		taken: map[*geometry.Fact]bool{}, stated: make([]bool, p.Len()),
	}
	var filters []*geometry.Fact
	for i := range p.Hypotheses {
		f := &p.Hypotheses[i]
		if !pl.solvable(f) {
			filters = append(filters, f)
			continue
		}
		for _, u := range f.Node.Unknowns() {
			pl.mentions[u] = append(pl.mentions[u], f)
		}
	}
	waiting := slices.Clone(p.Unknowns)
	slices.SortStableFunc(waiting, func(u, v *circuit.Unknown) int { return lateness(u) - lateness(v) })
	plan := &Plan{Problem: p, Steps: make([]*Step, len(waiting))}
	for len(waiting) > 0 {
		i, step := pl.last(waiting)
		if step == nil {
			return nil, false
		}
		waiting = slices.Delete(waiting, i, i+1)
		plan.Steps[len(waiting)] = step
	}
	plan.attach(filters)
	return plan, true
}

func lateness(u *circuit.Unknown) int {
	switch u.Role {
	case circuit.Algebraic:
		return 0
	case circuit.Parameter:
		return 1
	default:
		return 2
	}
}

type planner struct {
	Strategy
	mentions [][]*geometry.Fact
	taken    map[*geometry.Fact]bool
	// stated marks the equations to solve by the ID of their node, without its sign.
	stated []bool
	// crowded marks the unknowns that have no step as long as none of their equations is taken.
	crowded []bool
}

// solvable reports whether a hypothesis is an equation to solve, and not a repetition of an earlier one.
func (pl *planner) solvable(f *geometry.Fact) bool {
	if f.Relation != circuit.Zero || f.Spare || len(f.Node.Unknowns()) == 0 || slices.Contains(pl.Redundant, f) {
		return false
	}
	n := f.Node
	if n.Op == circuit.Neg {
		n = n.A
	}
	repeated := pl.stated[n.ID]
	pl.stated[n.ID] = true
	return !repeated
}

func (pl *planner) last(waiting []*circuit.Unknown) (int, *Step) {
	for i, u := range slices.Backward(waiting) {
		if pl.crowded[u.Index] {
			continue
		}
		step := pl.step(u)
		if pl.crowded[u.Index] = step == nil; step == nil {
			continue
		}
		for _, f := range slices.Concat(step.Equations, step.Filters) {
			pl.taken[f] = true
			for _, other := range f.Node.Unknowns() {
				pl.crowded[other] = false
			}
		}
		return i, step
	}
	return 0, nil
}

// step returns the step that finds u from all the open equations that mention it, or nil.
func (pl *planner) step(u *circuit.Unknown) *Step {
	step := &Step{Unknown: u}
	room := Dimension(u.Node)
	if u.Role == circuit.Parameter || slices.Contains(pl.Loose, u) {
		room--
	}
	for _, f := range pl.mentions[u.Index] {
		switch {
		case pl.taken[f]:
		case f.Owner != nil && f.Owner != u && (!pl.Reassign || u.Role == circuit.Algebraic), u.Role == circuit.Orientation && f.Owner != u:
			return nil
		case Dimension(f.Node) <= room:
			step.Equations = append(step.Equations, f)
			room -= Dimension(f.Node)
		case pl.Surplus && len(step.Equations) > 0:
			step.Filters = append(step.Filters, f)
		default:
			return nil
		}
	}
	return step
}

func (plan *Plan) attach(filters []*geometry.Fact) {
	place := make([]int, len(plan.Steps))
	for i, s := range plan.Steps {
		place[s.Unknown.Index] = i
	}
	for _, f := range filters {
		last := -1
		for atom := range f.Atoms {
			for _, u := range atom.Node.Unknowns() {
				last = max(last, place[u])
			}
		}
		if last < 0 {
			plan.Given = append(plan.Given, f)
		} else {
			plan.Steps[last].Filters = append(plan.Steps[last].Filters, f)
		}
	}
}
