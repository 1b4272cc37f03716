package f4

import (
	"crypto/sha256"
	"encoding/binary"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/lanes"
	"github.com/geoprove/geoprove/engine/internal/pipeline"
	"github.com/geoprove/geoprove/engine/work"
)

const (
	// groupSize is the number of rows that are combined with each other.
	groupSize = 16 * lanes.Width
	// rowsPerFind is how many rows there must be for each that can be found, as combinations are dearer than rows.
	rowsPerFind = 3
	// errorBits says that combinations miss anything, in a whole computation, with a probability below 2⁻⁶⁴.
	errorBits = 64
)

// combiner draws random combinations of rows. Most rows reduce to zero, and a few combinations that do can stand for all.
type combiner struct {
	prime uint32
	seeds *rand.ChaCha8
	// trusted accepts a span that is only probably whole. Otherwise it must reach the bound on the rank.
	trusted bool
	groups  int // so far
}

// newCombiner seeds the choices by the problem, so that runs repeat and yet no input is unlucky by design.
func newCombiner(p uint32, generators System[uint32], trusted bool) *combiner {
	text := binary.AppendUvarint(nil, uint64(p))
	for i, support := range generators.Supports {
		for j, t := range support {
			text = binary.AppendUvarint(text, uint64(generators.Coefficients[i][j]))
			for _, e := range generators.Monomials[t] {
				text = binary.AppendUvarint(text, uint64(e))
			}
		}
	}
	return &combiner{prime: p, seeds: rand.NewChaCha8(sha256.Sum256(text)), trusted: trusted}
}

// group is some rows whose span is being found from random combinations of them.
//
// While the span is not exhausted, a combination adds nothing new with a probability of at most 1/p. Suppose that z
// combinations do so before a span of dimension d is. Then the first d+z−1 lie in one of its fewer than pᵈ/(p−1)
// hyperplanes, which has a probability below p¹⁻ᶻ/(p−1) ≤ 2/pᶻ. What other groups find meanwhile only lessens that.
type group struct {
	rows   []vector[uint32]
	random *rand.Rand
	zeros  int // how many more combinations must add nothing new
}

// newGroup lets the k-th group fail with a probability of 2⁻⁶⁴/(k+1)², which adds up to less than 2⁻⁶⁴.
func (c *combiner) newGroup(rows []vector[uint32]) *group {
	c.groups++
	wanted := errorBits + 1 + 2*bits.Len(uint(c.groups))
	each := bits.Len32(c.prime) - 1
	source := rand.NewPCG(c.seeds.Uint64(), c.seeds.Uint64())
	return &group{rows, rand.New(source), (wanted + each - 1) / each} //nolint:gosec // Repeatable, not secret.
}

// combine puts a random combination of the rows in each lane of b, and returns the first column that is used.
func (g *group) combine(m *work.Meter, f *lanes.Field, p uint32, b block) int {
	start := len(b)
	var factors lanes.Residues
	for _, r := range g.rows {
		m.Tick(lanes.Width + len(r.columns))
		for lane := range factors {
			factors[lane] = g.random.Uint32N(p)
		}
		f.Scatter(b, r.columns, r.values, &factors)
		start = min(start, int(slices.Min(r.columns)))
	}
	return start
}

// spanByCombinations is [eliminator.span] from random combinations of the rows. If it returns false, found may lack a part.
func (e *eliminator) spanByCombinations(x *matrix, pivots, rows, found []vector[uint32]) bool {
	c := e.combiner
	if c == nil || !c.trusted && x.rankBound == 0 || len(rows) <= rowsPerFind*x.rankBound+lanes.Width {
		return false
	}
	var groups []*group
	for part := range slices.Chunk(rows, groupSize) {
		groups = append(groups, c.newGroup(part))
	}
	width, rank, whole := x.width, 0, false
	t := e.transposed(width, pivots, groups[len(groups)/2].rows, len(groups)+max(x.rankBound, len(rows)/8)/lanes.Width)
	for len(groups) > 0 && !whole {
		pipeline.Run(e.meter, len(e.workers), len(groups),
			func(m *work.Meter, worker, i int) vector[lanes.Residues] {
				w := &e.workers[worker]
				return w.remainder(func() {
					b := resize(&w.block, width)
					start := groups[i].combine(m, e.field, c.prime, b)
					if t == nil {
						b.sweep(m, e.field, pivots, start, &w.rest)
					} else {
						centred := resize(&w.centred, width)
						centred.drain(e.field, b, start)
						t.sweep(m, e.field, centred, start, &w.rest)
					}
				})
			},
			func(i int, rest vector[lanes.Residues]) bool {
				added := len(e.echelonize(found, rest))
				groups[i].zeros -= lanes.Width - added
				rank += added
				whole = x.rankBound > 0 && rank == x.rankBound
				return !whole
			})
		groups = slices.DeleteFunc(groups, func(g *group) bool { return g.zeros <= 0 })
	}
	return whole || c.trusted
}
