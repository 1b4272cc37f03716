package dsl_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode"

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
	introduction, table, _ := strings.Cut(section, "\n### ")
	if *update {
		require.NoError(t, os.WriteFile(manual, []byte(before+heading+introduction+wordTables()), 0o600))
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
			if int(w.Result) == kind && unicode.IsLetter(rune(w.Name[0])) && !geometry.Reserved(w.Name) {
				out.WriteString(wordRow(w))
			}
		}
	}
	return out.String()
}

var positive = regexp.MustCompile(`\[([^|]*)\|[^\]]*\]`)

func wordRow(w *geometry.Word) string {
	samples := map[geometry.Kind][]string{
		geometry.Point: {"A", "B", "C", "D", "E", "F"}, geometry.Number: {"x", "y", "z"}, geometry.Angle: {"α"},
		geometry.Segment: {"PQ", "RS"}, geometry.Line: {"l", "m", "n", "o"}, geometry.Circle: {"c", "d"},
		geometry.Conic: {"k", "h"},
	}
	args, places := make([]string, len(w.Params)), []string{"|", `\|`}
	for i, kind := range w.Params {
		args[i], samples[kind] = samples[kind][0], samples[kind][1:]
		places = append(places, fmt.Sprintf("$%d", i+1), args[i])
	}
	if w.Variadic {
		args = append(args, "...")
	}
	list := strings.Join(args, ", ")
	meaning := strings.NewReplacer(append(places, "$*", list, "$+", strings.Join(args[1:], ", "))...).Replace(positive.ReplaceAllString(w.English, "$1"))
	if meaning == "" {
		meaning = map[string]string{"pair": "the point (x, y)", "perp": "the vector A turned by 90°"}[w.Name]
	}
	if _, ordered := (&geometry.Expr{Word: w}).Ordered(); ordered {
		meaning += " (order word)"
	}
	return fmt.Sprintf("| `%s(%s)` | %s |\n", w.Name, list, meaning)
}
