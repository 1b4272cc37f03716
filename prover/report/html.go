package report

import (
	"context"
	_ "embed" // for the assets
	"html/template"
	"io"
	"path"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/suite"
)

var (
	//go:embed assets/report.html
	htmlSource string
	//go:embed assets/report.css
	htmlStyle string
	//go:embed assets/report.js
	htmlScript string
)

// HTML writes, at the end, one page that needs no other file: a summary, a table, and each theorem with its pictures.
func HTML(w io.Writer) Writer {
	h := &htmlReport{w: w}
	h.drawing.SetLimit(runtime.GOMAXPROCS(0))
	return h
}

type htmlReport struct {
	w       io.Writer
	entries []*htmlEntry
	noted   int
	drawing errgroup.Group
}

// htmlEntry is an outcome with all that the page shows of it.
type htmlEntry struct {
	*suite.Outcome
	Statement string
	Account   template.HTML
	// Proof is the synthetic one, if there is one, and ProofPicture its figure.
	Proof, ProofPicture template.HTML
	Pictures            []htmlPicture
	// NoPicture says why there is none.
	NoPicture string
}

type htmlPicture struct {
	SVG     template.HTML
	Caption string
}

func (h *htmlReport) Add(o *suite.Outcome) error {
	e := &htmlEntry{Outcome: new(*o)}
	h.entries = append(h.entries, e)
	if noted(o) {
		h.noted++
	}
	h.drawing.Go(e.prepare)
	return nil
}

// prepare needs no deadline: drawing and expanding each have a budget.
func (e *htmlEntry) prepare() (err error) {
	ctx := context.Background()
	if e.Theorem != nil {
		e.Statement = e.Theorem.String()
	}
	pictures, err := picturesOf(ctx, e.Outcome, figure.Options{Insets: true})
	if err != nil {
		e.NoPicture = err.Error()
	}
	for _, p := range pictures {
		e.Pictures = append(e.Pictures, htmlPicture{template.HTML(p.SVG()), p.Caption})
	}
	if p := pictureOfProof(ctx, e.Outcome); p != nil {
		e.ProofPicture = template.HTML(p.SVG())
	}
	if e.Proof, err = html.Synthetic(e.Result); err != nil {
		return err
	}
	e.Account, err = html.Verdict(ctx, e.Outcome)
	e.Result = e.WithoutProof()
	return err
}

func (h *htmlReport) Close(s *suite.Summary) error {
	if err := h.drawing.Wait(); err != nil {
		return err
	}
	layout, err := template.New("report").Funcs(template.FuncMap{
		"heading": html.Heading, "complaint": complaint, "duration": duration, "theorems": theorems, "shortPath": shortPath,
		"noted": noted, "notesSummary": notesSummary, "join": strings.Join,
	}).Parse(htmlSource)
	if err != nil {
		return err
	}
	return layout.Execute(h.w, struct {
		*suite.Summary
		Noted   int
		Entries []*htmlEntry
		Style   template.CSS
		Script  template.JS
	}{s, h.noted, h.entries, template.CSS(html.Style + htmlStyle), template.JS(html.Script + htmlScript)})
}

// shortPath keeps a file's name and its folder.
func shortPath(file string) string {
	folder, name := path.Split(strings.ReplaceAll(file, `\`, "/"))
	if folder == "" {
		return name
	}
	folder = path.Base(folder)
	return folder[strings.LastIndex(folder, ":")+1:] + "/" + name
}
