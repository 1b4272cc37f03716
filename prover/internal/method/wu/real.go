package wu

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/semialgebraic"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

func (x *search) signsBudget() int64 {
	if x.Patient {
		return budget.PatientSigns
	}
	return budget.Signs
}

// bySigns decides a stratum that has met every fact by the signs of its polynomials. It reports whether that shows it to be
// empty, or gives the answer a figure.
func (x *search) bySigns(st *stratum, allowed int64) (settled bool) {
	x.meter.Within(allowed, func() { settled = x.settle(x.failing(st)) })
	if settled {
		x.noteGoal()
	}
	return settled
}

// failing returns a fork of a stratum that has met every fact, with the denied conclusion as one more.
func (x *search) failing(st *stratum) *stratum {
	failing := st.fork()
	if x.denied != nil {
		failing.facts = []formula{x.problem.Not(*x.denied)}
	}
	return failing
}

// eachCase assumes the remaining facts of a stratum, and reports whether an argument settles each case that they leave.
func (x *search) eachCase(st *stratum, settles func(*stratum) bool) bool {
	if len(st.facts) == 0 {
		return settles(st)
	}
	f := st.facts[0]
	st.facts = st.facts[1:]
	for _, part := range x.assume(st, f) {
		if !x.eachCase(part, settles) {
			return false
		}
		if x.answer.Outcome == Found {
			break
		}
	}
	return true
}

// settle is bySigns for a stratum whose remaining facts are inequations.
func (x *search) settle(st *stratum) bool {
	if len(st.facts) > 0 {
		return x.eachCase(st, x.settle)
	}
	if i := slices.IndexFunc(st.signs, func(s inequality) bool { return x.Estimates[s.fact.Node] != nil }); i >= 0 && !st.projected {
		return x.project(st, i)
	}
	premises, constraints := x.premises(st)
	return x.decideSigns(st, premises, constraints)
}

func (x *search) decideSigns(st *stratum, premises []proof.Premise, constraints []semialgebraic.Constraint) bool {
	switch answer := semialgebraic.Decide(x.ring, constraints); {
	case answer.Proof != nil:
		return x.unsignable(st, premises, answer.Proof)
	case answer.Point != nil && x.Near == nil:
		if figure := x.triangular(st, x.required...).FigureAt(answer.Point.Tower, answer.Point.Values); figure != nil {
			x.answer = Answer{Outcome: Found, Figure: figure, Placed: x.placed}
			return true
		}
	}
	return false
}

// refuteBySigns reports whether some inequalities of a stratum, none of which is zero, are shown to contradict each other.
func (x *search) refuteBySigns(st *stratum, conflict []inequality) bool {
	part := &stratum{signs: conflict}
	for _, s := range conflict {
		_, powers := x.primes.Of(s.value)
		for _, q := range powers {
			if slices.Contains(st.nonZero, q.Prime) && !slices.Contains(part.nonZero, q.Prime) {
				part.nonZero = append(part.nonZero, q.Prime)
			}
		}
	}
	premises, constraints := x.premises(part)
	return x.unsignable(st, premises, semialgebraic.Decide(x.ring, constraints).Proof)
}

// unsignable ends the lines of a stratum with a refutation of its premises, and reports whether there is one.
func (x *search) unsignable(st *stratum, premises []proof.Premise, refutation *semialgebraic.Proof) bool {
	if refutation != nil {
		x.note(st, proof.Line{Rule: proof.Unsignable, Signs: refutation, Premises: premises, Values: st.values, Frame: st.frame})
	}
	return refutation != nil
}

// premises returns all that a stratum knows of signs, and the same as polynomials.
func (x *search) premises(st *stratum) (premises []proof.Premise, constraints []semialgebraic.Constraint) {
	add := func(p proof.Premise, signs semialgebraic.Signs) {
		constant, powers := x.primes.Of(p.Value)
		c := semialgebraic.Constraint{Poly: x.ring.Const(big.NewInt(int64(constant.Sign()))), Signs: signs}
		p.Constraint = x.field.FromPoly(c.Poly)
		for _, q := range powers {
			if p.Fact != nil && (q.Exponent < 0 || slices.Contains(st.nonZero, q.Prime)) {
				q.Exponent &= 1
			}
			if q.Exponent > 0 {
				c.Poly, c.Factors = x.ring.Mul(c.Poly, x.ring.Pow(q.Poly, q.Exponent)), append(c.Factors, q.Poly)
				p.Constraint = x.field.Mul(p.Constraint, field.Raise(x.field, q.Element, q.Exponent))
			}
		}
		premises, constraints = append(premises, p), append(constraints, c)
	}
	for _, e := range slices.Concat(x.zeros(st), st.held) {
		add(proof.Premise{Value: e.value, Zero: e.line}, semialgebraic.Zero)
	}
	for _, p := range st.nonZero {
		add(proof.Premise{Value: p.Element}, semialgebraic.NonZero)
	}
	for _, s := range st.signs {
		add(proof.Premise{Value: s.value, Fact: &s.fact}, semialgebraic.NonNegative)
	}
	return premises, constraints
}
