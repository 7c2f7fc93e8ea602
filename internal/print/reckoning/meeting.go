package reckoning

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/meeting"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// MeetingLines sets out the way to a moving ship, with the working if that is wanted.
func MeetingLines(m meeting.Meeting, t working.Tradition, steps bool) []string {
	lang := t.Language()
	courseOf := func(leg loxodrome.Leg) string {
		if !leg.HasCourse() {
			return lang.Say("none")
		}
		return course(leg.Course, t)
	}
	lines := slices.Concat([]string{lang.Say("Meeting") + " · " + t.Model(m.Solver), ""}, layout.Grid("l", [][]string{
		{lang.Say("Course"), courseOf(m.Leg)},
		{lang.Say("Distance"), miles(m.Leg.Distance, t)},
		{lang.Say("Steaming time"), notation.FormatDuration(m.Duration())},
		{lang.Say("Meeting point"), position(m.Leg.To, t)},
		{lang.Say("Target now"), lang.Say("%s off, bearing %s", miles(m.Sight.Distance, t), courseOf(m.Sight))},
		{lang.Say("Target's run"), miles(m.TargetLeg.Distance, t)},
	}))
	if steps {
		lines = append(lines, below(working.OfMeeting(m, t))...)
	}
	return lines
}

// MeetingKeys are the columns of [MeetingRecord].
var MeetingKeys = []string{"hours", "course", "dist", "lat", "lon", "target_dist", "earth", "method"}

// MeetingRecord returns a meeting's record. Ships that are together already have no course.
func MeetingRecord(m meeting.Meeting) []record.Value {
	steered := record.Null
	if m.Leg.HasCourse() {
		steered = record.Number(m.Leg.Course)
	}
	return append([]record.Value{
		record.Number(m.Hours), steered, record.Number(m.Leg.Distance),
		record.Number(m.Leg.To.Lat), record.Number(m.Leg.To.Lon), record.Number(m.TargetLeg.Distance),
	}, basis(m.Solver)...)
}
