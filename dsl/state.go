package dsl

import (
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// State gives a builder the unknowns and the hypotheses of the item. A prove or a find line has none.
func (item Item) State(b *geometry.Builder) {
	declare := func(kind geometry.Kind, role circuit.Role) {
		for _, name := range item.Names {
			b.Declare(name, kind, role)
		}
	}
	switch item.Kind {
	case Points:
		declare(geometry.Point, circuit.Declared)
	case Parameters:
		declare(geometry.Number, circuit.Parameter)
	case Variables:
		declare(geometry.Number, circuit.Declared)
	case Let:
		item.define(b)
	case Assume:
		b.Assume(item.Expr, nil)
	case Prove, Find:
	}
}

var liesOn = map[geometry.Kind]string{
	geometry.Segment: "on-line", geometry.Line: "on-line", geometry.Circle: "on-circle", geometry.Conic: "on-conic",
}

func (item Item) define(b *geometry.Builder) {
	var u, owner *circuit.Unknown
	if item.Expr != nil {
		u = b.Let(item.Names[0], item.Expr)
	} else {
		u = b.Declare(item.Names[0], geometry.Point, circuit.Defined)
		owner = u
	}
	x := geometry.Name(item.Names[0], geometry.Point)
	for _, curve := range item.On {
		b.Assume(geometry.Call(liesOn[curve.Kind], x, curve), u)
	}
	for _, other := range item.Except {
		b.Assume(geometry.Call("!=", x, other), u)
	}
	if item.New && u != nil {
		b.AssumeNew(u)
	}
	if item.Where != nil {
		b.Assume(item.Where, owner)
	}
}

// Plain yields the hypotheses, and with their names the values of the lets. It leaves out what [Theorem.With] has added after a
// conclusion, so that the conditions of a certificate leave the facts before them as they are.
func (t *Theorem) Plain(yield func(name string, e *geometry.Expr) bool) {
	concluded := false
	for _, item := range t.Items {
		statements := []*geometry.Expr{item.Where}
		switch {
		case item.Kind == Prove:
			concluded = true
		case concluded && item.Pos == t.Pos, item.Kind == Let && item.Expr != nil && !yield(item.Names[0], item.Expr):
			return
		case item.Kind == Assume:
			statements[0] = item.Expr
		}
		for _, curve := range item.On {
			statements = append(statements, geometry.Call(liesOn[curve.Kind], geometry.Name(item.Names[0], geometry.Point), curve))
		}
		for _, e := range statements {
			if e != nil && !yield("", e) {
				return
			}
		}
	}
}
