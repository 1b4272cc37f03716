package wording

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

var denial = strings.NewReplacer(" = ", " ≠ ", " ∥ ", " is not parallel to ", " ⊥ ", " is not perpendicular to ", " are ", " are not ")

// Assumption returns a condition in words and as a statement. That is nil if the condition holds whenever it is not degenerate.
func (p *Page) Assumption(c rule.Condition) (proof.Assumption, *geometry.Expr) {
	var said saying
	switch s := c.Segments; c.Kind {
	case rule.Turning:
		said = p.turning(s)
	case rule.Ordered:
		said = p.ordered(s)
	case rule.Crossing:
		if corners := slices.Collect((s[0].Ends() | s[1].Ends()).All()); len(corners) == 3 {
			said = saying{text: p.commas(corners) + " are not collinear", statement: geometry.Call("not", p.call("collinear", corners...))}
		} else {
			parallel := p.call("parallel", s[0].A, s[0].B, s[1].A, s[1].B)
			said = saying{text: p.name(s[0]) + " is not parallel to " + p.name(s[1]), statement: geometry.Call("not", parallel)}
		}
	case rule.Apart:
		a, b := min(s[0].A, s[0].B), max(s[0].A, s[0].B)
		said = saying{text: p.names.Say("{B} is not {A}", a, b), statement: p.call("!=", b, a)}
	case rule.Uneven:
		equal := p.call("equal-length", s[0].A, s[0].B, s[1].A, s[1].B)
		said = saying{text: p.name(s[0]) + " ≠ " + p.name(s[1]), statement: geometry.Call("not", equal)}
	case rule.Bounded:
		said = p.bounded(c.Row)
	case rule.Unequal:
		said = p.Unchecked().sayRow(c.Row, true)
		said.text = denial.Replace(said.text)
		said.statement, p.Directed = geometry.Call("not", said.statement), p.Directed || strings.Contains(said.text, "∡") && !p.ordinary
	}
	if said.statement == nil {
		return proof.Assumption{}, nil
	}
	for _, s := range c.Segments {
		said.objects = append(said.objects, p.object(proof.SegmentShape, s.A, s.B))
	}
	return proof.Assumption{Statement: p.scope.Source(said.statement), Text: said.text, Objects: said.objects}, said.statement
}

// Unchecked returns a blank page for the same figure, in directed angles.
func (p *Page) Unchecked() *Page {
	return &Page{names: p.names, own: p.own, scope: p.scope, figure: p.figure, given: p.given}
}

// Statement returns a row as a statement in directed angles.
func (p *Page) Statement(row rule.Row) *geometry.Expr {
	return p.Unchecked().sayRow(row, true).statement
}

func positiveProduct(factors []expr) expr {
	product := factors[0]
	for _, factor := range factors[1:] {
		product = geometry.Call("*", product, factor)
	}
	return geometry.Call(">", product, geometry.Integer(0))
}

// triangle returns the corners of two segments that share an end, counterclockwise if the cross product is positive.
func triangle(s, t segment) (corners []point, ok bool) {
	common := s.Ends() & t.Ends()
	if common.Len() != 1 {
		return nil, false
	}
	corners = []point{common.First(), (s.Ends() &^ common).First(), (t.Ends() &^ common).First()}
	if (s.A == corners[0]) != (t.A == corners[0]) {
		corners[1], corners[2] = corners[2], corners[1]
	}
	first := slices.Index(corners, slices.Min(corners))
	return slices.Concat(corners[first:], corners[:first]), true
}

func (p *Page) turning(s []segment) saying {
	t, ok := triangle(s[0], s[1])
	if len(s) == 2 && ok {
		return saying{text: p.commas(t) + " go round counterclockwise", statement: p.call("counterclockwise", t...)}
	}
	if u, second := triangle(s[len(s)-2], s[len(s)-1]); ok && second && len(s) == 4 {
		return p.twoTriangles(t, u)
	}
	var factors []expr
	var turns []string
	for i := 0; i < len(s); i += 2 {
		factors = append(factors, p.call("cross", s[i].A, s[i].B, s[i+1].A, s[i+1].B))
		turns = append(turns, fmt.Sprintf("from the ray %s to the ray %s", p.name(s[i]), p.name(s[i+1])))
	}
	if len(turns) == 1 {
		return saying{text: "the turn " + turns[0] + " is counterclockwise", statement: positiveProduct(factors)}
	}
	return saying{text: "the turns " + list(turns) + " have the same sense", statement: positiveProduct(factors)}
}

// twoTriangles says that they have one orientation.
func (p *Page) twoTriangles(t, u []point) saying {
	common := rule.SetOf(t...) & rule.SetOf(u...)
	switch {
	case common.Len() == 3:
		return saying{}
	case common.Len() < 2:
		if slices.Compare(t, u) > 0 {
			t, u = u, t
		}
		if t[1] > t[2] {
			t, u = []point{t[0], t[2], t[1]}, []point{u[0], u[2], u[1]}
		}
		text := "the triangles " + p.names.Join(t...) + " and " + p.names.Join(u...) + " have the same orientation"
		return saying{text: text, statement: positiveProduct([]expr{p.call("area", t...), p.call("area", u...)})}
	}
	others := rule.SetOf(t...) ^ rule.SetOf(u...)
	a, b, x, y := common.First(), common.After(common.First()).First(), others.First(), others.After(others.First()).First()
	if imag(p.figure.Between(segment{A: a, B: b}, segment{A: a, B: x}))*imag(p.figure.Between(segment{A: a, B: b}, segment{A: a, B: y})) > 0 {
		if on := p.given.of(segment{A: x, B: y}) & common; on != 0 {
			return p.ordered([]segment{{A: on.First(), B: x}, {A: on.First(), B: y}})
		}
		return saying{text: p.names.Say("{A} and {B} are on the same side of {CD}", x, y, a, b), statement: p.call("same-side", x, y, a, b)}
	}
	if on := p.given.of(segment{A: x, B: y}) & common; on != 0 {
		return p.ordered([]segment{{A: x, B: on.First()}, {A: on.First(), B: y}})
	}
	return saying{text: p.names.Say("{A} and {B} are on opposite sides of {CD}", x, y, a, b), statement: p.call("opposite-side", x, y, a, b)}
}

// ordered says that a product of dot products is positive. The segments of each lie on one line, or on parallels.
func (p *Page) ordered(s []segment) saying {
	var factors []expr
	var clauses []string
	odd := false
	for i := 0; i < len(s); i += 2 {
		factors = append(factors, p.call("dot", s[i].A, s[i].B, s[i+1].A, s[i+1].B))
		common := s[i].Ends() & s[i+1].Ends()
		if common.Len() != 1 {
			clauses = append(clauses, p.name(s[i])+" and "+p.name(s[i+1])+" point in opposite directions")
			continue
		}
		v, others := common.First(), s[i].Ends()^s[i+1].Ends()
		x, y := others.First(), others.After(others.First()).First()
		between := (s[i].A == v) != (s[i+1].A == v)
		clauses, odd = append(clauses, p.names.Say("{A} lies between {B} and {C}", v, x, y)), odd != between
		if len(s) > 2 {
			continue
		}
		// The words for an order also say that the points are collinear, which a case must not supply.
		said := saying{text: clauses[0], statement: p.call("between", v, x, y)}
		if !between {
			said = saying{text: p.names.Say("{A} does not lie between {B} and {C}", v, x, y), statement: p.call("on-ray", y, v, x)}
		}
		if !p.given.of(segment{A: x, B: y}).Has(v) {
			said.statement = positiveProduct(factors)
		}
		return said
	}
	said := saying{statement: positiveProduct(factors)}
	switch {
	case len(s) == 2:
		said.text = p.name(s[0]) + " and " + p.name(s[1]) + " point in the same direction"
	case len(s) == 4 && !odd:
		said.text = clauses[0] + " exactly when " + clauses[1]
	default:
		said.text = "an " + map[bool]string{false: "even", true: "odd"}[odd] + " number of these hold: " + strings.Join(clauses, ", ")
	}
	return said
}

// Introduce returns the sentence for a point that the proof adds.
func (p *Page) Introduce(item dsl.Item) proof.Auxiliary {
	e, name := item.Expr, item.Names[0]
	text := p.english(e)
	curve := func(k expr) string {
		if k.Kind == geometry.Segment {
			return "the line " + p.english(k)
		}
		return p.english(k)
	}
	switch {
	case e.Is("intersect") && item.Except != nil:
		text = "the point other than " + p.english(item.Except[0]) + " where " + curve(e.Args[0]) + " meets " + curve(e.Args[1])
	case e.Is("intersect") && e.Word.Ambiguous():
		text = "a point where " + curve(e.Args[0]) + " meets " + curve(e.Args[1])
	case e.Is("foot"):
		text = "the foot of the perpendicular from " + p.english(e.Args[0]) + " to " + p.english(e.Args[1])
	case e.Is("translate") && e.Args[1].Is("segment") && e.Args[0].Name != "":
		corner := func(x expr) point { return point(slices.Index(p.own, x.Name)) }
		corners := []point{corner(e.Args[0]), corner(e.Args[1].Args[0]), corner(e.Args[1].Args[1]), point(slices.Index(p.own, name))}
		if slices.Max(corners) < rule.MaxPoints {
			text = "the point that makes " + p.names.Join(corners...) + " a parallelogram"
		}
	}
	text = "Let " + p.english(geometry.Name(name, geometry.Point)) + " be " + text + "."
	return proof.Auxiliary{Name: name, Statement: item.Source(p.scope), Text: text, Objects: p.objectsOf(e)}
}

// objectsOf returns the points, lines and circles that an expression is made of.
func (p *Page) objectsOf(e expr) (objects []proof.Object) {
	var named []point
	for _, arg := range e.Args {
		if i := slices.Index(p.own, arg.Name); i >= 0 {
			named = append(named, point(i))
		}
		objects = append(objects, p.objectsOf(arg)...)
	}
	switch {
	case len(named) == 3 && (e.Is("circle") || e.Is("circumcenter")):
		return append(objects, p.object(proof.CircleShape, named...))
	case len(named) == 2:
		return append(objects, p.object(proof.SegmentShape, named...))
	}
	for _, x := range named {
		objects = append(objects, p.object(proof.PointShape, x))
	}
	return objects
}
