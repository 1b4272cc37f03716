package geometry

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Read returns an expression in the statement's own names that has the value of n.
func (b *Builder) Read(n *circuit.Node) *Expr {
	switch n.Op {
	case circuit.Constant:
		return Literal(n.Value)
	case circuit.ZeroVector:
		return Call("pair", Integer(0), Integer(0))
	case circuit.Variable:
		return b.meanings[n]
	case circuit.Neg:
		return Call("-", b.Read(n.A))
	case circuit.Perp:
		return Call("perp", b.Read(n.A))
	case circuit.Dot, circuit.Cross:
		return b.readProduct(n)
	case circuit.Mul:
		if e := b.meanings[n]; e != nil && e.Is("abs") {
			return e
		}
		if n.A == n.B {
			return Call("^", b.Read(n.A), Integer(2))
		}
		return Call("*", b.Read(n.A), b.Read(n.B))
	case circuit.Add:
		return Call("+", b.Read(n.A), b.Read(n.B))
	case circuit.Sub:
		return Call("-", b.Read(n.A), b.Read(n.B))
	default:
		return Call("pair", b.Read(n.A), b.Read(n.B))
	}
}

func (b *Builder) readProduct(n node) *Expr {
	name := "cross"
	if n.Op == circuit.Dot {
		name = "dot"
	}
	switch {
	case n.A.Op != circuit.Sub || n.B.Op != circuit.Sub:
		return Call(name, b.Read(n.A), b.Read(n.B))
	case n.A == n.B:
		return Call("^", Call("dist", b.segment(n.A)), Integer(2))
	default:
		return Call(name, b.segment(n.A), b.segment(n.B))
	}
}

// segment returns a segment that spans the vector v.
func (b *Builder) segment(v node) *Expr {
	if v.Op == circuit.Sub {
		return Call("segment", b.Read(v.B), b.Read(v.A))
	}
	return Call("segment", b.Read(b.ZeroVector()), b.Read(v))
}

// lineAlong returns a line that has the direction v or is perpendicular to it.
func (b *Builder) lineAlong(v node) (l *Expr, perpendicular, ok bool) {
	p, q, isSegment := v.Ends()
	if isSegment && p.Name != "" && q.Name != "" {
		return b.segment(v), false, true
	}
	for i, direction := range []node{v, b.Neg(v), b.Perp(v), b.Neg(b.Perp(v))} {
		if l := b.meanings[direction]; l != nil && l.Kind != Point {
			return l, i >= 2, true
		}
	}
	if isSegment {
		return b.segment(v), false, true
	}
	return nil, false, false
}

// NonZero returns statements, in geometric words where the nodes show any, that together keep the numbers from being
// zero.
func (b *Builder) NonZero(n *circuit.Node, more ...*circuit.Node) []*Expr {
	var statements []*Expr
	for _, factor := range b.Simplest(func(node) bool { return true }, append([]node{n}, more...)...) {
		statements = append(statements, b.ReadNonZero(factor))
	}
	return statements
}

// Simplest returns factors that, if none is zero, keep the numbers from being zero. The vocabulary knows simpler
// numbers that guarantee some factors; these ask for more, and are only taken if all are acceptable.
func (b *Builder) Simplest(acceptable func(*circuit.Node) bool, numbers ...*circuit.Node) []*circuit.Node {
	var simplest []node
	for _, factor := range Factors(numbers...) {
		simpler := b.guarantees[factor]
		if simpler == nil || slices.ContainsFunc(simpler, func(n node) bool { return n == factor || !acceptable(n) }) {
			simplest = append(simplest, factor)
		} else {
			simplest = append(simplest, b.Simplest(acceptable, simpler...)...)
		}
	}
	return Factors(simplest...)
}

// Factors returns the different non-constant factors that the numbers are written with, without their signs. A
// number that is written as zero is its own factor.
func Factors(numbers ...*circuit.Node) []*circuit.Node {
	var factors []node
	var visit func(node)
	visit = func(n node) {
		switch {
		case n.Op == circuit.Neg:
			visit(n.A)
		case n.Op == circuit.Mul:
			if visit(n.A); n.B != n.A {
				visit(n.B)
			}
		case n.Op == circuit.Variable && n.Unknown.Radicand != nil:
			visit(n.Unknown.Radicand)
		case (n.Op != circuit.Constant || n.IsZero()) && !slices.Contains(factors, n):
			factors = append(factors, n)
		}
	}
	for _, n := range numbers {
		visit(n)
	}
	return factors
}

// ReadNonZero returns the statement that a number is not zero.
func (b *Builder) ReadNonZero(n *circuit.Node) *Expr {
	for i := 0; len(b.centered) > 0 && i < len(b.Unknowns); i++ {
		if pivot := b.CenterPivot(b.Unknowns[i]); pivot != nil && pivot[0].Unsigned() == n.Unsigned() {
			return Call("central", b.centered[b.Unknowns[i]].exprs[0])
		}
	}
	switch {
	case n.IsNorm():
		ends := b.segment(n.A).Args
		return Call("!=", ends[0], ends[1])
	case n.Op == circuit.Dot || n.Op == circuit.Cross:
		if statement, ok := b.transversal(n); ok {
			return statement
		}
	case n.Op == circuit.Sub && isSegmentNorm(n.A) && isSegmentNorm(n.B):
		return Call("not", Call("equal-length", b.segment(n.B.A), b.segment(n.A.A)))
	case n.Op == circuit.Sub:
		return Call("!=", b.Read(n.A), b.Read(n.B))
	}
	return Call("!=", b.Read(n), Integer(0))
}

func isSegmentNorm(n node) bool { return n.IsNorm() && n.A.Op == circuit.Sub }

// transversal reads a dot or cross product as two lines that are not perpendicular or not parallel.
func (b *Builder) transversal(n node) (*Expr, bool) {
	if corners := triangleOf(n); corners != nil {
		return Call("not", Call("collinear", b.Read(corners[0]), b.Read(corners[1]), b.Read(corners[2]))), true
	}
	l, turnedL, okL := b.lineAlong(n.A)
	m, turnedM, okM := b.lineAlong(n.B)
	if !okL || !okM {
		return nil, false
	}
	if (n.Op == circuit.Cross) == (turnedL == turnedM) {
		return Call("not", Call("parallel", l, m)), true
	}
	return Call("not", Call("perpendicular", l, m)), true
}

// triangleOf returns the three points, in the order of their declaration, of which n is twice the area up to sign.
func triangleOf(n node) []node {
	p, q, first := n.A.Ends()
	r, s, second := n.B.Ends()
	if n.Op != circuit.Cross || !first || !second {
		return nil
	}
	corners := []node{p.Node, q.Node, r.Node, s.Node}
	slices.SortFunc(corners, func(p, q node) int { return p.ID - q.ID })
	if corners = slices.Compact(corners); len(corners) == 3 {
		return corners
	}
	return nil
}

// Denial returns the negation of a statement, as one would write it.
func Denial(statement *Expr) *Expr {
	switch {
	case statement.Is("not"):
		return statement.Args[0]
	case statement.Is("="):
		return Call("!=", statement.Args...)
	case statement.Is("!="):
		return Call("=", statement.Args...)
	case statement.Is("or"):
		parts := make([]*Expr, len(statement.Args))
		for i, part := range statement.Args {
			parts[i] = Denial(part)
		}
		return Call("and", parts...)
	default:
		return Call("not", statement)
	}
}
