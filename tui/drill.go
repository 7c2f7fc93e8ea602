package tui

import (
	"cmp"
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/class/drill"
	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// drillScreen sets one exercise at a time, and checks the answer.
type drillScreen struct {
	*app
	drill   *drill.Drill
	failure error // why there is no exercise
	fields  [2]*field
	stop    int // a field, or after them the chart
	judged  bool
	slip    topic.Slip
	pane    *chartPane
	top     int // rows of the table that are scrolled away
}

func newDrillScreen(m *app) *drillScreen {
	set := exercise.Set{Problems: exercise.AllProblems(), Level: 1, Seed: m.seed}
	return &drillScreen{app: m, pane: newChartPane(m), drill: drill.New(set)}
}

func (d *drillScreen) show() {
	if d.drill.Solver != d.solver {
		d.drill.Solver = d.solver
		d.next()
	}
}

func (d *drillScreen) next() {
	d.judged = false
	d.stop = 0
	d.top = 0
	d.failure = d.drill.Next()
	if d.failure != nil {
		return
	}
	e := &d.drill.Exercise
	for i, q := range e.Questions() {
		d.fields[i] = newField(q.Label(phrase.English), "")
	}
	d.pane.fit()
	d.pane.setScene(e.BlankScene(), &e.Problem.From)
}

func (d *drillScreen) answer() (marking.Answer, error) { return marking.ParseAnswer(d.texts(), 0) }

func (d *drillScreen) texts() (texts marking.Texts) {
	for i, q := range d.drill.Exercise.Questions() {
		texts.Set(q, d.fields[i].text())
	}
	return texts
}

// submit goes on to a field that is still empty, or else checks the answer.
func (d *drillScreen) submit() {
	if empty := slices.IndexFunc(d.fields[:], func(f *field) bool { return f.text() == "" }); empty >= 0 {
		d.stop = empty
	} else if answer, err := d.answer(); err == nil {
		d.judge(answer)
	}
}

func (d *drillScreen) judge(answer marking.Answer) {
	e := &d.drill.Exercise
	d.judged = true
	d.slip = d.drill.Check(answer, marking.DefaultTolerance)
	var wrongLegs []loxodrome.Leg
	if d.slip != topic.NoSlip {
		wrongLegs = answer.Legs(e)
	}
	d.pane.fit()
	d.pane.setScene(e.Scene(working.Book, wrongLegs...), &e.Problem.From)
}

func (d *drillScreen) askSet() {
	d.ask("What to drill", func(texts []string) outcome {
		problems, errProblems := exercise.ParseProblems(texts[0])
		level, errLevel := exercise.ParseLevel(texts[1])
		err := cmp.Or(errProblems, errLevel)
		return outcome{preview: "Level 1 stays in one hemisphere. Level 2 crosses the equator, Greenwich or 180°. " +
			"Level 3 has east-west courses, high latitudes and several solutions.", apply: func() {
			d.drill.Problems, d.drill.Level = problems, level
			d.next()
		}, err: err}
	}, newField("Problems", exercise.FormatProblems(d.drill.Problems)), newField("Level", fmt.Sprint(d.drill.Level)))
}

func (d *drillScreen) keys() []group {
	open, onChart := !d.judged && d.failure == nil, d.stop == len(d.fields)
	stops := len(d.fields) + 1
	step := func(by int) func() { return func() { d.stop = (d.stop + by + stops) % stops } }
	return []group{{"Drill", []action{
		bind("enter", "check", d.submit).when(open).inHelpLine(), bind("enter", "next exercise", d.next).when(!open).inHelpLine(),
		bind("ctrl+g", "hint", func() { d.drill.Hint(working.Book) }).when(open).inHelpLine(),
		bind("ctrl+w", "give up", func() { d.judge(marking.Answer{}) }).when(open).inHelpLine(),
		bind("ctrl+l", "level", d.askSet).inHelpLine(),
		bind("pgup pgdn", "scroll the table", func() { d.top -= 3 }, "pgup"), also(func() { d.top += 3 }, "pgdown"),
		bind("tab", "next field", step(1)), also(step(-1), "shift+tab"),
		also(func() { d.stop = (d.stop + 1) % len(d.fields) }, "up", "down").when(!onChart),
	}}, d.pane.keys(onChart, d.judged)}
}

func (d *drillScreen) input(msg tea.Msg) {
	if !d.judged && d.failure == nil && d.stop < len(d.fields) {
		d.fields[d.stop].edit(msg)
	}
}

func (d *drillScreen) mouse(msg tea.MouseMsg, at point) { d.pane.mouse(msg, at) }

func (d *drillScreen) view(width, height int) []string {
	p := panel{title: "Drill", aside: fmt.Sprint("level ", d.drill.Level), focused: d.stop < len(d.fields)}
	if d.failure != nil {
		return d.box(p, d.hint.lines(layout.Wrap(sentence(d.failure), width-4)), width, height)
	}
	p.title = fmt.Sprint("Problem ", d.drill.Exercise.Problem.Given.Number())
	p.footer = d.found.text(d.drill.Score(phrase.English))
	const minExerciseHeight = 13
	bottom := d.tablePanel(width, height-minExerciseHeight)
	side, below := sideWidth(width), len(bottom)
	lines := d.exerciseLines(side - 4)
	if over := len(lines) - (height - below - 2); over > 0 && !d.judged { // the newest hints stay in view
		first := len(lines) - len(d.hintLines(side-4))
		lines = slices.Delete(lines, first, min(first+over, len(lines)-1))
	}
	return append(beside(d.box(p, lines, side, height-below),
		d.pane.draw(panel{focused: !p.focused}, point{side, 0}, width-side, height-below)), bottom...)
}

// tablePanel draws the tables while the exercise is open. Their first line stays as the rest scrolls.
func (d *drillScreen) tablePanel(width, maxHeight int) []string {
	const borders = 2
	rows := d.tableLines()
	if rows == nil || d.judged {
		return nil
	}
	shown := min(len(rows), maxHeight-borders)
	hidden := len(rows) - shown
	d.top = max(min(d.top, hidden), 0)
	table := panel{title: "Meridional parts", aside: "interpolate between the columns", credit: ifKnown(hidden > 0, "pgup, pgdn for more")}
	rows = slices.Delete(rows, 1, 1+d.top)
	return d.box(table, rows[:shown], width, shown+borders)
}

// tableLines returns the tables that the exercise reads. The first has its title on the panel.
func (d *drillScreen) tableLines() []string {
	tables := d.drill.Lookups(working.Book)
	if len(tables) == 0 {
		return nil
	}
	lines := tables[0].Grid()
	lines[0] = d.muted.text(lines[0])
	for _, table := range tables[1:] {
		lines = append(lines, table.Lines()...)
	}
	return lines
}

func (d *drillScreen) exerciseLines(width int) []string {
	e := &d.drill.Exercise
	lines := append(layout.Wrap(e.Text(working.Book), width), d.rule(width))
	for i, f := range d.fields {
		label, focused := d.muted, i == d.stop && !d.judged
		if focused {
			label = d.focus
		}
		lines = append(lines, label.text(layout.Left(f.label, labelWidth))+f.view(d.theme, d.given, focused, width-labelWidth))
	}
	if !d.judged {
		return append(lines, d.hintLines(width)...)
	}
	verdict := d.good.lines(layout.Hang("✓ ", "Right: "+e.Answer(working.Book), width))
	if d.slip != topic.NoSlip {
		verdict = append(d.warning.lines(layout.Hang("✗ ", d.slip.Advice(working.Book), width)), d.good.lines(layout.Hang("▸ ", e.Answer(working.Book), width))...)
	}
	lines = slices.Concat(lines, []string{d.rule(width)}, verdict, []string{d.rule(width)})
	worked := e.Workings(working.Book)[0]
	if whole := worked.Lines(width); len(lines)+len(whole) <= d.height-4 {
		return append(lines, whole...)
	}
	return append(lines, worked.Brief(width)...)
}

// hintLines has what is uncovered of the working, and what is wrong with what is typed.
func (d *drillScreen) hintLines(width int) (lines []string) {
	for _, step := range d.drill.Uncovered(working.Book) {
		lines = append(lines, d.focus.lines(working.Working{Steps: []working.Step{step}}.StepLines(width))...)
	}
	_, err := d.answer()
	texts := d.texts()
	doubts := append(d.typist.Elements(notation.Elements{notation.Course: texts.Course}), d.typist.Longitude(texts.Lon)...)
	switch {
	case err != nil:
		lines = append(lines, d.hint.lines(layout.Wrap(sentence(err), width))...)
	case doubts != nil:
		lines = append(lines, d.findingLines(doubts, width)...)
	case len(d.drill.Exercise.Solutions) > 1 && lines == nil:
		lines = []string{d.muted.text("Type two solutions as 62.1 or 297.9")}
	}
	return lines
}
