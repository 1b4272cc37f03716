package main

import (
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// converseProblem frees a point of a construction from its curve, assumes a consequence, and asks for the curve.
//
// The figures of the construction lack one degree of freedom, and the consequence takes at least one away. So they are
// whole families of the converse, and it is never false.
func converseProblem(words *composer) problem {
	for {
		if p, ok := newConstruction(words, oracle.General(words.Rand)).converse(); ok {
			return p
		}
	}
}

func (c *construction) converse() (problem, bool) {
	c.addPoints(pick(c.Rand, 2, 3, 3, 3))
	c.addSteps(c.IntN(2))
	at, name, curve := len(c.items), c.nextPoint(), c.curve()
	if !c.try(dsl.Item{Kind: dsl.Let, Names: []string{name}, On: []expr{curve}}, geometry.Point) || c.items[at].Names[0] != name {
		return problem{}, false
	}
	c.addSteps(c.IntN(4))
	freed := slices.Clone(c.items)
	freed[at] = dsl.Item{Kind: dsl.Points, Names: []string{name}}
	const attempts = 3
	for range attempts {
		consequence := c.fact()
		if !c.model.Meets(consequence) || !c.constrains(consequence, freed) {
			continue
		}
		p := problem{families: [][]dsl.Item{c.items}, discovered: true, declarative: c.chance(30)}
		goal := liesOn(geometry.Name(name, geometry.Point), curve)
		p.items = slices.Concat(freed, []dsl.Item{assumption(consequence), conclusion(goal)})
		if p.declarative {
			p.items = declarative(c.Rand, p.items)
		}
		return p, true
	}
	return problem{}, false
}

// constrains reports whether a statement fails in general on every branch of some items. It takes many samples, since
// one about lengths may hold in a small region.
func (c *construction) constrains(statement expr, items []dsl.Item) bool {
	const samples = 200
	figures := 0
	for range samples {
		for f := range oracle.General(c.Rand).Extend(items...) {
			if figures++; f.Meets(statement) {
				return false
			}
		}
	}
	return figures >= samples/2
}
