package html

import (
	"context"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/translate"
)

// algebra is a theorem and its conditions in coordinates. What is too long to read is left out.
type algebra struct {
	// polynomials holds the statements that each condition comes to.
	polynomials [][]string
	// Frame says which points are pinned.
	Frame string
	// System lists the coordinates, the hypotheses and the conclusions.
	System string
}

// Polynomials returns those of a condition.
func (a algebra) Polynomials(condition int) []string {
	if condition >= len(a.polynomials) {
		return nil
	}
	return a.polynomials[condition]
}

// Limits on the work of expanding, and on the characters of a condition and of a system.
const (
	expansionBudget = 2e7
	longestFormula  = 900
	longestSystem   = 12_000
)

func expand(ctx context.Context, t *dsl.Theorem, conditions []prover.Condition) (a algebra) {
	// The conditions are translated as further goals, in the same coordinates as the theorem.
	extended := *t
	extended.Items = slices.Clone(t.Items)
	for _, c := range conditions {
		statement, err := t.ParseStatement("condition", c.Statement)
		if err != nil {
			return a
		}
		extended.Items = append(extended.Items, dsl.Item{Kind: dsl.Prove, Expr: statement})
	}
	p, err := translate.Translate(&extended)
	if err != nil {
		return a
	}
	// A frame with a unit would itself assume that two points differ.
	frame := p.Frame()
	frame.Unit = false
	// Whatever stops the work leaves the parts that are done.
	_ = work.Run(ctx, func(m *work.Meter) {
		m.Within(expansionBudget, func() { a.write(p.System(m, frame), extended.Items[len(t.Items):]) })
	})
	return a
}

func (a *algebra) write(s *translate.System, conditions []dsl.Item) {
	if f := s.Frame; f.Axis != nil {
		a.Frame = "with " + s.Describe(f.Origin) + " at the origin and " + s.Describe(f.Axis) + " on the x axis"
	} else if f.Origin != nil {
		a.Frame = "with " + s.Describe(f.Origin) + " at the origin"
	}
	for _, c := range conditions {
		var parts []circuit.Formula
		s.Goals = slices.DeleteFunc(s.Goals, func(g geometry.Fact) bool {
			if g.Source == c.Expr {
				parts = append(parts, g.Formula)
			}
			return g.Source == c.Expr
		})
		a.polynomials = append(a.polynomials, s.Statements(circuit.All(parts...), func(p poly.Poly) string {
			return abridge(s.Ring.Format(p, s.Names()), longestFormula)
		}))
	}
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
