package cardfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file finds how a card is laid out: in one part or in several side by side, with one column of deviations or two.

// part is the fields of one line of a card. Those that it lacks are nil.
type part struct {
	compass, magnetic *tablein.Field
	deviations        []*tablein.Field // one, or the easterly and the westerly
}

// partsOf returns the parts that stand side by side, each with the same columns.
func partsOf(table *tablein.Reader) (parts []part, _ error) {
	columns := withoutDegaussed(table)
	for group := range slices.Chunk(columns, widthOfPart(columns)) {
		p, err := partOf(group)
		if err != nil {
			return nil, err
		}
		parts = append(parts, p)
	}
	return parts, nil
}

func isDegaussed(c tablein.Column) bool {
	return c.Of == deviation && slices.Contains(strings.Fields(usertext.Fold(c.Header)), "on")
}

// withoutDegaussed leaves out the deviations with the degaussing on, if the card has others.
func withoutDegaussed(table *tablein.Reader) []tablein.Column {
	columns := table.Columns()
	on := slices.IndexFunc(columns, isDegaussed)
	off := slices.IndexFunc(columns, func(c tablein.Column) bool { return c.Of == deviation && !isDegaussed(c) })
	if on < 0 || off < 0 {
		return columns
	}
	table.Doubt(0, finding.Compass, "column %s is read, and %s is not: with the degaussing on, give a card without the first",
		usertext.Quote(columns[off].Header), usertext.Quote(columns[on].Header))
	return slices.DeleteFunc(columns, isDegaussed)
}

// widthOfPart returns after how many columns their meanings repeat.
func widthOfPart(columns []tablein.Column) int {
	isAlike := func(a, b tablein.Column) bool { return a.Of == b.Of && a.Hemisphere == b.Hemisphere }
	for width := 2; width < len(columns); width++ {
		if len(columns)%width == 0 && slices.EqualFunc(columns[width:], columns[:len(columns)-width], isAlike) {
			return width
		}
	}
	return len(columns)
}

func partOf(columns []tablein.Column) (p part, _ error) {
	var unnamed *tablein.Field
	for i, c := range columns {
		for _, earlier := range columns[:i] {
			if earlier.Of == c.Of && earlier.Hemisphere*c.Hemisphere >= 0 {
				return p, fmt.Errorf("two columns, %s and %s, give the %s: keep one, or give each part of the card the same columns",
					usertext.Quote(earlier.Header), usertext.Quote(c.Header), c.Of.Key)
			}
		}
		switch c.Of {
		case compass:
			p.compass = c.Field
		case magnetic:
			p.magnetic = c.Field
		case head:
			unnamed = c.Field
		case deviation:
			p.deviations = append(p.deviations, c.Field)
		}
	}
	if p.compass == nil && (p.magnetic == nil || p.deviations == nil) {
		p.compass = unnamed // a card is drawn up for the ship's head by compass, unless it says otherwise
	}
	return p, nil
}
