package main

import (
	"slices"
	"strings"
)

// algebraProblem assumes that products of linear factors are zero: one in x, one in x and y, or one for each in turn.
// Variables have no order of freedom, so every choice of factors is a family that counts.
func algebraProblem(c *composer) problem {
	values := []string{"0", "1", "-1", "2", "1/3"}
	if c.chance(40) {
		// Roots that a coarse approximation takes for one.
		values = []string{"1", "1." + strings.Repeat("0", 5+c.IntN(7)) + "1", "2"}
	}
	parameters := ""
	if c.chance(35) {
		parameters, values = "parameters u", append(values, "u", "-u", "u + 1", "u^2")
	}
	xs, ys := equalTo("x", values), equalTo("y", append(slices.Clip(values), "x", "-x", "x + 1"))
	variables, choices := "variables x, y", [][]hypersurface{xs, ys}
	switch c.IntN(3) {
	case 0:
		variables, choices = "variables x", choices[:1]
	case 1:
		for i := range ys {
			ys[i].construction = "variables x; " + ys[i].construction
		}
		choices = [][]hypersurface{slices.Concat(xs, ys)}
	}
	lines, families, goal := []string{parameters, variables}, []string{parameters}, ""
	for _, candidates := range choices {
		candidates = shuffled(c.Rand, candidates...)
		parts, asProduct := candidates[:pick(c.Rand, 1, 2, 2, 2, 3)], c.chance(65)
		hypothesis := union(parts, asProduct)
		if parameters != "" && asProduct && c.chance(25) {
			// This factor adds a family that is degenerate, as it fixes the parameter.
			hypothesis = "(u - 3)*" + hypothesis
		}
		lines, families = append(lines, "assume "+hypothesis), continued(families, parts)
		if goal == "" || c.chance(60) {
			goal = c.someUnion(len(parts), candidates)
		}
	}
	p := problem{items: parse(append(lines, "prove "+goal)...), exhaustive: true, ordinary: true}
	for _, family := range families {
		p.families = append(p.families, parse(family))
	}
	return p
}

// equalTo returns the equations that give a variable each of some values.
func equalTo(variable string, values []string) []hypersurface {
	list := make([]hypersurface, len(values))
	for i, value := range values {
		list[i] = hypersurface{variable + " - (" + value + ")", variable + " = " + value, "let " + variable + " = " + value}
	}
	return list
}

// continued returns each construction followed by that of each part.
func continued(constructions []string, parts []hypersurface) []string {
	var list []string
	for _, start := range constructions {
		for _, h := range parts {
			list = append(list, start+"\n"+h.construction)
		}
	}
	return list
}
