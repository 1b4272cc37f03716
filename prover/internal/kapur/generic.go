package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/reading"
	"github.com/geoprove/geoprove/translate"
)

// decideCore decides a statement over Q(u). It assumes as much about the figure as leaves a real one.
func (s *statement) decideCore() outcome {
	solvable := false
	for _, p := range s.policies() {
		if f := s.generalFibre(p); f != nil {
			if o := f.decide(); o.Reason != noFigure {
				return o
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

// generalFibre chooses the parameters of a core, if possible so that the declared points stay apart.
func (s *statement) generalFibre(p policy) *fibre {
	c := s.core(p)
	if c == nil {
		return nil
	}
	f := c.choose(true)
	if f == nil {
		return nil
	}
	points := s.points()
	for j, v := range points {
		for _, u := range points[:j] {
			gap := s.Norm(s.Sub(v.Node, u.Node))
			if !s.shouldDiffer(u, v) || f.allows([]formula{circuit.Atom(circuit.NonZero, gap)}) {
				continue
			}
			p.general = append(slices.Clip(f.general), gap)
			if c = s.core(p); c != nil {
				if apart := c.choose(true); apart != nil && len(apart.fixed) >= len(f.fixed) {
					f = apart
				}
			}
		}
	}
	return f
}

// sheared returns the fibre in which no point has just its abscissa as a parameter, or nil if that is f. Such a point
// loses the components where it lies on a vertical line, which only the frame tells from any other.
func (f *fibre) sheared() *fibre {
	p := f.policy
	for _, v := range f.unknowns {
		if _, half := f.fixed[v-1]; half && f.variables[v].axis == 1 {
			p.sheared = append(p.sheared, f.variables[v].unknown)
		}
	}
	if p.sheared == nil {
		return nil
	}
	if c := f.statement.core(p); c != nil {
		if other := c.fibre(f.parameters()); other != nil && other.finite() {
			return other
		}
	}
	return nil
}

// kinds reports whether the goal holds on some component, and whether it fails on some.
func (f *fibre) kinds() (holds, fails bool) {
	fails = f.anyCase(f.Not(f.Goal()), f.allows)
	return !fails || f.anyCase(f.Goal(), f.allows), fails
}

func (f *fibre) decide() outcome {
	holds, fails := f.kinds()
	var wider outcome
	if other := f.sheared(); other != nil && holds != fails {
		if otherHolds, otherFails := other.kinds(); otherHolds && otherFails {
			// Components without a real figure leave the verdict to f.
			if wider = other.judge(true); wider.Verdict != dsl.Unknown {
				return wider
			}
		}
	}
	if fails {
		return f.judge(holds)
	}
	return f.prove()
}

func (f *fibre) judge(mixed bool) outcome {
	return f.statement.judge(f.figures(f.guards(f.steps, f.inequations, false), nil), f.free(), mixed, func() bool {
		system := groebner.NewSystem(f.ring, f.unknowns, f.equations)
		return f.anyCase(f.Goal(), func(atoms []formula) bool {
			zero, nonZero := split(f.statement, atoms, f.numerators)
			_, refuted := system.Refute(zero, append(polysOf(f.cuts), nonZero...))
			return !refuted
		})
	})
}

// guards returns the guards of the frame and of some steps, and the sources of some inequations. A formula in
// coordinates needs the pinned points apart even without a unit.
func (f *fibre) guards(steps []*step, used []*inequation, formulas bool) []node {
	var guards []node
	if f.frame.Axis != nil && (f.frame.Unit || formulas) {
		guards = append(guards, f.Norm(f.Sub(f.frame.Axis.Node, f.frame.Origin.Node)))
	}
	guards = append(guards, guardsOf(steps)...)
	for _, d := range used {
		guards = append(guards, d.source)
	}
	return guards
}

// prove refutes each way in which the goal could fail, and reads the conditions of the refutations.
func (f *fibre) prove() outcome {
	system := groebner.NewSystem(f.ring, f.unknowns, f.equations)
	used := slices.DeleteFunc(slices.Clone(f.inequations), func(d *inequation) bool { return !d.divided })
	var conditions []poly.Poly
	if f.anyCase(f.Not(f.Goal()), func(atoms []formula) bool {
		zero, nonZero := split(f.statement, atoms, f.numerators)
		refutation, refuted := system.Refute(zero, append(polysOf(f.cuts), nonZero...))
		for _, i := range refutation.NonZero {
			if i < len(f.cuts) {
				used = append(used, f.cuts[i])
			}
		}
		conditions = append(conditions, refutation.Conditions...)
		return !refuted
	}) {
		return verdict(dsl.Unknown, misled)
	}
	readings, avoid, ok := f.read(conditions, &used)
	if !ok {
		return f.withoutUnit()
	}
	formulas := slices.ContainsFunc(readings, func(r reading.Reading) bool { return r.Node == nil })
	guards := f.guards(f.relevant(used, len(readings) > 0), used, formulas)
	return f.proved(f.figures(guards, avoid), f.free(), denials(readings))
}

// relevant returns the steps behind the goal, the equations and the used inequations; with readings, which may speak
// of any point, all.
func (f *fibre) relevant(used []*inequation, readings bool) []*step {
	if readings {
		return f.steps
	}
	roots := f.goalNodes()
	for _, st := range f.steps {
		roots = append(roots, st.rest...)
	}
	for _, d := range used {
		roots = append(roots, d.source)
	}
	return needed(f.steps, roots)
}

// read puts conditions into words, and returns their factors too. A factor that is an inequation is added to used.
func (f *fibre) read(conditions []poly.Poly, used *[]*inequation) (readings []reading.Reading, factors []poly.Poly, ok bool) {
	reader := reading.New(f.Problem, reading.Chart{
		Field: f.functions, Value: f.values.Vector, Meaning: f.meaningOf,
		Admits: func(p poly.Poly) bool { return !f.solutions.meets(f.images([]poly.Poly{p}), nil) },
	})
	for _, condition := range conditions {
		for _, p := range f.factors(f.functions.FromPoly(condition)) {
			if d := f.excluding(p); d != nil {
				*used = append(*used, d)
			} else if !slices.ContainsFunc(factors, p.Equal) {
				more, ok := reader.Read(p)
				if !ok {
					return nil, nil, false
				}
				readings, factors = append(readings, more...), append(factors, p)
			}
		}
	}
	return readings, factors, true
}

// withoutUnit proves the goal again in a frame where every variable has a meaning.
func (f *fibre) withoutUnit() outcome {
	p := f.policy
	p.frame.Unit = false
	if f.frame.Unit {
		if other := f.generalFibre(p); other != nil {
			return other.prove()
		}
	}
	return verdict(dsl.Unknown, "the conclusion holds in general, but its conditions cannot be put into words")
}
