package topic

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// An ocean student works great circles from the printed question alone, by the books' formulas.
// The student keeps five decimals of a function, and a tenth of a minute of an angle.

func sinOf(x float64) float64        { return math.Sin(x * math.Pi / 180) }
func cosOf(x float64) float64        { return math.Cos(x * math.Pi / 180) }
func tanOf(x float64) float64        { return math.Tan(x * math.Pi / 180) }
func noted(x, steps float64) float64 { return math.Round(x*steps) / steps }
func shortWay(x float64) float64     { return math.Remainder(x, 360) }

// angleOf notes a function's value, and then its angle.
func angleOf(inverse func(float64) float64, value float64) float64 {
	return noted(inverse(noted(value, 1e5))*180/math.Pi, 600)
}

// printedPoint is a position as a student reads it.
type printedPoint struct{ lat, lon float64 }

var printedPosition = regexp.MustCompile(`(\d+)°([\d.]+)′([NS]) (\d+)°([\d.]+)′([EW])`)

func printedAngle(degrees, minutes, name string, minutesInDegree float64) float64 {
	d, _ := strconv.ParseFloat(degrees, 64)
	m, _ := strconv.ParseFloat(minutes, 64) // none are 0
	if name == "S" || name == "W" {
		return -d - m/minutesInDegree
	}
	return d + m/minutesInDegree
}

func printedPoints(text string, minutesInDegree float64) (points []printedPoint) {
	for _, m := range printedPosition.FindAllStringSubmatch(text, -1) {
		points = append(points, printedPoint{printedAngle(m[1], m[2], m[3], minutesInDegree), printedAngle(m[4], m[5], m[6], minutesInDegree)})
	}
	return points
}

// printedAfter returns the figures that follow some words, negative if they are named S or W.
func printedAfter(text, words string) (figures []float64) {
	for rest := text; strings.Contains(rest, words); {
		_, rest, _ = strings.Cut(rest, words)
		if m := printedFigure.FindStringSubmatch(rest); m != nil {
			figures = append(figures, printedAngle(m[1], m[2], m[3], 60))
		}
	}
	return figures
}

var printedFigure = regexp.MustCompile(`^ (\d+(?:\.\d+)?)(?:°(?:([\d.]+)′)?([NSEW])?)?`)

// written has a student's answers by their keys.
type written map[string]float64

type oceanStudent struct {
	slip         Slip
	roundsCourse bool // before going on to the vertex
}

func (s oceanStudent) work(text string) written {
	minutesInDegree := 60.0
	if s.slip == MinutesAsDecimals {
		minutesInDegree = 100
	}
	ends := printedPoints(text, minutesInDegree)
	if len(ends) == 1 {
		return s.point(text, ends[0])
	}
	from, to := ends[0], ends[1]
	dlon := shortWay(to.lon - from.lon)
	switch {
	case s.slip == Greenwich && from.lon*to.lon < 0:
		dlon = math.Copysign(math.Abs(from.lon)-math.Abs(to.lon), dlon)
	case s.slip == ContraryNames:
		to.lat = math.Copysign(to.lat, from.lat)
	}
	var w written
	switch limit := printedAfter(text, "pass latitude"); {
	case s.slip == RhumbForCircle:
		w = s.rhumbLine(from, to, dlon)
	case limit != nil && s.slip != LimitIgnored:
		w = s.composite(from, to, dlon, limit[0])
	default:
		w = s.circle(from, to, dlon)
	}
	if strings.Contains(text, "vertex") {
		w["vertex_lat"], w["vertex_lon"] = s.vertex(from, w["course"], strings.Contains(text, "northern"))
	}
	switch s.slip {
	case Quadrant:
		w["course"] = 540 - w["course"]
	case FinalReversed:
		w["final_course"] += 180
	case LongWay:
		w["course"], w["final_course"], w["dist"] = w["course"]+180, w["final_course"]+180, 21600-w["dist"]
	default:
	}
	return w
}

func (oceanStudent) circle(from, to printedPoint, dlon float64) written {
	arc := angleOf(math.Acos, sinOf(from.lat)*sinOf(to.lat)+cosOf(from.lat)*cosOf(to.lat)*cosOf(dlon))
	angleAt := func(here, there float64) float64 {
		return angleOf(math.Acos, (sinOf(there)-sinOf(here)*cosOf(arc))/(cosOf(here)*sinOf(arc)))
	}
	return written{
		"dist": 60 * arc, "course": math.Copysign(angleAt(from.lat, to.lat), dlon), "final_course": math.Copysign(180-angleAt(to.lat, from.lat), dlon),
	}
}

func (oceanStudent) rhumbLine(from, to printedPoint, dlon float64) written {
	parts := func(lat float64) float64 { return 7915.704468 * math.Log10(tanOf(45+lat/2)) }
	course := math.Atan2(60*dlon, parts(to.lat)-parts(from.lat)) * 180 / math.Pi
	dist := 60 * (to.lat - from.lat) / cosOf(course)
	if from.lat == to.lat {
		dist = 60 * math.Abs(dlon) * cosOf(from.lat)
	}
	return written{"course": course, "final_course": course, "dist": dist}
}

// vertex has Bowditch's formulas: cos Lv = cos L1·sin C, and sin DLov = cos C / sin Lv.
func (s oceanStudent) vertex(from printedPoint, course float64, northern bool) (lat, lon float64) {
	if s.roundsCourse {
		course = noted(course, 10)
	}
	lat = angleOf(math.Acos, cosOf(from.lat)*math.Abs(sinOf(course)))
	if !northern {
		lat = -lat
	}
	ahead := angleOf(math.Asin, cosOf(course)/sinOf(lat))
	if lat*from.lat < 0 {
		ahead = 180 - ahead
	}
	if (sinOf(course) < 0) != (s.slip == WrongSide) {
		ahead = -ahead
	}
	return s.named(lat), from.lon + ahead
}

// named is a latitude as the student writes it down.
func (s oceanStudent) named(lat float64) float64 {
	switch s.slip {
	case CoLatitude:
		return math.Copysign(90-math.Abs(lat), lat)
	case Hemisphere:
		return -lat
	default:
		return lat
	}
}

func (s oceanStudent) point(text string, from printedPoint) written {
	course := printedAfter(text, "initial course")[0]
	if s.slip == Quadrant {
		course = 180 - course
	}
	if meridian := printedAfter(text, "meridian of"); meridian != nil {
		latV, lonV := oceanStudent{}.vertex(from, course, from.lat > 0)
		return written{"lat2": s.named(angleOf(math.Atan, tanOf(latV)*cosOf(meridian[0]-lonV)))}
	}
	arc := printedAfter(text, "great circle for")[0] / 60
	lat := angleOf(math.Asin, sinOf(from.lat)*cosOf(arc)+cosOf(from.lat)*sinOf(arc)*cosOf(course))
	dlon := angleOf(math.Acos, (cosOf(arc)-sinOf(from.lat)*sinOf(lat))/(cosOf(from.lat)*cosOf(lat)))
	if (sinOf(course) < 0) != (s.slip == WrongSide) {
		dlon = -dlon
	}
	return written{"lat2": s.named(lat), "lon2": from.lon + dlon}
}

func (s oceanStudent) composite(from, to printedPoint, dlon, limit float64) written {
	sense := math.Copysign(1, dlon)
	triangle := func(lat float64) (dlon, miles, angle float64) {
		return angleOf(math.Acos, tanOf(lat)/tanOf(limit)), 60 * angleOf(math.Acos, sinOf(lat)/sinOf(limit)), angleOf(math.Asin, cosOf(limit)/cosOf(lat))
	}
	dlon1, miles1, angle1 := triangle(from.lat)
	dlon2, miles2, angle2 := triangle(to.lat)
	minutes := 60 * (math.Abs(dlon) - dlon1 - dlon2)
	along := minutes * noted(cosOf(limit), 1e5)
	switch s.slip {
	case DLonAsMiles:
		along = minutes
	case ParallelFactor:
		along = minutes / cosOf(limit)
	case WrongSide:
		dlon2 = -dlon2
	default:
	}
	w := written{
		"course": sense * angle1, "final_course": sense * (180 - angle2), "dist": miles1 + along + miles2,
		"reach_lon": from.lon + sense*dlon1, "leave_lon": to.lon - sense*dlon2, "dist_on_limit": along,
	}
	if limit < 0 {
		w["course"], w["final_course"] = 180-w["course"], 180-w["final_course"]
	}
	if s.slip == ParallelOmitted {
		w["dist"] -= along
	}
	return w
}

// handIn rounds what is asked as it is written down: to a tenth of a degree, a mile or a minute.
func (w written) handIn(task *Task) (values []float64) {
	for _, q := range task.Questions {
		value, has := w[q.Key]
		switch {
		case !has || q.IsOptional:
			value = math.NaN()
		case q.Kind == Direction:
			value = noted(math.Mod(value+720, 360), 10)
		case q.Kind == Distance:
			value = noted(value, 10)
		default:
			value = noted(shortWay(value), 600)
		}
		values = append(values, value)
	}
	return values
}
