package geometry

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
)

// Presupposition is what a word needs in order to denote anything: a divisor that is not zero, a radicand that is not
// negative, curves that meet. The translation makes it a hypothesis of the whole theorem, wherever the word stands.
//
// In a plain assume or let line, that is part of what the user stated. In a conclusion, or under "or" or "not", it is
// tacit: nothing in the text says that the figures without it are left out.
type Presupposition struct {
	// Use is the word as it is written, and Line the line of its statement.
	Use  *Expr
	Line int
	// Fact is the index of the first hypothesis that assumes it.
	Fact int
	// Alternative tells that the word stands under "or" or "not", so that the rest could do without it.
	Alternative bool

	need
}

// need is a presupposition in formulas and words. These are only made on demand, after the translation: a node made
// earlier would change the order of later ones, and with it the facts that certificates refer to.
type need struct {
	sufficient   func() formula
	plain, exact func() []*Expr
}

// Sufficient returns a formula that implies the presupposition. It is false where the vocabulary knows none.
func (n need) Sufficient() circuit.Formula { return n.sufficient() }

// Plain returns statements in the usual words that imply the presupposition, and may ask for more; or nil.
func (n need) Plain() []*Expr { return n.plain() }

// Exact returns statements that, as assume lines, say just what is presupposed.
func (n need) Exact() []*Expr { return n.exact() }

// tacitness is what a builder remembers of the words that it has read in a tacit place.
type tacitness struct {
	// depth counts the conclusions and connectives around the current expression, and written is the outermost word
	// being applied, which the user wrote.
	depth, connectives int
	written            *Expr
	all                []Presupposition
	// facts has the indices of the hypotheses that no plain line has stated.
	facts map[int]bool
	// log lists such indices whenever they are made or used again, and made has the part of it for each construction.
	log  []int
	made map[construction][]int
	// named has the constructions of which a let has chosen a root.
	named map[construction]bool
}

func newTacitness() tacitness {
	return tacitness{facts: map[int]bool{}, made: map[construction][]int{}, named: map[construction]bool{}}
}

// Presuppositions returns the tacit ones in the order of their facts, so that each speaks only of objects that exist by
// those before it.
func (b *Builder) Presuppositions() []Presupposition {
	return slices.DeleteFunc(slices.Clone(b.tacit.all), func(p Presupposition) bool { return !b.Tacit(p.Fact) })
}

// Tacit reports whether a hypothesis comes only from words in conclusions, or under "or" or "not".
func (b *Builder) Tacit(hypothesis int) bool { return b.tacit.facts[hypothesis] }

// add notes a new hypothesis.
func (t *tacitness) add(fact int) {
	if t.depth > 0 {
		t.facts[fact], t.log = true, append(t.log, fact)
	}
}

// built notes a new construction, before which the log had the given length.
func (t *tacitness) built(key construction, logged int) {
	if len(t.log) > logged {
		t.made[key] = slices.Clip(t.log[logged:])
	}
	if t.named[key] {
		t.state(key)
	}
}

// reuse notes that a construction is written again. A plain line states its facts, even after a tacit use.
func (t *tacitness) reuse(key construction) {
	if t.depth > 0 {
		t.log = append(t.log, t.made[key]...)
	} else {
		t.state(key)
	}
}

// name notes that a let has chosen a root of a construction, which states that it has one.
func (t *tacitness) name(key construction) {
	t.named[key] = true
	t.state(key)
}

func (t *tacitness) state(key construction) {
	for _, fact := range t.made[key] {
		delete(t.facts, fact)
	}
}

// presuppose notes what the next hypothesis assumes.
func (b *Builder) presuppose(n need) {
	if b.tacit.depth > 0 && !b.finished {
		b.tacit.all = append(b.tacit.all, Presupposition{b.tacit.written, b.Pos.Line, len(b.Hypotheses), b.tacit.connectives > 0, n})
	}
}

// presupposeDivisor notes that the next hypothesis keeps a number from being zero.
func (b *Builder) presupposeDivisor(n node) {
	b.presuppose(need{
		sufficient: func() formula { return nonzero(n) },
		plain:      func() []*Expr { return b.NonZero(n) },
		exact: func() (statements []*Expr) {
			for _, factor := range Factors(n) {
				statements = append(statements, b.ReadNonZero(factor))
			}
			return statements
		},
	})
}

// presupposeStatement notes that the next unknown exists just where a statement holds, as it does if the formula does.
func (b *Builder) presupposeStatement(statement func() *Expr, sufficient func() formula) {
	statements := func() []*Expr { return []*Expr{statement()} }
	b.presuppose(need{sufficient, statements, statements})
}

// presupposeDeterminant notes that the current construction solves linear equations, which have a solution if their
// determinant is not zero.
func (b *Builder) presupposeDeterminant(determinant func() node) {
	b.presuppose(need{
		sufficient: func() formula { return nonzero(determinant()) },
		plain:      func() []*Expr { return b.NonZero(determinant()) },
		exact:      existence(b.current),
	})
}

// presupposeSolution notes that the current construction may have no real solution, and no predicate says when.
func (b *Builder) presupposeSolution(sufficient func() formula) {
	b.presuppose(need{sufficient, func() []*Expr { return nil }, existence(b.current)})
}

// noCriterion is the sufficient formula of a construction for which none is known.
func noCriterion() formula { return circuit.Any() }

// existence gives the statement that a point, or the centre of a circle, exists. It is written dist(X, X) < 1, which
// says nothing but what X presupposes; X = X would not do, as a condition must hold with room to spare.
func existence(x *Expr) func() []*Expr {
	return func() []*Expr {
		p := x
		if x.Kind == Circle {
			p = Call("center", x)
		}
		distance := worded("$1", Call("dist", worded("$1", Call("segment", p, p))))
		return []*Expr{worded("$1 [exists|does not exist]", Call("<", distance, Integer(1)))}
	}
}

// worded gives one use of a word an English wording of its own.
func worded(english string, e *Expr) *Expr {
	word := *e.Word
	word.English, e.Word = english, &word
	return e
}

// presupposeTriangle notes that the current construction needs its three arguments to be a proper triangle.
func (b *Builder) presupposeTriangle(a arguments) {
	b.presupposeDeterminant(func() node { return b.turn(a.point(0), a.point(1), a.point(2)) })
}

// presupposeOffCircle notes that the current construction needs its four arguments not to be concyclic.
func (b *Builder) presupposeOffCircle(a arguments) {
	statement := Call("not", Call("concyclic", a.exprs...))
	b.presuppose(need{
		sufficient: func() formula { return b.evalWith(statement, a).(truth).Formula },
		plain:      func() []*Expr { return []*Expr{statement} },
		exact:      existence(b.current),
	})
}

// presupposeMeeting notes that the two curves among the arguments have a common point.
func (b *Builder) presupposeMeeting(a arguments) {
	first, second := a.values[0], a.values[1]
	if _, straight := second.(line); straight {
		first, second = second, first
	}
	l, straight := first.(line)
	c, round := first.(circle)
	criterion := noCriterion
	switch other := second.(type) {
	case line:
		b.presupposeDeterminant(func() node { return b.Cross(l.direction, other.direction) })
		return
	case circle:
		if straight {
			criterion = func() formula { return b.lineMeetsCircle(l, other) }
		} else if round {
			criterion = func() formula { return b.circlesMeet(c, other) }
		}
	case conic:
		if straight {
			criterion = func() formula {
				return circuit.All(nonzero(other.quadratic(b, l.direction)), nonnegative(other.discriminant(b, l)))
			}
		}
	}
	b.presupposeSolution(criterion)
}

func (b *Builder) lineMeetsCircle(l line, c circle) formula {
	height := b.scalar(l.equation(b, c.center))
	return nonnegative(b.excess(b.times(b.square(c.radius), b.scalar(b.Norm(l.direction))), b.square(height)))
}

// circlesMeet also holds for equal circles, which have every point in common.
func (b *Builder) circlesMeet(c, d circle) formula {
	radii := b.times(b.square(c.radius), b.square(d.radius))
	return nonnegative(b.excess(b.times(b.scalar(b.Int(4)), radii), b.square(b.circlePower(c, d))))
}

func nonnegative(n node) formula { return circuit.Atom(circuit.NonNegative, n) }
