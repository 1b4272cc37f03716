package geometry

import "github.com/geoprove/geoprove/dsl/circuit"

// part is a line or a circle, of which only a piece counts where a point is put on it.
type part struct {
	value
	// positive gives the numbers that are so where a point of the curve is strictly inside that piece.
	positive func(x node) []node
	// marks tell it from other parts of the curve.
	marks []node
}

// whole returns a value, or for a part its curve.
func whole(v value) value {
	if p, ok := v.(part); ok {
		return p.value
	}
	return v
}

// within states that a point of the curve of an argument is in its part, if it is one.
func (a arguments) within(i int, x node) formula {
	var parts []formula
	if p, ok := a.written[i].(part); ok {
		for _, n := range p.positive(x) {
			parts = append(parts, positive(n))
		}
	}
	return circuit.All(parts...)
}

func partWords() []*Word {
	// Each mark is a point of the segment, 0 or 1, with the side of it that the part is on.
	straight := func(name string, result Kind, english string, marks ...[2]int64) *Word {
		return &Word{Name: name, Params: kinds{Segment}, Result: result, English: english, partial: true,
			meaning: func(b *Builder, a arguments) value {
				l := a.line(0)
				p := part{value: l, positive: func(x node) (numbers []node) {
					along := b.Dot(b.Sub(x, l.through), l.direction)
					for _, mark := range marks {
						numbers = append(numbers, b.Mul(b.Int(mark[1]), b.Sub(along, b.Mul(b.Int(mark[0]), b.Norm(l.direction)))))
					}
					return numbers
				}}
				for _, mark := range marks {
					p.marks = append(p.marks, b.Int(mark[0]), b.Int(mark[1]))
				}
				return p
			},
		}
	}
	afterStart, beforeEnd, afterEnd := [2]int64{0, 1}, [2]int64{1, -1}, [2]int64{1, 1}
	arc := func(name string, sign int64, chord, round int) *Word {
		params := kinds{Circle, Circle}
		params[chord] = Segment
		english := "the " + name + " arc " + [...]string{"$1 of $2", "$2 of $1"}[chord]
		w := &Word{Name: name + "-arc", Params: params, Result: Circle, English: english, partial: true,
			Help: "the " + map[int64]string{-1: "shorter", 1: "longer"}[sign] + " piece of c between its points P and Q, without them",
			meaning: func(b *Builder, a arguments) value {
				l, c := a.line(chord), a.circle(round)
				side := b.Mul(b.Int(sign), l.equation(b, c.center))
				return part{c, func(x node) []node { return []node{b.Mul(side, l.equation(b, x))} }, []node{side}}
			}}
		w.requires = &requirement{advice: "an arc needs both its ends on the circle", statement: func(e []*Expr) *Expr {
			on := func(end int64) *Expr { return Call("on-circle", Call("divide", e[chord], Integer(end)), e[round]) }
			if ends := e[chord]; ends.Is("segment") {
				on = func(end int64) *Expr { return Call("on-circle", ends.Args[end], e[round]) }
			}
			return Call("and", on(0), on(1))
		}}
		return w
	}
	return []*Word{
		straight("side", Segment, "the side $1", afterStart, beforeEnd).means("PQ, on which a point lies only if it is strictly between P and Q"),
		straight("ray", Line, "the ray $1", afterStart).means("the half-line from P through Q, without P"),
		straight("extension", Line, "the extension of $1", afterEnd).means("PQ produced: the half-line beyond Q, without Q"),
		arc("minor", -1, 0, 1), arc("minor", -1, 1, 0), arc("major", 1, 0, 1), arc("major", 1, 1, 0),
	}
}
