package gclc

import (
	"maps"
	"regexp"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// phrase is a word of a conjecture: it takes points, or terms.
type phrase struct {
	points, terms int
	text          string
}

const tangent = "tan(angle"

// predicates and terms are never written to.
var (
	predicates = map[string]phrase{
		"collinear":     {points: 3, text: "collinear($1, $2, $3)"},
		"parallel":      {points: 4, text: "parallel($1, $2, $3, $4)"},
		"perpendicular": {points: 4, text: "perpendicular($1, $2, $3, $4)"},
		"midpoint":      {points: 3, text: "midpoint($1, $2, $3)"},
		"same_length":   {points: 4, text: "equal-length($1, $2, $3, $4)"},
		"identical":     {points: 2, text: "$1 = $2"},
		"harmonic":      {points: 4, text: "harmonic($1, $2, $3, $4)"},
		"equal":         {terms: 2, text: "$1 = $2"},
		// This is the product of ±√x ± √y + √z over all signs.
		"alg_sum_zero3": {terms: 3, text: "$1^2 + $2^2 + $3^2 = 2 * ($1 * $2 + $2 * $3 + $3 * $1)"},
	}
	terms = map[string]phrase{
		"sum":                    {terms: 2, text: "($1 + $2)"},
		"mult":                   {terms: 2, text: "($1 * $2)"},
		"ratio":                  {terms: 2, text: "($1 / $2)"},
		"segment":                {points: 2, text: "(dist($1, $2)^2)"},
		"angle":                  {points: 3, text: tangent + "($1, $2, $3))"},
		"sratio":                 {points: 4, text: "ratio($1, $2, $3, $4)"},
		"signed_area3":           {points: 3, text: "area($1, $2, $3)"},
		"signed_area4":           {points: 4, text: "area($1, $2, $3, $4)"},
		"pythagoras_difference3": {points: 3, text: "(dist($1, $2)^2 + dist($3, $2)^2 - dist($1, $3)^2)"},
		"pythagoras_difference4": {points: 4, text: "(dist($1, $2)^2 + dist($3, $4)^2 - dist($2, $3)^2 - dist($4, $1)^2)"},
	}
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
	if left, right, _ := strings.Cut(statement, " = "); strings.HasPrefix(left, tangent) && strings.HasPrefix(right, tangent) {
		// Right angles have no tangent, but are equal all the same.
		statement = "equal-angle" + strings.TrimSuffix(left[len(tangent):], "))") + ", " + strings.TrimSuffix(right[len(tangent)+1:], ")")
	}
	syntax.Raise(r.draft.Add(word.Pos, "prove "+statement))
}

func (c *conjecture) next() text.Word {
	w := c.in.next()
	if w.Text == "" {
		syntax.Fail(c.start.Pos, "the file ends inside this conjecture")
	}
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

// parameterName keeps such words as 1/2 and -x from passing for names.
var parameterName = regexp.MustCompile(`^[\pL\\][\pL\pN_'{}\\]*$`)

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
		if !parameterName.MatchString(w.Text) || isCommand(w.Text) {
			syntax.Fail(w.Pos, "the term %q is not supported%s", w.Text, spelling.Hint(w.Text, maps.Keys(terms)))
		}
		name := c.draft.Fresh(w.Text)
		syntax.Raise(c.draft.Add(w.Pos, "parameters "+name))
		c.objects[w.Text] = object{name: name, kind: number}
	}
	return c.argument(w, number).name
}

func (c *conjecture) braced() string {
	ahead := *c.in
	head, second := ahead.next(), ahead.next()
	if second.Text != "" && second.Text != "}" && head.Text != "{" && terms[strings.ToLower(head.Text)].text == "" {
		syntax.Fail(head.Pos, "the term %q is not supported%s", head.Text, spelling.Hint(head.Text, maps.Keys(terms)))
	}
	inner := c.term()
	c.expect("}")
	return inner
}
