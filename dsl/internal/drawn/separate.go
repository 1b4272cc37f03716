package drawn

import (
	"iter"
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// choice is a statement that holds of the solution that is meant, with the test whether it fails of another.
type choice struct {
	statement *geometry.Expr
	excludes  func(solution) bool
}

// mark is a point that a statement can speak of.
type mark struct {
	*geometry.Expr
	at complex128
}

func (f *figure) mark(u *circuit.Unknown) mark {
	return mark{geometry.Name(u.Name, geometry.Point), f.at[u.Index]}
}

func (f *figure) marks(unknowns []*circuit.Unknown) (marks []mark) {
	for _, u := range unknowns {
		if u.Name != "" {
			marks = append(marks, f.mark(u))
		}
	}
	return marks
}

// pairs yields every two marks that are apart, the earliest first.
func (f *figure) pairs(marks []mark) iter.Seq2[mark, mark] {
	return func(yield func(p, q mark) bool) {
		for i, q := range marks {
			for _, p := range marks[:i] {
				if !f.together(p.at, q.at) && !yield(p, q) {
					return
				}
			}
		}
	}
}

// coincidence finds a point that the other solution falls on, and the one that is meant does not.
func (c *chooser) coincidence(s *step, meant, other solution) *choice {
	for i, u := range s.sought {
		for _, v := range slices.Concat(c.earlier, s.sought[:i]) {
			meet := func(x solution) bool {
				s.put(x)
				return c.together(c.at[u.Index], c.at[v.Index])
			}
			if meet(other) && !meet(meant) {
				return &choice{geometry.Call("!=", c.mark(u).Expr, c.mark(v).Expr), meet}
			}
		}
	}
	return nil
}

// separation finds a line with the two solutions on its two sides.
func (c *chooser) separation(s *step, meant, other solution) *choice {
	i := 0
	for c.together(meant[i], other[i]) {
		i++
	}
	s.put(meant)
	x := c.mark(s.sought[i])
	own, all := c.marks(s.mentioned()), c.marks(slices.Concat(c.earlier, s.sought[:i]))
	b, ok := c.symmetricBorder(x.at, other[i], own, own)
	if !ok {
		b, ok = c.symmetricBorder(x.at, other[i], slices.Concat(all, c.centers(own)), all)
	}
	if !ok {
		b, ok = c.widestBorder(x.at, other[i], all)
	}
	if !ok {
		return nil
	}
	statement := b.side(x, slices.Concat(b.circle(x.at, other[i], all), all))
	if plain, ok := c.fourthVertex(x.at, other[i], own); ok {
		statement = sides(x, plain, b.line(), b.height(x.at)*b.height(plain.at))
	}
	return &choice{statement, func(y solution) bool { return b.height(y[i])*b.height(x.at) <= 0 }}
}

// border is the line through a point that is parallel to the segment from u to v, or else across it.
type border struct {
	through, u, v mark
	across        bool
}

// height returns the sine under which a point is seen from the border.
func (b border) height(z complex128) float64 {
	if b.across {
		return sine(z-b.through.at, 1i*(b.v.at-b.u.at))
	}
	return sine(b.v.at-b.u.at, z-b.through.at)
}

// side states on which side of the border x is: by the earliest point that is off it, so that the statement holds of the
// mirror image of the figure too.
func (b border) side(x mark, marks []mark) *geometry.Expr {
	line := geometry.Call("segment", b.u.Expr, b.v.Expr)
	arm := geometry.Call("segment", b.through.Expr, x.Expr)
	if b.across {
		return signed(geometry.Call("dot", arm, line), b.height(x.at))
	}
	reference := slices.IndexFunc(marks, func(r mark) bool { return math.Abs(b.height(r.at)) > math.Sqrt(indistinct) })
	if reference < 0 {
		return signed(geometry.Call("cross", line, arm), b.height(x.at))
	}
	return sides(x, marks[reference], b.line(), b.height(x.at)*b.height(marks[reference].at))
}

func (b border) line() *geometry.Expr {
	segment := geometry.Call("segment", b.u.Expr, b.v.Expr)
	switch {
	case b.across:
		return geometry.Call("perpendicular", b.through.Expr, segment)
	case b.through.Expr != b.u.Expr:
		return geometry.Call("parallel", b.through.Expr, segment)
	}
	return segment
}

// circle returns the points of the circle with the diameter xy, if the border is a chord of it. They are the ones that
// tell its arcs apart.
func (b border) circle(x, y complex128, points []mark) []mark {
	if !thales(x, y, b.through) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(points), func(p mark) bool { return !thales(x, y, p) })
}

func thales(x, y complex128, p mark) bool { return parallel(p.at-x, 1i*(p.at-y)) }

// fourthVertex finds one of two roots as the vertex of a parallelogram. Then the two are different constructions, which
// may change places with respect to any other point.
func (c *chooser) fourthVertex(x, y complex128, points []mark) (mark, bool) {
	for p, q := range c.pairs(points) {
		for _, r := range points {
			if z := p.at + q.at - r.at; r != p && r != q && (c.together(z, x) || c.together(z, y)) {
				return mark{geometry.Call("translate", p.Expr, r.Expr, q.Expr), z}, true
			}
		}
	}
	return mark{}, false
}

func signed(number *geometry.Expr, sign float64) *geometry.Expr {
	if sign > 0 {
		return geometry.Call(">", number, geometry.Integer(0))
	}
	return geometry.Call("<", number, geometry.Integer(0))
}

func sides(p, q mark, line *geometry.Expr, sign float64) *geometry.Expr {
	if sign > 0 {
		return geometry.Call("same-side", p.Expr, q.Expr, line)
	}
	return geometry.Call("opposite-side", p.Expr, q.Expr, line)
}

// symmetricBorder finds a line that parts two roots in every figure, and not just in the drawing: one in which they are
// mirror images, or the chord whose arcs they bisect.
func (c *chooser) symmetricBorder(x, y complex128, centers, points []mark) (border, bool) {
	centers = slices.DeleteFunc(slices.Clone(centers), func(p mark) bool {
		return math.Abs(cmplx.Abs(p.at-x)-cmplx.Abs(p.at-y)) > indistinct*cmplx.Abs(x-y)
	})
	for u, v := range c.pairs(centers) {
		return border{u, u, v, false}, true
	}
	for u, v := range c.pairs(points) {
		if thales(x, y, u) && thales(x, y, v) && parallel(u.at-v.at, 1i*(x-y)) {
			return border{u, u, v, false}, true
		}
	}
	for _, center := range centers {
		for u, v := range c.pairs(points) {
			if across := parallel(u.at-v.at, x-y); across || parallel(u.at-v.at, 1i*(x-y)) {
				return border{center, u, v, across}, true
			}
		}
	}
	return border{}, false
}

// centers returns those of the circles that the points give without naming a centre.
func (c *chooser) centers(points []mark) (centers []mark) {
	for p, q := range c.pairs(points) {
		centers = append(centers, mark{geometry.Call("midpoint", p.Expr, q.Expr), (p.at + q.at) / 2})
	}
	for i, r := range points {
		for p, q := range c.pairs(points[:i]) {
			if u, v := p.at-r.at, q.at-r.at; math.Abs(sine(u, v)) > indistinct {
				center := r.at + u*v*cmplx.Conj(u-v)/complex(0, 2*Cross(u, v))
				centers = append(centers, mark{geometry.Call("circumcenter", p.Expr, q.Expr, r.Expr), center})
			}
		}
	}
	return centers
}

// widestBorder finds the line that parts two points of the drawing most clearly.
func (c *chooser) widestBorder(x, y complex128, points []mark) (widest border, ok bool) {
	margin := math.Sqrt(indistinct)
	for u, v := range c.pairs(points) {
		for _, b := range []border{{u, u, v, false}, {u, u, v, true}, {v, u, v, true}} {
			if m := min(math.Abs(b.height(x)), math.Abs(b.height(y))); m > margin && b.height(x)*b.height(y) < 0 {
				widest, margin, ok = b, m, true
			}
		}
	}
	return widest, ok
}
