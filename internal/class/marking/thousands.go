package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// This file settles whether the mark in a distance such as 5,400 or 5.400 parts thousands or decimals.
// Each student has a habit of their own, so the rest of the sheet cannot tell.

var threeAfterMark = lazy.Regexp(`^([1-9]\d?)[.,](\d{3})(\D*)$`)

// asThousands returns a distance without a mark that may be either, and reports whether it had one.
func asThousands(text string) (string, bool) {
	m := threeAfterMark().FindStringSubmatch(text)
	if m == nil {
		return text, false
	}
	return m[1] + m[2] + m[3], true
}

// ofTheSizeOf returns a distance that was read as thousands, or its thousandth if that is more like the right one.
func ofTheSizeOf(right, thousands float64) float64 {
	if thousands > math.Sqrt(1000)*right {
		return thousands / 1000
	}
	return thousands
}
