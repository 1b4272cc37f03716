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

// refutation shows that a claim fails in a core wherever the used inequations hold and no denominator is zero.
type refutation struct {
	used []*inequation
	// denominators are polynomials in the parameters, and unknowns are the other variables.
	denominators []poly.Poly
	unknowns     []int
}

// prove refutes each way in which the goal could fail, and turns the denominators into conditions.
func (f *fibre) prove() outcome {
	var ref *refutation
	by := func(refute func() *refutation) work.Rival {
		return work.Rival{Share: budget.KapurTurn, Run: func() bool {
			ref = refute()
			return ref != nil
		}}
	}
	if !work.Race(f.stmt.meter, by(f.refuteInGeneral), by(f.refuteByNumbers), by(f.refuteEverywhere)) {
		return undecided(proof.Misled)
	}
	if len(ref.denominators) > 0 && len(f.stmt.points()) > 0 {
		f.stmt.meter.Within(budget.PlainerProof, func() {
			if plainer := f.refuteEverywhere(); plainer != nil {
				ref = plainer
			}
		})
	}
	readings, avoid, ok := f.read(ref)
	if !ok {
		return f.withoutUnit()
	}
	formulas := slices.ContainsFunc(readings, func(r recognize.Reading) bool { return r.Node == nil })
	pivots := f.pivots(f.relevantSteps(ref.used, len(readings) > 0), ref.used, formulas)
	o := f.stmt.proved(f.sampler(pivots, avoid), f.free(), recognize.Denials(readings))
	family := f.family(o.Verdict, ref.unknowns)
	test := family.Elimination
	test.Refuted, test.Excluded = true, polysOf(ref.used)
	for _, d := range ref.used {
		family.Pivots = append(family.Pivots, proof.Pivot{Node: d.source, Role: proof.Saturation})
	}
	for _, r := range readings {
		test.Denominators = append(test.Denominators, proof.Denominator{Poly: r.Factor, NonZero: r.NonZero})
	}
	return o.withFamily(family)
}

// refute is Kapur's test with the given unknowns. It returns nil if the claim holds at some complex solution, for general
// values of the other variables.
func (c *core) refute(claim formula, unknowns []int, equations []poly.Poly, inequations []*inequation) *refutation {
	system := groebner.NewSystem(c.ring, unknowns, equations)
	divided := slices.DeleteFunc(slices.Clone(c.inequations), func(d *inequation) bool { return !d.divided })
	ref := &refutation{used: divided, unknowns: unknowns}
	for atoms := range c.stmt.conjunctions(claim) {
		zero, nonZero := split(c.stmt, atoms, c.numerators)
		found, refuted := system.Refute(zero, append(polysOf(inequations), nonZero...))
		if !refuted {
			return nil
		}
		for _, i := range found.NonZero {
			if i < len(inequations) {
				ref.used = append(ref.used, inequations[i])
			}
		}
		ref.denominators = append(ref.denominators, found.Conditions...)
	}
	return ref
}

func (f *fibre) refuteInGeneral() *refutation {
	return f.refute(f.stmt.denial(), f.unknowns, f.equations, f.saturating)
}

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
	other := f.chooseParameters(chosen, append(numbers, coordinates...))
	if other == nil || len(other.unknowns) != len(f.unknowns) || slices.Equal(other.unknowns, f.unknowns) {
		return nil
	}
	return other.refuteInGeneral()
}

// refuteEverywhere tries a proof without parameters, which divides only by those factors of the equations that have no
// unknown. Unlike leading coefficients, those do not depend on the frame, and so tend to have a meaning.
func (f *fibre) refuteEverywhere() *refutation {
	var denominators []poly.Poly
	equations := slices.Clone(f.equations)
	for i, equation := range equations {
		for _, factor := range f.factors(f.functions.FromPoly(equation)) {
			if !slices.ContainsFunc(f.unknowns, func(v int) bool { return f.ring.Degree(factor, v) > 0 }) {
				equations[i], _ = f.ring.Div(equations[i], factor)
				denominators = append(denominators, factor)
			}
		}
	}
	for _, inequations := range [][]*inequation{f.saturating, f.inequations} {
		if ref := f.refute(f.stmt.denial(), f.everyVariable(), equations, inequations); ref != nil {
			ref.denominators = denominators
			return ref
		}
	}
	return nil
}

// relevantSteps returns the steps behind the goal, the equations and the used inequations. If there are readings
// of denominators, which may speak of any point, it returns all.
func (f *fibre) relevantSteps(used []*inequation, readings bool) []*elimination {
	if readings {
		return f.steps
	}
	roots := f.stmt.goalNodes()
	for _, st := range f.steps {
		roots = append(roots, st.Rest...)
	}
	for _, d := range used {
		roots = append(roots, d.source)
	}
	return needed(f.steps, roots)
}

// read puts the denominators of a refutation into words, and returns their factors too. A factor that is an inequation
// needs no words, and joins the used ones.
func (f *fibre) read(ref *refutation) (readings []recognize.Reading, factors []poly.Poly, ok bool) {
	reader := recognize.New(f.stmt.Problem, recognize.Chart{
		Field: f.functions, Value: f.values.Vector, Meaning: f.meaningOf,
		Admits: func(q node) bool { return !f.solutions.meets(f.images([]poly.Poly{f.numerators(q).X}), nil) },
	})
	for _, denominator := range ref.denominators {
		for _, factor := range f.factors(f.functions.FromPoly(denominator)) {
			if d := f.inequation(factor); d != nil {
				ref.used = append(ref.used, d)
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

// withoutUnit decides again in a frame without a unit of length, where every variable can be put into words.
func (f *fibre) withoutUnit() outcome {
	p := f.policy
	p.frame.Unit = false
	if f.frame.Unit {
		if other := f.stmt.generalFibre(p); other != nil {
			return other.decide()
		}
	}
	return undecided(proof.Unspeakable)
}
