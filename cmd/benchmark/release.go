package main

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// releaseCommit is the release whose speed later versions are measured against.
const releaseCommit = "7c9ecc5"

// release returns a bench that measures the release's program. It is built from git, once for all suites.
func (b *bench) release(ctx context.Context) (*bench, error) {
	if b.released == "" {
		sources, program := filepath.Join(b.scratch, "release"), filepath.Join(b.scratch, "release.exe")
		if err := checkOut(ctx, releaseCommit, sources); err != nil {
			return nil, fmt.Errorf("reading commit %s, which needs a full clone: %w", releaseCommit, err)
		}
		if err := buildProgram(ctx, sources, program); err != nil {
			return nil, err
		}
		b.released = program
	}
	old := *b
	old.geoprove = b.released
	return &old, nil
}

// checkOut puts the files of a commit of the current repository in a new folder.
func checkOut(ctx context.Context, commit, folder string) error {
	path := folder + ".zip"
	// Below the top of the repository, git would archive only the current folder.
	top, err := exec.CommandContext(ctx, "git", "rev-parse", "--show-cdup").Output()
	if err != nil {
		return err
	}
	git := exec.CommandContext(ctx, "git", "archive", "--output", path, commit)
	git.Dir = string(bytes.TrimSpace(top))
	if output, err := git.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	archive, err := zip.OpenReader(path)
	if err != nil {
		return err
	}
	defer archive.Close()
	return os.CopyFS(folder, archive)
}
