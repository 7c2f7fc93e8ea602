package tui

import (
	"cmp"
	"fmt"
	"path/filepath"

	"github.com/kurs-nav/kurs/internal/file/browse"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// begin starts on a voyage with a fresh history.
func (v *voyageScreen) begin(next voyage.Voyage, path string) error {
	previous := v.solver
	if next.Model != (model.Model{}) {
		solver, err := v.models.Solver(next.Model)
		if err != nil {
			return err
		}
		v.solver = solver
	}
	ship := v.ship
	v.ship = nil
	if err := v.adopt(state{Voyage: next, selected: 1}); err != nil {
		v.solver, v.ship = previous, ship
		return err
	}
	v.history = history{}
	v.file = routefile.File{}
	v.source = source{}
	v.onChart = false
	v.origin = replace.OriginAt(path)
	v.pane.fit()
	v.switchTo(voyageTab)
	return nil
}

func (v *voyageScreen) askNew() {
	v.guard(func() { _ = v.begin(voyage.Voyage{}, "") }) // an empty voyage cannot fail
}

func (v *voyageScreen) reading() load.Options {
	return load.Options{Route: routefile.Options{Places: v.places.Position}}
}

// open opens a file as it reads by itself.
func (v *voyageScreen) open(path string) error {
	return v.openAs(source{path: path, options: v.reading()})
}

// openAs opens a file's only route, or offers its several.
func (v *voyageScreen) openAs(s source) error {
	path := s.path
	file, err := load.Voyages(path, s.options)
	if err != nil {
		return err
	}
	voyages := file.Choices()
	begin := func(route int) error {
		origin := path
		// Neither a track beside the routes nor a part of a table may take the file's place unasked.
		if route >= len(file.Voyages) || s.told {
			origin = ""
		}
		if err := v.begin(voyages[route], origin); err != nil {
			return finding.InFile(path, err)
		}
		v.file = routefile.File{Findings: file.Findings, Extras: file.Extras}
		v.source = s
		v.announce("About this file", file.Findings)
		return nil
	}
	if len(voyages) == 1 {
		return begin(0)
	}
	routes := make([]choice, len(voyages))
	for i, route := range voyages {
		routes[i] = choice{
			name: cmp.Or(route.Name, fmt.Sprint("Route ", i+1)),
			note: notation.Count(len(route.Waypoints), "waypoint"),
			take: func() { v.report(begin(i)) },
		}
	}
	v.dialog = newPicker(v.app, "Which route?", routes, nil)
	return nil
}

func (v *voyageScreen) report(err error) {
	if err != nil {
		v.alert("Cannot open it", err)
	}
}

func (v *voyageScreen) askOpen() { v.guard(func() { v.offerFolder(".") }) }

// visit opens a file, or offers what is in a folder.
func (v *voyageScreen) visit(path string) {
	if input.IsFolder(path) {
		v.offerFolder(path)
		return
	}
	v.openOrAskAgain(source{path: path, options: v.reading()})
}

// offerFolder offers a folder's voyage files, the examples and the other folders.
func (v *voyageScreen) offerFolder(folder string) {
	listing, err := browse.List(folder)
	if err != nil {
		v.tell(v.warning, sentence(err))
	}
	var choices []choice
	offer := func(name, note, path string) {
		choices = append(choices, choice{name: usertext.Clean(name), note: note, take: func() { v.visit(path) }})
	}
	for _, name := range listing.Files {
		offer(name, "", filepath.Join(folder, name))
	}
	for _, name := range input.Examples() {
		offer(name, "example", input.ExamplePrefix+name)
	}
	choices = append(choices, v.rescued()...)
	for _, name := range append(listing.Folders, "..") {
		offer(name+"/", "", filepath.Join(folder, name))
	}
	title := "Open a voyage in " + usertext.Clean(filepath.Clean(folder)+"/")
	v.dialog = newPicker(v.app, title, choices, func(typed string) { v.visit(browse.Resolve(folder, typed)) })
}
