package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func TestFilesBesideTheoremsAreReadHoweverTheyAreSaved(t *testing.T) {
	dir := t.TempDir()
	const theorem = "theorem t { points A, B\n prove on-line(midpoint(AB), AB) }\n"
	output, err := runIn(t, dir, theorem, "prove", "-", "--format", "json", "-o", "results", "--baseline", "baseline", "--update",
		"--certificates", ".")
	require.NoError(t, err, output)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "system.ms"), []byte("x,y\n0\nx-y,\ny^2-2\n"), 0o600))
	certificates, err := filepath.Glob(filepath.Join(dir, "*.cert"))
	require.NoError(t, err)
	require.Len(t, certificates, 1)

	for file, command := range map[string]string{
		"results": "merge", "baseline": "prove - --baseline", "system.ms": "algebra groebner", filepath.Base(certificates[0]): "check",
	} {
		content, err := os.ReadFile(filepath.Join(dir, file))
		require.NoError(t, err)
		clean := string(content)
		wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
		require.NoError(t, err)
		for form, saved := range map[string]string{"mark": "\ufeff" + clean, "UTF-16": wide, "CR": strings.ReplaceAll(clean, "\n", "\r")} {
			require.NoError(t, os.WriteFile(filepath.Join(dir, file), []byte(saved), 0o600))
			output, err := runIn(t, dir, theorem, append(strings.Fields(command), file)...)
			assert.NoError(t, err, "%s as %s: %s", file, form, output)
		}
	}
}
