package reference

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Golden fails the test unless a file holds the given text.
func Golden(tb testing.TB, path, got string) {
	tb.Helper()
	if os.Getenv("UPDATE") != "" {
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			tb.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			tb.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got {
		tb.Errorf("%s differs (error %v). If that is meant, run UPDATE=1 go test and read the diff. Got:\n%.8000s", path, err, got)
	}
}

// Must returns a result that a test knows to have no error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Keeps fails the test unless a listing has every line of a file. Unlike a golden
// file, that one is never written anew: it holds what was released.
func Keeps(tb testing.TB, path, listing string) {
	tb.Helper()
	lines := strings.Split(listing, "\n")
	for line := range strings.Lines(string(Must(os.ReadFile(path)))) {
		if line = strings.TrimSuffix(line, "\n"); !slices.Contains(lines, line) {
			tb.Errorf("%s promises %q, which is gone", path, line)
		}
	}
}
