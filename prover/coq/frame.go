package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// derive writes a derivation as a lemma about figures in its frame, and uses that on the present case.
func (t *theorem) derive(source *certificate.Derivation) {
	t.derivations++
	name, frame := fmt.Sprintf("case%d_%s", t.derivations, t.name), t.frame(source.Frame)
	var read []int
	for _, line := range source.Lines {
		if line.Rule == certificate.Read && !slices.Contains(read, line.Of) {
			need(t.fact(line.Of).Node != nil, "fact %d is read before it is unfolded", line.Of)
			read = append(read, line.Of)
		}
	}
	t.lemma(name, frame, read, source)

	arguments := t.names
	if frame.Origin != nil {
		arguments = t.enter(frame, read)
	}
	t.proof.say("apply (%s).", strings.Join(slices.Concat([]string{name}, arguments, pins(frame)), " "))
	for _, i := range read {
		f := t.facts[i]
		_, proof := t.plain(f, fmt.Sprint("fact", i))
		if frame.Origin == nil {
			t.proof.say("{ exact %s. }", proof)
			continue
		}
		keeps := [...]string{"zero", "nonzero", "positive", "nonnegative"}[f.Relation]
		if f.Node.Vector && f.Relation == circuit.Zero {
			keeps = "null"
		}
		t.proof.say("{ eapply (@keeps_%s m); [exact %s | by_form ..]. }", keeps, proof)
	}
}

func (t *theorem) unknown(i int) *circuit.Unknown {
	need(i >= 0 && i < len(t.Unknowns), "there is no unknown %d", i)
	return t.Unknowns[i]
}

func (t *theorem) frame(f certificate.Frame) translate.Frame {
	count, known := map[certificate.FrameKind]int{
		certificate.Unpinned: 0, certificate.Origin: 1, certificate.Axis: 2, certificate.Unit: 2,
	}[f.Kind]
	need(known && count == len(f.Points), "a derivation cannot take the frame %.20q of %d points", f.Kind, len(f.Points))
	var points [2]*circuit.Unknown
	for i, index := range f.Points {
		points[i] = t.unknown(index)
		need(points[i].IsPoint() && points[0] != points[1], "a frame must place different points")
	}
	return translate.Frame{Origin: points[0], Axis: points[1], Unit: f.Kind == certificate.Unit}
}

// pins returns the names of the premises that put points into a frame.
func pins(f translate.Frame) []string {
	switch {
	case f.Axis != nil:
		return []string{"origin", "axis"}
	case f.Origin != nil:
		return []string{"origin"}
	}
	return nil
}

// lemma writes that no figure in a frame meets the facts that a derivation reads.
func (t *theorem) lemma(name string, frame translate.Frame, read []int, source *certificate.Derivation) {
	s, premises := &t.lemmas, slices.Concat(t.names, pins(frame))
	s.say("Lemma %s :", name)
	s.depth++
	s.say("%s", t.quantifier(t.names))
	if frame.Origin != nil {
		s.say("u%d = pair 0 0 ->", frame.Origin.Index)
	}
	if frame.Unit {
		s.say("u%d = pair 1 0 ->", frame.Axis.Index)
	} else if frame.Axis != nil {
		s.say(`(exists x, 0 <= x /\ u%d = pair x 0) ->`, frame.Axis.Index)
	}
	for _, i := range read {
		proposition, _ := t.plain(t.facts[i], "")
		s.say("%s ->", proposition)
		premises = append(premises, fmt.Sprint("fact", i))
	}
	s.say("False.\nProof.")
	s.say("intros %s.", strings.Join(premises, " "))
	t.follow(frame, source)
	s.depth--
	s.say("Qed.\n")
}

// enter finds a similarity m that takes the figure into a frame, and returns the image of each unknown.
func (t *theorem) enter(frame translate.Frame, read []int) []string {
	a, pointDegree := frame.Origin.Index, 0
	var degrees map[*circuit.Unknown]int
	switch {
	case frame.Unit:
		t.proof.say("destruct (unit_frame u%d u%d) as (m & origin & axis).", a, frame.Axis.Index)
		t.proof.say("{ apply (divisor_nonzero 1 %s); identity. }", t.apart(frame))
		pointDegree, degrees = 1, t.degrees(read)
	case frame.Axis != nil:
		t.proof.say("destruct (axis_frame u%d u%d) as (m & origin & axis).", a, frame.Axis.Index)
	default:
		t.proof.say("destruct (origin_frame u%d) as (m & origin).", a)
	}
	images := make([]string, len(t.Unknowns))
	for i, u := range t.Unknowns {
		images[i] = fmt.Sprintf("(stretch m (%d) u%d)", degrees[u], i)
		if u.IsPoint() {
			images[i] = fmt.Sprintf("(move m %d u%d)", pointDegree, i)
		}
	}
	return images
}

// apart returns a proof that the squared distance of the points of a frame is not zero.
func (t *theorem) apart(frame translate.Frame) string {
	gap := t.Norm(t.Sub(frame.Axis.Node, frame.Origin.Node))
	i := slices.IndexFunc(t.facts, func(f formula) bool {
		return f.ExcludesZero() && (f.Node == gap || f.Node.Vector && t.Norm(f.Node) == gap)
	})
	need(i >= 0, "no fact keeps the points of a frame apart")
	_, proof := t.plain(t.facts[i], fmt.Sprint("fact", i))
	if t.facts[i].Relation == circuit.Positive {
		return "(positive_nonzero " + proof + ")"
	}
	return proof
}

// degrees returns the power of the ratio by which scaling the figure multiplies each number. As in the checker, an
// inequation from a condition or a case counts only if the derivation reads it.
func (t *theorem) degrees(read []int) map[*circuit.Unknown]int {
	var kept []formula
	for i, f := range t.facts[1:] {
		if f.Relation != circuit.NonZero || i < t.stated {
			kept = append(kept, f)
		}
	}
	for _, i := range slices.Concat([]int{0}, read) {
		kept = append(kept, t.facts[i])
	}
	degrees, ok := t.Degrees(kept)
	need(ok, "a frame has a unit, but the facts change when the figure is scaled")
	return degrees
}
