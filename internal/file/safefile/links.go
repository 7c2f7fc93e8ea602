package safefile

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
)

// maxLinks is the longest chain of links that is followed, as in Linux.
const maxLinks = 40

// follow returns where a path leads, whether or not a file is there. It stops at the name of an open descriptor.
func follow(path string) (string, error) {
	for range maxLinks + 1 {
		folder, name := filepath.Split(path)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", err
		}
		path = filepath.Join(folder, name)
		next, err := os.Readlink(path)
		if isLink := err == nil; !isLink || isDescriptor(path) {
			return path, nil
		}
		if !filepath.IsAbs(next) {
			// Join would take ".." for a step back in the text, which is wrong after a link to a folder.
			next = folder + string(filepath.Separator) + next
		}
		path = next
	}
	return "", errors.New("too many levels of symbolic links")
}

// IsStream reports whether a path names an open descriptor, as /dev/stdout and /dev/fd/3 do.
// What is written there goes on where the stream stands, so that a log keeps its lines.
func IsStream(path string) bool {
	target, err := follow(path)
	return err == nil && isDescriptor(target)
}

// isDescriptor is [IsStream] for a path whose folders are no links.
func isDescriptor(path string) bool {
	for _, pattern := range []string{"/dev/fd/*", "/proc/*/fd/*", "/proc/*/task/*/fd/*"} {
		if matches, _ := filepath.Match(pattern, path); matches { // the patterns are valid
			return true
		}
	}
	return false
}

func openToAppend(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
}
