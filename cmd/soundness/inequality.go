package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
)

// edge is how a statement is placed against the boundary of what is true.
type edge uint8

const (
	// sharp is true with nothing to spare, and loose with a little.
	sharp edge = iota
	loose
	// overshot is false by a small change of a constant.
	overshot
	// tied is false only on the boundary itself.
	tied
)

func (e edge) holds() bool { return e == sharp || e == loose }

func (c *composer) edge() edge {
	return pick(c.Rand, sharp, sharp, loose, overshot, overshot, tied, tied)
}

// margin returns a small change of a constant, and hair is far smaller than any.
func (c *composer) margin() string { return fmt.Sprintf("1/10^%d", 1+c.IntN(6)) }

const hair = "1/10^15"

// claim is a statement, and whether it holds in every proper figure.
type claim struct {
	text  string
	valid bool
}

// comparison states a combination of bounds. If it is not valid, it fails at the sharp figure or a hair from it.
func (c *composer) comparison(x extremum, e edge) claim {
	b, strict := c.combination(x), x.tie == ""
	switch e {
	case sharp:
	case loose:
		b.small = fmt.Sprintf("(1 - %s)*(%s)", c.margin(), b.small)
	case overshot:
		b.small, strict = fmt.Sprintf("(1 + %s)*(%s)", c.margin(), b.small), c.chance(30)
	case tied:
		strict = true
	}
	forms := []string{"%s <= %s", "%[2]s >= %[1]s"}
	if strict {
		forms = []string{"%s < %s", "%[2]s > %[1]s"}
	}
	return claim{fmt.Sprintf(pick(c.Rand, forms...), b.small, b.large), e.holds() || e == tied && x.tie == ""}
}

// problem returns the theorem that some lines complete.
func (x extremum) problem(lines string, valid bool) problem {
	p := problem{items: parse(x.figures, withElements(lines)), valid: valid, ordinary: true}
	if x.general != "" {
		p.families = [][]dsl.Item{parse(x.general)}
	}
	if p.extremes = [][]dsl.Item{parse(x.at(hair))}; x.tie != "" {
		p.extremes = append(p.extremes, parse(x.at("0")))
	}
	return p
}

// boundProblem states known inequalities, as they are or a little changed.
func boundProblem(c *composer) problem {
	x := c.extremum()
	goal := c.comparison(x, c.edge())
	return x.problem("prove "+goal.text, goal.valid)
}

// booleanProblem joins two such statements, or one and a hypothesis. Those that fail do so at the same figure.
func booleanProblem(c *composer) problem {
	x := c.extremum()
	p, q := c.comparison(x, c.edge()), c.comparison(x, c.edge())
	switch last := strings.LastIndex(x.figures, "; assume "); {
	case last >= 0 && c.chance(25):
		premise := strings.TrimPrefix(x.figures[last:], "; assume ")
		x.figures = x.figures[:last]
		return x.problem(fmt.Sprintf("prove not (%s) or %s", premise, p.text), p.valid)
	case c.chance(50):
		return x.problem(fmt.Sprintf(pick(c.Rand, "prove %s and %s", "prove %s; prove %s", "prove not (not %s or not %s)"), p.text, q.text),
			p.valid && q.valid)
	case x.tie != "" && c.chance(30):
		// The case of equality makes a strict inequality true again.
		return x.problem(fmt.Sprintf("prove %s or %s", c.comparison(x, tied).text, x.tie), true)
	default:
		return x.problem(fmt.Sprintf(pick(c.Rand, "prove %s or %s", "prove not (not %s and not %s)"), p.text, q.text), p.valid || q.valid)
	}
}

// passage is an order word that holds of a moving point P while t is strictly between two numbers, and fails at the
// first of them and just beyond it.
type passage struct {
	point, word string
	from, to    int
}

const (
	alongSide   = "divide(AB, t)"
	alongMedian = "divide(C, midpoint(AB), t)"
	alongAxis   = "midpoint(AB) + t*perp(B - A)/2"
)

var passages = []passage{
	{alongSide, "between(P, A, B)", 0, 1},
	{alongSide, "between(P, B, A)", 1, 0},
	{alongSide, "between(B, A, P)", 1, 5},
	{alongSide, "on-ray(P, A, B)", 0, 3},
	{alongSide, "inside(P, circle(A, B, C))", 1, 0},
	{alongSide, "inside(P, circle(A, B))", -1, 1},
	{alongSide, "outside(P, circle(A, B, C))", 0, -4},
	{alongSide, "same-side(P, B, AC)", 0, 2},
	{alongMedian, "inside(P, A, B, C)", 0, 1},
	{alongMedian, "inside(P, C, B, A)", 1, 0},
	{alongMedian, "same-side(P, C, AB)", 1, -3},
	{alongMedian, "opposite-side(P, C, AB)", 1, 4},
	{alongMedian, "convex(A, P, B, C)", 1, 3},
	{alongAxis, "acute(A, B, P)", 1, 9},
	{alongAxis, "counterclockwise(A, B, P)", 0, 2},
	{alongAxis, "inside(P, diameter-circle(AB))", -1, 1},
}

// orderProblem asks for an order word while t is in its interval, or in one that is a little shorter, longer, or closed.
func orderProblem(c *composer) problem {
	w, e := pick(c.Rand, passages...), c.edge()
	inward, relation := " + ", " < "
	if w.to < w.from {
		inward, relation = " - ", " > "
	}
	start, first := fmt.Sprint(w.from), relation
	switch e {
	case sharp:
	case loose:
		start += inward + c.margin()
	case overshot:
		start += inward + "-" + c.margin()
	case tied:
		first = strings.TrimRight(relation, " ") + "= "
	}
	p := problem{valid: e.holds(), ordinary: true}
	p.items = parse(anyTriangle, "variables t", "assume "+start+first+"t", fmt.Sprint("assume t", relation, w.to),
		"let P = "+w.point, "prove "+w.word)
	p.families = [][]dsl.Item{parse("variables u", fmt.Sprintf("let t = %d + (%d)/(2 + u^2)", w.from, w.to-w.from))}
	p.extremes = [][]dsl.Item{parse("let t = " + start), parse("let t = " + start + inward + hair)}
	return p
}

// arrangementProblem asks of a random construction for an inequality that holds in one of its figures. Nothing is known
// of the answer, but any word may occur.
func arrangementProblem(words *composer) problem {
	c := newConstruction(words, oracle.General(words.Rand))
	c.addPoints(pick(c.Rand, 2, 3, 3, 3))
	c.addSteps(1 + c.IntN(2))
	for c.chance(45) {
		c.assume(c.holding(c.statement(true)))
	}
	// Most statements fail in the next figure that is drawn; those that do not are the ones that need a proof.
	const attempts, samples = 12, 6
	var figures []*oracle.Figure
	for range samples {
		figures = slices.AppendSeq(figures, oracle.General(c.Rand).Extend(c.items...))
	}
	var goal expr
	for range attempts {
		goal = c.holding(c.statement(true))
		if !goal.Is("not") && !slices.ContainsFunc(figures, func(f *oracle.Figure) bool { return !f.Meets(goal) }) {
			break
		}
	}
	return problem{items: append(slices.Clip(c.items), conclusion(goal)), model: c.model}
}

// signedEquation holds under an order hypothesis, but not under a wider one. within constructs figures of the first,
// and beyond those of the second alone.
type signedEquation struct{ names, hypothesis, wider, equation, within, beyond string }

var signedEquations = []signedEquation{
	{
		"points A, B, P", "between(P, A, B)", "on-ray(P, A, B)", "dist(AP) + dist(PB) = dist(AB)",
		"points A, B; let P = divide(AB, 1/(2 + t^2))", "points A, B; let P = divide(AB, 2 + t^2)",
	},
	{
		"points A, B, P", "on-ray(P, A, B)", "collinear(P, A, B)", "dot(AP, AB) = dist(AP)*dist(AB)",
		"points A, B; let P = divide(AB, 2 + t^2)", "points A, B; let P = divide(AB, -1 - t^2)",
	},
	{
		"points A, B, C, P", "inside(P, A, B, C)", "same-side(P, A, BC) and same-side(P, B, CA)",
		"abs(area(P, B, C)) + abs(area(P, C, A)) + abs(area(P, A, B)) = abs(area(A, B, C))",
		"points A, B, C; let P = barycentric(A, B, C, 2, 3, 1 + t^2)", "points A, B, C; let P = barycentric(A, B, C, 2, 3 + t^2, -1)",
	},
	{
		"points A, B, C; let D on circle(A, B, C)", "convex(A, B, C, D)", "same-side(D, C, AB)",
		"dist(AC)*dist(BD) = dist(AB)*dist(CD) + dist(BC)*dist(DA)",
		"points A, B, C; let D on circle(A, B, C), line(B, divide(AC, 1/(2 + t^2))) != B",
		"points A, B, C; let D on circle(A, B, C), line(A, divide(BC, 1/(2 + t^2))) != A",
	},
	{
		"points A, B, C", "acute(A, B, C)", "dot(AB, AC) > 0", "dist(B, foot(A, BC)) + dist(C, foot(A, BC)) = dist(BC)",
		"points B, C; let A = divide(BC, 1/(2 + t^2)) + perp(C - B)", "points B, C; let A = divide(BC, 2 + t^2) + perp(C - B)",
	},
	{
		"points A, B, C; assume dist(AB) = dist(BC) = dist(CA)", "counterclockwise(A, B, C)", "area(A, B, C) != 0",
		"C = rotate(B, A, 60°)", "points A, B; let C = rotate(B, A, 60°)", "points A, B; let C = rotate(B, A, -60°)",
	},
}

// signProblem states an equation that holds only because of an order hypothesis, or widens that hypothesis.
func signProblem(c *composer) problem {
	if x := c.extremum(); x.tie != "" && c.chance(70) {
		return c.squeeze(x)
	}
	s, valid := pick(c.Rand, signedEquations...), c.chance(60)
	hypothesis, families := s.hypothesis, [][]dsl.Item{parse("variables t", s.within)}
	if !valid {
		hypothesis, families = s.wider, append(families, parse("variables t", s.beyond))
	}
	return problem{
		items:    parse(s.names, "assume "+hypothesis, "prove "+s.equation),
		families: families, valid: valid, ordinary: true,
	}
}

// squeeze assumes a bound the wrong way round, which leaves only its case of equality, unless a constant is changed.
func (c *composer) squeeze(x extremum) problem {
	b, valid, e := c.combination(x), c.chance(60), "0"
	if !valid {
		b.small, e = fmt.Sprintf("(1 + %s)*(%s)", c.margin(), b.small), hair
	}
	// Chance meets no such hypothesis.
	x.general = x.at(e)
	return x.problem(fmt.Sprintf("assume %s >= %s; prove %s", b.small, b.large, x.tie), valid)
}
