package main

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// implicationProblem moves a hypothesis p of another problem into its goal q, as "not p or q" or as "not p". What is
// known of that problem stays true of the figures that meet the premise.
func implicationProblem(c *composer) problem {
	p := pick(c.Rand, converseProblem, triangleProblem, unionProblem, coincidenceProblem, algebraProblem)(c)
	// An inequality in the goal would make the verdict one on single figures, not on families.
	i := pick(c.Rand, slices.DeleteFunc(indicesOf(dsl.Assume, p.items), func(i int) bool {
		_, inequality := p.items[i].Expr.Ordered()
		return inequality
	})...)
	denial, last := call("not", p.items[i].Expr), len(p.items)-1
	if c.chance(25) {
		// Two points may have been allowed to coincide only because the old goal spoke of it.
		p.items[last], p.given = conclusion(denial), nil
	} else {
		p.items[last] = conclusion(call("or", shuffled(c.Rand, denial, p.items[last].Expr)...))
	}
	p.items = slices.Delete(p.items, i, i+1)
	return p
}

func assumption(e expr) dsl.Item { return dsl.Item{Kind: dsl.Assume, Expr: e} }
func conclusion(e expr) dsl.Item { return dsl.Item{Kind: dsl.Prove, Expr: e} }

func absurdity() expr { return call("=", geometry.Integer(0), geometry.Integer(1)) }

func indicesOf(kind dsl.ItemKind, items []dsl.Item) []int {
	var indices []int
	for i, item := range items {
		if item.Kind == kind {
			indices = append(indices, i)
		}
	}
	return indices
}

// goalForm is the logical shape of a conclusion.
type goalForm uint8

const (
	// plainGoal denies nothing.
	plainGoal goalForm = iota
	// implicationGoal is "not p or q", where q denies nothing.
	implicationGoal
	// denialGoal is "not p".
	denialGoal
	// mixedGoal denies something in another way, and the contract does not say which families that is about.
	mixedGoal
)

// assumePremises returns what a theorem means: "not p or q" is q given p, and "not p" is an absurdity given p.
func assumePremises(items []dsl.Item) ([]dsl.Item, goalForm) {
	goals := indicesOf(dsl.Prove, items)
	if !slices.ContainsFunc(goals, func(i int) bool { return denies(items[i].Expr) }) {
		return items, plainGoal
	}
	var premises []dsl.Item
	var claims []expr
	for _, e := range disjuncts(items[goals[0]].Expr) {
		if e.Is("not") {
			premises = append(premises, assumption(e.Args[0]))
		} else {
			claims = append(claims, e)
		}
	}
	if len(goals) > 1 || slices.ContainsFunc(claims, denies) {
		return items, mixedGoal
	}
	meant := slices.Concat(items[:goals[0]], items[goals[0]+1:], premises)
	switch len(claims) {
	case 0:
		return append(meant, conclusion(absurdity())), denialGoal
	case 1:
		return append(meant, conclusion(claims[0])), implicationGoal
	default:
		return append(meant, conclusion(call("or", claims...))), implicationGoal
	}
}

func disjuncts(e expr) []expr {
	if !e.Is("or") {
		return []expr{e}
	}
	var list []expr
	for _, arg := range e.Args {
		list = append(list, disjuncts(arg)...)
	}
	return list
}

func denies(e expr) bool {
	return e.Is("not") || e.Is("!=") || e.Is("distinct") || slices.ContainsFunc(e.Args, denies)
}
