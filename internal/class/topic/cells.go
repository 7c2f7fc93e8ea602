package topic

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// cells read givens, and keep the first error with its column.
type cells struct {
	Givens
	err error
}

func (c *cells) has(column string) bool { return strings.TrimSpace(c.Text(column)) != "" }

func (c *cells) fail(column string, err error) {
	if err != nil {
		c.err = cmp.Or(c.err, error(phrase.New("%s: %w", column, err)))
	}
}

// cell returns a column's value, or zero if it is empty.
func cell[T any](c *cells, column string, parse func(string) (T, error)) (value T) {
	if !c.has(column) {
		return value
	}
	value, err := parse(c.Text(column))
	c.fail(column, err)
	return value
}

// position reads a position from one column, or else from two. It is nil if all are empty.
func (c *cells) position(column, lat, lon string) *loxodrome.Position {
	var at loxodrome.Position
	switch {
	case c.has(column):
		at = cell(c, column, findPosition)
	case c.has(lat) != c.has(lon):
		c.fail(lat+", "+lon, phrase.New("a position needs both"))
	case c.has(lat):
		at = loxodrome.Position{Lat: cell(c, lat, notation.ParseLat), Lon: cell(c, lon, notation.ParseLon)}
	default:
		return nil
	}
	return &at
}

// courseCell writes whole degrees as a course: 075.
func courseCell(degrees int) string { return fmt.Sprintf("%03d", (degrees%360+360)%360) }

// tenthsCell writes so many tenths: 2.5, or 2 for 20.
func tenthsCell(tenths int) string { return notation.FormatPlain(float64(tenths) / 10) }

// correctionCell writes tenths of a degree, east positive: 2.5W.
func correctionCell(tenths int) string {
	if tenths < 0 {
		return tenthsCell(-tenths) + "W"
	}
	return tenthsCell(tenths) + "E"
}

// minutesCell writes a time: 1h 20m.
func minutesCell(minutes int) string { return fmt.Sprintf("%dh %02dm", minutes/60, minutes%60) }
