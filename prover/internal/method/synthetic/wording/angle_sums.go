package wording

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// angleSums begins the reason for a regrouping that is none of the plain kinds.
const angleSums = "adding the angles between the lines "

// addition names the reason why some angles between three lines or more cancel.
func (k *angleChain) addition(changed []angle) string {
	var vertices rule.Points
	for _, a := range changed {
		vertices |= 1 << a.from.A
	}
	corners := slices.Collect(vertices.All())
	if nameless(changed) == 0 && len(changed) == 3 && len(corners) == 3 && k.cycle(changed) != nil {
		if k.interior(changed, corners) {
			return "angle sum of triangle " + k.names.Join(corners...)
		}
		return "exterior angle of triangle " + k.names.Join(corners...)
	}
	k.cancel(changed)
	if nameless(changed) > 0 {
		return k.betweenLines(changed)
	}
	// The angles at each vertex are joined into one, and those may be the corners of a polygon.
	var joined []angle
	var adjacent []point
	for _, v := range corners {
		at := slices.DeleteFunc(slices.Clone(changed), func(a angle) bool { return a.from.A != v })
		if len(at) > 1 {
			adjacent = append(adjacent, v)
		}
		switch x := k.formOf(at); len(x) {
		case 0:
		case 2:
			joined = append(joined, angle{1, x[0].Segment, x[1].Segment})
		default:
			return k.betweenLines(changed)
		}
	}
	var reasons []string
	if adjacent != nil {
		reasons = append(reasons, "adjacent angles at "+k.commas(adjacent))
	}
	if joined != nil {
		polygon := k.cycle(joined)
		if polygon == nil {
			return k.betweenLines(changed)
		}
		reasons = append(reasons, "angle sum of "+k.polygon(polygon))
	}
	return list(reasons)
}

// cycle returns the vertices of some angles in the order in which their arms lead round, or nil if they make no polygon.
func (k *angleChain) cycle(angles []angle) (corners []point) {
	at, along := 0, angles[0].to
	for range angles {
		line := k.lines.of(along)
		corners = append(corners, angles[at].from.A)
		at = slices.IndexFunc(angles, func(a angle) bool {
			return a.from.A != corners[len(corners)-1] && (k.lines.of(a.from) == line || k.lines.of(a.to) == line)
		})
		if at < 0 {
			return nil
		}
		if along = angles[at].to; k.lines.of(along) == line {
			along = angles[at].from
		}
	}
	if at != 0 || len(corners) < 3 || rule.SetOf(corners...).Len() != len(corners) {
		return nil
	}
	first := slices.Index(corners, slices.Min(corners))
	if corners = slices.Concat(corners[first:], corners[:first]); corners[1] > corners[len(corners)-1] {
		slices.Reverse(corners[1:])
	}
	return corners
}

// polygon names one. If it is not convex in the figure, its angles have another sum than a reader expects.
func (k *angleChain) polygon(corners []point) string {
	n, turned := len(corners), 0.0
	for i, v := range corners {
		turned += k.figure.Degrees(segment{A: corners[(i+n-1)%n], B: v}, segment{A: v, B: corners[(i+1)%n]})
	}
	kinds := []string{"triangle", "quadrilateral", "pentagon", "hexagon", "polygon"}
	name := kinds[min(n-3, len(kinds)-1)] + " " + k.names.Join(corners...)
	if turned > fullTurn+rule.Flat {
		return "the non-convex " + name
	}
	return name
}

// interior reads from the figure whether the angles at the corners of a triangle are its own, or their vertical angles.
func (k *angleChain) interior(angles []angle, corners []point) bool {
	all := true
	for _, a := range angles {
		side := func(arm segment) segment {
			return segment{A: arm.A, B: (k.lines.of(arm) & rule.SetOf(corners...) &^ (1 << arm.A)).First()}
		}
		all = k.sameWay(a.from, side(a.from)) == k.sameWay(a.to, side(a.to)) && all
	}
	return all
}

func (k *angleChain) betweenLines(angles []angle) string {
	var seen []rule.Points
	var names []string
	for _, a := range angles {
		for _, arm := range []segment{a.from, a.to} {
			if line := k.lines.of(arm); !slices.Contains(seen, line) {
				seen, names = append(seen, line), append(names, k.name(arm))
			}
		}
	}
	k.Clumsy = true
	return angleSums + strings.Join(names, ", ")
}
