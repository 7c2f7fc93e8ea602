package orthodrome

import (
	"math"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func at(lat, lon float64) mercator.Position {
	return mercator.Position{Lat: mercator.Degrees(lat), Lon: mercator.Degrees(lon)}
}

func TestGeodesicsMatchGeographicLib(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/geodesics.csv") {
		arc := Between(mercator.WGS84(), at(row.Float("lat1"), row.Float("lon1")), at(row.Float("lat2"), row.Float("lon2")))
		reference.Near(t, row.String()+": metres", 1852*arc.Distance, row.Float("metres"), 1e-3)
		if row.Has("course") {
			reference.NearAngle(t, row.String()+": course", arc.Initial, row.Float("course"), 1e-6)
		}
		end := arc.At(1 - 1e-12)
		reference.Near(t, row.String()+": metres from the end", 1852*Between(mercator.WGS84(), end, arc.To).Distance, 0, 1e-3)
	}
}

// From 45°N to 45°N over 90°, the sphere gives cos d = 1/2 and tan φv = √2.
func TestGreatCircleHasItsVertexAndTangents(t *testing.T) {
	const vertexLat = 54.735610317245346
	arc := Between(mercator.Sphere(), at(45, 135), at(45, -135))
	vertex, passed := arc.Vertex()
	reference.Near(t, "distance", arc.Distance, 3600, 1e-9)
	reference.Near(t, "initial course", arc.Initial, vertexLat, 1e-9)
	reference.Near(t, "final course", arc.Final, 180-vertexLat, 1e-9)
	reference.Near(t, "vertex latitude", vertex.Lat, vertexLat, 1e-9)
	reference.NearAngle(t, "vertex longitude", vertex.Lon, 180, 1e-9)
	reference.Near(t, "share at 45° of longitude", arc.ShareAtDLon(45), 0.5, 1e-12)
	reference.Near(t, "share at 900 NM", arc.ShareAtRun(900), 0.25, 1e-12)
	reference.Near(t, "touch", Touch(mercator.Sphere(), at(-45, 0), -vertexLat, -1).Lon, -45, 1e-9)
	if !passed {
		t.Error("the vertex lies on the arc")
	}
}

// From 0°N 0°E to 45°N 90°E the sphere's great circle is a quadrant, and its ΔM is ln(1 + √2).
func TestTheTextbookMethodsMeasureTheSavingOnTheSphere(t *testing.T) {
	rhumb := 2700 * math.Hypot(1, math.Pi/2/math.Log(1+math.Sqrt2))
	for _, method := range []loxodrome.Method{loxodrome.Table, loxodrome.MidLatitude} {
		s := loxodrome.New(mercator.Delambre(), method)
		reference.Near(t, method.String(), Saving(s, reference.Must(s.Inverse(at(0, 0), at(45, 90)))), rhumb-5400, 1e-9)
	}
}
