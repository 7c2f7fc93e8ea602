package tui

import (
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// This file has the Voyage screen's menu, which is made of its keys.

const menuKey = "/"

// formatUses say what each format is for.
var formatUses = map[fileformat.Format]string{
	fileformat.Text: "text: the plan, to be read", fileformat.HTML: "HTML: the plan with its chart, to print",
	fileformat.CSV: "CSV, a table", fileformat.XLSX: "XLSX, for a spreadsheet", fileformat.JSON: "JSON, for a program",
	fileformat.GPX: "GPX, for a plotter", fileformat.RTZ: "RTZ, for an ECDIS", fileformat.RTZ10: "RTZ 1.0, for an older ECDIS",
	fileformat.KML: "KML, for Google Earth", fileformat.GeoJSON: "GeoJSON, for a GIS",
}

// showMenu lists what can be done in words, each with its key. Typing narrows it, by a command's flags too.
func (v *voyageScreen) showMenu() {
	v.onChart = false
	var choices []choice
	for _, g := range v.app.keys() {
		for _, a := range g.actions {
			if a.about != "" {
				choices = append(choices, v.menuChoice(a))
			}
		}
	}
	for _, format := range fileformat.Plans {
		choices = append(choices, choice{name: "Save as " + formatUses[format], words: format.String(), take: func() { v.askSaveAs(format, nil) }})
	}
	menu := newPicker(v.app, "What is to be done?", choices, nil)
	menu.verb = "do it"
	menu.filter.ifEmpty("a word, or a flag such as --avoid")
	v.dialog = menu
}

// menuChoice does an action, or says why it cannot be done now.
func (v *voyageScreen) menuChoice(a action) choice {
	c := choice{name: a.about, note: a.Keys()[0], words: a.words, take: a.do}
	if a.Enabled() {
		return c
	}
	why := "That does not apply to this waypoint, or needs a voyage from a file."
	if v.plan == nil {
		why = sentence(voyage.ErrTooShort) + " a adds one, and o opens a file."
	}
	c.take = func() { v.tell(v.hint, why) }
	return c
}
