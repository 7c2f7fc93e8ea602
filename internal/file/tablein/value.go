package tablein

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads a row's values by their fields.

// Has reports whether a row has anything in a field.
func (r *Row) Has(f *Field) bool {
	b := r.reading.binding(f)
	if b == nil {
		return false
	}
	if f.Type.isAngle() { // a letter alone is only the form's
		return slices.ContainsFunc(b.columns[:suffixPart], func(c *column) bool { return c != nil && !isBlank(r.cell(c.index).Text) })
	}
	return !isBlank(r.cell(b.column.index).Text)
}

func (r *Row) hasAll(fields []*Field) bool {
	return !slices.ContainsFunc(fields, func(f *Field) bool { return !r.Has(f) })
}

// IsMerged reports whether a field's cell only repeats the one above, with which it is merged.
func (r *Row) IsMerged(f *Field) bool {
	b := r.reading.binding(f)
	return b != nil && r.cell(b.column.index).Merged
}

const unsavedAdvice = "is a formula without a saved value: open the workbook in a spreadsheet and save it"

// Text returns a field as it is written, or "" if it has nothing.
func (r *Row) Text(f *Field) string {
	b := r.reading.binding(f)
	switch {
	case b == nil || f.Type != Text && !r.Has(f):
		return ""
	case f.Type.isAngle() || f.Type == Course:
		return usertext.Clean(r.joinedAngle(b))
	case f.Type == Text && r.cell(b.column.index).Kind == workbook.Unsaved:
		r.reading.Doubt(r.Line, finding.Unread, "the %s "+unsavedAdvice, f.Key)
		return ""
	}
	return usertext.Clean(r.Cell(b.column.index))
}

// joinedAngle returns the cells of an angle in the order of its grammar.
func (r *Row) joinedAngle(b *binding) string {
	var texts []string
	for p, c := range b.columns {
		if c == nil || isBlank(r.cell(c.index).Text) {
			continue
		}
		if part(p) == secondsPart && len(texts) == 1 {
			texts = append(texts, "0")
		}
		texts = append(texts, r.Cell(c.index))
	}
	if b.prefix != nil {
		texts = slices.Insert(texts, 0, r.Cell(b.prefix.index))
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

// Number returns a field in degrees, nautical miles, knots or hours. The row must have it.
func (r *Row) Number(f *Field) (float64, error) {
	b := r.reading.binding(f)
	cell := r.cell(b.column.index)
	if b.columns != [partCount]*column{b.column} {
		return r.numberOfParts(b)
	}
	cell.Text = r.Cell(b.column.index)
	return r.number(b, cell)
}

// NumberIn reads a text, such as one of several in a cell, as the field's column has its figures.
func (r *Row) NumberIn(f *Field, text string) (float64, error) {
	if text == r.Text(f) {
		return r.Number(f)
	}
	return r.number(r.reading.binding(f), Cell{Text: text})
}

func (r *Row) numberOfParts(b *binding) (float64, error) {
	own := *b
	if d, measures := dimensions[b.field.Type]; measures {
		if name := r.Cell(b.columns[suffixPart].index); !isBlank(name) {
			var known bool
			if own.unit, known = notation.ParseUnit(name, d); !known {
				return 0, fmt.Errorf("%s is no unit of the %s beside it", usertext.Quote(name), b.field.Key)
			}
		}
		return r.number(&own, r.cell(b.column.index))
	}
	text := r.joinedAngle(b)
	if degrees := b.columns[wholePart]; degrees == nil || isBlank(r.Cell(degrees.index)) {
		return 0, fmt.Errorf("%s has no degrees: write 0 for none", usertext.Quote(text))
	}
	if b.columns[minutesPart] != nil {
		own.part = wholePart
	}
	return r.number(&own, Cell{Text: text})
}

// number reads a cell, and reports what is doubtful in it.
func (r *Row) number(b *binding, cell Cell) (float64, error) {
	x, err := b.number(cell, r.reading.Decimal)
	if err != nil || b.field.Type > Course {
		return x, err
	}
	if b.reversed() && b.polarity == 0 && strings.HasPrefix(cell.Text, "-") {
		r.reading.Doubt(r.Line, finding.Guess, "%s counts south or west as positive, so %s lies north or east", b.column.label(), usertext.Quote(cell.Text))
	}
	r.doubtDirection(b.field.Type, cell.Text)
	return x, nil
}

func (r *Row) doubtDirection(t Type, text string) {
	if t.northSouth() || !hasLetter(text) {
		return
	}
	doubtOf := notation.DoubtOfDirection
	if t == Longitude || t == Position {
		doubtOf = notation.DoubtOfLongitude
	}
	if doubt, doubtful := doubtOf(text, r.reading.german); doubtful {
		r.reading.note(fmt.Sprint("direction", strings.ContainsAny(text, "Oo")), finding.Warn(finding.Guess, doubt).At(r.Line))
	}
}

// hasLetter reports whether an angle begins or ends with a letter, which is then its hemisphere.
func hasLetter(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, "."))
	return unicode.IsLetter(first) || unicode.IsLetter(last) && !strings.ContainsRune("dmgº", last) || strings.ContainsAny(text, "NSW")
}

// Places finds a position in a text, which may be the name of a port.
type Places func(text string) (notation.Position, error)

// Place reads a position, and reports whether the row gives it.
func (r *Row) Place(p Place, places Places) (at notation.Position, given bool, err error) {
	switch hasLat, hasLon := r.Has(p.Lat), r.Has(p.Lon); {
	case hasLat && hasLon:
		lat, errLat := r.coordinate(p.Lat, p.Lon)
		lon, errLon := r.coordinate(p.Lon, p.Lat)
		at, err = notation.Position{Lat: lat, Lon: lon}, cmp.Or(errLat, errLon)
	case hasLat && !hasDigit(r.Text(p.Lat)):
		at, err = places(r.Text(p.Lat))
	case hasLat:
		err = fmt.Errorf("latitude %s has no longitude beside it", usertext.Quote(r.Text(p.Lat)))
	case hasLon:
		err = fmt.Errorf("longitude %s has no latitude beside it", usertext.Quote(r.Text(p.Lon)))
	case r.Has(p.Both):
		at, err = r.position(p.Both, places)
	default:
		return at, false, nil
	}
	return at, true, err
}

// coordinate reads a latitude or a longitude, and finds one that reads well only because its hemisphere is missing.
func (r *Row) coordinate(f, twin *Field) (notation.Degrees, error) {
	x, err := r.Number(f)
	b := r.reading.binding(f)
	if err != nil || !b.lettered || x <= 0 || x == 180 {
		return notation.Degrees(x), err
	}
	const lacking = "%s has no hemisphere, though others in its column have one"
	switch text := r.Text(f); {
	case hasLetter(text) || text[0] == '+':
	case b.columns[suffixPart] != nil || hasLetter(r.Text(twin)):
		err = fmt.Errorf(lacking, usertext.Quote(text))
	default:
		r.reading.Doubt(r.Line, finding.Guess, lacking+": it is taken as north or east", usertext.Quote(text))
	}
	return notation.Degrees(x), err
}

func (r *Row) position(f *Field, places Places) (notation.Position, error) {
	b, text := r.reading.binding(f), r.Text(f)
	if r.cell(b.column.index).Kind == workbook.Unsaved {
		return notation.Position{}, fmt.Errorf("%s %s", usertext.Quote(text), unsavedAdvice)
	}
	if b.lonFirst && !strings.ContainsFunc(text, unicode.IsLetter) {
		figures := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(" ,;()[]", c) })
		if len(figures) != 2 {
			return notation.Position{}, fmt.Errorf("%s is not a longitude and a latitude in decimal degrees", usertext.Quote(text))
		}
		lon, errLon := notation.ParseLon(figures[0])
		lat, errLat := notation.ParseLat(figures[1])
		return notation.Position{Lat: lat, Lon: lon}, cmp.Or(errLon, errLat)
	}
	at, err := places(text)
	if err == nil && hasDigit(text) {
		r.doubtDirection(Position, text)
	}
	return at, err
}

var clockPattern = lazy.Regexp(`^(\d\d?[:.]\d\d(:\d\d)?|\d{3,4}|\d\d? ?(?i:[ap]m))(\.\d+)?(\s*[\pL+].*|\s+-.*)?$`)

// Time reads a time. A bare time of day takes its day from the field date, and one that
// names no zone, nor has one in its header or its format, lies in the given one.
func (r *Row) Time(f, date *Field, zone *time.Location) (time.Time, error) {
	text, zone := r.timeText(f, zone)
	if f != date && r.Has(date) && clockPattern().MatchString(text) {
		day, _ := r.timeText(date, zone)
		if len(text) == 3 { // a spreadsheet has dropped the zero of 0830
			text = "0" + text
		}
		text = strings.TrimSuffix(strings.TrimSuffix(day, " 00:00:00"), " 00:00") + " " + text
	}
	t, err := notation.ParseTime(text, zone)
	if doubt, doubtful := notation.DoubtOfTime(t); err == nil && doubtful {
		r.reading.note("summer", finding.Warn(finding.Guess, doubt).At(r.Line))
	}
	return t, err
}

// timeText returns what a clock shows in a cell, and the zone of that clock.
func (r *Row) timeText(f *Field, zone *time.Location) (string, *time.Location) {
	b := r.reading.binding(f)
	cell := r.cell(b.column.index)
	zone = cmp.Or(b.zone, zone)
	if shown, err := notation.ParseZone(cell.Unit); err == nil && shown != time.Local {
		zone = shown
	} else if err != nil && cell.Unit != "" {
		r.reading.Doubt(r.Line, finding.Guess, "the time's format shows %s, which is no zone that kurs knows", usertext.Quote(cell.Unit))
	}
	if days, err := strconv.ParseFloat(strings.Replace(cell.Text, ",", ".", 1), 64); err == nil && days > 20000 && days < 100000 {
		const unixDay = 25569 // as a spreadsheet counts
		cell.Kind, cell.Number = workbook.Time, (days-unixDay)*86400
	}
	switch {
	case cell.Kind == workbook.Time:
		return time.Unix(int64(math.Round(cell.Number)), 0).UTC().Format(time.DateTime), zone
	case cell.Kind == workbook.Duration && cell.Number >= 0 && cell.Number < 24:
		return time.Unix(int64(math.Round(3600*cell.Number)), 0).UTC().Format(time.TimeOnly), zone
	}
	return cell.Text, zone
}
