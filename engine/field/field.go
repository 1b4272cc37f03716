// Package field defines the coefficient fields of the engine: the interface, Q and the prime fields.
package field

import "math/big"

// Field is exact arithmetic on immutable elements of type E. The zero value of E is the field's zero.
type Field[E any] interface {
	One() E
	FromRat(r *big.Rat) E
	Add(a, b E) E
	Sub(a, b E) E
	Neg(a E) E
	Mul(a, b E) E
	// Inv returns 1/a; a must not be zero.
	Inv(a E) E
	IsZero(a E) bool
}
