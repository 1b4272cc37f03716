package tower

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/tower"
)

// isSign reports whether a filter is a single inequality.
func isSign(f *geometry.Fact) bool {
	return f.Relation == circuit.Positive || f.Relation == circuit.NonNegative
}

// open reports whether an inequality of a rule holds strictly in general figures near any figure where it holds. A
// length that is found as a root may be zero in a special figure and is still not negative near it; another weak
// inequality may hold in special figures only.
func (r *rule) open(f *geometry.Fact) bool {
	return f.Relation == circuit.Positive || f.Node == r.Unknown.Node && r.Unknown.Role == circuit.Length && ownsItsEquation(r)
}

// unreal reports whether signs show that no real figure in general position lies on the branch walked up to a rule.
// Each list of mixed adds up to zero.
func (p *proof) unreal(last *rule, mixed [][]tower.Element) bool {
	walked := p.part.rules[:slices.Index(p.part.rules, last)+1]
	open, weak := p.inequalities(walked)
	before := len(p.needs.pivots)
	if !p.Contradictory(p.positives(open), mixed) {
		if len(weak) == 0 || !p.Contradictory(p.positives(slices.Concat(open, weak)), mixed) {
			return false
		}
		for _, n := range weak {
			p.needs.nonZero(n)
		}
	}
	for _, r := range walked {
		if slices.Contains(p.path.irrational, r) || r.curve != nil && len(r.loci) == 0 {
			p.needs.simple(p.Problem, r)
		}
	}
	p.needs.accidents = append(p.needs.accidents, p.needs.pivots[before:]...)
	return true
}

// unrealLeaf is unreal for a branch on which the conclusion fails, which is worth a longer argument.
func (p *proof) unrealLeaf(last *rule) bool {
	sums := p.signedSums()
	if p.unreal(last, sums) {
		return true
	}
	open, weak := p.inequalities(p.part.rules)
	signed := append(p.positives(slices.Concat(open, weak)), slices.Concat(sums...)...)
	return p.unreal(last, slices.Concat(sums, p.Relations(signed)))
}

// inequalities returns the numbers that the rules' filters keep from being negative, but for those that are zero.
func (p *proof) inequalities(rules []*rule) (open, weak []node) {
	for _, r := range rules {
		for _, f := range r.Filters {
			switch {
			case !p.uses(f) || !isSign(f) || p.IsZero(p.w.Number(f.Node)):
			case r.open(f):
				open = append(open, f.Node)
			default:
				weak = append(weak, f.Node)
			}
		}
	}
	return open, weak
}

// positives returns the values of positive nodes, with what else is known to be positive.
func (p *proof) positives(nodes []node) []tower.Element {
	values := slices.Clone(p.path.positive)
	seen := map[node]bool{}
	add := func(n node) {
		if value := p.w.Number(n); !seen[n] && !p.IsZero(value) {
			values = append(values, value)
		}
		seen[n] = true
	}
	for _, n := range nodes {
		add(n)
		p.squaredLengths(n, 0, add)
	}
	return values
}

// squaredLengths yields those of the vectors in the top of a node. That they are positive tells the signs of factors
// which do not look like sums of squares.
func (p *proof) squaredLengths(n node, depth int, yield func(node)) {
	switch {
	case n == nil || depth > 3:
	case n.Op == circuit.Dot || n.Op == circuit.Cross:
		yield(p.Norm(n.A))
		yield(p.Norm(n.B))
	default:
		p.squaredLengths(n.A, depth+1, yield)
		p.squaredLengths(n.B, depth+1, yield)
	}
}

// maxSummands bounds the terms of a conclusion whose signs are varied.
const maxSummands = 8

// signedSums returns the ways in which the terms of a conclusion about lengths add up to zero once some change sign.
// Such terms cannot all be positive, which is how Ptolemy's equality excludes the wrong orders of its points.
func (p *proof) signedSums() [][]tower.Element {
	var sums [][]tower.Element
	for atom := range p.goal.Atoms {
		terms := p.summands(atom.Node, 0)
		if len(terms) < 3 || len(terms) > maxSummands || atom.Node.Vector {
			continue
		}
		values := make([]tower.Element, len(terms))
		for i, t := range terms {
			values[i] = p.w.Number(t)
		}
		values = slices.DeleteFunc(values, p.IsZero)
		for pattern := range 1 << len(values) / 2 {
			signed, sum := slices.Clone(values), tower.Element{}
			for i := range signed {
				if pattern>>i&1 == 1 {
					signed[i] = p.Neg(signed[i])
				}
				sum = p.Add(sum, signed[i])
			}
			if p.IsZero(sum) {
				sums = append(sums, signed)
			}
		}
	}
	return sums
}

// summands multiplies out the sums in n that have lengths in them, up to the signs of the terms.
func (p *proof) summands(n node, depth int) []node {
	isLength := func(i int) bool { return p.Unknowns[i].Role == circuit.Length }
	if n.Vector || depth > maxSummands || !slices.ContainsFunc(n.Unknowns(), isLength) {
		return []node{n}
	}
	switch n.Op {
	case circuit.Neg:
		return p.summands(n.A, depth)
	case circuit.Add, circuit.Sub:
		return append(p.summands(n.A, depth+1), p.summands(n.B, depth+1)...)
	case circuit.Mul:
		left, right := p.summands(n.A, depth+1), p.summands(n.B, depth+1)
		if len(left)*len(right) > maxSummands {
			return []node{n}
		}
		var terms []node
		for _, a := range left {
			for _, b := range right {
				terms = append(terms, p.Circuit.Mul(a, b))
			}
		}
		return terms
	default:
		return []node{n}
	}
}
