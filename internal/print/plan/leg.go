package plan

import (
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// leg is what a plan says of a leg. What is unknown is empty. A new figure gets a
// field here, a place in [textPrinter.leg] and a row in [legColumns].
type leg struct {
	Course, Magnetic, Variation string
	Distance, Speed, Time       string
	Track                       string // where it is not the short rhumb line, or follows a passage
	Helm, Allowances            string // what is steered, and for which current and leeway
	Limits                      string
	Notes                       []string
}

func (s sheet) leg(i int) leg {
	l, end := &s.Legs[i], &s.Waypoints[i+1]
	words := leg{
		Course: "—", Distance: notation.FormatDistance(l.Distance),
		Limits: limits(end.Details().LegRider), Notes: paragraphs(end.Details().LegNote),
		Helm: s.helm(i), Allowances: s.allowances(i),
	}
	if l.HasCourse() {
		words.Course = notation.FormatCourse(l.Course) + "T"
	}
	if c, steers := s.Compass(i); steers {
		words.Magnetic = notation.FormatCourse(c.Course) + "M"
		words.Variation = "var " + notation.FormatVariation(c.Variation)
	}
	if spent, timed := s.Time(i); timed {
		words.Speed = notation.Fixed(s.Speed(i), 1) + " kn"
		words.Time = notation.FormatDuration(spent)
	}
	switch {
	case l.Arc != nil && l.HasCourse():
		words.Track = GreatCircle + ", ends on " + notation.FormatCourse(l.Arc.Final) + "; vertex " + l.Vertex()
	case end.Turns != 0:
		words.Track = LongWay + notation.FormatDLon(l.DLon)
	default:
		words.Track = usertext.Clean(end.Details().Passage)
	}
	return words
}
