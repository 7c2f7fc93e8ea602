package routefile

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file reads the figures that kurs has written of a waypoint and its leg, each with how far it may be rounded.

// quantity is one of those figures.
type quantity uint8

// The quantities. Those before qCourse are given, and the others are worked out.
const (
	qLat quantity = iota
	qLon
	qSpeed
	qStay
	qSet
	qDrift
	qLeeway
	qWind
	qDev
	qVar
	qCourse
	qDist
	qDLat
	qDLon
	qSaving
	qVariation
	qRun
	qToGo
	qHours
	qMagnetic
	qHeading
	qCompass
	qSOG
	quantities
)

// quantityKeys are the quantities' columns and keys.
var quantityKeys = [quantities]string{
	qLat: "lat", qLon: "lon", qSpeed: "speed", qStay: "stay", qSet: "set", qDrift: "drift", qLeeway: "leeway", qWind: "wind", qDev: "dev", qVar: "var",
	qCourse: "course", qDist: "dist", qDLat: "dlat", qDLon: "dlon", qSaving: "saving", qVariation: "variation",
	qRun: "run", qToGo: "to_go", qHours: "hours", qMagnetic: "magnetic", qHeading: "heading", qCompass: "compass", qSOG: "sog",
}

func quantityOf(key string) (quantity, bool) {
	i := slices.Index(quantityKeys[:], key)
	return quantity(max(i, 0)), i >= 0
}

func (q quantity) isCircular() bool {
	return q == qCourse || q == qVariation || q == qMagnetic || q == qHeading || q == qCompass
}

// cell is a quantity as it is written. Its value is NaN if it cannot be read.
type cell struct {
	value    float64
	quantity quantity
	decimals uint8
}

// maxDecimals is the most decimals that are taken as sure.
const maxDecimals = 4

// appendCell appends a quantity's text, unless that is empty.
func appendCell(cells []cell, q quantity, text string) []cell {
	if text == "" {
		return cells
	}
	text = strings.Replace(text, ",", ".", 1)
	value, isPlain := notation.Plain(text, '.')
	if !isPlain {
		return append(cells, cell{value: q.parseTyped(text), quantity: q})
	}
	_, fraction, _ := strings.Cut(text, ".")
	return append(cells, cell{value, q, uint8(min(len(fraction), maxDecimals))})
}

// parseTyped reads a figure as people type it, or returns NaN.
func (q quantity) parseTyped(text string) float64 {
	var x float64
	var angle notation.Degrees
	var err error
	switch q {
	case qDist, qSaving, qRun, qToGo:
		x, err = notation.ParseQuantity(text, notation.Length, notation.Unit{}, '.')
	case qSpeed, qDrift, qSOG:
		x, err = notation.ParseQuantity(text, notation.Speed, notation.Unit{}, '.')
	case qStay, qHours:
		x, err = notation.ParseQuantity(text, notation.Duration, notation.Unit{}, '.')
	case qDLat:
		angle, err = notation.ParseDLat(text)
	case qDLon, qVariation:
		angle, err = notation.ParseCorrection(phrase.Verbatim(quantityKeys[q]), text)
	case qMagnetic:
		angle, err = notation.ParseMagneticCourse(text)
	case qCompass:
		angle, err = notation.ParseCompassCourse(text)
	default:
		angle, err = notation.ParseCourse(text)
	}
	if err != nil {
		return math.NaN()
	}
	return x + float64(angle)
}

// figure is a number, and by how much it may have been rounded. One that is not written is NaN, with no slack.
type figure struct{ value, slack float64 }

var noFigure = figure{value: math.NaN()}

func (f figure) isWritten() bool { return f.slack > 0 }

// slacks has a little more than half of the last digit, for each number of decimals.
var slacks = [maxDecimals + 1]float64{0.51, 0.051, 0.0051, 0.00051, 0.000051}

// figures are those of one row.
type figures struct {
	of         [quantities]figure
	givenSlack float64 // of a given, whether it is written or has been rounded to nothing
}

// figuresOf finds how far a row is rounded. Kurs rounds all its figures alike and drops their last
// zeros, so the longest shows it. A spreadsheet may have rounded one that is worked out further.
func figuresOf(cells []cell) (row figures) {
	var finest uint8
	showsRounding := false
	for _, c := range cells {
		finest = max(finest, c.decimals)
		isSeldomWhole := c.quantity == qDLon || c.quantity == qSaving || c.quantity == qVariation
		showsRounding = showsRounding || c.decimals > 0 || isSeldomWhole
	}
	if !showsRounding {
		finest = 2
	}
	row.givenSlack = slacks[finest]
	for q := range row.of {
		row.of[q] = noFigure
	}
	for _, c := range cells {
		decimals := finest
		if c.quantity >= qCourse && c.decimals > 0 {
			decimals = c.decimals
		}
		row.of[c.quantity] = figure{c.value, slacks[decimals]}
	}
	return row
}

// missesDistance reports whether a speed does not make the row's distance in its hours. It is false if a figure is missing.
func (row *figures) missesDistance(speed figure) bool {
	hours, miles := row.of[qHours], row.of[qDist]
	slack := speed.slack*hours.value + hours.slack*(speed.value+speed.slack) + miles.slack
	return math.Abs(speed.value*hours.value-miles.value) > slack
}

// hasOtherSpeed reports whether a row's speed is no longer that from which its hours were worked out.
// It cannot tell on a great circle in a current.
func (row *figures) hasOtherSpeed(isGreatCircle bool) bool {
	speed, hours, miles, drift := row.of[qSpeed], row.of[qHours], row.of[qDist], row.of[qDrift]
	if !drift.isWritten() {
		return row.missesDistance(speed)
	}
	ground := steering.Vector{Direction: notation.Degrees(row.of[qCourse].value), Speed: notation.Knots(miles.value / hours.value)}
	water := steering.ToKeep(ground, steering.Vector{Direction: notation.Degrees(row.of[qSet].value), Speed: notation.Knots(drift.value)}).Water
	const roundedKnots = 0.02
	slack := roundedKnots + speed.slack + drift.slack + (miles.slack+hours.slack*float64(ground.Speed))/hours.value
	return !isGreatCircle && math.Abs(float64(water.Speed)-speed.value) > slack
}
