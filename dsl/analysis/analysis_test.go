package analysis_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/dsl/geometry"
)

var lineEnd = regexp.MustCompile("\r\n|\r|\n")

// cursor analyses a text in which ‸ marks a position.
func cursor(marked string) (string, *analysis.Document, analysis.Position) {
	before, after, _ := strings.Cut(marked, "‸")
	lines := lineEnd.Split(before, -1)
	p := analysis.Position{Line: len(lines) - 1, Column: len(utf16.Encode([]rune(lines[len(lines)-1])))}
	return before + after, analysis.Analyze("t.geo", before+after), p
}

// offset counts as an editor does, with nothing of the package.
func offset(text string, p analysis.Position) int {
	start := 0
	if p.Line > 0 {
		start = lineEnd.FindAllStringIndex(text, -1)[p.Line-1][1]
	}
	return start + len(string(utf16.Decode(utf16.Encode([]rune(text[start:]))[:p.Column])))
}

func covered(text string, s analysis.Span) string {
	return text[offset(text, s.Start):offset(text, s.End)]
}

func apply(text string, edits ...analysis.Edit) string {
	for _, e := range slices.Backward(edits) {
		text = text[:offset(text, e.Span.Start)] + e.Text + text[offset(text, e.Span.End):]
	}
	return text
}

func TestFaultsHaveSpansAndReplacements(t *testing.T) {
	for _, c := range []struct{ line, span, replacement string }{
		{"let O = circumcentre(A, B, C)", "circumcentre", "circumcenter"},
		{"let 𝒳 = angle-bisector(A, B, C)", "angle-bisector", "bisector"},
		{"let Ω = A; let 𝒳 = B; prove ∠ABC = ∠CBA and colinear(Ω, 𝒳, C)", "colinear", "collinear"},
		{"given AB = AC", "given", "assume"},
		{"expect flase", "flase", "false"},
		{"let Apex = A; prove Apx = B", "Apx", "Apex"},
		{"prove ∠ABC = pi", "pi", "180°"},
		{"parameters a, b; prove ab = 1", "ab", "a*b"},
		{"prove X₁″ = A", "X₁″", ""},
		{"prove AB = ", "", ""},
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			text := strings.Join([]string{"\ufeff# Ω", "theorem t {", "triangle ABC", c.line, "}"}, end)
			faults := analysis.Analyze("t.geo", text).Faults()
			require.Len(t, faults, 1, c.line)
			assert.Equal(t, c.span, covered(text, faults[0].Span), c.line)
			assert.Equal(t, 3, faults[0].Span.Start.Line, c.line)
			if assert.Equal(t, c.replacement, faults[0].Replacement, c.line) && c.replacement != "" {
				mended := apply(text, analysis.Edit{Span: faults[0].Span, Text: c.replacement})
				assert.Empty(t, analysis.Analyze("t.geo", mended).Faults(), mended)
			}
		}
	}
}

func TestEveryTheoremHasItsOwnFaults(t *testing.T) {
	text := "theorem 𝒳 { points A } theorem b { points A; prove A = Q; prove foo(A) }\ntheorem c \"Title\" {\n"
	d := analysis.Analyze("t.geo", text)
	require.Len(t, d.Theorems, 3)
	assert.NotNil(t, d.Theorems[0].Checked)
	assert.Nil(t, d.Theorems[1].Checked)
	var spans []string
	for _, f := range d.Faults() {
		spans = append(spans, covered(text, f.Span))
	}
	assert.Equal(t, []string{"Q", "foo", "theorem"}, spans)
	assert.Equal(t, "theorem b", covered(text, d.Theorems[1].Head))
	assert.Equal(t, "theorem 𝒳 { points A }", covered(text, d.Theorems[0].Span))
}

func TestAnEditedDocumentIsLikeANewOne(t *testing.T) {
	const text = "theorem X { points A } theorem b { points A; prove A = Q }\ntheorem c { points C }\n"
	first := analysis.Analyze("t.geo", text)
	for _, edit := range [][2]string{{"X", "𝒳"}, {"Q", "A"}, {"\n", "\r\n"}, {"theorem b", "\ntheorem b"}, {text, ""}} {
		later := strings.ReplaceAll(text, edit[0], edit[1])
		assert.Equal(t, analysis.Analyze("t.geo", later), first.Edited(later), later)
	}
	assert.Same(t, first.Theorems[2], first.Edited(strings.ReplaceAll(text, "Q", "A")).Theorems[2])
}

func TestNamesAreFoundInsideWords(t *testing.T) {
	text, d, p := cursor("theorem t {\r\n triangle 𝒜B₁C\r\n let M = midpoint(𝒜B1) # B1\r\n prove ∠𝒜‸B₁C = ∠B1 or [CB1𝒜] = foo(B1\r\n}")
	name, ok := d.NameAt(p)
	require.True(t, ok)
	assert.Equal(t, "B1", name.Text)
	assert.Equal(t, "triangle 𝒜B₁C", name.Statement)
	var edits []analysis.Edit
	for _, s := range name.Mentions {
		edits = append(edits, analysis.Edit{Span: s, Text: "_"})
	}
	assert.Equal(t, "theorem t {\r\n triangle 𝒜_C\r\n let M = midpoint(𝒜_) # B1\r\n prove ∠𝒜_C = ∠_ or [C_𝒜] = foo(_\r\n}", apply(text, edits...))

	_, d, p = cursor("theorem t { points A, B; let AB = dist(AB); prove AB‸ > 0 }")
	name, _ = d.NameAt(p)
	assert.Len(t, name.Mentions, 2)
	assert.Equal(t, geometry.Number, name.Kind)
	assert.Equal(t, "the length of the segment from A to B", name.Meaning)
}

func TestRenameKeepsTheMeaning(t *testing.T) {
	for _, c := range []struct{ before, to, after string }{
		{"triangle ABC; prove ∠‸ABC = ∠A and AB = AC", "P", "triangle PBC; prove ∠PBC = ∠P and PB = PC"},
		{"triangle ‸ABC; prove [ABC] = AB", "Apex", "triangle Apex, B, C; prove [ApexBC] = ApexB"},
		{"points A, B, ‸X; prove AB = AX", "AB", "points A, B, AB; prove segment(A, B) = AAB"},
		{"points A, ‸X; prove AX = Q", "Y", ""},
		{"points A, B, C, ‸X; prove ∠ABC > 0 and acute(△ABC)", "BC", "points A, B, C, BC; prove ∠(A, B, C) > 0 and acute(A, B, C)"},
		{"points L, E, ‸X; prove acute(LEX)", "T", "points L, E, T; prove acute(L, E, T)"},
		{"points O, ‸X; let P on OX\nprove OX = OP or XO = 1", "R", "points O, R; let P on segment(O, R)\nprove segment(O, R) = OP or RO = 1"},
		{"points ‸O, N, R; prove ON = OR or ON ⊥ OR", "Ω", "points Ω, N, R; prove ΩN = ΩR or ΩN ⊥ ΩR"},
		{"points A, B; let ‸center = center(circle(A, B)); prove center = A", "M", "points A, B; let M = center(circle(A, B)); prove M = A"},
		{"points ‸A, B", "B", ""}, {"points ‸A", "on", ""}, {"points ‸A", "1x", ""}, {"points ‸A", "X Y", ""}, {"points ‸A", "", ""},
		{"points ‸A", strings.Repeat("x", 101), ""},
	} {
		const other = "\ntheorem u { points A, X }"
		text, d, p := cursor("theorem t { " + c.before + " }" + other)
		edits, err := d.Rename(p, c.to)
		if c.after == "" {
			assert.Error(t, err, c.before)
		} else if assert.NoError(t, err, c.before) {
			assert.Equal(t, "theorem t { "+c.after+" }"+other, apply(text, edits...))
		}
	}
}

// Rename compares the checked theorems, so it fails if a use is missed.
func TestEveryNameOfTheCorpusCanBeRenamed(t *testing.T) {
	files, err := filepath.Glob("../../theorems/*/*.geo")
	require.NoError(t, err)
	declaration, renamed := regexp.MustCompile(`^ *(let new|let|points|triangle|parameters) `), 0
	for _, file := range files {
		content, err := os.ReadFile(file)
		require.NoError(t, err)
		d := analysis.Analyze(file, string(content))
		for i, line := range strings.Split(string(content), "\n") {
			if keyword := declaration.FindString(line); keyword != "" && i%3 == 0 {
				_, err := d.Rename(analysis.Position{Line: i, Column: len(keyword)}, "Renamed")
				require.NoError(t, err, "%s:%d", file, i+1)
				renamed++
			}
		}
	}
	assert.Greater(t, renamed, 100)
}

func TestCompletionFitsThePlace(t *testing.T) {
	for marked, want := range map[string]string{
		"the‸": "theorem", "# the‸": "", "theorem t‸ {}": "", "theorem t \"a ‸\" {}": "", "theorem t { # p‸\n}": "",
		"theorem t {\n p‸":                                       "polygon parallelogram pentagon points parameters prove",
		"theorem t { acute t‸ }":                                 "triangle",
		"theorem t { points A; prove acute t‸ }":                 "",
		"theorem t { points A\n as‸ }":                           "assume",
		"theorem t { points p‸ }":                                "",
		"theorem t { expect partly-‸ }":                          "partly-true",
		"theorem t { points A; let B o‸ }":                       "or on",
		"theorem t { points Ω1, Ω2; let Ω3 = Ω‸; points Ω4 }":    "Ω1 Ω2",
		"theorem t { points A; prove perpendicular-b‸ }":         "perpendicular-bisector",
		"theorem t { parameters a; prove a-perim‸ }":             "perimeter",
		"theorem t { let Top = oops(\n prove 2 = dist(A, top‸ }": "Top",
		"theorem t { let l = bisec‸ }":                           "bisector external-bisector perpendicular-bisector",
	} {
		text, d, p := cursor(marked)
		found, span := d.Complete(p)
		var texts []string
		for _, c := range found {
			texts = append(texts, c.Text)
			assert.Contains(t, strings.ToLower(c.Text), strings.ToLower(covered(text, span)))
		}
		assert.Equal(t, want, strings.Join(texts, " "), marked)
	}
}

func TestCallsKnowTheirMeaningAndParameter(t *testing.T) {
	for line, want := range map[string]string{
		"foot(‸": "foot(A, l) A: point", "foot(A, B, ‸)": "foot(A, l) l: line", "foot(midpoint(A, B), ‸": "foot(A, l) l: line",
		"foot(A, (1, ‸": "foot(A, l) l: line", "foot(midpoint(‸": "midpoint(A, PQ) A: point", "tangent(k, ‸": "tangent(c, l) l: line",
		"similar(ABC, ‸": "similar(A, B, C, D, E, F) D: point", "foot(A, BC)‸": "", "oops(‸": "", "foot(A\nprove ‸": "",
		"square(‸": "square(A, B, C, D) A: point",
	} {
		_, d, p := cursor("theorem t { triangle ABC; let k = circle(A, B)\n let X = " + line + "\n}")
		got := ""
		if c, ok := d.CallAt(p); ok {
			got = c.Meanings[c.Meaning].Form + " " + c.Meanings[c.Meaning].Params[c.Param]
		}
		assert.Equal(t, want, got, line)
	}
}

func TestHelpForWordsSignsAndKeywords(t *testing.T) {
	for line, want := range map[string]string{
		"prove On‸_Line(A, BC)": "on-line(A, l)", "prove ‸∠ABC = 1": "measure(A, B, C)", "prove AB ‸|| AC": "parallel(l, m)",
		"‸Point X": "points A, B", "prove ∠A = 1‸deg": "x°", "let ‸foot = A": "",
		"‸rhombus PQRS": "rhombus ABCD", "prove ‸acute(ABC)": "acute(A, B, C)", "prove AB = ‸√2": "sqrt(x)",
		"prove ABC ‸∼ ACB": "similar(A, B, C, D, E, F)", "let P ‸inside ABC": "let X inside region",
	} {
		_, d, p := cursor("theorem t { triangle ABC; " + line + " }")
		found, _ := d.HelpAt(p)
		var forms []string
		for _, h := range found {
			forms = append(forms, h.Form)
		}
		assert.Equal(t, want, strings.Join(forms, "; "), line)
	}
}

func TestEveryWordHasHelpAndASoundExample(t *testing.T) {
	for _, w := range geometry.Words() {
		if named := w.Name[0] >= 'a' && w.Name[0] <= 'z' && !geometry.Reserved(w.Name); named {
			assert.NotEmpty(t, w.Help, w.Signature())
		}
	}
	for _, h := range analysis.Glossary() {
		theorems, err := dsl.Parse("t.geo", "theorem t {\n"+strings.Join(h.Example, "\n")+"\n}")
		require.NoError(t, err, h.Form)
		if last := theorems[0].Items[len(theorems[0].Items)-1]; h.Result == "" {
			assert.Contains(t, h.Example[len(h.Example)-1], h.Name)
		} else if last.Expr.Word != nil {
			assert.Equal(t, h.Form, last.Expr.Word.Form())
		}
		circular := regexp.MustCompile(`^(the|a|an|.* is|.* are|.* is a) ` + regexp.QuoteMeta(h.Name) + `( of)?[A-Z, .]*$`)
		assert.NotRegexp(t, circular, h.Meaning)
	}
}

func TestInsertedStatementsCanUseEveryName(t *testing.T) {
	for before, after := range map[string]string{
		"theorem t {\r\n\tpoints A # a\r\n\tprove A = A\r\n}":       "theorem t {\r\n\tpoints A # a\r\n\tassume A = A\r\n\tprove A = A\r\n}",
		"theorem t {\n  points A; prove A = A\n  let B =\n    A\n}": "theorem t {\n  points A; prove A = A\n  let B =\n    A\n  assume A = A\n}",
		"theorem t { points A; prove A = A\n}":                      "theorem t { points A; assume A = A; prove A = A\n}",
		"theorem t { points A }":                                    "theorem t { points A; assume A = A }",
	} {
		assert.Equal(t, after, apply(before, analysis.Analyze("t.geo", before).Theorems[0].Insert("assume A = A")))
	}
}

func TestAnyTextAndPositionHasAnAnswer(t *testing.T) {
	pieces := strings.Split("theorem t {|}|\n|\r| |let |triangle |points |ABC|A|B″|𝒳|e\u0301|∠|△|(|)|[|,|=|foot|-|on |#|\"|²|⁻|;|&|\xff|expect ", "|")
	rapid.Check(t, func(t *rapid.T) {
		text := "theorem t { " + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 25).Draw(t, "text"), "")
		d := analysis.Analyze("t.geo", text)
		for _, f := range d.Faults() {
			assert.LessOrEqual(t, f.Span.Start.Compare(f.Span.End), 0)
		}
		for line := -1; line <= d.End().Line+1; line++ {
			for column := -1; column < 40; column += 2 {
				p := analysis.Position{Line: line, Column: column}
				d.Complete(p)
				d.CallAt(p)
				d.HelpAt(p)
				if edits, err := d.Rename(p, "Q"); err == nil {
					assert.NotEmpty(t, edits)
				}
			}
		}
	})
}
