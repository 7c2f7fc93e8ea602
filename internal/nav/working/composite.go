package working

import (
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// ofComposite works the right-angled triangle at each end, and then the parallel between them.
func ofComposite(stages []Stage, track sailing.Track, t Tradition) Working {
	c := track.Composite
	limit := c.Parallel.From.Lat
	w := circleWorker{newTriangle(track.Leg, limit, t), circleSymbols[t], track}
	w.latitude("V", w.latV, "PV", limit)
	w.latitude("W", w.latV, "PW", limit)
	w.notePole()
	if t == UK {
		w.note(phrase.New("The track reaches the limit at V and leaves it at W. The angles there are right angles, so Napier's rules apply."))
	}
	w.coLatitude("1", track.From.Lat)
	w.coLatitude("2", track.To.Lat)
	w.coLatitude("V", limit)
	if t != UK {
		w.step(w.lang.Say("%s, the limit", w.latV), "", notation.FormatLat(limit))
	}
	dlons := [...]string{w.either(w.dlonV1, "APV"), w.either(w.dlonV2, "WPB")}
	arcs := [...]string{w.either(w.arcV1, "AV"), w.either(w.arcV2, "WB")}

	for _, stage := range stages {
		switch stage {
		case StageToLimit:
			w.toLimit("{1}", "{V}", dlons[0], arcs[0], c.First.DLon, c.First.Distance)
			w.foundLongitude(w.either(w.lonV+"1", "Long V"), track.From.Lon, c.First.DLon)
		case StageInitialCourse:
			w.courseAtEnd("{1}", "{V}", w.angle1, w.initial, track.Course)
		case StageFromLimit:
			w.toLimit("{2}", "{W}", dlons[1], arcs[1], c.Last.DLon, c.Last.Distance)
			w.foundLongitude(w.either(w.lonV+"2", "Long W"), track.To.Lon, -c.Last.DLon)
		case StageFinalCourse:
			w.courseAtEnd("{2}", "{W}", w.angle2, w.final, track.Final)
		default:
			w.alongLimit(dlons, arcs)
		}
	}
	return w.Working
}

// alongLimit sails the parallel, and adds up the distance. It takes the symbols of the two arcs.
func (w circleWorker) alongLimit(dlons, arcs [2]string) {
	track, c, t := w.track, w.track.Composite, w.tradition
	limit := c.Parallel.From.Lat
	minutes := func(x loxodrome.Degrees) string { return notation.Fixed(60*max(x, -x), 2) + "′" }
	w.step(w.dlonLimit+" = "+w.angles["dlon"].symbol+" − "+dlons[0]+" − "+dlons[1],
		minutes(track.DLon)+" − "+minutes(c.First.DLon)+" − "+minutes(c.Last.DLon), minutes(c.Parallel.DLon))
	w.step(w.distLimit+" = "+w.dlonLimit+"·cos "+w.latV, minutes(c.Parallel.DLon)+" × cos "+fineLatitude(limit), t.Distance(c.Parallel.Distance))
	w.step(w.Dist+" = "+arcs[0]+" + "+w.distLimit+" + "+arcs[1],
		notation.Fixed(c.First.Distance, 2)+" + "+notation.Fixed(c.Parallel.Distance, 2)+" + "+notation.Fixed(c.Last.Distance, 2), t.Distance(track.Distance))
}

// toLimit finds the difference of longitude and the distance between an end and the vertex on the limit.
func (w circleWorker) toLimit(end, vertex, dlonSymbol, arcSymbol string, dlon loxodrome.Degrees, distance loxodrome.Miles) {
	if distance == 0 {
		w.step(w.lang.Say("This end lies on the limit: %s", dlonSymbol+" = "+arcSymbol), "", "0")
		return
	}
	w.angle("dlonV", dlonSymbol, dlon)
	w.angle("D", arcSymbol, loxodrome.Degrees(distance/60))
	w.formula("cos", "D", "sin "+end+" / sin "+vertex, "cos "+end+" / cos "+vertex)
	w.foundDistance("D")
	w.formula("cos", "dlonV", "tan "+end+" / tan "+vertex, "tan "+vertex+"·cot "+end)
	w.foundSize("dlonV")
}

// courseAtEnd finds the course's acute angle with the meridian, which its quadrant then names.
func (w circleWorker) courseAtEnd(end, vertex, angleSymbol, courseSymbol string, course loxodrome.Degrees) {
	w.angle("C", angleSymbol, notation.CourseAngle(course))
	w.formula("sin", "C", "cos "+vertex+" / cos "+end, "sin "+vertex+" / sin "+end)
	w.step(courseSymbol, notation.FormatQuadrantal(course), notation.FormatCourse(course))
}
