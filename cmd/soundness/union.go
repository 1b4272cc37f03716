package main

import (
	"slices"
	"strings"
)

// hypersurface is one irreducible equation: as a quantity that is zero, as a statement, and solved by a construction.
type hypersurface struct{ quantity, statement, construction string }

// union returns the statement that a figure lies on one of some hypersurfaces.
func union(parts []hypersurface, asProduct bool) string {
	var quantities, statements []string
	for _, h := range parts {
		quantities, statements = append(quantities, "("+h.quantity+")"), append(statements, h.statement)
	}
	if asProduct {
		return strings.Join(quantities, "*") + " = 0"
	}
	return strings.Join(statements, " or ")
}

// someUnion returns a goal that holds on all, some or none of the parts, which the candidates start with.
func (c *composer) someUnion(parts int, candidates []hypersurface) string {
	goal := shuffled(c.Rand, candidates[:min(parts+1, len(candidates))]...)
	return union(goal[:min(pick(c.Rand, 1, 1, 1, 2), len(goal))], c.chance(30))
}

// The curves of a point P beside a triangle, and the special triangles beside which P is free.
var (
	curvesOfP = []hypersurface{
		{"cross(AB, AP)", "collinear(A, B, P)", "points C; let P on AB"},
		{"cross(BC, BP)", "collinear(B, C, P)", "points C; let P on BC"},
		{"cross(CP, AB)", "parallel(CP, AB)", "points C; let P on parallel(C, AB)"},
		{"dot(AP, BC)", "perpendicular(AP, BC)", "points C; let P on perpendicular(A, BC)"},
		{"dot(PA, PC)", "perpendicular(PA, PC)", "points C; let P on diameter-circle(AC)"},
		{"dist(PA) - dist(PB)", "dist(PA) = dist(PB)", "points C; let P on perpendicular-bisector(AB)"},
		{"dist(CP)^2 - dist(CB)^2", "equal-length(CP, CB)", "points C; let P on circle(C, B)"},
	}
	specialTriangles = []hypersurface{
		{"dot(CA, CB)", "perpendicular(CA, CB)", "let C on diameter-circle(AB); points P"},
		{"dist(AB)^2 - dist(AC)^2", "dist(AB) = dist(AC)", "let C on circle(A, B); points P"},
	}
)

// unionProblem assumes that a product is zero, or one of several statements. Each factor is a family.
func unionProblem(c *composer) problem {
	candidates, parts := shuffled(c.Rand, curvesOfP...), 2+c.IntN(2)
	special, asProduct := c.chance(35), c.chance(60)
	if special {
		candidates = slices.Insert(candidates, c.IntN(parts), pick(c.Rand, specialTriangles...))
	}
	base := baseline(c.Rand)
	p := problem{exhaustive: true, ordinary: !special || !asProduct}
	p.items = parse(base, "points C, P", "assume "+union(candidates[:parts], asProduct), "prove "+c.someUnion(parts, candidates))
	for _, h := range candidates[:parts] {
		p.families = append(p.families, parse(base, h.construction))
	}
	return p
}
