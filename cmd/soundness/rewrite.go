package main

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl"
)

// subexpressions yields every expression in some items, with all its parts.
func subexpressions(items []dsl.Item) iter.Seq[expr] {
	return func(yield func(expr) bool) {
		var pending []expr
		for _, item := range items {
			pending = slices.Concat(pending, item.On, item.Except, []expr{item.Expr, item.Where})
		}
		for i := 0; i < len(pending); i++ {
			if pending[i] == nil {
				continue
			}
			if !yield(pending[i]) {
				return
			}
			pending = append(pending, pending[i].Args...)
		}
	}
}

// rewrite returns a copy of some items with change applied to every expression, the parts first.
func rewrite(items []dsl.Item, change func(expr)) []dsl.Item {
	var all func([]expr) []expr
	one := func(e expr) expr {
		if e == nil {
			return nil
		}
		clone := *e
		clone.Args = all(e.Args)
		change(&clone)
		return &clone
	}
	all = func(list []expr) []expr {
		list = slices.Clone(list)
		for i, e := range list {
			list[i] = one(e)
		}
		return list
	}
	items = slices.Clone(items)
	for i := range items {
		item := &items[i]
		item.Expr, item.On, item.Except, item.Where = one(item.Expr), all(item.On), all(item.Except), one(item.Where)
	}
	return items
}
