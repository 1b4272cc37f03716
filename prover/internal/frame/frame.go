// Package frame chooses where the first points of a figure are put, as far as the symmetry of its statement allows.
//
// A proof about general figures may take any frame of [General], which misses a set without interior. A proof about all
// figures must go through every frame of [Cover]. Package step gives the points of a frame their values.
package frame

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// Kind is a way to place points A, B and C.
type Kind uint8

// The kinds.
const (
	// Unpinned fixes nothing.
	Unpinned Kind = iota
	// Origin puts A at (0, 0).
	Origin
	// Axis also puts B on the x axis.
	Axis
	// Unit puts A at (0, 0) and B at (1, 0).
	Unit
	// Circumscribed puts A, B and C on the unit circle, A at (-1, 0).
	Circumscribed
	// Inscribed makes the incircle of ABC the unit circle about (0, 1), which makes the sides rational.
	Inscribed
	// Trisected is Unit with the cotangents of a third of the angles at A and B as the parameters of C.
	Trisected
)

// Frame gives some unknowns their values before the others are solved for.
type Frame struct {
	Kind   Kind
	Points []*circuit.Unknown
	// Numbers holds the side opposite each point if Inscribed, and the cotangent at each if Trisected; or nil.
	Numbers [3]*circuit.Unknown
	// Reversed marks a cotangent that is taken against the sense A, B, C.
	Reversed [3]bool
	// Mirror tells that an Inscribed triangle is taken counterclockwise only.
	Mirror bool
}

// Pin returns the frame that fixes as much of the first two points as a symmetry allows.
func Pin(s translate.Symmetry, points ...*circuit.Unknown) Frame {
	switch {
	case !s.Rigid || len(points) == 0:
		return Frame{}
	case len(points) == 1:
		return Frame{Kind: Origin, Points: points}
	case !s.Scaling:
		return Frame{Kind: Axis, Points: points[:2]}
	default:
		return Frame{Kind: Unit, Points: points[:2]}
	}
}

// Cover yields frames that together have a copy of every figure. Each point in turn is the first that differs from the
// origin; the points that come with a frame are those before it, which are at the origin too.
func Cover(s translate.Symmetry, points []*circuit.Unknown) iter.Seq2[Frame, []*circuit.Unknown] {
	return func(yield func(Frame, []*circuit.Unknown) bool) {
		if whole := Pin(s, points...); whole.Kind != Unit {
			yield(whole, nil)
			return
		}
		for i := 1; i < len(points); i++ {
			if !yield(Pin(s, points[0], points[i]), points[1:i]) {
				return
			}
		}
		yield(Pin(s, points[0]), points[1:])
	}
}

// Of returns the frame that pins the same points.
func Of(f translate.Frame) Frame {
	points := slices.DeleteFunc([]*circuit.Unknown{f.Origin, f.Axis}, func(u *circuit.Unknown) bool { return u == nil })
	return Pin(translate.Symmetry{Rigid: true, Scaling: f.Unit}, points...)
}

// Pinned returns the frame for a [translate.System]. It pins nothing for one that places a whole triangle.
func (f Frame) Pinned() translate.Frame {
	if f.Kind > Unit {
		return translate.Frame{}
	}
	points := append(slices.Clone(f.Points), nil, nil)
	return translate.Frame{Origin: points[0], Axis: points[1], Unit: f.Kind == Unit}
}

// Gives reports whether the frame gives an unknown its value.
func (f Frame) Gives(u *circuit.Unknown) bool {
	return slices.Contains(f.Points, u) || slices.Contains(f.Numbers[:], u)
}

// Equal reports whether two frames place the same unknowns in the same way.
func (f Frame) Equal(g Frame) bool {
	return f.Kind == g.Kind && slices.Equal(f.Points, g.Points) && f.Numbers == g.Numbers
}

// Parameters returns how many free choices the frame has.
func (f Frame) Parameters() int {
	return [...]int{Axis: 1, Circumscribed: 2, Inscribed: 2, Trisected: 2}[f.Kind]
}

// Motions returns how many free coordinates the frame fixes.
func (f Frame) Motions() int { return [...]int{0, 2, 3, 4}[min(f.Kind, Unit)] }
