package safefile

import (
	"fmt"
	"os"
	"slices"
	"sync"
)

// pathSet is a set of paths that is safe for concurrent use.
type pathSet struct {
	mu    sync.Mutex
	paths []string
}

// pending holds the temporary files and folders that [Abandon] removes.
var pending pathSet

func (s *pathSet) add(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.paths = append(s.paths, path)
}

func (s *pathSet) forget(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.paths = slices.DeleteFunc(s.paths, func(other string) bool { return other == path })
}

// Abandon removes all unfinished files. Call it on an interrupt, just before the
// program ends: writes that are under way never return.
func Abandon() {
	pending.mu.Lock() // for good, so that no write can begin another file
	for _, path := range pending.paths {
		_ = os.RemoveAll(path) // the program is ending, with nobody to tell
	}
}

// Scratch returns a temporary file, and the function that closes and removes it.
func Scratch() (*os.File, func(), error) {
	file, err := os.CreateTemp("", "kurs-*")
	if err != nil {
		return nil, nil, fmt.Errorf("cannot make a temporary file: %w", err)
	}
	pending.add(file.Name())
	return file, func() {
		_ = file.Close() // it holds nothing of value
		_ = os.Remove(file.Name())
		pending.forget(file.Name())
	}, nil
}
