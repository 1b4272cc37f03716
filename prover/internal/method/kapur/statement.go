package kapur

import (
	"encoding/binary"
	"hash/fnv"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// statement is a problem with the means to probe it. Its circuit gains no unknowns.
//
// No type embeds a statement: the others reach it, and through it the problem and its circuit, by a field named stmt.
type statement struct {
	*translate.Problem
	meter  *work.Meter
	prime  field.Prime
	random *rand.Rand
}

func newStatement(m *work.Meter, p *translate.Problem) *statement {
	s := &statement{Problem: p, meter: m, random: sample.NewRandom()}
	s.prime = s.choosePrime()
	return s
}

// choosePrime returns a prime that depends on the large constants of the statement, so that an author cannot
// mislead the probe by writing a multiple of it.
func (s *statement) choosePrime() field.Prime {
	const bits, large = 61, 16
	hash, seen := fnv.New64a(), make([]bool, s.Len())
	var visit func(node)
	visit = func(n node) {
		if n == nil || seen[n.ID] {
			return
		}
		seen[n.ID] = true
		if n.Op == circuit.Constant && n.Value.Num().BitLen()+n.Value.Denom().BitLen() > large {
			_, _ = hash.Write(slices.Concat(n.Value.Num().Bytes(), n.Value.Denom().Bytes()))
		}
		visit(n.A)
		visit(n.B)
	}
	for _, f := range slices.Concat(s.Hypotheses, s.Goals) {
		for atom := range f.Atoms {
			visit(atom.Node)
		}
	}
	for p := binary.BigEndian.Uint64(hash.Sum(nil))>>(64-bits) | 1<<bits | 1; ; p += 2 {
		if f, err := field.NewPrime(p); err == nil {
			return f
		}
	}
}

func (s *statement) randomResidue() uint64 { return s.random.Uint64N(s.prime.Characteristic()) }

// conjunctions yields the terms of the disjunctive normal form of f. Each list is valid until the next.
func (s *statement) conjunctions(f formula) iter.Seq[[]formula] {
	return subset.Terms(s.meter, f, subset.Every)
}

// anyCase reports whether the test passes for some term of the disjunctive normal form of f.
func (s *statement) anyCase(f formula, test func([]formula) bool) bool {
	for atoms := range s.conjunctions(f) {
		if test(atoms) {
			return true
		}
	}
	return false
}

// split returns the numbers that the atoms call zero and not zero, given the coordinates of a node.
func split[E any](s *statement, atoms []formula, value func(node) translate.Vector[E]) (zero, nonZero []E) {
	for _, atom := range atoms {
		switch {
		case atom.ExcludesZero():
			nonZero = append(nonZero, value(recognize.Number(s.Circuit, atom.Node)).X)
		case atom.Relation == circuit.Zero:
			v := value(atom.Node)
			zero = append(zero, []E{v.X, v.Y}[:translate.Dimension(atom.Node)]...)
		}
	}
	return zero, nonZero
}

func (s *statement) squaredDistance(u, v *circuit.Unknown) node { return s.Norm(s.Sub(v.Node, u.Node)) }

// mentionsOnly reports whether every unknown in n passes the test.
func (s *statement) mentionsOnly(n node, test func(*circuit.Unknown) bool) bool {
	return !slices.ContainsFunc(n.Unknowns(), func(i int) bool { return !test(s.Unknowns[i]) })
}

// denial returns the formula that the goal fails.
func (s *statement) denial() formula { return s.Not(s.Goal()) }

func (s *statement) goalNodes() []node {
	var nodes []node
	for atom := range s.Goal().Atoms {
		nodes = append(nodes, atom.Node)
	}
	return nodes
}
