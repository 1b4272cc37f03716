// The browser is driven from one goroutine, and its protocol takes long to compile for the race detector.

//go:build !race

package playground_test

import (
	"math/cmplx"
	"os"
	"path/filepath"
	"strconv"
	"strings"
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

const welcome = "Two altitudes make equal angles"

func TestInABrowser(t *testing.T) {
	v := visit{browsertest.Open(t, start(t, suite.Runner{Prove: prove})), t}
	v.awaitVerdict(welcome, "true")
	v.dragsPoints()
	v.measuresAndZooms()
	v.readsAProof()
	v.isHelpedToWrite()
	v.typesAndFollowsTheLink()
	v.opensTheorems()

	const ground = "getComputedStyle(document.body).backgroundColor"
	before := browsertest.Value[string](v.Page, ground)
	v.Do(chromedp.Click(chromedp.CSS("#theme")))
	v.Await(ground + " != " + strconv.Quote(before))

	v.usesAPhone()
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
	a, y, angle := v.place("A"), v.place("D"), v.gauge("∠BAC")
	v.Do(chromedp.DragAndDropXY(real(a), imag(a), real(a)+50, imag(a)+30))
	v.Await("stage.dragged && !stage.moving")
	assert.NotEqual(v.t, angle, v.gauge("∠BAC"))
	assert.Equal(v.t, v.gauge("∠BAC"), v.gauge("∠CDE"))
	assert.InDelta(v.t, 0, cmplx.Abs(v.place("A")-(a+50+30i)), 2)
	assert.Greater(v.t, cmplx.Abs(v.place("D")-y), 2.0, "a foot follows")

	b := v.place("B")
	v.Do(chromedp.Focus(chromedp.CSS(`#handles [data-name="B"]`)), chromedp.KeyEvent(kb.ArrowUp))
	v.Await("!stage.moving")
	assert.Less(v.t, imag(v.place("B")), imag(b)-3)
}

// gauge waits for a measurement, and returns its text.
func (v visit) gauge(quantity string) string {
	value := `[...document.querySelectorAll("#gauges li")].find(li => li.textContent.startsWith("` + quantity + ` ="))?.querySelector("b")`
	v.Await(value)
	return browsertest.Value[string](v.Page, value+".textContent")
}

func (v visit) click(selector string) { v.Do(chromedp.Click(chromedp.CSS(selector))) }

func (v visit) measuresAndZooms() {
	v.click("#quantity-angle")
	v.Do(chromedp.KeyEvent("ADB" + kb.Enter))
	assert.Equal(v.t, "90.0°", v.gauge("∠ADB"))
	v.Do(chromedp.KeyEvent("AB" + kb.Enter))
	v.Await(`document.querySelectorAll("#gauges button").length == 2`)
	assert.Equal(v.t, 1, strings.Count(browsertest.Value[string](v.Page, `"\n" + element("gauges").innerText`), "\nAB ="))

	base := func() float64 {
		v.Await("!stage.moving")
		return cmplx.Abs(v.place("B") - v.place("C"))
	}
	v.click("#refit")
	fitted := base()
	v.click("#zoom-in")
	assert.InEpsilon(v.t, 1.3*fitted, base(), 0.01)
	e := v.place("E")
	v.Do(chromedp.DragAndDropXY(real(e), imag(e), real(e)-40, imag(e)+20))
	v.Await("!stage.moving")
	assert.InDelta(v.t, 0, cmplx.Abs(v.place("E")-(e-40+20i)), 2, "the figure is shifted")
	v.click("#refit")
	assert.InEpsilon(v.t, fitted, base(), 0.01)
}

// readsAProof takes a theorem that has no proof without a further point.
func (v visit) readsAProof() {
	v.replaceText("theorem euler { triangle ABC; let O = circumcenter(ABC); let H = orthocenter(ABC); let G = centroid(ABC)\n" +
		"prove collinear(O, G, H) }")
	v.awaitVerdict("euler", "true")
	v.click(".proof p span")
	v.Await(`stage.picture.name == "proof" && document.querySelector("#canvas .lit .halo")`)
	added := browsertest.Value[string](v.Page, `document.querySelector("#canvas circle.of-auxiliary").dataset.name`)
	assert.Contains(v.t, browsertest.Value[string](v.Page, `document.querySelector(".pointed").textContent`), "Let "+added)

	a, before := v.place("A"), v.place("H")
	v.Do(chromedp.DragAndDropXY(real(a), imag(a), real(a)+20, imag(a)))
	v.Await(`!stage.moving && document.querySelector("#canvas .lit .halo") && document.querySelector("#canvas .of-auxiliary")`)
	assert.Greater(v.t, cmplx.Abs(v.place("H")-before), 2.0, "the figure of a proof is dragged with its step lit")
}

func (v visit) isHelpedToWrite() {
	v.replaceText("theorem helped { triangle ABC; let H = orthoc")
	v.Await(`document.querySelector("#offers [aria-selected=true]")?.textContent.startsWith("orthocenter(A, B, C)")`)
	v.Do(chromedp.KeyEvent(kb.Tab + `ABC); prove AH \pe` + kb.Tab + " BC }"))
	v.awaitVerdict("helped", "true")
	assert.Contains(v.t, browsertest.Value[string](v.Page, "editor.text"), "orthocenter(ABC); prove AH ⊥ BC")
	assert.NotRegexp(v.t, `tower|collinear\(`, browsertest.Value[string](v.Page, `element("account").innerText`), "the algebra is folded")

	v.replaceText("theorem faulty { acute triangle ABC; let O = circumcentr(ABC); prove ∠ABC = ∠QBC }")
	v.Await(`document.querySelectorAll("#faults > div").length == 2 && document.querySelectorAll("#painted u").length == 2`)
	v.Await(`[...document.querySelectorAll("#painted .keyword")].some(k => k.textContent == "acute triangle")`)
	v.click("#faults .control:enabled")
	v.Await(`editor.text.includes("= circumcenter(ABC)") && document.querySelectorAll("#faults > div").length == 1`)

	v.click("#show-words")
	v.Await(`element("words").open`)
	v.Do(chromedp.KeyEvent("radical"))
	v.click("#word-list [open] button:last-child")
	v.Await(`editor.text.includes("radical-axis(") && element("heading").textContent == "example" && stage.picture`)
}

func (v visit) usesAPhone() {
	const overflowing = `[...document.querySelectorAll("button, select, input, textarea, li, svg, dialog")]
		.filter(e => e.checkVisibility())
		.filter(e => e.getBoundingClientRect().right > 320 || e.matches(".control") && e.scrollWidth > e.offsetWidth)
		.map(e => e.outerHTML.slice(0, 60))`
	v.Do(chromedp.EmulateViewport(320, 640))
	v.replaceText("theorem arcs { triangle ABC; let D on circumcircle(ABC); prove ∠ACB = ∠ADB }")
	v.awaitVerdict("arcs", "partly-true")
	assert.Less(v.t, browsertest.Value[float64](v.Page, `element("account").getBoundingClientRect().bottom`), imag(v.place("A")))
	assert.Empty(v.t, browsertest.Value[[]string](v.Page, overflowing))
	assert.LessOrEqual(v.t, browsertest.Value[int](v.Page, "document.documentElement.scrollWidth"), 320)
	v.click(".choice button")
	v.awaitVerdict("arcs", "true")
	v.click("#show-words")
	v.Await(`element("words").open`)
	assert.Empty(v.t, browsertest.Value[[]string](v.Page, overflowing))
}

func (v visit) replaceText(text string) {
	browsertest.Value[bool](v.Page, `(editor.source.select(), typeInto(editor.source, `+strconv.Quote(text)+`), true)`)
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
	v.Do(chromedp.Focus(chromedp.CSS("#examples")), chromedp.KeyEvent(kb.End))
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
	browsertest.Value[bool](v.Page, `(editor.source.focus(), true)`)
	v.Do(chromedp.KeyEvent(strings.Repeat(kb.ArrowDown, 4)))
	v.awaitVerdict("second", "false")
}
