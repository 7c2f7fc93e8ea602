package tablein

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file gives each field its column, once: by --columns, a name, a weaker name, or content alone.

// binding is a field with its columns.
type binding struct {
	claim
	columns [partCount]*column
	picture string  // how the header shows the parts of a duration
	packed  bool    // degrees and minutes stand in one figure, as in 5030.00
	prefix  *column // the N or S of a quadrantal course
	// lettered says that the first rows have an S or a W and no minus, so that a bare figure lacks its hemisphere.
	lettered bool
	repeated *Field // the field of which this one's is a copy, or nil
}

// assignment is the work of reading one header as one shape.
type assignment struct {
	*Reading
	rows   []Row
	claims []claim // the best first
}

// assign reads the columns by their headers.
func assign(shape *Shape, columns []*column, rows []Row, flags columnFlags) *assignment {
	a := &assignment{Reading: &Reading{Shape: shape, columns: columns, owners: make([]*binding, len(columns))}, rows: rows}
	for _, c := range columns {
		a.claims = append(a.claims, flags.claims(c, shape)...)
	}
	a.dropLoneClaims()
	slices.SortStableFunc(a.claims, func(x, y claim) int {
		return cmp.Or(cmp.Compare(y.basis, x.basis), cmp.Compare(x.handicap(), y.handicap()), cmp.Compare(x.rank, y.rank))
	})
	tied := make([]bool, len(columns)) // such a column is a part or a copy of another, and no other field's
	for _, c := range a.claims {
		if b := a.binding(c.field); b != nil && a.repeats(c) {
			a.bindRepeat(c)
		} else if b != nil {
			tied[c.column.index] = tied[c.column.index] || b.naming == c.naming && c.field.Type.isAngle()
		} else if a.isFree(c.column) && !tied[c.column.index] && a.fits(c) {
			a.bind(c)
		}
	}
	return a
}

// dropLoneClaims takes away the claims for fields that mean nothing without another, such as a set without a drift.
func (a *assignment) dropLoneClaims() {
	all := slices.Clone(a.claims)
	a.claims = slices.DeleteFunc(a.claims, func(c claim) bool {
		isPartner := func(other claim) bool {
			return other.column != c.column && slices.Contains(c.field.With, other.field.Key)
		}
		return c.field.With != nil && c.basis != byFlag && !slices.ContainsFunc(all, isPartner)
	})
}

// handicap orders the claims of one basis: a whole value before a part of it, and a column of use before one that is not.
func (c claim) handicap() int {
	switch {
	case c.part != wholePart:
		return 2 + int(c.part)
	case c.column.cells == nil:
		return 2
	case c.refusal != "":
		return 1
	case c.isTrue:
		return -1
	}
	return 0
}

func (a *assignment) isFree(c *column) bool { return a.owners[c.index] == nil && !c.ignored }

func (a *assignment) bind(c claim) {
	b := &binding{claim: c, picture: picturePattern().FindString(c.column.header)}
	b.packed = c.field.Type <= Longitude && c.column.isPacked()
	a.bindings = append(a.bindings, b)
	a.give(b, wholePart, c.column)
}

func (a *assignment) give(b *binding, p part, c *column) {
	b.columns[p], a.owners[c.index] = c, b
}

// fits reports whether a column's first rows bear its claim out. A name needs only
// one that could, so that the others are reported as faults.
func (a *assignment) fits(c claim) bool {
	f, cells := c.field, len(c.column.cells)
	switch {
	case c.basis == byFlag:
		return true
	case slices.ContainsFunc(f.Beside, a.lacksHeader):
		return false
	case c.basis == byWeakName && (a.isNeedless(c) || a.isUnitOfNeighbour(c)):
		return false
	case cells == 0:
		return c.basis == byName || f.Type != Position
	case f.Derived:
		return true
	case f.Type == Position && c.column.count(looksFigure) == cells: // an ECDIS's limit to PORT
		return false
	case c.basis == byName:
		return f.Type < Speed || f.Type >= Word || c.column.countIf(func(cell Cell) bool { return hasDigit(cell.Text) }) > 0
	case f.Fits != nil:
		return c.column.countIf(func(cell Cell) bool { return f.Fits(cell.Text) }) > 0
	case f.Type == Position:
		return c.column.mostly(looksWords | looksPlace)
	case f.Type == Time:
		return c.column.mostly(looksTime)
	case f.Type >= Word:
		return true
	}
	trial := binding{claim: c}
	return 2*c.column.countIf(func(cell Cell) bool {
		_, err := trial.number(cell, '.')
		return err == nil
	}) > cells
}

func (a *assignment) lacksHeader(header string) bool {
	return !slices.ContainsFunc(a.columns, func(c *column) bool { return c.header == header })
}

// isNeedless reports whether a column such as "To" is only a label, as the rows say enough without it.
func (a *assignment) isNeedless(c claim) bool {
	if c.field.Unless == nil || c.column.mostly(looksPlace) {
		return false
	}
	return !slices.ContainsFunc(a.rows, func(row Row) bool {
		row.reading = a.Reading
		return !row.isLabelledTotal() && !slices.ContainsFunc(c.field.Unless, row.hasAll)
	})
}

// isUnitOfNeighbour reports whether a column such as "kn" measures the wind or the current before it.
func (a *assignment) isUnitOfNeighbour(c claim) bool {
	return c.field.Type == Speed && c.field.With == nil && c.column.index > 0 && slices.ContainsFunc(a.columns[c.column.index-1].words, func(w word) bool {
		return among("wind twd current tide stream set strom", w.folded)
	})
}

// points says how well the table has what its shape needs, or -1 if it has not. A list of bare names has 0.
func (a *assignment) points() int {
	best := -1
	for _, need := range a.Shape.Needs {
		if slices.ContainsFunc(need, func(f *Field) bool { return !a.Has(f) }) {
			continue
		}
		points := 0
		for _, f := range need {
			if f.Type != Text {
				points += a.binding(f).weight()
			}
		}
		best = max(best, points)
	}
	return best
}

func (b *binding) weight() int {
	if b.basis >= byName {
		return 3
	}
	return 1
}

// score says how much of the header is understood.
func (a *assignment) score() (score int) {
	for _, b := range a.bindings {
		score += b.weight()
	}
	return score
}

// finish settles all that follows from the choice of a header.
func (a *assignment) finish(o Options) error {
	a.groupAngles()
	for _, b := range a.bindings {
		a.findUnits(b)
	}
	for _, f := range a.Shape.Fields {
		if f.ByContent && !a.Has(f) && !isPositional(o.Columns) {
			a.bindByContent(f)
		}
	}
	a.Decimal = cmp.Or(o.Decimal, a.findDecimal())
	a.german = o.German || slices.ContainsFunc(a.columns, func(c *column) bool {
		return slices.ContainsFunc(c.words, func(w word) bool { return among(germanWords, w.folded) })
	})
	return a.account()
}

const germanWords = "breite lange laenge breitengrad langengrad kurs rwk distanz entfernung strecke wegpunkt hafen ort fahrt von nach ziel " +
	"abfahrt ankunft aufenthalt bemerkung bemerkungen zeit uhrzeit schuler aufgabe antwort"

// findUnits gives a quantity the column of units after it.
func (a *assignment) findUnits(b *binding) {
	d, measures := dimensions[b.field.Type]
	if !measures || b.column.index+1 == len(a.columns) {
		return
	}
	next := a.columns[b.column.index+1]
	units := next.countIf(func(cell Cell) bool {
		_, known := notation.ParseUnit(cell.Text, d)
		return known
	})
	if a.isFree(next) && units > 0 && (next.header == "" || among(unitWords, joined(next.words))) {
		a.give(b, suffixPart, next)
	}
}

// bindByContent gives a field the free column whose cells all fit. Of several it takes that with the most different cells.
func (a *assignment) bindByContent(f *Field) {
	var best *column
	mostDistinct := 0
	for _, c := range a.columns {
		fits := func(cell Cell) bool { return f.Fits(cell.Text) }
		if f.Type == Text {
			fits = func(cell Cell) bool {
				return strings.ContainsFunc(cell.Text, unicode.IsLetter) && lookOf(cell)&looksTime == 0
			}
		}
		// Under a header, the texts after the position are remarks rather than names.
		place := a.binding(a.Shape.Place.Lat)
		isRemark := f.Type == Text && c.header != "" && (place == nil || c.index > place.column.index)
		if !a.isFree(c) || isRemark || c.resembles != nil || 5*c.countIf(fits) < 4*len(c.cells) {
			continue
		}
		distinct := map[string]bool{}
		for _, cell := range c.cells {
			distinct[cell.Text] = true
		}
		if len(distinct) > mostDistinct {
			best, mostDistinct = c, len(distinct)
		}
	}
	if best != nil {
		a.bind(claim{naming: naming{field: f}, column: best})
	}
}

// findDecimal takes the decimal mark from the figures of the first rows, if they agree on one.
func (a *assignment) findDecimal() notation.Decimal {
	var points, commas bool
	for i, b := range a.owners {
		if b == nil || b.field.Type == Position || b.field.Type >= Time {
			continue
		}
		for _, cell := range a.columns[i].cells {
			mark := notation.MarkOf(cell.Text)
			if at := strings.IndexAny(cell.Text, ".,"); at >= 0 && (b.field.Type <= Longitude || b.field.Type == Course) { // these have no thousands
				mark = notation.Decimal(cell.Text[at])
			}
			if cell.Kind == workbook.Text {
				points, commas = points || mark == '.', commas || mark == ','
			}
		}
	}
	switch {
	case points && !commas:
		return '.'
	case commas && !points:
		return ','
	case a.separator == ';': // as spreadsheets save where the comma is the mark
		return notation.InDoubt
	}
	return 0
}
