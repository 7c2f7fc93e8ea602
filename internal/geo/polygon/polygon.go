// Package polygon cuts plane rings along the axes.
package polygon

import "github.com/golang/geo/r2"

// Axis is one of the plane's two coordinates.
type Axis int

// The axes.
const (
	X Axis = iota
	Y
)

// halfPlane is where one coordinate is at least, or at most, a limit.
type halfPlane struct {
	axis  Axis
	sense float64 // +1 keeps what lies above the limit, -1 what lies below
	limit float64
}

func (s halfPlane) depth(p r2.Point) float64 {
	if s.axis == Y {
		return s.sense * (p.Y - s.limit)
	}
	return s.sense * (p.X - s.limit)
}

// clip returns the part of a closed ring in the half-plane (Sutherland and Hodgman).
// Pieces stay joined by edges along the limit, which an even-odd fill ignores.
func (s halfPlane) clip(ring []r2.Point) []r2.Point {
	if len(ring) == 0 {
		return nil
	}
	var kept []r2.Point
	a := ring[len(ring)-1]
	for _, b := range ring {
		da, db := s.depth(a), s.depth(b)
		if da*db < 0 {
			cut := a.Add(b.Sub(a).Mul(da / (da - db)))
			if s.axis == Y {
				cut.Y = s.limit
			} else {
				cut.X = s.limit
			}
			kept = append(kept, cut)
		}
		if db >= 0 {
			kept = append(kept, b)
		}
		a = b
	}
	return kept
}

// Between returns the part of a ring between two limits on an axis.
func Between(ring []r2.Point, axis Axis, lo, hi float64) []r2.Point {
	above := halfPlane{axis: axis, sense: 1, limit: lo}
	below := halfPlane{axis: axis, sense: -1, limit: hi}
	return below.clip(above.clip(ring))
}

// Area returns a ring's area, positive if it runs anticlockwise.
func Area(ring []r2.Point) float64 {
	sum := 0.0
	for i, p := range ring {
		sum += p.Sub(ring[0]).Cross(ring[(i+1)%len(ring)].Sub(ring[0]))
	}
	return sum / 2
}

// OnBorder reports whether an edge runs along the border of a box, as the cuts of [Between] do.
func OnBorder(box r2.Rect, a, b r2.Point) bool {
	alongSide := a.X == b.X && (a.X == box.X.Lo || a.X == box.X.Hi)
	alongTopOrBottom := a.Y == b.Y && (a.Y == box.Y.Lo || a.Y == box.Y.Hi)
	return alongSide || alongTopOrBottom
}
