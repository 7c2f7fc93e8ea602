package workbook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// cell returns what a number means in this format.
func (f format) cell(x float64, from1904 bool) Cell {
	s, minus := f.section(x)
	switch {
	case s.degrees && strings.HasPrefix(s.fields, "h") && math.Abs(x) < firstDate:
		return s.sexagesimal(x, minus)
	case s.fields != "":
		return s.timeCell(x, from1904)
	case len(s.groups) > 1:
		return s.packed(x, minus)
	case s.percent:
		return Cell{Kind: Number, Number: x, Unit: "%", Text: strconv.FormatFloat(x*100, 'g', 15, 64) + "%"}
	case len(s.groups) == 0:
		return plainNumber(x)
	}
	unit := s.unit()
	if unit != "" { // metres may be shown as kilometres
		x /= math.Pow(1000, float64(s.thousands))
	}
	return s.signed(Cell{Kind: Number, Number: x, Unit: unit, Text: s.figure(x)}, minus)
}

func plainNumber(x float64) Cell { return Cell{Kind: Number, Number: x, Text: notation.FormatPlain(x)} }

// padding is what stands round a figure without being its unit.
const padding = " \u00a0\u202f()+-−"

// unit returns the text round the figure. Of a hemisphere with signs of angle, it is the letter.
func (s *section) unit() string {
	unit := strings.Trim(strings.Trim(s.before, padding)+" "+strings.Trim(s.after, padding), padding)
	if letter := strings.Trim(unit, padding+`°'′’"″`); isHemisphere(letter) {
		return letter
	}
	if unit == "'" || unit == "’" {
		return "′"
	}
	return unit
}

func isHemisphere(unit string) bool { return len(unit) == 1 && strings.ContainsAny(unit, "NSEWO") }

// figure returns all the digits of a number without its sign, set into the section's groups.
func (s *section) figure(x float64) string {
	whole, decimals, hasPoint := strings.Cut(notation.FormatPlain(math.Abs(x)), ".")
	text := ""
	if hasPoint {
		text = "." + decimals
	}
	for _, g := range slices.Backward(s.groups[1:]) {
		whole = padded(whole, g.places+1)
		cut := len(whole) - g.places
		whole, text = whole[:cut], g.separator+whole[cut:]+text
	}
	return padded(whole, s.groups[0].zeros) + text
}

func padded(digits string, width int) string {
	return strings.Repeat("0", max(width-len(digits), 0)) + digits
}

// signed completes a cell whose text is a bare figure with the sign, hemisphere and unit that are shown.
func (s *section) signed(c Cell, minus bool) Cell {
	if c.Unit != "" {
		c.Text = strings.TrimLeft(s.before, padding) + c.Text + strings.TrimRight(s.after, padding)
	}
	switch {
	case c.Number >= 0:
		return c
	case !isHemisphere(c.Unit):
	case !minus:
		c.Number = -c.Number
		return c
	case c.Unit == "S" || c.Unit == "W": // a minus and a south: only the writer knows which holds
		return Cell{Text: "-" + c.Text}
	default: // so many degrees east, less than none
		c.Text = strings.Trim(strings.Replace(c.Text, c.Unit, "", 1), padding)
		c.Unit = ""
	}
	c.Text = "-" + c.Text
	return c
}

// angle is [section.signed] for an angle, whose only unit is a hemisphere.
func (s *section) angle(degrees float64, figure string, minus bool) Cell {
	c := s.signed(Cell{Kind: Angle, Number: degrees, Unit: s.unit(), Text: figure}, minus)
	if strings.Trim(c.Unit, `°'′’"″ `) == "" {
		c.Unit = ""
	}
	return c
}

// sexagesimal reads an angle that is kept as a time, with an hour for each degree.
func (s *section) sexagesimal(x float64, minus bool) Cell {
	const perDegree = 3600e6 // millionths of a second
	total := math.Round(math.Abs(x) * 24 * perDegree)
	whole := int64(total / 1e6)
	seconds := notation.FormatPlain(math.Mod(total, 60e6) / 1e6)
	figure := fmt.Sprintf("%d°%02d′%s″", whole/3600, whole/60%60, seconds)
	bare := section{before: s.before, after: strings.TrimLeft(s.after, `°'′’"″`)}
	return bare.angle(math.Copysign(total/perDegree, x), figure, minus)
}

// packed reads a number whose digits are parted by text: 4030.5 as 40°30.5′ is an angle,
// and anything else is the text that is shown.
func (s *section) packed(x float64, minus bool) Cell {
	isAngle := len(s.groups) <= 3 && strings.TrimSpace(s.groups[1].separator) == "°"
	rest, fraction := math.Abs(x), 0.0
	for _, g := range slices.Backward(s.groups[1:]) {
		sixtieths := math.Mod(rest, 100)
		isAngle = isAngle && g.places == 2 && sixtieths < 60 && !strings.ContainsAny(g.separator, ".,")
		rest, fraction = math.Floor(rest/100), (sixtieths+fraction)/60
	}
	if isAngle {
		return s.angle(math.Copysign(rest+fraction, x), s.figure(x), minus)
	}
	return Cell{Text: s.signed(Cell{Number: x, Unit: s.unit(), Text: s.figure(x)}, minus).Text}
}
