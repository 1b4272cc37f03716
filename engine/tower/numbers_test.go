package tower_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
)

// A tower with parameters computes with fractions, and one without them with whole numbers. Small coefficients give
// reducible polynomials, and remainders whose degrees jump.
func TestNumberFieldsAgreeWithFunctionFields(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fraction := rapid.Custom(func(t *rapid.T) *big.Rat {
			return big.NewRat(rapid.Int64Range(-2, 2).Draw(t, "numerator"), rapid.Int64Range(1, 3).Draw(t, "denominator"))
		})
		minimal := append(rapid.SliceOfN(fraction, 4, 7).Draw(t, "minimal"), big.NewRat(3, 1))
		a, b := rapid.SliceOfN(fraction, 1, 7).Draw(t, "a"), rapid.SliceOfN(fraction, 1, 7).Draw(t, "b")
		quotients := func(variables int) (all [][]string) {
			f := tower.New(ratfun.New(poly.NewRing(nil, variables)))
			f.Checkpoint = func() func() {
				kept := len(all)
				return func() { all = all[:kept] }
			}
			var p []element
			for _, c := range minimal {
				p = append(p, f.FromRat(c))
			}
			f.Roots(p, func(root element) bool {
				at := func(coefficients []*big.Rat) (sum element) {
					for _, c := range coefficients {
						sum = f.Add(f.Mul(sum, root), f.FromRat(c))
					}
					return sum
				}
				if !f.IsZero(at(b)) {
					all = append(all, written(f, f.Mul(at(a), f.Inv(at(b)))))
				}
				return true
			})
			return all
		}
		require.Equal(t, quotients(1), quotients(0))
	})
}

func written(f *tower.Tower, a element) (numbers []string) {
	level, coefficients, base := a.Parts()
	if level == 0 {
		r, _ := f.Base().Rational(base)
		return []string{r.String()}
	}
	for _, c := range coefficients {
		numbers = append(numbers, written(f, c)...)
	}
	return numbers
}
