package reckoning

import (
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// PassageLines sets out speed, time and distance, with the working if that is wanted.
func PassageLines(p clock.Passage, t working.Tradition, steps bool) []string {
	lang := t.Language()
	rows := [][]string{
		{lang.Say("Distance"), t.Figures(t.Distance(p.Distance))},
		{lang.Say("Speed"), knots(p.Speed, t)},
		{lang.Say("Steaming time"), notation.FormatDuration(p.Steaming())},
	}
	if p.Given.Stay > 0 {
		rows = append(rows,
			[]string{lang.Say("Stops"), notation.FormatDuration(p.Given.Stay)},
			[]string{lang.Say("Time with stops"), notation.FormatDuration(p.Steaming() + p.Given.Stay)})
	}
	if !p.Depart.IsZero() {
		rows = append(rows, []string{lang.Say("Departs"), zoned(p.Depart)}, []string{lang.Say("Arrives"), zoned(p.Arrive)})
	}
	lines := layout.Grid("l", rows)
	if steps {
		lines = append(lines, below(working.OfPassage(p, t))...)
	}
	return lines
}

// zoned writes a time with both the name and the description of its zone, so that a wrong sign shows.
func zoned(when time.Time) string {
	return notation.FormatTime(when) + " (" + notation.FormatZoneDescription(clock.ZoneDescription(when)) + ")"
}

// PassageKeys are the columns of [PassageRecord].
var PassageKeys = []string{"dist", "speed", "hours", "departure", "arrival", "stay"}

// PassageRecord returns a passage's record. Its hours are those under way.
func PassageRecord(p clock.Passage) []record.Value {
	var depart, arrive record.Value
	if !p.Depart.IsZero() {
		depart, arrive = record.Time(p.Depart), record.Time(p.Arrive)
	}
	stay := record.NumberIf(p.Given.Stay > 0, p.Given.Stay.Hours())
	return []record.Value{record.Number(p.Distance), record.Number(p.Speed), record.Number(p.Hours), depart, arrive, stay}
}
