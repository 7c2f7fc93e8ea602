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
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/loxodrome"
)

// drillScreen sets one exercise at a time, and checks the answer.
type drillScreen struct {
	*app
	drill   *drill.Drill
	failure error         // why there is no exercise
	fields  []*field      // one for each answer that is asked
	stop    int           // a field, or after them the chart
	mark    *marking.Mark // nil while the exercise is open
	pane    *chartPane
	// hasChart says that there is a scene, and showsChart that the last frame had room for it.
	hasChart, showsChart bool
	// top is how many rows of the sheet are scrolled away, once the user has scrolled.
	top        int
	isScrolled bool
}

// spellings show how to type the answers that are more than a figure.
var spellings = map[topic.Kind]string{topic.Instant: "as 2027-03-28 06:30", topic.Duration: "as 2h 30m"}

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

func (d *drillScreen) isOpen() bool { return d.mark == nil && d.failure == nil }

func (d *drillScreen) next() {
	d.mark, d.fields = nil, nil
	d.stop = 0
	d.isScrolled, d.hasChart = false, false
	d.failure = d.drill.Next()
	if d.failure != nil {
		return
	}
	e := &d.drill.Exercise
	kinds := e.Kinds()
	for i, label := range e.Labels(working.Book) {
		d.fields = append(d.fields, newField(label, "").ifEmpty(spellings[kinds[i]]))
	}
	if scene := e.BlankScene(); scene.Marks != nil {
		d.showScene(scene)
	}
}

func (d *drillScreen) showScene(scene chart.Scene) {
	var start *loxodrome.Position
	if e := &d.drill.Exercise; e.Task == nil {
		start = &e.Problem.From
	}
	d.hasChart = true
	d.pane.fit()
	d.pane.setScene(scene, start)
}

func (d *drillScreen) answer() (marking.Typed, error) {
	texts := make([]string, len(d.fields))
	for i, f := range d.fields {
		texts[i] = f.text()
	}
	return d.drill.Read(texts...)
}

// submit goes on to a field that is still empty, or else checks the answer.
func (d *drillScreen) submit() {
	if empty := slices.IndexFunc(d.fields, func(f *field) bool { return f.text() == "" }); empty >= 0 {
		d.stop = empty
	} else if answer, err := d.answer(); err == nil {
		d.judge(answer)
	}
}

func (d *drillScreen) giveUp() {
	blank, _ := d.drill.Read() // no texts, no error
	d.judge(blank)
}

func (d *drillScreen) judge(answer marking.Typed) {
	mark := d.drill.Check(answer, marking.DefaultTolerance, working.Book)
	d.mark = &mark
	d.isScrolled = false
	var wrongLegs []loxodrome.Leg
	if mark.Slip != topic.NoSlip {
		wrongLegs = answer.Legs()
	}
	if e := &d.drill.Exercise; e.HasScene() {
		d.showScene(e.Scene(working.Book, wrongLegs...))
	}
}

func (d *drillScreen) giveHint() {
	d.drill.Hint(working.Book)
	if d.hintsAreOnSheet() {
		d.isScrolled = false
	}
}

func (d *drillScreen) scroll(rows int) func() {
	return func() {
		d.top += rows
		d.isScrolled = true
	}
}

func (d *drillScreen) askSet() {
	d.ask("Level, and which of the six problems", func(texts []string) outcome {
		problems, errProblems := exercise.ParseProblems(texts[0])
		level, errLevel := exercise.ParseLevel(texts[1])
		err := cmp.Or(errProblems, errLevel)
		return outcome{preview: "Level 1 stays in one hemisphere. Level 2 crosses the equator, Greenwich or 180°. " +
			"Level 3 has east-west courses, high latitudes and several solutions. Other topics get more steps.", apply: func() {
			d.drill.Problems, d.drill.Level = problems, level
			d.next()
		}, err: err}
	}, newField("Problems", exercise.FormatProblems(d.drill.Problems)), newField("Level", fmt.Sprint(d.drill.Level)))
}

func (d *drillScreen) keys() []group {
	open, onChart := d.isOpen(), d.showsChart && d.stop == len(d.fields)
	stops := max(len(d.fields), 1)
	if d.showsChart {
		stops++
	}
	step := func(by, among int) func() { return func() { d.stop = cycle(d.stop, by, among) } }
	groups := []group{{"Drill", []action{
		bind("enter", "check", d.submit).when(open).inHelpLine(), bind("enter", "next exercise", d.next).when(!open).inHelpLine(),
		bind("ctrl+g", "hint", d.giveHint).when(open).inHelpLine(),
		bind("ctrl+w", "give up", d.giveUp).when(open).inHelpLine(),
		bind("ctrl+r", "topics", d.askTopics).inHelpLine(),
		bind("ctrl+l", "level", d.askSet).inHelpLine(),
		bind("pgup pgdn", "scroll table or working", d.scroll(-3), "pgup"), also(d.scroll(3), "pgdown"),
		bind("tab", "next field", step(1, stops)), also(step(-1, stops), "shift+tab"),
		also(step(-1, len(d.fields)), "up").when(open && !onChart), also(step(1, len(d.fields)), "down").when(open && !onChart),
		also(d.scroll(-1), "up").when(!open && !onChart), also(d.scroll(1), "down").when(!open && !onChart),
	}}}
	if d.showsChart {
		groups = append(groups, d.pane.keys(onChart, !open))
	}
	return groups
}

func (d *drillScreen) input(msg tea.Msg) {
	if d.isOpen() && d.stop < len(d.fields) {
		d.fields[d.stop].edit(msg)
	}
}

// mouse works the chart, and anywhere else its wheel scrolls the sheet.
func (d *drillScreen) mouse(msg tea.MouseMsg, at point) {
	if d.showsChart {
		d.pane.mouse(msg, at)
	}
	isOverChart := d.showsChart && d.pane.pointing
	if step := wheelStep(msg); step != 0 && !isOverChart {
		d.scroll(step)()
	}
}
