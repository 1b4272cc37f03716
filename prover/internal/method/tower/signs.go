package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/step"
)

// isSign reports whether a filter is a single inequality.
func isSign(f *geometry.Fact) bool {
	return f.Relation == circuit.Positive || f.Relation == circuit.NonNegative
}

// isOpen reports whether an inequality of a rule holds strictly in general figures near any figure where it holds. A
// length that is found as a root may be zero in a special figure and is still not negative near it; another weak
// inequality may hold in special figures only.
func isOpen(r *step.Rule, f *geometry.Fact) bool {
	return f.Relation == circuit.Positive || f.Node == r.Unknown.Node && r.Unknown.Role == circuit.Length && frame.Defines(r.Step)
}

// unreal returns an argument from signs that no real figure in general position lies on the branch walked up to a rule,
// or nil. Each list of mixed adds up to zero.
func (a *attempt) unreal(last *step.Rule, mixed [][]tower.Element) *proof.Signs {
	walked := a.rules[:slices.Index(a.rules, last)+1]
	open, weak := a.inequalities(walked)
	signs := a.refute(open, mixed)
	if signs == nil && len(weak) > 0 {
		signs = a.refute(slices.Concat(open, weak), mixed)
	}
	if signs == nil {
		return nil
	}
	for atom, f := range signs.Facts {
		if slices.Contains(weak, f) && slices.Contains(signs.Cases.Depends, atom) {
			a.need(proof.RealLimit, nil, f.Node)
		}
	}
	a.staysReal(walked)
	return signs
}

// staysReal asks for the pivots under which the roots of some steps are real near a real figure.
func (a *attempt) staysReal(walked []*step.Rule) {
	for _, r := range walked {
		if slices.Contains(a.path.irrational, r) || r.Curve != nil && len(r.Loci) == 0 {
			a.simple(r)
		}
	}
}

// unrealLeaf is unreal for a branch on which the conclusion fails, which is worth a longer argument.
func (a *attempt) unrealLeaf(last *step.Rule) *proof.Signs {
	sums := a.signedSums()
	if signs := a.unreal(last, slices.Concat(sums, a.useful)); signs != nil {
		return signs
	}
	var signs *proof.Signs
	rival := func(share int64, argue func() *proof.Signs) work.Rival {
		return work.Rival{Share: share, Run: func() bool { signs = argue(); return signs != nil }}
	}
	work.Race(a.Meter, rival(budget.BranchTurn, func() *proof.Signs { return a.unrealByRelations(last, sums) }),
		rival(4*budget.BranchTurn, a.unrealOverReals))
	return signs
}

// unrealByRelations is unreal with the relations among the factors of all that has a sign.
func (a *attempt) unrealByRelations(last *step.Rule, sums [][]tower.Element) *proof.Signs {
	open, weak := a.inequalities(a.rules)
	premises := a.premises(slices.Concat(open, weak))
	signed := slices.Concat(premises.Positive, slices.Concat(sums...))
	for _, v := range premises.Vectors {
		signed = append(signed, a.Add(a.Mul(v[0], v[0]), a.Mul(v[1], v[1])))
	}
	signs := a.unreal(last, slices.Concat(sums, a.Relations(signed)))
	if signs != nil {
		a.useful = append(a.useful, slices.DeleteFunc(signs.Mixed(), hasRoots)...)
	}
	return signs
}

func hasRoots(sum []tower.Element) bool {
	return slices.ContainsFunc(sum, func(x tower.Element) bool {
		level, _, _ := x.Parts()
		return level > 0
	})
}

// usefulAt returns the useful sums, if their parameters have all been chosen by a step.
func (a *attempt) usefulAt(r *step.Rule) [][]tower.Element {
	if slices.ContainsFunc(a.rules[slices.Index(a.rules, r)+1:], func(later *step.Rule) bool { return later.Freedom() > 0 }) {
		return nil
	}
	return a.useful
}

// inequalities returns the filters of some rules that keep a number from being negative, but for numbers that are zero.
func (a *attempt) inequalities(rules []*step.Rule) (open, weak []*geometry.Fact) {
	for _, r := range rules {
		for _, f := range r.Filters {
			switch {
			case !a.uses(f) || !isSign(f) || a.IsZero(a.w.Number(f.Node)):
			case isOpen(r, f):
				open = append(open, f)
			default:
				weak = append(weak, f)
			}
		}
	}
	return open, weak
}

func (a *attempt) refute(facts []*geometry.Fact, mixed [][]tower.Element) *proof.Signs {
	premises := a.premises(facts)
	premises.Mixed = mixed
	signs := a.Refute(premises)
	if signs == nil {
		return nil
	}
	return &proof.Signs{SignProof: signs, Facts: append(make([]*geometry.Fact, len(a.path.positive)), facts...)}
}

// vectorDepth is how far down in an inequality its vectors are looked for.
const vectorDepth = 3

// premises returns what the frame and some inequalities make positive, with the vectors in those.
func (a *attempt) premises(facts []*geometry.Fact) tower.Premises {
	p := tower.Premises{Positive: slices.Clone(a.path.positive)}
	seen := map[node]bool{}
	var collect func(n node, depth int)
	collect = func(n node, depth int) {
		switch {
		case n == nil || depth > vectorDepth:
		case n.Op == circuit.Dot || n.Op == circuit.Cross:
			for _, arm := range []node{n.A, n.B} {
				if !seen[arm] {
					v := a.w.Vector(arm)
					seen[arm], p.Vectors = true, append(p.Vectors, [2]tower.Element{v.X, v.Y})
				}
			}
		default:
			collect(n.A, depth+1)
			collect(n.B, depth+1)
		}
	}
	for _, f := range facts {
		p.Positive = append(p.Positive, a.w.Number(f.Node))
		collect(f.Node, 0)
	}
	p.Vectors = slices.DeleteFunc(p.Vectors, func(v [2]tower.Element) bool { return a.IsZero(v[0]) && a.IsZero(v[1]) })
	return p
}

// maxSummands bounds the terms of a conclusion whose signs are varied.
const maxSummands = 8

// signedSums returns the ways in which the terms of a conclusion about lengths add up to zero once some change sign.
// Such terms cannot all be positive, which is how Ptolemy's equality excludes the wrong orders of its points.
func (a *attempt) signedSums() [][]tower.Element {
	var sums [][]tower.Element
	for atom := range a.Goal.Atoms {
		terms := a.summands(atom.Node, 0)
		if len(terms) < 3 || len(terms) > maxSummands || atom.Node.Vector {
			continue
		}
		values := make([]tower.Element, len(terms))
		for i, t := range terms {
			values[i] = a.w.Number(t)
		}
		values = slices.DeleteFunc(values, a.IsZero)
		for pattern := range 1 << len(values) / 2 {
			signed, sum := slices.Clone(values), tower.Element{}
			for i := range signed {
				if pattern>>i&1 == 1 {
					signed[i] = a.Neg(signed[i])
				}
				sum = a.Add(sum, signed[i])
			}
			if a.IsZero(sum) {
				sums = append(sums, signed)
			}
		}
	}
	return sums
}

// summands multiplies out the sums in n that have lengths in them, up to the signs of the terms.
func (a *attempt) summands(n node, depth int) []node {
	isLength := func(i int) bool { return a.Unknowns[i].Role == circuit.Length }
	if n.Vector || depth > maxSummands || !slices.ContainsFunc(n.Unknowns(), isLength) {
		return []node{n}
	}
	switch n.Op {
	case circuit.Neg:
		return a.summands(n.A, depth)
	case circuit.Add, circuit.Sub:
		return append(a.summands(n.A, depth+1), a.summands(n.B, depth+1)...)
	case circuit.Mul:
		left, right := a.summands(n.A, depth+1), a.summands(n.B, depth+1)
		if len(left)*len(right) > maxSummands {
			return []node{n}
		}
		var terms []node
		for _, x := range left {
			for _, y := range right {
				terms = append(terms, a.Circuit.Mul(x, y))
			}
		}
		return terms
	default:
		return []node{n}
	}
}
