package main

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/prover/suite"
)

// timeoutFlag is the flag --timeout.
type timeoutFlag struct {
	Timeout timeLimit `default:"60s" help:"Time limit for each problem, as in 500ms or 2m; 0 means none."`
}

// limit returns the context for the work on one problem.
func (t timeoutFlag) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	return suite.WithTimeout(ctx, time.Duration(t.Timeout))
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
