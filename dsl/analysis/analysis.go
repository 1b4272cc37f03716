// Package analysis tells an editor, or the playground, what a .geo text holds while it is being written.
//
// [Analyze] runs the checker of package dsl, so the faults are those that proving would report. Questions about a place are
// answered from the tokens of the one theorem there, and from the kinds that the checker found; so they have answers in a
// statement that is not finished. Help comes from the entries of the vocabulary. A [Document] never changes, and any goroutine
// may use it.
package analysis

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Document is an analysed text.
type Document struct {
	// Theorems also has an entry, with a fault, for any other text that is no comment.
	Theorems []*Theorem

	file  string
	lines []string
}

// Theorem is a theorem of a document.
type Theorem struct {
	Name string
	// Span is all of it, and Head is its keyword and name.
	Span, Head Span
	// Faults are in the order of the text.
	Faults []Fault
	// Checked is the theorem to prove. It is nil if there are faults.
	Checked *dsl.Theorem

	// sound holds the statements that have no fault. Offsets in this package count the bytes of its source.
	sound      *dsl.Theorem
	lineStarts []int
	// lineEnd is how the lines of the document end.
	lineEnd string
}

// Fault is something that keeps a theorem from being read.
type Fault struct {
	// Span is empty where something is missing at the end of a line.
	Span    Span   `json:"span"`
	Message string `json:"message"`
	// Replacement is what was probably meant in the place of the span, or empty.
	Replacement string `json:"replacement,omitempty"`
}

// Edit replaces a span by a text.
type Edit struct {
	Span Span   `json:"span"`
	Text string `json:"text"`
}

// Analyze reads a text. The theorems will call it by the name file.
func Analyze(file, content string) *Document { return (&Document{file: file}).Edited(content) }

// Edited is [Analyze] for a later text of the same file. It does not read again a theorem that has neither changed nor moved.
func (d *Document) Edited(content string) *Document {
	earlier := make(map[dsl.Passage]*Theorem, len(d.Theorems))
	for _, t := range d.Theorems {
		earlier[t.sound.Source] = t
	}
	edited, lineEnd := &Document{file: d.file, lines: splitLines(content)}, "\n"
	if strings.HasPrefix(content[len(edited.lines[0]):], "\r\n") {
		lineEnd = "\r\n"
	}
	for source, read := range dsl.Inspect(d.file, slices.Values(edited.lines)) {
		line := edited.lines[source.Start.Line-1]
		start := Position{source.Start.Line - 1, width(line[:afterCharacters(line, source.Start.Column-1)])}
		t := earlier[source]
		if t == nil || t.Span.Start != start || t.lineEnd != lineEnd {
			sound, faults := read()
			t = newTheorem(sound, faults, start, lineEnd)
		}
		edited.Theorems = append(edited.Theorems, t)
	}
	return edited
}

func newTheorem(sound *dsl.Theorem, faults []*geometry.Error, start Position, lineEnd string) *Theorem {
	t := &Theorem{Name: sound.Name, Span: Span{Start: start}, sound: sound, lineStarts: lineStarts(sound.Source.Text), lineEnd: lineEnd}
	t.Span, t.Head = t.span(0, len(strings.TrimSuffix(t.text(), "\n"))), t.head()
	if t.Faults = t.locate(faults); t.Faults == nil {
		t.Checked = sound
	}
	return t
}

// Faults returns those of all theorems.
func (d *Document) Faults() (all []Fault) {
	for _, t := range d.Theorems {
		all = append(all, t.Faults...)
	}
	return all
}

// End returns the position after the last character.
func (d *Document) End() Position { return d.LineEnd(len(d.lines)) }

// LineEnd returns the position after the last character of a line, or of the nearest line that there is.
func (d *Document) LineEnd(line int) Position {
	line = min(max(line, 0), len(d.lines)-1)
	return Position{line, width(d.lines[line])}
}

// at returns the theorem at a position, or nil, and the offset in it.
func (d *Document) at(p Position) (*Theorem, int) {
	for _, t := range slices.Backward(d.Theorems) {
		if t.Span.Start.Compare(p) > 0 {
			continue
		}
		if closed := strings.HasSuffix(t.text(), "}"); !closed || p.Compare(t.Span.End) < 0 {
			return t, t.offset(p)
		}
		break
	}
	return nil, 0
}

func (t *Theorem) text() string { return t.sound.Source.Text }

func (t *Theorem) head() Span {
	end := 0
	for l := range syntax.Lexemes(t.text()) {
		if end > 0 && l.Role != syntax.Heading {
			break
		}
		if end = l.To; l.Role == syntax.Heading {
			break
		}
	}
	return t.span(0, end)
}

// TokenAt returns the span of the token at a place that the prover has named.
func (t *Theorem) TokenAt(pos geometry.Position) Span {
	return t.locate([]*geometry.Error{{Pos: pos}})[0].Span
}

// locate extends each fault from its place to the end of the token there.
func (t *Theorem) locate(faults []*geometry.Error) (located []Fault) {
	if faults == nil {
		return nil
	}
	lexemes := slices.Collect(syntax.Lexemes(t.text()))
	for _, fault := range faults {
		from := t.offsetOfSource(fault.Pos)
		to := from + afterCharacters(t.text()[from:], fault.Length)
		last := max(from, to-1)
		if i := slices.IndexFunc(lexemes, func(l syntax.Lexeme) bool { return l.To > last }); i >= 0 && lexemes[i].Role != syntax.Break {
			to = lexemes[i].To
		}
		located = append(located, Fault{t.span(from, to), fault.Cause, fault.Replacement})
	}
	slices.SortStableFunc(located, func(a, b Fault) int { return a.Span.Start.Compare(b.Span.Start) })
	return located
}

// Insert returns the edit that adds a statement after the last one that declares or assumes, where it can use every name.
func (t *Theorem) Insert(statement string) Edit {
	var start, end int
	stating, onItsLine := false, false
	for l := range syntax.Lexemes(t.text()) {
		if l.First && !l.Is("}") && !l.Is(";") {
			if stating = !l.Is("prove") && !l.Is("find") && !l.Is("expect"); stating {
				start = l.From
			} else if t.position(l.From).Line == t.position(end).Line {
				onItsLine = true
			}
		}
		if stating && l.Role != syntax.Break && l.Role != syntax.Comment && !l.Is(";") && !l.Is("}") {
			end, onItsLine = l.To, false
		}
	}
	rest, _, more := strings.Cut(t.text()[end:], "\n")
	if onItsLine || !more {
		return Edit{t.span(end, end), "; " + statement}
	}
	line := t.text()[t.lineStarts[t.position(start).Line-t.Span.Start.Line]:]
	indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	return Edit{t.span(end+len(rest), end+len(rest)), t.lineEnd + indent + statement}
}
