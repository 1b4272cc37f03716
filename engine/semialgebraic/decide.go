// Package semialgebraic decides whether polynomials can have given signs at one real point. It answers with a proof that
// they cannot, or with such a point in exact numbers; or it gives up.
//
// The work is a search through cases, in which each polynomial is kept as a product of irreducible ones:
//
//   - Equations are solved for a variable, or make it a square root.
//   - Variables are changed until the constraints say little more than that all are positive. For the sides of a triangle
//     that is Ravi's substitution.
//   - Floating point picks the few constraints that seem to contradict each other, or finds a point that meets all.
//   - A root is removed by cases: the sign of p + q·√d follows from those of p, q and p² - q²·d.
//   - What remains is polynomials on an orthant. It is cut into cones until the coefficients of one have the wrong sign
//     (difference substitution; Yang, 2005), in turns with an open cylindrical decomposition (McCallum, 1993).
//
// Equations of any degree that leave finitely many points are for [Exhaust], which tries each.
package semialgebraic

import (
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Constraint gives a polynomial the signs that it may have.
type Constraint struct {
	poly.Poly
	Signs Signs
	// Factors, if the caller knows them, are the irreducible ones, primitive and with positive leading coefficients.
	Factors []poly.Poly
	// Weakening may be set for one constraint that is not negative.
	Weakening *Weakening
}

// Answer has a proof or a point, or neither if the methods do not apply.
type Answer struct {
	Proof *Proof
	Point *Point
}

const (
	// spareVariables are for a new variable beside the one that it replaces, and for one that homogenizes.
	spareVariables = 3
	// maxVariables lets a set of them fit into a word.
	maxVariables = 64
	// firstTurn lets a typical inequality of the triangle end in the first strategy.
	firstTurn = 4_000_000
)

// search is what all cases of one attempt share.
type search struct {
	ring  *poly.Ring
	meter *work.Meter
	// trades bounds how often two roots are traded for one; see [state.trade].
	trades int
	// traded and retraded tell that some case has made one trade, and two.
	traded, retraded bool
	// plain keeps to linear changes of the variables, and bent tells that some case has made another.
	plain, bent bool
	// completing solves every quadratic equation for its main variable, and declined tells that some case has not.
	completing, declined bool
	factorizations       factorizations
}

// Decide answers for constraints in a ring whose variable 0 is the one to solve for first. The work has no bound but the
// ring's meter, which must not be nil.
func Decide(r *poly.Ring, constraints []Constraint) (answer Answer) {
	to, from := compact(r, constraints)
	if len(from) > maxVariables {
		return answer
	}
	ring := poly.NewRing(r.Meter(), len(from))
	known := factorizations{}
	own := make([]Constraint, len(constraints))
	for i, c := range constraints {
		own[i] = Constraint{Poly: ring.Rename(r, c.Poly, to), Signs: c.Signs}
		for _, f := range c.Factors {
			own[i].Factors = append(own[i].Factors, known.irreducible(ring.Rename(r, f, to)))
		}
		own[i].Weakening = c.Weakening.mapped(func(p poly.Poly) poly.Poly { return ring.Rename(r, p, to) })
	}
	attempt := func(s *search) bool {
		first := &Step{}
		switch o := s.begin(first, own, len(from)-spareVariables).start(own); {
		case o.point != nil:
			answer.Point = o.point.in(r, from, own)
		case !o.stuck:
			answer.Proof = &Proof{Ring: ring, Variables: from, First: first, constraints: own}
		}
		return answer != Answer{}
	}
	eager := &search{ring: ring, meter: r.Meter(), trades: maxVariables, factorizations: known}
	once, never, plain, completing := *eager, *eager, *eager, *eager
	once.trades, never.trades, plain.plain, completing.completing = 1, 0, true, true
	work.Race(r.Meter(),
		work.Rival{Share: firstTurn, Run: func() bool { return attempt(eager) }},
		work.Rival{Share: firstTurn / 2, Run: func() bool { return eager.declined && attempt(&completing) }},
		work.Rival{Share: firstTurn / 2, Run: func() bool { return eager.traded && attempt(&never) }},
		work.Rival{Share: firstTurn / 2, Run: func() bool { return eager.retraded && attempt(&once) }},
		work.Rival{Share: firstTurn / 2, Run: func() bool { return eager.bent && attempt(&plain) }},
	)
	return answer
}

// compact numbers the variables that occur, and some to spare.
func compact(r *poly.Ring, constraints []Constraint) (to, from []int) {
	occurs := make([]bool, r.Variables())
	mark := func(p poly.Poly) poly.Poly {
		for v, degree := range r.Degrees(p) {
			occurs[v] = occurs[v] || degree > 0
		}
		return p
	}
	for _, c := range constraints {
		c.Weakening.mapped(mark)
		mark(c.Poly)
	}
	to = make([]int, len(occurs))
	for v := range occurs {
		if occurs[v] {
			to[v], from = len(from), append(from, v)
		}
	}
	for range spareVariables {
		from = append(from, -1)
	}
	return to, from
}

// outcome is how a case ends. Its zero value says that the case is refuted.
type outcome struct {
	// point meets the constraints that the case has kept.
	point *point
	stuck bool
}

func (o outcome) refuted() bool { return o == outcome{} }

// choice asks whether the sign of an atom is among some.
type choice struct {
	atom  int
	signs Signs
}

// move is what a stage of the search does to a case. Its zero value says that the stage has nothing to do.
type move struct {
	// changed tells that the case has been rewritten, and choice that it must be split first.
	changed bool
	choice  *choice
}

var rewritten = move{changed: true}

func splitting(atom int, signs Signs) move { return move{choice: &choice{atom, signs}} }

// maxMoves ends a line of moves that makes no progress.
const maxMoves = 3000

// start decides the first case, in which the atoms after 1 are the constraints.
func (st *state) start(constraints []Constraint) outcome {
	for i, c := range constraints {
		switch w := c.Weakening; {
		case w == nil:
		case len(w.Moduli) == 1:
			return st.weaken(i+1, w.Moduli[0])
		default:
			side := st.aside(w.Side)
			return st.split(choice{side, NonNegative}, func(part *state) outcome {
				part.atoms[side].form = raw
				return part.weaken(i+1, w.Moduli[(1-part.atoms[side].signs.side())/2])
			})
		}
	}
	return st.decide()
}

// decide takes the first stage that has something to do, until the case ends.
func (st *state) decide() outcome {
	stages := [...]func() move{
		st.factorSmall, st.solveLinear, st.retireRoot, st.trade, st.adjoinRoot, st.absorb, st.factorAll, st.splitProduct, st.negate,
		st.rebase, st.squares, st.straighten,
	}
	for !st.absurd {
		if st.moves++; st.moves > maxMoves {
			return outcome{stuck: true}
		}
		var m move
		for _, stage := range stages {
			if m = stage(); m != (move{}) || st.absurd {
				break
			}
		}
		switch {
		case st.absurd, m.changed:
		case m.choice != nil:
			return st.split(*m.choice, (*state).decide)
		default:
			return st.focus()
		}
	}
	return st.end()
}

// follow goes on after a move.
func (st *state) follow(m move) outcome {
	switch {
	case st.absurd, m.changed:
		return st.decide()
	case m.choice != nil:
		return st.split(*m.choice, (*state).decide)
	}
	return outcome{stuck: true}
}

func (st *state) end() outcome {
	st.note(Step{Rule: Absurd, Ending: st.ending()})
	return outcome{}
}

// split decides both cases of a choice.
func (st *state) split(c choice, decide func(*state) outcome) outcome {
	split := st.note(Step{Rule: Split, Atom: c.atom, Signs: c.signs})
	split.Next, split.Else = &Step{}, &Step{}
	for i, begin := range []*Step{split.Next, split.Else} {
		part := st.fork()
		part.last = begin
		part.narrow(c.atom, [...]Signs{c.signs, Any &^ c.signs}[i])
		if part.propagate(); part.absurd {
			part.end()
		} else if o := decide(part); !o.refuted() {
			return o
		}
	}
	return outcome{}
}
