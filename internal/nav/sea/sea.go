// Package sea finds the way by sea between two positions, as rhumb legs that stay off the land.
//
// Each end is joined to an embedded graph (access.go), in which the cheapest path is sought (search.go).
// That path is then straightened, cut into rhumb legs and moved off the capes, and every change is
// proved against the full coast (shape.go). The way knows no depths, reefs, ice or traffic schemes.
package sea

import (
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

//go:generate go run ./pack

//go:embed graph.bin
var graphData []byte

var network = sync.OnceValues(func() (*graph.Graph, error) { return graph.Decode(graphData) })

// Caution is to be shown wherever a way by sea is.
const Caution = "The way by sea is a first draft: it knows no depths, reefs, ice or traffic schemes."

// Approach is the passage of a leg between a berth on land and the water.
const Approach = "approach"

// MaxApproach is the most miles that such a leg has.
const MaxApproach = 15

// Options are the navigator's demands.
type Options struct {
	Avoid, Via passage.Set
	Offing     loxodrome.Miles // 0 is the usual
}

// The usual offing, and the range of those that can be asked for.
const (
	DefaultOffing = graph.Offing
	minOffing     = 0.1
	maxOffing     = 25
)

// ParseOffing reads a distance that can be an offing.
func ParseOffing(text string) (loxodrome.Miles, error) {
	miles, err := notation.ParseDistance(text, 0)
	if err == nil && (miles < minOffing || miles > maxOffing) {
		err = fmt.Errorf("%s is not between %g and %d NM", usertext.Quote(text), minOffing, maxOffing)
	}
	return miles, err
}

// Turn is a waypoint of a way, with the leg that arrives there.
type Turn struct {
	mercator.Position
	Passage string // that of the leg: a name, [Approach], or ""
	Place   string // the passage in which the waypoint lies, or ""
}

// Way is the rhumb legs from one position to another.
type Way struct {
	Turns []Turn // the first is the start
	Via   passage.Set
}

// Router finds ways that meet the same demands. It is safe for concurrent use, and gets faster with the ways that it has found.
type Router struct {
	Options
	closed   passage.Set
	accesses accessCache
	guide    guide
}

// maxVia bounds the memory of a search, which grows with each passage that is demanded.
const maxVia = 8

// canalBeside has the canal that one does without by going round a continent. Were it left open, a
// way could take it and then only sail a loop round the cape.
var canalBeside = map[string]string{"cape-horn": "panama", "magellan": "panama", "good-hope": "suez"}

// New checks the demands, and returns their router.
func New(o Options) (*Router, error) {
	if both := o.Via.With(func(p *passage.Passage) bool { return slices.Contains(o.Avoid, p) }); len(both) > 0 {
		return nil, fmt.Errorf("%s is both demanded and avoided", both[0].Key)
	}
	if len(o.Via) > maxVia {
		return nil, fmt.Errorf("at most %d passages can be demanded", maxVia)
	}
	if o.Offing == 0 {
		o.Offing = DefaultOffing
	}
	r := &Router{Options: o}
	r.closed = passage.All().With(func(p *passage.Passage) bool {
		isShunned := slices.ContainsFunc(o.Via, func(round *passage.Passage) bool { return canalBeside[round.Key] == p.Key })
		return slices.Contains(o.Avoid, p) || (p.IsShut() || isShunned) && !slices.Contains(o.Via, p)
	})
	return r, nil
}

// EndError says why no way leaves or reaches a position.
type EndError struct {
	Stop  int // the position's number among those asked for, from 0
	Cause string
}

func (e *EndError) Error() string {
	return [...]string{"the start ", "the destination "}[min(e.Stop, 1)] + e.Cause
}

// errNoWay stands until the demand that causes it is known.
var errNoWay = errors.New("there is no way by sea")

// Way returns the way between two positions.
func (r *Router) Way(from, to mercator.Position) (Way, error) {
	ways, err := r.Ways([]mercator.Position{from, to})
	if err != nil {
		return Way{}, err
	}
	return ways[0], nil
}

// Ways returns the way from each stop to the next. The demanded passages are shared among them as is shortest.
func (r *Router) Ways(stops []mercator.Position) ([]Way, error) {
	g, err := network()
	if err != nil {
		return nil, err
	}
	ends := make([]*access, len(stops))
	for i, stop := range stops {
		if ends[i] = r.accessAt(g, coast.Point(stop)); ends[i].refusal != "" {
			return nil, &EndError{i, ends[i].refusal}
		}
	}
	ways, err := r.through(g, ends, r.Via)
	if err != nil {
		return nil, r.blame(g, ends)
	}
	for i := range ways {
		turns := ways[i].Turns
		turns[0].Position, turns[len(turns)-1].Position = stops[i], stops[i+1]
	}
	return ways, nil
}

// through returns the ways between the ends that take some passages in their order.
func (r *Router) through(g *graph.Graph, ends []*access, via passage.Set) ([]Way, error) {
	type voyage struct {
		ways  []Way
		miles float64
	}
	best := make([]*voyage, len(via)+1) // by how many of the passages it has taken
	best[0] = &voyage{}
	for leg := range len(ends) - 1 {
		next := make([]*voyage, len(best))
		for taken, before := range best {
			for now := taken; before != nil && now < len(best); now++ {
				if leg == len(ends)-2 && now < len(via) {
					continue
				}
				way, err := r.between(g, ends[leg], ends[leg+1], via[taken:now])
				if miles := before.miles + way.miles(); err == nil && (next[now] == nil || miles < next[now].miles) {
					ways := before.ways
					if len(via) > 0 { // other voyages share them
						ways = slices.Clip(ways)
					}
					next[now] = &voyage{append(ways, way), miles}
				}
			}
		}
		best = next
	}
	if best[len(via)] == nil {
		return nil, errNoWay
	}
	return best[len(via)].ways, nil
}

func (w Way) miles() (sum float64) {
	for i := 1; i < len(w.Turns); i++ {
		sum += water.Rhumb(coast.Point(w.Turns[i-1].Position), coast.Point(w.Turns[i].Position)).Miles
	}
	return sum
}

// between returns the way from one end to another through some passages.
func (r *Router) between(g *graph.Graph, from, to *access, via passage.Set) (Way, error) {
	if from.berth == to.berth && len(via) == 0 {
		return Way{Turns: make([]Turn, 2)}, nil
	}
	closed := r.closedBetween(from.berth, to.berth)
	s := shaper{offing: float64(r.Offing), watched: slices.Concat(closed, via), demands: len(via) > 0}
	marks, isDirect := s.direct(from, to)
	if !isDirect || len(via) > 0 {
		var found bool
		if marks, found = r.search(g, from, to, closed, via); !found {
			return Way{}, errNoWay
		}
	}
	marks = s.shape(marks)
	way := named(marks)
	if !isProved(marks, closed) || !isInOrder(via, way.Via) {
		return Way{}, errNoWay
	}
	return way, nil
}

func isPolar(p *passage.Passage) bool { return p.Key == "polar-sea" }

// closedBetween leaves out the zones that are shut only because no end lies there. The way to
// the Polar Sea leads through the other zones of the Arctic.
func (r *Router) closedBetween(from, to r2.Point) passage.Set {
	holdsEnd := func(p *passage.Passage) bool { return p.Holds(from) || p.Holds(to) }
	toPole := slices.ContainsFunc(r.Via, isPolar) || slices.ContainsFunc(r.closed, func(p *passage.Passage) bool { return isPolar(p) && holdsEnd(p) })
	return r.closed.With(func(p *passage.Passage) bool {
		isOpen := holdsEnd(p) || toPole && p.Kind == passage.Zone && p.Middle().Lat > 0
		return slices.Contains(r.Avoid, p) || !isOpen
	})
}

// isInOrder reports whether the wanted passages are among those taken, in their order.
func isInOrder(wanted, taken passage.Set) bool {
	for _, p := range taken {
		if len(wanted) > 0 && wanted[0] == p {
			wanted = wanted[1:]
		}
	}
	return len(wanted) == 0
}

// blame finds the demand that leaves no way.
func (r *Router) blame(g *graph.Graph, ends []*access) error {
	for _, p := range r.Via {
		if !slices.ContainsFunc(g.Uses, func(use graph.Use) bool { return slices.Contains(use.Crosses, p.Number) }) {
			return fmt.Errorf("no way by sea leads through %s: it is too narrow in the coast that kurs has", p.Key)
		}
	}
	if shut := r.shutInTheWay(g, ends); shut != nil {
		return fmt.Errorf("%w, but through %s, which is shut; --via opens it", errNoWay, shut.Key)
	}
	for n := range len(r.Via) {
		if _, err := r.through(g, ends, r.Via[:len(r.Via)-n-1]); err == nil {
			p, after := r.Via[len(r.Via)-n-1], ""
			if n < len(r.Via)-1 {
				after = " after " + r.Via[len(r.Via)-n-2].Key
			}
			return fmt.Errorf("no way by sea leads through %s%s without turning back through it", p.Key, after)
		}
	}
	var needed []string
	for _, p := range r.Avoid {
		freer, _ := New(Options{Avoid: r.Avoid.With(func(other *passage.Passage) bool { return other != p }), Offing: r.Offing})
		if _, err := freer.through(g, ends, nil); err == nil {
			needed = append(needed, p.Key)
		}
	}
	switch {
	case needed != nil:
		return fmt.Errorf("%w that avoids %s", errNoWay, strings.Join(needed, " and "))
	case len(r.Avoid) > 0:
		return fmt.Errorf("%w that avoids all of %s", errNoWay, strings.Join(r.Avoid.Names(), ", "))
	}
	return errNoWay
}

// shutInTheWay returns a passage that a way would take if it were not shut, or nil.
// The Polar Sea is the last resort.
func (r *Router) shutInTheWay(g *graph.Graph, ends []*access) *passage.Passage {
	withPolar := slices.Concat(r.Avoid, r.closed.With(isPolar))
	for _, closed := range []passage.Set{withPolar, r.Avoid} {
		unshut := &Router{Options: r.Options, closed: closed}
		ways, err := unshut.through(g, ends, r.Via)
		if err != nil {
			continue
		}
		for _, way := range ways {
			if shut := way.Via.With(func(p *passage.Passage) bool { return p.IsShut() && slices.Contains(r.closed, p) }); len(shut) > 0 {
				return shut[0]
			}
		}
	}
	return nil
}
