package main

import (
	"math"
	"slices"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// angleChaseProblem orders some points, and asks for a sum of angles that one figure has. Other figures may not have it.
func angleChaseProblem(words *composer) problem {
	c := orderedConstruction(words, oracle.General(words.Rand), 1+words.IntN(3))
	if c.chance(30) {
		c.try(assumption(c.observedSum(2+c.IntN(2), "=", 0)), geometry.Truth)
	}
	goal := c.observedSum(2+c.IntN(3), c.relation(), pick[int64](c.Rand, 0, 0, 0, 0, 180, -180, 360))
	return problem{items: append(slices.Clip(c.items), conclusion(goal)), model: c.model}
}

// angleAccidentProblem assumes sums that a figure in special position has by accident. They share angles, which are often flat.
func angleAccidentProblem(words *composer) problem {
	c := orderedConstruction(words, oracle.Special(words.Rand), 1+words.IntN(2))
	known := slices.DeleteFunc(c.observedAngles(), func(x observed) bool { return !isMultiple(x.degrees, 45) })
	known = known[:min(len(known), pick(c.Rand, 2, 2, 3))]
	for _, count := range shuffled(c.Rand, pick(c.Rand, []int{1, 2}, []int{1, 2}, []int{2, 2}, []int{1, 2, 3})...) {
		if count <= len(known) {
			c.try(assumption(c.signedSum(shuffled(c.Rand, known...)[:count]).related("=", 0)), geometry.Truth)
		}
	}
	goal := c.observedSum(1+c.IntN(3), c.relation(), pick[int64](c.Rand, 0, 0, 180, -180))
	return problem{items: append(slices.Clip(c.items), conclusion(goal)), model: c.model}
}

// orderedConstruction draws the words from which the translation learns which triangles turn the same way.
func orderedConstruction(words *composer, model *oracle.Figure, steps int) *construction {
	c := newConstruction(words, model)
	c.addPoints(pick(c.Rand, 3, 3, 3, 4))
	if c.chance(75) {
		c.try(assumption(call("not", call("collinear", c.names[geometry.Point][:3]...))), geometry.Truth)
	}
	for range steps {
		c.assumeOrder()
		c.try(c.orderedPoint(), geometry.Point)
	}
	c.assumeOrder()
	return c
}

func (c *construction) orderedPoint() dsl.Item {
	item, p := dsl.Item{Kind: dsl.Let, Names: []string{c.nextPoint()}}, c.points(3)
	part := func(ends []expr) expr {
		return call(pick(c.Rand, "side", "side", "extension", "ray", "line"), call("segment", ends...))
	}
	switch c.IntN(9) {
	case 0, 1, 2:
		item.On = []expr{part(p[:2])}
	case 3:
		item.On = []expr{part(p[:2]), pick(c.Rand, call("bisector", p[0], p[2], p[1]), part(c.points(2)))}
	case 4:
		item.On = []expr{pick(c.Rand, call("bisector", p...), call("parallel", p...), call("circle", p...))}
	case 5:
		item.Expr = pick(c.Rand, call("midpoint", p[:2]...), call("reflect", p[:2]...), call("reflect", p...), call("foot", p...))
	case 6, 7:
		item.Expr = call(pick(c.Rand, "incenter", "excenter", "centroid", "circumcenter", "orthocenter", "foot"), p...)
	default:
		item.Kind = dsl.Points
	}
	return item
}

// assumeOrder assumes an order word, if one of a few holds in the model.
func (c *construction) assumeOrder() {
	for range 3 {
		p := c.points(4)
		e := pick(c.Rand, call("acute", p[:3]...), call("inside", p...), call("convex", p...), call("same-side", p...),
			call("opposite-side", p...), call("between", p[:3]...), call("parallel", p...), call("parallelogram", p...))
		if c.model.Meets(e) && c.try(assumption(e), geometry.Truth) {
			return
		}
	}
}

// observed is a sum of ordinary angles, with its value in the model.
type observed struct {
	expr
	degrees float64
}

func isMultiple(degrees, of float64) bool { return math.Abs(math.Remainder(degrees, of)) < 1e-9 }

// observedAngles returns all those of the model, in a random order.
func (c *construction) observedAngles() (angles []observed) {
	points := c.names[geometry.Point]
	for _, vertex := range points {
		for i, from := range points {
			for _, to := range points[:i] {
				x := call("measure", from, vertex, to)
				if cosine, ok := c.model.Value(call("cos", x)); ok {
					sine, _ := c.model.Value(call("sin", x))
					angles = append(angles, observed{x, math.Atan2(math.Abs(real(sine)), real(cosine)) * 180 / math.Pi})
				}
			}
		}
	}
	return shuffled(c.Rand, angles...)
}

// signedSum adds or subtracts each angle, now and then twice.
func (c *construction) signedSum(angles []observed) observed {
	sum := angles[0]
	for _, x := range angles[1:] {
		if c.chance(15) {
			x = observed{call("*", geometry.Integer(2), x.expr), 2 * x.degrees}
		}
		if c.chance(50) {
			sum = observed{call("+", sum.expr, x.expr), sum.degrees + x.degrees}
		} else {
			sum = observed{call("-", sum.expr, x.expr), sum.degrees - x.degrees}
		}
	}
	return sum
}

// related compares a sum with its nearest whole degrees, moved by an offset.
func (x observed) related(relation string, offset int64) expr {
	return call(relation, x.expr, call("°", geometry.Integer(int64(math.Round(x.degrees))+offset)))
}

// observedSum looks for a sum of so many angles that is a multiple of 90° in the model, and relates it to that.
func (c *construction) observedSum(count int, relation string, offset int64) expr {
	const attempts = 2000
	angles := c.observedAngles()
	for i := 0; i < attempts && len(angles) > 0; i++ {
		if i == attempts/2 {
			count = 3 // a triangle has such a sum
		}
		if sum := c.signedSum(shuffled(c.Rand, angles...)[:min(count, len(angles))]); isMultiple(sum.degrees, 90) {
			return sum.related(relation, offset)
		}
	}
	return c.holding(call(">", c.angleSum(count), c.angleSum(0)))
}
