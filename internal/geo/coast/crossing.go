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
	// harbour is how many miles at a track's ends the data cannot resolve.
	harbour = 5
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

func point(p mercator.Position) r2.Point {
	return r2.Point{X: degree.Wrap180(float64(p.Lon)), Y: float64(p.Lat)}
}

// OnLand reports whether a position is on land. Lakes and rivers count as land.
func OnLand(p mercator.Position) bool {
	at := point(p)
	at.X, at.Y = min(at.X, 180-1e-9), max(at.Y, -90+1e-9)
	inside := false
	tile := fine.Tile(fine.indexAt(at))
	for _, e := range tile.bands()[tile.band(at.Y)] {
		if a, b := e.a, e.b; (a.Y > at.Y) != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

// eachShore calls visit for the edges of coastline that may touch a small box,
// whose longitudes may run past 180°. The edges are moved to the box's turn, and
// one can come more than once.
func eachShore(box r2.Rect, visit func(a, b r2.Point)) {
	for y := math.Floor(box.Y.Lo/fine.size) * fine.size; y <= box.Y.Hi; y += fine.size {
		for x := math.Floor(box.X.Lo/fine.size) * fine.size; x <= box.X.Hi; x += fine.size {
			tile := fine.Tile(fine.indexAt(r2.Point{X: x + 1, Y: y + 1}))
			turn := r2.Point{X: x - tile.Bounds.X.Lo}
			west, east := box.X.Lo-turn.X, box.X.Hi-turn.X
			for _, band := range tile.bands()[tile.band(box.Y.Lo) : tile.band(box.Y.Hi)+1] {
				for _, e := range band {
					if max(e.a.X, e.b.X) >= west && min(e.a.X, e.b.X) <= east && IsShore(tile.Bounds, *e.a, *e.b) {
						visit(e.a.Add(turn), e.b.Add(turn))
					}
				}
			}
		}
	}
}

// NearShore reports whether there is coastline within so many miles, up to some tens.
func NearShore(p mercator.Position, miles float64) bool {
	at, across := point(p), max(degree.Cos(float64(p.Lat)), 0.01)
	local := func(q r2.Point) r2.Point { return r2.Point{X: 60 * across * (q.X - at.X), Y: 60 * (q.Y - at.Y)} }
	near := false
	eachShore(r2.RectFromCenterSize(at, r2.Point{X: miles / 30 / across, Y: miles / 30}), func(a, b r2.Point) {
		a, edge := local(a), local(b).Sub(local(a))
		share := min(max(-a.Dot(edge)/edge.Dot(edge), 0), 1)
		near = near || a.Add(edge.Mul(share)).Norm() <= miles
	})
	return near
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
		switch last := len(found) - 1; {
		case enters == leaves || !OnLand(t.At((enters+leaves)/2)) || t.excused(enters, leaves):
		case last >= 0 && (enters-found[last].Leaves)*float64(t.Distance) < 2:
			found[last].Leaves = leaves
		default:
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
			if sideA, sideB := along.Cross(a.Sub(from)), along.Cross(b.Sub(from)); (sideA > 0) != (sideB > 0) {
				if share := a.Sub(from).Cross(b.Sub(a)) / (sideB - sideA); share >= 0 && share <= 1 {
					shares = append(shares, (i+share)/chords)
				}
			}
		})
	}
	slices.Sort(shares)
	return shares
}

// excused reports whether a stretch of land may be a harbour that the data lacks.
func (t Track) excused(enters, leaves float64) bool {
	reach := harbour / float64(t.Distance)
	// With both ends at sea no berth is missing from the data, and an island or an isthmus is real.
	betweenWaters := !OnLand(t.At(0)) && !OnLand(t.At(1))
	const probes = 8
	for i := range probes + 1 {
		share, allowance := enters+(leaves-enters)*float64(i)/probes, 0.0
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
