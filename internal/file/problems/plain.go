package problems

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// plainRows is the fast path, for rows of problem 1 or 4 in plain decimals or in degrees and
// minutes, with no earth or method of their own. It reads each byte once and allocates nothing.
// It stops at any other row, which the general path then takes.
type plainRows struct {
	*job
	solution  solution
	separator byte
	hasNames  bool
	slots     []int // for each column, which of the four givens it holds, or carried or vacant
	limits    [4][2]float64
	letters   [4]notation.Hemispheres // of the givens that can have them
	lettered  [4]bool                 // the given must have them
	row       tablein.Row
}

// The slots of the columns that hold no given.
const (
	carried = -1 // into the output
	vacant  = -2 // it must be empty
)

func newPlainRows(j *job) *plainRows {
	separator, isPlain := j.table.PlainSeparator()
	solver, err := j.options.Models.Solver(model.Model{})
	if !isPlain || err != nil || solver.Method() == loxodrome.MidLatitude || j.options.Format == fileformat.Text || j.options.BySea != nil {
		return nil
	}
	if typed := j.options.Sailing; typed != nil && *typed != voyage.Rhumb || j.options.Limit != nil || j.isOutput {
		return nil
	}
	p := &plainRows{job: j, separator: separator, slots: slices.Repeat([]int{vacant}, len(j.table.Header))}
	p.hasNames = j.from.Name >= 0 || j.to.Name >= 0
	p.row.Cells = make([]tablein.Cell, len(p.slots))
	p.solution = solution{Solver: solver, Number: 1, Problem: loxodrome.Problem{Given: loxodrome.GivenArrival}}
	p.limits = [4][2]float64{{-90, 90}, {-180, 180}, {-90, 90}, {-180, 180}}
	p.letters = [4]notation.Hemispheres{notation.NorthSouth, notation.EastWest}
	givens := [4]*tablein.Field{columns.Start.Lat, columns.Start.Lon, columns.End.Lat, columns.End.Lon}
	if j.table.HasPlace(columns.End) {
		copy(p.letters[2:], p.letters[:2])
	} else {
		p.solution.Problem.Given = loxodrome.GivenCourseDistance
		givens[2], p.limits[2] = columns.Course, [2]float64{0, math.Nextafter(360, 0)}
		givens[3], p.limits[3] = columns.Dist, [2]float64{0, 1e12}
	}
	unused, _ := j.table.Unused()
	for _, column := range unused {
		p.slots[column] = carried
	}
	for slot, field := range givens {
		column, isLettered := j.table.PlainColumn(field)
		if column < 0 {
			return nil
		}
		p.slots[column], p.lettered[slot] = slot, isLettered
	}
	return p
}

// solve solves rows from the start of a block, and returns the rest of it.
func (p *plainRows) solve(block tablein.Block) tablein.Block {
	text, lines := block.Text(), 0
	for s := &p.solution; text != ""; lines++ {
		var x [4]float64
		rest, ok := p.read(text, &x)
		if !ok || !p.isPlainRhumb(&p.row) {
			break
		}
		from := loxodrome.Position{Lat: notation.Degrees(x[0]), Lon: notation.Degrees(x[1])}
		var err error
		if s.Problem.Given == loxodrome.GivenArrival {
			s.Leg, err = s.Solver.Inverse(from, loxodrome.Position{Lat: notation.Degrees(x[2]), Lon: notation.Degrees(x[3])})
		} else {
			s.Leg, err = s.Solver.Direct(from, notation.Degrees(x[2]), loxodrome.Miles(x[3]))
		}
		if err != nil || s.Leg.DLon == 180 || p.hasNames && p.isMisnamed() { // the general path has the words for these
			break
		}
		p.row.Line = block.Line() + lines
		p.emit(&p.row, s)
		text = rest
	}
	p.solved += lines
	return block.Rest(text, lines)
}

// read reads the first row of a text, and returns what follows it.
func (p *plainRows) read(text string, x *[4]float64) (rest string, ok bool) {
	separator, mark := p.separator, p.table.Decimal
	if mark == 0 {
		mark = '.'
	}
	for column, slot := range p.slots {
		n, end := 0, separator
		if column == len(p.slots)-1 {
			end = '\n'
		}
		if slot >= 0 {
			if !p.lettered[slot] {
				x[slot], n = notation.PlainPrefix(text, mark)
			}
			if isWhole := n > 0 && n < len(text) && text[n] == end; !isWhole && p.letters[slot][0] != 0 {
				x[slot], n = notation.NamedPrefix(text, mark, p.letters[slot])
			}
			if n == 0 || x[slot] < p.limits[slot][0] || x[slot] > p.limits[slot][1] {
				return "", false
			}
		} else if slot == carried {
			// Only letters, digits and a few marks: nothing that is quoted, trimmed or a comment.
			for n < len(text) && text[n] != separator && (text[n] >= '0' && text[n] < 0x7f || text[n] == '-' || text[n] == '.') {
				n++
			}
			if p.row.Cells[column].Text = text[:n]; p.table.LabelsTotal(text[:n]) {
				return "", false
			}
		}
		if n >= len(text) || text[n] != end {
			return "", false
		}
		text = text[n+1:]
	}
	return text, true
}
