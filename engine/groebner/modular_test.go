package groebner_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/msolve"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

func mustPrime(t *testing.T, p uint64) field.Prime {
	f, err := field.NewPrime(p)
	require.NoError(t, err)
	return f
}

// randomBlocks returns a block order on shuffled variables. Blocks may be empty.
func randomBlocks(random *rand.Rand, n int) (order groebner.Order) {
	for variables := random.Perm(n); len(variables) > 0; {
		size := min(random.IntN(2*n), len(variables))
		order = append(order, groebner.Block{Kind: groebner.Kind(random.IntN(3)), Variables: variables[:size]})
		variables = variables[size:]
	}
	return order
}

func agreesWithBuchberger[E any](t *testing.T, f field.Field[E], seed uint64) {
	const systems = 100
	random, compared := rand.New(rand.NewPCG(seed, 1)), 0
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		for i := range systems {
			n := 1 + random.IntN(4)
			pr, r := poly.NewRing(m, n), groebner.NewRing(m, f, randomBlocks(random, n))
			generators := r.FromPolys(pr, polytest.Random(pr, random, n-1+random.IntN(3), 2+random.IntN(3), 3), nil)
			var want []groebner.Poly[E]
			if m.Within(1<<19, func() { want = r.Basis(generators, groebner.Options{}).Polys() }) {
				got, ok := r.Modular(generators, groebner.ModularOptions{Threads: i % 3, Certify: true})
				require.True(t, ok)
				require.True(t, got.Verified())
				requireSame(t, r, want, got.Polys(), fmt.Sprint("system ", i, " in order ", r.Order()))
				compared++
			}
		}
	}))
	assert.Greater(t, compared, systems*8/10)
}

func TestModularAgreesWithBuchberger(t *testing.T) {
	agreesWithBuchberger(t, field.Rationals{}, 0)
	for _, p := range []uint64{2, 3, 32003, 1<<31 - 1} {
		agreesWithBuchberger(t, mustPrime(t, p), p)
	}
}

func TestModularInManyVariables(t *testing.T) {
	const n = 150
	for _, order := range []groebner.Order{groebner.GrevLex.On(n), groebner.Lex.On(n), groebner.Elimination(n, 3, 70)} {
		r := groebner.NewRing(nil, field.Rationals{}, order)
		var generators []groebner.Poly[field.Rat]
		for v := 0; v+4 < n; v += 5 {
			generators = append(generators,
				r.Sub(r.Mul(r.Var(v), r.Var(v+1)), r.Var(v+2)), r.Sub(r.Mul(r.Var(v), r.Var(v+3)), r.Var(v+4)))
		}
		got, _ := r.Modular(generators, groebner.ModularOptions{Certify: true})
		requireSame(t, r, r.Basis(generators, groebner.Options{}).Polys(), got.Polys(), "150 variables")
	}
}

func TestModularDeclinesLargePrimes(t *testing.T) {
	_, ok := groebner.NewRing(nil, mustPrime(t, 2147483659), groebner.Lex.On(1)).Modular(nil, groebner.ModularOptions{})
	assert.False(t, ok)
}

func sharedSystem(t *testing.T, name string) *msolve.System {
	text, err := os.ReadFile(enginetest.Shared(t, "systems/"+name+".ms"))
	require.NoError(t, err)
	s, err := msolve.Parse(nil, name, string(text))
	require.NoError(t, err)
	return s
}

// modularText returns the printed lines of the basis of s.
func modularText(t *testing.T, m *work.Meter, s *msolve.System, kind groebner.Kind, o groebner.ModularOptions) []string {
	if s.Characteristic == 0 {
		return modularTextOver(t, groebner.NewRing(m, field.Rationals{}, kind.On(len(s.Variables))), s, o)
	}
	return modularTextOver(t, groebner.NewRing(m, mustPrime(t, s.Characteristic), kind.On(len(s.Variables))), s, o)
}

func modularTextOver[E any](t *testing.T, r *groebner.Ring[E], s *msolve.System, o groebner.ModularOptions) []string {
	b, ok := r.Modular(r.FromPolys(poly.NewRing(nil, len(s.Variables)), s.Polynomials, nil), o)
	require.True(t, ok)
	assert.Equal(t, o.Certify || s.Characteristic != 0 && !o.Probabilistic, b.Verified())
	var text strings.Builder
	require.NoError(t, b.Write(&text, s.Variables))
	return strings.Split(strings.TrimSuffix(text.String(), "\n"), "\n")
}

func TestModularPrinting(t *testing.T) {
	for text, want := range map[string][]string{
		"x,y\n0\n-1/2*x^2*y+1/3*y-1/6*x+2": {"3*x^2*y + x - 2*y - 12"},
		"x,y\n7\n2*x-y,y^2-1":              {"x + 3*y", "y^2 + 6"},
		"x\n0\nx,x-1":                      {"1"},
	} {
		s, err := msolve.Parse(nil, "a.ms", text)
		require.NoError(t, err)
		assert.Equal(t, want, modularText(t, nil, s, groebner.GrevLex, groebner.ModularOptions{}))
	}
}

func TestModularSizesOfSharedSystems(t *testing.T) {
	sizes := map[string]int{"cyclic7-p": 209, "katsura8-q": 143}
	if !testing.Short() {
		sizes["cyclic7-q"], sizes["cyclic8-p"], sizes["katsura10-p"], sizes["eco12-p"] = 209, 372, 537, 743
	}
	for name, size := range sizes {
		lines := modularText(t, nil, sharedSystem(t, name), groebner.GrevLex, groebner.ModularOptions{Threads: 2})
		assert.Equal(t, size, len(lines), name)
		if strings.HasSuffix(name, "-p") && name != "eco12-p" {
			probable := modularText(t, nil, sharedSystem(t, name), groebner.GrevLex, groebner.ModularOptions{Probabilistic: true})
			assert.True(t, slices.Equal(lines, probable), name)
		}
	}
}

// truncated sets the last variables of a system to zero and drops as many equations, which for the Katsura systems
// gives a smaller one of the family.
func truncated(s *msolve.System, variables int) *msolve.System {
	ring, small := poly.NewRing(nil, len(s.Variables)), poly.NewRing(nil, variables)
	result := &msolve.System{Variables: s.Variables[:variables], Characteristic: s.Characteristic}
	quadrics := 0
	for _, p := range s.Polynomials {
		if ring.TotalDegree(p) == 2 {
			if quadrics++; quadrics >= variables {
				continue
			}
		}
		for v := variables; v < len(s.Variables); v++ {
			p = ring.Substitute(p, v, poly.Poly{})
		}
		result.Polynomials = append(result.Polynomials, polytest.Parse(small, result.Variables, ring.Format(p, s.Variables)))
	}
	return result
}

func TestModularAgreesWithSingular(t *testing.T) {
	katsura := sharedSystem(t, "katsura8-q")
	for _, c := range []struct {
		system  *msolve.System
		kind    groebner.Kind
		command string
	}{
		{sharedSystem(t, "cyclic7-p"), groebner.GrevLex, "ideal g = std(i);"},
		{truncated(katsura, 7), groebner.GrevLex, "ideal g = std(i);"},
		{truncated(katsura, 5), groebner.GrLex, "i = std(i); ring s = 0,(%s),Dp; ideal g = fglm(r, i);"},
		{truncated(katsura, 6), groebner.Lex, "i = std(i); ring s = 0,(%s),lp; ideal g = fglm(r, i);"},
	} {
		s, names := c.system, strings.Join(c.system.Variables, ",")
		ours := modularText(t, nil, s, c.kind, groebner.ModularOptions{Threads: 2, Certify: true})
		// Both bases are sorted and scaled alike, so equal matrices mean equal polynomials in the same sequence.
		verdict := polytest.Singular(t, fmt.Sprintf(
			"ring r = %d,(%s),dp; ideal i = %s;\n%s\nideal ours = %s;\n"+
				"size(g); matrix(simplify(g, 1)) == matrix(simplify(ours, 1));",
			s.Characteristic, names, polytest.FormatList(poly.NewRing(nil, len(s.Variables)), s.Variables, s.Polynomials),
			strings.ReplaceAll(c.command, "%s", names), strings.Join(ours, ",\n")))
		assert.Equal(t, []string{fmt.Sprint(len(ours)), "1"}, verdict, "%s: %s", names, c.command)
	}
}

func TestModularDoesNotDependOnThreads(t *testing.T) {
	for _, s := range []*msolve.System{sharedSystem(t, "cyclic7-p"), truncated(sharedSystem(t, "katsura8-q"), 6)} {
		run := func(threads int) (text []string, spent int64) {
			require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
				text = modularText(t, m, s, groebner.GrevLex, groebner.ModularOptions{Threads: threads, Certify: true})
				spent = m.Spent()
			}))
			return text, spent
		}
		want, wantSpent := run(1)
		got, gotSpent := run(5)
		assert.Equal(t, want, got)
		assert.Equal(t, wantSpent, gotSpent)
	}
}

func TestModularStops(t *testing.T) {
	s, cause := sharedSystem(t, "katsura11-p"), errors.New("enough")
	solve := func(m *work.Meter) { modularText(t, m, s, groebner.Lex, groebner.ModularOptions{Threads: 2}) }
	ctx, cancel := context.WithTimeoutCause(t.Context(), 30*time.Millisecond, cause)
	defer cancel()
	require.ErrorIs(t, work.Run(ctx, solve), cause)
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) { assert.False(t, m.Within(1e6, func() { solve(m) })) }))
}
