// Package pipeline spreads numbered tasks over goroutines so that nothing observable depends on their number.
//
// Results are consumed in the order of the tasks, on the calling goroutine, and the work of a task reaches the
// caller's meter just before its result does. So a budget runs out at the same point for any number of threads.
package pipeline

import (
	"context"
	"sync"

	"github.com/geoprove/geoprove/engine/work"
)

// lookahead is the number of finished tasks that a worker may hold before it waits for the consumer.
const lookahead = 4

// Task computes result number i. Tasks with the same worker number, which is below the number of threads, never
// overlap and may share scratch space.
type Task[T any] func(m *work.Meter, worker, i int) T

type outcome[T any] struct {
	result T
	spent  int64
	err    error
	crash  any // the value of a panic, which belongs to the caller's goroutine
}

// Run passes the results of tasks 0 to n−1 to consume, until that returns false. No task outlives the call.
func Run[T any](m *work.Meter, threads, n int, task Task[T], consume func(i int, result T) bool) {
	if n == 1 {
		consume(0, task(m, 0, 0))
		return
	}
	next := func(i int) outcome[T] { return attempt(m.Context(), task, 0, i) }
	if threads = min(threads, n); threads > 1 {
		ctx, cancel := context.WithCancel(m.Context())
		var workers sync.WaitGroup
		defer workers.Wait()
		defer cancel()
		queues := make([]chan outcome[T], threads)
		for worker := range queues {
			queues[worker] = make(chan outcome[T], lookahead)
			workers.Go(func() { produce(ctx, task, worker, threads, n, queues[worker]) })
		}
		next = func(i int) outcome[T] {
			select {
			case o := <-queues[i%threads]:
				return o
			case <-ctx.Done():
				return outcome[T]{err: context.Cause(ctx)}
			}
		}
	}
	for i := 0; i < n && consume(i, next(i).settle(m)); {
		i++
	}
}

func produce[T any](ctx context.Context, task Task[T], worker, threads, n int, queue chan<- outcome[T]) {
	for i := worker; i < n; i += threads {
		o := guarded(ctx, task, worker, i)
		select {
		case queue <- o:
		case <-ctx.Done():
			return
		}
		if o.err != nil || o.crash != nil {
			return
		}
	}
}

func guarded[T any](ctx context.Context, task Task[T], worker, i int) (o outcome[T]) {
	defer func() { o.crash = recover() }()
	return attempt(ctx, task, worker, i)
}

func attempt[T any](ctx context.Context, task Task[T], worker, i int) (o outcome[T]) {
	o.err = work.Run(ctx, func(m *work.Meter) {
		o.result = task(m, worker, i)
		o.spent = m.Spent()
	})
	return o
}

func (o outcome[T]) settle(m *work.Meter) T {
	if o.crash != nil {
		panic(o.crash)
	}
	if o.err != nil {
		work.Abort(o.err)
	}
	m.Tick(int(o.spent))
	return o.result
}
