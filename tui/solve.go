package tui

import (
	"errors"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// The stops of the focus on the Solve screen.
const (
	stopFrom = iota
	stopTo
	stopElements // the first of four, in the order of notation.Element
	stopChart    = stopElements + 4
	noStop       = -1
)

// solveScreen works one problem with each key stroke.
type solveScreen struct {
	*app
	fields [stopChart]*field
	stop   int
	// givens are the two elements edited last, the later second. With byArrival
	// they are Δφ and Δλ, and the arrival position gives them.
	givens    [2]notation.Element
	byArrival bool

	answer problem.Answer // the last one that had a solution
	chosen int
	doubts finding.List // on the givens as they are typed
	fault  error        // why the answer is stale
	faulty int          // the field that the fault lies in, or noStop

	pane                     *chartPane
	triangles, workingTurned bool
	rows                     []int // the stop of each line of the problem's panel
	solutionRow              int
}

func newSolveScreen(m *app) *solveScreen {
	s := &solveScreen{app: m, pane: newChartPane(m)}
	s.fields = [...]*field{
		newPlaceField("From", "Lisbon", m.places), newPlaceField("To", "New York", m.places),
		newField("Δφ", ""), newField("Δλ", ""), newField("Course", ""), newField("Distance", ""),
	}
	s.noteEdit(stopTo)
	return s
}

func (s *solveScreen) show() { s.recompute() }

func (s *solveScreen) problem() loxodrome.Given {
	if s.byArrival {
		return loxodrome.GivenArrival
	}
	return notation.GivenBy(s.givens[0], s.givens[1])
}

func (s *solveScreen) isGiven(stop int) bool {
	e := notation.Element(stop - stopElements)
	return stop == stopFrom || s.byArrival && stop == stopTo || !s.byArrival && (e == s.givens[0] || e == s.givens[1])
}

func (s *solveScreen) noteEdit(stop int) {
	switch e := notation.Element(stop - stopElements); {
	case stop == stopTo:
		s.byArrival, s.givens = true, [2]notation.Element{notation.DLon, notation.DLat}
	case stop == stopFrom:
	case e == s.givens[1]:
		s.byArrival = false
	default:
		s.byArrival, s.givens = false, [2]notation.Element{s.givens[1], e}
	}
}

// pose reads the givens. If one is faulty it says which.
func (s *solveScreen) pose() (a problem.Answer, faulty int, err error) {
	a.Solver, a.Problem.Given = s.solver, s.problem()
	for stop, f := range s.fields {
		switch {
		case !s.isGiven(stop):
		case f.text() == "":
			err = errors.New("type " + [...]string{
				"a position or a port", "a position or a port", "an angle such as 1 35N or -95'", "an angle such as 12.5W",
				"a course such as 284.3, S61W or SSW", "a distance such as 120 or 250km",
			}[stop])
		case stop == stopFrom:
			a.From, err = s.places.Find(f.text())
		case stop == stopTo:
			a.To, err = s.places.Find(f.text())
		default:
			err = notation.Element(stop-stopElements).Parse(f.text(), 0, &a.Problem)
		}
		if err != nil {
			return a, stop, err
		}
	}
	a.Problem.From, a.Problem.To = a.From.Position, a.To.Position
	return a, noStop, nil
}

func (s *solveScreen) recompute() {
	var answer problem.Answer
	if answer, s.faulty, s.fault = s.pose(); s.fault == nil {
		s.fault = answer.Solve()
	}
	s.doubts = problem.Doubts(answer.Problem)
	if s.fault != nil {
		s.pane.scene = s.pane.scene.Faded()
		return
	}
	chosen := 0
	if s.answer.Legs != nil {
		chosen = problem.Nearest(answer.Legs, s.leg().Course)
	}
	s.answer = answer
	s.choose(chosen)
}

func (s *solveScreen) leg() loxodrome.Leg { return s.answer.Legs[s.chosen] }

// choose picks a solution, and fills the fields that follow from it.
func (s *solveScreen) choose(n int) {
	s.chosen = (n + len(s.answer.Legs)) % len(s.answer.Legs)
	leg := s.leg()
	for stop, f := range s.fields {
		switch {
		case s.isGiven(stop):
		case stop == stopTo:
			f.set(notation.FormatPosition(leg.To))
		default:
			f.set(notation.Element(stop - stopElements).Format(leg))
		}
	}
	s.setScene()
}

func (s *solveScreen) setScene() {
	leg := s.leg()
	scene, drawn := chart.Scene{}, false
	if s.triangles {
		scene, drawn = chart.Triangles(s.answer.Solver, s.answer.Problem.Given, leg)
	}
	if !drawn {
		scene = chart.Solved(s.answer, s.chosen)
	}
	if s.fault != nil {
		scene = scene.Faded()
	}
	s.pane.setScene(scene, &leg.From)
}

func (s *solveScreen) toggleTriangles() {
	if s.triangles = !s.triangles; s.triangles {
		s.pane.onMercator()
	}
	if s.answer.Legs != nil {
		s.setScene()
	}
}

func (s *solveScreen) edited(stop int) {
	s.noteEdit(stop)
	s.recompute()
}

func (s *solveScreen) input(msg tea.Msg) {
	if _, paste := msg.(tea.PasteMsg); paste && s.stop == stopChart {
		s.goTo(stopTo)
	}
	if s.stop != stopChart && s.fields[s.stop].edit(msg) {
		s.pane.fit()
		s.edited(s.stop)
	}
}

func (s *solveScreen) goTo(stop int) {
	if s.stop != stopChart && s.fields[s.stop].complete() {
		s.edited(s.stop)
	}
	if s.stop = (stop + stopChart + 1) % (stopChart + 1); s.stop != stopChart {
		s.fields[s.stop].selected = true
	}
}

// place returns the function that puts a position into a field.
func (s *solveScreen) place(stop int) func(mercator.Position) {
	return func(at mercator.Position) {
		s.fields[stop].set(notation.FormatPosition(at))
		s.edited(stop)
	}
}

func (s *solveScreen) keys() []group {
	onChart, several := s.stop == stopChart, s.fault == nil && len(s.answer.Legs) > 1
	var actions []action
	if !onChart {
		actions = s.fields[s.stop].offerKeys()
	}
	actions = append(actions,
		bind("tab", "next", func() { s.goTo(s.stop + 1) }).inHelpLine(), also(func() { s.goTo(s.stop - 1) }, "shift+tab"),
		also(func() { s.goTo(min(s.stop+1, stopChart-1)) }, "down", "enter").when(!onChart),
		also(func() { s.goTo(max(s.stop-1, 0)) }, "up").when(!onChart), also(func() { s.goTo(stopFrom) }, "esc").when(onChart),
		bind("pgdn", "other solution", func() { s.choose(s.chosen + 1) }, "pgdown", "ctrl+l").when(several).inHelpLine(),
		also(func() { s.choose(s.chosen - 1) }, "pgup").when(several),
	)
	for _, a := range []action{
		bind("ctrl+w", "working", func() { s.workingTurned = !s.workingTurned }),
		bind("ctrl+g", "triangles", s.toggleTriangles),
		bind("ctrl+a", "add to voyage", s.appendLeg),
	} {
		a.brief = !onChart
		actions = append(actions, a)
	}
	return []group{{"Solve", actions}, s.pane.keys(onChart, false,
		bind("s", "start here", s.pane.atCursor(s.place(stopFrom))).inHelpLine(),
		bind("a", "arrive here", s.pane.atCursor(s.place(stopTo)), "a", "enter").inHelpLine(),
	)}
}

// appendLeg adds the leg to the voyage.
func (s *solveScreen) appendLeg() {
	err := s.fault
	if err == nil {
		err = s.voyage.appendLeg(s.answer.From.Name, s.answer.To.Name, s.leg())
	}
	if err != nil {
		s.tell(s.warning, "Nothing is added. "+sentence(err))
	}
}

func (s *solveScreen) mouse(msg tea.MouseMsg, at point) {
	switch button := s.pane.mouse(msg, at); {
	case button == tea.MouseRight, button == tea.MouseLeft && s.stop == stopFrom:
		s.pane.atCursor(s.place(stopFrom))()
		s.goTo(stopTo)
	case button == tea.MouseLeft:
		s.pane.atCursor(s.place(stopTo))()
	}
	if _, click := msg.(tea.MouseClickMsg); !click || at.x >= s.pane.origin.x-1 {
		return
	}
	if row := at.y - 1; row >= 0 && row < len(s.rows) {
		s.goTo(s.rows[row])
	} else if n := row - s.solutionRow; s.fault == nil && n >= 0 && n < len(s.answer.Legs) {
		s.choose(n)
	}
}

// showsTriangles reports whether the graphical solution is on a chart where it is true.
func (s *solveScreen) showsTriangles() bool {
	return s.triangles && s.pane.framing.Kind == projection.Mercator
}
