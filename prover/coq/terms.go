package coq

import (
	"cmp"
	"math/big"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// level is how loosely a term binds.
type level uint8

const (
	atomic level = iota
	applied
	raised
	negated
	multiplied
	added
)

type term struct {
	text string
	level
}

// within returns the term for a place that takes up to the given level.
func (t term) within(place level) string {
	if t.level > place {
		return "(" + t.text + ")"
	}
	return t.text
}

func rational(r *big.Rat) term {
	switch {
	case !r.IsInt():
		return term{r.Num().String() + " / " + r.Denom().String(), multiplied}
	case r.Sign() < 0:
		return term{r.RatString(), negated}
	}
	return term{r.RatString(), atomic}
}

// maxTerm bounds the text of a node, in which shared parts are written again each time.
const maxTerm = 1 << 20

// printer writes nodes and formulas with the definitions of plane.v.
type printer struct {
	names []string // of the unknowns
	known map[node]term
	meter *work.Meter
}

func newPrinter(m *work.Meter, names []string) printer { return printer{names, map[node]term{}, m} }

func (p printer) term(n node) term {
	t, ok := p.known[n]
	if !ok {
		t = p.compose(n)
		p.meter.Tick(len(t.text))
		if len(t.text) > maxTerm {
			work.Abort(errTooLarge)
		}
		p.known[n] = t
	}
	return t
}

func (p printer) compose(n node) term {
	infix := func(sign string, l level) term {
		return term{p.term(n.A).within(l) + sign + p.term(n.B).within(l-1), l}
	}
	switch n.Op {
	case circuit.Constant:
		return rational(n.Value)
	case circuit.ZeroVector:
		return term{"null", atomic}
	case circuit.Variable:
		return term{p.names[n.Unknown.Index], atomic}
	case circuit.Add:
		return infix(" + ", added)
	case circuit.Sub:
		return infix(" - ", added)
	case circuit.Neg:
		return term{"- " + p.term(n.A).within(applied), negated}
	case circuit.Mul:
		if n.A == n.B {
			return term{p.term(n.A).within(applied) + " ^ 2", raised}
		}
		return infix(" * ", multiplied)
	case circuit.Dot:
		if n.A == n.B {
			return p.call("norm2", n.A)
		}
		return p.call("dot", n.A, n.B)
	case circuit.Cross:
		return p.call("cross", n.A, n.B)
	case circuit.Perp:
		return p.call("perp", n.A)
	default:
		return p.call("pair", n.A, n.B)
	}
}

func (p printer) call(function string, arguments ...node) term {
	for _, a := range arguments {
		function += " " + p.term(a).within(atomic)
	}
	return term{function, applied}
}

// sides returns two terms that are equal where a node is zero.
func (p printer) sides(n node) (left, right term) {
	n = n.Unsigned()
	switch {
	case n.Op == circuit.Sub:
		return p.term(n.A), p.term(n.B)
	case n.Vector:
		return p.term(n), term{"null", atomic}
	}
	return p.term(n), term{"0", atomic}
}

// compare writes a relation between two numbers or two vectors.
func compare(vectors bool, left term, sign string, right term) string {
	text := left.text + sign + right.text
	if !vectors || max(left.level, right.level) <= applied {
		return text
	}
	return "(" + text + ")%vector"
}

// proposition writes a formula as the theorem states it.
func (p printer) proposition(f formula) string {
	switch f.Relation {
	case circuit.Zero, circuit.NonZero:
		left, right := p.sides(f.Node)
		return compare(f.Node.Vector, left, [...]string{" = ", " <> "}[f.Relation], right)
	case circuit.Positive:
		return "0 < " + p.term(f.Node).text
	case circuit.NonNegative:
		return "0 <= " + p.term(f.Node).text
	}
	connective, empty := ` /\ `, "True"
	if f.Relation == circuit.Or {
		connective, empty = ` \/ `, "False"
	}
	texts := make([]string, len(f.Parts))
	for i, part := range f.Parts {
		texts[i] = p.proposition(part)
		if part.Node == nil {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return cmp.Or(strings.Join(texts, connective), empty)
}

// plain returns an atom as derivations take it, and the proof of that from a proof of its proposition. An equation or
// an inequation compares its unsigned node with zero; for an inequation of vectors, the squared length.
func (p printer) plain(atom formula, proof string) (proposition, converted string) {
	if atom.Ordered() {
		return p.proposition(atom), proof
	}
	n := atom.Node.Unsigned()
	apply := func(lemma string) {
		if n.Op == circuit.Sub {
			proof = "(" + lemma + " " + proof + ")"
		}
	}
	switch {
	case n.Vector && atom.Relation == circuit.Zero:
		apply("minus_null")
		return compare(true, p.term(n), " = ", term{"null", atomic}), proof
	case n.Vector:
		apply("minus_not_null")
		return p.call("norm2", n).text + " <> 0", "(norm2_nonzero " + proof + ")"
	case atom.Relation == circuit.Zero:
		apply("Rminus_diag_eq _ _")
		return p.term(n).text + " = 0", proof
	default:
		apply("Rminus_eq_contra _ _")
		return p.term(n).text + " <> 0", proof
	}
}
