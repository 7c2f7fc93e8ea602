package working

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// triangle writes the steps for spherical triangles that have a corner at one pole. Its formulas
// name angles in {braces}, and each is given twice: in latitudes, and in the co-latitudes of the British.
type triangle struct {
	Working
	Names
	tradition Tradition
	lang      phrase.Language
	pole      float64 // 1 for the north pole, -1 for the south pole
	decimals  int     // of the degrees
	angles    map[string]namedAngle
}

type namedAngle struct {
	symbol  string
	degrees float64
}

// circleNames are a tradition's symbols for great circles.
type circleNames struct {
	arc, angle1, angle2, initial, final string // the distance as an angle, the course angles, and the courses
	latV, lonV                          string // of the vertex
	dlonV1, dlonV2, arcV1, arcV2        string // between the vertex and each end
	dlonLimit, distLimit                string // along the limiting parallel
}

var circleSymbols = [...]circleNames{
	Book: {"D", "C₁", "C₂", "Initial course", "Final course", "φv", "λv", "Δλ₁", "Δλ₂", "D₁", "D₂", "Δλp", "Dp"},
	US:   {"D", "C", "C2", "Cn", "Final Cn", "Lv", "λv", "DLov", "DLovx", "Dv", "Dvx", "DLop", "Dp"},
	UK:   {"AB", "A", "B", "Initial course", "Final course", "Lat V", "Long V", "APV", "VPB", "AV", "VB", "VPW", "VW"},
	DE:   {"δ", "α", "β", "Anfangskurs", "Endkurs", "φS", "λS", "ΔλA", "ΔλB", "δA", "δB", "ΔλP", "dP"},
}

// newTriangle lays the triangle of a leg's ends. Americans and the British take the
// pole of a given latitude, and the others, who reckon with signs, the north pole.
func newTriangle(leg loxodrome.Leg, polar loxodrome.Degrees, t Tradition) *triangle {
	w := &triangle{Names: t.Names(), tradition: t, lang: t.Language(), pole: 1, decimals: 4, angles: map[string]namedAngle{}}
	if polar < 0 && (t == US || t == UK) {
		w.pole = -1
	}
	if leg.Distance < 600 || leg.Distance > 10200 { // here the cosine hardly changes
		w.decimals = 7
	}
	w.numbered = t == DE
	w.Columns = (&worker{Names: w.Names, tradition: t, leg: leg, plane: true}).columns()
	w.latitude("1", w.Lat1, "PA", leg.From.Lat)
	w.latitude("2", w.Lat2, "PB", leg.To.Lat)
	w.angle("dlon", w.either(w.DLon, "P"), leg.DLon)
	return w
}

// either chooses between what is written with latitudes and with co-latitudes.
func (w *triangle) either(plain, british string) string {
	if w.tradition == UK {
		return british
	}
	return plain
}

// latitude names a latitude, counted towards the pole, or its co-latitude.
func (w *triangle) latitude(key, symbol, side string, lat loxodrome.Degrees) {
	w.angles[key] = namedAngle{symbol, w.pole * float64(lat)}
	if w.tradition == UK {
		w.angles[key] = namedAngle{side, 90 - w.pole*float64(lat)}
	}
}

// angle names the size of an angle.
func (w *triangle) angle(key, symbol string, x loxodrome.Degrees) {
	w.angles[key] = namedAngle{symbol, math.Abs(float64(x))}
}

// fromPole returns a course's angle from the pole's side of the meridian, 0° to 180°.
func (w *triangle) fromPole(course loxodrome.Degrees) loxodrome.Degrees {
	return loxodrome.Degrees(math.Abs(degree.Diff(90-90*w.pole, float64(course))))
}

func (w *triangle) degrees(key string) string {
	text := strings.TrimRight(notation.Fixed(w.angles[key].degrees, w.decimals), "0")
	return strings.TrimSuffix(text, ".") + "°"
}

// formula adds "function of an angle = expression", with the figures put in.
func (w *triangle) formula(function, key, plain, british string) {
	symbols, figures := []string{}, []string{"·", " × "}
	for name, a := range w.angles {
		figure := w.degrees(name)
		if strings.HasPrefix(figure, "-") {
			figure = "(" + figure + ")"
		}
		symbols, figures = append(symbols, "{"+name+"}", a.symbol), append(figures, "{"+name+"}", figure)
	}
	sought, expression := w.angles[key], w.either(plain, british)
	sin, cos := degree.Sincos(sought.degrees)
	value := map[string]float64{"sin": sin, "cos": cos, "tan": sin / cos, "cot": cos / sin}[function]
	w.step(function+" "+sought.symbol+" = "+strings.NewReplacer(symbols...).Replace(expression),
		strings.NewReplacer(figures...).Replace(expression), notation.Fixed(value, 2*w.decimals-2))
}

// found adds an angle that a formula has given, and the same as a navigator writes it.
func (w *triangle) found(key, written string) { w.step(w.angles[key].symbol, w.degrees(key), written) }

// foundSize is [triangle.found] in degrees and minutes.
func (w *triangle) foundSize(key string) {
	w.found(key, fineLatitude(loxodrome.Degrees(w.angles[key].degrees)))
}

// foundDistance turns an arc into miles.
func (w *triangle) foundDistance(key string) {
	miles := w.tradition.Distance(loxodrome.Miles(60 * w.angles[key].degrees))
	w.step(w.angles[key].symbol, w.degrees(key)+" × 60", miles)
}

// foundLatitude adds a latitude, by way of its co-latitude where that was sought.
func (w *triangle) foundLatitude(key, symbol string, lat loxodrome.Degrees) {
	if w.tradition != UK {
		w.found(key, notation.FormatLat(lat))
		return
	}
	w.foundSize(key)
	w.step(symbol+" = 90° ~ "+w.angles[key].symbol, "", notation.FormatLat(lat))
}

// foundLongitude adds a longitude that lies a named angle east or west of another, by the sign of dlon.
func (w *triangle) foundLongitude(symbol string, from, dlon loxodrome.Degrees) {
	lon := loxodrome.Degrees(degree.Wrap180(float64(from + dlon)))
	w.step(symbol, notation.FormatLon(from)+" + "+notation.FormatDLon(dlon), notation.FormatLon(lon))
}

// named writes a course by its angle from the pole: N 112.7° W. It agrees with the rounded course.
func (w *triangle) named(course loxodrome.Degrees) string {
	pole, side := "N", "E"
	if w.pole < 0 {
		pole = "S"
	}
	if course > 180 {
		side = "W"
	}
	return pole + " " + notation.Fixed(w.fromPole(notation.RoundCourse(course)), 1) + "° " + side
}

// foundCourse names a course angle, and turns it into a true course.
func (w *triangle) foundCourse(key, symbol string, course loxodrome.Degrees) {
	w.step(w.angles[key].symbol, "", w.degrees(key))
	w.step(symbol, w.named(course), notation.FormatCourse(course))
}

// coLatitude adds the side from the pole to a given latitude, for those who work with it.
func (w *triangle) coLatitude(key string, lat loxodrome.Degrees) {
	if w.tradition != UK {
		return
	}
	operator := " − "
	if w.pole*float64(lat) < 0 {
		operator = " + "
	}
	w.step(w.angles[key].symbol, "90°"+operator+fineLatitude(lat), w.degrees(key))
}

// notePole says from which pole the angles are counted.
func (w *triangle) notePole() {
	switch british := w.tradition == UK; {
	case british && w.pole > 0:
		w.note(phrase.New("In the triangle PAB, P is the north pole, A the start and B the arrival."))
	case british:
		w.note(phrase.New("In the triangle PAB, P is the south pole, A the start and B the arrival."))
	case w.pole > 0:
		w.note(phrase.New("North latitudes are positive, and course angles are counted from north."))
	default:
		w.note(phrase.New("South latitudes are positive, and course angles are counted from south."))
	}
}

func (w *triangle) step(formula, figures, result string) {
	w.Steps = append(w.Steps, Step{formula, w.tradition.Figures(figures), w.tradition.Figures(result)})
}

func (w *triangle) note(words phrase.Phrase) { w.Notes = append(w.Notes, words.In(w.lang)) }
