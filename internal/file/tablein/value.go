package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/finding"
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

// Lines is [Row.Text] for a text that keeps its line breaks.
func (r *Row) Lines(f *Field) string {
	if r.Text(f) == "" {
		return ""
	}
	return usertext.CleanLines(r.Cell(r.reading.binding(f).column.index))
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
	if b.field.Type == Duration && b.picture == "" && cmp.Or(b.unit.Size, 1) == 1 && notation.IsClockFigures(cell.Text) && x != 0 {
		r.reading.Doubt(r.Line, finding.Guess, "the %s %s is taken as hours and minutes; (hhmm) in the header settles it", b.field.Key, usertext.Quote(cell.Text))
	}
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
