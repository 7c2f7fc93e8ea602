package routefile

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

// Some programs keep kurs's points and its drawn line, but strip the properties that say which
// is which. This file finds the legs again: it draws each anew, both ways, and compares.

// drawingModels are tried in turn.
var drawingModels = []model.Model{{}, {Method: "exact"}, {Earth: "wgs84"}, {Earth: "wgs84", Method: "exact"}, {Earth: "sphere"}}

// undraw reduces a line to its marked points, if all the others are only drawn.
// It warns of a line that looks drawn and cannot be reduced.
func (f *File) undraw(v *voyage.Voyage, marked []int) {
	line := v.Waypoints
	if len(marked) == len(line) || !hasDrawnSteps(line) {
		return
	}
	if len(marked) >= 2 && marked[0] == 0 && marked[len(marked)-1] == len(line)-1 {
		models := &model.Choice{}
		for _, m := range drawingModels {
			if waypoints := drawnLegs(line, marked, m, models); waypoints != nil {
				v.Waypoints, v.Model = waypoints, m
				f.warn(finding.Guess, "%s has lost kurs's properties, with any speeds and times: its %d waypoints and their sailings are found from the drawn line",
					called("the line", v.Name), len(waypoints))
				return
			}
		}
	}
	if hasEvenSteps(line) {
		f.warn(finding.Guess, "%s seems to be drawn between fewer waypoints, but each of its %d points is taken for one; --thin leaves fewer",
			called("the line", v.Name), len(line))
	}
}

// drawnLegs returns the marked points with the sailings that give the line, or nil if none do.
func drawnLegs(line []voyage.Waypoint, marked []int, m model.Model, models *model.Choice) []voyage.Waypoint {
	waypoints := []voyage.Waypoint{line[0]}
	for i, end := range marked[1:] {
		stretch := line[marked[i] : end+1]
		w := line[end]
		if len(stretch) > 2 && !isDrawnAs(stretch, w.Sailing, m, models) {
			w.Sailing = voyage.GreatCircle
			if !isDrawnAs(stretch, w.Sailing, m, models) {
				return nil
			}
		}
		waypoints = append(waypoints, w)
	}
	return waypoints
}

// isDrawnAs reports whether a stretch is what kurs draws for one leg between its ends.
func isDrawnAs(stretch []voyage.Waypoint, sailing voyage.Sailing, m model.Model, models *model.Choice) bool {
	const tolerance = 2e-5 // degrees, for positions that are rounded to six decimals
	ends := []voyage.Waypoint{{Position: stretch[0].Position}, {Position: stretch[len(stretch)-1].Position, Sailing: sailing}}
	p, err := voyage.Options{Models: models}.Plan(voyage.Voyage{Model: m, Waypoints: ends})
	if err != nil {
		return false
	}
	drawn := slices.CompactFunc(slices.Concat(drawnLine(p)...), func(a, b mercator.Position) bool { return placeOf(a) == placeOf(b) })
	return slices.EqualFunc(drawn, stretch, func(at mercator.Position, w voyage.Waypoint) bool {
		return degreesApart(at, w.Position) < tolerance && w.Details().ETA.IsZero()
	})
}

// stepOf returns the rough length in miles of the step to a line's point, and its degrees of longitude.
func stepOf(line []voyage.Waypoint, i int) (miles, dlon float64) {
	from, to := line[i-1], line[i]
	dlon = math.Abs(math.Remainder(float64(to.Lon-from.Lon), 360))
	middle := float64(from.Lat+to.Lat) / 2 * math.Pi / 180
	return 60 * math.Hypot(float64(to.Lat-from.Lat), dlon*math.Cos(middle)), dlon
}

// hasDrawnSteps reports whether no step of a line is longer than those that kurs draws.
func hasDrawnSteps(line []voyage.Waypoint) bool {
	const slack = 1.02 // for the earth's flattening
	for i := 1; i < len(line); i++ {
		miles, dlon := stepOf(line, i)
		if miles > slack*maxStepMiles || dlon > slack*maxStepDLon && miles > maxMilesOver180 {
			return false
		}
	}
	return true
}

// hasEvenSteps reports whether a line has a run of steps such as halving a leg gives: all alike, and near the longest.
func hasEvenSteps(line []voyage.Waypoint) bool {
	const minRun = 7
	run := 0
	for i := 2; i < len(line) && run < minRun; i++ {
		before, _ := stepOf(line, i-1)
		miles, dlon := stepOf(line, i)
		isLong := miles > 0.45*maxStepMiles || dlon > 0.45*maxStepDLon
		if isLong && math.Abs(miles-before) < 0.001*miles {
			run++
		} else {
			run = 0
		}
	}
	return run == minRun
}
