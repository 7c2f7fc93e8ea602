package routefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// This file has what the readers of the formats that kurs does not write have in common.

const (
	milesPerMetre          = 1.0 / 1852
	knotsPerMetrePerSecond = 3600.0 / 1852
)

// measure says which fact a format's value is.
type measure struct {
	key, name, unit string
	scale           float64 // from the file's unit
	safety          bool
}

// factsOf takes the measures that a branch has. One that is no positive number stays unread.
func factsOf(b *branch, measures ...measure) (facts voyage.Facts) {
	for _, m := range measures {
		value := b.child(m.key)
		if value == nil {
			continue
		}
		if number, isNumber := finiteNumber(value.text); isNumber && number > 0 {
			value.isRead = true
			text := strings.TrimRight(strconv.FormatFloat(number*m.scale, 'f', 4, 64), "0")
			facts = append(facts, voyage.Fact{Name: m.name, Value: strings.TrimSuffix(text, "."), Unit: m.unit, Safety: m.safety})
		}
	}
	return facts
}

// riderOf returns facts as a rider, which is nil if there are none.
func riderOf(facts voyage.Facts) voyage.Rider {
	if len(facts) == 0 {
		return nil
	}
	return facts
}

// joinedNotes makes one note of several texts, each on its own lines.
func joinedNotes(texts ...string) string {
	var lines []string
	for _, text := range texts {
		for line := range strings.Lines(text) {
			lines = append(lines, usertext.Clean(strings.TrimSpace(line)))
		}
	}
	return strings.Join(lines, "\n")
}

// positionIn takes a latitude and a longitude in a unit of which so many make a degree.
func positionIn(b *branch, latKey, lonKey string, perDegree float64, unit string) (mercator.Position, error) {
	lat, errLat := b.number(latKey)
	lon, errLon := b.number(lonKey)
	if err := cmp.Or(errLat, errLon); err != nil {
		return mercator.Position{}, err
	}
	lat /= perDegree
	lon /= perDegree
	if math.Abs(lat) > 90 || math.Abs(lon) > 360 {
		return mercator.Position{}, b.faultf("%s %s, %s %s is no position in %s",
			latKey, usertext.Quote(b.take(latKey)), lonKey, usertext.Quote(b.take(lonKey)), unit)
	}
	return mercator.Position{Lat: mercator.Degrees(lat), Lon: mercator.Degrees(math.Remainder(lon, 360))}, nil
}

// sailingIn takes a leg's type: one of the format's own codes, or a usual name. Without one it is a rhumb line.
func sailingIn(b *branch, key string, codes map[string]voyage.Sailing) (voyage.Sailing, error) {
	text := b.take(key)
	if sailing, isCode := codes[strings.ToLower(text)]; isCode || text == "" {
		return sailing, nil
	}
	sailing, err := voyage.ParseSailing(text)
	if err != nil {
		return 0, b.faultf("%s %s is neither a rhumb line nor a great circle", key, usertext.Quote(text))
	}
	return sailing, nil
}

// speedIn takes a planned speed, which the scale turns into knots. Without one it is 0.
func speedIn(b *branch, key string, scale float64) (notation.Knots, error) {
	number, err := b.numberOrZero(key)
	if err != nil {
		return 0, err
	}
	knots, err := speed(strconv.FormatFloat(number*scale, 'f', 4, 64))
	if err != nil {
		return 0, finding.FaultAt(b.line, err)
	}
	return knots, nil
}

// placeLegs is for a format of which it is not proven that a waypoint's values are those of the
// leg that arrives. Unless the user has said which, it speaks up where giving them to the leg that leaves would make another voyage.
func (f *File) placeLegs(points []voyage.Waypoint) {
	if f.options.Legs == Leaving {
		moveLegsOn(points)
	}
	if len(points) < 2 || f.options.Legs != Unsaid {
		return
	}
	const words = "each waypoint's %s taken for the leg that arrives there, which the file does not say: compare with the ECDIS; --legs settles it"
	first := points[0]
	if slices.ContainsFunc(points, func(w voyage.Waypoint) bool { return w.Sailing != first.Sailing }) {
		f.warn(finding.Guess, words, "leg type (rhumb line or great circle) is")
	}
	if first.Speed != 0 && slices.ContainsFunc(points, func(w voyage.Waypoint) bool { return w.Speed != first.Speed }) {
		f.warn(finding.Guess, words, "speed is")
	}
	limits := voyage.SafetyOf(first.Details().LegRider)
	hasOtherLimits := func(w voyage.Waypoint) bool { return !slices.Equal(voyage.SafetyOf(w.Details().LegRider), limits) }
	if limits != nil && slices.ContainsFunc(points, hasOtherLimits) {
		f.warn(finding.Guess, words, "limits are")
	}
}

// moveLegsOn gives each waypoint what the one before it has of the leg that leaves.
func moveLegsOn(points []voyage.Waypoint) {
	for i := len(points) - 1; i > 0; i-- {
		w, before := &points[i], &points[i-1]
		w.Sailing, w.Speed, w.SpeedYields = before.Sailing, before.Speed, before.SpeedYields
		w.Edit(func(d *voyage.Details) { d.LegRider = before.Details().LegRider })
	}
}

// addMade adds a route whose first waypoint may still have the values of a leg, though none arrives there.
func (f *File) addMade(v voyage.Voyage) error {
	if len(v.Waypoints) > 0 {
		start := &v.Waypoints[0]
		note := start.Notes()
		start.Edit(func(d *voyage.Details) {
			d.Note = note
			d.LegNote, d.LegRider = "", nil
		})
	}
	return addRoute(&f.Voyages, v)
}

// visit is when a schedule has the ship at a waypoint. Either time may be zero.
type visit struct{ eta, etd time.Time }

// fixTimes gives a voyage the times that someone has set, one visit for each waypoint.
func fixTimes(v *voyage.Voyage, visits []visit) {
	for i, at := range visits {
		if i == 0 {
			v.Departure = cmp.Or(at.etd, v.Departure)
			continue
		}
		v.Waypoints[i].Edit(func(d *voyage.Details) {
			d.ETA = cmp.Or(at.eta, d.ETA)
			if !at.etd.Equal(at.eta) {
				d.ETD = cmp.Or(at.etd, d.ETD)
			}
		})
	}
}

// followTimes gives a voyage what it lacks from the times that an ECDIS has calculated: the departure,
// the stays, and the ETAs of legs without a speed. The other ETAs follow from these, and are calculated anew.
func (f *File) followTimes(v *voyage.Voyage, visits []visit) {
	isAnchored := !v.Departure.IsZero()
	for i, at := range visits {
		w := &v.Waypoints[i]
		if i == 0 {
			v.Departure = cmp.Or(v.Departure, at.etd)
			isAnchored = !v.Departure.IsZero()
			continue
		}
		if at.eta.IsZero() {
			continue
		}
		if at.etd.After(at.eta) && w.Details().ETD.IsZero() {
			w.Stay = at.etd.Sub(at.eta)
		}
		if isAnchored && w.Speed != 0 {
			f.extra("calculated ETAs")
			continue
		}
		w.Edit(func(d *voyage.Details) { d.ETA = cmp.Or(d.ETA, at.eta) })
		isAnchored = true
	}
}

// routeFault names the route in its fault.
func routeFault(name string, err error) finding.Finding {
	return finding.Of(fmt.Errorf("route %s: %w", usertext.Quote(name), err)).With(finding.Fault)
}

// reportBadRoutes lets the good routes of a file stand beside the faults of the others. With no good one, the first fault is the file's.
func (f *File) reportBadRoutes(faults finding.List) error {
	if len(faults) > 0 && len(f.Voyages) == 0 {
		return faults[0]
	}
	f.Findings = append(f.Findings, faults[:min(len(faults), maxFindings)]...)
	if more := len(faults) - maxFindings; more > 0 {
		f.Findings.Add(finding.Warnf(finding.Input, "%s cannot be read either", notation.Count(more, "more route")))
	}
	return nil
}
