package sea

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/golang/geo/r2"
	"github.com/golang/geo/r3"

	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

// This file tells a search the least that the rest of the way can cost. The better that is
// known, the fewer nodes are looked at; the path is the same.

// landmarkPlaces lie at the ends of the seas, behind most of what ships sail to.
var landmarkPlaces = [...]r2.Point{
	{X: 23, Y: 65}, {X: 38, Y: 46.5}, {X: 49, Y: 29.5}, {X: 120.5, Y: 39}, {X: 163, Y: 58}, {X: -150, Y: 59}, {X: -114, Y: 30.5}, {X: -73, Y: -37},
	{X: -60, Y: -50}, {X: -95, Y: 25}, {X: -90, Y: 60}, {X: 40, Y: 69}, {X: 5, Y: 3}, {X: 25, Y: -37}, {X: 172, Y: -47}, {X: 112, Y: -30},
}

// distances are a node's costs from the landmarks.
type distances [len(landmarkPlaces)]int32

// guide measures the distances from the landmarks once enough ways have been asked for to repay it.
type guide struct {
	asked    atomic.Int64
	measured sync.Once
	table    []distances
}

const searchesWithoutGuide = 12

func (gd *guide) landmarks(g *graph.Graph, closed passage.Set) []distances {
	if gd.asked.Add(1) <= searchesWithoutGuide {
		return nil
	}
	gd.measured.Do(func() {
		gd.table = make([]distances, len(g.Spots))
		rules := rulesOf(g, closed, nil, 0)
		var measuring sync.WaitGroup
		for i, place := range landmarkPlaces {
			measuring.Go(func() {
				for node, cost := range costsFrom(g, g.Near(place, 200)[0].Node, &rules) {
					gd.table[node][i] = int32(min(cost, unreached))
				}
			})
		}
		measuring.Wait()
	})
	return gd.table
}

// unreached is greater than any cost, and leaves room to add one.
const unreached = 1 << 29

// costsFrom returns each node's cost from one (Dijkstra).
func costsFrom(g *graph.Graph, start int32, rules *rules) []graph.Cost {
	costs := make([]graph.Cost, len(g.Spots))
	for i := range costs {
		costs[i] = graph.Never
	}
	var queue graph.Queue
	costs[start] = 0
	for queue.Push(0, start); len(queue) > 0; {
		cost, node := queue.Pop()
		if cost != costs[node] {
			continue
		}
		tags := g.Tags[g.First[node]:g.First[node+1]]
		for i, arc := range g.Arcs[g.First[node]:g.First[node+1]] {
			if cost+arc.Cost < costs[arc.To] && rules[tags[i]] != isBarred {
				costs[arc.To] = cost + arc.Cost
				queue.Push(cost+arc.Cost, arc.To)
			}
		}
	}
	return costs
}

// bound gives a lower bound of the cost from a node to one goal.
type bound struct {
	vectors []r3.Vector
	goal    r3.Vector
	table   []distances // it may be nil
	// The goal's distance from each landmark, by the triangle inequality from beyond and from before it.
	least, most distances
}

func boundTo(g *graph.Graph, goal *access) bound {
	return bound{vectors: g.Vectors, goal: water.Vector(goal.last().At)}
}

func (b *bound) guideBy(table []distances, goal *access) {
	if b.table = table; table == nil {
		return
	}
	for i := range b.least {
		b.least[i], b.most[i] = 2*unreached, -unreached
		for _, link := range goal.links {
			b.least[i] = min(b.least[i], table[link.To][i]+int32(link.Cost))
			b.most[i] = max(b.most[i], table[link.To][i]-int32(link.Cost))
		}
	}
}

func (b *bound) from(node int32) graph.Cost {
	// The first two terms of the arc over its chord.
	squared := b.vectors[node].Sub(b.goal).Norm2()
	rest := int32(999 * water.EarthMiles * math.Sqrt(squared) * (1 + squared/24))
	if b.table != nil {
		for i, d := range &b.table[node] {
			rest = max(rest, b.least[i]-d, d-b.most[i])
		}
	}
	return graph.Cost(rest)
}
