// Package cert writes the parts of a certificate from the data of a proof. It searches for nothing, and nothing here is
// trusted: package check verifies the result.
package cert

import (
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
	element = ratfun.Element
	vector  = translate.Vector[element]
)

// Writer writes the proof that no real figure meets the facts of a problem, which it numbers as the checker will. It
// aborts the work with an error where a proof does not fit them.
type Writer struct {
	Problem *translate.Problem
	// Facts are those of the case that is still open.
	Facts []circuit.Formula
	// Proof is what leads up to that case.
	Proof []certificate.Inference

	meter    *work.Meter
	pools    map[*certificate.Chart]*pool
	imported map[node]node
	isolated []isolated
}

// NewWriter begins with the denied conclusion and the hypotheses, the conditions among them.
func NewWriter(m *work.Meter, p *translate.Problem) *Writer {
	w := &Writer{Problem: p, meter: m, pools: map[*certificate.Chart]*pool{}, imported: map[node]node{}}
	w.Facts = []formula{p.Not(p.Goal())}
	for _, h := range p.Hypotheses {
		w.Facts = append(w.Facts, h.Formula)
	}
	return w
}

func (w *Writer) newPool(f *ratfun.Field, chart *certificate.Chart) *pool {
	w.pools[chart] = newPool(f, chart)
	return w.pools[chart]
}

// Advise is for [check.Options].
func (w *Writer) Advise(chart *certificate.Chart, _ *poly.Ring, sum poly.Poly) {
	w.pools[chart].advise(sum)
}

// Import returns a node of another translation of the statement, in which the unknowns have the same numbers.
func (w *Writer) Import(n *circuit.Node) *circuit.Node {
	if n == nil || w.imported[n] != nil {
		return w.imported[n]
	}
	switch n.Op {
	case circuit.Constant:
		w.imported[n] = w.Problem.Rat(n.Value)
	case circuit.ZeroVector:
		w.imported[n] = w.Problem.ZeroVector()
	case circuit.Variable:
		w.imported[n] = w.Problem.Unknowns[n.Unknown.Index].Node
	default:
		w.imported[n] = w.Problem.Apply(n.Op, w.Import(n.A), w.Import(n.B))
	}
	return w.imported[n]
}

// Find returns the number of a fact that says a formula of any such translation, or -1.
func (w *Writer) Find(f circuit.Formula) int {
	return slices.IndexFunc(w.Facts, func(fact formula) bool { return w.says(fact, f) })
}

func (w *Writer) says(fact, f formula) bool {
	n := w.Import(f.Node)
	switch {
	case fact.Relation != f.Relation:
		return false
	case f.Relation == circuit.NonZero && n.Vector:
		return fact.Node.Unsigned() == n.Unsigned()
	}
	return fact.Node == n && slices.EqualFunc(fact.Parts, f.Parts, w.says)
}

// MissingError tells that a derivation starts from a formula that is no fact.
type MissingError struct{ Formula circuit.Formula }

func (*MissingError) Error() string { return "the proof rests on a condition that was dropped" }

func (w *Writer) fact(f formula) int {
	i := w.Find(f)
	if i < 0 {
		work.Abort(&MissingError{f})
	}
	return i
}

// Exclude makes it a fact that a node is not zero, by a derivation for the case in which it is.
func (w *Writer) Exclude(n *circuit.Node, d *proof.Derivation) {
	zero := w.assuming(d, circuit.Atom(circuit.Zero, n))
	w.Proof = slices.Concat(w.Proof, []certificate.Inference{{Suppose: certificate.NewNode(n)}}, zero)
	w.Facts = append(w.Facts, circuit.Atom(circuit.NonZero, n))
}

// Derive returns the whole proof, with a derivation for the case that is open.
func (w *Writer) Derive(d *proof.Derivation) []certificate.Inference {
	return slices.Concat(w.Proof, w.assuming(d))
}

// undecidedError tells that a derivation has cases which the format only has outside of one: by the parts of a fact, or
// by whether a point is at the origin.
type undecidedError struct {
	fact int
	gap  node
}

func (*undecidedError) Error() string { return "a derivation has further cases" }

// assuming closes the case with some further facts. It writes the derivation once for each way to decide its cases.
func (w *Writer) assuming(d *proof.Derivation, further ...formula) []certificate.Inference {
	defer func(before []formula) { w.Facts = before }(w.Facts)
	w.Facts = slices.Concat(w.Facts, further)
	for i, f := range w.Facts {
		if f.Relation == circuit.And && slices.ContainsFunc(f.Parts, func(part formula) bool { return w.Find(part) < 0 }) {
			return append([]certificate.Inference{{Unfold: &i}}, w.assuming(d, f.Parts...)...)
		}
	}
	var written *certificate.Derivation
	err := work.Catch(func() { written = w.transcribe(d) })
	split, undecided := errors.AsType[*undecidedError](err)
	switch {
	case err == nil:
		return []certificate.Inference{{Derivation: written}}
	case !undecided:
		work.Abort(err)
	case split.gap != nil:
		return slices.Concat([]certificate.Inference{{Suppose: certificate.NewNode(split.gap)}},
			w.assuming(d, circuit.Atom(circuit.Zero, split.gap)), w.assuming(d, circuit.Atom(circuit.NonZero, split.gap)))
	}
	inferences := []certificate.Inference{{Unfold: &split.fact}}
	for _, part := range w.Facts[split.fact].Parts {
		inferences = append(inferences, w.assuming(d, part)...)
	}
	return inferences
}

func writeFrame(f frame.Frame) certificate.Frame {
	written := certificate.Frame{Kind: [...]certificate.FrameKind{
		frame.Unpinned: certificate.Unpinned, frame.Origin: certificate.Origin, frame.Axis: certificate.Axis,
		frame.Unit: certificate.Unit, frame.Circumscribed: certificate.Circumscribed,
		frame.Inscribed: certificate.Inscribed, frame.Trisected: certificate.Trisected,
	}[f.Kind]}
	for _, u := range f.Points {
		written.Points = append(written.Points, u.Index)
	}
	if f.Kind == frame.Inscribed || f.Kind == frame.Trisected {
		written.Numbers = []int{-1, -1, -1}
		for i, u := range f.Numbers {
			if u != nil {
				written.Numbers[i] = u.Index
			}
		}
	}
	return written
}
