package cert

import (
	"errors"
	"slices"

	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
)

// add appends a line to those of a place.
func (t *transcript) add(p *place, l *line) *line {
	t.secure(p, l)
	p.lines = append(p.lines, l)
	return l
}

// secure asks for the lines which show that the denominators of a line are not zero.
func (t *transcript) secure(p *place, l *line) {
	t.secureValue(p, l.value)
	for _, m := range l.from {
		t.secureValue(p, m.cofactor)
	}
	for _, part := range slices.Concat(l.parts...) {
		t.secureValue(p, part.value)
	}
}

func (t *transcript) secureValue(p *place, a element) {
	_, powers := t.Factors(a)
	for _, q := range powers {
		if q.Exponent >= 0 || t.isExcluded(p, q.Factor) {
			continue
		}
		// The field may not have found out yet that it shares factors with the values that are not zero.
		pieces := []element{t.FromFactor(q.Factor)}
		if _, known := t.origins[q.Factor]; !known {
			for _, prime := range t.primes.OfFactor(q.Factor) {
				pieces = append(pieces, prime.Element)
			}
		}
		for e := p.excluding; e != nil; e = e.excluding {
			pieces = append(pieces, *e.excluded)
		}
		t.Refine(append(pieces, p.nonZero...)...)
		_, primes := t.Factors(pieces[0])
		for _, prime := range primes {
			if !t.isExcluded(p, prime.Factor) {
				t.definite(p.naming.owner, prime.Factor)
			}
		}
	}
}

// isExcluded reports whether a line up to a place shows that a factor is not zero, and makes that line needed. One that
// is needed already is preferred, and then the earliest.
func (t *transcript) isExcluded(p *place, f *ratfun.Factor) bool {
	has := func(a element) bool {
		_, powers := t.Factors(a)
		return slices.ContainsFunc(powers, func(q ratfun.Power) bool { return q.Factor == f && q.Exponent > 0 })
	}
	if slices.ContainsFunc(p.nonZero, has) || slices.ContainsFunc(p.naming.owner.nonZero, has) {
		return true
	}
	var earliest *place
	for e := p.excluding; e != nil; e = e.excluding {
		if e.excluded == nil {
			e.excluded = new(t.convert(e.naming, e.Value))
		}
		if has(*e.excluded) {
			earliest = e
		}
		if earliest != nil && earliest.needed {
			break
		}
	}
	if earliest != nil {
		t.need(earliest)
	}
	return earliest != nil
}

// definite shows at a place that an irreducible factor has no real zero.
func (t *transcript) definite(p *place, f *ratfun.Factor) {
	var squares []product
	if from, known := t.origins[f]; known && t.source.Primes.Definite(from.Prime) {
		squares = t.squares(from.naming, t.source.Primes.Decompose(from.Prime))
	} else if own := t.primes.OfFactor(f)[0].Prime; t.primes.Definite(own) {
		for _, square := range t.primes.Decompose(own) {
			squares = append(squares, product{value: square})
		}
	} else {
		work.Abort(errors.New("a denominator is not shown to be non-zero"))
	}
	last := len(squares) - 1
	t.add(p, t.supposition(p, t.FromFactor(f), func(zero *line) []*line {
		unit := t.balance(zero, squares[last:], squares[:last])
		return []*line{unit, t.combination(t.One(), multiple{unit, t.Inv(unit.value)})}
	}))
	p.nonZero = append(p.nonZero, t.FromFactor(f))
}
