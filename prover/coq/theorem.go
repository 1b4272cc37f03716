package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// theorem writes one certificate. In proofs, unknown i is called ui and fact i is called facti.
type theorem struct {
	*translate.Problem
	printer
	name string
	// stated counts the hypotheses of the statement itself. Those of the conditions follow them.
	stated int
	// inferences are those still to be written, and facts those of the present case.
	inferences []certificate.Inference
	facts      []formula

	lemmas, proof script
	derivations   int
}

func (t *theorem) write(m *work.Meter) string {
	t.printer = newPrinter(m, numbered("u", 0, len(t.Unknowns)))
	t.lemmas.meter, t.proof.meter = m, m
	t.lemmas.say("%s\n", comment("%s", strings.TrimSuffix(t.Theorem.Name+": "+t.Theorem.Title, ": ")))
	t.state(newPrinter(m, binders(t.Unknowns)))

	t.facts = []formula{t.Not(t.Goal())}
	for _, h := range t.Hypotheses {
		t.facts = append(t.facts, h.Formula)
	}
	t.proof.say("Proof.")
	t.proof.depth++
	if names := slices.Concat(t.names, numbered("fact", 1, len(t.facts))); len(names) > 0 {
		t.proof.say("intros %s.", strings.Join(names, " "))
	}
	t.proof.say("destruct %s as [goal | denied]; [exact goal | exfalso].", t.cases(t.Goal()))
	t.proof.say("assert (fact0 : %s) by (exact denied || (clear - denied; tauto)).", t.proposition(t.facts[0]))
	t.refute()
	need(len(t.inferences) == 0, "the proof goes on after its end")
	return t.lemmas.String() + t.proof.String() + "Qed.\n"
}

// numbered returns a prefix with each number from the first up to the end.
func numbered(prefix string, first, end int) []string {
	var names []string
	for i := first; i < end; i++ {
		names = append(names, fmt.Sprint(prefix, i))
	}
	return names
}

// quantifier binds the unknowns, by the given names.
func (t *theorem) quantifier(names []string) string {
	if len(names) == 0 {
		return ""
	}
	var text strings.Builder
	text.WriteString("forall (")
	for i, u := range t.Unknowns {
		text.WriteString(names[i] + " ")
		if i == len(names)-1 || t.Unknowns[i+1].IsPoint() != u.IsPoint() {
			text.WriteString(map[bool]string{true: ": point) (", false: ": real) ("}[u.IsPoint()])
		}
	}
	return strings.TrimSuffix(text.String(), " (") + ","
}

// state writes the statement, with the source of each fact above it.
func (t *theorem) state(p printer) {
	s := &t.proof
	s.say("Theorem geo_%s :", t.name)
	s.depth++
	s.say("%s", t.quantifier(p.names))
	for i, u := range t.Unknowns {
		if p.names[i] != u.Name {
			s.say("%s", comment("%s stands for %s", p.names[i], t.Describe(u)))
		}
	}
	previous := ""
	for i, h := range t.Hypotheses {
		if source := t.source(h, i >= t.stated); source != previous {
			s.say("%s", source)
			previous = source
		}
		s.say("%s ->", p.proposition(h.Formula))
	}
	for _, item := range t.Theorem.Items {
		if slices.ContainsFunc(t.Goals, func(g geometry.Fact) bool { return g.Source == item.Expr }) {
			s.say("%s", comment("%s", item.Source(t.Scope)))
		}
	}
	s.say("%s.", p.proposition(t.Goal()))
	s.depth--
}

// source returns a comment that says where a hypothesis comes from.
func (t *theorem) source(h geometry.Fact, ofCondition bool) string {
	switch {
	case h.Source == nil:
		return comment("a new point differs from the earlier ones")
	case h.Source.Kind != geometry.Truth && h.Owner != nil && h.Owner.Name != "":
		return comment("%s = %s", h.Owner.Name, t.Scope.Source(h.Source))
	case ofCondition:
		return comment("condition: %s", t.Scope.Source(h.Source))
	}
	return comment("%s", t.Scope.Source(h.Source))
}

// cases returns a proof that a formula holds or its negation does. It needs no law of the excluded middle beyond the
// order of the reals.
func (t *theorem) cases(f formula) string {
	switch f.Relation {
	case circuit.Zero:
		left, right := t.sides(f.Node)
		lemma := map[bool]string{true: "point_cases", false: "Req_dec"}[f.Node.Vector]
		return fmt.Sprintf("(%s %s %s)", lemma, left.within(atomic), right.within(atomic))
	case circuit.NonZero:
		return "(swap_cases " + t.cases(t.Not(f)) + ")"
	case circuit.Positive:
		return "(" + t.call("positive_cases", f.Node, t.Neg(f.Node)).text + " ltac:(field))"
	case circuit.NonNegative:
		return "(" + t.call("nonnegative_cases", f.Node, t.Neg(f.Node)).text + " ltac:(field))"
	default:
	}
	lemma, empty := "and_cases", "(@or_introl True False I)"
	if f.Relation == circuit.Or {
		lemma, empty = "or_cases", "(@or_intror False True I)"
	}
	proofs := make([]string, len(f.Parts))
	for i, part := range f.Parts {
		proofs[i] = t.cases(part)
	}
	return fold(lemma, proofs, empty)
}

// fold applies a lemma of two premises from the right.
func fold(lemma string, proofs []string, empty string) string {
	last := len(proofs) - 1
	if last < 0 {
		return empty
	}
	var text strings.Builder
	for _, p := range proofs[:last] {
		text.WriteString("(" + lemma + " " + p + " ")
	}
	return text.String() + proofs[last] + strings.Repeat(")", last)
}

func (t *theorem) fact(i int) formula {
	need(i >= 0 && i < len(t.facts), "there is no fact %d", i)
	return t.facts[i]
}

// refute writes the proof that the present facts and the further ones contradict each other.
func (t *theorem) refute(further ...formula) {
	need(len(t.inferences) > 0, "the proof ends before all cases are closed")
	before, next := t.facts, t.inferences[0]
	t.facts, t.inferences = slices.Concat(before, further), t.inferences[1:]
	switch {
	case next.Unfold != nil:
		t.unfold(*next.Unfold)
	case next.Suppose != "":
		n, err := next.Suppose.In(t.Circuit)
		need(err == nil, "%v", err)
		zero := circuit.Atom(circuit.Zero, n)
		t.split(t.cases(zero), zero, t.Not(zero))
	case next.Construction != nil:
		work.Abort(ErrConstruction)
	case next.Derivation != nil:
		t.derive(next.Derivation)
	default:
		malformed("an inference is empty")
	}
	t.facts = before
}

func (t *theorem) unfold(i int) {
	f, proof := t.fact(i), fmt.Sprint("fact", i)
	switch names := numbered("fact", len(t.facts), len(t.facts)+len(f.Parts)); {
	case f.Node != nil:
		malformed("fact %d has no parts", i)
	case f.Relation == circuit.Or:
		t.split(proof, f.Parts...)
		return
	case len(names) == 1:
		t.proof.say("pose proof %s as %s.", proof, names[0])
	case len(names) > 1:
		t.proof.say("pose proof %s as (%s).", proof, strings.Join(names, " & "))
	}
	t.refute(f.Parts...)
}

// split refutes each part of a disjunction.
func (t *theorem) split(proof string, parts ...formula) {
	if len(parts) == 0 {
		t.proof.say("exact %s.", proof)
		return
	}
	name, nested := fmt.Sprint("fact", len(t.facts)), len(parts)-1
	t.proof.say("pose proof %s as %s.", proof, strings.Repeat("["+name+" | ", nested)+name+strings.Repeat("]", nested))
	for _, part := range parts {
		t.proof.block(func() { t.refute(part) })
	}
}
