package source

import (
	"iter"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/geoprove/geoprove/dsl/gclc"
	"github.com/geoprove/geoprove/dsl/internal/text"
	"github.com/geoprove/geoprove/dsl/jgex"
)

type format uint8

const (
	geoFormat format = iota
	jgexFormat
	gclcFormat
)

var geoLine = regexp.MustCompile(`(?i)^(theorem\b.*\{|\{$|let\s.*\(|(points|parameters|variables)\s+\S+\s*,)`)

// detect reads lines until one gives the format away, and returns those that it has read.
func detect(file string, lines iter.Seq[string]) (format, []string) {
	var head []string
	size := 0
	for line := range lines {
		head = append(head, line)
		switch line = text.Trim(line); {
		case geoLine.MatchString(line):
			return geoFormat, head
		case jgex.Recognize(line):
			return jgexFormat, head
		case gclc.Recognize(line):
			return gclcFormat, head
		}
		if size += len(line) + 1; size > text.MaxPassage {
			break
		}
	}
	if !strings.EqualFold(filepath.Ext(file), ".geo") && strings.Contains(strings.Join(head, ""), "?") {
		return jgexFormat, head
	}
	return geoFormat, head
}
