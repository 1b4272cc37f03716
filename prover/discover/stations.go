package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
)

// stations returns points of the locus: where the traced point is when the mover passes each given point. There are none
// unless a single variable moves, as a root that moves with it would give several positions.
func (c *component) stations(t *track, traced, mover *circuit.Unknown, from *figure) (all []landmark[vector]) {
	moves := c.movesWith(mover)
	v := slices.Index(moves, true)
	if !mover.IsPoint() || traced == mover || slices.Contains(moves[v+1:], true) {
		return nil
	}
	for _, p := range t.given {
		s := c.passing(mover, p.at, v, from)
		e := unfolded(c.Theorem, c.Read(traced.Node), mover.Name, p.expr)
		if s != nil && e != nil {
			all = append(all, landmark[vector]{e, s.Vector(traced.Node)})
		}
	}
	return all
}

// passing returns the figure in which one changed variable puts the mover at a place, or nil.
func (c *component) passing(mover *circuit.Unknown, place vector, v int, from *figure) *figure {
	variables := slices.Clone(from.variables)
	for axis, f := range c.Values[mover.Node] {
		over, under := c.coefficients(f.Numerator, v, variables), c.coefficients(f.Denominator, v, variables)
		over = append(over, make([]uint64, len(under))...)
		c.subtract(over, [2]uint64{place.X, place.Y}[axis], under)
		for _, root := range factor.Roots(c.meter, c.Prime, over) {
			variables[v] = root
			if s := c.figureAt(variables); s != nil && s.Vector(mover.Node) == place {
				return s
			}
		}
	}
	return nil
}

// unfolded returns e with a point in place of the mover, and with the definitions of what depends on the mover written
// out. It returns nil if those are not plain expressions, or grow too long to read.
func unfolded(t *dsl.Theorem, e expr, mover string, point expr) expr {
	const longest = 80
	scope, meanings := t.Scope(), map[string]expr{mover: point}
	var replace func(expr) expr
	replace = func(e expr) expr {
		if meaning, moves := meanings[e.Name]; moves {
			return meaning
		}
		args := slices.Clone(e.Args)
		for i := range args {
			args[i] = replace(args[i])
			if args[i] == nil {
				return nil
			}
		}
		return &geometry.Expr{Kind: e.Kind, Name: e.Name, Value: e.Value, Word: e.Word, Args: args}
	}
	for _, item := range t.Items {
		moves := slices.ContainsFunc(inputs(item), func(name string) bool { _, ok := meanings[name]; return ok })
		if item.Kind != dsl.Let || !moves || item.Names[0] == mover {
			continue
		}
		var meaning expr
		if item.Expr != nil {
			meaning = replace(item.Expr)
		}
		if meaning != nil && len(scope.Source(meaning)) > longest {
			meaning = nil
		}
		meanings[item.Names[0]] = meaning
	}
	return replace(e)
}
