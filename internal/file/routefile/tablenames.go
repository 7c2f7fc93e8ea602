package routefile

import (
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has what a table's waypoints need if they are given by name.

// placesIn returns the look-up for a row's cells of position, which may hold a name.
func (t *voyageTable) placesIn(row *tablein.Row, facts *rowFacts) tablein.Places {
	return func(text string) (notation.Position, error) {
		facts.lookedUp, facts.country = text, columns.CountryIn(row, t.country, text)
		return columns.Find(t.places(), text, facts.country)
	}
}

// doubtNamesakes says which places were taken for names without a country.
func (t *voyageTable) doubtNamesakes(v *voyage.Voyage) {
	for i, facts := range t.rows {
		if facts.lookedUp == "" || facts.country != "" {
			continue
		}
		var ends []notation.Position
		for _, next := range [...]int{i - 1, i + 1} {
			if next >= 0 && next < len(v.Waypoints) && v.Waypoints[next].By == nil {
				ends = append(ends, v.Waypoints[next].Position)
			}
		}
		for _, f := range ports.Namesake(facts.lookedUp, v.Waypoints[i].Position, ends...) {
			if len(t.Findings) < maxFindings {
				t.Findings.AddOnce(f.At(int(v.Waypoints[i].Line)))
			}
		}
	}
}

// doubtStaleNames warns of names that lie far from the positions beside them. A waypoint may be called
// anything, so it does that only in a list of calls: one in which half or more of the listed names fit their positions.
func (t *voyageTable) doubtStaleNames(v *voyage.Voyage) {
	const maxWaypoints = 2000 // a longer voyage is a track
	if len(v.Waypoints) > maxWaypoints {
		return
	}
	var stale finding.List
	listed, fitting := 0, 0
	for i, w := range v.Waypoints {
		places := ports.Meanings(w.Name)
		if places == nil {
			continue
		}
		listed++
		var doubts finding.List
		if t.rows[i].placed && t.rows[i].lookedUp == "" {
			doubts = ports.Misnamed(w.Name, places, w.Position, t.places())
		}
		if doubts == nil {
			fitting++
			continue
		}
		stale.Add(doubts[0].At(int(w.Line)))
	}
	if 2*fitting >= listed && len(t.Findings) < maxFindings {
		t.Findings = append(t.Findings, stale...)
	}
}
