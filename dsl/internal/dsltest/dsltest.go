// Package dsltest holds the checks that the tests of all readers share.
package dsltest

import (
	"context"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/source"
)

// File returns the content of a file.
func File(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

// Read returns the theorems and the faults of a file of any format.
func Read(t testing.TB, file, content, goal string) (theorems []*dsl.Theorem, faults []*dsl.Error) {
	t.Helper()
	for entry := range source.Read(file, strings.NewReader(content), source.Options{Goal: goal}) {
		require.NotEmpty(t, entry.Name)
		theorem, err := entry.Theorem()
		if err == nil {
			theorems = append(theorems, theorem)
			continue
		}
		var fault *dsl.Error
		require.ErrorAs(t, err, &fault)
		faults = append(faults, fault)
	}
	require.NotZero(t, len(theorems)+len(faults))
	return theorems, faults
}

// Sound returns the theorems of a file that has no fault. Each must read back from its .geo text.
func Sound(t testing.TB, file, content, goal string) []*dsl.Theorem {
	t.Helper()
	theorems, faults := Read(t, file, content, goal)
	require.Empty(t, faults)
	for _, theorem := range theorems {
		require.Equal(t, theorem.String(), ReadBack(t, theorem).String())
	}
	return theorems
}

// Fault returns the only fault of a file.
func Fault(t testing.TB, file, content, goal string) *dsl.Error {
	t.Helper()
	_, faults := Read(t, file, content, goal)
	require.Len(t, faults, 1)
	return faults[0]
}

// ReadBack returns what the .geo text of a theorem reads as.
func ReadBack(t testing.TB, theorem *dsl.Theorem) *dsl.Theorem {
	t.Helper()
	again, err := dsl.Parse("again.geo", theorem.String())
	require.NoError(t, err, theorem.String())
	require.Len(t, again, 1)
	require.Len(t, again[0].Items, len(theorem.Items))
	return again[0]
}

// Survives is the property for fuzzing: any content gives theorems that can be exported, or faults.
func Survives(t *testing.T, file, content string) {
	t.Helper()
	theorems, _ := Read(t, file, content, "")
	for _, theorem := range theorems {
		ReadBack(t, theorem)
	}
}

var annotation = regexp.MustCompile(`### (\d+): (.*)`)

// Errors checks a file whose faulty lines end in "### COLUMN: CAUSE". A cause that ends in "..." is a beginning.
func Errors(t *testing.T, path string) {
	t.Helper()
	content := File(t, path)
	_, faults := Read(t, path, content, "")
	found := map[int]string{}
	for _, first := range faults {
		for fault := first; fault != nil; fault = fault.Next {
			found[fault.Pos.Line] += strconv.Itoa(fault.Pos.Column) + ": " + fault.Cause
		}
	}
	for i, line := range strings.Split(content, "\n") {
		want, got := strings.TrimPrefix(annotation.FindString(line), "### "), found[i+1]
		if start, ok := strings.CutSuffix(want, "..."); ok && strings.HasPrefix(got, start) {
			got = want
		}
		assert.Equal(t, want, got, "%s:%d", path, i+1)
		delete(found, i+1)
	}
	assert.Empty(t, found)
}

// Context ends a proof that has run away, long before the test itself is stopped.
func Context(t testing.TB) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	return ctx
}
