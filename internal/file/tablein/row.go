package tablein

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Row is one record of a table.
type Row struct {
	Line  int
	Cells []string
	Err   error // why the record cannot be cut into the table's cells

	layout *Reading
}

// Places finds a position in a text, which may be the name of a port.
type Places func(text string) (notation.Position, error)

// Rows yields the records of a block, without comments, empty rows, rules, repeated
// headers and totals. The row is reused, but its strings stay valid.
func (l *Reading) Rows(b Block) iter.Seq[*Row] {
	return func(yield func(*Row) bool) {
		row := &Row{layout: l}
		for text, line := b.text, b.line; text != ""; {
			var rest string
			if row.Line = line; text[0] == '\n' || l.isComment(text) {
				var comment string
				comment, text = cutLine(text)
				l.noteRowLike(comment, line)
				line++
				continue
			}
			row.Cells, rest, row.Err = split(row.Cells[:0], text, l.delimiter)
			if l.wrapped && row.Err == nil && len(row.Cells) == 1 {
				row.Cells, _, row.Err = split(row.Cells[:0], row.Cells[0], l.delimiter)
			}
			line += strings.Count(text[:len(text)-len(rest)], "\n")
			if text = rest; row.Err == nil && len(row.Cells) > len(l.Header) {
				row.Err = l.surplus(row.Cells)
			}
			if (row.Err != nil || !row.skipped()) && !yield(row) {
				return
			}
		}
	}
}

// isComment reports whether a text begins with a comment. A spreadsheet's #N/A or
// #VALUE! is none, but begins a faulty row.
func (l *Reading) isComment(text string) bool {
	if text == "" || text[0] > '/' || !isComment(text) {
		return false
	}
	first, _, cut := strings.Cut(text[:min(len(text), 10)], string(l.delimiter))
	return !cut || first != "#N/A" && first != "#NV" && (strings.ToUpper(first) != first || !strings.ContainsAny(first, "!?"))
}

// noteRowLike notes one comment that may be a row whose name or number begins with #.
func (l *Reading) noteRowLike(comment string, line int) {
	if len(comment) > 2 && comment[0] == '#' && comment[1] >= '0' && comment[1] <= '9' && strings.Count(comment, string(l.delimiter)) >= 2 {
		l.rowLike.CompareAndSwap(0, int64(line))
	}
}

func isPlaceholder(cell string) bool {
	return cell == "" || (cell[0] < '0' || cell[0] > 'z') && strings.Trim(cell, "-–—*") == ""
}

func filled(cell string) bool { return cell != "" }

func (l *Reading) surplus(cells []string) error {
	if !slices.ContainsFunc(cells[len(l.Header):], filled) {
		return nil
	}
	advice := fmt.Sprintf("put quotes round a cell that holds %q", l.delimiter)
	if l.delimiter == '\t' {
		advice = "give each a header, or name them with --columns"
	}
	return fmt.Errorf("the row has %d cells, but the table has %d columns: %s", len(cells), len(l.Header), advice)
}

const (
	totalWords = "total totals subtotal summe gesamt gesamtsumme gesamtdistanz gesamtstrecke insgesamt σ"
	// These may also begin the name of a place or a person.
	doubtfulTotals = "tot ges sum grand average mean mittelwert"
)

// isTotal reports whether a cell labels a row of totals. Where places or people go by
// their names alone, it must be just such a word.
func (l *Reading) isTotal(cell string) bool {
	word, rest, _ := strings.Cut(usertext.Fold(cell[:min(len(cell), 40)]), " ")
	if l.Shape() == Names {
		return among(word, totalWords) && rest == ""
	}
	lenient := l.Has(Lat) || l.Has(Lat1)
	return among(word, totalWords) && (lenient || rest == "") || among(word, doubtfulTotals) && (lenient && rest == "" || among(rest, "total distance"))
}

func (r *Row) skipped() bool {
	first := slices.IndexFunc(r.Cells, func(cell string) bool { return !isPlaceholder(cell) })
	if first < 0 {
		return true
	}
	if c := r.Cells[first][0]; c <= '9' { // the usual row, which begins with a figure
		return false
	}
	if len(r.Cells) > 1 && slices.Equal(r.Cells, r.layout.Header) {
		return true
	}
	// A row of totals names itself, and is neither a place nor a leg. A spreadsheet
	// may have summed the coordinates too, so in a table of problems its name is enough.
	label := r.Cells[first]
	switch {
	case !strings.ContainsRune("tsgiamTSGIAMΣ", []rune(label[:min(len(label), 4)])[0]) || !r.layout.isTotal(label):
		return false
	case r.layout.Shape() == Problems:
		_, err := r.Problem(notation.ParsePosition)
		return err != nil
	}
	at, _, err := r.Place(Lat, notation.ParsePosition)
	_, errLeg := r.Elements(DLat).Problem(r.layout.Decimal)
	return (at == notation.Position{} || err != nil) && errLeg != nil
}

// Cell returns the text of a column.
func (r *Row) Cell(column int) string { return cellAt(r.Cells, column) }

func cellAt(cells []string, column int) string {
	if column >= len(cells) {
		return ""
	}
	return tableout.Unguard(cells[column])
}

// Text returns a field with its header's unit, or "" if it is empty or holds only a placeholder.
func (r *Row) Text(f Field) string {
	columns := r.layout.columns[f]
	if len(columns) == 0 {
		return ""
	}
	text := r.Cell(columns[0])
	for _, column := range columns[1:] {
		text = strings.TrimSpace(text + " " + r.Cell(column))
	}
	if f == Name || f == Route || f == ID || f == Student || f == FirstName {
		return usertext.Clean(text)
	}
	if isPlaceholder(text) {
		return ""
	}
	unit := r.layout.units[f]
	if f == Dist && r.layout.Has(distUnit) && r.Text(distUnit) != "" {
		unit = " " + r.Text(distUnit)
	}
	if unit != "" {
		return withUnit(f, text, unit)
	}
	return text
}

// namesUnit reports whether a character shows that a cell has a unit or a hemisphere of its own.
func namesUnit(r rune) bool { return unicode.IsLetter(r) && r != 'T' || r == '\'' || r == '′' }

// Place reads the place that begins with a latitude's field, and reports whether
// the row gives it.
func (r *Row) Place(lat Field, places Places) (p notation.Position, given bool, err error) {
	latText, lonText := r.Text(lat), r.Text(lat+1)
	switch {
	case latText != "" && lonText != "":
		if p.Lat, err = notation.ParseLat(latText); err == nil {
			p.Lon, err = notation.ParseLon(lonText)
		}
		if err == nil && r.layout.lettered {
			err = cmp.Or(r.lacking(lat, latText, lonText, p.Lat), r.lacking(lat+1, lonText, latText, p.Lon))
		}
	case latText != "" && !strings.ContainsAny(latText, "0123456789"):
		p, err = places(latText)
	case latText != "":
		err = fmt.Errorf("latitude %s has no longitude beside it", usertext.Quote(latText))
	case lonText != "":
		err = fmt.Errorf("longitude %s has no latitude beside it", usertext.Quote(lonText))
	case r.Text(lat+2) != "":
		p, err = places(r.Text(lat + 2))
	default:
		return p, false, nil
	}
	return p, true, err
}

// lacking finds a coordinate that reads well only because a part of it is missing.
func (r *Row) lacking(f Field, text, other string, value notation.Degrees) error {
	columns := r.layout.columns[f]
	switch {
	case len(columns) > 2 && r.Cell(columns[0]) == "" && r.Cell(columns[1]) != "":
		return fmt.Errorf("%s has no degrees: write 0 for none", usertext.Quote(text))
	case !r.layout.named[f] || value == 0 || math.Abs(float64(value)) == 180 || hasLetter(text) || strings.ContainsAny(text[:1], "+-"):
	case len(columns) > 1 || hasLetter(other):
		return fmt.Errorf("%s has no hemisphere, though others in its column have one", usertext.Quote(text))
	}
	return nil
}

func hasLetter(text string) bool { return strings.ContainsAny(text, "NSEWOnsew−") }

// Elements returns the four elements that begin with a field: DLat or AnswerDLat.
func (r *Row) Elements(dlat Field) notation.Elements {
	return notation.Elements{r.Text(dlat), r.Text(dlat + 1), r.Text(dlat + 2), r.Text(dlat + 3)}
}

// Leg reads the two elements that a row gives.
func (r *Row) Leg() (loxodrome.Problem, error) {
	p, err := r.Elements(DLat).Problem(r.layout.Decimal)
	if errors.Is(err, notation.ErrElementCount) {
		err = fmt.Errorf("%w%s", err, r.layout.unknown)
	}
	return p, err
}

// Decimal returns the table's decimal mark.
func (r *Row) Decimal() notation.Decimal { return r.layout.Decimal }

// Turns returns by how many whole turns the row's dlon differs from the short way
// between two longitudes. It is 0 unless the two agree modulo 360°.
func (r *Row) Turns(from, to notation.Degrees) float64 {
	text := r.Text(DLon)
	if text == "" {
		return 0
	}
	dlon, err := notation.ParseDLon(text)
	beyond := float64(dlon) - degree.Diff(float64(from), float64(to))
	if err != nil || math.Abs(math.Remainder(beyond, 360)) > 0.01 {
		return 0
	}
	return math.Round(beyond / 360)
}

// Problem reads a row of a table of problems. An arrival position wins over the
// elements beside it.
func (r *Row) Problem(places Places) (loxodrome.Problem, error) {
	from, given, err := r.Place(Lat1, places)
	switch {
	case r.Err != nil:
		return loxodrome.Problem{}, r.Err
	case err != nil:
		return loxodrome.Problem{}, err
	case !given:
		return loxodrome.Problem{}, errors.New("the start is missing: fill in lat1 and lon1")
	}
	to, given, err := r.Place(Lat2, places)
	if !given {
		p, err := r.Leg()
		p.From = from
		return p, err
	}
	p := loxodrome.Problem{Given: loxodrome.GivenArrival, From: from, To: to}
	if turns := r.Turns(from.Lon, to.Lon); turns != 0 {
		p.Given, p.DLat = loxodrome.GivenDLatDLon, to.Lat-from.Lat
		p.DLon = notation.Degrees(degree.Diff(float64(from.Lon), float64(to.Lon)) + 360*turns)
	}
	return p, err
}
