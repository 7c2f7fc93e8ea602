package tablein

import (
	"cmp"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// part is what a column holds of a field.
type part uint8

const (
	wholePart part = iota // all of it, or an angle's degrees
	minutesPart
	secondsPart
	suffixPart // an angle's hemisphere, or a quantity's unit
	partCount
)

// qualities are what the words beside a name say of a column.
type qualities struct {
	part     part
	unit     notation.Unit  // of a bare figure
	zone     *time.Location // of a bare time
	radians  bool
	lonFirst bool
	leaves   bool   // it is of the leg to the next row
	isTrue   bool   // a course that says so
	refusal  string // why a bare course cannot be used

	hasDegrees    bool
	maySaySeconds bool // S is south, unless nothing else names the part
	// The signs of the first hemisphere and of the first "positive" or "negative" that are named, or 0.
	hemisphere, polarity int
	bothHemispheres      bool

	unknown bool   // a word outside brackets is not understood
	strange string // a word in brackets that is not
	alien   bool   // a unit that the field cannot have
}

// reversed reports whether south or west is counted positive.
func (q *qualities) reversed() bool {
	if q.polarity != 0 {
		return q.hemisphere*q.polarity < 0
	}
	return q.hemisphere < 0 && !q.bothHemispheres
}

const (
	anyNoise    = "in of per value"
	angleNoise  = "dec decimal dezimal dms dm ddm dmm ddmm dddmm ddmmss mm mmm mmmm ss wgs84 gps position point waypoint wp wpt port is or geogr geographische geografische"
	legNoise    = "leg planned plan to from last previous prev waypoint wp wpt"
	clockNoise  = "hh mm ss hhmm dd yy yyyy date time datum zeit local lt"
	degreeWords = "d dd ddd deg degs degree degrees grad"
	minuteWords = "m min mins minute minutes minuten"
	secondWords = "s sec secs second seconds sek sekunden"
	letterWords = "h hem hemi hemisphere dir direction richtung ref ns nors ew eorw ow we"
	unitWords   = "unit units einheit"
)

// partNamed returns the part of an angle that a word stands for.
func partNamed(word string) (part, bool) {
	for p, words := range [...]string{degreeWords, minuteWords, secondWords, letterWords} {
		if among(words, word) {
			return part(p), true
		}
	}
	return 0, false
}

// qualify takes in the words, the longest runs first.
func (q *qualities) qualify(f *Field, words []word) {
	for len(words) > 0 {
		n := min(len(words), 3)
		for n > 0 && !q.take(f, words[:n]) {
			n--
		}
		switch {
		case n > 0:
		case words[0].bracketed:
			q.strange = strings.TrimSpace(q.strange + " " + words[0].raw)
		default:
			q.unknown = true
		}
		words = words[max(n, 1):]
	}
	if q.hasDegrees {
		q.part = wholePart
	} else if q.maySaySeconds && q.part == wholePart {
		q.part = secondsPart
	}
}

// unitOf reads a run of words as a unit, such as km, h.
func unitOf(run []word, d notation.Dimension) (notation.Unit, bool) {
	raw := make([]string, len(run))
	for i, w := range run {
		raw[i] = w.raw
	}
	if unit, known := notation.ParseUnit(strings.Join(raw, ""), d); known && len(run) != 2 {
		return unit, true
	}
	if unit, known := notation.ParseUnit(strings.Join(raw, "/"), d); known {
		return unit, true
	}
	return notation.ParseUnit(strings.Join(raw, " "), d)
}

// take applies a run of words as one, and reports whether it means anything for the field.
func (q *qualities) take(f *Field, run []word) bool {
	text := joined(run)
	if d, measures := dimensions[f.Type]; measures && !among(clockNoise, text) {
		if unit, known := unitOf(run, d); known {
			q.unit = unit
			return true
		}
	}
	if among(anyNoise, text) || among(f.Noise, text) || among(f.Names, text) {
		return true
	}
	if f.Type >= Course && f.Type <= Speed && among("next nachsten", text) {
		q.leaves = true
		return true
	}
	switch f.Type {
	case Latitude, Longitude, DLat, DLon:
		return q.takeForAngle(f.Type, run)
	case Position:
		q.lonFirst = q.lonFirst || among("lonlat longlat lnglat longitudelatitude xy", text)
		return q.lonFirst || among(degreeWords+" latlon latlong "+angleNoise, text)
	case Course:
		return q.takeForCourse(text)
	case Distance, Speed:
		return among(legNoise, text)
	case Duration:
		return among(clockNoise, text) || len(run) == 1 && picturePattern().MatchString(text)
	case Time:
		return q.takeForTime(run)
	default:
		return false
	}
}

func (q *qualities) takeForAngle(t Type, run []word) bool {
	text, positive, negative := joined(run), "e o east ost", "w west ouest"
	if t.northSouth() {
		positive, negative = "n north nord", "s south sud"
	}
	p, isPart := partNamed(text)
	isPart = isPart && len(run) == 1 // N/S is left to its two letters
	if text == "s" {
		q.maySaySeconds = !run[0].bracketed
	} else if isPart {
		q.part, q.hasDegrees = cmp.Or(q.part, p), q.hasDegrees || p == wholePart
	}
	_, isLength := unitOf(run, notation.Length)
	switch {
	case among(positive, text):
		q.nameHemisphere(1)
	case among(negative, text):
		q.nameHemisphere(-1)
	case among("+ plus pos positive positiv", text):
		q.polarity = cmp.Or(q.polarity, 1)
	case among("- minus neg negative negativ", text):
		q.polarity = cmp.Or(q.polarity, -1)
	case among("rad radians", text):
		q.radians = true
	case run[0].raw == "m" && run[0].bracketed, isLength && !isPart: // Länge (sm), X (m)
		q.alien = true
	default:
		return isPart || among(angleNoise, text) && !strings.Contains(run[0].raw, ".") // DD.MM may be anything
	}
	return true
}

func (q *qualities) nameHemisphere(sign int) {
	if q.hemisphere == -sign {
		q.bothHemispheres, q.part = true, suffixPart
	}
	q.hemisphere = cmp.Or(q.hemisphere, sign)
}

func (q *qualities) takeForCourse(text string) bool {
	switch {
	case among("m mag magn magnetic c compass mw mwk mgk missweisend", text):
		q.refusal = "is magnetic or by compass: give the true course"
	case among("mil mils gon", text):
		q.refusal = "is in " + text + ": give degrees"
	case among("rad radians", text):
		q.radians = true
	case among("t true rw rechtweisend", text):
		q.isTrue = true
	case among(minuteWords, text):
		q.part = minutesPart
	default:
		q.hasDegrees = q.hasDegrees || among(degreeWords, text)
		return among(legNoise, text) || among(degreeWords, text)
	}
	return true
}

func (q *qualities) takeForTime(run []word) bool {
	text := joined(run)
	if among(clockNoise, text) || len(run) > 1 {
		return among(clockNoise, text)
	}
	if _, isDuration := unitOf(run, notation.Duration); isDuration && !among("d m s", text) { // not d/m/y
		q.alien = true
		return true
	}
	zone, err := notation.ParseZone(run[0].raw)
	if err == nil && (len(text) > 1 || text == "z") {
		q.zone = zone
		return true
	}
	return false
}
