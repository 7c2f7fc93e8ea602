package tui

import (
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// field is one line of text to edit. When it gets the focus its text is selected,
// so that typing replaces it and an arrow key keeps it.
type field struct {
	label    string
	editor   textinput.Model
	selected bool
	initial  string // the text that it was made with
	hint     string // shown while it is empty: what holds then
	isNote   bool   // it may have line breaks

	places *ports.Gazetteer // nil unless it takes a position
	offers []ports.Place    // the names that its text may become
	offer  int
}

func newField(label, text string) *field {
	f := &field{label: label, editor: textinput.New(), selected: true}
	f.editor.CharLimit = 1000
	f.editor.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this would start a clipboard program
	f.editor.Focus()
	f.set(text)
	f.initial = f.text()
	return f
}

func newPlaceField(label, text string, places *ports.Gazetteer) *field {
	f := newField(label, text)
	f.places = places
	return f
}

// lineBreak stands for a note's line break in the one line of a field.
const lineBreak = "↵"

func newNoteField(label, note string) *field {
	f := newField(label, "")
	f.isNote = true
	f.editor.CharLimit = 0
	f.set(inOneLine(note))
	f.initial = f.text()
	return f
}

func inOneLine(note string) string {
	return usertext.Clean(strings.NewReplacer("\r\n", lineBreak, "\r", lineBreak, "\n", lineBreak).Replace(note))
}

func parseNote(text string) (string, error) {
	return strings.TrimSpace(strings.ReplaceAll(text, lineBreak, "\n")), nil
}

// ifEmpty gives the field a hint.
func (f *field) ifEmpty(hint string) *field {
	f.hint = hint
	return f
}

// readInto sets a value to what a field says, or to zero if that is emptied. A field that is
// left as shown leaves the value alone, with all that the field could not show of it.
func readInto[T any](value *T, f *field, parse func(string) (T, error)) (err error) {
	switch {
	case !f.changed():
	case f.text() == "":
		var zero T
		*value = zero
	default:
		*value, err = parse(f.text())
	}
	return err
}

func (f *field) text() string { return strings.TrimSpace(f.editor.Value()) }

// changed reports whether the text is another than the field was made with.
func (f *field) changed() bool { return f.text() != f.initial }

func (f *field) set(text string) {
	f.editor.SetValue(text)
	f.editor.CursorEnd()
	f.offers = nil
}

// edit applies a key or a paste, and reports whether it was one that changes text.
func (f *field) edit(msg tea.Msg) bool {
	before := f.editor.Value()
	replaces := f.selected && typesOrErases(msg)
	if replaces {
		f.editor.SetValue("")
	}
	f.selected = false
	f.editor, _ = f.editor.Update(msg) // its command only blinks the cursor
	if !replaces && f.editor.Value() == before {
		return false
	}
	f.findOffers()
	return true
}

func typesOrErases(msg tea.Msg) bool {
	key, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		return true // a paste
	}
	return key.Text != "" || key.Code == tea.KeyBackspace || key.Code == tea.KeyDelete
}

// findOffers offers names for a text that is not yet a place.
func (f *field) findOffers() {
	f.offers = nil
	f.offer = 0
	if f.places == nil {
		return
	}
	if _, err := f.places.Find(f.text()); err != nil {
		f.offers = f.places.Complete(f.text())
	}
}

// complete takes the name on offer, and reports whether there is one.
func (f *field) complete() bool {
	if f.offers == nil {
		return false
	}
	f.set(f.places.ShortName(f.offers[f.offer]))
	return true
}

// offerKeys pick among the names on offer.
func (f *field) offerKeys() []action {
	step := func(by int) func() { return func() { f.offer = cycle(f.offer, by, len(f.offers)) } }
	return []action{
		bind("↑↓", "other name", step(1), "down").when(len(f.offers) > 1).inHelpLine(),
		also(step(-1), "up").when(len(f.offers) > 1),
	}
}

// offerLines lists up to so many of the names on offer, the picked one among them.
func (f *field) offerLines(t *theme, maxLines, width int) (lines []string) {
	for i := max(f.offer-maxLines+1, 0); i < len(f.offers) && len(lines) < maxLines; i++ {
		line := t.muted.text("  " + f.offers[i].FullName())
		if i == f.offer {
			line = t.highlight.text(layout.Left("▸ "+f.offers[i].FullName(), width))
		}
		lines = append(lines, line)
	}
	return lines
}

// view shows the text in a width, with the cursor if the field has the focus.
func (f *field) view(t *theme, p pen, focused bool, width int) string {
	text := f.editor.Value()
	const reverseOn, reverseOff = "\x1b[7m", "\x1b[27m"
	switch {
	case text == "" && f.hint != "":
		return ifKnown(focused, reverseOn+" "+reverseOff) + t.muted.text(layout.Cut("("+f.hint+")", width-1))
	case !focused:
		return p.text(layout.Cut(text, width))
	case f.selected && text != "":
		return t.highlight.text(layout.Cut(text, width))
	}
	runes, at := []rune(text+" "), f.editor.Position()
	before := runes[max(at-2*width, 0):at]
	for len(before) > 0 && layout.Width(string(before)) > width-2 {
		before = before[1:]
	}
	cursor := reverseOn + string(runes[at]) + reverseOff
	return layout.Cut(p.text(string(before))+cursor+p.text(string(runes[at+1:])), width)
}
