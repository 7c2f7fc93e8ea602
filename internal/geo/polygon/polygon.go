// Package polygon cuts plane rings along the axes.
package polygon

import "github.com/golang/geo/r2"

// Side is a half-plane: where x, or y, is at least, or at most, a limit.
type Side struct {
	Vertical bool    // the limit is on y
	Sense    float64 // +1 keeps what lies above the limit, -1 what lies below
	Limit    float64
}

func (s Side) depth(p r2.Point) float64 {
	if s.Vertical {
		return s.Sense * (p.Y - s.Limit)
	}
	return s.Sense * (p.X - s.Limit)
}

// Clip returns the part of a closed ring on the side (Sutherland and Hodgman).
// Pieces stay joined by edges along the limit, which an even-odd fill ignores.
func (s Side) Clip(ring []r2.Point) []r2.Point {
	if len(ring) == 0 {
		return nil
	}
	var kept []r2.Point
	a := ring[len(ring)-1]
	for _, b := range ring {
		da, db := s.depth(a), s.depth(b)
		if da*db < 0 {
			cut := a.Add(b.Sub(a).Mul(da / (da - db)))
			if s.Vertical {
				cut.Y = s.Limit
			} else {
				cut.X = s.Limit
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

// Between returns the part of a ring between two limits on x, or on y if vertical.
func Between(ring []r2.Point, vertical bool, lo, hi float64) []r2.Point {
	return Side{vertical, -1, hi}.Clip(Side{vertical, 1, lo}.Clip(ring))
}

// Area returns a ring's area, positive if it runs anticlockwise.
func Area(ring []r2.Point) float64 {
	sum := 0.0
	for i, p := range ring {
		sum += p.Sub(ring[0]).Cross(ring[(i+1)%len(ring)].Sub(ring[0]))
	}
	return sum / 2
}
