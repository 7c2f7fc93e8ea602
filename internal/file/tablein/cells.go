package tablein

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rowText is a sheet as tab-separated text, a line for each row.
type rowText struct {
	stored  *excelize.Rows
	shown   *excelize.Rows // nil if no number format of the workbook adds to a cell's meaning
	epoch   time.Time      // day 0 of its dates
	row     int
	hidden  int // the first hidden row
	pending []byte
}

func newRowText(file *excelize.File, name string) (t *rowText, err error) {
	t = &rowText{epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	if props, err := file.GetWorkbookProps(); err == nil && props.Date1904 != nil && *props.Date1904 {
		t.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	if t.stored, err = file.Rows(name); err == nil && hasTellingFormats(file) {
		t.shown, err = file.Rows(name)
	}
	return t, err
}

// hasTellingFormats reports whether any style shows a number as a date, a time or with a unit.
func hasTellingFormats(file *excelize.File) bool {
	const mostStyles, firstDate = 64000, 14
	for id := range mostStyles {
		style, err := file.GetStyle(id)
		if err != nil {
			break
		}
		if custom := style.CustomNumFmt; custom == nil && style.NumFmt >= firstDate ||
			custom != nil && !strings.EqualFold(*custom, "General") && (strings.Trim(*custom, "0#.,@") != "" || strings.HasPrefix(*custom, "00")) {
			return true
		}
	}
	return false
}

func (t *rowText) Read(p []byte) (n int, err error) {
	defer damaged(&err)
	for len(t.pending) < len(p) && t.stored.Next() {
		cells, err := t.cells()
		if err != nil {
			return 0, fmt.Errorf("the workbook is damaged: %s", usertext.Clean(err.Error()))
		}
		for i, cell := range cells {
			if i > 0 {
				t.pending = append(t.pending, '\t')
			}
			if i == 0 && len(cells) == 1 && isComment(cell) {
				t.pending = append(t.pending, usertext.Clean(cell)...)
			} else {
				t.pending = tableout.AppendCSVText(t.pending, usertext.Clean(cell))
			}
		}
		t.pending = append(t.pending, '\n')
	}
	if len(t.pending) == 0 {
		err := errors.Join(t.stored.Error(), t.stored.Close())
		if t.shown != nil {
			err = errors.Join(err, t.shown.Close())
		}
		if err == nil {
			err = io.EOF
		}
		return 0, err
	}
	n = copy(p, t.pending)
	t.pending = t.pending[n:]
	return n, nil
}

// cells returns the current row as its reader would take it.
func (t *rowText) cells() ([]string, error) {
	hidden := t.stored.GetRowOpts().Hidden
	cells, err := t.stored.Columns(excelize.Options{RawCellValue: true})
	if t.row++; hidden && t.hidden == 0 && countFilled(cells) > 0 {
		t.hidden = t.row
	}
	if err != nil || t.shown == nil || !t.shown.Next() {
		return cells, err
	}
	shown, err := t.shown.Columns(excelize.Options{})
	for i := range min(len(cells), len(shown)) {
		cells[i] = t.meant(cells[i], strings.TrimSpace(shown[i]))
	}
	return cells, err
}

var (
	// oneFigure is a number between texts, such as 20.25°W.
	oneFigure = lazy.Regexp(`^(\D*?)(\d[\d,]*(?:\.\d+)?(?:E[-+]\d+)?|\.\d+)(\D*)$`)
	fraction  = lazy.Regexp(`^-?\d* +\d+/\d+$|^-?\d+/\d+$`)
)

// meant returns what a cell means, from what it stores and what it shows: the stored
// digits with the unit or the hemisphere that is shown, a date as year-month-day, and
// anything else, such as a clock or an angle in several parts, as it is shown.
func (t *rowText) meant(stored, shown string) string {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil || shown == "" || shown == stored {
		return stored
	}
	if m := oneFigure().FindStringSubmatch(shown); m != nil && isRounded(m[2], math.Abs(x)) {
		return dressed(x, m[1], m[2], m[3])
	}
	switch date := t.dateShown(x, shown); {
	case x >= 100 && strings.Contains(shown, "°") && digitsOf(shown) == digitsOf(stored): // 4030.5 as 40°30.5′
		whole, _, _ := strings.Cut(stored, ".")
		return "0"[:max(4-len(whole), 0)] + stored + strings.TrimLeft(shown[strings.LastIndexAny(shown, "0123456789")+1:], `'′" `)
	case date != "" && digitsOf(shown) != digitsOf(stored):
		return date
	case fraction().MatchString(shown) || strings.HasSuffix(shown, "%") || !strings.ContainsAny(shown, "0123456789") && x != 1 && shown != "FALSE":
		return stored
	}
	return shown
}

// isRounded reports whether a figure is a number with fewer decimals.
func isRounded(figure string, x float64) bool {
	y, err := strconv.ParseFloat(strings.ReplaceAll(figure, ",", ""), 64)
	_, decimals, _ := strings.Cut(figure, ".")
	return err == nil && (math.Abs(x-y) <= 0.5001*math.Pow10(-len(decimals)) || strings.Contains(figure, "E"))
}

// dressed returns a number with all its digits, and with the unit or hemisphere that is shown round it.
func dressed(x float64, before, figure, after string) string {
	plain := notation.FormatPlain(math.Abs(x))
	if strings.TrimLeft(figure, "0") == plain { // 007
		plain = figure
	}
	words := strings.ContainsFunc(before+after, unicode.IsLetter) || strings.ContainsAny(after, "'′")
	switch {
	case x >= 0 && words:
		return before + plain + after
	case x >= 0:
		return plain
	case !words || strings.ContainsAny(before+after, "NEO()"):
		return "-" + plain
	case strings.ContainsAny(before+after, "-SW"):
		return before + plain + after
	}
	return "-" + before + plain + after
}

// dateShown returns a number as a date, if what is shown has that date's day, month or time.
func (t *rowText) dateShown(x float64, shown string) string {
	if !(x >= 3000 && x < 1e5) {
		return ""
	}
	at := t.epoch.Add(time.Duration(math.Round(x*86400)) * time.Second)
	if !slices.ContainsFunc([]string{"Mon", "Jan", "02", "06", ":04"}, func(part string) bool { return strings.Contains(shown, at.Format(part)) }) &&
		!slices.Contains(strings.FieldsFunc(shown, notDigit), at.Format("2")) {
		return ""
	}
	text := strings.TrimSuffix(strings.TrimSuffix(at.Format(time.DateTime), " 00:00:00"), ":00")
	if strings.HasSuffix(shown, "UTC") || strings.HasSuffix(shown, "Z") {
		text += " UTC"
	}
	return text
}

func notDigit(r rune) bool { return r < '0' || r > '9' }

// digitsOf returns the digits of a text, without the zeros at either end.
func digitsOf(text string) string {
	return strings.Trim(strings.Join(strings.FieldsFunc(text, notDigit), ""), "0")
}
