package marking

import (
	"fmt"
	"math"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func testSet(level, count int) exercise.Set {
	return exercise.Set{Solver: loxodrome.New(nil, loxodrome.Table), Problems: []int{1, 2, 3, 4, 5, 6}, Count: count, Level: level, Seed: 1882}
}

// apart reports whether two answers differ by clearly more than the tolerance and
// hand rounding, which the course's secant magnifies.
func apart(e *exercise.Exercise, a, b Answer) bool {
	for n := range a.solutions {
		secant := min(1/math.Abs(math.Cos(float64(e.Solutions[n].Course)*rad)), 30)
		minutes := (1.5 + secant/2) / 60
		for q, least := range [...]float64{0.25, 1 + 0.004*a.solutions[n][partDist], minutes, minutes} {
			if math.Abs(math.Remainder(a.solutions[n][q]-b.solutions[n][q], 3600)) > least {
				return true
			}
		}
	}
	return false
}

// Every exercise is answered rightly in both customs of rounding, and once with each
// slip that applies: one that gives an answer apart from the right one and from those
// of the slips before it.
func TestRightAnswersGetFullMarksAndSlipsTheirNames(t *testing.T) {
	slips := []topic.Slip{topic.Quadrant, topic.DLatForParts, topic.PartsForDLat, topic.TangentInverted, topic.Equator, topic.LongWay, topic.Greenwich, topic.SineForCosine, topic.MinutesAsDecimals, topic.OtherEarth}
	slips = append(slips, topic.Hemisphere, topic.CosineForSecant, topic.WholeDegree, topic.GreatCircleForRhumb)
	tried := map[string]int{}
	for level := 1; level <= exercise.Levels; level++ {
		for _, e := range reference.Must(testSet(level, 180).Sheet(1)) {
			var seen []Answer
			judge := func(s student) {
				texts, ok := s.answer(&e)
				answer, err := ParseAnswer(texts, 0)
				for _, earlier := range seen {
					ok = ok && err == nil && (s.slip == "" || apart(&e, answer, earlier))
				}
				if !ok {
					return
				}
				seen = append(seen, answer)
				tried[fmt.Sprint(e.Problem.Given.Number(), s.slip)]++
				if got := Judge(&e, answer, DefaultTolerance); got != s.slip {
					t.Errorf("%s\n%q with %+v is marked %q; right is %s", e.Text(working.Book), texts, s, got, e.Answer(working.Book))
				}
			}
			judge(student{})
			judge(student{roundsFirst: true})
			for _, slip := range slips {
				judge(student{slip: slip})
			}
			if math.Abs(math.Remainder(float64(e.Solutions[0].Course), 1)) > 0.25 {
				judge(student{slip: topic.WholeDegree, roundsFirst: true})
			}
			if one := (Answer{solutions: seen[0].solutions[:1]}); len(e.Solutions) > 1 && Judge(&e, one, DefaultTolerance) != topic.MissingSolution {
				t.Errorf("%s\none solution is marked %q", e.Text(working.Book), Judge(&e, one, DefaultTolerance))
			}
		}
	}
	wantEachTried(t, tried)
}

// wantEachTried takes how often each problem was answered with each slip.
func wantEachTried(t *testing.T, tried map[string]int) {
	t.Helper()
	for problem := 1; problem <= 6; problem++ {
		for _, slip := range []topic.Slip{"", topic.Quadrant, topic.DLatForParts, topic.PartsForDLat, topic.TangentInverted, topic.MinutesAsDecimals} {
			if tried[fmt.Sprint(problem, slip)] < 5 {
				t.Errorf("problem %d is hardly tried with %q", problem, slip)
			}
		}
	}
	for _, kind := range []string{"1hemisphere", "5hemisphere", "6hemisphere", "2cosine-for-secant", "4cosine-for-secant", "3whole-degree", "4whole-degree", "4great-circle"} {
		if tried[kind] < 5 {
			t.Errorf("%s is hardly tried", kind)
		}
	}
	t.Log(tried)
}

// Each answer is worked by hand on the sphere. From 10°N 10°E, 60 NM south is 9°N. From the
// equator, 120 NM with Δφ 1°N is 060° or 300°, and Δλ is 60′·tan 60° = 1°43.9′.
func TestVerdictsOnPartialAndSeveralAnswers(t *testing.T) {
	south := loxodrome.Problem{Given: loxodrome.GivenCourseDistance, From: position{Lat: 10, Lon: 10}, Course: 180, Distance: 60}
	twoWays := loxodrome.Problem{Given: loxodrome.GivenDLatDistance, DLat: 1, Distance: 120}
	halves := loxodrome.Problem{Given: loxodrome.GivenDLatDLon, DLat: 1, DLon: 1.402} // tan 54.5° is 1.402
	for _, c := range []struct {
		problem loxodrome.Problem
		choose  string
		texts   Texts
		want    topic.Slip
	}{
		{south, "", Texts{Lat: "9N", Lon: "10E"}, topic.NoSlip},
		{south, "", Texts{DLat: "1S", DLon: "0"}, topic.NoSlip},
		{south, "", Texts{Lat: "9 00.5N", Lon: "10E"}, topic.NoSlip},
		{south, "", Texts{Lat: "9 00.6N", Lon: "10E"}, topic.Unknown},
		{south, "", Texts{Lat: "9N", DLat: "1S"}, topic.Incomplete},
		{south, "", Texts{Lon: "10E", DLon: "0"}, topic.Incomplete},
		{south, "", Texts{Lat: "11N", Lon: "10E"}, topic.Quadrant},
		{south, "", Texts{Lat: "keine Lösung"}, topic.Unknown},
		{south, "", Texts{}, topic.Blank},
		{twoWays, "", Texts{Course: "060 or 300", Lon: "1 43.9E|1 43.9W"}, topic.NoSlip},
		{twoWays, "", Texts{Course: "300 oder 060", Lon: "1 43.9W; 1 43.9E", Lat: "1N"}, topic.NoSlip},
		{twoWays, "", Texts{Course: "060", Lon: "1 43.9E"}, topic.MissingSolution},
		{twoWays, "", Texts{Course: "060 or 290", Lon: "1 43.9E or 1 43.9W"}, topic.FalseSolution},
		{twoWays, "", Texts{Course: "060 or 120", Lon: "1 43.9E or 1 43.9W"}, topic.Quadrant},
		{twoWays, "east", Texts{Course: "060 or 300", Lon: "1 43.9E or 1 43.9W"}, topic.FalseSolution},
		{south, "", Texts{Lat: "9N", Lon: "10W"}, topic.Hemisphere},
		{twoWays, "west", Texts{Course: "300", Lon: "358 16.1E"}, topic.LongWay},
		{twoWays, "west", Texts{Course: "300", Lon: "358°16.1′E"}, topic.LongWay},
		{twoWays, "west", Texts{Course: "300", Lon: "358.268"}, topic.LongWay},
		{south, "", Texts{Lat: "9S", Lon: "10E"}, topic.Hemisphere},
		{halves, "", Texts{Course: "054½", Dist: "103.3"}, topic.NoSlip},
		{halves, "", Texts{Course: "N 54 1/2° E", Dist: "103.3"}, topic.NoSlip},
		{halves, "", Texts{Course: "054¼°T", Dist: "103.3"}, topic.Unknown},
		{twoWays, "east", Texts{Course: "060", Lon: "1 43.9E"}, topic.NoSlip},
		{twoWays, "west", Texts{Course: "060", Lon: "1 43.9E"}, topic.Quadrant},
	} {
		e := exercise.Exercise{Solver: loxodrome.New(mercator.Sphere(), loxodrome.Table), Problem: c.problem, Choose: c.choose}
		reference.Must(0, e.Solve())
		if got := Judge(&e, reference.Must(ParseAnswer(c.texts, 0)), DefaultTolerance); got != c.want {
			t.Errorf("%+v with choose %q is marked %q, want %q", c.texts, c.choose, got, c.want)
		}
	}
}

// Each problem is from 0° 0°, where the figures of a leg on the sphere are plain.
func TestAnAnswerIsDrawnAsTheStudentGaveIt(t *testing.T) {
	for _, c := range []struct {
		problem  loxodrome.Problem
		texts    Texts
		lat, lon float64
	}{
		{loxodrome.Problem{Given: loxodrome.GivenCourseDistance}, Texts{Lat: "2N", Lon: "3W"}, 2, -3},
		{loxodrome.Problem{Given: loxodrome.GivenCourseDLat, DLat: 4}, Texts{Dist: "1", Lon: "3W"}, 4, -3},
		{loxodrome.Problem{Given: loxodrome.GivenDLatDistance, Distance: 60}, Texts{Course: "090", Lon: "3W"}, 0, 1},
		{loxodrome.Problem{Given: loxodrome.GivenArrival}, Texts{Course: "180", Dist: "120"}, -2, 0},
		{loxodrome.Problem{Given: loxodrome.GivenDLonCourse, DLon: 5}, Texts{Dist: "1", Lat: "2S"}, -2, 5},
	} {
		e := exercise.Exercise{Solver: loxodrome.New(mercator.Sphere(), loxodrome.Table), Problem: c.problem}
		legs := reference.Must(ParseAnswer(c.texts, 0)).Legs(&e)
		if len(legs) != 1 {
			t.Fatalf("%+v gives %d legs", c.texts, len(legs))
		}
		reference.Near(t, "latitude", legs[0].To.Lat, c.lat, 1e-9)
		reference.Near(t, "longitude", legs[0].To.Lon, c.lon, 1e-9)
	}
}

func FuzzTheFastPathOfAnAnswerAgreesWithThePlainOne(f *testing.F) {
	for _, text := range []string{"38 41,5N", "1, 2", "1,\t2", "1 OR 2", "1/ 2", "1;2", "1|2", "None"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if isOneFigure(text) && separator().MatchString(text) {
			t.Errorf("%q is taken for one figure", text)
		}
	})
}
