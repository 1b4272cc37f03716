package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// quick is the longest run that is worth repeating.
const quick = 3 * time.Second

// measurement is the outcome of a process.
type measurement struct {
	wall     time.Duration // the limit, if it timed out
	memory   int64         // peak resident bytes; 0 where the system does not tell
	timedOut bool
	status   int
	stdout   string // the path of a file, which the next run overwrites
	stderr   string
}

func (b *bench) build(ctx context.Context) error {
	b.geoprove = filepath.Join(b.scratch, "geoprove.exe") // Windows needs the suffix and the others do not mind
	return buildProgram(ctx, "", b.geoprove)
}

// buildProgram builds geoprove from the module in a folder, which may be the current one, "".
func buildProgram(ctx context.Context, folder, program string) error {
	build := exec.CommandContext(ctx, "go", "build", "-o", program, "github.com/geoprove/geoprove/cmd/geoprove")
	build.Dir = folder
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("building geoprove: %w\n%s", err, output)
	}
	return nil
}

// write puts text in a file of the scratch folder, and returns its path.
func (b *bench) write(name, text string) (string, error) {
	path := filepath.Join(b.scratch, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
}

// run measures a program once, stopping it at the limit. An exit status other than 0 is no error here.
//
// Output goes to a file: a child's peak memory counts ours at the moment of its start, so ours must stay small.
// The program runs in the scratch folder, since giac leaves a session.tex wherever it runs; so paths must be absolute.
func (b *bench) run(ctx context.Context, limit time.Duration, program string, arguments ...string) (measurement, error) {
	stdout, err := os.Create(filepath.Join(b.scratch, "stdout"))
	if err != nil {
		return measurement{}, err
	}
	defer stdout.Close()
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var stderr bytes.Buffer
	command := exec.CommandContext(limited, program, arguments...)
	command.Dir, command.Stdout, command.Stderr, command.WaitDelay = b.scratch, stdout, &stderr, time.Second
	start := time.Now()
	err = command.Run()
	wall := time.Since(start)
	if ctx.Err() != nil || command.ProcessState == nil {
		return measurement{}, errors.Join(ctx.Err(), err)
	}
	return measurement{
		wall: min(wall, limit), memory: peakMemory(command.ProcessState), timedOut: err != nil && limited.Err() != nil,
		status: command.ProcessState.ExitCode(), stdout: stdout.Name(), stderr: stderr.String(),
	}, nil
}

// best calls measure again while it is quick, as often as the user asked, and returns the fastest outcome.
func (b *bench) best(measure func() (measurement, error)) (measurement, error) {
	best, err := measure()
	for i := 1; i < b.repeat && err == nil && best.wall < quick; i++ {
		var next measurement
		if next, err = measure(); next.wall < best.wall {
			best = next
		}
	}
	return best, err
}
