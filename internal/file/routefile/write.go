package routefile

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/text/record"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// WriteOptions say how plans are written.
type WriteOptions struct {
	Fields []string // the columns or keys; nil is all
	Digits record.Digits
	Zone   *time.Location // of the times in text; nil is the departure's
}

type writer struct {
	write func(io.Writer, []*voyage.Plan, WriteOptions) error
	lacks lack
}

// lack is a set of things that a format has no place for.
type lack int

const (
	longWays   lack = 1 << iota // a leg of more than 180° of longitude
	legTypes                    // rhumb line or great circle, in a form that other programs read
	conditions                  // current, leeway and compass corrections
)

var writers = map[fileformat.Format]writer{
	fileformat.Text:    {writePlanText, 0},
	fileformat.HTML:    {writePlanHTML, 0},
	fileformat.CSV:     {writeTable(fileformat.CSV), 0},
	fileformat.JSON:    {writeJSONLines, 0},
	fileformat.XLSX:    {writeTable(fileformat.XLSX), 0},
	fileformat.GPX:     {writeGPX, longWays | legTypes | conditions},
	fileformat.RTZ:     {rtz12.write, longWays | conditions},
	fileformat.RTZ10:   {rtz10.write, longWays | conditions},
	fileformat.KML:     {writeKML, longWays | conditions},
	fileformat.GeoJSON: {writeGeoJSON, longWays | conditions},
}

// Write writes plans in one of [fileformat.Plans].
func Write(w io.Writer, format fileformat.Format, plans []*voyage.Plan, o WriteOptions) error {
	if o.Fields != nil && !format.HasRecords() {
		return fmt.Errorf("--fields applies to csv, json and xlsx, not to %s", format)
	}
	if writers[format].lacks&longWays != 0 {
		plans = slices.Clone(plans)
		for i, p := range plans {
			divided, err := p.ShortWays()
			if err != nil {
				return err
			}
			plans[i] = divided
		}
	}
	if writers[format].lacks&conditions != 0 {
		plans = slices.Clone(plans)
		for i, p := range plans {
			plans[i] = p.OverGround()
		}
	}
	buffered := bufio.NewWriterSize(w, 64<<10)
	if err := writers[format].write(buffered, plans, o); err != nil {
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

// commaAfterFirst returns what stands before an item of a list in JSON.
func commaAfterFirst(index int) string {
	if index == 0 {
		return ""
	}
	return ","
}
