package helm

import (
	"cmp"
	"math"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var links = [...]Link{
	{Compass, Deviation, Magnetic},
	{Magnetic, Variation, Heading},
	{Gyro, GyroError, Heading},
	{Heading, Leeway, WaterTrack},
}

// solver is an answer in the making.
type solver struct {
	Answer
	used         [len(links)]bool
	stillWater   bool // no current is given or sought
	triangleDone bool
}

func newSolver(p *Problem) *solver { return &solver{Answer: Answer{Values: p.Values, Problem: p}} }

// begin settles what the givens say of themselves.
func (s *solver) begin() error {
	if s.Problem.Card != nil && s.Has(Deviation) {
		return TooLittle{phrase.New("give a deviation or a card, not both")}
	}
	if err := s.layFixes(); err != nil {
		return err
	}
	s.takeVariation()
	noneGiven := !s.Has(Set) && !s.Has(Drift)
	s.stillWater = noneGiven && !s.Has(Speed, SOG) || s.Has(Drift) && s.Values[Drift].X == 0
	switch {
	case s.Has(Leeway, Wind):
		s.Values[Leeway] = Value{} // until its side is known
	case s.Has(Leeway) && !s.Problem.LeewayIsSigned && s.Values[Leeway].X > 0:
		s.warn(finding.Guess, phrase.New("the leeway is taken to starboard: give the wind, or a sign"))
	case !s.Has(Leeway) && !s.Has(Wind) && !s.Has(WaterTrack):
		s.Values[Leeway].Source = Assumed
	}
	return nil
}

// run applies the rules until none finds more. It stops at the current triangle, and
// returns a solver for each way in which that closes; or else itself.
func (s *solver) run() ([]*solver, error) {
	for {
		before := s.Values
		if err := s.applyRules(); err != nil {
			return nil, err
		}
		switch {
		case s.Values != before:
		case s.canClose():
			return s.closeTriangle()
		case !s.assume():
			return []*solver{s}, nil
		}
	}
}

func (s *solver) applyRules() error {
	s.readCard()
	for i, link := range links {
		if s.used[i] {
			continue
		}
		var err error
		if s.used[i], err = s.follow(link); err != nil {
			return err
		}
	}
	if err := s.sideLeeway(); err != nil {
		return err
	}
	if !s.stillWater {
		return nil
	}
	s.carry(Speed, SOG)
	s.carry(WaterTrack, Track)
	return nil
}

// follow finds the third member of a link from two, or checks all three. It reports whether it could.
func (s *solver) follow(l Link) (bool, error) {
	from, by, to := s.angle(l.From), s.angle(l.By), s.angle(l.To)
	step, source := Step{Rule: ByLink, Link: l}, Found
	if l.By == Leeway && s.Values[Leeway].Source == Assumed {
		source = Unchanged
	}
	var x steering.Degrees
	switch {
	case s.Has(l.From, l.By):
		step.Found, x = l.To, steering.Turn(from, by)
	case s.Has(l.To, l.By):
		step.Found, x = l.From, steering.Turn(to, -by)
	case s.Has(l.From, l.To):
		step.Found, x = l.By, steering.Between(from, to)
	default:
		return false, nil
	}
	basis := s.basis(l.From, l.By, l.To)
	if s.Has(step.Found) {
		basis = s.basis(l.From, l.By)
	} else if source == Found {
		s.Steps = append(s.Steps, step)
	}
	return true, s.settle(step.Found, Value{float64(x), source, basis})
}

// carry copies a value to where it is the same, since there is no current.
func (s *solver) carry(water, ground Quantity) {
	switch {
	case s.Has(ground) && !s.Has(water):
		s.Values[water] = Value{s.Values[ground].X, Unchanged, s.Values[ground].basis}
	case s.Has(water) && !s.Has(ground):
		s.Values[ground] = Value{s.Values[water].X, Unchanged, s.Values[water].basis}
	}
}

func (s *solver) readCard() {
	card := s.Problem.Card
	switch {
	case card == nil || s.Has(Deviation):
		return
	case s.Has(Compass):
		s.Values[Deviation] = Value{float64(card.ByCompass(s.angle(Compass))), FromCard, only(Deviation)}
	case s.Has(Magnetic):
		s.Values[Deviation] = Value{float64(card.ByMagnetic(s.angle(Magnetic))), FromCard, only(Deviation)}
	default:
		return
	}
	s.Steps = append(s.Steps, Step{Rule: ByCard, Found: Deviation})
}

// sideLeeway gives the leeway its sign, as soon as it is known on which side the wind is.
func (s *solver) sideLeeway() error {
	given := s.Problem.Values[Leeway]
	if s.Has(Leeway) || given.Source == Unknown {
		return nil
	}
	leeway := steering.Leeway{Angle: steering.Degrees(math.Abs(given.X)), Wind: s.angle(Wind)}
	var signed steering.Degrees
	switch {
	case s.Has(Heading):
		signed = leeway.On(s.angle(Heading))
	case s.Has(WaterTrack):
		signed = leeway.On(s.angle(WaterTrack))
		if _, holds := leeway.Heading(s.angle(WaterTrack)); !holds {
			s.warn(finding.Guess, phrase.New("the track lies so close to the wind that allowing for the leeway brings the wind ahead or on the other bow"))
		}
	default:
		return nil
	}
	if signed == 0 && given.X != 0 {
		s.warn(finding.Guess, phrase.New("the wind is dead ahead or astern, so no leeway is applied"))
	}
	if s.Problem.LeewayIsSigned && float64(signed)*given.X < 0 {
		return s.upwind(given.X)
	}
	s.Values[Leeway] = Value{float64(signed), Given, only(Leeway) | only(Wind)}
	s.Steps = append(s.Steps, Step{Rule: ByWind, Found: Leeway})
	return nil
}

// assume makes the next assumption that lets the chain go on, and reports whether there is one.
func (s *solver) assume() bool {
	switch {
	case !s.Has(Leeway) && !s.Has(Wind) && s.Has(WaterTrack) && !s.Has(Compass) && !s.Has(Magnetic) && !s.Has(Gyro):
		s.Values[Leeway].Source = Assumed
	case !s.Has(Heading) && s.Has(Compass, Variation) && !s.Has(Deviation):
		s.Values[Deviation].Source = Assumed
		s.warn(finding.Compass, phrase.New("no deviation is given, so it is taken as 0"))
	case !s.Has(Heading) && s.Has(Gyro) && !s.Has(GyroError):
		s.Values[GyroError].Source = Assumed
		s.warn(finding.Compass, phrase.New("no gyro error is given, so it is taken as 0"))
	case !s.Has(Leeway) && !s.Has(Wind) && s.Has(WaterTrack):
		s.Values[Leeway].Source = Assumed
	default:
		return false
	}
	return true
}

// finish checks the whole, and adds what only sums it up.
func (s *solver) finish() error {
	if err := cmp.Or(s.checkStillWater(), s.checkLeeway()); err != nil {
		return err
	}
	switch {
	case s.Has(Compass, Heading):
		s.Values[CompassError] = Value{X: float64(steering.Between(s.angle(Compass), s.angle(Heading))), Source: Found}
	case s.Has(Deviation, Variation):
		s.Values[CompassError] = Value{X: float64(steering.Between(-s.angle(Deviation), s.angle(Variation))), Source: Found}
	}
	if s.Has(Distance, SOG) && !s.Has(Hours) && s.Values[SOG].X > 0 {
		s.Values[Hours] = Value{X: s.Values[Distance].X / s.Values[SOG].X, Source: Found}
		s.Steps = append(s.Steps, Step{Rule: ByTime, Found: Hours})
	}
	return s.checkEnough()
}

func (s *solver) warn(kind finding.Kind, words phrase.Phrase) {
	s.Findings.Add(finding.Warn(kind, words))
}
