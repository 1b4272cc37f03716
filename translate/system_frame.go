package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Frame pins points. Origin is (0, 0), and Axis is (x, 0) with x ≥ 0, which loses no figure of a rigid statement.
// With Unit, Axis is (1, 0), which loses the figures where the two coincide. The zero Frame pins nothing.
type Frame struct {
	Origin, Axis *circuit.Unknown
	Unit         bool
}

// Frame returns the frame that the symmetry allows on the earliest two points that no hypothesis calls equal. It has
// no unit if a declared number might be a length, as that would then not be free.
func (p *Problem) Frame() Frame {
	var f Frame
	symmetry := p.Symmetry()
	if !symmetry.Rigid {
		return f
	}
	f.Unit = symmetry.Scaling
	for _, u := range p.Unknowns {
		switch {
		case !u.IsPoint():
			f.Unit = f.Unit && u.Role != circuit.Declared && u.Role != circuit.Parameter
		case f.Origin == nil:
			f.Origin = u
		case f.Axis == nil && !p.statesEqual(f.Origin, u):
			f.Axis = u
		}
	}
	f.Unit = f.Unit && f.Axis != nil
	return f
}

func (p *Problem) statesEqual(a, b *circuit.Unknown) bool {
	forth, back := p.Sub(b.Node, a.Node), p.Sub(a.Node, b.Node)
	return slices.ContainsFunc(p.Hypotheses, func(f geometry.Fact) bool {
		return f.Relation == circuit.Zero && (f.Node == forth || f.Node == back)
	})
}

// Variables returns the number of coordinates that the frame leaves to an unknown.
func (f Frame) Variables(u *circuit.Unknown) int {
	switch {
	case u == f.Origin, u == f.Axis && f.Unit:
		return 0
	case u == f.Axis:
		return 1
	default:
		return Dimension(u.Node)
	}
}

// Coordinate returns an expression in the statement's own names for a coordinate of a point in the frame. It has a
// value where the pinned points differ.
func (p *Problem) Coordinate(f Frame, point *circuit.Unknown, axis int) *geometry.Expr {
	if f.Axis == nil {
		x := point.Node
		if f.Origin != nil {
			x = p.Sub(x, f.Origin.Node)
		}
		return geometry.Call([2]string{"abscissa", "ordinate"}[axis], p.Read(x))
	}
	arm := func(u *circuit.Unknown) *geometry.Expr {
		return geometry.Call("segment", p.Read(f.Origin.Node), p.Read(u.Node))
	}
	scale := geometry.Call("dist", arm(f.Axis))
	switch {
	case f.Unit:
		scale = geometry.Call("^", scale, geometry.Integer(2))
	case point == f.Axis && axis == 0:
		return scale
	}
	return geometry.Call("/", geometry.Call([2]string{"dot", "cross"}[axis], arm(f.Axis), arm(point)), scale)
}
