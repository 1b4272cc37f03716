// Package latex writes theorems with their verdicts, figures and proofs as a document for pdflatex.
//
// It needs only the packages of a basic installation, and TikZ. All text passes through package tex, so none of it is ever a command.
package latex

import (
	"fmt"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/render/prose"
	"github.com/geoprove/geoprove/prover/internal/render/tex"
)

// Theorem is what the document says of one theorem.
type Theorem struct {
	Heading string
	// Statement is .geo text.
	Statement string
	// Facts are the verdict and what stands behind it. One without a title is a fault with its source line.
	Facts []Block
	// Figure is a tikzpicture, or empty.
	Figure, Caption string
	// Proof may be nil. Points are the names that its sentences set as mathematics.
	Proof  *prose.Proof
	Points []string
	// Explanation has text whose lines and margins are to be kept.
	Explanation []Block
}

// Block is some lines under a title.
type Block struct {
	Title string
	Lines []string
}

const preamble = `\documentclass[11pt]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amssymb}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\emergencystretch}{3em}
% A line of text as it was typed, after so many spaces.
\newcommand{\typed}[2]{{\ttfamily\frenchspacing\raggedright\parskip=0pt\hangindent=4em\leavevmode\hspace*{\dimexpr0.53em*#1}#2\par}}
% A line of a chain: its left side, its right side and its reason.
\newlength{\leftside}
\newcommand{\link}[3]{\par\nopagebreak{\parskip=1pt\leavevmode\hspace*{1em}\makebox[\leftside][r]{#1}${}={}$%
  \parbox[t]{\dimexpr\linewidth-\leftside-3em}{\raggedright\hangindent=2em#2\hspace{1.5em}{\small#3}\strut}\par}}
`

// Document returns a whole document, in which each theorem starts a page.
func Document(theorems []Theorem) string {
	pages := make([]string, len(theorems))
	for i, t := range theorems {
		pages[i] = t.source()
	}
	body := strings.Join(pages, "\n\\clearpage\n")
	if body == "" {
		body = "No theorem was run.\n"
	}
	return preamble + tex.Declarations(body) + "\\begin{document}\n\n" + body + "\n\\end{document}\n"
}

// page collects the source for one theorem.
type page struct {
	strings.Builder
	points names
}

func (p *page) line(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

func (t Theorem) source() string {
	p := &page{points: t.Points}
	p.line(`\section*{%s}`, tex.Text(t.Heading))
	if t.Statement != "" {
		p.typed(`\small`, strings.Split(strings.TrimSuffix(t.Statement, "\n"), "\n"))
	}
	for _, fact := range t.Facts {
		p.fact(fact)
	}
	if t.Figure != "" {
		p.line("\n\\begin{center}\n%s\n%s\n\\end{center}", t.Figure, tex.Text(t.Caption))
	}
	if t.Proof != nil {
		p.proof(t.Proof)
	}
	for _, section := range t.Explanation {
		p.line("\n\\subsection*{%s}", tex.Text(section.Title))
		p.typed(`\scriptsize`, section.Lines)
	}
	return p.String()
}

func (p *page) typed(size string, lines []string) {
	p.line("{%s", size)
	for _, line := range lines {
		words := strings.TrimLeft(line, " ")
		p.line(`\typed{%d}{%s}`, len(line)-len(words), tex.Text(words))
	}
	p.line(`}\medskip`)
}

func (p *page) fact(fact Block) {
	if fact.Title == "" {
		p.typed(`\small`, fact.Lines)
		return
	}
	lines := make([]string, len(fact.Lines))
	for i, line := range fact.Lines {
		lines[i] = p.points.typeset(strings.ReplaceAll(line, "  ", "; "))
	}
	p.line("\n\\textbf{%s:} %s", tex.Text(fact.Title), strings.Join(lines, ";\n"))
}

func (p *page) proof(proof *prose.Proof) {
	p.line("\n\\subsection*{Proof}")
	p.line("%s\n", names{"X", "Y", "Z"}.typeset(proof.Notation))
	for _, point := range proof.Points {
		p.line("%s", p.points.typeset(point.Text))
	}
	if len(proof.Case) > 0 {
		p.line("\n%s", proof.CaseLead())
	}
	for _, clause := range proof.Case {
		p.line("%s", p.points.typeset(clause.Text))
	}
	p.line(`\begin{enumerate}`)
	for _, step := range proof.Steps {
		p.step(step)
	}
	p.line(`\end{enumerate}`)
	p.line(`%s\hfill$\square$`, tex.Text(strings.Join(proof.Closing, " ")))
}

func (p *page) step(s prose.Step) {
	sentence := p.points.typeset(s.Text)
	if s.Grounds != "" {
		sentence += `~--- {\small ` + p.points.typeset(s.Grounds) + "}"
	}
	p.line(`\item{} %s%s`, sentence, s.Stop())
	for i, e := range s.Chain {
		left := p.points.typeset(e.Left)
		if i == 0 {
			p.line(`  \settowidth{\leftside}{%s}`, left)
		}
		p.line(`  \link{%s}{%s}{%s}`, left, p.points.typeset(e.Right), p.aside(e.Reason))
	}
}

// aside puts a reason in brackets, if there is one.
func (p *page) aside(reason string) string {
	if reason == "" {
		return ""
	}
	return "(" + p.points.typeset(reason) + ")"
}
