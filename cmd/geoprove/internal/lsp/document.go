package lsp

import (
	"errors"
	"path"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover/suite"
)

// document is one version of an open file.
type document struct {
	*analysis.Document
	uri     uri.URI
	version int32
	text    string
	// outcomes are those of the theorems that have been proved, and unpublished is set while the editor lacks some.
	outcomes    map[*analysis.Theorem]*suite.Outcome
	unpublished bool
}

func (s *server) open(p *protocol.DidOpenTextDocumentParams) error {
	if p.TextDocument.URI == "" {
		return errors.New("the document has no URI")
	}
	s.update(p.TextDocument.URI, p.TextDocument.Version, p.TextDocument.Text)
	return nil
}

func (s *server) change(p *protocol.DidChangeTextDocumentParams) error {
	if s.documents[p.TextDocument.URI] == nil {
		return notOpen(p.TextDocument.URI)
	}
	if last := len(p.ContentChanges) - 1; last >= 0 {
		whole, ok := p.ContentChanges[last].(*protocol.TextDocumentContentChangeWholeDocument)
		if !ok {
			s.update(p.TextDocument.URI, p.TextDocument.Version, "") // no verdict may stay beside a text that is not known
			return errors.New("a change must hold the whole text")
		}
		s.update(p.TextDocument.URI, p.TextDocument.Version, whole.Text)
	}
	return nil
}

func (s *server) close(p *protocol.DidCloseTextDocumentParams) error {
	delete(s.documents, p.TextDocument.URI)
	s.proofs.postpone()
	s.publish(&protocol.PublishDiagnosticsParams{URI: p.TextDocument.URI, Diagnostics: []protocol.Diagnostic{}})
	return nil
}

func (s *server) update(u uri.URI, version int32, text string) {
	s.proofs.postpone()
	d := &document{uri: u, version: version, text: text, outcomes: map[*analysis.Theorem]*suite.Outcome{}}
	if earlier := s.documents[u]; earlier != nil {
		d.Document = earlier.Edited(text)
		d.inherit(earlier)
	} else {
		d.Document = analysis.Analyze(path.Base(string(u)), text)
	}
	if d.isAlgebra() {
		d.Theorems = nil
	}
	s.documents[u] = d
	s.publish(d.diagnostics())
}

// isAlgebra reports whether the text is sound input for the algebra commands, which need no theorem around it.
func (d *document) isAlgebra() bool {
	if len(d.Theorems) != 1 || d.Theorems[0].Checked != nil {
		return false
	}
	system, err := dsl.ParseAlgebra("", d.text)
	return err == nil && !system.HasGoal()
}

// inherit keeps the outcomes of the theorems whose text is the same. Those that name lines do not survive a move.
func (d *document) inherit(earlier *document) {
	byText := map[string]*suite.Outcome{}
	for t, o := range earlier.outcomes {
		byText[t.Checked.Source.Text] = o
	}
	for _, t := range d.Theorems {
		if t.Checked == nil {
			continue
		}
		o := byText[t.Checked.Source.Text]
		if o != nil && (o.Theorem.Pos == t.Checked.Pos || o.Verdict != dsl.Invalid && o.Verdict != dsl.Vacuous) {
			moved := *o
			if o.Theorem.Pos != t.Checked.Pos {
				moved.Theorem, moved.Line = t.Checked, t.Checked.Pos.Line
			}
			d.outcomes[t] = &moved
		}
	}
}

func (s *server) publish(p *protocol.PublishDiagnosticsParams) {
	params, err := protocol.Marshal(p)
	if s.writeErr = errors.Join(s.writeErr, err); err == nil {
		s.send(jsonrpc2.NewNotification(protocol.MethodTextDocumentPublishDiagnostics, params))
	}
}

func place(p protocol.Position) analysis.Position {
	return analysis.Position{Line: int(p.Line), Column: int(p.Character)}
}

func spanOf(r protocol.Range) analysis.Span {
	return analysis.Span{Start: place(r.Start), End: place(r.End)}
}

func position(p analysis.Position) protocol.Position {
	return protocol.Position{Line: uint32(p.Line), Character: uint32(p.Column)}
}

func rangeOf(s analysis.Span) protocol.Range {
	return protocol.Range{Start: position(s.Start), End: position(s.End)}
}
