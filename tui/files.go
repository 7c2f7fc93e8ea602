package tui

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file opens and saves voyages, and sees that no work is lost.

const voyageTab = 1

// guard does something that ends the present voyage, after asking if it is not saved.
func (v *voyageScreen) guard(proceed func()) {
	if !v.unsaved() {
		proceed()
		return
	}
	answers := []action{bind("s", "save it first", func() { v.askSave(proceed) }), bind("d", "discard the changes", func() {
		_ = v.rescue(unsavedName) // only a safety net: the user has let the voyage go
		proceed()
	})}
	if v.plan == nil {
		answers = answers[1:]
	}
	v.confirm("The voyage is not saved", "It has changes that would be lost.", answers...)
}

// begin starts on a voyage with a fresh history.
func (v *voyageScreen) begin(next voyage.Voyage, path string) error {
	solver := v.solver
	if next.Model != (model.Model{}) {
		var err error
		if v.solver, err = v.models.Solver(next.Model); err != nil {
			v.solver = solver
			return err
		}
	}
	if err := v.adopt(state{Voyage: next, selected: min(1, len(next.Waypoints))}); err != nil {
		v.solver = solver
		return err
	}
	v.past, v.future, v.kept, v.path, v.onChart = nil, nil, 0, path, false
	v.stamp = changedAt(path)
	v.pane.fit()
	v.switchTo(voyageTab)
	return nil
}

func (v *voyageScreen) read(path string) (*routefile.File, error) {
	file, err := routefile.Open(path, routefile.Options{Places: v.places.Position})
	if err != nil {
		return nil, err
	}
	if file.Close(); file.Table != nil {
		return nil, finding.InFile(path, errors.New("this is a table of problems, not a voyage: kurs batch solves it"))
	}
	return file, nil
}

// open opens a file's first route, and offers the others.
func (v *voyageScreen) open(path string) error {
	file, err := v.read(path)
	if err != nil {
		return err
	}
	begin := func(route int) error {
		if err := v.begin(file.Voyages[route], path); err != nil {
			return finding.InFile(path, err)
		}
		if file.Warnings != nil {
			v.confirm("About this file", sentence(errors.New(strings.Join(file.Warnings, "; "))), bind("enter", "go on", func() {}))
		}
		return nil
	}
	if len(file.Voyages) == 1 {
		return begin(0)
	}
	routes := make([]choice, len(file.Voyages))
	for i, route := range file.Voyages {
		routes[i] = choice{cmp.Or(route.Name, fmt.Sprint("Route ", i+1)), notation.Count(len(route.Waypoints), "waypoint"), func() { v.report(begin(i)) }}
	}
	v.dialog = newPicker(v.app, "Which route?", routes, nil)
	return nil
}

func (v *voyageScreen) report(err error) {
	if err != nil {
		v.alert("Cannot open it", err)
	}
}

func (v *voyageScreen) askOpen() { v.guard(func() { v.browse(".") }) }

// browse offers a folder's voyage files, the examples and the other folders.
func (v *voyageScreen) browse(folder string) {
	visit := func(path string) func() {
		return func() {
			if info, err := os.Stat(path); err == nil && info.IsDir() {
				v.browse(path)
			} else {
				v.report(v.open(path))
			}
		}
	}
	var files, folders []choice
	entries, err := os.ReadDir(folder)
	if err != nil {
		v.tell(v.warning, sentence(finding.InFile(folder, safefile.Cause(err))))
	}
	for _, e := range entries {
		switch name, open := usertext.Clean(e.Name()), visit(filepath.Join(folder, e.Name())); {
		case strings.HasPrefix(name, "."):
		case e.IsDir():
			folders = append(folders, choice{name + "/", "", open})
		case routefile.IsKnown(name):
			files = append(files, choice{name, "", open})
		}
	}
	for _, name := range routefile.Examples() {
		files = append(files, choice{name, "example", visit(routefile.ExamplePrefix + name)})
	}
	v.dialog = newPicker(v.app, "Open a voyage in "+usertext.Clean(filepath.Clean(folder)+"/"),
		slices.Concat(files, v.rescued(), folders, []choice{{"../", "", visit(filepath.Join(folder, ".."))}}),
		func(typed string) { visit(resolve(folder, typed))() })
}

// resolve reads a typed path, in which ~ is the home folder.
func resolve(folder, typed string) string {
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

// askSave asks for a name and saves. Once the voyage is saved it calls then, if that is not nil.
func (v *voyageScreen) askSave(then func()) {
	if v.plan == nil {
		v.tell(v.hint, sentence(voyage.ErrTooShort))
		return
	}
	name := cmp.Or(strings.TrimPrefix(v.path, routefile.ExamplePrefix), strings.ReplaceAll(usertext.Fold(v.plan.Title()), " ", "-")+".gpx")
	v.ask("Save the voyage", func(texts []string) outcome {
		path := resolve(".", texts[0])
		format, err := routefile.FormatOf(path)
		if texts[1] != "" {
			format, err = routefile.ParseFormat(texts[1])
		}
		if err != nil {
			return outcome{err: err}
		}
		preview := "Saves as " + string(format) + "; the extension sets the format unless one is typed."
		if caveat := format.Caveat([]*voyage.Plan{v.plan}); caveat != "" {
			preview += "\n" + caveat + "."
		}
		return outcome{preview: preview, apply: func() { v.saveCarefully(path, format, then) }}
	}, newField("File", name), newField("Format", ""))
}

// saveCarefully asks before it replaces another file, or one that holds more than kurs keeps.
func (v *voyageScreen) saveCarefully(path string, format routefile.Format, then func()) {
	if _, err := os.Stat(path); err != nil {
		v.save(path, format, then)
		return
	}
	lost := ""
	if old, err := v.read(path); err == nil {
		lost = old.Lost(1)
	}
	text := usertext.Clean(filepath.Base(path)) + " exists already."
	if lost != "" {
		text = usertext.Clean(filepath.Base(path)) + " holds more than kurs keeps: " + lost + ". Saving over it would lose that."
	} else if own := filepath.Clean(path) == filepath.Clean(v.path); own && !changedAt(path).Equal(v.stamp) {
		text = usertext.Clean(filepath.Base(path)) + " has been changed by another program."
	} else if own {
		v.save(path, format, then)
		return
	}
	fresh := safefile.FreeName(path, "")
	v.confirm("Replace the file?", text,
		bind("enter", "save as "+usertext.Clean(filepath.Base(fresh)), func() { v.save(fresh, format, then) }),
		bind("r", "replace it", func() { v.save(path, format, then) }))
}

func changedAt(path string) time.Time {
	if info, err := os.Stat(path); err == nil {
		return info.ModTime()
	}
	return time.Time{}
}

func (v *voyageScreen) save(path string, format routefile.Format, then func()) {
	if err := v.write(path, format); err != nil {
		v.alert("The voyage is not saved", err)
		return
	}
	if format == routefile.Text {
		v.tell(v.hint, "The plan is written to "+path+", to be printed. To keep the voyage itself, save it in another format.")
		return
	}
	v.path, v.stamp, v.kept = path, changedAt(path), v.serial
	v.tell(v.good, "Saved as "+path+".")
	if then != nil {
		then()
	}
}
