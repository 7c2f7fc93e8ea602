package input

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"regexp"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// This file names the route formats of plotters that kurs knows but cannot read. Taken as tables, they would give wrong voyages.

const exportRTZ = "export the route from the ECDIS as RTZ"

var plotterFormats = []struct {
	start        func() *regexp.Regexp
	what, advice string
}{
	{lazy.Regexp(`^.{0,40}ATLAS/PS-`), "a SAM ChartPilot route", exportRTZ},
	{lazy.Regexp(`(?i)^\W*Chart system route file`), `a "Chart system route file" (ROU)`, exportRTZ},
	{lazy.Regexp(`(?i)^\[route\][ \t]*(?:\r?\n[^,;\t\n]*(?:=|\n|$)|$)`), "a Kongsberg route", exportRTZ},
	{lazy.Regexp(`(?m)\A(?:MAX_POWER\W|(?:.*\n){0,3}ETD_YEAR\W+ETD_MONTH|NAME\t+LAT\t+LON\t+LEG_TYPE\t+TURN_RADIUS\t+CHN_LIMIT)`), "a Furuno route in its text format", exportRTZ},
	{lazy.Regexp(`^(?:H1,)?OziExplorer `), "an OziExplorer file", "export it as GPX, or convert it with GPSBabel"},
	{
		lazy.Regexp(`^(?:Ferdig forenklet|Rute\b.*\s+(?:Rutetype|Linjefarge|Plottsett|Fikspos|-?[\d.]+ -?[\d.]+ \d{9,10}\b))`),
		"an Olex plot file", "convert the route to GPX or RTZ",
	},
	{lazy.Regexp(`^MsRcf\x00`), "a Garmin MapSource or BaseCamp file (GDB)", "export it as GPX"},
}

// refusePlotter knows a plotter's format by the start of its text.
func refusePlotter(head string) error {
	for _, format := range plotterFormats {
		if format.start().MatchString(head) {
			return errors.New("this is " + format.what + ", which kurs cannot read: " + format.advice)
		}
	}
	return nil
}

// refuseGzip names what is packed, if unpacking it would not help.
func refuseGzip(start []byte) error {
	if packed, err := gzip.NewReader(bytes.NewReader(start)); err == nil {
		head, _ := io.ReadAll(io.LimitReader(packed, headBytes)) // it ends early, since only the start is there
		if err := refusePlotter(string(bytes.TrimSpace(head))); err != nil {
			return err
		}
	}
	return errors.New("this file is packed with gzip: unpack it first, or pipe it in: gzip -dc FILE | kurs batch -")
}
