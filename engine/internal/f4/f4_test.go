package f4

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/internal/lanes"
	"github.com/geoprove/geoprove/engine/work"
)

// Whole bases are compared with Buchberger's algorithm and with Singular in package groebner, and traces and exact
// checks are tested in package multimodular.

func compareByDefinition(order Order, a, b []int) int {
	for _, block := range order {
		x, y := slices.Clone(a[:block.Size]), slices.Clone(b[:block.Size])
		a, b = a[block.Size:], b[block.Size:]
		if block.Kind != Lex && totalDegree(x) != totalDegree(y) {
			return max(-1, min(1, totalDegree(x)-totalDegree(y)))
		}
		if block.Kind == GrevLex {
			slices.Reverse(x)
			slices.Reverse(y)
			x, y = y, x
		}
		if c := slices.Compare(x, y); c != 0 {
			return c
		}
	}
	return 0
}

func TestPackedMonomialsObeyTheDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 3))
	for range 3000 {
		var order Order
		for range 1 + random.IntN(3) {
			order = append(order, Block{Kind(random.IntN(3)), 1 + random.IntN(1<<random.IntN(7))})
		}
		n, l := order.Variables(), newLayout(order, 8<<random.IntN(3))
		a, b, lcm := make([]int, n), make([]int, n), make([]int, n)
		for range random.IntN(4) {
			a[random.IntN(n)] += 1 + random.IntN(2)*20
			b[random.IntN(n)] += 1 + random.IntN(2)*20
		}
		for v := range lcm {
			lcm[v] = max(a[v], b[v])
		}
		x, y, z := l.pack(a), l.pack(b), l.one()
		require.Equal(t, compareByDefinition(order, a, b), l.compare(x, y))
		require.Equal(t, slices.Equal(lcm, b), l.divides(x, y))
		require.Equal(t, totalDegree(lcm) == totalDegree(a)+totalDegree(b), l.coprime(x, y))
		require.Equal(t, slices.Equal(lcm, a), l.isLCM(x, x, y))
		l.lcm(z, x, y)
		require.Equal(t, lcm, l.unpack(z))
		require.Equal(t, l.mask(x)|l.mask(y), l.mask(z))
	}
}

// binomials returns the differences of consecutive pairs of monomials, modulo 7.
func binomials(monomials ...[]int) System[uint32] {
	s := System[uint32]{Monomials: monomials}
	for i := uint32(0); int(i) < len(monomials); i += 2 {
		s.Supports, s.Coefficients = append(s.Supports, []uint32{i, i + 1}), append(s.Coefficients, []uint32{1, 6})
	}
	return s
}

func TestFieldsWidenWhenAProductOverflows(t *testing.T) {
	for _, e := range []int{100, 20000, 1 << 29} {
		generators := binomials([]int{1, 0, 0}, []int{0, e, 0}, []int{2, 0, 0}, []int{0, 0, 1})
		got, trace := Runner{}.Learn(Order{{Lex, 3}}, 7, generators)
		want := binomials([]int{0, 2 * e, 0}, []int{0, 0, 1}, []int{1, 0, 0}, []int{0, e, 0})
		assert.Equal(t, want, got)
		replayed, ok := Runner{}.Replay(trace, 11, [][]uint32{{1, 10}, {1, 10}})
		require.True(t, ok)
		assert.Equal(t, [][]uint32{{1, 10}, {1, 10}}, replayed)
	}
}

func TestOverflowOfTheWidestFieldsIsAnError(t *testing.T) {
	generators := binomials([]int{1, 0, 0}, []int{0, 1 << 30, 0}, []int{2, 0, 0}, []int{0, 0, 1})
	require.ErrorIs(t, work.Catch(func() { Runner{}.Basis(Order{{Lex, 3}}, 7, generators) }), ErrExponent)
}

func TestStandardMonomialsOfARegularSequence(t *testing.T) {
	// Pure powers are a regular sequence, and their own Gröbner basis.
	b := newBasis(nil, newLayout(Order{{GrevLex, 4}}, 8))
	b.adopt(Shape{[][]int{{2, 0, 0, 0}, {0, 0, 3, 0}, {0, 0, 0, 1}}, [][]uint32{{0}, {1}, {2}}}, count(0, 3))
	for degree, want := range []int{1, 4, 9, 15, 21} {
		got, ok := (&hilbertBound{[]int{2, 3, 1}}).regular(b, degree)
		require.True(t, ok)
		assert.Equal(t, want, got)
		assert.Equal(t, want, b.countStandard(b.one(), 0, degree, 100))
	}
	_, ok := (&hilbertBound{[]int{2}}).regular(b, 100)
	assert.False(t, ok, "too many to count")
}

func TestAStoppedTaskLeavesNothingToTheNext(t *testing.T) {
	var w scratch
	require.Error(t, work.Catch(func() {
		w.remainder(func() {
			resize(&w.block, 3)[1][0] = 5
			w.rest.push(0, lanes.Residues{1})
			work.Abort(work.ErrBudget)
		})
	}))
	assert.Empty(t, w.remainder(func() { assert.Equal(t, make(block, 3), resize(&w.block, 3)) }).columns)
}

func TestCombinationsAreOnlyTrustedWhenAskedTo(t *testing.T) {
	// The rows are multiples of one, but for the last. So a bound of 2 is attained, and one of 3 is not.
	store := [][]uint32{{1, 1}, {1}}
	rows := append(slices.Repeat([]row{{[]uint32{0, 2}, 0}}, 99), row{[]uint32{1}, 1})
	want := []vector[uint32]{{[]uint32{0, 2}, []uint32{1, 1}}, {[]uint32{1}, []uint32{1}}}
	for _, c := range []struct {
		bound             int
		trusted, combined bool
	}{{2, false, true}, {3, false, false}, {0, false, false}, {3, true, true}, {0, true, true}} {
		e, x := newEliminator(nil, 2, 1), &matrix{width: 3, rows: rows, rankBound: c.bound}
		e.combiner = newCombiner(2, System[uint32]{}, c.trusted)
		assert.Equal(t, c.combined, e.spanByCombinations(x, nil, resolve(rows, store), make([]vector[uint32], 3)), c)
		got, _ := e.reduce(x, store)
		assert.Equal(t, want, got, c)
	}
}
