package projection

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

type degrees = mercator.Degrees

func TestNetsMatchPROJ(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/projections.csv") {
		kind, errKind := ParseKind(row.Text("projection"))
		center, errCenter := notation.ParsePosition(row.Text("center"))
		at, errAt := notation.ParsePosition(row.Text("at"))
		spec := Spec{Kind: kind, Center: center}
		for text := range strings.FieldsFuncSeq(row.Text("parallels"), func(r rune) bool { return r == ',' }) {
			lat, _ := notation.ParseLat(text)
			spec.Parallels = append(spec.Parallels, lat)
		}
		m, err := New(spec)
		if err = errors.Join(err, errKind, errCenter, errAt); err != nil {
			t.Fatal(err)
		}
		p, _ := m.Forward(at)
		d, _ := m.Distortion(at)
		for column, c := range map[string]struct{ got, tolerance float64 }{
			"x": {p.X, 1e-9}, "y": {p.Y, 1e-9}, "h": {d.H, 2e-5}, "k": {d.K, 2e-5}, "area": {d.Area, 3e-5}, "omega": {float64(d.Omega), 2e-3},
		} {
			reference.Near(t, row.String()+": "+column, c.got, row.Float(column), c.tolerance)
		}
	}
}

func TestNetsKeepWhatTheyPromise(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	within := func(x float64) degrees { return degrees(x * (2*random.Float64() - 1)) }
	for i := range 4500 {
		kind := Kind(i) % count
		center := mercator.Position{Lat: within(70), Lon: within(180)}
		if i%7 == 0 {
			center.Lat = 0
		}
		m, err := New(Spec{Kind: kind, Center: center})
		if err != nil {
			t.Fatal(err)
		}
		at := mercator.Position{Lat: center.Lat + within(19), Lon: center.Lon + within(60)}
		p, _ := m.Forward(at)
		back, _ := m.Inverse(p)
		reference.Near(t, kind.String()+" latitude", back.Lat, float64(at.Lat), 1e-9)
		reference.NearAngle(t, kind.String()+" longitude", back.Lon, float64(at.Lon), 1e-9)
		if plotted, inside := m.Plot(float64(at.Lat), float64(at.Lon-center.Lon)); inside {
			reference.Near(t, kind.String()+" plot", plotted.Sub(p).Norm(), 0, 1e-8)
		}

		// The area scale is measured on the images, not taken from the formulas.
		const step = 1e-6
		north, _ := m.Forward(mercator.Position{Lat: at.Lat + step, Lon: at.Lon})
		east, _ := m.Forward(mercator.Position{Lat: at.Lat, Lon: at.Lon + step})
		north, east = north.Sub(p).Mul(degree.PerRadian/step), east.Sub(p).Mul(degree.PerRadian/step/degree.Cos(float64(at.Lat)))
		d, _ := m.Distortion(at)
		reference.Near(t, kind.String()+" h", north.Norm()/d.H, 1, 1e-4)
		reference.Near(t, kind.String()+" area", east.Cross(north)/d.Area, 1, 1e-4)
		switch kind {
		case LambertCylindrical, LambertConic, Albers, Bonne, Werner:
			reference.Near(t, kind.String()+" area", d.Area, 1, 1e-12)
		case Mercator, Stereographic:
			reference.Near(t, kind.String()+" omega", d.Omega, 0, 1e-12)
			course := 180 + within(180)
			leg, _ := loxodrome.New(mercator.Sphere(), loxodrome.Exact).Direct(at, course, 1e-4)
			ahead, _ := m.Forward(leg.To)
			ahead = ahead.Sub(p)
			reference.NearAngle(t, kind.String()+" course", degree.Atan2(ahead.Cross(north), ahead.Dot(north)), float64(course), 1e-3)
		}
	}
}

func TestWhatMakesNoNetIsRefused(t *testing.T) {
	for _, spec := range []Spec{
		{Kind: Albers, Parallels: []degrees{-30, 30}}, {Kind: Albers, Parallels: []degrees{30}},
		{Kind: Mercator, Center: mercator.Position{Lat: 90}}, {Kind: PlateCarree, Center: mercator.Position{Lat: -90}},
	} {
		if _, err := New(spec); err == nil {
			t.Errorf("%+v makes a net", spec)
		}
	}
	for kind, at := range map[Kind]mercator.Position{Mercator: {Lat: 90}, Gnomonic: {Lon: 90}, Stereographic: {Lon: 180}} {
		m, _ := New(Spec{Kind: kind})
		if _, err := m.Forward(at); !errors.Is(err, ErrNoImage) {
			t.Errorf("%v at %v: error %v", kind, at, err)
		}
	}
}
