// Package html holds what the HTML report and the playground share: a verdict set out as HTML, a style sheet and a
// script. All text from users passes through html/template, or through the escaping of the SVG writer.
package html

import (
	"cmp"
	"context"
	_ "embed" // for the assets
	"html/template"
	"strconv"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

// Style is the style sheet, in light and dark.
//
//go:embed page.css
var Style string

// Script defines what highlights .geo text, switches the theme, and lights up the steps of a proof in its figure.
var Script = pageScript + spotlightScript

var (
	//go:embed page.js
	pageScript string
	//go:embed spotlight.js
	spotlightScript string
	//go:embed verdict.html
	verdictSource string
)

// The template is parsed on first use, which keeps it out of the start of the program.
var verdictTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("verdict").Funcs(template.FuncMap{
		"join": strings.Join, "typeset": typeset, "placement": placement,
	}).Parse(verdictSource))
})

// verdictData is what the template shows.
type verdictData struct {
	*suite.Outcome
	algebra
	// Sections are those of the explanation that [Synthetic] does not show.
	Sections []prover.Section
}

// proviso is a sentence of the conditions.
type proviso struct {
	Text      string
	Necessary bool
}

// Provisos says each condition once. A result that an earlier release wrote has a sentence for each.
func (a verdictData) Provisos() (all []proviso) {
	for _, sentence := range a.Provided {
		text, necessary := strings.CutSuffix(sentence, " (necessary)")
		all = append(all, proviso{text, necessary})
	}
	if a.Provided == nil {
		for _, c := range a.Conditions {
			all = append(all, proviso{c.Text, c.Necessary})
		}
	}
	return all
}

// Verdict returns the HTML that explains an outcome: its conditions in words, its figures and, folded away, its algebra.
func Verdict(ctx context.Context, o *suite.Outcome) (template.HTML, error) {
	a := verdictData{Outcome: o}
	_, a.Sections = Proofs(o.Result)
	if o.Theorem != nil && o.Verdict != dsl.Invalid {
		a.algebra = expand(ctx, o.Theorem, o.Conditions)
	}
	var out strings.Builder
	err := verdictTemplate().Execute(&out, a)
	return template.HTML(out.String()), err
}

// Meaning says in a few words what the verdict claims.
func (a verdictData) Meaning() string {
	if a.Verdict == dsl.True && len(a.Conditions) == 0 {
		return "It holds in every real figure that meets the hypotheses."
	}
	return map[dsl.Verdict]string{
		dsl.True:       "It holds in every real figure that meets the hypotheses and the conditions.",
		dsl.PartlyTrue: "It holds on some branches of the figure, and not on others.",
		dsl.False:      "It fails in a real figure that was confirmed exactly.",
		dsl.Vacuous:    "No figure meets the hypotheses.",
		dsl.Unknown:    "It was neither proved nor refuted.",
		dsl.Invalid:    "The statement could not be read.",
	}[a.Verdict]
}

// Heading returns the title of a theorem, or what else names it.
func Heading(o *suite.Outcome) string { return cmp.Or(o.Title, o.Name, o.File) }

// Coordinates returns the value of a number, or the pair of a point, to some significant digits.
func Coordinates(p prover.Placement, digits int) string {
	numbers := make([]string, len(p.Coordinates))
	for i, x := range p.Coordinates {
		numbers[i] = strconv.FormatFloat(x+0, 'g', digits, 64) // adding 0 turns −0 into 0
	}
	if len(numbers) == 1 {
		return numbers[0]
	}
	return "(" + strings.Join(numbers, ", ") + ")"
}

func placement(p prover.Placement) string { return strings.ReplaceAll(Coordinates(p, 6), "-", "−") }
