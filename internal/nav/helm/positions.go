package helm

import (
	"cmp"
	"math"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file has what follows from positions: the track, the current and the variation.

// layFixes finds the track from one fix to the other and, with the time, the speed over the ground.
func (s *solver) layFixes() error {
	p := s.Problem
	if p.From == nil || p.To == nil {
		if p.To != nil || s.Has(Hours) {
			return TooLittle{phrase.New("a run between two fixes needs both positions")}
		}
		return nil
	}
	leg, err := p.Solver.Inverse(*p.From, *p.To)
	if err != nil {
		return err
	}
	if !leg.HasCourse() && !s.Has(Hours) {
		return phrase.New("the two positions are the same, so there is no track")
	}
	if caution := p.Solver.Caution(leg); caution != "" {
		s.warn(finding.Method, phrase.OfLibrary(caution))
	}
	s.Values[Distance] = Value{float64(leg.Distance), Found, only(Distance)}
	if leg.HasCourse() {
		s.Steps = append(s.Steps, Step{Rule: ByFixes, Found: Track})
		if err := s.settle(Track, Value{float64(leg.Course), Found, only(Distance)}); err != nil {
			return err
		}
	}
	if !s.Has(Hours) {
		return nil
	}
	s.Steps = append(s.Steps, Step{Rule: ByTime, Found: SOG})
	return s.settle(SOG, Value{float64(leg.Distance) / s.Values[Hours].X, Found, s.basis(Distance, Hours)})
}

// currentBetweenFixes lays the current from the reckoned position to the second fix. Over a
// long run that is not quite the side of a plane triangle, since the meridians converge.
func (s *solver) currentBetweenFixes() (steering.Vector, error) {
	const sameSpot = 1e-9 // miles
	p, hours := s.Problem, s.Values[Hours].X
	reckoned, err := p.Solver.Direct(*p.From, s.angle(WaterTrack), loxodrome.Miles(s.Values[Speed].X*hours))
	if err != nil {
		return steering.Vector{}, err
	}
	if s.Offset, err = p.Solver.Inverse(reckoned.To, *p.To); err != nil || s.Offset.Distance < sameSpot {
		return steering.Vector{}, err
	}
	return steering.Vector{Direction: s.Offset.Course, Speed: steering.Knots(float64(s.Offset.Distance) / hours)}, nil
}

// takeVariation takes the variation from the magnetic model, unless it is given or lies between two given headings.
func (s *solver) takeVariation() {
	p := s.Problem
	at := cmp.Or(p.At, p.From)
	knowsMagnetic := s.Has(Magnetic) || s.Has(Compass) && (s.Has(Deviation) || p.Card != nil)
	knowsTrue := s.Has(Heading) || s.Has(Gyro, GyroError)
	if at == nil || p.IsAllTrue || s.Has(Variation) || knowsMagnetic && knowsTrue {
		return
	}
	field := magnetic.At(*at, p.Date)
	if field.Useless() || math.Abs(float64(at.Lat)) == 90 {
		s.warn(finding.Compass, phrase.New("a magnetic compass is useless at %s", phrase.Figures(notation.FormatPosition(*at))))
		return
	}
	if field.Weak() {
		s.warn(finding.Compass, phrase.New("a magnetic pole is near: the compass is sluggish, and the variation uncertain"))
	}
	if !magnetic.Covers(p.Date) {
		s.warn(finding.Compass, phrase.New("the date lies outside the years of %s, %s: the variation may be wrong", magnetic.Model, magnetic.Years()))
	}
	s.Values[Variation] = Value{float64(field.Variation), FromModel, only(Variation)}
}

// VariationSource says where and for which day a variation of the magnetic model holds.
func (a *Answer) VariationSource() phrase.Phrase {
	at := cmp.Or(a.Problem.At, a.Problem.From)
	return phrase.New("variation by %s at %s for %s", magnetic.Model, phrase.Figures(notation.FormatPosition(*at)), a.Problem.Date.Format("2006-01-02"))
}
