package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/plaintext"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/check"
	"github.com/geoprove/geoprove/prover/suite"
)

type checkCommand struct {
	Paths []string `arg:"" name:"certificate" help:"Certificates, and folders of them; - is standard input."`
	Quiet bool     `short:"q" help:"Print only the refusals and the count."`
	limitFlags
}

// checked is the answer about one file: what was verified, or why it is refused, or why it could not be opened.
type checked struct {
	path, verified  string
	refusal, unread error
}

func (c *checkCommand) Run(ctx context.Context, con *console) error {
	files, err := certificateFiles(c.Paths)
	if err != nil {
		return err
	}
	worst, valid := exitOK, 0
	for answer := range c.start(ctx, con, files) {
		switch a := <-answer; {
		case ctx.Err() != nil:
		case a.unread != nil:
			worst = max(worst, statusOf(fileError(a.path, a.unread), con))
		case a.refusal != nil:
			worst = max(worst, exitFailed)
			fmt.Fprintf(con.stdout, "%s: REFUSED: %v\n", a.path, a.refusal)
		default:
			if valid++; !c.Quiet {
				fmt.Fprintf(con.stdout, "%s: valid\n%s\n", a.path, a.verified)
			}
		}
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if fmt.Fprintf(con.stdout, "%d of %d valid\n", valid, len(files)); worst != exitOK {
		return worst
	}
	return nil
}

// start checks files on all cores, and sends a channel for the answer about each, in their order.
func (c *checkCommand) start(ctx context.Context, con *console, files []string) <-chan chan checked {
	const lookAhead = 64
	answers, cores := make(chan chan checked, lookAhead), make(chan struct{}, runtime.GOMAXPROCS(0))
	var memory sync.RWMutex
	go func() {
		defer close(answers)
		for i := 0; i < len(files) && ctx.Err() == nil; i++ {
			answer := make(chan checked, 1)
			answers <- answer
			cores <- struct{}{}
			go func() {
				answer <- c.checkFile(ctx, con, files[i], &memory)
				<-cores
			}()
		}
	}()
	return answers
}

// checkFile shares the memory with the other checks. If that runs out, nobody knows whose fault it was, so each of them is
// repeated alone.
func (c *checkCommand) checkFile(ctx context.Context, con *console, path string, memory *sync.RWMutex) checked {
	file, err := con.open(ctx, path)
	if err != nil {
		return checked{path: path, unread: err}
	}
	defer file.Close()
	cert, err := certificate.Decode(plaintext.Reader(file))
	if err != nil {
		return checked{path: path, refusal: err}
	}
	answer, crowded := c.checkCertificate(ctx, cert, memory.RLocker())
	if crowded {
		answer, _ = c.checkCertificate(ctx, cert, memory)
	}
	answer.path = path
	return answer
}

func (c *checkCommand) checkCertificate(ctx context.Context, cert *certificate.Certificate, turn sync.Locker) (_ checked, crowded bool) {
	turn.Lock()
	defer turn.Unlock()
	ctx, cancel := c.limit(ctx)
	defer cancel()
	var example string
	theorem, err := check.Check(ctx, cert, check.Options{Judge: func(p check.Properness) { example = properness(p) }})
	if err != nil || c.Quiet {
		return checked{refusal: err}, err != nil && errors.Is(context.Cause(ctx), suite.ErrMemory)
	}
	// A check that was stopped while it judged the example has not said all.
	return checked{verified: verified(cert, theorem) + example}, errors.Is(context.Cause(ctx), suite.ErrMemory)
}

func properness(p check.Properness) string {
	switch {
	case len(p.Degenerate) > 0:
		return "Its example is not proper, unless it is so in every figure that " + strings.Join(p.Degenerate, " and that ") + ".\n"
	case p.Unclear:
		return "Its example is not shown to be proper.\n"
	}
	return "Its example is a proper figure.\n"
}

// verified says all that a valid certificate shows, and no more. It prints the statement as it was understood.
func verified(cert *certificate.Certificate, theorem *dsl.Theorem) string {
	var text strings.Builder
	bare := *theorem
	bare.Expect = ""
	text.WriteString(bare.String())
	switch {
	case cert.Verdict == dsl.False:
		text.WriteString("is false in a real figure.\n")
	case cert.Verdict == dsl.PartlyTrue && cert.Counterexample == nil:
		text.WriteString("holds on a branch that has a real figure. That it fails on another is not certified.\n")
	case cert.Verdict == dsl.PartlyTrue && cert.Branch != nil:
		text.WriteString("holds on a branch that has a real figure, and is false in another real figure.\n")
	case cert.Verdict == dsl.PartlyTrue:
		text.WriteString("holds in all figures near a real one, and is false in another real figure.\n")
	case len(cert.Conditions) == 0:
		text.WriteString("is true in every real figure, and there is one.\n")
	default:
		text.WriteString("is true in every real figure, and there is one, that meets these conditions:\n")
		_, conditional, _ := cert.Theorem()
		scope := theorem.Scope()
		for _, item := range conditional.Items[len(theorem.Items):] {
			fmt.Fprintf(&text, "  %s\n", scope.Source(item.Expr))
		}
	}
	return text.String()
}

// certificateFiles replaces each folder by the certificates in it, of which there must be some.
func certificateFiles(paths []string) (files []string, err error) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		before := len(files)
		err := fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && strings.HasSuffix(name, certificate.Extension) {
				files = append(files, filepath.Join(path, name))
			}
			return err
		})
		if err == nil && len(files) == before {
			err = errors.New("the folder has no " + certificate.Extension + " file")
		}
		if err != nil {
			return nil, fileError(path, err)
		}
	}
	return files, nil
}
