package jgex_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/dsl/jgex"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

const constructions = "testdata/constructions.txt"

func TestEveryConstructionMeansWhatItShould(t *testing.T) {
	content, manual := dsltest.File(t, constructions), dsltest.File(t, "../../docs/formats.md")
	for _, word := range jgex.Vocabulary() {
		assert.True(t, regexp.MustCompile(`[=,;?] `+word+`\b`).MatchString(content), "%s has no test", word)
		assert.True(t, strings.Contains(manual, "`"+word+"`"), "%s is not in the manual", word)
	}
	for _, theorem := range dsltest.Sound(t, constructions, content, "") {
		result := prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick})
		assert.Equal(t, dsl.True, result.Verdict, "%s%s", theorem, result.Reason)
	}
}

func TestEveryPublishedConstructionIsKnown(t *testing.T) {
	for definition := range strings.SplitSeq(strings.TrimSpace(dsltest.File(t, enginetest.Shared(t, "problems/jgex/defs.txt"))), "\n\n") {
		if signature, _, _ := strings.Cut(definition, "\n"); !strings.HasPrefix(signature, " =") {
			assert.Contains(t, jgex.Vocabulary(), strings.Fields(signature)[0])
		}
	}
}

func TestErrors(t *testing.T) { dsltest.Errors(t, "testdata/errors.txt") }

func TestExport(t *testing.T) {
	theorem := dsltest.Sound(t, "p.txt", "IMO 2000, P1\non@1.5_-2 or 1 = triangle; o = circle on or 1;"+
		"d = on_circle d o on, on_line d or o | hint = no_such_thing ? perp on or on d; coll o d or", "")[0]
	assert.True(t, theorem.Imported)
	assert.Equal(t, `theorem "IMO 2000, P1" {
  points on_, or_, _1
  let o = circumcenter(on_, or_, _1)
  let new d on circle(o, on_), or_o
  prove perpendicular(on_or_, on_d)
  prove collinear(o, d, or_)
}
`, theorem.String())
	assert.Equal(t, "p.txt:2:28", theorem.Items[1].Expr.Args[0].Pos.String())
}

// TestWrapping breaks two problems at every space, and at all spaces at once.
func TestWrapping(t *testing.T) {
	const problem = "a b c = triangle a b c ; d = on_line d a b , on_tline d c a b ; e = mirror c d ? " +
		"coll c d e c ; aconst a b c d 1pi/2 ; lconst a b 2"
	want := dsltest.Sound(t, "p.txt", problem, "")[0].Items
	check := func(content string, names ...string) {
		theorems := dsltest.Sound(t, "p.txt", content, "")
		require.Len(t, theorems, 2, content)
		for i, theorem := range theorems {
			assert.Equal(t, (&dsl.Theorem{Name: theorem.Name, Items: want}).String(), theorem.String(), content)
			if names != nil {
				assert.Equal(t, names[i], theorem.Name)
			}
		}
	}
	for i := strings.Index(problem, "=") + 1; i < len(problem); i++ {
		if problem[i] == ' ' {
			wrapped := problem[:i] + "\n" + problem[i+1:]
			check(fmt.Sprintf("Theorem list\n\nfirst\n%s\n2\n%[1]s", wrapped), "first", "2")
			check(wrapped + "\n" + wrapped)
		}
	}
	start, rest, _ := strings.Cut(problem, "= ")
	narrow := start + "=\n" + strings.ReplaceAll(rest, " ", "\n")
	check("first\n"+narrow+"\nsecond\n"+narrow, "first", "second")
}

func TestProblemWithoutGoalHidesNoOther(t *testing.T) {
	theorems := dsltest.Sound(t, "p.txt", "figure\na b = segment\nnext\na b c = triangle ? coll a b c", "")
	require.Len(t, theorems, 2)
	assert.False(t, theorems[0].HasGoal())
	assert.Equal(t, "next", theorems[1].Name)
}

func FuzzJGEX(f *testing.F) {
	for _, file := range []string{constructions, "testdata/errors.txt"} {
		lines := strings.SplitAfter(dsltest.File(f, file), "\n")
		for i := 0; i+4 < len(lines); i += 4 {
			f.Add(strings.Join(lines[i:i+4], ""))
		}
	}
	f.Add("a@0_0 = ; b@1_0 = ; c@0.5_0.87 = cong a b b c, cong b c c a ? aconst a c a b 60")
	f.Fuzz(func(t *testing.T, content string) { dsltest.Survives(t, "p.txt", content) })
}
