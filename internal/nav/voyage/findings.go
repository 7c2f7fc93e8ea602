package voyage

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

// legCheck is one thing that can be wrong with a leg.
type legCheck struct {
	fails func(p *Plan, leg int) bool
	says  func(p *Plan, leg int, name phrase.Phrase) finding.Finding
}

var (
	overLand = legCheck{
		func(p *Plan, leg int) bool { return p.Land(leg) != nil },
		func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
			return OverLand(name, p.Land(leg), p.Legs[leg].Distance)
		},
	}
	betweenAntipodes = legCheck{
		func(p *Plan, leg int) bool {
			l := &p.Legs[leg]
			return l.Arc != nil && l.From.Lat == -l.To.Lat && l.DLon == 180
		},
		func(_ *Plan, _ int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Track, "%s joins antipodes: other great circles are as short", name)
		},
	}
	halfWayRound = legCheck{
		func(p *Plan, leg int) bool {
			l := &p.Legs[leg]
			return l.Arc == nil && l.DLon == 180 && math.Abs(float64(l.From.Lat)) < 90 && math.Abs(float64(l.To.Lat)) < 90
		},
		func(_ *Plan, _ int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Track, "%s has its ends 180° apart: it goes east, and a line as long goes west", name)
		},
	}
	beyondMethod = legCheck{
		func(p *Plan, leg int) bool { return p.Legs[leg].Arc == nil && p.Solver.Caution(p.Legs[leg].Leg) != "" },
		func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Method, "%s: %s", name, p.Solver.Caution(p.Legs[leg].Leg))
		},
	}
	swinging = legCheck{
		func(p *Plan, leg int) bool { return p.swingOn(leg).width() > maxSwing },
		func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
			whole := func(course mercator.Degrees) float64 { return degree.Wrap360(math.Round(float64(course))) }
			s := p.swingOn(leg)
			return finding.Warnf(finding.Compass, "%s needs magnetic courses from %03.0f° to %03.0f°, as the variation changes; --every sets marks along it",
				name, whole(s.least), whole(s.most))
		},
	}
	inWeakField = legCheck{
		(*Plan).nearMagneticPole,
		func(_ *Plan, _ int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Compass, "%s comes near a magnetic pole, where a compass is unreliable", name)
		},
	}
)

// LegFindings returns what a navigator must know of one leg, the gravest first.
func (p *Plan) LegFindings(leg int) (findings finding.List) {
	for _, check := range [...]legCheck{
		overLand, beyondSpeedLimit, currentWithoutSpeed, tooCloseToWind, leewayUpwind, betweenAntipodes, halfWayRound, beyondMethod, inWeakField, swinging,
	} {
		if check.fails(p, leg) {
			findings = append(findings, check.says(p, leg, phrase.Verbatim("this leg")))
		}
	}
	for _, f := range p.onSchedule {
		if f.leg == leg && f.Severity == finding.Warning {
			findings = append(findings, f.Finding)
		}
	}
	return append(findings, p.outsideMagneticModel()...)
}

// Findings returns how the plan was made, and what a navigator must know before
// sailing it. They are found on the first call, which is not safe for concurrent use.
func (p *Plan) Findings() finding.List {
	if !p.checked {
		p.findings = p.find()
		p.checked = true
	}
	return p.findings
}

// maxNamedLegs is how many legs over land, or between antipodes, are named one by one.
const maxNamedLegs = 8

func (p *Plan) find() finding.List {
	findings := slices.Concat(p.Remarks, p.cautionsBySea(), p.scheduleFindings(), p.firstLegs(overLand, maxNamedLegs))
	if unnamed := p.count(overLand) - maxNamedLegs; unnamed > 0 {
		findings = append(findings, finding.Warnf(finding.Land, "land lies on %s", notation.Count(unnamed, "more leg")))
	}
	findings = append(findings, p.firstLegs(beyondSpeedLimit, maxNamedLegs)...)
	if unnamed := p.count(beyondSpeedLimit) - maxNamedLegs; unnamed > 0 {
		findings = append(findings, finding.Warnf(finding.Schedule, "the speed is outside the limits on %s", notation.Count(unnamed, "more leg")))
	}
	// The magnetic model is too slow to ask at every point of a dense track.
	sparseWeakField := inWeakField
	sparseWeakField.fails = func(p *Plan, leg int) bool { return p.passesTenMiles(leg) && p.nearMagneticPole(leg) }
	findings = slices.Concat(findings, p.firstLegs(betweenAntipodes, maxNamedLegs), p.firstLegs(halfWayRound, maxNamedLegs), p.firstLegs(beyondMethod, 1),
		p.firstLegs(currentWithoutSpeed, 1), p.firstLegs(tooCloseToWind, maxNamedLegs), p.firstLegs(leewayUpwind, maxNamedLegs),
		p.firstLegs(sparseWeakField, 1), p.widestSwing(), p.outsideMagneticModel())
	for i := range findings {
		findings[i].Place = p.place()
	}
	return findings
}

// widestSwing names the leg whose magnetic course changes most, and counts the others where it changes too much.
func (p *Plan) widestSwing() finding.List {
	worst, widest, count := 0, mercator.Degrees(0), 0
	for leg := range p.Legs {
		width := p.swingOn(leg).width()
		if width > maxSwing {
			count++
		}
		if width > widest {
			worst, widest = leg, width
		}
	}
	if count == 0 {
		return nil
	}
	name := p.legName(worst)
	if count > 1 {
		name = phrase.Verbatim(fmt.Sprintf("%s, the worst of %d,", name, count))
	}
	return finding.List{swinging.says(p, worst, name)}
}

func (p *Plan) legName(leg int) phrase.Phrase {
	return phrase.Verbatim(fmt.Sprintf("leg %d to %s", leg+1, p.quoted(leg+1)))
}

// place names the plan's file, and the plan too unless it is called after the file.
func (p *Plan) place() finding.Place {
	if p.Name == strings.TrimSuffix(filepath.Base(p.File), filepath.Ext(p.File)) {
		return finding.Place{File: p.File}
	}
	return finding.Place{File: p.File, Route: p.Name}
}

// firstLegs returns the findings of the first n legs that fail a check.
func (p *Plan) firstLegs(check legCheck, n int) (findings finding.List) {
	for leg := 0; leg < len(p.Legs) && len(findings) < n; leg++ {
		if check.fails(p, leg) {
			findings = append(findings, check.says(p, leg, p.legName(leg)))
		}
	}
	return findings
}

func (p *Plan) count(check legCheck) (failing int) {
	for leg := range p.Legs {
		if check.fails(p, leg) {
			failing++
		}
	}
	return failing
}

// passesTenMiles reports whether a leg is the first, or takes the run past a multiple of ten miles.
func (p *Plan) passesTenMiles(leg int) bool {
	return leg == 0 || math.Floor(float64(p.Run(leg)/10)) != math.Floor(float64(p.Run(leg+1)/10))
}

func (p *Plan) outsideMagneticModel() finding.List {
	if magnetic.Covers(p.timeAt(0)) && magnetic.Covers(p.timeAt(len(p.Legs)-1)) {
		return nil
	}
	return finding.List{finding.Warnf(finding.Compass,
		"the voyage lies outside the years of %s, %s: variation and magnetic courses may be wrong", magnetic.Model, magnetic.Years())}
}
