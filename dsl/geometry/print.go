package geometry

import (
	"regexp"
	"strings"
)

// Scope tells which names are declared, and as what.
type Scope map[string]Kind

// Split returns every way to read a word as two points side by side.
func (s Scope) Split(word string) [][2]string {
	var ways [][2]string
	for i := range word {
		if s.isPoint(word[:i]) && s.isPoint(word[i:]) {
			ways = append(ways, [2]string{word[:i], word[i:]})
		}
	}
	return ways
}

// Vertices splits a word into points, if there is exactly one way.
func (s Scope) Vertices(word string) []string {
	// ways[i] counts, up to two, the ways to split word[i:], and next[i] ends the first point of one of them.
	ways, next := make([]int, len(word)+1), make([]int, len(word))
	ways[len(word)] = 1
	for i := len(word) - 1; i >= 0; i-- {
		for j := i + 1; j <= len(word); j++ {
			if ways[j] > 0 && s.isPoint(word[i:j]) {
				ways[i], next[i] = min(2, ways[i]+ways[j]), j
			}
		}
	}
	var names []string
	for i := 0; ways[0] == 1 && i < len(word); i = next[i] {
		names = append(names, word[i:next[i]])
	}
	return names
}

// sideBySide returns three or more points as one word, if that reads back the same; or the empty text.
func (s Scope) sideBySide(points []*Expr) (word string) {
	for _, p := range points {
		if word += p.Name; p.Name == "" || len(word) > 64 {
			return ""
		}
	}
	if _, declared := s[word]; declared || Reserved(word) || len(s.Vertices(word)) != len(points) {
		return ""
	}
	return word
}

func (s Scope) isPoint(name string) bool {
	kind, declared := s[name]
	return declared && kind == Point
}

// Reserved reports whether a name is a keyword of the language, in any case.
func Reserved(name string) bool {
	switch strings.ToLower(name) {
	case "theorem", "points", "point", "parameters", "parameter", "variables", "variable", "let", "assume", "prove",
		"expect", "new", "on", "where", "and", "or", "not", "deg":
		return true
	}
	return false
}

// Binding strengths, weakest first.
const (
	bindsOr = iota + 1
	bindsAnd
	bindsNot
	bindsComparison
	bindsSum
	bindsProduct
	bindsSign
	bindsPower
	bindsAtom
)

func (e *Expr) binding() int {
	switch {
	case e.Value != nil && !e.Value.IsInt():
		return bindsProduct
	case e.Value != nil && e.Value.Sign() < 0, e.Is("-") && len(e.Args) == 1:
		return bindsSign
	case e.Word == nil:
		return bindsAtom
	}
	switch e.Word.Name {
	case "or":
		return bindsOr
	case "and":
		return bindsAnd
	case "not":
		return bindsNot
	case "=", "!=", "<", "<=", ">", ">=":
		return bindsComparison
	case "+", "-":
		return bindsSum
	case "*", "/":
		return bindsProduct
	case "^", "°":
		return bindsPower
	}
	return bindsAtom
}

// Source returns e as .geo text that reads back the same among the names of s.
func (s Scope) Source(e *Expr) string {
	var out strings.Builder
	printer{s, &out, false}.write(e, 0)
	return out.String()
}

// English returns e in words.
func (s Scope) English(e *Expr) string {
	var out strings.Builder
	printer{s, &out, true}.write(e, 0)
	return out.String()
}

type printer struct {
	scope Scope
	*strings.Builder
	english bool
}

func (p printer) write(e *Expr, context int) {
	if e.binding() < context {
		p.WriteByte('(')
		defer p.WriteByte(')')
	}
	switch {
	case e.Value != nil:
		p.WriteString(e.Value.RatString())
	case e.Word == nil:
		p.WriteString(e.Name)
	case p.juxtaposed(e):
		p.WriteString(e.Args[0].Name + e.Args[1].Name)
	case e.Is("measure") && p.scope.sideBySide(e.Args) != "":
		p.WriteString("∠" + p.scope.sideBySide(e.Args))
	case p.english && e.Word.English != "":
		p.sentence(e, true)
	case e.Is("unsigned-area"):
		p.WriteString("[")
		if word := p.scope.sideBySide(e.Args); word != "" {
			p.WriteString(word)
		} else {
			p.list(e.Args, ", ")
		}
		p.WriteString("]")
	case p.english && e.Is("not") && strings.Contains(wording(e.Args[0]), "["):
		p.sentence(e.Args[0], false)
	case e.binding() < bindsAtom:
		p.operator(e)
	default:
		if !e.Is("pair") {
			p.WriteString(e.Word.Name)
		}
		p.WriteByte('(')
		p.list(e.Args, ", ")
		p.WriteByte(')')
	}
}

func wording(e *Expr) string {
	if e.Word == nil {
		return ""
	}
	return e.Word.English
}

// juxtaposed reports whether e is a segment that may be written AB.
func (p printer) juxtaposed(e *Expr) bool {
	if !e.Is("segment") || e.Args[0].Name == "" || e.Args[1].Name == "" || p.english && e.Word.English == "$1" {
		return false
	}
	word := e.Args[0].Name + e.Args[1].Name
	_, declared := p.scope[word]
	return !declared && !Reserved(word) && len(p.scope.Split(word)) == 1
}

func (p printer) operator(e *Expr) {
	name, binding := e.Word.Name, e.binding()
	switch {
	case name == "°":
		p.write(e.Args[0], bindsAtom)
		p.WriteString(name)
	case name == "^":
		p.write(e.Args[0], bindsAtom)
		p.WriteString(name)
		p.write(e.Args[1], bindsAtom)
	case name == "not":
		p.WriteString("not ")
		p.write(e.Args[0], bindsNot)
	case len(e.Args) == 1:
		p.WriteString(name)
		p.write(e.Args[0], bindsPower)
	default:
		p.write(e.Args[0], binding)
		for _, a := range e.Args[1:] {
			p.WriteString(" " + name + " ")
			if name == "+" && e.Kind == Number {
				p.write(a, binding) // a long sum is a balanced tree, but reads as a row
			} else {
				p.write(a, binding+1)
			}
		}
	}
}

func (p printer) list(args []*Expr, last string) {
	for i, a := range args {
		if i > 0 && i == len(args)-1 {
			p.WriteString(last)
		} else if i > 0 {
			p.WriteString(", ")
		}
		p.write(a, 0)
	}
}

var alternatives = regexp.MustCompile(`\[([^|]*)\|([^\]]*)\]`)

func (p printer) sentence(e *Expr, positive bool) {
	choice := "${2}"
	if positive {
		choice = "${1}"
	}
	pieces := strings.Split(alternatives.ReplaceAllString(e.Word.English, choice), "$")
	p.WriteString(pieces[0])
	places := pieces[1:]
	for i, piece := range places {
		switch {
		case piece[0] == '*':
			p.list(e.Args, " and ")
		case piece[0] == '+':
			p.list(e.Args[1:], " and ")
		case i > 0 && len(places[i-1]) == 1, i+1 < len(places) && len(piece) == 1:
			p.vertex(e.Args[piece[0]-'1'])
		default:
			p.write(e.Args[piece[0]-'1'], 0)
		}
		p.WriteString(piece[1:])
	}
}

// vertex writes a point that stands side by side with another, so that the two do not run together.
func (p printer) vertex(e *Expr) {
	if e.Word != nil && !e.Is("pair") {
		p.WriteByte('(')
		defer p.WriteByte(')')
	}
	p.write(e, 0)
}
