package text

import (
	"os"
	"strings"
)

// Fill puts the arguments in the places $1 to $9 of a template, and the list of them all in the place $*.
func Fill(template string, args ...string) string {
	return os.Expand(template, func(place string) string {
		if place == "*" {
			return strings.Join(args, ", ")
		}
		return args[place[0]-'1']
	})
}
