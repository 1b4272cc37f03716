package lsp

import (
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/prover/report"
)

func (d *document) completion(p *protocol.CompletionParams) (*protocol.CompletionList, error) {
	kinds := map[analysis.Class]protocol.CompletionItemKind{
		analysis.KeywordClass: protocol.CompletionItemKindKeyword, analysis.WordClass: protocol.CompletionItemKindFunction,
		analysis.NameClass: protocol.CompletionItemKindVariable, analysis.VerdictClass: protocol.CompletionItemKindEnumMember,
	}
	found, span := d.Complete(place(p.Position))
	// The list is filtered by what has been typed, so the editor must ask again as that changes.
	list := &protocol.CompletionList{IsIncomplete: true, Items: make([]protocol.CompletionItem, len(found))}
	for i, c := range found {
		list.Items[i] = protocol.CompletionItem{
			Label: c.Text, Kind: kinds[c.Class], Detail: protocol.NewOptional(c.Detail),
			SortText: protocol.NewOptional(fmt.Sprintf("%05d", i)), TextEdit: &protocol.TextEdit{Range: rangeOf(span), NewText: c.Text},
		}
		if c.Help != nil {
			list.Items[i].Documentation = explain(c.Help)
		}
	}
	return list, nil
}

func (d *document) signatures(p *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	call, ok := d.CallAt(place(p.Position))
	if !ok {
		return nil, nil
	}
	help := &protocol.SignatureHelp{ActiveSignature: new(uint32(call.Meaning)), ActiveParameter: protocol.NewNullable(uint32(call.Param))}
	for _, h := range call.Meanings {
		list := strings.Join(h.Params, ", ")
		if strings.HasSuffix(h.Form, "...)") {
			list += ", ..."
		}
		signature := protocol.SignatureInformation{Label: h.Name + "(" + list + "): " + h.Result, Documentation: protocol.String(h.Meaning)}
		for _, param := range h.Params {
			signature.Parameters = append(signature.Parameters, protocol.ParameterInformation{Label: protocol.String(param)})
		}
		help.Signatures = append(help.Signatures, signature)
	}
	return help, nil
}

func (d *document) hover(p *protocol.HoverParams) (*protocol.Hover, error) {
	at := place(p.Position)
	for t, o := range d.outcomes {
		if t.Head.Touches(analysis.Span{Start: at, End: at}) {
			var text strings.Builder
			err := report.Text(&text, report.TextOptions{}).Add(o)
			return &protocol.Hover{Contents: markdown(verbatim(text.String())), Range: new(rangeOf(t.Head))}, err
		}
	}
	if meanings, span := d.HelpAt(at); meanings != nil {
		return &protocol.Hover{Contents: explain(meanings), Range: new(rangeOf(span))}, nil
	}
	name, ok := d.NameAt(at)
	if !ok {
		return nil, nil
	}
	text := name.Statement + "\n# " + name.Text + ": " + name.Kind.String()
	if name.Meaning != "" {
		text += ", " + name.Meaning
	}
	return &protocol.Hover{Contents: markdown(verbatim(text)), Range: new(rangeOf(name.Here))}, nil
}

// explain lists the meanings of a word, with an example of the first.
func explain(meanings []analysis.Help) *protocol.MarkupContent {
	var text strings.Builder
	for _, h := range meanings {
		fmt.Fprintf(&text, "`%s`: %s\n\n", h.Form, h.Meaning)
	}
	return markdown(text.String() + verbatim(strings.Join(meanings[0].Example, "\n")))
}

func markdown(text string) *protocol.MarkupContent {
	return &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}
}

// verbatim fences a text, with more backticks than it has itself, so that a title or a comment is never taken for markup.
func verbatim(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence + "text\n" + strings.TrimRight(text, "\n") + "\n" + fence
}
