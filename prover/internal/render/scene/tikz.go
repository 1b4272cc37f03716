package scene

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/render/tex"
)

// pixel is the size of a pixel on paper, in points: the widest picture is about 12 cm.
const pixel = 0.55

// TikZ returns the scene as a tikzpicture environment, which needs no library.
func (s *Scene) TikZ() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%% %s\n", tex.Comment(s.Title))
	fmt.Fprintf(&out, "\\begin{tikzpicture}[x=%gpt, y=-%[1]gpt, line cap=round, line join=round]\n", pixel)
	fmt.Fprintf(&out, "\\clip (0,0) rectangle %s;\n", coordinate(complex(s.Width, s.Height)))
	for style := range styles {
		// Labels need their colours too, and dots those of Main and Goal.
		labelled := slices.ContainsFunc(s.labels, func(l *label) bool { return l.style == style })
		added := style == Auxiliary && slices.ContainsFunc(s.dots, func(d Dot) bool { return d.auxiliary })
		if len(s.paths[style])+len(s.circles[style]) > 0 || labelled || style == Main || style == Goal || added {
			fmt.Fprintf(&out, "\\definecolor{%s}{HTML}{%s}\n", style.texColor(), strings.ToUpper(style.look().color))
			s.tikzLayer(&out, style)
		}
	}
	for _, d := range s.dots {
		color := Main.texColor()
		if d.Goal {
			color = Goal.texColor()
		} else if d.auxiliary {
			color = Auxiliary.texColor()
		}
		command := `\fill[` + color + `]`
		if d.Movable {
			command = `\filldraw[draw=` + color + `, fill=white, line width=0.7pt]`
		}
		fmt.Fprintf(&out, "%s %s;\n", command, circle{d.At, d.radius()}.tikz())
	}
	for _, l := range s.labels {
		size := ""
		if l.kind != pointName {
			size = `, font=\footnotesize`
		}
		fmt.Fprintf(&out, "\\node[%s, anchor=base%s] at %s {$%s$};\n", l.style.texColor(), size, coordinate(l.baseline()), l.tex())
	}
	return out.String() + "\\end{tikzpicture}\n"
}

func (s Style) texColor() string { return "geo-" + s.look().class }

func (s *Scene) tikzLayer(out *strings.Builder, style Style) {
	l := style.look()
	command := fmt.Sprintf(`\draw[%s, line width=%.2fpt`, style.texColor(), pixel*l.width)
	switch {
	case style == GoalRegion:
		command = `\fill[` + style.texColor() + ", opacity=" + goalOpacity
	case l.width == 0:
		command = `\fill[` + style.texColor()
	case l.dashed:
		command += ", dashed"
	}
	for _, p := range s.paths[style] {
		corners := make([]string, len(p.points))
		for i, x := range p.points {
			corners[i] = coordinate(x)
		}
		if p.closed {
			corners = append(corners, "cycle")
		}
		fmt.Fprintf(out, "%s] %s;\n", command, strings.Join(corners, " -- "))
	}
	for _, c := range s.circles[style] {
		fmt.Fprintf(out, "%s] %s;\n", command, c.tikz())
	}
}

func (c circle) tikz() string {
	return fmt.Sprintf("%s circle[radius=%.2fpt]", coordinate(c.center), pixel*c.radius)
}

func coordinate(x complex128) string { return "(" + number(real(x)) + "," + number(imag(x)) + ")" }

func (l *label) tex() string {
	var out strings.Builder
	for _, r := range l.text {
		text := tex.Math(r.text)
		if r.face == subscript {
			text = "_{" + text + "}"
		}
		out.WriteString(text)
	}
	return out.String()
}

// NameInTeX returns the name of a point as mathematics, just as its label has it.
func NameInTeX(name string) string { return (&label{text: spell(name)}).tex() }
