package exercise

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

func testSet(level, count int) Set {
	return Set{Solver: loxodrome.New(nil, loxodrome.Table), Problems: []int{1, 2, 3, 4, 5, 6}, Count: count, Level: level, Seed: 1882}
}

func TestTheSameSeedGivesTheSameSet(t *testing.T) {
	var text strings.Builder
	for level := 1; level <= Levels; level++ {
		for _, e := range reference.Must(testSet(level, 6).Sheet(2)) {
			fmt.Fprintf(&text, "%s\n    %s\n", e.Text(working.Book), e.Answer(working.Book))
		}
	}
	reference.Golden(t, "testdata/seed1882.txt", text.String())
}

func TestLevelTwoTakesEachProblemAcrossEachLineInTurn(t *testing.T) {
	set := testSet(2, 3)
	set.Problems = []int{1}
	var crossed []string
	for _, e := range reference.Must(set.Sheet(1)) {
		from, to := e.Solutions[0].From, e.Solutions[0].To
		switch {
		case from.Lat*to.Lat < 0:
			crossed = append(crossed, "equator")
		case from.Lon*to.Lon < 0 && abs(from.Lon) < 90:
			crossed = append(crossed, "Greenwich")
		case from.Lon*to.Lon < 0:
			crossed = append(crossed, "180°")
		}
	}
	if want := []string{"equator", "Greenwich", "180°"}; !slices.Equal(crossed, want) {
		t.Errorf("the legs cross %v, want %v", crossed, want)
	}
}

func TestAnExerciseIsWordedInGermanWithItsPortAsItIs(t *testing.T) {
	e := Exercise{Port: "Pier 1.5", Problem: loxodrome.Problem{
		Given: loxodrome.GivenCourseDistance, From: position{Lat: 54.5, Lon: 8}, Course: 270, Distance: 300,
	}}
	want := "Ein Schiff verlässt Pier 1.5 (54°30,0′N 008°00,0′E) und läuft 300,0 sm auf rwK 270,0°. Gesucht ist der Bestimmungsort."
	if got := e.Text(working.DE); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestASpiralRoundThePoleIsNotAskedFor(t *testing.T) {
	for lat, asked := range map[degrees]bool{88.5: true, 89.5: false, -89.5: false} {
		e := Exercise{
			Problem:   loxodrome.Problem{Given: loxodrome.GivenDLonDistance},
			Solutions: []loxodrome.Leg{{To: position{Lat: 50}}, {To: position{Lat: lat}}},
		}
		text, answer := e.Text(working.Book), e.Answer(working.Book)
		if strings.Contains(text, "Give every solution") != asked || strings.Contains(answer, " or ") != asked {
			t.Errorf("with a second solution at %v°: %s\n%s", lat, text, answer)
		}
	}
}

func TestListsOfProblemsAreReadOrRefused(t *testing.T) {
	for text, want := range map[string][]int{
		"4": {4}, "4, 1": {4, 1}, "146": {1, 4, 6}, "1-3,6": {1, 2, 3, 6}, "2-3-6": {2, 3, 4, 5, 6},
		"": nil, "0": nil, "7": nil, "1-": nil, "-3": nil, "3-3": nil, "3-1": nil, "1--3": nil, "1,-3": nil, "all": nil,
	} {
		got, err := ParseProblems(text)
		if !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%q gives %v, %v; want %v", text, got, err, want)
		}
	}
}

func FuzzProblemsSurviveWritingAndReading(f *testing.F) {
	f.Add("1-3,6")
	f.Fuzz(func(t *testing.T, text string) {
		problems, err := ParseProblems(text)
		if err != nil {
			return
		}
		if again, _ := ParseProblems(FormatProblems(problems)); !slices.Equal(again, problems) {
			t.Errorf("%q gives %v, and then %v", text, problems, again)
		}
	})
}
