package arrange

import "math/big"

// dual is a value with its derivative along one variable.
type dual struct{ value, slope float64 }

// duals is their arithmetic.
type duals struct{}

func (duals) FromRat(r *big.Rat) dual {
	x, _ := r.Float64()
	return dual{value: x}
}

func (duals) Add(a, b dual) dual { return dual{a.value + b.value, a.slope + b.slope} }
func (duals) Sub(a, b dual) dual { return dual{a.value - b.value, a.slope - b.slope} }
func (duals) Neg(a dual) dual    { return dual{-a.value, -a.slope} }
func (duals) Mul(a, b dual) dual { return dual{a.value * b.value, a.slope*b.value + a.value*b.slope} }
