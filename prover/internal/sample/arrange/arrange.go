// Package arrange finds real figures of a statement in floating point, to be drawn or guessed from. It proves nothing.
//
// A figure follows from choices. Where a plan solves the hypotheses point by point, those are the free coordinates, and
// each real branch gives a figure. Otherwise they are starting positions of all the unknowns, which Newton's method
// carries to a nearby figure. Searching for a good figure and dragging a point both only vary the choices.
//
// Points are complex numbers, and numbers are their real parts. All that is random is seeded.
package arrange

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Arrangement is a figure in floating point, with the choices from which it can be varied.
type Arrangement struct {
	// Values holds each unknown, by its index. In a degenerate figure some may be NaN.
	Values []complex128
	// Choices is nil unless the figure was solved point by point.
	Choices []complex128
	// Holds says whether the conclusion seems to hold.
	Holds bool
}

// Space is the real figures of one statement.
type Space struct {
	problem *translate.Problem
	// sampler is nil if there is no plan.
	sampler *sample.Sampler
	newton  *newton
}

// NewSpace returns the figures of a problem, which must gain no unknowns afterwards.
func NewSpace(m *work.Meter, p *translate.Problem) *Space {
	return &Space{problem: p, sampler: sample.New(m, p), newton: newNewton(m, p)}
}

// Measuring translates a theorem together with some quantities, so that each has a [geometry.Gauge] in its figures.
func Measuring(t *dsl.Theorem, quantities []*geometry.Expr) (*translate.Problem, error) {
	// Goals that always hold bring in the unknowns that the quantities need.
	longer := t
	for _, q := range quantities {
		longer = longer.With(dsl.Prove, geometry.Call("=", q, q))
	}
	p, err := translate.Translate(longer)
	if err != nil {
		return nil, err
	}
	p.Theorem = t
	return p, nil
}

// maxBranches bounds the figures that are looked at for one set of choices.
const maxBranches = 32

func (s *Space) solve(choices []complex128) (figures []*Arrangement) {
	s.sampler.Figures(choices, func(found sample.Coordinates, holds bool) bool {
		f := &Arrangement{Values: make([]complex128, len(found)), Choices: choices, Holds: holds}
		for i, v := range found {
			f.Values[i] = complex(v.X, v.Y)
		}
		figures = append(figures, f)
		return len(figures) < maxBranches
	})
	return figures
}

// Branches returns the figures that have the free points of f and differ in some named value, f first.
func (s *Space) Branches(f *Arrangement) []*Arrangement {
	branches := []*Arrangement{f}
	if f.Choices == nil {
		return branches
	}
	for _, g := range s.solve(f.Choices) {
		if !slices.ContainsFunc(branches, func(h *Arrangement) bool { return h.Holds == g.Holds && s.apart(g, h, nil) < 1e-9 }) {
			branches = append(branches, g)
		}
	}
	return branches
}

// apart sums how far the named unknowns differ between two figures. It leaves out one of them, unless that is nil.
func (s *Space) apart(f, g *Arrangement, except *circuit.Unknown) (sum float64) {
	for i, u := range s.problem.Unknowns {
		if u.Name != "" && u != except {
			sum += cmplx.Abs(f.Values[i] - g.Values[i])
		}
	}
	return sum
}

// Movable reports whether a point of f can be dragged.
func (s *Space) Movable(f *Arrangement, u *circuit.Unknown) bool {
	if f.Choices == nil {
		return u.Role == circuit.Declared
	}
	return s.sampler != nil && s.sampler.Freedom(u) > 0
}

// Drag returns the figure that follows from f when a movable point goes as near to a target as it can. If the
// hypotheses allow no such figure, that is f.
func (s *Space) Drag(f *Arrangement, u *circuit.Unknown, target complex128) *Arrangement {
	switch {
	case f.Choices == nil:
		return s.newton.drag(f, u, target)
	case s.sampler.Freedom(u) == 2:
		return cmp.Or(s.nearest(f, u, target, target), f)
	default:
		return s.slide(f, u, target)
	}
}

// nearest changes one choice, and returns the branch that is nearest to the target for u and to f for the rest.
func (s *Space) nearest(f *Arrangement, u *circuit.Unknown, choice, target complex128) (best *Arrangement) {
	choices, least := slices.Clone(f.Choices), math.Inf(1)
	choices[u.Index] = choice
	for _, g := range s.solve(choices) {
		if d := 1e3*cmplx.Abs(g.Values[u.Index]-target) + s.apart(f, g, u); d < least {
			best, least = g, d
		}
	}
	return best
}

// slide moves a point along its curve. Its parameter ranges over all reals, so the search is for an angle, whose tangent
// is the parameter.
func (s *Space) slide(f *Arrangement, u *circuit.Unknown, target complex128) *Arrangement {
	const scan, halvings = 48, 14
	best, angle := f, math.Atan(real(f.Choices[u.Index]))
	try := func(a float64) {
		g := s.nearest(f, u, complex(math.Tan(a), 0), target)
		if g != nil && cmplx.Abs(g.Values[u.Index]-target) < cmplx.Abs(best.Values[u.Index]-target) {
			best, angle = g, a
		}
	}
	step := math.Pi / scan
	for i := range scan {
		try((float64(i) + 0.5) * step)
	}
	for range halvings {
		step /= 2
		middle := angle
		try(middle - step)
		try(middle + step)
	}
	return best
}

// At returns a function that gives the value of any node in f. It is good until the space is used again.
func (s *Space) At(f *Arrangement) func(node) complex128 {
	s.newton.load(f.Values)
	return s.newton.value
}

// Gap returns about how far the points of f would have to move for the conclusion to hold.
func (s *Space) Gap(f *Arrangement) float64 {
	s.newton.load(f.Values)
	return s.newton.gap(s.newton.equations(s.problem.Goal()))
}

// Complete returns the figure that has the known values for its first unknowns, and the named ones for later unknowns.
// The rest follows from its definitions, or is NaN.
func (s *Space) Complete(named map[string]complex128, known sample.Coordinates) *Arrangement {
	s.newton.complete(named, known)
	return s.newton.arrangement()
}

// Extended gives the value of any node in the figure that has the known values for its first unknowns. It needs no plan, and so is
// quicker than a [Space].
func Extended(m *work.Meter, p *translate.Problem, known sample.Coordinates) func(node) complex128 {
	n := newNewton(m, p)
	n.complete(nil, known)
	return n.value
}

func (n *newton) complete(named map[string]complex128, known sample.Coordinates) {
	for _, u := range n.Unknowns {
		value, given := named[u.Name]
		if u.Index < len(known) {
			value = complex(known[u.Index].X, known[u.Index].Y)
		} else if !given {
			value = cmplx.NaN()
		}
		n.set(u, value)
	}
	n.define()
}
