//go:build unix

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/suite"
)

const easy = "theorem easy { points A, B; prove collinear(A, midpoint(A, B), B) }\n"

// endless is a statement about the cyclic system in 14 unknowns, whose Gröbner basis is far out of reach.
func endless() string {
	const n = 14
	names := make([]string, 2*n)
	for i := range names {
		names[i] = fmt.Sprint("x", i%n)
	}
	text := "theorem endless {\nvariables " + strings.Join(names[:n], ", ") + "\n"
	for degree := 1; degree < n; degree++ {
		terms := make([]string, n)
		for i := range terms {
			terms[i] = strings.Join(names[i:i+degree], " * ")
		}
		text += "assume " + strings.Join(terms, " + ") + " = 0\n"
	}
	return text + "assume " + strings.Join(names[:n], " * ") + " = 1\nprove x0^3 + x1 != 5 * x2\n}\n"
}

// command prepares a shell command that is killed if it hangs.
func command(t *testing.T, line string) *exec.Cmd {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	c := exec.CommandContext(ctx, "sh", "-c", line)
	c.Dir, c.Env = t.TempDir(), append(os.Environ(), "GITHUB_ACTIONS=", "GORACE=atexit_sleep_ms=0")
	return c
}

// pipeline is a running prove whose standard input stays open.
type pipeline struct {
	*exec.Cmd
	t        *testing.T
	input    io.WriteCloser
	output   io.Closer
	outcomes *json.Decoder
	stderr   strings.Builder
}

func startProve(t *testing.T, flags string) *pipeline {
	t.Helper()
	p := &pipeline{Cmd: command(t, "exec geoprove prove - --format json "+flags), t: t}
	input, err := p.StdinPipe()
	require.NoError(t, err)
	output, err := p.StdoutPipe()
	require.NoError(t, err)
	p.input, p.output, p.outcomes, p.Stderr = input, output, json.NewDecoder(bufio.NewReader(output)), &p.stderr
	require.NoError(t, p.Start())
	return p
}

func (p *pipeline) send(text string) {
	_, err := io.WriteString(p.input, text)
	require.NoError(p.t, err)
}

func (p *pipeline) next() (o suite.Outcome) {
	require.NoError(p.t, p.outcomes.Decode(&o))
	return o
}

func (p *pipeline) status() exitStatus {
	_ = p.Wait() // the status says more
	return exitStatus(p.ProcessState.ExitCode())
}

func TestResultsComeWhileInputIsOpen(t *testing.T) {
	p := startProve(t, "")
	for range 3 {
		p.send(easy)
		assert.Equal(t, dsl.True, p.next().Verdict)
	}
	require.NoError(t, p.input.Close())
	assert.Equal(t, exitOK, p.status())
}

func TestLimitsStopOneTheorem(t *testing.T) {
	if testing.Short() {
		t.Skip("computes until the limits are reached")
	}
	for flags, reason := range map[string]string{
		"--timeout 300ms":   "timeout after 300ms",
		"--max-memory 16MB": "memory limit of 16 MB reached",
	} {
		p := startProve(t, flags)
		p.send(endless() + easy)
		require.NoError(t, p.input.Close())
		first := p.next()
		assert.Equal(t, dsl.Unknown, first.Verdict)
		assert.Contains(t, first.Reason, reason)
		assert.Equal(t, dsl.True, p.next().Verdict)
		assert.Equal(t, exitFailed, p.status())
	}
}

func TestInterruptKeepsResultsAndSparesTheBaseline(t *testing.T) {
	p := startProve(t, "--baseline baseline.txt --update")
	p.send(easy + endless())
	assert.Equal(t, dsl.True, p.next().Verdict)
	require.NoError(t, p.Process.Signal(os.Interrupt))
	assert.Equal(t, exitInterrupted, p.status())
	assert.Contains(t, p.stderr.String(), " 1 true")
	assert.Contains(t, p.stderr.String(), "baseline not updated")
	assert.NoFileExists(t, filepath.Join(p.Dir, "baseline.txt"))
}

func TestAClosedPipeEndsTheRunQuietly(t *testing.T) {
	p := startProve(t, "--baseline baseline.txt --update")
	require.NoError(t, p.output.Close())
	p.send(easy + endless())
	assert.Equal(t, exitClosedPipe, p.status())
	assert.Empty(t, p.stderr.String())
	assert.NoFileExists(t, filepath.Join(p.Dir, "baseline.txt"))
}

// A limit on the size of files stands in for a full disk: a write stops half way.
func TestAFullDiskLeavesTheOldFile(t *testing.T) {
	const old = "geoprove baseline 1\n"
	for _, flags := range []string{"--baseline old --update", "--format json -o old", "--format junit -o old", ">>new"} {
		c := command(t, "ulimit -f 1; exec geoprove prove - "+flags)
		c.Stdin = strings.NewReader(strings.Repeat(easy, 100))
		require.NoError(t, os.WriteFile(filepath.Join(c.Dir, "old"), []byte(old), 0o600))
		output, _ := c.CombinedOutput()
		assert.Equal(t, int(exitBadInput), c.ProcessState.ExitCode(), flags)
		assert.Regexp(t, "geoprove: .*write .*: file too large", string(output))
		content, err := os.ReadFile(filepath.Join(c.Dir, "old"))
		require.NoError(t, err)
		assert.Equal(t, old, string(content), flags)
		leftovers, err := filepath.Glob(filepath.Join(c.Dir, ".*"))
		require.NoError(t, err)
		assert.Empty(t, leftovers, flags)
	}
}
