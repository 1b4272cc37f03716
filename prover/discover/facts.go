package discover

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// maxExplored bounds the points of a figure that is explored.
const maxExplored = 40

// Facts lists the collinear, concyclic, concurrent, parallel, perpendicular and equal things of a figure, in maximal
// classes. It leaves out what a single hypothesis says, and what follows from that and from the facts listed earlier by
// merging lines, circles, directions and lengths. The goal of the theorem is ignored.
func Facts(ctx context.Context, t *dsl.Theorem) (*Report, error) {
	return run(ctx, t, FactsQuestion, func(s *search) error {
		s.Heading = "facts of the figure"
		c := newCast(s.theorem)
		if len(c.points) > maxExplored {
			return fmt.Errorf("the figure has %d points, and at most %d can be explored", len(c.points), maxExplored)
		}
		whole, err := c.observe(s.meter, s.theorem)
		if err != nil {
			return err
		}
		known := newKnowledge(c)
		for _, part := range parts(s.theorem) {
			if o, err := c.observe(s.meter, part); err == nil {
				known.learn(o.facts()...)
			}
		}
		for _, f := range whole.facts() {
			if known.implies(f) {
				continue
			}
			if s.conclude(nil, c.guess(s.scope, f)) {
				known.learn(f)
			} else {
				s.Unproved++
			}
		}
		if len(s.Answers) == 0 {
			s.Heading = "no facts were found beyond those that the hypotheses state"
		}
		return nil
	})
}

// cast numbers the named points and lines of a theorem, alike for the theorem and for its parts.
type cast struct {
	points, lines []expr
	// predicates test the relations on points, two in a row for an element.
	predicates map[relation]*recognize.Predicate[float64]
}

func newCast(t *dsl.Theorem) cast {
	test := func(word relation, points int) *recognize.Predicate[float64] {
		return recognize.NewPredicate[float64](recognize.Rough{}, string(word), points)
	}
	c := cast{predicates: map[relation]*recognize.Predicate[float64]{
		coincident: test("=", 2), collinear: test(collinear, 3), concyclic: test(concyclic, 4), concurrent: test(concurrent, 6),
		parallel: test(parallel, 4), perpendicular: test(perpendicular, 4), equalLength: test(equalLength, 4),
	}}
	scope := t.Scope()
	for _, item := range t.Items {
		for _, name := range item.Names {
			switch kind := scope[name]; kind {
			case geometry.Point:
				c.points = append(c.points, geometry.Name(name, kind))
			case geometry.Line:
				c.lines = append(c.lines, geometry.Name(name, kind))
			}
		}
	}
	return c
}

// element is a segment between two points of a cast, or one of its lines.
type element = int

func (c cast) segment(i, j int) element { return min(i, j)*len(c.points) + max(i, j) }
func (c cast) line(i int) element       { return len(c.points)*len(c.points) + i }
func (c cast) isLine(e element) bool    { return e >= c.line(0) }

// ends returns the indices of two points of an element among the places of a [drawing].
func (c cast) ends(e element) (i, j int) {
	if c.isLine(e) {
		i = len(c.points) + 2*(e-c.line(0))
		return i, i + 1
	}
	return e / len(c.points), e % len(c.points)
}

func (c cast) expr(e element) expr {
	if c.isLine(e) {
		return c.lines[e-c.line(0)]
	}
	i, j := c.ends(e)
	return call("segment", c.points[i], c.points[j])
}

// relation is the kind of a fact.
type relation string

const (
	coincident    relation = "coincident"
	collinear     relation = "collinear"
	incident      relation = "on-line"
	concyclic     relation = "concyclic"
	parallel      relation = "parallel"
	perpendicular relation = "perpendicular"
	equalLength   relation = "equal-length"
	concurrent    relation = "concurrent"
)

// fact relates points, or elements. If it is incident, the points lie on its one element; if it is perpendicular, each of
// the elements is so to each of the others.
type fact struct {
	relation
	points           []int
	elements, others []element
	// aliases holds, for each of some concurrent lines, all the elements on it.
	aliases [][]element
}

func (c cast) guess(scope geometry.Scope, f fact) guess {
	var members, others, claims []expr
	for _, i := range f.points {
		members = append(members, c.points[i])
	}
	for _, e := range f.elements {
		members = append(members, c.expr(e))
	}
	for _, e := range f.others {
		others = append(others, c.expr(e))
	}
	chain := func(word string, first expr, rest []expr) {
		for _, e := range rest {
			claims = append(claims, call(word, first, e))
		}
	}
	g, words := guess{kind: string(f.relation)}, sources(scope, members)
	g.text = notation.List(words) + " are " + g.kind
	last := len(members) - 1
	switch f.relation {
	case coincident:
		chain("=", members[0], members[1:])
		g.text = notation.List(words) + " coincide"
	case incident:
		for _, p := range members[:last] {
			claims = append(claims, call("on-line", p, members[last]))
		}
		g.text = words[last] + " passes through " + notation.List(words[:last])
	case parallel:
		chain(g.kind, members[0], members[1:])
	case equalLength:
		chain(g.kind, members[0], members[1:])
		g.text = strings.Join(words, " = ")
	case perpendicular:
		chain(g.kind, members[0], others)
		chain(g.kind, others[0], members[1:])
		verb := [2]string{" is", " are"}[min(last, 1)]
		g.text = notation.List(words) + verb + " perpendicular to " + notation.List(sources(scope, others))
	default:
		claims = overlapping(g.kind, members)
	}
	g.statement = joined("and", claims...)
	return g
}

// overlapping states a predicate of any number of members, in several parts if they are more than it can take.
func overlapping(word string, members []expr) (claims []expr) {
	const most, shared = 16, 3
	if len(members) <= most {
		return []expr{call(word, members...)}
	}
	for chunk := range slices.Chunk(members[shared:], most-shared) {
		claims = append(claims, call(word, slices.Concat(members[:shared], chunk)...))
	}
	return claims
}
