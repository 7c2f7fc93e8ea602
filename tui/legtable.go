package tui

import (
	"slices"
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
}

// ofLeg makes a cell of the leg that arrives at a waypoint.
func ofLeg(cell func(p *voyage.Plan, leg int) string) func(*voyage.Plan, int) string {
	return func(p *voyage.Plan, waypoint int) string {
		if waypoint == 0 {
			return ""
		}
		return cell(p, waypoint-1)
	}
}

var legColumns = []column{
	{title: "Course in", width: 9, rank: 0, cell: ofLeg(func(p *voyage.Plan, i int) string {
		return ifKnown(p.Legs[i].Arc != nil, "GC ") + notation.Course.Format(p.Legs[i].Leg)
	})},
	{title: "Magnetic", width: 9, rank: 4, cell: ofLeg(func(p *voyage.Plan, i int) string {
		compass, steers := p.Compass(i)
		return ifKnown(steers, notation.FormatCourse(compass.Course))
	})},
	{title: "NM", width: 8, rank: 0, cell: ofLeg(func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Legs[i].Distance) })},
	{title: "Run", width: 9, rank: 5, cell: func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Run(i)) }},
	{title: "To go", width: 9, rank: 3, cell: func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Distance - p.Run(i)) }},
	{title: "kn", width: 5, rank: 2, cell: ofLeg(func(p *voyage.Plan, i int) string { return ifKnown(p.Speed(i) != 0, notation.Fixed(p.Speed(i), 1)) })},
	{title: "Time", width: 12, rank: 4, cell: ofLeg(func(p *voyage.Plan, i int) string {
		spent, known := p.Time(i)
		return ifKnown(known, notation.FormatDuration(spent))
	})},
	{title: "ETA", width: 13, rank: 1, cell: func(p *voyage.Plan, i int) string {
		eta, known := p.ETA(i)
		return ifKnown(known, eta.Round(time.Minute).Format("02 Jan 15:04"))
	}},
}

// legTable is the columns that fit a width.
type legTable struct {
	numberWidth, nameWidth int
	columns                []column
}

const markWidth, positionWidth = 2, 20

// newLegTable leaves out columns, rank by rank, until the names have room. The higher
// a column's rank, the more room the names must have for it to stay.
func newLegTable(waypoints, width int) legTable {
	const maxRank, minNameWidth = 5, 10
	t := legTable{numberWidth: len(strconv.Itoa(waypoints)), columns: slices.Clone(legColumns)}
	for rank := maxRank; ; rank-- {
		t.nameWidth = width - markWidth - (t.numberWidth + 1) - (positionWidth + 1)
		for _, c := range t.columns {
			t.nameWidth -= c.width + 1
		}
		if rank == 0 || t.nameWidth >= minNameWidth+2*rank {
			return t
		}
		t.columns = slices.DeleteFunc(t.columns, func(c column) bool { return c.rank == rank })
	}
}

func (t legTable) header() string {
	return t.line("#", "Waypoint", "Position", func(c column) string { return c.title })
}

// row sets the i-th waypoint, with its figures if there is a plan.
func (t legTable) row(i int, w *voyage.Waypoint, plan *voyage.Plan) string {
	return t.line(strconv.Itoa(i+1), w.Label(i), notation.FormatPosition(w.Position), func(c column) string {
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
