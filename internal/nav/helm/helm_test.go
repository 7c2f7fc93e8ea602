package helm

import (
	"errors"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// problemOf reads givens such as "compass=75 var=10W".
func problemOf(t *testing.T, text string) (p Problem) {
	t.Helper()
	for given := range strings.FieldsSeq(text) {
		key, value, _ := strings.Cut(given, "=")
		q := Quantity(0)
		for q.String() != key {
			q++
		}
		if err := p.Read(q, value); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func apart(q Quantity, a, b float64) float64 {
	if quantities[q].kind == direction {
		return math.Abs(math.Remainder(a-b, 360))
	}
	return math.Abs(a - b)
}

func TestPublishedAndHandWorkedAnswers(t *testing.T) {
	for _, c := range []struct {
		givens       string
		sought       Quantity
		want, within float64
	}{
		{"track=265 sog=15 set=185 drift=3", Heading, 276, 1}, // Bowditch
		{"track=265 sog=15 set=185 drift=3", Speed, 14.8, 0.1},
		{"track=236 var=8E dev=1E gyro_error=3W wind=SSE leeway=1", Compass, 226, 0},
		{"track=236 var=8E dev=1E gyro_error=3W wind=SSE leeway=1", Gyro, 238, 0},
		{"compass=270 dev=4W var=4W wind=N leeway=6", Track, 256, 0},
		{"compass=358 gyro=3 gyro_error=1W var=7E", Deviation, -3, 0},
		{"compass=358 heading=3", CompassError, 5, 0},
		{"heading=90 track=94 wind=N", Leeway, 4, 0},
		{"heading=90 leeway=-4", Track, 86, 0},
		{"heading=0 speed=4 track=36.8698976458 sog=5", Set, 90, 1e-8},
		{"speed=0 set=40 drift=2", Track, 40, 0},
		{"track=10 speed=6 drift=0 var=2E", SOG, 6, 0},
	} {
		answers, err := Solve(problemOf(t, c.givens))
		got := answers[0].Values[c.sought]
		if err != nil || len(answers) != 1 || got.Source == Unknown || apart(c.sought, got.X, c.want) > c.within+1e-12 {
			t.Errorf("%s: %s is %v, %v", c.givens, c.sought, got, err)
		}
	}
}

func TestAnyFourPartsOrMoreGiveTheTriangleBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	parts := []Quantity{Heading, Speed, Set, Drift, Track, SOG}
	for range 100 {
		heading, set := 2*math.Pi*random.Float64(), 2*math.Pi*random.Float64()
		speed, drift := 1+9*random.Float64(), 0.2+5*random.Float64()
		east, north := speed*math.Sin(heading)+drift*math.Sin(set), speed*math.Cos(heading)+drift*math.Cos(set)
		const toDegrees = 180 / math.Pi
		want := []float64{heading * toDegrees, speed, set * toDegrees, drift, math.Atan2(east, north) * toDegrees, math.Hypot(east, north)}
		for subset := range uint(1 << len(parts)) {
			if bits.OnesCount(subset) < partsNeeded {
				continue
			}
			var p Problem
			for i, q := range parts {
				if subset&(1<<i) != 0 {
					p.Give(q, want[i])
				}
			}
			answers, err := Solve(p)
			isWanted := func(a Answer) bool {
				return !slices.ContainsFunc(parts, func(q Quantity) bool { return apart(q, a.Values[q].X, want[slices.Index(parts, q)]) > 1e-6 })
			}
			if err != nil || !slices.ContainsFunc(answers, isWanted) {
				t.Fatalf("parts %06b of %v: %v", subset, want, err)
			}
		}
	}
}

func TestWhatCannotBeSolvedSaysWhy(t *testing.T) {
	for _, c := range []struct {
		givens, want string
		tooLittle    bool
	}{
		{"", "give a course", true},
		{"heading=90 speed=5", "nothing follows", true},
		{"compass=75 dev=2 speed=5 set=10 drift=1", "lies the variation", true},
		{"track=90 dev=2", "lies the variation", true},
		{"track=90 speed=5 set=10", "needs 1 more of these: true heading, drift, speed over the ground", true},
		{"track=90 wind=N", "needs the leeway", true},
		{"track=90 hours=2", "needs both positions", true},
		{"compass=75 dev=5 var=10W heading=80", "070.0° by compass course, deviation, variation, but 080.0° as given", false},
		{"heading=90 track=95", "to find the current", false},
		{"heading=90 speed=5 set=180 drift=1 track=90", "disagree on the track", false},
		{"heading=90 speed=5 sog=6 drift=0", "disagree on the speed over the ground", false},
		{"heading=90 track=85 wind=N", "towards the wind", false},
		{"heading=90 leeway=-3 wind=N", "towards the wind", false},
		{"track=0 speed=2 set=90 drift=3", "it takes 3.1 kn", false},
		{"heading=90 track=80 set=180 drift=1", "no single current triangle", false},
	} {
		_, err := Solve(problemOf(t, c.givens))
		if err == nil || !strings.Contains(err.Error(), c.want) || errors.As(err, new(TooLittle)) != c.tooLittle {
			t.Errorf("%s: %v", c.givens, err)
		}
	}
}

func TestEveryAssumptionIsWarnedOf(t *testing.T) {
	for givens, want := range map[string]string{
		"compass=75 var=10W":                    "no deviation is given",
		"gyro=75 leeway=+2":                     "no gyro error is given",
		"heading=75 leeway=2":                   "taken to starboard",
		"heading=75 leeway=2 wind=255":          "dead ahead or astern",
		"track=3 leeway=5 wind=0":               "close to the wind",
		"track=90 leeway=5 wind=0 dev=2":        "lies the variation",
		"compass=75 dev=5 var=10W heading=70.4": "disagree",
	} {
		answers, err := Solve(problemOf(t, givens))
		if got := answers[0].Findings.Warning(); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: %q, %v", givens, got, err)
		}
	}
}

func TestTheCardIsEnteredByTheCourseThatIsKnown(t *testing.T) {
	card, _ := steering.NewCard([]steering.Entry{{Compass: 0, Deviation: 0}, {Compass: 90, Deviation: 10}, {Compass: 180, Deviation: 0}})
	for _, givens := range []string{"compass=45 var=0", "heading=50 var=0"} {
		p := problemOf(t, givens)
		p.Card = card
		if answers, err := Solve(p); err != nil || answers[0].Values[Deviation].X != 5 {
			t.Errorf("%s: %v, %v", givens, answers[0].Values[Deviation], err)
		}
	}
}

// Sixty miles north by reckoning, and found ten miles further on.
func TestTheCurrentRunsFromTheReckoningToTheFix(t *testing.T) {
	p := problemOf(t, "heading=0 speed=12 hours=5 var=0")
	p.From, p.To = &loxodrome.Position{Lat: 50}, &loxodrome.Position{Lat: 51 + 10.0/60}
	p.Solver = loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	answers, err := Solve(p)
	if got := answers[0].Vector(Current); err != nil || got.Direction != 0 || math.Abs(float64(got.Speed)-2) > 1e-9 {
		t.Errorf("%v, %v", got, err)
	}
}

// NOAA's test values for WMM2025 have 68.78° at 80°S 240°E at the start of 2025.
func TestAPositionStandsForTheVariationUnlessThatFollows(t *testing.T) {
	for givens, want := range map[string]float64{"heading=90": 68.78, "heading=90 var=3": 3, "heading=90 magnetic=88": 2} {
		p := problemOf(t, givens)
		p.At, p.Date = &loxodrome.Position{Lat: -80, Lon: -120}, time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
		if answers, err := Solve(p); err != nil || math.Abs(answers[0].Values[Variation].X-want) > 0.01 {
			t.Errorf("%s: %v, %v", givens, answers[0].Values[Variation], err)
		}
	}
}

// FuzzGivens reads the quantities in their order from a text with semicolons.
func FuzzGivens(f *testing.F) {
	f.Add("075;2W;;8E;;1 high;;NW;4;;6;210;2")
	f.Add(";;;;;;;;;;0;;3;90;3")
	f.Fuzz(func(t *testing.T, text string) {
		var p Problem
		for q, given := range strings.SplitN(text, ";", int(CompassError)) {
			_ = p.Read(Quantity(q), given) // what is refused is not given
		}
		answers, _ := Solve(p)
		for _, a := range answers {
			for q, v := range a.Values {
				if math.IsNaN(v.X) || math.IsInf(v.X, 0) {
					t.Errorf("%s is %v", Quantity(q), v.X)
				}
			}
		}
	})
}
