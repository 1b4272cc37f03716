package dsl

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl/geometry"
)

func TestEachSynonymLeadsToItsOwnWord(t *testing.T) {
	for meant, others := range synonyms {
		assert.True(t, geometry.Known(meant) || strings.ContainsAny(meant, " ["), "%s is neither a word nor an example", meant)
		for other := range strings.FieldsSeq(others) {
			_, err := Parse("t.geo", "theorem t { points A; prove "+other+"(A) }")
			assert.ErrorContains(t, err, "unknown construction", other)
			assert.Contains(t, adviceOnWord(other).Text, meant)
		}
	}
}
