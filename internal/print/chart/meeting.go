package chart

import (
	"github.com/kurs-nav/kurs/internal/nav/meeting"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// OfMeeting returns the figure of a meeting.
func OfMeeting(m meeting.Meeting, language phrase.Language) Figure {
	title := language.Say("Meeting") + " · " + figures(language, notation.FormatPosition(m.Leg.To))
	return newFigure(Met(m), title, m.Solver, language)
}

// Met returns the scene of a meeting: both ships' tracks, and the line between them at the start.
func Met(m meeting.Meeting) Scene {
	track := func(leg loxodrome.Leg, speed loxodrome.Knots, role Role) Line {
		line := Rhumb(leg, role)
		line.Arrow = true
		line.wording = saying(phrase.Verbatim(notation.FormatCourse(leg.Course) + " " + notation.Fixed(speed, 1) + " kn"))
		return line
	}
	return Scene{
		Earth: m.Solver.Earth(), Ports: true,
		Lines: []Line{track(m.Leg, m.Speed, Track), Rhumb(m.Sight, Comparison), track(m.TargetLeg, m.Target.Speed, Construction)},
		Marks: []Mark{
			{At: m.Leg.To, Symbol: End, Role: Name, wording: saying(phrase.New("after %s", notation.FormatDuration(m.Duration())))},
			{At: m.From, Symbol: Start, Role: Name, wording: phrase.New("Own ship").In},
			{At: m.Target.At, Symbol: Start, Role: Name, wording: phrase.New("Target").In},
		},
	}
}
