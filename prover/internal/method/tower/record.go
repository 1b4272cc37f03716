package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/evidence"
	"github.com/geoprove/geoprove/translate"
)

type point = translate.Vector[tower.Element]

// ray is the line along which a walker found its latest point.
type ray[E any] struct {
	base, pencil translate.Vector[E]
	offset       E
}

// onRay is along for the value of a step, which a recorder can then ask about.
func (w *walker[E]) onRay(base translate.Vector[E], s E, direction translate.Vector[E]) translate.Vector[E] {
	w.ray.base, w.ray.offset = base, s
	return w.along(base, s, direction)
}

// recorder repeats a proof, and notes each solution and why each branch ends.
type recorder struct {
	*proof
	// covered tells the pivots that need no further condition.
	covered func(node) bool
	events  []event
	// heights holds that of the tower before each step.
	heights []int
	// lost is set if a branch was left out by an argument that could not be made explicit.
	lost bool
}

// event is a solution of the step at a depth, or else the end of a branch.
type event struct {
	depth int
	rule  *rule
	roots []evidence.Root
	value point
	ray   ray[tower.Element]
	shape shape

	fails    *int
	vanishes node
	signs    *evidence.Signs
}

// shape is what kind of curves the equations of a step have turned out to be.
type shape struct {
	ray, pencil, double bool
	// swapped tells that of two circles the first was cut with the radical axis. A certificate lists that one last.
	swapped       bool
	about, across node
	order         int
}

func (s *solver) record(pt part, f frame, guide *sighting, covered func(node) bool) *recorder {
	r := &recorder{proof: s.newProof(pt, f, guide), covered: covered, heights: make([]int, len(pt.rules)+1)}
	r.w.f, r.w.observer = r, r
	r.w.walk()
	return r
}

func (r *recorder) roots(step *rule, polynomial []tower.Element, visit func(tower.Element) bool) bool {
	ended := false
	r.proof.roots(step, polynomial, func(root tower.Element) bool {
		// A visit that is cut short is repeated on smaller extensions.
		before, complete := len(r.events), false
		defer func() {
			if !complete {
				r.events = r.events[:before]
			}
		}()
		if step == nil {
			r.heights[0], r.events = r.Height(), append(r.events, event{depth: -1, roots: evidence.Roots(r.Tower, 0)})
		}
		more := visit(root)
		if step != nil && len(polynomial) == 3 && before < len(r.events) && len(r.events[before].roots) == 0 {
			slope := r.Add(polynomial[1], r.Mul(r.Add(root, root), polynomial[2]))
			r.events[before].shape.double = !r.events[before].shape.pencil && r.IsZero(slope)
		}
		// Either root of its squared radius gives the whole of a circle.
		complete, ended = true, !more
		return more && (step == nil || step.Freedom() == 0 || step.curve != nil)
	})
	return !ended
}

func (r *recorder) positive(numbers []tower.Element, next func() bool) bool {
	return r.proof.positive(numbers, func() bool {
		r.events = append(r.events, event{depth: -1})
		return next()
	})
}

func (r *recorder) blocked(step *rule, why obstacle) {
	r.proof.blocked(step, why)
	r.events = append(r.events, event{vanishes: r.lastPivot})
}

func (r *recorder) admit(step *rule) bool {
	depth := slices.Index(r.part.rules, step)
	if r.heights[depth+1] = r.Height(); !r.w.frame.gives(step.Unknown) {
		r.events = append(r.events, event{
			depth: depth, rule: step, roots: evidence.Roots(r.Tower, r.heights[depth]),
			value: r.w.Vector(step.Unknown.Node), ray: r.w.ray, shape: r.shapeOf(step),
		})
	}
	if r.proof.admit(step) {
		return true
	}
	if f := r.lastLoss.filter; f != nil {
		r.events = append(r.events, event{fails: r.factOf(f)})
	} else {
		r.bySigns(r.part.rules[:depth+1])
	}
	return false
}

func (r *recorder) leaf() bool {
	proved := r.proved
	more := r.proof.leaf()
	if r.proved > proved {
		r.events = append(r.events, event{fails: new(int)})
	} else if !r.failed {
		r.bySigns(r.part.rules)
	}
	return more
}

// factOf returns the number of a hypothesis among the facts of a certificate.
func (s *solver) factOf(f *geometry.Fact) *int {
	number := 1
	for &s.Hypotheses[number-1] != f {
		number++
	}
	return &number
}

func (r *recorder) shapeOf(step *rule) (s shape) {
	if !step.Unknown.IsPoint() || step.similarity != nil {
		return s
	}
	lines := 0
	for _, l := range step.loci {
		if r.w.isLine(l) {
			if lines++; !l.Quadratic.IsZero() {
				s.about = step.anchor
			}
		}
	}
	s.swapped = len(step.loci) == 2 && lines == 0 && step.loci[0].Constant.IsZero()
	s.ray = lines < 2 && len(step.Equations) > 0
	s.pencil = step.Freedom() == 1 && lines == 0
	if s.pencil && step.curve != nil {
		value := r.w.Vector(step.Unknown.Node)
		s.across, s.order = r.across(step)
		_, s.pencil = r.w.onConic(step, r.parameter(step.Unknown, 0))
		r.w.Set(step.Unknown, value)
		s.ray = s.pencil
	}
	return s
}

// across chooses a direction along which the equation of a curve is not constant, and notes the pivot that says so. The
// direction is given by points if the statement is rigid, so that the pivot keeps its symmetry.
func (r *recorder) across(step *rule) (direction node, order int) {
	c, x, equation := r.Circuit, step.Unknown, step.curve.equation
	directions := []node{c.Axis(1), c.Axis(0), c.Pair(c.Int(1), c.Int(1))}
	if r.symmetry.Rigid {
		directions = nil
		points := (&compiler{Problem: r.Problem}).candidates(x, []node{equation, equation})
		for j, q := range points {
			for _, p := range points[:j] {
				directions = append(directions, c.Sub(q, p), c.Perp(c.Sub(q, p)))
			}
		}
	}
	var pivot node
	for _, d := range directions {
		series, _ := r.Taylor(equation, x, x.Node, d)
		for len(series) > 1 && r.IsZero(r.w.Number(series[len(series)-1])) {
			series = series[:len(series)-1]
		}
		if k := len(series) - 1; k > 0 && (pivot == nil || r.covered(series[k]) && !r.covered(pivot)) {
			direction, order, pivot = d, k, series[k]
		}
	}
	if r.lost = r.lost || pivot == nil; pivot != nil {
		r.needs.nonZero(pivot)
	}
	return direction, order
}

// bySigns closes a branch on which the proof found no real figure, with as few kinds of premises as will do.
func (r *recorder) bySigns(walked []*rule) {
	open, weak := r.inequalities(walked)
	for _, mixed := range []func([]node) [][]tower.Element{
		func([]node) [][]tower.Element { return nil },
		func([]node) [][]tower.Element { return r.leafSums(walked) },
		func(nodes []node) [][]tower.Element {
			sums := r.leafSums(walked)
			return append(sums, r.Relations(append(r.positives(nodes), slices.Concat(sums...)...))...)
		},
	} {
		for _, nodes := range [][]node{open, slices.Concat(open, weak)}[:1+min(1, len(weak))] {
			signs := evidence.Refute(r.base, r.Tower, r.premises(nodes, mixed(slices.Concat(open, weak))))
			if signs == nil {
				continue
			}
			for _, fact := range signs.Facts() {
				if n := r.Hypotheses[fact-1].Node; slices.Contains(weak, n) {
					r.needs.nonZero(n)
				}
			}
			r.events = append(r.events, event{signs: signs})
			return
		}
	}
	r.lost = true
}

func (r *recorder) leafSums(walked []*rule) [][]tower.Element {
	if len(walked) < len(r.part.rules) {
		return nil
	}
	return r.signedSums()
}

func (r *recorder) premises(positive []node, mixed [][]tower.Element) evidence.Premises {
	p := evidence.Premises{Facts: map[int]tower.Element{}, Given: r.path.positive, Mixed: mixed}
	seen := map[node]bool{}
	for _, n := range positive {
		strict := func(f geometry.Fact) bool { return f.Relation == circuit.Positive && f.Node == n }
		fact := slices.IndexFunc(r.Hypotheses, strict)
		if fact < 0 {
			fact = slices.IndexFunc(r.Hypotheses, func(f geometry.Fact) bool { return isSign(&f) && f.Node == n })
		}
		p.Facts[fact+1] = r.w.Number(n)
		r.squaredLengths(n, 0, func(norm node) {
			if norm.IsNorm() && !seen[norm] && !r.IsZero(r.w.Number(norm)) {
				seen[norm], p.Vectors = true, append(p.Vectors, r.w.Vector(norm.A))
			}
		})
	}
	return p
}
