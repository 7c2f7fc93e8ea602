package routefile

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

// This file makes routes of the lines that do not bear kurs's marks.

type foreignLine struct {
	voyage.Voyage
	isPath bool
}

func (g *features) takeLines(f *feature) error {
	g.timeLines(f)
	follows := false // the part before is of this feature, and good
	for _, p := range f.lines {
		if len(p.points) == 0 {
			p.fail(f.line, voyage.ErrTooShort)
		}
		if p.fault != nil {
			g.leaveOut(lineOrPart(f), f.name, p.fault)
			follows = false
			continue
		}
		if !g.joinToLast(f, p.points, follows) {
			if len(g.lines) >= maxRoutes {
				return errTooManyRoutes
			}
			if g.lastOfName == nil {
				g.lastOfName = map[string]int{}
			}
			g.lastOfName[f.name] = len(g.lines)
			g.lines = append(g.lines, foreignLine{voyage.Voyage{Name: f.name, Note: f.note, Rider: f.rider(), Waypoints: p.points}, f.isPath})
		}
		follows = true
	}
	return nil
}

func lineOrPart(f *feature) string {
	if len(f.lines) > 1 {
		return "a part of the line"
	}
	return "the line"
}

// timeLines gives the points of a feature's lines their times, if there is one for each.
func (g *features) timeLines(f *feature) {
	if f.times == nil {
		return
	}
	count := 0
	for _, p := range f.lines {
		count += len(p.points)
	}
	if count != len(f.times) {
		g.warn(finding.Schedule, "the times of %s are left out: there are %d for %d points", called("the line", f.name), len(f.times), count)
		return
	}
	times := f.times
	for _, p := range f.lines {
		for i := range p.points {
			p.points[i].Edit(func(d *voyage.Details) { d.ETA = g.featureTime(times[i]) })
		}
		times = times[len(p.points):]
	}
}

// joinToLast joins a part to the last line of its name, if it goes on where the part before it
// ended, or if the two are the halves of a line that was cut at 180°.
func (g *features) joinToLast(f *feature, points []voyage.Waypoint, follows bool) bool {
	index, found := g.lastOfName[f.name]
	if !found || g.lines[index].isPath != f.isPath {
		return false
	}
	line := &g.lines[index]
	mayGap := follows || f.name != ""
	first, second := line.Waypoints, points
	switch {
	case meet(first, second) && (follows || isOn180(second[0].Position)):
	case meet(second, first) && isOn180(first[0].Position) && len(first) <= maxPrepended:
		first, second = second, first
	case mayGap && spans180(first, second):
	case mayGap && spans180(second, first) && len(first) <= maxPrepended:
		first, second = second, first
	default:
		return false
	}
	if meet(first, second) {
		second = second[1:]
	} else {
		g.warn(finding.Guess, "%s has a gap at 180°: one leg joins its parts", called("the line", f.name))
	}
	first = append(first, second...)
	line.Waypoints = first
	if !follows {
		both := feature{note: line.Note}
		both.addNote(f.note)
		line.Note = both.note
		if rider := f.rider(); line.Rider == nil {
			line.Rider = rider
		} else if rider != nil && !slices.Equal(rider.Facts(), line.Rider.Facts()) {
			g.extra("the properties of a line beyond 180°")
		}
	}
	return true
}

// maxPrepended bounds the points that are copied to put a part before them.
const maxPrepended = 100_000

// place is a position to about a decimetre, which is as much as other programs keep.
type place struct{ lat, lon int32 }

func placeOf(p mercator.Position) place {
	const steps = 1e6 // in a degree
	at := place{int32(math.Round(float64(p.Lat) * steps)), int32(math.Round(float64(p.Lon) * steps))}
	if at.lon == -180*steps {
		at.lon = 180 * steps
	}
	return at
}

func samePlace(a, b voyage.Waypoint) bool { return placeOf(a.Position) == placeOf(b.Position) }

func meet(first, second []voyage.Waypoint) bool { return samePlace(first[len(first)-1], second[0]) }

func isOn180(p mercator.Position) bool { return math.Abs(float64(p.Lon)) > 179.999 }

// degreesApart returns the greater of the differences in latitude and in longitude.
func degreesApart(a, b mercator.Position) float64 {
	return max(math.Abs(float64(a.Lat-b.Lat)), math.Abs(math.Remainder(float64(a.Lon-b.Lon), 360)))
}

// spans180 reports whether 180° lies between two parts, in a gap that could be one step of theirs.
func spans180(first, second []voyage.Waypoint) bool {
	const usualGap = 10 // degrees
	end, start := first[len(first)-1].Position, second[0].Position
	stepBefore := degreesApart(first[max(len(first)-2, 0)].Position, end)
	stepAfter := degreesApart(start, second[min(1, len(second)-1)].Position)
	return math.Abs(float64(end.Lon-start.Lon)) > 180 && degreesApart(end, start) <= max(usualGap, 3*stepBefore, 3*stepAfter)
}

// finishLines returns the lines as routes. Of the points it leaves those that lie on none.
func (g *features) finishLines() (routes []voyage.Voyage) {
	if g.lines == nil {
		return nil
	}
	points, vertices := indexPoints(g.points.points), indexPoints(g.vertices)
	for _, line := range withoutTwins(g.lines) {
		v := line.Voyage
		if len(v.Waypoints) < 2 {
			g.leaveOut("the line", v.Name, finding.FaultAt(int(v.Waypoints[0].Line), voyage.ErrTooShort))
			continue
		}
		vertices.describe(v.Waypoints)
		marked := points.describe(v.Waypoints)
		g.undraw(&v, marked)
		if slices.ContainsFunc(v.Waypoints, func(w voyage.Waypoint) bool { return !w.Details().ETA.IsZero() }) {
			v.Recorded, v.Departure = true, v.Waypoints[0].Details().ETA
			v.Waypoints[0].Edit(func(d *voyage.Details) { d.ETA = time.Time{} })
		}
		routes = append(routes, v)
	}
	g.points.points = slices.DeleteFunc(g.points.points, points.isUsed)
	return routes
}

// withoutTwins drops each of GPSBabel's lines that only repeats a track.
func withoutTwins(lines []foreignLine) []foreignLine {
	type outline struct {
		start, end place
		points     int
	}
	outlineOf := func(w []voyage.Waypoint) outline {
		return outline{placeOf(w[0].Position), placeOf(w[len(w)-1].Position), len(w)}
	}
	tracks := map[outline][]voyage.Waypoint{}
	for _, line := range lines {
		if !line.isPath {
			tracks[outlineOf(line.Waypoints)] = line.Waypoints
		}
	}
	return slices.DeleteFunc(lines, func(line foreignLine) bool {
		return line.isPath && slices.EqualFunc(line.Waypoints, tracks[outlineOf(line.Waypoints)], samePlace)
	})
}

// pointIndex finds points by their place.
type pointIndex map[place]*pointsAt

// pointsAt are the points at one place, in the file's order.
type pointsAt struct {
	points []voyage.Waypoint
	used   int
}

func indexPoints(points []voyage.Waypoint) pointIndex {
	index := pointIndex{}
	for _, w := range points {
		at := placeOf(w.Position)
		if index[at] == nil {
			index[at] = &pointsAt{}
		}
		index[at].points = append(index[at].points, w)
	}
	return index
}

// next returns the next point at a place, and the last again once all are used.
func (at *pointsAt) next() voyage.Waypoint {
	at.used = min(at.used+1, len(at.points))
	return at.points[at.used-1]
}

func (index pointIndex) isUsed(w voyage.Waypoint) bool {
	at := index[placeOf(w.Position)]
	at.used--
	return at.used >= 0
}

// describe gives a line's points what the points at their places say, and returns which they are.
func (index pointIndex) describe(line []voyage.Waypoint) (marked []int) {
	for i := range line {
		w := &line[i]
		at := index[placeOf(w.Position)]
		if at == nil {
			continue
		}
		point := at.next()
		marked = append(marked, i)
		w.Name, w.Sailing = cmp.Or(point.Name, w.Name), point.Sailing
		w.Edit(func(d *voyage.Details) {
			d.Note = cmp.Or(point.Details().Note, d.Note)
			if d.ETA.IsZero() {
				d.ETA = point.Details().ETA
			}
			if rider := point.Details().Rider; rider != nil {
				d.Rider = rider
			}
		})
	}
	return marked
}
