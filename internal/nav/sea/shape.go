package sea

import (
	"cmp"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file makes a navigator's legs of a path in the graph. The path keeps off the land, and
// so does every leg that takes the place of a part of it.

// shaper shapes one way.
type shaper struct {
	offing  float64
	watched passage.Set  // a change must cross just those of them that it replaces
	demands bool         // some of them are crossed
	narrows []water.Spot // where the way has less than the offing

	lastNarrows int
}

// direct returns the marks of two ends that see each other.
func (s *shaper) direct(from, to *access) ([]mark, bool) {
	a, b := from.last(), to.last()
	line := water.GreatCircle(a.At, b.At)
	const nearAntipodes = 10700
	if a.Room == 0 || b.Room == 0 || line.Miles > nearAntipodes || !water.Joins(a.Spot, b.Spot) || s.watched.Crossings(line) != nil {
		return nil, false
	}
	return appendReversed(slices.Clone(from.marks), to.marks), true
}

// shape shapes each stretch of open water, and thins the channels between them.
func (s *shaper) shape(marks []mark) []mark {
	shaped := marks[:1:1]
	for first := 0; first < len(marks)-1; {
		leg, last := marks[first+1], first+1
		for last+1 < len(marks) && !leg.isApproach && !marks[last+1].isApproach && marks[last+1].along == leg.along {
			last++
		}
		stretch := slices.Clone(marks[first : last+1])
		if leg.isFixed() {
			stretch = bends(stretch)
		} else {
			stretch = s.shapeOpen(stretch)
		}
		shaped, first = append(shaped, stretch[1:]...), last
	}
	return shaped
}

// isProved reports whether no open leg touches land, and none goes through a closed passage.
func isProved(marks []mark, closed passage.Set) bool {
	for i, end := range marks[1:] {
		if end.isFixed() {
			continue
		}
		leg := water.Rhumb(marks[i].At, end.At)
		if !leg.Skirt(0, func(coast.Pass) bool { return false }) || closed.Crossings(leg) != nil {
			return false
		}
	}
	return true
}

// bends returns the ends of a channel's marks and those at which it bends (Douglas and Peucker).
func bends(marks []mark) []mark {
	across := water.Offset(marks[0].At, marks[len(marks)-1].At).Ortho().Normalize()
	farthest, most := 0, 0.2
	for i, m := range marks {
		if off := math.Abs(water.Offset(marks[0].At, m.At).Dot(across)); off > most {
			farthest, most = i, off
		}
	}
	if farthest == 0 {
		return []mark{marks[0], marks[len(marks)-1]}
	}
	return append(bends(marks[:farthest+1]), bends(marks[farthest:])[1:]...)
}

func (s *shaper) shapeOpen(marks []mark) []mark {
	s.narrows = s.narrows[:0]
	for _, m := range marks {
		if m.Room < 0.95*min(s.offing, DefaultOffing) {
			s.narrows = append(s.narrows, m.Spot)
		}
	}
	for _, end := range [...]mark{marks[0], marks[len(marks)-1]} {
		if spot := water.SpotAt(end.At, s.offing); end.Room >= 0.95*DefaultOffing && spot.Room < s.offing {
			s.narrows = append(s.narrows, spot)
		}
	}
	marks = s.straightened(s.straightened(marks))
	s.tighten(marks)
	marks = s.inRhumbs(marks)
	s.seat(marks)
	marks = s.thinned(s.keptOff(marks))
	// Among skerries the middle of every sound would be a waypoint, so there the legs come nearer the shore.
	const fewEnough, milesPerMark = 16, 100
	for range 2 {
		if float64(len(marks)) > fewEnough+water.Miles(marks[0].At, marks[len(marks)-1].At)/milesPerMark {
			for i := range s.narrows {
				if s.narrows[i].Room < 1 {
					s.narrows[i].Room *= 0.6
				}
			}
			marks = s.thinned(marks)
		}
	}
	return marks
}

// shortfall returns the share of its berth that a line has at a pass, or 1 if it has all.
// The berth is so many miles, or fewer near narrow water.
func (s *shaper) shortfall(pass coast.Pass, miles float64) float64 {
	if pass.Miles < leastRoom/2 {
		return pass.Miles / leastRoom
	}
	// A wide offing is regained more slowly.
	scale := coast.Scale(pass.Shore).Mul(1 / max(s.offing/DefaultOffing, 1))
	for i := range s.narrows {
		at := (s.lastNarrows + i) % len(s.narrows) // what has excused one pass mostly excuses the next
		n := &s.narrows[at]
		north := (n.At.Y - pass.Shore.Y) * scale.Y
		if north*north >= 225*miles {
			continue
		}
		east := degree.Diff(pass.Shore.X, n.At.X) * scale.X
		if miles = min(miles, n.Berth(math.Sqrt(east*east+north*north))); miles <= pass.Miles {
			s.lastNarrows = at
			break
		}
	}
	return min(pass.Miles/miles, 1)
}

// clears reports whether a line keeps a share of the offing, or what narrow water allows.
func (s *shaper) clears(line coast.Line, share float64) bool {
	miles := max(share*s.offing, min(line.Miles/2000, 0.3)) // a long line lies a little aside on an ellipsoid
	return line.Skirt(miles, func(pass coast.Pass) bool { return s.shortfall(pass, miles) == 1 })
}

// The shares of the offing that a leg must keep.
const (
	atLeast = 0.25 // while it is on its way to a better one
	fairly  = 0.5  // to be straightened
	fully   = 0.9
)

type lineMaker func(from, to r2.Point) coast.Line

// canReplace reports whether the legs between some marks clear the land, and go through the same watched passages as others.
func (s *shaper) canReplace(old []mark, makeLine lineMaker, share float64, points ...r2.Point) bool {
	var crossed, before passage.Set
	note := func(set passage.Set, line coast.Line) passage.Set {
		for _, c := range s.watched.Crossings(line) {
			if c.Kind != passage.Zone || !slices.Contains(set, c.Passage) {
				set = append(set, c.Passage)
			}
		}
		return set
	}
	for i := range points[1:] {
		line := makeLine(points[i], points[i+1])
		if !s.clears(line, share) {
			return false
		}
		crossed = note(crossed, line)
	}
	for i := 1; i < len(old) && (s.demands || crossed != nil); i++ {
		before = note(before, makeLine(old[i-1].At, old[i].At))
	}
	return slices.Equal(crossed, before)
}

// straightened leaves out the marks that great circles can do without. Each mark is
// reached from the best of those that the last one was reached from or has passed.
func (s *shaper) straightened(marks []mark) []mark {
	const waypointMiles, longest = 0.3, 9000 // what a waypoint must save; a leg must not join antipodes
	type arrival struct {
		from int
		cost float64
	}
	best := make([]arrival, len(marks))
	var options []arrival
	for to := 1; to < len(marks); to++ {
		options = options[:0]
		for from := best[to-1].from; from < to; from++ {
			if miles := water.Miles(marks[from].At, marks[to].At); miles < longest || from == to-1 {
				options = append(options, arrival{from, best[from].cost + miles + waypointMiles})
			}
		}
		slices.SortStableFunc(options, func(a, b arrival) int { return cmp.Compare(a.cost, b.cost) })
		best[to] = options[slices.IndexFunc(options, func(a arrival) bool {
			return a.from == to-1 || s.canReplace(marks[a.from:to+1], water.GreatCircle, fairly, marks[a.from].At, marks[to].At)
		})]
	}
	kept := []mark{marks[len(marks)-1]}
	for at := len(marks) - 1; at > 0; at = best[at].from {
		kept = append(kept, marks[best[at].from])
	}
	slices.Reverse(kept)
	return kept
}

// tighten draws each mark that has more room than it needs toward the line between its neighbours.
func (s *shaper) tighten(marks []mark) {
	const worthwhile, tries = 0.4, 5
	for i := 1; i < len(marks)-1; i++ {
		before, after := marks[i-1].At, marks[i+1].At
		toMark, fromMark, chord := water.Miles(before, marks[i].At), water.Miles(marks[i].At, after), water.GreatCircle(before, after)
		if toMark+fromMark-chord.Miles < worthwhile || water.SpotAt(marks[i].At, 1.3*s.offing).Room < 1.3*s.offing {
			continue
		}
		pull := water.GreatCircle(marks[i].At, chord.At(toMark/(toMark+fromMark)))
		share := 0.0
		for step := 0.5; step*pull.Miles > s.offing/4 && step > 1.0/(1<<(tries+1)); step /= 2 {
			if at := water.Rounded(pull.At(share + step)); s.canReplace(marks[i-1:i+2], water.GreatCircle, fully, before, at, after) {
				share, marks[i].At = share+step, at
			}
		}
	}
}

// inRhumbs cuts the great circles into rhumb legs.
func (s *shaper) inRhumbs(marks []mark) []mark {
	legs := marks[:1:1]
	for i, end := range marks[1:] {
		arc := water.GreatCircle(marks[i].At, end.At)
		// The excess of rhumb legs over their arc falls with the square of their number.
		excess := max(water.Rhumb(arc.From, arc.To).Miles-arc.Miles, 0)
		pieces := max(math.Ceil(math.Sqrt(excess/tolerableExcess(arc.Miles))), 1)
		share := 0.0
		for piece := 1.0; piece <= pieces; piece++ {
			next, nextShare := end, 1.0
			if piece < pieces {
				nextShare, next = onWholeMeridian(arc, piece/pieces, 0.2/pieces)
			}
			legs, share = s.appendRhumbs(legs, arc, share, nextShare, next), nextShare
		}
	}
	return legs
}

// tolerableExcess returns how many miles a navigator gives away on a great circle, to have fewer courses.
func tolerableExcess(miles float64) float64 { return max(0.5, 0.0005*miles) }

// onWholeMeridian returns a point of an arc near a share of it: at a whole degree of longitude, if one lies within a leeway.
func onWholeMeridian(arc coast.Line, share, leeway float64) (float64, mark) {
	at := arc.At(share)
	rate := degree.Diff(at.X, arc.At(share+1e-4).X) / 1e-4
	lon, moved := math.Round(at.X), share
	for range 3 {
		if moved += degree.Diff(arc.At(moved).X, lon) / rate; !(math.Abs(moved-share) < leeway) {
			return share, mark{Spot: water.Spot{At: water.Rounded(at), Room: DefaultOffing}}
		}
	}
	return moved, mark{Spot: water.Spot{At: water.Rounded(r2.Point{X: lon, Y: arc.At(moved).Y}), Room: DefaultOffing}}
}

// appendRhumbs appends the rhumb leg for a part of an arc or, if that comes too near the land, those for its halves.
func (s *shaper) appendRhumbs(legs []mark, arc coast.Line, first, last float64, end mark) []mark {
	const straight = 6 // miles, on which the two lines are one
	line := water.Rhumb(legs[len(legs)-1].At, end.At)
	if (last-first)*arc.Miles < straight || s.clears(line, min(atLeast, 0.5/s.offing)) && s.crossesAlike(line, arc) {
		return append(legs, end)
	}
	middle := (first + last) / 2
	halfway := water.SpotAt(arc.At(middle), DefaultOffing)
	if halfway.Room > 0.5 {
		halfway.At = water.Rounded(halfway.At)
	}
	return s.appendRhumbs(s.appendRhumbs(legs, arc, first, middle, mark{Spot: halfway}), arc, middle, last, end)
}

// crossesAlike reports whether a line crosses no watched passage that an arc does not.
func (s *shaper) crossesAlike(line, arc coast.Line) bool {
	return !slices.ContainsFunc(s.watched.Crossings(line), func(c passage.Crossing) bool { return passage.Set{c.Passage}.Crossings(arc) == nil })
}
