package coq

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// derivation writes the lines of a derivation as assertions. It computes nothing: it only keeps the names of the
// hypotheses that Coq has at each point.
type derivation struct {
	*script
	theorem *theorem
	source  *certificate.Derivation
	lines   []certificate.Line // still to be written
	serial  int
	scope
}

// scope is what has been introduced and proved in the present case.
type scope struct {
	variables int
	zeros     []string
	// places holds, for each unknown, the equation that gives its coordinates.
	places []string
	// The maps are by the names of variables and factors. signs holds proofs that one or its opposite is not negative.
	named, divisors map[string]bool
	nonZero         map[string]nonZeroTerm
	signs           map[string]string
}

type nonZeroTerm struct {
	certificate.Term
	proof string
}

func (s scope) clone() scope {
	return scope{
		s.variables, slices.Clone(s.zeros), slices.Clone(s.places),
		maps.Clone(s.named), maps.Clone(s.divisors), maps.Clone(s.nonZero), maps.Clone(s.signs),
	}
}

// follow writes the proof of a derivation's lemma.
func (t *theorem) follow(frame translate.Frame, source *certificate.Derivation) {
	d := &derivation{script: &t.lemmas, theorem: t, source: source, lines: source.Lines,
		named: map[string]bool{}, divisors: map[string]bool{}, nonZero: map[string]nonZeroTerm{}, signs: map[string]string{}}
	for _, u := range t.Unknowns {
		d.places = append(d.places, d.place(frame, u))
	}
	d.refute()
	need(len(d.lines) == 0, "a derivation goes on after its end")
}

func (d *derivation) place(frame translate.Frame, u *circuit.Unknown) string {
	if u == frame.Origin {
		return "origin"
	}
	if u == frame.Axis && frame.Unit {
		return "axis"
	}
	name, x := d.fresh("place"), d.choose()
	switch {
	case u == frame.Axis:
		d.signs[x] = d.fresh("sign")
		d.say("destruct axis as (%s & %s & %s).", x, d.signs[x], name)
	case u.IsPoint():
		d.say("destruct (two_coordinates u%d) as (%s & %s & %s).", u.Index, x, d.choose(), name)
	default:
		d.say("destruct (name u%d) as (%s & %s).", u.Index, x, name)
	}
	return name
}

func (d *derivation) fresh(kind string) string {
	d.serial++
	return fmt.Sprint(kind, d.serial)
}

func (d *derivation) choose() string {
	name := base(certificate.Power{Letter: certificate.VariableLetter, Index: d.variables})
	d.variables++
	d.named[name] = true
	return name
}

// assert proves a proposition by a tactic, and returns its name.
func (d *derivation) assert(kind, proposition, tactic string, args ...any) string {
	name := d.fresh(kind)
	d.say("assert (%s : %s) by (%s).", name, proposition, fmt.Sprintf(tactic, args...))
	return name
}

// refute writes lines up to a contradiction.
func (d *derivation) refute() {
	for closed := false; !closed; {
		need(len(d.lines) > 0, "a derivation ends without a contradiction")
		line := d.lines[0]
		d.lines = d.lines[1:]
		closed = d.infer(line, d.value(line.Value))
	}
}

// infer writes a line, and reports whether it has closed its case.
func (d *derivation) infer(line certificate.Line, v value) bool {
	isZero := fmt.Sprint(v, " = 0")
	switch line.Rule {
	case certificate.Read:
		return d.read(line, v)
	case certificate.Combine:
		root := ""
		if line.Power > 1 {
			root = fmt.Sprintf("(root_zero %d), ", line.Power)
		}
		return d.learnZero(v, d.assert("zero", isZero, "apply %s(same_zero %s); identity", root, d.combination(line)))
	case certificate.Replace:
		d.replace(line, v)
	case certificate.Define:
		x, equation := d.choose(), d.fresh("definition")
		d.say("destruct (name %s) as (%s & %s).", v, x, equation)
		d.zeros = append(d.zeros, fmt.Sprintf("(Rminus_diag_eq _ _ (eq_sym %s))", equation))
	case certificate.Suppose:
		return d.suppose(v)
	case certificate.Balance:
		need(len(line.Parts) == 3, "a balance has three parts")
		var signs strings.Builder
		for _, part := range line.Parts {
			signs.WriteString(d.nonNegative(d.value(part)) + " ")
		}
		return d.learnZero(v, d.assert("zero", isZero, "apply (balance _ _ _ %s%s); identity", signs.String(), d.combination(line)))
	case certificate.OverReals:
		malformed("an argument over the reals cannot be written for Coq")
	default:
		malformed("the rule %.20q has no place in the proof of a true statement", line.Rule)
	}
	return false
}

// combination returns a proof that the sum of multiples of a line is zero.
func (d *derivation) combination(line certificate.Line) string {
	proofs := make([]string, len(line.From))
	for i, m := range line.From {
		need(m.Zero >= 0 && m.Zero < len(d.zeros), "there is no zero %d", m.Zero)
		proofs[i] = fmt.Sprintf("(multiple %s %s)", d.value(m.Cofactor), d.zeros[m.Zero])
	}
	return fold("sum", proofs, "(eq_refl 0)")
}

func axisName(axis int) string {
	need(axis == 0 || axis == 1, "there is no axis %d", axis)
	return [2]string{"abscissa", "ordinate"}[axis]
}

func (d *derivation) replace(line certificate.Line, v value) {
	u, lemma, name := d.theorem.unknown(line.Of), "number", d.fresh("place")
	if u.IsPoint() {
		lemma = axisName(line.Axis)
	}
	d.say("pose proof (replace_%s (v := %s) %s %s ltac:(identity)) as %s.",
		lemma, v, d.places[u.Index], d.combination(line), name)
	d.places[u.Index] = name
}

func (d *derivation) suppose(v value) bool {
	outer, name := d.scope, d.fresh("nonzero")
	d.say("assert (%s : %s <> 0).", name, v)
	d.block(func() {
		d.meter.Tick(len(d.named) + len(d.zeros))
		d.scope = outer.clone()
		d.zeros = append(d.zeros, d.fresh("zero"))
		d.say("intro %s.", d.zeros[len(d.zeros)-1])
		d.refute()
	})
	d.scope = outer
	return d.learnNonZero(v, name)
}

// read writes what a fact says in the present coordinates.
func (d *derivation) read(line certificate.Line, v value) bool {
	f, proof := d.theorem.fact(line.Of), fmt.Sprint("fact", line.Of)
	identity, sign := "identity", "1"
	if unknowns := f.Node.Unknowns(); len(unknowns) > 0 {
		places := make([]string, len(unknowns))
		for i, u := range unknowns {
			places[i] = d.places[u]
		}
		identity = "rewrite " + strings.Join(places, ", ") + "; identity"
	}
	if f.Node.Op == circuit.Neg && (f.Relation == circuit.Zero || !f.Node.Vector) {
		sign = "(-1)"
	}
	switch f.Relation {
	case circuit.Zero:
		if f.Node.Vector {
			proof = fmt.Sprintf("(%s_null %s)", axisName(line.Axis), proof)
		}
		proof = d.assert("zero", fmt.Sprint(v, " = 0"), "apply (same_zero (multiple %s %s)); %s", sign, proof, identity)
		return d.learnZero(v, proof)
	case circuit.NonZero:
		proof = d.assert("nonzero", fmt.Sprint(v, " <> 0"), "apply (divisor_nonzero %s %s); %s", sign, proof, identity)
		return d.learnNonZero(v, proof)
	case circuit.Positive:
		proof = d.assert("sign", fmt.Sprint("0 < ", v), "apply (rewritten (Rlt 0) %s); %s", proof, identity)
		return d.learnSign(v, proof) || d.learnNonZero(v, "(positive_nonzero "+proof+")")
	default:
		return d.learnSign(v, d.assert("sign", fmt.Sprint("0 <= ", v), "apply (rewritten (Rle 0) %s); %s", proof, identity))
	}
}

// absurd returns closed. If that is set, it ends the case by a proof of something false about constants.
func (d *derivation) absurd(closed bool, proof string) bool {
	if closed {
		d.say("pose proof %s as absurd; clear - absurd; lra.", proof)
	}
	return closed
}

func (d *derivation) learnZero(v value, proof string) bool {
	d.zeros = append(d.zeros, proof)
	return d.absurd(v.isConstant(), proof)
}

func (d *derivation) learnNonZero(v value, proof string) bool {
	if len(v) == 1 {
		for _, p := range v[0].Powers {
			if _, known := d.nonZero[base(p)]; !known && p.Exponent > 0 {
				d.nonZero[base(p)] = nonZeroTerm{v[0], proof}
			}
		}
	}
	return d.absurd(len(v) == 0, proof)
}

func (d *derivation) learnSign(v value, proof string) bool {
	if len(v) == 1 && len(v[0].Powers) == 1 && v[0].Powers[0].Exponent == 1 {
		name, opposite := base(v[0].Powers[0]), ""
		if v[0].Coefficient.Sign() < 0 {
			opposite = "- "
		}
		d.signs[name] = d.assert("sign", "0 <= "+opposite+name, "clear - %s; lra", proof)
	}
	return d.absurd(v.isConstant() && v[0].Coefficient.Sign() < 0, proof)
}
