package routefile_test

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

func at(lat, lon mercator.Degrees) mercator.Position { return mercator.Position{Lat: lat, Lon: lon} }

var awkward = voyage.Voyage{
	Name: "@home, <sweet>", Departure: time.Date(2027, 3, 28, 0, 30, 0, 0, time.UTC), Model: model.Model{Method: "exact"},
	Waypoints: []voyage.Waypoint{
		{Name: `=1+1 <b>&"Ærø"`, Position: at(-16.5, 178)},
		{Name: "# a name that is too long for its column", Position: at(1e-7, 180), Speed: 7.5, Stay: 90 * time.Minute},
		{Name: "Total", Position: at(10.1, -170), Speed: 12, Sailing: voyage.GreatCircle},
		{Position: at(10.1, -170)},
		{Name: "'-5", Position: at(40, 170), Speed: 1.0 / 3},
	},
}

func solved(v voyage.Voyage) *voyage.Plan {
	return reference.Must(voyage.Options{Models: &model.Choice{}}.Plan(v))
}

func written(tb testing.TB, format fileformat.Format, all ...*voyage.Plan) string {
	tb.Helper()
	var b strings.Builder
	if err := routefile.Write(&b, format, all, routefile.WriteOptions{}); err != nil {
		tb.Fatal(err)
	}
	return b.String()
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	want := solved(awkward)
	want.Departure = want.Departure.In(reference.Must(notation.ParseZone("Europe/Oslo")))
	for _, format := range fileformat.Voyages {
		text := written(t, format, want)
		all, _, err := plans(text)
		if err != nil || len(all) != 1 || len(all[0].Legs) != len(want.Legs) || all[0].Name != want.Name {
			t.Errorf("%s: %d voyages, error %v", format, len(all), err)
			continue
		}
		whole := format != fileformat.Text
		tolerance := 0.0
		if format == fileformat.Text {
			tolerance = 0.05 / 60
		}
		for i, w := range all[0].Waypoints {
			reference.Near(t, format.String()+" latitude", w.Lat, float64(want.Waypoints[i].Lat), tolerance)
			reference.NearAngle(t, format.String()+" longitude", w.Lon, float64(want.Waypoints[i].Lon), tolerance)
			eta, _ := all[0].ETA(i)
			wantETA, _ := want.ETA(i)
			isNamed := w.Name == want.Waypoints[i].Name || want.Waypoints[i].Name == "" && w.Name == "WP 4" // for a plotter
			if !isNamed || w.Sailing != want.Waypoints[i].Sailing || whole && eta.Sub(wantETA).Abs() > time.Millisecond {
				t.Errorf("%s: waypoint %+v at %v, want %+v at %v", format, w, eta, want.Waypoints[i], wantETA)
			}
		}
		if format != fileformat.Text && all[0].Model != want.Model {
			t.Errorf("%s: the model is %v", format, all[0].Model)
		}
		if zone := all[0].Departure.Location().String(); whole && zone != "Europe/Oslo" {
			t.Errorf("%s: the departure's zone is %s", format, zone)
		}
		f := reference.Must(load.Read(reference.Must(input.New("f", strings.NewReader(text), input.Options{})), load.Options{}))
		f.Close()
		if f.Extras != nil {
			t.Errorf("%s: kurs would not keep its own %v", format, f.Extras)
		}
	}
}

// The files in testdata/stored are as version 1 writes them. They must open whole
// in every later release, so they are never written anew.
func TestStoredFilesStillOpen(t *testing.T) {
	want := solved(awkward)
	for _, extension := range strings.Fields("csv jsonl xlsx gpx rtz kml geojson txt") {
		f, err := load.Voyages("testdata/stored/v1."+extension, load.Options{})
		if err != nil {
			t.Fatal(err)
		}
		f.Voyages[0].Model = awkward.Model
		reference.Near(t, extension, solved(f.Voyages[0]).Distance, float64(want.Distance), 1e-4)
	}
}

func TestSeveralRoutesAndTheLongWaySurvive(t *testing.T) {
	round := solved(voyage.Voyage{Waypoints: []voyage.Waypoint{{Position: at(-58, 10)}, {Position: at(-60, 20), Turns: -2}}})
	for _, format := range []fileformat.Format{fileformat.Text, fileformat.CSV, fileformat.JSON, fileformat.XLSX, fileformat.GPX, fileformat.KML, fileformat.GeoJSON} {
		all, _, err := plans(written(t, format, round, round))
		if err != nil || len(all) != 2 {
			t.Fatalf("%s: %d voyages, error %v", format, len(all), err)
		}
		reference.Near(t, format.String(), all[1].Distance, float64(round.Distance), 1e-4)
	}
}

// On the sphere the rhumb line from 0°N 150°E to 60°N 150°W has ψ = ψ(60°)·Δλ/60°.
func TestTheDrawnLineFollowsTheRhumbLineAndIsCutAt180(t *testing.T) {
	p := solved(voyage.Voyage{Model: model.Model{Earth: "sphere"}, Waypoints: []voyage.Waypoint{{Position: at(0, 150)}, {Position: at(60, -150)}}})
	var file struct {
		Features []struct {
			Geometry struct{ Coordinates json.RawMessage }
		}
	}
	var parts [][][2]float64
	reference.Must(0, json.Unmarshal([]byte(written(t, fileformat.GeoJSON, p)), &file))
	reference.Must(0, json.Unmarshal(file.Features[0].Geometry.Coordinates, &parts))
	if len(parts) != 2 || len(parts[0]) < 60 || parts[0][len(parts[0])-1][0] != 180 || parts[1][0][0] != -180 {
		t.Fatalf("%d parts: %v", len(parts), parts)
	}
	for _, part := range parts {
		for _, point := range part {
			psi := math.Asinh(math.Sqrt(3)) * math.Mod(point[0]+210, 360) / 60
			reference.Near(t, fmt.Sprint(point), point[1], math.Atan(math.Sinh(psi))*180/math.Pi, 1e-5)
		}
	}
}

// BenchmarkGPX reads a track along the Norwegian coast, and solves, checks and prints it.
func BenchmarkGPX(b *testing.B) {
	for _, points := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(points), func(b *testing.B) {
			var text strings.Builder
			text.WriteString("<gpx><trk><trkseg>\n")
			for i := range points {
				share := float64(i) / float64(points)
				fmt.Fprintf(&text, "<trkpt lat=\"%.7f\" lon=\"%.7f\"><name>P%d</name></trkpt>\n", 58+10*share, 4+9*share*share, i)
			}
			text.WriteString("</trkseg></trk></gpx>")
			b.ReportAllocs()
			for b.Loop() {
				all, _, err := plans(text.String())
				if err != nil || routefile.Write(io.Discard, fileformat.Text, all, routefile.WriteOptions{}) != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
