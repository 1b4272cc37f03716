package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// parts returns small theorems whose facts are what the hypotheses say outright: each item by itself, and for each
// curve the points that are put on it.
func parts(t *dsl.Theorem) (all []*dsl.Theorem) {
	scope := t.Scope()
	var curves []string
	onCurve := map[string][]dsl.Item{}
	for _, item := range t.Items {
		if item.Kind != dsl.Let && item.Kind != dsl.Assume {
			continue
		}
		all = append(all, alone(t, scope, item))
		point, carriers := incidences(item)
		for _, curve := range carriers {
			key := scope.Source(curve)
			if onCurve[key] == nil {
				curves = append(curves, key)
			}
			repeated := slices.ContainsFunc(onCurve[key], func(other dsl.Item) bool { return other.Names[0] == point })
			if !repeated && !slices.Contains(mentioned(nil, curve), point) {
				onCurve[key] = append(onCurve[key], dsl.Item{Kind: dsl.Let, Pos: item.Pos, Names: []string{point}, On: []expr{curve}})
			}
		}
	}
	for _, key := range curves {
		if len(onCurve[key]) > 1 {
			all = append(all, alone(t, scope, onCurve[key]...))
		}
	}
	return all
}

// incidences returns the point that an item puts on curves, and those curves.
func incidences(item dsl.Item) (point string, curves []expr) {
	e := item.Expr
	switch {
	case item.Kind == dsl.Assume && (e.Is("on-line") || e.Is("on-circle")) && e.Args[0].Name != "":
		return e.Args[0].Name, e.Args[1:]
	case item.Kind == dsl.Assume:
		return "", nil
	case e != nil && e.Is("intersect"):
		return item.Names[0], e.Args
	case e != nil && (e.Is("foot") || e.Is("touch-point")):
		return item.Names[0], e.Args[1:]
	default:
		return item.Names[0], item.On
	}
}

// alone returns a theorem of some items, with the definitions of the curves and numbers that they use. All the points
// that they use are free.
func alone(t *dsl.Theorem, scope geometry.Scope, items ...dsl.Item) *dsl.Theorem {
	var used, defined []string
	for _, item := range items {
		used, defined = append(used, inputs(item)...), append(defined, item.Names...)
	}
	for _, item := range slices.Backward(t.Items) {
		for _, name := range slices.Backward(item.Names) {
			if !slices.Contains(used, name) || slices.Contains(defined, name) {
				continue
			}
			declaration := dsl.Item{Kind: dsl.Parameters, Pos: item.Pos, Names: []string{name}}
			switch {
			case scope[name] == geometry.Point:
				declaration.Kind = dsl.Points
			case item.Kind == dsl.Let:
				declaration, used = item, append(used, inputs(item)...)
			}
			items = slices.Insert(slices.Clone(items), 0, declaration)
		}
	}
	return withItems(t, items)
}
