package latex

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/geoprove/geoprove/prover/internal/render/scene"
	"github.com/geoprove/geoprove/prover/internal/render/tex"
)

// names are those of the points of a theorem.
type names []string

// Letters and digits make words, and all other characters stand alone.
var tokens = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\pL[\pL0-9_'′]*|-?[0-9]+(?:\.[0-9]+)?|(?s:.)`) })

// typeset returns a sentence in which each run of points, numbers and signs is set as one formula.
func (n names) typeset(sentence string) string {
	var out, formula strings.Builder
	gap := ""
	flush := func() {
		if formula.Len() > 0 {
			out.WriteString("$" + strings.TrimSpace(formula.String()) + "$")
		}
		out.WriteString(gap)
		formula.Reset()
		gap = ""
	}
	for _, token := range tokens().FindAllString(n.unbracket(sentence), -1) {
		switch source := n.math(token); {
		case token == " ":
			gap = " "
		case source == "":
			flush()
			out.WriteString(tex.Text(token))
		case formula.Len() == 0 && slices.Contains([]string{"+", "−", "="}, token) && strings.HasSuffix(out.String(), ")"):
			// The sign has a left side, though the bracket is outside the formula.
			formula.WriteString("{}" + source)
			gap = ""
		case formula.Len() == 0:
			flush()
			fallthrough
		default:
			formula.WriteString(gap + source)
			gap = ""
		}
	}
	flush()
	return out.String()
}

// A long name stands in brackets among other points, as in ∡B(Ma)C, and not after a word.
var bracketed = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b[a-z]{3,}\(|\((\p{Lu}[\pL0-9_']+)\)`) })

// unbracket drops those brackets, as the subscript sets the name apart.
func (n names) unbracket(sentence string) string {
	return bracketed().ReplaceAllStringFunc(sentence, func(match string) string {
		if name := match[1 : len(match)-1]; match[0] == '(' && slices.Contains(n, name) {
			return name
		}
		return match
	})
}

// math returns a token as part of a formula, or nothing if it belongs to the words.
func (n names) math(token string) string {
	first := []rune(token)[0]
	switch {
	case strings.ContainsRune("=+/<>", first) || strings.ContainsRune("-0123456789", first) && token != "-":
		return token
	case first == '°' || first == '′' || first == '″':
		return "{}" + tex.Math(token)
	case !unicode.IsLetter(first) && tex.IsSymbol(first):
		return tex.Math(token)
	case first >= 'a' && first <= 'z', slices.Contains([]string{"AA", "AAS", "ASA", "SAS", "SSS"}, token):
		// Points in small letters would spell words, such as "be". The others name the tests for triangles.
		return ""
	}
	return n.spell(token, map[string]bool{})
}

// spell returns a word as the points that it names in a row, or nothing. Failed holds the ends that are known to be none.
func (n names) spell(word string, failed map[string]bool) string {
	word = strings.ReplaceAll(word, "′", "'")
	if slices.Contains(n, word) {
		return scene.NameInTeX(word)
	}
	for _, name := range n {
		rest, starts := strings.CutPrefix(word, name)
		if !starts || failed[rest] {
			continue
		}
		if others := n.spell(rest, failed); others != "" {
			return scene.NameInTeX(name) + others
		}
		failed[rest] = true
	}
	return ""
}
