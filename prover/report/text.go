package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/suite"
)

// TextOptions adjust the text format.
type TextOptions struct {
	// Color uses ANSI colours.
	Color bool
	// Quiet leaves out the theorems that passed, except for their notes.
	Quiet bool
	// Algebra adds to an analysis of cases its pieces, in coordinates, and where the general Gröbner basis may fail.
	Algebra bool
}

// Text writes each outcome at once, for people, and a summary at the end. Times appear only in the summary.
func Text(w io.Writer, options TextOptions) Writer { return &text{w: w, TextOptions: options} }

type text struct {
	TextOptions
	w       io.Writer
	pending bytes.Buffer
	noted   int
}

// style is the parameter of an ANSI escape sequence.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
)

func (t *text) paint(s style, words string) string {
	if !t.Color {
		return printable(words)
	}
	return "\x1b[" + string(s) + "m" + printable(words) + "\x1b[0m"
}

func (t *text) flush() error {
	_, err := t.pending.WriteTo(t.w)
	return err
}

func (t *text) Add(o *suite.Outcome) error {
	brief := t.Quiet && o.Passed()
	if noted(o) {
		t.noted++
	} else if brief {
		return nil
	}
	fmt.Fprintf(&t.pending, "%s: %s\n", t.paint(bold, label(o)), t.verdict(o))
	if brief {
		t.details(note(o))
	} else {
		t.body(o)
	}
	t.pending.WriteByte('\n')
	return t.flush()
}

func (t *text) body(o *suite.Outcome) {
	if o.Title != "" {
		fmt.Fprintf(&t.pending, "  %s\n", printable(o.Title))
	}
	t.details(details(o)...)
	for _, section := range o.Explanation {
		fmt.Fprintf(&t.pending, "\n  %s\n", t.paint(bold, section.Title))
		for _, line := range section.Lines {
			fmt.Fprintf(&t.pending, "    %s\n", printable(line))
		}
	}
}

func (t *text) verdict(o *suite.Outcome) string {
	word := string(o.Verdict)
	switch {
	case o.Verdict == dsl.Invalid:
		return t.paint(red, word)
	case !o.AsExpected():
		return t.paint(red, word) + printable(fmt.Sprintf(" (expected %s at %s)", expectation(o), o.Place()))
	case o.Verdict == dsl.True:
		return t.paint(green, word)
	case len(o.Expected) > 1:
		return t.paint(yellow, word)
	}
	return t.paint(yellow, word) + " (as expected)"
}

func (t *text) details(all ...detail) {
	for _, d := range all {
		margin := ""
		if d.label != "" {
			margin = fmt.Sprintf("%-10s", d.label)
		}
		lead := t.paint(faint, margin)
		for _, line := range d.lines {
			fmt.Fprintf(&t.pending, "  %s%s\n", lead, printable(line))
			lead = strings.Repeat(" ", len(margin))
		}
	}
}

func (t *text) Close(s *suite.Summary) error {
	for _, o := range s.Gone {
		fmt.Fprintf(&t.pending, "%s: %s from %s\n", t.paint(bold, o.Name), t.paint(red, "gone"), printable(o.File))
		t.details(details(o)...)
		t.pending.WriteByte('\n')
	}
	var counts []string
	for verdict, n := range s.Counts() {
		counts = append(counts, fmt.Sprintf("%d %s", n, verdict))
	}
	if s.Total > 0 {
		elapsed := duration(s.Elapsed.Seconds())
		fmt.Fprintf(&t.pending, "%s in %s: %s\n", theorems(s.Total), elapsed, strings.Join(counts, ", "))
	}
	if len(s.Slowest) > 1 {
		slowest := detail{label: "slowest"}
		for _, o := range s.Slowest {
			slowest.lines = append(slowest.lines, fmt.Sprintf("%7s  %s", duration(o.Seconds), o.Name))
		}
		t.details(slowest)
	}
	t.conclude(s)
	return t.flush()
}

func (t *text) conclude(s *suite.Summary) {
	if s.Unexpected > 0 {
		var names []string
		for _, o := range s.FirstUnexpected {
			names = append(names, printable(label(o)))
		}
		if len(names) < s.Unexpected {
			names = append(names, "...")
		}
		heading := fmt.Sprintf("%d not as expected", s.Unexpected)
		fmt.Fprintf(&t.pending, "%s: %s\n", t.paint(red, heading), strings.Join(names, ", "))
	}
	if s.Changed+len(s.Gone) > 0 {
		fmt.Fprintf(&t.pending, "%s: %d changed, %d gone; --update records this\n",
			t.paint(red, "the baseline differs"), s.Changed, len(s.Gone))
	}
	if t.noted > 0 {
		fmt.Fprintf(&t.pending, "%s: %s; --update records this\n", t.paint(yellow, "note"), notesSummary(t.noted))
	}
	if s.Interrupted {
		fmt.Fprintln(&t.pending, t.paint(yellow, "interrupted: the rest was not run"))
	} else if s.Passed() && s.Total > 1 {
		fmt.Fprintln(&t.pending, t.paint(green, "all as expected"))
	}
}
