// Package graph has the network on which a way by sea is first sought: spots off the capes, in
// narrow waters, along canals and on the oceans, joined where a great circle keeps off the land.
package graph

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/golang/geo/r2"
	"github.com/golang/geo/r3"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Offing is how many miles off the capes the nodes lie. No node's room counts for more.
const Offing = 2

// Cost is in thousandths of a mile. It is whole, so that every search finds the same way.
type Cost = uint32

// Never is the cost of what cannot be reached.
const Never Cost = math.MaxUint32 / 2

// CostOf returns the cost of so many miles between spots with these rooms. Narrow
// water costs more, so that a route threads no skerries to save a cable.
func CostOf(miles, roomA, roomB float64) Cost {
	toll := func(room float64) float64 { return max(1.1/max(room, 0.1)-0.65, 0) }
	return Cost(1000*(miles+(toll(roomA)+toll(roomB))*min(miles/2, 3))) + 1
}

// Arc is an edge as it leaves a node.
type Arc struct {
	To   int32
	Cost Cost
}

// Graph is the network.
type Graph struct {
	Checksum uint32
	Spots    []water.Spot
	Vectors  []r3.Vector
	First    []int32 // of each node's arcs, and the end of the last one's
	Arcs     []Arc
	Tags     []uint8 // of each arc
	Uses     []Use   // by tag

	rows []int32 // the first node of each
}

const rowsPerDegree = 4

func rowOf(lat float64) int { return min(max(int((lat+90)*rowsPerDegree), 0), 180*rowsPerDegree-1) }

// Less orders points by rows of latitude, and in a row from west to east.
func Less(a, b r2.Point) int {
	return cmp.Or(cmp.Compare(rowOf(a.Y), rowOf(b.Y)), cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y))
}

// Decode unpacks a graph.
func Decode(data []byte) (*Graph, error) {
	s, err := decode(data)
	if err != nil {
		return nil, err
	}
	n := len(s.X)
	g := &Graph{
		Checksum: s.Checksum, Uses: s.Uses, Spots: make([]water.Spot, n), Vectors: make([]r3.Vector, n),
		rows: make([]int32, 180*rowsPerDegree+1),
	}
	var x, y int32
	for i := range n {
		x, y = x+s.X[i], y+s.Y[i]
		at := r2.Point{X: float64(x) / water.Tenths, Y: float64(y) / water.Tenths}
		g.Spots[i], g.Vectors[i] = water.Spot{At: at, Room: float64(s.Rooms[i]) / 100}, water.Vector(at)
		g.rows[rowOf(at.Y)+1]++
	}
	accumulate(g.rows)
	g.join(&s)
	return g, nil
}

func accumulate(counts []int32) {
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
}

// join makes two arcs of each stored edge.
func (g *Graph) join(s *Stored) {
	eachEdge := func(visit func(a, b int32, tag uint8)) {
		edge := 0
		for a, count := range s.Counts {
			b := int32(a)
			for range count {
				b += s.Steps[edge]
				visit(int32(a), b, s.Tags[edge])
				edge++
			}
		}
	}
	g.First = make([]int32, len(g.Spots)+1)
	eachEdge(func(a, b int32, _ uint8) {
		g.First[a+1]++
		g.First[b+1]++
	})
	accumulate(g.First)
	g.Arcs, g.Tags = make([]Arc, 2*len(s.Steps)), make([]uint8, 2*len(s.Steps))
	free := slices.Clone(g.First)
	eachEdge(func(a, b int32, tag uint8) {
		roomA, roomB := g.Spots[a].Room, g.Spots[b].Room
		if tag != 0 && g.Uses[tag].Along >= 0 {
			roomA, roomB = Offing, Offing
		}
		cost := CostOf(water.Arc(g.Vectors[a], g.Vectors[b]), roomA, roomB)
		g.Arcs[free[a]], g.Tags[free[a]] = Arc{b, cost}, tag
		g.Arcs[free[b]], g.Tags[free[b]] = Arc{a, cost}, tag
		free[a]++
		free[b]++
	})
}

// Between returns the use of the edge between two nodes.
func (g *Graph) Between(a, b int32) Use {
	arc := slices.IndexFunc(g.Arcs[g.First[a]:g.First[a+1]], func(arc Arc) bool { return arc.To == b })
	return g.Uses[g.Tags[int(g.First[a])+arc]]
}

// Channel returns the number of a passage along which a node lies, or -1.
func (g *Graph) Channel(node int32) int {
	for _, tag := range g.Tags[g.First[node]:g.First[node+1]] {
		if along := g.Uses[tag].Along; along >= 0 {
			return along
		}
	}
	return -1
}

// Neighbour is a node near a point.
type Neighbour struct {
	Node  int32
	Miles float64
}

// Near returns the nodes within so many miles of a point, the nearest first.
func (g *Graph) Near(p r2.Point, miles float64) (near []Neighbour) {
	v := water.Vector(p)
	width := min(miles/coast.Scale(r2.Point{Y: min(math.Abs(p.Y)+miles/60, 90)}).X, 180)
	west := degree.Wrap180(p.X - width)
	for row := rowOf(p.Y - miles/60); row <= rowOf(p.Y+miles/60); row++ {
		first, spots := g.rows[row], g.Spots[g.rows[row]:g.rows[row+1]]
		start := sort.Search(len(spots), func(i int) bool { return spots[i].At.X >= west })
		for i := start; i < start+len(spots) && degree.Wrap360(spots[i%len(spots)].At.X-west) <= 2*width; i++ {
			node := first + int32(i%len(spots))
			if away := water.Arc(v, g.Vectors[node]); away <= miles {
				near = append(near, Neighbour{node, away})
			}
		}
	}
	slices.SortFunc(near, func(a, b Neighbour) int { return cmp.Or(cmp.Compare(a.Miles, b.Miles), cmp.Compare(a.Node, b.Node)) })
	return near
}
