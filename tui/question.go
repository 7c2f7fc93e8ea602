package tui

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

const (
	dialogWidth     = 62
	dialogTextWidth = dialogWidth - 4 // within the frame and its margins
)

// question says something, and offers a key for each answer. A long text scrolls.
type question struct {
	*app
	title   string
	lines   []string
	answers []action

	top   int // the first line in view
	shown int // how many are in view
}

func (m *app) confirm(title, text string, answers ...action) {
	m.askQuestion(title, layout.Wrap(text, dialogTextWidth), answers...)
}

func (m *app) askQuestion(title string, lines []string, answers ...action) {
	for i, a := range answers {
		answers[i].brief = true
		answers[i].do = func() {
			m.closeDialog()
			a.do()
		}
	}
	m.dialog = &question{app: m, title: title, lines: lines, answers: answers, shown: len(lines)}
}

func goOn() action { return bind("enter", "go on", func() {}) }

// alert shows what went wrong.
func (m *app) alert(title string, err error) { m.confirm(title, sentence(err), goOn()) }

// list shows findings, a sentence each.
func (m *app) list(title string, findings finding.List) {
	m.askQuestion(title, m.findingLines(findings, dialogTextWidth), goOn())
}

// announce shows notes in the status line, and lists findings if any of them is graver.
func (m *app) announce(title string, findings finding.List) {
	if slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Severity > finding.Note }) {
		m.list(title, findings)
		return
	}
	for _, f := range findings {
		m.tellAlso(m.hint, sentence(f.Words))
	}
}

func linesInView(top, shown, all int) string {
	return fmt.Sprintf("lines %d–%d of %d", top+1, top+shown, all)
}

func (q *question) scrolls() bool { return q.shown < len(q.lines) }

func (q *question) keys() []group {
	goTo := func(line int) func() { return func() { q.top = line } }
	scrolling := []action{
		bind("↑↓", "scroll", goTo(q.top+1), "down", "j").inHelpLineIf(q.scrolls()),
		also(goTo(q.top-1), "up", "k"),
		also(goTo(q.top+q.shown), "pgdown"),
		also(goTo(q.top-q.shown), "pgup"),
		also(goTo(0), "home"),
		also(goTo(len(q.lines)), "end"),
	}
	return []group{{actions: slices.Concat(q.answers, scrolling)}}
}

func (q *question) input(tea.Msg) {}

func (q *question) view(_, height int) []string {
	answers := []string{""}
	for _, a := range q.answers {
		answers = append(answers, q.focus.text(layout.Left(a.Help().Key, 7))+a.Help().Desc)
	}
	q.shown = min(len(q.lines), height-len(answers)-2)
	q.top = max(min(q.top, len(q.lines)-q.shown), 0)
	p := panel{title: q.title, focused: true}
	if q.scrolls() {
		p.credit = linesInView(q.top, q.shown, len(q.lines))
	}
	lines := slices.Concat(q.lines[q.top:q.top+q.shown], answers)
	return q.box(p, lines, dialogWidth, len(lines)+2)
}
