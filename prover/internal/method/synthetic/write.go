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

// write has a derivation checked, and returns it in words with its case; or nil.
func (s *search) write(a *attempt) *proof.Synthetic {
	needs, err := replay.Check(a.problem.Givens, a.problem.Goals, a.derivation)
	if err != nil {
		s.why = "the checker refused the proof that the search found: " + err.Error()
		return nil
	}
	if a.samples == nil {
		s.meter.Within(s.Effort.Figure, func() { _, a.samples = s.figures(a.scene, true, clumsiness) })
	}
	if a.scene.Ordinary {
		if found := s.inWords(a, needs, true); found != nil {
			return found
		}
	}
	return s.inWords(a, needs, false)
}

// inWords returns the proof in one kind of angle, or nil if some figure of its case belies it.
func (s *search) inWords(a *attempt, needs replay.Needs, ordinary bool) *proof.Synthetic {
	page := wording.NewPage(a.scene, a.problem, ordinary)
	page.Write(a.derivation, a.goals)
	c := &casework{search: s, attempt: a, page: page, left: s.Effort.Signs, inside: slices.Clone(a.samples)}
	c.collect(needs, ordinary)
	found := &proof.Synthetic{Claims: page.Claims, Case: c.settle()}
	belies := func(f rule.Figure) bool {
		return slices.ContainsFunc(page.Checks, func(holds func(rule.Figure) bool) bool { return !holds(f) })
	}
	if slices.ContainsFunc(c.inside, func(f rule.Figure) bool { return c.general(f) && belies(f) }) {
		s.why = "the proof that the search found does not hold in all figures of its case"
		return nil
	}
	switch {
	case s.Proof != nil && s.Proof.Verdict == dsl.PartlyTrue:
		found.Coverage = proof.SomeFamilies
	case len(found.Case) == 0:
		found.Coverage = proof.EveryFamily
	case slices.ContainsFunc(a.samples, belies):
		found.Coverage = proof.SomeFamilies
	}
	s.introduce(found, a, page)
	found.Directed, found.Capitals = page.Directed, a.scene.Capitals
	return found
}

// introduce gives the proof the added points that it uses, and its figure.
func (s *search) introduce(found *proof.Synthetic, a *attempt, page *wording.Page) {
	for _, step := range a.derivation.Steps {
		for i := range step.Rows {
			for _, t := range step.Row(i).Terms {
				page.Mentioned |= t.Ends()
			}
		}
	}
	stated, names := s.theorem.Scope(), a.scene.Names
	var lets []dsl.Item
	for _, item := range slices.Backward(a.scene.Theorem.Items) {
		if item.Kind != dsl.Let {
			continue
		}
		_, own := stated[item.Names[0]]
		if p := slices.Index(names, item.Names[0]); !own && p >= 0 && page.Mentioned.Has(rule.Point(p)) {
			lets, found.Points = append(lets, item), append(found.Points, page.Introduce(item))
		}
	}
	slices.Reverse(lets)
	slices.Reverse(found.Points)
	longer := *s.theorem.Without(dsl.Prove)
	longer.Items = append(longer.Items, lets...)
	found.Theorem = longer.With(dsl.Prove, s.goals()...)
	for _, item := range found.Theorem.Items {
		for _, name := range item.Names {
			if p, ok := a.scene.Point(name); ok {
				found.Figure = append(found.Figure, proof.Position{Name: name, X: real(a.problem.Figure[p]), Y: imag(a.problem.Figure[p])})
			}
		}
	}
}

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
}

type reading struct {
	rule.Condition
	// instead, unless it is nil, is a statement that settles it, for an inequation that the prover would just assume.
	instead *geometry.Expr
}

func (c *casework) collect(needs replay.Needs, ordinary bool) {
	signs := slices.Clone(c.page.Case)
	c.proper = needs.Proper
	for _, g := range c.attempt.goals {
		signs, c.proper = append(signs, g.Case...), append(c.proper, g.Proper...)
	}
	for _, condition := range needs.Case {
		// Ordinary angles have no sense, so the orientations that a rule asks for are those that the wording has read.
		if !ordinary || condition.Kind != rule.Turning {
			signs = append(signs, condition)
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
		if condition.Kind == rule.Crossing {
			c.proper = append(c.proper, condition)
		} else {
			c.readings = append(c.readings, reading{Condition: condition})
		}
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

// settle returns the case. It takes first what shuts out the most samples, and of the rest what the prover cannot show from that.
func (c *casework) settle() (printed []proof.Assumption) {
	settled := map[string]bool{}
	assume := func(condition rule.Condition) {
		assumption, statement := c.page.Assumption(condition)
		if statement != nil && !settled[assumption.Statement] {
			printed, c.assumed, settled[assumption.Statement] = append(printed, assumption), append(c.assumed, statement), true
		}
		c.inside = slices.DeleteFunc(c.inside, func(f rule.Figure) bool { return !f.Meets(condition) })
	}
	// A condition that a whole family fails is no longer a matter of degenerate figures. One sample may fail it by chance.
	c.proper = distinct(c.proper)
	for _, condition := range c.proper {
		if c.failures(condition) > 1 {
			assume(condition)
		}
	}
	c.inside = slices.DeleteFunc(c.inside, func(f rule.Figure) bool { return !c.general(f) })
	for len(c.readings) > 0 {
		worst := slices.MaxFunc(c.readings, func(a, b reading) int { return c.failures(a.Condition) - c.failures(b.Condition) })
		if c.failures(worst.Condition) == 0 {
			break
		}
		assume(worst.Condition)
	}
	for _, r := range c.readings {
		assumption, statement := c.page.Unchecked().Assumption(r.Condition)
		if statement == nil || settled[assumption.Statement] {
			continue
		}
		if r.instead != nil {
			statement = r.instead
		}
		if c.proves(statement) {
			settled[assumption.Statement] = true
		} else {
			assume(r.Condition)
		}
	}
	return printed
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

// proves asks the algebraic prover whether a statement follows from the hypotheses and the case so far.
func (c *casework) proves(statement *geometry.Expr) bool {
	if c.Proves == nil || c.left <= 0 {
		return false
	}
	// Fewer hypotheses make an easier problem: at first only the lines that the statement needs.
	theorem := c.scene.Theorem.With(dsl.Assume, c.assumed...)
	proved, spent := c.Proves(needed(theorem, statement).With(dsl.Prove, statement), min(c.left, c.Effort.Sign))
	c.left -= spent
	return proved
}

// needed returns a theorem without the let lines that neither a statement nor any hypothesis depends on.
func needed(theorem *dsl.Theorem, statement *geometry.Expr) *dsl.Theorem {
	used := map[string]bool{}
	var use func(list ...*geometry.Expr)
	use = func(list ...*geometry.Expr) {
		for _, e := range list {
			if e != nil {
				used[e.Name] = true
				use(e.Args...)
			}
		}
	}
	use(statement)
	shorter := *theorem
	shorter.Items = nil
	for _, item := range slices.Backward(theorem.Items) {
		if item.Kind != dsl.Let || used[item.Names[0]] || item.Where != nil {
			use(slices.Concat(item.On, item.Except, []*geometry.Expr{item.Expr, item.Where})...)
			shorter.Items = append(shorter.Items, item)
		}
	}
	slices.Reverse(shorter.Items)
	return &shorter
}
