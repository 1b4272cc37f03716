package dsl

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Error is a fault in a source file.
type Error struct {
	// Pos has the line 0 where the whole file is at fault.
	Pos   geometry.Position
	Cause string
	// Excerpt is two lines, the source and a caret under the fault, or empty.
	Excerpt string
	// Next is the following fault of the same theorem, if it has one.
	Next *Error
}

// Summary returns the place and the cause on one line.
func (e *Error) Summary() string {
	if e.Pos.Line == 0 {
		return e.Pos.File + ": " + e.Cause
	}
	return e.Pos.String() + ": " + e.Cause
}

// Error returns the fault and those that follow it, each with its excerpt.
func (e *Error) Error() string {
	message := e.Summary()
	if e.Excerpt != "" {
		message += "\n" + e.Excerpt
	}
	if e.Next != nil {
		message += "\n" + e.Next.Error()
	}
	return message
}

// Passage is a part of a source file, in UTF-8 with lines that end in LF.
type Passage struct {
	Start geometry.Position
	Text  string
}

// line returns what the passage holds of that line of its file.
func (p Passage) line(number int) string {
	n := p.Start.Line
	for line := range strings.SplitSeq(p.Text, "\n") {
		if n == number {
			return line
		}
		n++
	}
	return ""
}

// Errorf returns an error that shows a place in the passage.
func (p Passage) Errorf(pos geometry.Position, format string, args ...any) *Error {
	e := &Error{Pos: pos, Cause: fmt.Sprintf(format, args...)}
	column := pos.Column - 1
	if pos.Line == p.Start.Line {
		column = pos.Column - p.Start.Column
	}
	if line := []rune(p.line(pos.Line)); pos.File == p.Start.File && len(line) > 0 && column >= 0 {
		e.Excerpt = excerpt(line, min(column, len(line)))
	}
	return e
}

// excerpt shows a window of the line, without the control characters that would move the caret or drive a terminal.
func excerpt(line []rune, column int) string {
	const before, width = 70, 110
	from := 0
	if len(line) > width {
		from = max(0, column-before)
	}
	shown := line[from:min(len(line), from+width)]
	if from > 0 {
		shown[0] = '…'
	}
	if from+width < len(line) {
		shown[width-1] = '…'
	}
	for i, r := range shown {
		if !unicode.IsPrint(r) {
			shown[i] = ' '
		}
	}
	return "  " + string(shown) + "\n  " + strings.Repeat(" ", column-from) + "^"
}

// catch returns the fault that f raises while it reads the passage, with its excerpt.
func (p Passage) catch(f func()) error {
	if fault := p.fault(f); fault != nil {
		return p.Errorf(fault.Pos, "%s", fault.Cause)
	}
	return nil
}

func (p Passage) fault(f func()) *geometry.Error {
	if len(p.Text) > text.MaxPassage {
		return &geometry.Error{Pos: p.Start, Cause: fmt.Sprintf("this is longer than the limit of %d MiB", text.MaxPassage>>20)}
	}
	return syntax.Catch(f)
}
