package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// refutation shows that the goal holds in a core wherever some inequations do and some conditions are not zero.
type refutation struct {
	used       []*inequation
	conditions []poly.Poly
	// unknowns are the variables that are no parameters.
	unknowns []int
}

// prove refutes each way in which the goal could fail, and reads the conditions of the refutations.
func (f *fibre) prove() outcome {
	var p *refutation
	by := func(refute func() *refutation) work.Rival {
		return work.Rival{Share: budget.KapurTurn, Run: func() bool {
			p = refute()
			return p != nil
		}}
	}
	if !work.Race(f.meter, by(f.refuteInGeneral), by(f.refuteByNumbers), by(f.refuteEverywhere)) {
		return undecided(proof.Misled)
	}
	if len(p.conditions) > 0 && len(f.points()) > 0 {
		f.meter.Within(budget.PlainerProof, func() {
			if plainer := f.refuteEverywhere(); plainer != nil {
				p = plainer
			}
		})
	}
	readings, avoid, ok := f.read(p)
	if !ok {
		return f.withoutUnit()
	}
	formulas := slices.ContainsFunc(readings, func(r recognize.Reading) bool { return r.Node == nil })
	pivots := f.pivots(f.relevant(p.used, len(readings) > 0), p.used, formulas)
	o := f.proved(f.figures(pivots, avoid), f.free(), recognize.Denials(readings))
	family := f.coreFamily(o.Verdict, p.unknowns)
	test := family.Elimination
	test.Refuted, test.Excluded = true, polysOf(p.used)
	for _, d := range p.used {
		family.Pivots = append(family.Pivots, proof.Pivot{Node: d.source, Role: proof.Saturation})
	}
	for _, r := range readings {
		test.Denominators = append(test.Denominators, proof.Denominator{Poly: r.Factor, NonZero: r.NonZero})
	}
	return o.by(family)
}

// refute is Kapur's test with the given unknowns. It returns nil if the goal can fail.
func (c *core) refute(unknowns []int, equations []poly.Poly, inequations []*inequation) *refutation {
	system := groebner.NewSystem(c.ring, unknowns, equations)
	p := &refutation{used: slices.DeleteFunc(slices.Clone(c.inequations), func(d *inequation) bool { return !d.divided })}
	p.unknowns = unknowns
	for atoms := range c.conjunctions(c.Not(c.Goal())) {
		zero, nonZero := split(c.statement, atoms, c.numerators)
		refutation, refuted := system.Refute(zero, append(polysOf(inequations), nonZero...))
		if !refuted {
			return nil
		}
		for _, i := range refutation.NonZero {
			if i < len(inequations) {
				p.used = append(p.used, inequations[i])
			}
		}
		p.conditions = append(p.conditions, refutation.Conditions...)
	}
	return p
}

func (f *fibre) refuteInGeneral() *refutation { return f.refute(f.unknowns, f.equations, f.saturating) }

// refuteByNumbers tries a proof whose parameters are numbers rather than coordinates. Coordinates often follow from
// lengths or radii more simply than those from them.
func (f *fibre) refuteByNumbers() *refutation {
	chosen, candidates := f.candidates(true)
	var numbers, coordinates []int
	for _, v := range candidates {
		if u := f.variables[v].Unknown; u.IsPoint() || u.Role == circuit.Algebraic {
			coordinates = append(coordinates, v)
		} else {
			numbers = append(numbers, v)
		}
	}
	other := f.greedy(chosen, append(numbers, coordinates...))
	if other == nil || len(other.fixed) != len(f.fixed) || slices.Equal(other.unknowns, f.unknowns) {
		return nil
	}
	return other.refuteInGeneral()
}

// refuteEverywhere tries a proof without parameters, whose only conditions are the factors of the equations that hold no
// unknown. Unlike leading coefficients, those do not depend on the frame, and so tend to have a meaning.
func (f *fibre) refuteEverywhere() *refutation {
	var conditions []poly.Poly
	equations := slices.Clone(f.equations)
	for i, equation := range equations {
		for _, factor := range f.factors(f.functions.FromPoly(equation)) {
			if !slices.ContainsFunc(f.unknowns, func(v int) bool { return f.ring.Degree(factor, v) > 0 }) {
				equations[i], _ = f.ring.Div(equations[i], factor)
				conditions = append(conditions, factor)
			}
		}
	}
	for _, inequations := range [][]*inequation{f.saturating, f.inequations} {
		if p := f.refute(f.everyVariable(), equations, inequations); p != nil {
			p.conditions = conditions
			return p
		}
	}
	return nil
}

// relevant returns the steps behind the goal, the equations and the used inequations; with readings, which may speak
// of any point, all.
func (f *fibre) relevant(used []*inequation, readings bool) []*elimination {
	if readings {
		return f.steps
	}
	roots := f.goalNodes()
	for _, st := range f.steps {
		roots = append(roots, st.Rest...)
	}
	for _, d := range used {
		roots = append(roots, d.source)
	}
	return needed(f.steps, roots)
}

// read puts the conditions of a proof into words, and returns their factors too. A factor that is an inequation becomes
// one that the proof uses.
func (f *fibre) read(p *refutation) (readings []recognize.Reading, factors []poly.Poly, ok bool) {
	reader := recognize.New(f.Problem, recognize.Chart{
		Field: f.functions, Value: f.values.Vector, Meaning: f.meaningOf,
		Admits: func(q poly.Poly) bool { return !f.solutions.meets(f.images([]poly.Poly{q}), nil) },
	})
	for _, condition := range p.conditions {
		for _, factor := range f.factors(f.functions.FromPoly(condition)) {
			if d := f.excluding(factor); d != nil {
				p.used = append(p.used, d)
			} else if !slices.ContainsFunc(factors, factor.Equal) {
				more, ok := reader.Read(factor)
				if !ok {
					return nil, nil, false
				}
				readings, factors = append(readings, more...), append(factors, factor)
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
			return other.decide()
		}
	}
	return undecided(proof.Unspeakable)
}
