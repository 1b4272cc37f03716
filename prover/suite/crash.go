package suite

import (
	"fmt"
	"path"
	"runtime"
	"strings"

	"github.com/geoprove/geoprove/dsl"
)

// Visit reads the theorem of an entry and calls f with it. A panic in either becomes an error at the entry.
func Visit(entry dsl.Entry, f func(*dsl.Theorem) error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &dsl.Error{Pos: entry.Pos, Cause: crashReason(value)}
		}
	}()
	t, err := entry.Theorem()
	if err != nil {
		return err
	}
	return f(t)
}

// crashReason words the value of a panic. Called from the deferred function that recovered, it can name the line.
func crashReason(value any) string {
	var callers [32]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers[:])])
	// A panic that was caught and raised again passes through the runtime more than once; the origin is the deepest.
	origin, belowRuntime := "", false
	for frame, more := frames.Next(); more; frame, more = frames.Next() {
		switch {
		case frame.Function == "runtime.gopanic":
			belowRuntime = true
		case belowRuntime && !strings.HasPrefix(frame.Function, "runtime."):
			origin, belowRuntime = fmt.Sprintf(" in %s, line %d", path.Base(frame.Function), frame.Line), false
		}
	}
	return fmt.Sprintf("internal error%s: %v; please report it with this theorem", origin, value)
}
