package geometry

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Polynomials tell a sum of ordinary angles only modulo 180°. The rest follows from adding the angles one at a time: each is at
// most a half turn, so signs tell how often the sum has passed one.

// walk is a measure as a constant and steps of one angle each, forward or back.
type walk struct {
	// halfTurns is the constant, in half turns.
	halfTurns *big.Rat
	steps     []multipleOf
}

// walkOf returns a positive multiple of a measure, with the steps back first.
func (b *Builder) walkOf(x measure) (w walk) {
	common, divisor := big.NewInt(1), new(big.Int)
	for _, t := range x.terms {
		common.Mul(common, new(big.Rat).Mul(t.times, new(big.Rat).SetInt(common)).Denom())
		divisor.GCD(nil, nil, divisor, t.times.Num())
	}
	if divisor.Sign() == 0 {
		divisor.SetInt64(1)
	}
	scale := new(big.Rat).SetFrac(common, divisor)
	w.halfTurns = new(big.Rat).Mul(x.degrees, new(big.Rat).Quo(scale, big.NewRat(180, 1)))
	for _, t := range x.terms {
		count := new(big.Rat).Mul(t.times, scale).Num()
		if count.CmpAbs(big.NewInt(int64(maxAngleMultiple-len(w.steps)))) > 0 {
			b.fail("with its fractions cleared, the sum has more angles than the limit of %d", maxAngleMultiple)
		}
		t.times = big.NewRat(int64(count.Sign()), 1)
		w.steps = append(w.steps, slices.Repeat([]multipleOf{t}, int(count.Int64())*count.Sign())...)
	}
	slices.SortStableFunc(w.steps, func(s, t multipleOf) int { return s.times.Cmp(t.times) })
	return w
}

// reach returns the least and the greatest value of a walk, less some half turns.
func (w walk) reach(halfTurns int64) (low, high *big.Rat) {
	low = new(big.Rat).Sub(w.halfTurns, big.NewRat(halfTurns, 1))
	high = new(big.Rat).Set(low)
	for _, s := range w.steps {
		if s.times.Sign() < 0 {
			low.Add(low, s.times)
		} else {
			high.Add(high, s.times)
		}
	}
	return low, high
}

// reaches returns 1 if a walk can be so many half turns with room to spare, 0 if only with all angles flat, and else -1.
func (w walk) reaches(halfTurns int64) int {
	low, high := w.reach(halfTurns)
	return min(-low.Sign(), high.Sign())
}

func (w walk) shifted(by *big.Rat) walk { return walk{new(big.Rat).Add(w.halfTurns, by), w.steps} }

func (w walk) upTo(steps int) walk { return walk{w.halfTurns, w.steps[:steps]} }

// end returns a complex number that is not zero, and has the direction of a walk.
func (b *Builder) end(w walk) (re, im node) {
	var references []node
	sums := map[node]angle{}
	for _, s := range w.steps {
		if s.times.Sign() < 0 {
			s.angle = b.opposite(s.angle)
		}
		if before, met := sums[s.reference]; met {
			sums[s.reference] = b.angleSum(before, s.angle)
		} else {
			sums[s.reference], references = s.angle, append(references, s.reference)
		}
	}
	sum := b.constantAngle(b.Rat(new(big.Rat).Mul(w.halfTurns, big.NewRat(180, 1))))
	for _, reference := range references {
		sum = b.angleSum(sum, b.upright(sums[reference], reference))
	}
	// The slope takes the constant to above -90° and at most 90°.
	if re, im = b.slope(sum); floor(new(big.Rat).Sub(big.NewRat(1, 2), w.halfTurns))%2 != 0 {
		return b.Neg(re), b.Neg(im)
	}
	return re, im
}

// mirrored returns a walk as it is, or with all its angles directed if they share a reference and its constant is a multiple of
// 90°. Whether it is a whole number of half turns is then the same in the mirror image, so that no orientation is needed.
func (w walk) mirrored() walk {
	var reference node
	steps := slices.Clone(w.steps)
	for i, s := range steps {
		if s.reference == nil && !s.im.IsZero() || reference != nil && s.reference != nil && s.reference != reference {
			return w
		}
		reference, steps[i].reference = cmp.Or(reference, s.reference), nil
	}
	if !new(big.Rat).Add(w.halfTurns, w.halfTurns).IsInt() {
		return w
	}
	return walk{w.halfTurns, steps}
}

// sineOf returns a number that is zero just if a walk is a whole number of half turns.
func (b *Builder) sineOf(w walk) node {
	_, im := b.end(w.mirrored())
	return im
}

// cosineOf returns a number that is then positive just if that number is even.
func (b *Builder) cosineOf(w walk) node {
	if w.halfTurns.IsInt() {
		w = w.mirrored()
	}
	re, _ := b.end(w)
	return re
}

// floor rounds down a number of half turns, which is small wherever that matters.
func floor(x *big.Rat) int64 { return new(big.Int).Div(x.Num(), x.Denom()).Int64() }

// exceeds states that a measure is positive.
func (b *Builder) exceeds(x measure) formula {
	w := b.walkOf(x)
	if w.reaches(0) > 0 && b.spanOf(w).within(-1, 1) {
		_, im := b.end(w)
		return positive(im)
	}
	return b.ahead(w)
}

// ahead states that a walk ends above zero. Its last step decides where the others end within a half turn of that.
func (b *Builder) ahead(w walk) formula {
	switch low, high := w.reach(0); {
	case low.Sign() > 0:
		return positive(b.Int(1))
	case high.Sign() <= 0:
		return positive(b.Int(0))
	}
	b.charge(1 + len(w.steps))
	before := w.upTo(len(w.steps) - 1)
	if w.steps[len(w.steps)-1].times.Sign() < 0 {
		before = before.shifted(big.NewRat(-1, 1))
	}
	re, im := b.end(w)
	upper := positive(im)
	if w.reaches(1) >= 0 {
		upper = circuit.Any(upper, circuit.All(nonnegative(im), positive(b.Neg(re))))
	}
	if low, _ := before.reach(-1); low.Sign() <= 0 {
		upper = circuit.All(b.ahead(before.shifted(big.NewRat(1, 1))), upper)
	}
	if _, high := before.reach(0); high.Sign() > 0 {
		return circuit.Any(b.ahead(before), upper)
	}
	return upper
}

// vanishes states that a measure is zero.
func (b *Builder) vanishes(x measure) formula {
	w := b.walkOf(x)
	span := b.spanOf(w)
	switch {
	case w.reaches(0) < 0 || span.excludes(0):
		return zero(b.Int(1))
	case len(w.steps) == 0:
		return zero(b.Int(0))
	case span.reaches(w, 1) < 0 && span.reaches(w, -1) < 0:
		return zero(b.sineOf(w))
	case b.concluding:
		return circuit.All(zero(b.sineOf(w)), zero(b.winding(w, span)))
	}
	// The first two leave whole turns. Nothing may be presupposed here, as a plain hypothesis would not disclose it.
	parts := []formula{zero(b.sineOf(w)), positive(b.cosineOf(w))}
	for _, side := range []int64{1, -1} {
		switch room := span.reaches(w, 2*side); {
		case room == 0:
			parts = append(parts, b.short(w, side))
		case room > 0 && side > 0:
			parts = append(parts, b.Not(b.ahead(w.shifted(big.NewRat(-1, 1)))))
		case room > 0:
			parts = append(parts, b.ahead(w.shifted(big.NewRat(1, 1))))
		}
	}
	return circuit.All(parts...)
}

// winding returns a number that is zero just if a walk is, given that it is a whole number of half turns. That makes a
// conclusion of equations alone, which has families like any other: what must be positive gets an orientation, which must be 1.
func (b *Builder) winding(w walk, span span) node {
	if span.reaches(w, 2) > 0 || span.reaches(w, -2) > 0 {
		return b.passed(w.shifted(big.NewRat(1, 2)))
	}
	for _, side := range []int64{1, -1} {
		if span.reaches(w, 2*side) == 0 {
			b.presupposeShort(w, side)
		}
	}
	re, im := b.cosineOf(w), b.sineOf(w)
	// The sign of re only counts where im is zero. Elsewhere 1 is allowed more widely, so that the inequality can be strict and
	// still leave a sign in every figure; a weak one would make re = 0 a case that each proof has to exclude.
	s := b.signUnknown(re, func(s node) formula {
		return positive(b.Add(b.Mul(s, re), b.Mul(b.Add(b.Int(1), s), b.Mul(im, im))))
	})
	return b.Sub(s, b.Int(1))
}

// passed returns the greatest whole number of half turns that is not above the end of a walk. Each step moves it by one at most,
// and does so just if it changes the half of the plane.
func (b *Builder) passed(w walk) node {
	count, half := b.Int(floor(w.halfTurns)), b.Int(1-2*(floor(w.halfTurns)&1))
	for i, s := range w.steps {
		next := b.halfOf(b.end(w.upTo(i + 1)))
		crossed := b.Mul(b.half(), b.Sub(b.Int(1), b.Mul(half, next)))
		count, half = b.Add(count, b.Mul(b.Rat(s.times), crossed)), next
	}
	return count
}

// halfOf returns an unknown that is 1 if a complex number has an argument from 0 to below 180°, and else -1. It is an orientation
// of its own, since one that is shared must stay free where its number is zero.
func (b *Builder) halfOf(re, im node) node {
	key := [2]node{re, im}
	if b.halves[key] == nil {
		b.halves[key] = b.newOrientation(im)
		s := b.halves[key]
		b.record(s.Unknown, b.meanings[s], circuit.Any(nonzero(im), positive(b.Mul(s, re))))
	}
	return b.halves[key]
}

// bent returns the statement that an angle is not flat.
func (t multipleOf) bent() *Expr {
	if t.source.Is("measure") {
		return Call("not", Call("collinear", t.source.Args...))
	}
	return Call("<", Call("^", t.source.Args[0], Integer(2)), Integer(1))
}

// distinct returns one step for each angle of a walk.
func (w walk) distinct() []multipleOf {
	return slices.CompactFunc(slices.Clone(w.steps), func(s, t multipleOf) bool { return s.source == t.source })
}

// short states that a walk falls short of its greatest value, or for the side -1 of its least, at which all angles are flat.
func (b *Builder) short(w walk, side int64) formula {
	var parts []formula
	for _, s := range w.distinct() {
		if int64(s.times.Sign()) != side {
			s.re = b.Neg(s.re)
		}
		// An inequation would make the denial an equation, whose few figures would count as a family.
		parts = append(parts, positive(b.Mul(s.im, s.im)), positive(s.re))
	}
	return circuit.Any(parts...)
}

// presupposeShort presupposes what short states.
func (b *Builder) presupposeShort(w walk, side int64) {
	var statements []*Expr
	for _, s := range w.distinct() {
		if int64(s.times.Sign()) == side {
			statements = append(statements, Call("<", s.source, Integer(180)))
		} else {
			statements = append(statements, Call(">", s.source, Integer(0)))
		}
	}
	exact, short := statements[0], b.short(w, side)
	if len(statements) > 1 {
		exact = Call("or", statements...)
	}
	b.presuppose(need{
		sufficient: func() formula { return short },
		plain:      func() []*Expr { return []*Expr{w.steps[0].bent()} },
		exact:      func() []*Expr { return []*Expr{exact} },
	})
	b.record(nil, b.current, short)
}
