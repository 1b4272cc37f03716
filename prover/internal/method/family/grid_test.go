package family_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/translate"
)

var statements = flag.Int("statements", 150, "how many random statements to check on a grid")

// randomStatement returns a theorem about a few points or numbers. Its goal is often a hypothesis in disguise.
func randomStatement(random *rand.Rand) string {
	names, heading := []string{"A", "B", "C", "D"}, "points A, B, C, D"
	forms := []string{
		"collinear(1, 2, 3)", "collinear(1, 2, 3)", "parallel(12, 34)", "perpendicular(12, 13)", "perpendicular(12, 34)",
		"equal-length(12, 13)", "equal-length(12, 34)", "concyclic(1, 2, 3, 4)", "midpoint(1, 23)", "1 = 2",
		"equal-angle(1, 2, 3, 1, 4, 3)", "dot(12, 13) = area(1, 2, 4)",
	}
	if random.IntN(3) == 0 {
		names, heading = []string{"w", "x", "y", "z"}, "variables w, x, y, z"
		forms = []string{
			"1 = 2", "1 = 0", "1 * 2 = 0", "1 * 2 = 3 * 4", "1 * 1 = 2 * 2", "1 * 2 = 3", "1 * 1 + 2 * 2 = 3 * 4", "1 + 2 = 3",
		}
	}
	atom := func() string {
		p := random.Perm(len(names))
		return strings.NewReplacer("1", names[p[0]], "2", names[p[1]], "3", names[p[2]], "4", names[p[3]]).
			Replace(forms[random.IntN(len(forms))])
	}
	clause := func() string {
		return [...]string{"not " + atom(), atom() + " or " + atom(), atom()}[min(2, random.IntN(8))]
	}
	lines := []string{heading}
	for range 1 + random.IntN(4) {
		lines = append(lines, "assume "+clause())
	}
	return fmt.Sprintf("theorem random {\n%s\nprove %s\n}", strings.Join(lines, "\n"), clause())
}

// onGrid calls visit for figures with small whole coordinates, of which many are degenerate.
func onGrid(p *translate.Problem, random *rand.Rand, visit func(holds func(circuit.Formula) bool)) {
	values := translate.NewEvaluator(p.Circuit, field.Rationals{})
	for range 400 {
		size := 2 + random.Int64N(3)
		for _, u := range p.Unknowns {
			x, y := random.Int64N(size)-1, random.Int64N(size)-1
			values.Set(u, translate.Vector[field.Rat]{X: field.Int(x), Y: field.Int(y)})
		}
		visit(func(f circuit.Formula) bool {
			return f.Holds(func(atom circuit.Formula) bool {
				v := values.Vector(atom.Node)
				return (v.X.Sign() == 0 && (!atom.Node.Vector || v.Y.Sign() == 0)) == (atom.Relation == circuit.Zero)
			})
		})
	}
}

func TestNoFigureOnAGridContradictsAVerdict(t *testing.T) {
	random, counts := rand.New(rand.NewPCG(3, 4)), map[dsl.Verdict]int{}
	for range *statements {
		text := randomStatement(random)
		for _, strict := range []bool{false, true} {
			p, err := translate.Translate(provertest.Parse(t, text)[0])
			require.NoError(t, err)
			f := &proof.Proof{Verdict: dsl.Unknown}
			require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
				m.Within(500_000, func() { f = run(m, p, strict) })
			}))
			counts[f.Verdict]++
			if f.Verdict == dsl.True || f.Verdict == dsl.Vacuous && f.Reason.Cause != proof.OnlyDegenerate &&
				(strict || !p.Goal().Uses(circuit.NonZero)) {
				checkOnGrid(t, p, f, random, text)
			}
		}
	}
	t.Log(counts)
	require.Greater(t, counts[dsl.True], *statements/10)
	require.Less(t, counts[dsl.Unknown], *statements/4)
}

func checkOnGrid(t *testing.T, p *translate.Problem, f *proof.Proof, random *rand.Rand, text string) {
	t.Helper()
	unknowns := len(p.Unknowns)
	for _, c := range f.Conditions {
		p.Assume(c, nil)
	}
	if len(p.Unknowns) > unknowns {
		return // a condition has a root in it, which has no exact value on the grid
	}
	var hypotheses []circuit.Formula
	for _, h := range p.Hypotheses {
		hypotheses = append(hypotheses, h.Formula)
	}
	onGrid(p, random, func(holds func(circuit.Formula) bool) {
		if !slices.ContainsFunc(hypotheses, func(h circuit.Formula) bool { return !holds(h) }) {
			require.True(t, f.Verdict == dsl.True && holds(p.Goal()), "%s\n%s %s %v", text, f.Verdict, f.Reason, sources(p, f))
		}
	})
}
