package step

import (
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/translate"
)

// place sets the unknowns of the walker's frame, and calls next for each way to do so.
func (w *Walker[E]) place(next func() bool) bool {
	fr, f := w.Frame, w.f
	set := func(i int, x, y E) { w.Set(fr.Points[i], translate.Vector[E]{X: x, Y: y}) }
	var zero E
	switch fr.Kind {
	case frame.Unpinned:
	case frame.Origin:
		set(0, zero, zero)
	case frame.Axis:
		set(0, zero, zero)
		set(1, f.Parameter(fr.Points[1], 0), zero)
	case frame.Unit:
		set(0, zero, zero)
		set(1, f.One(), zero)
	case frame.Circumscribed:
		set(0, w.integer(-1), zero)
		for i := range 2 {
			t := f.Parameter(fr.Points[2], i)
			scale := w.quotient(w.integer(2), f.Add(f.One(), f.Mul(t, t)))
			set(i+1, f.Sub(scale, f.One()), f.Mul(scale, t))
		}
	case frame.Inscribed:
		return w.placeInscribed(next)
	case frame.Trisected:
		return w.placeTrisected(next)
	}
	return next()
}

// placeInscribed takes p and q to be the cotangents of half the signed angles at A and B. Both are positive in a
// counterclockwise triangle, which is enough if mirror images are alike; otherwise the sides take either sign.
func (w *Walker[E]) placeInscribed(next func() bool) bool {
	fr, f := w.Frame, w.f
	p, q := f.Parameter(fr.Points[2], 0), f.Parameter(fr.Points[2], 1)
	product := f.Mul(p, q)
	if f.IsZero(f.Sub(product, f.One())) {
		return true
	}
	inverse := f.Inv(f.Sub(product, f.One()))
	w.Set(fr.Points[0], translate.Vector[E]{X: f.Neg(p)})
	w.Set(fr.Points[1], translate.Vector[E]{X: q})
	w.Set(fr.Points[2], w.Scale(inverse, translate.Vector[E]{X: f.Sub(p, q), Y: f.Add(product, product)}))
	side := func(p, q E) E { return f.Mul(f.Mul(p, inverse), f.Add(f.One(), f.Mul(q, q))) }
	sides := [3]E{side(p, q), side(q, p), f.Add(p, q)}
	oriented := func(sign E) bool {
		for i, u := range fr.Numbers {
			if u != nil {
				w.Set(u, translate.Vector[E]{X: f.Mul(sign, sides[i])})
			}
		}
		inside := []E{f.Mul(sign, p), f.Mul(sign, q), f.Mul(sign, sides[2]), inverse}
		return f.Positive(inside, next)
	}
	return oriented(f.One()) && (fr.Mirror || oriented(w.integer(-1)))
}

// placeTrisected uses that the thirds of the signed angles add up to ±60°.
func (w *Walker[E]) placeTrisected(next func() bool) bool {
	fr, f := w.Frame, w.f
	p, q := f.Parameter(fr.Points[2], 0), f.Parameter(fr.Points[2], 1)
	three := w.integer(3)
	cube := func(k E) translate.Vector[E] {
		square := f.Mul(k, k)
		return translate.Vector[E]{X: f.Mul(k, f.Sub(square, three)), Y: f.Sub(f.Mul(three, square), f.One())}
	}
	a, b := cube(p), cube(q)
	sine := f.Add(f.Mul(a.X, b.Y), f.Mul(a.Y, b.X))
	if f.IsZero(sine) {
		return true
	}
	w.Set(fr.Points[0], translate.Vector[E]{})
	w.Set(fr.Points[1], translate.Vector[E]{X: f.One()})
	w.Set(fr.Points[2], w.Scale(w.quotient(b.Y, sine), a))
	return f.Roots(nil, []E{f.Neg(three), w.integer(0), f.One()}, func(root3 E) bool {
		re, im := f.Sub(f.Mul(p, q), f.One()), f.Add(p, q)
		third := w.quotient(f.Add(re, f.Mul(root3, im)), f.Sub(f.Mul(root3, re), im))
		for i, k := range [3]E{p, q, third} {
			if fr.Reversed[i] {
				k = f.Neg(k)
			}
			if fr.Numbers[i] != nil {
				w.Set(fr.Numbers[i], translate.Vector[E]{X: k})
			}
		}
		return next()
	})
}
