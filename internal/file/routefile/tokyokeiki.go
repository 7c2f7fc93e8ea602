package routefile

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

var (
	tokyoKeikiHeader = lazy.Regexp(`(?is)^Route Name:[^\n]*\nWay ?Point[,;]Position[,;]{2}.*RL/GC.*\nID[,;]LAT[,;]LON[,;]`)
	tokyoKeikiPoint  = []measure{
		{"Radius (m)", voyage.TurnRadius, "NM", milesPerMetre, true},
		{"ROT (°/min)", "rate of turn", "°/min", 1, false},
	}
	tokyoKeikiLeg = []measure{
		{"XTD (m)", voyage.PortLimit, "NM", milesPerMetre, true},
		{"XTD (m)", voyage.StarboardLimit, "NM", milesPerMetre, true},
	}
)

func isTokyoKeiki(head string) bool {
	return tokyoKeikiHeader().MatchString(strings.ReplaceAll(head, `"`, "")) // a spreadsheet may quote every cell
}

// readTokyoKeiki reads the route sheet of a Tokyo Keiki ECDIS: a title, two rows of headings, and the waypoints.
// A row has the course and the speed of the leg that leaves, as its ETAs show.
func (f *File) readTokyoKeiki(source io.Reader, head string) error {
	f.Format = "Tokyo Keiki route sheet"
	rows, err := sheetRows(source, head)
	if err != nil {
		return err
	}
	if len(rows) < 4 {
		return errors.New("the Tokyo Keiki route sheet has no waypoints")
	}
	v := voyage.Voyage{Name: cleanName(rows[0].cell(1))}
	columns := make([]string, max(len(rows[1].cells), len(rows[2].cells)))
	for i := range columns {
		columns[i] = strings.Join(strings.Fields(norm.NFKC.String(cmp.Or(rows[2].cell(i), rows[1].cell(i)))), " ")
	}
	for _, row := range rows[3:] {
		w, err := f.tokyoKeikiWaypoint(row, columns)
		if err != nil {
			return err
		}
		if err := f.add(&v.Waypoints, w); err != nil {
			return err
		}
	}
	if eta := slices.Index(columns, "ETA"); eta >= 0 && rows[3].cell(eta) != "" {
		f.warn(finding.Schedule, "the sheet's ETAs name no time zone and are left out: --depart sets the departure")
	}
	isMixed := slices.ContainsFunc(v.Waypoints, func(w voyage.Waypoint) bool { return w.Sailing != v.Waypoints[0].Sailing })
	if isMixed && f.options.Legs == Unsaid {
		f.warn(finding.Guess, "each row's RL/GC is taken for the leg that leaves it, like its course and speed: compare with the ECDIS; --legs settles it")
	}
	if f.options.Legs != Arriving {
		moveLegsOn(v.Waypoints)
	}
	return f.addMade(v)
}

func (f *File) tokyoKeikiWaypoint(row sheetRow, columns []string) (voyage.Waypoint, error) {
	point, err := row.named(columns)
	if err != nil {
		return voyage.Waypoint{}, err
	}
	position, err := notation.ParsePosition(point.take("LAT") + " " + point.take("LON"))
	if err != nil {
		return voyage.Waypoint{}, finding.FaultAt(row.line, err)
	}
	sailing, errSailing := sailingIn(point, "RL/GC", nil)
	knots, errSpeed := speedIn(point, "SPD (kn)", 1)
	w := voyage.Waypoint{Name: cleanName(point.take("ID")), Position: position, Sailing: sailing, Speed: knots, Line: int32(row.line)}
	w.Edit(func(d *voyage.Details) {
		d.Rider = riderOf(factsOf(point, tokyoKeikiPoint...))
		d.LegRider = riderOf(factsOf(point, tokyoKeikiLeg...))
	})
	point.ignore("Leg (°)", "To WPT", "TOTAL") // they are calculated anew
	point.ignore("ETA")
	f.nameUnread(point)
	return w, cmp.Or(errSailing, errSpeed)
}
