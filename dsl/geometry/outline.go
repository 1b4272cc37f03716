package geometry

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// outline is what the points among the arguments of a word make.
type outline uint8

const (
	_ outline = iota
	// triangle words speak of one triangle for every three points.
	triangle
	// corner words speak of one angle for every three points.
	corner
	// polygon words speak of all their points at once.
	polygon
)

func (o outline) of(w *Word) *Word {
	w.outline = o
	return w
}

// Guards returns the vectors and areas that are not zero if the lines, circles, angles and triangles that e makes of
// named points are proper ones. An angle or a polygon may well be flat where a construction has put one of its points,
// so it counts as a triangle only if all three are chosen.
func (b *Builder) Guards(e *Expr, chosen func(*circuit.Unknown) bool) (guards []*circuit.Node) {
	if e == nil || e.Word == nil {
		return nil
	}
	join := func(p, q node) {
		if p != nil && q != nil {
			guards = append(guards, b.Sub(q, p))
		}
	}
	span := func(p []node) {
		if len(p) >= 3 && !slices.Contains(p[:3], nil) {
			guards = append(guards, b.turn(p[0], p[1], p[2]))
		}
	}
	constructed := func(p node) bool { return p == nil || !chosen(p.Unknown) }
	points, draws := b.namedPoints(e.Args), e.Kind == Line || e.Kind == Circle
	for i, arg := range e.Args {
		if arg.Is("segment") && (draws || e.Word.Params[min(i, len(e.Word.Params)-1)] == Line) {
			ends := b.namedPoints(arg.Args)
			join(ends[0], ends[1])
		}
		guards = append(guards, b.Guards(arg, chosen)...)
	}
	switch e.Word.outline {
	case triangle:
		for three := range slices.Chunk(points, 3) {
			span(three)
		}
	case corner:
		for three := range slices.Chunk(points, 3) {
			join(three[0], three[1])
			join(three[1], three[2])
			if !slices.ContainsFunc(three, constructed) {
				span(three)
			}
		}
	case polygon:
		span(slices.DeleteFunc(points, constructed))
	default:
		if draws && len(points) == 2 {
			join(points[0], points[1])
		}
	}
	return guards
}

// ConicGuards returns the numbers that are not zero if no conic with given foci is a line.
func (b *Builder) ConicGuards() []*circuit.Node { return b.conicGuards }

// CenterPivot returns the number that is not zero if an unknown is the only centre of its conic, or nil for another unknown.
func (b *Builder) CenterPivot(u *circuit.Unknown) []*circuit.Node {
	if a, ok := b.centered[u]; ok {
		return []node{a.conic(0).determinant(b)}
	}
	return nil
}

// namedPoints returns the unknown of each argument that names a point, and nil for the others.
func (b *Builder) namedPoints(args []*Expr) []node {
	points := make([]node, len(args))
	for i, arg := range args {
		if p, ok := b.names[arg.Name].(point); ok {
			points[i] = p.node
		}
	}
	return points
}
