package working

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// circleWorker writes the steps for one great circle.
type circleWorker struct {
	*triangle
	circleNames
	track sailing.Track
}

// Stage is a run of steps in the working of a track. It builds on the stages before it.
type Stage uint8

// The stages.
const (
	StageGivenCourse Stage = iota
	StageToLimit           // of a composite track, as is StageFromLimit
	StageFromLimit
	StageDistance
	StageInitialCourse
	StageFinalCourse
	StageVertex
	StagePointByDistance
	StagePointByLongitude
	StageEquatorCrossing
)

// StagesOf returns all stages of a track's working, in their order.
func StagesOf(given loxodrome.Given, track sailing.Track) []Stage {
	switch {
	case track.Composite != nil:
		return []Stage{StageToLimit, StageInitialCourse, StageFromLimit, StageFinalCourse, StageDistance}
	case given == loxodrome.GivenCourseDistance:
		return []Stage{StageGivenCourse, StagePointByDistance, StageFinalCourse, StageVertex, StageEquatorCrossing}
	case given == loxodrome.GivenDLonCourse:
		return []Stage{StageGivenCourse, StageVertex, StagePointByLongitude, StageDistance, StageFinalCourse, StageEquatorCrossing}
	}
	return []Stage{StageDistance, StageInitialCourse, StageFinalCourse, StageVertex, StageEquatorCrossing}
}

// OfGreatCircle works a great-circle or composite track that was found on the sphere.
func OfGreatCircle(given loxodrome.Given, track sailing.Track, t Tradition) Working {
	return OfStages(StagesOf(given, track), track, t)
}

// OfStages is [OfGreatCircle] for some of the stages that [StagesOf] returns.
func OfStages(stages []Stage, track sailing.Track, t Tradition) Working {
	if track.Composite != nil {
		return ofComposite(stages, track, t)
	}
	w := circleWorker{newTriangle(track.Leg, track.From.Lat, t), circleSymbols[t], track}
	w.angle("D", w.arc, loxodrome.Degrees(track.Distance/60))
	w.angle("C", w.angle1, w.fromPole(track.Course))
	w.angle("C2", w.angle2, w.fromPole(track.Final))
	if t == UK { // B is the triangle's inner angle
		w.angle("C2", w.angle2, 180-w.fromPole(track.Final))
	}
	if !track.HasCourse() {
		w.step(w.Dist, "", t.Distance(0))
		w.note(phrase.New("The ends are the same place, so there is no course."))
		return w.Working
	}
	w.notePole()
	w.coLatitude("1", track.From.Lat)
	if !slices.Contains(stages, StageGivenCourse) {
		w.coLatitude("2", track.To.Lat)
	}
	work := map[Stage]func(){
		StageGivenCourse: w.givenCourse, StageDistance: w.distance, StageInitialCourse: w.initialCourse, StageFinalCourse: w.finalCourse,
		StageVertex: w.vertex, StagePointByDistance: w.pointByDistance, StagePointByLongitude: w.pointByLongitude, StageEquatorCrossing: w.equator,
	}
	for _, stage := range stages {
		work[stage]()
	}
	return w.Working
}

func (w circleWorker) isMeridian() bool {
	vertex, exists := w.track.Vertex()
	return exists && vertex.IsPole()
}

func (w circleWorker) givenCourse() {
	w.step(w.initial+" "+w.tradition.Figures(notation.FormatCourse(w.track.Course))+": "+w.angle1, "", w.named(w.track.Course))
}

func (w circleWorker) distance() {
	w.step(w.angles["dlon"].symbol, fineLatitude(w.track.DLon), w.degrees("dlon"))
	w.formula("cos", "D", "sin {1}·sin {2} + cos {1}·cos {2}·cos {dlon}", "cos {1}·cos {2} + sin {1}·sin {2}·cos {dlon}")
	w.foundDistance("D")
}

func (w circleWorker) initialCourse() {
	if w.isMeridian() {
		w.step(w.lang.Say("%s, along the meridian", w.initial), "", notation.FormatCourse(w.track.Course))
		return
	}
	w.formula("cos", "C", "(sin {2} − sin {1}·cos {D}) / (cos {1}·sin {D})", "(cos {2} − cos {1}·cos {D}) / (sin {1}·sin {D})")
	w.foundCourse("C", w.initial, w.track.Course)
}

func (w circleWorker) finalCourse() {
	if w.isMeridian() {
		w.step(w.lang.Say("%s, along the meridian", w.final), "", notation.FormatCourse(w.track.Final))
		return
	}
	if w.angles["D"].degrees == 180 { // the formula would divide by sin 180°
		w.step(w.lang.Say("%s, at the antipode", w.final), "180° − "+notation.FormatCourse(w.track.Course), notation.FormatCourse(w.track.Final))
		return
	}
	w.formula("cos", "C2", "(sin {2}·cos {D} − sin {1}) / (cos {2}·sin {D})", "(cos {1} − cos {2}·cos {D}) / (sin {2}·sin {D})")
	w.foundCourse("C2", w.final+w.either("", " = 180° − B"), w.track.Final)
}

func (w circleWorker) pointByDistance() {
	w.step(w.arc, figure(float64(w.track.Distance))+" / 60", w.degrees("D"))
	w.formula(w.either("sin", "cos"), "2", "sin {1}·cos {D} + cos {1}·sin {D}·cos {C}", "cos {1}·cos {D} + sin {1}·sin {D}·cos {C}")
	w.foundLatitude("2", w.Lat2, w.track.To.Lat)
	if !w.isMeridian() {
		w.formula("cos", "dlon", "(cos {D} − sin {1}·sin {2}) / (cos {1}·cos {2})", "(cos {D} − cos {1}·cos {2}) / (sin {1}·sin {2})")
		w.foundSize("dlon")
	}
	w.foundLongitude(w.Lon2, w.track.From.Lon, w.track.DLon)
}

// pointByLongitude goes on from the vertex, where the circle cuts the meridian at a right angle.
func (w circleWorker) pointByLongitude() {
	w.foundLongitude(w.Lon2, w.track.From.Lon, w.track.DLon)
	vertex, exists := w.track.Vertex()
	if !exists {
		return
	}
	w.angle("dlonV2", w.dlonV2, loxodrome.Degrees(degree.Diff(float64(vertex.Lon), float64(w.track.To.Lon))))
	w.step(w.dlonV2, notation.FormatLon(vertex.Lon)+" ~ "+notation.FormatLon(w.track.To.Lon), w.degrees("dlonV2"))
	w.formula(w.either("tan", "cot"), "2", "tan {V}·cos {dlonV2}", "cot {V}·cos {dlonV2}")
	w.foundLatitude("2", w.Lat2, w.track.To.Lat)
}

// vertex solves the triangle of the pole, the start and the vertex, which has a right angle at the vertex.
func (w circleWorker) vertex() {
	vertex, exists := w.track.Vertex()
	switch {
	case !exists:
		w.note(phrase.New("The equator has no vertex."))
		return
	case vertex.IsPole():
		w.note(phrase.New("The vertex of a meridian is the pole."))
		return
	}
	dlon := loxodrome.Degrees(degree.Diff(float64(w.track.From.Lon), float64(vertex.Lon)))
	w.latitude("V", w.latV, "PV", vertex.Lat)
	w.angle("dlonV", w.dlonV1, dlon)
	w.formula(w.either("cos", "sin"), "V", "cos {1}·sin {C}", "sin {1}·sin {C}")
	w.foundLatitude("V", w.latV, vertex.Lat)
	w.formula("cos", "dlonV", "tan {1} / tan {V}", "tan {V}·cot {1}")
	w.foundSize("dlonV")
	w.foundLongitude(w.lonV, w.track.From.Lon, dlon)
	w.angle("arcV", w.arcV1, loxodrome.Degrees(w.track.Circle.RunToVertex()/60))
	w.formula("cos", "arcV", "sin {1} / sin {V}", "cos {1} / cos {V}")
	w.foundDistance("arcV")
	if w.tradition == UK {
		w.note(phrase.New("The angle at the vertex V is a right angle, so Napier's rules apply."))
	}
	if w.track.From.Lat*vertex.Lat < 0 {
		w.note(phrase.New("Of the circle's two vertices, that of the other hemisphere is the nearer to the track."))
	}
}

// equator finds the crossing, which lies 90° of longitude from the vertex. The track cuts the equator at the vertex's latitude.
func (w circleWorker) equator() {
	lon, course, crosses := w.track.Circle.Equator()
	if !crosses || w.isMeridian() {
		return
	}
	vertex, _ := w.track.Vertex()
	w.foundLongitude(w.lang.Say("Longitude at the equator"), vertex.Lon, loxodrome.Degrees(degree.Diff(float64(vertex.Lon), float64(lon))))
	w.step(w.lang.Say("Course angle there")+" = 90° − "+w.latV, "90° − "+fineLatitude(vertex.Lat), notation.FormatQuadrantal(course))
	w.step(w.lang.Say("Course at the equator"), "", notation.FormatCourse(course))
}
