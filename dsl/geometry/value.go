package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

// value is what an expression denotes.
type value interface {
	// identity returns nodes that determine the value among those of its kind; nil ends a list of them.
	identity() []node
}

type point struct{ node }

// line passes through a point in a direction. A segment is the line whose direction leads to its other end.
type line struct{ through, direction node }

type circle struct {
	center node
	radius number
}

type truth struct{ circuit.Formula }

// curve is a value that points can lie on.
type curve interface {
	// equation is zero where x is on the curve.
	equation(b *Builder, x node) node
}

func (p point) identity() []node  { return []node{p.node} }
func (l line) identity() []node   { return []node{l.through, l.direction} }
func (c circle) identity() []node { return append(c.radius.identity(), c.center) }
func (truth) identity() []node    { return nil }

func (l line) equation(b *Builder, x node) node { return b.Cross(l.direction, b.Sub(x, l.through)) }

func (c circle) equation(b *Builder, x node) node { return b.numerator(b.power(x, c)) }

// power returns the power of a point with respect to a circle.
func (b *Builder) power(x node, c circle) number {
	return b.minus(b.scalar(b.Norm(b.Sub(x, c.center))), b.square(c.radius))
}

// on returns the equation of a curve as a function of the point.
func (b *Builder) on(c curve) func(x node) node {
	return func(x node) node { return c.equation(b, x) }
}

// arguments are those of a word: their expressions, the values written, and these as the word takes them.
type arguments struct {
	exprs           []*Expr
	written, values []value
}

func (a arguments) point(i int) node      { return a.values[i].(point).node }
func (a arguments) number(i int) number   { return a.values[i].(number) }
func (a arguments) angle(i int) angle     { return a.values[i].(angle) }
func (a arguments) measure(i int) measure { return a.values[i].(measure) }
func (a arguments) line(i int) line       { return a.values[i].(line) }
func (a arguments) circle(i int) circle   { return a.values[i].(circle) }
func (a arguments) conic(i int) conic     { return a.values[i].(conic) }
func (a arguments) curve(i int) curve     { return a.values[i].(curve) }
func (a arguments) truth(i int) formula   { return a.values[i].(truth).Formula }

// arrow returns the vector from the point argument i to the point argument j.
func (b *Builder) arrow(a arguments, i, j int) node { return b.Sub(a.point(j), a.point(i)) }

// turn returns twice the signed area of a triangle.
func (b *Builder) turn(p, q, r node) node {
	// Every order of the corners gives the same node, up to its sign.
	switch {
	case q.ID < p.ID:
		return b.Neg(b.turn(q, p, r))
	case r.ID < q.ID:
		return b.Neg(b.turn(p, r, q))
	default:
		return b.Cross(b.Sub(q, p), b.Sub(r, p))
	}
}

// rewrite is the meaning of a word that is defined by other words.
func rewrite(definition func(e []*Expr) *Expr) meaning {
	return func(b *Builder, a arguments) value {
		// The arguments are passed on as values, so that none is translated twice.
		return b.evalWith(definition(a.exprs), a)
	}
}

// evalWith is eval for an expression that is built on the given arguments.
func (b *Builder) evalWith(e *Expr, a arguments) value {
	for i, arg := range a.exprs {
		if b.known[arg] == nil {
			b.known[arg] = a.written[i]
			defer delete(b.known, arg)
		}
	}
	return b.eval(e)
}

// predicate is the meaning of a word that states a formula.
func predicate(f func(b *Builder, a arguments) formula) meaning {
	return func(b *Builder, a arguments) value { return truth{f(b, a)} }
}
