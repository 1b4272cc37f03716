package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
)

// Freedom returns, by unknown, how many coordinates are free if the earliest are as free as they can be and the equations
// are independent. The equations are matched with the latest coordinates that they mention, which gives the same
// coordinates whatever their order.
func (p *Problem) Freedom() []int {
	m := matching{mentions: make([][]int, len(p.Unknowns))}
	stated := map[*circuit.Node]bool{}
	for _, h := range p.Hypotheses {
		if h.Relation != circuit.Zero || h.Spare || stated[h.Node.Unsigned()] {
			continue
		}
		stated[h.Node.Unsigned()] = true
		for range Dimension(h.Node) {
			for _, u := range h.Node.Unknowns() {
				m.mentions[u] = append(m.mentions[u], len(m.partners))
			}
			m.partners = append(m.partners, -1)
		}
	}
	freedom := make([]int, len(p.Unknowns))
	for _, points := range []bool{false, true} { // a number yields before any point
		for _, u := range slices.Backward(p.Unknowns) {
			if u.IsPoint() != points {
				continue
			}
			free := Dimension(u.Node)
			for u.Role != circuit.Parameter && free > 0 && m.augment(u.Index, make([]bool, len(m.partners))) {
				free--
			}
			freedom[u.Index] = free
		}
	}
	return freedom
}

// givenPoints returns the named points that are free, free on a curve, or given by their coordinates.
func (p *Problem) givenPoints() []*circuit.Unknown {
	freedom, definitions := p.Freedom(), p.definitions()
	return slices.DeleteFunc(slices.Clone(p.Unknowns), func(u *circuit.Unknown) bool {
		own := definitions[u.Index]
		loose := u.Role == circuit.Defined && len(own) < 2 && (len(own) == 0 || !own[0].Vector)
		placed := slices.ContainsFunc(p.Theorem.Items, func(item dsl.Item) bool {
			return item.Kind == dsl.Let && item.Names[0] == u.Name && item.Expr != nil && item.Expr.Is("pair")
		})
		return !u.IsPoint() || u.Name == "" || freedom[u.Index] == 0 && !loose && !placed
	})
}

// matching pairs scalar equations with coordinates.
type matching struct {
	// mentions lists the equations of each unknown, and partners the unknown of each equation, or -1.
	mentions [][]int
	partners []int
}

// augment finds one more equation for an unknown, along a path that has not visited it (Kuhn's algorithm).
func (m matching) augment(u int, visited []bool) bool {
	if i := slices.IndexFunc(m.mentions[u], func(e int) bool { return m.partners[e] < 0 }); i >= 0 {
		m.partners[m.mentions[u][i]] = u
		return true
	}
	for _, e := range m.mentions[u] {
		if other := m.partners[e]; other != u && !visited[e] {
			visited[e] = true
			if m.augment(other, visited) {
				m.partners[e] = u
				return true
			}
		}
	}
	return false
}

// trilaterals returns the areas of the triangles of given points whose three sides the statement draws as lines: by
// the vectors among some guards, or by putting three points in a row.
func (p *Problem) trilaterals(given []*circuit.Unknown, guards []*circuit.Node) (areas []*circuit.Node) {
	var lines [][]int
	for _, n := range guards {
		if n.Vector {
			lines = append(lines, n.Unknowns())
		}
	}
	for _, f := range slices.Concat(p.Hypotheses, p.Goals) {
		if f.Relation == circuit.Zero && len(f.Node.Unknowns()) == 3 && (f.Node.Vector || isArea(bare(f.Node))) {
			lines = append(lines, f.Node.Unknowns())
		}
	}
	inLine := func(points ...*circuit.Unknown) bool {
		return slices.ContainsFunc(lines, func(line []int) bool {
			return !slices.ContainsFunc(points, func(u *circuit.Unknown) bool { return !slices.Contains(line, u.Index) })
		})
	}
	for k, w := range given {
		joined := slices.DeleteFunc(slices.Clone(given[:k]), func(u *circuit.Unknown) bool { return !inLine(u, w) })
		for j, v := range joined {
			for _, u := range joined[:j] {
				if inLine(u, v) && !inLine(u, v, w) {
					areas = append(areas, p.area(u.Index, v.Index, w.Index))
				}
			}
		}
	}
	return areas
}

// area returns the number of the statement that three points are collinear.
func (p *Problem) area(corners ...int) *circuit.Node {
	a, b, c := p.Unknowns[corners[0]].Node, p.Unknowns[corners[1]].Node, p.Unknowns[corners[2]].Node
	return p.Cross(p.Sub(b, a), p.Sub(c, a))
}

func isArea(n *circuit.Node) bool {
	if n.Op != circuit.Cross {
		return false
	}
	_, _, first := n.A.Ends()
	_, _, second := n.B.Ends()
	return first && second
}
