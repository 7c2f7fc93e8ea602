package sailing

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

type degrees = loxodrome.Degrees

var (
	sphere = loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	wgs84  = loxodrome.New(mercator.WGS84(), loxodrome.Exact)
)

func at(lat, lon degrees) loxodrome.Position { return loxodrome.Position{Lat: lat, Lon: lon} }

func between(from, to loxodrome.Position) GreatCircle {
	return GreatCircle{Problem: loxodrome.Problem{Given: loxodrome.GivenArrival, From: from, To: to}}
}

func (p GreatCircle) within(limit degrees) GreatCircle {
	p.Limit = &limit
	return p
}

func byDistance(from loxodrome.Position, course degrees, distance loxodrome.Miles) GreatCircle {
	return GreatCircle{Problem: loxodrome.Problem{Given: loxodrome.GivenCourseDistance, From: from, Course: course, Distance: distance}}
}

func byDLon(from loxodrome.Position, course, dlon degrees) GreatCircle {
	return GreatCircle{Problem: loxodrome.Problem{Given: loxodrome.GivenDLonCourse, From: from, Course: course, DLon: dlon}}
}

func near[T ~float64](t *testing.T, what string, got T, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestPublishedGreatCircles(t *testing.T) {
	track := reference.Must(between(at(-22, 116), at(-20, 31)).Solve(sphere)) // Bowditch, 1208
	near(t, "distance", track.Distance, 4693.5, 0.05)
	near(t, "course", track.Course, 252.99, 0.005)

	track = reference.Must(between(at(55.416667, -7.2), at(51.2, -56.166667)).Solve(sphere)) // MTEC 101
	vertex, _ := track.Vertex()
	near(t, "final course", track.Final, 242.2, 0.05)
	near(t, "vertex", vertex.Lat, 56.328333, 0.1/60)

	start := at(41.353333, -160.573333) // Bowditch, 1209
	near(t, "latitude by longitude", reference.Must(byDLon(start, 270, -12).Solve(sphere)).To.Lat, 40.725, 0.0025)
	near(t, "longitude by distance", reference.Must(byDistance(start, 270, 600).Solve(sphere)).To.Lon, -173.788333, 0.005)
}

func TestTheRunToTheVertexAndTheEquatorLieOnTheCircle(t *testing.T) {
	for _, s := range []*loxodrome.Solver{sphere, wgs84} {
		for _, p := range []GreatCircle{between(at(38, -122), at(-34, 151)), between(at(-35, 170), at(20, -60)), between(at(50, 0), at(-5, 150))} {
			track := reference.Must(p.Solve(s))
			vertex, _ := track.Vertex()
			toVertex := reference.Must(between(track.From, vertex.Position).Solve(s))
			near(t, "run to the vertex", track.Circle.RunToVertex(), float64(toVertex.Distance)*math.Cos(float64(toVertex.Course-track.Course)*math.Pi/180), 1e-5)

			lon, course, crosses := track.Circle.Equator()
			toEquator := reference.Must(between(track.From, at(0, lon)).Solve(s))
			near(t, "course towards the crossing", toEquator.Course, float64(track.Course), 1e-7)
			near(t, "course at the crossing", course, float64(toEquator.Final), 1e-7)
			if !crosses {
				t.Errorf("%+v does not cross the equator", p)
			}
		}
	}
}

func TestTheInitialCourseLeadsToTheArrival(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	anywhere := func() loxodrome.Position {
		return at(degrees(178*random.Float64()-89), degrees(360*random.Float64()-180))
	}
	for range 300 {
		for _, s := range []*loxodrome.Solver{sphere, wgs84} {
			want := reference.Must(between(anywhere(), anywhere()).Solve(s))
			for _, p := range []GreatCircle{byDistance(want.From, want.Course, want.Distance), byDLon(want.From, want.Course, want.DLon)} {
				got := reference.Must(p.Solve(s))
				near(t, "latitude", got.To.Lat, float64(want.To.Lat), 1e-7)
				near(t, "longitude", got.To.Lon, float64(want.To.Lon), 1e-7)
				near(t, "final course", got.Final, float64(want.Final), 1e-7)
				near(t, "distance", got.Distance, float64(want.Distance), 1e-5)
			}
		}
	}
}

func TestACompositeTrackHasTheFiguresOfTheBooksFormulas(t *testing.T) {
	const radian = math.Pi / 180
	for _, c := range []struct{ lat1, lon1, lat2, dlon, limit float64 }{
		{-35, 20, -33, 95, -42}, {36, 141, 38, 96, 45}, {45, -10, 30, -100, 45}, {-10, 0, 40, 150, 40}, {50, 170, 50, 60, 50},
	} {
		p := between(at(degrees(c.lat1), degrees(c.lon1)), at(degrees(c.lat2), degrees(c.lon1+c.dlon))).within(degrees(c.limit))
		track := reference.Must(p.Solve(sphere))
		dlon := func(lat float64) float64 { return math.Acos(math.Tan(lat*radian)/math.Tan(c.limit*radian)) / radian }
		miles := func(lat float64) float64 {
			return 60 * math.Acos(math.Sin(lat*radian)/math.Sin(c.limit*radian)) / radian
		}
		along := 60 * (math.Abs(c.dlon) - dlon(c.lat1) - dlon(c.lat2)) * math.Cos(c.limit*radian)
		near(t, "first longitude", track.Composite.First.To.Lon, math.Remainder(c.lon1+math.Copysign(dlon(c.lat1), c.dlon), 360), 1e-6)
		near(t, "along the limit", track.Composite.Parallel.Distance, along, 1e-4)
		near(t, "total", track.Distance, miles(c.lat1)+along+miles(c.lat2), 1e-4)
		near(t, "sine of the course", math.Sin(float64(track.Course)*radian), math.Copysign(math.Cos(c.limit*radian)/math.Cos(c.lat1*radian), c.dlon), 1e-9)
	}
	if track := reference.Must(between(at(-35, 20), at(-33, 115)).within(-60).Solve(sphere)); track.Composite != nil {
		t.Error("a limit that is not reached bends the track")
	}
}

func TestCirclesWithoutAnAnswer(t *testing.T) {
	for kind, problems := range map[error][]GreatCircle{
		loxodrome.ErrUndetermined: {between(at(10, 20), at(-10, -160)), between(at(90, 0), at(-90, 5))},
		loxodrome.ErrNoSolution: {
			byDistance(at(0, 0), 45, 10801), byDistance(at(90, 0), 45, 10), byDLon(at(0, 0), 0, 5), byDLon(at(0, 0), 45, -5),
			byDLon(at(0, 0), 45, 181), between(at(50, 0), at(30, 90)).within(45),
		},
		loxodrome.ErrInput: {between(at(40, 0), at(30, 90)).within(-45), byDistance(at(0, 0), 45, 10).within(45)},
	} {
		for _, p := range problems {
			if _, err := p.Solve(sphere); !errors.Is(err, kind) {
				t.Errorf("%+v: got %v, want %v", p, err, kind)
			}
		}
	}
}

func TestTheDepartureClosesATriangleOfThreeFourAndFive(t *testing.T) {
	course := 360 - math.Atan2(3, 4)*180/math.Pi
	for with, solutions := range map[notation.Element]int{notation.DLat: 1, notation.Course: 1, notation.Dist: 2} {
		legs := reference.Must(Plane{From: at(40, 0), Departure: -90, With: with, DLat: 2, Course: degrees(course), Distance: 150}.Solve(sphere))
		near(t, "solutions", float64(len(legs)), float64(solutions), 0)
		northerly := legs[len(legs)-1]
		near(t, "course", northerly.Course, course, 1e-9)
		near(t, "distance", northerly.Distance, 150, 1e-9)
		near(t, "arrival", northerly.To.Lat, 42, 1e-9)
		near(t, "departure", Departure(legs[0]), -90, 1e-9)
	}
}
