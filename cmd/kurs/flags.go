package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file has the flags that several commands share.

// flagReader parses flags one after another, and keeps the first error.
type flagReader struct{ err error }

// read parses a flag's text into a variable, unless the flag is not given.
func read[T any](r *flagReader, name, text string, parse func(string) (T, error), into *T) {
	if text == "" || r.err != nil {
		return
	}
	var err error
	if *into, err = parse(text); err != nil {
		r.err = fmt.Errorf("--%s: %w", name, err)
	}
}

// optional turns a parser into one for a value that is nil unless it is given.
func optional[T any](parse func(string) (T, error)) func(string) (*T, error) {
	return func(text string) (*T, error) {
		value, err := parse(text)
		return &value, err
	}
}

func angle(what string) func(string) (mercator.Degrees, error) {
	return func(text string) (mercator.Degrees, error) {
		x, err := notation.ParseAngle(what, text)
		if err == nil && x <= 0 {
			err = fmt.Errorf("%s %s is not above zero", what, usertext.Quote(text))
		}
		return x, err
	}
}

// typist returns what is known of whoever types the flags.
func (a *app) typist() problem.Typist {
	return problem.Typist{German: a.language == phrase.German || terminal.German()}
}

// findPlace reads a typed place, and reports what is in doubt about it.
func (a *app) findPlace(text string) (ports.Place, error) {
	place, err := a.places.Find(text)
	if err == nil {
		a.reportAll(a.typist().Place(text, place))
	}
	return place, err
}

// parseLon reads a typed longitude, and reports what is in doubt about it.
func (a *app) parseLon(text string) (mercator.Degrees, error) {
	lon, err := notation.ParseLon(text)
	if err == nil {
		a.reportAll(a.typist().Longitude(text))
	}
	return lon, err
}

// modelFlags choose the earth and the method.
type modelFlags struct{ model.Model }

func (m *modelFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&m.Earth, "earth", "", "sphere, delambre, wgs84, clarke1880, clarke1866,\n"+
		"delambre1810 or A,RF (default: the method's own)")
	cmd.Flags().StringVar(&m.Method, "method", "", "table (the textbook's, on delambre; default),\nexact (on wgs84) or midlat (on the sphere)")
	var earths []string
	for _, e := range mercator.Earths() {
		earths = append(earths, e.String())
	}
	choices(cmd, "earth", earths...)
	choices(cmd, "method", "table", "exact", "midlat")
}

func (m *modelFlags) models() (*model.Choice, error) { return model.Choose(m.Model) }

// solver returns the solver where no file has a say.
func (m *modelFlags) solver() (*loxodrome.Solver, error) {
	models, err := m.models()
	if err != nil {
		return nil, err
	}
	return models.Solver(model.Model{})
}

// inputFlags settle what a table leaves open.
type inputFlags struct {
	columns                        []string
	decimal, sheet, encoding, legs string
	explain                        bool
}

func (f *inputFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.columns, "columns", nil, "the `NAMES` of a table's columns, where its header\nis missing or not understood: name,lon,lat,-; or\nof some, by header or number: \"Fart=speed,5=stay\"")
	cmd.Flags().StringVar(&f.decimal, "decimal", "", "a table's decimal mark: point or comma")
	cmd.Flags().StringVar(&f.sheet, "sheet", "", "the `NAME` of the workbook's sheet to read")
	cmd.Flags().StringVar(&f.encoding, "encoding", "", "the `NAME` of a text's encoding: windows-1251,\nwindows-1253, gbk, big5, shift_jis, euc-kr")
	cmd.Flags().BoolVar(&f.explain, "explain", false, "show how the input is read, and solve nothing")
	choices(cmd, "encoding", "utf-8", "utf-16le", "windows-1250", "windows-1251", "windows-1252", "windows-1253", "koi8-r",
		"gbk", "big5", "shift_jis", "euc-jp", "euc-kr")
	choices(cmd, "decimal", "point", "comma")
}

// registerLegs adds the flag for a table that is a voyage.
func (f *inputFlags) registerLegs(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.legs, "legs", "", "whether a file's legs arrive at their rows or leave")
	choices(cmd, "legs", "arrive", "leave")
}

// explain prints how files and the files in folders are read: as tables of a shape or, if that is nil, as whatever they are.
func (a *app) explain(paths []string, shape *tablein.Shape, flags *inputFlags) error {
	o, err := a.readOptions(flags)
	if err != nil {
		return err
	}
	if len(paths) == 0 || paths[0] == "" {
		return errors.New("--explain needs a file to read")
	}
	var texts []string
	for _, path := range paths {
		files, err := input.FilesAt(path, func(string) bool { return false })
		if err != nil {
			a.Report(finding.Of(err))
		}
		for _, file := range files {
			text, findings := load.Explain(file, shape, o)
			texts = append(texts, text)
			a.reportAll(findings)
		}
	}
	return a.writeText(&outputFlags{}, strings.Join(texts, "\n"))
}

func (a *app) readOptions(f *inputFlags) (load.Options, error) {
	mark, err := notation.ParseDecimal(f.decimal)
	if err != nil {
		return load.Options{}, fmt.Errorf("--decimal: %w", err)
	}
	if err := input.CheckEncoding(f.encoding); err != nil {
		return load.Options{}, fmt.Errorf("--encoding: %w", err)
	}
	var r flagReader
	var legs routefile.Way
	read(&r, "legs", f.legs, routefile.ParseWay, &legs)
	return load.Options{
		Encoding: f.encoding,
		Table:    tablein.Options{Columns: f.columns, Decimal: mark, Sheet: f.sheet, German: a.typist().German},
		Route:    routefile.Options{Places: a.places.Position, Legs: legs},
		Progress: a.messages.Count,
	}, r.err
}

func parseParallels(text string) ([]mercator.Degrees, error) {
	return notation.ParseList(text, notation.ParseLat)
}
