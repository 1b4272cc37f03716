package gclc

import (
	"cmp"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

var (
	numeral = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?$`)
	// plainElement is an element of an array whose indices are written in just one way.
	plainElement = regexp.MustCompile(`^[^\[]+(\[[1-9]\d*\])+$`)
)

// manyObjects is the number past which faults come without suggestions, which would make reading quadratic.
const manyObjects = 500

// object is what a label stands for at the moment.
type object struct {
	name string
	kind kind
	// given numbers are written in the file, and not computed from the figure. One that is written as it is has a value.
	given bool
	value *big.Rat
	// definition is the same for two circles that are drawn by the same points.
	definition string
	fault      *geometry.Error
}

func (r *reader) fresh(label text.Word) string { return r.draft.Fresh(r.outerName(label.Text)) }

// assign gives a label its object. Where the label has a computed index, any element of its array may be meant.
func (r *reader) assign(label text.Word, o object) {
	if array, _, indexed := strings.Cut(label.Text, "["); indexed && !plainElement.MatchString(label.Text) {
		r.spoilAll(text.Word{Text: array, Pos: label.Pos}, cmp.Or(o.fault, computedIndex(label)))
		return
	}
	r.objects[label.Text] = o
}

func computedIndex(label text.Word) *geometry.Error {
	return &geometry.Error{Pos: label.Pos, Cause: "the computed index in " + quoted(label) + " is not supported"}
}

func (r *reader) spoil(label text.Word, k kind, fault *geometry.Error) {
	old := r.objects[label.Text]
	if old.name == "" || r.nesting > 0 && r.doubt == nil { // in a procedure, the object may have another label too
		old.name = r.fresh(label)
	}
	if r.doubt != nil && old.kind != 0 && old.kind != k {
		k = opaque
	}
	r.assign(label, object{name: old.name, kind: k, fault: fault})
	if r.ignoresGoal && !strings.HasPrefix(old.name, "(") {
		r.draft.Skip(old.name, fault)
	}
}

// spoilAll spoils the labels that are made from one, as the elements of an array and the nodes of a tree are.
func (r *reader) spoilAll(stem text.Word, fault *geometry.Error) {
	r.spend(stem, len(r.objects))
	for _, label := range slices.Sorted(maps.Keys(r.objects)) {
		if label != stem.Text && strings.HasPrefix(label, stem.Text) {
			r.spoil(text.Word{Text: label, Pos: stem.Pos}, opaque, fault)
		}
	}
}

func (r *reader) command(word text.Word, forms []form) {
	var labels, args []text.Word
	for range forms[0].makes {
		labels = append(labels, r.label(word))
	}
	f := r.form(forms)
	for range f.takes {
		args = append(args, r.operand(word))
	}
	if commandName(word.Text) == "point" && r.skipOptional() { // where it moves to in an animation
		r.operand(word)
	}
	fault := r.doubt
	if fault == nil {
		fault = syntax.Catch(func() { r.construct(word, f, labels, args) })
	}
	for i := 0; fault != nil && i < len(labels); i++ {
		if len(forms) > 1 && forms[0].makes != forms[1].makes {
			r.spoil(labels[i], opaque, fault)
		} else {
			r.spoil(labels[i], f.makes[i], fault)
		}
	}
}

// form returns the way of using a command that the next words fit best: first by their number, then by their kinds.
func (r *reader) form(forms []form) form {
	const leftOver, lacking = 4, 8 // against one for each of up to four wrong kinds
	misfit := func(f form) (n int) {
		ahead := *r.in
		for _, want := range []kind(f.takes) {
			switch w := ahead.next(); {
			case !r.mayBeOperand(w):
				return lacking
			case r.objects[w.Text].kind != want && (want != number || !numeral.MatchString(w.Text)):
				n++
			}
		}
		if w := ahead.next(); r.isValue(w) && !isCommand(w.Text) {
			n += leftOver
		}
		return n
	}
	return slices.MinFunc(forms, func(f, g form) int { return misfit(f) - misfit(g) })
}

func (r *reader) construct(word text.Word, f form, labels, args []text.Word) {
	name, texts := commandName(word.Text), make([]string, len(labels), len(labels)+len(args))
	made, operands := object{given: len(args) > 0}, make([]object, len(args))
	for i, arg := range args {
		operands[i] = r.argument(arg, f.takes[i])
		texts, made.given = append(texts, operands[i].name), made.given && operands[i].given
	}
	switch made.definition = name + " " + strings.Join(texts, " "); {
	case name == "point" && !made.given:
		syntax.Fail(word.Pos, "a point at computed coordinates is not supported")
	case slices.Contains(joins, name) && operands[0].name == operands[1].name:
		syntax.Fail(args[1].Pos, "%s needs two points, and has %s twice", word.Text, quoted(args[1]))
	case f.text == copied:
		made = operands[0]
	case f.text == twoRoots && operands[0].definition == operands[1].definition:
		f.text = twoRootsOfOne
	}
	for i, label := range labels {
		texts[i] = r.fresh(label)
	}
	syntax.Raise(r.draft.Add(word.Pos, text.Fill(f.text, texts...)))
	for i, label := range labels {
		made.name, made.kind, made.given = texts[i], f.makes[i], made.given && f.makes[i] == number
		r.assign(label, made)
	}
	if t := r.draft.Theorem(); name == "point" && operands[0].value != nil && operands[1].value != nil {
		x, _ := operands[0].value.Float64()
		y, _ := operands[1].value.Float64()
		t.Drawing = append(t.Drawing, dsl.Placed{Name: texts[0], X: x, Y: y})
	}
}

func literal(w text.Word) object {
	value, _ := new(big.Rat).SetString(w.Text)
	written := strings.TrimSuffix(strings.TrimPrefix(w.Text, "+"), ".")
	if strings.ContainsAny(written, "eE") {
		written = value.RatString()
	}
	return object{name: "(" + written + ")", kind: number, given: true, value: value}
}

func (r *reader) argument(w text.Word, want kind) object {
	const longestNumeral = 1000
	if want == number && len(w.Text) <= longestNumeral && numeral.MatchString(w.Text) {
		return literal(w)
	}
	o, known := r.objects[w.Text]
	syntax.Raise(o.fault)
	nouns := map[kind]string{point: "point", line: "line", circle: "circle", number: "number"}
	switch {
	case strings.Contains(w.Text, "[") && !plainElement.MatchString(w.Text):
		syntax.Raise(computedIndex(w))
	case !known && len(r.objects) <= manyObjects:
		syntax.Fail(w.Pos, "unknown %s %s%s", nouns[want], quoted(w), spelling.Hint(w.Text, maps.Keys(r.objects)))
	case o.kind != want:
		syntax.Fail(w.Pos, "%s is not a %s", quoted(w), nouns[want])
	}
	return o
}
