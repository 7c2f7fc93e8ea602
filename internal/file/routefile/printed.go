package routefile

import (
	"bufio"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// IsPrintedPlan reports whether a text is a passage plan as kurs prints it.
func IsPrintedPlan(source *input.Source) bool { return strings.HasPrefix(source.Head, plan.Heading) }

func writePlanText(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
	return plan.WriteText(w, plans, o.Zone)
}

var (
	planNumber   = lazy.Regexp(`^ {0,2}\d+  `)
	planWaypoint = lazy.Regexp(`^(.*?)  (\d\d°\d\d\.\d′[NS] \d{3}°\d\d\.\d′[EW]) +[\d,.]+ *[\d,.]+(?:  .*)?$`)
)

// readPlanText reads the names, positions and leg types back from a printed plan.
func (f *File) readPlanText(source io.Reader) error {
	f.warn(finding.Unread, "a printed plan has positions only to 0.1′, and its speeds and times are not read")
	var next voyage.Waypoint
	var dlon string
	lines, naming := bufio.NewScanner(input.Decode(source)), false
	for line := 1; lines.Scan(); line++ {
		text := lines.Text()
		if title, found := strings.CutPrefix(text, plan.Heading); found {
			if err := addRoute(&f.Voyages, voyage.Voyage{Name: cleanName(title)}); err != nil {
				return err
			}
			continue
		}
		if number := planNumber().FindString(text); number != "" && f.Voyages != nil {
			text, naming = text[len(number):], true
		}
		m := planWaypoint().FindStringSubmatch(text)
		switch {
		case !naming && strings.HasPrefix(text, plan.LegIndent+"  great circle"):
			next.Sailing = voyage.GreatCircle
		case !naming && strings.HasPrefix(text, plan.LegIndent+"  the long way"):
			_, dlon, _ = strings.Cut(text, "Δλ ")
		case naming && m == nil:
			next.Name = cleanName(next.Name + " " + strings.TrimSpace(text))
		case naming:
			next.Name, next.Line = cleanName(next.Name+m[1]), int32(line)
			if err := f.addPrinted(next, m[2], dlon); err != nil {
				return finding.FaultAt(line, err)
			}
			next, dlon, naming = voyage.Waypoint{}, "", false
		}
	}
	return lines.Err()
}

func (f *File) addPrinted(w voyage.Waypoint, position, dlon string) (err error) {
	list := &f.Voyages[len(f.Voyages)-1].Waypoints
	if w.Position, err = notation.ParsePosition(position); err != nil {
		return err
	}
	if x, err := notation.ParseDLon(dlon); err == nil && len(*list) > 0 && max(x, -x) < 360*voyage.MaxTurns {
		w.Turns = voyage.TurnsOf((*list)[len(*list)-1].Position, w.Position, x)
	}
	return f.add(list, w)
}
