package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// maxMultipliers bounds the factors of one product.
const maxMultipliers = 400

// divide returns a product of the goal and of numbers that are not zero, whose quotient by the surplus equation has no pole in a real
// figure; or nil. It begins with 1, and cancels one pole after another. The numbers become pivots.
func (w *factoring) divide() *proof.Quotient {
	divisor, goal := w.w.Number(recognize.Number(w.Circuit, w.of.Equation.Node)), w.of.goal
	if w.IsZero(divisor) {
		return nil
	}
	q := &proof.Quotient{Value: w.Inv(divisor)}
	// Pivots come first, and the earliest of them. So each number has poles only where one before it is zero.
	candidates := slices.Concat(proof.Nodes(w.pivots), w.of.stated.Factors, []node{goal}, w.of.guards)
	causes := map[*ratfun.Factor]node{}
	for range maxMultipliers {
		pole, ok := w.pole(q.Value)
		if !ok {
			return q
		}
		n := causes[pole.Factor]
		if n == nil {
			n = w.cause(q.Value, pole, candidates)
		}
		if n == nil {
			return nil
		}
		value := w.w.Number(n)
		if level, _, _ := value.Parts(); level == 0 {
			causes[pole.Factor] = n // it is zero on every sheet above the pole
		}
		switch {
		case n == goal:
			q.Conclusion++
		case slices.Contains(candidates, n):
			q.Factors = append(q.Factors, n)
			w.need(proof.Guard, nil, n)
		default:
			q.Factors = append(q.Factors, n)
			w.need(proof.Special, nil, n)
		}
		q.Value = w.Mul(q.Value, value)
	}
	return nil
}

// pole returns the longest factor that may be zero in a real figure and is in a denominator of x, with its least exponent.
func (w *factoring) pole(x tower.Element) (pole ratfun.Power, found bool) {
	for p := range w.Powers(x) {
		longer := !found || p.Factor.Poly().Len() > pole.Factor.Poly().Len()
		if p.Exponent < 0 && (longer && !w.neverZero(p.Factor) || p.Factor == pole.Factor && p.Exponent < pole.Exponent) {
			pole, found = p, true
		}
	}
	return pole, found
}

// neverZero knows the denominators that frames and chords have.
func (w *factoring) neverZero(f *ratfun.Factor) bool {
	for _, x := range w.path.positive {
		for p := range w.Powers(x) {
			if p.Factor == f {
				return true
			}
		}
	}
	return f.Poly().Constant().Sign() > 0 && sign.HasSquareTerms(w.Base().Ring(), f.Poly())
}

// cause returns the first candidate that is zero at a point of a pole of x, modulo a prime. Failing that, it names the pole
// as a special position, or returns nil.
func (w *factoring) cause(x tower.Element, pole ratfun.Power, candidates []node) node {
	residue := w.Mul(x, tower.Lift(field.Raise(w.Base(), w.Base().FromFactor(pole.Factor), -pole.Exponent)))
	var point *tower.Place
	for range sample.MaxDraws(w.Height() + 2) { // the pole and its sheet count like relations
		drawn := w.modular.PlaceOn(w.Tower, pole.Factor.Poly())
		if drawn == nil {
			continue
		}
		// Of the sheets above the pole, x need not be infinite on all.
		point = drawn
		if value, defined := w.ValueAt(residue, *drawn); !defined || value != 0 {
			break
		}
	}
	if point == nil {
		return nil
	}
	figure, placed := make(sample.Residues, len(w.Unknowns)), make([]bool, len(w.Unknowns))
	for _, r := range w.rules {
		value := w.w.Vector(r.Unknown.Node)
		atX, definedX := w.ValueAt(value.X, *point)
		atY, definedY := w.ValueAt(value.Y, *point)
		figure[r.Unknown.Index], placed[r.Unknown.Index] = translate.Vector[uint64]{X: atX, Y: atY}, definedX && definedY
	}
	values := sample.Load[uint64](w.Circuit, w.modular, figure)
	w.Meter.Tick(len(candidates) * step.Work)
	for _, n := range candidates {
		if !slices.ContainsFunc(n.Unknowns(), func(i int) bool { return !placed[i] }) && values.Number(n) == 0 {
			return n
		}
	}
	early := slices.DeleteFunc(slices.Clone(w.of.early), func(u *circuit.Unknown) bool { return !placed[u.Index] })
	for e := range recognize.Coincidences(w.Meter, w.Problem, w.modular, early, figure, w.of.Example.Rounded) {
		return recognize.Number(w.Circuit, w.Formula(e).Node)
	}
	return nil
}
