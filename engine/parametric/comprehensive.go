package parametric

import (
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// Branch is a non-empty piece and polynomials that specialize, at each of its points, to a minimal Gröbner basis of
// the specialized equations, with no leading coefficient vanishing.
type Branch struct {
	Piece
	Basis []poly.Poly // least leading monomial first
}

// Solvable reports whether the equations have a complex solution at the points of the piece.
func (b Branch) Solvable() bool { return len(b.Basis) != 1 || !b.Basis[0].IsConstant() }

// System is a comprehensive Gröbner system. Its pieces are disjoint, and together they are the piece asked about.
type System struct {
	Branches []Branch
	// Unsettled are the pieces for which the budget did not suffice. They may be empty sets.
	Unsettled []Piece
}

// task is a piece that is still to be split, with generators of the equations' ideal on it.
type task struct {
	piece      Piece
	generators []poly.Poly
}

// firstShare is the work that a task may take before the others get their turn.
const firstShare = 1 << 22

// Comprehensive returns a comprehensive Gröbner system over a piece, by the algorithm of Kapur, Sun and Wang (2010).
// It stops after about budget units of work, which may be [work.Unlimited]; a ring without a meter has no limit.
// A hard piece is put off until the easy ones are settled.
func (p Problem) Comprehensive(within Piece, budget int64) System {
	s := splitter{
		Problem: p, space: newSpace(p.Ring, p.parameters()),
		ordered: groebner.NewRing(p.Ring.Meter(), field.Rationals{}, p.blockOrder()),
	}
	var system System
	queue := []task{{within, p.Equations}}
	for share := int64(firstShare); len(queue) > 0 && budget > 0; share = 4 * min(share, work.Unlimited/4) {
		var hard []task
		for ; len(queue) > 0 && budget > 0; queue = queue[1:] {
			limit := budget
			if len(queue)+len(hard) > 1 {
				limit = min(budget, share)
			}
			var branches []Branch
			var rest []task
			spent, finished := attempt(p.Ring.Meter(), limit, func() { branches, rest = s.split(queue[0]) })
			if budget -= spent; !finished {
				hard = append(hard, queue[0])
			}
			system.Branches, queue = append(system.Branches, branches...), append(queue, rest...)
		}
		queue = append(hard, queue...)
	}
	for _, t := range queue {
		system.Unsettled = append(system.Unsettled, t.piece)
	}
	return system
}

func attempt(m *work.Meter, budget int64, f func()) (spent int64, finished bool) {
	if m == nil {
		f()
		return 0, true
	}
	before := m.Spent()
	finished = m.Within(budget, f)
	return m.Spent() - before, finished
}
