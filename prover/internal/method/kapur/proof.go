package kapur

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/reading"
)

// polishBudget is the work that may go into a proof with plainer conditions, when one has been found.
const polishBudget = 400_000

// proof shows that the goal holds in a core wherever some inequations do and some conditions are not zero.
type proof struct {
	used       []*inequation
	conditions []poly.Poly
	// unknowns are the variables that are no parameters.
	unknowns []int
}

// prove refutes each way in which the goal could fail, and reads the conditions of the refutations.
func (f *fibre) prove() outcome {
	var p *proof
	by := func(method func() *proof) func() bool { return func() bool { p = method(); return p != nil } }
	if !takeTurns(f.meter, by(f.refuteInGeneral), by(f.refuteByNumbers), by(f.refuteEverywhere)) {
		return verdict(dsl.Unknown, misled)
	}
	if len(p.conditions) > 0 && len(f.points()) > 0 {
		f.meter.Within(polishBudget, func() {
			if plainer := f.refuteEverywhere(); plainer != nil {
				p = plainer
			}
		})
	}
	readings, avoid, ok := f.read(p)
	if !ok {
		return f.withoutUnit()
	}
	formulas := slices.ContainsFunc(readings, func(r reading.Reading) bool { return r.Node == nil })
	guards := f.guards(f.relevant(p.used, len(readings) > 0), p.used, formulas)
	o := f.proved(f.figures(guards, avoid), f.free(), reading.Denials(readings))
	return o.toldBy(f.retell(o.Verdict, p, readings))
}

// refute is Kapur's test with the given unknowns. It returns nil if the goal can fail.
func (c *core) refute(unknowns []int, equations []poly.Poly, inequations []*inequation) *proof {
	system := groebner.NewSystem(c.ring, unknowns, equations)
	p := &proof{used: slices.DeleteFunc(slices.Clone(c.inequations), func(d *inequation) bool { return !d.divided })}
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

func (f *fibre) refuteInGeneral() *proof { return f.refute(f.unknowns, f.equations, f.cuts) }

// refuteByNumbers tries a proof whose parameters are numbers rather than coordinates. Coordinates often follow from
// lengths or radii more simply than those from them.
func (f *fibre) refuteByNumbers() *proof {
	chosen, candidates := f.candidates(true)
	var numbers, coordinates []int
	for _, v := range candidates {
		if u := f.variables[v].unknown; u.IsPoint() || u.Role == circuit.Algebraic {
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
func (f *fibre) refuteEverywhere() *proof {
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
	for _, inequations := range [][]*inequation{f.cuts, f.inequations} {
		if p := f.refute(f.everyVariable(), equations, inequations); p != nil {
			p.conditions = conditions
			return p
		}
	}
	return nil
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

// read puts the conditions of a proof into words, and returns their factors too. A factor that is an inequation becomes
// one that the proof uses.
func (f *fibre) read(p *proof) (readings []reading.Reading, factors []poly.Poly, ok bool) {
	reader := reading.New(f.Problem, reading.Chart{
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
	return verdict(dsl.Unknown, "the conclusion holds in general, but its conditions cannot be put into words")
}
