package routefile

import (
	"cmp"
	"errors"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

var (
	jrcHeader = lazy.Regexp(`(?im)^// *WPT? No\.[,;]LAT[,;]{3}LON[,;]{3}Po?rt *\[NM\]`)
	// jrcColumns gives the columns that begin with a word their names. A column without a heading continues the one before.
	jrcColumns = map[string][]string{
		"lat": {"latitude", "latitude's minutes", "N or S"}, "lon": {"longitude", "longitude's minutes", "E or W"},
		"port": {"port"}, "prt": {"port"}, "stbd": {"starboard"}, "stb": {"starboard"},
		"arr": {"arrival circle"}, "speed": {"speed"}, "spd": {"speed"}, "sail": {"sailing"},
		"rot": {"rate of turn"}, "turn": {"turn radius"}, "time": {"time zone", "time zone's side"}, "name": {"name"},
	}
	jrcPoint = []measure{
		{"turn radius", voyage.TurnRadius, "NM", 1, true},
		{"arrival circle", "arrival circle", "NM", 1, false},
		{"rate of turn", "rate of turn", "°/min", 1, false},
	}
	jrcLeg    = []measure{{"port", voyage.PortLimit, "NM", 1, true}, {"starboard", voyage.StarboardLimit, "NM", 1, true}}
	firstWord = lazy.Regexp(`^[A-Za-z]*`)
)

func isJRC(head string) bool { return jrcHeader().MatchString(head) }

// readJRC reads the route sheet of a JRC ECDIS. Its title and header are comments, and a row has the leg that arrives.
func (f *File) readJRC(source io.Reader, head string) error {
	f.Format = "JRC route sheet"
	rows, err := sheetRows(source, head)
	if err != nil {
		return err
	}
	var v voyage.Voyage
	var columns []string
	for _, row := range rows {
		comment, isComment := strings.CutPrefix(row.cell(0), "//")
		switch {
		case isComment && strings.EqualFold(row.cell(1), "LAT"):
			if v.Waypoints != nil {
				return finding.FaultAt(row.line, errors.New("this is a second header, but a JRC route sheet has one route"))
			}
			columns = jrcColumnsOf(row)
		case isComment && strings.HasPrefix(row.cell(1), "<"):
			v.Name, v.Note = cleanName(comment), joinedNotes(row.cells[2:]...)
		case isComment && columns != nil:
			f.extra("comments")
		case !isComment:
			w, err := f.jrcWaypoint(row, columns)
			if err != nil {
				return err
			}
			if err := f.add(&v.Waypoints, w); err != nil {
				return err
			}
		}
	}
	if v.Waypoints == nil {
		return errors.New("the JRC route sheet has no waypoints")
	}
	return f.addMade(v)
}

func jrcColumnsOf(header sheetRow) []string {
	columns := []string{"number"}
	for len(columns) < len(header.cells) {
		heading := header.cells[len(columns)]
		names, isKnown := jrcColumns[strings.ToLower(firstWord().FindString(heading))]
		if !isKnown {
			names = []string{cmp.Or(heading, "a column without a heading")}
		}
		columns = append(columns, names...)
	}
	return columns
}

func (f *File) jrcWaypoint(row sheetRow, columns []string) (voyage.Waypoint, error) {
	point, err := row.named(columns)
	if err != nil {
		return voyage.Waypoint{}, err
	}
	point.ignore("number")
	lat, errLat := jrcAngle(point, jrcColumns["lat"], "N", "S", 90)
	lon, errLon := jrcAngle(point, jrcColumns["lon"], "E", "W", 180)
	sailing, errSailing := sailingIn(point, "sailing", nil)
	knots, errSpeed := speedIn(point, "speed", 1)
	w := voyage.Waypoint{
		Name: cleanName(point.take("name")), Position: mercator.Position{Lat: lat, Lon: lon},
		Sailing: sailing, Speed: knots, Line: int32(row.line),
	}
	w.Edit(func(d *voyage.Details) {
		d.Rider = riderOf(factsOf(point, jrcPoint...))
		d.LegRider = riderOf(factsOf(point, jrcLeg...))
		sign := map[string]string{"E": "+", "W": "-"}[point.take("time zone's side")]
		offset := point.take("time zone")
		if strings.Trim(offset, "0:") == "" { // also what an unset zone has
			return
		}
		if d.Zone, err = notation.ParseZone(sign + offset); err != nil {
			f.warn(finding.Schedule, "line %d: the time zone %s is left out", row.line, usertext.Quote(offset))
		}
	})
	f.nameUnread(point)
	return w, cmp.Or(errLat, errLon, errSailing, errSpeed)
}

// jrcAngle takes the three columns of degrees, minutes and hemisphere.
func jrcAngle(point *branch, columns []string, positive, negative string, limit float64) (mercator.Degrees, error) {
	degrees, errDegrees := point.number(columns[0])
	minutes, errMinutes := point.number(columns[1])
	if err := cmp.Or(errDegrees, errMinutes); err != nil {
		return 0, err
	}
	angle := degrees + minutes/60
	letter := strings.ToUpper(point.take(columns[2]))
	isInRange := degrees >= 0 && minutes >= 0 && minutes <= 60 && angle <= limit
	if !isInRange || letter != positive && letter != negative {
		return 0, point.faultf("%g° %g′ %s is no %s", degrees, minutes, usertext.Quote(letter), columns[0])
	}
	if letter == negative {
		angle = -angle
	}
	return mercator.Degrees(angle), nil
}
