// Package theorems holds the corpus: classical theorems of plane geometry in .geo files, in folders by subject.
package theorems

import (
	"embed"
	"io/fs"
)

//go:embed */*.geo
var files embed.FS

// Files returns the subject folders.
func Files() fs.FS { return files }
