// Package prose is what a proof is written on for a person: sections of sentences and formulas.
//
// A method of proof writes nothing while it works. It leaves a function in its finding that goes through the proof
// again, on a [Page], if somebody asks. Package explain adds what is the same for all methods.
package prose

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/translate"
)

// Section is a part of an explanation. Its lines are indented and wrapped.
type Section struct {
	Title string
	Lines []string
}

// Page collects the explanation of one problem.
type Page struct {
	*translate.Problem
	Meter    *work.Meter
	Sections []Section
	// Frame is the first that a method took, or nil.
	Frame *Frame

	margin  string
	origins map[string]string
	// abbreviations counts the polynomials that were given names.
	abbreviations int
}

// New returns an empty page.
func New(m *work.Meter, p *translate.Problem) *Page {
	return &Page{Problem: p, Meter: m, origins: map[string]string{}}
}

// Begin starts a section.
func (p *Page) Begin(title string) {
	p.Sections, p.margin = append(p.Sections, Section{Title: title}), ""
}

// width is where lines are broken.
const width = 104

// Say writes a paragraph.
func (p *Page) Say(format string, args ...any) { p.wrap(fmt.Sprintf(format, args...), "") }

// Item writes a formula or an entry of a list, whose further lines are set in.
func (p *Page) Item(format string, args ...any) { p.wrap(fmt.Sprintf(format, args...), "    ") }

func (p *Page) wrap(text, hanging string) {
	lines := &p.Sections[len(p.Sections)-1].Lines
	for i, word := range strings.Fields(text) {
		switch last := len(*lines) - 1; {
		case i == 0:
			*lines = append(*lines, p.margin+word)
		case utf8.RuneCountInString((*lines)[last]+word) < width:
			(*lines)[last] += " " + word
		default:
			*lines = append(*lines, p.margin+hanging+word)
		}
	}
}

// Indent sets in what write writes.
func (p *Page) Indent(write func()) {
	defer func(margin string) { p.margin = margin }(p.margin)
	p.margin += "  "
	write()
}

// Blame notes why a proof needs some statements. The first reason for each is kept.
func (p *Page) Blame(reason string, statements ...*geometry.Expr) {
	for _, s := range statements {
		if text := p.Scope.Source(s); p.origins[text] == "" {
			p.origins[text] = reason
		}
	}
}

// Origin returns why a proof needs a statement, or the empty text.
func (p *Page) Origin(statement *geometry.Expr) string { return p.origins[p.Scope.Source(statement)] }

// Name returns what an unknown is called in formulas: its own name, or #1, #2, ... as in a [translate.System].
func (p *Page) Name(u *circuit.Unknown) string {
	if u.Name != "" {
		return u.Name
	}
	named := func(v *circuit.Unknown) bool { return v.Name != "" }
	return fmt.Sprintf("#%d", len(slices.DeleteFunc(slices.Clone(p.Unknowns[:u.Index+1]), named)))
}

// Coordinate returns the name of a coordinate of a point, or of a number.
func (p *Page) Coordinate(u *circuit.Unknown, axis int) string {
	if !u.IsPoint() {
		return p.Name(u)
	}
	return p.Name(u) + [2]string{".x", ".y"}[axis]
}

// Fresh returns a name like the given one that the theorem does not use.
func (p *Page) Fresh(name string) string {
	for _, taken := p.Scope[name]; taken; _, taken = p.Scope[name] {
		name += "'"
	}
	return name
}

// Words says what a fact comes from, with its line.
func (p *Page) Words(f *geometry.Fact) string {
	words := "a new point differs from the earlier ones"
	switch {
	case f.Source == nil:
	case f.Source.Kind == geometry.Truth:
		words = p.Scope.English(f.Source)
	case f.Owner == nil:
		words = p.Scope.English(f.Source) + " is defined"
	default:
		words = p.Name(f.Owner) + " is " + p.Scope.English(f.Source)
	}
	if f.Pos.Line == 0 {
		return words // a constant that all angles share
	}
	return fmt.Sprintf("%s (line %d)", words, f.Pos.Line)
}

// Because says what some facts come from, each source once.
func (p *Page) Because(facts []*geometry.Fact) string {
	words := make([]string, len(facts))
	for i, f := range facts {
		words[i] = p.Words(f)
	}
	return strings.Join(slices.Compact(words), "; ")
}

// Step names the step that finds an unknown from some facts, with their lines.
func (p *Page) Step(u *circuit.Unknown, facts []*geometry.Fact) string {
	var lines []string
	for _, f := range facts {
		if line := strconv.Itoa(f.Pos.Line); f.Pos.Line > 0 && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	switch step := "the step for " + p.Name(u); len(lines) {
	case 0:
		return step
	case 1:
		return step + " (line " + lines[0] + ")"
	default:
		return step + " (lines " + List(lines) + ")"
	}
}

// longestDivisor bounds the text of a number that is quoted in a sentence.
const longestDivisor = 70

// Divides says that a step divides by a number.
func (p *Page) Divides(step string, divisor *circuit.Node) string {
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

// List joins words as a sentence does.
func List(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

// Count returns a number with the singular or the plural of a noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
