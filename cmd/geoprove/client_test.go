package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
)

func TestASeparateModuleProvesATheorem(t *testing.T) {
	if testing.Short() {
		t.Skip("builds a program")
	}
	root, client := enginetest.Root(t), t.TempDir()
	require.NoError(t, os.CopyFS(client, os.DirFS("testdata/client")))
	// The client requires what this module does, so that the build needs no network.
	for _, name := range []string{"go.mod", "go.sum"} {
		content, err := os.ReadFile(filepath.Join(root, name))
		require.NoError(t, err)
		text := strings.Replace(string(content), "module "+module,
			fmt.Sprintf("module client\nrequire %s v0.0.0\nreplace %[1]s => %q", module, root), 1)
		require.NoError(t, os.WriteFile(filepath.Join(client, name), []byte(text), 0o600))
	}
	run := exec.CommandContext(t.Context(), enginetest.Tool(t, "go"), "run", ".")
	run.Dir = client
	output, err := run.CombinedOutput()
	require.NoError(t, err, "%s", output)
	assert.Equal(t, "true provided A, B and C are not collinear\n", string(output))
}
