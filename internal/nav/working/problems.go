package working

import (
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// work adds the steps of one of the six problems, in the order of a hand calculation.
func (w *worker) work(problem int) {
	switch {
	case !w.leg.HasCourse():
		w.step(w.Dist, "", w.distance())
		w.note(phrase.New("The ends are the same place, so there is no course."))
	case w.angle == 0:
		w.alongMeridian(problem)
	case w.angle == 90:
		w.alongParallel(problem)
	case problem == 1:
		w.angleFromCourse()
		w.foundArc("{D}·cos {C}")
		w.longitudeFromCourse()
	case problem == 2:
		w.angleFromCourse()
		w.distanceFromCourse()
		w.arrivalLatitude()
		w.longitudeFromCourse()
	case problem == 3:
		w.givenArc()
		w.formula("cos {C}", "{arc}/{D}", notation.Fixed(w.arc/float64(w.leg.Distance), 4))
		w.courseFromAngle()
		w.arrivalLatitude()
		w.longitudeFromCourse()
	case problem == 4:
		w.courseFromDifferences()
		w.distanceFromCourse()
		w.roundedFirst()
	case problem == 5:
		w.angleFromCourse()
		w.latitudeFromCourse()
		w.distanceFromCourse()
	default:
		w.trials()
		w.courseFromDifferences()
		w.distanceFromCourse()
	}
}

func (w *worker) alongMeridian(problem int) {
	w.step(w.lang.Say("%s, along the meridian", w.Course), "", notation.FormatCourse(w.leg.Course))
	if problem == 1 || problem == 6 {
		w.foundArc("{D}")
		return
	}
	w.givenArc()
	w.formula("{D}", "{arc}", w.distance())
}

func (w *worker) alongParallel(problem int) {
	w.step(w.lang.Say("%s, along the parallel", w.Course), "", notation.FormatCourse(w.leg.Course))
	toMiles, toMinutes := "{dlon}·cos {lat}", "{D}·sec {lat}"
	minute, err := w.solver.DLatDLon(w.leg.From, 0, 1.0/60)
	if w.exact && err == nil { // on an ellipsoid a minute of longitude is not cos φ miles
		length := w.tradition.Figures(notation.Fixed(minute.Distance, 6))
		w.step(w.lang.Say("1′ of this parallel"), "", length+" "+w.Mile)
		toMiles, toMinutes = "{dlon}·"+length, "{D}/"+length
	}
	if problem <= 3 {
		w.foundLongitude(toMinutes)
	} else {
		w.formula("{D}", toMiles, w.distance())
	}
	w.note(phrase.New("Due east or west the latitude does not change: this is parallel sailing."))
}

// latitudeFromCourse is the heart of problem 5: the table is read backwards.
func (w *worker) latitudeFromCourse() {
	if w.plane {
		w.step(w.lang.Say("%s, by trial", w.MidLat), "", notation.FormatLat(w.midLat()))
		w.formula("{dep}", "{dlon}·cos {mid}", w.tradition.Distance(loxodrome.Miles(w.departure())))
		w.foundArc("{dep}·cot {C}")
		return
	}
	w.formula("{parts}", "{dlon}·cot {C}", w.partsFigure(w.parts))
	operator := " + "
	if w.leg.DLat < 0 {
		operator = " − "
	}
	w.step(w.Parts2, notation.Fixed(w.parts1, w.decimals)+operator+w.partsFigure(w.parts), w.tradition.parts(w.parts2, w.decimals))
	w.step(w.lang.Say("%s, read back from the parts", w.Lat2), "", notation.FormatLat(w.leg.To.Lat))
	w.step(w.DLat+" = "+w.Lat2+" − "+w.Lat1, "", notation.FormatMinutes(w.leg.DLat, "NS"))
}
