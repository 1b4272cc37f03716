package text

import (
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// Word is a piece of a file in a format that sets its words apart by spaces.
type Word struct {
	Text string
	Pos  geometry.Position
}

// Words cuts a text that begins at start into words, spelt [Plain]. Each of the signs is a word of its own, and the
// comment character hides the rest of its line.
func Words(start geometry.Position, content, signs string, comment rune) []Word {
	words := make([]Word, 0, len(content)/3)
	pos, from, hidden := start, -1, false
	for i, r := range content + "\n" {
		hidden = r != '\n' && (hidden || r == comment)
		gap, sign := hidden || IsSpace(r), strings.ContainsRune(signs, r)
		if from >= 0 && (gap || sign) {
			words[len(words)-1].Text, from = strings.Map(Plain, content[from:i]), -1
		}
		switch {
		case gap:
		case sign:
			words = append(words, Word{string(r), pos})
		case from < 0:
			words, from = append(words, Word{Pos: pos}), i
		}
		if pos.Column++; r == '\n' {
			pos.Line, pos.Column = pos.Line+1, 1
		}
	}
	return words
}
