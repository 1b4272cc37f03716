package circuit

import "math/big"

// Add returns a + b, of two numbers or two vectors.
func (c *Circuit) Add(a, b *Node) *Node {
	switch {
	case a.IsZero():
		return b
	case b.IsZero():
		return a
	case a.Op == Constant && b.Op == Constant:
		return c.Rat(new(big.Rat).Add(a.Value, b.Value))
	case a == b:
		return c.Mul(c.Int(2), a)
	case b.Op == Neg:
		return c.Sub(a, b.A)
	case a.Op == Neg:
		return c.Sub(b, a.A)
	case sameFactor(a, b):
		return c.Mul(a.A, c.Add(a.B, b.B))
	case a.Op == Sub && b.Op == Sub && a.B == b.A:
		return c.Sub(a.A, b.B)
	case a.Op == Sub && b.Op == Sub && a.A == b.B:
		return c.Sub(b.A, a.B)
	case a.Op == Sub && a.B == b:
		return a.A
	case b.Op == Sub && b.B == a:
		return b.A
	case a.ID > b.ID:
		a, b = b, a
	}
	return c.operation(Add, a.Vector, a, b)
}

// Sub returns a - b, of two numbers or two vectors.
func (c *Circuit) Sub(a, b *Node) *Node {
	switch {
	case b.IsZero():
		return a
	case a.IsZero():
		return c.Neg(b)
	case a == b:
		return c.ZeroLike(a)
	case a.Op == Constant && b.Op == Constant:
		return c.Rat(new(big.Rat).Sub(a.Value, b.Value))
	case b.Op == Neg:
		return c.Add(a, b.A)
	case a.Op == Neg:
		return c.Neg(c.Add(a.A, b))
	case sameFactor(a, b):
		return c.Mul(a.A, c.Sub(a.B, b.B))
	case a.Op == Sub && b.Op == Sub && a.A == b.A:
		return c.Sub(b.B, a.B)
	case a.Op == Sub && b.Op == Sub && a.B == b.B:
		return c.Sub(a.A, b.A)
	case a.Op == Add && a.A == b:
		return a.B
	case a.Op == Add && a.B == b:
		return a.A
	case a.ID < b.ID:
		return c.Neg(c.Sub(b, a))
	}
	return c.operation(Sub, a.Vector, a, b)
}

// sameFactor reports whether a and b are multiples by one constant.
func sameFactor(a, b *Node) bool {
	return a.Op == Mul && b.Op == Mul && a.A == b.A && a.A.Op == Constant
}

// ZeroLike returns the number zero or the zero vector, whichever a is.
func (c *Circuit) ZeroLike(a *Node) *Node {
	if a.Vector {
		return c.zeroVector
	}
	return c.Int(0)
}

// Neg returns -a.
func (c *Circuit) Neg(a *Node) *Node {
	switch a.Op {
	case ZeroVector:
		return a
	case Constant:
		return c.Rat(new(big.Rat).Neg(a.Value))
	case Neg:
		return a.A
	default:
		return c.operation(Neg, a.Vector, a, nil)
	}
}

// Mul returns the number a times the number or vector b.
func (c *Circuit) Mul(a, b *Node) *Node {
	if !b.Vector && a.Op != Constant && (b.Op == Constant || b.ID < a.ID) {
		a, b = b, a
	}
	switch {
	case a.IsZero() || b.IsZero():
		return c.ZeroLike(b)
	case a == c.Int(1):
		return b
	case b.Op == Constant:
		return c.Rat(new(big.Rat).Mul(a.Value, b.Value))
	case a.Op == Neg || a.Op == Constant && a.Value.Sign() < 0:
		return c.Neg(c.Mul(c.Neg(a), b))
	case b.Op == Neg:
		return c.Neg(c.Mul(a, b.A))
	case b.Op == Mul && (b.Vector || a.Op == Constant && b.A.Op == Constant):
		return c.Mul(c.Mul(a, b.A), b.B)
	}
	return c.operation(Mul, b.Vector, a, b)
}

// Pow returns the number a to the power n, which must not be negative.
func (c *Circuit) Pow(a *Node, n int) *Node {
	if n == 0 {
		return c.Int(1)
	}
	half := c.Pow(a, n/2)
	if n%2 == 1 {
		return c.Mul(a, c.Mul(half, half))
	}
	return c.Mul(half, half)
}

// Perp returns the vector a turned by +90°.
func (c *Circuit) Perp(a *Node) *Node {
	switch a.Op {
	case ZeroVector:
		return a
	case Perp:
		return c.Neg(a.A)
	case Neg:
		return c.Neg(c.Perp(a.A))
	case Mul:
		return c.Mul(a.A, c.Perp(a.B))
	default:
		return c.operation(Perp, true, a, nil)
	}
}

// Turn returns the vector a times the complex number re + i·im.
func (c *Circuit) Turn(re, im, a *Node) *Node { return c.Add(c.Mul(re, a), c.Mul(im, c.Perp(a))) }

// Dot returns the inner product of two vectors.
func (c *Circuit) Dot(a, b *Node) *Node {
	switch {
	case a.IsZero() || b.IsZero():
		return c.Int(0)
	case a.Op == Neg:
		return c.Neg(c.Dot(a.A, b))
	case a.Op == Mul:
		return c.Mul(a.A, c.Dot(a.B, b))
	case a.Op == Perp:
		return c.Cross(a.A, b)
	case b.Op == Neg || b.Op == Mul || b.Op == Perp || b.ID < a.ID:
		return c.Dot(b, a)
	}
	return c.operation(Dot, false, a, b)
}

// Norm returns the squared length of a vector.
func (c *Circuit) Norm(a *Node) *Node { return c.Dot(a, a) }

// Cross returns the determinant of two vectors.
func (c *Circuit) Cross(a, b *Node) *Node {
	switch {
	case a.IsZero() || b.IsZero() || a == b:
		return c.Int(0)
	case a.Op == Neg:
		return c.Neg(c.Cross(a.A, b))
	case a.Op == Mul:
		return c.Mul(a.A, c.Cross(a.B, b))
	case a.Op == Perp:
		return c.Neg(c.Dot(a.A, b))
	case b.Op == Neg || b.Op == Mul || b.Op == Perp || b.ID < a.ID:
		return c.Neg(c.Cross(b, a))
	}
	return c.operation(Cross, false, a, b)
}

// Pair returns the vector with the coordinates x and y.
func (c *Circuit) Pair(x, y *Node) *Node {
	if x.IsZero() && y.IsZero() {
		return c.zeroVector
	}
	return c.operation(Pair, true, x, y)
}

// Axis returns the unit vector along the x axis (0) or the y axis (1).
func (c *Circuit) Axis(i int) *Node { return c.Pair(c.Int(int64(1-i)), c.Int(int64(i))) }

// Substitute returns n with the unknown u replaced by value.
func (c *Circuit) Substitute(n *Node, u *Unknown, value *Node) *Node {
	done := map[*Node]*Node{u.Node: value}
	var visit func(*Node) *Node
	visit = func(n *Node) *Node {
		if n == nil || !n.Mentions(u) {
			return n
		}
		if done[n] == nil {
			done[n] = c.Apply(n.Op, visit(n.A), visit(n.B))
		}
		return done[n]
	}
	return visit(n)
}

// Apply returns the operation op on a and, if it takes two operands, b.
func (c *Circuit) Apply(op Op, a, b *Node) *Node {
	switch op {
	case Add:
		return c.Add(a, b)
	case Sub:
		return c.Sub(a, b)
	case Neg:
		return c.Neg(a)
	case Mul:
		return c.Mul(a, b)
	case Dot:
		return c.Dot(a, b)
	case Cross:
		return c.Cross(a, b)
	case Perp:
		return c.Perp(a)
	default:
		return c.Pair(a, b)
	}
}
