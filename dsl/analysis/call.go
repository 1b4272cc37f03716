package analysis

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Call is a word whose arguments are being written.
type Call struct {
	Meanings []Help `json:"meanings"`
	// Meaning is the index of the first that fits the arguments so far, and Param that of its parameter that is due.
	Meaning int `json:"meaning"`
	Param   int `json:"param"`
}

// CallAt returns the innermost word whose parenthesis is open at a position.
func (d *Document) CallAt(p Position) (Call, bool) {
	t, offset := d.at(p)
	if t == nil {
		return Call{}, false
	}
	before := words(t.text()[:offset])
	scope := resolve(before, t.sound.Scope())
	// Going backwards, the arguments that are finished lie between the commas of one depth.
	var given [][]word
	depth, end := 0, -1
	for i := len(before) - 1; i > 0 && !before[i].First; i-- {
		opening := before[i].Is("(") || before[i].Is("[")
		switch {
		case before[i].Is(")"), before[i].Is("]"):
			depth++
		case opening && depth > 0:
			depth--
		case opening, before[i].Is(",") && depth == 0:
			if end >= 0 {
				given = slices.Insert(given, 0, before[i+1:end])
			}
			if end = i; !opening {
				continue
			}
			if callee := before[i-1]; before[i].Is("(") && (callee.Role == syntax.Called || callee.Is("∠") || callee.Is("∡")) {
				return call(meanings(callee), given, scope)
			}
			given, end = nil, -1
		}
	}
	return Call{}, false
}

func call(meanings []Help, given [][]word, scope geometry.Scope) (Call, bool) {
	var args []argument
	for _, arg := range given {
		switch {
		case len(arg) != 1 || arg[0].parts == nil:
			args = append(args, argument{})
		case len(arg[0].parts) == 2:
			args = append(args, argument{geometry.Segment, true})
		default:
			for _, name := range arg[0].parts {
				args = append(args, argument{scope[name], true})
			}
		}
	}
	for i, h := range meanings {
		if param, fits := due(h.entry, args); fits {
			return Call{meanings, i, param}, true
		}
	}
	return Call{meanings, 0, len(args)}, meanings != nil
}

// argument has a known kind if it is just a name.
type argument struct {
	kind  geometry.Kind
	known bool
}

// due returns the parameter that follows some arguments, if they fit and leave one.
func due(w *geometry.Word, args []argument) (param int, fits bool) {
	last := len(w.Params) - 1
	for ; len(args) > 0; param, args = param+1, args[1:] {
		switch want, arg := w.Params[min(param, last)], args[0]; {
		case !arg.known, arg.kind == want, arg.kind == geometry.Segment && want == geometry.Line:
		case arg.kind != geometry.Point || want != geometry.Segment && want != geometry.Line:
			return 0, false
		case len(args) == 1: // the first of two points that give a line
			return min(param, last), param <= last || w.Variadic
		default:
			args = args[1:]
		}
	}
	return min(param, last), param <= last || w.Variadic
}
