package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

// version is set by the linker in a release.
var version string

// versionLine falls back on the version that the go command derives from the repository.
func versionLine() string {
	built := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		built = cmp.Or(info.Main.Version, built)
	}
	return fmt.Sprintf("geoprove %s %s/%s", cmp.Or(version, built), runtime.GOOS, runtime.GOARCH)
}
