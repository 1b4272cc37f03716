package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/subset"
)

// Limits on the formulas that serve as hypotheses.
const (
	metricDegree    = 6
	metricMonomials = 130
	metricTerms     = 12
)

// metricRelations yields a short formula in numbers, ratios and distances that holds on the component and not in a
// general figure. It returns false if yield does.
func (c *component) metricRelations(general *figure, yield func(guess) bool) bool {
	numbers := c.numbers()
	for _, sets := range [][][]quantity{{numbers, append(c.ratios(), numbers...)}, c.distances(numbers)} {
		if t, p := c.shortestRelation(sets, general); t != nil {
			return t.wordings(p, yield)
		}
	}
	return true
}

// shortestRelation returns one of least degree within some set of quantities, with its table, or nil.
func (c *component) shortestRelation(sets [][]quantity, general *figure) (*table, poly.Poly) {
	var tables []*table
	for _, quantities := range sets {
		if len(quantities) > 0 {
			tables = append(tables, c.table(quantities))
		}
	}
	for degree := 1; degree <= metricDegree; degree++ {
		for _, t := range tables {
			telling := func(p poly.Poly) bool { return p.Len() <= metricTerms && !t.vanishes(p, t.row(general)) }
			if p, ok := t.relation(monomials(len(t.quantities), degree, 1, metricMonomials), telling); ok {
				return t, p
			}
		}
	}
	return nil, poly.Poly{}
}

// wordings yields the factors that a relation has in the distances, and then itself, which is in their squares.
func (t *table) wordings(p poly.Poly, yield func(guess) bool) bool {
	w := t.writer()
	for v, name := range w.names {
		if name.Is("dist") {
			p = t.ring.Substitute(p, v, t.ring.Pow(t.ring.Var(v), 2))
		}
	}
	forms := factor.Irreducibles(t.ring, p)
	if len(forms) > 1 {
		forms = append(forms, p)
	}
	for _, q := range forms {
		statement := w.balanced(q)
		if !yield(guess{statement: statement, text: t.Scope.Source(statement), factor: !q.Equal(p)}) {
			return false
		}
	}
	return true
}

func (a *atlas) numbers() (numbers []quantity) {
	for _, u := range a.Unknowns {
		if !u.IsPoint() && u.Name != "" {
			numbers = append(numbers, quantity{a.Read(u.Node), func(s *figure) uint64 { return s.Number(u.Node) }})
		}
	}
	return numbers
}

// distances returns those among each few of the chosen points, with the numbers. Each has the value of its square.
func (a *atlas) distances(numbers []quantity) (sets [][]quantity) {
	const mostPoints = 6
	points := a.chosen(1)
	points = points[max(0, len(points)-mostPoints):]
	for size := 2; size <= len(points); size++ {
		for some := range subset.Of(points, size) {
			var distances []quantity
			for ends := range subset.Of(some, 2) {
				p, q := ends[0], ends[1]
				distances = append(distances, quantity{call("dist", p, q), func(s *figure) uint64 {
					return a.quadrance(a.position(s, p), a.position(s, q))
				}})
			}
			sets = append(sets, slices.Concat(distances, numbers))
		}
	}
	return sets
}

// ratios returns those in which points divide the segments that they were put on.
func (a *atlas) ratios() (all []quantity) {
	for _, item := range a.Theorem.Items {
		if item.Kind != dsl.Let || len(item.On) != 1 {
			continue
		}
		line, x := item.On[0], a.Read(named(a.Problem, item.Names[0]).Node)
		if line.Is("line") && len(line.Args) == 1 {
			line = line.Args[0]
		}
		if !line.Is("segment") && !line.Is("line") || line.Args[0].Name == "" || line.Args[1].Name == "" {
			continue
		}
		p, q := line.Args[0], line.Args[1]
		all = append(all, quantity{call("ratio", p, x, q), func(s *figure) uint64 {
			first, second := a.arrow(a.position(s, p), a.position(s, x)), a.arrow(a.position(s, x), a.position(s, q))
			return a.over(a.dot(first, second), a.dot(second, second))
		}})
	}
	return all
}
