package topic

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/loxodrome"
)

// onPaper is a point of a plotting sheet, in miles east and north of the last mark.
type onPaper struct{ east, north float64 }

func (p onPaper) moved(direction, miles float64) onPaper {
	return onPaper{p.east + miles*sinOf(direction), p.north + miles*cosOf(direction)}
}

// plotter is a student with a plotting sheet, whose every line and point is a little out.
type plotter struct {
	slip Slip
	hand *rand.Rand
}

func (s plotter) wobble(most float64) float64 { return most * (2*s.hand.Float64() - 1) }

func (s plotter) plot(text string) written {
	marks, bearings := printedPoints(text, 60), printedAfter(text, "bears")
	if len(marks) == 1 {
		if s.slip == MarksExchanged || s.slip == RunOmitted || s.slip == ReciprocalBearing {
			return nil // nobody takes the light for the ship, and the reciprocal is the run reversed
		}
		marks = append(marks, marks[0])
	}
	if s.slip == MarksExchanged && len(marks) == 2 { // a third line would give it away
		bearings[0], bearings[1] = bearings[1], bearings[0]
	}
	origin := marks[len(marks)-1]
	scale := cosOf(origin.lat)
	points := make([]onPaper, len(marks))
	for i, mark := range marks {
		points[i] = onPaper{60*shortWay(mark.lon-origin.lon)*scale + s.wobble(0.02), 60*(mark.lat-origin.lat) + s.wobble(0.02)}
		bearings[i] += s.wobble(0.4)
	}
	course, run := s.run(text, scale)
	points[0] = points[0].moved(course, run)

	ship := middleOfHat(points, bearings)
	switch s.slip {
	case EarlierPosition:
		ship = ship.moved(course, -run)
	case ReciprocalBearing:
		ship = onPaper{-ship.east, -ship.north}
	default:
	}
	w := written{"lat": origin.lat + ship.north/60, "lon": origin.lon + ship.east/60/scale, "ranges": math.Hypot(ship.east, ship.north)}
	if s.slip == Hemisphere {
		w["lon"] = -w["lon"]
	}
	return w
}

// run returns the run as the student lays it off.
func (s plotter) run(text string, scale float64) (course, miles float64) {
	if !strings.Contains(text, "makes good") || s.slip == RunOmitted {
		return 0, 0
	}
	course, miles = printedAfter(text, "makes good")[0]+s.wobble(0.4), printedAfter(text, "true for")[0]+s.wobble(0.04)
	switch s.slip {
	case RunReversed:
		return course, -miles
	case LongitudeScale:
		return course, miles * scale
	default:
		return course, miles
	}
}

// middleOfHat returns the mean of the points in which every two lines cross.
func middleOfHat(through []onPaper, bearings []float64) (middle onPaper) {
	corners := float64(len(through) * (len(through) - 1) / 2)
	for i, a := range through {
		for j, b := range through[:i] {
			along := ((b.east-a.east)*cosOf(bearings[j]) - (b.north-a.north)*sinOf(bearings[j])) / sinOf(bearings[i]-bearings[j])
			corner := a.moved(bearings[i], along)
			middle = onPaper{middle.east + corner.east/corners, middle.north + corner.north/corners}
		}
	}
	return middle
}

func TestAStudentWhoPlotsFixesIsMarkedFairly(t *testing.T) {
	slips := []Slip{ReciprocalBearing, MarksExchanged, RunOmitted, RunReversed, EarlierPosition, LongitudeScale, Hemisphere}
	examine(t, Fix, slips, func(text string, slip Slip, seed uint64) written {
		return plotter{slip, rand.New(rand.NewPCG(seed, 1))}.plot(text)
	})
}

func TestTheMarksOfAFixAreAshoreAndTheShipIsAfloat(t *testing.T) {
	for i := range 90 {
		task := drawnTask(t, Fix, 3, 1+i%3, i)
		ship := loxodrome.Position{Lat: loxodrome.Degrees(task.Questions[0].Right), Lon: loxodrome.Degrees(task.Questions[1].Right)}
		problem, _, err := readFixGivens(task.Givens)
		if err != nil || coast.OnAtlasLand(ship) {
			t.Fatalf("%v: the ship is aground (%v)", task.Givens, err)
		}
		for _, sight := range problem.Sights {
			if !coast.OnAtlasLand(sight.Mark) {
				t.Errorf("%v: a mark is afloat", task.Givens)
			}
		}
	}
}

// The ship is in 50°N 5°W, where 5 miles are 7.8′ of longitude. Doubling the angle on the bow, the run is the distance off.
func TestATeachersOwnFixes(t *testing.T) {
	const doubled = "mark=50 05N 5W,bearing=045;000,course=090,dist=5"
	for _, c := range []struct {
		givens, answers string
		slip            Slip
	}{
		{"mark1=50 05N 5W,bearing1=000,mark2=50N 4 52.2W,bearing2=090", "lat=50N,lon=5W,cut=90", NoSlip},
		{"mark=50 05N 5W; 50N 4 52.2W,bearing=000; 090", "lat=50 00.2N,lon=5 00.3W", NoSlip},
		{"mark=50 05N 5W; 50N 4 52.2W,bearing=000; 090", "lat=50 00.5N,lon=5W", Unknown},
		{doubled, "lat=50N,lon=5W,ranges=5,abeam=5,earlier_lat=50N,earlier_lon=5 07.8W", NoSlip},
		{doubled, "lat=50N,lon=5 07.8W", EarlierPosition},
		{doubled + ",ask=abeam", "abeam=5.1", NoSlip},
	} {
		if task, v := markTyped(t, Fix, textbook, c.givens, c.answers); v.Slip != c.slip || !task.IsPlotted {
			t.Errorf("%s with %s: %q, want %q", c.givens, c.answers, v.Slip, c.slip)
		}
	}
}
