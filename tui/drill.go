package tui

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var allProblems = []int{1, 2, 3, 4, 5, 6}

// drillScreen sets one exercise at a time, and checks the answer.
type drillScreen struct {
	*app
	drill   *exercise.Drill
	failure error // why there is no exercise
	fields  [2]*field
	stop    int // a field, or after them the chart
	judged  bool
	slip    exercise.Slip
	pane    *chartPane
	top     int // rows of the table that are scrolled away
}

func newDrillScreen(m *app) *drillScreen {
	return &drillScreen{app: m, pane: newChartPane(m), drill: exercise.NewDrill(exercise.Set{Problems: allProblems, Level: 1, Seed: m.seed})}
}

func (d *drillScreen) show() {
	if d.drill.Solver != d.solver {
		d.drill.Solver = d.solver
		d.next()
	}
}

func (d *drillScreen) next() {
	d.judged, d.stop, d.top = false, 0, 0
	if d.failure = d.drill.Next(); d.failure != nil {
		return
	}
	e := &d.drill.Exercise
	for i, q := range e.Questions() {
		d.fields[i] = newField(q.Label(phrase.English), "")
	}
	d.pane.fit()
	d.pane.setScene(e.Blank(), &e.Problem.From)
}

func (d *drillScreen) answer() (exercise.Answer, error) {
	var texts exercise.Texts
	for i, q := range d.drill.Exercise.Questions() {
		texts[q] = d.fields[i].text()
	}
	return exercise.ParseAnswer(texts, 0)
}

// submit goes on to a field that is still empty, or else checks the answer.
func (d *drillScreen) submit() {
	if empty := slices.IndexFunc(d.fields[:], func(f *field) bool { return f.text() == "" }); empty >= 0 {
		d.stop = empty
	} else if answer, err := d.answer(); err == nil {
		d.judge(answer)
	}
}

func (d *drillScreen) judge(answer exercise.Answer) {
	e := &d.drill.Exercise
	if d.judged, d.slip = true, d.drill.Check(answer, exercise.DefaultTolerance); d.slip == "" {
		answer = exercise.Answer{} // its line is the right one
	}
	d.pane.fit()
	d.pane.setScene(e.Scene(answer, working.Book), &e.Problem.From)
}

func (d *drillScreen) askSet() {
	d.ask("What to drill", func(texts []string) outcome {
		problems, err := exercise.ParseProblems(texts[0])
		level := slices.Index([]string{"1", "2", "3"}, texts[1]) + 1
		if err == nil && level == 0 {
			err = fmt.Errorf("the levels are 1 to %d", exercise.Levels)
		}
		return outcome{"Level 1 stays in one hemisphere. Level 2 crosses the equator, Greenwich or 180°. " +
			"Level 3 has east-west courses, high latitudes and several solutions.", func() {
			d.drill.Problems, d.drill.Level = problems, level
			d.next()
		}, err}
	}, newField("Problems", exercise.FormatProblems(d.drill.Problems)), newField("Level", fmt.Sprint(d.drill.Level)))
}

func (d *drillScreen) keys() []group {
	open, onChart := !d.judged && d.failure == nil, d.stop == len(d.fields)
	step := func(by int) func() { return func() { d.stop = (d.stop + by + 3) % 3 } }
	return []group{{"Drill", []action{
		bind("enter", "check", d.submit).when(open).inHelpLine(), bind("enter", "next exercise", d.next).when(!open).inHelpLine(),
		bind("ctrl+g", "hint", func() { d.drill.Hint(working.Book) }).when(open).inHelpLine(),
		bind("ctrl+w", "give up", func() { d.judge(exercise.Answer{}) }).when(open).inHelpLine(),
		bind("ctrl+l", "level", d.askSet).inHelpLine(),
		bind("pgup pgdn", "scroll the table", func() { d.top -= 3 }, "pgup"), also(func() { d.top += 3 }, "pgdown"),
		bind("tab", "next field", step(1)), also(step(-1), "shift+tab"),
		also(func() { d.stop = 1 - d.stop }, "up", "down").when(!onChart),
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
	p.footer = d.found.text(fmt.Sprintf("Score %d of %d", d.drill.Right, d.drill.Asked))
	side, below := sideWidth(width), 0
	var bottom []string
	if rows := d.tableLines(); rows != nil && !d.judged {
		below = min(len(rows)+2, height-13)
		hidden := len(rows) + 2 - below
		d.top = max(min(d.top, hidden), 0)
		table := panel{title: "Meridional parts", aside: "interpolate between the columns", credit: ifKnown(hidden > 0, "pgup, pgdn for more")}
		bottom = d.box(table, slices.Delete(rows, 1, 1+d.top)[:below-2], width, below)
	}
	lines := d.exerciseLines(side - 4)
	if over := len(lines) - (height - below - 2); over > 0 && !d.judged { // the newest hints stay in view
		first := len(lines) - len(d.hintLines(side-4))
		lines = slices.Delete(lines, first, min(first+over, len(lines)-1))
	}
	return append(beside(d.box(p, lines, side, height-below),
		d.pane.draw(panel{focused: !p.focused}, point{side, 0}, width-side, height-below)), bottom...)
}

// tableLines returns the rows of parts that the exercise reads, without their title.
func (d *drillScreen) tableLines() []string {
	lines := handout.Lookups(d.drill.Set, d.drill.Exercise, working.Book)
	if len(lines) == 0 {
		return nil
	}
	lines[2] = d.muted.text(lines[2])
	return lines[2:]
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
	if d.slip != "" {
		verdict = append(d.warning.lines(layout.Hang("✗ ", d.slip.Advice(phrase.English), width)), d.good.lines(layout.Hang("▸ ", e.Answer(working.Book), width))...)
	}
	lines = slices.Concat(lines, []string{d.rule(width)}, verdict, []string{d.rule(width)})
	worked := e.Working(0, working.Book)
	if whole := worked.Lines(width); len(lines)+len(whole) <= d.height-4 {
		return append(lines, whole...)
	}
	return append(lines, worked.Brief(width)...)
}

// hintLines has what is uncovered of the working, and what is wrong with what is typed.
func (d *drillScreen) hintLines(width int) (lines []string) {
	hints := d.drill.Exercise.Hints(working.Book)[:d.drill.Hints]
	for i, step := range hints {
		if step.Result != "" || i == len(hints)-1 {
			lines = append(lines, d.focus.lines(working.Working{Steps: hints[i : i+1]}.StepLines(width))...)
		}
	}
	if _, err := d.answer(); err != nil {
		lines = append(lines, d.hint.lines(layout.Wrap(sentence(err), width))...)
	} else if len(d.drill.Exercise.Solutions) > 1 && lines == nil {
		lines = []string{d.muted.text("Type two solutions as 62.1 or 297.9")}
	}
	return lines
}
