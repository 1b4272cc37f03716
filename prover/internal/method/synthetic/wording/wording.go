// Package wording writes a derivation as a person would.
//
// Bookkeeping is silent: naming a line or a circle by other points of it, and saying a relation of lengths in another table. A
// theorem whose premises can be read off the statement or an earlier claim is only cited, where it is used. Every other step is a
// numbered claim, and a premise that takes several rows is a chain of equal quantities.
//
// With ordinary angles, each link of a chain holds only as the points lie. The wording says what it has read from the figure.
package wording

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

type (
	expr    = *geometry.Expr
	point   = rule.Point
	segment = rule.Segment
)

// Page is the words for one figure.
type Page struct {
	// names are for sentences, and own for statements.
	names, own rule.Names
	scope      geometry.Scope
	figure     rule.Figure
	// given are the lines that the statement has.
	given lines
	// ordinary asks for ordinary angles.
	ordinary bool

	Claims []proof.Claim
	// Statements are those of the claims.
	Statements []*geometry.Expr
	// Directed tells that some words have a directed angle.
	Directed bool
	// Clumsy tells that some ordinary angle has no vertex, or that a sum of them is hard to follow.
	Clumsy bool
	// Case has what the ordinary angles take from the figure.
	Case []rule.Condition
	// Checks each tell whether an equation that was written holds in another figure.
	Checks []func(rule.Figure) bool
	// chained has the sums of ordinary angles whose values the chains show.
	chained [][]angle
	// mentioned has the points of the objects.
	mentioned rule.Points
}

// NewPage starts the words for a problem of a scene.
func NewPage(s *scene.Scene, p *rule.Problem, ordinary bool) *Page {
	page := &Page{names: s.Shown, own: s.Names, scope: s.Theorem.Scope(), figure: p.Figure, ordinary: ordinary}
	for _, g := range p.Givens {
		if g.Headline == rule.OnLine {
			page.given = page.given.with(pointsOf(g.Row(0)))
		}
	}
	return page
}

// citation is the words that justify a row.
type citation struct {
	text string
	uses []int
	// theorem tells that it cites a theorem, and not just the statement or a claim.
	theorem bool
}

type writer struct {
	*Page
	steps []rule.Step
	// cited has for each step how it is cited, and wanted the rows of it that are.
	cited  []citation
	wanted []rule.Set
	// number is that of the claim of each step, if it has one.
	number []int
	// lemmas are the premises that have become claims, by their statements.
	lemmas map[string]int
}

// Write adds the claims of a derivation, which end with the goals.
func (p *Page) Write(d *rule.Derivation, goals []scene.Goal) {
	n := len(d.Steps)
	w := &writer{p, d.Steps, make([]citation, n), make([]rule.Set, n), make([]int, n), map[string]int{}}
	users := make([]int, n)
	count := func(sums []rule.Sum) {
		seen := map[int]bool{}
		for _, sum := range sums {
			for _, use := range sum.Uses {
				if w.wanted[use.Step] |= 1 << use.Row; !seen[use.Step] {
					seen[use.Step] = true
					users[use.Step]++
				}
			}
		}
	}
	for _, s := range d.Steps {
		count(s.Premises)
	}
	sums, closers, rest := make([][]rule.Sum, len(goals)), make([]int, len(goals)), d.Goals
	for i, g := range goals {
		sums[i], rest = rest[:len(g.Rows)], rest[len(g.Rows):]
		count(sums[i])
	}
	for i, g := range goals {
		if closers[i] = w.closer(g, sums[i]); closers[i] >= 0 && users[closers[i]] > 1 {
			closers[i] = -1
		}
	}
	for i := range d.Steps {
		if !slices.Contains(closers, i) {
			w.step(i)
		}
	}
	var parts []expr
	var numbers []int
	for i, g := range goals {
		parts, numbers = append(parts, g.Statement), append(numbers, w.goal(g, sums[i], closers[i], len(goals) == 1))
	}
	if len(goals) > 1 {
		var texts []string
		var objects []proof.Object
		for _, number := range numbers {
			texts, objects = append(texts, w.Claims[number-1].Text), append(objects, w.Claims[number-1].Objects...)
		}
		w.claim(saying{notation.List(texts), geometry.Conjunction(parts), objects}, grounds{reason: "all parts are shown", uses: numbers})
	}
}

// closer returns the step whose theorem states a goal, or -1.
func (w *writer) closer(g scene.Goal, sums []rule.Sum) int {
	closer := -1
	for _, sum := range sums {
		uses := w.links(sum)
		if len(uses) == 0 {
			uses = slices.DeleteFunc(slices.Clone(sum.Uses), func(u rule.Use) bool { return w.steps[u.Step].Way == nil })
		}
		if len(uses) != 1 || sum.Times != 1 || closer >= 0 && uses[0].Step != closer || w.steps[uses[0].Step].Way == nil {
			return -1
		}
		closer = uses[0].Step
		s, row := w.steps[closer], w.row(uses[0])
		switch {
		case g.Ordinary:
			return -1
		case g.Headline == rule.OnCircle && inscribed(row) == rule.SetOf(g.Points...):
		case g.Headline == s.Headline && rule.SetOf(g.Points...) == rule.SetOf(s.Points...):
		case g.Headline == rule.OnLine && renames(row) && s.Headline == rule.OnLine && len(w.links(s.Premises[0])) > 0:
		case g.Headline > rule.OnLine || s.Headline != rule.NoHeadline && s.Headline != rule.Restated:
			return -1
		}
	}
	return closer
}

func (w *writer) goal(g scene.Goal, sums []rule.Sum, closer int, alone bool) int {
	said := w.sayGoal(g)
	if alone && w.claimed(g, sums) {
		return w.restate(said)
	}
	if closer >= 0 {
		found := w.grounds(w.theorem(w.steps[closer]), w.steps[closer].Premises, w.steps[closer].Instance)
		for _, sum := range sums {
			found.uses = append(found.uses, w.renamed(sum)...)
		}
		return w.claim(said, found)
	}
	why, of := g.Why, rule.Instance{Rule: &rule.Rule{Plain: g.Ordinary, Headline: g.Headline}}
	if cited, ok := w.oneClaim(sums); ok && g.Headline > rule.OnLine {
		return w.claim(said, grounds{reason: cited.text, uses: cited.uses})
	}
	if len(sums) == 1 && g.Headline == rule.NoHeadline && g.Why == "" {
		of.Headline = rule.Restated
	}
	found, last := w.grounds(why, sums, of), len(w.Claims)
	if alone && found.reason == withSteps("", []int{last}) && !w.Claims[last-1].Computed && len(slices.Compact(found.uses)) == 1 {
		return w.restate(said)
	}
	return w.claim(said, found)
}

// restate gives the last claim other words, and returns its number.
func (p *Page) restate(said saying) int {
	last := len(p.Claims) - 1
	p.Claims[last].Statement, p.Claims[last].Text, p.Statements[last] = p.scope.Source(said.statement), said.text, said.statement
	return last + 1
}

// claimed reports whether the last claim is a goal already.
func (w *writer) claimed(g scene.Goal, sums []rule.Sum) bool {
	last := slices.Index(w.number, len(w.Claims))
	if len(w.Claims) == 0 || last < 0 || len(sums) != 1 || w.steps[last].Given != nil {
		return false
	}
	s := w.steps[last]
	halves := s.Rule == rule.Midpoint && s.Premises[1].Row.Table == sums[0].Row.Table &&
		slices.EqualFunc(s.Row(1).Collected(), sums[0].Row.Collected(), func(t, u rule.Term) bool { return t.Index() == u.Index() })
	return halves || s.Headline == g.Headline && g.Headline != rule.NoHeadline && rule.SetOf(s.Points...) == rule.SetOf(g.Points...)
}

// oneClaim reports whether the sums only restate what is claimed already, of the same circle or the same triangles.
func (w *writer) oneClaim(sums []rule.Sum) (all citation, ok bool) {
	for _, sum := range sums {
		for _, use := range w.links(sum) {
			h := w.steps[use.Step].Headline
			if inscribed(sum.Row) != 0 && !w.sameCircle(sum) || inscribed(sum.Row) == 0 && h != rule.Alike && h != rule.Identical {
				return all, false
			}
			all.uses = append(all.uses, w.cite(use).uses...)
		}
	}
	if slices.Sort(all.uses); inscribed(sums[0].Row) != 0 {
		all.text = "three points fix a circle"
		return all, true
	}
	all.text = "corresponding parts"
	return all, len(slices.Compact(slices.Clone(all.uses))) == 1
}

func (w *writer) wayName(s rule.Step) string { return w.names.Fill(s.Way.Name, s.Letters, s.Points...) }

// theorem names the way of a step that is a claim.
func (w *writer) theorem(s rule.Step) string {
	if s.Rule == rule.Midpoint {
		return "equal distances along a line"
	}
	return w.wayName(s)
}

func (w *writer) row(u rule.Use) rule.Row { return w.steps[u.Step].Row(u.Row) }

// step decides how a step is cited, and makes a claim of it if need be.
func (w *writer) step(i int) {
	s := w.steps[i]
	switch {
	case s.Given != nil && s.Given.Computed:
		w.number[i] = w.claim(w.sayRows(s.Instance, 1), grounds{reason: "by computation"})
		w.Claims[w.number[i]-1].Computed = true
	case s.Given != nil:
		return
	case s.Headline == rule.OnCircle && w.sameCircle(s.Premises[0]):
		w.cited[i] = citation{text: w.names.Fill(s.Why[0], s.Letters, s.Points...)}
		for _, use := range s.Premises[0].Uses {
			w.cited[i].uses = append(w.cited[i].uses, w.cite(use).uses...)
		}
		w.cited[i].text = withSteps(w.cited[i].text, w.cited[i].uses)
		return
	default:
		found := w.grounds(w.theorem(s), s.Premises, s.Instance)
		if cited, ok := w.inline(s, found); ok {
			w.cited[i] = cited
			return
		}
		w.number[i] = w.claim(w.sayStep(s, w.wanted[i]), found)
	}
	w.cited[i] = citation{uses: []int{w.number[i]}}
}

// inline returns the citation of a step that needs no claim of its own.
func (w *writer) inline(s rule.Step, found grounds) (citation, bool) {
	cited := citation{w.wayName(s), found.uses, true}
	switch {
	case found.long:
		return cited, false
	case s.Headline == rule.OnLine:
		return citation{uses: found.uses}, len(found.premises) == 0
	case s.Headline == rule.Restated && len(found.premises) == 1:
		return found.premises[0].citation, true
	case s.Headline != rule.NoHeadline || slices.ContainsFunc(found.premises, func(p premise) bool { return p.theorem }):
		return cited, false
	case s.Rule == rule.Between || s.Rule == rule.Midpoint:
		cited.theorem = false
	case s.Rule == rule.Isosceles && s.Way == &s.Ways[0]:
		cited.text = "base angles, as " + found.premises[0].text
	case slices.ContainsFunc(found.premises, func(p premise) bool { return p.angles }):
		return cited, false // which angles are meant takes a line of its own
	}
	cited.text = withSteps(cited.text, cited.uses)
	return cited, true
}

func withSteps(text string, uses []int) string {
	var numbers []string
	for _, n := range slices.Compact(slices.Sorted(slices.Values(uses))) {
		numbers = append(numbers, strconv.Itoa(n))
	}
	steps := "step " + notation.List(numbers)
	switch {
	case numbers == nil:
		return text
	case len(numbers) > 1:
		steps = "steps " + notation.List(numbers)
	}
	return strings.TrimPrefix(text+", "+steps, ", ")
}

// cite returns the words for a row of a step.
func (w *writer) cite(u rule.Use) citation {
	s, cited := w.steps[u.Step], w.cited[u.Step]
	switch on := inscribed(w.row(u)); {
	case (w.number[u.Step] > 0 || s.Rule == rule.Circle) && on != 0:
		cited.text = withSteps("inscribed angles in circle "+w.names.Join(slices.Collect(on.All())...), cited.uses)
	case w.number[u.Step] > 0 && s.Headline != rule.NoHeadline && s.Given == nil:
		cited.text = withSteps(w.names.Fill(s.Why[u.Row], s.Letters, s.Points...), cited.uses)
	case w.number[u.Step] > 0:
		cited.text = withSteps("", cited.uses)
	case s.Given != nil:
		cited.text = s.Why[u.Row]
	}
	return cited
}

// links returns the uses of a sum that do more than name a line by other points.
func (w *writer) links(sum rule.Sum) []rule.Use {
	return slices.DeleteFunc(slices.Clone(sum.Uses), func(u rule.Use) bool { return renames(w.row(u)) })
}

// renamed returns the claims by which a sum names lines.
func (w *writer) renamed(sum rule.Sum) (uses []int) {
	for _, use := range sum.Uses {
		if renames(w.row(use)) {
			uses = append(uses, w.cited[use.Step].uses...)
		}
	}
	return uses
}

// sameCircle reports whether a sum of inscribed angles stays on circles that share three points, one with the next.
func (w *writer) sameCircle(sum rule.Sum) bool {
	on, rest := inscribed(sum.Row), w.links(sum)
	for len(rest) > 0 {
		i := slices.IndexFunc(rest, func(u rule.Use) bool { return (inscribed(w.row(u)) & on).Len() >= 3 })
		if i < 0 {
			return false
		}
		on |= inscribed(w.row(rest[i]))
		rest = slices.Delete(rest, i, i+1)
	}
	return on != 0 && sum.Times == 1
}

// repeats reports whether a statement is the last claim again.
func (p *Page) repeats(e expr) bool {
	last := len(p.Claims) - 1
	if last < 0 || p.Claims[last].Computed || p.Statements[last].Word != e.Word {
		return false
	}
	arguments := func(e expr) (sources []string) {
		for _, arg := range e.Args {
			sources = append(sources, p.scope.Source(arg))
		}
		if e.Is("collinear") || e.Is("concyclic") {
			slices.Sort(sources)
		} else if e.Is("midpoint") {
			slices.Sort(sources[1:])
		}
		return sources
	}
	return slices.Equal(arguments(e), arguments(p.Statements[last]))
}

// claim adds one, unless it was just made, and returns its number.
func (p *Page) claim(s saying, g grounds) int {
	if p.repeats(s.statement) {
		return p.restate(s)
	}
	slices.Sort(g.uses)
	p.Statements = append(p.Statements, s.statement)
	p.Claims = append(p.Claims, proof.Claim{
		Statement: p.scope.Source(s.statement), Text: s.text, Reason: g.reason, Uses: slices.Compact(g.uses), Chain: g.chain, Objects: s.objects,
	})
	return len(p.Claims)
}

// capitalised finds the words of a reason that have capitals and are no points.
var capitalised = regexp.MustCompile(`Thales|Pythagoras|Menelaus|Ceva|\([AS]{2,3}\)`)

// Names reports whether the words name a point. A citation may do so without any object.
func (p *Page) Names(x point) bool {
	names := func(text string) bool { return strings.Contains(capitalised.ReplaceAllString(text, ""), p.names[x]) }
	return p.mentioned.Has(x) || slices.ContainsFunc(p.Claims, func(c proof.Claim) bool {
		return names(c.Reason) || slices.ContainsFunc(c.Chain, func(l proof.Link) bool { return names(l.Reason) })
	})
}

// Length is about the number of lines that the claims take, and more for what is hard to read or rests on the figure.
func (p *Page) Length() (length float64) {
	const line = 60 // characters
	for _, c := range p.Claims {
		length += 1.5 + float64(len(c.Reason))/line/2
		for _, link := range c.Chain[min(1, len(c.Chain)):] {
			terms, nameless := strings.Count(link.Term, " + ")+strings.Count(link.Term, " − "), strings.Count(link.Term, ", ")
			length += 0.6 + 0.3*float64(terms) + 0.25*float64(nameless) + 0.03*float64(len(c.Chain))
			if p.ordinary {
				length += 1.5*float64(nameless) + 2*float64(strings.Count(link.Reason, angleSums))
			}
		}
	}
	return length + 0.2*float64(len(p.Case))
}
