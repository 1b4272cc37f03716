package dsl

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// name resolves a declared name, or two points side by side.
func (c *checker) name(t syntax.Token) term {
	if kind, ok := c.scope[t.Text]; ok {
		syntax.Raise(c.names[t.Text].fault)
		return term{Expr: &geometry.Expr{Kind: kind, Name: t.Text, Pos: t.Pos}, measure: c.names[t.Text].measure}
	}
	ways := c.scope.Split(t.Text)
	switch {
	case len(ways) == 0:
		syntax.Fail(t.Pos, "unknown name %q%s", t.Text, c.adviceOnName(t.Text))
	case len(ways) > 1:
		syntax.Fail(t.Pos, "%q is ambiguous; write segment(%s, %s) or segment(%s, %s)",
			t.Text, ways[0][0], ways[0][1], ways[1][0], ways[1][1])
	}
	return apply(syntax.Token{Text: "segment", Pos: t.Pos}, c.namesAt(t.Pos, ways[0][:])...)
}

func (c *checker) namesAt(pos geometry.Position, names []string) []term {
	terms := make([]term, len(names))
	for i, name := range names {
		terms[i] = c.name(syntax.Token{Text: name, Pos: pos})
	}
	return terms
}

func (c *checker) isPoint(name string) bool {
	kind, ok := c.scope[name]
	return ok && kind == geometry.Point
}

// polygon returns the points of an argument such as ABC, if it is nothing else and splits in exactly one way.
func (c *checker) polygon(e syntax.Expr) []term {
	name, ok := e.(*syntax.Name)
	if !ok || len(name.Text) < 3 {
		return nil
	}
	if _, declared := c.scope[name.Text]; declared || len(c.scope.Split(name.Text)) > 0 {
		return nil
	}
	if vertices := c.scope.Vertices(name.Text); vertices != nil {
		return c.namesAt(name.Pos, vertices)
	}
	return nil
}

func (c *checker) adviceOnName(name string) syntax.Advice {
	if c.scope.Vertices(name) != nil {
		return syntax.Advice{Text: "; for the angle write ∠" + name + ", and for the area [" + name + "]"}
	}
	letters := syntax.Letters(syntax.Word{Text: name})
	if name == strings.ToUpper(name) && !slices.ContainsFunc(letters, func(w syntax.Word) bool { return !c.resolves(w.Text) }) {
		for _, w := range letters {
			if kind := c.scope[w.Text]; kind != geometry.Point && kind != geometry.Number {
				return syntax.Advice{Text: "; " + w.Text + " is " + withArticle(kind) + ", not a point"}
			}
		}
	}
	for i := range name {
		first, second := name[:i], name[i:]
		if c.isPoint(second) {
			first, second = second, first
		}
		if c.isPoint(first) && utf8.RuneCountInString(second) == 1 && second != strings.ToLower(second) {
			return syntax.Advice{Text: "; there is no point " + second}
		}
		if _, ok := c.scope[second]; ok && c.scope[first] == geometry.Number && c.scope[second] == geometry.Number {
			return syntax.Advice{Text: "; for the product write " + first + "*" + second, Replacement: first + "*" + second}
		}
	}
	if geometry.Known(syntax.WordName(name)) {
		return syntax.Advice{Text: "; the word takes its arguments in parentheses"}
	}
	if name == "pi" || name == "π" {
		return syntax.Advice{Text: "; angles are in degrees, so write 180°", Replacement: "180°"}
	}
	if meant := spelling.Nearest(name, maps.Keys(c.scope)); meant != "" {
		return syntax.Meant(meant)
	}
	return syntax.Advice{Text: "; declare it first with points, parameters, variables or let"}
}

func (c *checker) failUnknownWord(t syntax.Token) {
	if first, second, ok := strings.Cut(t.Text, "-"); ok && c.scope[first] == geometry.Number {
		t.Text, t.Pos.Column = second, t.Pos.Column+utf8.RuneCountInString(first)+1
	}
	if c.scope[t.Text] == geometry.Number {
		syntax.Fail(t.Pos, "%q is a number and takes no arguments; for the product write %s*(...)", t.Text, t.Text)
	}
	advice := adviceOnWord(syntax.WordName(t.Text))
	advice.Length = utf8.RuneCountInString(t.Text)
	syntax.Fail(t.Pos, "unknown construction %q%s", t.Text, advice)
}

// hyphenatedAt returns a word such as angle-bisector that begins at an operand. The lexer takes that for a difference, which it
// cannot be if its first part is no name.
func (c *checker) hyphenatedAt(e *syntax.Chain, i int) (syntax.Token, bool) {
	first, ok := e.Operands[i].(*syntax.Name)
	if !ok || c.resolves(first.Text) || first.Text != strings.ToLower(first.Text) {
		return syntax.Token{}, false
	}
	word := first.Token
	for ; i < len(e.Operators) && e.Operators[i].Text == "-"; i++ {
		next := e.Operands[i+1]
		if next.Start().Line != word.Pos.Line || next.Start().Column != word.Pos.Column+utf8.RuneCountInString(word.Text)+1 {
			break
		}
		if call, ok := next.(*syntax.Call); ok && !isOperator(call.Text) {
			word.Text += "-" + call.Text
			return word, true
		}
		name, ok := next.(*syntax.Name)
		if !ok {
			break
		}
		word.Text += "-" + name.Text
	}
	return syntax.Token{}, false
}

// resolves reports whether a word is a name, or points side by side.
func (c *checker) resolves(word string) bool {
	_, declared := c.scope[word]
	return declared || len(c.scope.Split(word)) > 0 || c.scope.Vertices(word) != nil
}
