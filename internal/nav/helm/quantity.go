package helm

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Quantity is one figure of the way from the compass to the ground.
type Quantity int

// The quantities, in degrees, knots, miles and hours. Those before CompassError can be given.
const (
	Compass Quantity = iota
	Deviation
	Magnetic
	Variation
	Gyro
	GyroError
	Heading // true
	Wind    // from where it blows
	Leeway  // positive to starboard; given with a wind, it is only the size
	WaterTrack
	Speed // through the water
	Set
	Drift
	Track // over the ground
	SOG
	Hours // from one fix to the other
	CompassError
	Distance // from one fix to the other
	Count    // of the quantities
)

type kind int

const (
	direction kind = iota
	correction
	rate
	amount
)

var quantities = [Count]struct {
	key  string
	name phrase.Phrase
	kind kind
}{
	Compass:      {"compass", phrase.New("compass course"), direction},
	Deviation:    {"dev", phrase.New("deviation"), correction},
	Magnetic:     {"magnetic", phrase.New("magnetic course"), direction},
	Variation:    {"var", phrase.New("variation"), correction},
	Gyro:         {"gyro", phrase.New("gyro course"), direction},
	GyroError:    {"gyro_error", phrase.New("gyro error"), correction},
	Heading:      {"heading", phrase.New("true heading"), direction},
	Wind:         {"wind", phrase.New("wind"), direction},
	Leeway:       {"leeway", phrase.New("leeway"), correction},
	WaterTrack:   {"water_track", phrase.New("water track"), direction},
	Speed:        {"speed", phrase.New("speed through the water"), rate},
	Set:          {"set", phrase.New("set"), direction},
	Drift:        {"drift", phrase.New("drift"), rate},
	Track:        {"track", phrase.New("track"), direction},
	SOG:          {"sog", phrase.New("speed over the ground"), rate},
	Hours:        {"hours", phrase.New("time run"), amount},
	CompassError: {"compass_error", phrase.New("compass error"), correction},
	Distance:     {"dist", phrase.New("distance"), amount},
}

// String returns the quantity's name as a column.
func (q Quantity) String() string { return quantities[q].key }

// Name returns the quantity's name in a sentence.
func (q Quantity) Name() phrase.Phrase { return quantities[q].name }

// IsCorrection reports whether the quantity turns one direction into another.
func (q Quantity) IsCorrection() bool { return quantities[q].kind == correction }

// Format writes a value of the quantity: 074.0°, 3.5°W, +4.0° of leeway, 6.2 kn.
func (q Quantity) Format(x float64) string {
	switch {
	case q == Leeway:
		return Signed(x)
	case q == Hours:
		return notation.Fixed(x, 2) + " h"
	case q == Distance:
		return notation.FormatDistance(notation.Miles(x))
	case quantities[q].kind == rate:
		return notation.Fixed(x, 2) + " kn"
	case q.IsCorrection() && math.Abs(x) < 0.05:
		return "0.0°"
	case q.IsCorrection():
		return notation.FormatVariation(steering.Degrees(x))
	}
	return notation.FormatCourse(steering.Degrees(x))
}

// Signed writes a correction with its sign: +4.0°.
func Signed(x float64) string {
	text := notation.Fixed(x, 1)
	if x > 0 && text != "0.0" {
		text = "+" + text
	}
	return text + "°"
}

const (
	maxLeeway = 90
	maxKnots  = 10000
	maxHours  = 100000
)

// Read gives a quantity the value that a text says.
func (p *Problem) Read(q Quantity, text string) error {
	x, err := q.parse(text)
	if err != nil {
		return err
	}
	p.Give(q, x)
	if q == Leeway {
		_, side, _ := notation.ParseLeeway(text) // it has just been read
		p.LeewayIsSigned = side != 0 || x < 0 || strings.HasPrefix(strings.TrimSpace(text), "+")
	}
	return nil
}

func (q Quantity) parse(text string) (float64, error) {
	var angle steering.Degrees
	var err error
	switch q {
	case Speed, Drift, SOG:
		knots, err := notation.ParseQuantity(text, notation.Speed, notation.Unit{}, 0)
		return q.within(maxKnots, knots, text, err)
	case Hours:
		hours, err := notation.ParseQuantity(text, notation.Duration, notation.Unit{}, 0)
		if err == nil && hours*3600 < 1 {
			err = phrase.New("the time run, %s, is less than a second", usertext.Quote(text))
		}
		return q.within(maxHours, hours, text, err)
	case Leeway:
		var side notation.Side
		if angle, side, err = notation.ParseLeeway(text); side == notation.Port {
			angle = 0 - angle
		}
		return q.within(maxLeeway, float64(angle), text, err)
	case Deviation:
		angle, err = notation.ParseCorrection(q.Name(), text)
		return q.within(steering.MaxDeviation, float64(angle), text, err)
	case Variation, GyroError:
		angle, err = notation.ParseCorrection(q.Name(), text)
	case Compass:
		angle, err = notation.ParseCompassCourse(text)
	case Magnetic:
		angle, err = notation.ParseMagneticCourse(text)
	case Gyro:
		angle, err = notation.ParseGyroCourse(text)
	default:
		angle, err = notation.ParseCourse(text)
	}
	return float64(angle), err
}

func (q Quantity) within(limit int, x float64, text string, err error) (float64, error) {
	if err == nil && !(math.Abs(x) <= float64(limit)) {
		err = phrase.New("%s %s is more than %d", q.Name(), usertext.Quote(text), limit)
	}
	return x, err
}

// givens is a set of quantities.
type givens uint32

func only(q Quantity) givens { return 1 << q }

// names lists the quantities in a sentence.
func (g givens) names() phrase.Phrase {
	var names []phrase.Phrase
	for q := range Count {
		switch {
		case g&only(q) == 0:
		case q == Distance:
			names = append(names, phrase.New("positions"))
		default:
			names = append(names, q.Name())
		}
	}
	list := names[0]
	for _, name := range names[1:] {
		list = phrase.New("%s, %s", list, name)
	}
	return list
}
