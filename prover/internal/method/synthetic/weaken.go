package synthetic

import (
	"maps"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// The functions of this file leave hypotheses out. What follows from fewer follows from all.

// names is a set of them.
type names map[string]bool

func (used names) add(list ...*geometry.Expr) {
	for _, e := range list {
		if e != nil {
			used[e.Name] = true
			used.add(e.Args...)
		}
	}
}

func (used names) addItem(item dsl.Item) {
	used.add(slices.Concat(item.On, item.Except, []*geometry.Expr{item.Expr, item.Where})...)
}

func (used names) covers(e *geometry.Expr) bool {
	return (e.Name == "" || used[e.Name]) && !slices.ContainsFunc(e.Args, func(arg *geometry.Expr) bool { return !used.covers(arg) })
}

// needed returns a theorem without the let lines that neither some expressions nor any hypothesis depends on.
func needed(theorem *dsl.Theorem, statements ...*geometry.Expr) *dsl.Theorem {
	used, shorter := names{}, *theorem
	used.add(statements...)
	shorter.Items = nil
	for _, item := range slices.Backward(theorem.Items) {
		if item.Kind != dsl.Let || used[item.Names[0]] || item.Where != nil {
			used.addItem(item)
			shorter.Items = append(shorter.Items, item)
		}
	}
	slices.Reverse(shorter.Items)
	return &shorter
}

// orders returns what a theorem says of the order of the points that a statement depends on. It leaves out the equations of lengths
// and angles, and of an incentre it keeps only that it is inside.
func orders(theorem *dsl.Theorem, statement *geometry.Expr) *dsl.Theorem {
	used, shorter := names{}, *theorem
	used.add(statement)
	shorter.Items = nil
	for _, item := range slices.Backward(theorem.Items) {
		if item.Kind == dsl.Let && !used[item.Names[0]] {
			continue
		}
		if item.Kind == dsl.Let && item.Expr != nil && item.Expr.Is("incenter") {
			inside := append([]*geometry.Expr{geometry.Name(item.Names[0], geometry.Point)}, item.Expr.Args...)
			item.Expr, item.Where = nil, geometry.Call("inside", inside...)
		}
		if item.Kind == dsl.Let {
			item.Where = ordersIn(item.Where)
			used.addItem(item)
		}
		shorter.Items = append(shorter.Items, item)
	}
	slices.Reverse(shorter.Items)
	kept := shorter.Items[:0]
	for _, item := range shorter.Items {
		if item.Kind == dsl.Assume {
			item.Expr = ordersIn(item.Expr)
		}
		for _, name := range item.Names {
			used[name] = true
		}
		if item.Kind != dsl.Assume || item.Expr != nil && used.covers(item.Expr) {
			kept = append(kept, item)
		}
	}
	shorter.Items = kept
	return &shorter
}

// alone returns a theorem that only assumes those of some statements which speak of no other points than a goal does.
func alone(theorem *dsl.Theorem, statements []*geometry.Expr, goal *geometry.Expr) *dsl.Theorem {
	used, shorter := names{}, *theorem
	used.add(goal)
	delete(used, "")
	shorter.Items = []dsl.Item{{Kind: dsl.Points, Names: slices.Sorted(maps.Keys(used)), Pos: theorem.Pos}}
	return shorter.With(dsl.Assume, slices.DeleteFunc(slices.Clone(statements), func(e *geometry.Expr) bool { return !used.covers(e) })...)
}

// ordersIn returns the parts of a statement that are orders or inequations of points, or nil.
func ordersIn(e *geometry.Expr) *geometry.Expr {
	if e == nil || e.Word == nil {
		return nil
	}
	if e.Is("and") {
		var parts []*geometry.Expr
		for _, arg := range e.Args {
			if part := ordersIn(arg); part != nil {
				parts = append(parts, part)
			}
		}
		return geometry.Conjunction(parts)
	}
	if _, ordered := e.Ordered(); ordered && e.Args[0].Kind != geometry.Measure || e.Is("not") || e.Is("collinear") {
		return e
	}
	return nil
}
