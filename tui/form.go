package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// outcome is what a form would do as it stands.
type outcome struct {
	preview string
	doubts  finding.List // about what is typed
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

	// The last outcome and its texts, since a frame is drawn for each move of the mouse.
	shown    outcome
	shownFor []string
}

func (m *app) ask(title string, check func([]string) outcome, fields ...*field) *form {
	f := &form{app: m, title: title, fields: fields, check: check}
	m.dialog = f
	return f
}

// focusOn gives the focus to the field that has a label, or else to the first.
func (f *form) focusOn(label string) {
	f.current = max(slices.IndexFunc(f.fields, func(field *field) bool { return field.label == label }), 0)
}

func (f *form) outcome() outcome {
	texts := make([]string, len(f.fields))
	for i, field := range f.fields {
		texts[i] = field.text()
	}
	if !slices.Equal(texts, f.shownFor) {
		f.shown, f.shownFor = f.check(texts), texts
	}
	return f.shown
}

func (f *form) keys() []group {
	field := f.fields[f.current]
	step := func(by int) func() {
		return func() {
			field.complete()
			f.current = cycle(f.current, by, len(f.fields))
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
	breakLine := func() {
		field.selected = false
		field.edit(tea.PasteMsg{Content: lineBreak})
	}
	return []group{{actions: append(field.offerKeys(),
		bind("enter", "accept", accept).inHelpLine(),
		bind("tab", "next field", step(1), "tab", "down").when(len(f.fields) > 1).inHelpLine(),
		bind("ctrl+j", "new line", breakLine, "ctrl+j", "alt+enter").when(field.isNote).inHelpLine(),
		also(step(-1), "shift+tab", "up"),
	)}}
}

func (f *form) input(msg tea.Msg) { f.fields[f.current].edit(msg) }

// minNoteLines is the room below the fields, so that the form keeps its size while the user types.
const minNoteLines = 5

func (f *form) view(_, height int) []string {
	var lines []string
	for i, field := range f.fields {
		focused := i == f.current
		label := f.muted
		if focused {
			label = f.focus
		}
		lines = append(lines, label.text(layout.Left(field.label, labelWidth))+field.view(f.theme, f.plain, focused, dialogTextWidth-labelWidth))
	}
	lines = append(lines, f.rule(dialogTextWidth))
	note := f.noteLines()
	wanted := len(lines) + max(len(note), minNoteLines) + 2
	return f.box(panel{title: f.title, focused: true}, append(lines, note...), dialogWidth, min(wanted, height))
}

// noteLines has the names on offer, or what is wrong, or else what the form would do.
func (f *form) noteLines() []string {
	if field := f.fields[f.current]; field.offers != nil {
		return field.offerLines(f.theme, minNoteLines, dialogTextWidth)
	}
	o := f.outcome()
	if o.err != nil {
		return f.hint.lines(layout.Wrap(sentence(o.err), dialogTextWidth))
	}
	return append(f.findingLines(o.doubts, dialogTextWidth), f.muted.lines(layout.Wrap(o.preview, dialogTextWidth))...)
}
