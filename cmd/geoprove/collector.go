package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// heapFloor is how large the heap may grow between collections however little is live. Algebra makes garbage
	// fast and keeps little of it, so under Go's floor of 4 MB the workers would mostly wait for the collector.
	heapFloor = 32 << 20
	// runtimeFloor is Go's own floor at GOGC=100. It scales with GOGC.
	runtimeFloor = 4 << 20
)

// tuneCollector keeps the heap's target at heapFloor or twice the live heap, whichever is more, unless GOGC is set.
func tuneCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(100 * heapFloor / runtimeFloor)
	afterCollection(retune)
}

func retune() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(int64(sample[0].Value.Uint64()), runtimeFloor)
	debug.SetGCPercent(int(max(100, 100*(heapFloor-live)/live)))
	afterCollection(retune)
}

func afterCollection(f func()) {
	runtime.AddCleanup(new(*int), func(f func()) { f() }, f)
}
