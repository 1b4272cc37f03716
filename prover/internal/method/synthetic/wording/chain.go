package wording

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// chase turns one side of a row into the other, a used row at a time.
type chase struct {
	*writer
	table rule.Table
	// lines are those known to the sum. For lengths there are none.
	lines lines
	links []proof.Link
}

// form is a sum of terms, one for each line.
type form []rule.Term

// move is a row that a chase uses, with the multiple that it takes away.
type move struct {
	rule.Use
	row rule.Row
}

// plus returns x and a multiple of some terms.
func (c *chase) plus(x form, times int64, terms []rule.Term) form {
	sum := slices.Clone(x)
	for _, t := range terms {
		line := c.lines.of(t.Segment)
		if i := slices.IndexFunc(sum, func(u rule.Term) bool { return line&u.Ends() == u.Ends() && u.Unit() == t.Unit() }); i >= 0 {
			sum[i].Times += times * t.Times
		} else {
			sum = append(sum, rule.Term{Times: times * t.Times, Segment: t.Segment})
		}
	}
	return slices.DeleteFunc(sum, func(t rule.Term) bool { return t.Times == 0 })
}

// effort is how hard a form is to read.
func (c *chase) effort(x form) int {
	effort := 2 * len(x)
	switch {
	case c.table != rule.Angles:
	case c.ordinary:
		effort += 4 * nameless(c.paired(x, nil))
	case len(x) == 2 && c.lines.of(x[0].Segment)&c.lines.of(x[1].Segment) == 0:
		effort++
	}
	return effort
}

// detour is the effort of a move that brings something in and takes nothing away, so that it comes as a surprise.
func (c *chase) detour(at form, m move) int {
	const surprise = 5
	for _, t := range m.row.Terms {
		if slices.ContainsFunc(at, func(u rule.Term) bool {
			return !u.Unit() && c.lines.of(u.Segment) == c.lines.of(t.Segment) && u.Times*t.Times*m.Times > 0
		}) {
			return 0
		}
	}
	return surprise
}

// order returns the moves in the order that keeps the forms on the way easiest to read, as far as a beam search finds it.
func (c *chase) order(start form, moves []move) ([]move, int) {
	type path struct {
		at     form
		made   []int
		effort int
	}
	width, paths := max(1, 64/max(1, len(moves))), []path{{at: start, effort: c.effort(start)}}
	for range moves {
		var next []path
		for _, p := range paths {
			for i, m := range moves {
				if !slices.Contains(p.made, i) {
					at := c.plus(p.at, -m.Times, m.row.Terms)
					next = append(next, path{at, append(slices.Clip(p.made), i), p.effort + c.effort(at) + c.detour(p.at, m)})
				}
			}
		}
		slices.SortStableFunc(next, func(p, q path) int { return cmp.Compare(p.effort, q.effort) })
		paths = next[:min(len(next), width)]
	}
	var ordered []move
	for _, i := range paths[0].made {
		ordered = append(ordered, moves[i])
	}
	return ordered, paths[0].effort
}

// chain returns the links that show a premise of a rule.
func (w *writer) chain(sum rule.Sum, of *rule.Rule) []proof.Link {
	c := &chase{writer: w, table: sum.Row.Table}
	if c.table == rule.Angles {
		c.lines = w.given
	}
	for _, use := range sum.Uses {
		if !renames(w.row(use)) {
			continue
		}
		// The line that is to be shown must not be taken as known.
		longer := c.lines.with(pointsOf(w.row(use)))
		if !renames(sum.Row) || (longer.of(sum.Row.Terms[0].Segment)&pointsOf(sum.Row)).Len() < 3 {
			c.lines = longer
		}
	}
	var moves []move
	for _, use := range sum.Uses {
		switch row := w.row(use); {
		case len(c.plus(nil, 1, row.Terms)) == 0:
		case c.table == rule.Angles && max(use.Times, -use.Times) == 2 && sum.Times == 1 && (several(row) || square(row)):
			// Its two halves often serve at different places of the chain.
			use.Times /= 2
			moves = append(moves, move{use, row}, move{use, row})
		default:
			moves = append(moves, move{use, row})
		}
	}
	var best rule.Row
	var ordered []move
	least := -1
	for _, row := range c.readings(sum.Row, sum.Times, of, moves) {
		if order, effort := c.order(c.plus(nil, sum.Times, row.Terms[:row.Left]), moves); least < 0 || effort < least {
			best, ordered, least = row, order, effort
		}
	}
	if c.table == rule.Angles {
		c.chaseAngles(best, sum.Times, ordered, of.Plain || len(best.Terms) == 2)
	} else {
		c.chaseLengths(best, sum.Times, ordered)
	}
	return c.links
}

// readings returns the ways to write a row as an equation, its own first.
func (c *chase) readings(row rule.Row, times int64, of *rule.Rule, moves []move) []rule.Row {
	all, t := []rule.Row{row}, row.Terms
	arranged := func(terms ...rule.Term) {
		all = append(all, rule.Row{Table: row.Table, Terms: terms, Left: 2, Constant: row.Constant})
	}
	switch {
	case row.Table == rule.Ratios && len(t) == 4 && row.Left == 2:
		arranged(t[0], t[2], t[1], t[3])
		arranged(t[0], t[3], t[1], t[2])
	case row.Table == rule.Angles && inscribed(row) != 0 && of.Headline == rule.OnCircle && times == 1:
		arranged(t[0], t[2], t[1], t[3])
	case square(row) && (!c.ordinary || !of.Plain):
		// Two lines are compared by the angles that they make with a third.
		var thirds form
		for _, m := range moves {
			for _, term := range m.row.Terms {
				if third := []rule.Term{{Times: 1, Segment: term.Segment}}; len(c.plus(c.plus(thirds, 1, t), 7, third)) > len(c.plus(thirds, 1, t)) {
					thirds = append(thirds, third...)
					arranged(append(rule.Turn(t[0].Times, term.Segment, t[0].Segment), rule.Turn(t[1].Times, term.Segment, t[1].Segment)...)...)
				}
			}
		}
	}
	return all
}

func (c *chase) chaseLengths(row rule.Row, times int64, moves []move) {
	at, factor := c.plus(nil, times, row.Terms[:row.Left]), big.NewRat(1, 1)
	if len(at) == 0 || at[0].Times < 0 && len(at) == 1 {
		times = -times
		for i := range moves {
			moves[i].Times = -moves[i].Times
		}
		at = c.plus(nil, times, row.Terms[:row.Left])
	}
	c.links = []proof.Link{{Term: c.quantity(c.table, at, factor), Objects: c.segments(at)}}
	for _, m := range moves {
		next := c.plus(at, -m.Times, m.row.Terms)
		if c.table == rule.Ratios {
			factor = new(big.Rat).Mul(factor, power(m.row.Value(), m.Times))
		}
		whole := len(at)+len(next) == len(m.row.Collected()) && !m.row.Collected()[0].Unit()
		at = next
		c.links = append(c.links, proof.Link{Term: c.quantity(c.table, at, factor), Reason: c.because(m, whole), Objects: c.segments(at)})
	}
}

// because is the reason for a link. It says the row too, unless the link is the whole of it.
func (c *chase) because(m move, whole bool) string {
	cited := c.cite(m.Use).text
	switch plain := c.steps[m.Step].Plain || c.number[m.Step] > 0; {
	case whole:
		return cmp.Or(cited, "given")
	case cited == "":
		return c.sayRow(m.row, plain).text
	case c.steps[m.Step].Rule == rule.Between:
		return cited
	default:
		return c.sayRow(m.row, plain).text + ": " + cited
	}
}

func power(x *big.Rat, exponent int64) *big.Rat {
	result := big.NewRat(1, 1)
	if exponent < 0 {
		x, exponent = new(big.Rat).Inv(x), -exponent
	}
	return result.SetFrac(new(big.Int).Exp(x.Num(), big.NewInt(exponent), nil), new(big.Int).Exp(x.Denom(), big.NewInt(exponent), nil))
}
