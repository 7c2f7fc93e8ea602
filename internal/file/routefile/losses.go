package routefile

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file tells what an output has no place for.

// maxLosses bounds a list of what is left out. No real file has so many kinds of things.
const maxLosses = 200

// lossList names each kind of thing that is left out once.
type lossList struct {
	safety, others []string
	overflows      bool
}

func (l *lossList) add(facts ...voyage.Fact) {
	for _, f := range facts {
		list := &l.others
		if f.Safety {
			list = &l.safety
		}
		switch {
		case slices.Contains(*list, f.Name):
		case len(*list) < maxLosses:
			*list = append(*list, f.Name)
		default:
			l.overflows = true
		}
	}
}

func (l *lossList) addIf(isLost bool, name string) {
	if isLost {
		l.add(voyage.Fact{Name: name})
	}
}

// names returns the list, with the safety data first.
func (l *lossList) names() []string {
	names := slices.Concat(l.safety, l.others)
	if l.overflows {
		names = append(names, "and more")
	}
	return names
}

// addRider lists what a format has no place for of a rider, which may be nil.
func (l *lossList) addRider(r voyage.Rider, format fileformat.Format) {
	if r == nil {
		return
	}
	if _, isProperties := r.(otherProperties); isProperties && (format == fileformat.KML || format == fileformat.GeoJSON) {
		return
	}
	if _, isCells := r.(carriedCells); isCells && (format == fileformat.CSV || format == fileformat.XLSX) {
		return
	}
	for _, f := range r.Facts() {
		if isPrinted := (format == fileformat.HTML || format == fileformat.Text) && f.Safety; !isPrinted {
			l.add(f)
		}
	}
}

func (l *lossList) addPlan(p *voyage.Plan, format fileformat.Format) {
	if writers[format].lacks&conditions != 0 {
		for _, name := range p.ConditionNames() {
			l.add(voyage.Fact{Name: name})
		}
	}
	if version, isRTZ := rtzVersions[format]; isRTZ {
		l.addRTZ(p, version)
		return
	}
	if format == fileformat.GPX {
		l.addGPX(p)
		return
	}
	l.addRider(p.Rider, format)
	for i := range p.Waypoints {
		d := p.Waypoints[i].Details()
		l.addRider(d.LegRider, format)
		l.addRider(d.Rider, format)
	}
}

// LeftOut names all that the file and its plans hold and a format has no place for, safety data first.
func (f *File) LeftOut(format fileformat.Format, plans []*voyage.Plan) []string {
	return f.lossesIn(format, plans).names()
}

func (f *File) lossesIn(format fileformat.Format, plans []*voyage.Plan) *lossList {
	var lost lossList
	for _, p := range plans {
		lost.addPlan(p, format)
	}
	if format == fileformat.GPX {
		lost.addIf(len(gpxDocumentsOf(plans)) > 1, "the metadata of all files but the first")
	}
	for _, extra := range f.Extras {
		lost.add(voyage.Fact{Name: extra})
	}
	return &lost
}

// Losses is [File.LeftOut] as one finding: a warning if the output is a route to be sailed or lacks safety data, and else a note.
// What the format holds, but other programs will misread, follows.
func (f *File) Losses(format fileformat.Format, plans []*voyage.Plan) (losses finding.List) {
	lost := f.lossesIn(format, plans)
	if names := lost.names(); names != nil {
		loss := finding.Warnf(finding.Loss, "the output leaves out %s", strings.Join(names, ", ")).In(f.Name)
		if lost.safety == nil && (format.IsPrinted() || format.HasRecords()) {
			loss = loss.With(finding.Note)
		}
		losses.Add(loss)
	}
	return append(losses, Caveats(format, plans)...)
}

// Losses is [File.Losses] for plans alone.
func Losses(format fileformat.Format, plans []*voyage.Plan) finding.List {
	return new(File).Losses(format, plans)
}

// Caveats says what a format holds of the plans in a way that may mislead other programs.
func Caveats(format fileformat.Format, plans []*voyage.Plan) (caveats finding.List) {
	if writers[format].lacks&legTypes != 0 && slices.ContainsFunc(plans, (*voyage.Plan).HasGreatCircle) {
		caveats.Add(finding.Warnf(finding.Loss, "GPX has no leg types: other programs will take the great circles for rhumb lines, unless they are cut"))
	}
	if writers[format].lacks&conditions != 0 && slices.ContainsFunc(plans, (*voyage.Plan).HasSpeedInCurrent) {
		caveats.Add(finding.Warnf(finding.Loss, "the speeds are written over the ground, with the current in them: to give it again, give the speed through the water too"))
	}
	if format == fileformat.GPX && slices.ContainsFunc(plans, hasUntimedStay) {
		caveats.Add(finding.Warnf(finding.Loss, "OpenCPN knows a wait only by when it ends, and will not see the stays; a departure and a speed give that"))
	}
	if _, isRTZ := rtzVersions[format]; isRTZ && slices.ContainsFunc(plans, hasOutdatedExtensions) {
		caveats.Add(finding.Warnf(finding.Loss, "the route has changed, and the makers' extensions are kept as they were: check it again on the ECDIS"))
	}
	return caveats
}
