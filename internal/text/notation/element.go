package notation

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Element is one of the four elements of a leg.
type Element int

// The elements, in the order in which the program shows them.
const (
	DLat Element = iota
	DLon
	Course
	Dist
)

// Elements holds the four elements as typed; one that is not given is empty.
type Elements [4]string

var problemOf = [4][4]loxodrome.Given{
	DLat:   {DLon: loxodrome.GivenDLatDLon, Course: loxodrome.GivenCourseDLat, Dist: loxodrome.GivenDLatDistance},
	DLon:   {Course: loxodrome.GivenDLonCourse, Dist: loxodrome.GivenDLonDistance},
	Course: {Dist: loxodrome.GivenCourseDistance},
}

// String returns the element's name as a flag and a column.
func (e Element) String() string { return [...]string{"dlat", "dlon", "course", "dist"}[e] }

// GivenBy returns the problem in which two different elements are given.
func GivenBy(a, b Element) loxodrome.Given { return problemOf[min(a, b)][max(a, b)] }

// ElementsOf returns the two elements that a problem gives. An arrival position
// counts as Δφ and Δλ.
func ElementsOf(given loxodrome.Given) [2]Element {
	for a := range Dist {
		for b := a + 1; b <= Dist; b++ {
			if problemOf[a][b] == given {
				return [2]Element{a, b}
			}
		}
	}
	return [2]Element{DLat, DLon}
}

// Sought returns the two elements that a problem asks for.
func Sought(given loxodrome.Given) [2]Element {
	known := ElementsOf(given)
	isKnown := func(e Element) bool { return slices.Contains(known[:], e) }
	return [2]Element(slices.DeleteFunc([]Element{DLat, DLon, Course, Dist}, isKnown))
}

// Parse reads the element into its field of a problem.
func (e Element) Parse(text string, mark Decimal, p *loxodrome.Problem) (err error) {
	switch e {
	case DLat:
		p.DLat, err = ParseDLat(text)
	case DLon:
		p.DLon, err = ParseDLon(text)
	case Course:
		p.Course, err = ParseCourse(text)
	case Dist:
		p.Distance, err = ParseDistance(text, mark)
	}
	return err
}

// Format writes the element of a leg. A leg of no length has a dash for its course.
func (e Element) Format(leg loxodrome.Leg) string {
	switch {
	case e == DLat:
		return FormatDLat(leg.DLat)
	case e == DLon:
		return FormatDLon(leg.DLon)
	case e == Dist:
		return FormatDistance(leg.Distance)
	case leg.HasCourse():
		return FormatCourse(leg.Course)
	}
	return "—"
}

// ErrElementCount is wrapped by the error for more or fewer than two elements.
var ErrElementCount error = phrase.New("give an arrival position or two of dlat, dlon, course and dist")

// Problem reads the two elements that are given. It leaves the start to the caller.
func (t Elements) Problem(mark Decimal) (loxodrome.Problem, error) {
	var p loxodrome.Problem
	given := make([]Element, 0, len(t))
	for e, text := range t {
		if text != "" {
			given = append(given, Element(e))
		}
	}
	if len(given) != 2 {
		return p, CountError(given)
	}
	p.Given = GivenBy(given[0], given[1])
	for _, e := range given {
		if err := e.Parse(t[e], mark, &p); err != nil {
			return p, err
		}
	}
	return p, nil
}

// CountError returns the error for elements that are not two.
func CountError(given []Element) error {
	names := make([]string, len(given))
	for i, e := range given {
		names[i] = e.String()
	}
	switch len(given) {
	case 0:
		return phrase.New("%w; none is given", ErrElementCount)
	case 1:
		return phrase.New("%w; only %s is given", ErrElementCount, names[0])
	}
	return phrase.New("%w; %s are given", ErrElementCount, strings.Join(names, ", "))
}
