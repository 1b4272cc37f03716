package circuit

// Relation is what a formula says.
type Relation uint8

// The relations. A vector is Zero when both its coordinates are, and NonZero when its squared length is not zero.
const (
	Zero Relation = iota
	NonZero
	Positive
	NonNegative
	And // true without parts
	Or  // false without parts
)

// Formula is a boolean combination of statements about nodes, with every negation pushed into the atoms.
type Formula struct {
	Relation Relation
	Node     *Node     // of an atom
	Parts    []Formula // of And and Or
	// Spare marks an equation that follows from its neighbours unless the figure is degenerate.
	Spare bool
}

// Atom returns the formula that n stands in the relation r to zero.
func Atom(r Relation, n *Node) Formula { return Formula{Relation: r, Node: n} }

// All returns the conjunction of the parts.
func All(parts ...Formula) Formula { return connect(And, parts) }

// Any returns the disjunction of the parts.
func Any(parts ...Formula) Formula { return connect(Or, parts) }

func connect(r Relation, parts []Formula) Formula {
	if len(parts) == 1 {
		return parts[0]
	}
	flat := make([]Formula, 0, len(parts))
	for _, p := range parts {
		if p.Relation == r {
			flat = append(flat, p.Parts...)
		} else {
			flat = append(flat, p)
		}
	}
	return Formula{Relation: r, Parts: flat}
}

// ExcludesZero reports whether f is an atom that fails where its node is zero.
func (f Formula) ExcludesZero() bool { return f.Relation == NonZero || f.Relation == Positive }

// Not returns the negation of f.
func (c *Circuit) Not(f Formula) Formula {
	switch f.Relation {
	case Zero:
		return Atom(NonZero, f.Node)
	case NonZero:
		return Atom(Zero, f.Node)
	case Positive:
		return Atom(NonNegative, c.Neg(f.Node))
	case NonNegative:
		return Atom(Positive, c.Neg(f.Node))
	}
	parts := make([]Formula, len(f.Parts))
	for i, p := range f.Parts {
		parts[i] = c.Not(p)
	}
	if f.Relation == And {
		return Any(parts...)
	}
	return All(parts...)
}

// Conjuncts returns the formulas whose conjunction is f.
func (f Formula) Conjuncts() []Formula {
	if f.Relation == And {
		return f.Parts
	}
	return []Formula{f}
}

// Atoms yields the atoms of f.
func (f Formula) Atoms(yield func(Formula) bool) { f.walk(yield) }

func (f Formula) walk(yield func(Formula) bool) bool {
	if f.Node != nil {
		return yield(f)
	}
	for _, p := range f.Parts {
		if !p.walk(yield) {
			return false
		}
	}
	return true
}

// Uses reports whether some atom of f has the relation r.
func (f Formula) Uses(r Relation) bool {
	return !f.walk(func(atom Formula) bool { return atom.Relation != r })
}

// Ordered reports whether f holds an inequality.
func (f Formula) Ordered() bool { return f.Uses(Positive) || f.Uses(NonNegative) }

// Holds evaluates f, given the truth of its atoms.
func (f Formula) Holds(atom func(Formula) bool) bool {
	if f.Node != nil {
		return atom(f)
	}
	for _, p := range f.Parts {
		if p.Holds(atom) == (f.Relation == Or) {
			return f.Relation == Or
		}
	}
	return f.Relation == And
}
