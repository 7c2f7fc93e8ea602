package working

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// worker writes the steps for one leg. Its figures are magnitudes, as in a hand
// calculation, where names take the place of signs.
type worker struct {
	Working
	Names
	solver    *loxodrome.Solver
	tradition Tradition
	lang      phrase.Language
	leg       loxodrome.Leg
	forClass  bool

	exact, plane   bool              // the method is the exact one, or mid-latitude sailing
	parts1, parts2 float64           // the meridional parts of the ends, with their signs
	parts          float64           // ΔM
	decimals       int               // of the parts
	angle          float64           // of the course from the meridian
	arc            float64           // of the meridian between the ends, in miles
	expand         *strings.Replacer // puts symbols for the {names} in a formula
	fill           *strings.Replacer // puts figures for them
}

func newWorker(s *loxodrome.Solver, problem int, leg loxodrome.Leg, t Tradition, forClass bool) *worker {
	w := &worker{
		Names: t.Names(), solver: s, tradition: t, lang: t.Language(), leg: leg, forClass: forClass,
		exact: s.Method() == loxodrome.Exact, plane: s.Method() == loxodrome.MidLatitude,
		parts1: Parts(s, leg.From.Lat), parts2: Parts(s, leg.To.Lat),
		angle: float64(notation.CourseAngle(leg.Course)),
	}
	if leg.From.Lat != leg.To.Lat {
		w.parts = math.Abs(w.parts2 - w.parts1)
	}
	w.decimals = w.partsDecimals()
	if !w.addsUp(w.decimals) {
		w.absorbRounding(problem)
	}
	w.arc = float64(leg.Distance) * degree.Cos(w.angle)
	arcName := w.DLat
	if w.exact {
		arcName = "Δs"
	}
	w.expand = strings.NewReplacer("{arc}", arcName, "{dlon}", w.DLon, "{parts}", w.DParts, "{C}", w.Angle,
		"{D}", w.Dist, "{dep}", w.Departure, "{mid}", w.MidLat, "{lat}", w.Lat1)
	w.fill = strings.NewReplacer("·", " × ", "/", " / ", "{arc}", figure(w.arc), "{dlon}", figure(60*float64(leg.DLon)),
		"{parts}", w.partsFigure(w.parts), "{C}", w.fineAngle(), "{D}", figure(float64(leg.Distance)),
		"{dep}", figure(w.departure()), "{mid}", fineLatitude(w.midLat()), "{lat}", fineLatitude(leg.From.Lat))
	return w
}

// absorbRounding makes the printed parts add up, by working the figure that follows from the
// other two out of their rounded values. That is M₂ in problem 5, and otherwise ΔM.
func (w *worker) absorbRounding(problem int) {
	sense := math.Copysign(1, w.parts2-w.parts1)
	if problem == 5 {
		w.parts2 = round(w.parts1, w.decimals) + sense*round(w.parts, w.decimals)
	} else {
		w.parts = sense * (round(w.parts2, w.decimals) - round(w.parts1, w.decimals))
	}
}

// partsDecimals returns the tradition's decimals for the parts, or more where the
// tenths would not add up or ΔM would have fewer than four digits.
func (w *worker) partsDecimals() int {
	if w.forClass && (w.parts == 0 || w.parts >= 1) { // a smaller ΔM would lose its digits
		return TableDecimals
	}
	decimals := 1
	if w.tradition == UK {
		decimals = 2
	}
	for ; decimals < 6 && w.parts > 0; decimals++ {
		digits := w.parts * math.Pow10(decimals)
		hasFourDigits := digits >= 1e3
		roundingShows := !w.addsUp(decimals) && (decimals == 1 || digits < 1e4)
		if hasFourDigits && !roundingShows {
			break
		}
	}
	return decimals
}

// addsUp reports whether ΔM, rounded, is the difference of the rounded parts.
func (w *worker) addsUp(decimals int) bool {
	difference := math.Abs(round(w.parts2, decimals) - round(w.parts1, decimals))
	off := math.Abs(difference - round(w.parts, decimals))
	return off <= 1e-8 || math.IsNaN(off) // at a pole the parts are infinite, and there is nothing to add
}

func (w *worker) partsFigure(minutes float64) string {
	return notation.Fixed(math.Abs(minutes), w.decimals)
}

func (w *worker) departure() float64 { return float64(w.leg.Distance) * degree.Sin(w.angle) }

func (w *worker) midLat() loxodrome.Degrees { return w.leg.From.Lat + w.leg.DLat/2 }

// figure writes a magnitude to a tenth, or to four digits if it is small.
func figure(x float64) string {
	x = math.Abs(x)
	decimals := 1
	for decimals < 9 && x*math.Pow10(decimals) < 1000 && math.Abs(math.Remainder(x*math.Pow10(decimals), 1)) > 1e-6 {
		decimals++
	}
	return notation.Fixed(x, decimals)
}

// fourDigits writes a tangent as a table has it: to four digits, but to four decimals at most.
func fourDigits(x float64) string {
	wholeDigits := int(math.Floor(math.Log10(x))) + 1
	decimals := min(4-wholeDigits, 4)
	return notation.Fixed(x, max(decimals, 0))
}

// fineLatitude writes degrees and minutes without a hemisphere.
func fineLatitude(lat loxodrome.Degrees) string {
	return strings.TrimRight(notation.FormatDLat(lat), "NS")
}

// fineAngle writes the course angle with the decimals that a reader needs to get
// the distance from it to a tenth of a mile.
func (w *worker) fineAngle() string {
	decimals := 1
	for decimals < 9 && math.Abs(w.distanceAt(w.roundedAngle(decimals))-float64(w.leg.Distance)) > 0.03 {
		decimals++
	}
	return notation.Fixed(w.roundedAngle(decimals), decimals) + "°"
}

// roundedAngle rounds the course angle; to a tenth, as the course is rounded.
func (w *worker) roundedAngle(decimals int) float64 {
	if decimals == 1 {
		return float64(notation.CourseAngle(notation.RoundCourse(w.leg.Course)))
	}
	return round(w.angle, decimals)
}

func round(x float64, decimals int) float64 {
	return math.Round(x*math.Pow10(decimals)) / math.Pow10(decimals)
}

func (w *worker) distanceAt(angle float64) float64 { return w.arc / degree.Cos(angle) }

// formula adds "name = expression", with the figures put in.
func (w *worker) formula(name, expression, result string) {
	w.step(w.expand.Replace(name+" = "+expression), w.fill.Replace(expression), result)
}

func (w *worker) step(formula, figures, result string) {
	w.Steps = append(w.Steps, Step{formula, w.tradition.Figures(figures), w.tradition.Figures(result)})
}

func (w *worker) note(words phrase.Phrase) {
	w.Notes = append(w.Notes, w.lang.Figures(words.In(w.lang)))
}

func (w *worker) distance() string { return w.tradition.Distance(w.leg.Distance) }

func (w *worker) quadrantal() string {
	text := notation.FormatQuadrantal(w.leg.Course)
	if w.tradition == UK { // the angle in degrees and minutes
		words := strings.Fields(text)
		from, towards := words[0], words[2]
		return from + " " + fineLatitude(loxodrome.Degrees(w.angle)) + " " + towards
	}
	return text
}

// angleFromCourse turns a given course into its quadrantal form.
func (w *worker) angleFromCourse() {
	w.step(w.Course+" "+w.tradition.Figures(notation.FormatCourse(w.leg.Course))+": "+w.Angle, "", w.quadrantal())
}

// courseFromAngle names the angle that was found and turns it into a true course.
func (w *worker) courseFromAngle() {
	w.step(w.Course, w.quadrantal(), notation.FormatCourse(w.leg.Course))
}

// givenArc notes the meridian arc of a given Δφ, where it is not a mile a minute.
func (w *worker) givenArc() {
	if w.exact {
		w.step(w.lang.Say("Δs = meridian arc of %s", w.DLat), "",
			w.tradition.Distance(loxodrome.Miles(w.arc)))
	}
}

// foundArc adds the step that gives the meridian arc, and the latitude it leads to.
func (w *worker) foundArc(expression string) {
	minutes := notation.FormatMinutes(w.leg.DLat, "NS")
	if w.exact {
		w.formula("Δs", expression, w.tradition.Distance(loxodrome.Miles(w.arc)))
		w.step(w.lang.Say("%s of that meridian arc", w.DLat), "", minutes)
	} else {
		w.formula(w.DLat, expression, minutes)
	}
	w.arrivalLatitude()
}

func (w *worker) arrivalLatitude() {
	w.step(w.Lat2+" = "+w.Lat1+" + "+w.DLat, "", notation.FormatLat(w.leg.To.Lat))
}

// stretch adds what the chart's stretching is taken from: ΔM, or the middle latitude.
func (w *worker) stretch() {
	if w.plane {
		w.step(w.MidLat+" = "+w.Lat1+" + "+w.DLat+"/2", "", notation.FormatLat(w.midLat()))
		return
	}
	if w.tradition == DE {
		first := notation.Fixed(w.parts1, w.decimals)
		if w.parts1 < 0 {
			first = "(" + first + ")"
		}
		w.step(w.DParts+" = "+w.Parts2+" − "+w.Parts1, notation.Fixed(w.parts2, w.decimals)+" − "+first,
			notation.Fixed(math.Copysign(w.parts, float64(w.leg.DLat)), w.decimals))
		return
	}
	south, north := min(w.parts1, w.parts2), max(w.parts1, w.parts2)
	if south < 0 && north > 0 {
		sum := w.partsFigure(north) + " + " + w.partsFigure(south)
		w.step(w.lang.Say("%s, across the equator", w.DParts), sum, w.partsFigure(w.parts))
		return
	}
	greater := max(math.Abs(south), math.Abs(north))
	lesser := min(math.Abs(south), math.Abs(north))
	w.step(w.DParts, w.partsFigure(greater)+" − "+w.partsFigure(lesser), w.partsFigure(w.parts))
}

// foundLongitude adds the step that gives Δλ, and the longitude it leads to.
func (w *worker) foundLongitude(expression string) {
	w.formula(w.DLon, expression, notation.FormatMinutes(w.leg.DLon, "EW"))
	w.step(w.Lon2+" = "+w.Lon1+" + "+w.DLon, "", notation.FormatLon(w.leg.To.Lon))
}

// longitudeFromCourse ends problems 1 to 3.
func (w *worker) longitudeFromCourse() {
	w.stretch()
	if w.plane {
		w.formula("{dep}", "{D}·sin {C}", w.tradition.Distance(loxodrome.Miles(w.departure())))
		w.foundLongitude("{dep}·sec {mid}")
		return
	}
	w.foundLongitude("{parts}·tan {C}")
}

// courseFromDifferences is the first half of problem 4.
func (w *worker) courseFromDifferences() {
	w.stretch()
	tangent := fourDigits(degree.Tan(w.angle))
	if w.plane {
		w.formula("{dep}", "{dlon}·cos {mid}", w.tradition.Distance(loxodrome.Miles(w.departure())))
		w.formula("tan {C}", "{dep}/{arc}", tangent)
	} else {
		w.formula("tan {C}", "{dlon}/{parts}", tangent)
	}
	w.courseFromAngle()
}

// distanceFromCourse adds D = Δφ·sec C.
func (w *worker) distanceFromCourse() {
	w.givenArc()
	w.formula("{D}", "{arc}·sec {C}", w.distance())
}

// roundedFirst notes the distance that a textbook gets, which rounds the course before it goes on.
func (w *worker) roundedFirst() {
	rounded := w.roundedAngle(1)
	if rounded == 90 {
		w.note(phrase.New("The course is too near east or west to be rounded before its secant is taken."))
		return
	}
	other := w.tradition.Distance(loxodrome.Miles(w.distanceAt(rounded)))
	if other != w.distance() {
		w.note(phrase.New("With %s first rounded to %.1f°, %s = %s.", w.Angle, rounded, w.Dist, other))
	}
}
