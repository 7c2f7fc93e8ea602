// Package cardfile reads a deviation card from a table.
package cardfile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

const headWords = "ship ships s head heading hdg course kurs by per"

var (
	compass = &tablein.Field{
		Key: "compass", Type: tablein.Course, Repeats: true, Noise: headWords,
		Names: "compass mgk psc kompasskurs magnetkompasskurs kompass steer ch cc c headc headingc hdgc coursec",
	}
	magnetic = &tablein.Field{
		Key: "magnetic", Type: tablein.Course, Repeats: true, Noise: headWords,
		Names: "magnetic mwk mag missweisend missweisender for mh mc m headm headingm hdgm coursem",
	}
	head      = &tablein.Field{Key: "heading", Type: tablein.Course, Repeats: true, Weak: "heading head hdg course kurs", Noise: headWords}
	deviation = &tablein.Field{
		Key: "deviation", Type: tablein.DLon, Repeats: true, Lettered: true, Noise: "dg degaussing off on",
		Names: "deviation deviations dev devn ablenkung abl dgoff dgon degaussingoff degaussingon", Weak: "e w east west ost",
	}

	shape = &tablein.Shape{
		Name:     "a deviation card",
		Fields:   []*tablein.Field{compass, magnetic, head, deviation},
		Needs:    [][]*tablein.Field{{compass, deviation}, {magnetic, deviation}, {compass, magnetic}, {head, deviation}},
		Lacking:  errors.New("a deviation card needs a header that names two of compass, magnetic and deviation"),
		Flagless: true,
	}
)

const (
	maxLines = 3600
	maxGap   = 110 // degrees between two lines that draw no warning: the cardinal points, and their deviations
)

// Read reads a card, whose columns are two or all of compass, magnetic and deviation.
// Its errors and findings name the file.
func Read(path string, o load.Options, report func(finding.Finding)) (card *steering.Card, _ error) {
	err := load.Table(path, shape, o, func(source *input.Source, table *tablein.Reader) (err error) {
		card, err = readTable(table)
		for _, f := range table.Findings() {
			report(f.In(source.Name))
		}
		return err
	})
	return card, err
}

func readTable(table *tablein.Reader) (*steering.Card, error) {
	parts, err := partsOf(table)
	if err != nil {
		return nil, err
	}
	var entries []steering.Entry
	for row, err := range table.All() {
		if err != nil {
			return nil, err
		}
		more, err := entriesIn(row, parts)
		if err != nil {
			return nil, finding.Of(err).At(row.Line)
		}
		if entries = append(entries, more...); len(entries) > maxLines {
			return nil, fmt.Errorf("a deviation card has at most %s", notation.Count(maxLines, "line"))
		}
	}
	card, err := steering.NewCard(entries)
	if err != nil {
		return nil, err
	}
	if from, to := card.WidestGap(); steering.Turn(to, -from) > maxGap {
		table.Doubt(0, finding.Compass, "the card has no line between %s and %s, so the deviation there is a guess", notation.FormatCourse(from), notation.FormatCourse(to))
	}
	return card, nil
}

// entriesIn reads a line of the card from each part that a row fills.
func entriesIn(row *tablein.Row, parts []part) (entries []steering.Entry, _ error) {
	if row.Err != nil {
		return nil, row.Err
	}
	for _, p := range parts {
		if !row.Has(p.compass) && !row.Has(p.magnetic) && !slices.ContainsFunc(p.deviations, row.Has) {
			continue
		}
		entry, err := p.entryIn(row)
		if err != nil {
			return nil, err
		}
		entries = append(entries, entry)
	}
	if entries == nil {
		return nil, errHalfLine
	}
	return entries, nil
}

var errHalfLine = errors.New("the line needs a heading and its deviation: write 0 for none")

// maxRounding is by how many degrees three columns that were rounded apart may disagree.
const maxRounding = 1

func (p part) entryIn(row *tablein.Row) (steering.Entry, error) {
	c, errCompass := courseIn(row, p.compass, notation.ParseCompassCourse)
	m, errMagnetic := courseIn(row, p.magnetic, notation.ParseMagneticCourse)
	d, errDeviation := p.deviationIn(row)
	if err := cmp.Or(errCompass, errMagnetic, errDeviation); err != nil {
		return steering.Entry{}, err
	}
	entry := steering.Entry{Compass: c, Deviation: d}
	switch hasCompass, hasMagnetic, hasDeviation := row.Has(p.compass), row.Has(p.magnetic), slices.ContainsFunc(p.deviations, row.Has); {
	case hasCompass && hasDeviation:
		if hasMagnetic && math.Abs(float64(steering.Between(entry.Magnetic(), m))) > maxRounding {
			return entry, fmt.Errorf("compass and deviation make %s magnetic, but the line has %s", notation.FormatCourse(entry.Magnetic()), notation.FormatCourse(m))
		}
	case hasMagnetic && hasDeviation:
		entry.Compass = steering.Turn(m, -entry.Deviation)
	case hasCompass && hasMagnetic:
		entry.Deviation = steering.Between(c, m)
	default:
		return entry, errHalfLine
	}
	return entry, nil
}

// deviationIn reads the deviation from whichever of its columns has one. Empty cells are 0.
func (p part) deviationIn(row *tablein.Row) (found steering.Degrees, _ error) {
	for _, f := range p.deviations {
		if !row.Has(f) {
			continue
		}
		plain, errPlain := notation.ParseCorrection(phrase.New("deviation"), row.Text(f))
		x, err := row.Number(f) // this knows which way the column counts, but no word for none
		switch {
		case errPlain == nil && plain == 0:
		case err != nil:
			return 0, cmp.Or(errPlain, err)
		case found != 0 && x != 0:
			return 0, errors.New("the line has both an easterly and a westerly deviation: leave one empty")
		default:
			found += steering.Degrees(x)
		}
	}
	return found, nil
}

// courseIn reads a course that may bear its column's label, as 045°C does. An empty cell is 0.
func courseIn(row *tablein.Row, f *tablein.Field, parse func(string) (notation.Degrees, error)) (notation.Degrees, error) {
	if !row.Has(f) {
		return 0, nil
	}
	return parse(row.Text(f))
}
