package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// The slips of great-circle sailing.
const (
	RhumbForCircle Slip = "rhumb-line"
	ContraryNames  Slip = "contrary-names"
	FinalReversed  Slip = "final-reversed"
	WrongSide      Slip = "wrong-side"
	CoLatitude     Slip = "co-latitude"
)

// GreatCircle has the courses and the distance of a great circle, its vertex, and points on it.
var GreatCircle = signed(&Topic{
	Key: "great-circle", Title: phrase.New("Great-circle sailing"),
	Columns: oceanColumns, Answers: plainAnswers(trackAnswers()),
	Draw: drawGreatCircle, Pose: poseTrack,
	Slips: map[Slip]Description{
		RhumbForCircle: {
			phrase.New("rhumb line for great circle"),
			phrase.New("This is the rhumb line. A great circle changes its course all the way: solve the spherical triangle."),
		},
		ContraryNames: {
			phrase.New("contrary names overlooked"),
			phrase.New("The latitudes have contrary names: one of them is negative, and its side of the triangle is more than 90°."),
		},
		FinalReversed: {
			phrase.New("final course reversed"),
			phrase.New("This course leads from the arrival back to the start: the final course is its reciprocal."),
		},
		WrongSide: {
			phrase.New("Δλ applied the wrong way"),
			phrase.New("Δλ has the right size but is applied to the wrong side: sketch the track, and see whether the point lies east or west."),
		},
		CoLatitude: {
			phrase.New("co-latitude for latitude"),
			phrase.New("This is the distance from the pole: take it from 90° for the latitude."),
		},
	},
})

var (
	initialCourseAnswer = answerNamed("course", Direction, phrase.New("Initial course"))
	trackDistAnswer     = answerNamed("dist", Distance, phrase.New("Distance"))
	finalCourseAnswer   = answerNamed("final_course", Direction, phrase.New("Final course"))
	pointLatAnswer      = answerNamed("lat2", Latitude, phrase.New("Latitude"))
	pointLonAnswer      = answerNamed("lon2", Longitude, phrase.New("Longitude"))
	vertexLatAnswer     = answerNamed("vertex_lat", Latitude, phrase.New("Vertex latitude"))
	vertexLonAnswer     = answerNamed("vertex_lon", Longitude, phrase.New("Vertex longitude"))
)

var circleAnswers = []trackAnswer{
	{pointLatAnswer, phrase.New("latitude reached"), trackPointTolerance, working.StagePointByDistance},
	{pointLonAnswer, phrase.New("longitude reached"), trackPointTolerance, working.StagePointByDistance},
	{initialCourseAnswer, phrase.New("initial course"), trackCourseTolerance, working.StageInitialCourse},
	{trackDistAnswer, phrase.New("total distance"), trackDistTolerance, working.StageDistance},
	{finalCourseAnswer, phrase.New("final course"), trackCourseTolerance, working.StageFinalCourse},
	{vertexLatAnswer, phrase.New("latitude of the vertex"), trackPointTolerance, working.StageVertex},
	{vertexLonAnswer, phrase.New("longitude of the vertex"), trackVertexTolerance, working.StageVertex},
}

// circleForms are the questions that take turns. Each level begins one further on.
var circleForms = []func(Dice, orthodrome.Arc) (Givens, bool){
	func(_ Dice, arc orthodrome.Arc) (Givens, bool) {
		return append(positionCells("2", arc.To), asking(initialCourseAnswer, trackDistAnswer)), true
	},
	func(_ Dice, arc orthodrome.Arc) (Givens, bool) {
		return append(positionCells("2", arc.To), asking(initialCourseAnswer, trackDistAnswer, finalCourseAnswer)), true
	},
	askVertex,
	askPointByDistance,
	askPointByLongitude,
}

func drawGreatCircle(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	arc := dice.oceanPassage(level)
	if !isOceanPassage(arc) || !holdsLesson(arc, level) {
		return nil, false
	}
	rest, fits := circleForms[(turn+level-1)%len(circleForms)](dice, arc)
	if !fits || !arcIsAtSea(arc) {
		return nil, false
	}
	return slices.Concat(positionCells("1", arc.From), rest, dice.needlessSpeed(level, 12, 22)), true
}

// isOceanPassage reports whether an arc is long, and has courses whose quadrants no rounding decides.
func isOceanPassage(arc orthodrome.Arc) bool {
	isClear := func(course loxodrome.Degrees) bool {
		angle := notation.CourseAngle(course)
		return angle >= 20 && angle <= 86
	}
	return arc.Distance >= 1800 && arc.Distance <= 7200 && isClear(arc.Initial) && isClear(arc.Final) &&
		min(size(arc.From.Lat), size(arc.To.Lat)) >= 5
}

// holdsLesson reports whether an arc keeps out of the ice, and is as hard as its level: with ends of the same
// names at level 1, across Greenwich or 180° at level 2, and across the equator at level 3.
func holdsLesson(arc orthodrome.Arc, level int) bool {
	highest := max(size(arc.From.Lat), size(arc.To.Lat))
	if vertex, passed := arc.Vertex(); passed {
		highest = size(vertex.Lat)
	}
	contraryLats, contraryLons := arc.From.Lat*arc.To.Lat < 0, arc.From.Lon*arc.To.Lon < 0
	switch {
	case highest > 60 || highest < 25:
		return false
	case level == 3:
		return contraryLats
	}
	return !contraryLats && contraryLons == (level == 2)
}

// hasClearVertex reports whether either of the books' formulas finds the longitude of the vertex from rounded figures.
func hasClearVertex(arc orthodrome.Arc) bool {
	vertex, _ := arc.Vertex()
	dlon := size(lonFrom(arc.From, vertex))
	acute := min(dlon, 180-dlon)
	return acute >= 20 && acute <= 70 && size(vertex.Lat) >= 25 && size(vertex.Lat) <= 65
}

func askVertex(_ Dice, arc orthodrome.Arc) (Givens, bool) {
	vertex, _ := arc.Vertex()
	which := Given{"choose", "north"}
	if vertex.Lat < 0 {
		which.Text = "south"
	}
	ask := asking(initialCourseAnswer, trackDistAnswer, vertexLatAnswer, vertexLonAnswer)
	return append(positionCells("2", arc.To), which, ask), hasClearVertex(arc)
}

// askPointByDistance tells the course to a tenth, and a run in hundreds of miles.
func askPointByDistance(dice Dice, arc orthodrome.Arc) (Givens, bool) {
	course, run := notation.RoundCourse(arc.Initial), 100*loxodrome.Miles(dice.Between(12, int(arc.Distance/100)-2))
	part := orthodrome.Leaving(mercator.Sphere(), arc.From, course).Run(run)
	givens := Givens{{"course", notation.Fixed(1000+course, 1)[1:]}, {"dist", notation.FormatPlain(run)}, asking(pointLatAnswer, pointLonAnswer)}
	return givens, isClearPoint(arc, part)
}

// askPointByLongitude tells the course to a tenth, and a meridian of a whole five degrees.
func askPointByLongitude(dice Dice, arc orthodrome.Arc) (Givens, bool) {
	course, meridian := notation.RoundCourse(arc.Initial), roundPosition(arc.At(float64(dice.Between(40, 90))/100), 1.0/5)
	dlon := lonFrom(arc.From, meridian)
	if dlon*arc.DLon <= 0 || !hasClearVertex(arc) {
		return nil, false
	}
	part, reached := orthodrome.Leaving(mercator.Sphere(), arc.From, course).ToDLon(dlon)
	givens := Givens{{"course", notation.Fixed(1000+course, 1)[1:]}, {"dlon", asTyped(notation.FormatDLon(dlon))}, asking(pointLatAnswer)}
	return givens, reached && notation.CourseAngle(part.Final) >= 50 && isClearPoint(arc, part)
}

// isClearPoint reports whether a part of a passage ends at sea and well on the way, in the arrival's
// hemisphere, and where either of the books' formulas finds its longitude.
func isClearPoint(whole, part orthodrome.Arc) bool {
	dlon := float64(size(part.DLon))
	return dlon >= 20 && math.Abs(dlon-90) >= 20 && size(part.To.Lat) >= 3 && part.To.Lat*whole.To.Lat > 0 && arcIsAtSea(part)
}
