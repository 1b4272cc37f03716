package report_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/browsertest"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

const markup = `</script><b id='x'>&amp;`

func htmlPage(t *testing.T) string {
	t.Helper()
	theorems, err := dsl.Parse("a.geo", `
theorem feet "Zeta" { points A, B, C; let H = orthocenter(A, B, C); prove perpendicular(CH, AB) }
theorem "`+markup+`" "`+markup+`" { points A, B, C; prove equal-length(AB, AC) }
theorem numbers "Alpha" { parameters u; prove u = u }`)
	require.NoError(t, err)
	var outcomes []*suite.Outcome
	for _, theorem := range theorems {
		outcomes = append(outcomes, &suite.Outcome{
			Name: theorem.Name, Title: theorem.Title, File: "a.geo", Theorem: theorem,
			Result: prover.Prove(t.Context(), theorem, prover.Options{}),
		})
	}
	outcomes[0].Conditions = []prover.Condition{{Statement: "not collinear(A, B, C)", Text: "A, B and C are not collinear"}}
	return render(t, report.HTML, append(outcomes, &suite.Outcome{
		File: markup, Excerpt: markup, Changes: []string{markup}, Notes: []string{markup},
		Verdict: dsl.Invalid, Reason: markup,
	})...)
}

func TestHTML(t *testing.T) {
	page := htmlPage(t)
	assert.Contains(t, page, `4 theorems, <span class="alarm">2 not as expected</span>`)
	assert.Contains(t, page, "A, B and C are not collinear")
	assert.Contains(t, page, "<i>x</i><sub>B</sub>\u2009<i>y</i><sub>C</sub> ≠ 0")
	assert.Contains(t, page, "No picture: the statement has no points to draw.")
	assert.Equal(t, 3, strings.Count(page, "<svg "), "one for the true theorem, and two for the false one")
	assert.Equal(t, 1, strings.Count(page, "</script>"))
	assert.NotContains(t, page, "<b id")
	assert.NotRegexp(t, `(src|href)=|url\(|@import`, page)
}

func TestHTMLInABrowser(t *testing.T) {
	file := filepath.Join(t.TempDir(), "report.html")
	require.NoError(t, os.WriteFile(file, []byte(htmlPage(t)), 0o600))
	page := browsertest.Open(t, "file://"+file)
	shown := func() []string {
		return browsertest.Value[[]string](page,
			`[...document.querySelectorAll(".opener")].filter(e => e.checkVisibility()).map(e => e.textContent)`)
	}
	assert.Equal(t, []string{"Zeta", markup, "Alpha", markup}, shown())
	assert.Zero(t, browsertest.Value[int](page, `document.querySelectorAll("#x").length`))
	page.Await(`document.querySelector("#t0 svg").checkVisibility() && document.querySelector("#t0 .keyword")`)

	page.Do(chromedp.Click(chromedp.CSS(`[data-key="heading"]`)))
	assert.Equal(t, []string{markup, markup, "Alpha", "Zeta"}, shown())
	page.Do(chromedp.Click(chromedp.CSS(`.counts [data-verdict="true"]`)))
	assert.Equal(t, []string{"Alpha", "Zeta"}, shown())
	page.Do(chromedp.SendKeys(chromedp.CSS("#search"), "orthocenter"))
	assert.Equal(t, []string{"Zeta"}, shown())

	page.Do(chromedp.Focus(chromedp.CSS("#t0 .opener")), chromedp.KeyEvent(kb.Enter))
	page.Await(`!document.querySelector("#t0 svg").checkVisibility()`)
	page.Do(chromedp.Click(chromedp.CSS("#as-gallery")), chromedp.Click(chromedp.CSS("#gallery button")))
	page.Await(`document.querySelector("#t0 svg").checkVisibility()`)
}
