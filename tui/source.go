package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/browse"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// source is a file, and how it is read.
type source struct {
	path    string
	options load.Options
	told    bool // the user has said how
}

// askRoute offers the routes of the open file again.
func (v *voyageScreen) askRoute() {
	if file, err := load.Voyages(v.source.path, v.source.options); err == nil && len(file.Choices()) == 1 {
		v.tell(v.hint, "The file has no other route.")
		return
	}
	from := v.source
	v.guard(func() { v.report(v.openAs(from)) })
}

// explain shows what `kurs batch --explain` prints.
func (v *voyageScreen) explain() {
	text, findings := load.Explain(v.source.path, nil, v.source.options)
	v.read("How the file is read", slices.Concat(linesOf(text), []string{""}, v.findingLines(findings, layout.Page)),
		bind("I", "read it otherwise", v.askReading).inHelpLine())
}

func (v *voyageScreen) askReading() {
	path := v.source.path
	v.guard(func() { v.askReadingOf(path) })
}

// askReadingOf opens a file with what --columns, --sheet, --encoding, --decimal, --legs and --zone say.
func (v *voyageScreen) askReadingOf(path string) {
	file := newField("File", path)
	columns := newField("Columns", "").ifEmpty("by the header; or name,lon,lat,- or Fart=speed")
	sheet := newField("Sheet", "").ifEmpty("of a workbook")
	encoding := newField("Encoding", "").ifEmpty("such as windows-1251 or gbk")
	decimal := newField("Decimal", "").ifEmpty("point or comma")
	legs := newField("Legs", "").ifEmpty("arrive at their rows, or leave")
	zone := newField("Zone", "").ifEmpty("of times that name none")
	v.ask("Open a file, saying how", func([]string) outcome {
		if file.text() == "" {
			return outcome{err: errors.New("type the name of a file")}
		}
		s := source{path: file.text(), options: v.reading(), told: true}
		if !strings.HasPrefix(s.path, input.ExamplePrefix) {
			s.path = browse.Resolve(".", s.path)
		}
		o := &s.options
		o.Table.Sheet, o.Encoding = sheet.text(), encoding.text()
		if columns.text() != "" {
			o.Table.Columns = strings.Split(columns.text(), ",")
		}
		err := cmp.Or(
			input.CheckEncoding(o.Encoding),
			readInto(&o.Table.Decimal, decimal, notation.ParseDecimal),
			readInto(&o.Route.Legs, legs, routefile.ParseWay),
			readInto(&o.Route.Zone, zone, notation.ParseZone),
		)
		return outcome{err: err, preview: "What is left empty, kurs finds by itself.", apply: func() { v.openOrAskAgain(s) }}
	}, file, columns, sheet, encoding, decimal, legs, zone)
}

// openOrAskAgain opens a file, or says why it cannot and offers to say how it is read.
func (v *voyageScreen) openOrAskAgain(s source) {
	if err := v.openAs(s); err != nil {
		v.confirm("Cannot open it", sentence(err), goOn(), bind("I", "say how it is to be read", func() { v.askReadingOf(s.path) }))
	}
}
