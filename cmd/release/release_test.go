package main

import (
	"archive/zip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/enginetest"
)

// The real program takes too long to build for a test, so a small one stands in its place.
func TestReleaseRunsAndMatchesItsChecksum(t *testing.T) {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("builds a program and unpacks it with tar")
	}
	tar := enginetest.Tool(t, "tar")
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"go.mod": "module small\n", "LICENSE": "licence", "README.md": "readme", "docs/page.md": "page",
		"cmd/geoprove/main.go": "package main\nvar version string\nfunc main() { print(version) }\n",
	} {
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o777))
		require.NoError(t, os.WriteFile(name, []byte(text), 0o666))
	}
	require.NoError(t, release("v1.2.3", []string{runtime.GOOS + "/" + runtime.GOARCH}, "dist"))

	folder := "geoprove_v1.2.3_" + runtime.GOOS + "_" + runtime.GOARCH
	require.NoError(t, exec.Command(tar, "xzf", "dist/"+folder+".tar.gz").Run())
	printed, err := exec.Command("./" + folder + "/geoprove").CombinedOutput()
	require.NoError(t, err)
	assert.Equal(t, "v1.2.3", string(printed))
	assert.FileExists(t, folder+"/docs/page.md")

	archive, err := os.ReadFile("dist/" + folder + ".tar.gz")
	require.NoError(t, err)
	sums, err := os.ReadFile("dist/SHA256SUMS")
	require.NoError(t, err)
	assert.Equal(t, fmt.Sprintf("%x  %s.tar.gz\n", sha256.Sum256(archive), folder), string(sums))
}

func TestWindowsGetsAZip(t *testing.T) {
	name, data, err := pack("windows", "top", []member{{"geoprove.exe", 0o755, []byte("program")}})
	require.NoError(t, err)
	assert.Equal(t, "top.zip", name)
	archive, err := zip.NewReader(strings.NewReader(string(data)), int64(len(data)))
	require.NoError(t, err)
	content, err := fs.ReadFile(archive, "top/geoprove.exe")
	require.NoError(t, err)
	assert.Equal(t, "program", string(content))
}
