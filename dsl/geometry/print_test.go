package geometry_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// tree writes e with every parenthesis. It drops only those that the printer may drop: the grouping of a chain of
// "and", of "or", or of the terms of a sum of numbers.
func tree(e *geometry.Expr) string {
	switch {
	case e.Value != nil:
		return e.Value.String()
	case e.Word == nil:
		return e.Name
	case isSum(e):
		return "sum[" + terms(e) + "]"
	}
	return e.Word.Signature() + "[" + operands(e) + "]"
}

func isSum(e *geometry.Expr) bool {
	return e.Kind == geometry.Number && len(e.Args) == 2 && (e.Is("+") || e.Is("-"))
}

func terms(e *geometry.Expr) string {
	switch {
	case !isSum(e):
		return tree(e)
	case e.Is("+"):
		return terms(e.Args[0]) + " + " + terms(e.Args[1])
	}
	return terms(e.Args[0]) + " - " + tree(e.Args[1])
}

func operands(e *geometry.Expr) string {
	texts := make([]string, len(e.Args))
	for i, arg := range e.Args {
		texts[i] = tree(arg)
		if e.Is("and") && arg.Is("and") || e.Is("or") && arg.Is("or") {
			texts[i] = operands(arg)
		}
	}
	return strings.Join(texts, ", ")
}

// The names make segments that cannot be written side by side: AB is a point, ABC splits in two ways, and "on" is a
// keyword.
const declarations = `points A, B, C, AB, BC, o, n; parameters x, y
let a = angle(A, B, C); let s = segment(A, C); let l = line(A, C); let c = circle(A, B); let k = parabola(B, l)
let p = x = y; let m = ∠(A, B, C)`

var names = map[geometry.Kind][]string{
	geometry.Point: {"A", "B", "C", "AB", "BC", "o", "n"}, geometry.Number: {"x", "y"}, geometry.Angle: {"a"},
	geometry.Segment: {"s"}, geometry.Line: {"l"}, geometry.Circle: {"c"}, geometry.Conic: {"k"}, geometry.Truth: {"p"},
	geometry.Measure: {"m"},
}

// drawUse applies a word to random arguments that are made of the words.
func drawUse(t *rapid.T, w *geometry.Word, words map[geometry.Kind][]*geometry.Word, depth int) *geometry.Expr {
	args := make([]*geometry.Expr, len(w.Params))
	for i, kind := range w.Params {
		choice := rapid.IntRange(0, 5).Draw(t, "choice")
		switch {
		case w.Name == "^" && i == 1:
			args[i] = geometry.Integer(rapid.Int64Range(-2, 2).Draw(t, "exponent"))
		// The parser folds operations on constants, so that one operand at least is none.
		case choice == 5 && kind == geometry.Number && (w.Result != geometry.Number || i == 1):
			args[i] = geometry.Literal(big.NewRat(rapid.SampledFrom([]int64{-4, -1, 1, 4}).Draw(t, "halves"), 2))
		case choice < 4 && depth > 0 && words[kind] != nil:
			args[i] = drawUse(t, rapid.SampledFrom(words[kind]).Draw(t, "word"), words, depth-1)
		default:
			args[i] = geometry.Name(rapid.SampledFrom(names[kind]).Draw(t, "name"), kind)
		}
	}
	return geometry.Call(w.Name, args...)
}

func TestSourceReadsBackTheSame(t *testing.T) {
	theorem := parse(t, declarations)
	scope := theorem.Scope()
	all, operators := map[geometry.Kind][]*geometry.Word{}, map[geometry.Kind][]*geometry.Word{}
	for _, w := range geometry.Words() {
		all[w.Result] = append(all[w.Result], w)
		if w.English == "" || w.Name == "=" {
			operators[w.Result] = append(operators[w.Result], w)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		for _, words := range []map[geometry.Kind][]*geometry.Word{all, operators} {
			for kind := range geometry.Measure + 1 {
				e := drawUse(t, rapid.SampledFrom(all[kind]).Draw(t, "word"), words, 3)
				require.Equal(t, tree(e), tree(expression(t, theorem, scope.Source(e), kind)), scope.Source(e))
			}
		}
	})
}

func TestSourceHasOnlyTheParenthesesThatItNeeds(t *testing.T) {
	theorem := parse(t, declarations)
	for kind, texts := range map[geometry.Kind][]string{
		geometry.Number: {
			"x + y * x", "(x + y) * x", "x - y - x", "x - (y - x)", "x / y / x", "x / (y * x)", "-x^2", "(-x)^2",
			"(-2)^2 * x", "(x^2)^3", "x^(-1)", "-(-x)", "-(x * y)", "-x * y", "1/2 * x", "x / (1/2)", "(1/2)^2 * x",
			"[ACo]", "[A, B, C]",
		},
		geometry.Angle:   {"30°", "-30°", "(-30)°", "(1/2)°", "(2^3)°", "a + (a - 30°)"},
		geometry.Measure: {"∠ACo", "measure(A, B, C)", "∠ACo / 2 - (m - 30°)"},
		geometry.Point:   {"(x + y, -1)", "A - (B + C)", "x * (A + B)"},
		geometry.Truth:   {"p or p and p", "(p or p) and p", "not p and p", "not (p and p)", "not not p", "not x < y"},
		geometry.Segment: {
			"AC", "CAB", "segment(A, B)", "segment(A, BC)", "segment(AB, C)", "segment(o, n)", "segment(A, -C)",
		},
	} {
		for _, text := range texts {
			assert.Equal(t, text, theorem.Scope().Source(expression(t, theorem, text, kind)))
		}
	}
}

func TestEnglish(t *testing.T) {
	theorem := parse(t, "points A, B, C, D; parameters x; let p = x > 0")
	for statement, want := range map[string]string{
		"collinear(A, B, C, D)":          "A, B, C and D are collinear",
		"not parallel(AB, CD)":           "AB and CD are not parallel",
		"A = B":                          "A and B coincide",
		"A != B":                         "A and B are distinct",
		"not A != B":                     "A and B coincide",
		"not x = 1/2":                    "x does not equal 1/2",
		"not x != 1":                     "x is 1",
		"not x < 1":                      "not x < 1",
		"not p":                          "not p",
		"not (A = B and (p or C = D))":   "not (A and B coincide and (p or C and D coincide))",
		"on-line(foot(A, BC), line(AD))": "the foot of A on BC lies on AD",
		"not inside(A, circle(B, C))":    "A is not inside the circle about B through C",
		"angle(A, B, C) = 30°":           "the angle ABC equals 30°",
		"on-line(D, trisector(A, B, C))": "D lies on the trisector of the angle ABC next to BA",
		// Points that stand side by side must not run into one another.
		"angle(A, midpoint(BC), D) = 30°":     "the angle A(the midpoint of BC)D equals 30°",
		"acute(A + B, (0, 1), -C)":            "the triangle (A + B)(0, 1)(-C) is acute",
		"inside(midpoint(AB), B, C, perp(D))": "the midpoint of AB is inside the triangle BC(perp(D))",
	} {
		assert.Equal(t, want, theorem.Scope().English(expression(t, theorem, statement, geometry.Truth)))
	}
}

func TestEveryWordingNamesEachArgumentAndEveryPredicateHasANegative(t *testing.T) {
	for _, w := range geometry.Words() {
		if w.English == "" {
			continue
		}
		args := make([]*geometry.Expr, len(w.Params))
		for i, kind := range w.Params {
			args[i] = geometry.Name(string(rune('P'+i)), kind)
		}
		e, scope := geometry.Call(w.Name, args...), geometry.Scope{}
		assert.NotRegexp(t, `[$\[\]]`, scope.English(e))
		for _, arg := range args {
			assert.Contains(t, scope.English(e), arg.Name, w.Signature())
		}
		if w.Result == geometry.Truth {
			assert.NotContains(t, scope.English(geometry.Call("not", e)), scope.English(e), w.Signature())
		}
	}
}

func TestKeywordsAreReservedInAnyCase(t *testing.T) {
	for name := range strings.FieldsSeq(`theorem point points parameter parameters variable variables let new on where
		assume prove expect and or not deg`) {
		assert.True(t, geometry.Reserved(name), name)
		assert.True(t, geometry.Reserved(strings.ToUpper(name)), name)
	}
	assert.False(t, geometry.Reserved("center"))
}
