package kapur

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// decideCore decides a statement over Q(u), by the first policy that leaves it a real figure.
func (s *statement) decideCore() outcome {
	solvable := false
	for _, p := range s.policies() {
		f := s.generalFibre(p)
		if f == nil {
			continue
		}
		if o := f.decide(); o.Reason.Cause != proof.NoFigure {
			return o.withFamily(f.family(o.Verdict, f.unknowns))
		}
		solvable = true
	}
	return s.withoutFigures(solvable)
}

// policies lists the ways to make a core, from the most assuming to the least.
//
// When an equation ties the first three points together, as in most converses, it tends to hold for all collinear ones.
// Those are then no component of the statement but its degenerate case.
func (s *statement) policies() []policy {
	frame, points := s.Frame(), s.points()
	policies := []policy{{frame: frame}, {frame: frame, cautious: true}}
	_, planned := s.Plan(translate.Strategy{})
	if !planned && len(points) > 2 && s.shouldDiffer(points[1], points[2]) {
		area := s.Cross(s.Sub(points[1].Node, points[0].Node), s.Sub(points[2].Node, points[0].Node))
		policies = slices.Insert(policies, 0, policy{frame: frame, nonZero: []node{area}})
	}
	return policies
}

// generalFibre chooses the parameters of a core. If that puts two declared points together, and another choice keeps all
// of them apart, it takes the other: even one in which some lines that were to meet are the same.
func (s *statement) generalFibre(p policy) *fibre {
	f := s.fibreOf(p)
	if f == nil {
		return nil
	}
	var gaps []node
	for pair := range subset.Of(s.points(), 2) {
		if s.shouldDiffer(pair[0], pair[1]) {
			gaps = append(gaps, s.squaredDistance(pair[0], pair[1]))
		}
	}
	if !slices.ContainsFunc(gaps, func(gap node) bool { return !f.allows([]formula{circuit.Atom(circuit.NonZero, gap)}) }) {
		return f
	}
	p.nonZero = slices.Concat(p.nonZero, gaps)
	if apart := s.fibreOf(p); apart != nil {
		return apart
	}
	return cmp.Or(s.fibreOf(policy{frame: p.frame, cautious: true, nonZero: gaps}), f)
}

func (s *statement) fibreOf(p policy) *fibre {
	if c := s.core(p); c != nil {
		return c.chooseParameters(c.candidates(true))
	}
	return nil
}

// sheared returns the fibre in which no point has just its abscissa as a parameter, or nil if that is f. Such a point
// loses the components where it lies on a vertical line, which only the frame tells from any other.
func (f *fibre) sheared() *fibre {
	p := f.policy
	for _, v := range f.unknowns {
		if f.variables[v].axis == 1 && slices.Contains(f.parameters, v-1) {
			p.sheared = append(p.sheared, f.variables[v].Unknown)
		}
	}
	if p.sheared == nil {
		return nil
	}
	c := f.stmt.core(p)
	if c == nil {
		return nil
	}
	other := c.fibre(f.parameters)
	if other == nil || !other.finite() {
		return nil
	}
	if f.real {
		return cmp.Or(other.realPart(), other)
	}
	return other
}

// kinds reports whether the goal holds on some component, and whether it fails on some.
func (f *fibre) kinds() (holds, fails bool) {
	fails = f.stmt.anyCase(f.stmt.denial(), f.allows)
	return !fails || f.stmt.anyCase(f.stmt.Goal(), f.allows), fails
}

// decide gives the verdict that the probe suggests, once it is confirmed. Where the goal holds on some components only,
// the others may well have no real figure, so those are left out first.
func (f *fibre) decide() outcome {
	holds, fails := f.kinds()
	var wider *fibre // with a component of the other kind, which f has lost
	other := f.sheared()
	if other != nil && holds != fails {
		if otherHolds, otherFails := other.kinds(); otherHolds && otherFails {
			wider = other
		}
	}
	direct := func() outcome {
		if wider != nil {
			if o := wider.judge(true); o.Verdict != dsl.Unknown {
				return o
			}
		}
		if fails {
			return f.judge(holds)
		}
		return f.prove()
	}
	if fails && (holds || wider != nil) {
		return firstKnown(f.decideRealPart, direct)
	}
	return firstKnown(direct, f.decideRealPart)
}

// firstKnown returns the first outcome with a verdict, or else one with a reason.
func firstKnown(attempts ...func() outcome) (o outcome) {
	for _, attempt := range attempts {
		next := attempt()
		if next.Verdict != dsl.Unknown {
			return next
		}
		if next.Reason.Cause != proof.NoCause && (o.Reason.Cause == proof.NoCause || o.Reason.Cause == proof.NoFigure) {
			o = next
		}
	}
	return o
}

func (f *fibre) decideRealPart() outcome {
	if part := f.realPart(); part != nil {
		return part.decide()
	}
	return undecided(proof.NoCause)
}

// judge is [statement.judge] for a core in which the probe saw the goal fail.
func (f *fibre) judge(mixed bool) outcome {
	confirm := func() bool { return f.refute(f.stmt.Goal(), f.unknowns, f.equations, f.saturating) == nil }
	return f.stmt.judge(f.sampler(f.pivots(f.steps, f.inequations, false), nil), f.free(), mixed, confirm)
}

// pivots returns the pivots of the frame and of some steps, and the sources of some inequations. A formula in
// coordinates needs the pinned points apart even without a unit.
func (f *fibre) pivots(steps []*elimination, used []*inequation, formulas bool) []node {
	var pivots []node
	if f.frame.Axis != nil && (f.frame.Unit || formulas) {
		pivots = append(pivots, f.stmt.squaredDistance(f.frame.Origin, f.frame.Axis))
	}
	pivots = append(pivots, pivotsOf(steps)...)
	for _, d := range used {
		pivots = append(pivots, d.source)
	}
	return pivots
}

func (f *fibre) family(v dsl.Verdict, bound []int) proof.Family {
	family := f.stmt.family(v, f.frame, f.steps)
	family.Elimination.Bound, family.Elimination.Real = bound, f.real
	return family
}
