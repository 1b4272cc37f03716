package geometry

import (
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/internal/chirotope"
)

// oriented is a number whose absolute value is its product with the orientation of a reference. Without one it is not negative.
type oriented struct{ node, reference node }

// byItself returns a number, or its negative, as its own reference.
func (b *Builder) byItself(n node) oriented {
	if n = n.Unsigned(); n.Op != circuit.Constant {
		return oriented{n, n}
	} else if n.Value.Sign() < 0 {
		n = b.Neg(n)
	}
	return oriented{node: n}
}

// orientedTurn returns [Builder.turn] or its negative, against the reference that the arrangement has for it.
func (b *Builder) orientedTurn(corners ...node) oriented {
	a, turn := b.arrangement(), b.turn(corners[0], corners[1], corners[2])
	t, named := a.triple(namesOf(corners))
	if !named {
		return b.byItself(turn)
	}
	class, sign := a.known(t, (*chirotope.Signs).Settle)
	if class == nil {
		return b.byItself(turn)
	} else if sign == 0 {
		return oriented{node: b.Int(0)}
	}
	var ends [3]node
	for i, number := range class.Reference {
		p, declared := b.names[a.names[number]].(point)
		if ends[i] = p.node; !declared {
			return b.byItself(turn)
		}
	}
	reference := b.turn(ends[0], ends[1], ends[2])
	if (sign < 0) != (reference.Op == circuit.Neg) {
		turn = b.Neg(turn)
	}
	return oriented{turn, reference.Unsigned()}
}

// namesOf returns those of three points, and the empty text for one without.
func namesOf(corners []node) (names [3]string) {
	for i, p := range corners[:3] {
		if p.Unknown != nil {
			names[i] = p.Unknown.Name
		}
	}
	return names
}

// unsigned returns the absolute value of a number.
func (b *Builder) unsigned(x oriented) node { return b.Mul(b.orientation(x.reference), x.node) }

// sense returns 1 for three points that turn counterclockwise, -1 for clockwise ones, and either for collinear ones.
func (b *Builder) sense(corners ...node) node {
	turn, x := b.turn(corners[0], corners[1], corners[2]), b.orientedTurn(corners...)
	if x.reference == nil {
		x = b.byItself(turn)
	}
	if x.node != turn {
		return b.Neg(b.orientation(x.reference))
	}
	return b.orientation(x.reference)
}

// orientation returns an unknown that is 1 or -1, and has the sign of a reference unless that is zero. It can be chosen before
// the points that the reference depends on, which keeps the equation of an ordinary angle or an unsigned area as plain as that of
// the directed one.
func (b *Builder) orientation(reference node) node {
	if reference == nil {
		return b.Int(1)
	}
	if b.orientations[reference] == nil {
		b.orientations[reference] = b.newOrientation(reference)
	}
	return b.orientations[reference]
}

func (b *Builder) newOrientation(n node) node {
	s := b.signUnknown(n, func(s node) formula { return nonnegative(b.Mul(s, n)) })
	// Unlike the quotient by an absolute value, these have a reading where the number is zero.
	if sense := b.readSense(n); sense != nil {
		b.meanings[s] = sense
	} else {
		b.meanings[b.Mul(s, n)] = Call("abs", b.Read(n))
	}
	return s
}

// readSense returns the orientation of the triangle of which a number is twice the signed area, or nil for another number.
func (b *Builder) readSense(n node) *Expr {
	if n.Op != circuit.Cross {
		return nil
	}
	switch p := triangleOf(n); {
	case p == nil:
	case b.turn(p[0], p[1], p[2]) == n:
		return Call("orientation", b.Read(p[0]), b.Read(p[1]), b.Read(p[2]))
	case b.turn(p[0], p[2], p[1]) == n:
		return Call("orientation", b.Read(p[0]), b.Read(p[2]), b.Read(p[1]))
	}
	return nil
}

// signUnknown adds an unknown that is 1 or -1 as a formula chooses, and is read as the sign of a number.
func (b *Builder) signUnknown(n node, choice func(s node) formula) node {
	s := b.auxiliary(Call("/", b.Read(n), Call("abs", b.Read(n))), func(s node) formula {
		return circuit.All(choice(s), zero(b.Sub(b.Mul(s, s), b.Int(1))))
	})
	s.Unknown.Role = circuit.Orientation
	b.guarantee(s, b.Int(1))
	return s
}

// orientedArea returns twice the area of a polygon, against the reference of its parts if these all turn one way.
func (b *Builder) orientedArea(a arguments) oriented {
	sum, backward := oriented{node: b.Int(0)}, false
	for i := 2; i < len(a.values); i++ {
		part := b.orientedTurn(a.point(0), a.point(i-1), a.point(i))
		switch back := part.node != b.turn(a.point(0), a.point(i-1), a.point(i)); {
		case part.node.IsZero():
		case sum.node.IsZero() || part.reference == sum.reference && back == backward:
			sum, backward = oriented{b.Add(sum.node, part.node), part.reference}, back
		default:
			return b.byItself(b.twiceArea(a))
		}
	}
	return sum
}
