package main

import (
	"errors"
	"log"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

// stored returns the part of the graph that is joined to the ocean.
func (b *builder) stored() (*graph.Stored, error) {
	b.cutCreeks()
	midAtlantic := r2.Point{X: -40, Y: 30}
	b.startAt(b.near(b.all, midAtlantic, 200)[0].Node, graph.Never-1)
	var kept []int32
	for n, cost := range b.costs {
		if cost != graph.Never {
			kept = append(kept, int32(n))
		}
	}
	for edge, number := range b.along {
		if b.costs[edge[0]] == graph.Never {
			log.Print(passage.All()[number].Name, " does not reach the sea")
		}
	}
	slices.SortStableFunc(kept, func(x, y int32) int { return graph.Less(b.nodes[x].At, b.nodes[y].At) })
	numbers := make([]int32, len(b.nodes))
	for number, n := range kept {
		numbers[n] = int32(number)
	}
	s := &graph.Stored{Checksum: passage.Checksum(), Uses: []graph.Use{{Along: -1}}}
	var lastX, lastY int32
	for _, n := range kept {
		x, y := int32(math.Round(b.nodes[n].At.X*water.Tenths)), int32(math.Round(b.nodes[n].At.Y*water.Tenths))
		s.X, s.Y, s.Rooms = append(s.X, x-lastX), append(s.Y, y-lastY), append(s.Rooms, uint8(math.Round(100*b.nodes[n].Room)))
		lastX, lastY = x, y
		later := slices.DeleteFunc(slices.Clone(b.nodes[n].arcs), func(arc graph.Arc) bool { return numbers[arc.To] <= numbers[n] })
		slices.SortFunc(later, func(x, y graph.Arc) int { return int(numbers[x.To] - numbers[y.To]) })
		last := numbers[n]
		for _, arc := range later {
			s.Steps, s.Tags, last = append(s.Steps, numbers[arc.To]-last), append(s.Tags, uint8(tagOf(s, b.use(n, arc.To)))), numbers[arc.To]
		}
		if s.Counts = append(s.Counts, uint8(len(later))); max(len(later), len(s.Uses)) > math.MaxUint8 {
			return nil, errors.New("a node's edges, or their uses, are too many for a byte")
		}
	}
	return s, nil
}

func (b *builder) use(from, to int32) graph.Use {
	use := graph.Use{Along: -1}
	if number, isDug := b.along[[2]int32{min(from, to), max(from, to)}]; isDug {
		use.Along = number
	}
	for _, c := range passage.All().Crossings(water.GreatCircle(b.nodes[from].At, b.nodes[to].At)) {
		use.Crosses = append(use.Crosses, c.Number)
	}
	slices.Sort(use.Crosses)
	return use
}

func tagOf(s *graph.Stored, use graph.Use) int {
	tag := slices.IndexFunc(s.Uses, func(known graph.Use) bool {
		return known.Along == use.Along && slices.Equal(known.Crosses, use.Crosses)
	})
	if tag < 0 {
		tag, s.Uses = len(s.Uses), append(s.Uses, use)
	}
	return tag
}

// cutCreeks takes out the narrow waters that lead nowhere. A route that starts in one finds its own way out.
func (b *builder) cutCreeks() {
	const narrow = 0.25
	for first := range b.nodes {
		for n := int32(first); len(b.nodes[n].arcs) == 1 && b.nodes[n].Room < narrow && int(n) >= b.channelNodes; {
			next := b.nodes[n].arcs[0].To
			b.nodes[n].arcs = nil
			b.nodes[next].arcs = slices.DeleteFunc(b.nodes[next].arcs, func(arc graph.Arc) bool { return arc.To == n })
			n = next
		}
	}
}
