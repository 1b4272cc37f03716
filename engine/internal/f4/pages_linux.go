package f4

import (
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/geoprove/geoprove/engine/internal/lanes"
)

// preferLargePages asks for large pages under terms. A transpose is written in as many places at once as it has columns,
// which is far more small pages than the processor can keep the addresses of.
func preferLargePages(terms []lanes.Term) {
	const largePage = 2 << 20
	if size := len(terms) * int(unsafe.Sizeof(lanes.Term{})); size > largePage {
		// Only speed is lost if the system declines.
		_ = unix.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&terms[0])), size), unix.MADV_HUGEPAGE) //nolint:gosec // The same bytes.
	}
}
