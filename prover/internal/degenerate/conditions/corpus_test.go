package conditions_test

import (
	"math"
	"math/big"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/theorems"
	"github.com/geoprove/geoprove/translate"
)

// exhausted is a true theorem with its conditions after the most exhaustive effort.
type exhausted struct {
	*dsl.Theorem
	*proof.Proof
}

func exhaust(t *testing.T, theorem *dsl.Theorem) exhausted {
	t.Helper()
	p, err := translate.Translate(theorem)
	require.NoError(t, err)
	var found *proof.Proof
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		found = (tower.Method{}).Decide(provertest.Task(m, p))
		if found.Verdict == dsl.Unknown {
			found = family.Decide(provertest.Task(m, p), proof.Kapur)
		}
		// The few conditions that take longer stay, and count as not shown necessary.
		m.Within(30_000_000, func() { conditions.Minimize(provertest.Task(m, p), found, budget.Exhaustive) })
	}))
	return exhausted{theorem, found}
}

var corpusOnce struct {
	sync.Once
	entries []exhausted
}

// corpus returns the true theorems of the corpus; in a short run, a sample.
func corpus(t *testing.T) []exhausted {
	t.Helper()
	corpusOnce.Do(func() {
		for _, parsed := range provertest.Files(t, theorems.Files(), "*/*.geo") {
			for i, theorem := range parsed {
				if theorem.Expect == dsl.True && (i%8 == 1 || !testing.Short()) {
					corpusOnce.entries = append(corpusOnce.entries, exhaust(t, theorem))
				}
			}
		}
	})
	require.NotEmpty(t, corpusOnce.entries)
	return corpusOnce.entries
}

// assuming returns a theorem with further hypotheses, which are read from their text as a user's would be.
func assuming(t *testing.T, theorem *dsl.Theorem, statements ...string) *dsl.Theorem {
	t.Helper()
	stronger := *theorem
	for _, text := range statements {
		e, err := theorem.ParseStatement("condition", text)
		require.NoError(t, err, theorem.Name)
		stronger.Items = append(slices.Clip(stronger.Items), dsl.Item{Kind: dsl.Assume, Expr: e})
	}
	return &stronger
}

func (e exhausted) statements() []string {
	texts := make([]string, len(e.Conditions))
	for i, c := range e.Conditions {
		texts[i] = e.Scope().Source(c)
	}
	return texts
}

// disclosed returns a copy whose conditions include what the words of the theorem presuppose.
func (e exhausted) disclosed(t *testing.T) exhausted {
	t.Helper()
	problem, err := translate.Translate(e.Theorem)
	require.NoError(t, err)
	p := &proof.Proof{Problem: problem, Conditions: e.Conditions}
	if d := conditions.Disclose(p); d != nil {
		d.Write()
	}
	return exhausted{e.Theorem, p}
}

func statementsOf(r prover.Result) []string {
	texts := make([]string, len(r.Conditions))
	for i, c := range r.Conditions {
		texts[i] = c.Statement
	}
	return texts
}

func assertStrictlyTrue(t *testing.T, theorem *dsl.Theorem, statements []string) {
	t.Helper()
	result := prover.Prove(t.Context(), assuming(t, theorem, statements...), prover.Options{Strict: true, Conditions: prover.Quick})
	assert.Equal(t, dsl.True, result.Verdict, "%s given %q: %s", theorem.Name, statements, result.Reason)
	assert.Empty(t, result.Conditions, theorem.Name)
}

func TestConditionsMakeTheCorpusStrictlyTrue(t *testing.T) {
	t.Parallel()
	for _, e := range corpus(t) {
		fewest, reported := e.disclosed(t).statements(), statementsOf(prover.Prove(t.Context(), e.Theorem, prover.Options{}))
		assertStrictlyTrue(t, e.Theorem, fewest)
		if !slices.Equal(reported, fewest) {
			assertStrictlyTrue(t, e.Theorem, reported)
		}
	}
}

func TestConditionsMakeTheSharedProblemsStrictlyTrue(t *testing.T) {
	t.Parallel()
	read, checked := 0, 0
	for _, name := range []string{"jgex/imo_ag_30.txt", "jgex/jgex_ag_231.txt", "jgex/olympiad.txt", "chou.geo"} {
		text, err := os.ReadFile(enginetest.Shared(t, "problems/"+name))
		require.NoError(t, err)
		for entry := range source.Read(name, strings.NewReader(string(text)), source.Options{}) {
			theorem, err := entry.Theorem()
			read++
			if err != nil || testing.Short() && read%6 != 0 {
				continue
			}
			if result := prover.Prove(t.Context(), theorem, prover.Options{}); result.Verdict == dsl.True {
				assertStrictlyTrue(t, theorem, statementsOf(result))
				checked++
			}
		}
	}
	assert.Greater(t, checked, 30)
}

func TestMostConditionsOfTheCorpusAreShownNecessary(t *testing.T) {
	all, necessary := 0, 0
	for _, e := range corpus(t) {
		for _, c := range e.Conditions {
			all++
			if e.Witnesses[c] != nil {
				necessary++
			}
		}
	}
	assert.GreaterOrEqual(t, 10*necessary, 9*all, "%d of %d", necessary, all)
}

type floats struct{}

func (floats) FromRat(r *big.Rat) float64 { x, _ := r.Float64(); return x }
func (floats) Add(a, b float64) float64 {
	if math.Abs(a+b) < 1e-10*math.Abs(a) {
		return 0
	}
	return a + b
}
func (f floats) Sub(a, b float64) float64 { return f.Add(a, -b) }
func (floats) Neg(a float64) float64      { return -a }
func (floats) Mul(a, b float64) float64   { return a * b }

// holdsAt evaluates a formula in floating point.
func holdsAt(values *translate.Evaluator[float64], f circuit.Formula) bool {
	return f.Holds(func(atom circuit.Formula) bool {
		v := values.Vector(atom.Node)
		switch atom.Relation {
		case circuit.Positive:
			return v.X > 0
		case circuit.NonNegative:
			return v.X >= 0
		default:
			return (v.X == 0 && v.Y == 0) == (atom.Relation == circuit.Zero)
		}
	})
}

func TestAWitnessViolatesOnlyItsConditionAndTheConclusion(t *testing.T) {
	for _, e := range corpus(t) {
		original, err := translate.Translate(e.Theorem)
		require.NoError(t, err)
		p, formulas := conditions.Meanings(original, e.Conditions)
		for i, c := range e.Conditions {
			if e.Witnesses[c] == nil || len(p.Unknowns) > len(original.Unknowns) {
				continue
			}
			values := translate.NewEvaluator[float64](p.Circuit, floats{})
			for _, u := range p.Unknowns {
				values.Set(u, e.Witnesses[c].Rounded[u.Index])
			}
			assert.False(t, slices.ContainsFunc(p.Hypotheses, func(h geometry.Fact) bool { return !holdsAt(values, h.Formula) }), e.Name)
			assert.False(t, holdsAt(values, p.Goal()), e.Name)
			for j, f := range formulas {
				assert.Equal(t, i != j, holdsAt(values, *f), "%s: %s", e.Name, e.statements()[j])
			}
		}
	}
}
