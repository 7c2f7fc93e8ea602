package helm

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file says where the givens are too many to agree, or too few.

// By so much two values of one quantity may differ, since givens are rounded. A tenth of it passes in silence.
const degreesOfRounding, knotsOfRounding = 0.5, 0.1

// settle gives a quantity a value or, if it has one, compares the two.
func (s *solver) settle(q Quantity, v Value) error {
	held := s.Values[q]
	if held.Source == Unknown {
		s.Values[q] = v
		return nil
	}
	apart := math.Abs(held.X-v.X) / knotsOfRounding
	if quantities[q].kind != rate {
		apart = math.Abs(float64(steering.Between(s.angle(q), steering.Degrees(v.X)))) / degreesOfRounding
	}
	if apart <= 0.1 {
		return nil
	}
	if q == WaterTrack && held.Source != Given && s.stillWater {
		q = Track
	}
	words := phrase.New("the givens disagree on the %s: %s, but %s", q.Name(), v.witness(q), held.witness(q))
	switch {
	case apart <= 1+1e-9:
		s.warn(finding.Input, words)
		return nil
	case q == Track && s.stillWater:
		return phrase.New("%s; to find the current between them, give the speeds through the water and over the ground", words)
	}
	return words
}

// witness writes a value with the givens that it rests on.
func (v Value) witness(q Quantity) phrase.Phrase {
	figure := phrase.Figures(q.Format(v.X))
	if v.basis&^only(q) == 0 {
		return phrase.New("%s as given", figure)
	}
	return phrase.New("%s by %s", figure, v.basis.names())
}

// checkStillWater compares the motions through the water and over the ground where no current parts them.
func (s *solver) checkStillWater() error {
	if !s.stillWater {
		return nil
	}
	if s.Has(WaterTrack) {
		if err := s.settle(Track, s.Values[WaterTrack]); err != nil {
			return err
		}
	}
	if s.Has(Speed) {
		return s.settle(SOG, s.Values[Speed])
	}
	return nil
}

// checkLeeway refuses a leeway that was found, if no wind would make it.
func (s *solver) checkLeeway() error {
	leeway := s.Values[Leeway]
	if leeway.Source != Found {
		return nil
	}
	if math.Abs(leeway.X) > maxLeeway {
		return phrase.New("heading and water track lie %s apart, which is no leeway", phrase.Figures(Signed(leeway.X)))
	}
	downwind := steering.Leeway{Angle: 1, Wind: s.angle(Wind)}.On(s.angle(Heading))
	if s.Has(Wind) && float64(downwind)*leeway.X < -degreesOfRounding {
		return s.upwind(leeway.X)
	}
	return nil
}

func (s *solver) upwind(leeway float64) error {
	return phrase.New("a leeway of %s would carry the ship towards the wind from %s",
		phrase.Figures(Signed(leeway)), phrase.Figures(Wind.Format(s.Values[Wind].X)))
}

// checkEnough says what is missing, if nothing follows or a given could not be used.
func (s *solver) checkEnough() error {
	given := &s.Problem.Values
	needsVariation := phrase.New("between magnetic and true lies the variation: give it, or a position")
	hasCompass := s.Has(Compass) || s.Has(Magnetic) || s.Has(Deviation) || s.Problem.Card != nil
	goesOn := !s.stillWater || given.Has(Leeway) || given.Has(Wind) || given.Has(GyroError)
	nothingFollows := len(s.Steps) == 0 && !s.Has(CompassError)
	switch {
	case given.Has(Wind) && !given.Has(Leeway) && !s.Has(Leeway):
		return TooLittle{phrase.New("a wind needs the leeway that it makes")}
	case (s.Has(Compass) || s.Has(Magnetic)) && !s.Has(Heading) && !s.Has(Variation) && (goesOn || nothingFollows):
		return TooLittle{needsVariation}
	case !s.stillWater && !s.triangleDone:
		return TooLittle{s.triangleNeeds()}
	case !s.Has(Heading) && !s.triangleDone && (goesOn || nothingFollows):
		return TooLittle{phrase.New("give a course: by compass or gyro, the true heading, or the track")}
	case hasCompass && s.Has(Heading) && !s.Has(Variation) && nothingFollows:
		return TooLittle{needsVariation}
	case nothingFollows && !s.Has(Variation):
		return TooLittle{phrase.New("nothing follows from a course alone: add variation, gyro error, leeway or a current")}
	case hasCompass && s.Has(Heading) && !s.Has(Variation) && !s.Has(CompassError):
		s.warn(finding.Compass, needsVariation)
	}
	return nil
}

func (s *solver) triangleNeeds() phrase.Phrase {
	var missing givens
	for _, side := range Sides {
		for _, q := range []Quantity{side.Direction, side.Speed} {
			switch {
			case s.Has(q):
			case q == WaterTrack:
				missing |= only(Heading)
			default:
				missing |= only(q)
			}
		}
	}
	return phrase.New("the current triangle needs %d more of these: %s", partsNeeded-s.knownParts(), missing.names())
}
