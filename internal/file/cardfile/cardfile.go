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
)

const headWords = "ship ships s head heading hdg course kurs by per"

var (
	compass   = &tablein.Field{Key: "compass", Type: tablein.Course, Names: "compass mgk psc kompasskurs magnetkompasskurs kompass steer ch cc c headc headingc hdgc coursec", Noise: headWords}
	magnetic  = &tablein.Field{Key: "magnetic", Type: tablein.Course, Names: "magnetic mwk mag missweisend missweisender for mh mc m headm headingm hdgm coursem", Noise: headWords}
	head      = &tablein.Field{Key: "heading", Type: tablein.Course, Weak: "heading head hdg course kurs", Noise: headWords}
	deviation = &tablein.Field{Key: "deviation", Type: tablein.DLon, Names: "deviation dev devn ablenkung abl"}

	shape = &tablein.Shape{
		Name:    "a deviation card",
		Fields:  []*tablein.Field{compass, magnetic, head, deviation},
		Needs:   [][]*tablein.Field{{compass, deviation}, {magnetic, deviation}, {compass, magnetic}, {head, deviation}},
		Lacking: errors.New("a deviation card needs a header that names two of compass, magnetic and deviation"),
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
	if err := checkColumns(table); err != nil {
		return nil, err
	}
	var entries []steering.Entry
	for row, err := range table.All() {
		if err != nil {
			return nil, err
		}
		entry, err := entryIn(table, row)
		if err != nil {
			return nil, finding.Of(err).At(row.Line)
		}
		if entries = append(entries, entry); len(entries) > maxLines {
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

// checkColumns refuses tables that stand side by side, of which only a part would be read.
func checkColumns(table *tablein.Reader) error {
	_, unused := table.Unused()
	for i, name := range table.Header {
		if slices.Contains(unused, name) && slices.Contains(table.Header[:i], name) {
			return fmt.Errorf("two columns are headed %q: give one table, with a line for each heading", name)
		}
	}
	return nil
}

// maxRounding is by how many degrees three columns that were rounded apart may disagree.
const maxRounding = 1

func entryIn(table *tablein.Reader, row *tablein.Row) (steering.Entry, error) {
	if row.Err != nil {
		return steering.Entry{}, row.Err
	}
	byCompass := compass
	if !table.Has(compass) && (!table.Has(magnetic) || !table.Has(deviation)) {
		byCompass = head // a card is drawn up for the ship's head by compass, unless it says otherwise
	}
	c, errCompass := courseIn(row, byCompass, notation.ParseCompassCourse)
	m, errMagnetic := courseIn(row, magnetic, notation.ParseMagneticCourse)
	var d float64
	var errDeviation error
	if row.Has(deviation) {
		d, errDeviation = row.Number(deviation)
	}
	if err := cmp.Or(errCompass, errMagnetic, errDeviation); err != nil {
		return steering.Entry{}, err
	}
	entry := steering.Entry{Compass: c, Deviation: steering.Degrees(d)}
	switch hasCompass, hasMagnetic, hasDeviation := row.Has(byCompass), row.Has(magnetic), row.Has(deviation); {
	case hasCompass && hasDeviation:
		if hasMagnetic && math.Abs(float64(steering.Between(entry.Magnetic(), m))) > maxRounding {
			return entry, fmt.Errorf("compass and deviation make %s magnetic, but the line has %s", notation.FormatCourse(entry.Magnetic()), notation.FormatCourse(m))
		}
	case hasMagnetic && hasDeviation:
		entry.Compass = steering.Turn(m, -entry.Deviation)
	case hasCompass && hasMagnetic:
		entry.Deviation = steering.Between(c, m)
	default:
		return entry, errors.New("the line needs a heading and its deviation: write 0 for none")
	}
	return entry, nil
}

// courseIn reads a course that may bear its column's label, as 045°C does. An empty cell is 0.
func courseIn(row *tablein.Row, f *tablein.Field, parse func(string) (notation.Degrees, error)) (notation.Degrees, error) {
	if !row.Has(f) {
		return 0, nil
	}
	return parse(row.Text(f))
}
