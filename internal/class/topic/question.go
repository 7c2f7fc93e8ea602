package topic

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Kind says how an answer is written, and in which unit it counts.
type Kind uint8

// The kinds.
const (
	Direction Kind = iota // degrees from north
	Latitude
	Longitude
	Distance   // miles
	Speed      // knots
	Duration   // hours
	Instant    // hours since 1970
	Correction // degrees, east or to starboard positive
)

// Answer is one thing that can be asked. Its column on an answer sheet is answer_ and its key.
type Answer struct {
	Key   string
	Kind  Kind
	Label func(working.Tradition) string

	// If these are set, they read and write the answer in place of its kind.
	readAngle func(text string) (notation.Degrees, error)
	write     func(value float64, t working.Tradition) string
}

// Question is an answer that a task asks for, with what counts as right.
type Question struct {
	*Answer
	Right     float64
	AlsoRight []float64 // by another honest way, such as from a rounded course
	Tolerance float64
	Decimals  int            // of a direction as it is printed
	Zone      *time.Location // of an instant
	// IsOptional says that the task does not ask it, so that it does not count.
	IsOptional bool

	needsNoDate bool // of an instant: its time of day is answer enough
}

// Hours returns an instant as a question counts it.
func Hours(t time.Time) float64 { return float64(t.Unix()) / 3600 }

// Off returns how far two values lie apart.
func (q Question) Off(a, b float64) float64 {
	if q.Kind == Direction || q.Kind == Longitude {
		return math.Abs(degree.Diff(a, b))
	}
	return math.Abs(a - b)
}

// Agrees reports whether two values lie within the tolerance of each other.
func (q Question) Agrees(a, b float64) bool {
	const slack = 1e-7 // so that an answer just at the tolerance is within it
	return q.Off(a, b) <= q.Tolerance+slack
}

// Accepts reports whether a value is right.
func (q Question) Accepts(value float64) bool {
	return q.Agrees(value, q.Right) || slices.ContainsFunc(q.AlsoRight, func(right float64) bool { return q.Agrees(value, right) })
}

// Parse reads what a student has written.
func (q Question) Parse(text string, mark notation.Decimal) (float64, error) {
	angle := func(x notation.Degrees, err error) (float64, error) { return float64(x), err }
	if q.readAngle != nil {
		return angle(q.readAngle(text))
	}
	switch q.Kind {
	case Correction:
		return angle(notation.ParseCorrection(phrase.Verbatim(q.Key), text))
	case Direction:
		return angle(notation.ParseCourse(text))
	case Latitude:
		return angle(notation.ParseLat(text))
	case Longitude:
		lon, err := angle(notation.ParseLon(text))
		return AsWritten(text, lon, err)
	case Distance:
		return notation.ParseQuantity(InMiles(text), notation.Length, notation.Unit{}, mark)
	case Speed:
		return notation.ParseQuantity(text, notation.Speed, notation.Unit{}, mark)
	case Duration:
		return notation.ParseQuantity(text, notation.Duration, notation.Unit{}, mark)
	default:
		return q.parseInstant(text)
	}
}

var shortMile = lazy.Regexp(`(\d) ?mi?\.?$`)

// InMiles spells out the m or mi after a student's distance, which are neither metres nor statute miles.
func InMiles(text string) string {
	if !strings.Contains(text, "m") {
		return text
	}
	return shortMile().ReplaceAllString(text, "$1 NM")
}

// Format writes a value as the key prints it.
func (q Question) Format(value float64, t working.Tradition) string {
	if q.write != nil {
		return q.write(value, t)
	}
	var text string
	switch q.Kind {
	case Direction:
		scale := math.Pow10(q.Decimals)
		text = notation.Fixed(1000+degree.Wrap360(math.Round(value*scale)/scale), q.Decimals)[1:] + "°"
	case Latitude:
		text = notation.FormatLat(notation.Degrees(value))
	case Longitude:
		text = notation.FormatLon(notation.Degrees(degree.Wrap180(value)))
	case Distance:
		text = t.Distance(loxodrome.Miles(value))
	case Speed:
		text = notation.Fixed(value, 1) + " kn"
	case Duration:
		text = notation.FormatDuration(time.Duration(value * float64(time.Hour)))
	default:
		text = time.Unix(int64(math.Round(value*60))*60, 0).In(q.Zone).Format("2006-01-02 15:04")
	}
	return t.Figures(text)
}
