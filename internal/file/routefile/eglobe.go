package routefile

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

var (
	eGlobeRadius = measure{"turningRadius", voyage.TurnRadius, "NM", milesPerMetre, true}
	eGlobeLimits = []measure{
		{"both-sided", voyage.PortLimit, "NM", milesPerMetre, true},
		{"both-sided", voyage.StarboardLimit, "NM", milesPerMetre, true},
		{"port", voyage.PortLimit, "NM", milesPerMetre, true},
		{"starboard", voyage.StarboardLimit, "NM", milesPerMetre, true},
	}
	eGlobeCheck = []measure{
		{"routeCheckDraft", "checked for draught", "m", 1, true},
		{"routeCheckSafeContour", "checked for safety contour", "m", 1, true},
		{"routeCheckAirDraft", "checked for air draught", "m", 1, true},
	}
)

// isEGlobe tells eGlobe's root from that of RTZ, which has the same name.
func isEGlobe(root element) bool {
	for _, a := range root.attrs {
		if strings.Contains(a.Value, "sevencs.com/eglobe") {
			return true
		}
	}
	return false
}

// readEGlobe reads the route of a SevenCs eGlobe.
func (f *File) readEGlobe(root *branch) error {
	root.ignore("version")
	v := voyage.Voyage{
		Name:  cleanName(root.take("name")),
		Note:  eGlobeNote(root),
		Rider: riderOf(factsOf(root.child("routecheck"), eGlobeCheck...)),
	}
	defaults, err := eGlobeValuesOf(root.child("defaults"))
	if err != nil {
		return err
	}
	for _, point := range root.child("waypoints").all("waypoint") {
		w, err := eGlobeWaypoint(point, defaults)
		if err != nil {
			return err
		}
		if err := f.add(&v.Waypoints, w); err != nil {
			return err
		}
	}
	if v.Waypoints == nil {
		return root.faultf("the eGlobe route has no waypoints")
	}
	f.placeLegs(v.Waypoints)
	return f.addMade(v)
}

// eGlobeValues are what a waypoint has of its own or from the route's defaults.
type eGlobeValues struct {
	speed          notation.Knots
	radius, limits voyage.Facts
}

func eGlobeValuesOf(b *branch) (eGlobeValues, error) {
	knots, err := speedIn(b, "plannedSpeed", 1)
	b.child("xte").ignore("merge")
	return eGlobeValues{knots, factsOf(b, eGlobeRadius), factsOf(b.child("xte"), eGlobeLimits...)}, err
}

func eGlobeWaypoint(point *branch, defaults eGlobeValues) (voyage.Waypoint, error) {
	if point.child("position") == nil {
		return voyage.Waypoint{}, point.faultf("the waypoint has no position")
	}
	position, errPosition := positionIn(point.child("position"), "latitude", "longitude", 1, "degrees")
	sailing, errSailing := sailingIn(point, "legType", nil)
	own, errValues := eGlobeValuesOf(point)
	w := voyage.Waypoint{Name: cleanName(point.take("name")), Position: position, Sailing: sailing, Line: int32(point.line)}
	w.Speed = cmp.Or(own.speed, defaults.speed)
	w.SpeedYields = own.speed == 0
	if point.child(eGlobeRadius.key) == nil {
		own.radius = defaults.radius
	}
	if point.child("xte") == nil {
		own.limits = defaults.limits
	}
	if status := cleanName(point.take("antiGroundingStatus")); status != "" {
		own.limits = append(slices.Clone(own.limits), voyage.Fact{Name: "anti-grounding check", Value: status})
	}
	w.Edit(func(d *voyage.Details) {
		d.Note = eGlobeNote(point)
		d.Zone = eGlobeZone(point.child("timeZone"))
		d.Rider = riderOf(own.radius)
		d.LegRider = riderOf(own.limits)
	})
	return w, cmp.Or(errPosition, errSailing, errValues)
}

func eGlobeNote(b *branch) string {
	return joinedNotes(b.take("description"), b.take("comment"), b.take("remarks"), b.take("notes"))
}

// eGlobeZone reads minutes east of UTC, where 0 is also what an unset zone has.
func eGlobeZone(zone *branch) *time.Location {
	if zone == nil {
		return nil
	}
	minutes, isNumber := finiteNumber(zone.text)
	if !isNumber || minutes == 0 || math.Abs(minutes) > 14*60 {
		return nil
	}
	offset := time.Time{}.In(time.FixedZone("", int(minutes)*60)).Format("-07:00")
	location, err := notation.ParseZone(offset)
	if err != nil {
		return nil
	}
	zone.isRead = true
	return location
}
