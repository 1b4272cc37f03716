package dsl

import (
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// String returns the theorem as .geo text that reads back the same, with a final newline.
func (t *Theorem) String() string {
	var out strings.Builder
	out.WriteString("theorem " + syntax.Label(t.Name))
	if t.Title != "" {
		out.WriteString(" " + syntax.Quote(t.Title))
	}
	out.WriteString(" {\n")
	scope := t.Scope()
	for _, item := range t.Items {
		out.WriteString("  " + item.Source(scope) + "\n")
	}
	if t.Expect != "" {
		out.WriteString("  expect " + string(t.Expect) + "\n")
	}
	return out.String() + "}\n"
}

// Source returns the item as a line of .geo text, for the scope of its theorem.
func (item Item) Source(scope geometry.Scope) string {
	keyword := [...]string{"points ", "parameters ", "variables ", "let ", "assume ", "prove ", "find "}[item.Kind]
	switch item.Kind {
	case Assume, Prove, Find:
		return keyword + scope.Source(item.Expr)
	case Let:
		return keyword + item.definition(scope)
	default:
		return keyword + strings.Join(item.Names, ", ")
	}
}

func (item Item) definition(scope geometry.Scope) string {
	line := item.Names[0]
	if item.New {
		line = "new " + line
	}
	clause := func(keyword string, list ...*geometry.Expr) {
		for _, e := range list {
			if e != nil {
				line, keyword = line+keyword+scope.Source(e), ", "
			}
		}
	}
	if item.Expr != nil && item.Expr.Is("!=") {
		line += " = (" + scope.Source(item.Expr) + ")" // bare, it would read as an exception
	} else {
		clause(" = ", item.Expr)
	}
	clause(" on ", item.On...)
	clause(" != ", item.Except...)
	clause(" where ", item.Where)
	return line
}
