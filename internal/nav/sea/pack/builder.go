package main

import (
	"cmp"
	"log"
	"math"
	"slices"

	"github.com/golang/geo/r2"
	"github.com/golang/geo/r3"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

type node struct {
	candidate
	vector r3.Vector
	arcs   []graph.Arc
}

// builder is a graph that grows.
type builder struct {
	nodes []node
	all   *grid
	along map[[2]int32]int // the passage of each edge that is dug
	// channelNodes counts the first nodes, which lie along canals and rivers.
	channelNodes int

	// The costs from one node to those near it.
	costs   []graph.Cost
	reached []int32
	queue   graph.Queue
	limit   graph.Cost
}

func newBuilder() *builder { return &builder{all: newGrid(8), along: map[[2]int32]int{}} }

func (b *builder) report(step string) {
	arcs := 0
	for _, n := range b.nodes {
		arcs += len(n.arcs)
	}
	log.Printf("%s: %d nodes, %d edges", step, len(b.nodes), arcs/2)
}

func (b *builder) add(c candidate) int32 {
	number := int32(len(b.nodes))
	b.nodes, b.costs = append(b.nodes, node{candidate: c, vector: water.Vector(c.At)}), append(b.costs, graph.Never)
	b.all.add(c.At, number)
	return number
}

func (b *builder) cost(from, to int32) graph.Cost {
	return graph.CostOf(water.Arc(b.nodes[from].vector, b.nodes[to].vector), b.nodes[from].Room, b.nodes[to].Room)
}

func (b *builder) join(from, to int32, cost graph.Cost) {
	b.nodes[from].arcs = append(b.nodes[from].arcs, graph.Arc{To: to, Cost: cost})
	b.nodes[to].arcs = append(b.nodes[to].arcs, graph.Arc{To: from, Cost: cost})
}

// startAt finds the costs from a node, up to a limit.
func (b *builder) startAt(start int32, limit graph.Cost) {
	for _, n := range b.reached {
		b.costs[n] = graph.Never
	}
	b.reached, b.limit = b.reached[:0], limit
	b.spread(start, 0)
}

// spread gives a node a lower cost, and passes that on (Dijkstra).
func (b *builder) spread(start int32, cost graph.Cost) {
	lower := func(n int32, cost graph.Cost) {
		if cost < b.costs[n] && cost <= b.limit {
			b.costs[n], b.reached = cost, append(b.reached, n)
			b.queue.Push(cost, n)
		}
	}
	for lower(start, cost); len(b.queue) > 0; {
		if cost, n := b.queue.Pop(); cost == b.costs[n] {
			for _, arc := range b.nodes[n].arcs {
				lower(arc.To, cost+arc.Cost)
			}
		}
	}
}

// span adds edges of up to so many miles where the way round is noticeably longer.
// The longer they are, the fewer and the more prominent are the nodes that get them.
func (b *builder) span(miles float64) {
	order := make([]int32, len(b.nodes))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortStableFunc(order, func(x, y int32) int {
		return cmp.Or(cmp.Compare(b.nodes[y].prominence, b.nodes[x].prominence), cmp.Compare(b.nodes[y].Room, b.nodes[x].Room))
	})
	chosen := newGrid(miles / 3)
	order = slices.DeleteFunc(order, func(n int32) bool {
		at := b.nodes[n].At
		if !b.isFree(n) || miles > 16 && (b.nodes[n].Room < 0.5 || len(b.near(chosen, at, miles/10)) > 0) {
			return true
		}
		chosen.add(at, n)
		return false
	})
	stretch := 1.01 + 0.8/miles
	for _, n := range order {
		b.spanFrom(n, b.near(chosen, b.nodes[n].At, miles), miles, stretch)
	}
}

// spanFrom joins a node to those of its neighbours, the nearest first, to which the way is longer than a stretch allows.
func (b *builder) spanFrom(from int32, neighbours []graph.Neighbour, miles, stretch float64) {
	tolerated := func(cost graph.Cost) graph.Cost { return graph.Cost(stretch*float64(cost)) + 200 }
	b.startAt(from, tolerated(graph.CostOf(miles, b.nodes[from].Room, 0)))
	for _, n := range neighbours {
		cost := b.cost(from, n.Node)
		if b.costs[n.Node] > tolerated(cost) && water.Joins(b.nodes[from].Spot, b.nodes[n.Node].Spot) {
			b.join(from, n.Node, cost)
			b.spread(n.Node, cost)
		}
	}
}

// grid finds nodes by where they lie.
type grid struct {
	columns int
	cells   map[[2]int][]int32
}

func newGrid(miles float64) *grid { return &grid{int(360 * 60 / miles), map[[2]int][]int32{}} }

func (g *grid) cellOf(degrees float64) int {
	return int(math.Floor(degrees / 360 * float64(g.columns)))
}

func (g *grid) key(column, row int) [2]int { return [2]int{(column + 2*g.columns) % g.columns, row} }

func (g *grid) add(p r2.Point, node int32) {
	key := g.key(g.cellOf(p.X), g.cellOf(p.Y))
	g.cells[key] = append(g.cells[key], node)
}

// near returns a grid's nodes within so many miles, the nearest first.
func (b *builder) near(g *grid, p r2.Point, miles float64) (near []graph.Neighbour) {
	v := water.Vector(p)
	width := min(miles/coast.Scale(r2.Point{Y: min(math.Abs(p.Y)+miles/60, 90)}).X, 180)
	west := g.cellOf(p.X - width)
	for row := g.cellOf(p.Y - miles/60); row <= g.cellOf(p.Y+miles/60); row++ {
		for column := west; column <= min(g.cellOf(p.X+width), west+g.columns-1); column++ {
			for _, n := range g.cells[g.key(column, row)] {
				if away := water.Arc(v, b.nodes[n].vector); away <= miles {
					near = append(near, graph.Neighbour{Node: n, Miles: away})
				}
			}
		}
	}
	slices.SortStableFunc(near, func(a, b graph.Neighbour) int { return cmp.Compare(a.Miles, b.Miles) })
	return near
}
