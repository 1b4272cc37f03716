package decompose_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/decompose"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/enginetest/polytest"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
	"github.com/geoprove/geoprove/engine/poly"
)

func ExamplePrimary() {
	integers := poly.NewRing(nil, 2)
	r := groebner.NewRing(nil, field.Rationals{}, groebner.GrevLex.On(2))
	x, y := r.Var(0), r.Var(1)
	show := func(i *decompose.Ideal) (texts []string) {
		for _, p := range r.ToPolys(integers, i.Generators(), nil) {
			texts = append(texts, integers.Format(p, []string{"x", "y"}))
		}
		return texts
	}
	i := ideal.New(r, r.Mul(x, x), r.Mul(x, y))
	for _, c := range decompose.Primary(i) {
		fmt.Println(show(c.Primary), "belongs to", show(c.Prime))
	}
	fmt.Println("radical:", show(decompose.Radical(i)))
	// Output:
	// [x] belongs to [x]
	// [y x^2] belongs to [y x]
	// radical: [x]
}

type fixture struct {
	names    []string
	integers *poly.Ring
	ring     *groebner.Ring[field.Rat]
}

func newFixture(t *testing.T, variables string) fixture {
	names := strings.Split(variables, ",")
	m, n := enginetest.Meter(t), len(names)
	return fixture{names, poly.NewRing(m, n), groebner.NewRing(m, field.Rationals{}, groebner.GrevLex.On(n))}
}

func (f fixture) parse(text string) *decompose.Ideal {
	return ideal.New(f.ring, f.ring.FromPolys(f.integers, polytest.ParseList(f.integers, f.names, text), nil)...)
}

func (f fixture) format(i *decompose.Ideal) string {
	return polytest.FormatList(f.integers, f.names, f.ring.ToPolys(f.integers, i.Basis().Polys(), nil))
}

// canonical describes a decomposition by what is unique in it. An entry is "primary | prime", a lone prime, or
// "embedded | prime".
func (f fixture) canonical(entries []string) []string {
	var texts []string
	for _, entry := range entries {
		primary, prime, found := strings.Cut(entry, "|")
		if !found {
			prime = primary
		}
		if primary = strings.TrimSpace(primary); primary != "embedded" {
			primary = f.format(f.parse(primary))
		}
		texts = append(texts, primary+" | "+f.format(f.parse(prime)))
	}
	return texts
}

// decomposed returns the canonical form of the decomposition, after checking that the components intersect in i and
// that the minimal primes and the radical agree with it.
func (f fixture) decomposed(t *testing.T, i *decompose.Ideal) []string {
	t.Helper()
	components := decompose.Primary(i)
	meet, radical := f.parse("1"), f.parse("1")
	var texts, minimal, found []string
	for k, c := range components {
		meet = meet.Intersect(c.Primary)
		require.True(t, decompose.Radical(c.Primary).Equal(c.Prime))
		if slices.ContainsFunc(components[:k], func(d decompose.Component) bool { return c.Prime.Includes(d.Prime) }) {
			require.Len(t, decompose.Primary(c.Primary), 1)
			texts = append(texts, "embedded | "+f.format(c.Prime))
			continue
		}
		texts, minimal = append(texts, f.format(c.Primary)+" | "+f.format(c.Prime)), append(minimal, f.format(c.Prime))
		radical = radical.Intersect(c.Prime)
	}
	for _, prime := range decompose.MinimalPrimes(i) {
		found = append(found, f.format(prime))
	}
	assert.True(t, meet.Equal(i))
	assert.ElementsMatch(t, minimal, found)
	assert.Equal(t, f.format(radical), f.format(decompose.Radical(i)))
	return texts
}

func TestKnownDecompositions(t *testing.T) {
	for generators, want := range map[string][]string{
		"x^2+y^2-9, x^2+y^2+z^2-25": {"z-4, x^2+y^2-9", "z+4, x^2+y^2-9"},
		"x^2+y^2-9, x^2+y^2+z^2-9":  {"z^2, x^2+y^2-9 | z, x^2+y^2-9"},
		"x^2+y^2-25, x^2+y^2+z^2-9": {"z^2+16, x^2+y^2-25"},
		"1":                         nil,
		"":                          {""},
		"x^2*(y^2-z)":               {"x^2 | x", "y^2-z"},
		"x^2, x*y":                  {"x", "embedded | x, y"},
		"x^2-2, y^2-2, z":           {"x-y, y^2-2, z", "x+y, y^2-2, z"},
		"x^2-z, y^2-z":              {"x-y, y^2-z", "x+y, y^2-z"},
		"x^2-2, y^2-3, z^2-5":       {"x^2-2, y^2-3, z^2-5"},
		"x*z-y^2, x^3-y*z":          {"x, y", "x*z-y^2, x^3-y*z, x^2*y-z^2"},
		// The square of the prime of the curve (t³, t⁴, t⁵) is not primary.
		"(x*z-y^2)^2, (x^3-y*z)^2, (x^2*y-z^2)^2, (x*z-y^2)*(x^3-y*z), (x*z-y^2)*(x^2*y-z^2), (x^3-y*z)*(x^2*y-z^2)": {
			"(x*z-y^2)^2, (x*z-y^2)*(x^3-y*z), (x^3-y*z)^2, x^5+x*y^3-3*x^2*y*z+z^3 | x*z-y^2, x^3-y*z, x^2*y-z^2",
			"embedded | x, y, z"},
		"x^2+y+z-1, x+y^2+z-1, x+y+z^2-1": {"x-z, y-z, z^2+2*z-1", "x+z-1, x+y-1, z^2 | x-1, y, z",
			"y+z-1, x+y-1, z^2 | x, y-1, z", "y+z-1, x+z-1, y^2 | x, y, z-1"},
	} {
		t.Run(generators, func(t *testing.T) {
			f := newFixture(t, "x,y,z")
			assert.ElementsMatch(t, f.canonical(want), f.decomposed(t, f.parse(generators)))
		})
	}
}

func TestApolloniusFailsOnOneComponent(t *testing.T) {
	f := newFixture(t, "y1,y2,y3,y4,y5,y6,y7,y8,y9,y10")
	hypotheses := f.parse(`2*y3-y1, 2*y4-y1, 2*y5-y2, 2*y6-y2, (y7-y3)^2+y8^2-(y7-y4)^2-(y8-y5)^2,
		(y7-y3)^2+y8^2-(y8-y6)^2-y7^2, (y9-y1)*y2+y1*y10, -y1*y9+y2*y10`)
	conclusion := f.parse("(y7-y3)^2+y8^2-(y7-y9)^2-(y8-y10)^2")
	primes := decompose.MinimalPrimes(hypotheses)
	require.Len(t, primes, 4)
	assert.True(t, primes[0].Equal(f.parse("y1, y2, y3, y4, y5, y6")))
	for k, dimension := range []int{4, 2, 2, 2} {
		assert.Equal(t, dimension, primes[k].Dimension())
		assert.Equal(t, k > 0, primes[k].Includes(conclusion))
	}
	assert.False(t, decompose.Radical(hypotheses).Includes(conclusion))
}

// randomIdeal returns generators that share factors and repeat them, so that there is something to decompose.
func (f fixture) randomIdeal(random *rand.Rand) string {
	pool := polytest.Random(f.integers, random, 5, 2, 2)
	generators := make([]poly.Poly, 2+random.IntN(2))
	for k := range generators {
		generators[k] = f.integers.Mul(pool[random.IntN(len(pool))], pool[random.IntN(len(pool))])
	}
	if random.IntN(2) == 0 {
		generators[0] = f.integers.Add(generators[0], pool[0])
	}
	return polytest.FormatList(f.integers, f.names, generators)
}

func TestAgreesWithSingular(t *testing.T) {
	cases := make([]string, 60)
	if testing.Short() {
		cases = cases[:20]
	}
	f, random := newFixture(t, "x,y,z"), rand.New(rand.NewPCG(11, 11))
	script := `LIB "primdec.lib"; ring r = 0, (x,y,z), dp; ideal i; list l; int k;` + "\n"
	for k := range cases {
		cases[k] = f.randomIdeal(random)
		script += "i = " + cases[k] + `; show(radical(i)); l = primdecGTZ(i);
			for (k = 1; k <= size(l); k++) { show(l[k][1]); show(l[k][2]); } print("end");` + "\n"
	}
	lines := polytest.Singular(t, script)
	for _, generators := range cases {
		end := slices.Index(lines, "end")
		assert.Equal(t, f.format(f.parse(lines[0])), f.format(decompose.Radical(f.parse(generators))), generators)
		assert.ElementsMatch(t, f.canonical(f.entries(lines[1:end])), f.decomposed(t, f.parse(generators)), generators)
		lines = lines[end+1:]
	}
}

// entries reads pairs of lines with a primary ideal and its prime.
func (f fixture) entries(lines []string) []string {
	var entries []string
	for pair := range slices.Chunk(lines, 2) {
		primary, prime := pair[0], f.parse(pair[1])
		for other := range slices.Chunk(lines, 2) {
			if other[1] != pair[1] && prime.Includes(f.parse(other[1])) {
				primary = "embedded"
			}
		}
		if !prime.IsUnit() {
			entries = append(entries, primary+" | "+pair[1])
		}
	}
	return entries
}
