package tui

import (
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// steerRow is a line of the compass chain.
type steerRow struct {
	quantity    helm.Quantity
	sign, label string
	ruled       bool // it begins a group
}

// placeRow stands for the one row that has no quantity: the place whose variation holds.
const placeRow = helm.Count

var steerRows = [...]steerRow{
	{helm.Compass, " ", "Compass", false},
	{helm.Deviation, "+", "Deviation", false},
	{helm.Magnetic, "=", "Magnetic", false},
	{helm.Variation, "+", "Variation", false},
	{helm.Heading, "=", "Heading", false},
	{helm.Leeway, "+", "Leeway", true},
	{helm.Wind, " ", "wind from", false},
	{helm.WaterTrack, "=", "Water track", false},
	{helm.Speed, " ", "speed", false},
	{helm.Set, "+", "Current set", true},
	{helm.Drift, " ", "drift", false},
	{helm.Track, "=", "Track", false},
	{helm.SOG, " ", "over ground", false},
	{helm.Gyro, " ", "Gyro", true},
	{helm.GyroError, " ", "its error", false},
	{placeRow, " ", "Position", false},
}

// steerScreen has the chain from the compass to the ground, and the current triangle.
type steerScreen struct {
	*app
	typed    [helm.Count + 1]string // by quantity, and at placeRow
	order    []helm.Quantity        // of those typed, the latest last
	card     *steering.Card
	cardPath string

	row   int    // of steerRows, with the focus
	field *field // that row's

	problem helm.Problem
	answers []helm.Answer // never empty; they stay while a text cannot be read
	chosen  int
	solved  bool // the answers are whole
	doubts  finding.List
	fault   error // why there is no whole answer
	unread  bool  // the fault is in a text

	wholeWorking bool
	rowAtLine    []int // of the chain's panel; -1 for a rule
}

func newSteerScreen(m *app) *steerScreen {
	s := &steerScreen{app: m}
	for _, given := range []struct {
		quantity helm.Quantity
		text     string
	}{
		{helm.Deviation, "2E"}, {helm.Variation, "4W"}, {helm.Wind, "N"}, {helm.Leeway, "5"},
		{helm.Set, "160"}, {helm.Drift, "2.5"}, {helm.Speed, "5.5"}, {helm.Track, "080"},
	} {
		s.typed[given.quantity] = given.text
		s.order = append(s.order, given.quantity)
	}
	s.solveAnew()
	s.goTo(slices.IndexFunc(steerRows[:], func(r steerRow) bool { return r.quantity == helm.Track }))
	return s
}

func (s *steerScreen) show() {}

func (s *steerScreen) answer() *helm.Answer { return &s.answers[s.chosen] }

// isGiven reports whether a row's text is in force.
func (s *steerScreen) isGiven(q helm.Quantity) bool {
	if q == placeRow || s.unread && s.isUnreadable(q) {
		return s.typed[q] != ""
	}
	return s.problem.Has(q)
}

func (s *steerScreen) isUnreadable(q helm.Quantity) bool {
	return s.typed[q] != "" && new(helm.Problem).Read(q, s.typed[q]) != nil
}

// goTo gives a row the focus. Its field has what was typed there, or else what was found.
func (s *steerScreen) goTo(row int) {
	if s.field != nil && s.field.complete() {
		s.enter(s.field.text())
	}
	s.row = row
	switch q := steerRows[row].quantity; {
	case q == placeRow:
		s.field = newPlaceField("", s.typed[q], s.places)
	case s.isGiven(q):
		s.field = newField("", s.typed[q])
	default:
		s.field = newField("", s.valueText(q))
	}
}

func (s *steerScreen) input(msg tea.Msg) {
	if s.field.edit(msg) {
		s.enter(s.field.text())
	}
}

// enter makes a text the latest given. A course or a speed that it displaces comes back when
// it is needed again, as while the givens of a current are typed one by one; but not after an erasure.
func (s *steerScreen) enter(text string) {
	q := steerRows[s.row].quantity
	s.typed[q] = text
	s.order = slices.DeleteFunc(s.order, func(other helm.Quantity) bool { return other == q || text == "" && !s.isGiven(other) })
	if text != "" && q != placeRow {
		s.order = append(s.order, q)
	}
	if text != "" && q == helm.Deviation {
		s.card, s.cardPath = nil, ""
	}
	s.solveAnew()
}

func (s *steerScreen) solveAnew() {
	problem, err := s.read()
	s.fault, s.unread = err, err != nil
	if s.unread {
		return
	}
	s.problem = problem.WithoutSurplus(s.order)
	s.answers, s.fault = helm.Solve(s.problem)
	s.solved = s.fault == nil
	s.chosen = min(s.chosen, len(s.answers)-1)
}

func (s *steerScreen) read() (helm.Problem, error) {
	p := helm.Problem{Card: s.card, Date: time.Now().UTC().Truncate(24 * time.Hour)}
	s.doubts = nil
	for _, q := range s.order {
		if err := p.Read(q, s.typed[q]); err != nil {
			return p, err
		}
		s.doubts = append(s.doubts, s.typist.Direction(s.typed[q])...)
	}
	if text := s.typed[placeRow]; text != "" {
		place, err := s.places.Find(text)
		if err != nil {
			return p, err
		}
		p.At = &place.Position
		s.doubts = append(s.doubts, s.typist.Place(text, place)...)
	}
	return p, nil
}

func (s *steerScreen) nudge(steps int) {
	q := steerRows[s.row].quantity
	if q == placeRow || s.unread {
		return
	}
	values := s.answer().Values
	if s.isGiven(q) {
		values = s.problem.Values
	}
	s.enter(values.Nudged(q, steps))
	s.goTo(s.row)
}

func (s *steerScreen) clear() {
	s.typed, s.order, s.field = [len(s.typed)]string{}, nil, nil
	s.solveAnew()
	s.goTo(0)
}

func (s *steerScreen) askCard() { s.askForCard(s.cardPath, s.useCard) }

func (s *steerScreen) useCard(card *steering.Card, path string) {
	if card != nil {
		s.order = slices.DeleteFunc(s.order, func(q helm.Quantity) bool { return q == helm.Deviation })
		s.typed[helm.Deviation] = ""
	}
	s.card, s.cardPath = card, path
	s.solveAnew()
	s.goTo(s.row)
}

func (s *steerScreen) keys() []group {
	step := func(by int) func() { return func() { s.goTo(cycle(s.row, by, len(steerRows))) } }
	other := func() {
		s.chosen = cycle(s.chosen, 1, len(s.answers))
		s.goTo(s.row)
	}
	return []group{{"Steer", append(s.field.offerKeys(),
		bind("ctrl+l", "other answer", other).when(s.fault == nil && len(s.answers) > 1).inHelpLine(),
		bind("tab", "next", step(1), "tab", "down", "enter").inHelpLine(),
		also(step(-1), "shift+tab", "up"),
		bind("ctrl+x", "clear", s.clear).inHelpLine(),
		bind("ctrl+w", "working", func() { s.wholeWorking = !s.wholeWorking }).inHelpLine(),
		bind("pgup pgdn", "nudge", func() { s.nudge(1) }, "pgup").inHelpLine(),
		also(func() { s.nudge(-1) }, "pgdown"),
		bind("ctrl+r", "deviation card", s.askCard).inHelpLine(),
	)}}
}

// mouse gives the focus to the row under a click. The wheel nudges the row that has it.
func (s *steerScreen) mouse(msg tea.MouseMsg, at point) {
	if steps := wheelStep(msg); steps != 0 {
		s.nudge(-steps)
	}
	line := at.y - 1 // below the frame's top edge
	_, click := msg.(tea.MouseClickMsg)
	if click && at.x < sideWidth(s.width) && line >= 0 && line < len(s.rowAtLine) && s.rowAtLine[line] >= 0 {
		s.goTo(s.rowAtLine[line])
	}
}
