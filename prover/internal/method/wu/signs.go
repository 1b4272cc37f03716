package wu

import "slices"

// inequality says that a value is not negative or, if strict, that it is positive.
type inequality struct {
	value  element
	strict bool
}

// positive returns the part of st where a is positive, or unless strict also zero; or nil if there is none.
func (x *search) positive(st *stratum, a element, strict bool) *stratum {
	if strict {
		st = x.nonZero(st, a)
	}
	if st == nil || x.field.IsZero(a) {
		return st
	}
	switch sign, odd := x.primes.changing(a); {
	case len(odd) == 0 && sign > 0:
		return st
	case len(odd) == 0:
		return st.zero(a)
	}
	st = st.fork()
	if st.signs = append(st.signs, inequality{a, strict}); x.inconsistent(st) {
		return nil
	}
	return st
}

// parity says whether a product of primes is negative.
type parity struct {
	primes   []*prime
	negative bool
}

// inconsistent reports whether the values that are known to be positive ask contradictory signs of their primes. Signs
// multiply, so this is a linear system modulo 2.
func (x *search) inconsistent(st *stratum) bool {
	var echelon []parity
	for _, s := range st.signs {
		if !x.invertible(st, s.value) {
			continue
		}
		sign, odd := x.primes.changing(s.value)
		row := parity{odd, sign < 0}
		for _, pivot := range echelon {
			if slices.Contains(row.primes, pivot.primes[0]) {
				for _, p := range pivot.primes {
					row.primes = toggled(row.primes, p)
				}
				row.negative = row.negative != pivot.negative
			}
		}
		if len(row.primes) > 0 {
			echelon = append(echelon, row)
		} else if row.negative {
			return true
		}
	}
	return false
}

// sharpened splits st by whether a weak inequality is an equation, if that is still open for any.
func (x *search) sharpened(st *stratum) []*stratum {
	for i, s := range st.signs {
		if !x.invertible(st, s.value) {
			equal := st.zero(s.value)
			equal.signs = slices.Concat(st.signs[:i], st.signs[i+1:])
			return []*stratum{x.nonZero(st, s.value), equal}
		}
	}
	return nil
}
