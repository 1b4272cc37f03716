package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/translate"
)

// Section is a part of an explanation. Its lines are indented and wrapped.
type Section struct {
	Title string
	Lines []string
}

// page collects the explanation of one problem.
type page struct {
	*translate.Problem
	Meter    *work.Meter
	Sections []Section
	// frame is the first that the proof took, or nil.
	frame *frame.Frame

	// plain tells that the figures were written in numbers, which needs no frame and no polynomials.
	plain bool

	margin  string
	origins map[string]string
	// abbreviations counts the polynomials that were given names.
	abbreviations int
}

// begin starts a section.
func (p *page) begin(title string) {
	p.Sections, p.margin = append(p.Sections, Section{Title: title}), ""
}

// say writes a paragraph.
func (p *page) say(format string, args ...any) { p.wrap(fmt.Sprintf(format, args...), "") }

// item writes a formula or an entry of a list, whose further lines are set in.
func (p *page) item(format string, args ...any) { p.wrap(fmt.Sprintf(format, args...), "    ") }

func (p *page) wrap(text, hanging string) {
	lines := &p.Sections[len(p.Sections)-1].Lines
	*lines = append(*lines, notation.Wrap(p.margin, text, p.margin+hanging)...)
}

// indent sets in what write writes.
func (p *page) indent(write func()) {
	defer func(margin string) { p.margin = margin }(p.margin)
	p.margin += "  "
	write()
}

// blame notes why a proof needs some statements. The first reason for each is kept.
func (p *page) blame(reason string, statements ...*geometry.Expr) {
	for _, s := range statements {
		if text := p.Scope.Source(s); p.origins[text] == "" {
			p.origins[text] = reason
		}
	}
}

// origin returns why a proof needs a statement, or the empty text.
func (p *page) origin(statement *geometry.Expr) string { return p.origins[p.Scope.Source(statement)] }

// name returns what an unknown is called in formulas: its own name, s1, s2, ... for an orientation, or else #1, #2, ...
func (p *page) name(u *circuit.Unknown) string {
	if u.Name != "" {
		return u.Name
	}
	unlike := func(v *circuit.Unknown) bool { return v.Name != "" || isOrientation(v) != isOrientation(u) }
	number := strconv.Itoa(len(slices.DeleteFunc(slices.Clone(p.Unknowns[:u.Index+1]), unlike)))
	if isOrientation(u) {
		return p.fresh("s" + number)
	}
	return "#" + number
}

// coordinate returns the name of a coordinate of a point, or of a number.
func (p *page) coordinate(u *circuit.Unknown, axis int) string {
	if !u.IsPoint() {
		return p.name(u)
	}
	return p.name(u) + [2]string{".x", ".y"}[axis]
}

// fresh returns a name like the given one that the theorem does not use.
func (p *page) fresh(name string) string { return notation.Fresh(p.Scope, name) }

// words says what a fact comes from, with its line.
func (p *page) words(f *geometry.Fact) string {
	words := "a new point differs from the earlier ones"
	switch {
	case f.Source == nil:
	case f.Owner != nil && isOrientation(f.Owner):
		words = p.either(f.Owner)
	case f.Source.Kind == geometry.Truth:
		words = p.Scope.English(f.Source)
	case f.Owner == nil:
		words = p.Scope.English(f.Source) + " is defined"
	default:
		words = p.name(f.Owner) + " is " + p.Scope.English(f.Source)
	}
	if f.Pos.Line == 0 {
		return words // a constant that all angles share
	}
	return fmt.Sprintf("%s (line %d)", words, f.Pos.Line)
}

// because says what some facts come from, each source once.
func (p *page) because(facts []*geometry.Fact) string {
	words := make([]string, len(facts))
	for i, f := range facts {
		words[i] = p.words(f)
	}
	return strings.Join(slices.Compact(words), "; ")
}

// step names the step that finds an unknown from some facts, with their lines.
func (p *page) step(u *circuit.Unknown, facts []*geometry.Fact) string {
	var lines []string
	for _, f := range facts {
		if line := strconv.Itoa(f.Pos.Line); f.Pos.Line > 0 && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	switch step := "the step for " + p.name(u); len(lines) {
	case 0:
		return step
	case 1:
		return step + " (line " + lines[0] + ")"
	default:
		return step + " (lines " + notation.List(lines) + ")"
	}
}

// longestDivisor bounds the text of a number that is quoted in a sentence.
const longestDivisor = 70

// divides says that a step divides by a number.
func (p *page) divides(step string, divisor *circuit.Node) string {
	text := "a number that is zero otherwise"
	if small(divisor, longestDivisor) >= 0 {
		if source := p.Scope.Source(p.Read(divisor)); len(source) <= longestDivisor {
			text = source
		}
	}
	return step + ", which divides by " + text
}

// small returns what is left of some room once a node is written out, or a negative number.
func small(n *circuit.Node, room int) int {
	if n == nil || room < 0 {
		return room
	}
	return small(n.B, small(n.A, room-1))
}

// notation returns one for a ring, whose long factors get names. Its variables are yet to be named.
func (p *page) notation(r *poly.Ring) *notation.Notation {
	return &notation.Notation{Ring: r, Names: make([]string, r.Variables()), Terms: shownTerms, Abbreviate: func() string {
		p.abbreviations++
		return p.fresh("F" + strconv.Itoa(p.abbreviations))
	}}
}

// shownTerms bounds the polynomials that are written out.
const shownTerms = 16

func (p *page) items(lines []string) {
	for _, line := range lines {
		p.item("%s", line)
	}
}
