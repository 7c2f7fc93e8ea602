package tui

import (
	"io"
	"os"
	"path/filepath"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// The last voyage that was left unsaved is kept under the first name. It has the
// second until the user has been told of it.
const unsavedName, interruptedName = "unsaved.jsonl", "interrupted.jsonl"

// rescue keeps the voyage under a name in the user's folder, if it is not saved.
func (v *voyageScreen) rescue(name string) error {
	if !v.unsaved() || v.plan == nil || v.folder == "" {
		return nil
	}
	if err := os.MkdirAll(v.folder, 0o700); err != nil {
		return err
	}
	return v.write(filepath.Join(v.folder, name), fileformat.JSON)
}

func (v *voyageScreen) write(path string, format fileformat.Format) error {
	return safefile.Write(path, func(w io.Writer) error {
		return routefile.Write(w, format, []*voyage.Plan{v.plan}, routefile.WriteOptions{})
	})
}

func (v *voyageScreen) announceRescued() {
	if v.folder != "" && os.Rename(filepath.Join(v.folder, interruptedName), filepath.Join(v.folder, unsavedName)) == nil {
		v.tell(v.hint, "kurs last ended with a voyage that was not saved: ctrl+o offers it.")
	}
}

// rescued offers the last unsaved voyage, if there is one.
func (v *voyageScreen) rescued() []choice {
	path := filepath.Join(v.folder, unsavedName)
	info, err := os.Stat(path)
	if err != nil || v.folder == "" {
		return nil
	}
	return []choice{{"The last unsaved voyage", info.ModTime().Format("02 Jan 15:04"), func() {
		err := v.open(path)
		if v.report(err); err == nil {
			v.origin, v.kept = replace.Origin{}, -1
		}
	}}}
}
