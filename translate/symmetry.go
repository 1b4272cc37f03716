package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Symmetry lists the maps of the plane that carry every figure of a statement to another of its figures, and keep the
// truth of the conclusion. It is read off the form of the facts, so it can miss a symmetry but never invent one.
type Symmetry struct {
	// Rigid covers translations and rotations; the other two are only set with it.
	Rigid, Scaling, Mirror bool
}

// Symmetry returns the symmetry of all hypotheses and goals.
func (p *Problem) Symmetry() Symmetry { return p.symmetry(p.atoms()) }

func (p *Problem) symmetry(atoms []circuit.Formula) Symmetry {
	if !p.rigid(atoms) {
		return Symmetry{}
	}
	return Symmetry{Rigid: true, Scaling: p.graded(atoms, scaling) != nil, Mirror: p.graded(atoms, mirror) != nil}
}

// Degrees returns, if scaling keeps some formulas, the power of its ratio by which each number in them is multiplied.
func (p *Problem) Degrees(formulas []circuit.Formula) (map[*circuit.Unknown]int, bool) {
	degrees := p.graded(slices.Collect(circuit.All(formulas...).Atoms), scaling)
	return degrees, degrees != nil
}

func (p *Problem) atoms() []circuit.Formula {
	var atoms []circuit.Formula
	for _, facts := range [][]geometry.Fact{p.Hypotheses, p.Goals} {
		for _, f := range facts {
			atoms = slices.AppendSeq(atoms, f.Atoms)
		}
	}
	return atoms
}

// grading says how a map of the plane acts: it multiplies a node of grade k by the k-th power of one factor.
type grading struct {
	point, turn int // the grade of a point, and what a turn by 90° adds
	modulus     int // grades are taken modulo this, unless it is zero
	candidates  []int
}

var (
	scaling = grading{point: 1, candidates: []int{0, 1, 2, -1, -2, 3, -3, 4}}
	mirror  = grading{turn: 1, modulus: 2, candidates: []int{0, 1}}
)

// graded returns grades for the unknown numbers that make every atom homogeneous, with no inequality reversed, or
// nil. Each number gets the first grade that suits the first atom to mention it.
func (p *Problem) graded(atoms []circuit.Formula, g grading) map[*circuit.Unknown]int {
	t := grader{grading: g, numbers: map[*circuit.Unknown]int{}, grades: make([]int, p.Len()), stamps: make([]int, p.Len())}
	t.stamp = 1
	for _, atom := range atoms {
		var fresh *circuit.Unknown
		for _, i := range atom.Node.Unknowns() {
			u := p.Unknowns[i]
			if _, known := t.numbers[u]; !known && !u.IsPoint() {
				t.numbers[u], fresh = 0, u
			}
		}
		if fresh == nil && !t.suits(atom) {
			return nil
		}
		if fresh != nil && !slices.ContainsFunc(g.candidates, func(grade int) bool {
			t.numbers[fresh] = grade
			t.stamp++
			return t.suits(atom)
		}) {
			return nil
		}
	}
	return t.numbers
}

type grader struct {
	grading
	numbers        map[*circuit.Unknown]int
	grades, stamps []int
	stamp          int
	homogeneous    bool
}

func (t *grader) suits(atom circuit.Formula) bool {
	t.homogeneous = true
	grade := t.of(atom.Node)
	return t.homogeneous && (t.modulus == 0 || grade == 0 || !atom.Ordered())
}

func (t *grader) of(n *circuit.Node) int {
	if n == nil {
		return 0
	}
	if t.stamps[n.ID] == t.stamp {
		return t.grades[n.ID]
	}
	a, b := t.of(n.A), t.of(n.B)
	grade := a + b
	switch n.Op {
	case circuit.Variable:
		if grade = t.point; !n.Vector {
			grade = t.numbers[n.Unknown]
		}
	case circuit.Add, circuit.Sub:
		grade, t.homogeneous = a, t.homogeneous && a == b
	case circuit.Perp, circuit.Cross:
		grade += t.turn
	default:
	}
	if t.modulus != 0 {
		grade %= t.modulus
	}
	if grade > maxGrade || grade < -maxGrade {
		grade, t.homogeneous = 0, false
	}
	t.grades[n.ID], t.stamps[n.ID] = grade, t.stamp
	return grade
}

// maxGrade keeps towers of powers from overflowing a grade.
const maxGrade = 1 << 20

// SymmetryOf returns the symmetry of formulas of a circuit.
func SymmetryOf(c *circuit.Circuit, formulas []circuit.Formula) Symmetry {
	atoms := make([]circuit.Formula, 0, len(formulas))
	for _, f := range formulas {
		atoms = slices.AppendSeq(atoms, f.Atoms)
	}
	return (&Problem{Builder: &geometry.Builder{Circuit: c}}).symmetry(atoms)
}
