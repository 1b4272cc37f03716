package conditions

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/subset"
)

// Sentence says some statements at once.
type Sentence struct {
	Text       string
	Statements []*geometry.Expr
}

// Group says statements about a proof as a person would, with those of one kind in one sentence.
func Group(p *proof.Proof, statements []*geometry.Expr) []Sentence {
	g := grouping{proof: p, left: statements}
	g.cliques(2, func(names []string) string { return notation.List(names) + " are distinct" })
	g.cliques(3, func(names []string) string { return "no three of " + notation.List(names) + " are collinear" })
	g.stars()
	g.intersections()
	for _, e := range g.left {
		g.say(p.Problem.Scope.English(e), []*geometry.Expr{e})
	}
	return inOrderOf(statements, g.said)
}

func inOrderOf(statements []*geometry.Expr, sentences []Sentence) []Sentence {
	first := func(s Sentence) int {
		return slices.IndexFunc(statements, func(e *geometry.Expr) bool { return slices.Contains(s.Statements, e) })
	}
	slices.SortFunc(sentences, func(a, b Sentence) int { return first(a) - first(b) })
	return sentences
}

// Summary groups the conditions of a proof, and marks the sentences of those that are shown necessary. Objects that would
// make a sentence long get names, which the last lines explain.
func Summary(p *proof.Proof) (lines []string) {
	if len(p.Conditions) == 0 {
		return nil
	}
	byNecessity := map[bool][]*geometry.Expr{}
	for _, e := range p.Conditions {
		byNecessity[p.Witnesses[e] != nil] = append(byNecessity[p.Witnesses[e] != nil], e)
	}
	h := newHelpers(p.Problem.Scope)
	for _, s := range inOrderOf(p.Conditions, slices.Concat(Group(p, byNecessity[true]), Group(p, byNecessity[false]))) {
		if len(s.Statements) == 1 && utf8.RuneCountInString(s.Text) > longestSentence {
			s.Text = h.english(s.Statements[0])
		}
		if p.Witnesses[s.Statements[0]] != nil {
			s.Text += " (necessary)"
		}
		lines = append(lines, s.Text)
	}
	return append(lines, h.definitions...)
}

// grouping takes statements that can be said together off a list.
type grouping struct {
	proof *proof.Proof
	left  []*geometry.Expr
	said  []Sentence
}

func (g *grouping) say(text string, members []*geometry.Expr) {
	g.said = append(g.said, Sentence{text, members})
	g.left = slices.DeleteFunc(slices.Clone(g.left), func(e *geometry.Expr) bool { return slices.Contains(members, e) })
}

// independent returns the points of a statement that two named ones differ or that three are not collinear; or nil.
func independent(e *geometry.Expr) (names []string) {
	if e.Is("not") && e.Args[0].Is("collinear") && len(e.Args[0].Args) == 3 {
		e = e.Args[0]
	} else if !e.Is("!=") {
		return nil
	}
	for _, arg := range e.Args {
		if arg.Kind != geometry.Point || arg.Name == "" {
			return nil
		}
		names = append(names, arg.Name)
	}
	return names
}

// find returns the statement that some points are independent, or nil.
func (g *grouping) find(names ...string) *geometry.Expr {
	for _, e := range g.left {
		own := independent(e)
		if len(own) == len(names) && !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(own, name) }) {
			return e
		}
	}
	return nil
}

// points returns those of the statements about k independent points, in the order of their declaration.
func (g *grouping) points(k int) (names []string) {
	for _, u := range g.proof.Problem.Unknowns {
		if slices.ContainsFunc(g.left, func(e *geometry.Expr) bool {
			own := independent(e)
			return len(own) == k && slices.Contains(own, u.Name)
		}) {
			names = append(names, u.Name)
		}
	}
	return names
}

// cliques says of more than k points that every k of them are independent.
func (g *grouping) cliques(k int, sentence func(names []string) string) {
	for _, e := range g.left {
		clique, members := independent(e), []*geometry.Expr{e}
		if len(clique) != k || !slices.Contains(g.left, e) {
			continue
		}
		points := g.points(k)
		for _, name := range points {
			var more []*geometry.Expr
			for others := range subset.Of(clique, k-1) {
				more = append(more, g.find(append(slices.Clone(others), name)...))
			}
			if !slices.Contains(clique, name) && !slices.Contains(more, nil) {
				clique, members = append(clique, name), append(members, more...)
			}
		}
		if len(clique) > k {
			g.say(sentence(slices.DeleteFunc(points, func(name string) bool { return !slices.Contains(clique, name) })), members)
		}
	}
}

// stars says of a point that it differs from several.
func (g *grouping) stars() {
	for _, center := range slices.Backward(g.points(2)) {
		var others []string
		var members []*geometry.Expr
		for _, name := range g.points(2) {
			if e := g.find(center, name); e != nil && name != center {
				others, members = append(others, name), append(members, e)
			}
		}
		if len(others) > 1 {
			g.say(center+" is distinct from "+notation.List(others), members)
		}
	}
}

// intersections says of several named points that the two lines of each are not parallel.
func (g *grouping) intersections() {
	p := g.proof.Problem
	var names []string
	var members []*geometry.Expr
	for _, item := range p.Theorem.Items {
		lines := item.On
		if item.Expr != nil && item.Expr.Is("intersect") {
			lines = item.Expr.Args
		}
		i := slices.IndexFunc(g.left, func(e *geometry.Expr) bool {
			return e.Is("not") && e.Args[0].Is("parallel") && slices.Equal(g.lines(e.Args[0].Args), g.lines(lines))
		})
		if i >= 0 && !slices.Contains(members, g.left[i]) {
			names, members = append(names, item.Names[0]), append(members, g.left[i])
		}
	}
	if len(names) > 1 {
		g.say("the intersections "+notation.List(names)+" exist and are unique", members)
	}
}

// lines returns a key for each of some lines that is the same for AB, BA and line(A, B), in sorted order.
func (g *grouping) lines(lines []*geometry.Expr) (keys []string) {
	scope := g.proof.Problem.Scope
	for _, l := range lines {
		for l.Is("line") && len(l.Args) == 1 {
			l = l.Args[0]
		}
		parts := []string{scope.Source(l)}
		if (l.Is("segment") || l.Is("line")) && len(l.Args) == 2 {
			parts = []string{scope.Source(l.Args[0]), scope.Source(l.Args[1])}
			slices.Sort(parts)
		}
		keys = append(keys, strings.Join(parts, " "))
	}
	slices.Sort(keys)
	return keys
}
