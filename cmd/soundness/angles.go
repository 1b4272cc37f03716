package main

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// angleForm is a sum of whole multiples of ordinary angles, by the names of their points, and of 1°.
type angleForm map[string]int64

const oneDegree = "°"

// plus returns f + k·g.
func (f angleForm) plus(k int64, g angleForm) angleForm {
	sum := maps.Clone(f)
	for name, times := range g {
		sum[name] += k * times
	}
	return sum
}

// angleFigure has forms that are zero in all its proper figures. If chance does not meet them, general constructs some.
type angleFigure struct {
	figures, general string
	zero             []angleForm
}

var (
	sumOfTriangle = angleForm{"BAC": 1, "ABC": 1, "ACB": 1, oneDegree: -180}

	angleFigures = []angleFigure{
		{"triangle ABC", "", []angleForm{sumOfTriangle}},
		// The triangle may be flat here.
		{"points A, B, C", "", []angleForm{sumOfTriangle}},
		{"triangle ABC; let D on side(BC)", "", []angleForm{
			sumOfTriangle, {"ADB": 1, "ADC": 1, oneDegree: -180}, {"BAD": 1, "DAC": 1, "BAC": -1}, {"ADC": 1, "ABC": -1, "BAD": -1},
			{"BDC": 1, oneDegree: -180}, {"DBC": 1},
		}},
		{"triangle ABC; let D = reflect(B, C)", "", []angleForm{sumOfTriangle, {"ACD": 1, "BAC": -1, "ABC": -1}, {"BCD": 1, oneDegree: -180}}},
		{"triangle ABC; let I = incenter(ABC)", "", []angleForm{{"BIC": 2, "BAC": -1, oneDegree: -180}, {"BAI": 2, "BAC": -1}}},
		{"triangle ABC; let D = A + C - B", "", []angleForm{
			{"ABC": 1, "ADC": -1}, {"ABC": 1, "BCD": 1, oneDegree: -180}, {"BAC": 1, "ACD": -1}, sumOfTriangle,
		}},
		{"points B, C; let A on perpendicular-bisector(BC); triangle ABC", "", []angleForm{{"ABC": 1, "ACB": -1}, sumOfTriangle}},
		{"points B, C; let A on diameter-circle(BC); triangle ABC; let O = midpoint(BC)", "", []angleForm{
			{"BAC": 1, oneDegree: -90}, {"AOC": 1, "ABC": -2}, {"AOB": 1, "AOC": 1, oneDegree: -180}, sumOfTriangle,
		}},
		{
			"triangle ABC; let P where inside(P, ABC)", "points A, B, C; variables s, t; let P = barycentric(A, B, C, 1, s^2, t^2)",
			[]angleForm{{"APB": 1, "BPC": 1, "CPA": 1, oneDegree: -360}, {"BAP": 1, "PAC": 1, "BAC": -1}},
		},
		{
			"quadrilateral ABCD", "points A, B, C; variables s, t; let D = barycentric(A, B, C, 1 + s^2, -1, 1 + t^2)",
			[]angleForm{{"DAB": 1, "ABC": 1, "BCD": 1, "CDA": 1, oneDegree: -360}, {"BAC": 1, "CAD": 1, "DAB": -1}},
		},
	}
)

// combinedZero returns a small combination of the forms of a figure.
func (c *composer) combinedZero(x angleFigure) angleForm {
	forms := shuffled(c.Rand, x.zero...)
	sum := angleForm{}.plus(pick[int64](c.Rand, 1, -1), forms[0])
	if len(forms) > 1 && c.chance(50) {
		sum = sum.plus(pick[int64](c.Rand, 1, -1, 1, -1, 2, -2), forms[1])
	}
	return sum
}

// relating compares a form with zero. The terms stand on either side, and all may be divided by one number.
func (c *composer) relating(f angleForm, relation string) string {
	divisor := pick[int64](c.Rand, 1, 1, 1, 2, 3)
	sides := [2]string{}
	for _, name := range shuffled(c.Rand, slices.Sorted(maps.Keys(f))...) {
		side, times := c.IntN(2), big.NewRat(f[name], divisor)
		if side == 1 {
			times.Neg(times)
		}
		if name == oneDegree {
			sides[side] += fmt.Sprintf(" + (%s)°", times.RatString())
		} else {
			sides[side] += fmt.Sprintf(" + %s * ∠%s", times.RatString(), name)
		}
	}
	for i, side := range sides {
		if sides[i] = strings.TrimPrefix(side, " + "); side == "" {
			sides[i] = "0°"
		}
	}
	return sides[0] + " " + relation + " " + sides[1]
}

// offset returns degrees by which a true equation is moved: none, or some that polynomials do not see.
func (c *composer) offset() int64 {
	return pick[int64](c.Rand, 0, 0, 0, 0, 180, -180, 360, -360, 720, 90)
}

func (c *composer) relation() string {
	return pick(c.Rand, "=", "=", "=", "=", "=", "!=", "<", "<=", ">", ">=")
}

// relates reports whether a number stands in a relation to zero.
func relates(n int64, relation string) bool {
	return map[string]bool{"=": n == 0, "!=": n != 0, "<": n < 0, "<=": n <= 0, ">": n > 0, ">=": n >= 0}[relation]
}

// offsetClaim relates a form that is zero, moved by an offset.
func (c *composer) offsetClaim(zero angleForm) claim {
	offset, relation := c.offset(), c.relation()
	return claim{c.relating(zero.plus(offset, angleForm{oneDegree: 1}), relation), relates(offset, relation)}
}

func (x angleFigure) problem(valid bool, lines ...string) problem {
	p := problem{items: parse(append([]string{x.figures}, lines...)...), valid: valid, ordinary: true}
	if x.general != "" {
		p.families = [][]dsl.Item{parse(x.general)}
	}
	return p
}

// angleSumProblem asks for a known sum of angles, or assumes one and asks for another.
func angleSumProblem(c *composer) problem {
	x := pick(c.Rand, angleFigures...)
	goal := c.offsetClaim(c.combinedZero(x))
	if c.chance(70) {
		return x.problem(goal.valid, "prove "+goal.text)
	}
	premise := c.offsetClaim(c.combinedZero(x))
	return x.problem(goal.valid || !premise.valid, "assume "+premise.text, "prove "+goal.text)
}

// anglePremiseProblem assumes that one angle of a triangle is a multiple of another, plus a constant, and asks for what
// follows with the sum of its angles.
func anglePremiseProblem(c *composer) problem {
	times, constant := pick[int64](c.Rand, 1, 1, 2, 2, 3), pick[int64](c.Rand, 0, 0, 0, 90, 60)
	premise := angleForm{"ABC": 1, "ACB": -times, oneDegree: -constant}
	x := angleFigure{
		figures: pick(c.Rand, "triangle ABC", "points A, B, C"),
		// P is seen from C under less than 30°, and the angles at B and C leave room for a triangle in most figures.
		general: fmt.Sprintf(`points B, C; variables t; let P = B + perp(C - B)/(2 + t^2)
			let A = intersect(CP, line(B, rotate(C, B, %d * angle(P, C, B) + %d°)))`, times, constant),
	}
	goal := c.offsetClaim(sumOfTriangle.plus(pick[int64](c.Rand, 1, -1, -1), premise))
	return x.problem(goal.valid, "assume "+c.relating(premise, "="), "prove "+goal.text)
}

// compass has the points around the origin at the multiples of 45°, in order.
var compass = [8][2]int{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}

// angleGridProblem relates any sum of angles between such points, so that flat angles and flat partial sums are common.
func angleGridProblem(c *composer) problem {
	lines, bearings := []string{fixed("O", 0, 0)}, make([]int, 5)
	for i := range bearings {
		bearings[i] = c.IntN(len(compass))
		lines = append(lines, fixed(string(rune('A'+i)), (i+1)*compass[bearings[i]][0], (i+1)*compass[bearings[i]][1]))
	}
	zero := angleForm{}
	for range 1 + c.IntN(4) {
		ends := c.Perm(len(bearings))
		steps := (bearings[ends[0]] - bearings[ends[1]] + len(compass)) % len(compass)
		known := angleForm{fmt.Sprintf("%cO%c", 'A'+ends[0], 'A'+ends[1]): 1, oneDegree: -45 * int64(min(steps, len(compass)-steps))}
		zero = zero.plus(pick[int64](c.Rand, 1, 1, -1, -1, 2, -2, 3), known)
	}
	x, statement := angleFigure{figures: strings.Join(lines, "; ")}, c.offsetClaim(zero)
	if c.chance(50) {
		return x.problem(statement.valid, "prove "+statement.text)
	}
	return x.problem(!statement.valid, "assume "+statement.text, "prove OA = 7")
}

// angleArrangementProblem relates random sums of angles among free points. Nothing is known of the answer.
func angleArrangementProblem(words *composer) problem {
	c := newConstruction(words, oracle.Special(words.Rand))
	c.addPoints(pick(c.Rand, 3, 3, 4))
	statement := func() expr {
		return c.holding(call(c.relation(), c.angleSum(1+c.IntN(2)), c.angleSum(c.IntN(3))))
	}
	if c.chance(60) {
		c.try(assumption(statement()), geometry.Truth)
	}
	goal := statement()
	if c.chance(20) {
		goal = c.holding(call("collinear", c.points(3)...))
	}
	return problem{items: append(slices.Clip(c.items), conclusion(goal)), model: c.model}
}

func (c *composer) ordinaryAngle() expr {
	if c.chance(5) {
		return call("arccos", geometry.Literal(big.NewRat(c.Int64N(5)-2, 2)))
	}
	return call("measure", c.points(3)...)
}

// angleSum returns a sum of multiples of so many ordinary angles, at times with a constant; or a constant.
func (c *composer) angleSum(angles int) expr {
	constant := call("°", geometry.Integer(pick[int64](c.Rand, 0, 45, 60, 90, 180, 180, 360)))
	if angles == 0 {
		return constant
	}
	term := c.ordinaryAngle()
	if c.chance(30) {
		term = call(pick(c.Rand, "*", "*", "/"), term, geometry.Integer(2))
	}
	if angles == 1 && c.chance(70) {
		return term
	}
	return call(pick(c.Rand, "+", "+", "-"), c.angleSum(angles-1), term)
}
