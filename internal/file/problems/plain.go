package problems

import (
	"math"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// plainRows is the fast path, for rows of problem 1 or 4 in plain decimals with
// no earth or method of their own. It reads each byte once and allocates nothing.
// It stops at any other row, which the general path then takes.
type plainRows struct {
	*job
	solution solution
	slots    []int // for each column, which of the four givens it holds, or -1
	limits   [4][2]float64
	row      tablein.Row
}

func newPlainRows(j *job) *plainRows {
	p := &plainRows{job: j, slots: make([]int, len(j.table.Header)), limits: [4][2]float64{{-90, 90}, {-180, 180}, {-90, 90}, {-180, 180}}}
	p.row.Cells, p.solution.Number = make([]string, len(p.slots)), 1
	p.solution.Problem.Given = loxodrome.GivenArrival
	givens := [4]tablein.Field{tablein.Lat1, tablein.Lon1, tablein.Lat2, tablein.Lon2}
	if !j.table.HasPlace(tablein.Lat2) {
		p.solution.Problem.Given, givens[2], givens[3] = loxodrome.GivenCourseDistance, tablein.Course, tablein.Dist
		p.limits[2], p.limits[3] = [2]float64{0, math.Nextafter(360, 0)}, [2]float64{0, 1e12}
	}
	for i := range p.slots {
		p.slots[i] = -1
	}
	for slot, field := range givens {
		if j.table.Column(field) < 0 {
			return nil
		}
		p.slots[j.table.Column(field)] = slot
	}
	solver, err := j.options.Models.Solver(model.Model{})
	if err != nil || solver.Method() == loxodrome.MidLatitude || j.options.Format == fileformat.Text ||
		j.table.Has(tablein.Earth) || j.table.Has(tablein.Method) || j.table.Has(tablein.DLat) || j.table.Has(tablein.DLon) ||
		j.table.Delimiter() == ' ' || j.table.Decimal == notation.Decimal(j.table.Delimiter()) {
		return nil
	}
	p.solution.Solver = solver
	return p
}

// solve solves rows from the start of a block, and returns the rest of it.
func (p *plainRows) solve(block tablein.Block) tablein.Block {
	text, lines := block.Text(), 0
	for s := &p.solution; text != ""; lines++ {
		var x [4]float64
		rest, ok := p.read(text, &x)
		if !ok {
			break
		}
		from := loxodrome.Position{Lat: notation.Degrees(x[0]), Lon: notation.Degrees(x[1])}
		var err error
		if s.Problem.Given == loxodrome.GivenArrival {
			s.Leg, err = s.Solver.Inverse(from, loxodrome.Position{Lat: notation.Degrees(x[2]), Lon: notation.Degrees(x[3])})
		} else {
			s.Leg, err = s.Solver.Direct(from, notation.Degrees(x[2]), loxodrome.Miles(x[3]))
		}
		if err != nil || s.Leg.DLon == 180 { // the general path has the words for these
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
	delimiter, mark := p.table.Delimiter(), p.table.Decimal
	if mark == 0 {
		mark = '.'
	}
	for column, slot := range p.slots {
		n := 0
		if slot >= 0 {
			if x[slot], n = notation.PlainPrefix(text, mark); n == 0 || x[slot] < p.limits[slot][0] || x[slot] > p.limits[slot][1] {
				return "", false
			}
		} else {
			// Only letters, digits and a few marks: nothing that is quoted, trimmed or a comment.
			for n < len(text) && text[n] != delimiter && (text[n] >= '0' && text[n] < 0x7f || text[n] == '-' || text[n] == '.') {
				n++
			}
			p.row.Cells[column] = text[:n]
		}
		end := delimiter
		if column == len(p.slots)-1 {
			end = '\n'
		}
		if n >= len(text) || text[n] != end {
			return "", false
		}
		text = text[n+1:]
	}
	return text, true
}
