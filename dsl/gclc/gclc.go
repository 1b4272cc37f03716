// Package gclc reads the constructions and conjectures of GCLC.
//
// Each command is an entry of a table that says in .geo text what it means. A label may be assigned again, and then
// names a new object. An object that cannot be read keeps its fault, which counts only if the goal depends on it.
package gclc

import (
	"maps"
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
	numeral  = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)$`)
	telltale = regexp.MustCompile(`(?i)^(point[\s\pZ]+[^\s\pZ,]+([\s\pZ]+[-+−]?[\d.]+){2}|prove[\s\pZ]*(\{|$))`)
)

// Recognize reports whether a line begins as only a line of the format does.
func Recognize(line string) bool { return telltale.MatchString(line) }

// object is what a label stands for at the moment.
type object struct {
	name string
	kind kind
	// given numbers are written in the file, and not computed from the figure.
	given bool
	fault *geometry.Error
}

// reader raises its faults with [syntax.Fail].
type reader struct {
	draft   *dsl.Draft
	words   []text.Word
	objects map[string]object
	// ignoresGoal is set where the user gives a goal in place of the file's.
	ignoresGoal bool
}

// Parse reads a whole file as one theorem. A goal in .geo text, if there is one, takes the place of the conjecture;
// errors call it by the name origin.
func Parse(name string, file dsl.Passage, origin, goal string) (*dsl.Theorem, error) {
	if len(file.Text) > text.MaxPassage {
		return nil, file.Errorf(file.Start, "the file is longer than the limit of %d MiB", text.MaxPassage>>20)
	}
	r := reader{dsl.NewDraft(name, file), text.Words(file.Start, file.Text, "{}", '%'), map[string]object{}, goal != ""}
	if fault := syntax.Catch(r.read); fault != nil {
		return nil, file.Errorf(fault.Pos, "%s", fault.Cause)
	}
	return r.draft.Conclude(origin, goal)
}

func (r *reader) read() {
	for len(r.words) > 0 {
		word := r.words[0]
		r.words = r.words[1:]
		switch name := commandName(word.Text); {
		case name == "prove" && !r.ignoresGoal:
			r.conjecture(word)
		case name == "prove", isDrawing(name):
			r.arguments(word)
		case commands[name] != nil:
			r.command(word, commands[name])
		default:
			r.unsupported(word)
		}
	}
}

func isCommand(word string) bool {
	name := commandName(word)
	return name == "prove" || commands[name] != nil || isDrawing(name)
}

// arguments takes those of a command whose number is not known: the blocks in braces that follow it, and the words on
// its line up to the next command.
func (r *reader) arguments(command text.Word) []text.Word {
	depth, line, n := 0, command.Pos.Line, 0
	for ; n < len(r.words); n++ {
		w := r.words[n]
		if _, label := r.objects[w.Text]; depth == 0 && w.Text != "{" && (w.Pos.Line != line || isCommand(w.Text) && !label) {
			break
		}
		switch line = w.Pos.Line; {
		case w.Text == "{":
			depth++
		case w.Text == "}" && depth > 0:
			depth--
		}
	}
	if depth > 0 {
		syntax.Fail(command.Pos, `a closing "}" of this command is missing`)
	}
	args := r.words[:n]
	r.words = r.words[n:]
	return args
}

// unsupported spoils the labels that an unknown command may assign: its first argument, all those of a call, and in
// the body of a loop or a branch those that follow a command.
func (r *reader) unsupported(command text.Word) {
	fault := syntax.Catch(func() {
		syntax.Fail(command.Pos, "the command %q is not supported%s", command.Text, r.hint(command.Text))
	})
	args := r.arguments(command)
	if commandName(command.Text) == "include" {
		syntax.Raise(fault)
	}
	for i, arg := range args {
		startsLine := i > 1 && (args[i-2].Text == "{" || args[i-2].Pos.Line < args[i-1].Pos.Line)
		switch {
		case i == 0, commandName(command.Text) == "call", commands[commandName(args[i-1].Text)] != nil,
			startsLine && !isDrawing(commandName(args[i-1].Text)), i > 1 && commandName(args[i-2].Text) == "intersec2":
			r.spoil(arg.Text, fault)
		}
	}
}

func (r *reader) hint(command string) string {
	if len(r.objects) > manyObjects {
		return ""
	}
	return spelling.Hint(command, maps.Keys(commands))
}

// manyObjects is the number past which faults come without suggestions, which would make reading quadratic.
const manyObjects = 500

func (r *reader) spoil(label string, fault *geometry.Error) {
	name := r.objects[label].name
	if name == "" {
		name = r.draft.Fresh(label)
	}
	r.objects[label] = object{name: name, fault: fault}
	r.draft.Skip(name, fault)
}

func (r *reader) command(word text.Word, forms []form) {
	made := len(forms[0].makes)
	f := forms[max(0, slices.IndexFunc(forms, func(f form) bool { return r.fits(f, made) }))]
	if len(r.words) < made+len(f.takes) {
		syntax.Fail(word.Pos, "%s takes %d arguments", word.Text, made+len(f.takes))
	}
	labels, args := r.words[:made], r.words[made:made+len(f.takes)]
	if !r.fits(f, made) {
		r.words = r.words[made:]
		r.arguments(word)
	} else {
		r.words = r.words[made+len(f.takes):]
	}
	if fault := syntax.Catch(func() { r.construct(word, f, labels, args) }); fault != nil {
		for _, label := range labels {
			r.spoil(label.Text, fault)
		}
	}
}

func (r *reader) fits(f form, made int) bool {
	for i, want := range []kind(f.takes) {
		if made+i >= len(r.words) {
			return false
		}
		word := r.words[made+i].Text
		if o := r.objects[word]; o.kind != want && o.fault == nil && (want != number || !numeral.MatchString(word)) {
			return false
		}
	}
	return true
}

func (r *reader) construct(word text.Word, f form, labels, args []text.Word) {
	texts, given := make([]string, len(labels), len(labels)+len(args)), true
	for i, arg := range args {
		o := r.argument(arg, f.takes[i])
		texts, given = append(texts, o.name), given && o.given
	}
	if commandName(word.Text) == "point" && !given {
		syntax.Fail(word.Pos, "a point at computed coordinates is not supported")
	}
	for i, label := range labels {
		texts[i] = r.draft.Fresh(label.Text)
	}
	syntax.Raise(r.draft.Add(word.Pos, text.Fill(f.text, texts...)))
	for i, label := range labels {
		r.objects[label.Text] = object{name: texts[i], kind: f.makes[i], given: given && f.makes[i] == number}
	}
}

func (r *reader) argument(w text.Word, want kind) object {
	if want == number && numeral.MatchString(w.Text) {
		return object{name: "(" + strings.TrimSuffix(w.Text, ".") + ")", kind: number, given: true}
	}
	o, known := r.objects[w.Text]
	syntax.Raise(o.fault)
	nouns := map[kind]string{point: "point", line: "line", circle: "circle", number: "number"}
	switch {
	case !known && len(r.objects) <= manyObjects:
		syntax.Fail(w.Pos, "unknown %s %q%s", nouns[want], w.Text, spelling.Hint(w.Text, maps.Keys(r.objects)))
	case o.kind != want:
		syntax.Fail(w.Pos, "%q is not a %s", w.Text, nouns[want])
	}
	return o
}
