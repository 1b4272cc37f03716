package baseline

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/geoprove/geoprove/dsl"
)

// digest identifies a statement, in lower-case hexadecimal. It is part of the file format: if a release gave a statement
// another digest, its users' theorems would all count as edited.
type digest string

const digestBytes = 8

// digestOf hashes the lines of a theorem as the language prints them, with one declared name to a line. That leaves out
// the name, the title, the expect line, comments, layout and spelling.
func digestOf(t *dsl.Theorem) digest {
	hash, scope := sha256.New(), t.Scope()
	for _, item := range t.Items {
		switch item.Kind {
		case dsl.Points, dsl.Parameters, dsl.Variables:
			for _, name := range item.Names {
				fmt.Fprintln(hash, dsl.Item{Kind: item.Kind, Names: []string{name}}.Source(scope))
			}
		default:
			fmt.Fprintln(hash, item.Source(scope))
		}
	}
	return digest(hex.EncodeToString(hash.Sum(nil)[:digestBytes]))
}

func parseDigest(text string) (digest, error) {
	if decoded, err := hex.DecodeString(text); err != nil || len(decoded) != digestBytes {
		return "", fmt.Errorf("%q is not the digest of a statement, which has %d hexadecimal digits", text, 2*digestBytes)
	}
	return digest(strings.ToLower(text)), nil
}

// contradicts reports whether both statements are known, and differ.
func (d digest) contradicts(other digest) bool { return d != "" && other != "" && d != other }
