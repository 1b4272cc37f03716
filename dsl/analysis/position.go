package analysis

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// Position is a place between two characters, as editors and browsers count: lines and columns from 0, columns in UTF-16 units.
// Lines end at LF, CRLF or CR.
type Position struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// Compare orders positions as in the text.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Span is the text between two positions.
type Span struct {
	Start Position `json:"start"`
	End   Position `json:"end"`
}

// Touches reports whether two spans have a position in common.
func (s Span) Touches(other Span) bool {
	return s.Start.Compare(other.End) <= 0 && other.Start.Compare(s.End) <= 0
}

func splitLines(content string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(content), "\n")
}

func lineStarts(text string) []int {
	starts := []int{0}
	for line := range strings.Lines(text) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	return starts[:strings.Count(text, "\n")+1]
}

// width counts UTF-16 units.
func width(s string) (units int) {
	for _, r := range s {
		units += utf16.RuneLen(r)
	}
	return units
}

// afterCharacters returns the offset in a line that follows n characters, or its end.
func afterCharacters(line string, n int) int { return after(line, n, func(rune) int { return 1 }) }

// afterUnits is the same for UTF-16 units.
func afterUnits(line string, n int) int { return after(line, n, utf16.RuneLen) }

func after(line string, n int, size func(rune) int) int {
	for i, r := range line {
		if n -= size(r); n < 0 || r == '\n' {
			return i
		}
	}
	return len(line)
}

func (t *Theorem) span(from, to int) Span { return Span{t.position(from), t.position(to)} }

func (t *Theorem) position(offset int) Position {
	line, exact := slices.BinarySearch(t.lineStarts, offset)
	if !exact {
		line--
	}
	p := Position{t.Span.Start.Line + line, width(t.text()[t.lineStarts[line]:offset])}
	if line == 0 {
		p.Column += t.Span.Start.Column
	}
	return p
}

func (t *Theorem) offset(p Position) int {
	return t.seek(p.Line-t.Span.Start.Line, p.Column, t.Span.Start.Column, afterUnits)
}

func (t *Theorem) offsetOfSource(p geometry.Position) int {
	return t.seek(p.Line-t.sound.Pos.Line, p.Column-1, t.sound.Pos.Column-1, afterCharacters)
}

// seek returns the offset of a column in a line of the theorem, whose first line begins at the column margin.
func (t *Theorem) seek(line, column, margin int, after func(string, int) int) int {
	switch {
	case line < 0:
		return 0
	case line >= len(t.lineStarts):
		return len(t.text())
	case line == 0:
		column -= margin
	}
	return t.lineStarts[line] + after(t.text()[t.lineStarts[line]:], column)
}
