package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Fact is one decision on how a file is read.
type Fact struct {
	Name  string
	Lines []string
}

// Explain returns how the table is read, and which of its rows so far are left out.
func (r *Reader) Explain(encoding string) []Fact {
	facts := []Fact{{"Format", []string{r.format}}}
	if text, isText := r.source.(*textSource); isText {
		if text.legacy != 0 {
			encoding = fmt.Sprintf("Windows-1252 where it is not UTF-8, first in line %d", text.legacy)
		}
		facts = append(facts, Fact{"Encoding", []string{encoding}}, Fact{"Separator", []string{r.describe()}})
	}
	decimal := map[notation.Decimal]string{'.': "point", ',': "comma"}[r.Decimal]
	var columns [][]string
	for i, c := range r.columns {
		meaning, basis := r.meaningOf(c)
		columns = append(columns, []string{strconv.Itoa(i + 1), layout.Cut(usertext.Clean(c.header), 22), meaning, basis})
	}
	rows := slices.Concat(r.skipped[0].findings(), r.skipped[1].findings())
	slices.SortStableFunc(rows, func(a, b finding.Finding) int { return cmp.Compare(uint(a.Line-1), uint(b.Line-1)) }) // the counts of later rows last
	var leftOut []string
	for _, f := range rows {
		leftOut = append(leftOut, strings.TrimPrefix(fmt.Sprintf("line %d: %s", f.Line, f.Words), "line 0: "))
	}
	if leftOut == nil {
		leftOut = []string{"no row"}
	}
	return append(facts, Fact{"Decimals", []string{cmp.Or(decimal, "as each figure shows")}}, Fact{"Header", []string{r.headerPlace}},
		Fact{"Read as", []string{r.Shape.Name}}, Fact{"Columns", layout.Grid("rl", columns)}, Fact{"Left out", leftOut})
}

func (d dialect) describe() string {
	name := map[byte]string{0: "none: one column", '\t': "tab", ';': "semicolon", ',': "comma", '|': "bar", ' ': "space"}[d.separator]
	switch {
	case d.aligned:
		return "two spaces or more"
	case d.wrapped:
		return name + ", with each line in quotes"
	}
	return cmp.Or(name, usertext.Quote(string(d.separator)))
}

func (r *Reading) meaningOf(c *column) (meaning, basis string) {
	b := r.owners[c.index]
	switch {
	case b == nil && r.Shape.Carries:
		return "carried along", ""
	case b == nil:
		return "not read", ""
	case b.field.SometimesGiven && !r.HasDerived():
		return b.field.Key + ", in a reckoned row", b.basis.String()
	case b.field.Derived:
		return "worked out anew", ""
	case c != b.column:
		return b.field.Key + ", " + b.unitOf(c), "beside it"
	}
	return strings.TrimSuffix(b.field.Key+", "+b.unitOf(c), ", "), b.basis.String()
}

// unitOf says in what a column has its bare figures.
func (b *binding) unitOf(c *column) string {
	switch t, p := b.field.Type, part(max(slices.Index(b.columns[:], c), 0)); {
	case c == b.prefix, p == suffixPart && t <= Course:
		return "hemisphere"
	case p == suffixPart:
		return "unit"
	case b.radians:
		return "radians"
	case t.isAngle() || p == minutesPart:
		if b.columns[minutesPart] == nil && b.part == minutesPart {
			p = minutesPart
		}
		unit := [...]string{"degrees", "minutes", "seconds"}[p]
		if b.reversed() {
			unit += " " + angleTypes[t].letters[1:]
		}
		return unit
	case b.refusal != "":
		return "not true"
	case b.lonFirst:
		return "longitude first"
	case b.zone != nil:
		return b.zone.String()
	}
	return cmp.Or(b.unit.Name, map[Type]string{Course: "degrees true", Distance: "NM", Speed: "kn", Duration: "h"}[b.field.Type])
}
