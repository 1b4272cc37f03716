package report_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/browsertest"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

// thales returns an outcome with a known synthetic proof, in which some users' text stands as the title and as a reason.
func thales(t *testing.T, text string) *suite.Outcome {
	t.Helper()
	s := provertest.Thales(t)
	s.Theorem.Title, s.Claims[0].Reason = text, text
	result := prover.Prove(t.Context(), s.Theorem, prover.Options{Record: true})
	result.Proof().Synthetic = s
	return &suite.Outcome{Name: "thales", Title: text, File: "a.geo", Theorem: s.Theorem, Result: result}
}

func TestLaTeX(t *testing.T) {
	const commands = `\input{x} ^^5cend %$#&_~ é Ж`
	document := render(t, report.LaTeX, thales(t, commands))
	for _, part := range []string{
		`Let $O_{1}$ be the midpoint of $AB$.`, `$BC < AC$.`, `\item{} $CA \perp  CB$~--- {\small using step $1$}:`,
		`\link{$\measuredangle ACB$}{$\measuredangle BAC + \measuredangle CBA$}{(base angles)}`,
		`\node[geo-auxiliary, anchor=base]`, `\DeclareUnicodeCharacter{00E9}{\'{e}}`, `\DeclareUnicodeCharacter{0416}{{\tiny[U+0416]}}`,
	} {
		assert.Contains(t, document, part)
	}
	assert.NotContains(t, document, `\input`)
	assert.NotContains(t, document, `^^`)
	_, body, _ := strings.Cut(document, `\begin{document}`)
	bare := regexp.MustCompile(`\\[^a-z]|(?m:^%.*)`).ReplaceAllString(body, "")
	assert.NotRegexp(t, `[%#&]`, bare)
	assert.Equal(t, strings.Count(bare, "{"), strings.Count(bare, "}"))
	assert.Zero(t, strings.Count(bare, "$")%2)
}

func TestAStepLightsUpItsObjects(t *testing.T) {
	file := filepath.Join(t.TempDir(), "report.html")
	require.NoError(t, os.WriteFile(file, []byte(render(t, report.HTML, thales(t, markup))), 0o600))
	page := browsertest.Open(t, "file://"+file)
	assert.Zero(t, browsertest.Value[int](page, `document.querySelectorAll("#x, .lit").length`))
	const dot = `((name) => document.querySelector(".with-proof [data-name='" + name + "']"))`
	const near = `((a, b) => Math.hypot(a.cx.baseVal.value - b.cx.baseVal.value, a.cy.baseVal.value - b.cy.baseVal.value) < 0.5)`

	page.Do(chromedp.Click(chromedp.CSS(".proof p span")))
	page.Await(`[...document.querySelectorAll(".lit .halo")].some(halo => ` + near + `(halo, ` + dot + `("O_1")))`)
	assert.Equal(t, "of-auxiliary", browsertest.Value[string](page, dot+`("O_1").getAttribute("class")`))

	page.Do(chromedp.Click(chromedp.CSS(".proof ol > li")))
	page.Await(`document.querySelector(".lit circle:not(.halo)")`)
	assert.True(t, browsertest.Value[bool](page, near+`(document.querySelector(".lit circle"), `+dot+`("O_1"))`), "the circle's centre")

	page.Do(chromedp.KeyEvent(kb.Tab))
	page.Await(`document.querySelector(".lit .prolonged") && document.querySelector(".proof ol > li").classList.contains("used")`)
	page.Do(chromedp.KeyEvent(kb.Tab))
	page.Await(`document.querySelectorAll(".lit .filled").length == 2`)
	page.Do(chromedp.KeyEvent(kb.Escape))
	page.Await(`!document.querySelector(".lit, .spotlit")`)
}
