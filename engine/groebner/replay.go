package groebner

// replay repeats in exact arithmetic derivations that were found modulo a prime (Traverso's trace algorithm). Only the
// ancestors of a result are repeated, and no reduction to zero. Whatever the guide says, each exact element is a
// combination of the exact generators; a bad guide only makes the replay fail.
type replay[E any] struct {
	ring *Ring[E] // with the order of the guide's ring
	done map[*element[uint64]]*element[E]
	// traced elements keep their steps; steps holds those of the latest repetition.
	traced bool
	steps  []step[E]
}

// lift returns the exact counterpart of a traced element, or nil if some leading monomial turns out different.
func (y *replay[E]) lift(target *element[uint64], generator func(int) Poly[E]) *element[E] {
	for _, guide := range ancestors([]*element[uint64]{target}) {
		if y.done[guide] != nil {
			continue
		}
		var start Poly[E]
		if guide.generator != noGenerator {
			start = generator(guide.generator)
		}
		p := y.repeat(guide, start)
		if p.IsZero() || y.ring.compare(y.ring.monomial(p, 0), guide.lead) != 0 {
			return nil
		}
		d := derivation[E]{generator: guide.generator, steps: y.steps}
		for _, parent := range guide.parents {
			d.parents = append(d.parents, y.done[parent])
		}
		y.done[guide] = y.ring.newElement(p, d)
	}
	return y.done[target]
}

// repeat returns the sum of the guide's derivation, cancelling the same terms by the same elements.
func (y *replay[E]) repeat(guide *element[uint64], start Poly[E]) (remainder Poly[E]) {
	r := y.ring
	sum, sign, multiplier := r.accumulate(), r.field.One(), r.one()
	y.steps = nil
	sum.add(start)
	for _, s := range guide.steps[:guide.opening] {
		sum.addMultiple(sign, s.multiplier, y.done[s.by].poly)
		y.note(sign, s)
		sign = r.field.Neg(sign)
	}
	steps := guide.steps[guide.opening:]
	for c, m, ok := sum.take(); ok; c, m, ok = sum.take() {
		if len(steps) == 0 || !steps[0].by.lead.divides(m) ||
			r.compare(multiplier.quotient(m, steps[0].by.lead), steps[0].multiplier) != 0 {
			remainder.push(c, m)
			continue
		}
		sum.addMultiple(r.field.Neg(c), multiplier, r.tail(y.done[steps[0].by].poly))
		y.note(r.field.Neg(c), steps[0])
		steps = steps[1:]
	}
	return remainder
}

func (y *replay[E]) note(coefficient E, guide step[uint64]) {
	if y.traced {
		y.steps = append(y.steps, step[E]{coefficient, guide.multiplier, y.done[guide.by]})
	}
}
