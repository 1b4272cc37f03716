package main

import (
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// construction is a random theorem in the making, with one of its figures.
type construction struct {
	composer
	items []dsl.Item
	model *oracle.Figure
	// loose is a figure with the same names in which every point is free.
	loose *oracle.Figure
	// steps holds the names that each item mentions.
	steps [][]string
}

// newConstruction starts from an empty model.
func newConstruction(words *composer, model *oracle.Figure) *construction {
	return &construction{
		composer: composer{words.Rand, words.words, map[geometry.Kind][]expr{}},
		model:    model, loose: oracle.General(words.Rand),
	}
}

// constructionProblem draws a construction and a goal that mostly holds in it.
func constructionProblem(words *composer) problem {
	// In a model in special position, something holds by accident that may be assumed.
	model, steps, accidental := oracle.General(words.Rand), 2+words.IntN(5), words.chance(15)
	if accidental {
		model, steps = oracle.Special(words.Rand), 1+words.IntN(3)
	}
	c := newConstruction(words, model)
	if c.chance(10) {
		c.try(dsl.Item{Kind: dsl.Parameters, Names: []string{"t"}}, geometry.Number)
	}
	c.addPoints(pick(c.Rand, 2, 3, 3, 3, 3, 4))
	c.addSteps(steps)
	for c.chance(22) {
		c.assume(c.holding(c.statement(true)))
	}
	if accidental {
		c.assume(c.fact())
	}
	goal := c.goal()
	p := problem{items: append(slices.Clip(c.items), conclusion(goal)), discovered: !c.restates(goal), declarative: c.chance(40)}
	p.model, p.ordinary = c.model, !p.declarative
	if p.declarative {
		p.families, p.items = [][]dsl.Item{c.items}, declarative(c.Rand, p.items)
	}
	return p
}

func (c *construction) addPoints(count int) {
	c.try(dsl.Item{Kind: dsl.Points, Names: []string{"A", "B", "C", "D"}[:count]}, geometry.Point)
}

func (c *construction) addSteps(count int) {
	const attempts = 40
	for i := 0; i < attempts && count > 0; i++ {
		if c.try(c.step()) {
			count--
		}
	}
}

func (c *construction) nextPoint() string { return string(rune('A' + len(c.names[geometry.Point]))) }

// try adds an item if the model can follow it without becoming degenerate, and now and then if it cannot.
func (c *construction) try(item dsl.Item, declares geometry.Kind) bool {
	figures := slices.Collect(c.model.Extend(item))
	if item.Kind == dsl.Let && c.chance(96) {
		figures = slices.DeleteFunc(figures, func(f *oracle.Figure) bool {
			return f.Undetermined && !c.model.Undetermined || !f.Distinct() && c.model.Distinct()
		})
	}
	switch {
	case len(figures) > 0:
		c.model = pick(c.Rand, figures...)
	case c.chance(97):
		return false
	default:
		// The model has no value for the name, so nothing else may use it.
		item.Names, item.Where = []string{"Z" + strconv.Itoa(len(c.items))}[:len(item.Names)], nil
		c.items = append(c.items, item)
		return true
	}
	c.items, c.steps = append(c.items, item), append(c.steps, slices.Concat(item.Names, namesIn(item.Expr), namesIn(item.On...)))
	c.loosen(item, declares)
	for _, name := range item.Names {
		c.names[declares] = append(c.names[declares], geometry.Name(name, declares))
	}
	return true
}

// loosen gives the names of an item values in the loose figure, and gives that figure up if it has no place for them.
func (c *construction) loosen(item dsl.Item, declares geometry.Kind) {
	if c.loose == nil || declares == geometry.Truth {
		return
	}
	if declares == geometry.Point {
		item = dsl.Item{Kind: dsl.Points, Names: item.Names}
	}
	figures := append(slices.Collect(c.loose.Extend(item)), nil)
	c.loose = figures[0]
}

func namesIn(list ...expr) []string {
	var names []string
	for _, e := range list {
		if e != nil && e.Name != "" {
			names = append(names, e.Name)
		} else if e != nil {
			names = append(names, namesIn(e.Args...)...)
		}
	}
	return names
}

// step returns a let, and the kind that it names.
func (c *construction) step() (dsl.Item, geometry.Kind) {
	item := dsl.Item{Kind: dsl.Let, Names: []string{c.nextPoint()}}
	switch n := c.IntN(100); {
	case n < 12:
		kind := pick(c.Rand, geometry.Line, geometry.Line, geometry.Circle, geometry.Circle, geometry.Number, geometry.Conic)
		item.Names[0], item.Expr = "o"+strconv.Itoa(len(c.items)), c.word(kind, 1)
		return item, kind
	case n < 28:
		item.On = []expr{c.curve()}
	case n < 40:
		if item.On = []expr{c.curve(), c.curve()}; item.On[0].Kind == geometry.Conic || item.On[1].Kind == geometry.Conic {
			item.On[c.IntN(2)] = c.some(geometry.Line, 1)
		}
	case n < 43:
		item.Expr = c.vector()
	default:
		item.Expr = c.word(geometry.Point, 2)
	}
	if item.Expr == nil || item.Expr.Is("intersect") || item.Expr.Is("touch-point") {
		c.chooseRoot(&item)
	}
	return item, geometry.Point
}

func (c *construction) chooseRoot(item *dsl.Item) {
	x, p := geometry.Name(item.Names[0], geometry.Point), c.points(3)
	switch c.IntN(12) {
	case 0, 1:
		item.New = true
	case 2, 3:
		item.Except = p[:1]
	case 4:
		item.Where = call(pick(c.Rand, "same-side", "opposite-side"), x, p[0], p[1], p[2])
	case 5:
		item.Where = call(pick(c.Rand, "between", "on-ray", "counterclockwise"), x, p[0], p[1])
	}
}

// holding returns a statement or its negation, whichever holds in the model.
func (c *construction) holding(e expr) expr {
	if c.model.Meets(e) {
		return e
	}
	return call("not", e)
}

// assume adds a hypothesis, at times as one of two alternatives.
func (c *construction) assume(e expr) {
	if c.chance(12) {
		e = call("or", e, pick(c.Rand, c.statement(false), c.statement(true), call("=", c.points(2)...)))
	}
	c.try(assumption(e), geometry.Truth)
}

// goal returns a conclusion that mostly holds in the model.
func (c *construction) goal() expr {
	switch n := c.IntN(100); {
	case n < 10:
		return c.statement(false)
	case n < 14:
		return call("or", c.statement(false), c.fact())
	case n < 19:
		return call("and", c.fact(), c.fact())
	case n < 22:
		return call("or", call("not", c.statement(false)), c.statement(false))
	case n < 25:
		return c.holding(c.statement(false))
	default:
		return c.fact()
	}
}
