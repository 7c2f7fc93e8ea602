// Package browse finds the files that a user can pick or has typed.
package browse

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
)

// Listing is the names in a folder that lead to voyages. Hidden ones are left out.
type Listing struct{ Files, Folders []string }

// List reads a folder. With an error it returns what it could read.
func List(folder string) (Listing, error) {
	var listing Listing
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case strings.HasPrefix(name, "."):
		case entry.IsDir():
			listing.Folders = append(listing.Folders, name)
		case fileformat.IsReadable(name):
			listing.Files = append(listing.Files, name)
		}
	}
	if err != nil {
		return listing, input.Failure(folder, err)
	}
	return listing, nil
}

// Resolve reads a path that is typed in a folder. In it ~ is the home folder.
func Resolve(folder, typed string) string {
	if rest, inHome := strings.CutPrefix(typed, "~/"); inHome {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(typed) {
		return typed
	}
	return filepath.Join(folder, typed)
}
