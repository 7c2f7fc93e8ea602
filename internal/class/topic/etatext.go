package topic

import (
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file puts a passage into words.

func (p *timedPassage) text(asked []Question, t working.Tradition) string {
	text, given := &prose{tradition: t}, p.Given
	if !given.Depart.IsZero() {
		text.add(phrase.New("You sail at %s.", p.moment(given.Depart, t)))
	}
	if p.course != nil {
		text.add(phrase.New("Your first course is %s.", text.course(helm.Heading, float64(*p.course))))
	}
	miles, knots := text.miles(float64(given.Distance)), text.knots(float64(given.Speed))
	switch {
	case given.Distance > 0 && given.Speed > 0:
		text.add(phrase.New("You have %s to go, at %s.", miles, knots))
	case given.Distance > 0:
		text.add(phrase.New("You have %s to go.", miles))
	default:
		text.add(phrase.New("You make %s.", knots))
	}
	if given.Steaming > 0 {
		text.add(phrase.New("You are under way for %s.", hoursText(given.Steaming.Hours())))
	}
	if given.Stay > 0 {
		text.add(phrase.New("On the way you will lie stopped for %s.", hoursText(given.Stay.Hours())))
	}
	if !given.Arrive.IsZero() {
		text.add(phrase.New("You are due at %s.", p.moment(given.Arrive, t)))
	}
	var names []phrase.Phrase
	for _, q := range asked {
		switch q.Answer {
		case etaDist:
			names = append(names, phrase.New("distance"))
		case etaSpeed:
			names = append(names, phrase.New("speed required"))
		case etaHours:
			names = append(names, phrase.New("steaming time"))
		case etaDeparture:
			names = append(names, phrase.New("date and time of departure%s", p.zone(p.Depart, t)))
		case etaArrival:
			names = append(names, phrase.New("date and time of arrival%s", p.zone(p.Arrive, t)))
		}
	}
	text.ask(names...)
	return text.String()
}

// moment writes 1330 on 23 July 2027 (ZD −9).
func (p *timedPassage) moment(when time.Time, t working.Tradition) string {
	layout := "1504 on 2 January 2006"
	switch t {
	case working.DE:
		layout = "02.01.2006 um 15:04"
	case working.Book:
		layout = "15:04 on 2 January 2006"
	case working.US, working.UK:
	}
	return when.Round(time.Minute).Format(layout) + p.zone(when, t)
}

// zone writes a time's zone in brackets after a space, or nothing if the passage has no zones.
func (p *timedPassage) zone(when time.Time, t working.Tradition) string {
	signed := func(d time.Duration) string {
		return strings.NewReplacer("ZD", "", "-", "−").Replace(notation.FormatZoneDescription(d))
	}
	description := clock.ZoneDescription(when)
	switch {
	case !p.hasZones:
		return ""
	case t == working.DE && description == 0:
		return " (UTC)"
	case t == working.DE:
		return " (UTC" + signed(-description) + ")"
	case t == working.UK:
		return " (Zone " + strings.Replace(signed(description), "+0", "0", 1) + ")"
	}
	return " (ZD " + strings.Replace(signed(description), "+0", "0", 1) + ")"
}
