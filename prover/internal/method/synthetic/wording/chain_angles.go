package wording

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// angle is a positive multiple of the directed angle from one line to another. If they meet in a named point, both start there.
type angle struct {
	times    int64
	from, to segment
}

func (a angle) hasVertex() bool { return a.from.A == a.to.A }

func (a angle) terms() []rule.Term { return rule.Turn(a.times, a.from, a.to) }

func (a angle) opposite() angle { return angle{a.times, a.to, a.from} }

// angle names the angle between two lines by its vertex, if they have one.
func (l lines) angle(times int64, from, to segment) angle {
	if times < 0 {
		times, from, to = -times, to, from
	}
	common := from.Ends() & to.Ends()
	if common == 0 && l.of(from) != l.of(to) {
		common = l.of(from) & l.of(to)
	}
	if common.Len() != 1 {
		return angle{times, from, to}
	}
	arm := func(s segment) segment {
		if s.B == common.First() {
			return s.Reversed()
		}
		return segment{A: common.First(), B: s.B}
	}
	return angle{times, arm(from), arm(to)}
}

// angles reads a multiple of some terms, two at a time.
func (l lines) angles(times int64, terms []rule.Term) (list []angle) {
	for i := 0; i < len(terms); i += 2 {
		list = append(list, l.angle(times*terms[i+1].Times, terms[i].Segment, terms[i+1].Segment))
	}
	return list
}

func (c *chase) formOf(list []angle) (x form) {
	for _, a := range list {
		x = c.plus(x, 1, a.terms())
	}
	return x
}

func nameless(list []angle) (count int) {
	for _, a := range list {
		if !a.hasVertex() {
			count++
		}
	}
	return count
}

// paired writes a form as a sum of angles: those that are at hand if they fit, and then as many with a vertex as can be.
func (c *chase) paired(x form, atHand []angle) (list []angle) {
	times := func(s segment) int64 {
		if i := slices.IndexFunc(x, func(t rule.Term) bool { return c.lines.of(t.Segment) == c.lines.of(s) }); i >= 0 {
			return x[i].Times
		}
		return 0
	}
	for _, a := range atHand {
		if a.times = min(-times(a.from), times(a.to)); a.times > 0 && a.hasVertex() {
			list, x = append(list, a), c.plus(x, -1, a.terms())
		}
	}
	from := slices.IndexFunc(x, func(t rule.Term) bool { return t.Times < 0 })
	if from < 0 {
		return list
	}
	const searched = 8 // larger forms are paired as they come
	var best []angle
	for _, to := range x {
		if to.Times <= 0 || best != nil && (len(x) > searched || nameless(best) == 0 && 2*len(best) == len(x)) {
			continue
		}
		a := c.lines.angle(min(to.Times, -x[from].Times), x[from].Segment, to.Segment)
		other := append([]angle{a}, c.paired(c.plus(x, -1, a.terms()), nil)...)
		if best == nil || len(other)+nameless(other) < len(best)+nameless(best) {
			best = other
		}
	}
	return append(list, best...)
}

// exchange is a use of a row in a sum of angles: some angles go, others come, and the rest stay.
type exchange struct {
	gone, come, rest []angle
	// own tells that they are the angles that the row was stated in.
	own bool
}

// exchange returns the reading of a move that leaves the least of a sum aside.
func (c *chase) exchange(at, right []angle, m move) (best exchange) {
	x, t, least := c.formOf(at), m.row.Terms, math.MaxInt
	readings := [][]angle{c.lines.angles(m.Times, t)}
	if square(m.row) {
		// Each of the four right angles is as good as another.
		a := &readings[0][0]
		for _, b := range slices.Concat(right, at) {
			if c.lines.of(b.from) == c.lines.of(a.to) {
				b = b.opposite()
			}
			if c.lines.of(b.from) == c.lines.of(a.from) && c.lines.of(b.to) == c.lines.of(a.to) {
				a.from, a.to = b.from, b.to
			}
		}
	}
	switch {
	case len(t) == 4 && t[0].Times == t[3].Times:
		readings = append(readings, c.lines.angles(m.Times, []rule.Term{t[0], t[2], t[1], t[3]}))
	case len(t) == 4 && t[0].Times == t[2].Times:
		readings = append(readings, c.lines.angles(m.Times, []rule.Term{t[0], t[3], t[2], t[1]}))
	case len(t) == 2 && (!c.ordinary || !readings[0][0].hasVertex()):
		for _, third := range x {
			turns := append(rule.Turn(t[0].Times, third.Segment, t[0].Segment), rule.Turn(t[1].Times, third.Segment, t[1].Segment)...)
			if len(c.plus(nil, 1, turns[:2]))+len(c.plus(nil, 1, turns[2:])) == 4 {
				readings = append(readings, c.lines.angles(m.Times, turns))
			}
		}
	}
	// A bisector or a base angle is also half of something.
	if row := c.plus(nil, m.Times, t); len(t) == 4 && len(row) == 3 {
		middle := slices.IndexFunc(row, func(u rule.Term) bool { return max(u.Times, -u.Times) == 2*max(m.Times, -m.Times) })
		for i := 1; i <= 2 && middle >= 0 && row[(middle+1)%3].Times == row[(middle+2)%3].Times; i++ {
			a, b := row[(middle+i)%3], row[(middle+3-i)%3]
			half := c.lines.angle(row[middle].Times, a.Segment, row[middle].Segment)
			readings = append(readings, []angle{half, c.lines.angle(b.Times, a.Segment, b.Segment)})
		}
	}
	weight := 1
	if c.ordinary {
		weight = 6
	}
	for r, reading := range readings {
		for subset := 1; subset < 1<<min(len(reading), 4); subset++ {
			e := exchange{own: r == 0}
			for i, a := range reading {
				if subset>>i&1 != 0 {
					e.gone = append(e.gone, a)
				} else {
					e.come = append(e.come, a.opposite())
				}
			}
			e.rest = c.paired(c.plus(x, -1, c.formOf(e.gone)), at)
			effort := 8*len(e.rest) + 2*weight*nameless(slices.Concat(e.gone, e.come, e.rest)) + min(r, 1)*(weight+1)/2 + 2*len(e.gone)
			if effort < least {
				best, least = e, effort
			}
		}
	}
	return best
}

// angleChain writes the terms of a chain. With ordinary angles, all have the value of the first.
type angleChain struct {
	*chase
	at      []angle
	degrees *big.Rat
	value   float64
	divisor int64
}

// chaseAngles leads from a multiple of the left side of a row to that of the right. If the row is plain, it holds as it is drawn.
func (c *chase) chaseAngles(row rule.Row, times int64, moves []move, plain bool) {
	if first := c.lines.angles(times, row.Terms[:2])[0]; c.ordinary && c.sense(first) < 0 {
		times = -times
		for i := range moves {
			moves[i].Times = -moves[i].Times
		}
	}
	left, right := c.lines.angles(times, row.Terms[:row.Left]), c.lines.angles(-times, row.Terms[row.Left:])
	k := &angleChain{chase: c, at: left, degrees: new(big.Rat), value: c.measure(c.figure, left), divisor: 1}
	if c.ordinary && len(left) == 1 {
		k.divisor = left[0].times / max(times, -times)
	}
	k.write("")
	for _, m := range moves {
		k.move(m, right)
	}
	if !c.ordinary {
		k.at = right
		last := c.links[len(c.links)-1]
		c.links = c.links[:len(c.links)-1]
		k.write(last.Reason)
		return
	}
	c.chained = append(c.chained, primitive(difference(left, right)))
	if k.regroup(right); !plain {
		c.asDrawn(slices.Concat(left, right))
	}
}

func (k *angleChain) move(m move, right []angle) {
	e := k.exchange(k.at, right, m)
	after, why := merged(slices.Concat(e.come, e.rest)), k.cite(m.Use).text
	switch {
	case len(m.row.Terms) == 2:
		why = k.because(m, false)
	case len(e.rest) == 0 || k.ordinary:
		why = cmp.Or(why, "given")
	default:
		constant := new(big.Rat).Mul(m.row.Value(), big.NewRat(m.Times, 1))
		why = strings.TrimSuffix(k.sum(e.gone, new(big.Rat), 1)+" = "+k.sum(e.come, constant, 1)+": "+why, ": ")
	}
	if k.ordinary {
		k.regroup(merged(slices.Concat(e.gone, e.rest)))
		why = k.drawn(m, e, why)
	} else {
		after = k.paired(k.formOf(after), slices.Concat(after, right))
	}
	k.at, k.degrees = after, new(big.Rat).Add(k.degrees, new(big.Rat).Mul(m.row.Value(), big.NewRat(m.Times, 1)))
	k.write(why)
}

// drawn reads from the figure what a move needs to hold for ordinary angles, and returns the reason as it is said of those.
func (k *angleChain) drawn(m move, e exchange, why string) string {
	step, both := k.steps[m.Step], len(e.gone) == 1 && len(e.come) == 1
	said := k.number[m.Step] > 0 && step.Headline == rule.NoHeadline && inscribed(m.row) == 0
	if !e.own || !step.Plain && !said {
		k.asDrawn(slices.Concat(e.gone, e.come))
		// A row that holds as it is stated differs from another reading of it by angles that cancel.
		used, constant := divided(difference(e.gone, e.come), max(m.Times, -m.Times)), m.row.Value()
		if m.Times < 0 {
			constant = new(big.Rat).Neg(constant)
		}
		if (step.Plain || said) && several(m.row) && k.bounds(used, constant, halfTurn) != nil {
			k.cancel(difference(difference(e.gone, e.come), k.lines.angles(m.Times, m.row.Terms)))
		} else {
			k.exactly(used, constant)
		}
	}
	if twice := new(big.Rat).Add(m.row.Value(), m.row.Value()); step.Given != nil && !step.Plain && reduced(twice).Sign() != 0 {
		k.read(rule.Turning, e.gone[0].from, e.gone[0].to)
	}
	all := slices.Concat(e.gone, e.come)
	switch {
	case !e.own && several(m.row) && inscribed(m.row) == 0 && slices.ContainsFunc(all, func(a angle) bool { return a.from.A != all[0].from.A }):
		return why + ", and the angle sum of a triangle"
	case both && len(m.row.Terms) == 2 && reduced(m.row.Value()).Sign() == 0:
		return k.transversal(e.gone[0], e.come[0], m.row) + why
	case both && k.sense(e.gone[0]) != k.sense(e.come[0]), len(e.gone) == 2 && k.sense(e.gone[0]) == k.sense(e.gone[1]):
		return strings.Replace(why, "inscribed angles in circle", "opposite angles of a quadrilateral in circle", 1)
	}
	return why
}

// transversal names two angles that a line makes with parallels.
func (k *angleChain) transversal(a, b angle, parallels rule.Row) string {
	along := func(x angle) segment {
		if line := k.lines.of(x.from); line == k.lines.of(parallels.Terms[0].Segment) || line == k.lines.of(parallels.Terms[1].Segment) {
			return x.from
		}
		return x.to
	}
	switch equal, sameWay := k.sense(a) == k.sense(b), real(k.figure.Between(along(a), along(b))) > 0; {
	case !a.hasVertex() || !b.hasVertex():
	case equal && sameWay:
		return "corresponding angles, "
	case equal:
		return "alternate angles, "
	case sameWay:
		return "co-interior angles, "
	}
	return ""
}

// merged adds up the multiples of each angle.
func merged(list []angle) (sum []angle) {
	for _, a := range list {
		i := slices.IndexFunc(sum, func(b angle) bool { return a.from == b.from && a.to == b.to || a.from == b.to && a.to == b.from })
		switch {
		case i < 0:
			sum = append(sum, a)
		case sum[i].from == a.from:
			sum[i].times += a.times
		case sum[i].times >= a.times:
			sum[i].times -= a.times
		default:
			sum[i] = angle{a.times - sum[i].times, a.from, a.to}
		}
	}
	return slices.DeleteFunc(sum, func(a angle) bool { return a.times == 0 })
}

func (k *angleChain) write(reason string) {
	if k.ordinary {
		k.degrees = lifted(k.degrees, k.value-k.measure(k.figure, k.at))
	}
	k.links = append(k.links, proof.Link{Term: k.sum(k.at, k.degrees, k.divisor), Reason: reason, Objects: k.angleObjects(k.at)})
}

// regroup writes the sum in other ordinary angles between the same lines, and says why that is the same.
func (k *angleChain) regroup(next []angle) {
	changed := difference(k.at, next)
	k.checkAsDrawn(changed)
	var reasons []string
	for i := range changed {
		for j := range changed[:i] {
			a, b := &changed[i], &changed[j]
			common := min(a.times, b.times)
			if common == 0 || k.lines.of(a.from) != k.lines.of(b.to) || k.lines.of(a.to) != k.lines.of(b.from) {
				continue
			}
			if why := k.renaming(*a, b.opposite()); why != "" {
				reasons = append(reasons, why)
			}
			a.times, b.times = a.times-common, b.times-common
		}
	}
	changed = merged(changed)
	if len(changed) > 0 {
		reasons = append(reasons, k.addition(changed))
	}
	if k.at = next; reasons != nil {
		k.write(list(slices.Compact(reasons)))
	}
}

// renaming reads from the figure how two angles between the same lines lie. It returns their name, if they are not the same angle.
func (k *angleChain) renaming(a, b angle) string {
	first, second := k.sameWay(a.from, b.from), k.sameWay(a.to, b.to)
	switch {
	case first && second:
		return ""
	case first || second:
		return "angles on a straight line"
	}
	return "vertical angles"
}

// sameWay reads from the figure whether two segments of a line lead the same way.
func (p *Page) sameWay(s, t segment) bool {
	if s.Index() != t.Index() {
		p.read(rule.Ordered, s, t)
	}
	return real(p.figure.Between(s, t)) > 0
}
