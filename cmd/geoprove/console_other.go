//go:build !windows

package main

import "os"

// enableEscapes has nothing to do: only the Windows console must be asked to interpret escape sequences.
func enableEscapes(*os.File) bool { return true }
