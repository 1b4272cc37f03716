package prover_test

import (
	"os"
	"path/filepath"
	"regexp"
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

// withoutPositions returns the theorems of a JGEX file as its rows mean them: on all families, of which positions would choose one.
func withoutPositions(t *testing.T, path string) []*dsl.Theorem {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	stripped := filepath.Join(t.TempDir(), filepath.Base(path))
	require.NoError(t, os.WriteFile(stripped, regexp.MustCompile(`@\S+`).ReplaceAll(text, nil), 0o600))
	theorems, _ := readFile(t, stripped)
	return theorems
}

func TestPositionsChooseTheFamilyOfAJGEXProblem(t *testing.T) {
	got := map[string]dsl.Verdict{}
	for _, file := range []string{"imo_ag_30.txt", "false.txt"} {
		theorems, _ := readFile(t, enginetest.Shared(t, "problems/jgex/"+file))
		for _, theorem := range theorems {
			if theorem.Drawing != nil {
				got[file+" "+theorem.Name] = judge(t, theorem, prover.Options{}).Verdict
			}
		}
	}
	assert.Equal(t, map[string]dsl.Verdict{
		"imo_ag_30.txt translated_imo_2008_p6": dsl.True, "false.txt translated_imo_2008_p6~false": dsl.False,
	}, got)
}

func TestEveryJGEXProblemIsDecidedRightly(t *testing.T) {
	right := rightVerdicts(t)
	for file, rows := range map[string]int{"imo_ag_30.txt": 30, "jgex_ag_231.txt": 231, "olympiad.txt": 163, "false.txt": 417} {
		t.Run(file, func(t *testing.T) {
			checked := 0
			for _, theorem := range withoutPositions(t, enginetest.Shared(t, "problems/jgex/"+file)) {
				result := judge(t, theorem, prover.Options{})
				assert.Contains(t, []dsl.Verdict{dsl.True, dsl.PartlyTrue, dsl.False}, result.Verdict, theorem.Name)
				assert.Equal(t, result.Verdict == dsl.True, result.Counterexample == nil, theorem.Name)
				if verdicts, ok := right[[2]string{file, theorem.Name}]; ok {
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
