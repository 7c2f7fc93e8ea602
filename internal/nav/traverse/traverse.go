// Package traverse reckons several courses and distances to one position, as a traverse table does.
package traverse

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Problem is a start and the legs that are sailed from it.
type Problem struct {
	From loxodrome.Position
	Legs []Leg
}

// Leg is a run through the water, or the set and the miles of a current.
type Leg struct {
	Course    loxodrome.Degrees // true, with the leeway
	Distance  loxodrome.Miles
	IsCurrent bool
	Steered   *Correction // how the course comes from the compass; it may be nil
}

// Correction is a compass course and what is added to it. East and starboard are positive.
type Correction struct {
	Compass, Deviation, Variation, Leeway loxodrome.Degrees
	IsTrue                                bool // the course is a true heading, to which only leeway is added
}

// Components are the table's four columns, in miles. None is negative.
type Components struct{ North, South, East, West loxodrome.Miles }

// Table is a worked traverse. Each leg is rounded to a tenth of a mile, so that the columns add up as they are printed.
type Table struct {
	Problem
	Rows  []Components // one for each leg
	Total Components

	Northing, Departure loxodrome.Miles // north and east are positive
	DLat, MidLat, DLon  loxodrome.Degrees
	To                  loxodrome.Position
	Course              loxodrome.Degrees // made good; it means nothing if the distance is 0
	Distance            loxodrome.Miles
}

// ErrPole is the error for a traverse that has no middle latitude to convert its departure at.
var ErrPole = phrase.New("a traverse cannot be worked to or from a pole")

// Solve works a traverse on the plane, and converts its departure once:
//
//	Δφ = Σ D·cos C,  p = Σ D·sin C,  Δλ = p / cos φm
func Solve(p Problem) (Table, error) {
	t := Table{Problem: p, Rows: make([]Components, len(p.Legs))}
	for i, leg := range p.Legs {
		t.Rows[i] = leg.components()
		t.Total = t.Total.plus(t.Rows[i])
	}
	t.Northing = tenths(t.Total.North - t.Total.South)
	t.Departure = tenths(t.Total.East - t.Total.West)
	t.DLat = loxodrome.Degrees(t.Northing / 60)
	t.To.Lat = p.From.Lat + t.DLat
	if max(p.From.Lat, -p.From.Lat, t.To.Lat, -t.To.Lat) >= 90 {
		return Table{}, ErrPole
	}
	t.MidLat = p.From.Lat + t.DLat/2
	t.DLon = loxodrome.Degrees(float64(t.Departure) / degree.Cos(float64(t.MidLat)) / 60)
	t.To.Lon = loxodrome.Degrees(degree.Wrap180(float64(p.From.Lon + t.DLon)))
	t.Course = loxodrome.Degrees(degree.Bearing(float64(t.Departure), float64(t.Northing)))
	t.Distance = loxodrome.Miles(math.Hypot(float64(t.Departure), float64(t.Northing)))
	return t, nil
}

func (l Leg) components() Components {
	north := tenths(l.Distance * loxodrome.Miles(degree.Cos(float64(l.Course))))
	east := tenths(l.Distance * loxodrome.Miles(degree.Sin(float64(l.Course))))
	return Components{North: max(north, 0), South: max(-north, 0), East: max(east, 0), West: max(-east, 0)}
}

func (c Components) plus(d Components) Components {
	return Components{tenths(c.North + d.North), tenths(c.South + d.South), tenths(c.East + d.East), tenths(c.West + d.West)}
}

func tenths(miles loxodrome.Miles) loxodrome.Miles {
	return loxodrome.Miles(math.Round(10*float64(miles)) / 10)
}
