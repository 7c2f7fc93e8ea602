package sheet

import (
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/lazy"
	"github.com/kurs-nav/kurs/internal/notation"
)

// Field is what a column means.
type Field int

// The fields. A place is a latitude, a longitude and a position, in that order.
const (
	Other Field = iota
	Lat
	Lon
	position
	Lat1
	Lon1
	position1
	Lat2
	Lon2
	position2
	AnswerLat
	AnswerLon
	answerPosition
	DLat
	DLon
	Course
	Dist
	AnswerDLat
	AnswerDLon
	AnswerCourse
	AnswerDist
	Name
	Route
	Earth
	Method
	Choose
	Sailing
	Speed
	Time
	Date
	Zone
	Stay
	ID
	Student
	FirstName
	continuation // the minutes, seconds or hemisphere of the angle before it
	northSouth
	eastWest
	fieldCount
)

// spellings are folded and have no spaces. Of two columns for one field, that
// with the earlier spelling counts.
var spellings = [fieldCount]string{
	Lat:      "lat latitude breite breitengrad geographischebreite geografischebreite geogrbreite phi f y",
	Lon:      "lon long lng longitude lange laenge langengrad laengengrad geographischelange geografischelange geogrlange lambda x",
	position: "position pos coordinates coordinate coords koordinaten latlon latlong latlng location",
	DLat:     "dlat deltalat difflat dlatitude differenceoflatitude latitudedifference breitenunterschied breitendifferenz dphi df",
	DLon: "dlon dlong dlo dlng deltalon difflon dlongitude differenceoflongitude longitudedifference " +
		"langenunterschied laengenunterschied langendifferenz dlambda dl",
	Course: "course truecourse coursetrue kurs rwk rechtweisenderkurs crs cse co cn cog kug truebearing bearing azimuth",
	Dist:   "dist distance distanz entfernung strecke legdistance legdist nm miles sm",
	Name: "name waypointname wpname wptname waypoint wegpunkt wegpunktname towaypoint bezeichnung ort hafen " +
		"port place mark label title point punkt station ident wpt wp description beschreibung",
	Route:     "route routename voyage",
	Earth:     "earth erde ellipsoid",
	Method:    "method methode verfahren",
	Choose:    "choose wahl",
	Sailing:   "sailing sail legtype geometry geometrytype rlgc sailrlgc segelart kursart",
	Speed:     "speed plannedspeed legspeed sog fahrt geschwindigkeit fug knots kn",
	Time:      "time etd depart departure departuretime abfahrt abfahrtszeit zeit uhrzeit eta",
	Zone:      "zone timezone zeitzone tz",
	Date:      "date datum departuredate",
	Stay:      "stay aufenthalt",
	ID:        "id exercise aufgabe",
	Student:   "student studentname students pupil fullname names schuler schueler schulerin teilnehmer lastname surname familyname nachname",
	FirstName: "firstname givenname forename vorname",

	continuation: "min minutes minuten sec seconds sekunden hem hemi hemisphere dir",
	northSouth:   "ns",
	eastWest:     "ew ow we",
}

var (
	startWords  = strings.Fields("1 a start from von dep departure origin abfahrt abfahrts left")
	endWords    = strings.Fields("2 b end to nach arr arrival dest destination ziel ankunft ankunfts arrived")
	answerWords = strings.Fields("answer antwort")
)

// meaning is what a header says.
type meaning struct {
	field Field
	rank  int
	unit  string // for a bare number: "km", "'", or "W" where west is positive
	// strange is what the header has in brackets, if that is no unit that kurs knows.
	strange string
}

// vocabulary has every known header.
var vocabulary = sync.OnceValue(func() map[string]meaning {
	known := map[string]meaning{}
	add := func(word string, m meaning) {
		if _, taken := known[word]; !taken {
			known[word] = m
		}
	}
	affix := func(from, to Field, affixes []string) {
		for rank, word := range strings.Fields(spellings[from]) {
			for _, a := range affixes {
				if len(word) > 1 || len(a) == 1 {
					add(word+a, meaning{field: to, rank: rank})
				}
				if len(word) > 1 && len(a) > 1 {
					add(a+word, meaning{field: to, rank: rank})
				}
			}
		}
	}
	for field, words := range spellings {
		for rank, word := range strings.Fields(words) {
			add(word, meaning{field: Field(field), rank: rank})
		}
	}
	for i := range Field(3) {
		affix(Lat+i, Lat1+i, startWords)
		affix(Lat+i, Lat2+i, endWords)
		affix(Lat+i, AnswerLat+i, answerWords)
	}
	for i := range Field(4) {
		affix(DLat+i, AnswerDLat+i, answerWords)
	}
	for _, word := range strings.Fields("magneticcourse coursemagnetic magneticbearing compasscourse mwk mgk") {
		add(word, meaning{field: Course, rank: 50, unit: magnetic})
	}
	for word, field := range map[string]Field{
		"from": position1, "von": position1, "start": position1, "origin": position1,
		"to": position2, "nach": position2, "ziel": position2, "destination": position2, "end": position2,
		"answerlat2": AnswerLat, "answerlon2": AnswerLon,
	} {
		add(word, meaning{field: field, rank: 50})
	}
	return known
})

var (
	bracketed = lazy.Regexp(`\s*[(\[]([^)\]]*)[)\]]`)
	subscript = strings.NewReplacer("Δ", "d", "∆", "d", "δ", "d", "φ", "phi", "ϕ", "phi", "λ", "lambda", "°", " ")
)

// meaningOf reads a header such as "Lat", "Distance (km)" or "start_longitude".
func meaningOf(header string) meaning {
	if len(header) > 80 {
		return meaning{}
	}
	if header == "'" || header == "′" || header == `"` {
		return meaning{field: continuation}
	}
	unit := ""
	if m := bracketed().FindStringSubmatch(header); m != nil {
		unit, header = strings.Trim(m[1], " °+"), bracketed().ReplaceAllString(header, "")
	}
	words := strings.Fields(notation.Fold(subscript.Replace(header)))
	m, known := vocabulary()[strings.Join(words, "")]
	if n := len(words) - 1; !known && n > 0 { // dist_km, lat min, Distanz in km
		m, unit = vocabulary()[strings.Join(words[:n], "")], words[n]
		if m.field == Other && words[n-1] == "in" {
			m = vocabulary()[strings.Join(words[:n-1], "")]
		}
		if _, understood := m.withUnit(unit); !understood {
			return meaning{}
		}
	}
	m, understood := m.withUnit(unit)
	if !understood && m.field.measures() {
		m.strange = unit
	}
	return m
}

// measures reports whether a field has a unit that its header could change.
func (f Field) measures() bool {
	return f >= DLat && f <= AnswerDist || f == Speed || f == Time || f == Stay
}

func (f Field) coordinate() bool { return f >= Lat && f <= answerPosition && (f-Lat)%3 < 2 }
