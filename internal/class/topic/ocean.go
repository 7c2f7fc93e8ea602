package topic

import (
	"maps"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file poses what great-circle and composite sailing have in common: a track across an ocean.

// trackAnswer is an answer about a track, with the words that ask for it and the stage that finds it.
type trackAnswer struct {
	*Answer
	demand    phrase.Phrase
	tolerance float64
	stage     working.Stage
}

// The tolerances allow for figures of five decimals, and for angles that are rounded to 0.1′ on the way.
const (
	trackCourseTolerance = 0.15
	trackDistTolerance   = 1.0
	trackPointTolerance  = 1.0 / 60
	trackVertexTolerance = 2.0 / 60 // of longitude: the track runs along the parallel there
)

// trackAnswers returns all that can be asked of a track, in the order of asking.
func trackAnswers() []trackAnswer { return slices.Concat(circleAnswers, limitAnswers) }

func plainAnswers(answers []trackAnswer) (plain []*Answer) {
	for _, a := range answers {
		plain = append(plain, a.Answer)
	}
	return plain
}

// oceanTrack is a solved great circle or composite track. As by hand, it lies on the sphere.
type oceanTrack struct {
	oceanGivens
	track  sailing.Track
	solver *loxodrome.Solver // the sheet's
	asked  []trackAnswer
	stages []working.Stage // of the working
}

func poseTrack(givens Givens, solver *loxodrome.Solver) (*Task, error) {
	g, err := readOceanGivens(givens)
	if err != nil {
		return nil, err
	}
	o := oceanTrack{oceanGivens: g, solver: solver}
	if o.track, err = g.Solve(onSphere); err != nil {
		return nil, err
	}
	if !o.track.HasCourse() {
		return nil, phrase.New("the ends are the same place")
	}
	chosen, err := chosenAnswers(givens, o.outcomeOf(o.track).among(plainAnswers(trackAnswers())))
	if err != nil {
		return nil, err
	}
	if o.ask(chosen); o.asked == nil {
		return nil, sailing.ErrCircleGivens
	}
	task := o.task()
	if vertex, exists := o.track.Vertex(); exists && o.pole == 0 && o.track.Composite == nil {
		o.pole = -math.Copysign(1, float64(vertex.Lat))
		task.Other = o.task()
	}
	return task, nil
}

// ask settles the questions, and works only as far as those that were chosen need.
func (o *oceanTrack) ask(chosen []*Answer) {
	o.stages = working.StagesOf(o.Given, o.track)
	isChosen := chosen != nil
	if !isChosen {
		chosen = o.outcomeOf(o.track).among(o.usualAnswers())
	}
	last := 0
	for _, a := range trackAnswers() {
		if slices.Contains(chosen, a.Answer) {
			o.asked = append(o.asked, a)
			last = max(last, slices.Index(o.stages, o.stageOf(a)))
		}
	}
	switch {
	case o.isOpen:
		o.stages = []working.Stage{working.StageGivenCourse, working.StageVertex}
	case isChosen:
		o.stages = slices.DeleteFunc(o.stages[:last+1], func(s working.Stage) bool {
			return s == working.StageFinalCourse && !slices.Contains(chosen, finalCourseAnswer)
		})
	}
}

func (o *oceanTrack) usualAnswers() []*Answer {
	switch {
	case o.isOpen:
		return []*Answer{vertexLatAnswer, vertexLonAnswer}
	case o.Given == loxodrome.GivenCourseDistance:
		return []*Answer{pointLatAnswer, pointLonAnswer}
	case o.Given == loxodrome.GivenDLonCourse:
		return []*Answer{pointLatAnswer, trackDistAnswer}
	}
	return []*Answer{initialCourseAnswer, trackDistAnswer}
}

func (o *oceanTrack) stageOf(a trackAnswer) working.Stage {
	if a.stage == working.StagePointByDistance && o.Given == loxodrome.GivenDLonCourse {
		return working.StagePointByLongitude
	}
	return a.stage
}

// outcomeOf returns what a track gives for all that is not told.
func (o *oceanTrack) outcomeOf(track sailing.Track) outcome {
	found := outcome{}
	if c := track.Composite; c != nil {
		maps.Copy(found, limitOutcome(c))
	} else if vertex, exists := track.Vertex(); exists {
		if o.pole*float64(vertex.Lat) < 0 {
			vertex.Position = antipodeOf(vertex.Position)
		}
		found[vertexLatAnswer] = float64(vertex.Lat)
		if !vertex.IsPole() {
			found[vertexLonAnswer] = float64(vertex.Lon)
		}
	}
	if o.isOpen {
		return found
	}
	found[finalCourseAnswer] = float64(track.Final)
	if o.Given != loxodrome.GivenCourseDistance {
		found[trackDistAnswer] = float64(track.Distance)
	}
	if o.Given == loxodrome.GivenArrival {
		found[initialCourseAnswer] = float64(track.Course)
	} else {
		found[pointLatAnswer], found[pointLonAnswer] = float64(track.To.Lat), float64(track.To.Lon)
	}
	return found
}

func antipodeOf(at loxodrome.Position) loxodrome.Position {
	return loxodrome.Position{Lat: -at.Lat, Lon: loxodrome.Degrees(degree.Wrap180(float64(at.Lon) + 180))}
}

// vertexFrom returns the vertex that follows from a start and a course.
func (o *oceanTrack) vertexFrom(from loxodrome.Position, course loxodrome.Degrees) outcome {
	sailed := loxodrome.Problem{Given: loxodrome.GivenCourseDistance, From: from, Course: course, Distance: o.track.Distance}
	track, err := sailing.GreatCircle{Problem: sailed}.Solve(onSphere)
	if err != nil {
		return nil
	}
	found := o.outcomeOf(track)
	maps.DeleteFunc(found, func(a *Answer, _ float64) bool { return a != vertexLatAnswer && a != vertexLonAnswer })
	return found
}

// roundings returns a course to a tenth of a degree, and both tenths where a hand calculation may come to either.
func roundings(course loxodrome.Degrees) []loxodrome.Degrees {
	const doubt = 0.01
	return slices.Compact([]loxodrome.Degrees{notation.RoundCourse(course - doubt), notation.RoundCourse(course + doubt)})
}

func (o oceanTrack) task() *Task {
	task := &Task{Text: o.text, Working: o.working}
	if !o.isOpen {
		task.Scene = o.scene
	}
	right := o.outcomeOf(o.track)
	for _, a := range trackAnswers() {
		if value, has := right[a.Answer]; has {
			task.Questions = append(task.Questions,
				Question{Answer: a.Answer, Right: value, Tolerance: a.tolerance, Decimals: 1, IsOptional: !o.asks(a.Answer)})
		}
	}
	if o.Given == loxodrome.GivenArrival {
		for _, course := range roundings(o.track.Course) {
			task.allow(o.vertexFrom(o.From, course))
		}
	}
	if o.statedCourse != nil {
		task.allow(o.vertexFrom(o.From, *o.statedCourse))
	}
	if geodesic, err := o.Solve(o.solver); err == nil {
		task.allow(o.outcomeOf(geodesic))
	}
	if o.track.Composite != nil {
		o.suspectComposite(task)
	}
	o.suspectCircle(task)
	return task
}

func (o *oceanTrack) asks(a *Answer) bool { return slices.Contains(plainAnswers(o.asked), a) }

func (o *oceanTrack) text(t working.Tradition) string {
	p := &prose{tradition: t}
	p.add(o.passage(p))
	if o.Limit != nil {
		p.add(phrase.New("She must not pass latitude %s.", phrase.Figures(notation.FormatRound(*o.Limit, "NS"))))
	}
	p.needlessSpeed(o.speed)
	p.ask(o.demands()...)
	if o.solver.Earth() != onSphere.Earth() {
		p.add(phrase.New("Take the earth as a sphere."))
	}
	return p.String()
}

func (o *oceanTrack) passage(p *prose) phrase.Phrase {
	from, to, course := p.place(o.From), p.place(o.track.To), p.trueDirection(o.Course)
	switch {
	case o.Limit != nil:
		return phrase.New("A ship is to sail from %s to %s by the shortest track.", from, to)
	case o.Given == loxodrome.GivenArrival:
		return phrase.New("A ship is to sail the great circle from %s to %s.", from, to)
	case o.isOpen:
		return phrase.New("A ship leaves %s on a great circle, with the initial course %s.", from, course)
	case o.Given == loxodrome.GivenCourseDistance:
		return phrase.New("A ship leaves %s on the initial course %s, and follows the great circle for %s.", from, course, p.miles(float64(o.Distance)))
	}
	return phrase.New("A ship leaves %s on the initial course %s, and follows the great circle to the meridian of %s.",
		from, course, phrase.Figures(notation.FormatRound(o.track.To.Lon, "EW")))
}

// demands words what is asked. A latitude with its longitude is asked for as one position.
func (o *oceanTrack) demands() (things []phrase.Phrase) {
	vertex := phrase.New("vertex")
	switch {
	case o.pole > 0:
		vertex = phrase.New("northern vertex")
	case o.pole < 0:
		vertex = phrase.New("southern vertex")
	}
	for _, a := range o.asked {
		demand := a.demand
		switch {
		case a.Answer == vertexLatAnswer && o.asks(vertexLonAnswer):
			demand = vertex
		case a.Answer == pointLatAnswer && o.asks(pointLonAnswer):
			demand = phrase.New("position reached")
		case a.Answer == vertexLonAnswer && o.asks(vertexLatAnswer), a.Answer == pointLonAnswer && o.asks(pointLatAnswer):
			continue
		}
		things = append(things, demand)
	}
	return things
}

func (o *oceanTrack) working(t working.Tradition) working.Working {
	w := working.OfStages(o.stages, o.track, t)
	if vertex, exists := o.track.Vertex(); exists && o.track.Composite == nil && o.pole*float64(vertex.Lat) < 0 {
		opposite := t.Figures(notation.FormatPosition(antipodeOf(vertex.Position)))
		w.Steps = append(w.Steps, working.Step{Formula: t.Language().Say("The opposite vertex"), Result: opposite})
	}
	if o.isOpen {
		w.Columns = nil // they have an arrival, which nobody has told
	}
	if note, unreached := o.circle().LimitUnreached(); unreached {
		w.Notes = append(w.Notes, note.In(t.Language()))
	}
	return w
}

func (o *oceanTrack) circle() problem.Circle {
	c := problem.Circle{Posed: problem.Answer{Solver: onSphere, Problem: o.Problem}, Limit: o.Limit, Track: o.track}
	c.Posed.From.Name, c.Posed.To.Name = landfallNear(o.track.From), landfallNear(o.track.To)
	return c
}

func (o *oceanTrack) scene(t working.Tradition) chart.Scene {
	scene := chart.OfCircle(o.circle(), t.Language()).Scene
	scene.Ports = false
	return scene
}

// stepOf returns the step that lies so many before the end of a stage. Where the working lacks the stage, it is the first.
func (o *oceanTrack) stepOf(stage working.Stage, beforeEnd int) func(working.Tradition) int {
	return func(t working.Tradition) int {
		through := o.stages[:slices.Index(o.stages, stage)+1]
		if len(through) == 0 {
			return 0
		}
		return max(0, len(working.OfStages(through, o.track, t).Steps)-1-beforeEnd)
	}
}
