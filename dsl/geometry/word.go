package geometry

import (
	"fmt"
	"slices"
	"strings"
	"sync"
)

// Word is one meaning of a predicate, construction or operator. Several words may share a name.
//
// Operators are words named by their sign: + - * / ^ = != < <= > >= and or not, with "°" for a number of degrees,
// "pair" for coordinates (x, y) and "segment" for AB.
type Word struct {
	Name   string
	Params []Kind
	// Variadic words repeat their last parameter any number of times more.
	Variadic bool
	Result   Kind
	// English is the wording, with $1, $2, ... for the arguments and $* for the list of all. In a predicate,
	// [a|b] reads a in the positive and b in the negative.
	English string

	meaning meaning
	// ordered words state an inequality.
	ordered bool
	// symmetric constructions ignore the order of their arguments.
	symmetric bool
	// ambiguous constructions have several solutions, and each let chooses anew.
	ambiguous bool
	outline   outline
	// requires is set if the equations have the meaning of the word only for some arguments.
	requires *requirement
}

// meaning gives the equations of a word.
type meaning func(b *Builder, a arguments) value

type kinds = []Kind

func points(n int) kinds { return slices.Repeat(kinds{Point}, n) }

// vocabulary is assigned in init because meanings are themselves written with [Call].
var vocabulary func() map[string][]*Word

func init() {
	vocabulary = sync.OnceValue(func() map[string][]*Word {
		byName := map[string][]*Word{}
		for _, w := range Words() {
			byName[w.Name] = append(byName[w.Name], w)
		}
		return byName
	})
}

// Words returns the whole vocabulary.
func Words() []*Word {
	return slices.Concat(operatorWords(), predicateWords(), orderWords(), pointWords(), lineWords(), circleWords(),
		conicWords(), numberWords(), angleWords())
}

// Known reports whether some word has that name.
func Known(name string) bool { return len(vocabulary()[name]) > 0 }

// Signature returns the word as a manual lists it, such as "foot(point, line)".
func (w *Word) Signature() string {
	list := listKinds(w.Params)
	if w.Variadic {
		list += ", ..."
	}
	return w.Name + "(" + list + ")"
}

func listKinds(ks kinds) string {
	names := make([]string, len(ks))
	for i, k := range ks {
		names[i] = k.String()
	}
	return strings.Join(names, ", ")
}

// Apply returns the first word of that name that fits the arguments, applied to them. A segment serves as a line,
// two points in a row as a segment, and a number as that many degrees. The error lists what would fit.
func Apply(name string, args ...*Expr) (*Expr, error) {
	words := vocabulary()[name]
	for _, convert := range []bool{false, true} {
		for _, w := range words {
			if fitted, ok := w.fit(args, convert); ok {
				e := &Expr{Kind: w.Result, Word: w, Args: fitted}
				for _, arg := range fitted {
					e.below = min(e.below+arg.length(), maxLength)
				}
				return e, nil
			}
		}
	}
	if len(words) == 0 {
		return nil, fmt.Errorf("unknown word %q", name)
	}
	given := make(kinds, len(args))
	for i, a := range args {
		given[i] = a.Kind
	}
	wanted := make([]string, len(words))
	for i, w := range words {
		wanted[i] = strings.TrimPrefix(w.Signature(), name)
	}
	return nil, fmt.Errorf("%q takes %s, not (%s)", name, strings.Join(wanted, " or "), listKinds(given))
}

// Call is [Apply] for arguments that are known to fit.
func Call(name string, args ...*Expr) *Expr {
	e, err := Apply(name, args...)
	if err != nil {
		panic(err)
	}
	return e
}

func (w *Word) fit(args []*Expr, convert bool) ([]*Expr, bool) {
	fitted := make([]*Expr, 0, len(args))
	for len(args) > 0 {
		if len(fitted) >= len(w.Params) && !w.Variadic {
			return nil, false
		}
		want, arg := w.Params[min(len(fitted), len(w.Params)-1)], args[0]
		args = args[1:]
		switch {
		case arg.Kind == want || arg.Kind == Segment && want == Line:
		case convert && arg.Kind == Number && want == Angle:
			arg = at(arg.Pos, Call("°", arg))
		case convert && arg.Kind == Point && (want == Segment || want == Line) && len(args) > 0 && args[0].Kind == Point:
			arg, args = at(arg.Pos, Call("segment", arg, args[0])), args[1:]
		default:
			return nil, false
		}
		fitted = append(fitted, arg)
	}
	return fitted, len(fitted) >= len(w.Params)
}

func at(pos Position, e *Expr) *Expr {
	e.Pos = pos
	return e
}
