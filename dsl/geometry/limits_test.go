package geometry_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

func pointList(n int) string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprint("P", i)
	}
	return strings.Join(list, ", ")
}

// chain defines v0 by first, and each of v1 to vn by step, in which @ is the name before.
func chain(first, step string, n int) string {
	text := "let v0 = " + first
	for i := range n {
		text += fmt.Sprintf("\nlet v%d = %s", i+1, strings.ReplaceAll(step, "@", fmt.Sprint("v", i)))
	}
	return text
}

func TestRefusalsAndTheirNearestAcceptedStatements(t *testing.T) {
	listed := func(word string, n int) string {
		return fmt.Sprintf("points %s; assume %s(%[1]s)", pointList(n), word)
	}
	for _, c := range []struct{ accepted, refused, cause string }{
		{"let v = 24 * a", "let v = 25 * a", "whole number up to 24"},
		{"let v = -24 * a", "let v = -25 * a", "whole number up to 24"},
		{"let v = 2 * (24 * a)", "let v = 2 * (24 * a + a)", "whole number up to 24"},
		{"let v = 30° / 2", "let v = a / 2", "whole number up to 24"},
		{"let v = 100 * 30°", "let v = x * 30°", "whole number up to 24"},
		{"let v = cos(1/2)", "let v = cos(x)", "a number of degrees must be a rational constant"},
		{"let v = cos(0.25°)", "let v = cos(0.2°)", "cut into 1800 parts, above the limit of 1440"},
		{"let v = cos(1°) + cos(22.5°)", "let v = cos(1°) + cos(360° / 7)", "cut into 2520 parts"},
		{"let v = 1 / (x + x)", "let v = 1 / (x - x)", "division by zero"},
		{"let v = 1 / dist(AB)", "let v = 1 / dist(AA)", "division by zero"},
		{"let v = cot(90°)", "let v = tan(90°)", "division by zero"},
		{"let v = 1 / (cos(60°) - cos(30°))", "let v = 1 / (cos(60°) - sin(30°))", "division by zero"},
		{listed("collinear", 16), listed("collinear", 17), "more than 16 arguments"},
		{listed("concyclic", 16), listed("concyclic", 17), "more than 16 arguments"},
		{listed("convex", 16), listed("convex", 17), "more than 16 arguments"},
		{listed("distinct", 100), listed("distinct", 750), "the equations of the theorem have more operations"},
		{chain("a", "@ + @", 9), chain("a", "@ + @", 10), "more angles than the limit of 1000"},
		{chain("x", "@ + 2 * @", 15), chain("x", "@ + 2 * @", 20), "the expression has more operations"},
		{"let v = (x - x + 2^130)^1000", "let v = (x - x + 2^132)^1000", "limit of 131072 bits"},
	} {
		const start = "points A, B, C; parameters x; let a = angle(A, B, C)\n"
		_, err := translate.Translate(parse(t, start+c.accepted))
		assert.NoError(t, err, c.accepted)
		_, err = translate.Translate(parse(t, start+c.refused))
		assert.ErrorContains(t, err, c.cause, c.refused)
	}
}

// The parser refuses such exponents first, but expressions can be made without it.
func TestExponentsAreWholeAndBounded(t *testing.T) {
	x := geometry.Name("x", geometry.Number)
	raise := func(exponent *geometry.Expr) error {
		_, err := geometry.Build(func(b *geometry.Builder) {
			b.Declare("x", geometry.Number, circuit.Parameter)
			b.Let("v", geometry.Call("^", x, exponent))
		})
		return err
	}
	assert.NoError(t, raise(geometry.Integer(-1000)))
	assert.ErrorContains(t, raise(geometry.Integer(-1001)), "above the limit of 1000")
	assert.ErrorContains(t, raise(x), "must be a whole number")
	assert.ErrorContains(t, raise(geometry.Call("/", geometry.Integer(1), geometry.Integer(2))), "must be a whole number")
}

func TestAnErrorPointsAtItsOperation(t *testing.T) {
	_, err := translate.Translate(parse(t, "parameters x\nlet v = 2 + 1 / (x - x)"))
	var fault *geometry.Error
	require.ErrorAs(t, err, &fault)
	assert.EqualError(t, fault, "test.geo:3:15: division by zero")
}

func TestBuildLetsOtherPanicsThrough(t *testing.T) {
	assert.PanicsWithValue(t, "other", func() { _, _ = geometry.Build(func(*geometry.Builder) { panic("other") }) })
}
