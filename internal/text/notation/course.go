package notation

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// points are the 32 points of the compass, clockwise from north.
var points = strings.Fields(`N NBE NNE NEBN NE NEBE ENE EBN E EBS ESE SEBE SE SEBS SSE SBE
	S SBW SSW SWBS SW SWBW WSW WBS W WBN WNW NWBW NW NWBN NNW NBW`)

// fractions are the parts of a point.
var fractions = map[string]float64{"1/4": 0.25, "1/2": 0.5, "3/4": 0.75, "¼": 0.25, "½": 0.5, "¾": 0.75}

var (
	pointLetters = strings.NewReplacer("NORTH", "N", "NORD", "N", "SOUTH", "S", "SÜD", "S", "EAST", "E", "OST", "E",
		"WEST", "W", "DUE", "", "BY", "B", "X", "B", "Z", "B", "O", "E", " ", "", "-", "", ".", "")
	typedFractions = strings.NewReplacer(" 1/4", "¼", " 1/2", "½", " 3/4", "¾", "°¼", "¼°", "°½", "½°", "°¾", "¾°")
	trueLabel      = lazy.Regexp(`(?i)\s*(\(t\)|true|rwk?)$|(?:([\d¼½¾°\s'"EWO])t$)|^(rwk?|kurs|küg|course|co\.?|cn?)\s*[=:]?\s*`)
	otherLabel     = lazy.Regexp(`(?i)[\d¼½¾°\s](\(?[mc]\)?|mag\.?|magnetic|compass|mwk?|mgk)$|^(mwk|mgk)`)
	quarterPoint   = lazy.Regexp(`^([NESWB]+)(1/4|1/2|3/4|¼|½|¾)([NESW])$`)
	quadrantal     = lazy.Regexp(`(?i)^([NS])(?:orth|outh|\.)?\s*(\d.*?)\s*([EWO])(?:ast|est|\.)?$`)
)

// ParseCourse reads a true course: 284.3, 284°18′T, S61W, N 58.2° W or a point of
// the compass such as SSW, NbE or SW½W. It returns a course in [0, 360), so the
// azimuth -90 is 270.
func ParseCourse(text string) (Degrees, error) {
	if x, ok := Plain(strings.TrimSuffix(text, "°"), '.'); ok && x >= 0 && x < 360 {
		return Degrees(x), nil
	}
	course, err := readCourse(strings.TrimSpace(plainMarks.Replace(text)))
	if err != nil {
		return 0, refusal(phrase.New("course"), text, err)
	}
	return Degrees(degree.Wrap360(course)), nil
}

// ParseBearing reads a true bearing, which is written as a course is.
func ParseBearing(text string) (Degrees, error) {
	bearing, err := readCourse(strings.TrimSpace(plainMarks.Replace(text)))
	if err != nil {
		return 0, refusal(phrase.New("bearing"), text, err)
	}
	return Degrees(degree.Wrap360(bearing)), nil
}

func readCourse(text string) (float64, error) {
	if course, isPoint := readPoint(pointLetters.Replace(strings.ToUpper(text))); isPoint {
		return course, nil
	}
	if otherLabel().MatchString(text) {
		return 0, phrase.New("is magnetic or by compass: give the true course")
	}
	lowest := 0.0
	if strings.HasPrefix(text, "-") { // after a label it may be a dash
		lowest = -180
	}
	text = trueLabel().ReplaceAllString(typedFractions.Replace(text), "$2")
	quadrant := ""
	if m := quadrantal().FindStringSubmatch(text); m != nil {
		text, quadrant = m[2], strings.ToUpper(m[1]+m[3])
	}
	tokens, err := scan(text)
	if errors.Is(err, errEmpty) {
		return 0, err
	}
	a, errAngle := newAngle(joinCommas(tokens, allDecimal))
	if err != nil || errAngle != nil || a.letter+a.label != "" || a.parts[0].unit > inDegrees {
		return 0, phrase.New("is not a course such as 284.3, S61W or SSW")
	}
	x, err := a.value()
	switch {
	case err != nil:
		return 0, err
	case x < lowest || x > 360:
		return 0, phrase.New("is out of range: a course runs from 000° to 360°")
	case quadrant == "":
		return x, nil
	case x > 90:
		return 0, phrase.New("is out of range: a quadrantal course is at most 90°")
	}
	if quadrant[0] == 'S' {
		x = 180 - x
	}
	if quadrant[1] == 'W' {
		x = 360 - x
	}
	return x, nil
}

// readPoint reads a point of the compass, perhaps with quarters towards a cardinal point.
func readPoint(letters string) (course float64, ok bool) {
	const point = 11.25
	if i := slices.Index(points, letters); i >= 0 {
		return point * float64(i), true
	}
	if !strings.ContainsAny(letters, "/¼½¾") { // saves compiling the expression
		return 0, false
	}
	m := quarterPoint().FindStringSubmatch(letters)
	if m == nil || !slices.Contains(points, m[1]) {
		return 0, false
	}
	course = point * float64(slices.Index(points, m[1]))
	towards := math.Remainder(point*float64(slices.Index(points, m[3]))-course, 360)
	if towards == 0 || math.Abs(towards) > 90 {
		return 0, false
	}
	return course + math.Copysign(point*fractions[m[2]], towards), true
}

// CourseAngle returns the angle of a course from the meridian, 0° to 90°.
func CourseAngle(course Degrees) Degrees {
	return Degrees(math.Abs(math.Remainder(float64(course), 180)))
}
