package routefile

import (
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads the values that all formats have: names, positions, speeds and times.

// maxNameBytes is the most bytes of a name that are kept.
const maxNameBytes = 1000

func cleanName(text string) string {
	text = strings.TrimSpace(text)
	return strings.Clone(usertext.Clean(text[:min(len(text), maxNameBytes)]))
}

func cleanNote(text string) string {
	return strings.Clone(usertext.CleanLines(strings.TrimSpace(text)))
}

// coordinates reads a latitude and a longitude as XML and JSON have them.
func coordinates(lat, lon string) (p notation.Position, err error) {
	if p.Lat, err = notation.ParseLat(lat); err == nil {
		p.Lon, err = notation.ParseLon(lon)
	}
	return p, err
}

// speed reads a planned speed, where 0 and N/A stand for none.
func speed(text string) (notation.Knots, error) {
	knots, err := notation.ParseSpeed(text)
	if err == nil {
		return knots, nil
	}
	isBlank := slices.Contains([]string{"", "na", "n a"}, usertext.Fold(text))
	if isBlank || errors.Is(err, notation.ErrZeroSpeed) {
		return 0, nil
	}
	return 0, err
}

// departure reads a time. One that cannot be read costs only the ETAs, so it is a warning.
func (f *File) departure(text string, zone *time.Location) time.Time {
	if strings.TrimSpace(text) == "" {
		return time.Time{}
	}
	t, err := notation.ParseTime(text, zone)
	if err != nil {
		f.warn(finding.Schedule, "the departure is left out: %v; --depart gives one", err)
	}
	return t
}

// shownIn returns a departure in the zone that a file names beside it.
func (f *File) shownIn(departure time.Time, zone string) time.Time {
	if zone == "" || departure.IsZero() {
		return departure
	}
	return departure.In(f.zone(zone, departure.Location()))
}

// zone reads the name of a time zone, and warns if it has to take another.
func (f *File) zone(name string, otherwise *time.Location) *time.Location {
	zone, err := notation.ParseZone(name)
	if err == nil {
		return zone
	}
	if name != "" {
		f.warn(finding.Schedule, "%v; times are taken in %s", err, otherwise)
	}
	return otherwise
}

// doubtZeroSpeeds warns of the first leg of some length that has 0 typed for its speed, and so takes that of a leg before.
func (f *File) doubtZeroSpeeds(v *voyage.Voyage, isZero func(waypoint int) bool) {
	var carried notation.Knots
	for i := range v.Waypoints {
		w := &v.Waypoints[i]
		if w.Speed != 0 {
			carried = w.Speed
		} else if carried != 0 && isZero(i) && (w.By != nil || !samePlace(*w, v.Waypoints[i-1])) {
			f.warn(finding.Schedule, "the leg to %s cannot be sailed at 0 kn, so the %g kn before it hold; a wait is a stay", usertext.Quote(w.Label(i)), carried)
			return
		}
	}
}
