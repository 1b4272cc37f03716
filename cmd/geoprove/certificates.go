package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/atomicfile"
	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/certify"
	"github.com/geoprove/geoprove/prover/suite"
)

// certifier writes certificates on the workers of a run, and reports its failures in the order of the input.
type certifier struct {
	folder   string
	failures sync.Map // of errors, by theorem
	missing  int
}

// newCertifier makes the folder. Without one, the certifier does nothing.
func newCertifier(folder string) (*certifier, error) {
	if folder != "" {
		if err := os.MkdirAll(folder, 0o750); err != nil {
			return nil, fmt.Errorf("--certificates: %w", err)
		}
	}
	return &certifier{folder: folder}, nil
}

// status returns how a run ends: as it did, unless a certificate is missing.
func (c *certifier) status(err error) error {
	if c.missing > 0 && (err == nil || errors.Is(err, exitFailed)) {
		return fmt.Errorf("%d of the certificates could not be written", c.missing)
	}
	return err
}

// attach makes a runner write certificates, and returns what to emit its outcomes with.
func (c *certifier) attach(con *console, runner *suite.Runner, emit func(*suite.Outcome) error) func(*suite.Outcome) error {
	if c.folder == "" {
		return emit
	}
	prove := runner.Prove
	runner.Prove = func(ctx context.Context, t *dsl.Theorem) prover.Result {
		result := prove(ctx, t)
		if certify.Certifiable(result.Verdict) {
			if err := c.write(ctx, t, result); err != nil {
				c.failures.Store(t, err)
			}
		}
		return result
	}
	return func(o *suite.Outcome) error {
		if err, failed := c.failures.LoadAndDelete(o.Theorem); failed {
			c.missing++
			con.complain(&dsl.Error{Pos: o.Theorem.Pos, Cause: fmt.Sprintf("no certificate for %s: %v", o.Name, err)})
		}
		return emit(o)
	}
}

func (c *certifier) write(ctx context.Context, t *dsl.Theorem, result prover.Result) error {
	cert, err := certify.Write(ctx, t, result, certify.Options{})
	if err != nil {
		return err
	}
	text, err := cert.Text()
	if err != nil {
		return err
	}
	path := filepath.Join(c.folder, certificateName(t))
	if holds(path, text) {
		return nil
	}
	return atomicfile.WriteUnsynced(path, text)
}

// holds reports whether a plain file has a content already. Replacing a file costs more than most proofs do.
func holds(path string, content []byte) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(content)) {
		return false
	}
	old, err := os.ReadFile(path)
	return err == nil && bytes.Equal(old, content)
}

// certificateName keeps what is safe of a theorem's name, and adds a digest of its statement. So different theorems
// get different files, in one run or in several.
func certificateName(t *dsl.Theorem) string {
	const longest, digestBytes = 80, 6
	name := strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, t.Name)
	digest := sha256.Sum256([]byte(t.String()))
	return fmt.Sprintf("%s-%x%s", name[max(0, len(name)-longest):], digest[:digestBytes], certificate.Extension)
}

// isCertificate reports whether a path is a plain file that begins like a certificate.
func isCertificate(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start := make([]byte, 64)
	n, _ := io.ReadFull(plaintext.Reader(file), start)
	return certificate.Detect(start[:n])
}

// holdsCertificates reports whether a path is a certificate, or a folder with one directly in it.
func holdsCertificates(path string) bool {
	entries, _ := os.ReadDir(path)
	return isCertificate(path) || slices.ContainsFunc(entries, func(e os.DirEntry) bool {
		return filepath.Ext(e.Name()) == certificate.Extension
	})
}

// certificateExporter writes one certificate for another program to verify.
type certificateExporter func(context.Context, io.Writer, *certificate.Certificate) error

// certificates writes each certificate of the input, and the trailer after the last. One that fails stops no other.
func (c *exportCommand) certificates(ctx context.Context, con *console, export certificateExporter, trailer string) error {
	if c.Strict || c.Corpus || c.Goal != "" || slices.ContainsFunc(c.Paths, func(p string) bool { return !holdsCertificates(p) }) {
		return errors.New("certificates cannot be exported together with theorems, --corpus, --goal or --strict")
	}
	files, err := certificateFiles(c.Paths)
	if err != nil {
		return err
	}
	return c.write(con, func(w io.Writer) error {
		worst := exitOK
		for _, path := range files {
			text, err := c.certificate(ctx, path, export)
			if ctx.Err() != nil {
				return context.Cause(ctx)
			} else if err != nil {
				worst = max(worst, statusOf(fileError(path, err), con))
			} else if _, err := io.WriteString(w, text); err != nil {
				return err
			}
		}
		if _, err := io.WriteString(w, trailer); err != nil || worst == exitOK {
			return err
		}
		return worst
	})
}

func (c *exportCommand) certificate(ctx context.Context, path string, export certificateExporter) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	cert, err := certificate.Decode(plaintext.Reader(file))
	if err != nil {
		return "", err
	}
	ctx, cancel := c.limit(ctx)
	defer cancel()
	var text strings.Builder
	err = export(ctx, &text, cert)
	return text.String(), err
}
