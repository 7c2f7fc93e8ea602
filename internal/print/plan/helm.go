package plan

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// helm says how a leg is steered, where that is not its magnetic course.
func (s sheet) helm(leg int) string {
	if !s.IsSteered(leg) {
		return ""
	}
	return s.helmWords(leg, s.Helm(leg), s.GroundSpeed(leg))
}

// helmWords says what is steered, and made over the ground, in the conditions of a leg.
func (s sheet) helmWords(leg int, h voyage.Helm, groundSpeed notation.Knots) string {
	if !h.HasHeading {
		return ""
	}
	words := "steer " + h.Steer()
	if h.HasDeviation {
		words += ", dev " + notation.FormatVariation(h.Deviation)
	}
	if h.HasCompass {
		words += ", heading " + notation.FormatCourse(h.Heading) + "T"
	}
	if s.Waypoints[leg+1].Conditions().HasCurrent() {
		words += ", " + notation.Fixed(groundSpeed, 1) + " kn over the ground"
	}
	return words
}

// allowances says for which current and which leeway a leg is steered.
func (s sheet) allowances(leg int) string {
	c := s.Waypoints[leg+1].Conditions()
	var words []string
	if c.HasCurrent() {
		words = append(words, "current sets "+notation.FormatCourse(c.Current.Direction)+" at "+notation.Fixed(c.Current.Speed, 1)+" kn")
	}
	if c.HasLeeway() {
		words = append(words, leewayWords(c.Leeway))
	}
	return strings.Join(words, "; ")
}

func leewayWords(l steering.Leeway) string {
	words := "leeway " + notation.Fixed(l.Angle, 1) + "°"
	if l.Side != 0 {
		words += " to " + l.Side.String()
	}
	if !l.WindUnknown {
		words += ", wind from " + notation.FormatCourse(l.Wind)
	}
	return words
}

// madeGood returns the course and the distance from the start to the end of a voyage that was reckoned.
func (s sheet) madeGood() string {
	course, miles, hasCourse := s.MadeGood()
	switch {
	case !s.Reckoned:
		return ""
	case !hasCourse:
		return "nothing made good: the voyage ends where it began"
	}
	return notation.FormatCourse(course) + "T, " + notation.FormatDistance(miles) + " made good"
}
