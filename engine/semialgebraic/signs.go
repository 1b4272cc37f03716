package semialgebraic

// Signs is a set of signs: those that a number may have.
type Signs uint8

// The signs, and their unions.
const (
	Negative Signs = 1 << iota
	Zero
	Positive

	NonPositive = Negative | Zero
	NonNegative = Positive | Zero
	NonZero     = Negative | Positive
	Any         = Negative | Zero | Positive
)

// SignOf returns the set with the sign of n.
func SignOf(n int) Signs {
	switch {
	case n < 0:
		return Negative
	case n > 0:
		return Positive
	}
	return Zero
}

// Within reports whether each of the signs is one of t.
func (s Signs) Within(t Signs) bool { return s&^t == 0 }

// Opposite returns the signs of the negated number.
func (s Signs) Opposite() Signs { return s&Zero | s&Negative<<2 | s&Positive>>2 }

// Times returns the signs of a product.
func (s Signs) Times(t Signs) (product Signs) {
	if s&Positive != 0 {
		product |= t
	}
	if s&Negative != 0 {
		product |= t.Opposite()
	}
	if s&Zero != 0 && t != 0 {
		product |= Zero
	}
	return product
}

func (s Signs) plus(t Signs) Signs {
	switch {
	case s == 0 || t == 0:
		return 0
	case (s|t)&NonZero == NonZero && s != Zero && t != Zero:
		return Any
	}
	return (s|t)&NonZero | s&t&Zero
}

func (s Signs) power(exponent int) Signs {
	if exponent%2 == 0 && s&Negative != 0 {
		return s&^Negative | Positive
	}
	return s
}

// strict reports whether the number is known to be positive, or to be negative.
func (s Signs) strict() bool { return s == Positive || s == Negative }

// onesided reports whether the number is known not to be negative, or not to be positive.
func (s Signs) onesided() bool { return s&NonZero != NonZero }

// side returns -1 if the number may be negative, and otherwise 1.
func (s Signs) side() int64 {
	if s&Negative != 0 {
		return -1
	}
	return 1
}

// Has reports whether some of the signs t are among these.
func (s Signs) Has(t Signs) bool { return s&t != 0 }
