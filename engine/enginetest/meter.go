package enginetest

import (
	"testing"

	"github.com/geoprove/geoprove/engine/work"
)

// Meter returns a meter without a budget. Methods that race by their work need one.
func Meter(t testing.TB) (meter *work.Meter) {
	t.Helper()
	if err := work.Run(t.Context(), func(m *work.Meter) { meter = m }); err != nil {
		t.Fatal(err)
	}
	return meter
}
