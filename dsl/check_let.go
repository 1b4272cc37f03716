package dsl

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// lets adds an item for each name. They take one value each, or different solutions of one construction.
func (c *checker) lets(pos geometry.Position, l *syntax.Let) {
	var earlier []*geometry.Expr
	_, exceptions := splitExceptions(l.Operands)
	paired := l.Relation == "=" && exceptions == nil && len(l.Operands) == 1+len(l.Others)
	for i, name := range append([]syntax.Word{l.Name}, l.Others...) {
		own := *l
		if paired {
			own.Operands = l.Operands[i : i+1]
		}
		if own.Name = name; len(earlier) < len(l.Others) {
			own.Where = nil // it may speak of all the names
		}
		var item Item
		if own.Relation == "" && own.Where == nil && l.Where != nil {
			item = c.declaration(pos, &syntax.Declaration{Names: []syntax.Word{name}})
		} else {
			item = c.let(pos, &own)
		}
		self := geometry.Name(name.Text, item.declares())
		switch {
		case paired || l.Others == nil || item.Expr == nil:
		case item.Expr.Word == nil || !item.Expr.Word.Ambiguous() || item.Expr.Kind != geometry.Point && item.Expr.Kind != geometry.Line:
			syntax.Fail(item.Expr.Pos, "this has just one value; give one for each name, or a construction with several, such as intersect(l, k)")
		case item.Expr.Kind == geometry.Point:
			item.Except = append(item.Except, earlier...)
		default:
			for _, other := range earlier {
				item.Where = geometry.Conjunction(slices.DeleteFunc([]*geometry.Expr{item.Where, geometry.Call("!=", self, other)},
					func(e *geometry.Expr) bool { return e == nil }))
			}
		}
		c.theorem.Items, earlier = append(c.theorem.Items, item), append(earlier, self)
	}
}

func (c *checker) let(pos geometry.Position, l *syntax.Let) Item {
	item := Item{Kind: Let, Pos: pos, Names: []string{l.Name.Text}, New: l.New}
	operands, exceptions := splitExceptions(l.Operands)
	m, region := unknown(), ""
	switch {
	case l.Relation == "=":
		value := c.expr(operands[0])
		if value.Kind != geometry.Point && exceptions != nil {
			operands, exceptions = l.Operands, nil // the whole is a statement
			value = c.expr(operands[0])
		}
		if len(operands) > 1 {
			syntax.Fail(operands[1].Start(), "a let has one value; write line(A, B) for a line and (x, y) for a point")
		}
		item.Expr, m = value.Expr, value.measure
	case strings.EqualFold(l.Relation, "on"):
		item.On = c.curves(operands)
	case l.Relation != "":
		region = l.Relation
	case l.Where == nil && !geometry.Reserved(l.Name.Text):
		syntax.Fail(syntax.Position(l.Name.Pos), "nothing defines %q; the form is: %s", l.Name.Text, syntax.LetForms)
	}
	for _, e := range exceptions {
		item.Except = append(item.Except, c.expecting(geometry.Point, e).Expr)
	}
	if kind := item.declares(); l.New && kind != geometry.Point {
		syntax.Fail(pos, `only a point can be "new", not %s`, withArticle(kind))
	}
	c.declare(l.Name, item.declares(), m)
	var clauses []*geometry.Expr
	if region != "" {
		self := &syntax.Name{Text: l.Name.Text, Pos: syntax.Position(l.Name.Pos)}
		clauses = append(clauses, c.call(&syntax.Call{Text: region, Pos: self.Pos, Args: append([]syntax.Expr{self}, operands...)}).Expr)
	}
	if l.Where != nil {
		clauses = append(clauses, c.expecting(geometry.Truth, l.Where).Expr)
	}
	if clauses != nil {
		item.Where = geometry.Conjunction(clauses)
	}
	return item
}

// splitExceptions cuts a list such as "l, k != P, Q" at its "!=".
func splitExceptions(list []syntax.Expr) (operands, exceptions []syntax.Expr) {
	for i, e := range list {
		if chain, ok := e.(*syntax.Chain); ok && len(chain.Operators) == 1 && chain.Operators[0].Text == "!=" {
			return slices.Concat(list[:i], chain.Operands[:1]), slices.Concat(chain.Operands[1:], list[i+1:])
		}
	}
	return list, nil
}

// curves checks what a point lies on. Two points in a row are their line.
func (c *checker) curves(list []syntax.Expr) []*geometry.Expr {
	var curves []*geometry.Expr
	for ; len(list) > 0; list = list[1:] {
		pos, curve := list[0].Start(), c.expr(list[0])
		if curve.Kind == geometry.Point && len(list) > 1 {
			list = list[1:]
			curve = apply(syntax.Token{Text: "segment", Pos: pos}, curve, c.expecting(geometry.Point, list[0]))
		}
		if !slices.Contains([]geometry.Kind{geometry.Segment, geometry.Line, geometry.Circle, geometry.Conic}, curve.Kind) {
			syntax.Fail(pos, "expected a line, a circle or a conic, found %s", withArticle(curve.Kind))
		}
		if len(curves) == 2 {
			syntax.Fail(pos, `two curves fix a point; state more about it with "where"`)
		}
		curves = append(curves, curve.Expr)
	}
	return curves
}
