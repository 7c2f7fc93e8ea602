package tui

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const minWidth, minHeight = 72, 22

// surroundings are what the screens take from the machine.
type surroundings struct {
	places       *ports.Gazetteer
	typist       problem.Typist
	seed         uint64
	profile      colorprofile.Profile
	ascii, light bool
	rescue       userfolder.Unsaved
}

// keyboard is what takes keys: a screen, or a dialog over it.
type keyboard interface {
	keys() []group
	// input takes a key that no action has, or a paste.
	input(tea.Msg)
}

// screen is one tab.
type screen interface {
	keyboard
	// show is called when the screen comes into view, and when the solver changes.
	show()
	// view returns exactly so many lines of exactly that width.
	view(width, height int) []string
	// mouse takes an event whose place is counted from the view's top left.
	mouse(tea.MouseMsg, point)
}

// dialog is a box over the screen, which takes all keys.
type dialog interface {
	keyboard
	view(width, height int) []string
}

type point struct{ x, y int }

const (
	solveTab = iota
	voyageTab
	tableTab
	drillTab
	steerTab
)

var tabNames = [...]string{solveTab: "Solve", voyageTab: "Voyage", tableTab: "Table", drillTab: "Drill", steerTab: "Steer"}

// app is the root. It routes messages to the screen in view, and holds what the screens share.
type app struct {
	surroundings
	*theme
	models *model.Choice
	solver *loxodrome.Solver

	solve     *solveScreen
	voyage    *voyageScreen
	screens   [len(tabNames)]screen
	active    int
	dialog    dialog
	status    string // until the next key
	statusPen pen
	leaving   bool

	width, height int
}

func newApp(c Config, s surroundings) (*app, error) {
	m := &app{surroundings: s, models: &model.Choice{
		Typed: model.Model{Earth: c.Earth, Method: c.Method}, Environment: model.Model{Earth: c.DefaultEarth, Method: c.DefaultMethod},
	}}
	var err error
	if m.solver, err = m.models.Solver(model.Model{}); err != nil {
		return nil, err
	}
	m.restyle()
	m.solve, m.voyage = newSolveScreen(m), newVoyageScreen(m)
	m.screens = [...]screen{m.solve, m.voyage, newTableScreen(m), newDrillScreen(m), newSteerScreen(m)}
	m.solve.show()
	if c.File != "" {
		if err := m.voyage.open(c.File); err != nil {
			return nil, err
		}
	}
	m.voyage.announceRescued()
	return m, nil
}

func (m *app) tooSmall() bool { return m.width < minWidth || m.height < minHeight }

func (m *app) restyle() {
	m.theme = newTheme(m.profile, !m.light, m.ascii)
}

func (m *app) Init() tea.Cmd { return tea.RequestBackgroundColor }

func (m *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		m.light = !msg.IsDark()
		m.restyle()
	case tea.KeyPressMsg:
		m.status = ""
		if !perform(msg, m.keys()...) {
			m.focused().input(msg)
		}
	case tea.PasteMsg:
		m.paste(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	}
	if m.leaving {
		return m, tea.Quit
	}
	return m, nil
}

// paste takes lines of places on the Voyage screen as waypoints, and gives any other text to what has the focus.
func (m *app) paste(msg tea.PasteMsg) {
	if f, isForm := m.dialog.(*form); isForm && f.fields[f.current].isNote {
		f.input(tea.PasteMsg{Content: inOneLine(strings.TrimSpace(msg.Content))})
		return
	}
	_, awaitsAnswer := m.dialog.(*question)
	if m.active == voyageTab && !awaitsAnswer && m.voyage.addPasted(msg.Content) {
		return
	}
	msg.Content = usertext.Clean(strings.TrimSpace(msg.Content))
	m.focused().input(msg)
}

func (m *app) focused() keyboard {
	if m.dialog != nil {
		return m.dialog
	}
	return m.screens[m.active]
}

func (m *app) helpKey() action { return bind("?", "help", m.showHelp) }

func (m *app) quitKey() action { return bind("ctrl+c", "quit", m.quit, "ctrl+c", "ctrl+q") }

func (m *app) keys() []group {
	if m.dialog != nil {
		return append(m.dialog.keys(), group{actions: []action{bind("esc", "close", m.closeDialog).inHelpLine(), m.quitKey()}})
	}
	goTo := func(tab int) func() { return func() { m.switchTo(tab) } }
	return append(m.screens[m.active].keys(), group{"Everywhere", []action{
		bind("F1-F5", "the five screens", goTo(solveTab), "f1", "alt+1"),
		also(goTo(voyageTab), "f2", "alt+2"),
		also(goTo(tableTab), "f3", "alt+3"),
		also(goTo(drillTab), "f4", "alt+4"),
		also(goTo(steerTab), "f5", "alt+5"),
		bind("ctrl+n", "next screen", goTo(cycle(m.active, 1, len(m.screens)))),
		bind("ctrl+e", "next earth", m.nextEarth).inMenu("Work on the next earth", "--earth sphere ellipsoid"),
		bind("ctrl+t", "next method", m.nextMethod).inMenu("Work by the next method", "--method table exact midlat"),
		bind("ctrl+o", "open a voyage", m.voyage.askOpen),
		bind("ctrl+s", "save", func() { m.voyage.askSave(nil) }).inHelpLineIf(m.voyage.unsaved()),
		also(m.showHelp, "?"), // the help line always shows it
		m.quitKey(),
	}})
}

func (m *app) closeDialog() { m.dialog = nil }

func (m *app) quit() {
	if m.tooSmall() { // the question cannot be seen
		m.tell(m.warning, "The voyage is not saved.")
	}
	m.voyage.guard(func() { m.leaving = true })
}

func (m *app) switchTo(tab int) {
	m.active = tab
	m.screens[tab].show()
}

func (m *app) use(s *loxodrome.Solver) {
	m.solver = s
	m.solve.show()
	m.voyage.show()
	m.screens[m.active].show()
	if m.status == "" {
		m.tell(m.focus, "Now worked on "+model.Title(s)+".")
	}
}

func (m *app) nextEarth() {
	earths := mercator.Earths()
	next := cycle(slices.Index(earths, m.solver.Earth()), 1, len(earths))
	m.use(loxodrome.New(earths[next], m.solver.Method()))
}

// nextMethod turns to the next method, on the earth that is usual for it.
func (m *app) nextMethod() {
	const methods = loxodrome.MidLatitude + 1
	m.use(loxodrome.New(nil, (m.solver.Method()+1)%methods))
}

func (m *app) tell(p pen, text string) { m.status, m.statusPen = usertext.Clean(text), p }

// tellAlso adds to what the status line says. A warning keeps its colour.
func (m *app) tellAlso(p pen, text string) {
	if m.status != "" && m.statusPen == m.warning {
		p = m.warning
	}
	m.tell(p, strings.TrimSpace(m.status+" "+text))
}

func (m *app) mouse(msg tea.MouseMsg) {
	if m.dialog != nil || m.tooSmall() {
		return
	}
	at := point{msg.Mouse().X, msg.Mouse().Y - headerHeight}
	_, click := msg.(tea.MouseClickMsg)
	if !click || at.y >= 0 {
		m.screens[m.active].mouse(msg, at)
		return
	}
	if tab, found := m.tabAt(at.x); found {
		m.switchTo(tab)
	}
}
