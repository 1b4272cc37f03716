package dsl

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// checker turns statements into the items of a theorem. It raises its faults with [syntax.Fail].
type checker struct {
	theorem *Theorem
	scope   geometry.Scope
	names   map[string]binding
	points  int
	// faults are those of the statements that were passed over.
	faults []*geometry.Error
}

// binding is what is known of a name.
type binding struct {
	line int
	measure
	// fault is raised by any use of the name, which stands for an object that could not be read.
	fault *geometry.Error
}

func newChecker(t *Theorem) *checker {
	return &checker{theorem: t, scope: geometry.Scope{}, names: map[string]binding{}}
}

// resume returns a checker that stands at the end of a theorem.
func resume(t *Theorem) *checker {
	c := newChecker(t)
	for _, item := range t.Items {
		m := unknown()
		if item.Kind == Let && item.Expr != nil {
			m = c.remeasure(item.Expr)
		}
		for _, name := range item.Names {
			c.bind(name, item.Pos, item.declares(), m)
		}
	}
	return c
}

func (c *checker) statement(s *syntax.Statement) {
	switch pos := syntax.Position(s.Pos); {
	case s.Expect != nil:
		c.expect(*s.Expect)
	case s.Declare != nil:
		c.theorem.Items = append(c.theorem.Items, c.declaration(pos, s.Declare))
	case s.Polygon != nil:
		c.declarePolygon(pos, s.Polygon)
	case s.Find != nil:
		for _, e := range s.Find {
			c.theorem.Items = append(c.theorem.Items, Item{Kind: Find, Pos: pos, Expr: c.quantity(e)})
		}
	case s.Let != nil:
		c.lets(pos, s.Let)
	case s.Assume != nil:
		c.claims(Assume, pos, s.Assume)
	default:
		c.claims(Prove, pos, s.Prove)
	}
}

func (c *checker) expect(w syntax.Word) {
	pos, verdict := syntax.Position(w.Pos), syntax.WordName(strings.Map(text.Plain, w.Text))
	verdicts := []string{string(True), string(PartlyTrue), string(False), string(Vacuous), string(Unknown), string(Invalid)}
	if !slices.Contains(verdicts, verdict) {
		hint := syntax.Meant(spelling.Nearest(verdict, slices.Values(verdicts)))
		if hint.Text == "" {
			hint.Text = "; the verdicts are " + strings.Join(verdicts, ", ")
		}
		syntax.Fail(pos, "unknown verdict %q%s", w.Text, hint)
	}
	if c.theorem.Expect != "" {
		syntax.Fail(pos, "the theorem has an expect line already")
	}
	c.theorem.Expect = Verdict(verdict)
}

func (c *checker) declaration(pos geometry.Position, d *syntax.Declaration) Item {
	item := Item{Kind: Points, Pos: pos}
	switch strings.TrimSuffix(strings.ToLower(d.Keyword), "s") {
	case "parameter":
		item.Kind = Parameters
	case "variable":
		item.Kind = Variables
	}
	for _, name := range d.Names {
		c.declare(name, item.declares(), unknown())
		item.Names = append(item.Names, name.Text)
	}
	return item
}

func (c *checker) declare(name syntax.Word, kind geometry.Kind, m measure) {
	pos := syntax.Position(name.Pos)
	syntax.CheckName(pos, name.Text)
	if geometry.Reserved(name.Text) {
		syntax.Fail(pos, "expected a name, found the keyword %q", name.Text)
	}
	if earlier, ok := c.names[name.Text]; ok && earlier.fault != errFollowUp {
		syntax.Fail(pos, "%q is declared already, on line %d", name.Text, earlier.line)
	}
	c.bind(name.Text, pos, kind, m)
}

func (c *checker) bind(name string, pos geometry.Position, kind geometry.Kind, m measure) {
	c.scope[name], c.names[name] = kind, binding{line: pos.Line, measure: m}
	if kind == geometry.Point {
		c.points++
	}
	if c.points > maxPoints {
		syntax.Fail(pos, "the theorem has more points than the limit of %d", maxPoints)
	}
	if len(c.names) > maxNames {
		syntax.Fail(pos, "the theorem has more names than the limit of %d", maxNames)
	}
}

func (c *checker) claims(kind ItemKind, pos geometry.Position, statements []syntax.Expr) {
	for _, e := range statements {
		c.theorem.Items = append(c.theorem.Items, c.claim(kind, pos, e))
	}
}

func (c *checker) claim(kind ItemKind, pos geometry.Position, e syntax.Expr) Item {
	return Item{Kind: kind, Pos: pos, Expr: c.expecting(geometry.Truth, e).Expr}
}

// quantity checks what is to be found.
func (c *checker) quantity(e syntax.Expr) *geometry.Expr {
	t := c.expr(e)
	switch t.Kind {
	case geometry.Segment:
		t = apply(syntax.Token{Text: "dist", Pos: e.Start()}, t)
	case geometry.Number, geometry.Angle, geometry.Measure:
	default:
		syntax.Fail(e.Start(), "only a number or an angle can be found, not %s", withArticle(t.Kind))
	}
	return t.Expr
}

func (c *checker) expecting(kind geometry.Kind, e syntax.Expr) term {
	t := c.expr(e)
	if t.Kind == geometry.Segment && kind == geometry.Number {
		return apply(syntax.Token{Text: "dist", Pos: e.Start()}, t)
	}
	if t.Kind != kind {
		syntax.Fail(e.Start(), "expected %s, found %s", withArticle(kind), withArticle(t.Kind))
	}
	return t
}

func withArticle(kind geometry.Kind) string { return article(kind.String()) }

func article(noun string) string {
	if strings.ContainsAny(noun[:1], "aeiou") {
		return "an " + noun
	}
	return "a " + noun
}
