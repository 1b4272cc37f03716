package rule_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/provertest"
)

// speller writes the parts of a rule as .geo text. It shares nothing with the wording of proofs.
type speller struct{ *rule.Rule }

func (s speller) segment(x rule.Segment) string {
	return string([]byte{s.Letters[x.A], s.Letters[x.B]})
}

func (s speller) row(r rule.Row) string {
	if r.Table == rule.Angles {
		var angles []string
		for i := 0; i < len(r.Terms); i += 2 {
			from, to := r.Terms[i], r.Terms[i+1]
			angles = append(angles, fmt.Sprintf("(%d) * angle(%s, %s)", to.Times, s.segment(from.Segment), s.segment(to.Segment)))
		}
		return fmt.Sprintf("%s = (%s)°", strings.Join(angles, " + "), r.Value().RatString())
	}
	sides, join := [2][]string{{"0"}, {"0"}}, " + "
	if r.Table == rule.Ratios {
		sides, join = [2][]string{{"1"}, {r.Value().RatString()}}, " * "
	}
	for _, t := range r.Terms {
		side, times := 0, t.Times
		if times < 0 {
			side, times = 1, -times
		}
		term := fmt.Sprintf("%d * dist(%s)^%d", times, s.segment(t.Segment), r.Table-rule.Ratios)
		if r.Table == rule.Ratios {
			term = fmt.Sprintf("dist(%s)^%d", s.segment(t.Segment), 2*times)
		}
		sides[side] = append(sides[side], term)
	}
	return strings.Join(sides[0], join) + " = " + strings.Join(sides[1], join)
}

func (s speller) condition(c rule.Condition) string {
	first, last := s.segment(c.Segments[0]), s.segment(c.Segments[len(c.Segments)-1])
	switch c.Kind {
	case rule.Apart:
		return first[:1] + " != " + first[1:]
	case rule.Uneven:
		return fmt.Sprintf("not equal-length(%s, %s)", first, last)
	case rule.Crossing:
		return fmt.Sprintf("not parallel(%s, %s)", first, last)
	}
	var factors []string
	for i := 0; i < len(c.Segments); i += 2 {
		word := map[rule.Kind]string{rule.Turning: "cross", rule.Ordered: "dot"}[c.Kind]
		factors = append(factors, fmt.Sprintf("%s(%s, %s)", word, s.segment(c.Segments[i]), s.segment(c.Segments[i+1])))
	}
	return strings.Join(factors, " * ") + " > 0"
}

// theorem assumes some rows and conditions, and that the rule is not degenerate.
func (s speller) theorem(from rule.Set, conditions []rule.Condition) string {
	lines := []string{"points " + strings.Join(strings.Split(s.Letters, ""), ", ")}
	conditions = slices.Concat(s.Proper, conditions)
	for i, r := range s.Rows {
		if from.Has(i) {
			lines = append(lines, "assume "+s.row(r))
		}
		for _, t := range r.Terms {
			conditions = append(conditions, rule.Condition{Kind: rule.Apart, Segments: []rule.Segment{{A: min(t.A, t.B), B: max(t.A, t.B)}}})
		}
	}
	for _, c := range conditions {
		if line := "assume " + s.condition(c); !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

func (s speller) goals(from rule.Set) (text string) {
	for i, r := range s.Rows {
		if !from.Has(i) {
			text += "\nprove " + s.row(r)
		}
	}
	return text
}

func decide(t *testing.T, body string) prover.Result {
	t.Helper()
	return prover.Prove(t.Context(), provertest.Theorem(t, body), prover.Options{Conditions: prover.Quick, Budget: 30_000_000})
}

func TestEveryWayIsATheorem(t *testing.T) {
	for _, r := range rule.All() {
		for _, way := range r.Ways {
			t.Run(fmt.Sprint(r.Name, way.From.Rows()), func(t *testing.T) {
				s := speller{r}
				body := s.theorem(way.From, way.Case) + s.goals(way.From)
				result := decide(t, body)
				assert.Equal(t, dsl.True, result.Verdict, result.Reason)
				assert.Empty(t, result.Provided)
			})
		}
	}
}

// A sign may be settled by proving the angles that follow from it, since they imply it. Only the chords of a rectangle fail
// that, where the conclusion holds anyway.
func TestTheAnglesOfAWayImplyItsCase(t *testing.T) {
	for _, r := range rule.All() {
		// Ways of one name differ only by a symmetry of the rule.
		for _, way := range slices.CompactFunc(slices.Clone(r.Ways), func(v, w rule.Way) bool { return v.Name == w.Name }) {
			s, known := speller{r}, way.From
			for i, row := range r.Rows {
				if row.Table == rule.Angles && len((known&^way.From).Rows()) < 2 {
					known |= 1 << i
				}
			}
			if way.Case != nil && r != rule.Chords && known != way.From {
				result := decide(t, s.theorem(known, nil)+"\nprove "+s.condition(way.Case[0]))
				assert.Equal(t, dsl.True, result.Verdict, "%s %v", r.Name, way.From.Rows())
			}
		}
	}
}

func TestAWayNeedsItsCase(t *testing.T) {
	for _, r := range []*rule.Rule{rule.Similar, rule.Power, rule.Intercept, rule.Kite} {
		way, s := r.Ways[slices.IndexFunc(r.Ways, func(w rule.Way) bool { return w.Case != nil })], speller{r}
		assert.Equal(t, dsl.PartlyTrue, decide(t, s.theorem(way.From, nil)+s.goals(way.From)).Verdict, r.Name)
	}
}
