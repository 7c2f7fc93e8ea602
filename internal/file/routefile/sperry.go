package routefile

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

var (
	sperrySailings = map[string]voyage.Sailing{"greatcircleline": voyage.GreatCircle}
	sperryPoint    = []measure{
		{"TurnRadius", voyage.TurnRadius, "NM", milesPerMetre, true},
		{"OffTrackAlarmLimitForTurn", "XTD in the turn", "NM", milesPerMetre, false},
		{"TurnSpeed", "turn speed", "kn", knotsPerMetrePerSecond, false},
		{"MinTurnSpeed", "minimum turn speed", "kn", knotsPerMetrePerSecond, false},
		{"MaxTurnSpeed", "maximum turn speed", "kn", knotsPerMetrePerSecond, false},
	}
	sperryLeg = []measure{
		{"OffTrackAlarmLimitForDepartingTrack", voyage.PortLimit, "NM", milesPerMetre, true},
		{"OffTrackAlarmLimitForDepartingTrack", voyage.StarboardLimit, "NM", milesPerMetre, true},
		{"MinDepartingTrackSpeed", voyage.LeastSpeed, "kn", knotsPerMetrePerSecond, true},
		{"MaxDepartingTrackSpeed", voyage.SpeedLimit, "kn", knotsPerMetrePerSecond, true},
	}
)

// sperryRoute is the rows of a Sperry file's tables that have one route's name.
type sperryRoute struct {
	name     string
	summary  *branch
	points   []*branch
	critical []*branch
}

// readSperry reads the routes of a Sperry VisionMaster.
func (f *File) readSperry(root *branch) error {
	root.ignore("schema")
	routes := sperryRoutes(root)
	if routes == nil {
		return errors.New("the data set has no ControlPoints, and so is no Sperry route")
	}
	var faults finding.List
	for _, r := range routes {
		v, err := f.sperryVoyage(r)
		if err != nil {
			faults.Add(routeFault(r.name, err))
			continue
		}
		if err := f.addMade(v); err != nil {
			return err
		}
	}
	return f.reportBadRoutes(faults)
}

func sperryRoutes(root *branch) (routes []*sperryRoute) {
	byName := map[string]*sperryRoute{}
	named := func(name string) *sperryRoute {
		if byName[name] == nil {
			byName[name] = &sperryRoute{name: name}
			routes = append(routes, byName[name])
		}
		return byName[name]
	}
	for _, row := range root.all("Summaries") {
		named(row.take("Name")).summary = row
	}
	for _, row := range root.all("ControlPoints") {
		r := named(row.take("RouteName"))
		r.points = append(r.points, row)
	}
	for _, row := range root.all("CriticalPoints") {
		if r := byName[row.take("RouteName")]; r != nil {
			r.critical = append(r.critical, row)
		}
	}
	return routes
}

func (f *File) sperryVoyage(r *sperryRoute) (voyage.Voyage, error) {
	v := voyage.Voyage{Name: cleanName(r.name), Note: joinedNotes(r.summary.take("Description"), r.summary.take("Notes"))}
	if r.points == nil {
		return v, r.summary.faultf("it has no waypoints")
	}
	if err := r.sortPoints(); err != nil {
		return v, err
	}
	var before *branch
	for _, point := range r.points {
		w, err := sperryWaypoint(point, before)
		if err != nil {
			return v, err
		}
		if err := f.add(&v.Waypoints, w); err != nil {
			return v, err
		}
		before = point
	}
	before.ignore("DepartingTrackSpeed", "DepartingControlLineType") // no leg leaves the last
	for _, m := range sperryLeg {
		before.ignore(m.key)
	}
	if departure := r.summary.take("DepartureTime"); !strings.HasPrefix(departure, "0001-") { // so .NET writes none
		v.Departure = f.departure(departure, time.UTC)
	}
	v.Rider = riderOf(r.criticalFacts())
	f.checkSperryDistance(r, v)
	return v, nil
}

func (r *sperryRoute) sortPoints() error {
	numbers := map[*branch]float64{}
	isTaken := map[float64]bool{}
	for _, point := range r.points {
		number, err := point.number("SequenceNumber")
		if err != nil {
			return err
		}
		if isTaken[number] {
			return point.faultf("two waypoints have the SequenceNumber %g", number)
		}
		numbers[point] = number
		isTaken[number] = true
	}
	slices.SortFunc(r.points, func(a, b *branch) int { return cmp.Compare(numbers[a], numbers[b]) })
	return nil
}

// sperryWaypoint reads a waypoint, and its leg from the point before, which is nil for the first.
func sperryWaypoint(point, before *branch) (voyage.Waypoint, error) {
	position, errPosition := positionIn(point, "Latitude", "Longitude", math.Pi/180, "radians")
	sailing, errSailing := sailingIn(before, "DepartingControlLineType", sperrySailings)
	knots, errSpeed := speedIn(before, "DepartingTrackSpeed", knotsPerMetrePerSecond)
	w := voyage.Waypoint{Name: cleanName(point.take("Name")), Position: position, Sailing: sailing, Speed: knots, Line: int32(point.line)}
	w.Edit(func(d *voyage.Details) {
		d.Rider = riderOf(factsOf(point, sperryPoint...))
		d.LegRider = riderOf(factsOf(before, sperryLeg...))
	})
	if more := point.child("AdditionalData"); more != nil && more.text == "<AllAdditionalData />" {
		more.isRead = true
	}
	return w, cmp.Or(errPosition, errSailing, errSpeed)
}

// criticalFacts returns the places at which the ECDIS is to give an alert.
func (r *sperryRoute) criticalFacts() (facts voyage.Facts) {
	for _, point := range r.critical {
		words := cleanName(point.take("Name") + " " + point.take("Description"))
		facts = append(facts, voyage.Fact{Name: "critical point", Value: cmp.Or(words, cleanName(point.take("SequenceNumber"))), Safety: true})
	}
	return facts
}

// checkSperryDistance compares the legs with the file's own distance, which is shorter by the corners that the turns cut.
func (f *File) checkSperryDistance(r *sperryRoute, v voyage.Voyage) {
	metres, isStated := finiteNumber(r.summary.take("Distance"))
	if !isStated || metres == 0 {
		return
	}
	v.Model = model.Model{Earth: "wgs84", Method: "exact"}
	p, err := voyage.Options{Models: &model.Choice{}}.Plan(v)
	if err != nil {
		return // it is reported when the voyage is solved
	}
	stated, found := metres*milesPerMetre, float64(p.Distance)
	allowed := 0.005*stated + 0.05
	for _, point := range r.points {
		if radius, err := point.numberOrZero("TurnRadius"); err == nil {
			allowed += (2 - math.Pi/2) * radius * milesPerMetre // what a right angle saves
		}
	}
	if math.Abs(found-stated) > allowed {
		f.warn(finding.Input, "route %s: the file gives its distance as %.1f NM, but its legs make %.1f NM: compare with the ECDIS",
			usertext.Quote(v.Name), stated, found)
	}
}
