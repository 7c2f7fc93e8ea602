package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// This file finds the header, and with it the separator and the shape.

// sample is the first rows of a table as one dialect cuts them, without the empty ones.
type sample struct {
	dialect
	rows []Row
}

// candidate is one way to read a table.
type candidate struct {
	*assignment
	above       []Row
	header      []Row
	points, fit int
}

// beats reports whether a candidate is better than another, which may be nil. A comment is a header only if nothing else is.
func (c *candidate) beats(other *candidate) bool {
	if other == nil || c.points < 0 {
		return c.points >= 0
	}
	standing := func(c *candidate) int {
		if len(c.header) > 0 && c.header[0].comment {
			return min(c.points, 1)
		}
		return 2 * min(c.points, 1)
	}
	return cmp.Or(cmp.Compare(standing(c), standing(other)), cmp.Compare(c.points, other.points), cmp.Compare(c.fit, other.fit)) > 0
}

// find returns the best reading of a table: by a header's names, by the content of its
// columns, as a list of names under a header, or as bare lines, in that order.
func find(samples []sample, o Options) (*candidate, error) {
	named, untried := pastWholeLines(samples, o)
	for _, s := range untried {
		if s.separator == ' ' && named != nil && named.points > 0 && named.separator != 0 {
			break // spaces separate only where nothing else does
		}
		if c := s.byHeader(o); c != nil && c.beats(named) {
			named = c
		}
	}
	lines := o.Shapes[0].Lines
	if isPositional(o.Columns) || lines == nil && (named == nil || named.points == 0) {
		if c := byData(samples, o, named == nil); c != nil {
			return c, nil
		}
	}
	switch {
	case named != nil:
		return named, nil
	case lines != nil:
		c := samples[0].read(0, 0, o.Shapes[0], nil)
		c.bind(claim{naming: naming{field: lines}, column: c.columns[0]})
		for _, more := range c.columns[1:] {
			c.guess("no header is understood, so %s is not read as part of the %s; --columns settles it", more.label(), lines.Key)
		}
		return c, nil
	case isPositional(o.Columns):
		return nil, fmt.Errorf("--columns does not fit the table: %w", o.Shapes[0].Lacking)
	}
	return nil, o.Shapes[0].Lacking
}

// pastWholeLines spares the slow try of lines as single cells, where the likeliest separator already
// gives more than one cell can hold. It returns that reading, or nil, and the samples that are left to try.
func pastWholeLines(samples []sample, o Options) (*candidate, []sample) {
	if len(samples) < 2 || samples[0].separator != 0 || samples[1].separator == ' ' {
		return nil, samples
	}
	if c := samples[1].byHeader(o); c != nil && c.points > 0 && len(c.bindings) > 2 && !c.header[0].comment {
		return c, samples[2:]
	}
	return nil, samples
}

// byHeader tries each line, and each two and three lines, as the header, until it meets the data below the best.
func (s sample) byHeader(o Options) (best *candidate) {
	const maxHeight, maxGap = 3, 10
	for top := range s.rows {
		isText := !s.rows[top].comment
		if best != nil && best.points > 0 && !best.header[0].comment && (top > len(best.above)+maxGap || isText && figuresIn(s.rows[top].Cells) > 1) {
			break
		}
		for height := 1; height <= maxHeight && s.mayBeHeader(top, height); height++ {
			for _, shape := range o.Shapes {
				if c := s.readHeader(top, height, shape, o.Columns); c != nil && c.beats(best) {
					best = c
				}
			}
		}
	}
	return best
}

// mayBeHeader reports whether the last of so many lines can be part of a header.
func (s sample) mayBeHeader(top, height int) bool {
	if top+height > len(s.rows) {
		return false
	}
	first, last := &s.rows[top], &s.rows[top+height-1]
	if last.Err != nil || s.separator != 0 && s.separator != typed && len(last.Cells) < 2 {
		return false
	}
	if s.separator == 0 && len(last.text) > 40 { // no one name is so long
		return false
	}
	if height == 1 {
		return 2*figuresIn(last.Cells) < last.filled()
	}
	return first.filled() > 1 && last.comment == first.comment && s.separator != ' ' && figuresIn(last.Cells) == 0
}

// readHeader is read for lines that are meant to name columns. It returns nil if they do not.
func (s sample) readHeader(top, height int, shape *Shape, flags columnFlags) *candidate {
	if isPositional(flags) && height > 1 {
		return nil
	}
	namesAny := slices.ContainsFunc(profile(s.headerOf(top, height), nil), func(c *column) bool { return flags.claims(c, shape) != nil })
	if !namesAny {
		return nil
	}
	c := s.read(top, height, shape, flags)
	// The lowest line must add to the columns of figures, and have nothing else under them: else it is a row.
	if height > 1 {
		understood := 0
		for _, b := range c.bindings {
			if b.field.Type < Word && !isBlank(s.rows[top+height-1].cell(b.column.index).Text) && b.rank < looseRank {
				understood++
			}
		}
		if c.fit += understood; understood == 0 {
			return nil
		}
	}
	// Words with spaces between them are a title, unless nearly all have a meaning.
	if s.separator == ' ' && !s.aligned && (c.points == 0 || len(c.bindings) < len(c.columns)-1 || strings.ContainsAny(s.rows[top].text, ",;|")) {
		return nil
	}
	return c
}

// read takes so many lines, which may be none, as the header of a shape.
func (s sample) read(top, height int, shape *Shape, flags columnFlags) *candidate {
	header, d := s.headerOf(top, height), s.dialect
	if d.aligned && height > 0 {
		d.spans = spansOf(&s.rows[top])
	}
	var rows []Row
	for _, row := range s.rows[top+height:] {
		if d.align(&row); !row.comment && row.Err == nil {
			rows = append(rows, row)
		}
	}
	// A sheet's columns are sure, also where the header ends sooner. A table without a header is as wide as its first row.
	for i, row := range rows {
		for len(header) < len(row.Cells) && (d.separator == typed || height == 0 && i == 0) {
			header = append(header, "")
		}
	}
	if header == nil {
		header = []string{""}
	}
	a := assign(shape, profile(header, rows), rows, flags)
	a.Header, a.dialect = header, d
	return &candidate{a, s.rows[:top], s.rows[top : top+height], a.points(), a.score()}
}

// headerOf joins lines into one header. A name above several columns, as in a merged cell, holds for each.
func (s sample) headerOf(top, height int) (header []string) {
	for n := top; n < top+height; n++ {
		row := s.rows[n]
		if s.aligned && n > top {
			dialect{spans: spansOf(&s.rows[top])}.align(&row)
		}
		group := ""
		for i, cell := range row.Cells {
			if i == len(header) {
				header = append(header, "")
			}
			text := strings.Join(strings.Fields(cell.Text), " ")
			if i == 0 && text != "#" {
				text = strings.TrimLeft(text, "#/ ")
			}
			if n > top && isBlank(text) {
				group = ""
				continue
			}
			if group = cmp.Or(header[i], group); text != header[i] {
				header[i] = strings.TrimSpace(group + " " + text)
			}
		}
	}
	return header
}

// byData finds the first row of figures, in the dialect that makes the most such rows. The line above may be a header.
func byData(samples []sample, o Options, anyFigures bool) (best *candidate) {
	var s sample
	first, mostRows := 0, 0
	for _, other := range samples {
		// Earlier separators are the less likely to stand inside a cell.
		if start, rows := other.dataRows(); rows > 2*mostRows || rows > 0 && s.separator == 0 && rows >= mostRows && other.splitsPositions(start) {
			s, first, mostRows = other, start, rows
		}
	}
	if mostRows == 0 {
		return nil
	}
	height := 0
	if first > 0 && s.rows[first-1].filled() > 1 && len(s.rows[first-1].Cells) >= s.rows[first].filled() && s.mayBeHeader(first-1, 1) {
		height = 1
	}
	for _, shape := range o.Shapes {
		c := s.read(first-height, height, shape, o.Columns)
		if c.points <= 0 && !isPositional(o.Columns) && c.placeByContent(anyFigures) {
			c.points = c.assignment.points()
		}
		if c.points > 0 && c.beats(best) {
			best = c
		}
	}
	return best
}

// splitsPositions reports whether a row's cells are better than the one position that its whole line is.
func (s sample) splitsPositions(row int) bool {
	return len(s.rows[row].Cells) == 2 && s.separator != ' '
}

// dataRows returns the first row of figures, and how many there are. A row of the same
// width just above it, with any figure, is a faulty row and no title.
func (s sample) dataRows() (first, count int) {
	for i, row := range slices.Backward(s.rows) {
		if row.comment || len(row.Cells) == 1 && s.separator != 0 && s.separator != typed {
			continue
		}
		figures := figuresIn(row.Cells)
		if figures > 1 || figures == 1 && count > 0 && first == i+1 && len(row.Cells) == len(s.rows[first].Cells) && !s.mayBeHeaderOfFigures(i) {
			first, count = i, count+1
		}
	}
	return first, count
}

// mayBeHeaderOfFigures tells a header that has a figure, such as a year, from a faulty row.
func (s sample) mayBeHeaderOfFigures(row int) bool { return figuresIn(s.rows[row+1].Cells) > 3 }
