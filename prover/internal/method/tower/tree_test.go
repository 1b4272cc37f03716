package tower_test

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/field"
	algebraic "github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/theorems"
	"github.com/geoprove/geoprove/translate"
)

// treeCheck goes through a recorded tree with nothing but its values and their towers.
type treeCheck struct {
	*proof.Construction
	t      *testing.T
	values *translate.Evaluator[algebraic.Element]
	// ends counts the branches by their kind of end, each once for every choice of its roots.
	ends [proof.Unreal + 1]int
}

// checkTree returns the ends of a tree, as in "2 proved, 1 blocked".
func checkTree(t *testing.T, c *proof.Construction) string {
	t.Helper()
	require.NotEmpty(t, c.Starts)
	k := &treeCheck{Construction: c, t: t, values: translate.NewEvaluator[algebraic.Element](c.Sampler.Circuit, nil)}
	for _, start := range c.Starts {
		require.Nil(t, start.Rule)
		k.below(start, 0)
	}
	var counts []string
	for kind, name := range []string{"open", "proved", "blocked", "filtered", "unreal"} {
		if k.ends[kind] > 0 {
			counts = append(counts, fmt.Sprint(k.ends[kind], " ", name))
		}
	}
	return strings.Join(counts, ", ")
}

func (k *treeCheck) vanishes(s *proof.Solution, n *circuit.Node) bool {
	k.values.Ring = s.Tower
	return sample.Vanishes(s.Tower, k.values.Vector(n))
}

// below checks what follows from a solution, which has taken so many steps.
func (k *treeCheck) below(s *proof.Solution, steps int) {
	if len(s.Next) == 0 {
		k.end(s, steps)
		return
	}
	require.Equal(k.t, proof.Open, s.End.Kind)
	for _, next := range s.Next {
		require.Same(k.t, k.Rules[steps], next.Rule)
		k.values.Set(next.Rule.Unknown, next.Value)
		for _, e := range next.Rule.Equations {
			require.True(k.t, k.vanishes(next, e.Node), "line %d", e.Pos.Line)
		}
		k.below(next, steps+1)
	}
}

func (k *treeCheck) end(s *proof.Solution, steps int) {
	switch end := s.End; end.Kind {
	case proof.Open:
		require.Fail(k.t, "a branch has no end")
	case proof.Proved:
		require.Len(k.t, k.Rules, steps)
		require.True(k.t, k.Sampler.Goal.Holds(func(atom circuit.Formula) bool { return k.vanishes(s, atom.Node) }))
	case proof.Blocked:
		require.Same(k.t, k.Rules[steps], end.Rule)
		require.True(k.t, k.vanishes(s, end.Pivot))
	case proof.Filtered:
		require.Contains(k.t, s.Rule.Filters, end.Filter)
		possible := func(atom circuit.Formula) bool { return !atom.ExcludesZero() || !k.vanishes(s, atom.Node) }
		require.False(k.t, end.Filter.Holds(possible))
	case proof.Unreal:
		require.Same(k.t, s.Rule, end.Rule)
		k.signs(s.Tower, end.Signs)
	}
	roots := 1
	for level := 1; level <= s.Tower.Height() && k.Guide == nil; level++ {
		_, minimal, _ := s.Tower.Generator(level)
		roots *= len(minimal) - 1
	}
	k.ends[s.End.Kind] += roots
}

// signs checks that an argument is about this branch. Its cases are the business of the tower's own tests.
func (k *treeCheck) signs(t *algebraic.Tower, signs *proof.Signs) {
	require.NotNil(k.t, signs)
	k.values.Ring = t
	argument := signs.SignProof
	if signs.Reals != nil {
		require.NotNil(k.t, signs.Reals.Proof)
		argument = &algebraic.SignProof{Atoms: signs.Reals.Positive}
	}
	for atom, f := range signs.Facts {
		if f != nil {
			require.True(k.t, f.Ordered() && t.IsZero(t.Sub(k.values.Number(f.Node), argument.Atoms[atom])))
		}
	}
	for _, relation := range argument.Relations {
		var sum algebraic.Element
		for _, term := range relation {
			product := t.FromRat(term.Coefficient.Big())
			for atom, exponent := range term.Powers {
				product = t.Mul(product, field.Raise(t, argument.Atoms[atom], exponent))
			}
			sum = t.Add(sum, product)
		}
		require.True(k.t, t.IsZero(sum))
	}
}

func TestRecordedTreesHaveEveryRootOnce(t *testing.T) {
	for _, theorem := range provertest.Files(t, os.DirFS("testdata"), "trees.geo")[0] {
		t.Run(theorem.Name, func(t *testing.T) {
			p := decide(t, theorem)
			require.Equal(t, cmp.Or(theorem.Expect, dsl.True), p.Verdict, p.Reason)
			assert.Equal(t, theorem.Title, checkTree(t, p.Families[0].Construction))
		})
	}
}

func TestCompleteTakesTheStepsThatTheConclusionDoesNotNeed(t *testing.T) {
	const antipode = "points O, A; let B on circle(O, A), OA; prove midpoint(O, AB); "
	for further, steps := range map[string]int{"": 0, "let C on circle(O, B), circle(B, O); let D on AC": 2} {
		p := decide(t, provertest.Theorem(t, antipode+further))
		require.Equal(t, dsl.PartlyTrue, p.Verdict)
		family := p.Families[0]
		whole := tower.Complete(family)
		require.NotNil(t, whole)
		assert.Len(t, family.Construction.Rules, 3)
		assert.Len(t, whole.Rules, 3+steps)
		assert.Same(t, family.Construction.Guide, whole.Guide)
		assert.Equal(t, "1 proved", checkTree(t, whole))
	}
}

// outcome is all of a proof that does not depend on its being recorded.
type outcome struct {
	spent                   int64
	verdict                 dsl.Verdict
	reason                  proof.Reason
	conditions              []string
	example, counterexample sample.Coordinates
}

func run(t *testing.T, theorem *dsl.Theorem, record bool) (o outcome, families []proof.Family) {
	problem, err := translate.Translate(theorem)
	require.NoError(t, err)
	task := provertest.Task(enginetest.Meter(t), problem)
	task.Record = record
	p := tower.Method{}.Decide(task)
	o.spent, o.verdict, o.reason = task.Meter.Spent(), p.Verdict, p.Reason
	for _, condition := range p.Conditions {
		o.conditions = append(o.conditions, problem.Scope.Source(condition))
	}
	none := &sample.Figure{}
	o.example, o.counterexample = cmp.Or(p.Example, none).Rounded, cmp.Or(p.Counterexample, none).Rounded
	return o, p.Families
}

func TestRecordingChangesNeitherResultNorWork(t *testing.T) {
	t.Parallel()
	all := slices.Concat(provertest.Files(t, theorems.Files(), "*/*.geo")...)
	all = append(all, provertest.Files(t, os.DirFS("testdata"), "trees.geo")[0]...)
	trees := 0
	for _, theorem := range all {
		t.Run(theorem.Name, func(t *testing.T) {
			plain, bare := run(t, theorem, false)
			recorded, families := run(t, theorem, true)
			require.Equal(t, plain, recorded)
			for i, f := range families {
				assert.Nil(t, bare[i].Construction)
				assert.Len(t, f.Pivots, len(bare[i].Pivots))
				checkTree(t, f.Construction)
				trees++
			}
		})
	}
	equational := slices.DeleteFunc(all, func(theorem *dsl.Theorem) bool { return strings.Contains(theorem.Pos.File, "inequalities") })
	assert.Greater(t, trees, len(equational)*3/4)
}
