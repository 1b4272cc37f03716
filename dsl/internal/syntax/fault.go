package syntax

import (
	"fmt"
	"strconv"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
)

// Fail raises a fault for [Catch]. An [Advice] among the arguments gives the fault its replacement.
func Fail(pos geometry.Position, format string, args ...any) {
	fault := &geometry.Error{Pos: pos, Cause: fmt.Sprintf(format, args...)}
	for _, arg := range args {
		if advice, ok := arg.(Advice); ok {
			fault.Length, fault.Replacement = advice.Length, advice.Replacement
		}
	}
	panic(fault)
}

// Advice ends a message with how to mend the fault.
type Advice struct {
	Text string
	// Length and Replacement are those of a [geometry.Error].
	Length      int
	Replacement string
}

func (a Advice) String() string { return a.Text }

// Meant advises a word in place of the one at fault. For the empty word it advises nothing.
func Meant(word string) Advice { return Advice{Text: spelling.Suggestion(word), Replacement: word} }

// Raise raises a fault again, if there is one.
func Raise(fault *geometry.Error) {
	if fault != nil {
		panic(fault)
	}
}

// Catch returns the fault that f raises, or nil.
func Catch(f func()) (fault *geometry.Error) {
	defer func() {
		if r := recover(); r != nil {
			var ok bool
			if fault, ok = r.(*geometry.Error); !ok {
				panic(r)
			}
		}
	}()
	f()
	return nil
}

// Position converts the place of a token.
func Position(p lexer.Position) geometry.Position {
	return geometry.Position{File: p.Filename, Line: p.Line, Column: p.Column}
}

// describe words a token that was not expected. For text that is no token it raises the scanner's fault instead.
func describe(t *lexer.Token) string {
	raiseFault(t)
	switch t.Type {
	case lexer.EOF:
		return "the end of the text"
	case newlineToken:
		return "the end of the line"
	case stringToken:
		return "a quoted text"
	}
	return strconv.Quote(t.Value)
}
