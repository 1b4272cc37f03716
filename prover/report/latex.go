package report

import (
	"context"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/internal/render/latex"
	"github.com/geoprove/geoprove/prover/internal/render/prose"
	"github.com/geoprove/geoprove/prover/suite"
)

// LaTeX writes, at the end, one document for pdflatex: each theorem with its verdict, its TikZ figure and its proof.
// A synthetic proof is typeset if it was recorded. Any other explanation keeps the lines that it has in text.
func LaTeX(w io.Writer) Writer { return &latexReport{w: w} }

type latexReport struct {
	w        io.Writer
	theorems []latex.Theorem
}

func (l *latexReport) Add(o *suite.Outcome) error {
	t := latex.Theorem{Heading: html.Heading(o)}
	if o.Verdict != "" {
		t.Facts = append(t.Facts, latex.Block{Title: "Verdict", Lines: []string{string(o.Verdict)}})
	}
	for _, d := range details(o) {
		t.Facts = append(t.Facts, latex.Block{Title: notation.Capital(d.label), Lines: d.lines})
	}
	if o.Theorem != nil {
		t.Statement, t.Points = o.Theorem.String(), pointsOf(o.Theorem)
	}
	ctx := context.Background() // drawing has a budget
	if picture := pictureOfProof(ctx, o); picture != nil {
		t.Figure = picture.TikZ()
	} else if pictures, _ := picturesOf(ctx, o, figure.Options{}); len(pictures) > 0 {
		t.Figure, t.Caption = pictures[0].TikZ(), pictures[0].Caption
	}
	synthetic, rest := html.Proofs(o.Result)
	if synthetic != nil {
		t.Proof, t.Points = prose.LayOut(synthetic), pointsOf(synthetic.Theorem)
		for i, name := range t.Points {
			if synthetic.Capitals {
				t.Points[i] = notation.Capital(name)
			}
		}
	}
	for _, section := range rest {
		t.Explanation = append(t.Explanation, latex.Block(section))
	}
	l.theorems = append(l.theorems, t)
	return nil
}

func (l *latexReport) Close(s *suite.Summary) error {
	if err := addGone(l, s); err != nil {
		return err
	}
	if s.Interrupted {
		l.theorems = append(l.theorems, latex.Theorem{Heading: "Interrupted: the rest was not run"})
	}
	_, err := io.WriteString(l.w, latex.Document(l.theorems))
	return err
}

func pointsOf(t *dsl.Theorem) (names []string) {
	for _, item := range t.Items {
		if item.Kind == dsl.Points || item.Kind == dsl.Let && (item.Expr == nil || item.Expr.Kind == geometry.Point) {
			names = append(names, item.Names...)
		}
	}
	return names
}
