package ports

import (
	_ "embed"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

//go:generate go run ./pack $SEA_PORTS

var (
	//go:embed data/approaches.txt
	approachText string
	//go:embed data/harbours.txt
	harbourText string
	//go:embed data/sea-ports.txt
	seaPortText string
	//go:embed data/headlands.txt
	headlandText string
	//go:embed data/largest.txt
	largestText string
)

const codeLength = 5

// rows gives the cells of each line of a list that is no comment.
func rows(text string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for line := range strings.Lines(text) {
			if line[0] != '#' && !yield(strings.Split(strings.TrimSpace(line), "|")) {
				return
			}
		}
	}
}

func degrees(text string) mercator.Degrees {
	x, _ := notation.Plain(text, '.') // a test reads every entry
	return mercator.Degrees(x)
}

// readPlace reads the names, the country, the latitude, the longitude, and a port's codes or another kind.
func readPlace(cells []string) Place {
	p := Place{Country: cells[1], Position: mercator.Position{Lat: degrees(cells[2]), Lon: degrees(cells[3])}, Kind: Kind(cells[4])}
	p.Name, p.otherNames, _ = strings.Cut(cells[0], "/")
	if p.Kind != Headland && p.Kind != Strait {
		p.Kind, p.codes = Port, cells[4]
	}
	return p
}

// Listed returns the built-in places. The first keep their order.
var Listed = sync.OnceValue(func() []Place {
	const room = 2500
	places := make([]Place, 0, room)
	for cells := range rows(approachText) {
		p := readPlace(cells)
		p.keepsName = true
		places = append(places, p)
	}
	for _, text := range [...]string{harbourText, seaPortText, headlandText} {
		for cells := range rows(text) {
			places = append(places, readPlace(cells))
		}
	}
	return places
})

// BySize returns the world's large ports, roughly the largest first, and all other ports.
var BySize = sync.OnceValues(func() (large, other []Place) {
	ranks := map[string]int{}
	for cells := range rows(largestText) {
		for code := range strings.FieldsSeq(cells[0]) {
			ranks[code] = len(ranks) + 1
		}
	}
	for _, p := range Listed() {
		switch {
		case ranks[p.Code()] > 0:
			large = append(large, p)
		case p.Kind == Port:
			other = append(other, p)
		}
	}
	slices.SortFunc(large, func(a, b Place) int { return ranks[a.Code()] - ranks[b.Code()] })
	return large, other
})
