package scene

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// pixel is the size of a pixel on paper, in points: the widest picture is about 12 cm.
const pixel = 0.55

// TikZ returns the scene as a tikzpicture environment, which needs no library.
func (s *Scene) TikZ() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%% %s\n", escapeTeX(s.Title, false))
	fmt.Fprintf(&out, "\\begin{tikzpicture}[x=%gpt, y=-%[1]gpt, line cap=round, line join=round]\n", pixel)
	fmt.Fprintf(&out, "\\clip (0,0) rectangle %s;\n", coordinate(complex(s.Width, s.Height)))
	for style := range styles {
		// Labels need their colours too, and dots those of Main and Goal.
		labelled := slices.ContainsFunc(s.labels, func(l *label) bool { return l.style == style })
		if len(s.paths[style])+len(s.circles[style]) > 0 || labelled || style == Main || style == Goal {
			fmt.Fprintf(&out, "\\definecolor{%s}{HTML}{%s}\n", style.texColor(), strings.ToUpper(style.look().color))
			s.tikzLayer(&out, style)
		}
	}
	for _, d := range s.dots {
		color := Main.texColor()
		if d.Goal {
			color = Goal.texColor()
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
		text := escapeTeX(r.text, true)
		if r.face == subscript {
			text = "_{" + text + "}"
		}
		out.WriteString(text)
	}
	return out.String()
}

// escapeTeX returns text that holds no command of its own, for mathematics or for a comment.
func escapeTeX(text string, mathematics bool) string {
	var out strings.Builder
	for _, c := range text {
		symbol := texSymbol(c)
		switch {
		case !unicode.IsPrint(c):
			out.WriteByte(' ')
		case mathematics && symbol != "":
			out.WriteString(symbol)
		case strings.ContainsRune(`#$%&_{}`, c):
			out.WriteString(`\` + string(c))
		case strings.ContainsRune(`\^~<>|`, c):
			// TeX reads ^^ even in a comment.
			fmt.Fprintf(&out, `\mbox{\char%d}`, c)
		case mathematics && c > unicode.MaxASCII:
			out.WriteString(`\mbox{` + string(c) + `}`)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}

// texSymbol returns how mathematics writes a Greek letter or a sign, or nothing.
func texSymbol(c rune) string {
	const (
		small = `\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho ` +
			`\varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`
		capital = `A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega`
	)
	switch {
	case c >= 'α' && c <= 'ω':
		return "{" + strings.Fields(small)[c-'α'] + "}"
	case c >= 'Α' && c <= 'Ω':
		return "{" + strings.Fields(capital)[c-'Α'] + "}"
	case c == '′':
		return "'"
	case c == '°':
		return `^\circ`
	case c == '√':
		return `\surd `
	case c == '·':
		return `\cdot `
	case c == '∠':
		return `\angle `
	case c == '≈':
		return `\approx `
	case c == '≠':
		return `\neq `
	case c == '²':
		return `{}^2`
	}
	return ""
}
