package circuit_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// signs lists, for each relation of an atom, the signs at which it holds.
var signs = map[circuit.Relation][]int{
	circuit.Zero: {0}, circuit.NonZero: {-1, 1}, circuit.Positive: {1}, circuit.NonNegative: {0, 1},
}

var relations = []circuit.Relation{circuit.Zero, circuit.NonZero, circuit.Positive, circuit.NonNegative}

// claim is a formula with the truth and the atoms that it was put together from.
type claim struct {
	circuit.Formula
	truth bool
	atoms []circuit.Formula
}

// poolOfSigns gives its three numbers the values -1, 0 and 1.
func poolOfSigns() *pool {
	p := newPool()
	for i := range 3 {
		p.at[i] = exact{x: big.NewRat(int64(i-1), 1)}
	}
	return p
}

func (p *pool) decide(atom circuit.Formula) bool {
	return slices.Contains(signs[atom.Relation], p.value(atom.Node).x.Sign())
}

func (p *pool) drawClaim(t *rapid.T, depth int) claim {
	if depth == 0 || rapid.IntRange(0, 3).Draw(t, "atom") == 3 {
		atom := circuit.Atom(rapid.SampledFrom(relations).Draw(t, "relation"), p.draw(t, 'n'))
		return claim{atom, p.decide(atom), []circuit.Formula{atom}}
	}
	parts := make([]circuit.Formula, rapid.SampledFrom([]int{2, 3, 1, 0}).Draw(t, "parts"))
	var atoms []circuit.Formula
	var truths []bool
	for i := range parts {
		part := p.drawClaim(t, depth-1)
		parts[i], atoms, truths = part.Formula, append(atoms, part.atoms...), append(truths, part.truth)
	}
	if rapid.Bool().Draw(t, "and") {
		return claim{circuit.All(parts...), !slices.Contains(truths, false), atoms}
	}
	return claim{circuit.Any(parts...), slices.Contains(truths, true), atoms}
}

func TestHoldsAndNotFollowLogic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := poolOfSigns()
		f := p.drawClaim(t, 3)
		require.Equal(t, f.truth, f.Holds(p.decide))
		require.Equal(t, !f.truth, p.Not(f.Formula).Holds(p.decide))
		require.Equal(t, f.truth, p.Not(p.Not(f.Formula)).Holds(p.decide))
		require.Equal(t, f.truth, !slices.ContainsFunc(f.Conjuncts(), func(part circuit.Formula) bool {
			return !part.Holds(p.decide)
		}))
	})
}

func TestAtomsAtEverySign(t *testing.T) {
	p := poolOfSigns()
	for r, holds := range signs {
		for i, u := range p.Unknowns[:3] {
			atom := circuit.Atom(r, u.Node)
			assert.Equal(t, !slices.Contains(holds, i-1), p.decide(p.Not(atom)), "relation %d at %d", r, i-1)
			assert.Equal(t, !slices.Contains(holds, 0), atom.ExcludesZero(), "relation %d", r)
		}
	}
}

func TestConnectivesAreFlat(t *testing.T) {
	p := newPool()
	atom := func(i int) circuit.Formula { return circuit.Atom(circuit.Zero, p.Unknowns[i].Node) }
	a, b, c := atom(0), atom(1), atom(2)
	assert.Equal(t, a, circuit.All(a))
	assert.Equal(t, a, circuit.Any(a))
	assert.Equal(t, []circuit.Formula{a, b, c}, circuit.All(circuit.All(a, b), circuit.All(), c).Conjuncts())
	assert.Equal(t, []circuit.Formula{a, b, c}, circuit.Any(a, circuit.Any(b, c)).Parts)
	assert.Equal(t, []circuit.Formula{a, circuit.Any(b, c)}, circuit.All(a, circuit.Any(b, c)).Conjuncts())
	assert.Equal(t, []circuit.Formula{circuit.Any(b, c)}, circuit.Any(b, c).Conjuncts())
}

func TestAtomsComeInTheirOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := poolOfSigns().drawClaim(t, 3)
		require.Equal(t, f.atoms, slices.Collect(f.Atoms))
		used := map[circuit.Relation]bool{}
		for _, atom := range f.atoms {
			used[atom.Relation] = true
		}
		for _, r := range relations {
			require.Equal(t, used[r], f.Uses(r))
		}
		require.Equal(t, used[circuit.Positive] || used[circuit.NonNegative], f.Ordered())
	})
}
