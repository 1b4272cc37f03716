// Package tex turns Unicode text into TeX source that holds no command of the text's own.
//
// Greek letters and the signs of geometry become commands of LaTeX and amssymb. Other characters beyond ASCII stay as they
// are, for the engines that have them; [Declarations] gives pdflatex something to print for each.
package tex

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Comment returns text for the rest of a line after a per cent sign.
func Comment(text string) string { return escape(text, func(rune) string { return "" }) }

// Math returns text for use between dollar signs.
func Math(text string) string {
	return escape(text, func(c rune) string {
		if symbol(c) == "" && c > unicode.MaxASCII {
			return `\mbox{` + string(c) + `}`
		}
		return symbol(c)
	})
}

// Text returns text for a paragraph.
func Text(text string) string {
	return escape(text, func(c rune) string {
		switch {
		case IsSymbol(c):
			return "${}" + symbol(c) + "$"
		case strings.ContainsRune("<>|", c):
			return "$" + string(c) + "$"
		case strings.ContainsRune(`\^~"_{}$`, c):
			// Of the basic fonts, only the typewriter's has these in their places.
			return fmt.Sprintf(`{\ttfamily\upshape\char%d}`, c)
		case strings.ContainsRune("[]*`-", c):
			// A command before them could take them for its own, or a font join them with their neighbours.
			return "{" + string(c) + "}"
		}
		return ""
	})
}

// escape writes each character as special has it. Where that has nothing, it disarms those that TeX would obey.
func escape(text string, special func(rune) string) string {
	var out strings.Builder
	for _, c := range norm.NFC.String(text) {
		switch {
		case !unicode.IsPrint(c):
			out.WriteByte(' ')
		case special(c) != "":
			out.WriteString(special(c))
		case strings.ContainsRune(`#$%&_{}`, c):
			out.WriteString(`\` + string(c))
		case strings.ContainsRune(`\^~<>|`, c):
			// TeX reads ^^ even in a comment.
			fmt.Fprintf(&out, `\mbox{\char%d}`, c)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}

// IsSymbol reports whether a character beyond ASCII belongs to mathematics.
func IsSymbol(c rune) bool { return symbol(c) != "" }

var signs = map[rune]string{
	'′': "'", '″': "''", '°': `^\circ`, '√': `\surd `, '·': `\cdot `, '×': `\times `, '−': "-", '±': `\pm `,
	'∠': `\angle `, '∡': `\measuredangle `, '△': `\triangle `, '⊙': `\odot `, '⊥': `\perp `, '⟂': `\perp `, '∥': `\parallel `,
	'≈': `\approx `, '≠': `\neq `, '≤': `\leq `, '≥': `\geq `, '∼': `\sim `, '≅': `\cong `, '≡': `\equiv `,
	'∈': `\in `, '∩': `\cap `, '→': `\to `, '⇒': `\Rightarrow `, '∞': `\infty `, '²': `{}^2`, '³': `{}^3`, '½': `\frac12 `,
}

// symbol returns how mathematics writes a Greek letter or a sign, or nothing.
func symbol(c rune) string {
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
	case c >= '₀' && c <= '₉':
		return "{}_" + string(c-'₀'+'0')
	}
	return signs[c]
}

// accents has the command for each combining mark that the basic fonts can set.
var accents = map[rune]string{
	0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`, 0x30a: "r", 0x30b: "H",
	0x30c: "v", 0x323: "d", 0x327: "c",
}

// Declarations returns the lines of a preamble with which pdflatex accepts every character of a document. One that its
// basic fonts lack is printed as its code, such as [U+0416].
func Declarations(document string) string {
	const known = "ßæœøłÆŒØŁı–—‘’“”…"
	used := map[rune]bool{}
	for _, c := range document {
		if c > unicode.MaxASCII && !strings.ContainsRune(known, c) {
			used[c] = true
		}
	}
	if len(used) == 0 {
		return ""
	}
	var out strings.Builder
	for _, c := range slices.Sorted(maps.Keys(used)) {
		printed := fmt.Sprintf(`{\tiny[U+%04X]}`, c)
		if parts := []rune(norm.NFD.String(string(c))); len(parts) == 2 && parts[0] <= 'z' && accents[parts[1]] != "" {
			printed = `\` + accents[parts[1]] + "{" + strings.Replace(string(parts[0]), "i", `\i`, 1) + "}"
		}
		fmt.Fprintf(&out, "  \\DeclareUnicodeCharacter{%04X}{%s}\n", c, printed)
	}
	return "\\ifdefined\\DeclareUnicodeCharacter\n" + out.String() + "\\fi\n"
}
