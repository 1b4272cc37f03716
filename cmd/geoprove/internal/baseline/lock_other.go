//go:build !(linux || darwin || freebsd || netbsd || openbsd)

package baseline

// lockFolder does nothing on systems without advisory locks on folders.
func lockFolder(string) (unlock func()) { return func() {} }
