package groebner_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/groebner"
)

// denseSystems returns quadrics whose matrices are large enough to be transposed and combined. The first system attains
// the bound on the Hilbert function, and the others leave it in different ways.
func denseSystems(r *groebner.Ring[uint64], p uint64) map[string][]groebner.Poly[uint64] {
	random, n := rand.New(rand.NewPCG(p, 4)), r.Variables()
	// linear has only the variables from first on.
	linear := func(first int) groebner.Poly[uint64] {
		sum := r.Const(random.Uint64N(p))
		for v := first; v < n; v++ {
			sum = r.Add(sum, r.Mul(r.Var(v), r.Const(random.Uint64N(p))))
		}
		return sum
	}
	// The highest form of a quadric vanishes wherever the variables from first on do.
	quadrics := func(count, first int) (all []groebner.Poly[uint64]) {
		for range count {
			sum := linear(0)
			for range n {
				sum = r.Add(sum, r.Mul(linear(0), linear(first)))
			}
			all = append(all, sum)
		}
		return all
	}
	curve, common := quadrics(n-1, 0), linear(0)
	return map[string][]groebner.Poly[uint64]{
		"regular":           quadrics(n, 0),
		"curve":             curve,
		"point at infinity": quadrics(n, 1),
		"line at infinity":  quadrics(n, 2),
		"common factor":     append(quadrics(n-2, 0), r.Mul(common, linear(0)), r.Mul(common, linear(0))),
		"late fall":         append(curve[:n-1:n-1], r.Add(r.Mul(curve[0], r.Mul(linear(0), linear(0))), quadrics(1, 0)[0])),
		"overdetermined":    quadrics(n+1, 0),
	}
}

func TestDenseSystemsAgreeWithBuchberger(t *testing.T) {
	for _, p := range []uint64{2, 1<<31 - 1} {
		r := groebner.NewRing(nil, mustPrime(t, p), groebner.GrevLex.On(7))
		for name, generators := range denseSystems(r, p) {
			want := r.Basis(generators, groebner.Options{}).Polys()
			for _, options := range []groebner.ModularOptions{
				{}, {Threads: 3}, {Probabilistic: true, Threads: 2}, {Probabilistic: true, Certify: true},
			} {
				got, ok := r.Modular(generators, options)
				require.True(t, ok)
				assert.Equal(t, options.Certify || !options.Probabilistic, got.Verified())
				requireSame(t, r, want, got.Polys(), fmt.Sprint(name, " modulo ", p, options))
			}
		}
	}
}
