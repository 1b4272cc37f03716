package main

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
)

type expr = *geometry.Expr

func call(word string, args ...expr) expr { return geometry.Call(word, args...) }

// vocabulary lists the words by their result, each as often as it is to be drawn. Operators have no English.
type vocabulary map[geometry.Kind][]*geometry.Word

// newVocabulary leaves out the textbook words, which have cases of their own.
func newVocabulary() vocabulary { return weightedVocabulary(0) }

func weightedVocabulary(textbookWeight int) vocabulary {
	weights := map[string]int{
		"midpoint": 12, "foot": 14, "reflect": 4, "circumcenter": 8, "orthocenter": 5, "incenter": 4, "touch-point": 3,
		"parallel": 6, "perpendicular": 6, "perpendicular-bisector": 4, "bisector": 4, "circle": 6, "diameter-circle": 6,
		"dist": 8, "area": 4, "collinear": 4, "equal-length": 3,
	}
	v := vocabulary{}
	for _, w := range geometry.Words() {
		weight := max(1, weights[w.Name])
		if w.Name == "intersect" {
			weight = intersectionWeight(w.Params[0], w.Params[1])
		}
		if fromTextbook(w) {
			weight = textbookWeight
		}
		if w.English != "" && weight > 0 {
			v[w.Result] = append(v[w.Result], slices.Repeat([]*geometry.Word{w}, weight)...)
		}
	}
	return v
}

// intersectionWeight leaves out the curves that meet in four points, which the oracle does not intersect.
func intersectionWeight(first, second geometry.Kind) int {
	switch {
	case first == geometry.Line && second == geometry.Line:
		return 20
	case first != geometry.Conic && second != geometry.Conic:
		return 7
	case first == geometry.Line || second == geometry.Line:
		return 1
	default:
		return 0
	}
}

// composer draws random expressions in the names declared so far.
type composer struct {
	*rand.Rand
	words vocabulary
	names map[geometry.Kind][]expr
}

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

func (c *composer) chance(percent int) bool { return c.IntN(100) < percent }

// some returns an expression of a kind, mostly a name. Words nest at most depth deep, where names allow it.
func (c *composer) some(kind geometry.Kind, depth int) expr {
	switch names := c.names[kind]; {
	case kind == geometry.Measure:
		return c.angleSum(1 + c.IntN(2))
	case kind == geometry.Segment && c.hasTextbookWords() && depth > 0 && c.chance(30):
		return c.word(kind, depth)
	case kind == geometry.Segment || kind == geometry.Line && c.chance(55):
		return call("segment", c.points(2)...)
	case len(names) > 0 && (kind == geometry.Point && c.chance(97) || depth <= 0 || c.chance(60)):
		return pick(c.Rand, names...)
	case kind == geometry.Angle:
		return c.angle(depth)
	case kind == geometry.Number && (depth <= 0 || c.chance(25)):
		return geometry.Literal(big.NewRat(pick[int64](c.Rand, 1, 2, 3, -1, -2), pick[int64](c.Rand, 1, 1, 2, 3)))
	case depth <= 0 && kind == geometry.Line:
		return c.some(geometry.Segment, 0)
	case depth <= 0 && kind == geometry.Circle:
		return call("circle", c.points(2+c.IntN(2))...)
	default:
		return c.word(kind, depth)
	}
}

// points returns named points, which are different as far as there are enough.
func (c *composer) points(n int) []expr {
	var list []expr
	for names := c.names[geometry.Point]; len(list) < n; {
		for _, i := range c.Perm(len(names)) {
			list = append(list, names[i])
		}
	}
	return list[:n]
}

// word applies a random word with that result.
func (c *composer) word(kind geometry.Kind, depth int) expr {
	w := pick(c.Rand, c.words[kind]...)
	params := w.Params
	if w.Variadic && c.chance(15) {
		params = append(slices.Clip(params), params[len(params)-1])
	}
	args, points := make([]expr, len(params)), c.points(len(params))
	for i, param := range params {
		switch {
		case param == geometry.Point && c.chance(95):
			args[i] = points[i]
		case param == geometry.Angle && w.Result != geometry.Truth && c.hasTextbookWords() && c.chance(60):
			args[i] = pick(c.Rand, c.ordinaryAngle(), c.ordinaryAngle(), call("/", c.ordinaryAngle(), geometry.Integer(2)))
		case w.Name == "signed-dist" && param == geometry.Line:
			// Only a segment says which way its line runs.
			args[i] = c.some(geometry.Segment, 0)
		default:
			args[i] = c.some(param, depth-1)
		}
	}
	c.meetRequirement(w, args)
	return call(w.Name, args...)
}

func (c *composer) angle(depth int) expr {
	switch n := c.IntN(20); {
	case n < 9:
		return call("°", geometry.Integer(pick[int64](c.Rand, 90, -90, 60, -60, 45, 30, 120, 135, 180, 72, 36, 15, 20)))
	case n < 15 || depth <= 0:
		return call("angle", c.points(3)...)
	case n < 17:
		return call("angle", c.some(geometry.Segment, 0), c.some(geometry.Segment, 0))
	case n < 19:
		return call(pick(c.Rand, "+", "-"), c.angle(depth-1), c.angle(depth-1))
	default:
		return call("*", geometry.Integer(pick[int64](c.Rand, 2, -1, 3)), c.angle(0))
	}
}

// quantity returns a number that is measured in the figure.
func (c *composer) quantity() expr {
	measure := func() expr {
		if names := c.names[geometry.Number]; len(names) > 0 && c.chance(25) {
			return pick(c.Rand, names...)
		}
		return c.word(geometry.Number, 1+c.IntN(2))
	}
	switch n := c.IntN(10); {
	case n < 6:
		return measure()
	case n < 7:
		return call("^", measure(), geometry.Integer(pick[int64](c.Rand, 2, 2, 3, -1)))
	default:
		return call(pick(c.Rand, "+", "-", "*", "/"), measure(), measure())
	}
}

// vector returns a point that is computed from others.
func (c *composer) vector() expr {
	p := c.points(3)
	switch arrow := call("-", p[1], p[2]); c.IntN(5) {
	case 0:
		return call("pair", c.some(geometry.Number, 0), c.some(geometry.Number, 0))
	case 1:
		return call("+", p[0], call("perp", arrow))
	case 2:
		return call("/", call("+", p[0], p[1]), geometry.Integer(2))
	default:
		return call("+", p[0], call("*", c.some(geometry.Number, 1), arrow))
	}
}

func (c *composer) curve() expr {
	kinds := []geometry.Kind{geometry.Line, geometry.Circle}
	if c.chance(6) {
		return c.some(geometry.Conic, 1)
	}
	return c.some(pick(c.Rand, kinds...), 1)
}

// statement returns an inequality, or else a statement that can be proved.
func (c *composer) statement(ordered bool) expr {
	if ordered && c.chance(25) {
		return call(pick(c.Rand, "<", "<=", ">", ">="), c.quantity(), c.some(geometry.Number, 1))
	}
	for {
		e := c.word(geometry.Truth, 1)
		if _, inequality := e.Ordered(); inequality == ordered {
			return e
		}
	}
}
