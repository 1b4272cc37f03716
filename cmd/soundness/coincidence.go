package main

import (
	"slices"
	"strings"
)

// centre is a point X of a triangle ABC, with several descriptions that each determine it.
type centre struct {
	// apex constructs C, and shape says the same as a hypothesis.
	apex, shape string
	point       string
	// descriptions are hypotheses, separated by semicolons.
	descriptions []string
}

var (
	ofCircumcentre = []string{
		"dist(XA) = dist(XB) = dist(XC)", "equal-length(XB, XC); equal-length(XC, XA)",
		"on-line(X, perpendicular-bisector(AB)); on-line(X, perpendicular-bisector(BC))",
	}
	ofMidpoint = []string{"midpoint(X, AB)", "collinear(A, B, X); dist(XA) = dist(XB)"}
	ofFoot     = []string{"collinear(A, B, X); perpendicular(CX, AB)", "X = foot(C, AB)"}

	centres = []centre{
		{"points C", "", "circumcenter(A, B, C)", ofCircumcentre},
		{"points C", "", "orthocenter(A, B, C)", []string{
			"perpendicular(XA, BC); perpendicular(XB, CA)", "perpendicular(XB, CA); perpendicular(XC, AB)", "X = orthocenter(A, B, C)",
		}},
		{"points C", "", "centroid(A, B, C)", []string{
			"collinear(A, X, midpoint(BC)); collinear(B, X, midpoint(CA))", "3*X = A + B + C",
			"area(X, A, B) = area(X, B, C) = area(X, C, A)",
		}},
		{"points C", "", "A + C - B", []string{
			"parallelogram(A, B, C, X)", "parallel(AX, BC); parallel(CX, AB)", "midpoint(BX) = midpoint(AC)",
		}},
		{"points C", "", "midpoint(AB)", ofMidpoint},
		{"points C", "", "A", []string{"collinear(A, B, X); collinear(A, C, X)", "collinear(A, B, X); dot(AX, AC) = 0"}},
		{"let C on diameter-circle(AB)", "perpendicular(CA, CB)", "midpoint(AB)", slices.Concat(ofCircumcentre, ofMidpoint)},
		{"let C on diameter-circle(AB)", "dist(CA)^2 + dist(CB)^2 = dist(AB)^2", "midpoint(AB)", slices.Concat(ofCircumcentre, ofMidpoint)},
		{"let C on perpendicular-bisector(AB)", "dist(CA) = dist(CB)", "midpoint(AB)", slices.Concat(ofFoot, ofMidpoint)},
	}

	// claims are true of a few centres, and false of most.
	claims = []string{
		"dist(AC) + dist(BC) = dist(AB)", "dist(AB) = dist(AC)", "collinear(A, B, C)", "perpendicular(AB, AC)",
		"dist(CA)^2 + dist(CB)^2 = dist(AB)^2", "dist(PA) = dist(QB)", "dist(PC) = dist(QC)", "collinear(A, B, Q)",
	}
)

// coincidenceProblem describes one point twice, as P and as Q. They coincide by a theorem, which is no degeneracy.
func coincidenceProblem(c *composer) problem {
	x, base := pick(c.Rand, centres...), baseline(c.Rand)
	var hypotheses []string
	for _, name := range []string{"P", "Q"} {
		hypotheses = append(hypotheses, strings.Split(strings.ReplaceAll(pick(c.Rand, x.descriptions...), "X", name), ";")...)
	}
	if x.shape != "" {
		hypotheses = append(hypotheses, x.shape)
	}
	if c.chance(25) {
		hypotheses = append(hypotheses, pick(c.Rand, "distinct(A, B, C)", "not collinear(A, B, C)"))
	}
	p := problem{ordinary: true, given: []string{"A", "B", "C"}}
	lines, goal := []string{base, "points C, P, Q"}, pick(c.Rand, "P = Q", "Q = P")
	switch n := c.IntN(10); {
	case n < 4:
		goal = pick(c.Rand, claims...)
	case n < 6 && x.point != "A":
		// Declared first, both points look free. Their equality is proper only because the goal speaks of it.
		lines, p.ordinary = []string{"points P, Q", base, "points C"}, false
	}
	for _, h := range shuffled(c.Rand, hypotheses...) {
		lines = append(lines, "assume "+h)
	}
	p.items = parse(append(lines, "prove "+goal)...)
	p.families = append(p.families, parse(base, x.apex, "let P = "+x.point, "let Q = P"))
	return p
}
