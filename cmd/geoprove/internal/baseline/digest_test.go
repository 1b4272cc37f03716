package baseline

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/source"
)

func digestOfText(t *testing.T, text string) (d digest) {
	t.Helper()
	for entry := range source.Read("file", strings.NewReader(text), source.Options{}) {
		theorem, err := entry.Theorem()
		require.NoError(t, err)
		d = digestOf(theorem)
	}
	return d
}

// The hashed texts are never edited: users' baselines hold their digests.
func TestDigestsStayAsTheyAre(t *testing.T) {
	for text, hashed := range map[string]string{
		`theorem t "Title" { points A,B ; point C # comment
			parameters u; variables x
			let new D on Circle(A, B, C), line(A, B) ≠ A where x² > 0.5
			let E = rotate(A, B, 30deg)
			assume not (A = B or u*x = -1)
			prove on_line(D, AB)
			expect false }`: `points A
points B
points C
parameters u
variables x
let new D on circle(A, B, C), line(A, B) != A where x^2 > 1/2
let E = rotate(A, B, 30°)
assume not (A = B or u * x = -1)
prove on-line(D, AB)
`,
		"t\na b = segment a b; m = midpoint m a b ? cong m a m b\n": `points a
points b
let m = midpoint(ab)
prove equal-length(ma, mb)
`,
	} {
		sum := sha256.Sum256([]byte(hashed))
		assert.Equal(t, digest(fmt.Sprintf("%x", sum[:8])), digestOfText(t, text), text)
	}
}
