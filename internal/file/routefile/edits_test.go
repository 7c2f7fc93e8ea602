package routefile_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

const keptLog = "name,lat,lon,compass,dev,var,speed,hours,set,drift,leeway,wind,etd\n" +
	"Fix,0 10N,179 40E,,,,,,,,,,2027-06-05 08:00Z\n" +
	"A,,,095,2E,10E,8,3,200,1.5,5,N,\n" +
	"B,,,355,1W,10E,6,2:30,,,,,\n"

// typedOver returns a plan as CSV, XLSX and JSON, with other texts in some figures of its first leg: a key, its text, and so on.
func typedOver(t *testing.T, p *voyage.Plan, edits ...string) map[fileformat.Format]string {
	t.Helper()
	rows := reference.Must(csv.NewReader(strings.NewReader(written(t, fileformat.CSV, p))).ReadAll())
	json := written(t, fileformat.JSON, p)
	for edit := range slices.Chunk(edits, 2) {
		rows[2][slices.Index(rows[0], edit[0])] = edit[1]
		from := strings.Index(json, `"legs"`)
		if !strings.Contains(json[from:], `"`+edit[0]+`"`) {
			from = strings.Index(json, `},{"name"`)
		}
		at := regexp.MustCompile(`"` + edit[0] + `":([^,}]*)`).FindStringSubmatchIndex(json[from:])
		json = fmt.Sprintf("%s%q%s", json[:from+at[2]], edit[1], json[from+at[3]:])
	}
	files := map[fileformat.Format]string{fileformat.JSON: json}
	for _, format := range []fileformat.Format{fileformat.CSV, fileformat.XLSX} {
		var b strings.Builder
		out := tableout.NewWriter(&b, format, rows[0], record.Digits{})
		for _, row := range rows[1:] {
			var values []record.Value
			for _, text := range row {
				value := record.Optional(text)
				if x, isNumber := notation.Plain(text, '.'); isNumber {
					value = record.Number(x)
				}
				values = append(values, value)
			}
			reference.Must(0, out.Write(values...))
		}
		reference.Must(0, out.Close())
		files[format] = b.String()
	}
	return files
}

func TestEachFigureThatIsTypedOverIsNamed(t *testing.T) {
	log := wantWarning(t, keptLog, "")
	for _, c := range []struct{ key, text, want string }{
		{"compass", "96", ": compass 96;"}, {"compass", "120°C", ": compass 120;"}, {"compass", "east-ish", ": compass;"},
		{"heading", "108", ": heading 108;"}, {"magnetic", "113", ": magnetic 113;"}, {"variation", "9", ": variation 9;"},
		{"sog", "8.5", ": sog 8.5;"}, {"hours", "3.25", ": hours 3.25;"}, {"course", "123", ": course 123;"}, {"dist", "25", ": dist 25;"},
		{"dlat", "-0.23", ": dlat -0.23;"}, {"dlon", "0.35", ": dlon 0.35;"}, {"saving", "1", ": saving 1;"},
		{"run", "25", ": run 25;"}, {"to_go", "16", ": to_go 16;"}, {"eta", "2027-06-05T11:30:00Z", "under due"},
		// These are sailed, but the compass course that was logged is lost by it.
		{"dev", "3", ": compass 95;"}, {"var", "11", "compass 95"}, {"leeway", "6", "compass 95"}, {"drift", "2", "compass 95"}, {"speed", "9", "compass 95"},
		{"compass", "095°", ""}, {"course", "122.5", ""},
	} {
		for format, text := range typedOver(t, log, c.key, c.text) {
			_, warnings, err := plans(text)
			if err != nil || !strings.Contains(warnings, c.want) || c.want == "" && warnings != "" {
				t.Errorf("%s %s in %s: %q, %v", c.key, c.text, format, warnings, err)
			}
		}
	}
}

func TestAnEmptiedRowIsReckonedFromItsNewCompassCourse(t *testing.T) {
	emptied := typedOver(t, wantWarning(t, keptLog, ""), "compass", "120", "lat", "", "lon", "", "course", "", "dist", "", "dlat", "", "dlon", "")
	p := wantWarning(t, emptied[fileformat.CSV], "compass 355") // the next leg now starts elsewhere
	reference.Near(t, "compass", p.Helm(0).Compass, 120, 1e-9)
}

func TestASpeedTypedOverAFoundOneIsSailedInEveryFormat(t *testing.T) {
	due := wantWarning(t, "name,lat,lon,etd,due\nA,50,-20,2027-06-05 08:00Z,\nB,49,-20,,2027-06-05 20:00Z\n", "")
	for format, text := range typedOver(t, due, "speed", "6") {
		if p := wantWarning(t, text, ""); p.Speed(0) != 6 {
			t.Errorf("%s: %v kn", format, p.Speed(0))
		}
	}
}

func TestARecordsTotalsAndDepartureAreChecked(t *testing.T) {
	json := written(t, fileformat.JSON, wantWarning(t, keptLog, ""))
	wantWarning(t, strings.Replace(json, `"hours":5.5`, `"hours":7`, 1), "hours is not the sum")
	wantWarning(t, strings.Replace(json, "T08:00", "T09:00", 1), "")
}

// A variation of another day is no edit, unless the plan names its day.
func TestTheVariationOfAnotherDayIsNoEdit(t *testing.T) {
	v := wantWarning(t, "name,lat,lon\nA,50,-20\nB,51,-21\n", "").Voyage
	earlier := written(t, fileformat.CSV, planned(v, voyage.Options{Depart: time.Now().AddDate(-2, 0, 0)}))
	times := regexp.MustCompile(`\d{4}-[-\d]+T[:\d]+Z`)
	wantWarning(t, times.ReplaceAllString(earlier, ""), "")
	wantWarning(t, times.ReplaceAllString(earlier, time.Now().UTC().Format(time.RFC3339)), "variation")
}

func TestReleasedFilesHaveNoEdits(t *testing.T) {
	for _, name := range []string{"v1.csv", "v1.xlsx", "v1.jsonl"} {
		_, warnings, err := plans(string(reference.Must(os.ReadFile("testdata/stored/" + name))))
		if err != nil || strings.Contains(warnings, "anew") {
			t.Errorf("%s: %s, %v", name, warnings, err)
		}
	}
}

func randomVoyage(r *rand.Rand) voyage.Voyage {
	angle := func(most float64) notation.Degrees { return notation.Degrees(most * r.Float64()) }
	v := voyage.Voyage{Model: model.Of(model.Usual()[r.IntN(3)])}
	if r.IntN(2) == 0 {
		v.Departure = time.Date(2026, 3, 1, 8, 0, 0, 0, time.UTC)
	}
	at := notation.Position{Lat: angle(150) - 75, Lon: angle(360) - 180}
	for range 5 {
		w := voyage.Waypoint{Position: at, Sailing: voyage.Sailing(r.IntN(2)), Speed: notation.Knots(4 + angle(15))}
		var c voyage.Conditions
		if r.IntN(2) == 0 {
			c.Current = steering.Vector{Direction: angle(360), Speed: notation.Knots(angle(3))}
			c.Leeway = steering.Leeway{Angle: angle(8), Wind: angle(360)}
		}
		if r.IntN(2) == 0 {
			c.Deviation, c.Variation = voyage.Correction{Angle: angle(8) - 4, Given: true}, voyage.Correction{Angle: angle(40) - 20, Given: true}
			w.Stay = time.Duration(r.IntN(300)) * time.Minute
		}
		w.SetConditions(c)
		v.Waypoints = append(v.Waypoints, w)
		reach := []float64{0, 0.001, 0.1, 1, 6}[r.IntN(5)]
		at.Lat += angle(reach) - notation.Degrees(reach/2)
		at.Lon = notation.Degrees(math.Remainder(float64(at.Lon+angle(8*reach)), 360))
	}
	return v
}

func TestNoRoundingIsTakenForAnEdit(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 4))
	for range 30 {
		p := planned(randomVoyage(r), voyage.Options{})
		for _, decimals := range []string{"0", "1", "2", "3", "4", "6", "15"} {
			for _, format := range []fileformat.Format{fileformat.CSV, fileformat.JSON} {
				var b strings.Builder
				reference.Must(0, routefile.Write(&b, format, []*voyage.Plan{p}, routefile.WriteOptions{Digits: reference.Must(record.ParseDigits(decimals))}))
				if _, warnings, _ := plans(b.String()); warnings != "" {
					t.Errorf("to %s decimals: %s\n%s", decimals, warnings, b.String())
				}
			}
		}
	}
}

func TestAMovedWaypointIsSaidToKeepTheOldDeviation(t *testing.T) {
	moved := typedOver(t, wantWarning(t, keptLog, ""), "lon", "-25")
	for _, text := range moved {
		wantWarning(t, text, "the deviation is still that of the old heading")
	}
}

func TestSpeedsThatHoldACurrentAreSaidTo(t *testing.T) {
	const route = "name,lat,lon,speed,set,drift\nA,49,-8,,,\nB,49,-7.5,5,270,2\n"
	inCurrent := []*voyage.Plan{wantWarning(t, route, "")}
	for format, isSaid := range map[fileformat.Format]bool{fileformat.GPX: true, fileformat.RTZ: true, fileformat.CSV: false} {
		said := strings.Join(routefile.Caveats(format, inCurrent).Words(finding.Warning), "")
		if strings.Contains(said, "over the ground") != isSaid {
			t.Errorf("%s: %q", format, said)
		}
	}
}
