package dsl_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

func TestWithAndWithoutLeaveTheOriginalAlone(t *testing.T) {
	parse := func(body string) *dsl.Theorem {
		theorems, err := dsl.Parse("test.geo", "theorem t \"Title\" {\nvariables x, y\n"+body+"\nexpect false\n}")
		require.NoError(t, err)
		return theorems[0]
	}
	const body = "assume x > 0; prove x = y; assume y > 0"
	original := parse(body)
	// With room to spare, a careless append would let two copies write to one place.
	original.Items = slices.Grow(original.Items, 8)
	statement := func(text string) *geometry.Expr {
		e, err := original.ParseStatement("statement", text)
		require.NoError(t, err)
		return e
	}
	one, two := statement("x = 1"), statement("y = 2")
	for want, got := range map[string]*dsl.Theorem{
		body:                                    original,
		body + "; assume x = 1; assume y = 2":   original.With(dsl.Assume, one, two),
		body + "; prove y = 2":                  original.With(dsl.Prove, two),
		"prove x = y":                           original.Without(dsl.Assume),
		"assume x > 0; assume y > 0":            original.With(dsl.Assume).Without(dsl.Prove),
		"assume x > 0; assume y > 0; prove x=1": original.Without(dsl.Prove).With(dsl.Prove, one),
	} {
		assert.Equal(t, parse(want).String(), got.String())
	}
	assert.Equal(t, original.Pos, original.With(dsl.Prove, one).Items[len(original.Items)].Pos)
}
