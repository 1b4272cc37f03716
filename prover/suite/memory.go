package suite

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/metrics"
	"slices"
	"sync"
	"time"
)

const memoryPollInterval = 10 * time.Millisecond

// ErrMemory is the cause with which a memory limit ends a context.
var ErrMemory = errors.New("memory limit")

var errPutOff = errors.New("put off until there is memory")

// memoryGuard keeps the heap under a limit. Go cannot say which goroutine holds the memory, so the guard finds out
// by elimination: when the heap is full it puts off every theorem but the oldest, and admits none until that one is
// done. Only a theorem that fills the heap on its own is stopped for good; so its neighbours' verdicts do not depend
// on the number of jobs.
type memoryGuard struct {
	limit int64

	mu      sync.Mutex
	tenants []*tenant // oldest first
	// crowded is open from the time the heap is found full until the last tenant has left; otherwise it is nil.
	crowded chan struct{}
}

// tenant is a theorem that is being proved, and so holds memory.
type tenant struct {
	ctx  context.Context
	stop context.CancelCauseFunc
}

// WithMemoryLimit returns a context that ends when the heap of the process is full, with a cause that can serve as the reason
// of a verdict. It is for work outside a [Runner]. The limit is in bytes, and zero means none.
func WithMemoryLimit(ctx context.Context, limit int64) (context.Context, context.CancelFunc) {
	guard := &memoryGuard{limit: limit}
	ctx, leave := guard.enter(ctx)
	go guard.watch(ctx)
	return ctx, leave
}

// enter waits until a theorem may start. The caller calls leave when the theorem's memory is no longer in use.
func (g *memoryGuard) enter(ctx context.Context) (_ context.Context, leave func()) {
	g.mu.Lock()
	defer g.mu.Unlock()
	for g.crowded != nil && ctx.Err() == nil {
		crowded := g.crowded
		g.mu.Unlock()
		receive(ctx, crowded)
		g.mu.Lock()
	}
	t := new(tenant)
	t.ctx, t.stop = context.WithCancelCause(ctx)
	g.tenants = append(g.tenants, t)
	return t.ctx, func() { g.leave(t) }
}

func (g *memoryGuard) leave(t *tenant) {
	t.stop(nil)
	g.mu.Lock()
	defer g.mu.Unlock()
	g.tenants = slices.DeleteFunc(g.tenants, func(other *tenant) bool { return other == t })
	if g.crowded != nil && len(g.tenants) == 0 {
		close(g.crowded)
		g.crowded = nil
	}
}

func (g *memoryGuard) watch(ctx context.Context) {
	if g.limit <= 0 {
		return
	}
	ticker := time.NewTicker(memoryPollInterval)
	defer ticker.Stop()
	for ctx.Err() == nil {
		receive(ctx, ticker.C)
		if g.full() {
			g.relieve()
		}
	}
}

// full reports whether live objects take three quarters of the limit, or all objects the whole of it. The last
// quarter is the collector's room to work.
func (g *memoryGuard) full() bool {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() > uint64(g.limit/4*3) || samples[1].Value.Uint64() > uint64(g.limit)
}

// relieve stops theorems if the heap is still full after a collection. It holds the lock throughout, so that those it
// judges are those whose memory it measured.
func (g *memoryGuard) relieve() {
	g.mu.Lock()
	defer g.mu.Unlock()
	leaving := func(t *tenant) bool { return t.ctx.Err() != nil }
	if len(g.tenants) == 0 || slices.ContainsFunc(g.tenants, leaving) {
		return
	}
	runtime.GC()
	if !g.full() {
		return
	}
	if g.crowded == nil {
		g.crowded = make(chan struct{})
	}
	if len(g.tenants) == 1 {
		g.tenants[0].stop(fmt.Errorf("%w of %d MB reached", ErrMemory, g.limit>>20))
	}
	for _, t := range g.tenants[1:] {
		t.stop(errPutOff)
	}
}
