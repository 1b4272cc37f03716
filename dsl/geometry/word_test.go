package geometry_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/geometry"
)

func TestNoWordHidesAnother(t *testing.T) {
	seen := map[string]bool{}
	for _, w := range geometry.Words() {
		args := make([]*geometry.Expr, len(w.Params))
		for i, kind := range w.Params {
			args[i] = geometry.Name("a", kind)
		}
		assert.True(t, geometry.Known(w.Name))
		assert.Equal(t, w.Signature(), geometry.Call(w.Name, args...).Word.Signature())
		assert.False(t, seen[w.Signature()], w.Signature())
		seen[w.Signature()] = true
	}
}

func TestApplyConvertsArguments(t *testing.T) {
	a, b := geometry.Name("A", geometry.Point), geometry.Name("B", geometry.Point)
	scope := geometry.Scope{"A": geometry.Point, "B": geometry.Point}
	assert.Equal(t, "foot(A, BA)", scope.Source(geometry.Call("foot", a, b, a)))
	assert.Equal(t, "parallel(AB, BA)", scope.Source(geometry.Call("parallel", a, b, b, a)))
	assert.Equal(t, "rotate(A, B, 30°)", scope.Source(geometry.Call("rotate", a, b, geometry.Integer(30))))
	assert.Equal(t, "circle(A, B, A)", scope.Source(geometry.Call("circle", a, b, a)), "an exact fit comes first")
}

func TestApplySaysWhatWouldFit(t *testing.T) {
	a := geometry.Name("A", geometry.Point)
	_, err := geometry.Apply("reflect", a, geometry.Integer(1))
	require.EqualError(t, err, `"reflect" takes (point, point) or (point, line), not (point, number)`)
	_, err = geometry.Apply("collinear", a, a)
	require.EqualError(t, err, `"collinear" takes (point, point, point, ...), not (point, point)`)
	_, err = geometry.Apply("perp", a, a)
	require.EqualError(t, err, `"perp" takes (point), not (point, point)`)
	_, err = geometry.Apply("middle", a)
	require.EqualError(t, err, `unknown word "middle"`)
	assert.False(t, geometry.Known("middle"))
	assert.Panics(t, func() { geometry.Call("middle", a) })
}
