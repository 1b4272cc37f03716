package kapur

import (
	"encoding/binary"
	"hash/fnv"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type (
	node    = *circuit.Node
	formula = circuit.Formula
)

// statement is a problem with a list of hypotheses of its own. Its circuit is shared, and gains no unknowns.
//
// No type embeds a statement: the others reach it, and through it the problem and its circuit, by a field named stmt.
type statement struct {
	*translate.Problem
	meter  *work.Meter
	prime  field.Prime
	random *rand.Rand
	// choices are the atoms of disjunctions that make this case.
	choices []formula
	flatOnly bool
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

// withHypotheses returns the statement with other hypotheses.
func (s *statement) withHypotheses(facts []geometry.Fact) *statement {
	builder, problem, other := *s.Builder, *s.Problem, *s
	builder.Hypotheses, problem.Builder, other.Problem = slices.Clip(facts), &builder, &problem
	return &other
}

// assuming returns the statement with further atoms as hypotheses.
func (s *statement) assuming(atoms ...formula) *statement {
	facts := slices.Clone(s.Hypotheses)
	for _, atom := range atoms {
		facts = append(facts, geometry.Fact{Formula: overReals(atom)})
	}
	return s.withHypotheses(facts)
}

// overReals rewrites |v|² = 0 as v = 0. The two agree in real figures, and the second has fewer complex solutions.
func overReals(atom formula) formula {
	if atom.Relation != circuit.Zero || atom.Node.Vector {
		return atom
	}
	factors := geometry.Factors(atom.Node)
	if len(factors) == 1 && factors[0].IsNorm() && atom.Node.Op != circuit.Variable {
		atom.Node = factors[0].A
	}
	return atom
}

// cases yields statements whose hypotheses are atoms, and whose figures together are those of s.
func (s *statement) cases(yield func(*statement) bool) {
	var atoms []geometry.Fact
	var compound []formula
	for _, f := range s.Hypotheses {
		if f.Node == nil {
			compound = append(compound, f.Formula)
		} else {
			f.Formula = overReals(f.Formula)
			atoms = append(atoms, f)
		}
	}
	common := s.withHypotheses(atoms)
	for choices := range s.conjunctions(circuit.All(compound...)) {
		c := common.assuming(choices...)
		c.choices = slices.Clone(choices)
		if !yield(c) {
			return
		}
	}
}

// conjunctions yields the terms of the disjunctive normal form of f. Each list is valid until the next.
func (s *statement) conjunctions(f formula) iter.Seq[[]formula] {
	return func(yield func([]formula) bool) {
		var expand func(chosen, waiting []formula) bool
		expand = func(chosen, waiting []formula) bool {
			s.meter.Tick(1 + len(waiting))
			for len(waiting) > 0 && waiting[0].Node != nil {
				chosen, waiting = append(chosen, waiting[0]), waiting[1:]
			}
			switch {
			case len(waiting) == 0:
				return yield(chosen)
			case waiting[0].Relation == circuit.And:
				return expand(chosen, slices.Concat(waiting[0].Parts, waiting[1:]))
			}
			return !slices.ContainsFunc(waiting[0].Parts, func(part formula) bool {
				return !expand(chosen, slices.Concat([]formula{part}, waiting[1:]))
			})
		}
		expand(nil, []formula{f})
	}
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

func (s *statement) points() []*circuit.Unknown {
	return slices.DeleteFunc(slices.Clone(s.Unknowns), func(u *circuit.Unknown) bool { return !u.IsPoint() })
}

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

// shouldDiffer reports whether two points were declared, and nothing in the statement speaks of their being equal.
func (s *statement) shouldDiffer(u, v *circuit.Unknown) bool {
	if !u.IsPoint() || !v.IsPoint() || u.Role != circuit.Declared || v.Role != circuit.Declared {
		return false
	}
	forth, back := s.Sub(u.Node, v.Node), s.Sub(v.Node, u.Node)
	return !slices.Contains(s.goalNodes(), forth) && !slices.Contains(s.goalNodes(), back) &&
		!slices.ContainsFunc(s.Hypotheses, func(f geometry.Fact) bool { return f.Node == forth || f.Node == back })
}
