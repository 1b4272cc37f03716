package step

import "github.com/geoprove/geoprove/translate"

func (w *Walker[E]) byImage(r *Rule, next visitor[E]) bool {
	w.Pivot(r, r.image.Pivot)
	if !Substitute(w.Evaluator, r.Unknown, *r.image, [2]E{}, Inverter[E](w.f)) {
		return w.stop(r, Degenerate)
	}
	return next(Solution[E]{Value: w.Vector(r.Unknown.Node)})
}

// onRay returns the solution base + offset·direction, which is a root of a polynomial of some degree in the offset.
func (w *Walker[E]) onRay(way Way, degree int, base translate.Vector[E], offset E, direction translate.Vector[E]) Solution[E] {
	return Solution[E]{Value: w.along(base, offset, direction), Way: way, Degree: degree, Base: base, Offset: offset}
}

func (w *Walker[E]) isLine(l translate.Locus) bool {
	return l.Quadratic.IsZero() || w.f.IsZero(w.Number(l.Quadratic))
}

// line is a locus without its quadratic part: the points anchor + shift·normal + s·direction.
type line[E any] struct {
	normal, direction translate.Vector[E]
	shift             E
}

func (w *Walker[E]) line(r *Rule, l translate.Locus) (line[E], bool) {
	normal := w.Vector(l.Gradient)
	result := line[E]{normal: normal, direction: w.Perp(normal)}
	norm, ok := w.nonZero(r, w.circuit.Norm(l.Gradient))
	if ok {
		result.shift = w.f.Neg(w.quotient(w.Number(l.Constant), norm))
	}
	return result, ok
}

func (w *Walker[E]) origin(r *Rule, l line[E]) translate.Vector[E] {
	return w.along(w.Vector(r.Anchor), l.shift, l.normal)
}

// onLocus puts a point in general position on a line or a circle.
func (w *Walker[E]) onLocus(r *Rule, next visitor[E]) bool {
	f, locus, t := w.f, r.Loci[0], w.f.Parameter(r.Unknown, 0)
	if w.isLine(locus) {
		l, ok := w.line(r, locus)
		if !ok {
			return w.stop(r, Degenerate)
		}
		return next(w.onRay(OnLine, 0, w.origin(r, l), t, l.direction))
	}
	quadratic, _ := w.nonZero(r, locus.Quadratic)
	anchor := w.Vector(r.Anchor)
	inward := w.Scale(w.quotient(w.integer(-1), f.Add(quadratic, quadratic)), w.Vector(locus.Gradient))
	// The point is where a line through a point of the circle, at the slope t to the radius there, meets it again.
	chord := func(start, radius translate.Vector[E]) bool {
		offset := w.quotient(w.integer(2), f.Add(f.One(), f.Mul(t, t)))
		x := w.onRay(OnChord, 1, start, offset, w.along(radius, t, w.Perp(radius)))
		x.Pencil = radius
		return next(x)
	}
	power := w.quotient(w.Number(locus.Constant), quadratic)
	if f.IsZero(power) {
		return chord(anchor, inward)
	}
	return f.Roots(r, []E{f.Sub(power, w.Dot(inward, inward)), w.integer(0), f.One()}, func(radius E) bool {
		center := w.Sum(anchor, inward)
		return chord(w.Sum(center, translate.Vector[E]{X: f.Neg(radius)}), translate.Vector[E]{X: radius})
	})
}

// twoLoci intersects two lines or circles.
func (w *Walker[E]) twoLoci(r *Rule, next visitor[E]) bool {
	first, second := r.Loci[0], r.Loci[1]
	switch firstIsLine, secondIsLine := w.isLine(first), w.isLine(second); {
	case firstIsLine && secondIsLine:
		return w.twoLines(r, next)
	case firstIsLine:
		return w.lineAndCircle(r, first, second, next)
	case secondIsLine:
		return w.lineAndCircle(r, second, first, next)
	case first.Constant.IsZero():
		return w.lineAndCircle(r, r.radical, first, func(x Solution[E]) bool {
			x.Swapped = true
			return next(x)
		})
	default:
		return w.lineAndCircle(r, r.radical, second, next)
	}
}

func (w *Walker[E]) twoLines(r *Rule, next visitor[E]) bool {
	p, q := r.Loci[0], r.Loci[1]
	determinant, ok := w.nonZero(r, w.circuit.Cross(p.Gradient, q.Gradient))
	if !ok {
		return w.stop(r, Degenerate)
	}
	inverse := w.f.Inv(determinant)
	x := w.along(w.Vector(r.Anchor), w.f.Mul(w.Number(p.Constant), inverse), w.Perp(w.Vector(q.Gradient)))
	x = w.along(x, w.f.Neg(w.f.Mul(w.Number(q.Constant), inverse)), w.Perp(w.Vector(p.Gradient)))
	return next(Solution[E]{Value: x})
}

func (w *Walker[E]) lineAndCircle(r *Rule, straight, circle translate.Locus, next visitor[E]) bool {
	c, f := w.circuit, w.f
	l, ok := w.line(r, straight)
	if !ok {
		return w.stop(r, Degenerate)
	}
	quadratic, _ := w.nonZero(r, circle.Quadratic)
	leading := f.Mul(quadratic, w.Number(c.Norm(straight.Gradient)))
	constant := w.Number(circle.Constant)
	if !f.IsZero(l.shift) {
		across := f.Add(f.Mul(leading, l.shift), w.Number(c.Dot(straight.Gradient, circle.Gradient)))
		constant = f.Add(constant, f.Mul(l.shift, across))
	}
	origin := w.origin(r, l)
	return f.Roots(r, []E{constant, w.Number(c.Cross(straight.Gradient, circle.Gradient)), leading}, func(s E) bool {
		return next(w.onRay(OnSecant, 2, origin, s, l.direction))
	})
}

func (w *Walker[E]) lineAndCurve(r *Rule, next visitor[E]) bool {
	l, ok := w.line(r, r.Loci[0])
	if !ok {
		return w.stop(r, Degenerate)
	}
	origin := w.origin(r, l)
	w.Set(r.Unknown, origin)
	return w.root(r, r.Curve.Along[0], func(s E, degree int) bool {
		return next(w.onRay(OnSecant, degree, origin, s, l.direction))
	})
}

// onCurve puts a point in general position on a curve that is not written as a line or a circle.
func (w *Walker[E]) onCurve(r *Rule, next visitor[E]) bool {
	f, t, vertical := w.f, w.f.Parameter(r.Unknown, 0), r.Curve.Along[0]
	if x, ok := w.onConic(r, t); ok {
		w.Curve(r)
		return next(x)
	}
	// Choosing x and solving for y would miss a component that is a vertical line; a constant leading coefficient
	// rules that out.
	if len(vertical) < 2 || vertical[len(vertical)-1].Mentions(r.Unknown) || f.IsZero(w.Number(vertical[len(vertical)-1])) {
		return w.stop(r, Unsupported)
	}
	w.Curve(r)
	w.Set(r.Unknown, translate.Vector[E]{X: t})
	p := make([]E, len(vertical))
	for i, n := range vertical {
		p[i] = w.Number(n)
	}
	return f.Roots(r, p, func(y E) bool {
		return next(Solution[E]{Value: translate.Vector[E]{X: t, Y: y}, Way: OnGraph, Degree: len(p) - 1, Offset: y})
	})
}

// onConic returns the second point of the curve on the line of slope t through the anchor, if the curve is an
// irreducible conic through the anchor.
func (w *Walker[E]) onConic(r *Rule, t E) (x Solution[E], ok bool) {
	f, along := w.f, r.Curve.Along
	for _, p := range along {
		if len(p) != 3 || p[2].Mentions(r.Unknown) {
			return x, false
		}
	}
	anchor := w.Vector(r.Anchor)
	w.Set(r.Unknown, anchor)
	if !f.IsZero(w.Number(r.Curve.Equation)) {
		return x, false
	}
	xx, yy := w.Number(along[1][2]), w.Number(along[0][2])
	xy := f.Sub(w.Number(along[2][2]), f.Add(xx, yy))
	quadratic := func(v translate.Vector[E]) E {
		return f.Add(f.Mul(v.X, f.Add(f.Mul(xx, v.X), f.Mul(xy, v.Y))), f.Mul(yy, f.Mul(v.Y, v.Y)))
	}
	gradient := translate.Vector[E]{X: w.Number(along[1][1]), Y: w.Number(along[0][1])}
	direction := translate.Vector[E]{X: f.One(), Y: t}
	if f.IsZero(quadratic(w.Perp(gradient))) || f.IsZero(quadratic(direction)) {
		return x, false
	}
	x = w.onRay(OnChord, 1, anchor, f.Neg(w.quotient(w.Dot(gradient, direction), quadratic(direction))), direction)
	x.Pencil.X = f.One()
	return x, true
}
