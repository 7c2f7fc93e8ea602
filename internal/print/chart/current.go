package chart

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// CurrentPlot is a current triangle as it is laid on a plotting sheet, north up, for one hour's run.
type CurrentPlot struct {
	steering.Triangle
	Heading      steering.Degrees // drawn where leeway parts it from the water track
	CurrentFirst bool             // the current is laid off from the start, as for a course to steer
}

// side is a side of the triangle on the sheet.
type side struct {
	segment
	motion steering.Vector
	name   string
	role   Role
	heads  int // of its arrow: by custom one through the water, two over the ground, three for the current
}

// sheet draws one plot.
type sheet struct {
	*cells
	labels  labeller
	start   r2.Point // in dots
	perKnot float64  // dots
}

// runOf returns a motion in knots, with y downwards.
func runOf(v steering.Vector) r2.Point {
	east, north := v.Parts()
	return r2.Point{X: east, Y: -north}
}

// Cells draws the plot for a terminal, one string for each row. Without motion the sheet is empty.
func (p CurrentPlot) Cells(size Size, look Look) []string {
	s := sheet{cells: newCells(size, look)}
	s.labels = newLabeller(size, s.cells)
	width, height := float64(2*size.Cols), float64(4*size.Rows)
	s.fill(sea, []r2.Point{{X: -1, Y: -1}, {X: width + 1, Y: -1}, {X: width + 1, Y: height + 1}, {X: -1, Y: height + 1}})
	s.areas[sea].flood()
	if p.Water.Speed > 0 || p.Current.Speed > 0 {
		s.plot(p)
	}
	rows := make([]string, size.Rows)
	for row := range rows {
		rows[row] = s.paintRow(row)
	}
	return rows
}

func (s *sheet) plot(p CurrentPlot) {
	var start, waterFrom, currentFrom r2.Point
	water, current := runOf(p.Water), runOf(p.Current)
	if p.CurrentFirst {
		waterFrom = current
	} else {
		currentFrom = water
	}
	end := water.Add(current)
	heading := waterFrom.Add(runOf(steering.Vector{Direction: p.Heading, Speed: p.Water.Speed}))
	s.fit(r2.RectFromPoints(start, end, waterFrom, currentFrom, heading))

	sides := []side{
		{s.between(start, end), p.Ground, "Over ground", Track, 2},
		{s.between(waterFrom, waterFrom.Add(water)), p.Water, "Through water", Construction, 1},
		{s.between(currentFrom, currentFrom.Add(current)), p.Current, "Current", Right, 3},
	}
	switch {
	case p.Current.Speed == 0:
		sides = sides[:1]
	case p.Water.Speed == 0:
		sides = []side{sides[0], sides[2]}
	}
	if s.hasRings() {
		s.rings()
	}
	for _, side := range sides {
		s.line(side.role, side.segment)
	}
	head := s.between(waterFrom, heading)
	hasLeeway := p.Water.Speed > 0 && math.Abs(float64(steering.Between(p.Heading, p.Water.Direction))) >= 0.05
	if hasLeeway {
		s.line(Alternative, head)
	}
	for _, side := range sides {
		s.drawHeads(side)
	}
	s.symbol(End, Name, s.dot(end), "")
	s.symbol(Start, Name, s.start, "")

	middle := s.dot(end.Add(waterFrom).Add(currentFrom).Mul(1.0 / 3))
	for _, side := range sides {
		s.label(side, middle)
	}
	if hasLeeway {
		s.labels.near(Alternative, head.to, "Heading "+s.course(p.Heading), 3)
	}
	s.legend()
}

// fit makes a rectangle of knots as large as leaves room for the labels.
func (s *sheet) fit(knots r2.Rect) {
	const hair = 1e-12
	whole := r2.Point{X: float64(2 * s.Cols), Y: float64(4 * s.Rows)}
	margin := r2.Point{X: max(6, whole.X/12), Y: min(max(8, whole.Y/10), whole.Y/3)}
	s.perKnot = min((whole.X-2*margin.X)/(knots.X.Length()+hair), (whole.Y-2*margin.Y)/(knots.Y.Length()+hair))
	s.start = whole.Mul(0.5).Sub(knots.Center().Mul(s.perKnot))
}

func (s *sheet) dot(knots r2.Point) r2.Point { return s.start.Add(knots.Mul(s.perKnot)) }

func (s *sheet) between(from, to r2.Point) segment { return segment{s.dot(from), s.dot(to)} }

func (s *sheet) line(role Role, l segment) {
	s.stroke(role, l.from, l.to)
	s.labels.keepClear(l.from, l.to)
}

// hasRings is false where no colour would set them off from the sides.
func (s *sheet) hasRings() bool { return s.look.Palette != nil }

// ringStep is the round number of knots from one ring to the next.
func (s *sheet) ringStep() float64 { return roundBelow(max(32, float64(s.Cols)/2) / s.perKnot) }

// rings are dotted round the start, for reading speeds off.
func (s *sheet) rings() {
	const dotsApart = 3
	step := s.ringStep() * s.perKnot
	for radius := step; radius < math.Hypot(float64(2*s.Cols), float64(4*s.Rows)); radius += step {
		n := math.Round(2 * math.Pi * radius / dotsApart)
		for i := range int(n) {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / n)
			x, y := int(math.Floor(s.start.X+radius*sin)), int(math.Floor(s.start.Y-radius*cos))
			if x >= 0 && y >= 0 && x/2 < s.Cols && y/4 < s.Rows {
				at := &s.grid[y/4*s.Cols+x/2]
				at.role, at.dots, at.slope = graticule, dotAt(x, y), '.'
			}
		}
	}
}

// solidHeads point north, north-east, and so on round the compass.
var solidHeads = [...]string{"▲", "◥", "▶", "◢", "▼", "◣", "◀", "◤"}

// drawHeads sets a side's arrowheads about its middle, each in a cell of its own so that they
// can be counted. A side that is too short for all of them gets none.
func (s *sheet) drawHeads(side side) {
	run := side.to.Sub(side.from)
	cellsLong := max(math.Abs(run.X)/2, math.Abs(run.Y)/4)
	if cellsLong < float64(side.heads)+1 {
		return
	}
	bearing := math.Atan2(run.X, -run.Y)
	head := solidHeads[int(math.Round(bearing/(math.Pi/4))+8)%8]
	for i := range side.heads {
		cellsOn := cellsLong/2 + float64(i) - float64(side.heads-1)/2
		at := side.from.Add(run.Mul(cellsOn / cellsLong))
		if s.look.ASCII {
			s.arrow(side.role, at, run)
			continue
		}
		col, row := cellOf(at)
		s.put(side.role, col, row, head)
	}
}

// label writes a side's name over its figures, outside the triangle and as near as there is room.
func (s *sheet) label(side side, middle r2.Point) {
	lines := []string{side.name, notation.Fixed(side.motion.Speed, 1) + " kn"}
	if side.motion.Speed > 0 {
		lines[1] = s.course(side.motion.Direction) + " " + lines[1]
	}
	width := layout.Widest(lines)
	centre := side.from.Add(side.to).Mul(0.5)
	outwards := side.to.Sub(side.from).Ortho().Normalize()
	if outwards.Dot(centre.Sub(middle)) < 0 {
		outwards = outwards.Mul(-1)
	}
	clearance := math.Abs(outwards.X)*float64(width) + math.Abs(outwards.Y)*4 + 3
	ideal := centre.Add(outwards.Mul(clearance))
	best, least := spot{}, math.Inf(1)
	for row := range s.Rows - 1 {
		for col := range s.Cols - width + 1 {
			away := ideal.Sub(r2.Point{X: float64(2*col + width), Y: float64(4*row + 4)}).Norm()
			if away < least && s.labels.isFree(col, row, width) && s.labels.isFree(col, row+1, width) {
				best, least = spot{col, row}, away
			}
		}
	}
	if math.IsInf(least, 1) {
		return
	}
	for i, line := range lines {
		s.labels.write(side.role, best.col, best.row+i, layout.Left(line, width))
	}
}

func (s *sheet) course(course steering.Degrees) string {
	if s.look.ASCII {
		return usertext.ASCIIInPlace(notation.FormatCourse(course))
	}
	return notation.FormatCourse(course)
}

// legend tells north and the scale, in the first corner that has room.
func (s *sheet) legend() {
	text := "N↑"
	if s.hasRings() {
		text += "  rings " + notation.FormatPlain(math.Round(s.ringStep()*1e9)/1e9) + " kn"
	}
	right := s.Cols - layout.Width(text) - 1
	for _, try := range [...]spot{{1, s.Rows - 1}, {right, s.Rows - 1}, {1, 0}, {right, 0}} {
		if s.labels.write(scaleText, try.col, try.row, text) {
			return
		}
	}
}
