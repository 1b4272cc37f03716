// Package gclc reads the constructions and conjectures of GCLC.
//
// A file is a sequence of words, in which line ends mean nothing. So the reader knows the arguments of every command, and
// which of them it assigns; any other word in the place of a command is an error. A command with a meaning in a theorem is
// an entry of a table that says it in .geo text. A label may be assigned again, and then names a new object. An object that
// cannot be read keeps its fault, which counts only if the goal depends on it.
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

const (
	gap       = `[\s\pZ]+`
	somePoint = `point` + gap + `[^\s\pZ,]+(` + gap + `[-+−]?[\d.]+){2}`
)

var (
	telltale = regexp.MustCompile(`(?i)^(` + somePoint + `|prove[\s\pZ]*(\{|$)|procedure` + gap + `\S+[\s\pZ]*\{)`)
	// laterTelltale counts after a command.
	laterTelltale = regexp.MustCompile(`(?i)^[^%#=]*` + gap + `(` + somePoint + `|prove[\s\pZ]*\{)`)
)

// Recognize reports whether a line begins as only a line of the format does.
func Recognize(line string) bool {
	return telltale.MatchString(line) || isCommand(line[:wordLength(line)]) && laterTelltale.MatchString(line)
}

// reader raises its faults with [syntax.Fail].
type reader struct {
	draft *dsl.Draft
	in    *scanner
	// objects are those of the file, or of the procedure that is running.
	objects    map[string]object
	procedures map[string]procedure
	// outerName gives the name that a label of the running procedure has for the user.
	outerName func(label string) string
	// doubt is set within a loop or a branch, and is the fault of all that is assigned there.
	doubt *geometry.Error
	// nesting counts the bodies that are running, and effort the bytes and labels that have been gone through for them.
	nesting, effort int
	// ignoresGoal is set where the user gives a goal in place of the file's.
	ignoresGoal bool
}

// Parse reads a whole file as one theorem. A goal in .geo text, if there is one, takes the place of the conjecture;
// errors call it by the name origin.
func Parse(name string, file dsl.Passage, origin, goal string) (*dsl.Theorem, error) {
	if len(file.Text) > text.MaxPassage {
		return nil, file.Errorf(file.Start, "the file is longer than the limit of %d MiB", text.MaxPassage>>20)
	}
	r := reader{
		draft: dsl.NewDraft(name, file), in: newScanner(file), ignoresGoal: goal != "",
		objects: map[string]object{}, procedures: map[string]procedure{}, outerName: func(label string) string { return label },
	}
	if fault := syntax.Catch(r.read); fault != nil {
		return nil, file.Errorf(fault.Pos, "%s", fault.Cause)
	}
	return r.draft.Conclude(origin, goal)
}

func (r *reader) read() {
	for word := r.in.next(); word.Text != ""; word = r.in.next() {
		name := commandName(word.Text)
		switch form, untranslated := signatureOf(name); {
		case commands[name] != nil:
			r.command(word, commands[name])
		case untranslated:
			r.pass(word, form)
		case name == "prove" && r.ignoresGoal:
			r.in.block(word)
		case name == "prove":
			syntax.Raise(r.doubt)
			r.conjecture(word)
		case name == "expression":
			r.expression(word)
		case name == "while":
			r.uncertain(word, 1)
		case name == "if_then_else":
			r.uncertain(word, 2)
		case name == "procedure":
			r.define(word)
		case name == "call":
			r.call(word)
		case name == "include":
			syntax.Raise(unsupported(word))
		default:
			syntax.Fail(word.Pos, "unknown command %s%s", quoted(word), spelling.Hint(word.Text, slices.Values(commandNames())))
		}
	}
}

func commandNames() []string {
	return slices.Concat(slices.Collect(maps.Keys(commands)), slices.Collect(maps.Keys(signatures)), special)
}

func isCommand(word string) bool {
	name := commandName(word)
	_, untranslated := signatureOf(name)
	return untranslated || commands[name] != nil || slices.Contains(special, name)
}

func unsupported(command text.Word) *geometry.Error {
	return &geometry.Error{Pos: command.Pos, Cause: "the command " + quoted(command) + " is not supported"}
}

// isValue reports whether a word is a number or a label in use.
func (r *reader) isValue(w text.Word) bool {
	_, known := r.objects[w.Text]
	return known || numeral.MatchString(w.Text) || strings.HasSuffix(w.Text, "]")
}

// mayBeOperand reports whether a word can be an argument that is read, and so is not the next command.
func (r *reader) mayBeOperand(w text.Word) bool {
	return r.isValue(w) || !isBrace(w) && w.Text != "" && !isCommand(w.Text)
}

// hasOptional reports whether the next word is an argument that might have been left out.
func (r *reader) hasOptional() bool {
	w := r.in.peek()
	return r.isValue(w) && !isCommand(w.Text)
}

func isBrace(w text.Word) bool { return w.Text == "{" || w.Text == "}" }

// operand takes an argument that a command reads, and label one that it assigns.
func (r *reader) operand(command text.Word) text.Word {
	w := r.in.next()
	if !r.mayBeOperand(w) {
		syntax.Fail(command.Pos, "%s lacks an argument before %s", command.Text, quoted(w))
	}
	return w
}

func (r *reader) label(command text.Word) text.Word {
	w := r.in.next()
	if w.Text == "" || isBrace(w) || numeral.MatchString(w.Text) {
		syntax.Fail(command.Pos, "%s lacks a label before %s", command.Text, quoted(w))
	}
	return w
}

// pass goes over a command that is not translated, and spoils what it assigns.
func (r *reader) pass(command text.Word, form signature) {
	for _, letter := range []kind(form) {
		switch letter {
		case 'x':
			r.operand(command)
		case '2':
			first := r.objects[r.operand(command).Text].kind
			if first == point || first != line && first != circle && r.mayBeOperand(r.in.peek()) {
				r.operand(command)
			}
		case 'o':
			r.skipOptional()
		case 't':
			r.in.block(command)
		case 'w':
			if r.in.peek().Text == "{" {
				r.in.block(command)
			} else {
				r.in.next()
			}
		case '*':
			for r.skipOptional() || r.in.peek().Text == "{" {
				if r.in.peek().Text == "{" {
					r.in.block(command)
				}
			}
		case '+':
			r.spoilAll(r.label(command), unsupported(command))
		default:
			r.spoil(r.label(command), letter, unsupported(command))
		}
	}
}

func (r *reader) skipOptional() bool {
	has := r.hasOptional()
	if has {
		r.in.next()
	}
	return has
}
