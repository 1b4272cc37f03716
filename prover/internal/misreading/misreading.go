// Package misreading rewrites a theorem in the ways that people confuse: the language has directed angles, signed areas and whole
// lines where a textbook has none of these, and it puts the middle point of between first.
package misreading

import (
	"iter"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

type expr = *geometry.Expr

// Reading is another theorem that the author may have meant.
type Reading struct {
	*dsl.Theorem
	// How says what differs, and Lines are those to write.
	How, Lines string
}

// rule rewrites one use of a word, or returns nil. A curve that a let puts its point on is passed as a use of on-line.
type rule struct {
	how     string
	rewrite func(e expr) expr
	// together rules rewrite all uses at once, and singly ones each in turn.
	together, singly bool
}

func ordinary(e expr) expr {
	switch {
	case e.Is("angle") && len(e.Args) == 3:
		return geometry.Call("measure", e.Args...)
	case e.Is("equal-angle") && len(e.Args) == 6:
		return geometry.Call("=", geometry.Call("measure", e.Args[:3]...), geometry.Call("measure", e.Args[3:]...))
	}
	return nil
}

func reversed(e expr) expr {
	if n := len(e.Args); e.Is("angle") || e.Is("equal-angle") {
		args := slices.Clone(e.Args)
		if e.Is("angle") {
			slices.Reverse(args)
		} else {
			slices.Reverse(args[n/2:])
		}
		return geometry.Call(e.Word.Name, args...)
	}
	return nil
}

func renamed(from, to string) func(expr) expr {
	return func(e expr) expr {
		if e.Is(from) {
			return geometry.Call(to, e.Args...)
		}
		return nil
	}
}

func inOrder(e expr) expr {
	if e.Is("between") {
		return geometry.Call("between", e.Args[1], e.Args[0], e.Args[2])
	}
	return nil
}

func onSide(e expr) expr {
	if e.Is("on-line") && e.Args[1].Is("segment") {
		return geometry.Call("on-line", e.Args[0], geometry.Call("side", e.Args[1]))
	}
	return nil
}

var unsigned = rule{"with unsigned areas", renamed("area", "unsigned-area"), true, false}

// Unsigned returns the reading in which no area has a sign. It has no lines if the theorem has no signed area.
func Unsigned(t *dsl.Theorem) Reading {
	reading, _ := unsigned.apply(t, -1)
	return reading
}

// Of yields the other readings of a theorem, the likeliest first.
func Of(t *dsl.Theorem) iter.Seq[Reading] {
	textbook := []rule{
		{"with ordinary angles", ordinary, true, false},
		{"with the middle point of between first", inOrder, true, true},
		unsigned,
		{"with points on sides, and not on whole lines", onSide, true, true},
	}
	all := rule{how: "as a textbook would read it", together: true, rewrite: func(e expr) expr {
		for _, r := range textbook {
			if other := r.rewrite(e); other != nil {
				return other
			}
		}
		return nil
	}}
	rules := append(slices.Clip(textbook), all,
		rule{"with a directed angle reversed", reversed, false, true}, rule{"with directed angles", renamed("measure", "angle"), true, false})
	return func(yield func(Reading) bool) {
		seen := map[string]bool{"": true}
		offer := func(r rule, only int) (uses int, more bool) {
			reading, uses := r.apply(t, only)
			if seen[reading.Lines] {
				return uses, true
			}
			seen[reading.Lines] = true
			return uses, yield(reading)
		}
		for _, r := range rules {
			if _, more := offer(r, -1); r.together && !more {
				return
			}
		}
		for _, r := range rules {
			for only, uses := 0, 1; r.singly && only < uses; only++ {
				var more bool
				if uses, more = offer(r, only); !more {
					return
				}
			}
		}
	}
}

// apply rewrites one use, counted from the end, or with -1 all; and counts them. If the result has no meaning, it has no lines.
func (r rule) apply(t *dsl.Theorem, only int) (reading Reading, uses int) {
	other, sound := *t, only >= 0 || r.together
	other.Items = slices.Clone(t.Items)
	var visit func(e expr) expr
	visit = func(e expr) expr {
		if e == nil || e.Word == nil {
			return e
		}
		args := slices.Clone(e.Args)
		for i := range args {
			args[i] = visit(args[i])
		}
		if !slices.Equal(args, e.Args) {
			rebuilt, err := geometry.Apply(e.Word.Name, args...)
			if sound = sound && err == nil; !sound {
				return e
			}
			e = rebuilt
		}
		if rewritten := r.rewrite(e); rewritten != nil {
			if uses++; only < 0 || uses == only+1 {
				return rewritten
			}
		}
		return e
	}
	var lines []string
	for i, item := range slices.Backward(t.Items) {
		own := &other.Items[i]
		own.Expr, own.Where, own.On = visit(item.Expr), visit(item.Where), slices.Clone(item.On)
		for k, curve := range item.On {
			if own.On[k] = visit(curve); curve.Is("segment") {
				own.On[k] = visit(geometry.Call("on-line", geometry.Name(item.Names[0], geometry.Point), curve)).Args[1]
			}
		}
		// A name cannot change its kind, as its uses keep theirs.
		sound = sound && (item.Expr == nil || own.Expr.Kind == item.Expr.Kind)
		if own.Expr != item.Expr || own.Where != item.Where || !slices.Equal(own.On, item.On) {
			lines = append(lines, own.Source(t.Scope()))
		}
	}
	if slices.Reverse(lines); !sound {
		lines = nil
	}
	return Reading{&other, r.how, strings.Join(lines, "; ")}, uses
}
