package conditions_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// grid looks for a counterexample by brute force, among small whole coordinates, where most figures are degenerate. It
// shares nothing with the arguments that drop conditions.
type grid struct {
	*translate.Problem
	values *translate.Evaluator[float64]
	random *rand.Rand
	// facts are by their last unknown.
	facts  [][]circuit.Formula
	figure []translate.Vector[float64]
	steps  int
}

const gridFigures = 60

func gridCounterexample(t *testing.T, theorem *dsl.Theorem) []translate.Vector[float64] {
	t.Helper()
	p, err := translate.Translate(theorem)
	require.NoError(t, err)
	g := grid{
		Problem: p, values: translate.NewEvaluator[float64](p.Circuit, floats{}), random: rand.New(rand.NewPCG(1, 2)),
		facts: make([][]circuit.Formula, len(p.Unknowns)+1),
	}
	for _, h := range p.Hypotheses {
		last := 0
		for atom := range h.Atoms {
			last = max(last, slices.Max(append([]int{0}, atom.Node.Unknowns()...)))
		}
		g.facts[last] = append(g.facts[last], h.Formula)
	}
	for range gridFigures {
		g.steps, g.figure = 400, nil
		if g.extend() {
			return g.figure
		}
	}
	return nil
}

func (g *grid) extend() bool {
	if len(g.figure) == len(g.Unknowns) {
		return !holdsAt(g.values, g.Goal())
	}
	u := g.Unknowns[len(g.figure)]
	for _, value := range g.candidates(u) {
		g.steps--
		if g.steps < 0 {
			return false
		}
		g.values.Set(u, value)
		if slices.ContainsFunc(g.facts[u.Index], func(f circuit.Formula) bool { return !holdsAt(g.values, f) }) {
			continue
		}
		g.figure = append(g.figure[:u.Index], value)
		if g.extend() {
			return true
		}
	}
	return false
}

// candidates returns the values to try, in a random order that often begins with an earlier point.
func (g *grid) candidates(u *circuit.Unknown) []translate.Vector[float64] {
	switch u.Role {
	case circuit.Length:
		return []translate.Vector[float64]{{X: math.Sqrt(g.values.Number(u.Radicand))}}
	case circuit.Algebraic:
		return []translate.Vector[float64]{{X: 2 * math.Cos(2*math.Pi/float64(u.Order))}}
	default:
	}
	var all []translate.Vector[float64]
	for x := -2.0; x <= 2; x++ {
		for y := -2.0; y <= 2; y++ {
			if u.IsPoint() || y == 0 {
				all = append(all, translate.Vector[float64]{X: x, Y: y})
			}
		}
	}
	g.random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	if i := g.random.IntN(2*u.Index + 1); i < u.Index && u.IsPoint() && g.Unknowns[i].IsPoint() {
		all = slices.Insert(all, 0, g.figure[i])
	}
	return all
}

func TestBruteForceFindsNoFigureThatTheConditionsMiss(t *testing.T) {
	conditional, refutedWithout := 0, 0
	for _, e := range corpus(t) {
		assert.Nil(t, gridCounterexample(t, assuming(t, e.Theorem, e.statements()...)), "%s given %q", e.Name, e.statements())
		if len(e.Conditions) > 0 {
			conditional++
			if gridCounterexample(t, e.Theorem) != nil {
				refutedWithout++
			}
		}
	}
	t.Logf("without their conditions, %d of %d theorems are refuted", refutedWithout, conditional)
	assert.Greater(t, 2*refutedWithout, conditional, "the search is too weak to notice a missing condition")
}
