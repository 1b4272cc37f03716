//go:build !linux

package f4

import "github.com/geoprove/geoprove/engine/internal/lanes"

func preferLargePages([]lanes.Term) {}
