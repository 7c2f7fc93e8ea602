package tui

import (
	"errors"
	"slices"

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
	// givens are the two elements that were edited last, in that order. With byArrival
	// they are Δφ and Δλ, and follow from the arrival position.
	givens    [2]notation.Element
	byArrival bool

	answer problem.Answer // the last one that had a solution
	chosen int
	doubts finding.List // on the givens as they are typed
	fault  error        // why the answer is stale
	faulty int          // the field that the fault lies in, or noStop

	pane        *chartPane
	triangles   bool
	wideWorking bool // the working stands below the chart, or in its place

	// The last view, for the mouse.
	rows        []int // the stop of each line of the problem's panel
	solutionRow int   // the line of the first solution
}

func newSolveScreen(m *app) *solveScreen {
	s := &solveScreen{app: m, pane: newChartPane(m)}
	s.fields = [...]*field{
		newPlaceField("From", "Cork", m.places), newPlaceField("To", "San Juan", m.places),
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

func elementAt(stop int) notation.Element { return notation.Element(stop - stopElements) }

func (s *solveScreen) isGiven(stop int) bool {
	switch stop {
	case stopFrom:
		return true
	case stopTo:
		return s.byArrival
	}
	return !s.byArrival && slices.Contains(s.givens[:], elementAt(stop))
}

// noteEdit makes an edited field a given, in the place of the older one.
func (s *solveScreen) noteEdit(stop int) {
	switch stop {
	case stopFrom:
	case stopTo:
		s.byArrival = true
		s.givens = [2]notation.Element{notation.DLon, notation.DLat}
	default:
		s.byArrival = false
		if latest := s.givens[1]; elementAt(stop) != latest {
			s.givens = [2]notation.Element{latest, elementAt(stop)}
		}
	}
}

// prompts say what an empty field takes.
var prompts = [stopChart]string{
	stopFrom:                       "a position or a port",
	stopTo:                         "a position or a port",
	stopElements + notation.DLat:   "an angle such as 1 35N or -95'",
	stopElements + notation.DLon:   "an angle such as 12.5W",
	stopElements + notation.Course: "a course such as 284.3, S61W or SSW",
	stopElements + notation.Dist:   "a distance such as 120 or 250km",
}

// pose reads the givens. If one is faulty it says which.
func (s *solveScreen) pose() (a problem.Answer, faulty int, err error) {
	a.Solver = s.solver
	a.Problem.Given = s.problem()
	for stop, f := range s.fields {
		switch {
		case !s.isGiven(stop):
		case f.text() == "":
			err = errors.New("type " + prompts[stop])
		case stop == stopFrom:
			a.From, err = s.places.Find(f.text())
		case stop == stopTo:
			a.To, err = s.places.Find(f.text())
		default:
			err = elementAt(stop).Parse(f.text(), 0, &a.Problem)
		}
		if err != nil {
			return a, stop, err
		}
		a.Typed = append(a.Typed, s.doubtsAt(stop, a)...)
	}
	if a.Problem.Given == loxodrome.GivenArrival { // each end is judged by the other
		a.Typed = s.typist.Ends(s.fields[stopFrom].text(), s.fields[stopTo].text(), a)
	}
	a.Problem.From = a.From.Position
	a.Problem.To = a.To.Position
	return a, noStop, nil
}

// doubtsAt returns the doubts of a field that has been read into an answer.
func (s *solveScreen) doubtsAt(stop int, a problem.Answer) finding.List {
	switch text := s.fields[stop].text(); {
	case !s.isGiven(stop):
		return nil
	case stop == stopFrom:
		return s.typist.Place(text, a.From)
	case stop == stopTo:
		return s.typist.Place(text, a.To)
	default:
		var texts notation.Elements
		texts[elementAt(stop)] = text
		return s.typist.Elements(texts)
	}
}

func (s *solveScreen) recompute() {
	answer, faulty, err := s.pose()
	if err == nil {
		err = answer.Solve()
	}
	s.fault = err
	s.faulty = faulty
	s.doubts = answer.Doubts()
	if err != nil {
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

// findings returns what `kurs solve` says of the problem: of all its solutions or, if it has none, of its givens.
func (s *solveScreen) findings() finding.List {
	if s.fault != nil {
		return s.doubts
	}
	return s.answer.Findings()
}

func (s *solveScreen) leg() loxodrome.Leg { return s.answer.Legs[s.chosen] }

// choose picks a solution, and fills the fields that follow from it.
func (s *solveScreen) choose(n int) {
	s.chosen = n
	leg := s.leg()
	for stop, f := range s.fields {
		switch {
		case s.isGiven(stop):
		case stop == stopTo:
			f.set(notation.FormatPosition(leg.To))
		default:
			f.set(elementAt(stop).Format(leg))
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
	s.triangles = !s.triangles
	if s.triangles {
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
	s.stop = stop
	if s.stop != stopChart {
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

// showsTriangles reports whether the graphical solution is on a chart where it is true.
func (s *solveScreen) showsTriangles() bool {
	return s.triangles && s.pane.framing.Kind == projection.Mercator
}
