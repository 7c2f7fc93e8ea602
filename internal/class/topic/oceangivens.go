package topic

import (
	"cmp"
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// oceanColumns are the givens of a great circle and of a composite track.
var oceanColumns = []string{"lat1", "lon1", "lat2", "lon2", "course", "dist", "dlat", "dlon", "limit", "from", "to", "speed", "choose", AskColumn}

// oceanGivens are those givens, read.
type oceanGivens struct {
	sailing.GreatCircle
	// statedCourse, unless it is nil, is an initial course that is told beside both ends.
	statedCourse *loxodrome.Degrees
	isOpen       bool           // only the start and the course are told, which fix the vertex
	pole         float64        // 1 or −1 where the northern or the southern vertex is asked for
	speed        notation.Knots // it is not needed
}

func parseMiles(text string) (loxodrome.Miles, error) {
	return notation.ParseDistance(text, notation.MarkOf(text))
}

func parsePole(text string) (float64, error) {
	switch strings.ToLower(text) {
	case "north", "n":
		return 1, nil
	case "south", "s":
		return -1, nil
	}
	return 0, phrase.New("%s names no vertex: use north or south", usertext.Quote(text))
}

func readOceanGivens(givens Givens) (g oceanGivens, _ error) {
	c := &cells{Givens: givens}
	start := c.position("from", "lat1", "lon1")
	to := loxodrome.Position{Lat: cell(c, "lat2", notation.ParseLat), Lon: cell(c, "lon2", notation.ParseLon)}
	if c.has("to") {
		to = cell(c, "to", findPosition)
	}
	course, dist := cell(c, "course", notation.ParseCourse), cell(c, "dist", parseMiles)
	dlat, dlon := cell(c, "dlat", notation.ParseDLat), cell(c, "dlon", notation.ParseDLon)
	if limit := cell(c, "limit", notation.ParseLat); c.has("limit") {
		g.Limit = &limit
	}
	g.pole, g.speed = cell(c, "choose", parsePole), cell(c, "speed", notation.ParseSpeed)
	if c.err != nil || start == nil {
		return g, cmp.Or[error](c.err, phrase.New("the start is missing: fill in lat1 and lon1"))
	}

	from, hasLat2, hasLon2 := *start, c.has("to") || c.has("lat2"), c.has("to") || c.has("lon2")
	if !hasLat2 {
		to.Lat = from.Lat + dlat
	}
	if hasLon2 {
		dlon = lonFrom(from, to)
	} else {
		to.Lon = from.Lon + dlon
	}
	hasLat, hasLon := hasLat2 || c.has("dlat"), hasLon2 || c.has("dlon")
	g.Problem = loxodrome.Problem{From: from, To: to, Course: course, Distance: dist, DLon: dlon}
	switch {
	case math.Abs(float64(to.Lat)) > 90:
		return g, phrase.New("dlat leads beyond the pole")
	case hasLat && hasLon:
		g.Given = loxodrome.GivenArrival
		if c.has("course") {
			g.statedCourse = &course
		}
	case !c.has("course") || hasLat:
		return g, sailing.ErrCircleGivens
	case c.has("dist"):
		g.Given = loxodrome.GivenCourseDistance
	case hasLon:
		g.Given = loxodrome.GivenDLonCourse
	default:
		g.Given, g.Distance, g.isOpen = loxodrome.GivenCourseDistance, runTowardsVertex(from, course), true
	}
	return g, nil
}

// runTowardsVertex returns a run whose nearer vertex is the first that lies ahead.
func runTowardsVertex(from loxodrome.Position, course loxodrome.Degrees) loxodrome.Miles {
	if float64(from.Lat)*degree.Cos(float64(course)) >= 0 {
		return 90 * 60
	}
	return 179.9 * 60
}
