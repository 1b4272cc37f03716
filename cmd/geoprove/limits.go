package main

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/prover/suite"
)

// limitFlags bound the work on each problem.
type limitFlags struct {
	Timeout   timeLimit   `default:"60s" help:"Time limit for each problem, as in 500ms or 2m; 0 means none."`
	MaxMemory memoryLimit `default:"4GB" help:"Memory limit of the run; only the problem that fills it is stopped. 0 means none."`
}

// limit returns the context for the work on one problem, which has the memory to itself.
func (f limitFlags) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	f.limitMemory()
	ctx, release := suite.WithMemoryLimit(ctx, int64(f.MaxMemory))
	ctx, cancel := suite.WithTimeout(ctx, time.Duration(f.Timeout))
	return ctx, func() {
		cancel()
		release()
	}
}

// runnerFlags limit a command that works on several theorems at once.
type runnerFlags struct {
	limitFlags
	Jobs int `short:"j" placeholder:"N" help:"Theorems to prove at once (default: one for each core)."`
}

// mostJobs is far beyond any number of cores.
const mostJobs = 4096

// limitedRunner returns a runner that has the limits and nothing else.
func (f runnerFlags) limitedRunner() (suite.Runner, error) {
	if f.Jobs < 0 || f.Jobs > mostJobs {
		return suite.Runner{}, fmt.Errorf("--jobs must be from 1 to %d", mostJobs)
	}
	return suite.Runner{Jobs: f.Jobs, Timeout: time.Duration(f.Timeout), MaxMemory: int64(f.MaxMemory)}, nil
}

// limitMemory tells the garbage collector of the limit.
func (f limitFlags) limitMemory() {
	if f.MaxMemory > 0 {
		debug.SetMemoryLimit(min(int64(f.MaxMemory), debug.SetMemoryLimit(-1)))
	}
}

// timeLimit is a duration as a flag. A bare number means seconds.
type timeLimit time.Duration

func (t *timeLimit) UnmarshalText(text []byte) error {
	d, err := time.ParseDuration(string(text))
	if err != nil {
		d, err = time.ParseDuration(string(text) + "s")
	}
	if err != nil || d < 0 {
		return fmt.Errorf("%q is not a time limit: write 500ms, 30s or 2m", text)
	}
	*t = timeLimit(d)
	return nil
}

// memoryLimit is a number of bytes as a flag. All units are powers of 1024.
type memoryLimit int64

// leastMemory leaves room for the program's own tables.
const leastMemory = 16 << 20

func (m *memoryLimit) UnmarshalText(text []byte) error {
	digits := strings.TrimRight(strings.ToUpper(string(text)), "KMGTIB ")
	unit := strings.TrimRight(strings.TrimSpace(strings.ToUpper(string(text))[len(digits):]), "IB")
	scale, known := map[string]float64{"": 1, "K": 1 << 10, "M": 1 << 20, "G": 1 << 30, "T": 1 << 40}[unit]
	number, err := strconv.ParseFloat(digits, 64)
	size := number * scale
	if inRange := size == 0 || size >= leastMemory && size < math.MaxInt64; err != nil || !known || !inRange {
		return fmt.Errorf("%q is not a memory limit: write 500MB or 2GB; the least is %dMB", text, leastMemory>>20)
	}
	*m = memoryLimit(size)
	return nil
}
