package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyTheSameFileIsLeftAlone(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.cert")
	if err := os.WriteFile(path, []byte("proof"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		path, content string
		want          bool
	}{
		{path, "proof", true},
		{path, "proOf", false},
		{path, "proof2", false},
		{folder, "", false},
		{filepath.Join(folder, "absent"), "", false},
	} {
		if got := holds(c.path, []byte(c.content)); got != c.want {
			t.Errorf("%s holds %q: got %v", c.path, c.content, got)
		}
	}
}
