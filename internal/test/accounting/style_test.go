package accounting_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// style is one of the ways in which people write a voyage down.
type style struct {
	*rand.Rand
	separator    string // or one of the two below
	decimalComma bool
	unitsRow     bool
}

const (
	inWorkbook = "xlsx"
	bySpaces   = "spaces"
)

const marginNotes = "check tide|see chart 2675|ask the agent"

// column is a header with a cell for each waypoint.
type column struct {
	header, unit string
	cells        []cell
	total        cell
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func randomStyle(r *rand.Rand) style {
	s := style{Rand: r, separator: pick(r, ",", ",", ";", ";", "\t", "|", bySpaces, inWorkbook, inWorkbook)}
	s.decimalComma = s.separator != inWorkbook && s.oneIn(3)
	s.unitsRow = s.oneIn(5)
	return s
}

func (s style) oneIn(n int) bool { return s.IntN(n) == 0 }

// oneOf picks one of the words that have bars between them.
func (s style) oneOf(words string) string { return pick(s.Rand, strings.Split(words, "|")...) }

func (s style) decimal(format string, args ...any) string {
	text := fmt.Sprintf(format, args...)
	if s.decimalComma {
		return strings.ReplaceAll(text, ".", ",")
	}
	return text
}

func (s style) number(x float64, format string) cell {
	return cell{s.decimal("%v", math.Round(x*1e7)/1e7), x, format}
}

func newColumn(v voyage.Voyage, header, unit string, cellOf func(voyage.Waypoint) cell) column {
	c := column{header: header, unit: unit}
	for _, w := range v.Waypoints {
		c.cells = append(c.cells, cellOf(w))
	}
	return c
}

func (s style) names(v voyage.Voyage) column {
	header := s.oneOf("Name|Name|Waypoint|Waypoint name|WP Name|Station|Wegpunkt|Bezeichnung")
	c := newColumn(v, header, "", func(w voyage.Waypoint) cell { return cell{text: w.Name} })
	c.total.text = s.oneOf("Total|Total distance|Summe|Gesamt")
	return c
}

func (s style) sailings(v voyage.Voyage) column {
	words := strings.Split(s.oneOf("RL,GC|rhumb,great-circle|Rhumb line,Great circle|Loxodrome,Großkreis"), ",")
	c := newColumn(v, s.oneOf("Sailing|Leg type|RL/GC|Segelart"), "", func(w voyage.Waypoint) cell { return cell{text: words[w.Sailing]} })
	c.cells[0] = cell{}
	return c
}

func (s style) speeds(v voyage.Voyage) column {
	unit := s.oneOf("||kn|kts|knots|km/h")
	inCells := unit != "" && s.oneIn(3)
	c := newColumn(v, s.oneOf("Speed|SOG|Planned speed|Fahrt|Geschwindigkeit"), unit, func(w voyage.Waypoint) cell {
		speed := float64(w.Speed)
		if unit == "km/h" {
			speed *= 1.852
		}
		return s.quantity(speed, unit, inCells)
	})
	if inCells {
		c.unit = ""
	}
	return c
}

func (s style) stays(v voyage.Voyage) column {
	unit := s.oneOf("|h|hrs|min|clock")
	inCells := unit != "" && s.oneIn(3)
	c := newColumn(v, s.oneOf("Stay|Time on station|Layover|Aufenthalt|Liegezeit"), unit, func(w voyage.Waypoint) cell {
		switch {
		case unit == "min":
			return s.quantity(w.Stay.Minutes(), unit, inCells)
		case unit == "clock" && w.Stay != 0:
			return cell{fmt.Sprintf("%d:%02d", w.Stay/time.Hour, w.Stay%time.Hour/time.Minute), w.Stay.Hours() / 24, "[h]:mm"}
		}
		return s.quantity(w.Stay.Hours(), unit, inCells)
	})
	if inCells || unit == "clock" {
		c.unit = ""
	}
	return c
}

// quantity leaves the cell empty for 0.
func (s style) quantity(x float64, unit string, showsUnit bool) cell {
	if x == 0 {
		return cell{}
	}
	c := s.number(x, "0.0")
	if showsUnit {
		c.text += " " + unit
		c.format += `" ` + unit + `"`
	}
	return c
}

func (s style) departure(v voyage.Voyage) []column {
	inFirstRow := func(header, unit string, first cell) column {
		c := column{header: header, unit: unit, cells: make([]cell, len(v.Waypoints))}
		c.cells[0] = first
		return c
	}
	header := s.oneOf("ETD|Departure|Time|Abfahrt")
	utc := v.Departure.UTC()
	days := utc.Sub(time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)).Hours() / 24
	day, clock := math.Modf(days)
	switch s.IntN(5) {
	case 0:
		return []column{inFirstRow(header, "", cell{text: v.Departure.Format(time.RFC3339)})}
	case 1:
		return []column{inFirstRow(header, "UTC", cell{utc.Format("02.01.2006 15:04"), days, "dd.mm.yyyy hh:mm"})}
	case 2:
		return []column{inFirstRow(header, "", cell{utc.Format("2006-01-02 15:04 UTC"), days, `yyyy-mm-dd hh:mm" UTC"`})}
	case 3:
		return []column{
			inFirstRow(s.oneOf("Date|Datum"), "", cell{utc.Format(time.DateOnly), day, "yyyy-mm-dd"}),
			inFirstRow(s.oneOf("Time|Uhrzeit"), "UTC", cell{utc.Format("15:04"), clock, "hh:mm"}),
		}
	}
	return []column{
		inFirstRow(header, "", cell{text: v.Departure.Format("2006-01-02 15:04")}),
		inFirstRow(s.oneOf("Zone|Time zone"), "", cell{text: v.Departure.Format("-07:00")}),
	}
}

// unknown returns a column that says nothing of the voyage.
func (s style) unknown(v voyage.Voyage) column {
	if s.oneIn(2) {
		return newColumn(v, s.oneOf("Remarks|Bemerkung|Watch"), "", func(voyage.Waypoint) cell {
			return cell{text: s.oneOf("||call pilot|VHF 12|keep clear, wreck")}
		})
	}
	c := newColumn(v, s.oneOf("Depth|Tiefe|Chart|XTD|Fuel|Crew|Temp"), "", func(voyage.Waypoint) cell {
		return s.number(float64(1+s.IntN(58)), "General")
	})
	c.total = s.number(123, "General")
	return c
}

func (s style) columns(v voyage.Voyage) []column {
	groups := append([][]column{{s.names(v)}}, s.positions(v)...)
	if slices.ContainsFunc(v.Waypoints, func(w voyage.Waypoint) bool { return w.Sailing == voyage.GreatCircle }) {
		groups = append(groups, []column{s.sailings(v)})
	}
	if v.Waypoints[1].Speed != 0 {
		groups = append(groups, []column{s.speeds(v)})
	}
	if v.Waypoints[1].Stay != 0 {
		groups = append(groups, []column{s.stays(v)})
	}
	if !v.Departure.IsZero() {
		groups = append(groups, s.departure(v))
	}
	if s.oneIn(3) {
		groups = append(groups, []column{s.unknown(v)})
	}
	if s.oneIn(3) {
		s.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
	}
	if s.oneIn(5) {
		numbers := column{header: s.oneOf("No|Nr.|No.")}
		for i := range v.Waypoints {
			numbers.cells = append(numbers.cells, typed(strconv.Itoa(i+1)))
		}
		groups = slices.Insert(groups, 0, []column{numbers})
	}
	return slices.Concat(groups...)
}

func (s style) table(v voyage.Voyage) table {
	recase := pick(s.Rand, strings.Clone, strings.Clone, strings.ToLower, strings.ToUpper)
	withUnit := s.oneOf("%s (%s)|%s [%s]|%s %s|%s_%s")
	var header, units, totals []cell
	body := make(table, len(v.Waypoints))
	for _, c := range s.columns(v) {
		text := recase(c.header)
		if c.unit != "" && !s.unitsRow {
			text = fmt.Sprintf(withUnit, text, c.unit)
		}
		header = append(header, cell{text: text})
		units = append(units, cell{text: c.unit})
		totals = append(totals, c.total)
		for r := range body {
			body[r] = append(body[r], c.cells[r])
		}
	}
	if s.oneIn(8) {
		r := s.IntN(len(body))
		body[r] = append(body[r], cell{text: s.oneOf(marginNotes)})
	}
	var rows table
	if s.oneIn(4) {
		rows = append(rows, textCells(s.oneOf("Passage plan|Törnplan Sommer|Voyage 12, spring 2027|# draft")))
		if s.oneIn(2) {
			rows = append(rows, nil)
		}
	}
	rows = append(rows, header)
	if s.unitsRow {
		rows = append(rows, units)
	}
	rows = append(rows, body...)
	if s.oneIn(6) {
		rows = append(rows, totals)
	}
	return rows
}

// file returns a table's bytes, and a text that shows them.
func (s style) file(t *testing.T, rows table) (data []byte, shown string) {
	t.Helper()
	switch s.separator {
	case inWorkbook:
		return rows.workbook(t), "XLSX\n" + rows.String()
	case bySpaces:
		shown = rows.aligned()
	default:
		shown = rows.delimited(s.separator)
	}
	text := strings.ReplaceAll(shown, "\n", s.oneOf("\n|\r\n"))
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	charset := pick[encoding.Encoding](s.Rand, unicode.UTF8, unicode.UTF8, unicode.UTF8, unicode.UTF8BOM, utf16, charmap.Windows1252)
	data, err := charset.NewEncoder().Bytes([]byte(text))
	if err != nil { // the code page lacks a sign
		return []byte(text), shown
	}
	return data, fmt.Sprintf("%v\n%s", charset, shown)
}
