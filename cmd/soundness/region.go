package main

import (
	"fmt"
	"strings"
)

// regionProblem states an identity of unsigned areas that holds in one of the seven regions into which the sides of a
// fixed triangle cut the plane, or in none. The triangle may be small and far away, where a sampler does not look.
func regionProblem(c *composer) problem {
	reach := pick(c.Rand, 3, 6, 10, 40)
	x, y, width := c.IntN(2*reach)-reach, c.IntN(2*reach)-reach, 1+c.IntN(5)
	triangle := strings.Join([]string{fixed("A", x, y), fixed("B", x+width, y), fixed("C", x+c.IntN(7)-2, y+1+c.IntN(5))}, "\n")
	var sum strings.Builder
	for _, area := range []string{"area(P, B, C)", "area(P, C, A)", "area(P, A, B)"} {
		sum.WriteString(pick(c.Rand, " + ", " + ", " + ", " - ") + "abs(" + area + ")")
	}
	goal := strings.TrimPrefix(sum.String(), " + ") + " = " + pick(c.Rand, "", "", "", "", "2*") + "abs(area(A, B, C))"
	p := problem{items: parse(triangle, "points P", "prove "+goal), exhaustive: true, ordinary: true}
	// The regions are the signs of the barycentric weights. These weights have a positive sum.
	for signs := 1; signs < 8; signs++ {
		var weights []string
		for i, t := range []string{"r", "s", "t"} {
			weights = append(weights, fmt.Sprintf([]string{"-1/(1 + %s^2)", "2 + %s^2"}[signs>>i&1], t))
		}
		point := "let P = barycentric(A, B, C, " + strings.Join(weights, ", ") + ")"
		p.families = append(p.families, parse(triangle, "parameters r, s, t", point))
	}
	return p
}
