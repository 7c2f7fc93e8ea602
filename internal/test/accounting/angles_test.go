package accounting_test

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// angle is a coordinate of whole tenths of a minute, which every form holds exactly.
type angle struct {
	signed                   float64
	degrees, minutes, tenths int
	letter                   string
}

func (a angle) decimalMinutes() float64 { return float64(a.minutes) + float64(a.tenths)/10 }

// axis is the latitude or the longitude.
type axis struct {
	name, plus, minus string
	value             func(voyage.Waypoint) float64
}

func (x axis) angle(w voyage.Waypoint) angle {
	signed := x.value(w)
	tenths := int(math.Round(math.Abs(signed) * 600))
	a := angle{signed: signed, degrees: tenths / 600, minutes: tenths % 600 / 10, tenths: tenths % 10, letter: x.plus}
	if signed < 0 {
		a.letter = x.minus
	}
	return a
}

// positions returns the groups of columns that hold the positions.
func (s style) positions(v voyage.Voyage) [][]column {
	names := strings.Split(s.oneOf("Lat,Lon|Lat,Long|Latitude,Longitude|Breite,Länge"), ",")
	lat := axis{names[0], "N", "S", func(w voyage.Waypoint) float64 { return float64(w.Lat) }}
	lon := axis{names[1], "E", "W", func(w voyage.Waypoint) float64 { return float64(w.Lon) }}
	if s.oneIn(10) {
		write := s.angleText()
		return [][]column{{newColumn(v, s.oneOf("Position|Coordinates|Lat/Lon"), "", func(w voyage.Waypoint) cell {
			return cell{text: write(lat.angle(w)) + " " + write(lon.angle(w))}
		})}}
	}
	form := pick(s.Rand, s.decimalForm, s.textForm, s.splitForm)(v)
	return [][]column{form(lat), form(lon)}
}

func (s style) angleText() func(angle) string {
	if s.oneIn(4) {
		format := s.oneOf(`%d°%02d'%02d"%s|%d %02d %02d %s|%d°%02d′%02d″%s`)
		return func(a angle) string { return fmt.Sprintf(format, a.degrees, a.minutes, a.tenths*6, a.letter) }
	}
	format := s.oneOf("%d°%04.1f'%s|%d° %04.1f′ %s|%d %04.1f%s|%02d-%04.1f%s|%[3]s %[1]d %04.1[2]f|%[3]s%[1]d°%04.1[2]f'")
	return func(a angle) string { return s.decimal(format, a.degrees, a.decimalMinutes(), a.letter) }
}

func (s style) textForm(v voyage.Voyage) func(axis) []column {
	write := s.angleText()
	return func(x axis) []column {
		return []column{newColumn(v, x.name, "", func(w voyage.Waypoint) cell { return cell{text: write(x.angle(w))} })}
	}
}

func (s style) decimalForm(v voyage.Voyage) func(axis) []column {
	unit := s.oneOf("||deg|°|hemisphere")
	format := s.oneOf("General|0.00|0.0000°|letters")
	return func(x axis) []column {
		unit, format, sign := unit, format, 1.0
		if format == "letters" {
			format = fmt.Sprintf(`0.000"%s";0.000"%s"`, x.plus, x.minus)
		}
		if unit == "hemisphere" {
			first := x.angle(v.Waypoints[0])
			unit, format, sign = first.letter, "General", math.Copysign(1, first.signed)
		}
		return []column{newColumn(v, x.name, unit, func(w voyage.Waypoint) cell { return s.number(sign*x.value(w), format) })}
	}
}

// splitForm is [letter] degrees [minutes [seconds]] [letter].
func (s style) splitForm(v voyage.Voyage) func(axis) []column {
	parts := 1 + s.IntN(3)
	units := strings.Split(s.oneOf(`deg,min,sec|°,',"|Grad,Min,Sek|degrees,minutes,seconds`), ",")
	headers := s.oneOf("each named|units alone|first named")
	letterFirst := s.oneIn(4)
	return func(x axis) (columns []column) {
		for part := range parts {
			c := newColumn(v, x.name, units[part], func(w voyage.Waypoint) cell {
				return s.number(x.angle(w).split(parts)[part], "General")
			})
			switch {
			case headers == "first named":
				c.header, c.unit = "", ""
			case headers == "units alone" && part > 0 && s.unitsRow:
				c.header = ""
			case headers == "units alone" && part > 0:
				c.header, c.unit = c.unit, ""
			}
			columns = append(columns, c)
		}
		letters := newColumn(v, x.plus+"/"+x.minus, "", func(w voyage.Waypoint) cell { return cell{text: x.angle(w).letter} })
		if letterFirst {
			columns = slices.Insert(columns, 0, letters)
		} else {
			columns = append(columns, letters)
		}
		if headers == "first named" {
			columns[slices.IndexFunc(columns, func(c column) bool { return c.header == letters.header })].header = ""
			columns[0].header = x.name
		}
		return columns
	}
}

// split returns the angle's size in one, two or three figures.
func (a angle) split(parts int) []float64 {
	switch parts {
	case 1:
		return []float64{math.Abs(a.signed)}
	case 2:
		return []float64{float64(a.degrees), a.decimalMinutes()}
	}
	return []float64{float64(a.degrees), float64(a.minutes), float64(a.tenths * 6)}
}
