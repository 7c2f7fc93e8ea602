package input

import (
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/kurs-nav/kurs/examples"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// ExamplePrefix turns the name of an embedded example into a path that [Open] takes.
const ExamplePrefix = "example:"

// Examples returns the file names of the embedded voyages.
func Examples() []string {
	names, _ := fs.Glob(examples.Voyages(), "*") // the pattern is valid
	return names
}

// Example returns an embedded voyage by its name, with or without the extension.
func Example(name string) ([]byte, error) {
	name = strings.TrimPrefix(name, ExamplePrefix)
	for _, known := range Examples() {
		if name == known || name+path.Ext(known) == known {
			return fs.ReadFile(examples.Voyages(), known)
		}
	}
	return nil, fmt.Errorf("no example is called %s: there are %s", usertext.Quote(name), strings.Join(Examples(), ", "))
}
