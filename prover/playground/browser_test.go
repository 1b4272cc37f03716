package playground_test

import (
	"math/cmplx"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/internal/browsertest"
	"github.com/geoprove/geoprove/prover/suite"
)

// visit is a person at the page.
type visit struct {
	*browsertest.Page
	t *testing.T
}

func TestInABrowser(t *testing.T) {
	v := visit{browsertest.Open(t, start(t, suite.Runner{Prove: prove})), t}
	v.awaitVerdict("Simson's line", "true")
	v.dragsPoints()
	v.typesAndFollowsTheLink()
	v.opensTheorems()

	const ground = "getComputedStyle(document.body).backgroundColor"
	before := browsertest.Value[string](v.Page, ground)
	v.Do(chromedp.Click(chromedp.CSS("#theme")))
	v.Await(ground + " != " + strconv.Quote(before))
}

func (v visit) awaitVerdict(heading, verdict string) {
	v.t.Helper()
	v.Await(`document.querySelector("#heading").textContent == ` + strconv.Quote(heading) +
		` && document.querySelector("#account:not(.stale) .verdict")?.textContent == ` + strconv.Quote(verdict))
}

// place returns where a point is in the window.
func (v visit) place(name string) complex128 {
	xy := browsertest.Value[[2]float64](v.Page, `(r => [r.x + r.width/2, r.y + r.height/2])(
		document.querySelector('#canvas [data-name="`+name+`"]').getBoundingClientRect())`)
	return complex(xy[0], xy[1])
}

func (v visit) dragsPoints() {
	a, y := v.place("A"), v.place("Y")
	v.Do(chromedp.DragAndDropXY(real(a), imag(a), real(a)+50, imag(a)+30))
	v.Await("stage.dragged && !stage.moving")
	assert.InDelta(v.t, 0, cmplx.Abs(v.place("A")-(a+50+30i)), 2)
	assert.Greater(v.t, cmplx.Abs(v.place("Y")-y), 2.0, "a foot follows")

	b := v.place("B")
	v.Do(chromedp.Focus(chromedp.CSS(`#handles [data-name="B"]`)), chromedp.KeyEvent(kb.ArrowUp))
	v.Await("!stage.moving")
	assert.Less(v.t, imag(v.place("B")), imag(b)-3)
}

func (v visit) replaceText(text string) {
	browsertest.Value[bool](v.Page, `(editor.source.focus(), editor.source.select(), true)`)
	v.Do(chromedp.KeyEvent(text))
}

func (v visit) typesAndFollowsTheLink() {
	const markup = "</script><b id=x>"
	v.replaceText(`theorem t "` + markup + `" { points A, B, C; prove colinear(A, B, C) }`)
	v.Await(`document.querySelector("#painted u")?.textContent == "colinear"`)
	v.Await(`document.querySelector("#faults").textContent.includes('did you mean "collinear"')`)

	v.Do(chromedp.Click(chromedp.CSS("#faults button")), chromedp.KeyEvent(kb.ArrowRight+kb.ArrowRight+"l"))
	v.awaitVerdict(markup, "false")
	v.Await(`!document.querySelector("#faults button") && document.querySelector("#canvas .failing")`)

	v.Do(chromedp.Reload())
	v.awaitVerdict(markup, "false")
	assert.Zero(v.t, browsertest.Value[int](v.Page, `document.querySelectorAll("#x").length`))
}

func (v visit) opensTheorems() {
	v.Await(`document.querySelector("#examples optgroup")`)
	v.Do(chromedp.Focus(chromedp.CSS("#examples")), chromedp.KeyEvent(kb.ArrowDown))
	v.awaitVerdict("midline", "true")

	file := filepath.Join(v.t.TempDir(), "problems.txt")
	require.NoError(v.t, os.WriteFile(file, []byte(jgex), 0o600))
	v.Do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{file}))
	v.awaitVerdict("halves", "true")

	two := strconv.Quote(midline + "theorem second { points A, B; prove A = B }")
	browsertest.Value[bool](v.Page, `{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([`+two+`], "two.geo"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
	}`)
	v.awaitVerdict("midline", "true")
	v.Do(chromedp.Click(chromedp.CSS("#source")))
	v.awaitVerdict("second", "false")
}
