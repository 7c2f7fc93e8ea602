package main

import (
	"cmp"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// leastRoom is half the width of the narrowest water that a ship takes, in miles.
const leastRoom = 0.1

// candidate is a spot that may become a node.
type candidate struct {
	water.Spot
	// prominence is for how many miles one can sail along the shore from it, both ways, without turning.
	prominence float64
}

// standOffEverywhere returns spots off all shores, at the offing or in the middle of narrower water. The roomiest come first.
func standOffEverywhere() []candidate {
	c := collector{seen: map[cell]bool{}}
	var last, lastNormal r2.Point
	coast.EachShore(func(a, b r2.Point) {
		run := water.Offset(a, b)
		normal, middle := run.Ortho().Normalize(), a.Add(b).Mul(0.5)
		if !coast.AtSea(water.Moved(middle, normal.Mul(0.003))) {
			normal = normal.Mul(-1)
		}
		steps := math.Ceil(run.Norm() / 0.7)
		for step := 0.5; step < steps; step++ {
			c.try(a.Add(b.Sub(a).Mul(step/steps)), normal)
		}
		if isCorner := a == last && lastNormal.Dot(run) < 0; isCorner {
			c.fan(a, lastNormal, normal)
		}
		last, lastNormal = b, normal
	})
	slices.SortStableFunc(c.found, func(a, b candidate) int { return cmp.Compare(b.Room, a.Room) })
	return c.found
}

// cell is a square of one of several sizes.
type cell struct{ column, row, size int32 }

type collector struct {
	found []candidate
	seen  map[cell]bool
}

// fan tries the directions between two, round a corner of the land.
func (c *collector) fan(corner, from, to r2.Point) {
	turn := math.Atan2(from.Cross(to), from.Dot(to))
	steps := math.Ceil(math.Abs(turn) / 0.5)
	for step := 1.0; step < steps; step++ {
		sin, cos := math.Sincos(turn * step / steps)
		c.try(corner, from.Mul(cos).Add(from.Ortho().Mul(sin)))
	}
}

func (c *collector) try(shore, direction r2.Point) {
	spot := water.StandOff(shore, direction, 1.05*graph.Offing)
	isIcebound := shore.Y < -60 || shore.Y > 72
	if spot.Room < leastRoom || isIcebound && spot.Room < 0.6 {
		return
	}
	// One spot will do for a square that is about half as wide as its room.
	size := math.Round(2 * math.Log2(spot.Room))
	at, side := water.Rounded(spot.At), math.Exp2(size/2)/2
	key := cell{int32(at.X * coast.Scale(r2.Point{Y: math.Round(at.Y)}).X / side), int32(at.Y * 60 / side), int32(size)}
	if c.seen[key] {
		return
	}
	found := candidate{Spot: spotAt(at)}
	if found.Room < 0.8*leastRoom || !coast.AtSea(at) {
		return
	}
	if spot.Room > graph.Offing {
		found.prominence = clearRun(at, direction.Ortho(), clearRun(at, direction.Ortho().Mul(-1), 300))
	}
	c.seen[key], c.found = true, append(c.found, found)
}

// spotAt measures a point's room as it is stored.
func spotAt(at r2.Point) water.Spot {
	return water.Spot{At: at, Room: math.Floor(100*water.SpotAt(at, graph.Offing).Room) / 100}
}

// clearRun returns how far one can sail in a direction, up to so many miles.
func clearRun(from, direction r2.Point, miles float64) float64 {
	line := water.GreatCircle(from, water.Moved(from, direction.Normalize()))
	ahead := coast.Line{Miles: miles, From: from, To: line.At(miles), At: func(share float64) r2.Point { return line.At(share * miles) }}
	run := miles
	ahead.Skirt(0.3, func(pass coast.Pass) bool {
		run = pass.Share * miles
		return false
	})
	return run
}

// addCapes adds the spots at which a route may turn. The more they stand out, the closer they may lie.
func (b *builder) addCapes(candidates []candidate) {
	capes := slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool { return c.prominence < 8 })
	slices.SortStableFunc(capes, func(a, b candidate) int { return cmp.Compare(b.prominence, a.prominence) })
	for _, c := range capes {
		spacing := 3.0
		switch {
		case c.At.Y < -60 || c.At.Y > 72:
			spacing = 10
		case c.prominence < 20:
			spacing = 6
		case c.prominence < 60:
			spacing = 4
		}
		if len(b.near(b.all, c.At, spacing)) == 0 {
			b.add(c)
		}
	}
}

// addOceans adds spots about 110 miles apart on the open sea, on a spiral, and a ring of them just north of 60°S.
func (b *builder) addOceans() {
	const count, goldenAngle = 12000, 137.50776405
	var points []r2.Point
	for i := range count {
		points = append(points, r2.Point{X: goldenAngle * float64(i), Y: degree.Asin((2*float64(i)+1)/count - 1)})
	}
	for lon := -179.0; lon < 180; lon += 3 {
		points = append(points, r2.Point{X: lon, Y: -59.8})
	}
	for _, p := range points {
		if p = water.Rounded(p); coast.AtSea(p) && water.SpotAt(p, 10).Room == 10 {
			b.add(candidate{Spot: spotAt(p), prominence: 100})
		}
	}
}

// addNarrows adds the spots that no node sees, and those that join two nodes or much shorten the way between them.
// A node counts as seen within a share of the spot's reach.
func (b *builder) addNarrows(candidates []candidate, cover float64) {
	const most = 6 // of the nodes in sight that are looked at
	for _, c := range candidates {
		reach := c.reach()
		var seen []graph.Neighbour
		for i, n := range b.near(b.all, c.At, reach) {
			if len(seen) < most && i < 4*most && water.Joins(c.Spot, b.nodes[n.Node].Spot) && b.isFree(n.Node) {
				seen = append(seen, n)
			}
		}
		if len(seen) > 0 && seen[0].Miles < cover*reach && !b.isShortcut(c.Spot, seen) || b.isInCanal(c.At) {
			continue
		}
		node := b.add(c)
		b.spanFrom(node, seen, reach, 1.1)
	}
}

// isShortcut reports whether a spot gives a much better way from the nearest node in sight to any other.
func (b *builder) isShortcut(spot water.Spot, seen []graph.Neighbour) bool {
	costTo := func(n graph.Neighbour) graph.Cost { return graph.CostOf(n.Miles, spot.Room, b.nodes[n.Node].Room) }
	worthwhile := graph.Cost(2500 / spot.Room) // the narrower the water, the more it must save
	tolerated := func(n graph.Neighbour) graph.Cost { return (costTo(seen[0])+costTo(n))*5/4 + worthwhile }
	var limit graph.Cost
	for _, n := range seen[1:] {
		limit = max(limit, tolerated(n))
	}
	b.startAt(seen[0].Node, limit)
	return slices.ContainsFunc(seen[1:], func(n graph.Neighbour) bool { return b.costs[n.Node] > tolerated(n) })
}

// reach returns how many miles from a spot nodes are looked for.
func (c candidate) reach() float64 { return min(max(14*c.Room, 5), 16) }

// atBreaks returns the spots near which a sizeable water is not yet joined to another.
func (b *builder) atBreaks(candidates []candidate) []candidate {
	const sizeable = 6                   // nodes
	parts := make([]int32, len(b.nodes)) // the first node of each one's part, from 1; -1 for a small part
	for first := range b.nodes {
		if parts[first] != 0 {
			continue
		}
		b.startAt(int32(first), graph.Never-1)
		for _, n := range b.reached {
			if parts[n] = int32(first) + 1; len(b.reached) < sizeable {
				parts[n] = -1
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool {
		near := slices.DeleteFunc(b.near(b.all, c.At, c.reach()), func(n graph.Neighbour) bool { return parts[n.Node] < 0 })
		return !slices.ContainsFunc(near, func(n graph.Neighbour) bool { return parts[n.Node] != parts[near[0].Node] })
	})
}
