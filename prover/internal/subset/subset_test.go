package subset_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/prover/internal/subset"
)

func TestEarliestItemsComeFirst(t *testing.T) {
	for k, want := range map[int][]string{0: {""}, 2: {"AB", "AC", "BC", "AD", "BD", "CD"}, 4: {"ABCD"}, 5: nil} {
		var got []string
		for chosen := range subset.Of([]byte("ABCD"), k) {
			got = append(got, string(chosen))
		}
		assert.Equal(t, want, got)
	}
}
