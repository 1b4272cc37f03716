package kapur

import (
	"cmp"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

// decideCore decides a statement over Q(u). It assumes as much about the figure as leaves a real one.
func (s *statement) decideCore() outcome {
	solvable := false
	for _, p := range s.policies() {
		if f := s.generalFibre(p); f != nil {
			if o := f.decide(); o.Reason.Cause != proof.NoFigure {
				o.Largest = true
				return o.by(f.coreFamily(o.Verdict, f.unknowns))
			}
			solvable = true
		}
	}
	return s.withoutFigures(solvable)
}

// policies lists the ways to make a core, from the most assuming to the least.
//
// When an equation ties the first three points together, as in most converses, it tends to hold for all collinear ones.
// Those are then no branch of the statement but its degenerate case.
func (s *statement) policies() []policy {
	frame, points := s.Frame(), s.points()
	policies := []policy{{frame: frame}, {frame: frame, cautious: true}}
	if _, planned := s.Plan(translate.Strategy{}); !planned && len(points) > 2 && s.shouldDiffer(points[1], points[2]) {
		area := s.Cross(s.Sub(points[1].Node, points[0].Node), s.Sub(points[2].Node, points[0].Node))
		policies = slices.Insert(policies, 0, policy{frame: frame, general: []node{area}})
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
	for u, v := range pairs(s.points()) {
		if s.shouldDiffer(u, v) {
			gaps = append(gaps, s.Norm(s.Sub(v.Node, u.Node)))
		}
	}
	if !slices.ContainsFunc(gaps, func(gap node) bool { return !f.allows([]formula{circuit.Atom(circuit.NonZero, gap)}) }) {
		return f
	}
	p.general = slices.Concat(p.general, gaps)
	if apart := s.fibreOf(p); apart != nil {
		return apart
	}
	return cmp.Or(s.fibreOf(policy{frame: p.frame, cautious: true, general: gaps}), f)
}

func (s *statement) fibreOf(p policy) *fibre {
	if c := s.core(p); c != nil {
		return c.choose(true)
	}
	return nil
}

// sheared returns the fibre in which no point has just its abscissa as a parameter, or nil if that is f. Such a point
// loses the components where it lies on a vertical line, which only the frame tells from any other.
func (f *fibre) sheared() *fibre {
	p := f.policy
	for _, v := range f.unknowns {
		if _, half := f.fixed[v-1]; half && f.variables[v].axis == 1 {
			p.sheared = append(p.sheared, f.variables[v].Unknown)
		}
	}
	if p.sheared == nil {
		return nil
	}
	c := f.statement.core(p)
	if c == nil {
		return nil
	}
	other := c.fibre(f.parameters())
	switch {
	case other == nil || !other.finite():
		return nil
	case f.real:
		return cmp.Or(other.realPart(), other)
	default:
		return other
	}
}

// kinds reports whether the goal holds on some component, and whether it fails on some.
func (f *fibre) kinds() (holds, fails bool) {
	fails = f.anyCase(f.Not(f.Goal()), f.allows)
	return !fails || f.anyCase(f.Goal(), f.allows), fails
}

func (f *fibre) decide() outcome {
	holds, fails := f.kinds()
	var wider *fibre
	if other := f.sheared(); other != nil && holds != fails {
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

func (f *fibre) judge(mixed bool) outcome {
	return f.statement.judge(f.figures(f.pivots(f.steps, f.inequations, false), nil), f.free(), mixed, func() bool {
		system := groebner.NewSystem(f.ring, f.unknowns, f.equations)
		return f.anyCase(f.Goal(), func(atoms []formula) bool {
			zero, nonZero := split(f.statement, atoms, f.numerators)
			_, refuted := system.Refute(zero, append(polysOf(f.saturating), nonZero...))
			return !refuted
		})
	})
}

// pivots returns the pivots of the frame and of some steps, and the sources of some inequations. A formula in
// coordinates needs the pinned points apart even without a unit.
func (f *fibre) pivots(steps []*elimination, used []*inequation, formulas bool) []node {
	var pivots []node
	if f.frame.Axis != nil && (f.frame.Unit || formulas) {
		pivots = append(pivots, f.Norm(f.Sub(f.frame.Axis.Node, f.frame.Origin.Node)))
	}
	pivots = append(pivots, pivotsOf(steps)...)
	for _, d := range used {
		pivots = append(pivots, d.source)
	}
	return pivots
}

func (f *fibre) coreFamily(v dsl.Verdict, bound []int) proof.Family {
	family := f.family(v, f.frame, f.steps)
	family.Elimination.Bound, family.Elimination.Real = bound, f.real
	return family
}
