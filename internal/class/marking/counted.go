package marking

import (
	"iter"
	"math/bits"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file settles which parts of an answer to one of the six problems count. The rule is that of [topic.Topic.PoseFor].

// parts is a set of parts.
type parts uint8

func setOf(all ...part) (s parts) {
	for _, p := range all {
		s |= 1 << p
	}
	return s
}

func (s parts) has(p part) bool { return s&setOf(p) != 0 }

func (s parts) count() int { return bits.OnesCount8(uint8(s)) }

func (s parts) all() iter.Seq[part] {
	return func(yield func(part) bool) {
		for p := range partCount {
			if s.has(p) && !yield(p) {
				return
			}
		}
	}
}

// twins has the part that may stand for each: a difference for its coordinate, and the reverse.
var twins = [partCount]part{
	partCourse: partCourse, partDist: partDist, partLat: partDLat, partLon: partDLon, partDLat: partLat, partDLon: partLon,
}

func (s parts) withTwins() parts {
	both := s
	for p := range s.all() {
		both |= setOf(twins[p])
	}
	return both
}

// answering returns the parts that answer one of a set. Its twin does, unless that counts for itself.
func (s parts) answering(p part) parts { return setOf(p) | setOf(twins[p])&^s }

var partKeys = [partCount]string{partCourse: "course", partDist: "dist", partLat: "lat2", partLon: "lon2", partDLat: "dlat", partDLon: "dlon"}

var givenParts = [...]parts{
	loxodrome.GivenCourseDistance: setOf(partCourse, partDist),
	loxodrome.GivenCourseDLat:     setOf(partCourse, partDLat),
	loxodrome.GivenDLatDistance:   setOf(partDLat, partDist),
	loxodrome.GivenDLatDLon:       setOf(partDLat, partDLon),
	loxodrome.GivenArrival:        setOf(partLat, partLon),
	loxodrome.GivenDLonCourse:     setOf(partDLon, partCourse),
	loxodrome.GivenDLonDistance:   setOf(partDLon, partDist),
}

// usualParts returns what a problem asks for.
func usualParts(p loxodrome.Problem) parts {
	e := exercise.Exercise{Problem: p}
	questions := e.Questions()
	return setOf(partFor[questions[0]], partFor[questions[1]])
}

// askedParts reads a cell of the column ask. The set is empty if the cell is.
func askedParts(text string, given loxodrome.Given) (asked parts, _ error) {
	if text == "" {
		return 0, nil
	}
	var possible []part
	var keys []string
	for p := range (^givenParts[given]).all() {
		possible, keys = append(possible, p), append(keys, partKeys[p])
	}
	indices, err := topic.ParseAsk(text, keys)
	for _, i := range indices {
		asked |= setOf(possible[i])
	}
	return asked, err
}

// countedParts returns the usual parts that have a column, and any further ones that are written.
func countedParts(p loxodrome.Problem, withColumn, written parts) parts {
	asked := usualParts(p) & withColumn.withTwins()
	if asked == 0 {
		asked = withColumn &^ givenParts[p.Given]
	}
	if asked == 0 {
		asked = usualParts(p)
	}
	return asked | written&^asked.withTwins()
}

// rightAnswer writes these parts of an exercise's solutions.
func (s parts) rightAnswer(e *exercise.Exercise, t working.Tradition) string {
	return e.AnswerWith(t, func(leg loxodrome.Leg) string {
		var figures []string
		for p := range s.all() {
			figures = append(figures, p.of(leg, t))
		}
		return strings.Join(figures, "  ")
	})
}

var questionFor = [...]exercise.Question{partCourse: exercise.AskCourse, partDist: exercise.AskDist, partLat: exercise.AskLat, partLon: exercise.AskLon}

func (p part) of(leg loxodrome.Leg, t working.Tradition) string {
	switch p {
	case partDLat:
		return t.Figures(notation.FormatDLat(leg.DLat))
	case partDLon:
		return t.Figures(notation.FormatDLon(leg.DLon))
	default:
		return questionFor[p].Of(leg, t)
	}
}

func (p part) label(t working.Tradition) string {
	switch p {
	case partDLat:
		return t.Names().DLat
	case partDLon:
		return t.Names().DLon
	default:
		return questionFor[p].Label(t.Language())
	}
}
