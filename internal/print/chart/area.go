package chart

import (
	"math"

	"github.com/golang/geo/r2"
)

// area is a bitmap of half cells, two dots high, filled by the even-odd rule.
// Until it is flooded, a bit says that a ring crosses the row there.
type area struct {
	width, height int
	bits          []bool
}

func (a *area) add(ring []r2.Point) {
	from := ring[len(ring)-1]
	for _, to := range ring {
		top, bottom := min(from.Y, to.Y), max(from.Y, to.Y)
		// Row y of the bitmap is sampled in its middle, 2y + 1 dots down.
		first := int(math.Ceil(min(max(top/2-0.5, 0), float64(a.height))))
		for y := first; y < a.height && float64(2*y+1) < bottom; y++ {
			share := (float64(2*y+1) - from.Y) / (to.Y - from.Y)
			if x := from.X + share*(to.X-from.X) + 0.5; x < float64(a.width) {
				i := y*a.width + int(max(x, 0))
				a.bits[i] = !a.bits[i]
			}
		}
		from = to
	}
}

func (a *area) flood() {
	for y := range a.height {
		row := a.bits[y*a.width:][:a.width]
		for x := 1; x < len(row); x++ {
			row[x] = row[x] != row[x-1]
		}
	}
}

// quarters returns a cell's four bits: top left, top right, bottom left, bottom right.
func (a *area) quarters(col, row int) (bits uint8) {
	for i, at := range [...]int{0, 1, a.width, a.width + 1} {
		if a.bits[2*row*a.width+2*col+at] {
			bits |= 1 << i
		}
	}
	return bits
}
