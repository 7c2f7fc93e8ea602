package ports

import (
	_ "embed"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/mercator"
)

var (
	//go:embed data/countries.txt
	countryText string
	//go:embed data/regions.txt
	regionText string
)

// region is a country, or a part of one, that may follow a name.
type region struct {
	keys                     []string
	south, north, west, east mercator.Degrees
}

func (r region) holds(at mercator.Position) bool {
	return r.south <= at.Lat && at.Lat <= r.north && r.west <= at.Lon && at.Lon <= r.east
}

// regionsByCountry has, under a country's name, the whole of it and then its parts.
var regionsByCountry = sync.OnceValue(func() map[string][]region {
	regions := map[string][]region{}
	for cells := range rows(countryText) {
		country, _, _ := strings.Cut(cells[1], "/")
		regions[country] = []region{{keysOf(cells[1] + "/" + cells[0]), -90, 90, -180, 180}}
	}
	for cells := range rows(regionText) {
		part := region{keysOf(cells[0]), degrees(cells[2]), degrees(cells[3]), degrees(cells[4]), degrees(cells[5])}
		regions[cells[1]] = append(regions[cells[1]], part)
	}
	return regions
})

// regionKeys returns the folded names of the country and of the regions in which a place lies.
func (p Place) regionKeys() (keys []string) {
	for _, r := range regionsByCountry()[p.Country] {
		if r.holds(p.Position) {
			keys = append(keys, r.keys...)
		}
	}
	if keys == nil {
		return []string{key(p.Country)}
	}
	return keys
}

// knownRegions has the keys of all countries and regions.
var knownRegions = sync.OnceValue(func() map[string]bool {
	known := map[string]bool{}
	for _, regions := range regionsByCountry() {
		for _, r := range regions {
			for _, k := range r.keys {
				known[k] = true
			}
		}
	}
	return known
})

// countryCodes has the folded code of a country under each of its keys. Of two that share a name, the later has it.
var countryCodes = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for cells := range rows(countryText) {
		for _, k := range keysOf(cells[1] + "/" + cells[0]) {
			codes[k] = key(cells[0])
		}
	}
	return codes
})
