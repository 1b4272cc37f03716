package theorems_test

import (
	"fmt"
	"hash/crc64"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

func TestVerdictsIgnoreNamesAndOrderOfAssumptions(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		disguised := disguise(t, e.Theorem)
		result := prove(disguised)
		assert.Equal(t, e.Expect, result.Verdict, "%s%s", disguised, result.Reason)
	})
}

func TestNoTheoremIsARenamedCopy(t *testing.T) {
	first := map[string]string{}
	for _, e := range corpus(t) {
		key := fingerprint(e.Theorem)
		assert.Empty(t, first[key], "has the statement of %s", e.Name)
		first[key] = e.Name
	}
}

func TestFingerprintSeesThroughDisguises(t *testing.T) {
	each(t, func(t *testing.T, e entry) {
		assert.Equal(t, fingerprint(e.Theorem), fingerprint(disguise(t, e.Theorem)))
	})
}

// names lists what a theorem declares, in order.
func names(theorem *dsl.Theorem) []string {
	var all []string
	for _, item := range theorem.Items {
		all = append(all, item.Names...)
	}
	return all
}

// disguise gives a theorem new names in a random alphabetical order, and puts its assumptions last, in another order.
func disguise(t *testing.T, theorem *dsl.Theorem) *dsl.Theorem {
	t.Helper()
	random, old := rand.New(rand.NewPCG(1, checksum(theorem.Name))), names(theorem)
	numbers := random.Perm(len(old))
	var rest, assumptions []dsl.Item
	for _, item := range theorem.Items {
		item = renamed(item, func(name string) string { return fmt.Sprint("X", numbers[slices.Index(old, name)]) })
		if item.Kind == dsl.Assume {
			assumptions = append(assumptions, item)
		} else {
			rest = append(rest, item)
		}
	}
	if len(assumptions) > 1 {
		// The first one goes to the end, so that the order is never the old one.
		others := assumptions[1:]
		random.Shuffle(len(others), func(i, j int) { others[i], others[j] = others[j], others[i] })
		assumptions = slices.Concat(others, assumptions[:1])
	}
	return parse(t, (&dsl.Theorem{Name: theorem.Name, Items: append(rest, assumptions...)}).String())
}

func renamed(item dsl.Item, rename func(string) string) dsl.Item {
	var one func(*geometry.Expr) *geometry.Expr
	one = func(e *geometry.Expr) *geometry.Expr {
		if e == nil {
			return nil
		}
		if e.Name != "" {
			return geometry.Name(rename(e.Name), e.Kind)
		}
		return &geometry.Expr{Kind: e.Kind, Value: e.Value, Word: e.Word, Args: mapped(e.Args, one)}
	}
	item.Names, item.Expr, item.Where = mapped(item.Names, rename), one(item.Expr), one(item.Where)
	item.On, item.Except = mapped(item.On, one), mapped(item.Except, one)
	return item
}

func mapped[T any](list []T, f func(T) T) []T {
	images := slices.Clone(list)
	for i, x := range list {
		images[i] = f(x)
	}
	return images
}

func checksum(text string) uint64 { return crc64.Checksum([]byte(text), crc64.MakeTable(crc64.ISO)) }

// fingerprint is the same for statements that differ only in their names and in the order of their lines. It calls
// each object after the part that it plays in the statement, by colour refinement.
func fingerprint(theorem *dsl.Theorem) string {
	const rounds = 2
	colours := map[string]string{}
	statement := func(marked string) string {
		var lines []string
		for _, item := range theorem.Items {
			if item.Kind == dsl.Let || item.Expr != nil {
				lines = append(lines, renamed(item, func(name string) string {
					return fmt.Sprint(name == marked, colours[name])
				}).Source(nil))
			}
		}
		slices.Sort(lines)
		return strings.Join(lines, "\n")
	}
	for range rounds {
		refined := map[string]string{}
		for _, name := range names(theorem) {
			refined[name] = fmt.Sprint(checksum(statement(name)))
		}
		colours = refined
	}
	return statement("")
}
