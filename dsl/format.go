package dsl

import (
	"errors"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Format returns a .geo file, of theorems or of algebra, in the usual layout and spelling, as UTF-8. Comments stay.
// Only faults of syntax are errors: names and kinds are not checked.
func Format(file, content string) (string, error) {
	content, err := text.Decode(content)
	if err != nil {
		return "", &Error{Pos: geometry.Position{File: file}, Cause: err.Error()}
	}
	var faults []error
	for p := range passages(file, strings.SplitSeq(content, "\n")) {
		if err := p.catch(func() { checkSyntax(syntax.NewParser(p.Start, p.Text), p.Start) }); err != nil {
			faults = append(faults, err)
		}
	}
	if faults != nil {
		return "", errors.Join(faults...)
	}
	return syntax.Format(content), nil
}

func checkSyntax(parser syntax.Parser, start geometry.Position) {
	if parser.AtTheorem() {
		parser.Header()
		parser.Body(start, func(*syntax.Statement) {}, func(fault *geometry.Error, _ []syntax.Word) { syntax.Raise(fault) })
	} else {
		parser.Lines(func(*syntax.Statement) {}, func(syntax.Expr) {})
	}
}
