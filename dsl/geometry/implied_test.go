package geometry_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

func TestOrdersImplyOnlyWhatFollows(t *testing.T) {
	for statement, follows := range map[string]bool{
		"same-side(D, C, AB)": true, "opposite-side(B, C, AD)": true, "same-side(B, C, AD)": false, "same-side(E, C, AB)": false,
		"between(D, B, C)": true, "between(B, D, C)": false, "on-ray(C, B, D)": true, "on-ray(E, B, D)": false,
		"on-ray(A, B, D)":                   false,
		"area(A, B, D) * area(A, D, C) > 0": true, "area(A, B, D) * area(A, C, D) > 0": false,
		"not collinear(A, D, C)": true, "not collinear(A, E, C)": false, "D != C": true, "E != C": false, "F != C": false,
	} {
		theorems, err := dsl.Parse("t.geo", "theorem t { triangle ABC; let D on side(BC); let E on BC; point F; prove "+statement+" }")
		require.NoError(t, err)
		items := theorems[0].Items
		assert.Equal(t, follows, geometry.OrdersOf(theorems[0].Plain).Imply(items[len(items)-1].Expr), statement)
	}
}
