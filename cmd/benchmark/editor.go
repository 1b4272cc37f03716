package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/geoprove/geoprove/prover"
)

const (
	edits = 21
	// keystroke is the time between edits. It lets proofs start, so that each edit has to interrupt them.
	keystroke = 250 * time.Millisecond
)

// runEditor times a fault from the edit that makes it to the report that holds it. The peer is what an editor without a
// server would do at each edit: run prove.
func runEditor(ctx context.Context, b *bench) error {
	rows := [][]string{{"file and edit", "fault, median", "fault, slowest", "prove", "median against prove"}}
	for _, c := range []struct {
		name     string
		theorems int
		moves    bool
	}{
		{"400 theorems, within a line", 400, false}, {"400 theorems, a new first line", 400, true},
		{"4,000 theorems, within a line", 4000, false},
	} {
		if !strings.Contains(c.name, b.only) {
			continue
		}
		var text strings.Builder
		for number := range c.theorems {
			generateProblem(&text, number)
		}
		delays, err := b.typeFaults(ctx, text.String(), c.moves)
		if err != nil {
			return err
		}
		path, err := b.write("editor.geo", text.String())
		if err != nil {
			return err
		}
		m, err := b.proveWith(ctx, prover.Minimal, path)
		if err != nil {
			return err
		}
		slices.Sort(delays)
		median := delays[len(delays)/2]
		rows = append(rows, []string{c.name, seconds(median), seconds(slices.Max(delays)), seconds(m.wall), ratio(median, m.wall)})
	}
	b.table(rows)
	return nil
}

// typeFaults opens a text in a new server, and misspells a word of its last theorem in one way after another. An edit that
// also moves all theorems is the worst case, in which each is read again.
func (b *bench) typeFaults(ctx context.Context, text string, moves bool) (delays []time.Duration, err error) {
	ctx, cancel := context.WithTimeout(ctx, bulkLimit)
	server := exec.CommandContext(ctx, b.geoprove, "lsp")
	server.Stderr = os.Stderr
	in, inErr := server.StdinPipe()
	out, outErr := server.StdoutPipe()
	defer func() {
		cancel()
		_ = server.Wait() // it has been killed
	}()
	if err := errors.Join(inErr, outErr, server.Start()); err != nil {
		return nil, err
	}
	stream := jsonrpc2.NewStream(struct {
		io.Reader
		io.WriteCloser
	}{out, in})
	reports := make(chan []byte, 1024)
	go func() {
		defer close(reports)
		for m, _, err := stream.Read(ctx); err == nil; m, _, err = stream.Read(ctx) {
			if n, ok := m.(*jsonrpc2.Notification); ok {
				reports <- bytes.Clone(n.Params())
			}
		}
	}()
	const file = "file:///editor.geo"
	_, err = stream.Write(ctx, jsonrpc2.NewCall(jsonrpc2.NewNumberID(1), protocol.MethodInitialize, []byte("{}")))
	err = errors.Join(err, notify(ctx, stream, protocol.MethodTextDocumentDidOpen,
		&protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: file, Text: text}}))
	last := strings.LastIndex(text, "prove ") + len("prove ")
	for edit := 0; edit < edits && err == nil; edit++ {
		time.Sleep(keystroke)
		if moves {
			text, last = "\n"+text, last+1
		}
		mark, start := fmt.Sprintf("typo%d_", edit), time.Now()
		change := &protocol.DidChangeTextDocumentParams{ContentChanges: []protocol.TextDocumentContentChangeEvent{
			&protocol.TextDocumentContentChangeWholeDocument{Text: text[:last] + mark + text[last:]},
		}}
		change.TextDocument.URI, change.TextDocument.Version = file, int32(edit+1)
		err = errors.Join(notify(ctx, stream, protocol.MethodTextDocumentDidChange, change), awaitReport(reports, mark))
		delays = append(delays, time.Since(start))
	}
	return delays, err
}

func notify[P any](ctx context.Context, stream jsonrpc2.Stream, method string, params *P) error {
	encoded, err := protocol.Marshal(params)
	if err == nil {
		_, err = stream.Write(ctx, jsonrpc2.NewNotification(method, encoded))
	}
	return err
}

func awaitReport(reports <-chan []byte, mark string) error {
	for report := range reports {
		if bytes.Contains(report, []byte(mark)) {
			return nil
		}
	}
	return errors.New("the language server ended without reporting the fault")
}
