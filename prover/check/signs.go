package check

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
)

// signArgument tries all signs of some numbers in a real figure in general position.
type signArgument struct {
	// signs holds that of each atom, or 0 while it is open.
	signs     []int
	relations [][]certificate.Term
	cases     []string
}

// signs checks that the general figures which tend to the figure can be real, and that no real one is on the branch.
func (c *construction) signs(source *certificate.Signs) {
	for _, check := range c.realIf {
		check()
	}
	atoms := make([]element, len(source.Atoms))
	a := signArgument{signs: make([]int, len(atoms)), cases: strings.Fields(source.Cases)}
	for i, atom := range source.Atoms {
		atoms[i], a.signs[i] = c.atom(atom)
		need(c.isUnit(atoms[i]), "the atom a%d might be zero", i)
	}
	if source.Reals != nil {
		c.reals(source.Reals, atoms, a.signs)
		return
	}
	for i, text := range source.Relations {
		terms := must(text.Read(c.meter))
		var sum element
		for _, t := range terms {
			value := constant(t.Coefficient)
			for _, p := range t.Powers {
				need(p.Letter == certificate.AtomLetter && p.Index < len(atoms), "there is no atom %c%d", p.Letter, p.Index)
				value = c.Mul(value, c.pow(atoms[p.Index], p.Exponent))
			}
			sum = c.Add(sum, value)
		}
		need(len(terms) > 0 && sum.isZero(), "the relation r%d does not hold", i)
		a.relations = append(a.relations, terms)
	}
	a.refute(c.checker, 0)
	need(len(a.cases) == 0, "the cases go on after their end")
}

// atom returns the value of an atom, and its sign if that is known.
func (c *construction) atom(source certificate.Atom) (element, int) {
	if source.Value != "" {
		x := c.value(source.Value)
		if slices.ContainsFunc(c.positive, func(y element) bool { return c.equal(x, y) }) {
			return x, 1
		}
		return x, c.enclose(x).sign()
	}
	f := c.fact(source.Fact)
	need(f.Node != nil && f.Ordered() && c.isPlaced(f.Node, nil),
		"fact %d is no inequality in the unknowns so far", source.Fact)
	if f.Relation == circuit.NonNegative && !slices.Contains(c.lengths, f.Node) {
		c.pivot(f.Node) // only a strict inequality still holds near the figure
	}
	return c.values.Number(f.Node), 1
}

func (a *signArgument) refute(k *checker, depth int) {
	need(depth < maxDepth, "the cases are nested too deeply")
	need(len(a.cases) > 0, "the cases end before all are closed")
	terms := must(certificate.Sum(a.cases[0]).Terms())
	need(len(terms) == 1 && len(terms[0].Powers) == 1, "a case must be a name")
	name := terms[0].Powers[0]
	a.cases = a.cases[1:]
	if name.Letter == certificate.RelationLetter && name.Index < len(a.relations) {
		relation := a.relations[name.Index]
		for _, t := range relation {
			k.meter.Tick(1 + len(t.Powers))
			needNumeric(a.sign(t)*a.sign(relation[0]) > 0, "the terms of r%d may have different signs", name.Index)
		}
		return
	}
	need(name.Letter == certificate.AtomLetter && name.Index < len(a.signs), "a case must name a relation or an atom")
	before := a.signs[name.Index]
	for _, sign := range []int{1, -1} {
		a.signs[name.Index] = sign
		a.refute(k, depth+1)
	}
	a.signs[name.Index] = before
}

func (a *signArgument) sign(t certificate.Term) int {
	sign := t.Coefficient.Sign()
	for _, p := range t.Powers {
		if p.Exponent%2 != 0 {
			sign *= a.signs[p.Index]
		}
	}
	return sign
}
