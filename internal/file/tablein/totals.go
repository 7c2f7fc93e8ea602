package tablein

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const (
	totalWords = "total totals subtotal summe gesamt gesamtsumme gesamtdistanz gesamtstrecke zwischensumme insgesamt totale totaal σ"
	// These may also be the name of a person.
	vagueTotalWords = "tot ges sum grand sub average avg mean mittelwert"
	// These may follow in a label.
	totalledWords = "distance dist distanz strecke miles nm sm time zeit hours run leg legs day voyage passage route trip of for all the"
)

// totalInitials are the first bytes of the words for totals, in either case.
var totalInitials = sync.OnceValue(func() (initials [256]bool) {
	for word := range strings.FieldsSeq(totalWords + " " + vagueTotalWords) {
		initials[word[0]], initials[strings.ToUpper(word)[0]] = true, true
	}
	return initials
})

// LabelsTotal reports whether a text says nothing but that its row has totals: "Total distance", but not "Total Eclipse".
func (r *Reading) LabelsTotal(text string) bool {
	if text == "" || len(text) > 40 || !totalInitials()[text[0]] {
		return false
	}
	words := strings.Fields(usertext.Fold(text))
	if len(words) == 0 || !among(totalWords, words[0]) && (r.Shape.Place.Lat == nil || !among(vagueTotalWords, words[0])) {
		return false
	}
	return !slices.ContainsFunc(words[1:], func(word string) bool {
		return !among(totalWords, word) && !among(totalledWords, word) && !unicode.IsDigit(rune(word[0]))
	})
}

// isLabelledTotal looks at a row's first cell, and at its name.
func (r *Row) isLabelledTotal() bool {
	t := r.reading
	return t.LabelsTotal(r.label()) || slices.ContainsFunc(t.bindings, func(b *binding) bool {
		return b.field.Loose && b.field.Type == Text && t.LabelsTotal(r.cell(b.column.index).Text)
	})
}

// isTotal reports whether a row is labelled as totals and is no place. A spreadsheet may have summed its coordinates too.
func (r *Row) isTotal() bool {
	if !r.isLabelledTotal() {
		return false
	}
	at, given, err := r.Place(r.reading.Shape.Place, notation.ParsePosition)
	hasPosition := given && err == nil && at != (notation.Position{})
	if !hasPosition && !r.fillsPlace() || slices.Contains(r.reading.summed, r.Line) {
		return true
	}
	r.reading.Doubt(r.Line, finding.Guess, "%s may label totals, but its row has a position and is read like the others", usertext.Quote(r.label()))
	return false
}

// summedLines returns those of the first rows that are labelled as totals, and whose latitude is the sum or the mean of those above.
func (a *assignment) summedLines() (lines []int) {
	sum, count := 0.0, 0.0
	for _, row := range a.rows {
		row.reading = a.Reading
		lat := a.binding(a.Shape.Place.Lat)
		if lat == nil {
			return nil
		}
		x, err := lat.number(row.cell(lat.column.index), '.')
		switch {
		case err != nil:
		case !row.isLabelledTotal():
			sum, count = sum+x, count+1
		case count > 1 && (math.Abs(x-sum) < 0.01 || math.Abs(x-sum/count) < 0.01 && !strings.HasPrefix(usertext.Fold(row.label()), "tot")):
			lines = append(lines, row.Line)
		}
	}
	return lines
}
