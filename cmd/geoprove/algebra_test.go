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

// TestAlgebraManual replays the sessions of the manual, where a line of three dots stands for any output.
func TestAlgebraManual(t *testing.T) {
	docs := filepath.Join(enginetest.Root(t), "docs")
	page, err := os.ReadFile(filepath.Join(docs, "algebra.md"))
	require.NoError(t, err)
	text := strings.ReplaceAll(string(page), "\r\n", "\n")
	sessions := regexp.MustCompile("(?m)^\\$ geoprove (.*)\n((?:[^$`].*\n)+)").FindAllStringSubmatch(text, -1)
	require.Len(t, sessions, strings.Count(text, "\n$ "))
	for _, session := range sessions {
		command := exec.CommandContext(t.Context(), "geoprove", strings.Fields(session[1])...)
		command.Dir = filepath.Join(docs, "examples", "algebra")
		command.Env = append(os.Environ(), "GORACE=atexit_sleep_ms=0")
		output, _ := command.CombinedOutput()
		want := strings.ReplaceAll(regexp.QuoteMeta(session[2]), "\\.\\.\\.\n", "(.*\n)+")
		assert.Regexp(t, "^"+want+"$", string(output), session[1])
	}
}
