package dsl_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
)

// within puts statements into a theorem that has some names.
func within(statements string) string {
	return "theorem t {\n  points A, B, C, O, N, R, A', A1\n  parameters a, b\n  " + statements + "\n}\n"
}

func TestStatementsReadAs(t *testing.T) {
	for _, c := range [][2]string{
		{"prove -a^2 = (-a)^2", "prove -a^2 = (-a)^2"},
		{"prove a - (b - 1) = a - b - 1", "prove a - (b - 1) = a - b - 1"},
		{"prove a / (b * 2) = a / b * 2^3^2", "prove a / (b * 2) = a / b * 2^(3^2)"},
		{"prove 0.10 * a = a / 1 / 2 + .5 - 010", "prove 1/10 * a = a / 1 / 2 + 1/2 - 10"},
		{"prove a-b = a-dist(A,B)-cross-ratio(A,B,C,O)", "prove a - b = a - dist(AB) - cross-ratio(A, B, C, O)"},
		{"prove not a = 0 or a = b and b = 1", "prove not a = 0 or a = b and b = 1"},
		{"prove not (a = 0 or a = b) and b = 1", "prove not (a = 0 or a = b) and b = 1"},
		{"assume 0 < a <= b", "assume 0 < a and a <= b"},
		{"PROVE Perpendicular(ON, OR) Or ON_LINE(A, BC)", "prove perpendicular(segment(O, N), segment(O, R)) or on-line(A, BC)"},
		{"assume a² − b⁻¹ ≠ a·b × 2 ÷ a", "assume a^2 - b^(-1) != a * b * 2 / a"},
		{"prove collinear(A′,\u00a0A’,\u200bA₁)", "prove collinear(A', A', A1)"},
		{"prove angle(ABC) = 20deg + 0.5º - 30", "prove angle(A, B, C) = 20° + (1/2)° - 30°"},
		{"prove (A + B) / 2 = (a, 0)", "prove (A + B) / 2 = (a, 0)"},
		{"prove a =\n b\n and dist(\nA\n,B) = 1", "prove a = b and dist(AB) = 1"},
		{"let new X = intersect(A, B, circle(O, A)) != A, B where X != C", "let new X = intersect(AB, circle(O, A)) != A, B where X != C"},
		{"let X on A, B, circle(O, 1) ≠ A", "let X on AB, circle(O, 1) != A"},
		{"let X where between(X, A, B)", "let X where between(X, A, B)"},
		{"let s = a != b", "let s = (a != b)"},
		{"let s = (A != B)", "let s = (A != B)"},
		{"let center = center(circle(A, B))", "let center = center(circle(A, B))"},
		{"prove AB = 2 * BC and AB^2 > a", "prove dist(AB) = 2 * dist(BC) and dist(AB)^2 > a"},
		{"prove measure(ABC) + ∠(O, N, A') / 2 >= 90", "prove ∠ABC + ∠ONA' / 2 >= 90°"},
		{"prove ∡ABC = 30° and [A, B, C + O] = unsigned-area(△ABC)", "prove angle(A, B, C) = 30° and [A, B, C + O] = [ABC]"},
		{"prove AB ⊥ BC ∥ CO or AB || CO", "prove perpendicular(AB, BC) and parallel(BC, CO) or parallel(AB, CO)"},
		{"triangle AP1Q'; find ∠P1, AB", "points P1, Q'\n  assume not collinear(A, P1, Q')\n  find ∠AP1Q'\n  find dist(AB)"},
		{"quadrilateral A, B, C, O", "assume convex(A, B, C, O)"},
		{"let X, Y = intersect(AB, circle(O, 1))", "let X = intersect(AB, circle(O, 1))\n  let Y = intersect(AB, circle(O, 1)) != X"},
		{"let l, m = tangent(A, circle(O, 1))", "let l = tangent(A, circle(O, 1))\n  let m = tangent(A, circle(O, 1)) where m != l"},
		{"variables find, triangle, polygon; prove find =\n triangle - polygon", "variables find, triangle, polygon\n  prove find = triangle - polygon"},
		{"variables unsigned; prove unsigned-area(ABC) = 0", "variables unsigned\n  prove unsigned - area(A, B, C) = 0"},
		{"point Ω, e\u0301", "points Ω, é"},
	} {
		theorems := dsltest.Sound(t, "t.geo", within(c[0]), "")
		assert.Equal(t, within(c[1]), theorems[0].String())
	}
}

func TestHeaders(t *testing.T) {
	theorems := dsltest.Sound(t, "t.geo", `theorem a/b.gex~1 "</script> \"}\" # \alpha" {} theorem "two words" {
		expect PARTLY–TRUE }
		Theorem 12
		“curly`+"\u00a0"+`title” {}`, "")
	var got []string
	for _, theorem := range theorems {
		got = append(got, fmt.Sprint(theorem.Pos, "|", theorem.Name, "|", theorem.Title, "|", theorem.Expect))
	}
	assert.Equal(t, []string{
		`t.geo:1:1|a/b.gex~1|</script> "}" # \alpha|`, "t.geo:1:49|two words||partly-true", "t.geo:3:3|12|curly title|",
	}, got)
}

func TestErrors(t *testing.T) {
	files, err := filepath.Glob("testdata/errors/*.geo")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		dsltest.Errors(t, file)
	}
}

func TestErrorShowsItsLine(t *testing.T) {
	theorems, err := dsl.Parse("e.geo", "theorem e {\n\tpoints Ω\n\tprove Ω = \x1b\n}\ntheorem sound {}")
	require.EqualError(t, err, "e.geo:3:12: unexpected character '\\x1b'\n   prove Ω =  \n             ^")
	assert.Len(t, theorems, 1)

	fault := dsltest.Fault(t, "e.geo", within("prove 0 = "+strings.Repeat("a + ", 500)+"zz"+strings.Repeat(" + b", 500)), "")
	line, caret, _ := strings.Cut(fault.Excerpt, "\n")
	assert.Less(t, len(line), 120)
	assert.Equal(t, "zz", string([]rune(line)[len(caret)-1:][:2]))

	_, err = dsl.Parse("e.geo", "# nothing\n")
	require.EqualError(t, err, "e.geo: there is no theorem in the file")
}

func TestAnErrorShowsEveryFaultUpToALimit(t *testing.T) {
	_, err := dsl.Parse("e.geo", "theorem e {\nprove 1\nprove 2\n}")
	require.EqualError(t, err, "e.geo:2:7: expected a statement, found a number\n  prove 1\n        ^\n"+
		"e.geo:3:7: expected a statement, found a number\n  prove 2\n        ^")

	_, err = dsl.Parse("e.geo", within(strings.Repeat("prove 1\n", 100)))
	assert.Equal(t, 20, strings.Count(err.Error(), "e.geo:"))
}

func TestLimits(t *testing.T) {
	numbered := func(n int, format string) string {
		var out strings.Builder
		for i := range n {
			fmt.Fprintf(&out, format, i, i+1)
		}
		return out.String()
	}
	for statements, cause := range map[string]string{
		"prove " + strings.Repeat("(", 100000):                                   "nested deeper than the limit of 200",
		"prove " + strings.Repeat("not ", 300) + "a = b":                         "nested deeper than the limit of 200",
		"prove a = " + strings.Repeat("-", 300) + "b":                            "nested deeper than the limit of 200",
		"prove a = " + strings.Repeat("1^", 300) + "1":                           "nested deeper than the limit of 200",
		"prove a = b" + strings.Repeat(" / 2", 2000):                             "inside one another than the limit of 1000",
		"prove a = " + strings.Repeat("9", 10001):                                "limit of 10000 digits",
		"prove distinct(A" + strings.Repeat(", B", 1000) + ")":                   "more arguments than the limit of 1000",
		"points " + strings.Repeat("P", 101):                                     "limit of 100 characters",
		"prove " + strings.Repeat("(", 1<<20):                                    "limit of 1 MiB",
		numbered(1000, "points P%[2]d\n"):                                        "more points than the limit of 1000",
		"variables x" + numbered(10000, ", x%[2]d"):                              "more names than the limit of 10000",
		"let x0 = a\n" + numbered(40, "let x%[2]d = x%[1]d * x%[1]d\n"):          "degree is above the limit of 10000",
		"let x0 = 3\n" + numbered(40, "let x%[2]d = x%[1]d * x%[1]d\n"):          "limit of 131072 bits",
		"let s0 = a = b\n" + numbered(40, "let s%[2]d = s%[1]d or not s%[1]d\n"): "more parts than the limit of 10000",
	} {
		assert.Contains(t, dsltest.Fault(t, "t.geo", within(statements), "").Cause, cause)
	}
}

// evaluate returns the value, for a = 1, and the depth of a sum of whole multiples of a.
func evaluate(e *geometry.Expr) (value int64, depth int) {
	switch {
	case e.Value != nil:
		return e.Value.Num().Int64(), 0
	case e.Word == nil:
		return 1, 0
	}
	x, left := evaluate(e.Args[0])
	y, right := evaluate(e.Args[1])
	return map[string]int64{"+": x + y, "-": x - y, "*": x * y}[e.Word.Name], max(left, right) + 1
}

func TestLongSumsAreShallowAndKeepTheirSigns(t *testing.T) {
	for _, plusEvery := range []int64{1, 2, 7, 100, 1 << 20} {
		sum, want := []string{"a"}, int64(1)
		for i := int64(1); i < 5000; i++ {
			sign, term := "-", -i
			if i%plusEvery == 0 {
				sign, term = "+", i
			}
			sum, want = append(sum, fmt.Sprintf("%s %d * a", sign, i)), want+term
		}
		theorems, err := dsl.Parse("t.geo", within("let s = "+strings.Join(sum, " ")))
		require.NoError(t, err)
		for _, theorem := range []*dsl.Theorem{theorems[0], dsltest.ReadBack(t, theorems[0])} {
			value, depth := evaluate(theorem.Items[2].Expr)
			assert.Equal(t, want, value)
			assert.Less(t, depth, 60)
		}
	}
}

func TestStatementsInTheScopeOfATheorem(t *testing.T) {
	theorem := dsltest.Sound(t, "t.geo", within("let s = a > b; let p = a^1000; prove a = b; expect false"), "")[0]
	e, err := theorem.ParseStatement("condition", "s and not collinear(A,B,C)")
	require.NoError(t, err)
	assert.Equal(t, "s and not collinear(A, B, C)", theorem.Scope().Source(e))

	_, err = theorem.ParseExpr("--flag", "p^1000", geometry.Number)
	require.ErrorContains(t, err, "--flag:1:2: the degree is above")
	ordered, err := theorem.WithGoal("goal", "s")
	require.NoError(t, err)
	assert.Contains(t, ordered.String(), "prove s\n")
	_, err = theorem.WithGoal("goal", "a = b, a = 1")
	require.ErrorContains(t, err, `goal:1:6: expected the end of the statement, found ","`)

	other, err := theorem.WithGoal("goal", "A = B")
	require.NoError(t, err)
	assert.Equal(t, within("let s = a > b\n  let p = a^1000\n  prove A = B"), other.String())
	assert.Contains(t, theorem.String(), "prove a = b\n  expect false")
}

func TestAlgebraNeedsNoWrapper(t *testing.T) {
	bare, err := dsl.ParseAlgebra("a.geo", "variables x, y\r\nx² - y,\r\nx*y\r\n-x + 1\r\nx != 0\r\nlet t = x / y")
	require.NoError(t, err)
	wrapped, err := dsl.ParseAlgebra("a.geo", `theorem "n" { variables x, y; assume x^2 - y = 0; assume x*y = 0
		assume -x + 1 = 0; assume x != 0; let t = x/y }`)
	require.NoError(t, err)
	bare.Name = "n"
	assert.Equal(t, wrapped.String(), bare.String())

	_, err = dsl.ParseAlgebra("a.geo", "variables x\nx + z")
	require.ErrorContains(t, err, `a.geo:2:5: unknown name "z"`)
	_, err = dsl.ParseAlgebra("a.geo", "\n")
	require.EqualError(t, err, "a.geo: there is no statement in the file")
}

func TestFormat(t *testing.T) {
	messy, golden := dsltest.File(t, "testdata/format/messy.geo"), dsltest.File(t, "testdata/format/messy.golden")
	formatted, err := dsl.Format("messy.geo", messy)
	require.NoError(t, err)
	assert.Equal(t, golden, formatted)
	formatKeepsMeaning(t, messy)
	assert.Len(t, dsltest.Sound(t, "messy.geo", messy, ""), 2)

	formatted, err = dsl.Format("a.geo", "variables x,y\nx*y-1\n-x+\ny")
	require.NoError(t, err)
	assert.Equal(t, "variables x, y\nx * y - 1\n-x +\n  y\n", formatted)

	formatted, err = dsl.Format("a.geo", "variables Find\nFind-1")
	require.NoError(t, err)
	assert.Equal(t, "variables Find\nFind - 1\n", formatted)

	textbook := within("TRIANGLE △ PQ1S; assume PS||AB and ∠ PSA=2*∡( A,B,C )\nFind -[ ABC ]/2,AB")
	formatted, err = dsl.Format("t.geo", textbook)
	require.NoError(t, err)
	assert.Equal(t, within("triangle △PQ1S\n  assume PS ∥ AB and ∠PSA = 2 * ∡(A, B, C)\n  find -[ABC] / 2, AB"), formatted)

	_, err = dsl.Format("bad.geo", within("prove (a"))
	require.ErrorContains(t, err, "bad.geo:4:9: this parenthesis is never closed")
}

func formatKeepsMeaning(t *testing.T, content string) {
	t.Helper()
	before, fault := dsl.Parse("t.geo", content)
	formatted, err := dsl.Format("t.geo", content)
	if err != nil {
		require.Error(t, fault)
		return
	}
	again, err := dsl.Format("t.geo", formatted)
	require.NoError(t, err)
	require.Equal(t, formatted, again)
	if fault == nil {
		after, err := dsl.Parse("t.geo", formatted)
		require.NoError(t, err)
		require.Equal(t, fmt.Sprint(before), fmt.Sprint(after))
	}
}

func FuzzParse(f *testing.F) {
	f.Add(dsltest.File(f, "testdata/format/messy.geo"))
	for _, file := range []string{"syntax", "meaning", "advice", "several"} {
		for theorem := range strings.SplitSeq(dsltest.File(f, "testdata/errors/"+file+".geo"), "\n\n") {
			f.Add(theorem)
		}
	}
	f.Add(within("let new X = intersect(AB, circle(O, 2)) != A where X != C; prove angle(ABC) = -20° or 1/2*a = b^-2"))
	f.Fuzz(func(t *testing.T, content string) {
		dsltest.Survives(t, "t.geo", content)
		formatKeepsMeaning(t, content)
		if theorem, err := dsl.ParseAlgebra("t.geo", content); err == nil {
			theorem.Name = "t"
			dsltest.ReadBack(t, theorem)
		}
	})
}
