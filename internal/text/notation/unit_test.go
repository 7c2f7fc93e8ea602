package notation

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// The sizes are the legal definitions: 1852 m, 1609.344 m, 0.9144 m and 0.3048 m.
func TestUnitsByTheirUsualSpellings(t *testing.T) {
	for _, c := range []struct {
		want      Unit
		spellings string
	}{
		{Unit{"NM", Length, 1}, "NM|M|n.m.|Nautical Miles|sm|Seemeilen|′|miles"},
		{Unit{"cbl", Length, 0.1}, "cables|Kabellängen"},
		{Unit{"km", Length, 0.539956803456}, "KM|kilometres|Kilometer"},
		{Unit{"m", Length, 0.000539956803456}, "m|Meter|metres"},
		{Unit{"mi", Length, 0.868976241901}, "mi|statute miles"},
		{Unit{"yd", Length, 0.000493736501080}, "yds|yard"},
		{Unit{"ft", Length, 0.000164578833693}, "feet|Fuß"},
		{Unit{"kn", Speed, 1}, "kts|Knoten|KT|sm/h|nautical miles per hour|nœuds"},
		{Unit{"km/h", Speed, 0.539956803456}, "kph|km/h|kmh|km per hour|kilometres per hour|km h⁻¹"},
		{Unit{"m/s", Speed, 1.943844492441}, "m/s|M/S|m s-1|m s^-1|meters per second|Meter pro Sekunde"},
		{Unit{"mph", Speed, 0.868976241901}, "m.p.h.|miles per hour"},
		{Unit{"h", Duration, 1}, "hrs|Std.|Stunden|hour"},
		{Unit{"d", Duration, 24}, "day|Tage"},
		{Unit{"min", Duration, 0.0166666666667}, "m|M|Minuten|mins"},
		{Unit{"s", Duration, 0.000277777777778}, "sec|Sek."},
	} {
		for text := range strings.SplitSeq(c.want.Name+"|"+c.spellings, "|") {
			got, known := ParseUnit(text, c.want.Dimension)
			if !known || got.Name != c.want.Name || got.Dimension != c.want.Dimension {
				t.Errorf("%q is %v, want %v", text, got, c.want)
			}
			reference.Near(t, text, got.Size/c.want.Size, 1, 1e-11)
		}
	}
	for text, d := range map[string]Dimension{"kn": Length, "km": Speed, "NM": Duration, "": Length, "leagues": Length} {
		if got, known := ParseUnit(text, d); known {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestEverySpellingGivesItsOwnUnit(t *testing.T) {
	for _, known := range units {
		for _, spelling := range known.spellings {
			if got, _ := ParseUnit(spelling, known.Dimension); got != known.Unit {
				t.Errorf("%q is %v, want %v", spelling, got, known.Unit)
			}
		}
	}
}

func TestTheBareUnitCountsOnlyWhereAFigureNamesNone(t *testing.T) {
	km, _ := ParseUnit("km", Length)
	minute, _ := ParseUnit("min", Duration)
	for _, c := range []struct {
		text string
		d    Dimension
		bare Unit
		mark Decimal
		want float64
	}{
		{"18.52", Length, km, '.', 10},
		{"1.852", Length, km, ',', 1000},
		{"18.52 NM", Length, km, '.', 18.52},
		{"7", Length, Unit{}, 0, 7},
		{"0", Speed, Unit{}, 0, 0},
		{"37,04 kph", Speed, Unit{}, 0, 20},
		{"90", Duration, minute, 0, 1.5},
		{"2 Std.", Duration, minute, 0, 2},
		{"1:30", Duration, minute, 0, 1.5},
	} {
		reference.Near(t, c.text, reference.Must(ParseQuantity(c.text, c.d, c.bare, c.mark)), c.want, 1e-12)
	}
	for text, want := range map[string]string{
		"5 kn": `distance "5 kn" has an unknown unit: write it as 120, 120 NM or 250km`,
		"1:30": `distance "1:30" is not a figure such as 120, 120 NM or 250km`,
		"-2":   `distance "-2" is negative`,
		" ":    "distance is empty",
	} {
		if _, err := ParseQuantity(text, Length, km, 0); err == nil || err.Error() != want {
			t.Errorf("%q: error %v, want %s", text, err, want)
		}
	}
}

func TestStays(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"1,5": 90 * time.Minute, "2 Tage": 48 * time.Hour, "45 min": 45 * time.Minute, "1:30": 90 * time.Minute, "3 hrs": 3 * time.Hour,
	} {
		if got, err := ParseStay(text); got != want {
			t.Errorf("%q is %v, error %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"-1:30", "1:75", "100001", "3 NM"} {
		if got, err := ParseStay(text); err == nil {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestDurationsInSeveralParts(t *testing.T) {
	for text, want := range map[string]string{
		"2 d 12:00": "60h", "1d 6h": "30h", "13h 32m": "13h32m", "1h30": "1h30m", "1 h 05": "1h5m", "5m30": "5m30s",
		"PT2H30M": "2h30m", "P1DT0,5H": "24h30m", "P0Y0M2W": "336h", "PT90S": "90s", "1 day, 6:00:00": "30h", "2 days,0:00:01.5": "48h1.5s",
		"2 Tage 3 Std": "51h", "1 Std. 30 Min.": "1h30m", "1 hour and 1,5 minutes": "1h90s", "2d 01h 07m": "49h7m",
		"36:15": "36h15m", "1:30 h": "1h30m", "0:01,5": "90s", "1h30'": "1h30m", "2時間30分": "2h30m",
	} {
		hours, err := ParseQuantity(text, Duration, Unit{}, 0)
		if err != nil {
			t.Error(err)
		}
		reference.Near(t, text, hours, reference.Must(time.ParseDuration(want)).Hours(), 1e-12)
		if stay, err := ParseStay(text); stay != reference.Must(time.ParseDuration(want)).Round(time.Second) {
			t.Errorf("as a stay %q is %v, error %v", text, stay, err)
		}
	}
	for _, text := range []string{
		"2 d 12", "1h5", "1h75", "1h,50", "1h.50", "30m 1h", "1h 1h", "1.5h 30m", "1h 12:00", "1:30 min", "1:30 d", "1:2:3:4",
		"1.02:00:00", "P1M", "P", "PT", "2-3 h", "1h 30 NM", "-1h 30m", "1°30:00", "08:00-10:00", "8:00 pm",
	} {
		if hours, err := ParseQuantity(text, Duration, Unit{}, 0); err == nil {
			t.Errorf("%q is read as %v hours", text, hours)
		}
	}
}

func FuzzParseQuantity(f *testing.F) {
	for _, seed := range []string{"2,934.6 NM", "6,5 kts", "1:30", "2 Std.", "1 day, 6:00:00", "PT2H30M", "1h30"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for d := range Duration + 1 {
			x, err := ParseQuantity(text, d, Unit{}, 0)
			if err == nil && (math.Signbit(x) || math.IsNaN(x) || math.IsInf(x, 0)) {
				t.Errorf("%q gave %v", text, x)
			}
		}
	})
}
