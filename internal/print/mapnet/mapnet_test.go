package mapnet

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

func settled(n Net) *Net {
	reference.Must(0, n.Settle())
	return &n
}

// The book's tables agree with its formulas to 15″ and 4e-5.
func TestPresetsReproduceTheBooksTables(t *testing.T) {
	rows := reference.Rows(t, "testdata/book.csv")
	for _, name := range []string{"europe", "germany"} {
		n := settled(reference.Must(Preset(name)))
		limit := degree.Tan(float64(n.Reach) / 2)
		for _, c := range n.circles() {
			row, last := rows[0], c.alpha
			rows = rows[1:]
			if c.meridian {
				last = c.epsilon
			}
			for column, got := range map[string]float64{"alpha": c.alpha, "epsilon": c.epsilon} {
				if row.Has(column) {
					reference.Near(t, row.String()+": "+column, got, float64(reference.Must(notation.ParseAngle("", row.Text(column)))), 15.0/3600)
				}
			}
			for column, got := range map[string]float64{"e": c.e, "d": c.y, "r": c.radius, "chord": 2 * limit * degree.Sin(last/2)} {
				if row.Has(column) {
					reference.Near(t, row.String()+": "+column, got, row.Float(column), 4e-5)
				}
			}
		}
	}
	europe := settled(reference.Must(Preset("europe")))
	reference.Near(t, "limit circle at 1:3,000,000", europe.centimetres()*degree.Tan(14), 103.7, 0.05)
	reference.Near(t, "rows left over", float64(len(rows)), 0, 0)
}

func TestTheCirclesPassThroughTheNetsPointsInBothHemispheres(t *testing.T) {
	for _, lat := range []degrees{52, -30, 0} {
		n := settled(Net{Spec: projection.Spec{Kind: projection.Stereographic, Center: mercator.Position{Lat: lat}, Reach: 40}, BookPlane: true})
		p := reference.Must(n.point(mercator.Position{Lat: lat + 10, Lon: 20}))
		meridian := n.meridian(20, 40)
		for _, c := range []circle{n.parallel(lat + 10), meridian} {
			reference.Near(t, fmt.Sprint("radius about ", lat), math.Hypot(p.x-c.x, p.y-c.y), c.radius, 1e-12)
		}
		sin, cos := degree.Sincos(meridian.epsilon - meridian.alpha)
		met, _ := n.m.Inverse(r2.Point{X: sin, Y: n.side() * cos}.Mul(2 * degree.Tan(20)))
		reference.Near(t, "meridian on the limit circle", math.Remainder(float64(met.Lon), 180), 20, 1e-9) // beyond the pole it is 160°W
	}
}

func TestThePapersFiguresAreReproduced(t *testing.T) {
	net := func(kind projection.Kind, parallels ...degrees) *Net {
		return settled(Net{Spec: projection.Spec{Kind: kind, Parallels: parallels}, Scale: 1e8})
	}
	at := func(n *Net, lat int) point {
		return reference.Must(n.point(mercator.Position{Lat: degrees(lat), Lon: 10}))
	}
	for kind, printed := range map[projection.Kind][]float64{
		projection.Mercator: {1.69, 3.50, 5.61, 8.39, 12.92}, projection.LambertCylindrical: {1.65, 3.19, 4.50, 5.52, 6.15},
	} {
		for i, want := range printed {
			reference.Near(t, kind.String(), net(kind).centimetres()*at(net(kind), 15+15*i).y, want, 0.005+1e-12)
		}
	}
	albers := net(projection.Albers, 20, 60)
	for i, want := range []float64{1.88487, 1.72562, 1.55572, 1.37738, 1.19348, 1.00810, 0.82778, 0.66431, 0.54030} {
		reference.Near(t, "radius", at(albers, 10*i).radius, want, 5e-6)
	}
	reference.Near(t, "angle", at(albers, 0).angle, 6.0, 0.05)
	for lat, want := range map[int][3]float64{0: {0.87834, 1.13851, 0.12900}, 80: {0.53209, 1.87939, 0.55870}} {
		p := at(albers, lat)
		for i, got := range []float64{p.H, p.K, degree.Sin(float64(p.Omega) / 2)} {
			reference.Near(t, "h, k and sin ω", got, want[i], 5e-6)
		}
	}
}

// At 1:100,000,000 the paper's 60° of longitude are 6.67 cm.
func TestTheDrawingIsTrueToScale(t *testing.T) {
	n := settled(Net{Lats: &Range{0, 0}, Lons: &Range{0, 60}, Step: 60, Scale: 1e8})
	m := regexp.MustCompile(`(?s)width="([\d.]+)mm".*?viewBox="\S+ \S+ (\S+) .*<path d="M([\d.]+) [^"]*L([\d.]+) [^L"]*" fill="none" stroke="#1c2733"`).
		FindSubmatch(reference.Must(n.SVG(false, false)))
	figure := func(i int) float64 { return reference.Must(strconv.ParseFloat(string(m[i]), 64)) }
	reference.Near(t, "millimetres", (figure(4)-figure(3))*figure(1)/figure(2), 66.7, 0.05)
}

func TestANetRunsEastOverTheDateLineAndSaysWhatItLeavesOut(t *testing.T) {
	n := settled(Net{Lats: &Range{90, 80}, Lons: &Range{170, -170}})
	table := reference.Must(n.Points())
	var places []string
	for _, line := range table.Text[len(table.Text)-len(table.Rows):] {
		places = append(places, strings.Join(strings.Fields(line)[:2], " "))
	}
	if want := []string{"80°N 170°E", "80°N 180°", "80°N 170°W"}; !slices.Equal(places, want) {
		t.Errorf("points %q, want %q", places, want)
	}
	if len(table.Findings) != 1 || !strings.HasSuffix(table.Findings[0].Text(phrase.English), "3 points") {
		t.Errorf("the pole has no image on Mercator's chart, but the findings are %v", table.Findings)
	}
}

// About 30°N the polar distance δ is 60°. On the book's plane the meridian λ = 30° has the
// radius 1/(sin δ·sin λ), and its centre lies cot λ/sin δ west and cot δ south of the map's.
func TestTheConstructionsColumnsHoldWhatTheyName(t *testing.T) {
	spec := projection.Spec{Kind: projection.Stereographic, Center: mercator.Position{Lat: 30}, Reach: 60}
	table := reference.Must(settled(Net{Spec: spec, BookPlane: true, Step: 30}).Table())
	root3 := math.Sqrt(3)
	for column, want := range map[string]float64{
		"dlon": 30, "radius": 4 / root3, "center_x": -2, "center_y": -1 / root3, "beta": 60, "beta_radius": 1 / root3,
	} {
		reference.Near(t, column, table.Rows[0][slices.Index(table.Columns, column)].Number(), want, 1e-12)
	}
}

func TestWhatMakesNoNetIsRefused(t *testing.T) {
	for cause, n := range map[string]Net{
		"belong to the stereographic": {BookPlane: true},
		"at most 120°":                {Spec: projection.Spec{Kind: projection.Stereographic, Reach: 121}},
		"over 200,000 points":         {Lats: &Range{0, 45}, Lons: &Range{0, 45}, Step: 0.1},
	} {
		if err := n.Settle(); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

// 400 parallels by 500 meridians are the most.
func TestANetMayHaveExactlyTheMostPoints(t *testing.T) {
	for to, isTaken := range map[mercator.Degrees]bool{124.75: true, 125: false} {
		n := Net{Lats: &Range{-50, 49.75}, Lons: &Range{0, to}, Step: 0.25}
		if err := n.Settle(); (err == nil) != isTaken {
			t.Errorf("to %v°E: %v", to, err)
		}
	}
}

func TestScalesAreReadAsMapsPrintThem(t *testing.T) {
	for _, text := range []string{"1:3,000,000", "1 : 3 000 000", "1:3.000.000", "3'000'000", "0.3e7"} {
		reference.Near(t, text, reference.Must(ParseScale(text)), 3e6, 0)
	}
}

func FuzzParseRadius(f *testing.F) {
	f.Add("6371 km")
	f.Fuzz(func(t *testing.T, text string) {
		if radius, err := ParseRadius(text); err == nil && !(radius >= 1 && radius <= 1e6) {
			t.Errorf("%q gives %v", text, radius)
		}
	})
}

func FuzzParseRange(f *testing.F) {
	f.Add("30N,70N")
	f.Fuzz(func(t *testing.T, text string) {
		r, err := ParseRange(notation.ParseLat)(text)
		if err == nil && !(max(r.From, r.To) <= 90 && min(r.From, r.To) >= -90) {
			t.Errorf("%q gives %v", text, r)
		}
	})
}

func FuzzParseScale(f *testing.F) {
	f.Add("1:3,000,000")
	f.Add("1e8")
	f.Fuzz(func(t *testing.T, text string) {
		if scale, err := ParseScale(text); err == nil && !(scale >= 1 && scale <= 1e12) {
			t.Errorf("%q gives %v", text, scale)
		}
	})
}
