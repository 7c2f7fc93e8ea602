// Package clock works speed, time and distance, and carries a time of departure through UT to the arrival.
package clock

import (
	"cmp"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Problem has two of distance, speed and steaming time. The two ends of the passage may
// stand for the time, and one end gives the other. What is zero is not given.
type Problem struct {
	Distance       notation.Miles
	Speed          notation.Knots
	Steaming       time.Duration // under way, so without the stay
	Stay           time.Duration // all stops together
	Depart, Arrive time.Time
	// Zone is that of the departure if that is sought, and else of the arrival. If it is nil,
	// an end that is sought has the zone of the other.
	Zone *time.Location
}

// Quantity is one of the three that D = S · T relates.
type Quantity int

// The quantities.
const (
	Time Quantity = iota
	Speed
	Distance
)

// Passage is a solved problem. Its ends are zero if neither was given.
type Passage struct {
	Given  Problem
	Sought Quantity

	Distance       notation.Miles
	Speed          notation.Knots
	Hours          float64 // under way
	Depart, Arrive time.Time
}

// Steaming returns the time under way.
func (p Passage) Steaming() time.Duration { return Duration(p.Hours) }

// Duration returns hours as a duration, to the second.
func Duration(hours float64) time.Duration {
	return time.Duration(math.Round(3600*hours)) * time.Second
}

// ZoneDescription returns what is added to a zone time to get UT. It is positive
// in the west, and so the opposite of the offset from UTC.
func ZoneDescription(t time.Time) time.Duration {
	_, offset := t.Zone()
	return -time.Duration(offset) * time.Second
}

// MaxHours is the longest passage, some eleven years.
const MaxHours = 1e5

// ErrTooFew is the error of a problem that leaves the answer open.
var ErrTooFew error = phrase.New("give two of distance, speed and time; departure and arrival together stand for the time")

var errTooLong = phrase.New("the passage takes more than 100,000 hours")

// Solve finds what is not given. Givens beyond the two that are needed must agree with them to a minute.
func Solve(given Problem) (Passage, error) {
	steaming, err := given.steaming()
	if err != nil {
		return Passage{}, err
	}
	p := Passage{Given: given, Distance: given.Distance, Speed: given.Speed, Hours: steaming.Hours()}
	switch {
	case p.Distance > 0 && p.Speed > 0:
		p.Sought, p.Hours = Time, float64(p.Distance)/float64(p.Speed)
	case p.Distance > 0 && steaming > 0:
		p.Sought, p.Speed = Speed, notation.Knots(float64(p.Distance)/p.Hours)
	case p.Speed > 0 && steaming > 0:
		p.Sought, p.Distance = Distance, notation.Miles(float64(p.Speed)*p.Hours)
	default:
		return Passage{}, ErrTooFew
	}
	if p.Hours+given.Stay.Hours() > MaxHours {
		return Passage{}, errTooLong
	}
	if steaming > 0 && !agree(steaming, p.Steaming()) {
		return Passage{}, phrase.New("distance and speed take %s, but the time given is %s: leave one of them out",
			notation.FormatDuration(p.Steaming()), notation.FormatDuration(steaming))
	}
	p.Depart, p.Arrive = given.ends(p.Steaming() + given.Stay)
	return p, nil
}

func agree(a, b time.Duration) bool { return (a - b).Abs() <= time.Minute }

// steaming returns the time under way as far as it is given, or 0.
func (p Problem) steaming() (time.Duration, error) {
	if p.Depart.IsZero() || p.Arrive.IsZero() {
		return p.Steaming, nil
	}
	elapsed := p.Arrive.Sub(p.Depart)
	steaming := elapsed - p.Stay
	switch {
	case elapsed <= 0:
		return 0, phrase.New("the arrival, %s, is not after the departure, %s",
			notation.FormatTime(p.Arrive.UTC()), notation.FormatTime(p.Depart.UTC()))
	case elapsed.Hours() > MaxHours:
		return 0, errTooLong
	case steaming <= 0:
		return 0, phrase.New("the stops take all of the %s between departure and arrival", notation.FormatDuration(elapsed))
	case p.Steaming > 0 && !agree(p.Steaming, steaming):
		return 0, phrase.New("departure and arrival leave %s under way, but the time given is %s: leave one of them out",
			notation.FormatDuration(steaming), notation.FormatDuration(p.Steaming))
	}
	return steaming, nil
}

// ends returns departure and arrival, each in its zone.
func (p Problem) ends(elapsed time.Duration) (depart, arrive time.Time) {
	depart, arrive = p.Depart, p.Arrive
	switch {
	case depart.IsZero() && arrive.IsZero():
		return depart, arrive
	case depart.IsZero():
		return arrive.Add(-elapsed).In(cmp.Or(p.Zone, arrive.Location())), arrive
	case arrive.IsZero():
		arrive = depart.Add(elapsed)
	}
	return depart, arrive.In(cmp.Or(p.Zone, arrive.Location()))
}
