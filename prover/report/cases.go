package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

// Cases writes an analysis of degenerate cases for people.
func Cases(w io.Writer, name string, a prover.Analysis, options TextOptions) error {
	t := &text{w: w, TextOptions: options}
	fmt.Fprintf(&t.pending, "%s: %s\n", t.paint(bold, name), a.Verdict)
	t.details(details(&suite.Outcome{Result: a.Result})...)
	if len(a.Cases) > 0 {
		t.details(detail{"cases", caseLines(a.Cases)})
	}
	for _, c := range a.Conditions {
		shown := func(k prover.Case) bool { return k.Excluded == c.Statement && k.Counterexample != nil }
		if c.Necessary && !slices.ContainsFunc(a.Cases, shown) {
			t.details(detail{"needed", append([]string{"that " + c.Text + ", or it fails at"}, indented(placements(c.Witness))...)})
		}
	}
	if a.Space != nil && options.Algebra {
		t.details(spaceDetails(a.Space)...)
	}
	if a.Stopped != "" {
		t.details(detail{"stopped", []string{a.Stopped}})
	}
	t.pending.WriteByte('\n')
	return t.flush()
}

func indented(lines []string) []string {
	for i := range lines {
		lines[i] = "  " + lines[i]
	}
	return lines
}

func fate(c prover.Case) string {
	switch {
	case c.Fate == prover.Holds:
		return "the conclusion holds"
	case c.Fate == prover.Fails:
		return "the conclusion always fails"
	case c.Fate == prover.HoldsInPart:
		return "the conclusion sometimes fails"
	case c.Fate == prover.NoFigure:
		return "the figure does not exist"
	case c.Fate == prover.NeverFails:
		return "the conclusion holds, if the figure exists"
	case c.Counterexample != nil:
		return "the conclusion can fail"
	default:
		return "not settled"
	}
}

func caseLines(cases []prover.Case) []string {
	var lines []string
	for i, c := range cases {
		when := "else if " + c.Text
		switch {
		case len(cases) == 1:
			when = "always"
		case c.Text == "":
			when = "otherwise"
		case i == 0:
			when = "if " + c.Text
		}
		line := when + ": " + fate(c)
		if c.Counterexample != nil {
			line += ", as at"
		}
		lines = append(append(lines, line), indented(placements(c.Counterexample))...)
	}
	return lines
}

func spaceDetails(s *prover.ParameterSpace) []detail {
	heading := append([]string{"parameters " + cmp.Or(strings.Join(s.Parameters, ", "), "none")}, s.Frame...)
	pieces := detail{"pieces", []string{strings.Join(heading, "; ")}}
	for _, c := range s.Pieces {
		line := fate(c)
		if c.Text != "" {
			line = c.Text + ": " + line
		}
		where := "everywhere"
		if len(c.Where) > 0 {
			where = "where " + strings.Join(c.Where, ", ")
		}
		pieces.lines = append(pieces.lines, line, "  "+where)
	}
	special := detail{label: "basis"}
	if s.Specializations == nil {
		special.lines = []string{"the general Gröbner basis was not found within the budget"}
		return []detail{pieces, special}
	}
	for _, d := range s.Specializations.Denominators {
		special.lines = append(special.lines, "may fail where "+d+" = 0 (a denominator)")
	}
	for _, colon := range s.Specializations.Colons {
		special.lines = append(special.lines, "may fail where "+strings.Join(colon, " = ")+" = 0 (a colon ideal)")
	}
	if special.lines == nil {
		special.lines = []string{"the general Gröbner basis holds everywhere"}
	}
	return []detail{pieces, special}
}
