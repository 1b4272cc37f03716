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
	// English is the wording, with $1, $2, ... for the arguments and $* for the list of all, and $+ for all but the first. In a predicate,
	// [a|b] reads a in the positive and b in the negative.
	English string
	// Help defines the word for someone who does not know it, and calls its parameters by their [Word.ParamNames].
	// Only operators have none.
	Help string

	meaning meaning
	// ordered words state an inequality.
	ordered bool
	// symmetric constructions ignore the order of their arguments.
	symmetric bool
	// ambiguous constructions have several solutions, and each let chooses anew.
	ambiguous bool
	// added words share a name with earlier ones, and only take arguments that none of those does.
	added bool
	// whole words take no segment for a line, as that would be read as its length.
	whole bool
	// partial words give a part of a curve.
	partial bool
	outline outline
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
		conicWords(), numberWords(), angleWords(), measureWords(), polygonWords(), partWords(), imageWords())
}

func (w *Word) means(help string) *Word {
	w.Help = help
	return w
}

// ParamNames returns a name for each parameter that tells its kind: A, B, ... for points, l, m, ... for lines, and so on.
func (w *Word) ParamNames() []string {
	names, used := make([]string, len(w.Params)), map[Kind]int{}
	for i, kind := range w.Params {
		names[i] = kind.sampleName(used[kind])
		used[kind]++
	}
	return names
}

// Form returns the word applied to its [Word.ParamNames], such as "foot(A, l)".
func (w *Word) Form() string {
	params := w.ParamNames()
	if w.Name == "°" {
		return params[0] + "°"
	}
	if w.Variadic {
		params = append(params, "...")
	}
	return w.Name + "(" + strings.Join(params, ", ") + ")"
}

func (k Kind) sampleName(i int) string {
	return strings.Fields([...]string{
		Point: "A B C D E F G H", Number: "x y z w", Angle: "α β", Measure: "α β", Segment: "PQ RS TU VW", Line: "l m n o",
		Circle: "c d e", Conic: "k h", Truth: "p q",
	}[k])[i]
}

// Ambiguous reports whether a construction has several solutions, of which each let chooses one.
func (w *Word) Ambiguous() bool { return w.ambiguous }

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
// two points in a row as a segment, and a number as that many degrees. Failing that, a segment serves as its length, a
// constant angle as an ordinary one, and an ordinary one as the argument of a cosine and the like. The error lists what would fit.
func Apply(name string, args ...*Expr) (*Expr, error) {
	words := vocabulary()[name]
	for leeway := range widest + 1 {
		for _, w := range words {
			if fitted, ok := w.fit(args, leeway); ok {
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
	var wanted []string
	for _, w := range words {
		// There are many added words, and the first argument tells which are meant.
		if !w.added || slices.Index(given, w.Params[0]) == 0 {
			wanted = append(wanted, strings.TrimPrefix(w.Signature(), name))
		}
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

// leeway is how far arguments may be converted to fit.
type leeway uint8

const (
	exactly leeway = iota
	converting
	// addedExactly and addedConverting are the same for added words.
	addedExactly
	addedConverting
	widest
)

func (w *Word) fit(args []*Expr, leeway leeway) ([]*Expr, bool) {
	if w.added && leeway < addedExactly {
		return nil, false
	}
	fitted, convert := make([]*Expr, 0, len(args)), leeway != exactly && leeway != addedExactly
	for len(args) > 0 {
		if len(fitted) >= len(w.Params) && !w.Variadic {
			return nil, false
		}
		want, arg := w.Params[min(len(fitted), len(w.Params)-1)], args[0]
		args = args[1:]
		switch {
		case arg.Kind == want || arg.Kind == Segment && want == Line && !w.whole:
		case convert && arg.Kind == Number && want == Angle:
			arg = at(arg.Pos, Call("°", arg))
		case convert && arg.Kind == Point && (want == Segment || want == Line) && len(args) > 0 && args[0].Kind == Point && !w.whole:
			arg, args = at(arg.Pos, Call("segment", arg, args[0])), args[1:]
		case leeway < widest:
			return nil, false
		case arg.Kind == Segment && want == Number:
			arg = at(arg.Pos, Call("dist", arg))
		case arg.Kind == Number && want == Measure:
			arg = at(arg.Pos, Call("°", arg))
		case arg.Kind == Angle && want == Measure && !arg.Directed():
		case arg.Kind == Measure && want == Angle && w.English != "" && w.Result != Truth:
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
