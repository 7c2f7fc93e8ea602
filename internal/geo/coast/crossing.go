package coast

import (
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	// harbourRadius is how many miles of land may lie between a waypoint and the water.
	harbourRadius = 5
	// moleRadius is how many miles from a berth land is passed over: moles and basins are poorly mapped.
	moleRadius = 1
	// graze is how many miles of a shore's corner a track may cut, as the shore is drawn only so well.
	graze = 0.15
	// minGap is the least water, in miles, that parts two crossings.
	minGap = 2
)

// Track is a leg to be tested.
type Track struct {
	Distance loxodrome.Miles
	At       func(share float64) mercator.Position // after a share of the distance
	// Allowance is how far inland, in miles, the track may start and end without a warning: [InPort] or [UnderWay].
	Allowance [2]float64
	// Dug, if set, reports whether a position lies in a canal or a river, which the shore lacks.
	Dug func(mercator.Position) bool
}

// A berth can lie miles up a river that the data leaves out. A waypoint on the
// way is allowed only the error of the coastline.
const (
	InPort   = 3.0
	UnderWay = 0.2
)

// Crossing is a stretch of a track that lies over land.
type Crossing struct {
	Enters, Leaves float64           // shares of the track's distance
	At             mercator.Position // where it enters
}

// Crossings returns where the track lies over land, in order. It unpacks only the tiles that the track touches.
func (t Track) Crossings() (found []Crossing) {
	if t.Distance == 0 {
		return nil
	}
	for _, c := range t.stretchesOnLand() {
		if t.isHarbour(c) || t.isGraze(c) || t.Dug != nil && t.allAlong(c, t.Dug) {
			continue
		}
		if last := len(found) - 1; last >= 0 && (c.Enters-found[last].Leaves)*float64(t.Distance) < minGap {
			found[last].Leaves = c.Leaves
		} else {
			found = append(found, Crossing{c.Enters, c.Leaves, t.At(c.Enters)})
		}
	}
	return found
}

func (t Track) stretchesOnLand() (stretches []Crossing) {
	at := func(share float64) r2.Point { return Point(t.At(share)) }
	line := Line{Miles: float64(t.Distance), From: at(0), To: at(1), At: at}
	shares := []float64{0, 1}
	note := func(pass Pass) bool {
		shares = append(shares, pass.Share)
		return true
	}
	line.Pieces(0, isCoastal, func(p Piece) bool { return shore.skirt(p, 0, note) && estuaries.skirt(p, 0, note) })
	slices.Sort(shares)
	for i := 1; i < len(shares); i++ {
		enters, leaves := shares[i-1], shares[i]
		switch last := len(stretches) - 1; {
		case enters == leaves || !OnLand(t.At((enters+leaves)/2)):
		case last >= 0 && stretches[last].Leaves == enters:
			stretches[last].Leaves = leaves
		default:
			stretches = append(stretches, Crossing{Enters: enters, Leaves: leaves})
		}
	}
	return stretches
}

// allAlong reports whether a test holds at places all along a stretch.
func (t Track) allAlong(c Crossing, holds func(mercator.Position) bool) bool {
	const probes = 16
	for i := range probes + 1 {
		if !holds(t.At(c.Enters + (c.Leaves-c.Enters)*float64(i)/probes)) {
			return false
		}
	}
	return true
}

// isHarbour reports whether a stretch may be a harbour that the data lacks: it holds an end
// of the track, or lies close by an end that is a berth, and runs no farther inland than that end allows.
func (t Track) isHarbour(c Crossing) bool {
	const quay = 0.25 // miles from the shore within which an end may be a berth
	for end, allowance := range t.Allowance {
		nearest, farthest := c.Enters*float64(t.Distance), c.Leaves*float64(t.Distance)
		if end == 1 {
			nearest, farthest = float64(t.Distance)-farthest, float64(t.Distance)-nearest
		}
		if farthest > harbourRadius {
			continue
		}
		at := t.At(float64(end))
		isByBerth := allowance == InPort && farthest <= moleRadius && (OnLand(at) || NearShore(at, quay))
		if (nearest == 0 || isByBerth) && t.allAlong(c, func(p mercator.Position) bool { return NearShore(p, allowance) }) {
			return true
		}
	}
	return false
}

// isGraze reports whether a stretch is too short to be sure of. A rock that lies alone always counts, and so does a short leg inland.
func (t Track) isGraze(c Crossing) bool {
	if (c.Leaves-c.Enters)*float64(t.Distance) > graze || !NearShore(t.At(c.Enters), graze) {
		return false
	}
	const directions, miles = 12, 2 * graze
	at := Point(t.At(c.Enters))
	scale := Scale(at)
	for direction := range directions {
		sin, cos := degree.Sincos(360 * float64(direction) / directions)
		if !AtSea(r2.Point{X: at.X + miles*sin/scale.X, Y: at.Y + miles*cos/scale.Y}) {
			return true
		}
	}
	return false
}
