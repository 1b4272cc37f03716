package analysis

import (
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Help explains a keyword, or one meaning of a word.
type Help struct {
	// Name is what to type, and Form shows its use, as "foot(A, l)" does. Meaning refers to the names in Form.
	Name    string `json:"name"`
	Form    string `json:"form"`
	Meaning string `json:"meaning"`
	// Result is the kind of a word's value, such as "point" or "statement". It is empty for a keyword.
	Result string `json:"result,omitempty"`
	// Params are those of a word, such as "l: line".
	Params []string `json:"params,omitempty"`
	// Example is the lines of a sound theorem, of which the last shows the use.
	Example []string `json:"example"`

	entry *geometry.Word
}

// Glossary returns help for the keywords, and then for the words of the vocabulary. It must not be changed.
func Glossary() []Help { return glossary() }

var glossary = sync.OnceValue(func() []Help {
	all := slices.Concat(statementKeywords(), clauseKeywords())
	for _, w := range geometry.Words() {
		if w.Help != "" {
			all = append(all, wordHelp(w))
		}
	}
	return all
})

func lookUp(name string) (meanings []Help) {
	for _, h := range glossary() {
		if h.Name == name {
			meanings = append(meanings, h)
		}
	}
	return meanings
}

// HelpAt returns the meanings of the keyword, word or sign at a position, if there is one, and its span.
func (d *Document) HelpAt(p Position) ([]Help, Span) {
	t, offset := d.at(p)
	if t == nil {
		return nil, Span{}
	}
	for _, w := range words(t.text()) {
		if w.From <= offset && offset < w.To {
			return meanings(w), t.span(w.From, w.To)
		}
	}
	return nil, Span{}
}

// signWords gives the word that a sign stands for.
var signWords = map[string]string{
	"∠": "measure", "∡": "angle", "[": "unsigned-area", "°": "°", "deg": "°", "√": "sqrt", "~": "similar", "≅": "congruent",
}

func meanings(w word) []Help {
	name := syntax.WordName(w.Text)
	switch other := signWords[name]; {
	case w.Is("⊥"), w.Is("∥"):
		other = map[string]string{"⊥": "perpendicular", "∥": "parallel"}[name]
		return slices.DeleteFunc(lookUp(other), func(h Help) bool { return h.entry.Result != geometry.Truth })
	case other != "" && w.Is(name):
		return lookUp(other)
	case w.Is("point"), w.Is("parameter"), w.Is("variable"):
		return lookUp(name + "s")
	case w.Role == syntax.Keyword, w.Role == syntax.Called && geometry.Known(name):
		// A name such as square is a keyword where it declares, and a word where it is called.
		return slices.DeleteFunc(lookUp(name), func(h Help) bool { return (h.entry == nil) != (w.Role == syntax.Keyword) })
	}
	return nil
}

func wordHelp(w *geometry.Word) Help {
	h := Help{Name: w.Name, Form: w.Form(), Meaning: w.Help, Result: w.Result.String(), Example: example(w), entry: w}
	for i, name := range w.ParamNames() {
		h.Params = append(h.Params, name+": "+w.Params[i].String())
	}
	return h
}

// example applies a word to objects in general position, and assumes what it requires of them.
func example(w *geometry.Word) []string {
	s := setting{scope: geometry.Scope{}}
	names, args := w.ParamNames(), make([]*geometry.Expr, len(w.Params))
	for i, kind := range w.Params {
		args[i] = s.object(kind, names[i])
	}
	use := geometry.Call(w.Name, args...)
	if required, _ := use.Requirement(); required != nil {
		s.lines = append(s.lines, "assume "+s.scope.Source(required))
	}
	if s.points != nil {
		s.lines = slices.Insert(s.lines, 0, "points "+strings.Join(s.points, ", "))
	}
	if w.Result == geometry.Truth {
		return append(s.lines, "assume "+s.scope.Source(use))
	}
	name := map[geometry.Kind]string{geometry.Point: "X", geometry.Number: "t", geometry.Angle: "θ", geometry.Measure: "θ",
		geometry.Segment: "s", geometry.Line: "g"}[w.Result]
	if name == "" {
		name = "ω"
	}
	return append(s.lines, "let "+name+" = "+s.scope.Source(use))
}

// setting gathers the objects of an example.
type setting struct {
	scope         geometry.Scope
	points, lines []string
	numbers       int64
}

func (s *setting) point() *geometry.Expr {
	name := string(rune('A' + len(s.points)))
	s.points, s.scope[name] = append(s.points, name), geometry.Point
	return geometry.Name(name, geometry.Point)
}

func (s *setting) object(kind geometry.Kind, name string) *geometry.Expr {
	var value *geometry.Expr
	switch kind {
	case geometry.Point:
		return s.point()
	case geometry.Number:
		s.numbers++
		return geometry.Literal(big.NewRat(s.numbers, s.numbers+1))
	case geometry.Angle, geometry.Measure:
		return geometry.Call("°", geometry.Integer(60))
	case geometry.Segment:
		return geometry.Call("segment", s.point(), s.point())
	case geometry.Line:
		value = geometry.Call("line", s.point(), s.point())
	case geometry.Circle:
		value = geometry.Call("circle", s.point(), s.point())
	default:
		value = geometry.Call("ellipse", s.point(), s.point(), s.point())
	}
	s.lines, s.scope[name] = append(s.lines, "let "+name+" = "+s.scope.Source(value)), kind
	return geometry.Name(name, kind)
}
