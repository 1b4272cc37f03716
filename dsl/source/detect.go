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
	// gexFormat is what the Java Geometry Expert itself saves, as text or in binary. It is not read.
	gexFormat
)

var geoLine = regexp.MustCompile(`(?i)^(theorem\b.*\{|\{$|let\s.*\(|(points|parameters|variables)\s+\S+\s*,)`)

// detect reads lines until one gives the format away, and returns those that it has read.
func detect(file string, lines iter.Seq[string]) (format, []string) {
	var head []string
	size, ending := 0, strings.ToLower(filepath.Ext(file))
	for line := range lines {
		head = append(head, line)
		switch line = text.Trim(line); {
		case geoLine.MatchString(line) && (line != "{" || ending != ".gcl"):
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
	switch all := strings.Join(head, "\n"); {
	case ending == ".gex":
		return gexFormat, head
	case ending == ".gcl" && text.Trim(all) != "":
		return gclcFormat, head
	case ending != ".geo" && strings.Contains(all, "?"):
		return jgexFormat, head
	}
	return geoFormat, head
}
