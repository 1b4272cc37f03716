package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
)

// eachPage calls f with the path and the text of the README and of every page of the manual.
func eachPage(t *testing.T, f func(path, text string)) {
	t.Helper()
	root := enginetest.Root(t)
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	require.NoError(t, err)
	for _, path := range append(pages, filepath.Join(root, "README.md")) {
		page, err := os.ReadFile(path)
		require.NoError(t, err)
		f(path, strings.ReplaceAll(string(page), "\r\n", "\n"))
	}
}

// blocks returns the fenced blocks of a page that are in a language.
func blocks(text, language string) (found []string) {
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```").FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

func runIn(t *testing.T, dir, input string, args ...string) (string, error) {
	command := exec.CommandContext(t.Context(), "geoprove", args...)
	command.Dir, command.Stdin = dir, strings.NewReader(input)
	command.Env = append(os.Environ(), "GORACE=atexit_sleep_ms=0", "GITHUB_ACTIONS=")
	output, err := command.CombinedOutput()
	return string(output), err
}

func TestTheoremsOfTheManualHaveTheirVerdicts(t *testing.T) {
	pages := 0
	eachPage(t, func(path, text string) {
		if theorems := blocks(text, "geo"); len(theorems) > 0 {
			output, err := runIn(t, "", strings.Join(theorems, "\n"), "prove", "--quiet", "-")
			assert.NoError(t, err, "%s:\n%s", path, output)
			pages++
		}
	})
	assert.Positive(t, pages)
}

// A page's sessions run in the folder of docs/examples that has its name, or else beside the page. A line of three dots
// stands for any output.
func TestSessionsOfTheManual(t *testing.T) {
	replayed := 0
	eachPage(t, func(path, text string) {
		dir := filepath.Dir(path)
		examples := filepath.Join(dir, "examples", strings.TrimSuffix(filepath.Base(path), ".md"))
		if _, err := os.Stat(examples); err == nil {
			dir = examples
		}
		sessions := strings.Split("\n"+strings.Join(blocks(text, "console"), ""), "\n$ ")[1:]
		require.Len(t, sessions, strings.Count(text, "\n$ "), "%s has a session outside a console block", path)
		for _, session := range sessions {
			command, want, _ := strings.Cut(strings.TrimSpace(session)+"\n", "\n")
			var output string
			if args := strings.Fields(command); args[0] == "cat" {
				content, err := os.ReadFile(filepath.Join(dir, args[1]))
				require.NoError(t, err)
				output = string(content)
			} else {
				output, _ = runIn(t, dir, "", args[1:]...)
			}
			pattern := strings.ReplaceAll(regexp.QuoteMeta(want), "\\.\\.\\.\n", "(.*\n)+")
			assert.Regexp(t, "^"+pattern+"\n?$", output, "%s: %s", path, command)
			replayed++
		}
	})
	assert.Positive(t, replayed)
}

// The README and the tutorial quote the files that their sessions run.
func TestTheManualQuotesItsExamples(t *testing.T) {
	var quoted []string
	eachPage(t, func(_, text string) { quoted = append(quoted, blocks(text, "geo")...) })
	examples := filepath.Join(enginetest.Root(t), "docs", "examples")
	files, err := filepath.Glob(filepath.Join(examples, "tutorial", "*.geo"))
	require.NoError(t, err)
	for _, path := range append(files, filepath.Join(examples, "first.geo")) {
		content, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.True(t, slices.Contains(quoted, strings.ReplaceAll(string(content), "\r\n", "\n")), path)
	}
}

// anchors returns the names that GitHub gives to the headings of a page.
func anchors(text string) (names []string) {
	seen, dropped := map[string]int{}, regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(text, -1) {
		name := strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-")
		if seen[name]++; seen[name] > 1 {
			name += "-" + strconv.Itoa(seen[name]-1)
		}
		names = append(names, name)
	}
	return names
}

func TestLinksOfTheManualLeadSomewhere(t *testing.T) {
	link, code := regexp.MustCompile(`(?:\]\(|src=")([\w./-]*)(?:#([^)]+))?[)"]`), regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	headings := map[string][]string{}
	eachPage(t, func(path, text string) { headings[path] = anchors(text) })
	eachPage(t, func(path, text string) {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			target := filepath.Join(filepath.Dir(path), cmp.Or(match[1], filepath.Base(path)))
			_, err := os.Stat(target)
			assert.NoError(t, err, path)
			if match[2] != "" {
				assert.Contains(t, headings[target], match[2], "%s links to %s", path, target)
			}
		}
	})
}
