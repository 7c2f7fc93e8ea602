package loxodrome

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestMeetingsOfTheReference(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/meetings.csv") {
		target := Ship{rowPosition(row, "2"), Degrees(row.Float("target_course")), Knots(row.Float("target_speed"))}
		got, err := exactSolver(row).Meet(rowPosition(row, "1"), Knots(row.Float("speed")), target, row.Float("within"))
		if !row.Has("hours") {
			if !errors.Is(err, ErrNoSolution) {
				t.Errorf("%v: got %v, %v", row, got, err)
			}
			continue
		}
		reference.Near(t, "hours", got.Hours, row.Float("hours"), 1e-10)
		reference.NearAngle(t, "course", got.Leg.Course, row.Float("course"), 1e-9)
		reference.Near(t, "latitude", got.Leg.To.Lat, row.Float("lat"), 1e-10)
	}
}

func TestNoMeetingIsEarlierThanTheOneFound(t *testing.T) {
	const within = 400
	random := rand.New(rand.NewPCG(1, 3))
	for i := range 900 {
		s := New(nil, allMethods[i%3])
		from, speed := around(random, at(0, 180), 85, 10), Knots(1+20*random.Float64())
		target := Ship{around(random, from, 4.9, 30), Degrees(15 * random.IntN(24)), Knots(30 * random.Float64())}
		got, err := s.Meet(from, speed, target, within)
		until := float64(within)
		if err == nil {
			until = got.Hours
			ours := must(s.Direct(from, got.Leg.Course, Miles(float64(speed)*until))).To
			theirs := must(s.Direct(target.At, target.Course, Miles(float64(target.Speed)*until))).To
			if s.Method() == Exact && math.Abs(float64(ours.Lat)) < 80 {
				reference.Near(t, "metres apart", metresApart(ours, theirs), 0, 1e-5)
			}
			reference.Near(t, "metres apart", metresApart(ours, theirs), 0, 1e-3)
		}
		for step := range 400 {
			hours := until * float64(step) / 400
			theirs, past := s.Direct(target.At, target.Course, Miles(float64(target.Speed)*hours))
			if past == nil && must(s.Inverse(from, theirs.To)).Distance < Miles(float64(speed)*hours) {
				t.Fatalf("%v at %v kn meets %v after %v h, but got %v, %v", from, speed, target, hours, got, err)
			}
		}
	}
}

// A target passes 3 miles off after 4 miles at 10 knots: 6 knots just reach it.
func TestAFasterTargetIsMetWhileBarelyInReach(t *testing.T) {
	s, target := New(nil, MidLatitude), Ship{at(3.0/60, -4.0/60), 90, 10}
	reference.Near(t, "hours", must(s.Meet(at(0, 0), 6.00001, target, 10)).Hours, 0.625, 0.002)
	if _, err := s.Meet(at(0, 0), 5.9999, target, 10); !errors.Is(err, ErrNoSolution) {
		t.Errorf("too slow: %v", err)
	}
}

func TestMeetRefusesWhatIsNoSpeedOrTime(t *testing.T) {
	s, target := New(nil, Exact), Ship{at(1, 1), 90, 10}
	wantBadInput(t, "no speed", errorOf(s.Meet(at(0, 0), 0, target, 1)), "speed")
	wantBadInput(t, "sternway", errorOf(s.Meet(at(0, 0), 5, Ship{Speed: -1}, 1)), "negative")
	wantBadInput(t, "no time", errorOf(s.Meet(at(0, 0), 5, target, math.NaN())), "hours")
}
