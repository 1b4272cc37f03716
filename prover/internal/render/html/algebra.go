package html

import (
	"context"
	"html/template"
	"regexp"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/translate"
)

// algebra is a theorem and its conditions in coordinates. What is too long to read is left out.
type algebra struct {
	// Polynomials holds the statements that a condition comes to, by its index, if the work got so far.
	Polynomials map[int][]string
	// Frame says which points are pinned.
	Frame string
	// System lists the coordinates, the hypotheses and the conclusions.
	System string
}

// Limits on the terms of a condition, and on the characters of a system.
const (
	shownTerms    = 40
	longestSystem = 12_000
)

func expand(ctx context.Context, t *dsl.Theorem, conditions []prover.Condition) (a algebra) {
	// The conditions are translated as further goals, in the same coordinates as the theorem.
	extended := t
	for _, c := range conditions {
		statement, err := t.ParseStatement("condition", c.Statement)
		if err != nil {
			return a
		}
		extended = extended.With(dsl.Prove, statement)
	}
	p, err := translate.Translate(extended)
	if err != nil {
		return a
	}
	// A frame with a unit would itself assume that two points differ.
	frame := p.Frame()
	frame.Unit = false
	// Whatever stops the work leaves the parts that are done.
	_ = work.Run(ctx, func(m *work.Meter) {
		m.Within(budget.ShownSystem, func() { a.write(p.System(m, frame), len(t.Items)) })
	})
	return a
}

// write fills in the parts. The items of the theorem from the index first on are the conditions.
func (a *algebra) write(s *translate.System, first int) {
	if f := s.Frame; f.Axis != nil {
		a.Frame = "with " + s.Describe(f.Origin) + " at the origin and " + s.Describe(f.Axis) + " on the x axis"
	} else if f.Origin != nil {
		a.Frame = "with " + s.Describe(f.Origin) + " at the origin"
	}
	n := notation.Notation{Ring: s.Ring, Names: s.Names(), Terms: shownTerms}
	a.Polynomials = map[int][]string{}
	for i := first; i < len(s.Theorem.Items); i++ {
		var parts []circuit.Formula
		for _, g := range s.Goals[s.Before(i).Goals:s.Before(i+1).Goals] {
			parts = append(parts, g.Formula)
		}
		a.Polynomials[i-first] = s.Statements(circuit.All(parts...), n.Poly)
	}
	s.Goals = s.Goals[:s.Before(first).Goals]
	a.System = abridge(s.String(), longestSystem)
}

// abridge keeps the start and the end of a long text.
func abridge(text string, longest int) string {
	if len(text) <= longest {
		return text
	}
	start, end := text[:longest*3/4], text[len(text)-longest/8:]
	return start[:strings.LastIndex(start, " ")+1] + "…" + end[max(0, strings.Index(end, " ")):]
}

var formulaParts = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`([^\s*^()-]+)\.([xy])\b|\^(\d+)|!=|>=|(?s:.)`)
})

// typeset sets a statement about polynomials as mathematics: A.x^2*u becomes x²u, with A as the subscript of x.
func typeset(formula string) template.HTML {
	var out strings.Builder
	signs := map[string]string{"!=": "≠", ">=": "≥", "-": "−", "*": "\u2009"}
	for _, part := range formulaParts().FindAllStringSubmatch(formula, -1) {
		switch {
		case part[1] != "":
			out.WriteString("<i>" + part[2] + "</i><sub>" + template.HTMLEscapeString(part[1]) + "</sub>")
		case part[3] != "":
			out.WriteString("<sup>" + part[3] + "</sup>")
		case signs[part[0]] != "":
			out.WriteString(signs[part[0]])
		default:
			out.WriteString(template.HTMLEscapeString(part[0]))
		}
	}
	return template.HTML(out.String())
}
