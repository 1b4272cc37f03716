//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/prover/suite"
)

// job plays Kubernetes for the script in the manual, with a temporary folder as the volume.
type job struct {
	t            *testing.T
	data, script string
	shards       int
}

func newJob(t *testing.T) job {
	manual, err := os.ReadFile("../../docs/regression.md")
	require.NoError(t, err)
	recipe := regexp.MustCompile(`(?s)completions: (\d+).*command: \[sh, -c\]\s+args:\s+- \|\n(.*?)\n +resources:`).FindSubmatch(manual)
	require.NotNil(t, recipe)
	j := job{t: t, data: t.TempDir()}
	j.shards, err = strconv.Atoi(string(recipe[1]))
	require.NoError(t, err)
	// The program is found through a script that tells its process, so that it alone is killed, and not a shell around it.
	program, err := exec.LookPath("geoprove")
	require.NoError(t, err)
	j.write("bin/geoprove", fmt.Sprintf("#!/bin/sh\necho $$ >%q\nexec %q \"$@\"\n", j.data+"/pid", program))
	j.script = fmt.Sprintf("PATH=%q:$PATH\n", j.data+"/bin") + strings.ReplaceAll(string(recipe[2]), "/data", j.data)
	return j
}

func (j job) write(name, content string) {
	path := filepath.Join(j.data, name)
	require.NoError(j.t, os.MkdirAll(filepath.Dir(path), 0o700))
	require.NoError(j.t, os.WriteFile(path, []byte(content), 0o700))
}

func (j job) pod(index int) *exec.Cmd {
	c := command(j.t, j.script)
	c.Env = append(c.Env, fmt.Sprint("JOB_COMPLETION_INDEX=", index))
	return c
}

// signal runs a pod until its report is begun, signals the program, and returns the status of the pod.
func (j job) signal(index int, signal syscall.Signal) int {
	begun := func() int {
		files, _ := filepath.Glob(j.data + "/.geoprove-*")
		return len(files)
	}
	pod, before := j.pod(index), begun()
	require.NoError(j.t, pod.Start())
	require.Eventually(j.t, func() bool { return begun() > before }, time.Minute, 5*time.Millisecond)
	text, err := os.ReadFile(j.data + "/pid")
	require.NoError(j.t, err)
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	require.NoError(j.t, err)
	require.NoError(j.t, syscall.Kill(pid, signal))
	_ = pod.Wait() // the status says more
	return pod.ProcessState.ExitCode()
}

func (j job) merge() (string, int) {
	c := command(j.t, "geoprove merge "+j.data+"/shard-*.json")
	output, _ := c.CombinedOutput()
	return string(output), c.ProcessState.ExitCode()
}

func TestTheKubernetesRecipeFailsJustThePodsThatDidNotFinish(t *testing.T) {
	j := newJob(t)
	const others = easy + "theorem wrong { points A, B; prove A = B }\ntheorem faulty { prove }\n"
	const ending = "theorem endless { points A; prove A = A }"
	j.write("proofs/a.geo", others+ending)
	lost := 0
	for index := range j.shards {
		require.NoError(t, j.pod(index).Run(), "a finished pod succeeds, whatever its verdicts")
		if (suite.Selection{Shard: suite.Shard{Index: index + 1, Count: j.shards}}).Picks("a.geo", "endless") {
			lost = index
		}
	}

	j.write("proofs/a.geo", others+endless())
	assert.NotZero(t, j.signal(lost, syscall.SIGKILL))
	assert.Equal(t, 2, j.signal(lost, syscall.SIGQUIT), "so the Go runtime ends when it crashes")
	output, status := j.merge()
	assert.Contains(t, output, "missing shard")
	assert.Equal(t, int(exitBadInput), status)
	assert.Equal(t, int(exitInterrupted), j.signal(lost, syscall.SIGTERM))

	j.write("proofs/a.geo", others+ending)
	require.NoError(t, j.pod(lost).Run())
	output, status = j.merge()
	assert.Contains(t, output, "2 true, 1 false, 1 error")
	assert.Equal(t, int(exitBadInput), status, "the merge tells of the faulty theorem")
}
