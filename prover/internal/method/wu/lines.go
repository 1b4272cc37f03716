package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// note adds a line to the derivation of a stratum. It takes the place of any that a fork has added and given up.
func (x *search) note(st *stratum, l proof.Line) {
	if x.Record {
		line := l
		st.last.Next, st.last = &line, &line
	}
}

// derive notes a line whose value is zero.
func (x *search) derive(st *stratum, l proof.Line) equation {
	x.note(st, l)
	return equation{l.Value, st.last}
}

// cases notes a line, and returns a fork of the stratum for each of its cases.
func (x *search) cases(st *stratum, l proof.Line, n int) []*stratum {
	x.note(st, l)
	cases := make([]*stratum, n)
	for i := range cases {
		cases[i] = st.fork()
		if x.Record {
			cases[i].last = &proof.Line{}
			st.last.Cases = append(st.last.Cases, cases[i].last)
		}
	}
	return cases
}

// factor returns the one factor of an equation that may be zero; 1 if there is none, which is absurd.
func (x *search) factor(st *stratum, e equation, factor element) equation {
	return x.derive(st, proof.Line{Rule: proof.Combine, Value: factor, Zero: e.line})
}

// combine returns a value that is some multiple of one equation plus a given multiple of another.
func (x *search) combine(st *stratum, value element, some equation, cofactor element, other equation) equation {
	l := proof.Line{Rule: proof.Combine, Value: value, Zero: some.line, Other: cofactor}
	if x.Record && other.line != nil {
		l.Lines = []*proof.Line{other.line}
	}
	return x.derive(st, l)
}

func (x *search) relation(st *stratum, p *prime, e equation) relation {
	x.note(st, proof.Line{Rule: proof.Relate, Value: p.Element, Zero: e.line, Variable: p.Main})
	return relation{p, st.last}
}

// remainder returns what relations leave of an equation.
func (x *search) remainder(st *stratum, rest poly.Poly, e equation, relations []relation) equation {
	return x.derive(st, proof.Line{Rule: proof.Reduce, Value: x.field.FromPoly(rest), Zero: e.line, Lines: linesOf(relations)})
}

// summands returns the terms of a sum that is zero, none of which is negative.
func (x *search) summands(st *stratum, sum equation, terms []proof.Term, value func(proof.Term) element) (zeros []equation) {
	terms = slices.DeleteFunc(terms, func(t proof.Term) bool { return x.field.IsZero(t.Value) })
	for i, t := range terms {
		line := proof.Line{Rule: proof.Summand, Value: value(t), Zero: sum.line, Terms: slices.Concat(terms[i:], terms[:i])}
		zeros = append(zeros, x.derive(st, line))
	}
	return zeros
}

func linesOf(relations []relation) []*proof.Line {
	lines := make([]*proof.Line, len(relations))
	for i, r := range relations {
		lines[i] = r.line
	}
	return lines
}
