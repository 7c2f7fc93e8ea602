package routefile

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Format is a way to write voyages, by the name that --format takes.
type Format string

// The formats.
const (
	Text    Format = "text"
	CSV     Format = "csv"
	JSON    Format = "json"
	XLSX    Format = "xlsx"
	GPX     Format = "gpx"
	RTZ     Format = "rtz"
	RTZ10   Format = "rtz1.0"
	KML     Format = "kml"
	GeoJSON Format = "geojson"
)

// WriteOptions say how plans are written.
type WriteOptions struct {
	Fields []string       // the columns or keys; nil is all
	Zone   *time.Location // of the times in text; nil is the departure's
}

type writer struct {
	format     Format
	extensions []string
	write      func(io.Writer, []*voyage.Plan, WriteOptions) error
	lacks      lack
}

// lack is a set of things that a format has no place for.
type lack int

const (
	longWays lack = 1 << iota // a leg of more than 180° of longitude
	legTypes                  // that other programs see
	times                     // speeds, stays and the departure
)

var writers = []writer{
	{Text, []string{".txt", ".text"}, writePlanText, 0},
	{CSV, []string{".csv"}, writeTable(tableout.CSV), 0},
	{JSON, []string{".jsonl", ".json", ".ndjson"}, writeJSONLines, 0},
	{XLSX, []string{".xlsx"}, writeTable(tableout.XLSX), 0},
	{GPX, []string{".gpx"}, writeGPX, longWays | legTypes},
	{RTZ, []string{".rtz"}, rtzVersion("1.2").write, longWays},
	{RTZ10, nil, rtzVersion("1.0").write, longWays},
	{KML, []string{".kml"}, writeKML, longWays | times},
	{GeoJSON, []string{".geojson"}, writeGeoJSON, longWays | times},
}

// Formats returns the names of all formats.
func Formats() (all []string) {
	for _, w := range writers {
		all = append(all, string(w.format))
	}
	return all
}

// ParseFormat returns the format of a name.
func ParseFormat(name string) (Format, error) {
	if format := strings.ToLower(name); slices.Contains(Formats(), format) {
		return Format(format), nil
	}
	return "", fmt.Errorf("unknown format %s: use %s", usertext.Quote(name), strings.Join(Formats(), ", "))
}

// FormatOf returns the format that a file's extension stands for.
func FormatOf(path string) (Format, error) {
	var known []string
	for _, w := range writers {
		if slices.Contains(w.extensions, strings.ToLower(filepath.Ext(path))) {
			return w.format, nil
		}
		known = append(known, w.extensions[:min(len(w.extensions), 1)]...)
	}
	return "", fmt.Errorf("%s has no extension that kurs writes: use %s", usertext.Quote(filepath.Base(path)), strings.Join(known, " "))
}

func (f Format) writer() writer {
	return writers[slices.IndexFunc(writers, func(w writer) bool { return w.format == f })]
}

// Caveat says what the format loses of the plans, if anything.
func (f Format) Caveat(plans []*voyage.Plan) string {
	for _, p := range plans {
		switch lacks := f.writer().lacks; {
		case lacks&legTypes != 0 && p.HasGreatCircle():
			return "GPX has no leg types: other programs will take the great circles for rhumb lines, unless they are cut"
		case lacks&times != 0 && (!p.Departure.IsZero() || p.Speed(len(p.Legs)-1) != 0):
			return "KML and GeoJSON keep no speeds and no departure; GPX, RTZ and CSV do"
		}
	}
	return ""
}

// Write writes plans in the format.
func (f Format) Write(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
	if o.Fields != nil && f != CSV && f != XLSX && f != JSON {
		return fmt.Errorf("--fields applies to csv, json and xlsx, not to %s", f)
	}
	plans = slices.Clone(plans)
	for i, p := range plans {
		if f.writer().lacks&longWays != 0 {
			var err error
			if plans[i], err = p.ShortWays(); err != nil {
				return err
			}
		}
	}
	buffered := bufio.NewWriterSize(w, 64<<10)
	if err := f.writer().write(buffered, plans, o); err != nil {
		return err
	}
	return buffered.Flush()
}

// printer writes formatted text and keeps the first error.
type printer struct {
	w   io.Writer
	err error
}

func (p *printer) printf(format string, args ...any) {
	if p.err == nil {
		_, p.err = fmt.Fprintf(p.w, format, args...)
	}
}
