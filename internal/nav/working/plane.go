package working

import (
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// OfPlane works a leg that was found from its departure and one more element.
func OfPlane(s *loxodrome.Solver, with notation.Element, leg loxodrome.Leg, t Tradition) Working {
	w := newWorker(s, loxodrome.GivenCourseDistance.Number(), leg, t, false)
	if w.angle == 0 || w.angle == 90 { // there is no triangle
		given := loxodrome.GivenCourseDistance
		if with == notation.DLat && w.angle == 0 {
			given = loxodrome.GivenCourseDLat
		}
		return Of(s, given, leg, t)
	}
	switch with {
	case notation.DLat:
		w.givenArc()
		w.formula("tan {C}", "{dep}/{arc}", fourDigits(degree.Tan(w.angle)))
		w.courseFromAngle()
		w.formula("{D}", "{arc}·sec {C}", w.distance())
		w.arrivalLatitude()
	case notation.Course:
		w.angleFromCourse()
		w.formula("{D}", "{dep}/sin {C}", w.distance())
		w.foundArc("{D}·cos {C}")
	default:
		w.formula("sin {C}", "{dep}/{D}", notation.Fixed(degree.Sin(w.angle), 4))
		w.courseFromAngle()
		w.foundArc("{D}·cos {C}")
	}
	w.stretch()
	if w.plane {
		w.foundLongitude("{dep}·sec {mid}")
	} else {
		w.foundLongitude("{parts}·tan {C}")
	}
	if t == DE && (leg.DLat < 0 || leg.DLon < 0) {
		w.note(phrase.New("The formulas take magnitudes; the signs give the quadrant."))
	}
	w.Columns = w.columns()
	w.numbered = t == DE
	return w.Working
}
