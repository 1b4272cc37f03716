// Package translate turns a checked theorem into algebra.
//
// A [Problem] is the theorem as facts about unknown points and numbers, free of coordinates. From it come three views.
// Its [Symmetry] says which motions leave it unchanged, and so which points may be pinned. A [Plan] orders the
// unknowns so that each is found from those before it. A [System] is the same facts as polynomials in coordinates.
package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Problem is a theorem as facts. It is not safe for concurrent use: its circuit grows as it is studied.
type Problem struct {
	*geometry.Builder
	Theorem *dsl.Theorem
	// Goals must all hold.
	Goals []geometry.Fact

	extents []Extent // before each item
}

// Extent counts what some first items of a theorem translate to. Those of later items follow them. The number that
// constant angles share comes before the first item.
type Extent struct{ Unknowns, Hypotheses, Goals int }

// Before returns the extent of the items before one, or of all if there are just so many.
func (p *Problem) Before(item int) Extent {
	if item < len(p.extents) {
		return p.extents[item]
	}
	return Extent{len(p.Unknowns), len(p.Hypotheses), len(p.Goals)}
}

// Translate returns the facts of a theorem. The error is a [*geometry.Error].
func Translate(theorem *dsl.Theorem) (*Problem, error) {
	p := &Problem{Theorem: theorem}
	_, err := geometry.Build(func(b *geometry.Builder) {
		p.Builder, p.Goals, p.extents = b, nil, make([]Extent, 0, len(theorem.Items))
		b.Pos = theorem.Pos
		b.Foresee(theorem.Plain)
		for i, item := range theorem.Items {
			b.Pos, p.extents = item.Pos, append(p.extents, p.Before(i))
			p.add(item)
		}
	})
	if err != nil {
		return nil, err
	}
	for _, atom := range p.atoms() {
		p.Nest(atom.Node)
	}
	return p, nil
}

func (p *Problem) add(item dsl.Item) {
	item.State(p.Builder)
	if item.Kind == dsl.Prove {
		for _, f := range p.Conclusion(item.Expr).Conjuncts() {
			p.Goals = append(p.Goals, geometry.Fact{Formula: f, Source: item.Expr, Pos: item.Pos})
		}
	}
}

// Goal returns the conjunction of the goals.
func (p *Problem) Goal() circuit.Formula {
	parts := make([]circuit.Formula, len(p.Goals))
	for i, g := range p.Goals {
		parts[i] = g.Formula
	}
	return circuit.All(parts...)
}

// Restated returns the problem with other facts about the same unknowns. The two share their circuit.
func (p *Problem) Restated(hypotheses, goals []geometry.Fact) *Problem {
	builder, other := *p.Builder, *p
	builder.Hypotheses, other.Builder, other.Goals = slices.Clip(hypotheses), &builder, goals
	return &other
}

// Describe returns the name of an unknown, or for an auxiliary one the expression that it stands for.
func (p *Problem) Describe(u *circuit.Unknown) string { return p.Scope.Source(p.Read(u.Node)) }

// Dimension returns the number of coordinates of a node.
func Dimension(n *circuit.Node) int {
	if n.Vector {
		return 2
	}
	return 1
}
