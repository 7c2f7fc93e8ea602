package ports

import (
	_ "embed"
	"slices"
	"strconv"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

//go:embed data/pilotage.txt
var pilotageText string

// pilotage is the way from a port's approach to its berths.
type pilotage struct {
	port  Place
	miles int
}

var pilotages = sync.OnceValue(func() (all []pilotage) {
	for cells := range rows(pilotageText) {
		miles, _ := strconv.Atoi(cells[1]) // a test reads them all
		all = append(all, pilotage{Meanings(cells[0])[0], miles})
	}
	return all
})

// LeftOut warns of each end of a way that is a port's approach, if the pilotage beyond it would add more than 5 % to the way's miles.
func LeftOut(miles float64, ends ...mercator.Position) (warnings finding.List) {
	const telling = 0.05
	for _, p := range pilotages() {
		if slices.Contains(ends, p.port.Position) && float64(p.miles) > telling*miles {
			warnings.Add(finding.Warnf(finding.Name,
				"%s is taken at its seaward approach, so the way leaves out about %d NM to its berths", p.port.Name, p.miles))
		}
	}
	return warnings
}
