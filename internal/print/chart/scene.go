// Package chart draws one scene, of land, graticule, tracks and labels, as
// terminal cells or as SVG.
//
// Both are laid out in dots: a cell is two dots wide and four high. A cell is
// twice as high as wide, so dots are square and angles are true.
package chart

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Role says what a thing on the chart is, and so how it looks. Where two meet in
// a cell, the later role is shown.
type Role uint8

// The roles.
const (
	paper Role = iota
	sea
	land
	graticule
	shore
	scaleText
	portName
	indicatrix
	Net          // the lines of a net that is to be drawn by hand
	Comparison   // the great circle beside a rhumb line
	Alternative  // a solution that is not the chosen one
	Construction // what the graphical solution finds
	Track
	Given // what the graphical solution starts from
	Selected
	Warning
	Right // an exercise's answer, beside a student's
	Name
	roleCount
)

// Line is a rhumb line, or a curve.
type Line struct {
	From, To mercator.Position
	DLon     mercator.Degrees // as sailed, so also past 180°
	// Curve gives the position after a share of the way. It is nil for a rhumb line.
	Curve   func(share float64) mercator.Position
	Role    Role
	Arrow   bool
	Label   string
	LabelAt float64 // a share of the way; 0 stands for the middle

	wording wording // for a line without a Label
}

// Symbol is the shape of a mark.
type Symbol uint8

// The symbols.
const (
	Waypoint Symbol = iota
	Start
	End
	Hazard
	cursor
	Bare // only the label
)

// Mark is a named place.
type Mark struct {
	At     mercator.Position
	Label  string
	Symbol Symbol
	Role   Role

	wording wording // for a mark without a Label
}

// Scene is what a chart shows. Earlier marks get their labels first.
type Scene struct {
	Earth *mercator.Earth // on whose Mercator chart the rhumb lines are straight; nil is the sphere
	Lines []Line
	Marks []Mark
	// Over is drawn on top of the rest, and labelled first. It has no part in fitting a view.
	Over struct {
		Lines []Line
		Marks []Mark
	}
	Cursor *mercator.Position
	// Language is that of the chart's own words and figures. It may be set at any time
	// before drawing. The Label of a line or a mark is written as it is.
	Language phrase.Language

	NoLand, NoGraticule, NoScale bool
	Ports                        bool // names them where there is room
	Tissot                       bool
	Crossings                    *Crossings // where the indicatrices lie; nil is on the graticule

	landNamed bool
}

// Rhumb returns the line of a leg.
func Rhumb(leg loxodrome.Leg, role Role) Line {
	return Line{From: leg.From, To: leg.To, DLon: leg.DLon, Role: role}
}

// GreatCircle returns the line of an arc.
func GreatCircle(arc orthodrome.Arc, role Role) Line {
	return Line{From: arc.From, To: arc.To, DLon: arc.DLon, Curve: arc.At, Role: role}
}

// Faded returns the scene with its lines and marks dim and unnamed, to show that it is out of date.
func (s Scene) Faded() Scene {
	s.Lines, s.Marks = slices.Clone(s.Lines), slices.Clone(s.Marks)
	for i := range s.Lines {
		line := &s.Lines[i]
		line.Role, line.Arrow = Alternative, false
		line.Label, line.wording = "", nil
	}
	for i := range s.Marks {
		s.Marks[i].Role = Alternative
	}
	return s
}

// MarkLand marks where a track runs onto land. The first place gets a label.
func (s *Scene) MarkLand(crossings []coast.Crossing) {
	for _, c := range crossings {
		mark := Mark{At: c.At, Symbol: Hazard, Role: Warning}
		if !s.landNamed {
			mark.wording = saying(phrase.New("land"))
			s.landNamed = true
		}
		s.Marks = append(s.Marks, mark)
	}
}

func (s *Scene) earth() *mercator.Earth {
	if s.Earth == nil {
		return mercator.Sphere()
	}
	return s.Earth
}

func (l *Line) labelled() bool { return l.Label != "" || l.wording != nil }

func (m *Mark) labelled() bool { return m.Label != "" || m.wording != nil }
