package exercise

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Label names a question.
func (q Question) Label(l phrase.Language) string {
	switch q {
	case AskCourse:
		return l.Say("Course")
	case AskDist:
		return l.Say("Distance")
	case AskLat:
		return l.Say("Latitude")
	default:
		return l.Say("Longitude")
	}
}

// Of writes a leg's answer to the question.
func (q Question) Of(leg loxodrome.Leg, t working.Tradition) string {
	switch q {
	case AskCourse:
		return t.Figures(notation.Course.Format(leg))
	case AskDist:
		return t.Figures(t.Distance(leg.Distance))
	case AskLat:
		return t.Figures(notation.FormatLat(leg.To.Lat))
	default:
		return t.Figures(notation.FormatLon(leg.To.Lon))
	}
}

// Labels name what the exercise asks for.
func (e *Exercise) Labels(t working.Tradition) (labels []string) {
	if e.Task != nil {
		for _, q := range e.Task.Asked() {
			labels = append(labels, q.Label(t))
		}
		return labels
	}
	for _, q := range e.Questions() {
		labels = append(labels, q.Label(t.Language()))
	}
	return labels
}

// Answer writes the right answer.
func (e *Exercise) Answer(t working.Tradition) string {
	if e.Task != nil {
		return e.Task.Answer(t)
	}
	questions := e.Questions()
	return e.AnswerWith(t, func(leg loxodrome.Leg) string { return questions[0].Of(leg, t) + "  " + questions[1].Of(leg, t) })
}

// AnswerWith writes the right answer to one of the six problems with other figures of each solution.
func (e *Exercise) AnswerWith(t working.Tradition, figures func(loxodrome.Leg) string) string {
	if e.Solutions == nil {
		return t.Language().Say("no solution")
	}
	var answers []string
	for _, leg := range e.Solutions {
		if Required(leg) || len(e.Solutions) == 1 {
			answers = append(answers, figures(leg))
		}
	}
	return strings.Join(answers, "  "+t.Language().Say("or")+"  ")
}

// Text words the exercise as a textbook would.
func (e *Exercise) Text(t working.Tradition) string {
	if e.Task != nil {
		return e.Task.Text(t)
	}
	l := t.Language()
	from := t.Figures(notation.FormatPosition(e.Problem.From))
	ship := l.Say("A ship in %s", from)
	if e.Port != "" {
		ship = l.Say("A ship leaves %s (%s) and", e.Port, from)
	}
	text := ship + " " + t.Figures(e.run(t))
	if e.RequiredCount() > 1 {
		text += " " + l.Say("Give every solution.")
	}
	return text
}

// run says what the ship does, and what is to be found.
func (e *Exercise) run(t working.Tradition) string {
	l, p := t.Language(), e.Problem
	course, dist := notation.FormatCourse(p.Course), t.Distance(p.Distance)
	dlat, dlon := notation.FormatDLat(p.DLat), notation.FormatDLon(p.DLon)
	switch p.Given {
	case loxodrome.GivenCourseDistance:
		return l.Say("steers %s T for %s. Find the position reached.", course, dist)
	case loxodrome.GivenCourseDLat:
		return l.Say("steers %s T until her latitude has changed by %s. Find the distance run and the longitude reached.", course, dlat)
	case loxodrome.GivenDLatDistance:
		return l.Say("runs %s on a steady course, which changes her latitude by %s.%s Find the course and the longitude reached.",
			dist, dlat, e.side(l))
	case loxodrome.GivenDLonCourse:
		return l.Say("steers %s T until her longitude has changed by %s. Find the distance run and the latitude reached.", course, dlon)
	case loxodrome.GivenDLonDistance:
		return l.Say("runs %s on a steady course, which changes her longitude by %s.%s Find the course and the latitude reached.",
			dist, dlon, e.side(l))
	default:
		return l.Say("is bound for %s. Find the rhumb-line course and the distance.", notation.FormatPosition(p.To))
	}
}

// side returns the sentence, after a space, that singles out the solution which is asked for.
func (e *Exercise) side(l phrase.Language) string {
	switch e.Choose {
	case "east":
		return " " + l.Say("She ends farther east.")
	case "west":
		return " " + l.Say("She ends farther west.")
	case "north":
		return " " + l.Say("She ends farther north.")
	case "south":
		return " " + l.Say("She ends farther south.")
	}
	return ""
}

// Guidance says how to go about an exercise that no formula solves, and is empty for any other.
func (e *Exercise) Guidance(l phrase.Language) string {
	if e.Task != nil || e.Problem.Given != loxodrome.GivenDLonDistance {
		return ""
	}
	return l.Say("Guess the latitude and work out the distance to it. " +
		"When two guesses 10′ apart give too little and too much, interpolate between them.")
}
