package routefile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// property is a named value of a feature: Data in KML, a member of properties in GeoJSON.
type property struct {
	key, text string
	json      string // the value as JSON, where it is not simply the text in quotes
}

// otherProperties are those that kurs does not understand. KML and GeoJSON both have a place for them.
type otherProperties []property

func (list otherProperties) Reversed() voyage.Rider { return list }

func (list otherProperties) Facts() []voyage.Fact {
	facts := make([]voyage.Fact, len(list))
	for i, p := range list {
		facts[i] = voyage.Fact{Name: "property " + usertext.Quote(p.key), Value: cleanName(cmp.Or(p.text, p.json))}
	}
	return facts
}

// maxProperties is the most that ride with one feature.
const maxProperties = 1000

var (
	noteKeys = []string{"note", "notes", "desc", "description", "cmt", "comment", "remarks"}
	// displayKeys are how GDAL hands on the way that a placemark is shown.
	displayKeys = []string{"tessellate", "extrude", "visibility", "altitudemode", "draworder"}
)

// setProperty gives a property its meaning, or lets it ride.
func (g *features) setProperty(f *feature, p property) {
	key := strings.ToLower(p.key)
	isScalar := p.text != "" || p.json == "" || p.json == "null"
	isName := key == "name" || key == "title"
	switch {
	case slices.Contains(displayKeys, key):
	case !isScalar && (isName || isOwnKey(key) || slices.Contains(noteKeys, key)):
		g.extra("property " + usertext.Quote(p.key))
	case key == "name" && p.text != "", isName && f.name == "":
		f.name = cleanName(p.text)
	case key == "name":
	case isName && cleanName(p.text) == f.name:
	case key == "description":
		f.description = p.text
	case slices.Contains(noteKeys, key):
		f.addNote(p.text)
	case isOwnKey(key):
		f.own = append(f.own, property{key: key, text: cleanName(p.text)})
	case len(f.others) < maxProperties:
		f.others = append(f.others, p)
	default:
		g.extra("properties beyond a feature's first 1,000")
	}
}

func (f *feature) addNote(text string) {
	note := cleanNote(text)
	if f.note == "" {
		f.note = note
	} else if len(f.note) < maxTokenBytes && !strings.Contains(f.note, note) {
		f.note += "\n" + note
	}
}

// rider returns the properties that kurs does not understand, or nil.
func (f *feature) rider() voyage.Rider {
	if f.others == nil {
		return nil
	}
	return otherProperties(f.others)
}
