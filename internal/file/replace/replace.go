// Package replace has the rule for writing over a file that kurs has read: nothing
// that it holds may be lost without a word and a way back.
package replace

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// IsSameFile reports whether an output is the regular file that an input is read from.
func IsSameFile(outputPath, inputPath string) bool {
	out, err := os.Stat(outputPath)
	if err != nil || !out.Mode().IsRegular() {
		return false
	}
	in, err := os.Stat(inputPath)
	if inputPath == input.Stdin {
		in, err = os.Stdin.Stat()
	}
	return err == nil && os.SameFile(in, out)
}

// Output describes what takes a file's place.
type Output struct {
	Format fileformat.Format
	Plans  []*voyage.Plan // those of the file's routes that it has
	Digest bool           // it has only totals, picked fields or rounded figures
	// Planning is how the plans were made from the file's routes.
	Planning voyage.Options
}

// Loss names what a file holds and the output does not, or returns "".
func Loss(old *routefile.File, o Output) string {
	kept := len(o.Plans)
	if o.Digest || o.Format.IsPrinted() || o.Format == fileformat.HTML { // no route can be read back whole
		kept = 0
	}
	var lost []string
	switch {
	case old.Voyages == nil && (o.Digest || o.Format.IsPrinted()):
		lost = []string{"its columns"}
	case old.Voyages == nil && o.Planning.BySea != nil:
		lost = []string{"its rhumb lines"}
	case len(old.Voyages) <= kept:
	case kept == 0:
		lost = []string{"its routes"}
	default:
		lost = []string{"other routes"}
	}
	for _, v := range old.Voyages {
		lost = append(lost, slices.DeleteFunc(o.Planning.Overrules(v), func(what string) bool { return slices.Contains(lost, what) })...)
	}
	return strings.Join(append(lost, old.LeftOut(o.Format, o.Plans)...), ", ")
}

// LossInFolder is [Loss] for an output that lies in a folder of inputs, and so is not read as
// one. An earlier output loses nothing: it has only solutions, or only routes that are written again.
func LossInFolder(path string, o load.Options, isWritten func(route string) bool) string {
	old, err := load.Open(path, o)
	if err != nil {
		return ""
	}
	defer old.Close()
	if old.Problems != nil && !slices.Contains(old.Problems.Header, "solution") {
		return "its problems"
	}
	if slices.ContainsFunc(old.Voyages, func(v voyage.Voyage) bool { return !isWritten(v.Name) }) {
		return "its routes"
	}
	return ""
}

// KeepCopy is for when nobody can be asked: it copies the file that is about to suffer a loss, and says so.
func KeepCopy(path, loss string) (finding.Finding, error) {
	name, err := safefile.Backup(path)
	return finding.Warnf(finding.Loss, "%s held more than is written (%s), so the old file is kept as %s", path, loss, name), err
}

// Origin is the file that a voyage was opened from or last saved to.
type Origin struct {
	Path    string
	changed time.Time
}

// OriginAt notes a file as it is now.
func OriginAt(path string) Origin {
	origin := Origin{Path: path}
	if info, err := os.Stat(path); err == nil {
		origin.changed = info.ModTime()
	}
	return origin
}

// Objection says why the user must be asked before one voyage is saved to a path, or returns "".
func (origin Origin) Objection(path string, format fileformat.Format, o load.Options) string {
	if _, err := os.Stat(path); err != nil {
		return ""
	}
	name := usertext.Clean(filepath.Base(path))
	if old, err := load.Voyages(path, o); err == nil {
		if loss := Loss(old, Output{Format: format, Plans: firstPlan(old)}); loss != "" {
			return name + " holds more than kurs keeps: " + loss + ". Saving over it would lose that."
		}
	}
	switch {
	case !IsSameFile(path, origin.Path):
		return name + " exists already."
	case !OriginAt(path).changed.Equal(origin.changed):
		return name + " has been changed by another program."
	}
	return ""
}

// firstPlan solves a file's first route. One that cannot be solved yet gives an empty plan.
func firstPlan(file *routefile.File) []*voyage.Plan {
	plan, err := voyage.Options{Models: &model.Choice{}}.Plan(file.Voyages[0])
	if err != nil {
		plan = &voyage.Plan{}
	}
	return []*voyage.Plan{plan}
}

// Save writes one voyage to a path, whole or not at all, and asks nothing.
func Save(path string, format fileformat.Format, plan *voyage.Plan) error {
	return safefile.Write(path, func(w io.Writer) error {
		return routefile.Write(w, format, []*voyage.Plan{plan}, routefile.WriteOptions{})
	})
}
