package report_test

import (
	"bytes"
	"encoding/xml"
	"io"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

func TestNotesOfTheReaderSurviveAMerge(t *testing.T) {
	var lines bytes.Buffer
	o := &suite.Outcome{Name: "t", File: "t.ggb", Expected: []dsl.Verdict{dsl.True}, Notes: []string{"of the baseline"},
		Result: prover.Result{Verdict: dsl.True, Notes: []string{"of the reader"}}}
	require.NoError(t, report.JSON(&lines).Add(o))
	assert.Contains(t, lines.String(), `"notes":["of the reader","of the baseline"]`)
	var merger suite.Merger
	require.NoError(t, merger.Read("results", &lines))
	var merged []*suite.Outcome
	require.NoError(t, merger.Emit(func(o *suite.Outcome) error { merged = append(merged, o); return nil }))
	require.Len(t, merged, 1)
	assert.Equal(t, o.Result.Notes, merged[0].Result.Notes)
	assert.Equal(t, o.Notes, merged[0].Notes)
}

func samples() []*suite.Outcome {
	return []*suite.Outcome{
		{Name: "simson", File: "a.geo", Line: 1, Title: "Simson's line", Seconds: 0.002,
			Verdict: dsl.True, Free: []string{"A", "B"},
			Conditions: []prover.Condition{{Text: "A and B are distinct", Necessary: true}, {Text: "P is not A"}}},
		{Name: "wrong", File: "a.geo", Line: 9, Seconds: 1.5,
			Verdict: dsl.False,
			Counterexample: prover.Figure{
				{Name: "A", Coordinates: []float64{math.Copysign(0, -1), 0.5}}, {Name: "x", Coordinates: []float64{2}},
			}},
		{Name: "typo", File: "b.geo", Line: 3, Column: 5, Excerpt: "let ?\n    ^",
			Verdict: dsl.Invalid, Reason: "expected a name"},
	}
}

func render(t *testing.T, format func(io.Writer) report.Writer, outcomes ...*suite.Outcome) string {
	t.Helper()
	var out bytes.Buffer
	w := format(&out)
	summary := suite.Summary{
		Elapsed: 2 * time.Second, Gone: []*suite.Outcome{{Name: "lost", File: "a.geo", Changes: []string{"- true"}}},
	}
	for _, o := range outcomes {
		o.Expected = []dsl.Verdict{dsl.True}
		summary.Add(o)
		require.NoError(t, w.Add(o))
	}
	require.NoError(t, w.Close(&summary))
	return out.String()
}

func plainText(w io.Writer) report.Writer { return report.Text(w, report.TextOptions{}) }

func TestText(t *testing.T) {
	assert.Equal(t, `simson: true
  Simson's line
  provided  A and B are distinct (necessary)
            P is not A
  free      A, B

wrong: false (expected true at a.geo:9)
  fails at  A = (0, 0.5)  x = 2

typo: error
  b.geo:3:5: expected a name
  let ?
      ^

lost: gone from a.geo
  baseline  - true

3 theorems in 2.0 s: 1 true, 1 false, 1 error
  slowest     1.5 s  wrong
             2.0 ms  simson
2 not as expected: wrong, typo
the baseline differs: 0 changed, 1 gone; --update records this
`, render(t, plainText, samples()...))
}

type junitFile struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Cases    []struct {
		Name    string `xml:"name,attr"`
		Time    string `xml:"time,attr"`
		Failure string `xml:"failure"`
		Error   string `xml:"error"`
	} `xml:"testsuite>testcase"`
}

func TestJUnit(t *testing.T) {
	var file junitFile
	require.NoError(t, xml.Unmarshal([]byte(render(t, report.JUnit, samples()...)), &file))
	assert.Equal(t, []int{4, 2, 1}, []int{file.Tests, file.Failures, file.Errors})
	assert.Equal(t, "0.002", file.Cases[0].Time)
	assert.Equal(t, "fails at: A = (0, 0.5)  x = 2", file.Cases[1].Failure)
	assert.Equal(t, "baseline: - true", file.Cases[2].Failure)
	assert.Contains(t, file.Cases[3].Error, "b.geo:3:5: expected a name")
}

func TestJUnitCasesOfOneFileHaveDifferentNames(t *testing.T) {
	var outcomes []*suite.Outcome
	for _, name := range []string{"a", "a (2)", "a", "a", "a (2)", "lost", "b\x01", "b\x02"} {
		outcomes = append(outcomes, &suite.Outcome{Name: name, File: "a.geo", Verdict: dsl.True})
	}
	outcomes = append(outcomes, &suite.Outcome{Name: "a", File: "b.geo", Verdict: dsl.True})
	var document struct {
		Cases []struct {
			Name string `xml:"name,attr"`
		} `xml:"testsuite>testcase"`
	}
	require.NoError(t, xml.Unmarshal([]byte(render(t, report.JUnit, outcomes...)), &document))
	var names []string
	for _, c := range document.Cases {
		names = append(names, c.Name)
	}
	assert.Equal(t, []string{"a", "a (2)", "a (3)", "a (4)", "a (2) (2)", "lost", "b\ufffd", "b\ufffd (2)", "lost (2)", "a"}, names)
}

func TestGitHub(t *testing.T) {
	assert.Equal(t, `::error file=a.geo,line=9,col=1,title=wrong::false, expected true%0Afails at: A = (0, 0.5)  x = 2
::error file=b.geo,line=3,col=5,title=typo::expected a name%0Ab.geo:3:5: expected a name%0Alet ?%0A    ^
::error file=a.geo,title=lost::in the baseline, but gone from the input%0Abaseline: - true
`, render(t, report.GitHub, samples()...))
}

func TestNotesAreShownAndFailNothing(t *testing.T) {
	noted := &suite.Outcome{
		Name: "t", File: "a.geo", Line: 2, Title: "A title", Notes: []string{"- provided A != B", "enough"},
		Verdict: dsl.True,
	}
	const lines = "  note      - provided A != B\n            enough\n\n"
	const summary = "the conditions of 1 theorem differ from the baseline"
	assert.Contains(t, render(t, plainText, noted), "t: true\n  A title\n"+lines)
	quiet := render(t, func(w io.Writer) report.Writer { return report.Text(w, report.TextOptions{Quiet: true}) }, noted)
	assert.Contains(t, quiet, "t: true\n"+lines)
	assert.Contains(t, quiet, "note: "+summary)
	assert.Contains(t, render(t, report.JSON, noted), `"notes":["- provided A != B","enough"]`)
	assert.Contains(t, render(t, report.GitHub, noted), "::notice file=a.geo,line=2,col=1,title=t::- provided A != B%0Aenough\n")
	assert.Contains(t, render(t, report.JUnit, noted), "<system-out>true&#xA;note: - provided A != B&#xA;note: enough<")
	page := render(t, report.HTML, noted)
	assert.Contains(t, page, "<pre>- provided A != B\nenough</pre>")
	assert.Contains(t, page, summary)
	assert.True(t, noted.Passed())
}

func TestTheReasonFollowsAFailedComparison(t *testing.T) {
	failed := &suite.Outcome{
		Name: "t", Changes: []string{"+ provided A != B"}, Notes: []string{"too few"}, Verdict: dsl.True,
	}
	text := render(t, plainText, failed)
	assert.Contains(t, text, "  baseline  + provided A != B\n            too few\n")
	assert.NotContains(t, text, "note")
}

func TestNamesStayText(t *testing.T) {
	odd := &suite.Outcome{Name: "<a>&\"\x1b[2J\n::x,%", Verdict: dsl.False}
	assert.Contains(t, render(t, plainText, odd), "<a>&\"\ufffd[2J\ufffd::x,%: false")
	assert.Contains(t, render(t, report.GitHub, odd), "[2J%0A%3A%3Ax%2C%25::false")
	var file junitFile
	require.NoError(t, xml.Unmarshal([]byte(render(t, report.JUnit, odd)), &file))
	assert.Equal(t, "<a>&\"\ufffd[2J\n::x,%", file.Cases[0].Name)
}
