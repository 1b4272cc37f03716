package main

import (
	"context"
	"fmt"
	"net"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/playground"
	"github.com/geoprove/geoprove/prover/suite"
)

type serveCommand struct {
	Addr      string      `default:"127.0.0.1:8417" placeholder:"HOST:PORT" help:"Address to listen on (default: ${default}); port 0 takes a free one."`
	AllowHost []string    `placeholder:"NAME" help:"A further host name to answer under, as behind a proxy."`
	Timeout   timeLimit   `default:"10s" help:"Time limit for each proof; 0 means none."`
	MaxMemory memoryLimit `default:"4GB" help:"Memory limit; a proof that fills it is unknown. 0 means none."`
	Jobs      uint8       `short:"j" placeholder:"N" help:"Proofs to run at once (default: one for each core)."`
}

// Run serves until Ctrl-C, which is its normal end.
func (c *serveCommand) Run(ctx context.Context, con *console) error {
	host, _, err := net.SplitHostPort(c.Addr)
	if err != nil {
		return fmt.Errorf("--addr %q is not HOST:PORT", c.Addr)
	}
	examples, err := corpusExamples(ctx, con)
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	address := listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		fmt.Fprintln(con.stderr, "geoprove: this address is open to other machines, and asks for no password")
	}
	if address.IP.IsUnspecified() {
		address = &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: address.Port}
	} else {
		c.AllowHost = append(c.AllowHost, host)
	}
	fmt.Fprintf(con.stdout, "The playground is at http://%s/ (Ctrl-C stops it)\n", address)
	prove := func(ctx context.Context, t *dsl.Theorem) prover.Result {
		return prover.Prove(ctx, t, prover.Options{Record: true})
	}
	return playground.Serve(ctx, listener, playground.Options{
		Runner:   suite.Runner{Prove: prove, Jobs: int(c.Jobs), Timeout: time.Duration(c.Timeout), MaxMemory: int64(c.MaxMemory)},
		Examples: examples, Hosts: c.AllowHost,
	})
}

func corpusExamples(ctx context.Context, con *console) (examples []playground.Example, err error) {
	err = (&inputFlags{Corpus: true}).each(ctx, con, func(t *dsl.Theorem) error {
		text, err := commentedSource(t)
		examples = append(examples, playground.Example{Subject: subjectOf(t), Name: t.Name, Title: t.Title, Text: text})
		return err
	})
	return examples, err
}
