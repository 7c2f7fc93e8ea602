package routefile

import (
	"cmp"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

var (
	transasSailings = map[string]voyage.Sailing{"0": voyage.Rhumb, "1": voyage.GreatCircle}
	transasPoint    = []measure{
		{"TurnRadius", voyage.TurnRadius, "NM", 1, true},
		{"ArrivalC", "arrival circle", "NM", 1, false},
	}
	transasLeg = []measure{
		{"PortXTE", voyage.PortLimit, "NM", 1, true},
		{"StbXTE", voyage.StarboardLimit, "NM", 1, true},
		{"SafetyDepth", voyage.SafetyDepth, "m", 1, true},
		{"SafetyContour", voyage.SafetyContour, "m", 1, true},
	}
)

// readTransas reads the RT3 of a Transas or Wärtsilä Navi-Sailor.
func (f *File) readTransas(root *branch) error {
	root.ignore("RtVersion")
	v := voyage.Voyage{Name: cleanName(root.take("RtName")), Note: joinedNotes(root.child("NTPro").take("Comment"))}
	list := root.child("WayPoints")
	for _, point := range list.all("WayPoint") {
		w, err := transasWaypoint(point)
		if err != nil {
			return err
		}
		if err := f.add(&v.Waypoints, w); err != nil {
			return err
		}
	}
	if v.Waypoints == nil {
		return root.faultf("the Transas route has no waypoints")
	}
	list.ignore("IdCounter")
	if count, isStated := finiteNumber(list.take("WPCount")); isStated && count != float64(len(v.Waypoints)) {
		f.warn(finding.Unread, "the file counts %g waypoints, but has %d", count, len(v.Waypoints))
	}
	if err := f.transasSchedule(&v, f.transasRows(root.child("Calculations"))); err != nil {
		return err
	}
	f.placeLegs(v.Waypoints)
	return f.addMade(v)
}

func transasWaypoint(point *branch) (voyage.Waypoint, error) {
	position, errPosition := positionIn(point, "Lat", "Lon", 60, "minutes of arc")
	sailing, errSailing := sailingIn(point, "LegType", transasSailings)
	w := voyage.Waypoint{Name: cleanName(point.take("WPName")), Position: position, Sailing: sailing, Line: int32(point.line)}
	point.ignore("Id")
	w.Edit(func(d *voyage.Details) {
		d.Rider = riderOf(factsOf(point, transasPoint...))
		d.LegRider = riderOf(factsOf(point, transasLeg...))
	})
	return w, cmp.Or(errPosition, errSailing)
}

// transasRows returns the rows of the first calculation that is not all zeros.
func (f *File) transasRows(calculations *branch) (rows []*branch) {
	calculations.ignore("CalcCount")
	var used string
	for _, calculation := range calculations.all("Calculation") {
		name := calculation.take("CalcName")
		calculation.ignore("CalcDone")
		own := calculation.child("WayPointExs").all("WayPointEx")
		switch {
		case !slices.ContainsFunc(own, isTransasRowSet):
		case rows == nil:
			rows, used = own, name
		default:
			f.warn(finding.Schedule, "of several schedules, %s is used and %s is not", usertext.Quote(used), usertext.Quote(name))
		}
	}
	return rows
}

func isTransasRowSet(row *branch) bool {
	return slices.ContainsFunc(row.children, func(value *branch) bool {
		number, isNumber := finiteNumber(value.text)
		isSet := value.text != "" && (!isNumber || number != 0)
		return isSet && slices.ContainsFunc([]string{"Speed", "ETA", "ETD", "Stay"}, value.is)
	})
}

// transasSchedule reads rows that belong to the waypoints by their order.
func (f *File) transasSchedule(v *voyage.Voyage, rows []*branch) error {
	if rows == nil {
		return nil
	}
	if len(rows) != len(v.Waypoints) {
		f.warn(finding.Schedule, "the schedule is left out: it has %s for %s",
			notation.Count(len(rows), "row"), notation.Count(len(v.Waypoints), "waypoint"))
		return nil
	}
	visits := make([]visit, len(rows))
	isCalculated := true // nobody types both a speed and an ETA for every leg
	for i, row := range rows {
		knots, err := speedIn(row, "Speed", 1)
		if err != nil {
			return err
		}
		v.Waypoints[i].Speed = knots
		visits[i] = visit{f.transasTime(row, "ETA"), f.transasTime(row, "ETD")}
		v.Waypoints[i].Stay = f.transasStay(row, visits[i])
		row.ignore("ChangedData", "TTG", "TotalTime")
		if i > 0 && (knots == 0 || visits[i].eta.IsZero()) {
			isCalculated = false
		}
	}
	if isCalculated {
		f.followTimes(v, visits)
	} else {
		fixTimes(v, visits)
	}
	return nil
}

// transasTime takes a time, whose size tells its unit.
func (f *File) transasTime(row *branch, key string) time.Time {
	const in1973, in2286 = 1e8, 1e10 // in Unix seconds
	number, err := row.numberOrZero(key)
	switch {
	case err == nil && number == 0:
	case number > in1973 && number < in2286:
		return time.Unix(int64(number), 0).UTC()
	case number > 1000*in1973 && number < 1000*in2286:
		return time.UnixMilli(int64(number)).UTC()
	default:
		f.warn(finding.Schedule, "%s %s is left out: it is no time in Unix seconds or milliseconds", key, usertext.Quote(row.take(key)))
	}
	return time.Time{}
}

// transasStay takes a stay. The row's times give it surely; without them it is taken in days, the unit of TotalTime.
func (f *File) transasStay(row *branch, at visit) time.Duration {
	const maxDays = 10 // a larger figure is likely in another unit
	days, err := row.numberOrZero("Stay")
	text := usertext.Quote(row.take("Stay"))
	switch {
	case err == nil && days == 0:
	case !at.eta.IsZero() && at.etd.After(at.eta):
		return at.etd.Sub(at.eta)
	case days > 0 && days < maxDays:
		f.warn(finding.Guess, "the stay %s has no unit, and is taken in days: compare with the ECDIS", text)
		return time.Duration(days * 24 * float64(time.Hour)).Round(time.Second)
	default:
		f.warn(finding.Schedule, "the unit of the stay %s is unknown, so ETAs count no wait there", text)
	}
	return 0
}
