package record

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Digits says to how many decimals the figures of records are rounded. The zero Digits keeps full precision.
type Digits struct {
	decimals int
	Rounds   bool
}

const maxDecimals = 15

// ParseDigits reads a number of decimals.
func ParseDigits(text string) (Digits, error) {
	decimals, err := strconv.Atoi(text)
	if err != nil || decimals < 0 || decimals > maxDecimals {
		return Digits{}, fmt.Errorf("%s is no number of decimals: give 0 to %d", usertext.Quote(text), maxDecimals)
	}
	return Digits{decimals: decimals, Rounds: true}, nil
}

// directions are the keys of figures that run round the compass, beside those that end in "course".
var directions = []string{"magnetic", "compass", "gyro", "heading", "water_track", "track", "set", "wind", "next_heading", "next_compass"}

// Append appends the figure of a key. A direction that rounds to 360° is written as 0.
func (d Digits) Append(dst []byte, key string, x float64) []byte {
	if !d.Rounds {
		return notation.AppendPlain(dst, x)
	}
	start := len(dst)
	dst = notation.AppendRounded(dst, x, d.decimals)
	if string(dst[start:]) == "360" && (strings.HasSuffix(key, "course") || slices.Contains(directions, key)) {
		return append(dst[:start], '0')
	}
	return dst
}

// Round returns a figure as it is written.
func (d Digits) Round(x float64) float64 {
	rounded, _ := strconv.ParseFloat(string(d.Append(nil, "", x)), 64) // it has just been written
	return rounded
}

// Text returns a value's text, with the figures of a list rounded.
func (d Digits) Text(v *Value) string {
	if !d.Rounds || v.kind != IsNumberList {
		return v.text
	}
	items := v.Items()
	for i, item := range items {
		x, _ := strconv.ParseFloat(item, 64) // as Numbers wrote it
		items[i] = string(d.Append(nil, "", x))
	}
	return strings.Join(items, listSeparator)
}
