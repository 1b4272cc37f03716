// Package atomicfile replaces files so that a reader, a full disk or a kill finds the old content or the new, never
// a part. The new content goes to a hidden file in the same folder, which is synced and then renamed over the old.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// File is new content for a path, which keeps its old content until Commit.
type File struct {
	file *os.File
	// path is as the caller gave it. target is the file to replace, or empty if file is the destination itself.
	path, target string
	unsynced     bool
}

// Write replaces the content of path with data.
func Write(path string, data []byte) error { return write(path, data, false) }

// WriteUnsynced is [Write] without waiting for the disk, for many small files that can be made again. A power cut may
// leave one empty.
func WriteUnsynced(path string, data []byte) error { return write(path, data, true) }

func write(path string, data []byte, unsynced bool) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	f.unsynced = unsynced
	defer f.Discard()
	if _, err := f.Write(data); err != nil {
		return err
	}
	return f.Commit()
}

// Create starts new content for path. A symbolic link is followed and permissions are kept. A device or a pipe, which
// cannot be replaced, is written directly.
func Create(path string) (*File, error) {
	f := &File{path: path}
	old, err := os.Stat(path)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		f.file, err = os.OpenFile(path, os.O_WRONLY, 0)
		return f, f.failure(err)
	}
	if f.target, err = filepath.EvalSymlinks(path); err != nil {
		f.target = path
	}
	temporary := filepath.Join(filepath.Dir(f.target), ".geoprove-"+rand.Text()[:12]+".tmp")
	if f.file, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		return nil, f.failure(err)
	}
	if exists {
		_ = f.file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return f, nil
}

func (f *File) Write(data []byte) (int, error) {
	n, err := f.file.Write(data)
	return n, f.failure(err)
}

// Commit puts the new content in place.
func (f *File) Commit() error {
	if f.target == "" {
		return f.failure(f.file.Close())
	}
	var err error
	if !f.unsynced {
		err = f.file.Sync()
	}
	if err == nil {
		err = f.file.Close()
	}
	if err == nil {
		err = os.Rename(f.file.Name(), f.target)
	}
	return f.failure(err)
}

// Discard drops the new content. After Commit it does nothing, so it can be deferred.
func (f *File) Discard() {
	_ = f.file.Close()
	if f.target != "" {
		_ = os.Remove(f.file.Name())
	}
}

// failure names the caller's path in place of the temporary one.
func (f *File) failure(err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", f.path, err)
}
