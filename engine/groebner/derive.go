package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

// Derivation is a refutation as a straight-line program, which may be far shorter than the cofactors that it stands
// for. Its zeros are numbered: first the system's equations, then z·d - 1 for each inverted d, then the deductions.
type Derivation struct {
	// Inverted are the indices of the inequations that are used. Their z are consecutive variables.
	Inverted []int
	// The last deduction is 1.
	Deductions []Deduction
}

// Deduction is a polynomial as a sum of multiples of earlier zeros.
type Deduction struct {
	Zero poly.Poly
	From []Multiple
}

// Multiple is a zero times Num/Den, where Den is a polynomial in the parameters.
type Multiple struct {
	Zero     int
	Num, Den poly.Poly
}

// Derive is [System.Refute] with the whole of the reason. The variables of the ring from firstInverse on must occur in
// no polynomial. A nil answer proves nothing: it rests on a prime, or on there being too few such variables.
func (s *System) Derive(nonZero []poly.Poly, firstInverse int) (d *Derivation) {
	constraints := s.schedule(slices.Concat(s.equations, newConstraints(s.ring, nonZero, nonZeroList)))
	own, f := System{ring: s.ring, unknowns: s.unknowns, equations: s.equations, spare: len(nonZero) + 1}, ratfun.New(s.ring)
	rival := func(share int64, kind Kind) work.Rival {
		k := newKapur(&own, f, nil, kind)
		k.replay.traced = true
		return work.Rival{Share: share * unit, Run: func() bool {
			if guide := k.guide.basis(constraints); guide.IsUnit() {
				generator := func(i int) Poly[ratfun.Element] { return k.exact.generator(constraints, i) }
				if one := k.replay.lift(guide.elements[0], generator); one != nil {
					d = own.derivation(k.replay.ring, f, one, constraints, firstInverse)
				}
			}
			return true
		}}
	}
	work.Race(s.ring.Meter(), rival(8, Lex), rival(4, GrevLex))
	return d
}

func (s *System) derivation(
	r *Ring[ratfun.Element], f *ratfun.Field, one *element[ratfun.Element], constraints []constraint, firstInverse int,
) *Derivation {
	elements, d := ancestors([]*element[ratfun.Element]{one}), new(Derivation)
	// places holds the variable of the system's ring for each of r, and inputs the zero for each constraint.
	places, inputs := slices.Clone(s.unknowns), make([]int, len(constraints))
	for i, c := range constraints {
		if inputs[i] = c.index; c.list != nonZeroList {
			continue
		}
		places = append(places, min(firstInverse+len(d.Inverted), s.ring.Variables()-1))
		inputs[i] = len(s.equations) + len(d.Inverted)
		if slices.ContainsFunc(elements, func(e *element[ratfun.Element]) bool { return e.generator == i }) {
			d.Inverted = append(d.Inverted, c.index)
		}
	}
	if places = append(places, s.ring.Variables()-1); firstInverse+len(d.Inverted) >= s.ring.Variables() {
		return nil
	}
	scales := map[*element[ratfun.Element]]ratfun.Element{} // from each monic element to its zero
	for _, e := range elements {
		zero, den := r.Fraction(s.ring, e.poly, places)
		scales[e] = f.FromPoly(den)
		next, scale := Deduction{Zero: zero}, f.Mul(scales[e], e.inverse)
		add := func(zero int, cofactor Poly[ratfun.Element]) {
			if num, den := r.Fraction(s.ring, cofactor, places); !num.IsZero() {
				next.From = append(next.From, Multiple{zero, num, den})
			}
		}
		if e.generator != noGenerator {
			add(inputs[e.generator], r.Const(scale))
		}
		for _, parent := range e.parents {
			sum := r.accumulate()
			for _, st := range e.steps {
				if st.by == parent {
					sum.addTerm(st.coefficient, st.multiplier)
				}
			}
			index := len(s.equations) + len(d.Inverted) + slices.Index(elements, parent)
			add(index, r.Scale(sum.poly(), f.Mul(scale, f.Inv(scales[parent]))))
		}
		d.Deductions = append(d.Deductions, next)
	}
	return d
}
