package tui

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/print/parts"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// pageChrome is the lines of a page besides its rows: the frame and the header.
const pageChrome = 3

// The indexes of [usualEarths].
const (
	sphere = iota
	delambre
	wgs84
)

func usualEarths() []*mercator.Earth {
	return []*mercator.Earth{sphere: mercator.Sphere(), delambre: mercator.Delambre(), wgs84: mercator.WGS84()}
}

func (t *tableScreen) view(width, height int) []string {
	readings := t.readingLines(width - 4)
	readingsHeight := len(readings) + 2
	t.rows = height - readingsHeight - pageChrome
	pages := beside(t.pageLines(0, width/2), t.pageLines(1, width-width/2))
	return append(pages, t.box(panel{title: "What the problem reads", aside: "minutes of the equator"}, readings, width, readingsHeight)...)
}

// readingLines has the parts of the problem's latitudes on the usual earths, and on as many others as fit.
func (t *tableScreen) readingLines(width int) []string {
	const labelWidth, minCellWidth = 14, 15
	from, to := t.pages[0].lat, t.pages[1].lat
	earths := usualEarths()
	for _, earth := range append([]*mercator.Earth{t.solver.Earth()}, mercator.Earths()...) {
		if !slices.Contains(earths, earth) && labelWidth+(len(earths)+1)*minCellWidth <= width {
			earths = append(earths, earth)
		}
	}
	cellWidth := (width - labelWidth) / len(earths)
	header := layout.Left("", labelWidth)
	first := layout.Left("M₁  "+notation.FormatLat(from), labelWidth)
	second := layout.Left("M₂  "+notation.FormatLat(to), labelWidth)
	difference := layout.Left("ΔM", labelWidth)
	for _, earth := range earths {
		reading := parts.Read(earth, from, to)
		header += t.muted.text(layout.Right(earth.Title(), cellWidth))
		first += layout.Right(reading.From, cellWidth)
		second += layout.Right(reading.To, cellWidth)
		difference += t.found.text(layout.Right(reading.Difference, cellWidth))
	}
	return []string{header, first, second, difference}
}

// pageColumn is a column of a page. Those of a higher rank go first when room is short.
type pageColumn struct {
	title string
	rank  int
	cell  func(parts.PageRow) string
}

func partsColumn(earth, rank int) pageColumn {
	return pageColumn{usualEarths()[earth].Title(), rank, func(r parts.PageRow) string { return r.Parts(earth) }}
}

func diffColumn(earth, rank int) pageColumn {
	return pageColumn{"Diff.", rank, func(r parts.PageRow) string { return r.Diff(earth) }}
}

var pageColumns = []pageColumn{
	{"Lat.", 0, func(r parts.PageRow) string { return r.Minute.String() }},
	partsColumn(sphere, 0), diffColumn(sphere, 3),
	partsColumn(delambre, 0), diffColumn(delambre, 2),
	{"Apart", 1, parts.PageRow.Apart},
	partsColumn(wgs84, 4), diffColumn(wgs84, 5),
}

func (t *tableScreen) pageLines(index, width int) []string {
	page := t.pages[index]
	step := tableSteps[t.step]
	focused := index == t.active
	rows := parts.Page{Earths: usualEarths(), Step: step, Length: t.rows}.Around(page.selected)
	lines := setPage(rows, width-4)
	lines[0] = t.muted.text(lines[0])
	for i, row := range rows {
		switch {
		case focused && row.Covers(page.selected):
			lines[i+1] = t.highlight.text(lines[i+1])
		case row.IsReadFor(page.lat):
			lines[i+1] = t.given.text(lines[i+1])
		}
	}
	p := panel{title: page.title + " " + notation.FormatLat(page.lat), aside: "by " + notation.FormatCount(step) + "′", focused: focused}
	return t.box(p, lines, width, t.rows+pageChrome)
}

// setColumn is a column with its header and its cells.
type setColumn struct {
	cells       []string
	width, rank int
}

// setPage returns the header and the rows, with the columns that fit spread over a width.
func setPage(rows []parts.PageRow, width int) []string {
	var columns []setColumn
	spare := width + 1 // the first column needs no gap
	for _, c := range pageColumns {
		cells := []string{c.title}
		for _, row := range rows {
			cells = append(cells, c.cell(row))
		}
		columns = append(columns, setColumn{cells, layout.Widest(cells), c.rank})
		spare -= layout.Widest(cells) + 1
	}
	for rank := len(columns); spare < 0 && rank > 0; rank-- {
		if i := slices.IndexFunc(columns, func(c setColumn) bool { return c.rank == rank }); i >= 0 {
			spare += columns[i].width + 1
			columns = slices.Delete(columns, i, i+1)
		}
	}
	lines := make([]string, len(rows)+1)
	for n, c := range columns {
		if n > 0 {
			c.width += 1 + shareOf(spare, n-1, len(columns)-1)
		}
		for i, cell := range c.cells {
			lines[i] += layout.Right(cell, c.width)
		}
	}
	return lines
}
