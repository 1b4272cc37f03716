// Package auxiliary looks for points whose addition lets a closure reach its goal.
//
// The candidates are the places where a figure shows a coincidence: three curves meet, or a midpoint, a reflection or a foot lies
// on a further curve. Only the definition of a point is assumed. The coincidence is the reason to try it, and has to be derived.
// An attempt adds a few at random and closes once; what it shows about the first points is kept for the next.
package auxiliary

import (
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

type point = rule.Point

// Construction defines a point by earlier ones.
type Construction struct {
	kind kind
	// of are its points. For a meeting, curves has them instead.
	of     [3]point
	curves [2]curve
	// besides is the other point that two curves share, if known says that there is one.
	besides point
	known   bool
	At      complex128
}

type kind uint8

const (
	meeting      kind = iota
	midpoint          // of the first two points
	halfTurn          // the first reflected in the second
	foot              // of the first on the line of the others
	mirrored          // the first reflected in that line
	circumcentre      // of all three
	fourthCorner      // of the parallelogram that has the second opposite it
)

// curve is a line or a circle, by the points that give it.
type curve struct {
	shape shape
	of    [3]point
}

type shape uint8

const (
	line    shape = iota // through two points
	about                // about the first, through the second
	through              // through three points
)

func seg(a, b point) rule.Segment { return rule.Segment{A: a, B: b} }

// place computes the point of a construction that is no meeting.
func place(k kind, f rule.Figure, of [3]point) complex128 {
	a, b, c := f[of[0]], f[of[1]], f[of[2]]
	switch k {
	case midpoint:
		return (a + b) * 0.5
	case halfTurn:
		return 2*b - a
	case foot, mirrored:
		x := b + (c-b)*complex(real((a-b)*cmplx.Conj(c-b))/rule.Norm(c-b), 0)
		if k == mirrored {
			return 2*x - a
		}
		return x
	case circumcentre:
		u, v := b-a, c-a
		return a + (complex(rule.Norm(u), 0)*v-complex(rule.Norm(v), 0)*u)*complex(0, -0.5/imag(v*cmplx.Conj(u)))
	}
	return a + c - b
}

// points returns the places of those that it is made of, so that they can be read or renumbered.
func (c *Construction) points() (list []*point) {
	if c.kind != meeting {
		return []*point{&c.of[0], &c.of[1], &c.of[2]}
	}
	for i := range c.curves {
		list = append(list, &c.curves[i].of[0], &c.curves[i].of[1], &c.curves[i].of[2])
	}
	if c.known {
		list = append(list, &c.besides)
	}
	return list
}

// facts returns what the definition says of its point.
func (c Construction) facts(x point) rule.Instance {
	a, b, d := c.of[0], c.of[1], c.of[2]
	equal := func(o, p, q point) rule.Row { return rule.Multiple(seg(o, p), 1, seg(o, q)) }
	switch c.kind {
	case midpoint:
		return rule.Stated("", rule.Aligned(a, x, b), equal(x, a, b))
	case halfTurn:
		return rule.Stated("", rule.Aligned(a, b, x), equal(b, a, x))
	case foot:
		return rule.Stated("", rule.Aligned(b, d, x), rule.Inclined(seg(a, x), seg(b, d), 90))
	case mirrored:
		return rule.Stated("", equal(b, a, x), equal(d, a, x))
	case circumcentre:
		return rule.Stated("", equal(x, a, b), equal(x, a, d))
	case fourthCorner:
		return rule.Instance{Rule: rule.Parallelogram, Points: []point{a, b, d, x}}
	}
	var rows []rule.Row
	for _, k := range c.curves {
		switch k.shape {
		case line:
			rows = append(rows, rule.Aligned(k.of[0], k.of[1], x))
		case about:
			rows = append(rows, equal(k.of[0], k.of[1], x))
		default:
			rows = append(rows, rule.Concyclic.Rows[0].At([]point{k.of[0], k.of[1], k.of[2], x}))
		}
	}
	return rule.Stated("", rows...)
}

// Item returns the construction as a let line without its name.
func (c Construction) Item(names rule.Names) dsl.Item {
	call := func(word string, points ...point) *geometry.Expr {
		var args []*geometry.Expr
		for _, p := range points {
			args = append(args, geometry.Name(names[p], geometry.Point))
		}
		return geometry.Call(word, args...)
	}
	item := dsl.Item{Kind: dsl.Let}
	switch c.kind {
	case meeting:
		var curves []*geometry.Expr
		for _, k := range c.curves {
			points := k.of[:2]
			if k.shape == through {
				points = k.of[:]
			}
			if k.shape != about {
				slices.Sort(points)
			}
			curves = append(curves, call([...]string{"segment", "circle", "circle"}[k.shape], points...))
		}
		if item.Expr = geometry.Call("intersect", curves...); c.known {
			item.Except = []*geometry.Expr{geometry.Name(names[c.besides], geometry.Point)}
		}
	case midpoint:
		item.Expr = call("midpoint", c.of[:2]...)
	case halfTurn:
		item.Expr = call("reflect", c.of[:2]...)
	default:
		word := map[kind]string{foot: "foot", mirrored: "reflect", circumcentre: "circumcenter", fourthCorner: "translate"}[c.kind]
		item.Expr = call(word, c.of[:]...)
	}
	return item
}

// renumbered returns the construction with other numbers for its points.
func (c Construction) renumbered(number func(point) point) Construction {
	for _, p := range c.points() {
		*p = number(*p)
	}
	return c
}

// without drops a construction of a list that starts at some point, and those that rest on it.
func without(list []Construction, first, gone int) (rest []Construction) {
	numbers := map[point]point{}
	for i, c := range list {
		lost := func(p *point) bool { _, kept := numbers[*p]; return int(*p) >= first && !kept }
		if i == gone || slices.ContainsFunc(c.points(), lost) {
			continue
		}
		numbers[point(first+i)] = point(first + len(rest))
		rest = append(rest, c.renumbered(func(p point) point {
			if int(p) < first {
				return p
			}
			return numbers[p]
		}))
	}
	return rest
}
