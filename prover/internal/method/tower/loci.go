package tower

import "github.com/geoprove/geoprove/translate"

// bySimilarity solves m·v + c = 0 for a complex number m.
func (w *walker[E]) bySimilarity(r *rule, next solution[E]) bool {
	c, s := w.circuit, r.similarity
	pivot, numerator := s.Re, s.Constant
	if !s.Im.IsZero() {
		pivot, numerator = c.Add(c.Mul(s.Re, s.Re), c.Mul(s.Im, s.Im)), c.Turn(s.Re, c.Neg(s.Im), s.Constant)
	}
	divisor, ok := w.nonZero(pivot)
	if !ok {
		return w.stop(r, degenerate)
	}
	return next(w.along(w.Vector(r.anchor), w.f.Neg(w.f.Inv(divisor)), w.Vector(numerator)))
}

func (w *walker[E]) isLine(l translate.Locus) bool {
	return l.Quadratic.IsZero() || w.f.IsZero(w.Number(l.Quadratic))
}

// line is a locus without its quadratic part: the points anchor + shift·normal + s·direction.
type line[E any] struct {
	normal, direction translate.Vector[E]
	shift             E
}

func (w *walker[E]) line(l translate.Locus) (line[E], bool) {
	normal := w.Vector(l.Gradient)
	result := line[E]{normal: normal, direction: w.Perp(normal)}
	norm, ok := w.nonZero(w.circuit.Norm(l.Gradient))
	if ok {
		result.shift = w.f.Neg(w.quotient(w.Number(l.Constant), norm))
	}
	return result, ok
}

func (w *walker[E]) origin(r *rule, l line[E]) translate.Vector[E] {
	return w.along(w.Vector(r.anchor), l.shift, l.normal)
}

// onLocus puts a point in general position on a line or a circle.
func (w *walker[E]) onLocus(r *rule, next solution[E]) bool {
	f, locus, t := w.f, r.loci[0], w.f.parameter(r.Unknown, 0)
	if w.isLine(locus) {
		l, ok := w.line(locus)
		if !ok {
			return w.stop(r, degenerate)
		}
		return next(w.onRay(w.origin(r, l), t, l.direction))
	}
	quadratic, _ := w.nonZero(locus.Quadratic)
	anchor := w.Vector(r.anchor)
	inward := w.Scale(w.quotient(w.integer(-1), f.Add(quadratic, quadratic)), w.Vector(locus.Gradient))
	// The point is where a line through a point of the circle, at the slope t to the radius there, meets it again.
	chord := func(start, radius translate.Vector[E]) bool {
		w.ray.pencil = radius
		return next(w.onRay(start, w.quotient(w.integer(2), f.Add(f.One(), f.Mul(t, t))), w.along(radius, t, w.Perp(radius))))
	}
	power := w.quotient(w.Number(locus.Constant), quadratic)
	if f.IsZero(power) {
		return chord(anchor, inward)
	}
	return f.roots(r, []E{f.Sub(power, w.Dot(inward, inward)), w.integer(0), f.One()}, func(radius E) bool {
		center := w.Sum(anchor, inward)
		return chord(w.Sum(center, translate.Vector[E]{X: f.Neg(radius)}), translate.Vector[E]{X: radius})
	})
}

// twoLoci intersects two lines or circles.
func (w *walker[E]) twoLoci(r *rule, next solution[E]) bool {
	first, second := r.loci[0], r.loci[1]
	switch firstIsLine, secondIsLine := w.isLine(first), w.isLine(second); {
	case firstIsLine && secondIsLine:
		return w.twoLines(r, next)
	case firstIsLine:
		return w.lineAndCircle(r, first, second, next)
	case secondIsLine:
		return w.lineAndCircle(r, second, first, next)
	case first.Constant.IsZero():
		return w.lineAndCircle(r, r.radical, first, next)
	default:
		return w.lineAndCircle(r, r.radical, second, next)
	}
}

func (w *walker[E]) twoLines(r *rule, next solution[E]) bool {
	p, q := r.loci[0], r.loci[1]
	determinant, ok := w.nonZero(w.circuit.Cross(p.Gradient, q.Gradient))
	if !ok {
		return w.stop(r, degenerate)
	}
	inverse := w.f.Inv(determinant)
	x := w.along(w.Vector(r.anchor), w.f.Mul(w.Number(p.Constant), inverse), w.Perp(w.Vector(q.Gradient)))
	return next(w.along(x, w.f.Neg(w.f.Mul(w.Number(q.Constant), inverse)), w.Perp(w.Vector(p.Gradient))))
}

func (w *walker[E]) lineAndCircle(r *rule, straight, circle translate.Locus, next solution[E]) bool {
	c, f := w.circuit, w.f
	l, ok := w.line(straight)
	if !ok {
		return w.stop(r, degenerate)
	}
	quadratic, _ := w.nonZero(circle.Quadratic)
	leading := f.Mul(quadratic, w.Number(c.Norm(straight.Gradient)))
	constant := w.Number(circle.Constant)
	if !f.IsZero(l.shift) {
		across := f.Add(f.Mul(leading, l.shift), w.Number(c.Dot(straight.Gradient, circle.Gradient)))
		constant = f.Add(constant, f.Mul(l.shift, across))
	}
	origin := w.origin(r, l)
	return f.roots(r, []E{constant, w.Number(c.Cross(straight.Gradient, circle.Gradient)), leading}, func(s E) bool {
		return next(w.onRay(origin, s, l.direction))
	})
}

func (w *walker[E]) lineAndCurve(r *rule, next solution[E]) bool {
	l, ok := w.line(r.loci[0])
	if !ok {
		return w.stop(r, degenerate)
	}
	origin := w.origin(r, l)
	w.Set(r.Unknown, origin)
	return w.root(r, r.curve.along[0], func(s E) bool { return next(w.onRay(origin, s, l.direction)) })
}

// onCurve puts a point in general position on a curve that is not written as a line or a circle.
func (w *walker[E]) onCurve(r *rule, next solution[E]) bool {
	f, t, vertical := w.f, w.f.parameter(r.Unknown, 0), r.curve.along[0]
	if x, ok := w.onConic(r, t); ok {
		w.curve(r)
		return next(x)
	}
	// Choosing x and solving for y would miss a component that is a vertical line; a constant leading coefficient
	// rules that out.
	if len(vertical) < 2 || vertical[len(vertical)-1].Mentions(r.Unknown) || f.IsZero(w.Number(vertical[len(vertical)-1])) {
		return w.stop(r, unsupported)
	}
	w.curve(r)
	w.Set(r.Unknown, translate.Vector[E]{X: t})
	p := make([]E, len(vertical))
	for i, n := range vertical {
		p[i] = w.Number(n)
	}
	return f.roots(r, p, func(y E) bool { return next(translate.Vector[E]{X: t, Y: y}) })
}

// onConic returns the second point of the curve on the line of slope t through the anchor, if the curve is an
// irreducible conic through the anchor.
func (w *walker[E]) onConic(r *rule, t E) (x translate.Vector[E], ok bool) {
	f, along := w.f, r.curve.along
	for _, p := range along {
		if len(p) != 3 || p[2].Mentions(r.Unknown) {
			return x, false
		}
	}
	anchor := w.Vector(r.anchor)
	if w.Set(r.Unknown, anchor); !f.IsZero(w.Number(r.curve.equation)) {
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
	w.ray.pencil = translate.Vector[E]{X: f.One()}
	return w.onRay(anchor, f.Neg(w.quotient(w.Dot(gradient, direction), quadratic(direction))), direction), true
}
