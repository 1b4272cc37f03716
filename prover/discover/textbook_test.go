package discover_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/discover"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

func TestFormulasOfAnglesAndWithoutAPlan(t *testing.T) {
	for _, c := range []struct {
		body, quantities string
		want             []string
	}{
		{"triangle ABC; let I = incenter(ABC)", "∠BIC ∠BAC", []string{"∠BIC = 90° + ∠BAC / 2"}},
		{"triangle ABC", "∠BAC ∠ABC ∠ACB", []string{"∠BAC = 180° - ∠ABC - ∠ACB"}},
		{"triangle ABC", "∠BAC ∠ABC", nil},
		{"triangle ABC; let D on circumcircle(ABC)", "∠BDC ∠BAC", []string{"∠BDC = ∠BAC", "∠BDC = 180° - ∠BAC"}},
		{"triangle ABC; assume equilateral(ABC); find AB", "∠ABC", []string{"∠ABC = 60°"}},
		{"triangle ABC", "∠BAC AB AC BC", []string{"2 * dist(AB) * dist(AC) * cos(∠BAC) = dist(AB)^2 + dist(AC)^2 - dist(BC)^2"}},
		{"triangle ABC; assume ∠BAC = 2 * ∠ABC", "BC CA AB", []string{"dist(BC)^2 = dist(CA) * (dist(CA) + dist(AB))"}},
		{
			"triangle ABC; assume acute(ABC) and dist(A, orthocenter(ABC)) = dist(A, circumcenter(ABC))", "BC AB AC",
			[]string{"dist(BC)^2 = dist(AB)^2 + dist(AC)^2 - dist(AB) * dist(AC)"},
		},
	} {
		theorem := provertest.Theorem(t, c.body)
		var quantities []*geometry.Expr
		for text := range strings.FieldsSeq(c.quantities) {
			kind := geometry.Number
			if strings.HasPrefix(text, "∠") {
				kind = geometry.Measure
			}
			q, err := theorem.ParseExpr("quantity", text, kind)
			require.NoError(t, err)
			quantities = append(quantities, q)
		}
		report, err := discover.Formula(t.Context(), theorem, quantities)
		assert.ElementsMatch(t, c.want, statements(t, report, err), c.body)
	}
}

func TestTextbookWords(t *testing.T) {
	for body, want := range map[string]string{
		"triangle ABC; prove ∠ABC = ∠ACB":                                                                      "equal-length(AB, AC)",
		"triangle ABC; let D on side(BC); prove [ABD] = [ADC]":                                                 "equal-length(DB, DC)",
		"quadrilateral ABCD; prove ∠ABC + ∠ADC = 180°":                                                         "concyclic(A, B, C, D)",
		"quadrilateral ABCD; assume square(ABCD); let E where inside(E, ABCD) and equilateral(ABE); find ∠CDE": "equal-length(CE, DE)",
	} {
		report, err := discover.Find(t.Context(), provertest.Theorem(t, body))
		assert.Equal(t, []string{want}, statements(t, report, err), body)
	}
}

func TestAFindLineIsNoGoalToMend(t *testing.T) {
	theorem := provertest.Theorem(t, "triangle ABC; let D on side(BC); let M = midpoint(AD); find AM")
	_, err := discover.Hypotheses(t.Context(), theorem)
	require.EqualError(t, err, "there is no goal to find hypotheses for")
	report, err := discover.Locus(t.Context(), theorem, "M", "")
	assert.Equal(t, []string{"on-line(M, parallel(midpoint(AB), BC))"}, statements(t, report, err))
}
