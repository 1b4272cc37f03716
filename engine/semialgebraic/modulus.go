package semialgebraic

import "github.com/geoprove/geoprove/engine/poly"

// Modulus claims that Length is not negative and that its square is Re² + Im², so that it is at least Re.
type Modulus struct{ Length, Re, Im poly.Poly }

// Weakening lists terms that a constraint subtracts, for which their real parts are put. If there are two lists, the second is
// for the points where Side is negative.
type Weakening struct {
	Side   poly.Poly
	Moduli [][]Modulus
}

// mapped returns the weakening with other polynomials. It may be nil.
func (w *Weakening) mapped(image func(poly.Poly) poly.Poly) *Weakening {
	if w == nil {
		return nil
	}
	other := &Weakening{image(w.Side), make([][]Modulus, len(w.Moduli))}
	for i, moduli := range w.Moduli {
		for _, m := range moduli {
			other.Moduli[i] = append(other.Moduli[i], Modulus{image(m.Length), image(m.Re), image(m.Im)})
		}
	}
	return other
}

// weaken decides a case after it has put Re for Length in a constraint, for each modulus. Their claims are lemmas, which are
// proved without that constraint. A point of the weaker constraint means nothing.
func (st *state) weaken(i int, moduli []Modulus) outcome {
	r, weaker := st.ring, st.atoms[i].Poly
	sum := []Product{st.times(1, i)}
	st.atoms[i].form = stale
	for _, m := range moduli {
		excess := r.Sub(r.Mul(m.Length, m.Length), r.Add(r.Mul(m.Re, m.Re), r.Mul(m.Im, m.Im)))
		length, zero := st.aside(m.Length), st.aside(excess)
		if !st.lemma(length, NonNegative) || !st.lemma(zero, Zero) {
			return outcome{stuck: true}
		}
		below, above, im := st.aside(r.Sub(m.Length, m.Re)), st.aside(r.Add(m.Length, m.Re)), st.aside(m.Im)
		st.relate(st.times(1, below), st.times(1, above), st.times(-2, length))
		st.relate(st.times(1, below, above), st.times(-1, im, im), st.times(-1, zero))
		if !st.lemma(below, NonNegative) {
			return outcome{stuck: true}
		}
		weaker, sum = r.Add(weaker, st.atoms[below].Poly), append(sum, st.times(1, below))
	}
	rest := st.aside(weaker)
	st.atoms[rest].form = raw
	st.relate(append(sum, st.times(-1, rest))...)
	if st.enforceAll(); st.decide().refuted() {
		return outcome{}
	}
	return outcome{stuck: true}
}

// aside names an atom that is no constraint of the case.
func (st *state) aside(p poly.Poly) int {
	st.note(Step{Rule: Name, Poly: p})
	return st.add(p, stale, Any)
}

// lemma reports whether the case is refuted in which an atom has none of some signs. It goes on in the other.
func (st *state) lemma(i int, signs Signs) bool {
	split := st.note(Step{Rule: Split, Atom: i, Signs: Any &^ signs})
	split.Next, split.Else = &Step{}, &Step{}
	part := st.fork()
	part.last, st.last, part.atoms[i].form = split.Next, split.Else, raw
	part.narrow(i, Any&^signs)
	st.narrow(i, signs)
	part.propagate()
	return part.decide().refuted()
}
