package tui

import (
	"fmt"
	"path/filepath"
	"slices"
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

func (v *voyageScreen) view(width, height int) []string {
	const minRows, minFindingsHeight, roomyHeight = 3, 2, 30
	const frameLines = 5 // the frame, the header, a rule and the first line on the selection
	textWidth := width - 4
	chrome := frameLines + len(v.seaLines(textWidth)) + len(v.shipLines(textWidth)) + v.has.detailsHeight()
	findingsHeight := v.findingsHeight(textWidth)
	if chrome > frameLines && height < roomyHeight { // the findings get the lines that the details leave
		findingsHeight = min(findingsHeight, minFindingsHeight)
	}
	maxRows := min(height*2/5-frameLines+1, height-chrome-findingsHeight-minChartHeight)
	if v.longTable {
		maxRows = height - chrome - findingsHeight - minChartHeight
	}
	v.listed = min(max(len(v.Waypoints), 1), max(maxRows, minRows))
	tableHeight := v.listed + chrome + findingsHeight
	chartHeight := height - tableHeight
	v.tableY = chartHeight + 2
	v.scrollToSelection()

	findings := v.findingLines(v.findingsAt(v.selected), textWidth)
	lines := v.tableLines(textWidth)
	room := max(tableHeight-2-len(lines), findingsHeight)
	v.findingsCut = len(findings) > room
	lines = append(lines, v.cutFindings(findings, room)...)
	return slices.Concat(
		v.pane.draw(panel{focused: v.onChart}, point{}, width, chartHeight),
		v.box(v.tablePanel(), lines, width, tableHeight))
}

// findingsHeight returns the lines that are kept for the selected leg's findings. They
// are the same for all legs, so that the chart stays still as the selection moves.
func (v *voyageScreen) findingsHeight(width int) int {
	const maxLines, linesIfUnchecked = 4, 2
	if v.plan != nil && v.legFindings == nil {
		return linesIfUnchecked
	}
	height := 0
	for _, findings := range v.legFindings {
		height = max(height, len(v.findingLines(findings, width)))
	}
	return min(height, maxLines)
}

// scrollToSelection moves the table as little as will bring the selection into view.
func (v *voyageScreen) scrollToSelection() {
	v.top = min(v.top, v.selected, len(v.Waypoints)-v.listed)
	v.top = max(v.top, v.selected-v.listed+1, 0)
}

func (v *voyageScreen) tablePanel() panel {
	p := panel{title: "New voyage", focused: !v.onChart}
	if v.plan != nil {
		p.title = v.plan.Title()
		p.footer = v.found.text(totals(v.plan))
		p.credit = v.legend()
	}
	if v.origin.Path != "" {
		p.aside = usertext.Clean(filepath.Base(v.origin.Path))
	}
	if v.unsaved() {
		p.aside = strings.TrimSpace(p.aside + " ● not saved")
	}
	return p
}

// legend explains the table's sign and names its zone.
func (v *voyageScreen) legend() string {
	given := typedSign + " typed"
	if v.Recorded {
		given = typedSign + " recorded"
	}
	switch {
	case !v.plan.HasTimes():
		return ifKnown(v.has.speeds, given)
	case v.zone() == time.Local:
		return given + " · local time"
	}
	return given + " · times in " + zoneText(v.zone())
}

func (v *voyageScreen) tableLines(width int) []string {
	if len(v.Waypoints) == 0 {
		return []string{
			v.focus.text("a") + "  adds a waypoint by its position or by the name of a port",
			v.focus.text("o") + "  opens a file or an example",
			v.focus.text(menuKey) + "  lists all that can be done with a voyage",
			v.muted.text("Or click on the chart, or add a solved leg from the Solve screen."),
		}
	}
	table := newLegTable(len(v.Waypoints), width, v.has)
	lines := []string{v.muted.text("  " + table.header())}
	for i := v.top; i < v.top+v.listed; i++ {
		lines = append(lines, v.waypointLine(table, i))
	}
	lines = append(lines, v.scrollRule(width), v.selectionLine(width))
	return slices.Concat(lines, v.detailLines(width), v.seaLines(width), v.shipLines(width))
}

// waypointLine sets a row behind the sign of its leg's gravest finding.
func (v *voyageScreen) waypointLine(table legTable, i int) string {
	if i >= len(v.Waypoints) {
		return ""
	}
	mark := "  "
	line := table.row(i, &v.Waypoints[i], v.plan)
	if i == v.selected {
		mark = v.focus.text("▸ ")
		line = v.highlight.text(line)
	}
	if findings := v.findingsAt(i); len(findings) > 0 {
		mark = v.warning.text(signOf(findings[0]))
	}
	return mark + line
}

// scrollRule is the rule below the table. It says which rows are in view, unless all are.
func (v *voyageScreen) scrollRule(width int) string {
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
	if v.selected == 0 && v.Departure.IsZero() {
		return v.muted.text("The start; s sets the speed and the departure.")
	}
	if v.selected == 0 {
		return v.muted.text("Departs " + notation.FormatTime(v.Departure) + ifKnown(v.DepartureFound, ", as a later time needs"))
	}
	leg := v.selected - 1
	facts := legFacts(v.plan, leg)
	whole := "Leg from " + v.Waypoints[leg].Label(leg) + " · " + facts
	if layout.Width(whole) > width {
		return v.muted.text(facts)
	}
	return v.muted.text(whole)
}

// legFacts has a leg's kind of line, its magnetic course and its speed.
func legFacts(p *voyage.Plan, i int) string {
	line := "rhumb line"
	if leg := &p.Legs[i]; leg.Arc != nil {
		line = "vertex " + leg.Vertex()
	} else if saving := p.Saving(i); saving >= minSaving {
		line = "great circle saves " + notation.FormatDistance(saving)
	}
	if name := p.Waypoints[i+1].Details().Passage; name != "" && p.Legs[i].Arc == nil {
		line = passageFact(name)
	}
	facts := []string{line}
	if helm := p.Helm(i); p.IsSteered(i) && helm.HasHeading {
		facts = slices.Insert(facts, 0, steerFact(p, i, helm))
	} else if compass, steers := p.Compass(i); steers {
		facts = append(facts, notation.FormatCourse(compass.Course)+"M, var "+notation.FormatVariation(compass.Variation))
	}
	if p.Speed(i) != 0 {
		facts = append(facts, speedFact(p, i))
	}
	return strings.Join(facts, " · ")
}

// steerFact has the course to steer, the true heading, and in a current the speed over the ground.
func steerFact(p *voyage.Plan, leg int, helm voyage.Helm) string {
	heading := ifKnown(helm.HasCompass, ", heading "+notation.FormatCourse(helm.Heading)+"T")
	inCurrent := p.Waypoints[leg+1].Conditions().HasCurrent()
	return "steer " + helm.Steer() + heading + ifKnown(inCurrent, ", SOG "+notation.Fixed(p.GroundSpeed(leg), 1)+" kn")
}

// speedFact has a leg's speed, and where that comes from unless it is typed.
func speedFact(p *voyage.Plan, leg int) string {
	knots := notation.Fixed(p.Speed(leg), 1) + " kn"
	switch {
	case speedIsTyped(p, leg):
		return typedSign + knots
	case p.SpeedIsFound(leg) && p.Recorded:
		return knots + " made good"
	case p.SpeedIsFound(leg):
		return knots + " needed"
	case leg > 0 && p.Speed(leg) == p.Waypoints[leg].Speed:
		return knots + " carried on"
	}
	return knots + " by default"
}
