package figure_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

func TestTheFigureOfAProofIsOfItsCase(t *testing.T) {
	for statement, sign := range map[string]float64{"BC < AC": -1, "BC > AC": 1, "BC > 0.99999 * AB": 1} {
		s := provertest.Thales(t)
		s.Case[0].Statement = statement
		if sign > 0 {
			s.Figure[2].X, s.Figure[2].Y = -math.Cos(0.004), math.Sin(0.004)
		}
		result := prover.Prove(t.Context(), s.Theorem, prover.Options{Record: true})
		result.Proof().Synthetic = s
		p, err := figure.DrawSynthetic(t.Context(), result, figure.Options{})
		require.NoError(t, err)
		m, err := p.Measure(t.Context(), "BC - AC")
		require.NoError(t, err)
		assert.Positive(t, sign**m.Value, statement)
	}
}

func TestEveryClaimHoldsInTheFigureOfItsProof(t *testing.T) {
	for _, body := range []string{
		simson,
		"triangle ABC; let D on circumcircle(ABC); prove ∠ACB = ∠ADB",
		"triangle ABC; let H = orthocenter(ABC); let O = circumcenter(ABC); prove collinear(O, H, centroid(ABC))",
	} {
		result := prover.Prove(t.Context(), provertest.Theorem(t, body), prover.Options{Synthetic: true, Record: true})
		require.NotNil(t, result.Synthetic, body)
		assertClaimsAreShown(t, result)
	}
}

func assertClaimsAreShown(t *testing.T, result prover.Result) {
	t.Helper()
	p, err := figure.DrawSynthetic(t.Context(), result, figure.Options{})
	require.NoError(t, err)
	for _, c := range result.Proof().Synthetic.Claims {
		statement, err := p.Theorem().ParseStatement("claim", c.Statement)
		require.NoError(t, err)
		problem, err := translate.Translate(p.Theorem().Without(dsl.Prove).With(dsl.Prove, statement))
		require.NoError(t, err)
		require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
			assert.True(t, arrange.NewSpace(m, problem).Complete(points(p), nil).Holds, "%s: %s", p.Theorem().Name, c.Statement)
		}))
		for _, o := range c.Objects {
			for _, name := range o.Points {
				assert.Contains(t, points(p), name, "%s: %s", p.Theorem().Name, c.Statement)
			}
		}
	}
}

func TestLabelsAreSpeltAsTheProofSpellsThem(t *testing.T) {
	theorem := provertest.Theorem(t, "points a, b, c; let m1 = midpoint(a, b); let n = midpoint(a, c); prove parallel(m1, n, b, c)")
	result := prover.Prove(t.Context(), theorem, prover.Options{Synthetic: true, Record: true})
	require.Contains(t, result.Synthetic.Steps[0].Text, "BC")
	p, err := figure.DrawSynthetic(t.Context(), result, figure.Options{Interactive: true})
	require.NoError(t, err)
	p, err = figure.Look(t.Context(), p.Theorem(), p.State, figure.Lens{})
	require.NoError(t, err)
	assert.Contains(t, p.TikZ(), "{$M_{1}$}")
	assert.Contains(t, p.SVG(), `data-name="m1"`)
}
