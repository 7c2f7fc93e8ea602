package columns

import (
	"math"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Stated is the elements that a row has beside a position, which wins over them. NaN is one that it lacks.
type Stated [len(Elements)]float32

// StatedIn reads a row's elements. One that cannot be read states nothing, and is reported.
func StatedIn(row *tablein.Row) (s Stated) {
	for e, field := range Elements {
		s[e] = float32(math.NaN())
		if !row.Has(field) {
			continue
		}
		x, err := row.Number(field)
		if err != nil {
			row.Doubt(finding.Unread, "%v; it is passed over where the row has a position", err)
			continue
		}
		s[e] = float32(x)
	}
	return s
}

// Has reports whether an element is stated.
func (s Stated) Has(e notation.Element) bool { return !math.IsNaN(float64(s[e])) }

var sphere = sync.OnceValue(func() *loxodrome.Solver { return loxodrome.New(mercator.Sphere(), loxodrome.Exact) })

// How far people round a distance and a course.
const roundedMiles, roundedDegrees = 0.6, 1.5

// Agrees reports whether an element is absent or fits the way between two positions:
// as a rhumb line or a great circle, on any earth, and rounded as people do.
func (s Stated) Agrees(e notation.Element, from, to mercator.Position) bool {
	if !s.Has(e) {
		return true
	}
	leg, err := sphere().Inverse(from, to)
	if err != nil {
		return true
	}
	x, miles := float64(s[e]), float64(leg.Distance)
	goesLongWay := math.Abs(float64(s[notation.DLon])) >= 180
	switch e {
	case notation.DLat:
		return math.Abs(x-float64(leg.DLat)) < 0.06
	case notation.DLon:
		return math.Abs(math.Remainder(x-float64(leg.DLon), 360)) < 0.06
	case notation.Course:
		near := func(course mercator.Degrees) bool {
			return math.Abs(math.Remainder(x-float64(course), 360)) < roundedDegrees+10/miles
		}
		return goesLongWay || near(leg.Course) || near(orthodrome.Between(mercator.Sphere(), from, to).Initial)
	default:
		return goesLongWay || x < 1.02*miles+roundedMiles &&
			(x > 0.98*miles-roundedMiles || x > 0.98*float64(orthodrome.Between(mercator.Sphere(), from, to).Distance)-roundedMiles)
	}
}

// Overruled is the format of the warning for an element that does not agree.
const Overruled = "the %s does not fit the positions, which win"

// Overruling speaks up if a row has an element beside its arrival position that does not fit it.
func Overruling(row *tablein.Row, p loxodrome.Problem) finding.List {
	if p.Given != loxodrome.GivenArrival {
		return nil
	}
	return StatedIn(row).overruled(p.From, p.To)
}

// OverrulingTrack is [Overruling] for a composite track, whose initial course fits too.
func OverrulingTrack(row *tablein.Row, track loxodrome.Leg) finding.List {
	stated := StatedIn(row)
	if math.Abs(math.Remainder(float64(stated[notation.Course])-float64(track.Course), 360)) < roundedDegrees {
		stated[notation.Course] = float32(math.NaN())
	}
	return stated.overruled(track.From, track.To)
}

func (s Stated) overruled(from, to mercator.Position) finding.List {
	for e := range notation.Element(len(s)) {
		if !s.Agrees(e, from, to) {
			return finding.List{finding.Warnf(finding.Unread, Overruled, e)}
		}
	}
	return nil
}
