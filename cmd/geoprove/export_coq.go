package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/certify"
	"github.com/geoprove/geoprove/prover/check"
	"github.com/geoprove/geoprove/prover/coq"
)

// coqExport writes theorems and certificates into one Coq file.
type coqExport struct{ file coq.File }

func (x *coqExport) theorem(ctx context.Context, w io.Writer, t *dsl.Theorem) error {
	result := prover.Prove(ctx, t, prover.Options{Record: true})
	if result.Reason != "" && result.Verdict != dsl.True {
		return fmt.Errorf("%w, and this one is %s: %s", coq.ErrNotTrue, result.Verdict, result.Reason)
	}
	return x.byIdentities(ctx, w, t, result)
}

func (x *coqExport) byIdentities(ctx context.Context, w io.Writer, t *dsl.Theorem, result prover.Result) error {
	if result.Verdict != dsl.True {
		return fmt.Errorf("%w, and this one is %s", coq.ErrNotTrue, result.Verdict)
	}
	c, err := certify.Write(ctx, t, result, certify.Options{Identities: true})
	if err != nil {
		return fmt.Errorf("it is true, but Coq needs a proof by identities: %w", err)
	}
	return x.file.Write(ctx, w, c)
}

// certificate leaves the judgement of identities to Coq. A construction it cannot follow, so that is checked here and
// replaced by identities.
func (x *coqExport) certificate(ctx context.Context, w io.Writer, c *certificate.Certificate) error {
	if err := x.file.Write(ctx, w, c); !errors.Is(err, coq.ErrConstruction) {
		return err
	}
	t, err := check.Check(ctx, c, check.Options{})
	if err != nil {
		return fmt.Errorf("the certificate is not valid: %w", err)
	}
	result := prover.Result{Verdict: dsl.True, Method: prover.Tower}
	for _, statement := range c.Conditions {
		result.Conditions = append(result.Conditions, prover.Condition{Statement: statement})
	}
	return x.byIdentities(ctx, w, t, result)
}
