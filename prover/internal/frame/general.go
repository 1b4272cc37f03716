package frame

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// Limits of the choice: the free points among which a triangle is looked for, and the frames that are worth a try.
const (
	maxPoints = 8
	maxFrames = 3
)

type stepsByNode = map[*circuit.Node]*translate.Step

// General returns the frames that suit the steps of a plan, the most promising first. Each reaches all real positions of
// its points but for a set without interior.
func General(p *translate.Problem, symmetry translate.Symmetry, steps []*translate.Step) []Frame {
	var free []*circuit.Unknown
	present := stepsByNode{}
	for _, s := range steps {
		present[s.Unknown.Node] = s
		if s.Unknown.IsPoint() && len(s.Equations) == 0 && len(free) < maxPoints {
			free = append(free, s.Unknown)
		}
	}
	pinned := Pin(symmetry, free...)
	if pinned.Kind != Unit {
		return []Frame{pinned}
	}
	type ranked struct {
		Frame
		merit int
	}
	all := []ranked{{pinned, 2}}
	for triangle := range subset.Of(free, 3) {
		triangle = slices.Clone(triangle)
		if f, n := trisectedFrame(p, triangle, present); n > 0 {
			return []Frame{f}
		}
		if f, n := inscribedFrame(p, triangle, present); n > 0 {
			f.Mirror = symmetry.Mirror
			all = append(all, ranked{f, 2 + 2*n})
		}
		if n := circumcircleUses(triangle, steps); n > 0 {
			all = append(all, ranked{Frame{Kind: Circumscribed, Points: triangle}, min(n, 3)})
		}
	}
	slices.SortStableFunc(all, func(a, b ranked) int { return cmp.Compare(b.merit, a.merit) })
	frames := make([]Frame, min(len(all), maxFrames))
	for i := range frames {
		frames[i] = all[i].Frame
	}
	return frames
}

// inscribedFrame also returns how many of the triangle's sides the steps need.
func inscribedFrame(p *translate.Problem, triangle []*circuit.Unknown, present stepsByNode) (Frame, int) {
	f, count := Frame{Kind: Inscribed, Points: triangle}, 0
	for i := range triangle {
		square := p.Norm(p.Sub(triangle[(i+1)%3].Node, triangle[(i+2)%3].Node))
		for _, u := range p.Unknowns {
			if u.Radicand == square && Defines(present[u.Node]) {
				f.Numbers[i] = u
				count++
			}
		}
	}
	return f, count
}

// trisectedFrame also returns how many of the triangle's angles the steps trisect.
func trisectedFrame(p *translate.Problem, triangle []*circuit.Unknown, present stepsByNode) (Frame, int) {
	f, count := Frame{Kind: Trisected, Points: triangle}, 0
	for i, vertex := range triangle {
		from, to := triangle[(i+1)%3].Node, triangle[(i+2)%3].Node
		for _, t := range p.Trisections {
			inTriangle := t.Vertex == vertex.Node && (t.From == from && t.To == to || t.From == to && t.To == from)
			if inTriangle && Defines(present[t.Cotangent]) {
				f.Numbers[i], f.Reversed[i] = t.Cotangent.Unknown, t.From == to
				count++
			}
		}
	}
	return f, count
}

// Defines reports whether a step finds a number from its definition, and not from some other hypothesis.
func Defines(s *translate.Step) bool {
	return s != nil && len(s.Equations) == 1 && s.Equations[0].Owner == s.Unknown
}

// circumcircleUses counts the steps that find the circumcentre of a triangle or use it.
func circumcircleUses(triangle []*circuit.Unknown, steps []*translate.Step) int {
	var center *circuit.Unknown
	count := 0
	for _, s := range steps {
		if len(s.Equations) == 0 {
			continue
		}
		mentions := func(u *circuit.Unknown) bool {
			return s.Equations[0].Node.Mentions(u) || s.Equations[len(s.Equations)-1].Node.Mentions(u)
		}
		source := s.Equations[0].Source
		if center == nil && source != nil && source.Is("circumcenter") &&
			mentions(triangle[0]) && mentions(triangle[1]) && mentions(triangle[2]) {
			center = s.Unknown
		}
		if center != nil && mentions(center) {
			count++
		}
	}
	return count
}
