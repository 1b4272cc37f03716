package main

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// fact returns an equation that holds in the model, if one is found. It prefers one that no single step states.
func (c *construction) fact() expr {
	const rounds, candidates = 6, 16
	var restated expr
	for range rounds {
		search := pick(c.Rand, c.incidences, c.incidences, c.equalAngles, c.equalQuantities, c.predicates)
		found := search()
		c.Shuffle(len(found), func(i, j int) { found[i], found[j] = found[j], found[i] })
		for _, e := range found[:min(len(found), candidates)] {
			if !c.model.Meets(e) {
				continue
			}
			if !c.restates(e) {
				return e
			}
			restated = e
		}
	}
	if restated == nil {
		return c.statement(false)
	}
	return restated
}

// restates reports whether one step mentions every name of a statement, or it holds of any points.
func (c *construction) restates(e expr) bool {
	names := namesIn(e)
	return slices.ContainsFunc(c.steps, func(step []string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(step, name) })
	}) || c.loose != nil && c.loose.Meets(e)
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(math.Abs(a)+math.Abs(b)) }

func isReal(z complex128) bool { return math.Abs(imag(z)) <= 1e-9*math.Abs(real(z)) }

// sighted is a named point with its place in the model.
type sighted struct {
	name expr
	at   complex128
}

// tuples returns random lists of points in the model, the first three of each different if there are three.
func (c *construction) tuples(count, length int) [][]sighted {
	var points []sighted
	for _, name := range c.names[geometry.Point] {
		at, _ := c.model.Value(name)
		points = append(points, sighted{name, at})
	}
	lists := make([][]sighted, count)
	for i := range lists {
		for len(lists[i]) < length {
			c.Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
			lists[i] = append(lists[i], points[:min(3, len(points), length-len(lists[i]))]...)
		}
	}
	return lists
}

func about(word string, points ...sighted) expr {
	args := make([]expr, len(points))
	for i, p := range points {
		args[i] = p.name
	}
	return call(word, args...)
}

// incidences returns the statements about a few points that seem to hold.
func (c *construction) incidences() []expr {
	var found []expr
	note := func(holds bool, word string, points ...sighted) {
		if holds {
			found = append(found, about(word, points...))
		}
	}
	for _, p := range c.tuples(120, 5) {
		u, v := p[1].at-p[0].at, p[4].at-p[3].at
		note(u == 0, "=", p[:2]...)
		note(isReal(u/(p[2].at-p[0].at)), "collinear", p[:3]...)
		crossRatio := u * (p[3].at - p[2].at) / (p[2].at - p[1].at) / (p[3].at - p[0].at)
		note(!slices.Contains(p[:3], p[3]) && isReal(crossRatio), "concyclic", p[:4]...)
		note(cmplx.Abs(crossRatio-1) < 1e-9, "harmonic", p[0], p[2], p[1], p[3])
		if segments := []sighted{p[0], p[1], p[3], p[4]}; u != v && u != -v {
			note(isReal(u/v), "parallel", segments...)
			note(isReal(1i*u/v), "perpendicular", segments...)
			note(near(cmplx.Abs(u), cmplx.Abs(v)), "equal-length", segments...)
		}
	}
	return found
}

func (c *construction) equalAngles() []expr {
	var found []expr
	for _, p := range c.tuples(200, 6) {
		first, second := (p[2].at-p[1].at)/(p[0].at-p[1].at), (p[5].at-p[4].at)/(p[3].at-p[4].at)
		switch degrees := cmplx.Phase(first) * 180 / math.Pi; {
		case isReal(first) || slices.Equal(p[:3], p[3:]):
		case cmplx.Abs(first-second) < 1e-9 || cmplx.Abs(first-cmplx.Conj(second)) < 1e-9:
			found = append(found, about("similar", p...))
		case isReal(first / second):
			found = append(found, about("equal-angle", p...))
		case isReal(first / second / second):
			found = append(found, call("=", about("angle", p[:3]...), call("*", geometry.Integer(2), about("angle", p[3:]...))))
		case near(degrees, math.Round(degrees)):
			found = append(found, call("=", about("angle", p[:3]...), geometry.Integer(int64(math.Round(degrees)))))
		}
	}
	return found
}

// equalQuantities looks for numbers in a simple ratio, and for lengths that add up.
func (c *construction) equalQuantities() []expr {
	var found, quantities []expr
	var values []float64
	for range 16 {
		e := c.quantity()
		if z, ok := c.model.Value(e); ok && z != 0 {
			for i, other := range values {
				if twelfths := 12 * real(z) / other; near(twelfths, math.Round(twelfths)) && math.Abs(twelfths) < 100 {
					ratio := geometry.Literal(big.NewRat(int64(math.Round(twelfths)), 12))
					found = append(found, call("=", e, call("*", ratio, quantities[i])))
				}
			}
			quantities, values = append(quantities, e), append(values, real(z))
		}
	}
	for _, p := range c.tuples(40, 6) {
		length := func(i, j int) (expr, float64) { return about("dist", p[i], p[j]), cmplx.Abs(p[i].at - p[j].at) }
		for _, ends := range [][2]int{{0, 2}, {3, 4}} {
			first, x := length(0, 1)
			second, y := length(1, 2)
			if whole, z := length(ends[0], ends[1]); near(x+y, z) {
				found = append(found, call("=", call("+", first, second), whole))
			}
		}
	}
	return found
}

// predicates returns random statements from the whole vocabulary, which may or may not hold.
func (c *construction) predicates() []expr {
	list := make([]expr, 16)
	for i := range list {
		list[i] = c.statement(false)
	}
	return slices.DeleteFunc(list, func(e expr) bool { return e.Is("!=") || e.Is("distinct") })
}
