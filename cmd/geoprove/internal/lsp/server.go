// Package lsp serves .geo files to editors, by the Language Server Protocol.
//
// What is known of a text comes from package analysis; this package only words it for the protocol. One goroutine owns all
// state and answers the messages in their order, so no answer is about an older text. Beside it a [suite.Runner] proves the
// theorems that have no verdict yet, and turns whatever goes wrong in a proof into that theorem's verdict. An edit stops it.
//
// The protocol library gives the types and the encoding. Its connection is not used, as that ends at the first malformed message.
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/geoprove/geoprove/prover/suite"
)

// ErrNoShutdown says that the editor left without the request "shutdown", which the protocol counts as a failure.
var ErrNoShutdown = errors.New("the editor left without a shutdown")

// stage is how far a session has come.
type stage uint8

const (
	starting stage = iota
	serving
	shutDown
)

type server struct {
	out, log  io.Writer
	writeErr  error
	stage     stage
	documents map[uri.URI]*document
	proofs    proofs
	// publishDue fires when verdicts that have come in are to be shown.
	publishDue <-chan time.Time
	// refreshes counts the requests to fetch inlay hints again, if the editor takes them.
	takesRefresh bool
	refreshes    int64
}

// Serve answers the messages of one editor until it exits, the input ends or ctx does. What cannot be answered goes to the log.
func Serve(ctx context.Context, in io.Reader, out, log io.Writer, runner suite.Runner) error {
	ctx, cancel := context.WithCancel(ctx)
	s := &server{out: out, log: log, documents: map[uri.URI]*document{}, proofs: newProofs(runner)}
	defer s.proofs.running.Wait()
	defer cancel()
	incoming := receive(ctx, in)
	for s.writeErr == nil {
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case m, open := <-incoming:
			if n, ok := m.message.(*jsonrpc2.Notification); !open || ok && n.Method() == protocol.MethodExit {
				return s.farewell(ctx)
			}
			s.handle(m)
		case <-s.proofs.due:
			s.proofs.start(ctx, s.unproved())
		case p := <-s.proofs.finished:
			s.record(p)
		case <-s.publishDue:
			s.publishVerdicts()
		}
	}
	return s.writeErr
}

func (s *server) farewell(ctx context.Context) error {
	if ctx.Err() != nil || s.stage == shutDown {
		return context.Cause(ctx)
	}
	return ErrNoShutdown
}

// handle answers a message. A response needs nothing: the only request of the server has no result.
func (s *server) handle(m received) {
	switch message := m.message.(type) {
	case nil:
		fmt.Fprintln(s.log, "geoprove: a malformed message:", m.err)
		s.send(jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, m.err))
	case *jsonrpc2.Call:
		result, err := s.dispatch(message.Method(), message.Params())
		s.send(jsonrpc2.NewResponse(message.ID(), result, err))
	case *jsonrpc2.Notification:
		if _, err := s.dispatch(message.Method(), message.Params()); err != nil && !errors.Is(err, jsonrpc2.ErrMethodNotFound) {
			fmt.Fprintf(s.log, "geoprove: %s: %v\n", message.Method(), err)
		}
	}
}

func (s *server) dispatch(name string, params jsonrpc2.RawMessage) (result jsonrpc2.RawMessage, err error) {
	defer func() {
		if value := recover(); value != nil {
			result, err = nil, jsonrpc2.Errorf(jsonrpc2.InternalError, "internal error: %v; please report it with this file", value)
		}
	}()
	switch {
	case s.stage == starting && name != protocol.MethodInitialize:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case s.stage == shutDown:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has been shut down")
	}
	switch name {
	case protocol.MethodInitialize:
		return answer(params, s.initialize)
	case protocol.MethodShutdown:
		s.stage, s.documents = shutDown, nil
		s.proofs.postpone()
		return null(), nil
	case protocol.MethodTextDocumentDidOpen:
		return obey(params, s.open)
	case protocol.MethodTextDocumentDidChange:
		return obey(params, s.change)
	case protocol.MethodTextDocumentDidClose:
		return obey(params, s.close)
	case protocol.MethodTextDocumentCompletion:
		return about(s, params, (*document).completion)
	case protocol.MethodTextDocumentSignatureHelp:
		return about(s, params, (*document).signatures)
	case protocol.MethodTextDocumentHover:
		return about(s, params, (*document).hover)
	case protocol.MethodTextDocumentDefinition:
		return about(s, params, (*document).definition)
	case protocol.MethodTextDocumentReferences:
		return about(s, params, (*document).references)
	case protocol.MethodTextDocumentPrepareRename:
		return about(s, params, (*document).prepareRename)
	case protocol.MethodTextDocumentRename:
		return about(s, params, (*document).rename)
	case protocol.MethodTextDocumentFormatting:
		return about(s, params, (*document).format)
	case protocol.MethodTextDocumentCodeAction:
		return about(s, params, (*document).quickFixes)
	case protocol.MethodTextDocumentInlayHint:
		return about(s, params, (*document).inlayHints)
	}
	return nil, jsonrpc2.ErrMethodNotFound
}

func null() jsonrpc2.RawMessage { return jsonrpc2.RawMessage("null") }

func decode[P any](raw jsonrpc2.RawMessage) (*P, error) {
	params := new(P)
	if err := protocol.Unmarshal(raw, params); err != nil {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	return params, nil
}

func obey[P any](raw jsonrpc2.RawMessage, f func(*P) error) (jsonrpc2.RawMessage, error) {
	params, err := decode[P](raw)
	if err != nil {
		return nil, err
	}
	return null(), f(params)
}

func answer[P, R any](raw jsonrpc2.RawMessage, f func(*P) (R, error)) (jsonrpc2.RawMessage, error) {
	params, err := decode[P](raw)
	if err != nil {
		return nil, err
	}
	result, err := f(params)
	if err != nil {
		return nil, err
	}
	return protocol.Marshal(result)
}

// about answers a request about an open document.
func about[P, R any](s *server, raw jsonrpc2.RawMessage, f func(*document, *P) (R, error)) (jsonrpc2.RawMessage, error) {
	subject, err := decode[struct {
		TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
	}](raw)
	if err != nil {
		return nil, err
	}
	d := s.documents[subject.TextDocument.URI]
	if d == nil {
		return nil, notOpen(subject.TextDocument.URI)
	}
	return answer(raw, func(params *P) (R, error) { return f(d, params) })
}

func notOpen(u uri.URI) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the document %q is not open", u)
}

// greeting is the part of "initialize" that matters here. Reading no more keeps an oddity in the rest from failing it.
type greeting struct {
	Capabilities struct {
		Workspace struct {
			InlayHint struct {
				RefreshSupport bool `json:"refreshSupport"`
			} `json:"inlayHint"`
		} `json:"workspace"`
	} `json:"capabilities"`
}

func (s *server) initialize(g *greeting) (*protocol.InitializeResult, error) {
	if s.stage != starting {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is initialized already")
	}
	s.stage, s.takesRefresh = serving, g.Capabilities.Workspace.InlayHint.RefreshSupport
	const yes = protocol.Boolean(true)
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "geoprove"},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:      &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull)},
			CompletionProvider:    &protocol.CompletionOptions{},
			SignatureHelpProvider: &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
			RenameProvider:        &protocol.RenameOptions{PrepareProvider: new(true)},

			HoverProvider: yes, DefinitionProvider: yes, ReferencesProvider: yes, DocumentFormattingProvider: yes,
			CodeActionProvider: yes, InlayHintProvider: yes,
		},
	}, nil
}
