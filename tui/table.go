package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/print/parts"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var tableSteps = [...]int{1, 10, 60} // in minutes

// tableScreen shows two pages of the table of meridional parts, which open on the
// two latitudes of the problem on the Solve screen.
type tableScreen struct {
	*app
	pages  [2]tablePage // of the start and of the arrival
	active int          // the page that has the focus
	step   int          // an index of tableSteps
	rows   int          // in view
}

type tablePage struct {
	title    string
	lat      mercator.Degrees // the problem's
	selected parts.Minute
}

func newTablePage(title string, lat mercator.Degrees) tablePage {
	return tablePage{title: title, lat: lat, selected: parts.MinuteOf(lat)}
}

func newTableScreen(m *app) *tableScreen { return &tableScreen{app: m, rows: 10} }

func (t *tableScreen) show() {
	var leg loxodrome.Leg
	if t.solve.answer.Legs != nil {
		leg = t.solve.leg()
	}
	t.pages = [...]tablePage{newTablePage("Start", leg.From.Lat), newTablePage("Arrival", leg.To.Lat)}
}

func (t *tableScreen) scroll(rows int) {
	page := &t.pages[t.active]
	page.selected = page.selected.Plus(rows * tableSteps[t.step])
}

func (t *tableScreen) keys() []group {
	scroll := func(rows int) func() { return func() { t.scroll(rows) } }
	goTo := func(m parts.Minute) func() { return func() { t.pages[t.active].selected = m } }
	return []group{{"Table", []action{
		bind("↑↓", "scroll", scroll(-1), "up", "k").inHelpLine(),
		also(scroll(1), "down", "j"),
		bind("pgup pgdn", "by a page", scroll(-t.rows), "pgup"),
		also(scroll(t.rows), "pgdown"),
		also(goTo(0), "home"),
		also(goTo(parts.LastMinute), "end"),
		bind("g", "go to", func() { t.askLatitude("") }, "g", "/", "enter").inHelpLine(),
		bind("s", "step", func() { t.step = cycle(t.step, 1, len(tableSteps)) }).inHelpLine(),
		bind("tab", "other page", func() { t.active = cycle(t.active, 1, len(t.pages)) }, "tab", "shift+tab", "left", "right").inHelpLine(),
		bind("p", "the problem's rows", t.show).inHelpLine(),
		also(t.quit, "q"),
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
		if err != nil {
			return outcome{err: err}
		}
		return outcome{preview: notation.FormatLat(lat), apply: func() { t.pages[t.active].selected = parts.MinuteOf(lat) }}
	}, f)
}

// mouse gives the focus to the page under a click or the wheel, and scrolls it with the wheel.
func (t *tableScreen) mouse(msg tea.MouseMsg, at point) {
	const rowsPerNotch = 3
	if _, moves := msg.(tea.MouseMotionMsg); moves {
		return
	}
	t.active = 0
	if at.x >= t.width/2 {
		t.active = 1
	}
	t.scroll(rowsPerNotch * wheelStep(msg))
}
