package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/render/html"
	"github.com/geoprove/geoprove/prover/suite"
)

// detail is one labelled fact about an outcome.
type detail struct {
	label string
	lines []string
}

// details lists what stands behind a verdict, for the formats that show it as text.
func details(o *suite.Outcome) []detail {
	var all []detail
	add := func(label string, lines ...string) {
		if len(lines) > 0 && lines[0] != "" {
			all = append(all, detail{label, lines})
		}
	}
	if o.Verdict == dsl.Invalid {
		add("", strings.Split(strings.TrimSuffix(fault(o)+"\n"+o.Excerpt, "\n"), "\n")...)
		add("", strings.Split(o.FurtherFaults, "\n")...)
	} else {
		add("reason", strings.Split(o.Reason, "\n")...)
	}
	for _, f := range o.Found {
		add("found", f.String())
	}
	add("provided", provided(o.Result)...)
	if len(o.Defined) > 0 {
		add("defined", "only if "+strings.Join(texts(o.Defined), ", and "))
	}
	if o.Choice != nil {
		add("true if", o.Choice.Text, "assume "+o.Choice.Statement)
	} else if o.Hint != "" {
		add("guess", "true if "+o.Hint)
	}
	for _, e := range o.Equality {
		if len(o.Equality) > 1 {
			e.Text = "in " + e.Of + ", " + e.Text
		}
		add("equality", e.Text)
		add("equal at", placements(e.Figure)...)
	}
	if len(o.SetAside) > 0 {
		add("set aside", "degenerate figures in which "+strings.Join(texts(o.SetAside), ", or "))
	}
	add("free", strings.Join(o.Free, ", "))
	labels := [2]string{"holds at", "fails at"}
	if o.Verdict == dsl.False && o.Example != nil {
		labels = [2]string{"one", "another"}
	}
	add(labels[0], placements(o.Example)...)
	add(labels[1], placements(o.Counterexample)...)
	add("note", slices.Concat(o.Result.Notes, o.NearMisses)...)
	if noted(o) {
		return append(all, note(o))
	}
	add("baseline", slices.Concat(o.Changes, o.Notes)...)
	return all
}

// provided returns the sentences for the conditions. A result that an earlier release wrote has one for each.
func provided(r prover.Result) []string {
	if r.Provided != nil {
		return r.Provided
	}
	lines := texts(r.Conditions)
	for i, c := range r.Conditions {
		if c.Necessary {
			lines[i] += " (necessary)"
		}
	}
	return lines
}

func texts(conditions []prover.Condition) []string {
	lines := make([]string, len(conditions))
	for i, c := range conditions {
		lines[i] = c.Text
	}
	return lines
}

// noted reports whether an outcome differs from the baseline in a way that is no failure.
func noted(o *suite.Outcome) bool { return len(o.Notes) > 0 && len(o.Changes) == 0 }

func note(o *suite.Outcome) detail { return detail{"note", o.Notes} }

// notesSummary words the number of outcomes that are noted.
func notesSummary(n int) string {
	return fmt.Sprintf("the conditions of %s differ from the baseline's, which still suffice", theorems(n))
}

// fault words an outcome with the verdict "error" as compilers do, so that editors can jump to the place.
func fault(o *suite.Outcome) string {
	if o.Column == 0 {
		return o.Place() + ": " + o.Reason
	}
	return fmt.Sprintf("%s:%d: %s", o.Place(), o.Column, o.Reason)
}

// placements fills lines with the points of a figure.
func placements(figure prover.Figure) []string {
	const width = 80
	var lines []string
	for _, p := range figure {
		text := p.Name + " = " + html.Coordinates(p, 8)
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(text)+2 <= width {
			lines[last] += "  " + text
		} else {
			lines = append(lines, text)
		}
	}
	return lines
}

// plainDetails gives the details as lines of plain text.
func plainDetails(o *suite.Outcome) string {
	var lines []string
	for _, d := range details(o) {
		for _, line := range d.lines {
			if d.label != "" {
				line = d.label + ": " + line
			}
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// complaint says in one line why an outcome did not pass.
func complaint(o *suite.Outcome) string {
	switch {
	case o.Verdict == "":
		return "in the baseline, but gone from the input"
	case o.Verdict == dsl.Invalid:
		return o.Reason
	case !o.AsExpected():
		return fmt.Sprintf("%s, expected %s", o.Verdict, expectation(o))
	}
	return "differs from the baseline"
}

func expectation(o *suite.Outcome) string {
	words := make([]string, len(o.Expected))
	for i, v := range o.Expected {
		words[i] = string(v)
	}
	return strings.Join(words, " or ")
}

// label is the name of the theorem or, if none was found, of its file.
func label(o *suite.Outcome) string { return cmp.Or(o.Name, o.File) }

// printable replaces the control characters, with which a file could command a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func duration(seconds float64) string {
	switch {
	case seconds < 0.01:
		return fmt.Sprintf("%.1f ms", 1000*seconds)
	case seconds < 1:
		return fmt.Sprintf("%.0f ms", 1000*seconds)
	}
	return fmt.Sprintf("%.1f s", seconds)
}

func theorems(n int) string { return notation.Count(n, "theorem", "theorems") }
