package notation

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// List joins words as a sentence does.
func List(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

// Capital returns a word that begins with a capital. The empty word stays empty.
func Capital(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	return strings.ToUpper(word[:size]) + word[size:]
}

// Count returns a number with the singular or the plural of a noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// lineWidth is where the lines of a proof are broken.
const lineWidth = 104

// Wrap fills lines with the words of a text. The first starts with lead, and the others with margin.
func Wrap(lead, text, margin string) (lines []string) {
	for i, word := range strings.Fields(text) {
		last := len(lines) - 1
		switch {
		case i == 0:
			lines = append(lines, lead+word)
		case utf8.RuneCountInString(lines[last]+word) < lineWidth:
			lines[last] += " " + word
		default:
			lines = append(lines, margin+word)
		}
	}
	return lines
}

// Fresh returns a name with as many primes as make it new to a scope.
func Fresh(scope geometry.Scope, name string) string {
	if _, taken := scope[name]; taken {
		return Fresh(scope, name+"'")
	}
	return name
}
