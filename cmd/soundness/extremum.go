package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// bound says that one number is at most another. Both have the same degree in lengths.
type bound struct {
	small, large string
	degree       int
}

// extremum is a set of figures with bounds that hold in all the proper ones, and that are all sharp at the same figure.
// Both sides are positive there. So a positive combination of the bounds holds too, and is sharp at that figure.
type extremum struct {
	// figures declares the names, and then states the hypotheses. general constructs such figures, if chance does not.
	figures, general string
	// near constructs a figure that tends to the sharp one as the number e tends to zero.
	near string
	// tie is an equation that holds wherever one of the bounds is reached, but not at near with e > 0. It is empty if the
	// sharp figure is degenerate; then all bounds are strict.
	tie    string
	bounds []bound
}

const (
	anyTriangle     = "points A, B, C; assume not collinear(A, B, C)"
	nearEquilateral = "points A, B; let C = rotate(B, A, 60°) + e*(B - A)"
	cosines         = "cos(angle(B, A, C)) + cos(angle(C, B, A)) + cos(angle(A, C, B))"
)

var triangleExtrema = []extremum{
	{figures: anyTriangle, near: nearEquilateral, tie: "a = b", bounds: []bound{
		{"2*r", "R", 1},
		{"4*sqrt(3)*S", "a^2 + b^2 + c^2", 2},
		{"4*sqrt(3)*S + a^2 + b^2 + c^2", "2*(a*b + b*c + c*a)", 2},
		{"a*b + b*c + c*a", "a^2 + b^2 + c^2", 2},
		{"(b + c - a)*(c + a - b)*(a + b - c)", "a*b*c", 3},
		{"27*a*b*c", "(a + b + c)^3", 3},
		{"27*S^2", "s^4", 4},
		{"a^2 + b^2 + c^2", "9*R^2", 2},
		{"16*R*r", "s^2 + 5*r^2", 2},
		{"s^2", "4*R^2 + 4*R*r + 3*r^2", 2},
		{"3*sqrt(3)*r", "s", 1},
		{"3/2", "a/(b + c) + b/(c + a) + c/(a + b)", 0},
		{cosines, "3/2", 0},
		{"9*r", "dist(A, BC) + dist(B, CA) + dist(C, AB)", 1},
		{"a^2*b^2 + b^2*c^2 + c^2*a^2", "a^3*b + b^3*c + c^3*a", 4},
	}},
	{figures: anyTriangle, near: "points A, B; let C = A + (1 + e)*(3*(B - A) + 4*perp(B - A))/5", tie: "b = c", bounds: []bound{
		{"2*b*c", "b^2 + c^2", 2},
		{"2*sqrt(b*c)", "b + c", 1},
		{"4/(b + c)", "1/b + 1/c", -1},
		{"dist(A, BC)", "m", 1},
		{"s*(s - a)", "m^2", 2},
	}},
	{figures: anyTriangle, near: "points A, B; let C = A + 2*perp(B - A) + e*(B - A)", tie: "perpendicular(AB, AC)", bounds: []bound{
		{"2*S", "b*c", 2},
		{"dist(C, AB)", "b", 1},
		{"a", "2*R", 1},
	}},
	{figures: anyTriangle, near: "points A, B; let C = B + e*perp(B - A)", bounds: []bound{
		{"c", "a + b", 1},
		{"2*m", "b + c", 1},
		{"a^2 + b^2 + c^2", "2*(a*b + b*c + c*a)", 2},
		{"a/(b + c) + b/(c + a) + c/(a + b)", "2", 0},
		{"1", cosines, 0},
	}},
	{
		figures: "points A, B, C; assume acute(A, B, C)",
		general: "points A, B; variables t; let C = divide(AB, 1/(2 + t^2)) + perp(B - A)",
		near:    "points A, B; let C = midpoint(AB) + (1/2 + e)*perp(B - A)",
		bounds:  []bound{{"c^2", "a^2 + b^2", 2}, {"2*R + r", "s", 1}, {"8*R^2", "a^2 + b^2 + c^2", 2}},
	},
	{
		figures: "points A, B, C; assume not collinear(A, B, C); assume perpendicular(CA, CB)",
		general: "points A, B; let C on diameter-circle(AB)",
		near:    "points C, A; let B = C + (1 + e)*perp(A - C)",
		tie:     "a = b",
		bounds:  []bound{{"a + b", "sqrt(2)*c", 1}, {"4*S", "c^2", 2}, {"(1 + sqrt(2))*r", "R", 1}, {"2*dist(C, AB)", "c", 1}},
	},
}

var pointExtrema = []extremum{
	{
		figures: "points A, B, C, P; assume not collinear(A, B, C)",
		near:    "points A, B, C; let P = centroid(A, B, C) + e*(B - A)",
		tie:     "P = centroid(A, B, C)",
		bounds: []bound{
			{"a^2 + b^2 + c^2", "3*(dist(PA)^2 + dist(PB)^2 + dist(PC)^2)", 2},
			{"S^2", "3*(area(P, B, C)^2 + area(P, C, A)^2 + area(P, A, B)^2)", 4},
		},
	},
	{
		figures: "points A, B, C, P; assume inside(P, A, B, C)",
		general: "points A, B, C; variables t, u; let P = barycentric(A, B, C, 1, 1/9 + t^2, 1/9 + u^2)",
		near:    "points A, B, C; let P = centroid(A, B, C) + e*(B - A)",
		tie:     "P = centroid(A, B, C)",
		bounds: []bound{
			{"27*abs(area(P, B, C)*area(P, C, A)*area(P, A, B))", "S^3", 6},
			{"9", "area(A, B, C)*(1/area(P, B, C) + 1/area(P, C, A) + 1/area(P, A, B))", 0},
		},
	},
	{
		figures: "points A, B, P",
		near:    "points A, B; let P = midpoint(AB) + e*perp(B - A)",
		tie:     "collinear(A, B, P)",
		bounds: []bound{
			{"dist(AB)", "dist(AP) + dist(PB)", 1},
			{"dist(AB)^2", "2*(dist(AP)^2 + dist(PB)^2)", 2},
			{"dot(AP, AB)", "dist(AP)*dist(AB)", 2},
		},
	},
	{
		figures: "points A, B, C, D",
		near:    "points A, B; let C = B + 2*perp(B - A); let D = A + (2 + e)*perp(B - A)",
		tie:     "parallel(AB, CD)",
		bounds: []bound{
			{"dist(AC)^2 + dist(BD)^2", "dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2", 2},
			{"2*dist(midpoint(BC), midpoint(DA))", "dist(AB) + dist(CD)", 1},
		},
	},
}

// means are those of three positive numbers, with Schur's and Nesbitt's inequalities.
var means = extremum{
	figures: "variables x, y, z; assume x > 0; assume y > 0; assume z > 0",
	general: "variables t, u, v; let x = 1/9 + t^2; let y = 1/9 + u^2; let z = 1/9 + v^2",
	near:    "let x = 2 + e; let y = 2; let z = 2",
	tie:     "x = y",
	bounds: []bound{
		{"2*sqrt(x*y)", "x + y", 1},
		{"x + y", "sqrt(2*(x^2 + y^2))", 1},
		{"27*x*y*z", "(x + y + z)^3", 3},
		{"9/(x + y + z)", "1/x + 1/y + 1/z", -1},
		{"8*x*y*z", "(x + y)*(y + z)*(z + x)", 3},
		{"x*y*(x + y) + y*z*(y + z) + z*x*(z + x)", "x^3 + y^3 + z^3 + 3*x*y*z", 3},
		{"3/2", "x/(y + z) + y/(z + x) + z/(x + y)", 0},
	},
}

// square returns the bound that (u - v)² is not negative.
func square(u, v string, degree int) bound {
	return bound{fmt.Sprintf("2*(%s)*(%s)", u, v), fmt.Sprintf("(%s)^2 + (%s)^2", u, v), 2 * degree}
}

// squaresOfSides are zero at a triangle of a random shape, which no search for special figures can guess.
func (c *composer) squaresOfSides() extremum {
	p, q, r := 5+c.IntN(5), 5+c.IntN(5), 5+c.IntN(5)
	times := func(k int, side string) string { return fmt.Sprint(k, "*", side) }
	return extremum{
		figures: anyTriangle,
		near:    fmt.Sprintf("points A, B; let C on circle(A, dist(AB)*%d/%d), circle(B, dist(AB)*(%d + e)/%[2]d)", q, r, p),
		tie:     fmt.Sprintf("(%d*a - %d*b)*(%d*a - %[2]d*c) = 0", q, p, r),
		bounds: []bound{
			square(times(q, "a"), times(p, "b"), 1), square(times(r, "a"), times(p, "c"), 1),
			square(times(q*q, "a^2"), times(p*p, "b^2"), 2),
		},
	}
}

// squaresOfNumbers are zero at a random point, which may be irrational though the coefficients are not.
func (c *composer) squaresOfNumbers() extremum {
	n, k, l := 2+c.IntN(8), 1+c.IntN(4), c.IntN(4)
	line := fmt.Sprintf("%d*x + %d", k, l)
	return extremum{
		figures: "variables x, y",
		near:    fmt.Sprintf("let x = sqrt(%d) + e; let y = %s + e", n, line),
		tie:     fmt.Sprintf("(x^2 - %d)*(%s - y) = 0", n, line),
		bounds: []bound{
			square("x^2", fmt.Sprint(n), 0), square("y", line, 0), square("(1 + x^2)*y", "(1 + x^2)*("+line+")", 0),
		},
	}
}

// extremum draws one of any kind.
func (c *composer) extremum() extremum {
	switch n := c.IntN(20); {
	case n < 5:
		return triangleExtrema[0]
	case n < 11:
		return pick(c.Rand, triangleExtrema[1:]...)
	case n < 14:
		return pick(c.Rand, pointExtrema...)
	case n < 16:
		return means
	case n < 18:
		return c.squaresOfSides()
	default:
		return c.squaresOfNumbers()
	}
}

// at constructs the figure near the sharp one for a value of e.
func (x extremum) at(e string) string { return "let e = " + e + "; " + x.near }

// elements are the numbers of the triangle ABC that bounds call by a letter, each after those that it uses.
var elements = []struct{ name, value string }{
	{"a", "dist(BC)"}, {"b", "dist(CA)"}, {"c", "dist(AB)"}, {"s", "(a + b + c)/2"}, {"S", "abs(area(A, B, C))"},
	{"R", "radius(circle(A, B, C))"}, {"r", "radius(incircle(A, B, C))"}, {"m", "dist(A, midpoint(BC))"},
}

var identifier = regexp.MustCompile(`\w+`)

// withElements returns some lines, after the definitions of the elements that they use.
func withElements(lines string) string {
	for _, element := range slices.Backward(elements) {
		if slices.Contains(identifier.FindAllString(lines, -1), element.name) {
			lines = "let " + element.name + " = " + element.value + "\n" + lines
		}
	}
	return lines
}

// combination returns a sum of positive multiples of bounds. In a triangle, powers of a side mostly even out the degrees.
func (c *composer) combination(x extremum) bound {
	terms := shuffled(c.Rand, x.bounds...)[:min(len(x.bounds), pick(c.Rand, 1, 1, 2, 2, 3))]
	top := slices.MaxFunc(terms, func(p, q bound) int { return p.degree - q.degree }).degree
	homogeneous := strings.HasPrefix(x.figures, "points") && c.chance(85)
	var small, large []string
	for _, term := range terms {
		weight := pick(c.Rand, "1", "2", "3", "7", "1/2", "2/5")
		if homogeneous && term.degree < top {
			weight += fmt.Sprintf("*dist(AB)^%d", top-term.degree)
		}
		small, large = append(small, weight+"*("+term.small+")"), append(large, weight+"*("+term.large+")")
	}
	return bound{strings.Join(small, " + "), strings.Join(large, " + "), top}
}
