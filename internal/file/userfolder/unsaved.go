package userfolder

import (
	"os"
	"path/filepath"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// Unsaved is a folder that keeps the last voyage that was left without being saved.
// The empty one keeps nothing.
type Unsaved string

const (
	unsavedName     = "unsaved.jsonl"     // the user knows of it
	interruptedName = "interrupted.jsonl" // the user has yet to be told of it
)

func (u Unsaved) path(name string) string { return filepath.Join(string(u), name) }

// KeepDiscarded keeps a voyage that the user has let go.
func (u Unsaved) KeepDiscarded(plan *voyage.Plan) error { return u.keep(unsavedName, plan) }

// KeepInterrupted keeps a voyage that was open when the program had to end.
func (u Unsaved) KeepInterrupted(plan *voyage.Plan) error { return u.keep(interruptedName, plan) }

func (u Unsaved) keep(name string, plan *voyage.Plan) error {
	if u == "" {
		return nil
	}
	if err := os.MkdirAll(string(u), 0o700); err != nil {
		return err
	}
	return replace.Save(u.path(name), fileformat.JSON, plan)
}

// Recover makes an interrupted voyage the last unsaved one, and reports whether there was any.
func (u Unsaved) Recover() bool {
	return u != "" && os.Rename(u.path(interruptedName), u.path(unsavedName)) == nil
}

// Last returns the file of the last unsaved voyage and when it was kept, if there is one.
func (u Unsaved) Last() (path string, kept time.Time, found bool) {
	if u == "" {
		return "", time.Time{}, false
	}
	info, err := os.Stat(u.path(unsavedName))
	if err != nil {
		return "", time.Time{}, false
	}
	return u.path(unsavedName), info.ModTime(), true
}
