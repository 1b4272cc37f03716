package figure_test

import (
	"context"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/theorems"
)

func proveAndDraw(t *testing.T, theorem *dsl.Theorem, options figure.Options) map[string]*figure.Picture {
	t.Helper()
	pictures, err := figure.Draw(t.Context(), theorem, prover.Prove(t.Context(), theorem, prover.Options{}), options)
	require.NoError(t, err)
	byName := map[string]*figure.Picture{}
	for _, p := range pictures {
		byName[p.Name] = p
	}
	return byName
}

func points(p *figure.Picture) map[string]complex128 {
	all := map[string]complex128{}
	for _, x := range p.Figure() {
		if len(x.Coordinates) == 2 {
			all[x.Name] = complex(x.Coordinates[0], x.Coordinates[1])
		}
	}
	return all
}

// element is a node of an SVG document.
type element struct {
	XMLName  xml.Name
	Class    string    `xml:"class,attr"`
	Name     string    `xml:"data-name,attr"`
	X        float64   `xml:"x,attr"`
	Y        float64   `xml:"y,attr"`
	CX       float64   `xml:"cx,attr"`
	CY       float64   `xml:"cy,attr"`
	Path     string    `xml:"d,attr"`
	Text     string    `xml:",chardata"`
	Children []element `xml:",any"`
}

func parseSVG(t *testing.T, p *figure.Picture) (svg element) {
	t.Helper()
	require.NoError(t, xml.Unmarshal([]byte(p.SVG()), &svg))
	return svg
}

func (e element) layer(class string) []element {
	for _, child := range e.Children {
		if child.Class == class {
			return child.Children
		}
	}
	return nil
}

func (e element) dot(name string) complex128 {
	for _, d := range e.layer("dots") {
		if d.Name == name {
			return complex(d.CX, d.CY)
		}
	}
	return cmplx.NaN()
}

const simson = `points A, B, C; let P on circle(A, B, C)
let X = foot(P, BC); let Y = foot(P, CA); let Z = foot(P, AB)
prove collinear(X, Y, Z)`

func TestATriangleIsAcuteScaleneAndUpright(t *testing.T) {
	svg := parseSVG(t, proveAndDraw(t, provertest.Theorem(t, simson), figure.Options{})["holds"])
	a, b, c := svg.dot("A"), svg.dot("B"), svg.dot("C")
	assert.Equal(t, imag(b), imag(c))
	assert.Less(t, imag(a), imag(b))
	assert.Less(t, real(b), real(c))
	angles := []float64{cmplx.Phase((b - a) / (c - a)), cmplx.Phase((c - b) / (a - b)), cmplx.Phase((a - c) / (b - c))}
	for i, angle := range angles {
		assert.InDelta(t, 60, angle*180/math.Pi, 25)
		assert.Greater(t, math.Abs(angle-angles[(i+1)%3])*180/math.Pi, 5.0)
	}
	for class, count := range map[string]int{"main": 3, "curve": 1, "goal": 1, "mark": 3, "labels": 7, "failing": 0} {
		assert.Len(t, svg.layer(class), count, class)
	}
}

func TestMarksStateOnlyWhatHolds(t *testing.T) {
	const median = "points A, B, C; let M = midpoint(BC); "
	holds := parseSVG(t, proveAndDraw(t, provertest.Theorem(t, median+"prove equal-length(MB, MC)"), figure.Options{})["holds"])
	assert.Len(t, holds.layer("goal-mark"), 2)
	for _, goal := range []string{"equal-length(AB, AC)", "perpendicular(AM, BC)", "parallel(AB, AC)"} {
		fails := parseSVG(t, proveAndDraw(t, provertest.Theorem(t, median+"prove "+goal), figure.Options{})["fails"])
		assert.Empty(t, fails.layer("goal-mark"), goal)
		assert.Empty(t, fails.layer("goal"), goal)
		assert.NotEmpty(t, fails.layer("failing"), goal)
	}
}

func TestAFalseTheoremShowsItsCounterexample(t *testing.T) {
	wrong := provertest.Theorem(t, "points A, B, C; prove perpendicular(A, incenter(A, B, C), B, C)")
	pictures := proveAndDraw(t, wrong, figure.Options{})
	assert.False(t, pictures["fails"].Holds)
	assert.Equal(t, prover.Prove(t.Context(), wrong, prover.Options{}).Counterexample, pictures["counterexample"].Figure())
	assert.Len(t, parseSVG(t, pictures["counterexample"]).layer("dots"), 4, "the incentre has no name, and is found again")
}

// The two points that the circles share have no names, and only one of them is a counterexample.
func TestARecordedCounterexampleKeepsItsRoots(t *testing.T) {
	for _, angle := range []string{"60°", "-60°"} {
		theorem := provertest.Theorem(t, "points A, B; prove intersect(circle(A, B), circle(B, A)) = rotate(B, A, "+angle+")")
		result := prover.Prove(t.Context(), theorem, prover.Options{Record: true})
		require.Equal(t, dsl.PartlyTrue, result.Verdict)
		pictures, err := figure.Draw(t.Context(), theorem, result, figure.Options{})
		require.NoError(t, err)
		shown := pictures[slices.IndexFunc(pictures, func(p *figure.Picture) bool { return p.Name == "counterexample" })]
		places := map[string]bool{}
		for _, dot := range parseSVG(t, shown).layer("dots") {
			places[fmt.Sprint(dot)] = true
		}
		assert.Len(t, places, 4, angle)
	}
}

func TestWithoutAVerdictAnAccidentDoesNotHold(t *testing.T) {
	// This holds in isosceles triangles only, which round coordinates can hit.
	isosceles := provertest.Theorem(t, "points A, B, C; prove collinear(incenter(A, B, C), centroid(A, B, C), circumcenter(A, B, C))")
	pictures, err := figure.Draw(t.Context(), isosceles, prover.Result{}, figure.Options{})
	require.NoError(t, err)
	assert.Equal(t, "fails", pictures[0].Name)
}

func TestBranchesShareTheirFreePoints(t *testing.T) {
	pictures := proveAndDraw(t, provertest.Theorem(t, `points A, B, C
		let M on circle(A, B, C), perpendicular-bisector(BC)
		prove collinear(A, incenter(A, B, C), M)`), figure.Options{})
	first, second := pictures["branch-1"], pictures["branch-2"]
	assert.True(t, first.Holds)
	assert.False(t, second.Holds)
	assert.Equal(t, first.Figure()[:3], second.Figure()[:3])
	assert.NotEqual(t, points(first)["M"], points(second)["M"])
}

func TestTheFigureBehindAConditionIsDegenerate(t *testing.T) {
	pictures := proveAndDraw(t, provertest.Theorem(t, `points A, B, C, D
		assume parallel(AB, CD) and parallel(AD, BC)
		prove equal-length(AB, CD)`), figure.Options{})
	require.Contains(t, pictures, "condition-1")
	p := points(pictures["condition-1"])
	assert.InDelta(t, 0, imag((p["B"]-p["A"])*cmplx.Conj(p["C"]-p["A"])), 1e-9)
}

// No point of this figure can be found from the others.
const tangled = `points A, B, C
assume dist(A, orthocenter(A, B, C)) = dist(A, circumcenter(A, B, C))
prove angle(B, A, C) = 60° or angle(B, A, C) = 120°`

func TestDragging(t *testing.T) {
	for _, c := range []struct {
		name, body, point string
		invariant         func(p map[string]complex128) float64
	}{
		{"free", simson, "A", func(p map[string]complex128) float64 { return imag((p["X"] - p["Y"]) / (p["X"] - p["Z"])) }},
		{"without a plan", tangled, "B", func(p map[string]complex128) float64 {
			return math.Abs(math.Cos(cmplx.Phase((p["B"]-p["A"])/(p["C"]-p["A"])))) - 0.5
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			statement := provertest.Theorem(t, c.body)
			before := proveAndDraw(t, statement, figure.Options{Interactive: true})["holds"]
			target := parseSVG(t, before).dot(c.point) + 30 + 20i
			after := drag(t, statement, before, c.point, target)
			assert.InDelta(t, 0, cmplx.Abs(parseSVG(t, after).dot(c.point)-target), 0.5)
			assert.InDelta(t, 0, c.invariant(points(after)), 1e-8)
			assert.True(t, after.Holds)
		})
	}
}

func drag(t *testing.T, theorem *dsl.Theorem, p *figure.Picture, point string, to complex128) *figure.Picture {
	t.Helper()
	var state figure.State
	data, err := json.Marshal(p.State)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &state))
	moved, err := figure.Drag(t.Context(), theorem, &state, point, real(to), imag(to))
	require.NoError(t, err)
	return moved
}

func TestAPointSlidesOnItsCircle(t *testing.T) {
	statement := provertest.Theorem(t, simson)
	before := proveAndDraw(t, statement, figure.Options{Interactive: true})["holds"]
	circle := parseSVG(t, before).layer("curve")[0]
	center := complex(circle.CX, circle.CY)
	radius := parseSVG(t, before).dot("P") - center
	after := drag(t, statement, before, "P", center+radius*0.5i)
	assert.InDelta(t, 0, cmplx.Abs(parseSVG(t, after).dot("P")-center-radius*1i), 0.5)
	assert.Equal(t, before.Figure()[:3], after.Figure()[:3])

	edited := provertest.Theorem(t, strings.Replace(simson, "prove", "let M = midpoint(PX)\nprove", 1))
	followed := proveAndDraw(t, edited, figure.Options{Interactive: true, Follow: after.State})["holds"]
	assert.Equal(t, after.Figure(), followed.Figure()[:7])

	_, err := figure.Drag(t.Context(), statement, after.State, "X", 0, 0)
	require.EqualError(t, err, `"X" is not a free point`)
	_, err = figure.Drag(t.Context(), edited, after.State, "A", 0, 0)
	require.EqualError(t, err, "the figure is not one of this theorem")
}

func TestATracedCurveIsInTheFiguresCoordinates(t *testing.T) {
	picture := proveAndDraw(t, provertest.Theorem(t, simson), figure.Options{})["holds"]
	p := points(picture)
	picture.Trace(func(x, y float64) float64 { return cmplx.Abs(complex(x, y)-p["X"]) - cmplx.Abs(p["B"]-p["X"])/4 })
	svg := parseSVG(t, picture)
	require.Len(t, svg.layer("locus"), 1)
	corners := strings.Fields(strings.TrimPrefix(svg.layer("locus")[0].Path, "M"))
	assert.Greater(t, len(corners), 12)
	assert.Equal(t, corners[0], corners[len(corners)-1])
	for _, corner := range corners {
		x, err := strconv.ParseComplex(strings.Replace(corner, ",", "+", 1)+"i", 128)
		require.NoError(t, err)
		assert.InDelta(t, cmplx.Abs(svg.dot("B")-svg.dot("X"))/4, cmplx.Abs(x-svg.dot("X")), 0.25)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `</script><b>&"' \end{tikzpicture} %$#_^^M~`
	statement := provertest.Theorem(t, "points A_1', Ω, B_x_y; prove collinear(A_1', Ω, B_x_y)")
	statement.Title = hostile + "\n\\input{x}\x00"
	picture := proveAndDraw(t, statement, figure.Options{})["fails"]

	assert.Equal(t, hostile+"\n\\input{x}\uFFFD", parseSVG(t, picture).Children[0].Text)
	assert.NotContains(t, picture.SVG(), "<b>")

	comment, body, _ := strings.Cut(picture.TikZ(), "\n")
	assert.True(t, strings.HasPrefix(body, `\begin{tikzpicture}`), "the title keeps to its comment")
	for _, command := range []string{`\end`, `\input`, "^^", "<b>"} {
		assert.NotContains(t, comment, command)
	}
	for _, label := range []string{`{$A_{1}'$}`, `{${\Omega}$}`, `{$B_{x\_y}$}`} {
		assert.Contains(t, body, label)
	}
}

func TestWhatCannotBeDrawn(t *testing.T) {
	draw := func(ctx context.Context, body string) error {
		_, err := figure.Draw(ctx, provertest.Theorem(t, body), prover.Result{}, figure.Options{})
		return err
	}
	require.ErrorIs(t, draw(t.Context(), "parameters u; prove u = u"), figure.ErrNoPoints)
	require.ErrorIs(t, draw(t.Context(), "points A, B; assume dist(AB)^2 = -1"), figure.ErrNoFigure)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	require.ErrorIs(t, draw(ended, simson), context.Canceled)
}

// Every theorem of the corpus that has a figure gets one, the same each time, with labels apart.
func TestCorpus(t *testing.T) {
	for _, all := range provertest.Files(t, theorems.Files(), "*/*.geo") {
		if testing.Short() {
			all = all[:1]
		}
		for i, theorem := range all {
			if theorem.Expect != dsl.Vacuous {
				checkCorpusPicture(t, theorem, i == 0)
			}
		}
	}
}

func checkCorpusPicture(t *testing.T, theorem *dsl.Theorem, twice bool) {
	result := prover.Result{Verdict: theorem.Expect}
	if theorem.Expect == dsl.False { // an inequality may fail in one figure only
		result = prover.Prove(t.Context(), theorem, prover.Options{Conditions: prover.Quick})
	}
	draw := func() *figure.Picture {
		pictures, err := figure.Draw(t.Context(), theorem, result, figure.Options{})
		require.NoError(t, err, theorem.Name)
		return pictures[0]
	}
	picture := draw()
	if twice {
		assert.Equal(t, picture.SVG(), draw().SVG(), theorem.Name)
	}
	assert.NotContains(t, picture.SVG(), "NaN", theorem.Name)
	svg := parseSVG(t, picture)
	for name := range points(picture) {
		assert.False(t, cmplx.IsNaN(svg.dot(name)), "%s shows %s", theorem.Name, name)
	}
	labels := svg.layer("labels")
	for i, a := range labels {
		for _, b := range labels[:i] {
			assert.True(t, math.Abs(a.X-b.X) > 12 || math.Abs(a.Y-b.Y) > 12, "%s: %s covers %s", theorem.Name, a.Text, b.Text)
		}
	}
}
