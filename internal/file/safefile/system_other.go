//go:build !unix

package safefile

import (
	"io/fs"
	"os"
)

func openDescriptor(path string) (*os.File, error) { return openToAppend(path) }

// joinGroup has nothing to do where files have no groups.
func joinGroup(*os.File, fs.FileInfo) bool { return true }
