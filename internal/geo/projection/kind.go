// Package projection has the nine map nets of Möllinger's book and of the course
// paper, on the unit sphere. Each is one file that implements shape.
package projection

import (
	"fmt"
	"strings"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// shape is one net. Angles are in degrees, and dlon is counted from the central meridian.
type shape interface {
	// forward reports false for a point that has no image.
	forward(lat, dlon float64) (r2.Point, bool)
	// inverse may return angles out of range for a point off the map.
	inverse(p r2.Point) (lat, dlon float64)
	// scales returns the images of a unit step north and of one east, both turned by any one angle.
	scales(lat, dlon float64) (north, east r2.Point)
}

// Kind is one of the nets.
type Kind int

// The nets, in the order in which the screens step through them.
const (
	Mercator Kind = iota
	PlateCarree
	Stereographic
	Gnomonic
	LambertCylindrical
	LambertConic
	Albers
	Bonne
	Werner
	count
)

// Family says how a net's world is bounded.
type Family int

const (
	// Cylinder has straight meridians and parallels, and a seam opposite the centre.
	Cylinder Family = iota
	// Cone has concentric parallels, and a seam opposite the centre.
	Cone
	// Plane has no seam, and is drawn out to a circle about the centre.
	Plane
)

var kinds = [count]struct {
	name      string
	title     phrase.Phrase
	family    Family
	parallels int // how many true parallels can be chosen
	make      func(Spec) (shape, error)
}{
	Mercator:           {"mercator", phrase.New("Mercator"), Cylinder, 0, newMercator},
	PlateCarree:        {"plate-carree", phrase.New("Plane chart"), Cylinder, 1, newPlateCarree},
	Stereographic:      {"stereographic", phrase.New("Stereographic"), Plane, 0, newStereographic},
	Gnomonic:           {"gnomonic", phrase.New("Gnomonic"), Plane, 0, newGnomonic},
	LambertCylindrical: {"lambert-cylindrical", phrase.New("Lambert's cylinder"), Cylinder, 0, newLambertCylindrical},
	LambertConic:       {"lambert-conic", phrase.New("Lambert's cone"), Cone, 1, newLambertConic},
	Albers:             {"albers", phrase.New("Albers"), Cone, 2, newAlbers},
	Bonne:              {"bonne", phrase.New("Bonne"), Cone, 1, newBonne},
	Werner:             {"werner", phrase.New("Werner"), Cone, 0, newWerner},
}

// Names returns the names that [ParseKind] reads.
func Names() []string {
	names := make([]string, count)
	for k := range names {
		names[k] = kinds[k].name
	}
	return names
}

// ParseKind returns the net of a name, whatever its case and accents.
func ParseKind(name string) (Kind, error) {
	for k := range count {
		if usertext.Fold(name) == usertext.Fold(k.String()) {
			return k, nil
		}
	}
	return 0, fmt.Errorf("unknown projection %s: use %s", usertext.Quote(name), strings.Join(Names(), ", "))
}

func (k Kind) String() string { return kinds[k].name }

// Title returns the name for display.
func (k Kind) Title() string { return k.TitleIn(phrase.English) }

// TitleIn returns the name for display in a language.
func (k Kind) TitleIn(language phrase.Language) string { return kinds[k].title.In(language) }

// Family returns the net's family.
func (k Kind) Family() Family { return kinds[k].family }

// Next returns the next net, and after the last the first.
func (k Kind) Next() Kind { return (k + 1) % count }
