package exercise

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Levels is the number of levels.
const Levels = 3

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

// hardTraps are those of level 3, for each problem.
var hardTraps = [...][]trap{
	1: {dueEastWest, highLatitude, nearlyEastWest}, 2: {highLatitude, nearlyEastWest}, 3: {severalSolutions},
	4: {nearlyEastWest, dueEastWest, highLatitude}, 5: {highLatitude, dueEastWest}, 6: {severalSolutions},
}

// Set says which exercises are set. The same set gives the same exercises on any machine.
type Set struct {
	Solver   *loxodrome.Solver
	Problems []int // from 1 to 6; they are taken in turn
	Count    int
	Level    int
	Seed     uint64
}

// ParseProblems reads which problems are wanted: 1,4 or 1-3,6 or 146.
func ParseProblems(text string) (problems []int, _ error) {
	bad := fmt.Errorf("%s is not a list of the problems 1 to 6, such as 1,4 or 1-3", usertext.Quote(text))
	for i, c := range []byte(text) {
		switch {
		case c >= '1' && c <= '6':
			for i > 0 && text[i-1] == '-' && problems[len(problems)-1]+1 < int(c-'0') {
				problems = append(problems, problems[len(problems)-1]+1)
			}
			problems = append(problems, int(c-'0'))
		case c == '-' && problems != nil && i+1 < len(text) && text[i+1] > text[i-1] && text[i-1] > '0':
		case c != ',' && c != ' ':
			return nil, bad
		}
	}
	if problems == nil {
		return nil, bad
	}
	return problems, nil
}

// FormatProblems writes 1,4,6.
func FormatProblems(problems []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(problems), "[]"), " ", ",")
}

// Flags returns the flags of kurs exercise new that give this set.
func (s Set) Flags() string {
	flags := fmt.Sprintf("--seed %d --level %d", s.Seed, s.Level)
	if !slices.Equal(s.Problems, []int{1, 2, 3, 4, 5, 6}) {
		flags += " --problems " + FormatProblems(s.Problems)
	}
	if s.Count != 6 {
		flags += fmt.Sprint(" --count ", s.Count)
	}
	return fmt.Sprintf("%s --method %s --earth %s", flags, s.Solver.Method(), s.Solver.Earth())
}

// Sheet returns the exercises of a sheet, from 1. All sheets have the same kinds in the same order.
func (s Set) Sheet(sheet int) ([]Exercise, error) {
	exercises := make([]Exercise, s.Count)
	for i := range exercises {
		var err error
		turn := i / len(s.Problems)
		if exercises[i], err = s.exercise(s.Problems[i%len(s.Problems)], turn, uint64(sheet)<<32|uint64(i)); err != nil {
			return nil, err
		}
	}
	return exercises, nil
}

// exercise draws until one fits. The turn counts how often the problem has been set before.
func (s Set) exercise(problem, turn int, stream uint64) (Exercise, error) {
	d := draft{dice: dice{rand.NewPCG(s.Seed, stream)}, solver: s.Solver, problem: problem}
	switch s.Level {
	case 2:
		d.trap = acrossEquator + trap(problem-1+turn)%3
	case 3:
		d.trap = hardTraps[problem][turn%len(hardTraps[problem])]
	}
	d.named = d.trap == oneHemisphere && d.between(0, 2) > 0
	for range 20000 {
		if e, ok := d.try(); ok {
			return e, nil
		}
	}
	return Exercise{}, fmt.Errorf("no exercise on problem %d fits the seas on the earth %s", problem, s.Solver.Earth())
}

// dice uses only the generator's own output, which no release of Go changes.
type dice struct{ source *rand.PCG }

func (d dice) between(lo, hi int) int { return lo + int(d.source.Uint64()%uint64(hi-lo+1)) }

func (d dice) sign() degrees { return degrees(2*d.between(0, 1) - 1) }

// angle returns whole tenths of a minute between two whole degrees.
func (d dice) angle(lo, hi int) degrees { return degrees(d.between(600*lo, 600*hi)) / 600 }

func toTenthMinute(x degrees) degrees { return degrees(math.Round(600*float64(x)) / 600) }

type draft struct {
	dice
	solver  *loxodrome.Solver
	problem int
	trap    trap
	named   bool
}

func (d draft) start() (at position, port string) {
	if d.named {
		p := ports.Listed()[d.between(0, portsInUse-1)]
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
	tenths := d.between(220, 700)
	switch d.trap {
	case dueEastWest:
		tenths = 900
	case nearlyEastWest:
		tenths = d.between(840, 880)
	default:
	}
	if d.problem != 3 && d.problem != 4 && d.problem != 6 { // a given course is steered in whole degrees
		tenths -= tenths % 10
	}
	return degrees([...]int{tenths, 1800 - tenths, 1800 + tenths, 3600 - tenths}[d.between(0, 3)]) / 10
}

// try sails a leg, rounds its givens as a navigator writes them, and solves those anew.
func (d draft) try() (e Exercise, ok bool) {
	from, port := d.start()
	longest := 1500
	if d.solver.Method() == loxodrome.MidLatitude {
		longest = 580
	}
	course, tenths := d.course(), d.between(2500, 10*longest)
	if d.problem == 1 || d.problem == 3 || d.problem == 6 { // a given distance is logged in whole miles
		tenths -= tenths % 10
	}
	leg, err := d.solver.Direct(from, course, loxodrome.Miles(tenths)/10)
	if err != nil || coast.OnLand(from) {
		return e, false
	}
	e = Exercise{Solver: d.solver, Port: port, Problem: loxodrome.Problem{
		Given: loxodrome.Given(d.problem), From: from, Course: leg.Course, Distance: leg.Distance,
		DLat: toTenthMinute(leg.DLat), DLon: toTenthMinute(leg.DLon),
	}}
	switch {
	case d.problem == 4:
		e.Problem.Given, e.Problem.To = loxodrome.GivenArrival, position{Lat: toTenthMinute(leg.To.Lat), Lon: toTenthMinute(leg.To.Lon)}
	case d.trap == severalSolutions:
	case d.problem == 3:
		e.Choose = map[bool]string{true: "east", false: "west"}[leg.DLon > 0]
	case d.problem == 6:
		e.Choose = map[bool]string{true: "north", false: "south"}[leg.DLat > 0]
	}
	if e.solve() != nil || d.trap == severalSolutions && len(e.Solutions) != 2 {
		return e, false
	}
	return e, !slices.ContainsFunc(e.Solutions, func(l loxodrome.Leg) bool { return !d.fits(l) })
}

// fits reports whether a solution holds the trap and no other, is not decided by
// rounding, and stays at sea.
func (d draft) fits(leg loxodrome.Leg) bool {
	size := func(x degrees) float64 { return math.Abs(float64(x)) }
	from, to := leg.From, leg.To
	equator, meridian := from.Lat*to.Lat < 0, from.Lon*to.Lon < 0
	lowest, highest := min(size(from.Lat), size(to.Lat)), max(size(from.Lat), size(to.Lat))
	angle := notation.CourseAngle(leg.Course)
	switch {
	case equator != (d.trap == acrossEquator), meridian != (d.trap == acrossGreenwich || d.trap == acrossDateLine):
		return false
	case meridian && (size(to.Lon) < 0.5 || size(to.Lon) > 179.5), equator && lowest < 1, !equator && lowest < 12:
		return false
	case highest > 62 && d.trap != highLatitude, highest > 78, d.trap == highLatitude && lowest < 58:
		return false
	case angle > 72 && d.trap != dueEastWest && d.trap != nearlyEastWest, angle < 18, math.Abs(float64(angle)-45) < 1.5:
		return false
	case d.problem == 6 && !d.wellDetermined(leg), equator && !d.needsTable(leg):
		return false
	}
	return voyage.Land(d.solver, leg) == nil && !coast.OnLand(to)
}

// needsTable reports whether Δφ in place of ΔM would show in the answer; near the equator it may not.
func (d draft) needsTable(leg loxodrome.Leg) bool {
	h := hand{solver: d.solver}
	return d.solver.Method() == loxodrome.MidLatitude ||
		math.Abs(h.parts(leg.From.Lat, float64(leg.DLat))-60*float64(leg.DLat)) >= 6
}

// wellDetermined reports whether a minute of arrival latitude changes the distance
// by a quarter of a mile or more, so that trials in tenths can find it.
func (d draft) wellDetermined(leg loxodrome.Leg) bool {
	near, err := d.solver.DLatDLon(leg.From, leg.DLat+1.0/60, leg.DLon)
	return err == nil && math.Abs(float64(near.Distance-leg.Distance)) >= 0.25
}
