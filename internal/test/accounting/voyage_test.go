package accounting_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

func TestAVoyageInAnyStyleIsReadTheSameOrWithAWarning(t *testing.T) {
	const (
		tables      = 1500
		minExact    = 0.93 // between commas, a margin note is refused as a cell too many
		minUnwarned = 0.90
	)
	folder := t.TempDir()
	var exact, unwarned float64
	for seed := range uint64(tables) {
		want, data, shown := styledVoyage(t, seed)
		fault, findings := misreading(save(t, folder, data), want)
		warned := hasSeverity(slices.DeleteFunc(findings, isRoutine), finding.Warning)
		if fault != "" {
			if !warned {
				t.Errorf("seed %d: without a warning, %s\n%s", seed, fault, shown)
			}
			continue
		}
		exact++
		if !warned {
			unwarned++
		}
	}
	t.Logf("of %d tables, %v are read exactly, %v of them without a warning", tables, exact, unwarned)
	if exact < minExact*tables || unwarned < minUnwarned*tables {
		t.Errorf("want shares of at least %v and %v", minExact, minUnwarned)
	}
}

// isRoutine reports whether a warning is one that a style earns even if it is read rightly. Such a one excuses no fault.
func isRoutine(f finding.Finding) bool {
	routine := []string{"read as Windows-1252", "it is the title", "it is a row of totals"}
	for note := range strings.SplitSeq(marginNotes, "|") {
		routine = append(routine, `"`+note+`" stands under no header`)
	}
	return f.Severity == finding.Warning && slices.ContainsFunc(routine, func(words string) bool { return strings.Contains(f.Error(), words) })
}

func styledVoyage(t *testing.T, seed uint64) (v voyage.Voyage, data []byte, shown string) {
	t.Helper()
	r := rand.New(rand.NewPCG(seed, 0))
	v = randomVoyage(r)
	s := randomStyle(r)
	data, shown = s.file(t, s.table(v))
	return v, data, shown
}

var waypointNames = []string{
	"Alpha", "Outer Buoy", "WP 7", "Süderoog", "No. 2 Buoy", "Pilot, north", "St Mary's", "A", "N Cardinal", "Total Platform", "K13", "Fairway",
}

func randomVoyage(r *rand.Rand) (v voyage.Voyage) {
	hasSailings := r.IntN(2) == 0
	hasSpeeds := r.IntN(2) == 0
	hasStays := r.IntN(3) == 0
	const tenthsInDegree = 600
	lat := r.IntN(120*tenthsInDegree) - 60*tenthsInDegree
	lon := r.IntN(320*tenthsInDegree) - 160*tenthsInDegree
	count := 2 + r.IntN(5)
	for i, name := range r.Perm(len(waypointNames))[:count] {
		lat += r.IntN(2001) - 1000
		lon += r.IntN(2001) - 1000
		w := voyage.Waypoint{Name: waypointNames[name]}
		w.Lat = mercator.Degrees(lat) / tenthsInDegree
		w.Lon = mercator.Degrees(lon) / tenthsInDegree
		if hasSailings && i > 0 {
			w.Sailing = pick(r, voyage.Rhumb, voyage.GreatCircle)
		}
		if hasSpeeds && i > 0 {
			w.Speed = notation.Knots(8+r.IntN(40)) / 2
		}
		if hasStays && i > 0 && i < count-1 {
			w.Stay = time.Duration(1+r.IntN(60)) * 30 * time.Minute
		}
		v.Waypoints = append(v.Waypoints, w)
	}
	if r.IntN(3) == 0 {
		zone := time.FixedZone("", (r.IntN(12)-4)*60*60)
		v.Departure = time.Date(2027, time.January, 1+r.IntN(365), r.IntN(24), 15*r.IntN(4), 0, 0, zone)
	}
	return v
}

// misreading says how a file's voyage differs from the one wanted, or returns "".
func misreading(path string, want voyage.Voyage) (string, finding.List) {
	file, err := load.Voyages(path, reading)
	if err != nil {
		return "the file is refused", finding.List{finding.Of(err)}
	}
	if len(file.Voyages) != 1 {
		return fmt.Sprintf("there are %d voyages", len(file.Voyages)), file.Findings
	}
	return difference(file.Voyages[0], want), file.Findings
}

func difference(got, want voyage.Voyage) string {
	if len(got.Waypoints) != len(want.Waypoints) {
		return fmt.Sprintf("there are %d waypoints, want %d", len(got.Waypoints), len(want.Waypoints))
	}
	if !got.Departure.Equal(want.Departure) {
		return fmt.Sprintf("the departure is %v, want %v", got.Departure, want.Departure)
	}
	const lastDecimal = 1e-7 // that a table has
	for i, w := range want.Waypoints {
		g := got.Waypoints[i]
		switch {
		case g.By != nil || math.Abs(float64(g.Lat-w.Lat)) > lastDecimal || math.Abs(float64(g.Lon-w.Lon)) > lastDecimal:
			return fmt.Sprintf("the position of %s is %v, want %v", w.Name, g.Position, w.Position)
		case g.Name != w.Name:
			return fmt.Sprintf("the name is %q, want %q", g.Name, w.Name)
		case g.Sailing != w.Sailing:
			return fmt.Sprintf("the sailing to %s is %v, want %v", w.Name, g.Sailing, w.Sailing)
		case math.Abs(float64(g.Speed-w.Speed)) > lastDecimal:
			return fmt.Sprintf("the speed to %s is %v, want %v", w.Name, g.Speed, w.Speed)
		case g.Stay.Round(time.Second) != w.Stay:
			return fmt.Sprintf("the stay at %s is %v, want %v", w.Name, g.Stay, w.Stay)
		}
	}
	return ""
}
