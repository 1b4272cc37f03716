package certify

import (
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/render/cert"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// lemmas makes facts of the conditions that were dropped by a recorded refutation, the last one first. Those that were
// dropped for their form follow when they are needed.
func (w *writer) lemmas() {
	for _, d := range slices.Backward(w.proof.Dropped) {
		for _, atom := range d.Meaning.Conjuncts() {
			if d.Refutation != nil && atom.Relation == circuit.NonZero && w.Find(atom) < 0 {
				w.excludeBy(w.Import(atom.Node), d.Refutation)
			}
		}
	}
}

// excludeBy makes it a fact that a node is not zero, unless its derivation takes too long to write or rests on a
// condition that cannot be made a fact.
func (w *writer) excludeBy(n node, d *proof.Derivation) {
	w.withLemmas(wu.Local, func() { w.meter.Within(budget.Lemma, func() { w.Exclude(n, d) }) })
}

// withLemmas writes a derivation once the dropped conditions that it rests on are facts, and reports whether it could.
func (w *writer) withLemmas(widest wu.Scope, write func()) bool {
	for {
		err := w.attempt(write)
		missing, isMissing := errors.AsType[*cert.MissingError](err)
		if !isMissing || missing.Formula.Relation != circuit.NonZero || !w.exclude(w.Import(missing.Formula.Node), widest) {
			return err == nil
		}
	}
}

// exclude is excludeBy for a node that has no derivation yet. The scope is the widest to try.
func (w *writer) exclude(n node, widest wu.Scope) bool {
	if n.IsNorm() {
		n = n.A
	}
	zero := circuit.Atom(circuit.Zero, n)
	questions := atDepths(wu.Question{Case: zero, Scope: wu.Local}, 1, 2, 3, 0)
	if widest != wu.Local {
		questions = append(questions, atDepths(wu.Question{Case: zero, Scope: widest}, 0, 2, 3)...)
	}
	questions = append(questions, wu.Question{Case: zero, Scope: widest, Real: true})
	return w.refute(func(d *proof.Derivation) { w.Exclude(n, d) }, questions...)
}

// pivots returns what shows that those of a construction are not zero, after the lemmas that this takes.
func (w *writer) pivots(f proof.Family) (pivots cert.Pivots) {
	var factors []node
	for _, p := range f.Pivots {
		if p.Role != proof.ProperCurve {
			factors = appendFactors(factors, w.Import(p.Node))
		}
	}
	pivots.Crossings = w.crossings(f, func() *sample.Exact { return w.example })
	for _, r := range f.Construction.Rules {
		if crossing, ok := pivots.Crossings[r]; ok {
			factors = appendFactors(factors, crossing.Pivot)
		}
	}
	for _, n := range factors {
		facts, shared, covered := w.cover(n)
		if !covered && w.exclude(n, wu.Failing) {
			facts, covered = []int{len(w.Facts) - 1}, true
		}
		if !covered {
			work.Abort(errNoProof)
		}
		pivots.Facts, pivots.Shared = append(pivots.Facts, facts...), append(pivots.Shared, shared...)
	}
	slices.Sort(pivots.Facts)
	pivots.Facts = slices.Compact(pivots.Facts)
	return pivots
}

func (w *writer) crossings(f proof.Family, example func() *sample.Exact) map[*step.Rule]cert.Crossing {
	crossings := map[*step.Rule]cert.Crossing{}
	for _, r := range f.Construction.Rules {
		if r.Curve != nil && r.Freedom() == 1 {
			crossings[r] = w.crossing(r, f.Construction.Sampler.Symmetry, example())
		}
	}
	return crossings
}

// crossing chooses a direction along which the equation of a curve is not constant in an example: if possible, one whose
// pivot is known not to be zero. Otherwise it is given by points if the statement is rigid, so that the case in which
// the pivot is zero keeps the symmetry.
func (w *writer) crossing(r *step.Rule, symmetry translate.Symmetry, example *sample.Exact) (crossing cert.Crossing) {
	p, equation, x := w.Problem, w.Import(r.Curve.Equation), w.Problem.Unknowns[r.Unknown.Index]
	var directions []node
	if symmetry.Rigid {
		directions = step.Directions(p, x, equation)
	}
	for _, d := range append(directions, p.Axis(1), p.Axis(0), p.Pair(p.Int(1), p.Int(1))) {
		series, _ := p.Taylor(equation, x, x.Node, d)
		order := len(series) - 1
		for order > 0 && example != nil && example.Meets(p.Circuit, circuit.Atom(circuit.Zero, series[order])) {
			order--
		}
		if order <= 0 {
			continue
		}
		_, _, covered := w.cover(series[order])
		if crossing.Pivot == nil || covered {
			crossing = cert.Crossing{Direction: d, Order: order, Pivot: series[order]}
		}
		if covered {
			break
		}
	}
	if crossing.Pivot == nil {
		work.Abort(errNoProof)
	}
	return crossing
}

// appendFactors adds the different factors that a number is written with.
func appendFactors(factors []node, n node) []node {
	switch {
	case n.Op == circuit.Neg:
		return appendFactors(factors, n.A)
	case n.Op == circuit.Mul:
		return appendFactors(appendFactors(factors, n.A), n.B)
	case n.Op == circuit.Constant && !n.IsZero() || slices.Contains(factors, n):
		return factors
	}
	return append(factors, n)
}

// cover returns facts that keep a number from being zero, as their polynomials have all its irreducible factors. It
// also returns those of the factors that it took polynomials to find.
func (w *writer) cover(n node) (facts []int, shared []poly.Poly, ok bool) {
	for _, part := range appendFactors(nil, n) {
		if i := w.excluding(func(m node) bool { return m == part }); i >= 0 {
			facts = append(facts, i)
			continue
		}
		if w.coordinates == nil {
			w.coordinates = w.Problem.System(w.meter, translate.Frame{})
		}
		ring, p := w.coordinates.Ring, w.coordinates.Coordinates(part)[0]
		if p.IsZero() {
			return nil, nil, false
		}
		for _, irreducible := range factor.Irreducibles(ring, p) {
			i := w.excluding(func(m node) bool {
				if slices.ContainsFunc(m.Unknowns(), func(u int) bool { return !part.Mentions(w.Problem.Unknowns[u]) }) {
					return false
				}
				q := w.coordinates.Coordinates(m)[0]
				_, divides := ring.Div(q, irreducible)
				return divides && !q.IsZero()
			})
			if i < 0 {
				return nil, nil, false
			}
			facts, shared = append(facts, i), append(shared, irreducible)
		}
	}
	return facts, shared, true
}

// excluding returns the first fact after the denied conclusion that keeps a factor from being zero which passes a test, or
// -1.
func (w *writer) excluding(test func(node) bool) int {
	for i, f := range w.Facts {
		if i > 0 && f.ExcludesZero() &&
			slices.ContainsFunc(appendFactors(nil, recognize.Number(w.Problem.Circuit, f.Node)), test) {
			return i
		}
	}
	return -1
}
