package routefile

import (
	"math"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// progressJSON returns the member "at" of a voyage's record. Its legs count from 1.
func progressJSON(at *voyage.Progress, digits record.Digits) []byte {
	keys := tableout.NewEncoder(fileformat.JSON, []string{
		"leg", "lat", "lon", "along", "cross", "next_course", "next_dist", "next_hours", "next_eta", "to_go", "hours", "eta", "planned",
		"next_heading", "next_compass", "next_sog",
	}, digits)
	hours := func(x float64) record.Value { return record.NumberIf(!math.IsNaN(x), x) }
	return keys.AppendObject(nil, []record.Value{
		record.Number(at.Leg + 1), record.Number(at.Nearest.Lat), record.Number(at.Nearest.Lon), record.Number(at.Along), record.Number(at.Cross),
		record.NumberIf(at.Next.HasCourse(), at.Next.Course), record.Number(at.Next.Distance), hours(at.HoursToNext), timeOf(at.NextETA),
		record.Number(at.ToGo), hours(at.HoursToGo), timeOf(at.ETA), timeOf(at.Planned),
		record.NumberIf(at.Helm.HasHeading, at.Helm.Heading), record.NumberIf(at.Helm.HasCompass, at.Helm.Compass),
		record.NumberIf(at.GroundSpeed != 0, at.GroundSpeed),
	})
}

// isUnmeasured reports whether a key is "at" or "area", and the plan has nothing to say there.
func isUnmeasured(p *voyage.Plan, key string) bool {
	if key == "area" {
		_, known := p.Area()
		return !known
	}
	return key == "at" && p.Progress == nil
}
