package main

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

// addChannels lays nodes along the canals and rivers, two miles apart, so that a berth anywhere finds one.
func (b *builder) addChannels() {
	known := map[r2.Point]int32{}
	nodeAt := func(p r2.Point, isInCanal bool) int32 {
		p = water.Rounded(p)
		if _, exists := known[p]; !exists {
			spot := spotAt(p)
			if isInCanal || !coast.AtSea(p) || spot.Room < leastRoom {
				spot.Room = 0
			}
			known[p] = b.add(candidate{Spot: spot})
		}
		return known[p]
	}
	for _, p := range passage.All() {
		for _, line := range p.Lines {
			last := nodeAt(line[0], false)
			for i, end := range line[1:] {
				reach := water.Rhumb(line[i], end)
				steps := math.Ceil(reach.Miles / 2)
				for step := 1.0; step <= steps; step++ {
					isEnd := step == steps && i == len(line)-2
					next := nodeAt(reach.At(step/steps), p.Kind != passage.River && !isEnd)
					b.joinAlong(last, next, p)
					last = next
				}
			}
		}
	}
	b.channelNodes = len(b.nodes)
}

// joinAlong joins two nodes of a channel. Where a river's line runs in the sea, it is water like any other.
func (b *builder) joinAlong(from, to int32, p *passage.Passage) {
	a, z := b.nodes[from], b.nodes[to]
	if p.Kind == passage.River && b.isFree(from) && b.isFree(to) && water.Joins(a.Spot, z.Spot) {
		b.join(from, to, b.cost(from, to))
		return
	}
	b.join(from, to, graph.CostOf(water.Miles(a.At, z.At), graph.Offing, graph.Offing))
	b.along[[2]int32{min(from, to), max(from, to)}] = p.Number
}

// isFree reports whether a node can be left in any direction, and not only along its channel.
func (b *builder) isFree(node int32) bool { return b.nodes[node].Room > 0 }

// isInCanal reports whether a point lies so near a canal's inner part that it would open a second way beside it.
func (b *builder) isInCanal(p r2.Point) bool {
	for _, canal := range passage.All() {
		if (canal.Kind == passage.Canal || canal.Kind == passage.Cut) && water.Miles(p, coast.Point(canal.Middle())) < lengthOf(canal)/4 {
			return true
		}
	}
	return false
}

func lengthOf(canal *passage.Passage) float64 {
	line := canal.Lines[0]
	return water.Miles(line[0], line[len(line)-1])
}
