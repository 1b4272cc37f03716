package gclc

import (
	"maps"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// conjecture is the block after "prove", being read.
type conjecture struct {
	*reader
	start text.Word
	depth int
}

func (r *reader) conjecture(word text.Word) {
	c := conjecture{reader: r, start: word}
	c.expect("{")
	head := c.next()
	p, ok := predicates[strings.ToLower(head.Text)]
	if !ok {
		syntax.Fail(head.Pos, "the conjecture %q is not supported%s", head.Text,
			spelling.Hint(head.Text, maps.Keys(predicates)))
	}
	statement := c.phrase(p)
	c.expect("}")
	syntax.Raise(r.draft.Add(word.Pos, "prove "+statement))
}

func (c *conjecture) next() text.Word {
	if len(c.words) == 0 {
		syntax.Fail(c.start.Pos, "the file ends inside this conjecture")
	}
	w := c.words[0]
	c.words = c.words[1:]
	return w
}

func (c *conjecture) expect(sign string) {
	if w := c.next(); w.Text != sign {
		syntax.Fail(w.Pos, "expected %q, found %q", sign, w.Text)
	}
}

func (c *conjecture) phrase(p phrase) string {
	var args []string
	for range p.points {
		args = append(args, c.argument(c.next(), point).name)
	}
	for range p.terms {
		args = append(args, c.term())
	}
	return text.Fill(p.text, args...)
}

// term reads a number. A label that the file never assigns is a parameter.
func (c *conjecture) term() string {
	w := c.next()
	if c.depth++; c.depth > syntax.MaxNesting {
		syntax.Fail(w.Pos, "the conjecture is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	defer func() { c.depth-- }()
	if p, ok := terms[strings.ToLower(w.Text)]; ok {
		return c.phrase(p)
	}
	switch _, known := c.objects[w.Text]; {
	case w.Text == "{":
		return c.braced()
	case w.Text == "}":
		syntax.Fail(w.Pos, `expected a term, found "}"`)
	case !known && !numeral.MatchString(w.Text):
		name := c.draft.Fresh(w.Text)
		syntax.Raise(c.draft.Add(w.Pos, "parameters "+name))
		c.objects[w.Text] = object{name: name, kind: number}
	}
	return c.argument(w, number).name
}

func (c *conjecture) braced() string {
	if len(c.words) > 1 && c.words[0].Text != "{" && c.words[1].Text != "}" {
		if head := c.words[0]; terms[strings.ToLower(head.Text)].text == "" {
			syntax.Fail(head.Pos, "the term %q is not supported%s", head.Text, spelling.Hint(head.Text, maps.Keys(terms)))
		}
	}
	inner := c.term()
	c.expect("}")
	return inner
}
