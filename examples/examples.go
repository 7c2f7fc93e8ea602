// Package examples holds the example voyages, so that the installed program has them.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed voyages
var files embed.FS

// Voyages returns the example files.
func Voyages() fs.FS {
	voyages, _ := fs.Sub(files, "voyages") // the name is valid
	return voyages
}
