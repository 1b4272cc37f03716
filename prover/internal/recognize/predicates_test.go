package recognize_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// moved returns the points x₀, y₀, x₁, y₁, … after a similarity, which keeps every predicate and makes floats round.
func moved[E any](ring recognize.Arithmetic[E], scale *big.Rat, coordinates []int64) (points []translate.Vector[E]) {
	for c := range slices.Chunk(coordinates, 2) {
		x, y := big.NewRat(3*c[0]-c[1]+1, 7), big.NewRat(c[0]+3*c[1]-5, 7)
		points = append(points, translate.Vector[E]{X: ring.FromRat(x.Mul(x, scale)), Y: ring.FromRat(y.Mul(y, scale))})
	}
	return points
}

var scales = []*big.Rat{big.NewRat(1, 1), big.NewRat(1, 300), big.NewRat(100000, 3)}

func modular() sample.Modular { return sample.NewModular(nil, sample.NewRandom()) }

func TestPredicatesInFloatingPoint(t *testing.T) { testPredicates[float64](t, recognize.Rough{}) }
func TestPredicatesModuloThePrime(t *testing.T)  { testPredicates[uint64](t, modular()) }

func testPredicates[E any](t *testing.T, ring recognize.Arithmetic[E]) {
	for _, c := range []struct {
		word   string
		points []int64
	}{
		{"=", []int64{2, 3, 2, 3}},
		{"collinear", []int64{0, 1, 2, 2, 6, 4}},
		{"collinear", []int64{0, 1, 2, 2, 6, 4, -2, 0}},
		{"midpoint", []int64{2, 3, 1, 1, 3, 5}},
		{"parallel", []int64{0, 1, 2, 2, 5, 0, -1, -3}},
		{"perpendicular", []int64{0, 1, 2, 2, 5, 0, 2, 6}},
		{"equal-length", []int64{0, 0, 1, 7, 2, 1, 7, 6}},
		{"concyclic", []int64{5, 0, 3, 4, -4, 3, 0, -5}},
		{"parallelogram", []int64{0, 0, 3, 1, 4, 5, 1, 4}},
	} {
		n := len(c.points) / 2
		predicate := recognize.NewPredicate(ring, c.word, n)
		for _, scale := range scales {
			// The figure has a further point in front, and the last one again, a little aside.
			figure := moved(ring, scale, slices.Concat([]int64{9, 8}, c.points))
			aside := figure[n]
			aside.X = ring.Add(aside.X, ring.FromRat(new(big.Rat).Mul(scale, big.NewRat(1, 100000))))
			figure = append(figure, aside)
			indices := []int{1, 2, 3, 4}[:n]
			assert.True(t, predicate.Holds(figure, indices...), "%s at the scale %s", c.word, scale)
			indices[n-1]++
			assert.False(t, predicate.Holds(figure, indices...), "%s at the scale %s", c.word, scale)
		}
	}
}

func TestCandidatesInFloatingPoint(t *testing.T) { testCandidates[float64](t, recognize.Rough{}) }
func TestCandidatesModuloThePrime(t *testing.T)  { testCandidates[uint64](t, modular()) }

var (
	scalene = []int64{0, 0, 11, 1, 3, 8, -5, 17}
	square  = []int64{0, 0, 1, 0, 1, 1, 0, 1}
)

func testCandidates[E any](t *testing.T, ring recognize.Arithmetic[E]) {
	p := problem(t, "points A, B, C, D; prove A = B")
	for _, c := range []struct {
		special, general []int64
		want             []string
	}{
		{scalene, scalene, nil},
		{scalene, square, nil},
		{[]int64{0, 0, 11, 1, 3, 8, 25, 10}, scalene, []string{"parallel(AB, CD)"}},
		{[]int64{0, 0, 11, 1, 3, 8, 5, -14}, scalene, []string{"perpendicular(AB, CD)"}},
		{[]int64{65, 0, 63, 16, -25, 60, -52, -39}, scalene, []string{"concyclic(A, B, C, D)"}},
		{
			[]int64{0, 0, 11, 1, 3, 8, 33, 3}, scalene,
			[]string{"collinear(A, B, D)", "parallel(AB, AD)", "parallel(AB, BD)", "parallel(AD, BD)"},
		},
		// What a square has beyond a rectangle. Of one word, those without D come first.
		{
			square, []int64{0, 0, 3, 0, 3, 1, 0, 1},
			[]string{
				"perpendicular(AC, BD)",
				"equal-length(AB, BC)", "equal-length(AB, AD)", "equal-length(BC, CD)", "equal-length(AD, CD)",
			},
		},
	} {
		for _, scale := range scales {
			var got []string
			special, general := moved(ring, scale, c.special), moved(ring, scale, c.general)
			for e := range recognize.Candidates(nil, p, ring, p.Unknowns, special, general) {
				got = append(got, p.Scope.Source(e))
			}
			assert.Equal(t, c.want, got, "%v at the scale %s", c.special, scale)
		}
	}
}

func TestAccidentsAreThePlainestCandidatesOnNamedPoints(t *testing.T) {
	p := problem(t, "points A, B, C; parameters u; points D; prove midpoint(AB) = foot(C, AD)")
	among := slices.Clone(p.Unknowns)
	slices.Reverse(among)
	figure := func(coordinates ...int64) sample.Coordinates {
		// The number and the points without a name are all at one place.
		padded := slices.Concat(coordinates, make([]int64, 2*len(among)-len(coordinates)))
		return moved[float64](recognize.Rough{}, scales[0], padded)
	}
	special, general := figure(0, 0, 11, 1, 3, 8, 0, 0, 3, 8), figure(1, 0, 11, 1, 3, 8, 0, 0, -5, 17)
	found := recognize.Accidents(nil, p, among, special, general, 2)
	require.Len(t, found, 2)
	assert.Equal(t, "C = D", p.Scope.Source(found[0]))
	assert.Equal(t, "collinear(A, C, D)", p.Scope.Source(found[1]))
}
