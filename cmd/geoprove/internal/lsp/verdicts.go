package lsp

import (
	"go.lsp.dev/protocol"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/analysis"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

// diagnostics are the faults and the verdicts. Every editor shows these, and only some show inlay hints.
func (d *document) diagnostics() *protocol.PublishDiagnosticsParams {
	all := []protocol.Diagnostic{}
	for _, t := range d.Theorems {
		for _, f := range t.Faults {
			all = append(all, faultDiagnostic(f))
		}
		if o := d.outcomes[t]; o != nil {
			all = append(all, verdictDiagnostic(t, o))
		}
	}
	return &protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: all}
}

func diagnostic(s analysis.Span, severity protocol.DiagnosticSeverity, message string) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range: rangeOf(s), Severity: severity, Source: protocol.NewOptional("geoprove"), Message: protocol.String(message),
	}
}

func faultDiagnostic(f analysis.Fault) protocol.Diagnostic {
	return diagnostic(f.Span, protocol.DiagnosticSeverityError, f.Message)
}

func verdictDiagnostic(t *analysis.Theorem, o *suite.Outcome) protocol.Diagnostic {
	switch {
	case o.Verdict == dsl.Invalid:
		return diagnostic(t.TokenAt(geometry.Position{Line: o.Line, Column: o.Column}), protocol.DiagnosticSeverityError, o.Reason)
	case o.AsExpected():
		return diagnostic(t.Head, protocol.DiagnosticSeverityHint, report.Brief(o))
	}
	return diagnostic(t.Head, protocol.DiagnosticSeverityWarning, report.Brief(o))
}

func (d *document) inlayHints(p *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	hints := []protocol.InlayHint{}
	for _, t := range d.Theorems {
		if o := d.outcomes[t]; o != nil && o.Verdict != dsl.Invalid && spanOf(p.Range).Touches(t.Head) {
			hints = append(hints, protocol.InlayHint{
				Position: position(d.LineEnd(t.Head.End.Line)), Label: protocol.String(report.Brief(o)), PaddingLeft: new(true),
			})
		}
	}
	return hints, nil
}
