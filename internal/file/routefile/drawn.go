package routefile

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// The viewers of KML and GeoJSON join points by great circles or by straight lines
// in degrees. So kurs writes the waypoints as points, and beside them a line of many
// points that is marked as only drawn.

// The bounds on a step of the drawn line.
const (
	maxStepMiles = 30
	maxStepDLon  = 0.5
	// maxMilesOver180 is smaller, so that the cut at 180° lies on the track.
	maxMilesOver180 = 1
	maxHalvings     = 16 // of one leg
)

// drawing is a line in parts, none of which crosses 180°.
type drawing struct {
	plan  *voyage.Plan
	parts [][]mercator.Position
}

// drawnLine returns a plan's track in short steps, cut at 180°.
func drawnLine(p *voyage.Plan) [][]mercator.Position {
	d := drawing{plan: p, parts: [][]mercator.Position{{p.Waypoints[0].Position}}}
	for i := range p.Legs {
		d.draw(i, legPoint{0, p.Legs[i].From}, legPoint{1, p.Legs[i].To}, 0)
	}
	return slices.DeleteFunc(d.parts, func(part []mercator.Position) bool { return len(part) < 2 })
}

// legPoint is the position after a share of a leg.
type legPoint struct {
	share float64
	mercator.Position
}

// draw halves a stretch of a leg until its steps are short enough.
func (d *drawing) draw(leg int, from, to legPoint, halvings int) {
	dlon := math.Abs(float64(to.Lon - from.Lon))
	miles := (to.share - from.share) * float64(d.plan.Legs[leg].Distance)
	isShort := dlon <= maxStepDLon && miles <= maxStepMiles
	isShortOver180 := dlon >= 360-maxStepDLon && miles <= maxMilesOver180
	if isShort || isShortOver180 || halvings >= maxHalvings {
		d.lineTo(to.Position)
		return
	}
	share := (from.share + to.share) / 2
	middle := legPoint{share, d.plan.At(leg, share)}
	d.draw(leg, from, middle, halvings+1)
	d.draw(leg, middle, to, halvings+1)
}

// lineTo adds a step. One that crosses 180° ends the part there, and begins the next.
func (d *drawing) lineTo(at mercator.Position) {
	part := &d.parts[len(d.parts)-1]
	last := (*part)[len(*part)-1]
	lon := float64(last.Lon) + degree.Diff(float64(last.Lon), float64(at.Lon)) // may run past 180°
	edge := mercator.Degrees(math.Copysign(180, lon))
	if math.Abs(lon) <= 180+1e-9 {
		if math.Abs(float64(at.Lon)) == 180 {
			at.Lon = edge
		}
		*part = append(*part, at)
		return
	}
	lat := last.Lat + (at.Lat-last.Lat)*(edge-last.Lon)/(mercator.Degrees(lon)-last.Lon)
	if last.Lon != edge {
		*part = append(*part, mercator.Position{Lat: lat, Lon: edge})
	}
	d.parts = append(d.parts, []mercator.Position{{Lat: lat, Lon: -edge}, at})
}
