package dsl_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/geometry"
)

var update = flag.Bool("update", false, "rewrite the table of words in docs/language.md")

// TestManualListsEveryWord keeps the manual's table equal to the vocabulary.
func TestManualListsEveryWord(t *testing.T) {
	const manual, heading = "../docs/language.md", "## Words\n"
	content, err := os.ReadFile(manual)
	require.NoError(t, err)
	before, section, found := strings.Cut(string(content), heading)
	require.True(t, found)
	section, after, found := strings.Cut(section, "\n## ")
	require.True(t, found)
	introduction, table, _ := strings.Cut(section, "\n### ")
	if *update {
		require.NoError(t, os.WriteFile(manual, []byte(before+heading+introduction+wordTables()+"\n## "+after), 0o600))
		return
	}
	require.Equal(t, wordTables(), "\n### "+table, "run: go test ./dsl -run ManualListsEveryWord -update")
}

func wordTables() string {
	titles := [...]string{
		geometry.Point: "Points", geometry.Number: "Numbers", geometry.Angle: "Angles", geometry.Segment: "Segments",
		geometry.Line: "Lines", geometry.Circle: "Circles", geometry.Conic: "Conics", geometry.Truth: "Statements",
		geometry.Measure: "Ordinary angles",
	}
	var out strings.Builder
	for kind, title := range titles {
		fmt.Fprintf(&out, "\n### %s\n\n| word | meaning |\n|---|---|\n", title)
		for _, w := range geometry.Words() {
			if int(w.Result) == kind && w.Help != "" {
				out.WriteString(wordRow(w))
			}
		}
	}
	return out.String()
}

func wordRow(w *geometry.Word) string {
	meaning := strings.ReplaceAll(w.Help, "|", `\|`)
	if _, ordered := (&geometry.Expr{Word: w}).Ordered(); ordered {
		meaning += " (order word)"
	}
	return fmt.Sprintf("| `%s` | %s |\n", w.Form(), meaning)
}
