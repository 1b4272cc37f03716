package gclc

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// maxEffort bounds the text that is read again for calls, which can double with each procedure.
const maxEffort = 4 * text.MaxPassage

func (r *reader) spend(command text.Word, effort int) {
	if r.effort += effort; r.effort > maxEffort {
		syntax.Fail(command.Pos, "the calls, loops and arrays of the file come to more than the limit of %d MiB", maxEffort>>20)
	}
}

// run reads the commands of a body.
func (r *reader) run(command text.Word, body dsl.Passage) {
	if r.spend(command, len(body.Text)+1); r.nesting == syntax.MaxNesting {
		syntax.Fail(command.Pos, "%s is nested deeper than the limit of %d", command.Text, syntax.MaxNesting)
	}
	outer := r.in
	r.in, r.nesting = newScanner(body), r.nesting+1
	r.read()
	r.in, r.nesting = outer, r.nesting-1
}

// uncertain reads a loop or a branch. How often its bodies run depends on the drawing, so whatever they assign is spoilt.
func (r *reader) uncertain(command text.Word, bodies int) {
	outer := r.doubt
	r.doubt = cmp.Or(outer, unsupported(command))
	r.in.block(command)
	for range bodies {
		r.run(command, r.in.block(command))
	}
	r.doubt = outer
}

// procedure has labels of its own. Those that are its parameters begin as the arguments, and are copied back to them.
type procedure struct {
	parameters []text.Word
	body       dsl.Passage
	running    bool
}

func (r *reader) define(command text.Word) {
	syntax.Raise(r.doubt)
	name := r.label(command)
	if _, defined := r.procedures[name.Text]; defined {
		syntax.Fail(name.Pos, "the procedure %s is defined twice", quoted(name))
	}
	parameters := newScanner(r.in.block(command)).words()
	r.procedures[name.Text] = procedure{parameters: parameters, body: r.in.block(command)}
}

func (r *reader) call(command text.Word) {
	name := r.label(command)
	args := newScanner(r.in.block(command)).words()
	p, defined := r.procedures[name.Text]
	switch {
	case !defined:
		syntax.Fail(name.Pos, "unknown procedure %s%s", quoted(name), spelling.Hint(name.Text, maps.Keys(r.procedures)))
	case len(args) != len(p.parameters):
		syntax.Fail(name.Pos, "the procedure %s takes %d arguments, not %d", quoted(name), len(p.parameters), len(args))
	case p.running: // it ends only by a branch
		for _, arg := range args {
			if !numeral.MatchString(arg.Text) {
				r.spoil(arg, opaque, cmp.Or(r.doubt, unsupported(command)))
			}
		}
		return
	}
	inner := r.within(command, name.Text, args)
	for i, arg := range args {
		before, after := r.passed(arg), inner[p.parameters[i].Text]
		switch {
		case after == before, numeral.MatchString(arg.Text):
		case count(args, arg.Text) > 1:
			syntax.Fail(arg.Pos, "the procedure assigns %s, which is given to it twice", quoted(arg))
		case after.fault != nil:
			r.spoil(arg, after.kind, after.fault)
		default:
			r.assign(arg, after)
		}
	}
}

// within runs a procedure, and returns its labels.
func (r *reader) within(command text.Word, name string, args []text.Word) map[string]object {
	p, outer, inner := r.procedures[name], r.objects, map[string]object{}
	for i, arg := range args {
		if o := r.passed(arg); o != (object{}) {
			inner[p.parameters[i].Text] = o
		}
	}
	outerName := r.outerName
	defer func() { r.outerName = outerName }()
	r.outerName = func(label string) string {
		if i := slices.IndexFunc(p.parameters, func(w text.Word) bool { return w.Text == label }); i >= 0 {
			return outerName(args[i].Text)
		}
		return name + "_" + label
	}
	r.objects, r.procedures[name] = inner, procedure{p.parameters, p.body, true}
	r.run(command, p.body)
	r.objects, r.procedures[name] = outer, p
	return inner
}

// passed returns the object that an argument gives a procedure, which is none for a new label.
func (r *reader) passed(arg text.Word) object {
	if numeral.MatchString(arg.Text) {
		return r.argument(arg, number)
	}
	return r.objects[arg.Text]
}

func count(words []text.Word, word string) (n int) {
	for _, w := range words {
		if w.Text == word {
			n++
		}
	}
	return n
}

var arithmetic = regexp.MustCompile(`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[^-+*/()\s\pZ]+|[-+*/()]`)

// expression reads a number that is computed by the four operations.
func (r *reader) expression(command text.Word) {
	label := r.label(command)
	formula := r.in.block(command)
	fault := r.doubt
	if fault == nil {
		fault = syntax.Catch(func() { r.compute(command, label, formula) })
	}
	if fault != nil {
		r.spoil(label, number, fault)
	}
}

func (r *reader) compute(command, label text.Word, formula dsl.Passage) {
	made := object{kind: number, given: true}
	parts := arithmetic.FindAllString(strings.Map(text.Plain, formula.Text), -1)
	for i, part := range parts {
		w := text.Word{Text: part, Pos: command.Pos}
		switch {
		case part == "*" && i > 0 && parts[i-1] == "*", part == "/" && i > 0 && parts[i-1] == "/":
			syntax.Fail(command.Pos, "%q in an expression is not supported", part+part)
		case len(part) == 1 && strings.ContainsAny(part, "+-*/()"):
		case !r.isValue(w):
			syntax.Fail(command.Pos, "%s in an expression is not supported", quoted(w))
		default:
			o := r.argument(w, number)
			parts[i], made.given = "("+o.name+")", made.given && o.given
		}
	}
	made.name = r.fresh(label)
	syntax.Raise(r.draft.Add(command.Pos, "let "+made.name+" = "+strings.Join(parts, " ")))
	r.assign(label, made)
}
