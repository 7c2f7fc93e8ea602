package coast

import (
	"math"
	"sync"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Line is any line on the globe that bends no more than a rhumb line does.
type Line struct {
	Miles    float64
	From, To r2.Point
	At       func(share float64) r2.Point
}

// Skirt visits the edges of the shore that lie within so many miles of the line, roughly in its order and some
// of them more than once, until visit returns false. It reports whether it came to the end.
func (l Line) Skirt(miles float64, visit func(Pass) bool) bool {
	return l.Pieces(miles, isCoastal, func(p Piece) bool { return shore.skirt(p, miles, visit) })
}

const (
	// pieceMiles is the most that a piece is long. Up to 70° of latitude it strays from its line by less than 0.01 NM.
	pieceMiles = 8
	// boxMiles is the most of a line that one box stands for.
	boxMiles = 1200
	// maxPieces bounds the work on a line that winds round the globe for ever.
	maxPieces = 1 << 17
)

// Piece is a part of a line that is short enough to be straight. Its longitudes may run past 180°.
type Piece struct {
	From, To    r2.Point
	First, Last float64 // the shares of the line at its ends
}

// Pieces visits those pieces of the line whose surroundings, so many miles wide, may matter, until visit returns false.
// It reports whether it came to the end.
func (l Line) Pieces(miles float64, matters func(r2.Rect) bool, visit func(Piece) bool) bool {
	w := walk{l, miles, matters, visit}
	return w.halve(Piece{l.From, l.To, 0, 1})
}

type walk struct {
	Line
	margin  float64
	matters func(r2.Rect) bool
	visit   func(Piece) bool
}

// halve halves a part of the line until it either does not matter or is a piece.
func (w *walk) halve(p Piece) bool {
	p.To.X = p.From.X + degree.Diff(p.From.X, p.To.X)
	length := w.Miles * (p.Last - p.First)
	if length <= boxMiles && !w.matters(p.surroundings(length, w.margin)) {
		return true
	}
	if length <= pieceMiles || (p.Last-p.First)*maxPieces <= 1 {
		return w.visit(p)
	}
	share := (p.First + p.Last) / 2
	middle := w.At(share)
	return w.halve(Piece{p.From, middle, p.First, share}) && w.halve(Piece{middle, p.To, share, p.Last})
}

// surroundings returns a box that holds all within so many miles of a part of a line that has a length.
func (p Piece) surroundings(length, miles float64) r2.Rect {
	const earthMiles = 3438
	farthest := min(max(math.Abs(p.From.Y), math.Abs(p.To.Y))+(length/2+miles)/60, 89.9)
	sin, cos := degree.Sincos(farthest)
	margin := (miles + min(length*length*sin/cos/(8*earthMiles), length/2)) / 60 // with the bulge of a great circle
	return p.box(margin/cos, margin)
}

// box returns the piece's bounds, with margins in degrees of longitude and latitude.
func (p Piece) box(lon, lat float64) (box r2.Rect) {
	box.X.Lo, box.X.Hi = min(p.From.X, p.To.X)-lon, max(p.From.X, p.To.X)+lon
	box.Y.Lo, box.Y.Hi = min(p.From.Y, p.To.Y)-lat, max(p.From.Y, p.To.Y)+lat
	return box
}

// cellSums counts, for each corner of a grid, the cells to its south-west through which a shore may pass.
type cellSums []int32

const (
	coastalPerDegree = 4
	coastalColumns   = 360 * coastalPerDegree
	coastalRows      = 180 * coastalPerDegree
)

var coastal = sync.OnceValue(func() cellSums {
	const width = coastalColumns + 1
	sums := make(cellSums, width*(coastalRows+1))
	for row := range coastalRows {
		below, here := sums[row*width+1:][:coastalColumns], sums[(row+1)*width+1:][:coastalColumns]
		bits, inRow := coastalBits[row*coastalColumns/8:], int32(0)
		for column := range here {
			inRow += int32(bits[column/8] >> (column % 8) & 1)
			here[column] = below[column] + inRow
		}
	}
	return sums
})

// isCoastal reports whether a shore may pass through a box, whose longitudes may be of any turn.
func isCoastal(box r2.Rect) bool {
	sums := coastal()
	south := max(int((box.Y.Lo+90)*coastalPerDegree), 0)
	north := min(int((box.Y.Hi+90)*coastalPerDegree)+1, coastalRows)
	below, above := sums[south*(coastalColumns+1):], sums[north*(coastalColumns+1):]
	between := func(west, east int) bool { return above[east]-above[west] != below[east]-below[west] }
	if box.X.Length() > 359 {
		return between(0, coastalColumns)
	}
	start := degree.Wrap360(box.X.Lo + 180)
	west, east := int(start*coastalPerDegree), int((start+box.X.Length())*coastalPerDegree)+1
	return between(west, min(east, coastalColumns)) || east > coastalColumns && between(0, east-coastalColumns)
}
