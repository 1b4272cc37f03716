package synthetic

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/replay"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/wording"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// casework settles what a proof has read from its figure.
type casework struct {
	*search
	*attempt
	page *wording.Page
	// left is the budget for proving signs.
	left     int64
	readings []reading
	// proper are the conditions that only degenerate figures fail, and inside the samples that meet the case so far.
	proper []rule.Condition
	inside []rule.Figure
	// assumed has the statements of the case so far.
	assumed []*geometry.Expr
	printed []proof.Assumption
	// conditions are those that they state.
	conditions []rule.Condition
	// orders is what the hypotheses and the case so far say of the order of the points, once that is asked.
	orders *geometry.Orders
	// equations tells of those that the prover was asked about whether it showed them.
	equations map[string]bool
}

type reading struct {
	rule.Condition
	// instead, unless it is nil, is an equation that implies it. That is quicker to prove than a sign, and an inequation the
	// prover would just assume.
	instead *geometry.Expr
}

func (c *casework) collect(needs replay.Needs, ordinary bool) {
	// Where directed angles lead to a goal in ordinary ones, its multiple of 180° is part of a verdict of true.
	for _, g := range c.attempt.goals {
		if !ordinary && g.Ordinary && (c.Proof == nil || c.Proof.Verdict != dsl.True) {
			c.page.Exactly(g.Rows[0])
		}
	}
	signs := slices.Clone(c.page.Case)
	c.proper = needs.Proper
	for _, g := range c.attempt.goals {
		signs, c.proper = append(signs, g.Case...), append(c.proper, g.Proper...)
	}
	for _, read := range needs.Case {
		var angles []*geometry.Expr
		for _, row := range read.Angles[:min(2, len(read.Angles))] {
			angles = append(angles, c.page.Statement(row))
		}
		switch {
		case ordinary && read.Kind == rule.Turning:
			// Ordinary angles have no sense, so the orientations that a rule asks for are those that the wording has read.
		default:
			c.readings = append(c.readings, reading{read.Condition, geometry.Conjunction(angles)})
		}
	}
	if !ordinary {
		signs = append(signs, c.senses()...)
		for _, division := range needs.Divisions {
			for _, condition := range division.Division() {
				c.readings = append(c.readings, reading{condition, c.page.Statement(division.Row)})
			}
		}
	}
	for _, condition := range signs {
		r := reading{Condition: condition}
		if condition.Kind == rule.Bounded {
			r.instead = c.page.Value(condition)
		}
		c.readings = append(c.readings, r)
	}
}

// senses returns the orientations by which the ordinary angles of the statement became directed ones.
func (c *casework) senses() (senses []rule.Condition) {
	var rows []rule.Row
	for _, step := range c.derivation.Steps {
		if step.Given != nil && step.Given.Ordinary {
			rows = append(rows, step.Row(0))
		}
	}
	for _, g := range c.attempt.goals {
		if g.Ordinary {
			rows = append(rows, g.Rows...)
		}
	}
	for _, row := range rows {
		for i := 0; i < len(row.Terms); i += 2 {
			senses = append(senses, wording.Drawn(c.problem.Figure, rule.Turning, row.Terms[i].Segment, row.Terms[i+1].Segment))
		}
	}
	return senses
}

func (c *casework) general(f rule.Figure) bool {
	return !slices.ContainsFunc(c.proper, func(condition rule.Condition) bool { return !f.Meets(condition) })
}

func (c *casework) failures(condition rule.Condition) (count int) {
	c.meter.Tick(4 * len(c.inside))
	for _, f := range c.inside {
		if !f.Meets(condition) {
			count++
		}
	}
	return count
}

func (c *casework) assume(condition rule.Condition) {
	assumption, statement := c.page.Assumption(condition)
	if statement != nil && !slices.ContainsFunc(c.printed, func(a proof.Assumption) bool { return a.Text == assumption.Text }) {
		c.printed, c.assumed = append(c.printed, assumption), append(c.assumed, statement)
		c.conditions, c.orders = append(c.conditions, condition), nil
	}
	c.inside = slices.DeleteFunc(c.inside, func(f rule.Figure) bool { return !f.Meets(condition) })
}

// settle finds the case. It takes first what shuts out the most samples, and of the rest what the prover cannot show from that.
// If it is only to tell whether there is a case, it stops at the first part of one.
func (c *casework) settle(whether bool) {
	// A condition that a whole family fails is no longer a matter of degenerate figures. One sample may fail it by chance.
	c.proper = distinct(c.proper)
	for _, condition := range c.proper {
		if c.failures(condition) > 1 {
			c.assume(condition)
		}
	}
	c.inside = slices.DeleteFunc(c.inside, func(f rule.Figure) bool { return !c.general(f) })
	for {
		worst, most := rule.Condition{}, 0
		for _, r := range c.readings {
			if count := c.failures(r.Condition); count > most {
				worst, most = r.Condition, count
			}
		}
		if most == 0 {
			break
		}
		c.assume(worst)
	}
	settled := map[string]bool{}
	for _, a := range c.printed {
		settled[a.Statement] = true
	}
	// A bound comes last, since the orders and senses may settle it.
	bound := func(r reading) int { return map[bool]int{true: 1}[r.Kind == rule.Bounded] }
	slices.SortStableFunc(c.readings, func(r, s reading) int { return bound(r) - bound(s) })
	for _, r := range c.readings {
		assumption, statement := c.page.Unchecked().Assumption(r.Condition)
		if statement == nil || settled[assumption.Statement] || whether && len(c.printed) > 0 {
			continue
		}
		if settled[assumption.Statement] = true; !c.follows(statement, r) {
			c.assume(r.Condition)
		}
	}
	if !whether {
		c.prune()
	}
}

// prune leaves out each line of the case that the others imply. A line was only compared with those before it.
func (c *casework) prune() {
	c.left = c.Effort.Signs / 4
	for i := 0; i < len(c.assumed) && len(c.assumed) > 1; i++ {
		all, condition := c.assumed, c.conditions[i]
		others := slices.Delete(slices.Clone(c.conditions), i, i+1)
		c.meter.Tick(4 * len(c.samples))
		// The prover would just assume an inequation.
		if condition.Kind != rule.Turning && condition.Kind != rule.Ordered || slices.ContainsFunc(c.samples, func(f rule.Figure) bool {
			return !f.Meets(condition) && !slices.ContainsFunc(others, func(other rule.Condition) bool { return !f.Meets(other) }) && c.general(f)
		}) {
			continue
		}
		if c.assumed, c.orders = slices.Delete(slices.Clone(all), i, i+1), nil; !c.follows(all[i], reading{Condition: condition}) {
			c.assumed, c.orders = all, nil
			continue
		}
		c.printed, c.conditions = slices.Delete(c.printed, i, i+1), others
		i--
	}
}

func distinct(conditions []rule.Condition) (kept []rule.Condition) {
	seen := map[[3]int]bool{}
	for _, c := range conditions {
		if key := [3]int{int(c.Kind), c.Segments[0].Index(), c.Segments[len(c.Segments)-1].Index()}; !seen[key] {
			seen[key], kept = true, append(kept, c)
		}
	}
	return kept
}

// implied reports whether a statement follows from the orders of the hypotheses and the case so far, which takes no algebra.
func (c *casework) implied(statement *geometry.Expr) bool {
	if c.orders == nil {
		c.orders = new(geometry.OrdersOf(c.scene.Theorem.With(dsl.Assume, c.assumed...).Plain))
	}
	return c.orders.Imply(statement)
}

// follows asks the algebraic prover whether a reading follows from the hypotheses and the case so far. Fewer hypotheses make an
// easier problem, so it tries the orders alone first.
func (c *casework) follows(statement *geometry.Expr, r reading) bool {
	proves := func(theorem *dsl.Theorem, goal *geometry.Expr, allowed int64) bool {
		if c.Decide == nil || c.left <= 0 {
			return false
		}
		verdict, spent := c.Decide(theorem.With(dsl.Prove, goal), min(c.left, allowed))
		c.left -= spent
		return verdict == dsl.True
	}
	theorem := c.scene.Theorem.With(dsl.Assume, c.assumed...)
	if r.instead != nil {
		source := theorem.Scope().Source(r.instead)
		if _, asked := c.equations[source]; !asked {
			c.equations[source] = proves(needed(theorem, r.instead), r.instead, c.Effort.Sign)
		}
		return c.equations[source]
	}
	return c.implied(statement) || len(c.assumed) > 0 && proves(alone(theorem, c.assumed, statement), statement, c.Effort.Sign/16) ||
		proves(orders(theorem, statement), statement, c.Effort.Sign/4) || proves(needed(theorem, statement), statement, c.Effort.Sign)
}

// nowhereFlat asks the algebraic prover whether the proof is degenerate on no whole family of the case. If it is on one that the
// samples have missed, the case excludes that.
func (c *casework) nowhereFlat() bool {
	var conditions []rule.Condition
	var flats []*geometry.Expr
	seen := map[string]bool{}
	for _, condition := range c.proper {
		said, statement := c.page.Unchecked().Assumption(condition)
		if seen[said.Statement] || c.implied(statement) {
			continue
		}
		flat := statement.Args[0]
		if !statement.Is("not") {
			flat = geometry.Call("=", statement.Args...)
		}
		seen[said.Statement], conditions, flats = true, append(conditions, condition), append(flats, flat)
	}
	left := c.Effort.Confirm
	// A verdict of false says that the statement holds on no family.
	ask := func(some ...*geometry.Expr) dsl.Verdict {
		if c.Decide == nil || left <= 0 {
			return dsl.Unknown
		}
		either := some[0]
		for _, other := range some[1:] {
			either = geometry.Call("or", either, other)
		}
		verdict, spent := c.Decide(c.under(either), left)
		left -= spent
		return verdict
	}
	if flats == nil {
		return true
	}
	if verdict := ask(flats...); verdict == dsl.False || verdict == dsl.Unknown {
		return verdict == dsl.False
	}
	for i, flat := range flats {
		if verdict := ask(flat); verdict == dsl.PartlyTrue || verdict == dsl.True {
			c.assume(conditions[i])
		}
	}
	return false
}

// under returns the theorem that the hypotheses and the case imply a statement.
func (c *casework) under(statement *geometry.Expr) *dsl.Theorem {
	// Each stated point stays, since a family in which it does not exist is none of the theorem's.
	kept := []*geometry.Expr{statement}
	for name, kind := range c.theorem.Scope() {
		kept = append(kept, geometry.Name(name, kind))
	}
	return needed(c.scene.Theorem.With(dsl.Assume, c.assumed...), kept...).With(dsl.Prove, statement)
}

// refuted asks the algebraic prover about all claims under the case. It sees a family of figures that the samples have missed.
func (c *casework) refuted() bool {
	claims := c.page.Statements
	if c.Proof != nil && c.Proof.Verdict == dsl.True {
		claims = claims[:len(claims)-1] // the last is the goal
	}
	if c.Decide == nil || c.Effort.Confirm == 0 || len(claims) == 0 {
		return false
	}
	verdict, _ := c.Decide(c.under(geometry.Conjunction(claims)), c.Effort.Confirm)
	return verdict != dsl.True && verdict != dsl.Unknown
}
