package analysis

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Name is an object that a theorem declares.
type Name struct {
	Text string
	Kind geometry.Kind
	// Statement declares it, as it is written. Meaning is its value in words, if it is given by one.
	Statement, Meaning string
	// Mentions are its definition and then its uses. Inside a word such as ABC, each is just its own letters.
	Mentions []Span
	// Here is the mention that was asked about.
	Here Span
}

// word is a lexeme with the names that it is made of.
type word struct {
	syntax.Lexeme
	parts []string
}

// words returns the code of a text, without comments and line ends. Only declarations have their parts yet.
func words(source string) (all []word) {
	for l := range syntax.Lexemes(source) {
		if l.Role != syntax.Comment && l.Role != syntax.Break {
			all = append(all, word{Lexeme: l})
		}
	}
	for i, w := range all {
		switch listed := i > 0 && all[i-1].Is(",") || i+1 < len(all) && all[i+1].Is(","); {
		case w.Role == syntax.Vertex && !listed:
			all[i].parts = letters(w.Text)
		case w.Role == syntax.Vertex, w.Role == syntax.Declared:
			all[i].parts = []string{w.Text}
		}
	}
	return all
}

func letters(text string) (names []string) {
	for _, letter := range syntax.Letters(syntax.Word{Text: text}) {
		names = append(names, letter.Text)
	}
	return names
}

// resolve finds the parts of each use, and returns the names that can be used at the last word. A name of no known kind,
// whose declaration has a fault, counts as a point.
func resolve(all []word, kinds geometry.Scope) geometry.Scope {
	scope := geometry.Scope{}
	var pending []string // the value of a let cannot use its name
	for i, w := range all {
		if w.First || w.Is("where") {
			for _, name := range pending {
				scope[name] = kinds[name]
			}
			pending = nil
		}
		if w.Role == syntax.Used {
			all[i].parts = split(scope, w.Text)
		} else {
			pending = append(pending, w.parts...)
		}
	}
	return scope
}

// split reads a word as the checker does: as a name, or else as two points, or else as more.
func split(scope geometry.Scope, text string) []string {
	if _, declared := scope[text]; declared {
		return []string{text}
	}
	if ways := scope.Split(text); len(ways) == 1 {
		return ways[0][:]
	}
	return scope.Vertices(text)
}

// mention is a name in a word.
type mention struct {
	name           string
	word, from, to int
}

func (t *Theorem) mentions() (all []word, mentions []mention) {
	all = words(t.text())
	resolve(all, t.sound.Scope())
	for i, w := range all {
		from, plain := w.From, 0
		for _, name := range w.parts {
			plain += len(name)
			to := w.From + syntax.SpeltPrefix(t.text()[w.From:w.To], plain)
			mentions, from = append(mentions, mention{name, i, from, to}), to
		}
	}
	return all, mentions
}

// NameAt returns the name that begins at a position or goes on there, or else the one that ends there.
func (d *Document) NameAt(p Position) (Name, bool) {
	t, offset := d.at(p)
	if t == nil {
		return Name{}, false
	}
	all, mentions := t.mentions()
	for _, here := range slices.Backward(mentions) {
		if here.from <= offset && offset <= here.to {
			return t.describe(here, all, mentions), true
		}
	}
	return Name{}, false
}

func (t *Theorem) describe(here mention, all []word, mentions []mention) Name {
	scope := t.sound.Scope()
	name := Name{Text: here.name, Kind: scope[here.name], Here: t.span(here.from, here.to)}
	for _, m := range mentions {
		if m.name != name.Text {
			continue
		}
		if name.Mentions == nil {
			name.Statement = t.statementAround(all, m.word)
		}
		name.Mentions = append(name.Mentions, t.span(m.from, m.to))
	}
	for _, item := range t.sound.Items {
		if item.Expr != nil && slices.Contains(item.Names, name.Text) {
			name.Meaning = scope.English(item.Expr)
		}
	}
	return name
}

func (t *Theorem) statementAround(all []word, i int) string {
	first, last := i, i
	for !all[first].First {
		first--
	}
	for last+1 < len(all) && !all[last+1].First && !all[last+1].Is(";") && !all[last+1].Is("}") {
		last++
	}
	return t.text()[all[first].From:all[last].To]
}
