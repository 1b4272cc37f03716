package scene

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const fonts = `'STIX Two Text','Times New Roman',Times,'Nimbus Roman','Liberation Serif',serif`

// SVG returns the scene as an svg element, which serves as a file and inside HTML. Colours are attributes, so that a
// page can override them by class.
func (s *Scene) SVG() string {
	var out strings.Builder
	width, height := number(s.Width), number(s.Height)
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" width="%[1]s" height="%[2]s" `+
		`role="img" fill="none" stroke-linecap="round" stroke-linejoin="round">`+"\n", width, height)
	fmt.Fprintf(&out, "<title>%s</title>\n", escapeXML(s.Title))
	fmt.Fprintf(&out, `<rect class="paper" width="%s" height="%s" fill="#fff"/>`+"\n", width, height)
	for style := range styles {
		s.svgLayer(&out, style)
	}
	fmt.Fprintf(&out, `<g class="labels" font-family="%s" font-size="%d" font-style="italic" text-anchor="middle" `+
		`fill="#%s" stroke="#fff" stroke-opacity="0.7" stroke-width="3" paint-order="stroke">`+"\n", fonts, pointSize, ink)
	for _, l := range s.labels {
		l.svg(&out)
	}
	fmt.Fprintf(&out, "</g>\n"+`<g class="dots" fill="#%s" stroke="#fff" stroke-width="1.4" paint-order="stroke">`+"\n", ink)
	for _, d := range s.dots {
		d.svg(&out)
	}
	for _, d := range s.beyond {
		fmt.Fprintf(&out, `<circle %s data-name="%s"/>`+"\n", circle{d.At, 0}.svg(), escapeXML(d.Name))
	}
	return out.String() + "</g>\n</svg>\n"
}

func (s *Scene) svgLayer(out *strings.Builder, style Style) {
	if len(s.paths[style])+len(s.circles[style]) == 0 {
		return
	}
	l := style.look()
	fmt.Fprintf(out, `<g class="%s"`, l.class)
	if l.width == 0 {
		fmt.Fprintf(out, ` fill="#%s"`, l.color)
	} else {
		fmt.Fprintf(out, ` stroke="#%s" stroke-width="%g"`, l.color, l.width)
	}
	if l.dashed {
		fmt.Fprintf(out, ` stroke-dasharray="%s"`, number(4*l.width))
	}
	if style == GoalRegion {
		out.WriteString(` fill-opacity="` + goalOpacity + `"`)
	}
	out.WriteString(">")
	for _, p := range s.paths[style] {
		out.WriteString(`<path d="`)
		separator := "M"
		for _, x := range p.points {
			out.WriteString(separator + number(real(x)) + "," + number(imag(x)))
			separator = " "
		}
		if p.closed {
			out.WriteString("Z")
		}
		out.WriteString(`"/>`)
	}
	for _, c := range s.circles[style] {
		fmt.Fprintf(out, `<circle %s/>`, c.svg())
	}
	out.WriteString("</g>\n")
}

func (c circle) svg() string {
	return fmt.Sprintf(`cx="%s" cy="%s" r="%s"`, number(real(c.center)), number(imag(c.center)), number(c.radius))
}

func (d Dot) svg(out *strings.Builder) {
	out.WriteString("<circle " + circle{d.At, d.radius()}.svg())
	switch {
	case d.Movable && d.Goal:
		out.WriteString(` class="movable wanted" fill="#fff" stroke="#` + crimson + `" paint-order="normal"`)
	case d.Movable:
		out.WriteString(` class="movable" fill="#fff" stroke="#` + ink + `" paint-order="normal"`)
	case d.Goal:
		out.WriteString(` class="wanted" fill="#` + crimson + `"`)
	case d.auxiliary:
		out.WriteString(` class="of-auxiliary" fill="#` + green + `"`)
	}
	if d.Name != "" {
		out.WriteString(` data-name="` + escapeXML(d.Name) + `"`)
	}
	out.WriteString("/>\n")
}

func (l *label) svg(out *strings.Builder) {
	at := l.baseline()
	fmt.Fprintf(out, `<text x="%s" y="%s"`, number(real(at)), number(imag(at)))
	if l.kind != pointName {
		fmt.Fprintf(out, ` class="of-%s" font-size="%d" fill="#%s"`, l.style.look().class, noteSize, l.style.look().color)
	} else if l.style == Auxiliary {
		out.WriteString(` class="of-auxiliary" fill="#` + green + `"`)
	}
	out.WriteString(">")
	level := 0.0
	for _, r := range l.text {
		attributes, drop := "", 0.0
		if r.face == subscript {
			attributes, drop = ` font-size="`+number(subscriptScale*l.size())+`"`, 0.22*l.size()
		}
		if r.face == upright || strings.Trim(r.text, "0123456789") == "" {
			attributes += ` font-style="normal"`
		}
		if drop != level {
			attributes, level = attributes+` dy="`+number(drop-level)+`"`, drop
		}
		if attributes == "" {
			out.WriteString(escapeXML(r.text))
		} else {
			out.WriteString("<tspan" + attributes + ">" + escapeXML(r.text) + "</tspan>")
		}
	}
	out.WriteString("</text>\n")
}

// number rounds to a tenth of a pixel. Adding zero turns -0 into 0.
func number(x float64) string { return strconv.FormatFloat(math.Round(10*x)/10+0, 'f', -1, 64) }

func escapeXML(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder does not fail
	return out.String()
}
