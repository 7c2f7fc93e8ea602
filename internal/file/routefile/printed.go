package routefile

import (
	"bufio"
	"io"
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// IsPrintedPlan reports whether a text is a passage plan as kurs prints it, and no table with such a title.
func IsPrintedPlan(source *input.Source) bool {
	return strings.HasPrefix(source.Head, plan.Heading) && strings.Contains(source.Head, "  #  Waypoint  ")
}

func writePlanText(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
	return plan.WriteText(w, plans, o.Zone)
}

func writePlanHTML(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
	return plan.WriteHTML(w, plans, o.Zone)
}

var (
	planNumber   = lazy.Regexp(`^ {0,2}\d+  `)
	planWaypoint = lazy.Regexp(`^(.*?)  (\d\d°\d\d\.\d′[NS] \d{3}°\d\d\.\d′[EW]) +[\d,.]+ *[\d,.]+(?:  .*)?$`)
)

// readPlanText reads the names, positions, leg types and notes back from a printed plan.
func (f *File) readPlanText(source io.Reader) error {
	f.Format = "a printed passage plan"
	f.warn(finding.Unread, "a printed plan has positions only to 0.1′, and its speeds, times, currents and limits are not read")
	var next voyage.Waypoint
	var dlon string
	var note *printedNote // the one that is being read
	naming := false       // between a waypoint's number and its position, where a long name wraps
	lines := bufio.NewScanner(source)
	for line := 1; lines.Scan(); line++ {
		text := lines.Text()
		if note != nil {
			if note.take(text) {
				continue
			}
			note.attach(&f.Voyages[len(f.Voyages)-1], &next)
			note = nil
		}
		if title, found := strings.CutPrefix(text, plan.Heading); found {
			if err := addRoute(&f.Voyages, voyage.Voyage{Name: cleanName(title)}); err != nil {
				return err
			}
			next, dlon = voyage.Waypoint{}, ""
			continue
		}
		if number := planNumber().FindString(text); number != "" && f.Voyages != nil {
			text = text[len(number):]
			naming = true
		}
		m := planWaypoint().FindStringSubmatch(text)
		switch {
		case !naming && strings.HasPrefix(text, plan.LegIndent+plan.GreatCircle):
			next.Sailing = voyage.GreatCircle
		case !naming && strings.HasPrefix(text, plan.LegIndent+plan.LongWay):
			dlon = strings.TrimPrefix(text, plan.LegIndent+plan.LongWay)
		case !naming && f.Voyages != nil:
			note = startNote(text)
		case naming && m == nil:
			next.Name = cleanName(next.Name + " " + strings.TrimSpace(text))
		case naming:
			name, position := m[1], m[2]
			next.Name = cleanName(next.Name + name)
			next.Line = int32(line)
			if err := f.addPrinted(next, position, dlon); err != nil {
				return finding.FaultAt(line, err)
			}
			next = voyage.Waypoint{}
			dlon = ""
			naming = false
		}
	}
	return lines.Err()
}

func (f *File) addPrinted(w voyage.Waypoint, position, dlon string) (err error) {
	list := &f.Voyages[len(f.Voyages)-1].Waypoints
	if w.Position, err = notation.ParsePosition(position); err != nil {
		return err
	}
	longWay, errDLon := notation.ParseDLon(dlon) // printed only where the leg goes the long way
	if errDLon == nil && len(*list) > 0 && math.Abs(float64(longWay)) < 360*voyage.MaxTurns {
		previous := (*list)[len(*list)-1]
		w.Turns = voyage.TurnsOf(previous.Position, w.Position, longWay)
	}
	return f.add(list, w)
}
