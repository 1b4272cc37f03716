package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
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

func TestLinksOfTheManualLeadSomewhere(t *testing.T) {
	link := regexp.MustCompile(`(?:\]\(|src=")([\w./-]+\w)[)#"]`)
	eachPage(t, func(path, text string) {
		for _, match := range link.FindAllStringSubmatch(regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(text, ""), -1) {
			_, err := os.Stat(filepath.Join(filepath.Dir(path), match[1]))
			assert.NoError(t, err, path)
		}
	})
}
