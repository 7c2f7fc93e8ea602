package topic

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// IsPast180 reports whether a longitude has been left beyond 180°, which no answer may be.
func IsPast180(lon float64) bool { return math.Abs(lon) > 180+1e-9 }

// AsWritten takes a text and what was read from it as a longitude. If the text runs past 180°,
// it returns that angle, so that the slip is neither mended nor taken for an unreadable answer.
func AsWritten(text string, lon float64, err error) (float64, error) {
	figures := strings.TrimLeft(text, "+-−EWOewo ")
	if isBelow180 := len(figures) < 3 || figures < "180" || figures[2] < '0' || figures[2] > '9'; isBelow180 {
		return lon, err
	}
	angle, errAngle := notation.ParseDLon(text)
	written := float64(angle)
	agrees := err != nil || math.Abs(degree.Diff(written, lon)) < 1e-9
	if errAngle == nil && agrees && IsPast180(written) && math.Abs(written) <= 360 {
		return written, nil
	}
	return lon, err
}
