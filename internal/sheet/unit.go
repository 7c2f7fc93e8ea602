package sheet

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/notation"
)

// magnetic is the unit of a course that is not true. It is refused, if a row needs it.
const magnetic = " magnetic"

// withUnit applies the unit in a header, and reports whether it knows the unit.
func (m meaning) withUnit(unit string) (meaning, bool) {
	lower := strings.ToLower(strings.ReplaceAll(unit, " ", ""))
	is := func(words string) bool { return slices.Contains(strings.Fields(words), lower) }
	course, dist := m.field == Course || m.field == AnswerCourse, m.field == Dist || m.field == AnswerDist
	switch f := m.field; {
	case unit == "" || is("deg degrees grad dd dec decimal dms dm ddm wgs84"):
	case f.coordinate() && is(spellings[continuation]+" ns ew n/s e/w o/w ' ′ \""):
		return meaning{field: continuation}, true
	case f.coordinate() && is("s w south west süd"):
		m.unit = strings.ToUpper(lower[:1])
	case (f == DLat || f == DLon || f == AnswerDLat || f == AnswerDLon) && is("min minutes ' ′"):
		m.unit = "'"
	case course && is("m mag magnetic c compass mw mwk"):
		m.unit = magnetic
	case dist && is("km m metres meters meter kilometres kilometers kilometer cables mi statutemiles ft feet yd yards"),
		f == Speed && is("km/h kmh m/s mph"),
		(f.coordinate() || course) && is("rad radians mil mils gon"): // refused, as mi is
		m.unit = " " + unit
	case f == Stay && is("d days tage min minutes minuten"):
		m.unit = " " + lower[:1]
	case f == Time && !is("local") && isZone(unit):
		m.unit = " " + strings.ToUpper(unit[:1]) + unit[1:]
	default:
		return m, is("n e t true rw nm nmi sm miles nauticalmiles seemeilen kn kt kts knots knoten h hours std local lt")
	}
	return m, true
}

func isZone(text string) bool {
	_, err := notation.ParseZone(text)
	return err == nil
}
