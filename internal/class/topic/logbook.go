package topic

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file reads the legs of a traverse from one row, and puts them into words.

// logbook is the givens of a traverse. What holds for all legs is in its problem.
type logbook struct {
	helm.Problem
	legs []loggedLeg
}

// loggedLeg has either miles or hours.
type loggedLeg struct {
	course, miles, hours    float64
	deviation               float64
	byCompass, hasDeviation bool
}

const (
	maxLoggedLegs  = 50
	maxLoggedMiles = 10000
)

var (
	betweenLegs = lazy.Regexp(`[;|\n]|, `)
	// A leg is a course, then miles or a time, and perhaps a deviation.
	legParts       = lazy.Regexp(`(?i)^(.+?)(?:\s*/\s*|\s+(?:for\s+)?)(\d[\d.,:]*\s*[a-z]*(?:\s*\d+\s*m(?:in)?)?)(?:\s+(?:dev|abl)\.?\s*(.+))?$`)
	severalFigures = lazy.Regexp(`\d[\s/]+\d`)
	timeInLeg      = lazy.Regexp(`(?i):|\d\s*(h|min|std)`)
	compassTag     = lazy.Regexp(`(?i)^mgk|[\d°\s](\(?c\)?|psc|compass|mgk)$`)
)

func parseLegs(text string) (legs []loggedLeg, _ error) {
	for _, one := range betweenLegs().Split(text, -1) {
		if one = strings.TrimSpace(one); one == "" {
			continue
		}
		leg, err := parseLeg(one)
		if err != nil {
			return nil, phrase.New("leg %d: %w", len(legs)+1, err)
		}
		legs = append(legs, leg)
	}
	if len(legs) > maxLoggedLegs {
		return nil, phrase.New("a traverse has at most %d legs", maxLoggedLegs)
	}
	return legs, nil
}

func parseLeg(text string) (leg loggedLeg, _ error) {
	parts := legParts().FindStringSubmatch(text)
	if parts == nil {
		return leg, phrase.New("%s is not a course and a distance: write legs as 045 12; S30W 8.5; 075C 2h 30m dev 3E", usertext.Quote(text))
	}
	course, run, deviation := parts[1], parts[2], parts[3]
	if severalFigures().MatchString(course) {
		return leg, phrase.New("%s has more figures than a course and a distance: put ; between the legs", usertext.Quote(text))
	}
	leg.hasDeviation = deviation != ""
	leg.byCompass = leg.hasDeviation || compassTag().MatchString(course)
	var p helm.Problem
	steered := helm.Heading
	if leg.byCompass {
		steered = helm.Compass
	}
	errCourse := p.Read(steered, course)
	var errRun, errDeviation error
	if timeInLeg().MatchString(run) {
		errRun = p.Read(helm.Hours, run)
	} else {
		leg.miles, errRun = notation.ParseQuantity(run, notation.Length, notation.Unit{}, 0)
	}
	if leg.hasDeviation {
		errDeviation = p.Read(helm.Deviation, deviation)
	}
	leg.course, leg.hours, leg.deviation = p.Values[steered].X, p.Values[helm.Hours].X, p.Values[helm.Deviation].X
	return leg, cmp.Or(errCourse, errRun, errDeviation)
}

func readLog(givens Givens) (l logbook, err error) {
	if l.Problem, err = readHelm(givens, nil); err != nil {
		return l, err
	}
	c := &cells{Givens: givens}
	if c.has("course") || c.has("dist") {
		l.legs = cell(c, "course", func(course string) ([]loggedLeg, error) { return parseLegs(course + " " + c.Text("dist")) })
	}
	l.legs = append(l.legs, cell(c, "legs", parseLegs)...)
	for i, leg := range l.legs {
		if leg.byCompass && !leg.hasDeviation {
			l.legs[i].deviation = l.Values[helm.Deviation].X
		}
	}
	return l, cmp.Or(c.err, l.check())
}

func (l logbook) check() error {
	byCompass := slices.ContainsFunc(l.legs, func(leg loggedLeg) bool { return leg.byCompass })
	isTimed := slices.ContainsFunc(l.legs, func(leg loggedLeg) bool { return leg.hours > 0 })
	hasSpeed := l.Values[helm.Speed].X > 0
	switch {
	case l.legs == nil:
		return phrase.New("a traverse needs its legs, such as 045 12; 130 20")
	case byCompass && !l.Has(helm.Variation):
		return phrase.New("a course by compass needs the variation")
	case !byCompass && l.Has(helm.Deviation):
		return phrase.New("a deviation is given, but no leg is by compass: write its course as 075C")
	case isTimed && !hasSpeed:
		return phrase.New("a leg that is timed needs the speed")
	case l.Has(helm.Wind) && !l.Has(helm.Leeway):
		return phrase.New("a wind needs the leeway that it makes")
	case l.Has(helm.Set) != l.Has(helm.Drift), l.Has(helm.Set) && !l.Has(helm.Hours) && !hasSpeed:
		return phrase.New("a current needs set and drift, and the time or the speed")
	}
	return nil
}

// reckon corrects the courses, adds the current as a last leg, and works the table.
func (l logbook) reckon() (traverse.Table, error) {
	var p traverse.Problem
	if l.From != nil {
		p.From = *l.From
	}
	angle := func(q helm.Quantity) loxodrome.Degrees { return loxodrome.Degrees(l.Values[q].X) }
	speed, total := l.Values[helm.Speed].X, 0.0
	for _, leg := range l.legs {
		c := traverse.Correction{Compass: loxodrome.Degrees(leg.course), Leeway: angle(helm.Leeway), IsTrue: !leg.byCompass}
		if leg.byCompass {
			c.Deviation, c.Variation = loxodrome.Degrees(leg.deviation), angle(helm.Variation)
		}
		heading := steering.Turn(c.Compass, c.Deviation+c.Variation)
		if l.Has(helm.Wind) {
			c.Leeway = steering.Leeway{Angle: max(c.Leeway, -c.Leeway), Wind: angle(helm.Wind)}.On(heading)
		}
		miles := leg.miles + leg.hours*speed
		total += miles
		run := traverse.Leg{Course: steering.Turn(heading, c.Leeway), Distance: loxodrome.Miles(miles)}
		if leg.byCompass || l.Has(helm.Leeway) {
			run.Steered = &c
		}
		p.Legs = append(p.Legs, run)
	}
	if l.Has(helm.Set) {
		hours := l.Values[helm.Hours].X
		if !l.Has(helm.Hours) {
			hours = total / speed
		}
		miles := hours * l.Values[helm.Drift].X
		total += miles
		p.Legs = append(p.Legs, traverse.Leg{Course: angle(helm.Set), Distance: loxodrome.Miles(miles), IsCurrent: true})
	}
	if total > maxLoggedMiles {
		return traverse.Table{}, phrase.New("a traverse is at most %d miles long", maxLoggedMiles)
	}
	return traverse.Solve(p)
}

func (l logbook) text(asked []*Answer, t working.Tradition) string {
	p := &prose{tradition: t}
	legs := make([]string, len(l.legs))
	for i, leg := range l.legs {
		legs[i] = leg.text(p)
	}
	if list := strings.Join(legs, "; "); l.From != nil {
		p.add(phrase.New("From %s you steer in turn: %s.", p.position(*l.From), list))
	} else {
		p.add(phrase.New("You steer in turn: %s.", list))
	}
	if l.Has(helm.Speed) {
		p.add(phrase.New("Your speed through the water is %s.", p.knots(l.Values[helm.Speed].X)))
	}
	p.corrections(&l.Values)
	p.leeway(&l.Values)
	p.current(&l.Values)
	if l.Has(helm.Hours) {
		p.add(phrase.New("You are under way for %s.", hoursText(l.Values[helm.Hours].X)))
	}
	var names []phrase.Phrase
	for _, a := range traverseAnswers {
		if slices.Contains(asked, a) {
			names = append(names, traverseNames[a])
		}
	}
	if slices.Contains(asked, traverseLat) && slices.Contains(asked, traverseLon) {
		names = slices.Replace(names, 0, 2, phrase.New("position reached"))
	}
	p.ask(names...)
	return p.String()
}

var traverseNames = map[*Answer]phrase.Phrase{
	traverseLat: phrase.New("latitude reached"), traverseLon: phrase.New("longitude reached"),
	traverseCourse: phrase.New("course made good"), traverseDist: phrase.New("distance made good"),
}

func (leg loggedLeg) text(p *prose) string {
	course, run := p.course(helm.Heading, leg.course), p.miles(leg.miles)
	if leg.byCompass {
		course = p.course(helm.Compass, leg.course)
	}
	if leg.hasDeviation {
		course += " (" + helm.Deviation.Name().In(p.tradition.Language()) + " " + p.correction(leg.deviation) + ")"
	}
	if leg.hours > 0 {
		run = hoursText(leg.hours)
	}
	return p.tradition.Language().Say("%s for %s", course, run)
}
