package figure_test

import (
	"math/cmplx"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

// notes returns the texts of the labels of a class.
func (e element) notes(class string) (texts []string) {
	for _, label := range e.layer("labels") {
		if label.Class == class {
			texts = append(texts, label.Children[0].Text)
		}
	}
	return texts
}

func first(t *testing.T, body string) *figure.Picture {
	t.Helper()
	theorem := provertest.Theorem(t, body)
	var result prover.Result
	if theorem.HasGoal() {
		result = prover.Prove(t.Context(), theorem, prover.Options{Record: true})
	}
	pictures, err := figure.Draw(t.Context(), theorem, result, figure.Options{})
	require.NoError(t, err, body)
	return pictures[0]
}

func TestTextbookWordsGetTheirLinesAndMarks(t *testing.T) {
	for body, want := range map[string]map[string]int{
		"triangle ABC": {"main": 3, "region": 1},
		"points A, B, C; assume not collinear(A, B, C)":                  {"main": 0},
		"triangle ABC; triangle PQR":                                     {"main": 6, "region": 1},
		"polygon ABCDE; assume regular(ABCDE)":                           {"main": 5, "mark": 5},
		"quadrilateral ABCD; assume square(ABCD)":                        {"main": 4, "mark": 8, "curve": 0},
		"quadrilateral ABCD; assume rectangle(ABCD)":                     {"mark": 4},
		"quadrilateral ABCD; assume cyclic(ABCD)":                        {"main": 4, "curve": 1},
		"triangle ABC; assume AB = AC; prove ∠ABC = ∠ACB":                {"mark": 2, "goal-mark": 2},
		"triangle ABC; prove ∠BAC + ∠ABC + ∠ACB = 180°":                  {"goal-mark": 1 + 2 + 3},
		"triangle ABC; assume ∠ACB = 90°":                                {"mark": 1, "labels": 3},
		"triangle ABC; let D on side(BC)":                                {"plain": 0},
		"triangle ABC; let D on ray(AB)":                                 {"plain": 1},
		"triangle ABC; let D on minor-arc(BC, circumcircle(ABC))":        {"part": 1, "curve": 1},
		"triangle ABC; let h = altitude(A, BC)":                          {"plain": 1, "mark": 1},
		"triangle ABC; let m = median(A, BC)":                            {"plain": 1, "mark": 2},
		"triangle ABC; let D = antipode(A, circumcircle(ABC))":           {"faint": 1, "curve": 1},
		"triangle ABC; let k = reflect(circumcircle(ABC), BC)":           {"curve": 2},
		"points O, P; let t = outer-tangent(circle(O, 2), circle(P, 1))": {"plain": 1, "curve": 2},
	} {
		svg := parseSVG(t, first(t, body))
		for class, count := range want {
			assert.Len(t, svg.layer(class), count, "%s: %s", body, class)
		}
	}
}

func TestValuesAreLabels(t *testing.T) {
	for body, want := range map[string]struct{ given, goal []string }{
		"triangle ABC; assume AB = 13 and BC = 14 and 15 = CA; prove [ABC] = 84": {[]string{"13", "14", "15"}, []string{"[ABC] = 84"}},
		"triangle ABC; assume AB = AC and ∠BAC = 40°; prove ∠ABC = 110°":         {[]string{"40°"}, []string{"≠ 110°"}},
		"triangle ABC; assume ∠ABC = ∠ACB and ∠ABC = 30°; prove ∠BAC = 120°":     {[]string{"30°"}, []string{"120°"}},
		"triangle ABC; assume AB = 3 * sqrt(2) and perimeter(ABC) = 12":          {[]string{"3√2", "perimeter(A, B, C) = 12"}, nil},
		"parameters a; triangle ABC; let D on side(BC); assume BC = 2 * a":       {[]string{"BC = 2a"}, nil},
		"triangle ABC; assume AB = 3; prove AB = 3 or AB = 4":                    {[]string{"3"}, nil},
		"points O; let P on circle(O, 5)":                                        {[]string{"5"}, nil},
	} {
		svg := parseSVG(t, first(t, body))
		assert.Equal(t, want.given, svg.notes("of-mark"), body)
		assert.Equal(t, want.goal, svg.notes("of-goal-mark"), body)
	}
}

func TestValuesInTikZ(t *testing.T) {
	tikz := first(t, "triangle ABC; assume AB = 3 * sqrt(2) and ∠BAC = 50° and ∠ABC + ∠ACB = 130°").TikZ()
	assert.Contains(t, tikz, `{$3\surd 2$}`)
	assert.Contains(t, tikz, `{$\angle ABC + \angle ACB = 130^\circ$}`)
}

func found(values map[string]float64, order ...string) prover.Result {
	f := prover.Found{}
	for _, exact := range order {
		f.Values = append(f.Values, prover.Value{Exact: exact, Decimal: new(values[exact])})
	}
	return prover.Result{Verdict: dsl.True, Found: []prover.Found{f}}
}

func TestEachValueHasItsPicture(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; assume AB = 8 and BC = 7 and ∠BAC = 60°; find AC")
	pictures, err := figure.Draw(t.Context(), theorem, found(map[string]float64{"3": 3, "5": 5}, "3", "5"), figure.Options{})
	require.NoError(t, err)
	require.Len(t, pictures, 2)
	for i, want := range []struct {
		name, text string
		length     float64
	}{{"value-1", "3", 3}, {"value-2", "5", 5}} {
		assert.Equal(t, want.name, pictures[i].Name)
		assert.Equal(t, []string{want.text}, parseSVG(t, pictures[i]).notes("of-goal-mark"))
		assert.InDelta(t, want.length, cmplx.Abs(points(pictures[i])["C"]-points(pictures[i])["A"]), 1e-9)
	}
}

// No point of this figure follows from the earlier ones.
func TestValuesWithoutAPlan(t *testing.T) {
	theorem := provertest.Theorem(t, `triangle ABC; assume AB = AC
		let D on side(BC) where ∠BAD = ∠DAC; let E on side(CA) where ∠ABE = ∠EBC
		let K = incenter(ADC); assume ∠BEK = 45°; find ∠CAB`)
	pictures, err := figure.Draw(t.Context(), theorem, found(map[string]float64{"60°": 60, "90°": 90}, "60°", "90°"), figure.Options{})
	require.NoError(t, err)
	require.Len(t, pictures, 2)
	assert.Equal(t, []string{"90°"}, parseSVG(t, pictures[1]).notes("of-goal-mark"))
}

func TestAQuestionWithoutAnAnswer(t *testing.T) {
	picture := first(t, "triangle ABC; assume AB = 3 and AC = 4; find BC")
	assert.Equal(t, "holds", picture.Name)
	assert.Equal(t, []string{"?"}, parseSVG(t, picture).notes("of-goal-mark"))
}

func TestAnAnswerStaysTextAndSurvivesDragging(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; assume ∠BAC = 50° and ∠ABC = 60°; find ∠ACB")
	const hostile = `<b>\x`
	pictures, err := figure.Draw(t.Context(), theorem, found(map[string]float64{hostile: 70}, hostile), figure.Options{Interactive: true})
	require.NoError(t, err)
	moved := drag(t, theorem, pictures[0], "A", parseSVG(t, pictures[0]).dot("A")+20i)
	assert.Equal(t, []string{hostile}, parseSVG(t, moved).notes("of-goal-mark"))
	assert.False(t, strings.Contains(moved.SVG(), "<b>") || strings.Contains(moved.TikZ(), `\x`))
}
