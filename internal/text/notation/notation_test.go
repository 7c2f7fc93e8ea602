package notation

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func TestPositionsAsPeopleTypeThem(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/positions.tsv") {
		text := row.Text("text")
		p, err := ParsePosition(text)
		if refuse := row.Text("lat") == "refuse"; refuse != (err != nil) {
			t.Errorf("%s: %v, error %v", text, p, err)
		} else if !refuse {
			reference.Near(t, text+" latitude", p.Lat, row.Float("lat"), 1e-8)
			reference.NearAngle(t, text+" longitude", p.Lon, row.Float("lon"), 1e-8)
		}
	}
}

func asFloat[T ~float64](parse func(string) (T, error)) func(string) (float64, error) {
	return func(text string) (float64, error) {
		x, err := parse(text)
		return float64(x), err
	}
}

func distanceWith(mark Decimal) func(string) (float64, error) {
	return asFloat(func(text string) (Miles, error) { return ParseDistance(text, mark) })
}

func TestSingleValues(t *testing.T) {
	for _, c := range []struct {
		parse   func(string) (float64, error)
		accepts map[string]float64
		refuses map[string]string // text, and part of the reason
	}{
		{asFloat(ParseLat), map[string]float64{"62,5": 62.5, "S 12 30": -12.5, "3830N": 38.5, "-0 30": -0.5,
			"37 59 60.000": 38, "37°60.0′S": -38, "50°45’,6 N": 50.76, "50°45',75": 50.7625, "５０°４５′Ｓ": -50.75,
			"南緯33度30分36秒": -33.51, "33 d 30 m 36 s N": 33.51},
			map[string]string{"102°54.3′W": "swapped", "91": "pole", "1O": "letter O", "": "empty", "0030": "packed",
				"37 60 00": "below 60", "37 59 60.001": "below 60", "90 00 60": "pole", "33 d 30 m 36 s": "seconds or for south"}},
		{asFloat(ParseLon), map[string]float64{"190": -170, "010°30'O": 10.5, "00930W": -9.5},
			map[string]string{"1O": "letter O", "10N": "swapped", "190W": "range", "1.2.3": "two decimal", "0E30": "exponent"}},
		{asFloat(ParseDLat), map[string]float64{"90'": 1.5, "1°30′S": -1.5, "36'S": -0.6},
			map[string]string{"5E": "N or S", "1,234'": "thousands"}},
		{asFloat(ParseDLon), map[string]float64{"12.5W": -12.5, "720": 720, "1230′E": 20.5}, map[string]string{"5N": "E or W"}},
		{asFloat(ParseCourse),
			map[string]float64{"S61W": 241, "N 58.2° W": 301.8, "S 65° 30' E": 114.5, "ssw": 202.5, "N by E": 11.25,
				"NNO": 22.5, "360": 0, "045°T": 45, "284,3°": 284.3, "west": 270, "north-east": 45, "090 (T)": 90,
				"-90": 270, "−0.5°": 359.5, "-180": 180, "284°,5": 284.5, "０４５度": 45},
			map[string]string{"4x5": "not a course", "361": "range", "-181": "range", "Kurs -90": "range", "N95E": "at most 90", "120°M": "true course", "45N": "not a course"}},
		{distanceWith(0), map[string]float64{"2,934.6 NM": 2934.6, "1.852km": 1, "1852 m": 1, "5 M": 5, "12,5 sm": 12.5,
			"3 cables": 0.3, "1e-3": 0.001, "1.234,5": 1234.5, "1 234": 1234, "1 234.567 891": 1234.567891, "１８．５２ｋｍ": 10},
			map[string]string{"1,234": "1234 or 1.234", "-1": "negative", "5 leagues": "unit", "NaN": "not a figure",
				"12.5 100": "not a figure", "1234 567": "not a figure"}},
		{distanceWith('.'), map[string]float64{"1,234": 1234, "1.234": 1.234}, nil},
		{distanceWith(','), map[string]float64{"1,234": 1.234, "1.234": 1234, "1.5": 1.5}, nil},
		{asFloat(ParseSpeed), map[string]float64{"6,5 kn": 6.5, "18.52 km/h": 10,
			"18,52 km h-1": 10}, map[string]string{"0": "zero"}},
	} {
		for text, want := range c.accepts {
			got, err := c.parse(text)
			if err != nil {
				t.Errorf("%q: %v", text, err)
			}
			reference.Near(t, text, got, want, 1e-12)
		}
		for text, reason := range c.refuses {
			if got, err := c.parse(text); err == nil || !strings.Contains(err.Error(), reason) {
				t.Errorf("%q gave %v, error %v; want a refusal with %q", text, got, err, reason)
			}
		}
	}
}

func TestFiguresAsNavigatorsReadThem(t *testing.T) {
	for _, c := range [][2]string{
		{FormatLat(32.999999), "33°00.0′N"}, {FormatLat(-1e-9), "00°00.0′N"}, {FormatLon(-0.5), "000°30.0′W"},
		{FormatCourse(359.97), "000.0°"}, {FormatCourse(5), "005.0°"}, {FormatQuadrantal(301.8), "N 58.2° W"},
		{FormatDistance(2934.56), "2,934.6 NM"}, {FormatDistance(0.054), "0.054 NM"}, {FormatDistance(0), "0.0 NM"},
		{FormatRound(-9.5, "EW"), "9°30′W"}, {FormatRound(-180, "EW"), "180°"}, {FormatDMS(1.99999), "2°00′00″"},
		{Fixed(-0.01, 1), "0.0"}, {FormatDuration(49*time.Hour + 7*time.Minute), "2d 01h 07m"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestTimes(t *testing.T) {
	berlin, err := ParseZone("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{
		"2027-03-28T00:30Z", "2027-03-28T00:30:00.000Z", "2027-03-28 01:30", "28.3.2027 01:30 CET", "28 Mar 2027 0030 UTC",
		"March 27, 2027 7:30 pm EST", "2027-03-28T02:30+02:00", "03/28/2027 01:30", "280030Z MAR 27",
		"2027-03-28 00:30 Europe/Lisbon", "2027-03-27 19:30 UTC-5", "2027-03-27T19:30:00-0500",
		"2027-03-28 00:30:00 +0000", "2027-03-28 00:30:00.123456 +0000 UTC", "2027-03-28 02:30:00,2 +0200 CEST",
		"2027-03-27 1930R", "2027-03-28 0130A", "2027-03-27 2130 P", "2027-03-27T1730T", "2027-03-28 1230M", "2027-03-28 1030K",
		"2027-03-27 1230Y", "271930R MAR 27", "2027-03-27 7:30 PM R", "28.3.2027 01:30 h", "28 Mar 2027 0130 hrs CET",
		"2027-03-27 24:00 -00:30", "2027-03-27T24:00:00-0030", "27.3.2027 2400 UTC-0:30", "２０２７－０３－２８　０１：３０", "2027-03-27 19:30 −05:00",
	} {
		if got, err := ParseTime(text, berlin); err != nil || FormatUTC(got) != "2027-03-28T00:30:00Z" {
			t.Errorf("%s: %v, error %v", text, got, err)
		}
	}
	for text, reason := range map[string]string{
		"2027-03-28 02:30": "does not exist", "2027-10-31 02:30": "twice", "03/04/2027": "month first",
		"2027-03-28 06:00 IST": "unknown", "soon": "not a time", "2027-03-27 24:01": "not a time",
		"2027-03-27 8:00P": "PM or for a zone", "2027-03-27 8:00 a": "unknown", "2027-03-27 8:00 AMT": "unknown",
		"2027-03-27T": "not a time", "2027-03-27-0800": "not a time", "2027-03-27 08:00 +0200 CET": "not that of CET",
	} {
		if _, err := ParseTime(text, berlin); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%s: error %v, want %q", text, err, reason)
		}
	}
}

func TestPlainAgreesWithTheGeneralReaders(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		text := strconv.FormatFloat(360*random.Float64()-180, 'f', random.IntN(19), 64)
		fast, ok := Plain(text, '.')
		general, err := parseAngle(phrase.New("longitude"), text, angle.longitude)
		if !ok || err != nil || fast != float64(general) {
			t.Fatalf("%s: fast %v, general %v, error %v", text, fast, general, err)
		}
		if inRow, n := PlainPrefix(text+[...]string{",", "\n", "°", ":", "/"}[random.IntN(5)]+"12.345678,90", '.'); inRow != fast || n != len(text) {
			t.Fatalf("%s in a row is %v, in %d bytes", text, inRow, n)
		}
	}
}

func TestFastDecimalsAreTheShortest(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for i := range 300_000 {
		x := math.Pow(10, 13.2*random.Float64()-8.1) * float64(1-i&2)
		switch i % 3 {
		case 1: // few decimals
			x = math.Round(x*math.Pow10(i%13)) / math.Pow10(i%13)
		case 2: // few bits, which gives ties
			x = math.Ldexp(math.Round(math.Ldexp(x, i%23)), -(i % 23))
		}
		if i < 15 {
			x = math.Pow10(i - 9)
		}
		for _, x := range [...]float64{x, math.Nextafter(x, 0), math.Nextafter(x, 1e9)} {
			if got, want := FormatPlain(x), strconv.FormatFloat(x+0, 'f', -1, 64); got != want {
				t.Fatalf("got %s, want %s", got, want)
			}
		}
	}
}

func FuzzParsePosition(f *testing.F) {
	for _, row := range reference.Rows(f, "testdata/positions.tsv") {
		f.Add(row.Text("text"))
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := ParsePosition(text)
		if err != nil {
			return
		}
		again, err := ParsePosition(FormatPosition(p))
		if err != nil {
			t.Fatalf("%q is written as %s: %v", text, FormatPosition(p), err)
		}
		reference.Near(t, text, again.Lat, float64(p.Lat), 0.0501/60)
		reference.NearAngle(t, text, again.Lon, float64(p.Lon), 0.0501/60)
	})
}

func FuzzParseValues(f *testing.F) {
	for _, seed := range []string{"S61W", "2,934.6 NM", "1°35′N", "6,5 kn", "2027-03-28T00:30Z", "50°45’,5 O", "181E", "050800R JUN 27", "2027-06-05 24:00 +0200 CEST"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, parse := range []func(string) (float64, error){
			asFloat(ParseLat), asFloat(ParseLon), asFloat(ParseDLat), asFloat(ParseDLon),
			asFloat(ParseCourse), asFloat(ParseBearing), asFloat(ParseSpeed), distanceWith(0),
		} {
			x, err := parse(text)
			if math.IsNaN(x) || math.IsInf(x, 0) || err != nil && usertext.Clean(err.Error()) != err.Error() {
				t.Errorf("%q gave %v, error %v", text, x, err)
			}
		}
		if words, _ := DoubtOfLongitude(text, false); usertext.Clean(words.Error()) != words.Error() {
			t.Errorf("%q is doubted with %q", text, words)
		}
		if when, err := ParseTime(text, time.UTC); err == nil && when.IsZero() {
			t.Errorf("%q gave no time and no error", text)
		}
	})
}

func TestQuarterPointsAndLabelledCourses(t *testing.T) {
	for text, want := range map[string]float64{"SW1/2W": 230.625, "N ¼ W": 357.1875, "E 3/4 N": 81.5625, "rwK 084,5°": 84.5, "Cn = 301.8": 301.8,
		"N.N.E.": 22.5, "North 45 West": 315, "S45WT": 225, "045°T": 45,
	} {
		reference.Near(t, text, reference.Must(ParseCourse(text)), want, 0)
	}
	for _, text := range []string{"SW1/2N", "N1/2N", "mwK 084"} {
		if course, err := ParseCourse(text); err == nil {
			t.Errorf("%s is read as %v", text, course)
		}
	}
}

func TestPositionsAsLogsAndProgramsWriteThem(t *testing.T) {
	for _, text := range []string{
		"38°30'N - 9°15'W", "Lat. 38°30'N. Long. 9°15'W.", "φ 38°30,0'N λ 009°15,0'W", "38°30',0N 9°15',0W", "38o30'N 9o15'W",
		"38D30M0SN 9D15M0SW", "+3830-00915/", "+38.5-009.25/", "POINT(-9.25 38.5)", "38.5,-9.25;",
		"38°30’,0 N 009°15’,0 W", "N 38°30',00 W 9°15',00", "38°30',-9°15'", "38°29'60\",0N,9°14'60\",0W", "北緯38度30分 西経9度15分",
		"（３８．５，－９．２５）",
	} {
		if p, err := ParsePosition(text); p != (Position{Lat: 38.5, Lon: -9.25}) {
			t.Errorf("%s is %v, error %v", text, p, err)
		}
	}
	for _, text := range []string{"38°41.5'", "-33 52'", "38°41'5N 9°25'1W", "38N 1O", "38 -200"} {
		if p, err := ParsePosition(text); err == nil {
			t.Errorf("%s is read as %v", text, p)
		}
	}
}

// A zone description is what is added to the ship's time to get UTC.
func TestTheSignOfAZone(t *testing.T) {
	for text, hours := range map[string]float64{"UTC-5": -5, "+05:30": 5.5, "ZD+5": -5, "ZD-2": 2, "I": 9, "K": 10, "N": -1, "Z": 0} {
		_, seconds := time.Unix(0, 0).In(reference.Must(ParseZone(text))).Zone()
		reference.Near(t, text, float64(seconds)/3600, hours, 0)
	}
}

func TestOneLetterOrLabelPutsTheLongitudeFirst(t *testing.T) {
	for _, text := range []string{"-9.25, 38.5N", "9.25W, +38.5", "-9.25, lat 38.5", "lon -9.25, 38.5"} {
		if p, err := ParsePosition(text); p != (Position{Lat: 38.5, Lon: -9.25}) {
			t.Errorf("%s is %v, error %v", text, p, err)
		}
	}
}
