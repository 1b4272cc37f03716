package tower

import (
	"errors"
	"math"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// Visit receives a root, and returns false to end the search.
type Visit func(root Element) bool

// Roots visits the roots of a polynomial, given from the constant term up with a non-zero last coefficient. Roots
// that are conjugate over the tower are visited together, as one element of an extension that lasts for the visit. A
// visit may be cut short and repeated on smaller extensions. Roots returns false if a visit did.
func (t *Tower) Roots(p []Element, visit Visit) bool { return t.roots(t.monic(p), aim{}, visit) }

// RootNear is [Tower.Roots] for the one root whose value at the point of Estimate is nearest to a real number.
func (t *Tower) RootNear(p []Element, near float64, visit Visit) bool {
	return t.roots(t.monic(p), aim{pinned: true, value: near}, visit)
}

// SimpleRootNear is [Tower.RootNear] for a polynomial that is irreducible over the tower, which must be known to be a field.
// That spares an inversion in every test for zero.
func (t *Tower) SimpleRootNear(p []Element, near float64, visit Visit) bool {
	return t.roots(t.monic(p), aim{true, true, near}, visit)
}

// Height returns the number of generators.
func (t *Tower) Height() int { return len(t.generators) }

// aim is the root wanted, if it is not all of them.
type aim struct {
	pinned, irreducible bool
	value               float64
}

func (t *Tower) roots(p polynomial, a aim, visit Visit) bool {
	switch {
	case len(p) == 2:
		return visit(t.Neg(p[0]))
	case len(p) == 3 && t.null(p[0]) && t.null(p[1]):
		return visit(Element{})
	case t.null(p[0]):
		return t.among(polynomial{{}, t.One()}, p[1:], a, visit)
	case len(p) == 3:
		middle := t.Neg(t.half(p[1]))
		if a.pinned {
			a.value -= t.Value(middle)
		}
		return t.squareRoots(t.Sub(t.Mul(middle, middle), p[0]), a, func(r Element) bool { return visit(t.Add(middle, r)) })
	}
	if inSquare, even := t.inSquare(p); even {
		return t.roots(inSquare, aim{a.pinned, a.irreducible, a.value * a.value}, func(square Element) bool {
			return t.squareRoots(square, a, visit)
		})
	}
	return t.adjoin(&generator{minimal: p}, a, visit)
}

// inSquare returns q if p(x) = q(x²).
func (t *Tower) inSquare(p polynomial) (q polynomial, even bool) {
	for i, c := range p {
		if i%2 == 0 {
			q = append(q, c)
		} else if !t.null(c) {
			return nil, false
		}
	}
	return q, true
}

func (t *Tower) squareRoots(square Element, a aim, visit Visit) bool {
	if t.IsZero(square) {
		return visit(square)
	}
	if root, ok := t.sqrt(square, t.Height()); ok {
		return t.among(polynomial{t.Neg(root), t.One()}, polynomial{root, t.One()}, a, visit)
	}
	outside, radicand := t.One(), square
	if square.over == nil {
		root, rest := t.base.SplitSquare(square.base)
		outside, radicand = Lift(root), Lift(rest)
	}
	if a.pinned {
		a.value /= t.Value(outside)
	}
	g := &generator{minimal: polynomial{t.Neg(radicand), {}, t.One()}, radicand: radicand}
	g.certain = t.Height() == 0 || t.generator(t.Height()).certain
	return t.adjoin(g, a, func(root Element) bool { return visit(t.Mul(outside, root)) })
}

// sqrt finds a square root of a among the elements up to a level. It is complete if all generators are square roots.
func (t *Tower) sqrt(a Element, level int) (Element, bool) {
	t.base.Ring().Meter().Tick(16)
	if level == 0 {
		root, ok := t.base.Sqrt(a.base)
		return Lift(root), ok
	}
	g := t.generator(level)
	if a.level() < level {
		if root, ok := t.sqrt(a, level-1); ok || len(g.minimal) != 3 {
			return root, ok
		}
		root, ok := t.sqrt(t.Mul(a, g.radicand), level-1)
		if !ok {
			return Element{}, false
		}
		return t.element(level, polynomial{{}, t.Mul(root, t.Inv(g.radicand))}), true
	}
	if len(g.minimal) != 3 {
		return Element{}, false
	}
	// If a = (x + y·g)², then its norm is n² with n = ±(x² - y²g²), and x² = (a₀ ± n)/2.
	n, ok := t.sqrt(t.norm(a), level-1)
	if !ok {
		return Element{}, false
	}
	p := a.over.coefficients
	for _, n := range []Element{n, t.Neg(n)} {
		if x, ok := t.sqrt(t.half(t.Add(p[0], n)), level-1); ok && !t.IsZero(x) {
			return t.element(level, polynomial{x, t.half(t.Mul(p[1], t.Inv(x)))}), true
		}
	}
	return Element{}, false
}

// among visits the roots of two monic factors.
func (t *Tower) among(p, q polynomial, a aim, visit Visit) bool {
	if !a.pinned {
		return t.roots(p, a, visit) && t.roots(q, a, visit)
	}
	if t.newtonStep(q, a.value) < t.newtonStep(p, a.value) {
		p = q
	}
	return t.roots(p, a, visit)
}

// newtonStep estimates the distance from x to a root of p.
func (t *Tower) newtonStep(p polynomial, x float64) float64 {
	var value, slope float64
	for _, c := range slices.Backward(p) {
		value, slope = value*x+t.Value(c), slope*x+value
	}
	if value == 0 {
		return 0
	}
	return math.Abs(value / slope)
}

// Value estimates an element whose generators are pinned, at the point of Estimate.
func (t *Tower) Value(a Element) float64 {
	if a.over == nil {
		if r, ok := t.base.Rational(a.base); ok {
			value, _ := r.Float64()
			return value
		}
		return t.Estimate(a.base)
	}
	if t.generator(1).isLong() { // floating point would lose all digits
		if value, ok := t.clearOfZero(a); ok {
			return value
		}
	}
	sum := 0.0
	for _, c := range slices.Backward(a.over.coefficients) {
		sum = sum*t.generator(a.level()).value + t.Value(c)
	}
	return sum
}

// split unwinds to the adjunction of a generator whose polynomial has turned out to have a factor.
type split struct {
	level  int
	factor polynomial
}

func (*split) Error() string { return "a generator's polynomial is reducible" }

// IsReducible reports whether work on a [Tower.Snapshot] was aborted because a generator's polynomial has a factor.
func IsReducible(err error) bool {
	_, is := errors.AsType[*split](err)
	return is
}

// Replay adjoins the pinned generators of another tower to an empty one, where they may split, and visits the map into it.
func (t *Tower) Replay(other *Tower, visit func(image func(Element) Element) bool) bool {
	roots := make([]Element, other.Height())
	var image func(Element) Element
	image = func(a Element) (sum Element) {
		if a.over == nil {
			return a
		}
		for _, c := range slices.Backward(a.over.coefficients) {
			sum = t.Add(t.Mul(sum, roots[a.level()-1]), image(c))
		}
		return sum
	}
	var from func(level int) bool
	from = func(level int) bool {
		if level == len(roots) {
			return visit(image)
		}
		var minimal polynomial
		for _, c := range other.generators[level].minimal {
			minimal = append(minimal, image(c))
		}
		return t.RootNear(minimal, other.generators[level].value, func(root Element) bool {
			roots[level] = root
			return from(level + 1)
		})
	}
	return from(0)
}

func splitAt(level int, factor polynomial) {
	work.Abort(&split{level, factor})
}

func (t *Tower) adjoin(g *generator, a aim, visit Visit) (more bool) {
	g.pinned, g.irreducible, g.value = a.pinned, a.irreducible, a.value
	level, undo := t.Height()+1, func() {}
	if t.Checkpoint != nil {
		undo = t.Checkpoint()
	}
	t.generators = append(t.generators, g)
	err := work.Catch(func() { more = visit(t.element(level, polynomial{{}, t.One()})) })
	t.generators = t.generators[:level-1]
	if err == nil {
		return more
	}
	var s *split
	if !errors.As(err, &s) || s.level != level {
		work.Abort(err)
	}
	undo()
	cofactor, _ := t.divide(g.minimal, s.factor)
	return t.among(s.factor, cofactor, a, visit)
}
