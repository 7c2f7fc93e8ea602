package tablein

import (
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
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
	distUnit
	// These belong to an angle beside them: its minutes, seconds or hemisphere.
	continuation
	northSouth
	eastWest
	fieldCount
)

// spellings are folded and have no spaces. Of two columns for one field, that
// with the earlier spelling counts.
var spellings = [fieldCount]string{
	Lat:      "lat latitude breite breitengrad geographischebreite geografischebreite geogrbreite phi f y",
	Lon:      "lon long lng longitude lange laenge langengrad laengengrad geographischelange geografischelange geogrlange lambda x",
	position: "position pos coordinates coordinate coords koordinaten latlon latlong latlng location wkt",
	DLat:     "dlat deltalat difflat dlatitude differenceoflatitude latitudedifference breitenunterschied breitendifferenz dphi df",
	DLon: "dlon dlong dlo dlng deltalon difflon dlongitude differenceoflongitude longitudedifference " +
		"langenunterschied laengenunterschied langendifferenz dlambda dl",
	Course: "course truecourse coursetrue kurs rwk rechtweisenderkurs crs cse co cn cog kug truebearing bearing azimuth",
	Dist:   "dist distance distanz entfernung strecke legdistance legdist nm miles sm",
	Name: "name waypointname wpname wptname waypoint wegpunkt wegpunktname towaypoint bezeichnung ort hafen " +
		"port place mark label title point punkt station ident wpt wp harbour harbor site description beschreibung",
	Route:     "route routename voyage",
	Earth:     "earth erde ellipsoid",
	Method:    "method methode verfahren",
	Choose:    "choose wahl",
	Sailing:   "sailing sail legtype geometry geometrytype rlgc sailrlgc segelart kursart",
	Speed:     "speed plannedspeed legspeed sog spd fahrt geschwindigkeit fug knots kn",
	Time:      "time etd depart departure departuretime abfahrt abfahrtszeit zeit uhrzeit eta",
	Zone:      "zone timezone zeitzone tz",
	Date:      "date datum departuredate",
	Stay:      "stay aufenthalt",
	ID:        "id exercise aufgabe",
	Student:   "student studentname students pupil fullname names schuler schueler schulerin teilnehmer lastname surname familyname nachname",
	FirstName: "firstname givenname forename vorname",

	distUnit: "unit units einheit",

	continuation: minuteWords + " " + secondWords + " hem hemi hemisphere",
	northSouth:   "ns nors",
	eastWest:     "ew ow we eorw",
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
	part    part // of an angle that takes several columns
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
	for _, word := range strings.Fields("lonlat longlat lnglat") {
		add(word, meaning{field: position, rank: 50, unit: lonFirst})
	}
	for _, word := range strings.Fields("greatcircle gc grosskreis orthodrome") {
		add(word, meaning{field: Sailing, rank: 50, unit: yesOrNo})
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
	subscript = strings.NewReplacer("Δ", "d", "∆", "d", "δ", "d", "φ", "phi", "ϕ", "phi", "λ", "lambda", "°", " deg ")
	endMark   = strings.NewReplacer("'", "min", "′", "min", `"`, "sec", "″", "sec")
)

// meaningOf reads a header such as "Lat", "Distance (km)" or "start_longitude".
func meaningOf(header string) meaning {
	if len(header) > 80 {
		return meaning{}
	}
	unit := ""
	if m := bracketed().FindStringSubmatch(header); m != nil {
		unit, header = strings.TrimSpace(m[1]), bracketed().ReplaceAllString(header, "")
	}
	m := meaningOfWords(wordsOf(header))
	if m.field == Other || unit == "" {
		return m
	}
	if len(header) == 1 && unit == "m" { // X (m) is a grid's metres
		return meaning{}
	}
	qualified, understood := m.withUnit(unit)
	if !understood {
		qualified, understood = m.withWords(wordsOf(unit), strings.Contains(unit, "neg") || strings.Count(unit, "-") > strings.Count(unit, "+"))
	}
	if understood {
		return qualified
	}
	if m.field.measures() || m.field.coordinate() {
		m.strange = unit
	}
	return m
}

// wordsOf folds a header into words. A mark at its end becomes the word for it.
func wordsOf(header string) []string {
	bare := strings.TrimRight(header, `'′"″ `)
	return strings.Fields(usertext.Fold(subscript.Replace(bare) + " " + endMark.Replace(header[len(bare):])))
}

// meaningOfWords takes the longest run of words that names a field, if the others qualify it.
func meaningOfWords(words []string) meaning {
	if len(words) > 0 && words[len(words)-1] == "in" { // a column that kurs has passed through
		return meaning{}
	}
	for length := len(words); length > 0; length-- {
		for i := 0; i+length <= len(words); i++ {
			m, known := vocabulary()[strings.Join(words[i:i+length], "")]
			if !known || len(words[i]) == 1 && length == 1 && slices.Contains(words, "m") {
				continue
			}
			if m.field == continuation {
				m.part = partNamed(words[i])
			}
			if m, understood := m.withWords(slices.Concat(words[:i], words[i+length:]), false); understood {
				return m
			}
		}
	}
	return meaning{}
}

// measures reports whether a field has a unit that its header could change.
func (f Field) measures() bool {
	return f >= DLat && f <= AnswerDist || f == Speed || f == Time || f == Stay
}

func (f Field) coordinate() bool { return f >= Lat && f <= answerPosition && (f-Lat)%3 < 2 }

// angle reports whether a field can have degrees, minutes and a hemisphere in columns of their own.
func (f Field) angle() bool {
	return f.coordinate() || f == DLat || f == DLon || f == AnswerDLat || f == AnswerDLon
}

// letters returns the field of an angle's hemisphere.
func (f Field) letters() Field {
	if f.coordinate() && (f-Lat)%3 == 0 || f == DLat || f == AnswerDLat {
		return northSouth
	}
	return eastWest
}
