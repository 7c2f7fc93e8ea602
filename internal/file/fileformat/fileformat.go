// Package fileformat names the formats that kurs writes, and knows them by their extensions.
package fileformat

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Format is a way to write a result.
type Format uint8

// The formats. Unset leaves the choice to what is written.
const (
	Unset Format = iota
	Text
	CSV
	JSON
	XLSX
	GPX
	RTZ
	RTZ10
	KML
	GeoJSON
	SVG
	HTML
	Moodle
)

var formats = [...]struct {
	name       string   // as --format takes it
	extensions []string // the usual one first
}{
	Text:    {"text", []string{".txt", ".text"}},
	CSV:     {"csv", []string{".csv"}},
	JSON:    {"json", []string{".jsonl", ".json", ".ndjson"}},
	XLSX:    {"xlsx", []string{".xlsx"}},
	GPX:     {"gpx", []string{".gpx"}},
	RTZ:     {"rtz", []string{".rtz"}},
	RTZ10:   {"rtz1.0", nil},
	KML:     {"kml", []string{".kml"}},
	GeoJSON: {"geojson", []string{".geojson"}},
	SVG:     {"svg", []string{".svg"}},
	HTML:    {"html", []string{".html"}},
	Moodle:  {"moodle", []string{".xml"}},
}

func (f Format) String() string { return formats[f].name }

// Extension returns the usual one, with its dot. The format must be set.
func (f Format) Extension() string {
	if f == RTZ10 { // it has none of its own
		f = RTZ
	}
	return formats[f].extensions[0]
}

// Or returns the format, or another if it is unset.
func (f Format) Or(other Format) Format {
	if f == Unset {
		return other
	}
	return f
}

// HasRecords reports whether the format is rows of values under keys.
func (f Format) HasRecords() bool { return f == CSV || f == JSON || f == XLSX }

// IsPrinted reports whether the format is laid out for people, so that it does not keep a voyage whole.
func (f Format) IsPrinted() bool { return f == Text || f == HTML }

// Set is the formats that fit one kind of result.
type Set []Format

var (
	// Tables are the formats of a result that is rows.
	Tables = Set{Text, CSV, JSON, XLSX}
	// Voyages are the formats in which a voyage is written and read back.
	Voyages = Set{Text, CSV, JSON, XLSX, GPX, RTZ, RTZ10, KML, GeoJSON}
	// Plans are the formats in which a voyage is written.
	Plans = Voyages.With(HTML)
)

// With returns the set with further formats.
func (s Set) With(more ...Format) Set { return slices.Concat(s, more) }

// Names returns the names that --format takes.
func (s Set) Names() []string {
	names := make([]string, len(s))
	for i, f := range s {
		names[i] = f.String()
	}
	return names
}

// Choose returns the format that is named or, with no name, that of a path's
// extension. With neither it is [Unset].
func (s Set) Choose(name, path string) (Format, error) {
	known := strings.Join(s.Names(), ", ")
	switch {
	case name != "":
		if f := s.find(func(f Format) bool { return f.isCalled(name) }); f != Unset {
			return f, nil
		}
		return Unset, fmt.Errorf("unknown format %s: use %s", usertext.Quote(name), known)
	case path != "":
		if f := s.ofPath(path); f != Unset {
			return f, nil
		}
		return Unset, fmt.Errorf("the extension of %s names no format that fits here: use %s, by extension or --format",
			usertext.Quote(filepath.Base(path)), known)
	}
	return Unset, nil
}

func (f Format) isCalled(name string) bool {
	return strings.EqualFold(name, f.String()) || f == JSON && strings.EqualFold(name, "jsonl")
}

func (s Set) ofPath(path string) Format {
	extension := strings.ToLower(filepath.Ext(path))
	return s.find(func(f Format) bool { return slices.Contains(formats[f].extensions, extension) })
}

func (s Set) find(fits func(Format) bool) Format {
	if i := slices.IndexFunc(s, fits); i >= 0 {
		return s[i]
	}
	return Unset
}

// onlyRead are the extensions of files that kurs reads but does not write.
var onlyRead = []string{".rtzp", ".kmz", ".tsv", ".xml", ".zip", ".rt3", ".route", ".rte", ".s421", ".gml", ".nmea"}

// IsReadable reports whether a file's name promises a voyage or a table. Hidden
// files and the lock files of a spreadsheet do not.
func IsReadable(name string) bool {
	if strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~") {
		return false
	}
	return Voyages.ofPath(name) != Unset || slices.Contains(onlyRead, strings.ToLower(filepath.Ext(name)))
}
