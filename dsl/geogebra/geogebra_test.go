package geogebra_test

import (
	"archive/zip"
	"fmt"
	"html"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

func archive(t testing.TB, name, content string, method uint16) string {
	t.Helper()
	var out strings.Builder
	w := zip.NewWriter(&out)
	file, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: method})
	require.NoError(t, err)
	_, err = io.WriteString(file, content)
	require.NoError(t, err)
	require.NoError(t, w.Close())
	return out.String()
}

// document writes steps such as "c:circle 0 0 4, ... = Circle(A; B)" as GeoGebra does, one to a line. An output is its
// label, its type, and what is saved of it: a point's coordinates, a line's equation, a circle's centre and radius, or
// a value. After a "|" come further tags of its element. A step without a command is a free object, and one with ":=" an expression.
func document(steps ...string) string {
	out := "<geogebra><gui/><construction title=\"&lt;/script&gt;&lt;b&gt;\">\n"
	for _, step := range steps {
		outputs, definition, _ := strings.Cut(step, " = ")
		var labels []string
		elements := ""
		for output := range strings.SplitSeq(outputs, ", ") {
			label, saved, _ := strings.Cut(output, ":")
			labels, elements = append(labels, label), elements+element(label, saved)
		}
		name, inputs, _ := strings.Cut(strings.TrimSuffix(definition, ")"), "(")
		if expression, ok := strings.CutPrefix(definition, ":"); ok {
			out += fmt.Sprintf(`<expression label="%s" exp="%s"/>`, labels[0], html.EscapeString(expression))
		} else if definition != "" {
			out += fmt.Sprintf(`<command name="%s"><input%s/><output%s/></command>`, name,
				attributes(strings.Split(inputs, "; ")), attributes(labels))
		}
		out += elements + "\n"
	}
	return out + "</construction></geogebra>"
}

func attributes(values []string) (list string) {
	for i, value := range values {
		list += fmt.Sprintf(` a%d="%s"`, i, html.EscapeString(value))
	}
	return list
}

func element(label, saved string) string {
	var kind, inner string
	var x, y, z float64
	saved, tags, _ := strings.Cut(saved, "|")
	switch n, _ := fmt.Sscan(saved, &kind, &x, &y, &z); {
	case n == 2:
		inner = fmt.Sprintf(`<value val="%v"/>`, x)
	case n == 3:
		inner = fmt.Sprintf(`<coords x="%v" y="%v" z="2"/>`, 2*x, 2*y)
	case n == 4 && kind == "conic":
		inner = fmt.Sprintf(`<matrix A0="1" A1="1" A2="%v" A3="0" A4="%v" A5="%v"/>`, x*x+y*y-z*z, -x, -y)
	case n == 4:
		inner = fmt.Sprintf(`<coords x="%v" y="%v" z="%v"/>`, x, y, z)
	}
	return fmt.Sprintf(`<element type="%s" label="%s">%s</element>`, kind, label, inner+tags)
}

// figure is a triangle, a line and a circle, with more steps and a goal.
func figure(goal string, steps ...string) string {
	steps = append([]string{
		"A:point 0 0", "B:point 5 0", "C:point 6 8 = :(6, 8)", "g:line 0 1 0 = Line(A; B)", "k:conic 0 0 5 = Circle(A; B)",
	}, steps...)
	if goal != "" {
		steps = append(steps, "answer:boolean = Prove("+goal+")")
	}
	return document(steps...)
}

func pack(t testing.TB, xml string) string { return archive(t, "geogebra.xml", xml, zip.Store) }

func prove(t *testing.T, theorem *dsl.Theorem) dsl.Verdict {
	t.Helper()
	return result(t, theorem).Verdict
}

func result(t *testing.T, theorem *dsl.Theorem) prover.Result {
	t.Helper()
	return prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick, Budget: 100_000_000})
}

func truths() []string {
	return []string{
		figure("t ≟ 4Area[A, Midpoint[c], Midpoint[b]] ∧ Centroid[t] ≟ (A + B + C) / 3",
			"t:polygon, c:segment, a:segment, b:segment = Polygon(A; B; C)"),
		figure("D ≟ Rotate[A, -90°, B] ∧ E == Rotate[B, π / 2, A] ∧ q ≟ h² ∧ f ⊥ e",
			"q:polygon, e:segment, f:segment, h:segment, i:segment, D:point, E:point = Polygon(A; B; 4)"),
		figure("AreParallel[Line[B, D], Line[A, E]]", "p:polygon, D:point, E:point, F:point = Polygon(A; B; 5)"),
		figure("Distance[A, P] + Distance[P, B] ≟ s", "s:segment = Segment(A; B)", "P:point = Point(s)"),
		figure("AreCollinear[A, P, C]", "r:ray = Ray(A; C)", "P:point = Point(r)"),
		figure("Distance[A, P] ≟ r ∧ Radius[Circle[C, Segment[A, B]]] ≟ Radius[k]", "r:numeric 2 = :Distance[B, C]",
			"P:point = Point(Circle[A, r])"),
		figure("Distance[A, P]^2 ≟ r r", "r:numeric 2", "P:point = Point(Circle[A, r])"),
		figure("Center[c] ∈ LineBisector[A, C] ∧ AreConcyclic[A, B, C, P]", "c:conic = Circle(A; B; C)", "P:point = Point(c)"),
		figure("IsTangent[s, k] ∧ IsTangent[t, k] ∧ C ∈ s ∧ C ∈ t", "s:line, t:line = Tangent(C; k)"),
		figure("ArePerpendicular[t, g]", "t:line = Tangent(B; k)"),
		figure("s ∥ g ∧ IsTangent[t, k] ∧ t ≟ Mirror[Line[Intersect[s, Line[A, C]], g], A]", "s:line, t:line = Tangent(g; k)"),
		figure("Mirror[P, g] ∈ Mirror[h, g] ∧ Rotate[P, 30°, B] ∈ Rotate[h, 30°, B]", "h:line = LineBisector(A; C)",
			"P:point = Point(h)"),
		figure("Midpoint[C, Mirror[C, g]] ≟ ClosestPoint[g, C] ∧ Mirror[C, k] ∈ Polar[C, k]"),
		figure("Mirror[B, C] ∈ Mirror[k, C] ∧ Dilate[B, -2, C] ∈ Dilate[k, -2, C] ∧ Mirror[g, C] ∥ g"),
		figure("AreCongruent[Segment[C, Translate[C, u]], Segment[A, B]] && Line[C, u] ∥ g", "u:vector = Vector(A; B)"),
		figure("AreConcurrent[u, AngularBisector[A, B, C], AngularBisector[B, C, A]] ∧ u ⊥ v",
			"h:line 4 -3 0 = Line(A; C)", "v:line 2 1 0, u:line 1 -2 0 = AngularBisector(g; h)"),
		figure("AreEqual[Angle[g, u], Angle[u, h]]", "h:line = LineBisector(A; C)",
			"u:line -3 1 25, v:line = AngularBisector(g; h)"),
		figure("IsTangent[g, Incircle[A, B, C]] ∧ TriangleCenter[A, B, C, 4] ∈ OrthogonalLine[C, g]"),
		figure("α + Angle[B, A, C] ≟ 360°", "α:angle 5.355890089177974 = Angle(C; A; B)"),
		figure("Distance[P, C] ≟ Distance[P, g]", "p:conic = Parabola(C; g)", "P:point = Point(p)"),
		figure("Line[P, A] ⊥ Line[P, B]", "c:conicpart = Semicircle(A; B)", "P:point = Point(c)"),

		// The drawing chooses the root.
		figure("A ≟ Midpoint[B, P_{1}]", "P_{1}:point -5 0, Q:point 5 0 = Intersect(k; g)"),
		figure("Distance[A, P] * (C - A) ≟ Distance[A, C] * (A - P)", "h:line 4 -3 0 = Line(A; C)",
			"P:point -3 -4 = Intersect(h; k; 2)"),
		figure("P ≟ Rotate[B, -60°, A] ∧ Q ≟ Mirror[P, g]", "c:conic 5 0 5 = Circle(B; A)",
			"P:point 2.5 -4.330127018922194, Q:point 2.5 4.330127018922194 = Intersect(k; c)"),

		// What the goal does not need may be anything.
		figure("B ∈ k", "l:locus = Locus(A; B)", "P:point = Point(l)", "note:text = :\"a\" + A", "f:function"),
	}
}

func TestTools(t *testing.T) {
	for _, xml := range truths() {
		theorem := dsltest.Sound(t, "t.ggb", pack(t, xml), "")[0]
		assert.Equal(t, dsl.True, prove(t, theorem), theorem.String())
	}
}

func TestLineThroughOnePointProvesNothing(t *testing.T) {
	xml := figure("Line[B, Q] ⊥ g", "P:point -5 0, Q:point 5 0 = Intersect(k; g)")
	assert.Equal(t, dsl.Vacuous, prove(t, dsltest.Sound(t, "t.ggb", pack(t, xml), "")[0]))
}

func TestFaultsThatTheGoalDependsOn(t *testing.T) {
	for xml, summary := range map[string]string{
		figure("P ∈ k", "l:locus = Locus(A; B)", "P:point = Point(l)"): `7:1: the command "Locus" is not supported`,
		figure("Barycenter[{A, B}] ∈ k"):                               `7:1: the command "Barycenter" is not supported`,
		figure("Intersect[k, g, 1] ≟ Intersect[k, g, 2]"):              `7:1: "Intersect" is not supported for (circle, line, number)`,
		figure("Angle[A, B, C] ≟ 1"):                                   "7:1: an angle of 1 radians is not supported; give it in degrees or as a part of pi",
		figure("Distance[A, B] ⊗ 1"):                                   `7:1: the expression "Distance[A, B] ⊗ 1" is not supported`,
		figure("A ∈ h", "h:line 1 1 1"):                                `7:1: the free line "h" is not supported`,
		figure("Z ∈ k"):                                                `7:1: unknown object "Z"`,
		figure(strings.Repeat("(", 5000)):                              "7:1: the expression is nested deeper than the limit of 200",
		strings.TrimSuffix(figure(""), "n></geogebra>"):                "7:14: geogebra.xml is damaged: XML syntax error on line 7: unexpected EOF",
		"<html/>": "1:1: expected <geogebra>",
	} {
		assert.Equal(t, "t.ggb:"+summary, dsltest.Fault(t, "t.ggb", pack(t, xml), "").Summary())
	}
}

func TestFileWithoutGoal(t *testing.T) {
	file := pack(t, figure("", "M_{1}:point = Midpoint(A; B)", "P:point = Barycenter(A)"))
	assert.Equal(t, `theorem t "</script><b>" {
  points A, B, C
  let g = line(A, B)
  let k = circle(A, B)
  let M_1 = midpoint(AB)
}
`, dsltest.Sound(t, "t.ggb", file, "")[0].String())
	assert.Equal(t, dsl.True, prove(t, dsltest.Sound(t, "t.ggb", file, "on-line(M_1, g)")[0]))
	assert.Equal(t, `the command "Barycenter" is not supported`, dsltest.Fault(t, "t.ggb", file, "on-line(P, g)").Cause)
}

func TestBadArchivesAreRefused(t *testing.T) {
	sound := pack(t, figure("B ∈ k"))
	for _, c := range [][2]string{
		{sound[:len(sound)/2], "the zip archive is damaged: zip: not a valid zip file"},
		{strings.Replace(sound, "Circle", "Cirque", 1), "the zip archive is damaged: zip: checksum error"},
		{archive(t, "word/document.xml", "", zip.Store), "this zip archive is no GeoGebra file: it holds no geogebra.xml"},
		{archive(t, "geogebra.xml", strings.Repeat(" ", 17<<20), zip.Deflate), "geogebra.xml unpacks to more than the limit of 16 MiB"},
		{sound + strings.Repeat(" ", 64<<20), "the zip archive is larger than the limit of 64 MiB"},
		{pack(t, document()), "the construction is empty"},
	} {
		assert.Equal(t, "t.ggb: "+c[1], dsltest.Fault(t, "t.ggb", c[0], "").Error())
	}
}

func TestSharedFiles(t *testing.T) {
	// In these drawings the goal holds because free points were put in a special position, which no step states.
	unstated := map[string]string{
		"GEO0258-1.ggb": "on-line(S_3, ab) and perpendicular(OS_3, ab)",
		"GEO0274-1.ggb": "perpendicular(AC, BD)",
		"GEO0283-1.ggb": "collinear(D, O, M)",
	}
	folder := enginetest.Shared(t, "problems/ggb")
	rows := strings.Split(strings.TrimSpace(dsltest.File(t, filepath.Join(folder, "drawings.tsv"))), "\n")[1:]
	require.NotEmpty(t, rows)
	for _, row := range rows {
		file, drawing, _ := strings.Cut(row, "\t")
		theorems, faults := dsltest.Read(t, file, dsltest.File(t, filepath.Join(folder, file)), "")
		if faults != nil || !theorems[0].HasGoal() {
			assert.Equal(t, "unlabelled", drawing, file)
			assert.True(t, faults == nil || faults[0].Cause == "the construction is empty", faults)
			continue
		}
		theorem := theorems[0]
		if statement := unstated[file]; statement != "" {
			r := result(t, theorem)
			assert.Equal(t, dsl.False, r.Verdict, file)
			assert.Contains(t, strings.Join(r.Notes, "\n"), "holds in the saved drawing, which is in a special position", file)
			assert.NotContains(t, strings.Join(r.Notes, "\n"), "assume collinear(P, Q, R)", "that is the goal of GEO0258-1")
			hypothesis, err := theorem.ParseStatement("hypothesis", statement)
			require.NoError(t, err)
			theorem = theorem.With(dsl.Assume, hypothesis)
		}
		assert.Contains(t, map[string][]dsl.Verdict{
			"holds":      {dsl.True, dsl.PartlyTrue},
			"fails":      {dsl.False, dsl.PartlyTrue, dsl.Vacuous},
			"unlabelled": {dsl.True, dsl.PartlyTrue, dsl.False},
		}[drawing], prove(t, theorem), file)
	}
}

func FuzzDocument(f *testing.F) {
	for _, xml := range truths() {
		f.Add(xml)
	}
	for _, file := range documents(f) {
		f.Add(dsltest.File(f, file))
	}
	f.Fuzz(func(t *testing.T, xml string) { dsltest.Survives(t, "t.ggb", pack(t, xml)) })
}

func FuzzArchive(f *testing.F) {
	f.Add(archive(f, "geogebra.xml", figure("B ∈ k"), zip.Deflate))
	f.Fuzz(func(t *testing.T, content string) { dsltest.Survives(t, "t.ggb", content) })
}
