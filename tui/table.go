package tui

import (
	"math"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

const lastMinute = 90*60 - 1

var tableSteps = [...]int{1, 10, 60} // in minutes

// tableScreen shows two pages of the table of meridional parts, which open on the
// two latitudes of the problem on the Solve screen.
type tableScreen struct {
	*app
	lats    [2]mercator.Degrees
	minutes [2]int // the selected row of each page
	page    int
	step    int // an index of tableSteps
	rows    int // in view
}

func newTableScreen(m *app) *tableScreen { return &tableScreen{app: m, rows: 10} }

func (t *tableScreen) show() {
	if t.solve.answer.Legs != nil {
		leg := t.solve.leg()
		t.lats = [2]mercator.Degrees{leg.From.Lat, leg.To.Lat}
	}
	for page, lat := range t.lats {
		t.minutes[page] = minuteOf(lat)
	}
}

func minuteOf(lat mercator.Degrees) int { return min(int(math.Abs(float64(lat))*60+1e-6), lastMinute) }

func minuteText(lat mercator.Degrees) string { return notation.FormatLat(lat)[:len("00°00")] + "′" }

func (t *tableScreen) scroll(rows int) func() {
	return func() { t.minutes[t.page] = max(min(t.minutes[t.page]+rows*tableSteps[t.step], lastMinute), 0) }
}

func (t *tableScreen) keys() []group {
	return []group{{"Table", []action{
		bind("↑↓", "scroll", t.scroll(-1), "up", "k").inHelpLine(), also(t.scroll(1), "down", "j"),
		bind("pgup pgdn", "by a page", t.scroll(-t.rows), "pgup"), also(t.scroll(t.rows), "pgdown"),
		also(t.scroll(-lastMinute), "home"), also(t.scroll(lastMinute), "end"),
		bind("g", "go to", func() { t.askLatitude("") }, "g", "/", "enter").inHelpLine(),
		bind("s", "step", func() { t.step = (t.step + 1) % len(tableSteps) }).inHelpLine(),
		bind("tab", "other page", func() { t.page = 1 - t.page }, "tab", "shift+tab", "left", "right").inHelpLine(),
		bind("p", "the problem's rows", t.show).inHelpLine(), also(t.quit, "q"),
	}}}
}

// input starts a jump on a digit or a paste.
func (t *tableScreen) input(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		if msg.Text >= "0" && msg.Text <= "9" {
			t.askLatitude(msg.Text)
		}
	case tea.PasteMsg:
		t.askLatitude(msg.Content)
	}
}

func (t *tableScreen) askLatitude(text string) {
	f := newField("Latitude", text)
	f.selected = false
	t.ask("Go to a latitude", func(texts []string) outcome {
		lat, err := notation.ParseLat(texts[0])
		return outcome{notation.FormatLat(lat), func() { t.minutes[t.page] = minuteOf(lat) }, err}
	}, f)
}

func (t *tableScreen) mouse(msg tea.MouseMsg, at point) {
	if _, moves := msg.(tea.MouseMotionMsg); !moves {
		t.page = min(2*at.x/t.width, 1)
		t.scroll(3 * wheelStep(msg))()
	}
}

// partsOn reads an earth's table; at a pole it has nothing.
func partsOn(earth *mercator.Earth, lat mercator.Degrees) float64 {
	parts, err := earth.Table().Parts(lat)
	if err != nil {
		return math.NaN()
	}
	return float64(parts)
}

func figure(x float64, width int) string {
	return layout.Right(ifKnown(!math.IsNaN(x), notation.Fixed(x, 3)), width)
}

func (t *tableScreen) view(width, height int) []string {
	const readings = 6
	t.rows = height - readings - 3
	pages := beside(t.pageLines(0, width/2), t.pageLines(1, width-width/2))
	earths := []*mercator.Earth{mercator.Sphere(), mercator.Delambre(), mercator.WGS84()}
	lines := []string{
		layout.Left("", 16), "M₁  " + layout.Left(notation.FormatLat(t.lats[0]), 12), "M₂  " + layout.Left(notation.FormatLat(t.lats[1]), 12), layout.Left("ΔM", 16),
	}
	for _, earth := range earths {
		first, second := partsOn(earth, t.lats[0]), partsOn(earth, t.lats[1])
		lines[0] += t.muted.text(layout.Right(earth.Title(), 13))
		lines[1], lines[2], lines[3] = lines[1]+figure(first, 13), lines[2]+figure(second, 13), lines[3]+t.found.text(figure(second-first, 13))
	}
	return append(pages, t.box(panel{title: "What the problem reads", aside: "minutes of the equator"}, lines, width, readings)...)
}

func (t *tableScreen) pageLines(page, width int) []string {
	step, inner := tableSteps[t.step], width-4
	wide := inner >= 54
	cell := (inner - 6) / 3
	if wide {
		cell = (inner - 6) / 5
	}
	cells := func(lat, sphere, sphereDiff, delambre, delambreDiff, apart string) string {
		return layout.Right(lat, 6) + layout.Right(sphere, cell+1) + ifKnown(wide, layout.Right(sphereDiff, cell)) +
			layout.Right(delambre, cell+1) + ifKnown(wide, layout.Right(delambreDiff, cell)) + layout.Right(apart, cell-2)
	}
	lines := []string{t.muted.text(cells("Lat.", "Sphere", "Diff.", "Delambre", "Diff.", "Apart"))}
	selected, read := t.minutes[page]/step, math.Abs(float64(t.lats[page]))*60/float64(step)
	top := max(min(selected-t.rows/2, lastMinute/step+1-t.rows), 0)
	for row := top; row < top+t.rows && row*step <= lastMinute; row++ {
		lat, before := mercator.Degrees(row*step)/60, mercator.Degrees((row-1)*step)/60
		sphere, delambre := partsOn(mercator.Sphere(), lat), partsOn(mercator.Delambre(), lat)
		line := cells(minuteText(lat), figure(sphere, 0), ifKnown(row > 0, figure(sphere-partsOn(mercator.Sphere(), before), 0)),
			figure(delambre, 0), ifKnown(row > 0, figure(delambre-partsOn(mercator.Delambre(), before), 0)), figure(sphere-delambre, 0))
		switch {
		case row == selected && page == t.page:
			line = t.highlight.text(line)
		case math.Abs(float64(row)-read) < 1-1e-6:
			line = t.given.text(line)
		}
		lines = append(lines, line)
	}
	title := [...]string{"Start ", "Arrival "}[page] + notation.FormatLat(t.lats[page])
	return t.box(panel{title: title, aside: "by " + notation.FormatCount(step) + "′", focused: page == t.page}, lines, width, t.rows+3)
}
