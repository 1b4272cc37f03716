//go:build linux || darwin || freebsd || netbsd || openbsd

package baseline

import (
	"os"
	"syscall"
)

// lockFolder waits for the folder's advisory lock, where the file system has one. The folder is locked because the
// file is replaced; and unlike a lock file, the lock ends with the process.
func lockFolder(path string) (unlock func()) {
	folder, err := os.Open(path)
	if err != nil {
		return func() {}
	}
	_ = syscall.Flock(int(folder.Fd()), syscall.LOCK_EX)
	return func() { _ = folder.Close() }
}
