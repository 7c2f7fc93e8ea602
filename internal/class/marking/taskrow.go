package marking

import (
	"cmp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file reads a row on a topic other than the six problems.

// Entry is what a student has written for one of a topic's answers.
type Entry struct {
	Key, Text string

	// The table has read the text by its header and its cell's format, or else a question must read it.
	isRead bool
	value  float64
	err    error
	zone   *time.Location // that the header or the format names

	mayBeDecimal bool // of a distance that is read as thousands
}

func (e Entry) valueFor(q topic.Question) (float64, error) {
	if e.isRead && e.mayBeDecimal {
		return ofTheSizeOf(q.Right, e.value), e.err
	}
	if e.isRead {
		return e.value, e.err
	}
	q.Zone = cmp.Or(e.zone, q.Zone)
	return q.Parse(e.Text, 0)
}

// placeColumns are the names under which a topic may take the places of a table of problems.
var placeColumns = []struct {
	tablein.Place
	both string
}{{columns.Start, "from"}, {columns.End, "to"}}

// readGivens returns a topic's givens as a teacher would type them on a command line.
func (s *sheet) readGivens(cells *tablein.Row, t *topic.Topic) (givens topic.Givens, _ error) {
	for _, place := range placeColumns {
		isSplit := slices.Contains(t.Columns, place.Lat.Key)
		if !isSplit && !slices.Contains(t.Columns, place.both) {
			continue
		}
		if isMeridian := cells.Has(place.Lon) && !cells.Has(place.Lat); isMeridian && isSplit {
			continue // it is read as any other given
		}
		s.use(place.Lat, place.Lon, place.Both)
		at, isGiven, err := cells.Place(place.Place, s.places)
		lat, lon := notation.FormatPlain(at.Lat), notation.FormatPlain(at.Lon)
		switch {
		case err != nil:
			return nil, err
		case isGiven && isSplit:
			givens = append(givens, topic.Given{Column: place.Lat.Key, Text: lat}, topic.Given{Column: place.Lon.Key, Text: lon})
		case isGiven:
			givens = append(givens, topic.Given{Column: place.both, Text: lat + " " + lon})
		}
	}
	for _, column := range t.Columns {
		field := s.byKey[column]
		if slices.Contains(s.used, field) || !cells.Has(field) {
			continue
		}
		s.use(field)
		text, err := readGiven(cells, field)
		if err != nil {
			return nil, err
		}
		givens = append(givens, topic.Given{Column: column, Text: text})
	}
	return givens, nil
}

// readGiven returns a cell's text, with the unit or the zone that its header gives worked in.
func readGiven(cells *tablein.Row, field *tablein.Field) (string, error) {
	switch field.Type {
	case tablein.Word:
		return cells.Text(field), nil
	case tablein.Time:
		text, zone := readClock(cells, field)
		if zone == nil {
			return text, nil
		}
		t, err := notation.ParseZoneTime(text, zone)
		return t.Format(time.RFC3339), err
	}
	x, err := cells.Number(field)
	if isForTopic(cells, field, err) {
		return cells.Text(field), nil
	}
	return notation.FormatPlain(x), err
}

// readClock returns a time and the zone that its header names. Local time is the exercise's own, so it names none.
func readClock(cells *tablein.Row, field *tablein.Field) (string, *time.Location) {
	text, zone := cells.Clock(field)
	if zone == time.Local {
		return text, nil
	}
	return text, zone
}

// untrueCourses are the keys of the courses that are not counted from true north.
var untrueCourses = []string{"compass", "gyro", "magnetic"}

// isForTopic reports whether a course must be left to its topic, since the table knows only
// true ones: it fails to read 075°C, and takes 075°T for any course.
func isForTopic(cells *tablein.Row, field *tablein.Field, errTable error) bool {
	if field.Type != tablein.Course {
		return false
	}
	text := cells.Text(field)
	if slices.Contains(untrueCourses, strings.TrimPrefix(field.Key, AnswerPrefix)) && strings.ContainsFunc(text, unicode.IsLetter) {
		return true
	}
	_, err := notation.ParseCourse(text)
	return errTable != nil && err != nil
}

// answerable returns those of a topic's answers for which the sheet has a column.
func (s *sheet) answerable(t *topic.Topic) []*topic.Answer {
	return slices.DeleteFunc(slices.Clone(t.Answers), func(a *topic.Answer) bool { return !s.hasColumnFor(a.Key) })
}

// readEntries returns all that a row has of a topic's answers.
func (s *sheet) readEntries(cells *tablein.Row, t *topic.Topic) (entries []Entry) {
	for _, a := range t.Answers {
		field := s.answerIn(cells, AnswerPrefix+a.Key)
		isOfPlace := synonyms[field.Key] != ""
		switch half := s.halfOfPosition(cells, a); {
		case half != "":
			s.use(field)
			entries = append(entries, Entry{Key: a.Key, Text: half})
		case cells.Has(field):
			s.use(field)
			entries = append(entries, readEntry(cells, field, a))
		case isOfPlace && cells.Has(answerPlace.Both):
			s.use(answerPlace.Both)
			entries = append(entries, readCoordinate(cells, a))
		}
	}
	return entries
}

// halfOfPosition returns a latitude or a longitude if the latitude's cell has both, and otherwise "".
func (s *sheet) halfOfPosition(cells *tablein.Row, a *topic.Answer) string {
	if a.Kind != topic.Latitude && a.Kind != topic.Longitude {
		return ""
	}
	latField := s.answerIn(cells, AnswerPrefix+strings.Replace(a.Key, "lon", "lat", 1))
	lonField := s.answerIn(cells, AnswerPrefix+strings.Replace(a.Key, "lat", "lon", 1))
	if latField == nil || cells.Has(lonField) {
		return ""
	}
	lat, lon, _ := splitPosition(cells.Text(latField))
	if a.Kind == topic.Latitude {
		return lat
	}
	return lon
}

func readEntry(cells *tablein.Row, field *tablein.Field, a *topic.Answer) Entry {
	e := Entry{Key: a.Key, Text: cells.Text(field)}
	switch field.Type {
	case tablein.Word:
		return e
	case tablein.Time:
		e.Text, e.zone = readClock(cells, field)
		return e
	case tablein.Distance:
		var text string
		text, e.mayBeDecimal = asThousands(e.Text)
		e.value, e.err = cells.NumberIn(field, topic.InMiles(text))
	default:
		e.value, e.err = cells.Number(field)
	}
	if a.Kind == topic.Longitude {
		e.value, e.err = topic.AsWritten(e.Text, e.value, e.err)
	}
	e.isRead = !isForTopic(cells, field, e.err)
	return e
}

// readCoordinate reads a latitude or a longitude from the column that has both.
func readCoordinate(cells *tablein.Row, a *topic.Answer) Entry {
	at, _, err := cells.Place(tablein.Place{Both: answerPlace.Both}, notation.ParsePosition)
	if a.Kind == topic.Latitude {
		return Entry{Key: a.Key, Text: cells.Text(answerPlace.Both), isRead: true, value: float64(at.Lat), err: err}
	}
	return Entry{Key: a.Key, isRead: true, value: float64(at.Lon), err: err}
}

// written returns entries as one line.
func written(entries []Entry) string {
	var texts []string
	for _, e := range entries {
		if e.Text != "" {
			texts = append(texts, e.Text)
		}
	}
	return strings.Join(texts, "  ")
}
