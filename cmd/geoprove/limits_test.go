//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/suite"
)

// lines formats a line for each i from 1 to n, with i and i - 1 as its arguments.
func lines(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

func TestWhatIsPastALimitIsRefusedUnderACap(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector needs more than the cap")
	}
	const million = 1_000_000
	for name, test := range map[string]struct {
		body, reason string
		verdict      dsl.Verdict
	}{
		"a million parentheses": {
			"prove " + strings.Repeat("(", million/2) + "1" + strings.Repeat(")", million/2) + " = 1", "limit of 200", dsl.Invalid,
		},
		"a high power":    {"parameters x, y, z; prove (x+y+z)^100000 = 0", "limit of 1000", dsl.Invalid},
		"a tower of nine": {"prove 9^9^9^9 = 0", "limit of 1000", dsl.Invalid},
		"names that double": {
			"parameters a0, b0\n" + lines(200, "let a%[1]d = a%[2]d + b%[2]d + 1; let b%[1]d = a%[2]d - b%[2]d") + "prove sqrt(a200) = 1",
			"more operations than the limit", dsl.Invalid,
		},
		"angles that double": {
			"points A, B, C; let a0 = angle(ABC)\n" + lines(60, "let a%[1]d = a%[2]d + a%[2]d") + "prove cos(a60) = 1",
			"more angles than the limit", dsl.Invalid,
		},
		"half a million inequations": {
			"points A, P0\n" + lines(998, "let new P%d = midpoint(A, P%d)") + "prove collinear(A, P0, P998)",
			"more operations than the limit", dsl.Invalid,
		},
		"a trillion branches": {
			"variables x0; assume x0 = 1\n" + lines(40, "variables x%[1]d; assume x%[1]d^2 = x%[2]d^2") + "prove x40^2 = 1",
			"more branches than the limit", dsl.Unknown,
		},
	} {
		t.Run(name, func(t *testing.T) {
			// The caps are seconds of processor time, and kilobytes of data.
			c := command(t, "ulimit -t 5 && ulimit -d 500000 && exec geoprove prove - --format json")
			c.Stdin = strings.NewReader("theorem t {\n" + test.body + "\n}\n")
			output, _ := c.Output() // the status is that of a failed theorem
			var outcome suite.Outcome
			require.NoError(t, json.Unmarshal(output, &outcome))
			assert.Equal(t, test.verdict, outcome.Verdict)
			assert.Contains(t, outcome.Reason, test.reason)
		})
	}
}
