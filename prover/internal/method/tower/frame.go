package tower

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// frameKind is a way to place the first free points. Up to the statement's symmetry, each reaches all their real
// positions but for a set without interior.
type frameKind uint8

const (
	// unpinned fixes nothing.
	unpinned frameKind = iota
	// origin puts A at (0, 0).
	origin
	// axis also puts B on the x axis.
	axis
	// unit puts A at (0, 0) and B at (1, 0).
	unit
	// circumscribed puts A, B and C on the unit circle, A at (-1, 0).
	circumscribed
	// inscribed makes the incircle of ABC the unit circle about (0, 1), which makes the sides rational.
	inscribed
	// trisected is unit with the cotangents of a third of the angles at A and B as the parameters of C.
	trisected
)

// frame gives some unknowns their values before the walk begins.
type frame struct {
	kind   frameKind
	points []*circuit.Unknown
	// numbers holds the side opposite each point if inscribed, and the cotangent at each if trisected; or nil.
	numbers [3]*circuit.Unknown
	// reversed marks a cotangent that is taken against the sense A, B, C.
	reversed [3]bool
	mirror   bool
}

func (f frame) gives(u *circuit.Unknown) bool {
	return slices.Contains(f.points, u) || slices.Contains(f.numbers[:], u)
}

func (f frame) same(g frame) bool {
	return f.kind == g.kind && slices.Equal(f.points, g.points) && f.numbers == g.numbers
}

// parameters returns how many the frame uses.
func (f frame) parameters() int {
	switch f.kind {
	case axis:
		return 1
	case circumscribed, inscribed, trisected:
		return 2
	default:
		return 0
	}
}

// place sets the unknowns of the walker's frame, and calls next for each way to do so.
func place[E any](w *walker[E], next func() bool) bool {
	fr, f := w.frame, w.f
	set := func(i int, x, y E) { w.Set(fr.points[i], translate.Vector[E]{X: x, Y: y}) }
	var zero E
	switch fr.kind {
	case unpinned:
	case origin:
		set(0, zero, zero)
	case axis:
		set(0, zero, zero)
		set(1, f.parameter(fr.points[1], 0), zero)
	case unit:
		set(0, zero, zero)
		set(1, f.One(), zero)
	case circumscribed:
		set(0, w.integer(-1), zero)
		for i := range 2 {
			t := f.parameter(fr.points[2], i)
			scale := w.quotient(w.integer(2), f.Add(f.One(), f.Mul(t, t)))
			set(i+1, f.Sub(scale, f.One()), f.Mul(scale, t))
		}
	case inscribed:
		return placeInscribed(w, next)
	case trisected:
		return placeTrisected(w, next)
	}
	return next()
}

// placeInscribed takes p and q to be the cotangents of half the signed angles at A and B. Both are positive in a
// counterclockwise triangle, which is enough if mirror images are alike; otherwise the sides take either sign.
func placeInscribed[E any](w *walker[E], next func() bool) bool {
	fr, f := w.frame, w.f
	p, q := f.parameter(fr.points[2], 0), f.parameter(fr.points[2], 1)
	product := f.Mul(p, q)
	if f.IsZero(f.Sub(product, f.One())) {
		return true
	}
	inverse := f.Inv(f.Sub(product, f.One()))
	w.Set(fr.points[0], translate.Vector[E]{X: f.Neg(p)})
	w.Set(fr.points[1], translate.Vector[E]{X: q})
	w.Set(fr.points[2], w.Scale(inverse, translate.Vector[E]{X: f.Sub(p, q), Y: f.Add(product, product)}))
	side := func(p, q E) E { return f.Mul(f.Mul(p, inverse), f.Add(f.One(), f.Mul(q, q))) }
	sides := [3]E{side(p, q), side(q, p), f.Add(p, q)}
	oriented := func(sign E) bool {
		for i, u := range fr.numbers {
			if u != nil {
				w.Set(u, translate.Vector[E]{X: f.Mul(sign, sides[i])})
			}
		}
		inside := []E{f.Mul(sign, p), f.Mul(sign, q), f.Mul(sign, sides[2]), inverse}
		return f.positive(inside, next)
	}
	return oriented(f.One()) && (fr.mirror || oriented(w.integer(-1)))
}

// placeTrisected uses that the thirds of the signed angles add up to ±60°.
func placeTrisected[E any](w *walker[E], next func() bool) bool {
	fr, f := w.frame, w.f
	p, q := f.parameter(fr.points[2], 0), f.parameter(fr.points[2], 1)
	three := w.integer(3)
	cube := func(k E) translate.Vector[E] {
		square := f.Mul(k, k)
		return translate.Vector[E]{X: f.Mul(k, f.Sub(square, three)), Y: f.Sub(f.Mul(three, square), f.One())}
	}
	a, b := cube(p), cube(q)
	sine := f.Add(f.Mul(a.X, b.Y), f.Mul(a.Y, b.X))
	if f.IsZero(sine) {
		return true
	}
	w.Set(fr.points[0], translate.Vector[E]{})
	w.Set(fr.points[1], translate.Vector[E]{X: f.One()})
	w.Set(fr.points[2], w.Scale(w.quotient(b.Y, sine), a))
	return f.roots(nil, []E{f.Neg(three), w.integer(0), f.One()}, func(root3 E) bool {
		re, im := f.Sub(f.Mul(p, q), f.One()), f.Add(p, q)
		third := w.quotient(f.Add(re, f.Mul(root3, im)), f.Sub(f.Mul(root3, re), im))
		for i, k := range [3]E{p, q, third} {
			if fr.reversed[i] {
				k = f.Neg(k)
			}
			if fr.numbers[i] != nil {
				w.Set(fr.numbers[i], translate.Vector[E]{X: k})
			}
		}
		return next()
	})
}

// maxFramePoints bounds the free points among which a triangle is looked for.
const maxFramePoints = 8

// frames returns the frames that suit the rules, the most promising first.
func (s *solver) frames(rules []*rule) []frame {
	var free []*circuit.Unknown
	present := map[node]*rule{}
	for _, r := range rules {
		present[r.Unknown.Node] = r
		if r.Unknown.IsPoint() && len(r.Equations) == 0 && len(free) < maxFramePoints {
			free = append(free, r.Unknown)
		}
	}
	switch {
	case !s.symmetry.Rigid || len(free) == 0:
		return []frame{{kind: unpinned}}
	case len(free) == 1:
		return []frame{{kind: origin, points: free}}
	case !s.symmetry.Scaling:
		return []frame{{kind: axis, points: free[:2]}}
	}
	type ranked struct {
		frame
		merit int
	}
	all := []ranked{{frame{kind: unit, points: free[:2]}, 2}}
	for k, c := range free {
		for j, b := range free[:k] {
			for _, a := range free[:j] {
				triangle := []*circuit.Unknown{a, b, c}
				if f, n := s.trisectedFrame(triangle, present); n > 0 {
					return []frame{f}
				}
				if f, n := s.inscribedFrame(triangle, present); n > 0 {
					all = append(all, ranked{f, 2 + 2*n})
				}
				if n := circumcircleUses(triangle, rules); n > 0 {
					all = append(all, ranked{frame{kind: circumscribed, points: triangle}, min(n, 3)})
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b ranked) int { return cmp.Compare(b.merit, a.merit) })
	frames := make([]frame, min(len(all), 3))
	for i := range frames {
		frames[i] = all[i].frame
	}
	return frames
}

// inscribedFrame also returns how many of the triangle's sides the rules need.
func (s *solver) inscribedFrame(triangle []*circuit.Unknown, present map[node]*rule) (frame, int) {
	f, count := frame{kind: inscribed, points: triangle, mirror: s.symmetry.Mirror}, 0
	for i := range triangle {
		square := s.Norm(s.Sub(triangle[(i+1)%3].Node, triangle[(i+2)%3].Node))
		for _, u := range s.Unknowns {
			if u.Radicand == square && ownsItsEquation(present[u.Node]) {
				f.numbers[i] = u
				count++
			}
		}
	}
	return f, count
}

// trisectedFrame also returns how many of the triangle's angles the rules trisect.
func (s *solver) trisectedFrame(triangle []*circuit.Unknown, present map[node]*rule) (frame, int) {
	f, count := frame{kind: trisected, points: triangle}, 0
	for i, vertex := range triangle {
		from, to := triangle[(i+1)%3].Node, triangle[(i+2)%3].Node
		for _, t := range s.Trisections {
			inTriangle := t.Vertex == vertex.Node && (t.From == from && t.To == to || t.From == to && t.To == from)
			if inTriangle && ownsItsEquation(present[t.Cotangent]) {
				f.numbers[i], f.reversed[i] = t.Cotangent.Unknown, t.From == to
				count++
			}
		}
	}
	return f, count
}

// ownsItsEquation reports whether a number is found from its definition, and not from some other hypothesis.
func ownsItsEquation(r *rule) bool {
	return r != nil && len(r.Equations) == 1 && r.Equations[0].Owner == r.Unknown
}

// circumcircleUses counts the rules that find the circumcentre of a triangle or use it.
func circumcircleUses(triangle []*circuit.Unknown, rules []*rule) int {
	var center *circuit.Unknown
	count := 0
	for _, r := range rules {
		if len(r.Equations) == 0 {
			continue
		}
		mentions := func(u *circuit.Unknown) bool {
			return r.Equations[0].Node.Mentions(u) || r.Equations[len(r.Equations)-1].Node.Mentions(u)
		}
		source := r.Equations[0].Source
		if center == nil && source != nil && source.Is("circumcenter") &&
			mentions(triangle[0]) && mentions(triangle[1]) && mentions(triangle[2]) {
			center = r.Unknown
		}
		if center != nil && mentions(center) {
			count++
		}
	}
	return count
}
