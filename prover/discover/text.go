package discover

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/internal/notation"
)

// Text returns the report for people, in lines that each end in a newline.
func (r *Report) Text() string {
	var p page
	verdict := ""
	if r.Verdict != "" && r.Verdict != dsl.True {
		verdict = string(r.Verdict) + "; "
	}
	p.line(0, r.Name+": "+verdict+r.Heading)
	if r.Question == FactsQuestion {
		r.listFacts(&p)
	} else {
		for i, a := range r.Answers {
			// Alternatives have one proof, whose conditions follow the last of them.
			if i+1 < len(r.Answers) && r.Answers[i+1].Alternative {
				a.Conditions, a.Defined, a.Choice = nil, nil, nil
			}
			r.write(&p, 1, a)
		}
	}
	p.details(1, "conjugate", r.Conjugates...)
	if len(r.Degenerate) > 0 {
		p.line(1, "and in the degenerate figures where")
	}
	for _, a := range r.Degenerate {
		r.write(&p, 2, a)
	}
	if r.Unproved > 0 {
		p.details(1, "left out", fmt.Sprintf("%d for want of a proof", r.Unproved))
	}
	if r.Stopped != "" {
		p.details(1, "stopped", r.Stopped)
	}
	return p.String()
}

// listFacts gives each fact a line, and the conditions, which many of them share, as footnotes.
func (r *Report) listFacts(p *page) {
	var conditions, notes []string
	for _, a := range r.Answers {
		var marks []int
		for _, c := range slices.Concat(a.Defined, a.Conditions) {
			if !slices.Contains(conditions, c.Text) {
				conditions, notes = append(conditions, c.Text), append(notes, fmt.Sprintf("[%d] %s", len(notes)+1, c.Text))
			}
			marks = append(marks, slices.Index(conditions, c.Text)+1)
		}
		slices.Sort(marks)
		if len(marks) == 0 {
			p.line(1, a.headline())
		} else {
			p.line(1, fmt.Sprint(a.headline(), "  ", marks))
		}
	}
	p.details(1, "provided", notes...)
}

func (a Answer) headline() string {
	text := a.Text
	if a.Alternative {
		text = "or " + text
	}
	if a.Verdict == dsl.PartlyTrue {
		text += " (proved on some branches of the figure)"
	}
	return text
}

func (r *Report) write(p *page, depth int, a Answer) {
	p.line(depth, a.headline())
	const longest = 200 // beyond this, a statement only repeats the equation less legibly
	switch {
	case r.Verdict == dsl.True, a.Statement == a.Text, a.Curve != nil && len(a.Statement) > longest:
	case r.Question == HypothesesQuestion && depth == 1:
		p.details(depth+1, "assume", a.Statement)
	case r.Question == LocusQuestion && depth == 1 && strings.HasPrefix(a.Statement, "on-"):
		p.details(depth+1, "statement", a.Statement)
	}
	if c := a.Curve; c != nil {
		if c.Degree == 2 && !strings.Contains(a.Text, a.Kind) {
			p.details(depth+1, "shape", c.words())
		}
		p.details(depth+1, "equation", c.Equation)
		p.details(depth+1, "where", c.Frame)
		p.details(depth+1, "centre", c.Center)
		p.details(depth+1, "radius²", c.SquaredRadius)
		p.details(depth+1, "through", notation.List(c.Through))
	}
	var conditions []string
	for _, c := range slices.Concat(a.Defined, a.Conditions) {
		conditions = append(conditions, c.Text)
	}
	p.details(depth+1, "provided", conditions...)
	if a.Choice != nil {
		p.details(depth+1, "true if", a.Choice.Text)
	}
}

type page struct{ strings.Builder }

// line replaces the control characters, with which the name of a theorem could command a terminal.
func (p *page) line(depth int, text string) {
	p.WriteString(strings.Repeat("  ", depth))
	for _, r := range text {
		if unicode.IsControl(r) {
			r = unicode.ReplacementChar
		}
		p.WriteRune(r)
	}
	p.WriteByte('\n')
}

// details writes the lines that are not empty in a column, with a label before the first.
func (p *page) details(depth int, label string, lines ...string) {
	width := max(len([]rune(label)), len("statement"))
	for _, text := range lines {
		if text != "" {
			p.line(depth, fmt.Sprintf("%-*s %s", width, label, text))
			label = ""
		}
	}
}
