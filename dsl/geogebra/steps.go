package geogebra

import (
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// step reads the commands that have several outputs, a free choice or a root to choose, and reports whether this is one.
func (r *reader) step(name string, args []object, labels []string) bool {
	bothStraight := len(args) == 2 && args[0].straight() && args[1].straight()
	switch taken := kinds(args); {
	case name == "Point" && len(args) == 1 && (args[0].curve() || taken == "G"):
		r.pointOn(labels[0], args[0])
	case name == "Point" && len(args) == 2 && args[1].kind == number && args[0].kind != segment:
		r.placeAt(labels[0], args[0], args[1].quantity)
	case name == "Intersect":
		return r.intersect(labels, args)
	case name == "Polygon" && taken == "PPN":
		r.regularPolygon(labels, args)
	case name == "Polygon":
		r.sides(labels, r.apply(name, args...))
	case name == "Tangent" && len(args) == 2:
		return r.tangents(labels, args[0], args[1])
	case name == "AngularBisector" && bothStraight:
		r.bisectors(labels, args[0], args[1])
	case name == "Angle" && bothStraight:
		r.angleOfLines(labels[0], args[0], args[1])
	case (name == "Angle" || name == "InteriorAngles") && taken == "G":
		r.anglesOfPolygon(name, labels, args[0].points)
	default:
		return false
	}
	return true
}

// labelled returns the labels whose elements have that type.
func (r *reader) labelled(labels []string, elementType string) []string {
	return slices.DeleteFunc(slices.Clone(labels), func(label string) bool {
		return r.elements[label] == nil || r.elements[label].Type != elementType
	})
}

// sides defines a polygon, which is the first label, and its sides.
func (r *reader) sides(labels []string, shape object) {
	r.define(labels[0], shape)
	sides, named := shape.sides(), r.labelled(labels, "segment")
	for i, label := range named[:min(len(named), len(sides))] {
		r.define(label, sides[i])
	}
	if len(sides) == 3 && labels[0] != "" {
		r.triangles = append(r.triangles, triangle{shape.points, dsl.Item{
			Kind: dsl.Let, Pos: r.pos, Names: []string{r.draft.Fresh("area_" + labels[0])}, Expr: r.parse(text.Fill("area($*)", shape.points...)),
		}})
	}
}

// triangle is one that the file draws as a polygon, with a line that names its area.
type triangle struct {
	vertices []string
	area     dsl.Item
}

// nameTriangles tells the prover which points of an inequality are a triangle. That assumes nothing, but makes a flat one
// a degenerate figure, which a condition may exclude, and not a counterexample.
func (r *reader) nameTriangles(t *dsl.Theorem) {
	goal := slices.IndexFunc(t.Items, provesInequality)
	for _, drawn := range r.triangles {
		unneeded := func(vertex string) bool {
			return !slices.ContainsFunc(t.Items[:goal], func(item dsl.Item) bool { return slices.Contains(item.Names, vertex) })
		}
		if goal >= 0 && !slices.ContainsFunc(drawn.vertices, unneeded) {
			t.Items, goal = slices.Insert(t.Items, goal, drawn.area), goal+1
		}
	}
}

func provesInequality(item dsl.Item) bool {
	if item.Kind != dsl.Prove {
		return false
	}
	_, ordered := item.Expr.Ordered()
	return ordered
}

func (r *reader) regularPolygon(labels []string, args []object) {
	count, corners := args[2].rational(), r.labelled(labels, "point")
	if count == nil || !count.IsInt() || count.Num().BitLen() > 16 || count.Num().Int64() < 3 || len(corners)+2 < int(count.Num().Int64()) {
		r.fail("a regular polygon needs a fixed number of vertices")
	}
	n := int(count.Num().Int64())
	vertices, turn := texts(args[:2]), fmt.Sprintf("(-%d/%d)°", 180*(n-2), n)
	for i, label := range corners[:n-2] {
		vertices = append(vertices, r.place(label, "let $1 = rotate($2, $3, $4)", vertices[i], vertices[i+1], turn).text)
	}
	r.sides(labels, object{kind: polygon, points: vertices})
}
