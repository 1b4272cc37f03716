// Package dsl reads and writes the .geo language.
//
// A file is cut into entries by a glance at its lines ([Split]); each entry is parsed and checked on its own, so one
// bad theorem hides no other. Checking resolves names, fits words of the vocabulary (package geometry) to their
// arguments and enforces the limits. The result is a [Theorem], which the readers of other formats, in subpackages,
// yield too. Package source reads a file of any format.
package dsl

import (
	"errors"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// Parse reads .geo text. It returns the theorems that are sound and, joined, an [*Error] for each that is not.
// A text without theorems is an error.
func Parse(file, content string) ([]*Theorem, error) {
	var theorems []*Theorem
	var faults []error
	reader := text.NewReader(strings.NewReader(content))
	for entry := range Split(file, reader.Lines()) {
		if t, err := entry.Theorem(); err != nil {
			faults = append(faults, err)
		} else {
			theorems = append(theorems, t)
		}
	}
	if err := reader.Err(); err != nil {
		faults = append(faults, &Error{Pos: geometry.Position{File: file}, Cause: err.Error()})
	}
	if len(theorems)+len(faults) == 0 {
		return nil, &Error{Pos: geometry.Position{File: file}, Cause: "there is no theorem in the file"}
	}
	return theorems, errors.Join(faults...)
}

func parseTheorem(p Passage) (*Theorem, error) {
	c := newChecker(&Theorem{Pos: p.Start, Source: p})
	if err := c.read(p, c.whole); err != nil {
		return nil, err
	}
	return c.theorem, nil
}

// whole checks a theorem from its keyword to its closing brace.
func (c *checker) whole(parser syntax.Parser) {
	c.theorem.Name, c.theorem.Title = parser.Header()
	parser.Body(c.theorem.Pos, c.statement, c.faulty)
}

func wholeText(file, content string) Passage {
	return Passage{geometry.Position{File: file, Line: 1, Column: 1}, content}
}

// Scope returns the names that the theorem declares.
func (t *Theorem) Scope() geometry.Scope {
	scope := geometry.Scope{}
	for _, item := range t.Items {
		for _, name := range item.Names {
			scope[name] = item.declares()
		}
	}
	return scope
}

func (item Item) declares() geometry.Kind {
	switch {
	case item.Kind == Parameters || item.Kind == Variables:
		return geometry.Number
	case item.Expr != nil:
		return item.Expr.Kind
	}
	return geometry.Point
}

// HasGoal reports whether there is anything to prove or to find.
func (t *Theorem) HasGoal() bool {
	for _, item := range t.Items {
		if item.Kind == Prove || item.Kind == Find {
			return true
		}
	}
	return false
}

// ParseStatement reads what may follow "assume" at the end of the theorem. Errors call the text by the name origin.
func (t *Theorem) ParseStatement(origin, statement string) (*geometry.Expr, error) {
	return t.ParseExpr(origin, statement, geometry.Truth)
}

// ParseExpr reads an expression of that kind at the end of the theorem. Errors call the text by the name origin.
func (t *Theorem) ParseExpr(origin, expression string, kind geometry.Kind) (*geometry.Expr, error) {
	var result *geometry.Expr
	err := alone(origin, expression, func(e syntax.Expr) { result = resume(t).expecting(kind, e).Expr })
	return result, err
}

// WithGoal returns a copy of the theorem that has one goal, in place of its own and of its expect line.
func (t *Theorem) WithGoal(origin, statement string) (*Theorem, error) {
	var goal Item
	err := alone(origin, statement, func(e syntax.Expr) { goal = resume(t).claim(Prove, e.Start(), e) })
	if err != nil {
		return nil, err
	}
	u := *t
	u.Items, u.Expect, u.Readings = nil, "", nil
	for _, item := range t.Items {
		if item.Kind != Prove && item.Kind != Find {
			u.Items = append(u.Items, item)
		}
	}
	u.Items = append(u.Items, goal)
	return &u, nil
}

// alone parses a text that is one expression, and checks it.
func alone(origin, expression string, check func(syntax.Expr)) error {
	p := wholeText(origin, expression)
	return p.catch(func() { check(syntax.NewParser(p.Start, p.Text).Expr()) })
}
