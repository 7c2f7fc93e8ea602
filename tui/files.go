package tui

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/replace"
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
	v.past, v.future, v.kept, v.onChart = nil, nil, 0, false
	v.origin = replace.OriginAt(path)
	v.pane.fit()
	v.switchTo(voyageTab)
	return nil
}

func (v *voyageScreen) reading() load.Options {
	return load.Options{Route: routefile.Options{Places: v.places.Position}}
}

// open opens a file's first route, and offers the others.
func (v *voyageScreen) open(path string) error {
	file, err := load.Voyages(path, v.reading())
	if err != nil {
		return err
	}
	begin := func(route int) error {
		if err := v.begin(file.Voyages[route], path); err != nil {
			return finding.InFile(path, err)
		}
		if file.Findings != nil {
			v.list("About this file", file.Findings)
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
		case fileformat.IsReadable(name):
			files = append(files, choice{name, "", open})
		}
	}
	for _, name := range input.Examples() {
		files = append(files, choice{name, "example", visit(input.ExamplePrefix + name)})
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
	name := cmp.Or(strings.TrimPrefix(v.origin.Path, input.ExamplePrefix), strings.ReplaceAll(usertext.Fold(v.plan.Title()), " ", "-")+".gpx")
	v.ask("Save the voyage", func(texts []string) outcome {
		path := resolve(".", texts[0])
		format, err := fileformat.Voyages.Choose(texts[1], path)
		if err != nil {
			return outcome{err: err}
		}
		preview := "Saves as " + format.String() + "; the extension sets the format unless one is typed."
		for _, loss := range routefile.Losses(format, []*voyage.Plan{v.plan}) {
			preview += "\n" + sentence(loss)
		}
		return outcome{preview: preview, apply: func() { v.saveCarefully(path, format, then) }}
	}, newField("File", name), newField("Format", ""))
}

// saveCarefully asks before it replaces another file, or one that holds more than kurs keeps.
func (v *voyageScreen) saveCarefully(path string, format fileformat.Format, then func()) {
	objection := v.origin.Objection(path, format, v.reading())
	if objection == "" {
		v.save(path, format, then)
		return
	}
	fresh := safefile.FreeName(path, "")
	v.confirm("Replace the file?", objection,
		bind("enter", "save as "+usertext.Clean(filepath.Base(fresh)), func() { v.save(fresh, format, then) }),
		bind("r", "replace it", func() { v.save(path, format, then) }))
}

func (v *voyageScreen) save(path string, format fileformat.Format, then func()) {
	if err := v.write(path, format); err != nil {
		v.alert("The voyage is not saved", err)
		return
	}
	if format == fileformat.Text {
		v.tell(v.hint, "The plan is written to "+path+", to be printed. To keep the voyage itself, save it in another format.")
		return
	}
	v.origin, v.kept = replace.OriginAt(path), v.serial
	v.tell(v.good, "Saved as "+path+".")
	if then != nil {
		then()
	}
}
