package coast

import (
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	// chord is the length in miles of the straight pieces that stand for a track;
	// up to 70° of latitude they stray from it by less than 0.05 NM.
	chord = 20
	// maxChords bounds the work on a line that winds round the globe for ever.
	maxChords = 20000
	// harbourRadius is how many miles from an end of a track a harbour may reach that the data lacks.
	harbourRadius = 5
	// minGap is the least water, in miles, that parts two crossings.
	minGap = 2
)

// Track is a leg to be tested.
type Track struct {
	Distance loxodrome.Miles
	At       func(share float64) mercator.Position // after a share of the distance
	// Allowance is how far inland, in miles, the track may lie near its start and
	// near its end without a warning: [InPort] or [UnderWay].
	Allowance [2]float64
}

// A berth can lie miles up a river that the data leaves out. A waypoint on the
// way is allowed only the error of the coastline.
const (
	InPort   = 3.0
	UnderWay = 1.0
)

// Crossing is a stretch of a track that lies over land.
type Crossing struct {
	Enters, Leaves float64           // shares of the track's distance
	At             mercator.Position // where it enters
}

// Crossings returns where the track lies over land, in order. It unpacks only the
// tiles that the track touches. Land within 5 NM of an end counts only where the
// track runs farther inland than that end's allowance.
func (t Track) Crossings() []Crossing {
	if t.Distance == 0 {
		return nil
	}
	var found []Crossing
	shares := t.shoreShares()
	for i := 1; i < len(shares); i++ {
		enters, leaves := shares[i-1], shares[i]
		if enters == leaves || !OnLand(t.At((enters+leaves)/2)) || t.excused(enters, leaves) {
			continue
		}
		if last := len(found) - 1; last >= 0 && (enters-found[last].Leaves)*float64(t.Distance) < minGap {
			found[last].Leaves = leaves
		} else {
			found = append(found, Crossing{enters, leaves, t.At(enters)})
		}
	}
	return found
}

// shoreShares returns 0, the shares at which the track meets a coastline, and 1.
func (t Track) shoreShares() []float64 {
	shares := []float64{0, 1}
	chords := min(math.Ceil(float64(t.Distance)/chord), maxChords)
	to := point(t.At(0))
	for i := 0.0; i < chords; i++ {
		from := r2.Point{X: degree.Wrap180(to.X), Y: to.Y}
		to = point(t.At((i + 1) / chords))
		to.X = from.X + degree.Diff(from.X, to.X)
		along := to.Sub(from)
		// The margin brings in both tiles where the track runs along their border.
		eachShore(r2.RectFromPoints(from, to).ExpandedByMargin(1e-6), func(a, b r2.Point) {
			sideA, sideB := along.Cross(a.Sub(from)), along.Cross(b.Sub(from))
			if (sideA > 0) == (sideB > 0) {
				return
			}
			if share := a.Sub(from).Cross(b.Sub(a)) / (sideB - sideA); share >= 0 && share <= 1 {
				shares = append(shares, (i+share)/chords)
			}
		})
	}
	slices.Sort(shares)
	return shares
}

// excused reports whether a stretch of land may be a harbour that the data lacks.
func (t Track) excused(enters, leaves float64) bool {
	reach := harbourRadius / float64(t.Distance)
	// With both ends at sea no berth is missing from the data, and an island or an isthmus is real.
	betweenWaters := !OnLand(t.At(0)) && !OnLand(t.At(1))
	const probes = 8
	for i := range probes + 1 {
		share := enters + (leaves-enters)*float64(i)/probes
		allowance := 0.0
		if share <= reach {
			allowance = t.Allowance[0]
		}
		if 1-share <= reach {
			allowance = max(allowance, t.Allowance[1])
		}
		if betweenWaters {
			allowance = min(allowance, UnderWay)
		}
		if allowance == 0 || !NearShore(t.At(share), allowance) {
			return false
		}
	}
	return true
}
