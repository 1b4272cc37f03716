package family_test

import (
	"cmp"
	"math"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

func load(t *testing.T, path string) []*dsl.Theorem {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return provertest.Parse(t, string(text))
}

func decide(t *testing.T, theorem *dsl.Theorem, strict bool) (p *translate.Problem, f *proof.Proof) {
	t.Helper()
	p, err := translate.Translate(theorem)
	require.NoError(t, err)
	unknowns, hypotheses := len(p.Unknowns), len(p.Hypotheses)
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) { f = run(m, p, strict) }))
	assert.Len(t, p.Unknowns, unknowns, "the problem is left as it was")
	assert.Len(t, p.Hypotheses, hypotheses, "the problem is left as it was")
	return p, f
}

func sources(p *translate.Problem, f *proof.Proof) []string {
	texts := make([]string, len(f.Conditions))
	for i, c := range f.Conditions {
		texts[i] = p.Scope.Source(c)
	}
	return texts
}

type floats struct{}

func (floats) FromRat(r *big.Rat) float64 { x, _ := r.Float64(); return x }
func (floats) Add(a, b float64) float64   { return a + b }
func (floats) Sub(a, b float64) float64   { return a - b }
func (floats) Neg(a float64) float64      { return -a }
func (floats) Mul(a, b float64) float64   { return a * b }

// holdsIn evaluates a formula in a rounded figure.
func holdsIn(p *translate.Problem, figure *sample.Figure, f circuit.Formula) bool {
	const tolerance = 1e-9
	values := translate.NewEvaluator(p.Circuit, floats{})
	for i, u := range p.Unknowns {
		values.Set(u, figure.Rounded[i])
	}
	return f.Holds(func(atom circuit.Formula) bool {
		v := values.Vector(atom.Node)
		zero := math.Hypot(v.X, v.Y) < tolerance*max(1, math.Abs(figure.Rounded[len(figure.Rounded)-1].X))
		return map[circuit.Relation]bool{
			circuit.Zero: zero, circuit.NonZero: !zero, circuit.Positive: v.X > 0, circuit.NonNegative: zero || v.X > 0,
		}[atom.Relation]
	})
}

func TestVerdictsAndTheirFigures(t *testing.T) {
	for file, strict := range map[string]bool{"generic": false, "strict": true} {
		for _, theorem := range load(t, "testdata/"+file+".geo") {
			t.Run(file+"/"+theorem.Name, func(t *testing.T) {
				p, f := decide(t, theorem, strict)
				require.Equal(t, cmp.Or(theorem.Expect, dsl.True), f.Verdict, f.Reason)
				assert.Equal(t, f.Verdict == dsl.False || f.Verdict == dsl.PartlyTrue, f.Counterexample != nil)
				assert.Equal(t, f.Verdict == dsl.Unknown || f.Verdict == dsl.Vacuous, f.Reason.Cause != proof.NoCause)
				assert.False(t, strict && len(f.Conditions) > 0)
				for _, figure := range []*sample.Figure{f.Counterexample, f.Example} {
					for _, h := range p.Hypotheses {
						assert.True(t, figure == nil || holdsIn(p, figure, h.Formula), "line %d in %v", h.Pos.Line, figure)
					}
				}
				assert.True(t, f.Verdict != dsl.PartlyTrue || holdsIn(p, f.Example, p.Goal()))
			})
		}
	}
}

func TestConditionsAreSufficientAndLeaveAFigure(t *testing.T) {
	for _, theorem := range load(t, "testdata/generic.geo") {
		p, f := decide(t, theorem, false)
		if len(f.Conditions) == 0 || f.Verdict != dsl.True {
			continue
		}
		t.Run(theorem.Name, func(t *testing.T) {
			assumed := "assume " + strings.Join(sources(p, f), "\nassume ") + "\nprove "
			_, again := decide(t, provertest.Parse(t, strings.Replace(theorem.String(), "prove ", assumed, 1))[0], true)
			assert.Equal(t, dsl.True, again.Verdict, "%s%s", assumed, again.Reason)
		})
	}
}

func TestConditionsAreInGeometricWords(t *testing.T) {
	want := map[string][]string{
		"simson_converse":     {"A != B", "B != C", "A != C", "A != P", "not collinear(A, B, C)"},
		"second_intersection": {"O != P"},
		"positive_factor":     {},
	}
	for _, theorem := range load(t, "testdata/generic.geo") {
		if conditions, ok := want[theorem.Name]; ok {
			p, f := decide(t, theorem, false)
			assert.ElementsMatch(t, conditions, sources(p, f), theorem.Name)
			delete(want, theorem.Name)
		}
	}
	assert.Empty(t, want)
}

func TestOnlyTheHypothesesAtFaultAreNamed(t *testing.T) {
	_, f := decide(t, provertest.Parse(t, `theorem t {
		variables x, y, z
		assume x = y + 1
		assume z = x * y
		assume x^2 = y^2 and x + y != 0
		prove z = 0
	}`)[0], false)
	require.Equal(t, dsl.Vacuous, f.Verdict)
	assert.Equal(t,
		"the hypotheses contradict each other: x = y + 1 (line 3), x^2 = y^2 (line 5), x + y != 0 (line 5)", f.Reason.String())
}

func TestEarlierPointsAreTheFreeOnes(t *testing.T) {
	p, f := decide(t, provertest.Parse(t, `theorem t {
		points A, B, C, M, N
		assume midpoint(M, BC) and perpendicular(AM, BC) and midpoint(N, AM)
		prove equal-length(NB, NC)
	}`)[0], false)
	require.Equal(t, dsl.True, f.Verdict)
	assert.Equal(t, proof.Freedom{p.Unknowns[0]: 2, p.Unknowns[1]: 2, p.Unknowns[2]: 1}, f.Free)
}

func run(m *work.Meter, p *translate.Problem, strict bool) *proof.Proof {
	if strict {
		return family.Strictly(provertest.Task(m, p), proof.Kapur)
	}
	return family.Decide(provertest.Task(m, p), proof.Kapur)
}
