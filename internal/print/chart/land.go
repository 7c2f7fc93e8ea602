package chart

import (
	"math"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/polygon"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// drawLand draws the tiles in view, cutting those that lie on the seam.
func (p *plotter) drawLand() {
	reach := p.reach()
	// Near a pole a small chart spans many tiles, so the area in view counts too.
	resolution := max(p.Scale*degree.PerRadian, math.Sqrt(reach.X.Length()*reach.Y.Length())/1000)
	level := coast.LevelFor(resolution / (p.fineness * p.fineness))
	for i := range level.Count() {
		bounds, hasLand := level.Bounds(i)
		if !hasLand || !bounds.Y.Intersects(reach.Y) || p.beyondReach(bounds) {
			continue
		}
		for turn := -360.0; turn <= 360; turn += 360 {
			central := float64(p.Map.Center.Lon) + turn
			wanted := r2.Rect{X: r1.Interval{Lo: central + reach.X.Lo, Hi: central + reach.X.Hi}, Y: reach.Y}
			if !bounds.X.InteriorIntersects(wanted.X) {
				continue
			}
			box := bounds
			box.X = box.X.Intersection(r1.Interval{Lo: central - 180, Hi: central + 180})
			for _, ring := range level.Tile(i).Rings {
				points := ring.Points
				if !ring.Bounds.Intersects(wanted) {
					continue
				}
				if !box.Contains(ring.Bounds) {
					points = polygon.Between(points, polygon.X, box.X.Lo, box.X.Hi)
				}
				p.drawRing(points, box, central)
			}
		}
	}
}

// beyondReach reports whether a tile lies wholly outside a Plane net's circle. That
// leaves out the tile at the antipode, whose inside would come out as the outside.
func (p *plotter) beyondReach(tile r2.Rect) bool {
	if p.Map.Kind.Family() != projection.Plane {
		return false
	}
	middle := mercator.Position{Lat: mercator.Degrees(tile.Y.Center()), Lon: mercator.Degrees(tile.X.Center())}
	return middle.LatLng().Distance(p.Map.Center.LatLng()).Degrees() > float64(p.Map.Reach)+0.75*tile.Y.Length()
}

func (p *plotter) drawRing(points []r2.Point, box r2.Rect, central float64) {
	if len(points) == 0 {
		return
	}
	project := func(at r2.Point) (r2.Point, bool) {
		image, inside := p.Map.Plot(at.Y, at.X-central)
		return p.dot(image), inside
	}
	curved := p.Map.Kind.Family() != projection.Cylinder
	ring, a := p.ring[:0], points[len(points)-1]
	from, fromInside := project(a)
	for _, b := range points {
		to, toInside := project(b)
		if !polygon.OnBorder(box, a, b) {
			if start, end, ok := clip(from, to, p.frame); ok && (fromInside || toInside) {
				p.surface.stroke(shore, start, end)
			}
		} else if curved {
			wholeDegrees(a, b, func(at r2.Point) {
				dot, _ := project(at)
				ring = append(ring, dot)
			})
		}
		ring = append(ring, to)
		a = b
		from, fromInside = to, toInside
	}
	p.surface.fill(land, ring)
	p.ring = ring
}

// wholeDegrees visits the whole degrees on an edge along a meridian or a parallel.
// Neighbouring tiles so bend their common border alike, and leave no gap.
func wholeDegrees(a, b r2.Point, visit func(r2.Point)) {
	if a.X == b.X {
		wholeNumbers(a.Y, b.Y, func(lat float64) { visit(r2.Point{X: a.X, Y: lat}) })
	} else {
		wholeNumbers(a.X, b.X, func(lon float64) { visit(r2.Point{X: lon, Y: a.Y}) })
	}
}

// wholeNumbers visits those strictly between two numbers, in order from the first.
func wholeNumbers(from, to float64, visit func(float64)) {
	for n := math.Floor(from) + 1; n < to; n++ {
		visit(n)
	}
	for n := math.Ceil(from) - 1; n > to; n-- {
		visit(n)
	}
}
