package exercise

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// portsInUse is how many of the listed places a ship may leave. It is fixed, so that a
// seed gives the same exercises when the list grows.
const portsInUse = 246

// trap is the lesson that an exercise holds besides its problem.
type trap int

const (
	oneHemisphere trap = iota
	acrossEquator
	acrossGreenwich
	acrossDateLine
	dueEastWest
	nearlyEastWest
	highLatitude
	severalSolutions
)

// crossings are the traps of level 2.
var crossings = []trap{acrossEquator, acrossGreenwich, acrossDateLine}

// hardTraps are the traps of level 3, by the number of the problem.
var hardTraps = [...][]trap{
	1: {dueEastWest, highLatitude, nearlyEastWest},
	2: {highLatitude, nearlyEastWest},
	3: {severalSolutions},
	4: {nearlyEastWest, dueEastWest, highLatitude},
	5: {highLatitude, dueEastWest},
	6: {severalSolutions},
}

// trapFor returns the trap of a problem that has been set so many turns before. A level's traps take turns.
func trapFor(level, problem, turn int) trap {
	switch level {
	case 2:
		first := problem - 1 // so that neighbours on a sheet differ
		return crossings[(first+turn)%len(crossings)]
	case 3:
		traps := hardTraps[problem]
		return traps[turn%len(traps)]
	}
	return oneHemisphere
}

// dice throw angles too.
type dice struct{ topic.Dice }

func (d dice) sign() degrees { return degrees(d.Sign()) }

// angle returns whole tenths of a minute between two whole degrees.
func (d dice) angle(lo, hi int) degrees { return degrees(d.Between(600*lo, 600*hi)) / 600 }

func toTenthMinute(x degrees) degrees { return degrees(math.Round(600*float64(x)) / 600) }

// draft makes random exercises of one kind, most of which are thrown away.
type draft struct {
	dice
	solver   *loxodrome.Solver
	given    loxodrome.Given
	trap     trap
	fromPort bool
}

// gives reports whether an element is one of the problem's givens.
func (d draft) gives(element notation.Element) bool {
	givens := notation.ElementsOf(d.given)
	return slices.Contains(givens[:], element)
}

func (d draft) start() (at position, port string) {
	if d.fromPort {
		p := ports.Listed()[d.Between(0, portsInUse-1)]
		return position{Lat: toTenthMinute(p.Lat), Lon: toTenthMinute(p.Lon)}, p.Name
	}
	at = position{Lat: d.sign() * d.angle(15, 55), Lon: d.angle(-179, 179)}
	switch d.trap {
	case acrossEquator:
		at.Lat = d.sign() * d.angle(2, 18)
	case acrossGreenwich:
		at.Lon = d.sign() * d.angle(1, 9)
	case acrossDateLine:
		at.Lon = d.sign() * d.angle(170, 179)
	case highLatitude:
		at.Lat = d.sign() * d.angle(60, 74)
	default:
	}
	return at, ""
}

func (d draft) course() degrees {
	tenths := d.Between(220, 700)
	switch d.trap {
	case dueEastWest:
		tenths = 900
	case nearlyEastWest:
		tenths = d.Between(840, 880)
	default:
	}
	if d.gives(notation.Course) { // a given course is steered in whole degrees
		tenths -= tenths % 10
	}
	inQuadrant := [...]int{tenths, 1800 - tenths, 1800 + tenths, 3600 - tenths} // NE, SE, SW, NW
	return degrees(inQuadrant[d.Between(0, 3)]) / 10
}

func (d draft) distance() loxodrome.Miles {
	const shortest = 250
	longest := 1500
	if d.solver.Method() == loxodrome.MidLatitude {
		longest = 580
	}
	tenths := d.Between(10*shortest, 10*longest)
	if d.gives(notation.Dist) { // a given distance is logged in whole miles
		tenths -= tenths % 10
	}
	return loxodrome.Miles(tenths) / 10
}

// try sails a leg, rounds its givens as a navigator writes them, and solves those anew.
func (d draft) try() (e Exercise, ok bool) {
	from, port := d.start()
	course := d.course()
	leg, err := d.solver.Direct(from, course, d.distance())
	if err != nil || coast.OnAtlasLand(from) {
		return e, false
	}
	e = Exercise{Solver: d.solver, Port: port, Problem: d.problemOf(from, leg), Choose: d.side(leg)}
	if e.Solve() != nil {
		return e, false
	}
	if d.trap == severalSolutions && len(e.Solutions) != 2 {
		return e, false
	}
	return e, !slices.ContainsFunc(e.Solutions, func(l loxodrome.Leg) bool { return !d.fits(l) })
}

// problemOf returns the problem that a leg solves. Problem 4 is set with its arrival position.
func (d draft) problemOf(from position, leg loxodrome.Leg) loxodrome.Problem {
	p := loxodrome.Problem{
		Given: d.given, From: from, Course: leg.Course, Distance: leg.Distance,
		DLat: toTenthMinute(leg.DLat), DLon: toTenthMinute(leg.DLon),
	}
	if d.given == loxodrome.GivenDLatDLon {
		p.Given = loxodrome.GivenArrival
		p.To = position{Lat: toTenthMinute(leg.To.Lat), Lon: toTenthMinute(leg.To.Lon)}
	}
	return p
}

// side returns the word that tells a leg from the problem's other solution, or "" if none is needed.
func (d draft) side(leg loxodrome.Leg) string {
	switch {
	case d.trap == severalSolutions:
		return ""
	case d.given == loxodrome.GivenDLatDistance && leg.DLon > 0:
		return "east"
	case d.given == loxodrome.GivenDLatDistance:
		return "west"
	case d.given == loxodrome.GivenDLonDistance && leg.DLat > 0:
		return "north"
	case d.given == loxodrome.GivenDLonDistance:
		return "south"
	}
	return ""
}

// fits reports whether a solution holds the trap and no other, is not decided by
// rounding, and stays at sea.
func (d draft) fits(leg loxodrome.Leg) bool {
	if !d.latitudesFit(leg) || !d.longitudesFit(leg) || !d.courseFits(leg) {
		return false
	}
	if d.given == loxodrome.GivenDLonDistance && !d.wellDetermined(leg) {
		return false
	}
	return !voyage.TrackOf(d.solver, leg).MeetsAtlasLand() && !coast.OnAtlasLand(leg.To)
}

func abs(x degrees) degrees { return max(x, -x) }

func (d draft) latitudesFit(leg loxodrome.Leg) bool {
	from, to := leg.From.Lat, leg.To.Lat
	lowest, highest := min(abs(from), abs(to)), max(abs(from), abs(to))
	crosses := from*to < 0
	switch d.trap {
	case acrossEquator:
		return crosses && lowest >= 1 && highest <= 62 && d.needsTable(leg)
	case highLatitude:
		return !crosses && lowest >= 58 && highest <= 78
	default:
		return !crosses && lowest >= 12 && highest <= 62
	}
}

// longitudesFit reports whether a leg crosses Greenwich or 180° by half a degree
// or more if that is the trap, and otherwise not at all.
func (d draft) longitudesFit(leg loxodrome.Leg) bool {
	crosses := leg.From.Lon*leg.To.Lon < 0
	if d.trap == acrossGreenwich || d.trap == acrossDateLine {
		return crosses && abs(leg.To.Lon) >= 0.5 && abs(leg.To.Lon) <= 179.5
	}
	return !crosses
}

// courseFits reports whether a course keeps clear of the meridian, of the parallel unless
// that is the trap, and of 45°, where exchanging sine and cosine would not show.
func (d draft) courseFits(leg loxodrome.Leg) bool {
	angle := notation.CourseAngle(leg.Course)
	if angle > 72 {
		return d.trap == dueEastWest || d.trap == nearlyEastWest
	}
	return angle >= 18 && abs(angle-45) >= 1.5
}

// needsTable reports whether Δφ in place of ΔM would show in the answer; near the equator it may not.
func (d draft) needsTable(leg loxodrome.Leg) bool {
	return d.solver.Method() == loxodrome.MidLatitude ||
		math.Abs(DParts(d.solver, leg.From.Lat, leg.DLat)-60*float64(leg.DLat)) >= 6
}

// wellDetermined reports whether a minute of arrival latitude changes the distance
// by a quarter of a mile or more, so that trials in tenths can find it.
func (d draft) wellDetermined(leg loxodrome.Leg) bool {
	near, err := d.solver.DLatDLon(leg.From, leg.DLat+1.0/60, leg.DLon)
	return err == nil && math.Abs(float64(near.Distance-leg.Distance)) >= 0.25
}
