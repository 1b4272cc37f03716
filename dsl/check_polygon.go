package dsl

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// corners gives the number of vertices that a keyword asks for.
var corners = map[string]int{
	"triangle": 3, "quadrilateral": 4, "square": 4, "rectangle": 4, "rhombus": 4, "parallelogram": 4,
	"pentagon": 5, "hexagon": 6, "heptagon": 7, "octagon": 8,
}

// declarePolygon adds the vertices that are new as points, and assumes that a triangle is not flat and any other polygon convex.
// An adjective or a keyword that is also a predicate, such as square, is assumed too.
func (c *checker) declarePolygon(pos geometry.Position, p *syntax.Polygon) {
	words := p.Names
	if len(words) == 1 {
		words = syntax.Letters(words[0])
	}
	keyword := strings.ToLower(p.Keyword)
	if want := corners[keyword]; want > 0 && len(words) != want {
		syntax.Fail(syntax.Position(words[0].Pos), "%s has %d vertices, not %d; put commas between longer names", article(keyword), want, len(words))
	} else if len(words) < 3 {
		syntax.Fail(syntax.Position(words[0].Pos), "a polygon has at least 3 vertices; put commas between longer names")
	}
	declared := Item{Kind: Points, Pos: pos}
	var names []string
	for _, w := range words {
		if slices.Contains(names, w.Text) {
			syntax.Fail(syntax.Position(w.Pos), "the vertex %s is named twice", w.Text)
		}
		if names = append(names, w.Text); !c.isPoint(w.Text) {
			c.declare(w, geometry.Point, unknown())
			declared.Names = append(declared.Names, w.Text)
		}
	}
	word := func(name string, args ...term) term { return apply(syntax.Token{Text: name, Pos: pos}, args...) }
	var shape term
	if vertices := c.namesAt(pos, names); len(names) == 3 {
		shape = word("not", word("collinear", vertices...))
	} else {
		shape = word("convex", vertices...)
	}
	if declared.Names != nil {
		c.theorem.Items = append(c.theorem.Items, declared)
	}
	c.theorem.Items = append(c.theorem.Items, Item{Kind: Assume, Pos: pos, Expr: shape.Expr})
	c.theorem.polygons = append(c.theorem.polygons, names)
	for _, said := range append(p.Adjectives, keyword) {
		if said = strings.ToLower(said); said != "convex" && geometry.Known(said) {
			c.theorem.Items = append(c.theorem.Items, Item{Kind: Assume, Pos: pos, Expr: word(said, c.namesAt(pos, names)...).Expr})
		}
	}
}

// corner returns the three points of an angle that is named by its vertex alone, which one declared polygon must have.
func (c *checker) corner(vertex syntax.Token) []term {
	syntax.Raise(c.names[vertex.Text].fault)
	var found [][]string
	for _, p := range c.theorem.polygons {
		if i := slices.Index(p, vertex.Text); i >= 0 {
			found = append(found, []string{p[(i+len(p)-1)%len(p)], p[i], p[(i+1)%len(p)]})
		}
	}
	if len(found) != 1 {
		syntax.Fail(vertex.Pos, "%[1]s is not the vertex of exactly one declared polygon; name three points, as in ∠X%[1]sY", vertex.Text)
	}
	return c.namesAt(vertex.Pos, found[0])
}
