package prover_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

// rightVerdicts returns, by file and name, the verdicts that are right for the JGEX problems.
func rightVerdicts(t *testing.T) map[[2]string][]string {
	t.Helper()
	table, err := os.ReadFile(enginetest.Shared(t, "problems/jgex/expected.tsv"))
	require.NoError(t, err)
	right := map[[2]string][]string{}
	for line := range strings.Lines(string(table)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		right[[2]string{fields[0], fields[1]}] = strings.Split(fields[2], "|")
	}
	return right
}

func TestEveryJGEXProblemIsDecidedRightly(t *testing.T) {
	right := rightVerdicts(t)
	for file, rows := range map[string]int{"imo_ag_30.txt": 30, "jgex_ag_231.txt": 231, "olympiad.txt": 163, "false.txt": 417} {
		t.Run(file, func(t *testing.T) {
			theorems, _ := readFile(t, enginetest.Shared(t, "problems/jgex/"+file))
			checked := 0
			for _, theorem := range theorems {
				result := judge(t, theorem, prover.Options{})
				assert.Contains(t, []dsl.Verdict{dsl.True, dsl.PartlyTrue, dsl.False}, result.Verdict, theorem.Name)
				assert.Equal(t, result.Verdict == dsl.True, result.Counterexample == nil, theorem.Name)
				if verdicts, ok := right[[2]string{file, theorem.Name}]; ok {
					if theorem.Drawing != nil && slices.Contains(verdicts, string(dsl.PartlyTrue)) {
						verdicts = []string{string(dsl.True)} // the table is about all families, and positions choose one
					}
					assert.Contains(t, verdicts, string(result.Verdict), theorem.Name)
					checked++
				}
			}
			assert.Equal(t, rows, checked)
		})
	}
}

func TestChouIsDecidedAsExpected(t *testing.T) {
	theorems, _ := readFile(t, enginetest.Shared(t, "problems/chou.geo"))
	require.Len(t, theorems, 58)
	for _, method := range []prover.Method{prover.Auto, prover.Kapur} {
		for _, theorem := range theorems {
			result := judge(t, theorem, prover.Options{Method: method})
			assert.Equal(t, theorem.Expect, result.Verdict, "%s by %s: %s", theorem.Name, method, result.Reason)
		}
	}
}
