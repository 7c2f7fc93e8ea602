package steering

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// still is the speed below which a vector is only rounding, and has no direction.
const still = 1e-9

// Vector is a motion. For a current these are its set and its drift.
type Vector struct {
	Direction Degrees // towards
	Speed     Knots
}

// Parts returns the speeds to the east and to the north.
func (v Vector) Parts() (east, north float64) {
	sin, cos := degree.Sincos(float64(v.Direction))
	return sin * float64(v.Speed), cos * float64(v.Speed)
}

// Across returns the speeds along a course and across it, to starboard.
func (v Vector) Across(course Degrees) (along, across Knots) {
	east, north := Vector{v.Direction - course, v.Speed}.Parts()
	return Knots(north), Knots(east)
}

func (v Vector) plus(w Vector) Vector {
	along, across := w.Across(v.Direction)
	along += v.Speed
	speed := math.Hypot(float64(along), float64(across))
	if speed < still {
		return Vector{}
	}
	return Vector{Turn(v.Direction, Degrees(degree.Atan2(float64(across), float64(along)))), Knots(speed)}
}

func (v Vector) minus(w Vector) Vector { return v.plus(Vector{w.Direction, -w.Speed}) }

// Triangle is the current triangle: Water + Current = Ground. A side that is
// found to have no speed has the direction 0, which means nothing.
type Triangle struct{ Water, Current, Ground Vector }

// MadeGood finds the track and the speed over the ground.
func MadeGood(water, current Vector) Triangle { return Triangle{water, current, water.plus(current)} }

// ToKeep finds the water track and the speed that make good a track at a speed.
func ToKeep(ground, current Vector) Triangle { return Triangle{ground.minus(current), current, ground} }

// CurrentOf finds the current that accounts for a motion over the ground.
func CurrentOf(water, ground Vector) Triangle { return Triangle{water, ground.minus(water), ground} }

// ToSteer finds the water track that makes good a track at a speed through the water:
//
//	sin(track − water track) = drift · sin(set − track) / speed
//
// A fair current that is faster than the ship allows two, of which the faster is first.
// Where there is none, the error is a [TooStrong].
func ToSteer(track Degrees, speed Knots, current Vector) ([]Triangle, error) {
	along, across := current.Across(track)
	if math.Abs(float64(across)) > float64(speed)+still {
		return nil, tooStrong(track, speed, current)
	}
	own := Knots(math.Sqrt(max(0, float64((speed-across)*(speed+across))))) // the ship's speed along the track
	var found []Triangle
	for i, ahead := range []Knots{own, -own} {
		if along+ahead > still && (i == 0 || own > 0) {
			allowance := Degrees(degree.Atan2(float64(-across), float64(ahead)))
			found = append(found, Triangle{Vector{Turn(track, allowance), speed}, current, Vector{track, along + ahead}})
		}
	}
	if found == nil {
		return nil, tooStrong(track, speed, current)
	}
	return found, nil
}

// TooStrong is the error for a current against which no heading makes good the track.
type TooStrong struct {
	phrase.Phrase
	Least Knots // any speed above this would do
}

// Unwrap returns the words, so that they are translated.
func (e TooStrong) Unwrap() error { return e.Phrase }

func tooStrong(track Degrees, speed Knots, current Vector) TooStrong {
	least := current.Speed
	if along, across := current.Across(track); along > 0 {
		least = max(across, -across)
	}
	enough := Knots(math.Floor(float64(least)*10+1e-6)+1) / 10
	return TooStrong{phrase.New("no heading makes good %s at %s kn against a current of %s kn setting %s: it takes %s kn or more",
		courseText(track), knotsText(speed), knotsText(current.Speed), courseText(current.Direction), knotsText(enough)), least}
}

func courseText(course Degrees) phrase.Figures { return phrase.Figures(notation.FormatCourse(course)) }

// knotsText writes a speed to a tenth of a knot, or to a hundredth if it has one.
func knotsText(speed Knots) phrase.Figures {
	text := notation.Fixed(speed, 2)
	if text[len(text)-1] == '0' {
		text = text[:len(text)-1]
	}
	return phrase.Figures(text)
}
