package tablein

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// look is a set of things that a cell can be.
type look uint16

const (
	looksWords    look = 1 << iota
	looksFigure        // a number or an angle, without a hemisphere
	looksWhole         // whole degrees, which minutes may follow
	looksSixtieth      // one figure from 0 to 60
	looksFine          // it has three decimals or more
	looksNS            // the letter N or S alone
	looksEW
	looksLat // an angle with its N or S
	looksLon
	looksPlace
	looksTime

	looksNumeric = looksFigure | looksLat | looksLon | looksPlace
)

var (
	oneFigure    = lazy.Regexp(`^(?i)[NSEWO]? ?[-+−]?(\d+)([.,]\d*)? ?[°º'′’"″]? ?([NSEWO])?$`)
	numberedWord = lazy.Regexp(`^(?:[\pL_]{2}|[φλ])[^.°(]*$`) // lat1 is no latitude of 1°
	timePattern  = lazy.Regexp(`^\d{4}-\d\d?-\d|^\d\d?[./]\d\d?[./]\d{2,4}|^\d\d?:\d\d(:\d\d)?$`)
)

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func lookOf(c Cell) look {
	if !hasDigit(c.Text) {
		switch letter := usertext.Fold(c.Text); {
		case among("n s north south nord sud", letter):
			return looksNS
		case among("e w o east west ost", letter):
			return looksEW
		}
		return looksWords
	}
	l := figureLook(c)
	if c.Kind == workbook.Time || timePattern().MatchString(c.Text) {
		return looksTime | l&looksFigure // 54:30:00 is an angle too
	}
	if m := oneFigure().FindStringSubmatch(c.Text); m != nil {
		whole, _ := strconv.Atoi(m[1])
		if strings.Trim(m[2], ".,0") == "" && m[3] == "" {
			l |= looksWhole
		}
		if whole <= 60 {
			l |= looksSixtieth
		}
		if len(m[2]) > 3 {
			l |= looksFine
		}
	}
	return l
}

// figureLook tells figures, coordinates and positions from words.
func figureLook(c Cell) look {
	if numberedWord().MatchString(c.Text) {
		return looksWords
	}
	if _, err := notation.ParseAngle("", c.Text); err == nil {
		return looksFigure
	}
	if _, err := notation.ParseLat(c.Text); err == nil {
		return looksLat
	}
	if _, err := notation.ParseLon(c.Text); err == nil {
		return looksLon
	}
	if _, err := notation.ParsePosition(c.Text); err == nil {
		return looksPlace
	}
	return looksWords
}

// figuresIn counts a row's figures, a position as two.
func figuresIn(cells []Cell) (n int) {
	for _, c := range cells[:min(len(cells), maxColumns)] {
		if !hasDigit(c.Text) {
			continue
		}
		if _, plain := notation.Plain(c.Text, '.'); plain {
			n++
		} else if l := figureLook(c); l == looksPlace {
			n += 2
		} else if l != looksWords {
			n++
		}
	}
	return n
}

// column is a column's header, and what its first rows hold.
type column struct {
	index  int
	header string
	words  []word
	cells  []Cell // those that are filled
	// resembles is a field that the header names among words that may change its meaning.
	resembles *Field
	ignored   bool // by --columns

	looks []look // found when first needed
}

// maxColumns is how many columns can have a meaning.
const maxColumns = 500

func profile(header []string, rows []Row) []*column {
	columns := make([]*column, min(len(header), maxColumns))
	for i := range columns {
		c := &column{index: i, header: header[i], words: wordsOf(header[i])}
		for n := range rows {
			if cell := rows[n].cell(i); !isBlank(cell.Text) && cell.Kind != workbook.Unsaved {
				c.cells = append(c.cells, cell)
			}
		}
		columns[i] = c
	}
	return columns
}

// count returns how many cells have any of the looks.
func (c *column) count(wanted look) (n int) {
	for _, cell := range c.cells[len(c.looks):] {
		c.looks = append(c.looks, lookOf(cell))
	}
	for _, l := range c.looks {
		if l&wanted != 0 {
			n++
		}
	}
	return n
}

// mostly reports whether at least half of the cells have any of the looks. A few slips do not change a column's meaning.
func (c *column) mostly(wanted look) bool { return c.cells != nil && 2*c.count(wanted) >= len(c.cells) }

func (c *column) countIf(fits func(Cell) bool) (n int) {
	for _, cell := range c.cells {
		if fits(cell) {
			n++
		}
	}
	return n
}

// label names a column for a message.
func (c *column) label() string {
	if c.header == "" {
		return "column " + strconv.Itoa(c.index+1)
	}
	return "column " + usertext.Quote(c.header)
}

// isBlank reports whether a cell is empty, or says that it is.
func isBlank(text string) bool {
	if text == "" || text[0] >= '0' && text[0] <= '9' {
		return text == ""
	}
	return strings.Trim(text, "-–—*=_:") == "" || len(text) <= 4 && among("na n/a n.a. n.a null", strings.ToLower(text))
}
