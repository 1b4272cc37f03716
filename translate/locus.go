package translate

import "github.com/geoprove/geoprove/dsl/circuit"

// Locus is an equation in a point X that describes a line or a circle. About an anchor K, with X = K + v, it reads
//
//	Quadratic·|v|² + Gradient·v + Constant.
type Locus struct{ Quadratic, Gradient, Constant *circuit.Node }

// Similarity is a vector that depends on X = K + v as (Re + i·Im)·v + Constant.
type Similarity struct{ Re, Im, Constant *circuit.Node }

// Locus expands a number about an anchor for the point x. It fails unless the number is written so that it must be a
// line or a circle.
func (p *Problem) Locus(n *circuit.Node, x *circuit.Unknown, anchor *circuit.Node) (Locus, bool) {
	e := p.expansion(x, anchor)
	l := e.locus(n)
	return l, !e.failed
}

// Similarity is [Problem.Locus] for a vector.
func (p *Problem) Similarity(n *circuit.Node, x *circuit.Unknown, anchor *circuit.Node) (Similarity, bool) {
	e := p.expansion(x, anchor)
	s := e.similarity(n)
	return s, !e.failed
}

type expansion struct {
	*circuit.Circuit
	x            *circuit.Unknown
	anchor, zero *circuit.Node
	visits       int
	failed       bool
}

// maxVisits stops the expansion of a node that shares its parts many times over; lines and circles are small.
const maxVisits = 1 << 14

func (p *Problem) expansion(x *circuit.Unknown, anchor *circuit.Node) *expansion {
	return &expansion{Circuit: p.Circuit, x: x, anchor: anchor, zero: p.Int(0)}
}

func (e *expansion) constant(n *circuit.Node) bool {
	e.visits++
	e.failed = e.failed || e.visits > maxVisits
	return e.failed || !n.Mentions(e.x)
}

func (e *expansion) locus(n *circuit.Node) Locus {
	if e.constant(n) {
		return Locus{e.zero, e.ZeroVector(), n}
	}
	switch n.Op {
	case circuit.Add, circuit.Sub:
		a, b, combine := e.locus(n.A), e.locus(n.B), e.combiner(n.Op)
		return Locus{combine(a.Quadratic, b.Quadratic), combine(a.Gradient, b.Gradient), combine(a.Constant, b.Constant)}
	case circuit.Neg:
		return e.scaled(e.Int(-1), e.locus(n.A))
	case circuit.Dot:
		return e.dot(e.similarity(n.A), e.similarity(n.B))
	case circuit.Cross:
		return e.dot(e.turned(e.similarity(n.A)), e.similarity(n.B))
	default:
		factor, varying := n.A, n.B
		if factor.Mentions(e.x) {
			factor, varying = varying, factor
		}
		e.failed = factor.Mentions(e.x)
		return e.scaled(factor, e.locus(varying))
	}
}

func (e *expansion) combiner(op circuit.Op) func(a, b *circuit.Node) *circuit.Node {
	if op == circuit.Add {
		return e.Add
	}
	return e.Sub
}

func (e *expansion) scaled(k *circuit.Node, l Locus) Locus {
	return Locus{e.Mul(k, l.Quadratic), e.Mul(k, l.Gradient), e.Mul(k, l.Constant)}
}

func (e *expansion) dot(u, w Similarity) Locus {
	return Locus{
		e.Add(e.Mul(u.Re, w.Re), e.Mul(u.Im, w.Im)),
		e.Add(e.Turn(u.Re, e.Neg(u.Im), w.Constant), e.Turn(w.Re, e.Neg(w.Im), u.Constant)),
		e.Dot(u.Constant, w.Constant),
	}
}

func (e *expansion) turned(s Similarity) Similarity {
	return Similarity{e.Neg(s.Im), s.Re, e.Perp(s.Constant)}
}

func (e *expansion) similarity(n *circuit.Node) Similarity {
	if e.constant(n) {
		return Similarity{e.zero, e.zero, n}
	}
	switch n.Op {
	case circuit.Variable:
		return Similarity{e.Int(1), e.zero, e.anchor}
	case circuit.Add, circuit.Sub:
		a, b, combine := e.similarity(n.A), e.similarity(n.B), e.combiner(n.Op)
		return Similarity{combine(a.Re, b.Re), combine(a.Im, b.Im), combine(a.Constant, b.Constant)}
	case circuit.Neg:
		return e.turned(e.turned(e.similarity(n.A)))
	case circuit.Perp:
		return e.turned(e.similarity(n.A))
	default:
		e.failed = n.Op == circuit.Pair || n.A.Mentions(e.x)
		s := e.similarity(n.B)
		if e.failed {
			return Similarity{e.zero, e.zero, n}
		}
		return Similarity{e.Mul(n.A, s.Re), e.Mul(n.A, s.Im), e.Mul(n.A, s.Constant)}
	}
}
