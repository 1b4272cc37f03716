package lsp

import (
	"fmt"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
)

func (d *document) definition(p *protocol.DefinitionParams) (*protocol.Location, error) {
	name, ok := d.NameAt(place(p.Position))
	if !ok {
		return nil, nil
	}
	return &protocol.Location{URI: d.uri, Range: rangeOf(name.Mentions[0])}, nil
}

func (d *document) references(p *protocol.ReferenceParams) ([]protocol.Location, error) {
	name, _ := d.NameAt(place(p.Position))
	locations := []protocol.Location{}
	for i, span := range name.Mentions {
		if i > 0 || p.Context.IncludeDeclaration {
			locations = append(locations, protocol.Location{URI: d.uri, Range: rangeOf(span)})
		}
	}
	return locations, nil
}

// prepareRename tells the editor that of a word such as ABC only one point is meant.
func (d *document) prepareRename(p *protocol.PrepareRenameParams) (*protocol.Range, error) {
	name, ok := d.NameAt(place(p.Position))
	if !ok {
		return nil, nil
	}
	return new(rangeOf(name.Here)), nil
}

func (d *document) rename(p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	edits, err := d.Rename(place(p.Position), p.NewName)
	if err != nil {
		return nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), err.Error())
	}
	return d.edit(edits...), nil
}

func (d *document) edit(edits ...analysis.Edit) *protocol.WorkspaceEdit {
	changes := make([]protocol.TextEdit, len(edits))
	for i, e := range edits {
		changes[i] = protocol.TextEdit{Range: rangeOf(e.Span), NewText: e.Text}
	}
	return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: changes}}
}

// format leaves a text with faults of syntax alone. They are on show already, and an error would interrupt each save.
func (d *document) format(*protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	edits := []protocol.TextEdit{}
	if formatted, err := dsl.Format("", d.text); err == nil {
		if strings.Contains(d.text, "\r\n") {
			formatted = strings.ReplaceAll(formatted, "\n", "\r\n")
		}
		if formatted != d.text {
			edits = append(edits, protocol.TextEdit{Range: rangeOf(analysis.Span{End: d.End()}), NewText: formatted})
		}
	}
	return edits, nil
}

// quickFixes offers those of the lines asked about: a cursor is seldom on the very word.
func (d *document) quickFixes(p *protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	asked := spanOf(p.Range)
	asked.Start.Column, asked.End = 0, d.LineEnd(asked.End.Line)
	fixes := []protocol.CodeAction{}
	offer := func(title string, mends protocol.Diagnostic, e analysis.Edit) {
		fixes = append(fixes, protocol.CodeAction{
			Title: title, Kind: new(protocol.CodeActionKindQuickFix), Diagnostics: []protocol.Diagnostic{mends}, Edit: d.edit(e),
		})
	}
	for _, t := range d.Theorems {
		for _, f := range t.Faults {
			if f.Replacement != "" && f.Span.Touches(asked) {
				offer(fmt.Sprintf("Write %q", f.Replacement), faultDiagnostic(f), analysis.Edit{Span: f.Span, Text: f.Replacement})
			}
		}
		if o := d.outcomes[t]; o != nil && o.Choice != nil && t.Span.Touches(asked) {
			line := "assume " + o.Choice.Statement
			offer(fmt.Sprintf("Add %q", line), verdictDiagnostic(t, o), t.Insert(line))
		}
	}
	return fixes, nil
}
