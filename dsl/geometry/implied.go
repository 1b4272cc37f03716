package geometry

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/internal/chirotope"
)

// Orders is what some hypotheses say of the order of their points, without any algebra.
type Orders struct{ arranged *arrangement }

// OrdersOf reads the plain hypotheses and the values of the lets, with their names.
func OrdersOf(plain iter.Seq2[string, *Expr]) Orders { return Orders{arrange(plain)} }

// Imply reports whether a statement is known to follow: one of sides or of an order on a line, that two areas have one sign,
// that three points are not collinear, or that two differ.
func (o Orders) Imply(e *Expr) bool {
	switch {
	case e.Is("same-side"), e.Is("opposite-side"):
		p := o.points(e.Args...)
		if len(p) == 4 && e.Is("same-side") {
			return o.alike(triple{p[2], p[3], p[0]}, triple{p[2], p[3], p[1]})
		}
		return len(p) == 4 && o.alike(triple{p[2], p[3], p[0]}, triple{p[3], p[2], p[1]})
	case e.Is("not") && e.Args[0].Is("collinear"):
		p := o.points(e.Args[0].Args...)
		return len(p) == 3 && o.arranged.proper(triple(p))
	case e.Is("!=") && e.Args[0].Kind == Point:
		p := o.points(e.Args...)
		for x := 0; p != nil && x < o.arranged.Points; x++ {
			if x != p[0] && x != p[1] && o.arranged.proper(triple{p[0], p[1], x}) {
				return true
			}
		}
	case e.Is("between"):
		p := o.points(e.Args...)
		return len(p) == 3 && o.onRay(p[1], p[0], p[2]) && o.onRay(p[2], p[0], p[1])
	case e.Is("on-ray"):
		p := o.points(e.Args...)
		return len(p) == 3 && o.onRay(p[1], p[0], p[2])
	case e.Is(">") && e.Args[0].Is("*") && e.Args[1].Value != nil && e.Args[1].Value.Sign() == 0:
		x, y := e.Args[0].Args[0], e.Args[0].Args[1]
		if !x.Is("area") || !y.Is("area") {
			return false
		}
		p, q := o.points(x.Args...), o.points(y.Args...)
		return len(p) == 3 && len(q) == 3 && o.alike(triple(p), triple(q))
	}
	return false
}

// points returns the numbers of some points, or nil if the hypotheses do not speak of all.
func (o Orders) points(args ...*Expr) []int {
	trial := arrangement{Points: o.arranged.Points, names: slices.Clip(o.arranged.names)}
	if p := trial.points(args...); trial.Points == o.arranged.Points {
		return p
	}
	return nil
}

// alike reports whether two triangles are proper and turn the same way.
func (o Orders) alike(first, second triple) bool {
	for _, class := range o.arranged.classes {
		if s := class.Settle(first); (s == 1 || s == -1) && s == class.Settle(second) {
			return true
		}
	}
	return false
}

// onRay reports whether two points are on one ray from a third: in line with it, and on one side of another line through it.
func (o Orders) onRay(start, p, q int) bool {
	if _, sign := o.arranged.known(triple{start, p, q}, (*chirotope.Signs).Of); sign != 0 {
		return false
	}
	for x := range o.arranged.Points {
		if x != start && x != p && x != q && o.alike(triple{start, p, x}, triple{start, q, x}) {
			return true
		}
	}
	return false
}
