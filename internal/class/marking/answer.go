package marking

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Texts are the parts of an answer as typed. Several solutions stand in each, with "or" or | between them.
type Texts struct{ Course, Dist, Lat, Lon, DLat, DLon string }

// Set enters the answer to a question.
func (t *Texts) Set(q exercise.Question, text string) {
	switch q {
	case exercise.AskCourse:
		t.Course = text
	case exercise.AskDist:
		t.Dist = text
	case exercise.AskLat:
		t.Lat = text
	case exercise.AskLon:
		t.Lon = text
	}
}

func (t Texts) byPart() [partCount]string {
	return [...]string{partCourse: t.Course, partDist: t.Dist, partLat: t.Lat, partLon: t.Lon, partDLat: t.DLat, partDLon: t.DLon}
}

// line returns what was typed as one line that is safe to show.
func line(texts [partCount]string) string {
	given := slices.DeleteFunc(texts[:], func(text string) bool { return text == "" })
	return usertext.Clean(strings.Join(given, "  "))
}

// Answer is what a student says. The zero Answer is a blank one.
type Answer struct {
	solutions []result
	// inMinutes has for each solution its bare differences, read as minutes. It is nil if there are none.
	inMinutes []result
	// mayBeDecimal says for each solution that its distance is read as thousands, but may have three decimals.
	mayBeDecimal [maxSolutions]bool
	noSolution   bool
	counted      parts // if they are not the problem's usual ones
}

func (a Answer) countedIn(e *exercise.Exercise) parts {
	return cmp.Or(a.counted, usualParts(e.Problem))
}

const maxSolutions = 8

var (
	separator = lazy.Regexp(`(?i)\s*(\||;|/\s|,\s|\s(?:or|oder|and|und)\s)\s*`)
	noneWords = []string{"none", "no solution", "impossible", "keine", "keine losung"} // folded
)

// ParseAnswer reads an answer in any notation. A part with one value holds for all solutions.
func ParseAnswer(texts Texts, mark notation.Decimal) (Answer, error) {
	return parseAnswer(texts.byPart(), func(p part, text string) (float64, error) { return p.parse(text, mark) })
}

// parser reads one value of a part.
type parser func(p part, text string) (float64, error)

// parseAnswer returns the parts that can be read also beside an error, as they may earn points.
func parseAnswer(texts [partCount]string, parse parser) (Answer, error) {
	var values [partCount][]string
	count := 0
	for p, text := range texts {
		switch {
		case text == "":
		case isOneFigure(text):
			values[p] = []string{text}
		case slices.Contains(noneWords, usertext.Fold(text)):
			return Answer{noSolution: true}, nil
		default:
			values[p] = separator().Split(text, maxSolutions)
		}
		count = max(count, len(values[p]))
	}
	var mayBeDecimal [maxSolutions]bool
	for i, text := range values[partDist] {
		values[partDist][i], mayBeDecimal[i] = asThousands(text)
	}
	if len(values[partDist]) == 1 { // it holds for all solutions
		mayBeDecimal = [maxSolutions]bool(slices.Repeat(mayBeDecimal[:1], maxSolutions))
	}
	solutions := slices.Repeat([]result{emptyResult()}, count)
	var err error
	for p := range partCount {
		err = cmp.Or(err, fill(solutions, p, values[p], parse))
	}
	return Answer{solutions: solutions, inMinutes: readAsMinutes(&values, count), mayBeDecimal: mayBeDecimal}, err
}

// isOneFigure is the fast path for most answers: it reports that a text has no word and
// no sign that could separate solutions.
func isOneFigure(text string) bool {
	var previous rune
	for _, c := range text {
		inWord := unicode.IsLetter(previous) && unicode.IsLetter(c)
		if inWord || c == '|' || c == ';' || c == '/' || previous == ',' && unicode.IsSpace(c) {
			return false
		}
		previous = c
	}
	return true
}

// fill reads one part of every solution.
func fill(solutions []result, p part, texts []string, parse parser) error {
	if len(texts) == 0 {
		return nil
	}
	if len(texts) > 1 && len(texts) != len(solutions) {
		return phrase.New("the parts of the answer have different numbers of solutions")
	}
	for i := range solutions {
		text := texts[0]
		if len(texts) > 1 {
			text = texts[i]
		}
		value, err := parse(p, text)
		if p == partLon {
			value, err = topic.AsWritten(text, value, err)
		}
		if err != nil {
			return err
		}
		solutions[i][p] = value
	}
	return nil
}

var angleParsers = [...]func(string) (degrees, error){
	partCourse: notation.ParseCourse,
	partLat:    notation.ParseLat,
	partLon:    notation.ParseLon,
	partDLat:   notation.ParseDLat,
	partDLon:   notation.ParseDLon,
}

func (p part) parse(text string, mark notation.Decimal) (float64, error) {
	if p == partDist {
		miles, err := notation.ParseDistance(topic.InMiles(text), mark)
		return float64(miles), err
	}
	angle, err := angleParsers[p](text)
	return float64(angle), err
}

// Legs returns the legs that an answer to an exercise stands for, as far as they can be drawn.
func (a Answer) Legs(e *exercise.Exercise) (legs []loxodrome.Leg) {
	for _, r := range a.solutions {
		found, _ := e.Solver.Solve(r.asProblem(e)) // an answer that makes no leg is not drawn
		legs = append(legs, found...)
	}
	return legs
}

// asProblem joins a result and the exercise's givens into a problem whose solution is the student's line.
func (r *result) asProblem(e *exercise.Exercise) loxodrome.Problem {
	p := e.Problem
	switch {
	case e.Asks(exercise.AskCourse) && r.has(partCourse):
		p.Given = loxodrome.GivenCourseDistance
		p.Course = degrees(r[partCourse])
		if e.Asks(exercise.AskDist) {
			p.Distance = loxodrome.Miles(r[partDist])
		}
	case e.Asks(exercise.AskLon):
		p.Given = loxodrome.GivenArrival
		p.To = position{Lat: p.From.Lat + p.DLat, Lon: degrees(r[partLon])}
		if e.Asks(exercise.AskLat) {
			p.To.Lat = degrees(r[partLat])
		}
	default:
		p.Given = loxodrome.GivenDLatDLon
		p.DLat = degrees(r.dlat(p.From))
	}
	return p
}
