package wu

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// conclude deals with a stratum that has met every fact.
func (x *search) conclude(st *stratum) []*stratum {
	if x.inconsistent(st) || x.goalHolds(st, x.vanishes) {
		return nil
	}
	if figure := x.sample(st, x.required); figure != nil {
		x.answer = Answer{Outcome: Found, Figure: figure, Placed: x.placed}
		return nil
	}
	if x.Real {
		if !x.bySigns(st, work.Unlimited) {
			x.answer.Outcome = Stuck
		}
		return nil
	}
	return x.argue(st)
}

// argue goes on with a stratum in which no figure was found.
func (x *search) argue(st *stratum) []*stratum {
	part := st.fork()
	if x.localize(part) {
		return []*stratum{part}
	}
	if len(st.relations) > 0 && (x.refuted(st, x.field.One()) || x.goalHolds(st, x.refuted)) {
		return nil
	}
	if x.exhausted(st) {
		x.noteGoal()
		return nil
	}
	if !st.signed && !x.Identities && len(st.signs)+len(st.relations) > 0 {
		st.signed = true
		if x.bySigns(st, x.signsBudget()) {
			return nil
		}
	}
	if x.Refute && !st.summedLast && (x.Sums || x.Patient || !x.inOrder) {
		st.summedLast = true
		return x.byPositiveSums(st)
	}
	parts := x.sharpened(st)
	if parts == nil {
		x.answer.Outcome = Stuck
	}
	return parts
}

// goalHolds reports whether a conclusion that is to fail holds throughout st.
func (x *search) goalHolds(st *stratum, absurd test) bool {
	holds := x.denied != nil && x.shows(st.fork(), *x.denied, absurd)
	if holds {
		x.noteGoal()
	}
	return holds
}

// noteGoal notes that a refutation may rest on the conclusion.
func (x *search) noteGoal() {
	if x.answer.Outcome == Impossible && x.denied != nil {
		x.answer.Outcome = Holds
	}
}

// shows refutes the denial of a formula that is made of equations.
func (x *search) shows(st *stratum, f formula, absurd test) bool {
	denial := x.problem.Not(f)
	switch f.Relation {
	case circuit.Or:
		product := x.field.One()
		for _, part := range f.Parts {
			if x.shows(st.fork(), part, absurd) {
				return true
			}
			if part.Node != nil && !part.Node.Vector {
				value := x.value(st, part.Node).X
				x.note(st, proof.Line{Rule: proof.Read, Fact: x.problem.Not(part), Value: value})
				product = x.field.Mul(product, value)
			}
		}
		// Alternatives may hold on different components, and then only their product is zero.
		return absurd(st, product)
	case circuit.And:
		for i, c := range x.cases(st, proof.Line{Rule: proof.Choose, Fact: denial}, len(f.Parts)) {
			if !x.shows(c, f.Parts[i], absurd) {
				return false
			}
		}
		return true
	}
	values, squared := x.components(st, f.Node)
	if !squared && !f.Node.Vector {
		x.note(st, proof.Line{Rule: proof.Read, Fact: denial, Value: values[0]})
		return x.field.IsZero(values[0]) || absurd(st, values[0])
	}
	norm := proof.Line{Rule: proof.Norm, Fact: denial}
	for _, value := range slices.DeleteFunc(values, x.field.IsZero) {
		zero, ok := x.showZero(st, value, absurd)
		if !ok {
			return false
		}
		norm.Lines = append(norm.Lines, zero.line)
	}
	x.note(st, norm)
	return true
}

// zeros returns the relations, the earliest first, and then the equations that are still to be dealt with.
func (x *search) zeros(st *stratum) (all []equation) {
	for _, r := range slices.Backward(st.relations) {
		all = append(all, equation{r.Element, r.line})
	}
	return append(all, st.equations...)
}

// refuted is Kapur's test, over the complex numbers. Pseudo-division misses a zero where the relations are reducible over
// each other.
func (x *search) refuted(st *stratum, a element) bool {
	product, possible := x.saturated(st, a)
	if x.Tower {
		return possible && x.triangular(st).VanishesWith(a, polysOf(st.nonZero))
	}
	return possible && (x.vanishes(st, product) || x.kapur(st, a, st.binds))
}

func polysOf(primes []*prime) (polys []poly.Poly) {
	for _, p := range primes {
		polys = append(polys, p.Poly)
	}
	return polys
}

// kapur is the test with some variables eliminated before the others.
func (x *search) kapur(st *stratum, a element, eliminated func(v int) bool) bool {
	var equations, nonZero []poly.Poly
	var values []element
	occurs := make([]bool, len(x.variables))
	add := func(list *[]poly.Poly, p poly.Poly) {
		*list = append(*list, p)
		for v, d := range x.ring.Degrees(p) {
			occurs[v] = occurs[v] || d > 0
		}
	}
	zeros := x.zeros(st)
	for _, e := range zeros {
		numerator, _ := x.field.Fraction(e.value)
		add(&equations, numerator)
	}
	for _, p := range st.nonZero {
		add(&nonZero, p.Poly)
		values = append(values, p.Element)
	}
	if numerator, _ := x.field.Fraction(a); !numerator.IsConstant() {
		add(&nonZero, x.reduce(st.relations, numerator))
		values = append(values, a)
	}
	var free, bound []int
	for v, used := range slices.Backward(occurs) {
		if used && eliminated(v) {
			bound = append(bound, v)
		} else if used {
			free = append(free, v)
		}
	}
	order := slices.Concat(free, bound)
	refutation, refuted := groebner.NewSystem(x.ring, order, equations).Refute(nil, nonZero)
	if refuted {
		line := proof.Line{Rule: proof.Radical, Order: order}
		for _, e := range zeros {
			line.Lines = append(line.Lines, e.line)
		}
		for _, i := range refutation.NonZero {
			line.NonZero = append(line.NonZero, values[i])
		}
		if len(line.NonZero) > 0 && refutation.NonZero[len(line.NonZero)-1] == len(st.nonZero) {
			// The remainder is not zero because the value and the leading coefficients are not.
			for _, r := range st.relations {
				line.NonZero = append(line.NonZero, x.field.FromPoly(x.ring.LeadingIn(r.Poly, r.Main)))
			}
		}
		x.note(st, line)
	}
	return refuted
}
