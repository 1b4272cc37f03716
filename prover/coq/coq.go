// Package coq writes the certificate of a true statement as a theorem of the proof assistant Coq, with its proof.
//
// The theorem quantifies over all points and numbers of the translation, each point a pair of reals, and says that the
// hypotheses and the conditions imply the conclusion. No frame appears in it. Each derivation of the certificate
// becomes a lemma in its frame, every line of which is one use of the tactic field; the theorem's own proof splits the
// cases, and carries the facts into each frame by a similarity.
//
// Nothing here checks a certificate, and only the writing of the statement has to be trusted: Coq is the judge of the
// rest. Text from the statement stands in comments, and its names are only kept where they cannot be taken for code.
package coq

import (
	"context"
	_ "embed" // for the definitions
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// plane holds the definitions and lemmas that every file begins with.
//
//go:embed plane.v
var plane string

// File is a Coq file of any number of theorems. Its zero value is empty.
type File struct{ taken map[string]bool }

// Write writes the next theorem of the file, and before the first the definitions that all share. The certificate must
// be of a true statement, and made of identities alone. After an error other than that of w, nothing has been written.
func (f *File) Write(ctx context.Context, w io.Writer, c *certificate.Certificate) error {
	if c.Verdict != dsl.True {
		return fmt.Errorf("%w, and this one is %.20s", ErrNotTrue, c.Verdict)
	}
	stated, conditional, err := c.Theorem()
	if err != nil {
		return err
	}
	t := &theorem{name: f.unused(conditional.Name), inferences: c.Proof}
	if t.Problem, err = translate.Translate(conditional); err != nil {
		return err
	}
	t.stated = t.Before(len(stated.Items)).Hypotheses
	var text string
	if err := work.Run(ctx, func(m *work.Meter) { text = t.write(m) }); err != nil {
		return err
	}
	if f.taken == nil {
		f.taken, text = map[string]bool{}, plane+"\n"+text
	}
	f.taken[t.name] = true
	_, err = io.WriteString(w, text)
	return err
}

func (f *File) unused(name string) string {
	base := identifier(name)
	name = base
	for n := 2; f.taken[name]; n++ {
		name = fmt.Sprintf("%s_%d", base, n)
	}
	return name
}

// What cannot be exported.
var (
	ErrNotTrue      = errors.New("only a true statement can be exported to Coq")
	ErrConstruction = errors.New("the certificate argues by continuity from general figures, and not by identities")
)

// malformed stops the export of a certificate that cannot be followed.
func malformed(format string, args ...any) {
	work.Abort(fmt.Errorf("the certificate cannot be followed: "+format, args...))
}

func need(ok bool, format string, args ...any) {
	if !ok {
		malformed(format, args...)
	}
}

// script collects the sentences of a proof.
type script struct {
	strings.Builder
	meter *work.Meter
	depth int
}

// Limits on what is written, far beyond what Coq can check.
const (
	maxText  = 64 << 20
	maxDepth = 256
)

var errTooLarge = errors.New("the proof is too large for Coq")

func (s *script) say(format string, args ...any) {
	n, _ := fmt.Fprintf(s, strings.Repeat("  ", s.depth)+format+"\n", args...)
	s.meter.Tick(n)
	if s.Len() > maxText || s.depth > maxDepth {
		work.Abort(errTooLarge)
	}
}

// block writes the proof of the first goal.
func (s *script) block(write func()) {
	s.say("{")
	s.depth++
	write()
	s.depth--
	s.say("}")
}
