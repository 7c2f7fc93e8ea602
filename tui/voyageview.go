package tui

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func totals(p *voyage.Plan) string {
	text := notation.FormatDistance(p.Distance) + " in " + notation.Count(len(p.Legs), "leg")
	if elapsed, known := p.Elapsed(len(p.Legs)); known {
		text += " · " + notation.FormatDuration(elapsed)
	}
	return text
}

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

func ifKnown(known bool, text string) string {
	if known {
		return text
	}
	return ""
}

var legColumns = []column{
	{"Course in", 9, 0, ofLeg(func(p *voyage.Plan, i int) string {
		return ifKnown(p.Legs[i].Arc != nil, "GC ") + notation.Course.Format(p.Legs[i].Leg)
	})},
	{"Magnetic", 9, 4, ofLeg(func(p *voyage.Plan, i int) string {
		compass, steers := p.Compass(i)
		return ifKnown(steers, notation.FormatCourse(compass.Course))
	})},
	{"NM", 8, 0, ofLeg(func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Legs[i].Distance) })},
	{"Run", 9, 5, func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Run(i)) }},
	{"To go", 9, 3, func(p *voyage.Plan, i int) string { return notation.FormatMiles(p.Distance - p.Run(i)) }},
	{"kn", 5, 2, ofLeg(func(p *voyage.Plan, i int) string { return ifKnown(p.Speed(i) != 0, notation.Fixed(p.Speed(i), 1)) })},
	{"Time", 12, 4, ofLeg(func(p *voyage.Plan, i int) string {
		spent, known := p.Time(i)
		return ifKnown(known, notation.FormatDuration(spent))
	})},
	{"ETA", 13, 1, func(p *voyage.Plan, i int) string {
		eta, known := p.ETA(i)
		return ifKnown(known, eta.Round(time.Minute).Format("02 Jan 15:04"))
	}},
}

func (v *voyageScreen) view(width, height int) []string {
	const chrome, leastChart = 5, 6 // the frame, the header, a rule and the line on the selection
	v.listed = max(min(len(v.Waypoints), height*2/5-chrome+1), 3)
	if v.longTable {
		v.listed = max(min(len(v.Waypoints), height-chrome-leastChart), 3)
	}
	chartHeight := height - v.listed - chrome
	v.top = max(min(v.top, v.selected, len(v.Waypoints)-v.listed), v.selected-v.listed+1, 0)
	v.tableY = chartHeight + 2

	p := panel{title: "New voyage", focused: !v.onChart}
	if v.plan != nil {
		p.title, p.footer = v.plan.Title(), v.found.text(totals(v.plan))
		p.credit = ifKnown(!v.Departure.IsZero(), "times in "+v.zoneName())
	}
	if v.origin.Path != "" {
		p.aside = usertext.Clean(filepath.Base(v.origin.Path))
	}
	if v.unsaved() {
		p.aside = strings.TrimSpace(p.aside + " ● not saved")
	}
	return append(v.pane.draw(panel{focused: v.onChart}, point{}, width, chartHeight),
		v.box(p, v.tableLines(width-4), width, v.listed+chrome)...)
}

func (v *voyageScreen) zoneName() string {
	if zone := v.Departure.Location(); zone != time.Local {
		return zone.String()
	}
	return "local time"
}

func (v *voyageScreen) tableLines(width int) []string {
	if len(v.Waypoints) == 0 {
		return []string{
			"", v.focus.text("a") + "  adds a waypoint by its position or by the name of a port",
			v.focus.text("o") + "  opens a file or an example", v.muted.text("Or click on the chart, or add a solved leg from the Solve screen."),
		}
	}
	numberWidth := len(strconv.Itoa(len(v.Waypoints)))
	nameRoom := func(columns []column) int {
		room := width - numberWidth - 3 - 21
		for _, c := range columns {
			room -= c.width + 1
		}
		return room
	}
	columns := slices.Clone(legColumns)
	for rank := 5; rank > 0 && nameRoom(columns) < 10+2*rank; rank-- {
		columns = slices.DeleteFunc(columns, func(c column) bool { return c.rank == rank })
	}
	row := func(number, name, position string, cell func(column) string) string {
		line := layout.Right(number, numberWidth) + " " + layout.Left(name, nameRoom(columns)) + " " + layout.Left(position, 20)
		for _, c := range columns {
			line += " " + layout.Right(cell(c), c.width)
		}
		return line
	}
	lines := make([]string, v.listed+1, v.listed+3)
	lines[0] = v.muted.text("  " + row("#", "Waypoint", "Position", func(c column) string { return c.title }))
	for i := v.top; i < min(v.top+v.listed, len(v.Waypoints)); i++ {
		line := row(strconv.Itoa(i+1), v.Waypoints[i].Label(i), notation.FormatPosition(v.Waypoints[i].Position), func(c column) string {
			if v.plan == nil {
				return ""
			}
			return c.cell(v.plan, i)
		})
		mark := "  "
		if i == v.selected {
			mark, line = v.focus.text("▸ "), v.highlight.text(line)
		}
		if i > 0 && v.plan.Land(i-1) != nil {
			mark = v.warning.text("✗ ")
		}
		lines[1+i-v.top] = mark + line
	}
	return append(lines, v.warningLine(width), v.selectionLine(width))
}

// warningLine has what is wrong with the selected leg. Otherwise it is a rule that
// tells of the rows that are out of view.
func (v *voyageScreen) warningLine(width int) string {
	if v.plan != nil && v.selected > 0 {
		if findings := v.plan.LegFindings(v.selected - 1); findings != nil {
			more := ifKnown(len(findings) > 1, fmt.Sprintf(" +%d: !", len(findings)-1))
			return v.warning.text(layout.Cut(signOf(findings[0])+sentence(findings[0].Words), width-len(more)) + more)
		}
	}
	if len(v.Waypoints) <= v.listed {
		return v.rule(width)
	}
	rows := fmt.Sprintf(" %d–%d of %d ", v.top+1, v.top+v.listed, len(v.Waypoints))
	return v.rule(width-layout.Width(rows)-1) + v.muted.text(rows) + v.rule(1)
}

// selectionLine describes the selected leg.
func (v *voyageScreen) selectionLine(width int) string {
	if v.plan == nil {
		return v.muted.text("A voyage needs a second waypoint.")
	}
	if v.selected == 0 {
		return v.muted.text(cmp.Or(ifKnown(!v.Departure.IsZero(), "Departs "+notation.FormatTime(v.Departure)), "The start; s sets the speed and the departure."))
	}
	i := v.selected - 1
	leg := &v.plan.Legs[i]
	parts := []string{"from " + v.Waypoints[i].Label(i), "rhumb line"}
	if leg.Arc != nil {
		parts[1] = "vertex " + leg.Vertex()
	} else if saving := v.plan.Saving(i); saving >= 0.05 {
		parts[1] = "great circle saves " + notation.FormatDistance(saving)
	}
	if compass, steers := v.plan.Compass(i); steers {
		parts = append(parts, notation.FormatCourse(compass.Course)+"M, var "+notation.FormatVariation(compass.Variation))
	}
	if v.plan.Speed(i) != 0 {
		parts = append(parts, notation.Fixed(v.plan.Speed(i), 1)+" kn")
	}
	if layout.Width("Leg "+strings.Join(parts, " · ")) > width {
		return v.muted.text(strings.Join(parts[1:], " · "))
	}
	return v.muted.text("Leg " + strings.Join(parts, " · "))
}
