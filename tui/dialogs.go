package tui

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const dialogWidth = 62

// sentence makes an error read as a sentence.
func sentence(err error) string {
	text := usertext.Clean(err.Error())
	first, size := utf8.DecodeRuneInString(text)
	if word, _, _ := strings.Cut(text, " "); !strings.Contains(word, ".") { // not a file's name
		text = string(unicode.ToUpper(first)) + text[size:]
	}
	if strings.HasSuffix(text, "?") || strings.HasSuffix(text, ".") {
		return text
	}
	return text + "."
}

// outcome is what a form would do as it stands.
type outcome struct {
	preview string
	apply   func()
	err     error
}

// form asks for a few texts, and shows with each key stroke what they come to.
type form struct {
	*app
	title   string
	fields  []*field
	current int
	check   func(texts []string) outcome
}

func (m *app) ask(title string, check func([]string) outcome, fields ...*field) *form {
	f := &form{app: m, title: title, fields: fields, check: check}
	m.dialog = f
	return f
}

func (f *form) outcome() outcome {
	texts := make([]string, len(f.fields))
	for i, field := range f.fields {
		texts[i] = field.text()
	}
	return f.check(texts)
}

func (f *form) keys() []group {
	field := f.fields[f.current]
	step := func(by int) func() {
		return func() {
			field.complete()
			f.current = (f.current + by + len(f.fields)) % len(f.fields)
			f.fields[f.current].selected = true
		}
	}
	accept := func() {
		field.complete()
		if o := f.outcome(); o.err == nil {
			f.closeDialog()
			o.apply()
		}
	}
	return []group{{actions: append(field.offerKeys(), bind("enter", "accept", accept).inHelpLine(),
		bind("tab", "next field", step(1), "tab", "down").when(len(f.fields) > 1).inHelpLine(), also(step(-1), "shift+tab", "up"))}}
}

func (f *form) input(msg tea.Msg) { f.fields[f.current].edit(msg) }

func (f *form) view(int, int) []string {
	const inner, labelWidth, noteLines = dialogWidth - 4, 11, 5
	var lines []string
	for i, field := range f.fields {
		label := f.muted
		if i == f.current {
			label = f.focus
		}
		lines = append(lines, label.text(layout.Left(field.label, labelWidth))+field.view(f.theme, f.plain, i == f.current, inner-labelWidth))
	}
	note := f.fields[f.current].offerLines(f.theme, noteLines, inner)
	if o := f.outcome(); note == nil && o.err != nil {
		note = f.hint.lines(layout.Wrap(sentence(o.err), inner))
	} else if note == nil {
		note = f.muted.lines(layout.Wrap(o.preview, inner))
	}
	return f.box(panel{title: f.title, focused: true}, slices.Concat(lines, []string{f.rule(inner)}, note), dialogWidth, len(lines)+noteLines+3)
}

// question says something, and offers a key for each answer.
type question struct {
	*app
	title, text string
	answers     []action
}

func (m *app) confirm(title, text string, answers ...action) {
	for i, a := range answers {
		answers[i].brief, answers[i].do = true, func() {
			m.closeDialog()
			a.do()
		}
	}
	m.dialog = &question{m, title, text, answers}
}

// alert shows what went wrong.
func (m *app) alert(title string, err error) {
	m.confirm(title, sentence(err), bind("enter", "go on", func() {}))
}

// list shows findings, a sentence each.
func (m *app) list(title string, findings finding.List) {
	sentences := make([]string, len(findings))
	for i, f := range findings {
		sentences[i] = sentence(f.Words)
	}
	m.confirm(title, strings.Join(sentences, "\n"), bind("enter", "go on", func() {}))
}

func (q *question) keys() []group { return []group{{actions: q.answers}} }

func (q *question) input(tea.Msg) {}

func (q *question) view(_, height int) []string {
	lines := append(layout.Wrap(q.text, dialogWidth-4), "")
	for _, a := range q.answers {
		lines = append(lines, q.focus.text(layout.Left(a.Help().Key, 7))+a.Help().Desc)
	}
	return q.box(panel{title: q.title, focused: true}, lines, dialogWidth, min(len(lines)+2, height))
}

// helpDialog lists the keys of the screen below it.
type helpDialog struct {
	*app
	groups []group
	top    int
}

func (m *app) showHelp() { m.dialog = &helpDialog{app: m, groups: m.keys()} }

func (h *helpDialog) keys() []group {
	return []group{{actions: []action{
		bind("↑↓", "scroll", func() { h.top++ }, "down", "j").inHelpLine(), also(func() { h.top-- }, "up", "k"), also(h.closeDialog, "?", "q", "enter"),
	}}}
}

func (h *helpDialog) input(tea.Msg) {}

func (h *helpDialog) view(width, height int) []string {
	var blocks [][]string
	total := 0
	for _, g := range h.groups {
		block := []string{h.title.text(g.title)}
		for _, a := range g.actions {
			if help := a.Help(); help.Key != "" {
				block = append(block, h.focus.text(layout.Left(help.Key, 11))+help.Desc)
			}
		}
		blocks, total = append(blocks, append(block, "")), total+len(block)+1
	}
	// Two columns, as even as whole groups allow.
	columns := make([][]string, 2)
	for _, block := range blocks {
		side := 0
		if columns[1] != nil || columns[0] != nil && 2*len(columns[0])+len(block) > total {
			side = 1
		}
		columns[side] = append(columns[side], block...)
	}
	lines := layout.Beside(columns, 3, width-4)
	lines = lines[:len(lines)-1]
	h.top = max(min(h.top, len(lines)-height+2), 0)
	return h.box(panel{title: "Keys", credit: "Not for navigation", focused: true}, lines[h.top:], min(layout.Widest(lines)+4, width), min(len(lines)+2, height))
}
