package tower_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
)

type element = tower.Element

// fixture is a tower over Q(u, v).
type fixture struct {
	*tower.Tower
	u, v element
}

func newFixture() fixture {
	base := ratfun.New(poly.NewRing(nil, 2))
	variable := func(i int) element { return tower.Lift(base.FromPoly(base.Ring().Var(i))) }
	return fixture{tower.New(base), variable(0), variable(1)}
}

func (f fixture) n(k int64) element { return f.FromRat(big.NewRat(k, 1)) }

func (f fixture) polynomial(coefficients ...int64) []element {
	p := make([]element, len(coefficients))
	for i, c := range coefficients {
		p[i] = f.n(c)
	}
	return p
}

// withRoot calls body for each visit of the square roots of a, and returns their number.
func (f fixture) withRoot(a element, body func(element)) (visits int) {
	f.Roots([]element{f.Neg(a), {}, f.One()}, func(root element) bool {
		visits++
		body(root)
		return true
	})
	return visits
}

func TestFieldLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := newFixture()
		f.withRoot(f.Add(f.u, f.n(2)), func(r element) {
			f.Roots([]element{f.n(-2), r, {}, f.One()}, func(s element) bool {
				draw := func() element {
					var sum element
					for _, basis := range []element{f.One(), r, s, f.Mul(s, s)} {
						sum = f.Add(sum, f.Mul(f.n(rapid.Int64Range(-3, 3).Draw(t, "coefficient")), basis))
					}
					return sum
				}
				a, b, c := draw(), draw(), draw()
				require.True(t, f.IsZero(f.Sub(f.Mul(a, f.Add(b, c)), f.Add(f.Mul(a, b), f.Mul(c, a)))))
				require.True(t, f.IsZero(f.Sub(f.Mul(a, f.Mul(b, c)), f.Mul(f.Mul(a, b), c))))
				require.True(t, f.IsZero(a) || f.IsZero(f.Sub(f.Mul(a, f.Inv(a)), f.One())))
				return true
			})
		})
	})
}

func TestASquareRootIsAdjoinedOnlyOnce(t *testing.T) {
	f := newFixture()
	f.withRoot(f.u, func(r element) {
		f.withRoot(f.Add(f.v, r), func(s element) {
			mixed := f.Add(f.Mul(f.v, s), f.Sub(r, f.n(3)))
			for _, root := range []element{f.v, f.Mul(f.v, r), f.Add(f.One(), r), f.Mul(r, s), mixed} {
				square := f.Mul(root, root)
				assert.Equal(t, 2, f.withRoot(square, func(x element) {
					assert.Equal(t, 2, f.Height())
					assert.True(t, f.IsZero(f.Sub(f.Mul(x, x), square)))
				}))
			}
			assert.Equal(t, 1, f.withRoot(f.Sub(f.v, r), func(element) { assert.Equal(t, 3, f.Height()) }))
		})
	})
	assert.Zero(t, f.Height())
}

func TestAZeroDivisorSplitsItsGenerator(t *testing.T) {
	f := newFixture()
	var isOne []bool
	// (x - 1)(x² - 2)
	f.Roots(f.polynomial(2, -2, -1, 1), func(x element) bool {
		isOne = append(isOne, f.IsZero(f.Sub(x, f.One())))
		return true
	})
	assert.Equal(t, []bool{true, false}, isOne)
}

func TestSignsOfPinnedRootsAreExact(t *testing.T) {
	f := newFixture()
	// 2cos 20° is the greatest root of x³ - 3x - 1.
	visited := !f.RootNear(f.polynomial(-1, -3, 0, 1), 2*math.Cos(math.Pi/9), func(x element) bool {
		return f.RootNear(f.polynomial(-2, 0, 1), -1.4, func(root2 element) bool {
			require.True(t, f.Real())
			value, _ := f.Float(f.Mul(x, root2))
			assert.InDelta(t, -2*math.Sqrt2*math.Cos(math.Pi/9), value, 1e-14)
			// (1 - √2)^101 is negative, and about 2e-39.
			tiny := f.One()
			for range 101 {
				tiny = f.Mul(tiny, f.Add(f.One(), root2))
			}
			sign, ok := f.Sign(tiny)
			assert.True(t, ok)
			assert.Equal(t, -1, sign)
			return false
		})
	})
	assert.True(t, visited)
	f.RootNear(f.polynomial(2, 0, 1), 1, func(element) bool { return assert.False(t, f.Real()) })
}

func TestSignArguments(t *testing.T) {
	f := newFixture()
	u, v := f.u, f.v
	assert.True(t, f.Contradictory([]element{u, v, f.Neg(f.Mul(u, v))}, nil))
	assert.False(t, f.Contradictory([]element{f.Neg(u), f.Neg(v), f.Mul(u, v)}, nil))
	assert.True(t, f.Contradictory([]element{f.Neg(f.Add(f.Mul(u, u), f.One()))}, nil))
	assert.False(t, f.Contradictory([]element{f.Sub(f.One(), f.Mul(u, u))}, nil))
	assert.True(t, f.Contradictory([]element{u, v}, [][]element{{u, v, f.Mul(u, v)}}))
	assert.False(t, f.Contradictory([]element{u}, [][]element{{u, v}}))
	one := f.One()
	assert.True(t, f.Contradictory([]element{u, f.Neg(f.Add(u, one))}, nil))
	for _, impossible := range [][]element{
		{f.Sub(u, v), f.Sub(v, one), f.Sub(one, u)},
		{v, f.Sub(u, one), f.Sub(v, f.Mul(u, f.Add(v, one)))},
	} {
		assert.False(t, f.Contradictory(impossible, nil))
		assert.True(t, f.Contradictory(impossible, f.Relations(impossible)))
	}
	possible := []element{f.Sub(u, v), f.Sub(v, one), f.Sub(f.n(2), u)}
	assert.False(t, f.Contradictory(possible, f.Relations(possible)))
	f.withRoot(f.Add(f.Mul(u, u), f.One()), func(r element) {
		assert.True(t, f.Contradictory([]element{r, f.Sub(u, r)}, nil), "u > √(u²+1)")
		assert.False(t, f.Contradictory([]element{f.Sub(u, r)}, nil), "the root may be the negative one")
	})
}

func TestASnapshotOutlivesItsGenerators(t *testing.T) {
	f := newFixture()
	var snapshots []*tower.Tower
	var roots []element
	// The second root takes the place of the first in the tower.
	for _, square := range []int64{2, 3} {
		f.RootNear(f.polynomial(-square, 0, 1), -1, func(r element) bool {
			snapshots, roots = append(snapshots, f.Snapshot()), append(roots, r)
			return true
		})
	}
	require.Zero(t, f.Height())
	for i, square := range []int64{2, 3} {
		s, r := snapshots[i], roots[i]
		assert.True(t, s.IsZero(s.Sub(s.Mul(r, r), f.n(square))))
		value, ok := s.Float(s.Inv(r))
		assert.True(t, ok)
		assert.InDelta(t, -1/math.Sqrt(float64(square)), value, 1e-15)
		s.Roots(f.polynomial(-5, 0, 1), func(element) bool {
			assert.Equal(t, 2, s.Height())
			return assert.Zero(t, f.Height())
		})
	}
}
