package geogebra_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/discover"
)

func read(t *testing.T, xml string) *dsl.Theorem {
	t.Helper()
	return dsltest.Sound(t, "t.ggb", pack(t, xml), "")[0]
}

// documents returns files that each have their right result in a comment.
func documents(t testing.TB) []string {
	t.Helper()
	files, err := filepath.Glob("testdata/faults/*.xml")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	return files
}

func TestDocuments(t *testing.T) {
	for _, file := range slices.DeleteFunc(documents(t), func(file string) bool { return strings.Contains(file, "locus") }) {
		xml := dsltest.File(t, file)
		want, theorem := dsl.Verdict(regexp.MustCompile(`right result: (\w+)`).FindStringSubmatch(xml)[1]), read(t, xml)
		assert.Equal(t, want, prove(t, theorem), file)
		assert.Equal(t, want, prove(t, dsltest.ReadBack(t, theorem)), file)
	}
}

// TestMeanings reads testdata/meanings.txt, whose head explains it.
func TestMeanings(t *testing.T) {
	tags := strings.NewReplacer("|style0", `|<angleStyle val="0"/>`, "|style1", `|<angleStyle val="1"/>`,
		"|style2", `|<angleStyle val="2"/>`, "|style3", `|<angleStyle val="3"/>`)
	var steps []string
	for line := range strings.Lines(dsltest.File(t, "testdata/meanings.txt")) {
		line = strings.TrimSpace(line)
		head, goal, asks := strings.Cut(line, " ? ")
		switch {
		case line == "":
			steps = nil
		case line[0] == '#':
		case !asks:
			steps = append(steps, tags.Replace(line))
		default:
			goal, message, _ := strings.Cut(goal, " ! ")
			t.Run(goal, func(t *testing.T) { checkMeaning(t, figure(goal, steps...), dsl.Verdict(head), message) })
		}
	}
}

func checkMeaning(t *testing.T, xml string, want dsl.Verdict, message string) {
	t.Helper()
	if want == dsl.Invalid {
		assert.Contains(t, dsltest.Fault(t, "t.ggb", pack(t, xml), "").Cause, message)
		return
	}
	theorem := read(t, xml)
	r := result(t, theorem)
	notes := strings.Join(r.Notes, "\n")
	assert.Equal(t, want, r.Verdict, "%s%s", theorem, r.Reason)
	assert.Contains(t, notes, message, theorem.String())
	assert.NotContains(t, notes, "where its definition puts it", theorem.String())
}

func TestPointThatTheFileHasElsewhere(t *testing.T) {
	r := result(t, read(t, figure("M ∈ g", "M:point 1 1 = Midpoint(A; B)")))
	require.Len(t, r.Notes, 1)
	assert.Contains(t, r.Notes[0], "the saved drawing does not have M where its definition puts it")
}

func TestEndOfAPathIsAConditionOfAStrictInequality(t *testing.T) {
	for _, path := range []string{"P:point 2 0 = Point(Segment[A, B])", "P:point 1 2 = Point(Semicircle[A, B])"} {
		r := result(t, read(t, figure("Distance[A, P] < Distance[A, B]", path)))
		assert.Equal(t, dsl.True, r.Verdict, path)
		assert.True(t, slices.ContainsFunc(r.Conditions, func(c prover.Condition) bool { return c.Text == "B and P are distinct" }), path)
	}
}

func TestAnglesInTheUsersGoal(t *testing.T) {
	file := pack(t, figure("", "D:point = Rotate(B; 210°; A)", "α:angle = Angle(B; A; D)", "c:conicpart = CircleArc(A; B; D)"))
	assert.Equal(t, dsl.True, prove(t, dsltest.Sound(t, "t.ggb", file, "α = 210°")[0]))
	assert.Equal(t, dsl.False, prove(t, dsltest.Sound(t, "t.ggb", file, "α = 30°")[0]))
	assert.Contains(t, dsltest.Fault(t, "t.ggb", file, "on-circle(D, c)").Cause, "an arc has no name in a goal")
}

func TestAdviceWithoutGoal(t *testing.T) {
	reason := result(t, read(t, figure(""))).Reason
	assert.Contains(t, reason, "--goal")
	assert.Contains(t, reason, `"geoprove discover" list the facts`)
	assert.Contains(t, result(t, read(t, dsltest.File(t, "testdata/faults/locus_equation.xml"))).Reason, "asks for a locus")
}

func TestLocusEquation(t *testing.T) {
	midpoints := []string{"P:point 3 4 = Point(k)", "M:point 4 2 = Midpoint(P; B)"}
	for _, c := range [][2]string{
		{dsltest.File(t, "testdata/faults/locus_equation.xml"), "on-circle(W, diameter-circle(UV))"},
		{figure("B ∈ k", "l:implicitpoly = LocusEquation(Distance[C, A] ≟ Distance[C, B]; C)"), "perpendicular bisector of AB"},
		{figure("", append(midpoints, "l:implicitpoly = LocusEquation(M; P)")...), "M lies on the circle with the diameter AB"},
		{figure("", append(midpoints, "l:locus = Locus(M; P)", "e:implicitpoly = LocusEquation(l)")...), "the diameter AB"},
	} {
		xml, want := c[0], c[1]
		report, err := discover.Find(dsltest.Context(t), read(t, xml))
		require.NoError(t, err)
		assert.Equal(t, discover.LocusQuestion, report.Question)
		assert.Contains(t, report.Text(), want)
	}
	theorem := read(t, figure("B ∈ k", "l:implicitpoly = LocusEquation(Slope[g] ≟ 1; B)"))
	assert.Equal(t, dsl.True, prove(t, theorem))
	_, err := discover.Find(dsltest.Context(t), theorem)
	assert.ErrorContains(t, err, `the command "Slope" is not supported`)
	_, err = discover.Find(dsltest.Context(t), read(t, figure("", "l:implicitpoly = LocusEquation(Distance[A, C] < Distance[B, C]; C)")))
	assert.ErrorContains(t, err, "an inequality holds in a region")
}
