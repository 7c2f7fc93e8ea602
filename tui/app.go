package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const leastWidth, leastHeight = 72, 22

// surroundings are what the screens take from the machine.
type surroundings struct {
	places       *ports.Gazetteer
	seed         uint64
	profile      colorprofile.Profile
	ascii, light bool
	folder       string // where an unsaved voyage is kept; "" keeps none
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

var tabNames = [...]string{"Solve", "Voyage", "Table", "Drill"}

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
	m.screens = [...]screen{m.solve, m.voyage, newTableScreen(m), newDrillScreen(m)}
	m.solve.show()
	if c.File != "" {
		err = m.voyage.open(c.File)
	}
	if err == nil {
		m.voyage.announceRescued()
	}
	return m, err
}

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
		if m.status = ""; !perform(msg, m.keys()...) {
			m.focused().input(msg)
		}
	case tea.PasteMsg:
		if _, asks := m.dialog.(*question); !asks && m.active == voyageTab && m.voyage.addPasted(msg.Content) {
			m.closeDialog()
			break
		}
		msg.Content = usertext.Clean(strings.TrimSpace(msg.Content))
		m.focused().input(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	}
	if m.leaving {
		return m, tea.Quit
	}
	return m, nil
}

func (m *app) focused() keyboard {
	if m.dialog != nil {
		return m.dialog
	}
	return m.screens[m.active]
}

func (m *app) keys() []group {
	quit := bind("ctrl+c", "quit", m.quit, "ctrl+c", "ctrl+q")
	if m.dialog != nil {
		return append(m.dialog.keys(), group{actions: []action{bind("esc", "close", m.closeDialog).inHelpLine(), quit}})
	}
	save := bind("ctrl+s", "save", func() { m.voyage.askSave(nil) })
	save.brief = m.voyage.unsaved()
	everywhere := []action{
		bind("F1-F4", "the four screens", func() { m.switchTo(0) }, "f1", "alt+1"),
		also(func() { m.switchTo(1) }, "f2", "alt+2"), also(func() { m.switchTo(2) }, "f3", "alt+3"), also(func() { m.switchTo(3) }, "f4", "alt+4"),
		bind("ctrl+n", "next screen", func() { m.switchTo((m.active + 1) % len(m.screens)) }),
		bind("ctrl+e", "next earth", m.nextEarth), bind("ctrl+t", "next method", m.nextMethod),
		bind("ctrl+o", "open a voyage", m.voyage.askOpen), save,
		bind("?", "help", m.showHelp), quit,
	}
	return append(m.screens[m.active].keys(), group{"Everywhere", everywhere})
}

func (m *app) closeDialog() { m.dialog = nil }

func (m *app) quit() {
	if m.width < leastWidth || m.height < leastHeight {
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
	m.use(loxodrome.New(earths[(slices.Index(earths, m.solver.Earth())+1)%len(earths)], m.solver.Method()))
}

func (m *app) nextMethod() {
	m.use(loxodrome.New(nil, (m.solver.Method()+1)%(loxodrome.MidLatitude+1)))
}

func (m *app) tell(p pen, text string) { m.status, m.statusPen = usertext.Clean(text), p }

const brand = " kurs  "

func tabLabel(tab int) string { return fmt.Sprintf(" F%d %s ", tab+1, tabNames[tab]) }

func (m *app) mouse(msg tea.MouseMsg) {
	at := point{msg.Mouse().X, msg.Mouse().Y - 1}
	if m.dialog != nil || m.width < leastWidth || m.height < leastHeight {
		return
	}
	if _, click := msg.(tea.MouseClickMsg); !click || at.y >= 0 {
		m.screens[m.active].mouse(msg, at)
		return
	}
	for tab, x := 0, at.x-len(brand); tab < len(tabNames) && x >= 0; tab++ {
		if x -= len(tabLabel(tab)) + 1; x < 0 {
			m.switchTo(tab)
		}
	}
}

func (m *app) View() tea.View {
	view := tea.NewView(m.frameText())
	view.AltScreen, view.MouseMode, view.WindowTitle = true, tea.MouseModeAllMotion, "kurs"
	return view
}

func (m *app) frameText() string {
	var lines []string
	if m.width < leastWidth || m.height < leastHeight {
		lines = layout.Wrap(fmt.Sprintf("This terminal is too small: kurs needs %dx%d and has %dx%d. Enlarge it, or press ctrl+c to quit. %s",
			leastWidth, leastHeight, m.width, m.height, m.status), m.width)
	} else {
		lines = m.screens[m.active].view(m.width, m.height-2)
		if m.dialog != nil {
			overlay(lines, m.dialog.view(m.width, m.height-2), m.width)
		}
		footer := m.footer()
		lines = slices.Concat([]string{m.header()}, lines[:len(lines)+1-len(footer)], footer)
	}
	if m.ascii {
		for i := range lines {
			lines[i] = usertext.ASCIIInPlace(lines[i])
		}
	}
	return strings.Join(lines, "\n")
}

func (m *app) header() string {
	line := m.brand.text(brand)
	for tab := range tabNames {
		p := m.muted
		if tab == m.active {
			p = m.tab
		}
		line += p.text(tabLabel(tab)) + " "
	}
	room := m.width - layout.Width(line)
	return line + layout.Right(m.focus.text(layout.Cut(model.Title(m.solver), room-1))+" ", room)
}

// footer is the status, in up to three lines, or else the help line.
func (m *app) footer() []string {
	if m.status == "" {
		return []string{m.helpLine()}
	}
	lines := layout.Wrap(m.status, m.width-2)
	for i, line := range lines {
		lines[i] = layout.Left(" "+m.statusPen.text(line), m.width)
	}
	return lines[:min(len(lines), 3)]
}

// helpLine always ends in the way to more help.
func (m *app) helpLine() string {
	groups, end := m.keys(), ""
	if m.dialog == nil {
		everywhere := groups[len(groups)-1].actions
		end = m.help.ShortHelpView(briefly(group{actions: []action{
			everywhere[len(everywhere)-2].inHelpLine(), everywhere[len(everywhere)-1].inHelpLine(),
		}})) + " "
	}
	room, bindings := m.width-layout.Width(end), briefly(groups...)
	for layout.Width(m.help.ShortHelpView(bindings)) > room-3 {
		bindings = bindings[:len(bindings)-1]
	}
	return layout.Left(" "+m.help.ShortHelpView(bindings), room) + end
}

// overlay draws a box over the middle of a screen.
func overlay(lines, box []string, width int) {
	boxWidth := layout.Widest(box)
	left, top := (width-boxWidth)/2, max((len(lines)-len(box))/2, 0)
	for i, row := range box[:min(len(box), len(lines))] {
		under := lines[top+i]
		right := ansi.TruncateLeft(under, left+boxWidth, "")
		if layout.Width(right) > width-left-boxWidth { // a wide letter straddles the box's edge
			right = " " + ansi.TruncateLeft(under, left+boxWidth+1, "")
		}
		lines[top+i] = layout.Left(ansi.Truncate(under, left, ""), left) + ansi.ResetStyle + row + right
	}
}
