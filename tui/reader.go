package tui

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// reader shows a printed page in place of the screen. It has no frame, which would take columns from the page.
type reader struct {
	*app
	title   string
	lines   []string
	actions []action
	corner  point // the first column and line in view
	shown   int   // how many lines are in view
}

func (m *app) read(title string, lines []string, actions ...action) {
	m.dialog = &reader{app: m, title: title, lines: lines, actions: actions}
}

func linesOf(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func (r *reader) keys() []group {
	const colsPerKey = 8
	scroll := func(cols, lines int) func() {
		return func() { r.corner = point{r.corner.x + cols, r.corner.y + lines} }
	}
	return []group{{actions: slices.Concat(r.actions, []action{
		bind("arrows", "scroll", scroll(0, 1), "down", "j").inHelpLine(),
		also(scroll(0, -1), "up", "k"),
		also(scroll(colsPerKey, 0), "right", "l"),
		also(scroll(-colsPerKey, 0), "left", "h"),
		also(scroll(0, r.shown), "pgdown", "space"),
		also(scroll(0, -r.shown), "pgup"),
		also(scroll(0, -len(r.lines)), "home"),
		also(scroll(0, len(r.lines)), "end"),
		also(r.closeDialog, "q", "enter"),
	})}}
}

func (r *reader) input(tea.Msg) {}

func (r *reader) view(width, height int) []string {
	r.shown = min(len(r.lines), height-1)
	r.corner.y = max(min(r.corner.y, len(r.lines)-r.shown), 0)
	inView := r.lines[r.corner.y:][:r.shown]
	pageWidth := max(layout.Widest(inView), min(layout.Page, width))
	r.corner.x = max(min(r.corner.x, pageWidth-width), 0)
	aside := ifKnown(r.shown < len(r.lines), linesInView(r.corner.y, r.shown, len(r.lines)))
	if pageWidth > width {
		aside = strings.TrimSpace(aside + " ← →")
	}
	margin := strings.Repeat(" ", max(width-pageWidth, 0)/2)
	lines := []string{r.titledRule(" "+r.title, aside, width-1) + " "}
	for _, line := range inView {
		lines = append(lines, layout.Left(margin+ansi.Cut(line, r.corner.x, r.corner.x+width), width))
	}
	return append(lines, slices.Repeat([]string{strings.Repeat(" ", width)}, height-len(lines))...)
}

// showPlan shows what `kurs batch` prints.
func (v *voyageScreen) showPlan() {
	var text strings.Builder
	_ = plan.WriteText(&text, []*voyage.Plan{v.printed()}, nil) // a builder cannot fail
	saveAs := func(format fileformat.Format) func() { return func() { v.askSaveAs(format, nil) } }
	v.read("The passage plan", linesOf(text.String()),
		bind("p", "page to print", saveAs(fileformat.HTML)).inHelpLine(),
		bind("t", "save as text", saveAs(fileformat.Text)).inHelpLine())
}

// showTraverse shows what `kurs batch --steps` prints.
func (v *voyageScreen) showTraverse(t working.Tradition) {
	const traditions = working.DE + 1
	lines, err := plan.Traverse(v.plan, t)
	if err != nil {
		v.tell(v.warning, sentence(err))
		return
	}
	v.read("The traverse table, in the notation "+t.String(), lines,
		bind("n", "next notation", func() { v.showTraverse((t + 1) % traditions) }).inHelpLine())
}
