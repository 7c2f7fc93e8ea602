package chart

import (
	"math"
	"slices"
	"strings"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

const (
	maxLabelWidth = 28
	// maxLabels bounds the search for room on a chart of very many marks.
	maxLabels = 150
	// maxOverlapping is the number of marks up to which print shows several in one cell.
	maxOverlapping = 2000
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

// spot is a cell at which a text may begin.
type spot struct{ col, row int }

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

// isFree reports whether so many cells lie on the chart and are not taken.
func (l *labeller) isFree(col, row, width int) bool {
	onChart := col >= 0 && row >= 0 && col+width <= l.Cols && row < l.Rows
	return onChart && !slices.Contains(l.taken[row*l.Cols+col:][:width], true)
}

// claim takes so many cells, and one to either side, if they are free.
func (l *labeller) claim(col, row, width int) bool {
	if !l.isFree(col, row, width) {
		return false
	}
	cells := l.taken[row*l.Cols:][:l.Cols]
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
	text = layout.Cut(text, maxLabelWidth)
	col, row := cellOf(at)
	width := layout.Width(text)
	centred := min(max(col-width/2, 0), l.Cols-width)
	for d := 1; d <= away; d++ {
		for _, try := range [...]spot{
			{col + 2*d, row}, {col - 2*d - width + 1, row}, {centred, row - d}, {centred, row + d},
			{col + d, row - d}, {col + d, row + d}, {col - d - width + 1, row - d}, {col - d - width + 1, row + d},
		} {
			if l.write(role, try.col, try.row, text) {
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
		return
	}
	for i, text := range [...]string{w.text, short, symbol} {
		if l.near(w.role, w.at, text, i+1) { // the shorter, the farther off it may stand
			return
		}
	}
}

// beforeStart writes a label just before the start of its line, in line with it.
func (l *labeller) beforeStart(w lineLabel) bool {
	width := float64(layout.Width(w.text))
	for gap := 4.0; gap <= 8; gap += 2 {
		middle := w.at.Sub(r2.Point{X: w.direction.X * (gap - 2 + width), Y: w.direction.Y * gap})
		col, row := cellOf(middle.Sub(r2.Point{X: width - 1}))
		if l.write(w.role, col, row, w.text) {
			return true
		}
	}
	return false
}
