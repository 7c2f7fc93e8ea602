package sea

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file joins an end of a way to the graph.

// leastRoom is how many miles off the shore a point is surely at sea.
const leastRoom = 0.03

// access is the way from a position to the graph. It never changes.
type access struct {
	berth   r2.Point
	marks   []mark // from the berth to where the links leave
	links   []graph.Arc
	refusal string // why there is none
}

func (a *access) last() mark { return a.marks[len(a.marks)-1] }

// accessCache remembers the ends of a table's rows, which are mostly the same few ports.
type accessCache struct {
	sync.Mutex
	known map[r2.Point]*access
}

const maxCachedEnds = 20000

func (r *Router) accessAt(g *graph.Graph, berth r2.Point) *access {
	c := &r.accesses
	c.Lock()
	a := c.known[berth]
	c.Unlock()
	if a != nil {
		return a
	}
	gates := slices.Concat(r.closed, r.Via).With(func(p *passage.Passage) bool { return p.Kind != passage.Zone })
	a = pilot{g, gates}.accessAt(berth)
	c.Lock()
	defer c.Unlock()
	if c.known == nil || len(c.known) >= maxCachedEnds {
		c.known = map[r2.Point]*access{}
	}
	c.known[berth] = a
	return a
}

// pilot finds accesses that cross none of some gates.
type pilot struct {
	*graph.Graph
	gates passage.Set
}

func (p pilot) accessAt(berth r2.Point) *access {
	start := mark{Spot: water.SpotAt(berth, graph.Offing)}
	isAtSea := coast.AtSea(berth)
	if isAtSea && start.Room >= leastRoom {
		if marks, links := p.leave(start.Spot); links != nil {
			return &access{berth: berth, marks: marks, links: links}
		}
	}
	isInWater := !coast.OnLand(coast.Position(berth))
	if isInWater && !isAtSea {
		if a := p.acrossEstuary(berth); a != nil {
			return a
		}
	}
	if a := p.overLand(berth); a != nil {
		return a
	}
	return &access{berth: berth, refusal: p.refusal(berth, isInWater)}
}

// linksFrom returns the nearest nodes that a spot sees within so many miles.
func (p pilot) linksFrom(spot water.Spot, farthest float64) (links []graph.Arc) {
	const enough, mostTries = 10, 60
	tried := 0
	for miles := min(6, farthest); len(links) < enough && tried < mostTries && miles <= farthest; miles *= 2 {
		for _, n := range p.Near(spot.At, miles)[tried:] {
			node := p.Spots[n.Node]
			if tried++; tried > mostTries && links != nil || tried > 2*mostTries || len(links) == 2*enough {
				break
			}
			if node.Room > 0 && water.Joins(spot, node) && p.gates.Crossings(water.GreatCircle(spot.At, node.At)) == nil {
				links = append(links, graph.Arc{To: n.Node, Cost: graph.CostOf(n.Miles, spot.Room, node.Room)})
			}
		}
	}
	return links
}

// leave returns the way from a spot to one that sees the graph, and that one's links. From a creek it
// feels its way, in steps that are shorter than the room and so cannot touch land.
func (p pilot) leave(start water.Spot) ([]mark, []graph.Arc) {
	if links := p.linksFrom(start, 400); links != nil {
		return []mark{{Spot: start}}, links
	}
	type step struct {
		water.Spot
		before int32
	}
	const mostSteps, lookEvery = 3000, 10
	steps, seen := []step{{start, -1}}, map[[3]int]bool{}
	var queue graph.Queue
	queue.Push(0, 0)
	for taken := 0; len(queue) > 0 && len(steps) < mostSteps; taken++ {
		cost, n := queue.Pop()
		here := steps[n].Spot
		if taken%lookEvery == lookEvery-1 || len(queue) == 0 && n > 0 {
			if links := p.linksFrom(here, 12); links != nil {
				var marks []mark
				for ; n >= 0; n = steps[n].before {
					marks = append(marks, mark{Spot: steps[n].Spot})
				}
				slices.Reverse(marks)
				return marks, links
			}
		}
		for direction := range 12 {
			sin, cos := math.Sincos(float64(direction) * math.Pi / 6)
			next := water.SpotAt(water.Moved(here.At, r2.Point{X: sin, Y: cos}.Mul(0.8*here.Room)), min(1.8*here.Room, graph.Offing))
			size := math.Floor(math.Log2(next.Room))
			square := water.Offset(start.At, next.At).Mul(1.5 / math.Exp2(size))
			key := [3]int{int(math.Floor(square.X)), int(math.Floor(square.Y)), int(size)}
			if next.Room >= leastRoom && !seen[key] && p.gates.Crossings(water.Rhumb(here.At, next.At)) == nil {
				seen[key], steps = true, append(steps, step{next, n})
				queue.Push(cost+graph.Cost(100+100*max(here.Room/next.Room, 1)), int32(len(steps)-1)) // steps count, so wide water comes first
			}
		}
	}
	return nil, nil
}

// channelsNear returns the nodes of canals and rivers within so many miles, the nearest first.
func (p pilot) channelsNear(at r2.Point, miles float64) []graph.Neighbour {
	return slices.DeleteFunc(p.Near(at, miles), func(n graph.Neighbour) bool { return p.Channel(n.Node) < 0 })
}

// toChannel returns the access by one leg to a node of a channel.
func (p pilot) toChannel(berth r2.Point, node int32, leg mark) *access {
	leg.Spot = p.Spots[node]
	return &access{berth: berth, marks: []mark{{Spot: water.Spot{At: berth}}, leg}, links: []graph.Arc{{To: node}}}
}

// acrossEstuary returns the access from water that the shore counts as a river, or nil.
func (p pilot) acrossEstuary(berth r2.Point) *access {
	for _, n := range p.channelsNear(berth, 60) {
		line := water.Rhumb(berth, p.Spots[n.Node].At)
		track := coast.Track{Distance: loxodrome.Miles(line.Miles), At: func(share float64) mercator.Position { return coast.Position(line.At(share)) }}
		if track.Crossings() == nil {
			return p.toChannel(berth, n.Node, mark{along: passage.All()[p.Channel(n.Node)]})
		}
	}
	return nil
}

// overLand returns the access by an approach to the nearest water that leads anywhere, or nil.
// Open water is taken before a dock or a creek that is only a little nearer.
func (p pilot) overLand(berth r2.Point) *access {
	const longest, pastDocks = 0.99 * MaxApproach, 1.5
	reach, channels := longest, p.channelsNear(berth, longest)
	if len(channels) > 0 {
		reach = channels[0].Miles
	}
	approach := func(marks []mark, links []graph.Arc) *access {
		marks[0].isApproach = true
		return &access{berth: berth, marks: slices.Insert(marks, 0, mark{Spot: water.Spot{At: berth}}), links: links}
	}
	for _, miles := range [...]float64{min(2*pastDocks, reach), reach} {
		spots := landings(berth, miles, longest)
		for _, spot := range spots {
			if water.Miles(berth, spot.At) < water.Miles(berth, spots[0].At)+pastDocks && spot.Room > 0.15 {
				if links := p.linksFrom(spot, 24); links != nil {
					return approach([]mark{{Spot: spot}}, links)
				}
			}
		}
		for _, spot := range spots[:min(len(spots), 10)] {
			if marks, links := p.leave(spot); links != nil {
				return approach(marks, links)
			}
		}
	}
	if len(channels) > 0 {
		return p.toChannel(berth, channels[0].Node, mark{isApproach: true})
	}
	return nil
}

// landings returns spots a little off the shore within so many miles of a berth, well apart and the nearest first.
func landings(berth r2.Point, miles, farthest float64) (spots []water.Spot) {
	const most, offShore = 24, 0.25
	for _, pass := range shoreAround(berth, miles) {
		isKnown := slices.ContainsFunc(spots, func(s water.Spot) bool { return water.Offset(s.At, pass.Shore).Norm() < 2*offShore+pass.Miles/4 })
		if isKnown || len(spots) == most {
			continue
		}
		if spot, found := offTheShore(berth, pass.Shore, offShore); found && water.Miles(berth, spot.At) <= farthest {
			spots = append(spots, spot)
		}
	}
	return spots
}

// shoreAround returns the points of the shore within so many miles, the nearest first.
func shoreAround(at r2.Point, miles float64) (passes []coast.Pass) {
	coast.Line{From: at, To: at}.Skirt(miles, func(pass coast.Pass) bool {
		passes = append(passes, pass)
		return true
	})
	slices.SortStableFunc(passes, func(a, b coast.Pass) int { return cmp.Compare(a.Miles, b.Miles) })
	return passes
}

// offTheShore returns a spot a little off a point of the shore, straight on from a berth if there is water.
func offTheShore(berth, shore r2.Point, miles float64) (water.Spot, bool) {
	ahead := water.Offset(berth, shore)
	if ahead.Norm() == 0 {
		ahead.X = 1
	}
	for _, direction := range [...]r2.Point{ahead, ahead.Mul(-1), ahead.Ortho(), ahead.Ortho().Mul(-1)} {
		exact := water.StandOff(shore, direction, miles).At
		for _, at := range [...]r2.Point{water.Rounded(exact), exact} {
			if spot := water.SpotAt(at, miles); spot.Room >= 2*leastRoom && coast.AtSea(at) {
				return spot, true
			}
		}
	}
	return water.Spot{}, false
}

// refusal says how far a position is from the water that ships reach.
func (p pilot) refusal(at r2.Point, isInWater bool) string {
	var nearest []graph.Neighbour
	for miles := 32.0; nearest == nil; miles *= 2 {
		nearest = p.Near(at, miles)
	}
	miles := nearest[0].Miles
	if shore, found := coast.Nearest(p.Spots[nearest[0].Node].At, 1.2*graph.Offing); found {
		miles = max(min(miles, water.Miles(at, shore.Shore)), MaxApproach)
	}
	about := notation.FormatCount(int(math.Round(miles)))
	if isInWater {
		return fmt.Sprintf("lies in a closed water, about %s NM from the open sea", about)
	}
	return fmt.Sprintf("lies on land, about %s NM from water that ships can reach; a berth may lie up to %d NM from it", about, MaxApproach)
}
