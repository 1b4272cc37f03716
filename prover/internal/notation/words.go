package notation

import (
	"fmt"
	"strings"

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

// Count returns a number with the singular or the plural of a noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// Fresh returns a name with as many primes as make it new to a scope.
func Fresh(scope geometry.Scope, name string) string {
	if _, taken := scope[name]; taken {
		return Fresh(scope, name+"'")
	}
	return name
}
