package analysis

import (
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Class is the sort of a completion.
type Class string

// The classes.
const (
	KeywordClass Class = "keyword"
	WordClass    Class = "word"
	NameClass    Class = "name"
	VerdictClass Class = "verdict"
)

// Completion is something that can be typed at a position.
type Completion struct {
	Text  string `json:"text"`
	Class Class  `json:"class"`
	// Detail is the kind of a name, or the first form of a word or keyword. Help has all meanings of those.
	Detail string `json:"detail,omitempty"`
	Help   []Help `json:"help,omitempty"`
}

// Complete returns what fits at a position, and the span that it would replace: the part of a word before the position.
// What begins with that part comes first, and then the words that hold it elsewhere.
func (d *Document) Complete(p Position) ([]Completion, Span) {
	if p.Line < 0 || p.Line >= len(d.lines) {
		return nil, Span{p, p}
	}
	line := d.lines[p.Line][:afterUnits(d.lines[p.Line], p.Column)]
	begun := begunWord(line)
	span := Span{Position{p.Line, width(line) - width(begun)}, Position{p.Line, width(line)}}
	var candidates []Completion
	if t, offset := d.at(span.Start); t != nil && offset > 0 {
		candidates = t.candidates(offset)
	} else if !strings.Contains(line, "#") {
		candidates = []Completion{{Text: "theorem", Class: KeywordClass, Detail: `theorem NAME "Title" { ... }`}}
	}
	var first, second []Completion
	for _, c := range candidates {
		if i := strings.Index(syntax.WordName(c.Text), syntax.WordName(begun)); i == 0 {
			first = append(first, c)
		} else if i > 0 && len(begun) > 2 {
			second = append(second, c)
		}
	}
	return append(first, second...), span
}

// begunWord returns the word that a line ends with. A hyphen is part of it if some word goes on so, and else a minus sign.
func begunWord(line string) string {
	last := syntax.NameBefore(line)
	if rest, ok := strings.CutSuffix(line, "-"+last); ok {
		whole := syntax.NameBefore(rest) + "-" + last
		begins := func(h Help) bool { return strings.HasPrefix(h.Name, syntax.WordName(whole)) }
		if slices.ContainsFunc(glossary(), begins) || begins(Help{Name: string(dsl.PartlyTrue)}) {
			return whole
		}
	}
	return last
}

// candidates asks what role a name would have at an offset.
func (t *Theorem) candidates(offset int) (all []Completion) {
	probe := t.text()[:offset] + " x"
	before := words(probe)
	last := before[len(before)-1]
	switch {
	case last.From != len(probe)-1, !slices.ContainsFunc(before, func(w word) bool { return w.Is("{") }):
		return nil // in a comment, a quoted text or the header
	case last.Role == syntax.Verdict:
		for _, v := range []dsl.Verdict{dsl.True, dsl.PartlyTrue, dsl.False, dsl.Vacuous, dsl.Unknown, dsl.Invalid} {
			all = append(all, Completion{Text: string(v), Class: VerdictClass})
		}
		return all
	case last.First:
		return offer(statementKeywords())
	case syntax.Describes(before[len(before)-2].Lexeme):
		return offer(shapeKeywords())
	case last.AfterOperand:
		return offer(slices.Concat(lookUp("and"), lookUp("or"), lookUp("on"), lookUp("where")))
	case last.Role != syntax.Used:
		return nil // the name is the user's to choose
	}
	scope := resolve(before, t.sound.Scope())
	for _, name := range slices.Sorted(maps.Keys(scope)) {
		all = append(all, Completion{Text: name, Class: NameClass, Detail: scope[name].String()})
	}
	callable := slices.DeleteFunc(slices.Clone(glossary()), func(h Help) bool { return h.entry == nil && h.Name != "not" || h.Name == "°" })
	slices.SortStableFunc(callable, func(a, b Help) int { return strings.Compare(a.Name, b.Name) })
	return append(all, offer(callable)...)
}

// offer makes one completion of neighbouring meanings with one name.
func offer(meanings []Help) (all []Completion) {
	for _, h := range meanings {
		if last := len(all) - 1; last >= 0 && all[last].Text == h.Name {
			all[last].Help = append(all[last].Help, h)
			continue
		}
		class := WordClass
		if h.entry == nil {
			class = KeywordClass
		}
		all = append(all, Completion{h.Name, class, h.Form, []Help{h}})
	}
	return all
}
