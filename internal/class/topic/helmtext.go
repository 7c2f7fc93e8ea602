package topic

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file puts a problem of the helm into words.

func (h *helmTask) text(t working.Tradition) string {
	p, given := &prose{tradition: t}, h.Problem.Values
	if h.Values[helm.Variation].Source == helm.FromModel {
		given.Give(helm.Variation, h.Values[helm.Variation].X)
	}
	h.tellGround(p)
	var headings []string
	for _, q := range [...]helm.Quantity{helm.Heading, helm.Gyro, helm.Magnetic, helm.Compass} {
		if given.Has(q) {
			headings = append(headings, p.course(q, given[q].X))
		}
	}
	speed := p.knots(given[helm.Speed].X)
	switch {
	case len(headings) > 1:
		p.add(phrase.New("Heading %s, you read %s.", headings[0], strings.Join(headings[1:], ", ")))
	case headings != nil && h.isSought(helm.Compass) && given.Has(helm.Heading):
		p.add(phrase.New("You wish to steer %s.", headings[0]))
	case headings != nil:
		p.add(phrase.New("You are steering %s.", headings[0]))
	}
	if given.Has(helm.WaterTrack) {
		p.add(phrase.New("Your track through the water is %s.", p.course(helm.WaterTrack, given[helm.WaterTrack].X)))
	}
	if given.Has(helm.Speed) {
		p.add(phrase.New("Your speed through the water is %s.", speed))
	}
	p.corrections(&given)
	p.leeway(&given)
	p.current(&given)
	if h.Form == helm.NoTriangle && (given.Has(helm.Track) || slices.Contains(h.asked, helm.Track)) {
		p.add(phrase.New("There is no current."))
	}
	var names []phrase.Phrase
	for _, q := range helmAsked {
		if slices.Contains(h.asked, q) {
			names = append(names, helmName(q, t))
		}
	}
	p.ask(names...)
	return p.String()
}

// tellGround tells the way over the ground, which is a wish if the heading is sought.
func (h *helmTask) tellGround(p *prose) {
	given, isWish := h.Problem, h.seeksHeading() && !h.Problem.Has(helm.WaterTrack)
	switch {
	case given.To != nil && given.Has(helm.Hours) && isWish:
		p.add(phrase.New("You are in %s, and must be in %s in %s.", p.position(*given.From), p.position(*given.To), hoursText(given.Values[helm.Hours].X)))
	case given.To != nil && given.Has(helm.Hours):
		p.add(phrase.New("A fix puts you in %s, and another, %s later, in %s.", p.position(*given.From), hoursText(given.Values[helm.Hours].X), p.position(*given.To)))
	case given.To != nil:
		p.add(phrase.New("Your track leads from %s to %s.", p.position(*given.From), p.position(*given.To)))
	}
	track, sog := p.course(helm.Track, given.Values[helm.Track].X), p.knots(given.Values[helm.SOG].X)
	var way phrase.Phrase
	switch {
	case given.Has(helm.Track, helm.SOG):
		way = phrase.New("%s at %s over the ground", track, sog)
	case given.Has(helm.Track):
		way = phrase.Verbatim(track)
	case given.Has(helm.SOG):
		way = phrase.New("%s over the ground", sog)
	default:
		return
	}
	if isWish {
		p.add(phrase.New("You wish to make good %s.", way))
	} else {
		p.add(phrase.New("Fixes show that you are making good %s.", way))
	}
}

func hoursText(hours float64) string {
	return minutesCell(int(math.Round(60 * hours)))
}
