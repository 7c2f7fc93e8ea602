package steering

import (
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func near[T ~float64](t *testing.T, what string, got, want T, tolerance float64) {
	t.Helper()
	if !(math.Abs(math.Remainder(float64(got-want), 360)) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func testCard(t *testing.T) *Card {
	t.Helper()
	card, err := NewCard([]Entry{{0, -4}, {90, 6}, {180, 2}, {270, -8}, {360, -4}})
	if err != nil {
		t.Fatal(err)
	}
	return card
}

func TestACardInterpolatesRoundThroughNorth(t *testing.T) {
	card := testCard(t)
	near(t, "on 045 by compass", card.ByCompass(45), 1, 1e-12)
	near(t, "on 315 by compass", card.ByCompass(315), -6, 1e-12)
	near(t, "on 096 magnetic", card.ByMagnetic(96), 6, 1e-12)
	near(t, "on 006 magnetic", card.ByMagnetic(6), -3, 1e-12)
}

func TestCorrectingAndUncorrectingAreInverse(t *testing.T) {
	c := Compass{Variation: -14, Card: testCard(t)}
	for compass := Degrees(0); compass < 360; compass += 2.5 {
		near(t, "the compass course", c.Uncorrect(c.Correct(compass).Heading).Compass, compass, 1e-9)
	}
	near(t, "the heading", Compass{Variation: 12, Deviation: -8}.Correct(90).Heading, 94, 0)
}

func TestACardThatCannotBeIsRefused(t *testing.T) {
	for want, entries := range map[string][]Entry{
		"two headings":   {{0, 1}, {360, 1}},
		"two deviations": {{0, 1}, {90, 2}, {360, 2}},
		"does not rise":  {{0, 10}, {10, -10}},
		"more than 90°":  {{0, 100}, {180, 0}},
	} {
		if _, err := NewCard(entries); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", entries, err, want)
		}
	}
}

func TestLeewayCarriesTheShipDownwind(t *testing.T) {
	northerly := Leeway{Angle: 6, Wind: 0}
	for heading, want := range map[Degrees]Degrees{90: 96, 262: 256, 0: 0, 180: 180} {
		near(t, "the water track", northerly.WaterTrack(heading), want, 0)
		if back, holds := northerly.Heading(want); back != heading || !holds {
			t.Errorf("the heading for %v is %v, %v", want, back, holds)
		}
	}
	if _, holds := northerly.Heading(4); holds {
		t.Error("a track 4° off the wind is held with 6° of leeway")
	}
}

func TestTheFourFormsOfTheTriangleAgree(t *testing.T) {
	near(t, "the track of a 3-4-5 triangle", MadeGood(Vector{0, 4}, Vector{90, 3}).Ground.Direction, 36.8698976458, 1e-9)
	random := rand.New(rand.NewPCG(1, 2))
	vector := func() Vector { return Vector{Degrees(360 * random.Float64()), Knots(0.1 + 9*random.Float64())} }
	for range 2000 {
		want := MadeGood(vector(), vector())
		near(t, "the water track", ToKeep(want.Ground, want.Current).Water.Direction, want.Water.Direction, 1e-8)
		near(t, "the drift", CurrentOf(want.Water, want.Ground).Current.Speed, want.Current.Speed, 1e-9)
		found, err := ToSteer(want.Ground.Direction, want.Water.Speed, want.Current)
		if err != nil {
			t.Fatal(err)
		}
		if two := want.Current.Speed > want.Water.Speed; two != (len(found) == 2) {
			t.Errorf("%v has %d answers", want, len(found))
		}
		for _, got := range found {
			ground := MadeGood(got.Water, got.Current).Ground
			near(t, "the track", ground.Direction, want.Ground.Direction, 1e-7)
			near(t, "the speed over the ground", ground.Speed, got.Ground.Speed, 1e-9)
		}
	}
}

func TestTooStrongACurrentNamesASpeedThatDoes(t *testing.T) {
	for set, least := range map[Degrees]Knots{90: 3, 30: 1.5, 150: 3, 180: 3} {
		_, err := ToSteer(0, 1, Vector{set, 3})
		var strong TooStrong
		if !errors.As(err, &strong) {
			t.Fatalf("set %v: got %v", set, err)
		}
		near(t, "the least speed", strong.Least, least, 1e-12)
		if _, err := ToSteer(0, least+0.01, Vector{set, 3}); err != nil {
			t.Error(err)
		}
	}
}
