package tablein

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Units that change how a cell is read, and are not put after it.
const (
	lonFirst = "longitude first"
	yesOrNo  = "yes or no"
)

// magnetic is the unit of a course that is not true. It is refused, if a row needs it.
const magnetic = " magnetic"

// part is what a column holds of an angle.
type part int

const (
	degreesPart part = iota
	minutesPart
	secondsPart
	letterPart
)

const (
	minuteWords = "min mins minute minutes minuten"
	secondWords = "sec secs second seconds sek sekunden"
)

// opposite has the other hemisphere, by the first letter of a hemisphere's name.
var opposite = map[byte]string{'n': "s", 's': "n", 'e': "w", 'w': "e"}

func among(word, words string) bool { return slices.Contains(strings.Fields(words), word) }

func partNamed(word string) part {
	switch {
	case among(word, minuteWords+" m"):
		return minutesPart
	case among(word, secondWords):
		return secondsPart
	case among(word, "hem hemi hemisphere h dir direction richtung ref ns nors ew eorw ow"):
		return letterPart
	}
	return degreesPart
}

// withWords applies the words beside a field's name, and reports whether it knows them
// all. With negative, a hemisphere among them is the one that is counted below zero.
func (m meaning) withWords(words []string, negative bool) (meaning, bool) {
	if whole, understood := m.withUnit(strings.Join(words, "")); understood && (!negative || len(words) > 1) {
		return whole, true
	}
	for _, word := range words {
		var understood bool
		if negative && m.field.angle() && among(word, "n north e east s south w west") {
			word = opposite[word[0]]
		}
		if m, understood = m.withUnit(word); !understood {
			return m, false
		}
	}
	return m, true
}

// withUnit applies the unit in a header, and reports whether it knows the unit.
func (m meaning) withUnit(unit string) (meaning, bool) {
	lower := strings.ToLower(strings.ReplaceAll(unit, " ", ""))
	is := func(words string) bool { return among(lower, words) }
	course, dist := m.field == Course || m.field == AnswerCourse, m.field == Dist || m.field == AnswerDist
	length, isLength := notation.ParseUnit(unit, notation.Length)
	speed, isSpeed := notation.ParseUnit(unit, notation.Speed)
	duration, isDuration := notation.ParseUnit(unit, notation.Duration)
	switch f := m.field; {
	case unit == "" || is("deg degree degrees grad dd dec decimal dezimal dms dm ddm wgs84 in"):
	case f.angle():
		if f == Lon && isLength && !is("m ' ′") { // Länge is also a length; m and ′ are minutes of arc
			return meaning{field: Dist, rank: 50}.withUnit(unit)
		}
		return m.withAngleWord(lower)
	case (f == position || f == position1 || f == position2) && is("lonlat longlat lnglat longitudelatitude xy"):
		m.unit = lonFirst
	case course && is("m mag magnetic c compass mw mwk"):
		m.unit = magnetic
	case course && is("rad radians mil mils gon"): // refused, if a row needs it
		m.unit = " " + unit
	case dist && isLength:
		return m.measuredIn(length), true
	case f == Speed && isSpeed:
		return m.measuredIn(speed), true
	case f == Stay && isDuration:
		return m.measuredIn(duration), true
	case f == Time && !is("local lt") && isZone(unit):
		m.unit = " " + strings.ToUpper(unit[:1]) + unit[1:]
	default:
		return m, is("t true rw local lt") || isBaseUnit(lower)
	}
	return m, true
}

// measuredIn notes a unit that must be put after the cells. A base unit need not be.
func (m meaning) measuredIn(unit notation.Unit) meaning {
	if unit.Size != 1 {
		m.unit = " " + unit.Name
	}
	return m
}

// isBaseUnit reports whether a word names nautical miles, knots or hours.
func isBaseUnit(word string) bool {
	if word == "'" || word == "′" { // miles only beside a distance
		return false
	}
	for _, d := range [...]notation.Dimension{notation.Length, notation.Speed, notation.Duration} {
		if unit, known := notation.ParseUnit(word, d); known && unit.Size == 1 {
			return true
		}
	}
	return false
}

// withAngleWord is withUnit for an angle. A part's unit counts only if it is the angle's one column.
func (m meaning) withAngleWord(word string) (meaning, bool) {
	switch {
	case partNamed(word) != degreesPart:
		if m.part = partNamed(word); m.part == minutesPart {
			m.unit = "'" + m.unit
		}
	case word == "s":
		m.part, m.unit = max(m.part, secondsPart), m.unit+"S"
	case among(word, "w south west sud"):
		m.unit += strings.ToUpper(word[:1])
	case among(word, "rad radians"):
		m.unit = " radians" // refused
	default:
		return m, among(word, "d n e o north east nord ost position pos positive positiv plus negative negativ neg is")
	}
	return m, true
}

func isZone(text string) bool {
	_, err := notation.ParseZone(text)
	return err == nil
}

// withUnit returns a cell with what its header says of it.
func withUnit(f Field, text, unit string) string {
	last := text // where a unit of its own would stand
	if f == Time {
		last = text[strings.LastIndexAny(text, "0123456789")+1:]
	}
	switch {
	case unit == yesOrNo:
		if among(strings.ToLower(text), "yes y ja j x true wahr 1") {
			return "great-circle"
		} else if among(strings.ToLower(text), "no n nein false falsch 0") {
			return "rhumb"
		}
	case strings.ContainsFunc(last, namesUnit):
	case unit == lonFirst:
		return "POINT(" + text + ")"
	case text[0] == '-' && strings.ContainsAny(unit, "SW"):
		return text[1:] + strings.NewReplacer("S", "N", "W", "E").Replace(unit)
	default:
		return text + unit
	}
	return text
}
