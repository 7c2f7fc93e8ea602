package mercator

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestPartsMatchPrintedTables(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/parts.csv") {
		table := reference.Must(ParseEarth(row.Text("earth"))).Table()
		reference.Near(t, row.String(), reference.Must(table.Parts(Degrees(row.Float("lat")))), row.Float("want"), row.Float("tol"))
	}
}

func TestPartsKeepTheirErrorBounds(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/exact.csv") {
		earth, lat, want := reference.Must(ParseEarth(row.Text("earth"))), Degrees(row.Float("lat")), row.Float("parts")
		reference.Near(t, row.String()+": parts", reference.Must(earth.Parts(lat)), want, 2e-15*math.Abs(want))
		reference.Near(t, row.String()+": latitude", reference.Must(earth.Latitude(Minutes(want))), float64(lat), 1e-13)
		reference.Near(t, row.String()+": series", reference.Must(earth.SeriesParts(lat)), want, 0.0003)
		point := reference.Must(earth.Project(Position{lat, -170}, 170))
		reference.Near(t, "x", point.X, 1200, 0)
		back := reference.Must(earth.Unproject(point, 170))
		reference.Near(t, "unprojected", math.Abs(float64(back.Lat-lat))+math.Abs(float64(back.Lon+170)), 0, 1e-13)
	}
}

func TestTheTableKeepsItsErrorBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 30000 {
		earth := Earths()[i%len(Earths())]
		table, lat := earth.Table(), Degrees(179.9*random.Float64()-89.95)
		partsBound, stretchBound := 1e-8, 1e-8
		if math.Abs(float64(lat)) > 85 {
			partsBound, stretchBound = 5e-6, 3e-7
		}
		parts := reference.Must(table.Parts(lat))
		reference.Near(t, "parts", parts, float64(reference.Must(earth.Parts(lat))), partsBound)
		reference.Near(t, "latitude", reference.Must(table.Latitude(parts)), float64(lat), 1e-13)
		other := lat - Degrees(math.Copysign(math.Pow(10, -10*random.Float64()), float64(lat)))
		_, span := earth.meridian.Span(float64(lat), float64(other), float64(other-lat))
		reference.Near(t, "stretch", reference.Must(table.Stretch(lat, other))*float64(other-lat)/span, 1, stretchBound)
	}
}

// The book's own example: from 60° to 61° the secant adds 120′.
func TestTheBooksApproximations(t *testing.T) {
	reference.Near(t, "secant", reference.Must(sphere.SecantParts(61, 1))-reference.Must(sphere.SecantParts(60, 1)), 120, 1e-9)
	// Two steps of 30° add 1800′·sec 0° and 1800′·sec 30°.
	reference.Near(t, "secant in the south", reference.Must(sphere.SecantParts(-60, 30)), -1800-3600/math.Sqrt(3), 1e-9)
	const sin45 = math.Sqrt2 / 2
	reference.Near(t, "XLVIa", reference.Must(delambre.SeriesParts(45)), 7915.704674*math.Log10(1+math.Sqrt2)-22.9448*sin45-0.051*sin45/2, 0.001)
}

func errorOf[T any](_ T, err error) error { return err }

func TestWhatIsOutOfRangeIsRefused(t *testing.T) {
	table := wgs84.Table()
	offChart := []float64{90, -90, 91}
	for name, c := range map[string]struct {
		call func(x float64) error
		good float64
		bad  []float64 // beside NaN and -Inf
	}{
		"Parts":                {func(x float64) error { return errorOf(wgs84.Parts(Degrees(x))) }, 89.9, offChart},
		"SeriesParts":          {func(x float64) error { return errorOf(wgs84.SeriesParts(Degrees(x))) }, 89.9, offChart},
		"SecantParts":          {func(x float64) error { return errorOf(wgs84.SecantParts(Degrees(x), 1)) }, 89.9, offChart},
		"SecantParts, step":    {func(x float64) error { return errorOf(wgs84.SecantParts(1, Degrees(x))) }, 1.0 / 3600, []float64{0, 0.5 / 3600, 91}},
		"Latitude":             {func(x float64) error { return errorOf(wgs84.Latitude(Minutes(x))) }, 1e9, []float64{math.Inf(1)}},
		"Project, latitude":    {func(x float64) error { return errorOf(wgs84.Project(Position{Lat: Degrees(x)}, 0)) }, 89.9, offChart},
		"Project, longitude":   {func(x float64) error { return errorOf(wgs84.Project(Position{Lon: Degrees(x)}, 0)) }, 720, nil},
		"Project, meridian":    {func(x float64) error { return errorOf(wgs84.Project(Position{}, Degrees(x))) }, 720, nil},
		"Unproject, x":         {func(x float64) error { return errorOf(wgs84.Unproject(Point{X: Minutes(x)}, 0)) }, 1e6, nil},
		"Unproject, y":         {func(x float64) error { return errorOf(wgs84.Unproject(Point{Y: Minutes(x)}, 0)) }, 1e6, nil},
		"Unproject, meridian":  {func(x float64) error { return errorOf(wgs84.Unproject(Point{}, Degrees(x))) }, 720, nil},
		"Table.Parts":          {func(x float64) error { return errorOf(table.Parts(Degrees(x))) }, 89.9, offChart},
		"Table.Latitude":       {func(x float64) error { return errorOf(table.Latitude(Minutes(x))) }, 1e9, []float64{math.Inf(1)}},
		"Table.Stretch, from":  {func(x float64) error { return errorOf(table.Stretch(Degrees(x), 0)) }, 89.9, offChart},
		"Table.Stretch, to":    {func(x float64) error { return errorOf(table.Stretch(0, Degrees(x))) }, 89.9, offChart},
		"NewEarth, radius":     {func(x float64) error { return errorOf(NewEarth(x, 300)) }, 1, []float64{0.9, 1.1e12}},
		"NewEarth, flattening": {func(x float64) error { return errorOf(NewEarth(6e6, x)) }, 100, []float64{99.9}},
		"ParseEarth":           {func(x float64) error { return errorOf(ParseEarth(fmt.Sprint(x, ",300"))) }, 6e6, []float64{0}},
	} {
		if err := c.call(c.good); err != nil {
			t.Errorf("%s refuses %v: %v", name, c.good, err)
		}
		for _, bad := range append([]float64{math.NaN(), math.Inf(-1)}, c.bad...) {
			if err := c.call(bad); !errors.Is(err, ErrRange) {
				t.Errorf("%s of %v: error %v", name, bad, err)
			}
		}
	}
}

func TestPositionsSurviveRadians(t *testing.T) {
	p := PositionFromLatLng(Position{60, -179.5}.LatLng())
	reference.Near(t, "latitude", p.Lat, 60, 3e-14)
	reference.Near(t, "longitude", p.Lon, -179.5, 1e-13)
}

func FuzzParseEarth(f *testing.F) {
	for _, seed := range []string{"WGS-84", "bessel", "6378137,298.257", "1,inf"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		if earth, err := ParseEarth(name); err == nil {
			if again, err := ParseEarth(earth.String()); err != nil || again.Radius() != earth.Radius() || again.Flattening() != earth.Flattening() {
				t.Errorf("%q is called %q: error %v", name, earth, err)
			}
		}
	})
}
