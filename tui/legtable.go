package tui

import (
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// column is a column of the legs' table. Those of a higher rank go first when room is short.
type column struct {
	title       string
	width, rank int
	cell        func(p *voyage.Plan, waypoint int) string
	needed      func(features) bool // nil for a column that every voyage has
}

// typedSign stands before a speed or a time that is given, and does not follow from others.
const typedSign = "●"

// noteSign stands after the name of a waypoint that has a note, or whose leg has one.
const noteSign = " *"

func dayAndClock(t time.Time) string { return t.Round(time.Minute).Format("02 Jan 15:04") }

func speedIsTyped(p *voyage.Plan, leg int) bool {
	return p.Speed(leg) != 0 && !p.Waypoints[leg+1].SpeedYields && !p.SpeedIsFound(leg)
}

func speedCell(p *voyage.Plan, leg int) string {
	return ifKnown(speedIsTyped(p, leg), typedSign) + ifKnown(p.Speed(leg) != 0, notation.Fixed(p.Speed(leg), 1))
}

// etaCell has the time of arrival, marked if it is the typed one.
func etaCell(p *voyage.Plan, i int) string {
	eta, known := p.ETA(i)
	typed := eta.Sub(p.Waypoints[i].Details().ETA).Abs() <= time.Minute
	if i == 0 {
		typed = !p.DepartureFound
	}
	return ifKnown(known, ifKnown(typed, typedSign)+dayAndClock(eta))
}

func localCell(p *voyage.Plan, i int) string {
	eta, known := p.ETA(i)
	zone := p.Waypoints[i].Details().Zone
	if !known || zone == nil {
		return ""
	}
	return dayAndClock(eta.In(zone))
}

func waitCell(p *voyage.Plan, i int) string {
	return ifKnown(p.Wait(i) != 0, notation.FormatDuration(p.Wait(i)))
}

func hasSpeeds(has features) bool { return has.speeds }

// ofLeg makes a cell of the leg that arrives at a waypoint.
func ofLeg(cell func(p *voyage.Plan, leg int) string) func(*voyage.Plan, int) string {
	return func(p *voyage.Plan, waypoint int) string {
		if waypoint == 0 {
			return ""
		}
		return cell(p, waypoint-1)
	}
}

// ofCompass makes a cell of a leg that has a magnetic course.
func ofCompass(cell func(voyage.Compass) string) func(*voyage.Plan, int) string {
	return ofLeg(func(p *voyage.Plan, leg int) string {
		compass, steers := p.Compass(leg)
		return ifKnown(steers, cell(compass))
	})
}

func steerCell(p *voyage.Plan, leg int) string {
	helm := p.Helm(leg)
	return ifKnown(helm.HasHeading, helm.Steer())
}

func groundSpeedCell(p *voyage.Plan, leg int) string {
	return ifKnown(p.GroundSpeed(leg) != 0, notation.Fixed(p.GroundSpeed(leg), 1))
}

// minSaving is the least that a great circle must save to be mentioned, in miles.
const minSaving = 0.05

func savingCell(p *voyage.Plan, leg int) string {
	saving := p.Saving(leg)
	return ifKnown(saving >= minSaving, notation.Fixed(saving, 1))
}

const dlonWidth = 12

// differencesCell has Δφ and Δλ, of which one is no use without the other.
func differencesCell(p *voyage.Plan, leg int) string {
	return notation.FormatDLat(p.Legs[leg].DLat) + " " + layout.Right(notation.FormatDLon(p.Legs[leg].DLon), dlonWidth-1)
}

var legColumns = []column{
	{title: "Course in", width: 9, rank: 0, cell: ofLeg(func(p *voyage.Plan, i int) string {
		return ifKnown(p.Legs[i].Arc != nil, "GC ") + notation.Course.Format(p.Legs[i].Leg)
	})},
	{title: "Var.", width: 7, rank: 6, cell: ofCompass(func(c voyage.Compass) string { return notation.FormatVariation(c.Variation) })},
	{title: "Magnetic", width: 8, rank: 4, cell: ofCompass(func(c voyage.Compass) string { return notation.FormatCourse(c.Course) })},
	{title: "Steer", width: 7, rank: 1, cell: ofLeg(steerCell), needed: func(has features) bool { return has.steered }},
	{title: "Δφ" + layout.Right("Δλ", dlonWidth), width: 10 + dlonWidth, rank: 8, cell: ofLeg(differencesCell)},
	{title: "NM", width: 8, rank: 0, cell: ofLeg(func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Legs[i].Distance) })},
	{title: "GC saves", width: 8, rank: 7, cell: ofLeg(savingCell)},
	{title: "Run", width: 9, rank: 5, cell: func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Run(i)) }},
	{title: "To go", width: 9, rank: 4, cell: func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Distance - p.Run(i)) }},
	{title: "kn", width: 6, rank: 2, cell: ofLeg(speedCell), needed: hasSpeeds},
	{title: "SOG", width: 5, rank: 3, cell: ofLeg(groundSpeedCell), needed: func(has features) bool { return has.speeds && has.currents }},
	{title: "Time", width: 12, rank: 4, needed: hasSpeeds, cell: ofLeg(func(p *voyage.Plan, i int) string {
		spent, known := p.Time(i)
		return ifKnown(known, notation.FormatDuration(spent))
	})},
	{title: "ETA", width: 13, rank: 1, cell: etaCell, needed: func(has features) bool { return has.times }},
	{title: "Local", width: 13, rank: 3, cell: localCell, needed: func(has features) bool { return has.times && has.zones }},
	{title: "Wait", width: 10, rank: 3, cell: waitCell, needed: func(has features) bool { return has.waits }},
}

// legTable is the columns that fit a width.
type legTable struct {
	numberWidth, nameWidth int
	columns                []column
}

const markWidth, positionWidth = 2, 20

const nameTitle = "Waypoint"

// widestName returns the width that the names need.
func widestName(waypoints []voyage.Waypoint) int {
	widest := len(nameTitle)
	for i := range waypoints {
		w := &waypoints[i]
		name := w.Name
		if name == "" && i == len(waypoints)-1 { // of the numbers, the last is the longest
			name = w.Label(i)
		}
		if len(name)+len(noteSign) > widest { // no text is wider than its bytes
			widest = max(widest, layout.Width(name+ifKnown(w.Notes() != "", noteSign)))
		}
	}
	return widest
}

// newLegTable takes columns, rank by rank, while the names have room. The higher a column's
// rank, the more of a long name it must leave. What the names do not need is spread between the columns.
func newLegTable(waypoints, width int, has features) legTable {
	const maxRank, minNameWidth, widerByRank = 8, 10, 3
	t := legTable{numberWidth: len(strconv.Itoa(waypoints))}
	room := width - markWidth - (t.numberWidth + 1) - (positionWidth + 1)
	taken := make([]bool, len(legColumns))
	for rank := range maxRank + 1 {
		forNames := min(has.nameWidth, minNameWidth+widerByRank*max(rank-1, 0))
		for i, c := range legColumns {
			isNeeded := c.needed == nil || c.needed(has)
			if c.rank == rank && isNeeded && (rank == 0 || room-c.width-1 >= forNames) {
				taken[i] = true
				room -= c.width + 1
			}
		}
	}
	for i, c := range legColumns {
		if taken[i] {
			t.columns = append(t.columns, c)
		}
	}
	t.nameWidth = min(room, has.nameWidth)
	for i := range t.columns {
		t.columns[i].width += shareOf(room-t.nameWidth, i, len(t.columns))
	}
	return t
}

func (t legTable) header() string {
	return t.line("#", nameTitle, "Position", func(c column) string { return c.title })
}

// row sets the i-th waypoint, with its figures if there is a plan.
func (t legTable) row(i int, w *voyage.Waypoint, plan *voyage.Plan) string {
	name := w.Label(i)
	if w.Notes() != "" {
		name = layout.Cut(name, t.nameWidth-len(noteSign)) + noteSign
	}
	return t.line(strconv.Itoa(i+1), name, notation.FormatPosition(w.Position), func(c column) string {
		if plan == nil {
			return ""
		}
		return c.cell(plan, i)
	})
}

func (t legTable) line(number, name, position string, cell func(column) string) string {
	line := layout.Right(number, t.numberWidth) + " " + layout.Left(name, t.nameWidth) + " " + layout.Left(position, positionWidth)
	for _, c := range t.columns {
		line += " " + layout.Right(cell(c), c.width)
	}
	return line
}
