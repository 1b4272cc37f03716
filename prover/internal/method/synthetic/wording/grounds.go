package wording

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// grounds is why a claim holds.
type grounds struct {
	reason string
	uses   []int
	chain  []proof.Link
	// premises are those that are cited, but for collinear points.
	premises []premise
	// long tells that it is too much to say in passing.
	long bool
}

type premise struct {
	citation
	// text says it, and angles tells that it is an equation of several angles.
	text   string
	angles bool
}

// argument is why one row holds: a citation, or else a chain or a list that takes a claim of its own.
type argument struct {
	citation
	chain  []proof.Link
	listed string
}

// grounds words the premises of a theorem. The last that needs a chain keeps it, and the others that do become claims.
func (w *writer) grounds(theorem string, sums []rule.Sum, of rule.Instance) (g grounds) {
	arguments, last := make([]argument, len(sums)), -1
	for i, sum := range sums {
		if arguments[i] = w.argue(sum, of.Rule); arguments[i].chain != nil {
			last = i
		}
	}
	// A bare claim is its one premise.
	bare := len(sums) == 1 && (of.Headline == rule.OnLine || of.Headline == rule.Restated)
	var shown string
	for i, sum := range sums {
		a := arguments[i]
		if a.chain == nil && renames(sum.Row) && len(w.links(sum)) == 0 {
			g.uses = append(g.uses, a.uses...)
			continue
		}
		if on := inscribed(sum.Row); on != 0 && a.chain == nil && w.sameCircle(sum) && !a.theorem && of.Headline == rule.NoHeadline && !of.Plain {
			a.text, g.uses = withSteps("", a.uses), append(g.uses, a.uses...)
			g.premises = append(g.premises, premise{citation: a.citation, text: w.headline(rule.OnCircle, slices.Collect(on.All())).text})
			continue
		}
		said := w.sayRow(sum.Row, of.Plain)
		switch {
		case a.chain == nil && a.listed == "":
		case bare:
			return grounds{reason: strings.TrimPrefix(theorem+", "+cmp.Or(a.listed, w.method(sum)), ", "), uses: a.uses, chain: a.chain, long: true}
		case i == last && sum.Times == 1 && w.lemmas[said.text] == 0:
			g.chain, g.uses, g.long, shown = a.chain, append(g.uses, a.uses...), true, said.text
			continue
		default:
			if w.lemmas[said.text] == 0 {
				w.lemmas[said.text] = w.claim(said, grounds{reason: cmp.Or(a.listed, w.method(sum)), uses: a.uses, chain: a.chain})
			}
			a.citation = citation{withSteps("", []int{w.lemmas[said.text]}), []int{w.lemmas[said.text]}, false}
		}
		g.uses = append(g.uses, a.uses...)
		g.premises = append(g.premises, premise{a.citation, said.text, several(sum.Row) && inscribed(sum.Row) == 0})
	}
	switch g.reason = reason(theorem, g.premises, shown, bare); {
	case g.reason != "" || g.chain != nil:
	case g.uses == nil:
		g.reason = "given"
	default:
		g.reason = "two points fix a line"
	}
	return g
}

// reason lists the premises after the name of their theorem. Those with one citation share it.
func reason(theorem string, premises []premise, shown string, bare bool) string {
	var parts []string
	var group string
	for i, p := range premises {
		cited := cmp.Or(p.citation.text, "given")
		switch {
		case bare && theorem == "":
			return cited
		case i+1 < len(premises) && premises[i+1].citation.text == p.citation.text:
			group += p.text + " and "
		default:
			parts, group = append(parts, group+p.text+" ("+cited+")"), ""
		}
	}
	if parts != nil && shown != "" {
		parts = append(parts, shown+" (below)")
	}
	switch {
	case parts == nil:
		return theorem
	case theorem == "":
		return "as " + notation.List(parts)
	}
	return theorem + ", as " + notation.List(parts)
}

// method names the way in which a chain gives its row.
func (w *writer) method(sum rule.Sum) string {
	name := [...]string{"angle chasing", "comparing ratios", "adding lengths", "comparing squares"}[sum.Row.Table]
	switch {
	case sum.Row.Table == rule.Ratios && len(sum.Row.Terms) == 2:
		name = "comparing lengths"
	case sum.Row.Table == rule.Angles && sum.Times == 2 && !w.ordinary:
		return name + " and halving, where the other half, 90° away, is ruled out"
	}
	switch {
	case sum.Times == 1:
		return name
	case sum.Row.Table == rule.Ratios:
		return name + ", then taking a root"
	case sum.Row.Table == rule.Angles && !w.ordinary:
		return fmt.Sprintf("%s and dividing by %d, where the other values modulo 180° are ruled out", name, sum.Times)
	}
	return fmt.Sprintf("%s, then dividing by %d", name, sum.Times)
}

// argue returns why a premise of a rule holds.
func (w *writer) argue(sum rule.Sum, of *rule.Rule) argument {
	links, a := w.links(sum), argument{citation: citation{uses: w.renamed(sum)}}
	alike, upright := sum.Times == 1, sum.Times == 1 && len(links) > 0
	var each []string
	for i, use := range links {
		cited := w.cite(use)
		alike = alike && (i == 0 || cited.text == a.text && cited.text != "" && sum.Row.Table == rule.Ratios)
		a.text, a.uses, a.theorem = cited.text, append(a.uses, cited.uses...), a.theorem || cited.theorem
		if upright = upright && square(w.row(use)); upright {
			each = append(each, strings.TrimSuffix(w.sayRow(w.row(use), true).text+" ("+cited.text+")", " ()"))
		}
	}
	switch {
	case inscribed(sum.Row) != 0 && w.sameCircle(sum) && of.Headline != rule.Restated && !of.Plain:
	case !alike && !a.theorem && (of.Headline != rule.Restated || of.Ways != nil) && w.transitive(sum, links) != "":
		a.text = withSteps(w.transitive(sum, links), a.uses)
	case square(sum.Row) && len(links) == 1 && sum.Times == 1 && several(w.row(links[0])) && !w.ordinary:
		a.listed = "as " + w.sayRow(w.row(links[0]), true).text + " (" + cmp.Or(a.text, "given") + ")"
	case upright && square(sum.Row) && len(links) == 1:
	case upright && square(sum.Row) && len(links) <= 3:
		a.listed = "as " + list(each)
	case upright && w.rightAngles(sum.Row, links):
		var cited []string
		for _, use := range links {
			cited = append(cited, w.cite(use).text)
		}
		a.text = strings.TrimSuffix("right angles: "+strings.Trim(strings.Join(slices.Compact(cited), "; "), "; "), ": ")
	case w.ordinary && sum.Row.Table == rule.Angles && !square(sum.Row), !alike:
		a.chain = w.chain(sum, of)
	case len(links) == 1 && len(w.row(links[0]).Collected()) != len(sum.Row.Collected()) && !several(sum.Row):
		a.chain = w.chain(sum, of)
	case len(links) == 0 && sum.Row.Table != rule.Angles:
		a.text = "common side"
	case len(links) == 0:
		a.text = "angles between the same lines"
	case several(sum.Row) && len(w.row(links[0]).Terms) == 2:
		a.text = strings.TrimSuffix(w.sayRow(w.row(links[0]), false).text+": "+a.text, ": ")
	}
	switch {
	case len(a.chain) == 1:
		a.text, a.chain = "common angle", nil
	case len(a.chain) == 2 && sum.Times == 1 && sum.Row.Table == rule.Angles && !square(sum.Row):
		a.text, a.chain = a.chain[1].Reason, nil
	}
	return a
}

// transitive returns the words for two lengths that are equal as radii, or because they equal a third; or none.
func (w *writer) transitive(sum rule.Sum, links []rule.Use) string {
	equal := func(r rule.Row) bool {
		return r.Table == rule.Ratios && len(r.Terms) == 2 && r.Terms[0].Times == -r.Terms[1].Times && r.Value().Cmp(big.NewRat(1, 1)) == 0
	}
	if !equal(sum.Row) || sum.Times != 1 || slices.ContainsFunc(links, func(u rule.Use) bool { return !equal(w.row(u)) }) {
		return ""
	}
	centre, stated, third := ^rule.Points(0), true, ""
	for _, use := range links {
		stated = stated && w.steps[use.Step].Given != nil
		for _, t := range w.row(use).Terms {
			if centre &= t.Ends(); t.Index() != sum.Row.Terms[0].Index() && t.Index() != sum.Row.Terms[1].Index() {
				third = w.name(t.Segment)
			}
		}
	}
	switch {
	case centre != 0 && stated:
		return "radii"
	case len(links) == 2:
		return "both equal " + third
	}
	return ""
}

// rightAngles reports whether a row equates two right angles, and its links say just that.
func (w *writer) rightAngles(row rule.Row, links []rule.Use) bool {
	right := func(t []rule.Term) bool {
		return math.Abs(real(w.figure.Between(t[0].Segment, t[1].Segment))) < rule.Flat
	}
	return len(row.Terms) == 4 && len(links) <= 2 && right(row.Terms) && right(row.Terms[2:]) &&
		!slices.ContainsFunc(links, func(u rule.Use) bool { return !right(w.row(u).Terms) })
}

// several reports whether a row relates several angles.
func several(r rule.Row) bool { return r.Table == rule.Angles && len(r.Terms) > 2 }

// square reports whether a row says that two lines are parallel or perpendicular.
func square(r rule.Row) bool {
	return r.Table == rule.Angles && len(r.Terms) == 2 && max(r.Terms[0].Times, r.Terms[1].Times) == 1 &&
		reduced(new(big.Rat).Add(r.Value(), r.Value())).Sign() == 0
}

// pointsOf returns the points of a row.
func pointsOf(r rule.Row) (set rule.Points) {
	for _, t := range r.Terms {
		set |= t.Ends()
	}
	return set
}

// renames reports whether a row says that three points are collinear.
func renames(r rule.Row) bool {
	return pointsOf(r).Len() == 3 && square(r) && reduced(r.Value()).Sign() == 0
}

// inscribed returns the four points that a row says are concyclic, or none.
func inscribed(r rule.Row) rule.Points {
	if r.Table != rule.Angles || len(r.Terms) != 4 || pointsOf(r).Len() != 4 || reduced(r.Value()).Sign() != 0 {
		return 0
	}
	var sums [rule.MaxPoints]int64
	terms := r.Collected()
	for _, t := range terms {
		sums[t.A], sums[t.B] = sums[t.A]+t.Times, sums[t.B]+t.Times
	}
	if len(terms) != 4 || sums != [rule.MaxPoints]int64{} || max(terms[0].Times, -terms[0].Times) != 1 {
		return 0
	}
	return pointsOf(r)
}

// lines has the sets of three or more points that are known to be collinear.
type lines []rule.Points

// with returns the lines with one more, which takes in those that it shares two points with.
func (l lines) with(on rule.Points) lines {
	rest := slices.Clone(l)
	for {
		i := slices.IndexFunc(rest, func(other rule.Points) bool { return (other & on).Len() >= 2 })
		if i < 0 {
			return append(rest, on)
		}
		on |= rest[i]
		rest = slices.Delete(rest, i, i+1)
	}
}

// of returns the points of the line of a segment.
func (l lines) of(s segment) rule.Points {
	if i := slices.IndexFunc(l, func(on rule.Points) bool { return on&s.Ends() == s.Ends() }); i >= 0 && !s.Unit() {
		return l[i]
	}
	return s.Ends()
}
