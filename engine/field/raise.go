package field

// Raise returns a power of an element, which must not be zero if the exponent is negative.
func Raise[E any](f Field[E], a E, exponent int) E {
	if exponent < 0 {
		a, exponent = f.Inv(a), -exponent
	}
	if exponent == 0 {
		return f.One()
	}
	product := a
	for range exponent - 1 {
		product = f.Mul(product, a)
	}
	return product
}
