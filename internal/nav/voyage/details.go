package voyage

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// Details are what only some waypoints have. They are shared between copies of a voyage,
// and so never change: [Waypoint.Edit] makes new ones.
type Details struct {
	Note    string
	LegNote string         // on the leg that arrives
	Passage string         // of the leg that arrives: a canal, a strait, or the approach to a berth
	ETA     time.Time      // a time to be met, or that of a track's point
	ETD     time.Time      // a departure on the way
	Zone    *time.Location // the place's own time
	// What the file holds of the waypoint and of the leg that arrives, beyond what kurs understands.
	Rider, LegRider Rider

	conditions *Conditions // of the leg that arrives
}

// Rider is what kurs does not understand of a route, a waypoint or a leg. It rides along,
// and only the format that it came from knows how to write it. It never changes.
type Rider interface {
	// Facts returns all that it holds, for people.
	Facts() []Fact
	// Reversed returns it for the voyage sailed the other way, with port and starboard exchanged.
	Reversed() Rider
}

// Fact is one thing that a rider holds, such as a safety depth of 14 m.
type Fact struct {
	Name, Value, Unit string
	Safety            bool // the ship's safety rests on it
}

func (f Fact) String() string { return strings.TrimSpace(f.Name + " " + f.Value + " " + f.Unit) }

// The names of the facts that several formats have a place for. Their values are plain decimals.
const (
	PortLimit      = "XTD port"       // of a leg, in NM
	StarboardLimit = "XTD starboard"  // of a leg, in NM
	SafetyDepth    = "safety depth"   // of a leg, in m
	SafetyContour  = "safety contour" // of a leg, in m
	LeastSpeed     = "least speed"    // of a leg, in kn
	SpeedLimit     = "speed limit"    // of a leg, in kn
	TurnRadius     = "turn radius"    // of a waypoint, in NM
)

// Facts is the rider of a format that kurs only reads.
type Facts []Fact

// Facts returns the facts.
func (facts Facts) Facts() []Fact { return facts }

// Reversed exchanges the limits to port and to starboard.
func (facts Facts) Reversed() Rider {
	otherSide := map[string]string{PortLimit: StarboardLimit, StarboardLimit: PortLimit}
	reversed := slices.Clone(facts)
	for i, f := range reversed {
		reversed[i].Name = cmp.Or(otherSide[f.Name], f.Name)
	}
	return reversed
}

// SafetyOf returns those of a rider's facts on which safety rests. The rider may be nil.
func SafetyOf(r Rider) []Fact {
	if r == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(r.Facts()), func(f Fact) bool { return !f.Safety })
}

func reversedRider(r Rider) Rider {
	if r == nil {
		return nil
	}
	return r.Reversed()
}

var noDetails Details

// Details returns the waypoint's details, which must not be changed.
func (w *Waypoint) Details() *Details {
	if w.details == nil {
		return &noDetails
	}
	return w.details
}

// Edit gives the waypoint a changed copy of its details.
func (w *Waypoint) Edit(change func(*Details)) {
	d := *w.Details()
	change(&d)
	w.details = &d
	if d.Note == "" && d.LegNote == "" && d.Passage == "" && d.ETA.IsZero() && d.ETD.IsZero() && d.Zone == nil && d.Rider == nil && d.LegRider == nil &&
		d.conditions == nil {
		w.details = nil
	}
}

// Notes returns the notes on the waypoint and on its leg as one text, for a format that has one place for both.
func (w *Waypoint) Notes() string {
	d := w.Details()
	if d.Note == "" || d.LegNote == "" || d.Note == d.LegNote {
		return cmp.Or(d.Note, d.LegNote)
	}
	return d.Note + "\n" + d.LegNote
}

// takeLeg gives a waypoint all that another has of the leg that arrives there, but for its turns.
func (w *Waypoint) takeLeg(from Waypoint) {
	w.Sailing, w.Speed, w.SpeedYields = from.Sailing, from.Speed, from.SpeedYields
	if leg := from.Details(); w.details != nil || from.details != nil {
		w.Edit(func(d *Details) {
			d.LegNote, d.Passage, d.LegRider = leg.LegNote, leg.Passage, leg.LegRider
			d.conditions = leg.conditions
		})
	}
}
