package baseline

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/suite"
)

// Difference is how an outcome differs from its record. The fields are those of [suite.Outcome].
type Difference struct{ Changes, Notes []string }

var (
	errEdited   = errors.New("the statement has changed")
	errNoSource = errors.New("the results do not hold the statement; prove it again to check the recorded conditions")
)

// question is whether the conditions of one record suffice for one result. Where a file uses a name more than once,
// only the order of the outcomes tells which record is whose, so a result is examined against each.
type question struct {
	key
	occurrence int
	statement  digest
	conditions string
}

func (r record) question(k key, occurrence int) question {
	return question{k, occurrence, r.statement, fmt.Sprintf("%q", r.conditions)}
}

// inDoubt returns the occurrences of a key whose records differ from a result in nothing but their conditions.
func (b *Baseline) inDoubt(k key, t *dsl.Theorem, result prover.Result) []int {
	var occurrences []int
	for i, before := range b.recorded[k] {
		if before.verdict == result.Verdict && !slices.Equal(before.conditions, statements(result.Conditions)) &&
			!before.statement.contradicts(digestOf(t)) {
			occurrences = append(occurrences, i)
		}
	}
	return occurrences
}

func (b *Baseline) keyOf(t *dsl.Theorem) key { return key{b.locate(t.Pos.File), t.Name} }

// NeedsProof reports whether [Baseline.Examine] has anything to do for a result.
func (b *Baseline) NeedsProof(t *dsl.Theorem, result prover.Result) bool {
	return len(b.inDoubt(b.keyOf(t), t, result)) > 0
}

// Examine tries to prove that the recorded conditions of a theorem still suffice, if nothing else is known to have
// changed, and keeps the answer for [Baseline.Compare]. It may be called from several goroutines at once.
func (b *Baseline) Examine(ctx context.Context, t *dsl.Theorem, result prover.Result) {
	k := b.keyOf(t)
	for _, occurrence := range b.inDoubt(k, t, result) {
		q, found := recordOf(t, result).question(k, occurrence), b.recorded[k][occurrence].examine(ctx, t, result)
		b.mu.Lock()
		b.examined[q] = found
		b.mu.Unlock()
	}
}

func (r record) examine(ctx context.Context, t *dsl.Theorem, result prover.Result) answer {
	if r.statement == "" {
		// The prover reports no condition that the theorem assumes, so this edit shows even without a digest.
		assumed := assumptions(t)
		for _, c := range r.conditions {
			if slices.Contains(assumed, c) {
				return answer{objection: fmt.Errorf("%w: it now assumes %s", errEdited, c)}
			}
		}
	}
	return suffice(ctx, t, r.conditions, result)
}

// Compare notes an outcome and returns how it differs from the record. A theorem that is not recorded has no
// differences. Changed conditions are a failure unless [Baseline.Examine] has proved the recorded ones to suffice.
func (b *Baseline) Compare(o *suite.Outcome) Difference {
	if o.Name == "" {
		return Difference{}
	}
	k, now := key{b.locate(o.File), o.Name}, recordOf(o.Theorem, o.Result)
	occurrence := len(b.seen[k])
	b.seen[k] = append(b.seen[k], now)
	if occurrence >= len(b.recorded[k]) {
		return Difference{}
	}
	before := b.recorded[k][occurrence]
	lines := append(only("- ", before, now), only("+ ", now, before)...)
	if len(lines) == 0 && before.statement.contradicts(now.statement) {
		b.restated++
	}
	if len(lines) == 0 || before.verdict != now.verdict {
		return Difference{Changes: lines}
	}
	found := b.answer(before, now.question(k, occurrence))
	switch {
	case found.objection != nil:
		return Difference{Changes: lines, Notes: []string{found.objection.Error()}}
	case found.exceptChoice:
		lines = append(lines, "the recorded conditions are proved still to suffice for the verdict; the choice may need more")
	default:
		lines = append(lines, "the recorded conditions are proved still to suffice")
	}
	if before.statement == "" {
		lines = append(lines, "the baseline does not record the statement, which is taken to be unchanged")
	}
	return Difference{Notes: lines}
}

func (b *Baseline) answer(before record, q question) answer {
	switch {
	case q.statement == "":
		return answer{objection: errNoSource}
	case before.statement.contradicts(q.statement):
		return answer{objection: errEdited}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	found, examined := b.examined[q]
	if !examined {
		return answer{objection: errUnproved}
	}
	return found
}

// only lists, after a sign, what r says and other does not.
func only(sign string, r, other record) []string {
	var lines []string
	if r.verdict != other.verdict {
		lines = append(lines, sign+string(r.verdict))
	}
	for _, c := range r.conditions {
		if !slices.Contains(other.conditions, c) {
			lines = append(lines, sign+"provided "+c)
		}
	}
	return lines
}
