package coast

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Pass is where a line comes nearest to one edge of the shore.
type Pass struct {
	Shore r2.Point // its longitude is of the line's turn
	Share float64  // of the line
	Miles float64  // 0 where the line crosses the edge
}

// Scale returns the miles in a degree of longitude and of latitude, near a point.
func Scale(p r2.Point) r2.Point { return r2.Point{X: 60 * max(degree.Cos(p.Y), 0.002), Y: 60} }

// measure is a plane in miles, in which a piece runs from the origin along the first axis.
type measure struct {
	Piece
	scale, along  r2.Point
	length, reach float64
}

func newMeasure(p Piece, reach float64) measure {
	m := measure{Piece: p, scale: Scale(r2.Point{Y: (p.From.Y + p.To.Y) / 2}), along: r2.Point{X: 1}, reach: reach}
	run := r2.Point{X: (p.To.X - p.From.X) * m.scale.X, Y: (p.To.Y - p.From.Y) * m.scale.Y}
	if m.length = math.Sqrt(run.Dot(run)); m.length > 0 {
		m.along = run.Mul(1 / m.length)
	}
	return m
}

// edges visits those of some edges that are within reach. A turn of longitude is added to them.
func (m *measure) edges(t *indexedTile, edges []uint32, turn float64, visit func(Pass) bool) bool {
	west := m.From.X - turn
	local := func(v vertex) r2.Point {
		east, north := (float64(v.x)-west)*m.scale.X, (float64(v.y)-m.From.Y)*m.scale.Y
		return r2.Point{X: east*m.along.X + north*m.along.Y, Y: north*m.along.X - east*m.along.Y}
	}
	reach, end := m.reach, m.length+m.reach
	for _, n := range edges {
		a, b := local(t.points[n-1]), local(t.points[n])
		isAside := a.Y > reach && b.Y > reach || a.Y < -reach && b.Y < -reach
		if isAside || a.X < -reach && b.X < -reach || a.X > end && b.X > end || t.kinds[n] != shoreEdge {
			continue
		}
		onEdge, run, miles := m.closest(a, b)
		if miles > reach {
			continue
		}
		from := t.points[n-1].wide()
		pass := Pass{Shore: from.Add(t.points[n].wide().Sub(from).Mul(onEdge)).Add(r2.Point{X: turn}), Share: m.First, Miles: miles}
		if m.length > 0 {
			pass.Share += (m.Last - m.First) * run / m.length
		}
		if !visit(pass) {
			return false
		}
	}
	return true
}

// closest returns where an edge and the piece are nearest: the share of the edge, the miles along the piece, and their distance.
func (m *measure) closest(a, b r2.Point) (onEdge, run, miles float64) {
	edge := b.Sub(a)
	if (a.Y > 0) != (b.Y > 0) {
		onEdge = -a.Y / edge.Y
		if run = a.X + onEdge*edge.X; run >= 0 && run <= m.length {
			return onEdge, run, 0
		}
	}
	least := math.Inf(1)
	try := func(share float64) {
		p := a.Add(edge.Mul(share))
		x := min(max(p.X, 0), m.length)
		if squared := (p.X-x)*(p.X-x) + p.Y*p.Y; squared < least {
			least, onEdge, run = squared, share, x
		}
	}
	try(0)
	try(1)
	if squared := edge.Dot(edge); squared > 0 && (min(a.X, b.X) < 0 || max(a.X, b.X) > m.length) {
		try(min(max(-a.Dot(edge)/squared, 0), 1))
		try(min(max(r2.Point{X: m.length}.Sub(a).Dot(edge)/squared, 0), 1))
	}
	return onEdge, run, math.Sqrt(least)
}

// Nearest returns the nearest point of the shore, if there is one within so many miles.
func Nearest(p r2.Point, miles float64) (nearest Pass, found bool) {
	nearest.Miles = miles
	shore.skirt(Piece{From: p, To: p}, miles, func(pass Pass) bool {
		if pass.Miles <= nearest.Miles {
			nearest, found = pass, true
		}
		return true
	})
	return nearest, found
}
