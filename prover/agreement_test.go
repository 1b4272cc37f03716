package prover_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/method/kapur"
	"github.com/geoprove/geoprove/prover/internal/provertest"
	"github.com/geoprove/geoprove/translate"
)

// kapurVerdict runs the general method on a budget.
func kapurVerdict(t *testing.T, theorem *dsl.Theorem) dsl.Verdict {
	t.Helper()
	const budget = 1_000_000
	problem, err := translate.Translate(theorem)
	require.NoError(t, err)
	verdict := dsl.Unknown
	require.NoError(t, work.Run(t.Context(), func(m *work.Meter) {
		m.Within(budget, func() { verdict = kapur.Method{}.Decide(provertest.Task(m, problem)).Verdict })
	}))
	return verdict
}

func TestTheMethodsAgreeWhereBothFinish(t *testing.T) {
	files := []string{"jgex/jgex_ag_231.txt", "jgex/imo_ag_30.txt", "jgex/olympiad.txt", "jgex/false.txt"}
	if testing.Short() {
		files = files[:1]
	}
	for _, file := range files {
		theorems, _ := readFile(t, enginetest.Shared(t, "problems/"+file))
		compared := 0
		for _, theorem := range theorems {
			general := kapurVerdict(t, theorem)
			if general == dsl.Unknown {
				continue
			}
			if tower := judge(t, theorem, prover.Options{Method: prover.Tower}).Verdict; tower != dsl.Unknown {
				assert.Equal(t, tower, general, theorem.Name)
				compared++
			}
		}
		assert.Greater(t, compared, len(theorems)*2/3, file)
	}
}
