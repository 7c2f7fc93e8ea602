package chart

import (
	"math"
	"slices"
	"strings"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	longestLabel = 28
	// mostLabels bounds the search for room on a chart of very many marks.
	mostLabels = 150
)

// labeller writes text only into cells that no track, mark or other text uses.
type labeller struct {
	Size
	surface surface
	taken   []bool
	waiting []lineLabel
}

type lineLabel struct {
	text          string
	role          Role
	at, direction r2.Point
}

func newLabeller(size Size, on surface) labeller {
	return labeller{Size: size, surface: on, taken: make([]bool, size.Cols*size.Rows)}
}

func cellOf(dot r2.Point) (col, row int) { return int(dot.X / 2), int(dot.Y / 4) }

// eachDot visits a segment about once a dot.
func eachDot(a, b r2.Point, visit func(x, y int)) {
	run := b.Sub(a)
	steps := math.Ceil(max(math.Abs(run.X), math.Abs(run.Y), 1e-9))
	for i := 0.0; i <= steps; i++ {
		visit(int(a.X+run.X*i/steps), int(a.Y+run.Y*i/steps))
	}
}

func (l *labeller) keepClear(a, b r2.Point) {
	eachDot(a, b, func(x, y int) {
		if x >= 0 && y >= 0 && x/2 < l.Cols && y/4 < l.Rows {
			l.taken[y/4*l.Cols+x/2] = true
		}
	})
}

// claim takes so many cells, and one to either side, if they are free.
func (l *labeller) claim(col, row, width int) bool {
	if col < 0 || row < 0 || col+width > l.Cols || row >= l.Rows {
		return false
	}
	cells := l.taken[row*l.Cols:][:l.Cols]
	if slices.Contains(cells[col:col+width], true) {
		return false
	}
	for i := max(col-1, 0); i < min(col+width+1, l.Cols); i++ {
		cells[i] = true
	}
	return true
}

func (l *labeller) write(role Role, col, row int, text string) bool {
	free := l.claim(col, row, layout.Width(text))
	if free {
		l.surface.text(role, col, row, text)
	}
	return free
}

// near writes a label at the nearest free place, up to so many cells away.
func (l *labeller) near(role Role, at r2.Point, text string, away int) bool {
	text = layout.Cut(text, longestLabel)
	col, row := cellOf(at)
	width := layout.Width(text)
	centred := min(max(col-width/2, 0), l.Cols-width)
	for d := 1; d <= away; d++ {
		for _, try := range [...][2]int{
			{col + 2*d, row}, {col - 2*d - width + 1, row}, {centred, row - d}, {centred, row + d},
			{col + d, row - d}, {col + d, row + d}, {col - d - width + 1, row - d}, {col - d - width + 1, row + d},
		} {
			if l.write(role, try[0], try[1], text) {
				return true
			}
		}
	}
	return false
}

// nearLine writes a line's label. Where "Pq = D 538 NM" has no room, it tries "D 538 NM" and then "D".
func (l *labeller) nearLine(w lineLabel) {
	if w.role == Net && l.beforeStart(w) {
		return
	}
	_, short, equation := strings.Cut(w.text, " = ")
	symbol, _, _ := strings.Cut(short, " ")
	if !equation {
		l.near(w.role, w.at, w.text, 3)
	} else if !l.near(w.role, w.at, w.text, 1) && !l.near(w.role, w.at, short, 2) {
		l.near(w.role, w.at, symbol, 3)
	}
}

// beforeStart writes a label where its line, drawn on backwards, leads.
func (l *labeller) beforeStart(w lineLabel) bool {
	width := float64(layout.Width(w.text))
	for gap := 4.0; gap <= 8; gap += 2 {
		middle := w.at.Sub(r2.Point{X: w.direction.X * (gap - 2 + width), Y: w.direction.Y * gap})
		if col, row := cellOf(middle.Sub(r2.Point{X: width - 1})); l.write(w.role, col, row, w.text) {
			return true
		}
	}
	return false
}

// drawText draws the marks, and then all text, the more important first.
func (p *plotter) drawText(edgeLabels []edgeLabel) {
	type placed struct {
		mark *Mark
		at   r2.Point
	}
	var named []placed
	marked := make([]bool, len(p.labels.taken))
	for i := range len(p.Over.Marks) + len(p.Marks) {
		m := p.mark(i)
		at, shown := p.locate(m.At)
		if !shown {
			continue
		}
		col, row := cellOf(at)
		crowded := marked[row*p.Cols+col]
		if m.Symbol != Bare && (!crowded || p.fineness > 1 && i < 2000) {
			p.surface.symbol(m.Symbol, m.Role, at, m.wording.in(p.Language, m.Label))
			p.labels.keepClear(at, at)
			marked[row*p.Cols+col] = true
		}
		repeated := i >= len(p.Over.Marks) && slices.ContainsFunc(p.Over.Marks, func(over Mark) bool { return over.At == m.At })
		if (m.Label != "" || m.wording != nil) && len(named) < mostLabels && !repeated && (!crowded || m.Symbol != Waypoint) {
			named = append(named, placed{m, at})
		}
	}
	for _, n := range named {
		away := 3
		if n.mark.Symbol == Waypoint && len(named) > 8 {
			away = 1
		}
		p.labels.near(n.mark.Role, n.at, p.label(n.mark.Label, n.mark.wording), away)
	}
	for _, w := range p.labels.waiting {
		p.labels.nearLine(w)
	}
	if !p.bordered {
		p.writeEdgeLabels(edgeLabels)
	}
	if !p.NoScale {
		p.drawScaleBar()
	}
	if p.Cursor != nil {
		if at, shown := p.locate(*p.Cursor); shown {
			p.surface.symbol(cursor, Selected, at, "")
		}
	}
}

// label returns a label as it will be written, so that it is placed by its true width.
func (p *plotter) label(given string, own wording) string {
	text := own.in(p.Language, given)
	if p.ascii {
		return asciiLabel(p.Language, text)
	}
	return text
}

// mark counts through the marks that lie over the rest, and then the rest.
func (s *Scene) mark(i int) *Mark {
	if i < len(s.Over.Marks) {
		return &s.Over.Marks[i]
	}
	return &s.Marks[i-len(s.Over.Marks)]
}

func (p *plotter) writeEdgeLabels(labels []edgeLabel) {
	slices.Reverse(labels) // meridians first: they own the bottom row
	for _, label := range labels {
		for _, at := range label.places {
			col, row := cellOf(at)
			width := layout.Width(label.text)
			if label.meridian {
				col -= width / 2
			}
			if !label.meridian || p.Map.Kind.Family() != projection.Cylinder {
				col = min(max(col, 0), p.Cols-width)
			}
			if !label.meridian && row == p.Rows-1 && p.Map.Kind.Family() == projection.Cylinder {
				continue
			}
			if p.labels.write(scaleText, col, row, label.text) {
				break
			}
		}
	}
}

// drawScaleBar draws a round number of miles as they are along the middle parallel.
func (p *plotter) drawScaleBar() {
	middle, ok := p.positionAt(p.frame.Center())
	if !ok || p.Map.Kind.Family() != projection.Cylinder && p.visible.X.Length() > 300 {
		middle = p.Map.Center // of a whole world
	}
	d, ok := p.Map.Distortion(middle)
	if !ok {
		return
	}
	perCell := 2 * p.Scale * degree.PerRadian * 60 / d.K
	most := perCell * min(float64(p.Cols)/4, 20)
	miles := math.Pow(10, math.Floor(math.Log10(most)))
	for _, factor := range [...]float64{5, 2} {
		if miles*factor <= most {
			miles *= factor
			break
		}
	}
	cols := int(math.Round(miles/perCell)) + 1 // it runs from the middle of a cell to the middle of another
	words := milesPhrase(notation.FormatCount(int(miles)))
	if miles < 1 {
		words = distancePhrase(loxodrome.Miles(miles))
	}
	if p.visible.Y.Length() > 3 {
		words = phrase.New("%s at %s", words, notation.FormatRound(mercator.Degrees(math.Round(float64(middle.Lat))), "NS"))
	}
	text := figures(p.Language, words.In(p.Language))
	width := cols + 1 + layout.Width(text)
	for _, try := range [...][2]int{{p.Cols - width - 1, p.Rows - 2}, {p.Cols - width - 1, 0}, {9, p.Rows - 2}, {9, 0}} {
		if cols > 2 && p.labels.claim(try[0], try[1], width) {
			p.surface.scaleBar(try[0], try[1], cols, miles/perCell)
			p.surface.text(scaleText, try[0]+cols+1, try[1], text)
			return
		}
	}
}
