package parametric_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/parametric"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// fixture is a problem whose unknowns are the first variables.
type fixture struct {
	parametric.Problem
	names []string
}

func with(t *testing.T, unknowns, parameters, equations string, order groebner.Kind, test func(fixture)) {
	t.Helper()
	require.NoError(t, work.Run(context.Background(), func(m *work.Meter) {
		f := fixture{names: strings.Fields(unknowns + " " + parameters)}
		f.Ring, f.Order = poly.NewRing(m, len(f.names)), order
		f.Unknowns, f.Equations = order.On(len(strings.Fields(unknowns))).Variables(), f.list(equations)
		test(f)
	}))
}

func (f fixture) list(text string) []poly.Poly { return polytest.ParseList(f.Ring, f.names, text) }

func (f fixture) text(polys []poly.Poly) string { return polytest.FormatList(f.Ring, f.names, polys) }

func (f fixture) at(point []int64, polys []poly.Poly) []poly.Poly {
	polys = slices.Clone(polys)
	for i := range polys {
		for k, value := range point {
			polys[i] = f.Ring.Substitute(polys[i], len(f.Unknowns)+k, f.Ring.Int(value))
		}
	}
	return polys
}

func (f fixture) allVanish(point []int64, polys []poly.Poly) bool {
	return !slices.ContainsFunc(f.at(point, polys), func(p poly.Poly) bool { return !p.IsZero() })
}

func (f fixture) contains(p parametric.Piece, point []int64) bool {
	return f.allVanish(point, p.Zero) && !slices.ContainsFunc(f.at(point, p.NonZero), poly.Poly.IsZero) &&
		(len(p.NotAllZero) == 0 || !f.allVanish(point, p.NotAllZero))
}

// checkBasisAt checks that basis specializes to a minimal Gröbner basis of the specialized equations.
func (f fixture) checkBasisAt(t *testing.T, point []int64, basis []poly.Poly) {
	t.Helper()
	r := groebner.NewRing(nil, field.Rationals{}, f.Order.On(len(f.Unknowns)))
	want := r.Basis(r.FromPolys(f.Ring, f.at(point, f.Equations), nil), groebner.Options{})
	require.Len(t, basis, len(want.Polys()), "%s at %v", f.text(f.Equations), point)
	for i, g := range r.FromPolys(f.Ring, f.at(point, basis), nil) {
		require.True(t, want.Reduce(g).IsZero() && r.Compare(g, want.Polys()[i]) == 0, "%s at %v", f.text(f.Equations), point)
	}
}

// grid returns the points whose parameters are between -1 and 2.
func (f fixture) grid() [][]int64 {
	points := [][]int64{nil}
	for range len(f.names) - len(f.Unknowns) {
		var longer [][]int64
		for _, point := range points {
			for value := range int64(4) {
				longer = append(longer, append(slices.Clone(point), value-1))
			}
		}
		points = longer
	}
	return points
}

// check checks that the pieces are non-empty and split within, and that the bases are valid.
func (f fixture) check(t *testing.T, within parametric.Piece, system parametric.System) {
	t.Helper()
	for _, point := range f.grid() {
		count := 0
		for _, b := range system.Branches {
			if f.contains(b.Piece, point) {
				count++
				f.checkBasisAt(t, point, b.Basis)
			}
		}
		for _, p := range system.Unsettled {
			if f.contains(p, point) {
				count++
			}
		}
		require.Equal(t, map[bool]int{true: 1}[f.contains(within, point)], count, "pieces that contain %v", point)
	}
	for _, b := range system.Branches {
		s := groebner.NewSystem(f.Ring, groebner.Lex.On(len(f.names)).Variables(), b.Zero)
		possible := func(more ...poly.Poly) bool {
			_, refuted := s.Refute(nil, slices.Concat(b.NonZero, more))
			return !refuted
		}
		require.True(t, possible() && (len(b.NotAllZero) == 0 ||
			slices.ContainsFunc(b.NotAllZero, func(p poly.Poly) bool { return possible(p) })), "an empty piece")
	}
}

const kapurSunWang = "a*x-b, b*y-a, c*x^2-y, c*y^2-x"

func TestExampleOfKapurSunAndWang(t *testing.T) {
	with(t, "x y", "a b c", kapurSunWang, groebner.GrevLex, func(f fixture) {
		system := f.Comprehensive(parametric.Piece{}, work.Unlimited)
		f.check(t, parametric.Piece{}, system)
		assert.Empty(t, system.Unsettled)
		var got []string
		for _, b := range system.Branches {
			got = append(got, f.text(b.Basis))
			assert.Equal(t, len(got) > 1, b.Solvable())
		}
		assert.Equal(t, []string{"1", "y*b - a, x*b - y*a*c", "-x + y^2*c, x^2*c - y", "y, x"}, got)
		e := f.list("a*c^2-a, b*c^2-b, a^3-b^3*c")
		for _, point := range f.grid() {
			assert.Equal(t, !f.allVanish(point, e), f.contains(system.Branches[0].Piece, point))
		}
		assert.Equal(t, "b, a", f.text(system.Branches[2].Zero))
		assert.Equal(t, "c", f.text(system.Branches[2].NonZero))
		assert.Equal(t, "c, b, a", f.text(system.Branches[3].Zero))
	})
}

func TestStartingPiece(t *testing.T) {
	with(t, "x y", "a b c", kapurSunWang, groebner.Lex, func(f fixture) {
		for _, within := range []parametric.Piece{
			{Zero: f.list("a-b")}, {NonZero: f.list("c^2-1")}, {NotAllZero: f.list("a, c"), Zero: f.list("a*b")},
			{Zero: f.list("a^2"), NonZero: f.list("a*b")}, {NonZero: f.list("0")}, {NotAllZero: f.list("0")},
		} {
			f.check(t, within, f.Comprehensive(within, work.Unlimited))
		}
	})
}

func TestBudgetLeavesPiecesUnsettled(t *testing.T) {
	with(t, "x y", "a b c", kapurSunWang, groebner.GrevLex, func(f fixture) {
		partial := false
		for budget := int64(1); ; budget += budget/4 + 1000 {
			system := f.Comprehensive(parametric.Piece{}, budget)
			f.check(t, parametric.Piece{}, system)
			if len(system.Unsettled) == 0 {
				break
			}
			partial = partial || len(system.Branches) > 0
		}
		assert.True(t, partial)
	})
}

func (f fixture) checkSpecializations(t *testing.T) parametric.Specializations {
	t.Helper()
	s := f.Specializations()
	for _, point := range f.grid() {
		if f.contains(parametric.Piece{NonZero: s.Denominators}, point) &&
			!slices.ContainsFunc(s.Colons, func(colon []poly.Poly) bool { return f.allVanish(point, colon) }) {
			f.checkBasisAt(t, point, s.Basis)
		}
	}
	return s
}

func TestRandomProblems(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 60 {
		with(t, "x y", "a b", "", groebner.Kind(i%3), func(f fixture) {
			f.Equations = polytest.Random(f.Ring, random, 2+i%2, 2+i%4/3, 3)
			f.check(t, parametric.Piece{}, f.Comprehensive(parametric.Piece{}, work.Unlimited))
			f.checkSpecializations(t)
		})
	}
}

func TestBadSpecializationWithoutDenominator(t *testing.T) {
	with(t, "x y", "t", "x+t*y, x+y", groebner.Lex, func(f fixture) {
		s := f.checkSpecializations(t)
		assert.Equal(t, "y, x", f.text(s.Basis))
		assert.Empty(t, s.Denominators)
		require.Len(t, s.Colons, 1)
		assert.Equal(t, "t - 1", f.text(s.Colons[0]))
	})
}

func TestDenominatorsOfTheArm(t *testing.T) {
	const arm = "a+s1*(L2*c2+L3*c3), b-c1*(L2*c2+L3*c3), c-L2*s2-L3*s3, c1^2+s1^2-1, c2^2+s2^2-1, c3^2+s3^2-1"
	with(t, "s3 c3 s2 c2 s1 c1", "a b c L2 L3", arm, groebner.Lex, func(f fixture) {
		s := f.Specializations()
		assert.Len(t, s.Basis, 6)
		assert.ElementsMatch(t, []string{"b", "c", "L2", "L3", "a^2 + b^2", "a^2 + b^2 + c^2"},
			strings.Split(f.text(s.Denominators), ", "))
	})
}

func TestApolloniusNeedsOnlyTwoDistinctPoints(t *testing.T) {
	const denial = `2*y3-y1, 2*y4-y1, 2*y5-y2, 2*y6-y2, (y7-y3)^2+y8^2-(y7-y4)^2-(y8-y5)^2,
		(y7-y3)^2+y8^2-(y8-y6)^2-y7^2, (y9-y1)*y2+y1*y10, -y1*y9+y2*y10, z*((y7-y3)^2+y8^2-(y7-y9)^2-(y8-y10)^2)-1`
	with(t, "z y10 y9 y8 y7 y6 y5 y4 y3", "y1 y2", denial, groebner.GrevLex, func(f fixture) {
		system := f.Comprehensive(parametric.Piece{}, work.Unlimited)
		f.check(t, parametric.Piece{}, system)
		require.Len(t, system.Branches, 2)
		assert.False(t, system.Branches[0].Solvable())
		assert.True(t, system.Branches[1].Solvable())
		assert.Equal(t, "y2, y1", f.text(system.Branches[1].Zero))
	})
}

// A basis in all variables is too dear here, so the general points are settled over the field of the parameters.
func TestEulerLineOfAGeneralTriangle(t *testing.T) {
	const denial = `(x-a)^2+(y-b)^2-(x-c)^2-(y-d)^2, (x-a)^2+(y-b)^2-(x-e)^2-y^2, (p-a)*(c-e)+(q-b)*d, (p-c)*(a-e)+(q-d)*b,
		(m-a)*(q-b)-(n-b)*(p-a), (m-c)*d-(n-d)*(c-e), z*((a+c+e-3*x)*(q-y)-(b+d-3*y)*(p-x))*(m+n)-1`
	with(t, "z n m q p y x", "a b c d e", denial, groebner.GrevLex, func(f fixture) {
		system := f.Comprehensive(parametric.Piece{}, 1<<24)
		require.NotEmpty(t, system.Branches)
		assert.Empty(t, system.Branches[0].Zero)
		assert.False(t, system.Branches[0].Solvable())
		f.check(t, parametric.Piece{}, system)
	})
}
