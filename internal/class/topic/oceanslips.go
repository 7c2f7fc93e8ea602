package topic

import (
	"maps"
	"math"

	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/loxodrome"
)

// suspectCircle adds the mistakes of any track across an ocean.
func (o *oceanTrack) suspectCircle(task *Task) {
	right := o.outcomeOf(o.track)
	// Slips in one late step come first, for a student who gives only that answer.
	task.suspect(FinalReversed, o.stepOf(working.StageFinalCourse, 0), outcome{finalCourseAnswer: right[finalCourseAnswer] + 180})
	for _, misnamed := range otherQuadrants(right[finalCourseAnswer]) {
		task.suspect(Quadrant, o.stepOf(working.StageFinalCourse, 0), outcome{finalCourseAnswer: misnamed})
	}
	o.suspectVertex(task, right)
	if o.Given == loxodrome.GivenArrival {
		o.suspectCourses(task, right)
		o.suspectEnds(task)
	} else {
		o.suspectPoint(task, right)
	}
	o.suspectRhumbLine(task)
	o.suspectGivens(task, MinutesAsDecimals, nil, func(p *sailing.GreatCircle) {
		meridian := minutesMisread(o.track.To)
		p.From, p.To = minutesMisread(p.From), minutesMisread(p.To)
		p.DLon = lonFrom(p.From, meridian)
	})
}

// suspectGivens adds the mistake of working rightly from changed givens, unless they have no solution.
func (o *oceanTrack) suspectGivens(task *Task, slip Slip, step func(working.Tradition) int, change func(*sailing.GreatCircle)) {
	changed := o.GreatCircle
	change(&changed)
	if track, err := changed.Solve(onSphere); err == nil {
		o.suspectWithVertex(task, slip, step, track.Leg, o.outcomeOf(track))
	}
}

// suspectWithVertex adds a mistake, and the same with the vertex that follows from a leg's rounded course.
func (o *oceanTrack) suspectWithVertex(task *Task, slip Slip, step func(working.Tradition) int, leg loxodrome.Leg, changed outcome) {
	task.suspect(slip, step, changed)
	if o.Given != loxodrome.GivenArrival || o.track.Composite != nil {
		return
	}
	for _, course := range roundings(leg.Course) {
		maps.Copy(changed, o.vertexFrom(leg.From, course))
		task.suspect(slip, step, changed)
	}
}

// otherQuadrants returns a course as it is counted from the wrong pole, to the wrong side, and both.
func otherQuadrants(course float64) [3]float64 {
	return [3]float64{math.Mod(540-course, 360), 360 - course, math.Mod(course+180, 360)}
}

// minutesMisread takes 38°36′ for 38.36°.
func minutesMisread(at loxodrome.Position) loxodrome.Position {
	misread := func(x loxodrome.Degrees) loxodrome.Degrees {
		whole, fraction := math.Modf(math.Round(1e9*float64(x)) / 1e9) // 54.999…° is 55°
		return loxodrome.Degrees(whole + 0.6*fraction)
	}
	return loxodrome.Position{Lat: misread(at.Lat), Lon: misread(at.Lon)}
}

// suspectCourses misnames, rounds or reverses the initial course, alone and with what follows from it.
func (o *oceanTrack) suspectCourses(task *Task, right outcome) {
	step := o.stepOf(working.StageInitialCourse, 0)
	finals := otherQuadrants(right[finalCourseAnswer])
	for i, course := range otherQuadrants(right[initialCourseAnswer]) {
		wrongSide := outcome{vertexLonAnswer: 2*float64(o.From.Lon) - right[vertexLonAnswer]}
		for _, changed := range [...]outcome{{}, wrongSide} {
			changed[initialCourseAnswer] = course
			task.suspect(Quadrant, step, changed)
			changed[finalCourseAnswer] = finals[i]
			task.suspect(Quadrant, step, changed)
		}
	}
	whole := outcome{initialCourseAnswer: math.Round(right[initialCourseAnswer]), finalCourseAnswer: math.Round(right[finalCourseAnswer])}
	task.suspect(WholeDegree, step, whole)
	maps.Copy(whole, o.vertexFrom(o.From, loxodrome.Degrees(whole[initialCourseAnswer])))
	task.suspect(WholeDegree, step, whole)
	if o.track.Composite == nil {
		const circumference = 360 * 60
		longWay := outcome{trackDistAnswer: circumference - right[trackDistAnswer]}
		task.suspect(LongWay, o.stepOf(working.StageDistance, 0), longWay)
		longWay[initialCourseAnswer], longWay[finalCourseAnswer] = right[initialCourseAnswer]+180, right[finalCourseAnswer]+180
		task.suspect(LongWay, o.stepOf(working.StageDistance, 0), longWay)
	}
}

// suspectEnds overlooks that the ends have different names.
func (o *oceanTrack) suspectEnds(task *Task) {
	if o.From.Lat*o.To.Lat < 0 {
		step := o.stepOf(working.StageDistance, 1)
		if o.track.Composite != nil {
			step = nil
		}
		o.suspectGivens(task, ContraryNames, step, func(p *sailing.GreatCircle) { p.To.Lat = -p.To.Lat })
		o.suspectGivens(task, ContraryNames, step, func(p *sailing.GreatCircle) { p.From.Lat = -p.From.Lat })
	}
	if o.From.Lon*o.To.Lon < 0 {
		subtracted := size(size(o.From.Lon) - size(o.To.Lon))
		for _, sense := range [...]loxodrome.Degrees{1, -1} {
			o.suspectGivens(task, Greenwich, nil, func(p *sailing.GreatCircle) { p.To.Lon = p.From.Lon + sense*subtracted })
		}
	}
}

// suspectPoint adds the mistakes in finding a point from the initial course.
func (o *oceanTrack) suspectPoint(task *Task, right outcome) {
	fromWrongPole := loxodrome.Degrees(otherQuadrants(float64(o.Course))[0])
	o.suspectGivens(task, Quadrant, o.stepOf(working.StageGivenCourse, 0), func(p *sailing.GreatCircle) { p.Course = fromWrongPole })
	latStep := o.stepOf(working.StagePointByLongitude, 0)
	if o.Given == loxodrome.GivenCourseDistance {
		latStep = o.stepOf(working.StagePointByDistance, 3)
		task.suspect(WrongSide, o.stepOf(working.StagePointByDistance, 0), outcome{pointLonAnswer: float64(o.From.Lon - o.track.DLon)})
	}
	task.suspect(CoLatitude, latStep, outcome{pointLatAnswer: complement(right[pointLatAnswer])})
	task.suspect(Hemisphere, latStep, outcome{pointLatAnswer: -right[pointLatAnswer]})
}

func (o *oceanTrack) suspectVertex(task *Task, right outcome) {
	const afterLongitude, afterLatitude = 2, 5 // steps of the stage
	lonStep, latStep := o.stepOf(working.StageVertex, afterLongitude), o.stepOf(working.StageVertex, afterLatitude)
	vertices := []outcome{right}
	for _, course := range roundings(o.track.Course) {
		vertices = append(vertices, o.vertexFrom(o.From, course))
	}
	for _, vertex := range vertices {
		lat, lon := vertex[vertexLatAnswer], vertex[vertexLonAnswer]
		task.suspect(WrongSide, lonStep, outcome{vertexLonAnswer: 2*float64(o.From.Lon) - lon})
		task.suspect(CoLatitude, latStep, outcome{vertexLatAnswer: complement(lat)})
		task.suspect(Hemisphere, latStep, outcome{vertexLatAnswer: -lat})
		task.suspect(Hemisphere, lonStep, outcome{vertexLonAnswer: -lon})
	}
}

func complement(lat float64) float64 { return math.Copysign(90, lat) - lat }

// suspectRhumbLine sails the rhumb line, on the sheet's earth and on the sphere.
func (o *oceanTrack) suspectRhumbLine(task *Task) {
	for _, solver := range [...]*loxodrome.Solver{o.solver, onSphere} {
		legs, err := solver.Solve(o.Problem)
		if err != nil || len(legs) == 0 {
			continue
		}
		leg := legs[0]
		changed := outcome{
			initialCourseAnswer: float64(leg.Course), finalCourseAnswer: float64(leg.Course), trackDistAnswer: float64(leg.Distance),
			pointLatAnswer: float64(leg.To.Lat), pointLonAnswer: float64(leg.To.Lon),
		}
		maps.Copy(changed, o.vertexFrom(leg.From, leg.Course))
		o.suspectWithVertex(task, RhumbForCircle, nil, leg, changed)
	}
}
