package chart

import (
	"math"
	"math/bits"

	"github.com/golang/geo/r2"
)

// patch is a set of the eight dots of a cell. Its low four bits are the left column
// from the top down, and its high four the right one.
type patch uint8

const (
	leftColumn  patch = 0x0f
	topRow      patch = 0x11
	bottomRow   patch = 0x88
	upperHalf   patch = 0x33
	dotsInACell       = 8
)

// dotAt returns the patch of one dot, in the cell that it lies in.
func dotAt(x, y int) patch { return 1 << (4*(x%2) + y%4) }

func (p patch) count() int { return bits.OnesCount8(uint8(p)) }

// braille returns the pattern of the dots. Unicode numbers the bottom row last.
func (p patch) braille() rune {
	const blank = 0x2800
	return blank + rune(p&0x87|p&0x70>>1|p&0x08<<3)
}

// area is a bitmap of dots, filled by the even-odd rule.
// Until it is flooded, a dot says that a ring crosses the row there.
type area struct {
	Size
	patches []patch
}

func newArea(size Size) area { return area{size, make([]patch, size.Cols*size.Rows)} }

func (a *area) add(ring []r2.Point) {
	width, height := float64(2*a.Cols), 4*a.Rows
	from := ring[len(ring)-1]
	for _, to := range ring {
		top, bottom := min(from.Y, to.Y), max(from.Y, to.Y)
		// A row of dots is sampled in its middle.
		first := int(math.Ceil(min(max(top-0.5, 0), float64(height))))
		for y := first; y < height && float64(y)+0.5 < bottom; y++ {
			share := (float64(y) + 0.5 - from.Y) / (to.Y - from.Y)
			if crossing := from.X + share*(to.X-from.X) + 0.5; crossing < width {
				x := int(max(crossing, 0))
				a.patches[y/4*a.Cols+x/2] ^= dotAt(x, y)
			}
		}
		from = to
	}
}

func (a *area) flood() {
	for row := range a.Rows {
		var inside patch // of the column of dots before
		cells := a.patches[row*a.Cols:][:a.Cols]
		for col, crossings := range cells {
			left := inside ^ crossings&leftColumn
			inside = left ^ crossings>>4
			cells[col] = left | inside<<4
		}
	}
}

// at returns a cell's dots. Beyond the chart there are none.
func (a *area) at(col, row int) patch {
	if col < 0 || row < 0 || col >= a.Cols || row >= a.Rows {
		return 0
	}
	return a.patches[row*a.Cols+col]
}

// beside returns the dots of a cell that have a dot of a set above, below, left or right of them.
func beside(set func(col, row int) patch, col, row int) patch {
	own := set(col, row)
	above := own&^bottomRow<<1 | set(col, row-1)&bottomRow>>3
	below := own&^topRow>>1 | set(col, row+1)&topRow<<3
	left := own<<4 | set(col-1, row)>>4
	right := own>>4 | set(col+1, row)<<4
	return above | below | left | right
}
