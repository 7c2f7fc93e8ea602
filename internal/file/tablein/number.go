package tablein

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads one cell as a figure, by its type and by what its header says.

// number returns a cell in degrees, nautical miles, knots or hours.
func (b *binding) number(cell Cell, mark notation.Decimal) (float64, error) {
	refuse := func(cause string) (float64, error) {
		return 0, fmt.Errorf("%s %s %s", b.field.Key, usertext.Quote(cell.Text), cause)
	}
	d, measures := dimensions[b.field.Type]
	switch {
	case cell.Kind == workbook.Unsaved:
		return refuse(unsavedAdvice)
	case cell.Kind == workbook.Time:
		return refuse("is a date: the spreadsheet may have taken a figure for one")
	case b.refusal != "" && !strings.ContainsAny(cell.Text, "Tt"):
		return refuse(b.refusal)
	case !measures:
		return b.angle(cell)
	case cell.Kind == workbook.Text && d == notation.Speed: // it has no thousands
		return notation.ParseQuantity(strings.ReplaceAll(cell.Text, ",", "."), d, b.unit, '.')
	case d == notation.Duration && b.picture != "" && cell.Kind != workbook.Duration && !strings.ContainsFunc(cell.Text, unicode.IsLetter):
		if hours, fits := hoursByPicture(cell.Text, b.picture); fits {
			return hours, nil
		}
		return refuse("does not fit its header's " + b.picture)
	case cell.Kind == workbook.Text && d == notation.Duration && b.unit.Size != 0 && b.unit.Size != 1 && bareClock().MatchString(cell.Text):
		return refuse("is a clock's figure under a header that counts no hours: write its unit, as in 45 min")
	case cell.Kind == workbook.Text:
		return notation.ParseQuantity(cell.Text, d, b.unit, mark)
	case !(cell.Number >= 0 && cell.Number <= 1e12):
		return refuse("is negative or too great")
	case cell.Kind == workbook.Duration && d == notation.Duration:
		return cell.Number, nil
	case cell.Kind != workbook.Number:
		return refuse("is a time or an angle")
	case cell.Unit == "":
		return cell.Number * cmp.Or(b.unit.Size, 1), nil
	}
	unit, known := notation.ParseUnit(cell.Unit, d)
	if !known {
		return refuse("has an unknown unit")
	}
	return cell.Number * unit.Size, nil
}

// angleTypes have the parser of each angle, and the range in which a figure needs none.
var angleTypes = [...]struct {
	parse       func(string) (notation.Degrees, error)
	least, most float64
	letters     string // the positive hemisphere first
}{
	Latitude:  {notation.ParseLat, -90, 90, "NS"},
	Longitude: {notation.ParseLon, -180, 180, "EW"},
	DLat:      {notation.ParseDLat, -1e9, 1e9, "NS"},
	DLon:      {notation.ParseDLon, -1e9, 1e9, "EW"},
	Course:    {notation.ParseCourse, 0, 359.999999, ""},
}

func (b *binding) angle(cell Cell) (float64, error) {
	kind := angleTypes[b.field.Type]
	if b.packed {
		cell = unpacked(cell)
	}
	x, isBare := cell.Number, cell.Kind == workbook.Number && cell.Unit == ""
	hemisphere := strings.Index(kind.letters, cell.Unit)
	isTyped := cell.Kind != workbook.Text && (hemisphere >= 0 || cell.Unit == "°")
	if hemisphere == 1 {
		x = -x
	}
	if !isTyped && (b.radians || b.part == minutesPart) {
		x, isBare = b.bareFigure(cell.Text)
		isTyped = isBare
	}
	switch {
	case isBare && b.radians:
		x *= 180 / math.Pi
	case isBare && b.part == minutesPart:
		x /= 60
	}
	if isTyped && (x < kind.least || x > kind.most) { // the parser knows what to do, or to say
		cell.Text, isTyped = notation.FormatPlain(x), false
	}
	if !isTyped {
		parsed, err := kind.parse(cell.Text)
		if x = float64(parsed); err != nil {
			return 0, err
		}
	}
	if b.reversed() && !hasLetter(cell.Text) {
		x = 0 - x
	}
	return x, nil
}

// bareFigure reads one figure of any size, perhaps with a hemisphere, that has no mark of its unit.
func (b *binding) bareFigure(text string) (float64, bool) {
	parse := notation.ParseDLon
	if b.field.Type.northSouth() {
		parse = notation.ParseDLat
	}
	x, err := parse(text)
	return float64(x), err == nil && oneFigure().MatchString(text) && !strings.ContainsAny(text, `°º'′’"″`)
}

var (
	bareClock    = lazy.Regexp(`^\d+:\d\d$`)
	packedHeader = lazy.Regexp(`(?i)\bd{2,3}mm(?:[.,]m+)?\b`)
	packedFigure = lazy.Regexp(`^([-+]?)(\d*?)(\d{1,2}(?:[.,]\d+)?)( ?[NSEW]?)$`)
)

// isPacked reports whether a column is headed ddmm.mm, and has figures with that many digits.
func (c *column) isPacked() bool {
	return packedHeader().MatchString(c.header) && c.countIf(func(cell Cell) bool {
		m := packedFigure().FindStringSubmatch(cell.Text)
		return m != nil && len(m[2]) > 1
	}) > 0
}

// unpacked parts the degrees of a packed angle from its minutes.
func unpacked(cell Cell) Cell {
	m := packedFigure().FindStringSubmatch(cell.Text)
	if m == nil {
		return cell
	}
	return Cell{Text: m[1] + cmp.Or(m[2], "0") + " " + m[3] + m[4]}
}

// picturePattern is how a header shows the parts of a duration: hh:mm, d:h, h.mm, hhmm.
var picturePattern = lazy.Regexp(`(?i)\b(?:(?:d+|h+|m+)(?:[:. ](?:h+|m+|s+))+|(?:dd|hh)(?:hh|mm|ss)+|mmss)\b`)

// hoursByPicture reads a duration whose parts stand as in a picture. The later ones may be left out.
func hoursByPicture(text, picture string) (hours float64, fits bool) {
	isMark := func(r rune) bool { return strings.ContainsRune(":., ", r) }
	units := slices.Compact(slices.DeleteFunc([]rune(strings.ToLower(picture)), isMark))
	parts := strings.FieldsFunc(text, isMark)
	switch {
	case len(parts) == 1 && len(text) == 3 && text[0] != '0' && strings.Contains(picture, ":"): // 130 hours, or 1:30
		return 0, false
	case len(parts) == 1 && (!strings.ContainsFunc(picture, isMark) || len(text) > 2 && strings.Contains(picture, ":")): // two digits each, from the right
		for len(parts) < len(units) {
			first := "00" + parts[0]
			parts = slices.Concat([]string{first[:len(first)-2], first[len(first)-2:]}, parts[1:])
		}
	case strings.ContainsAny(text, ".,") && !strings.Contains(picture, "."):
		return 0, false
	case len(parts) == 2 && strings.ContainsAny(text, ".,") && len(parts[1]) == 1: // a spreadsheet has dropped the zero of 1.30
		parts[1] += "0"
	case units[len(units)-1] == 'm' && len(parts) == len(units)+1:
		units = append(units, 's')
	}
	size := map[rune]float64{'d': 24, 'h': 1, 'm': 1.0 / 60, 's': 1.0 / 3600}
	for i, part := range parts {
		n, err := strconv.ParseUint(part, 10, 32)
		if err != nil || i >= len(units) || i > 0 && float64(n)*size[units[i]] >= size[units[i-1]] {
			return 0, false
		}
		hours += float64(n) * size[units[i]]
	}
	return hours, true
}
