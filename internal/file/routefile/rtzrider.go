package routefile

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// rtzDocument is the rider of an RTZ route.
type rtzDocument struct {
	root          packed // without waypoints and rows
	version       rtzVersion
	idleLeg       packed // that of the first waypoint, which means nothing
	schedules     []rtzSchedule
	used          int // the schedule that is sailed, or -1
	firstID       string
	lastID        uint64 // the greatest of its waypoints
	track, timing uint64 // its fingerprints
	facts         factList
	hasExtensions bool
	reversed      bool
}

// rtzSchedule has the rows of a schedule, whose other content is in the root.
type rtzSchedule struct{ manual, calculated []rtzRow }

type rtzRow struct {
	id   string // of the waypoint
	node packed
}

func (d *rtzDocument) Facts() []voyage.Fact { return d.facts }

func (d *rtzDocument) Reversed() voyage.Rider {
	back, root := *d, d.root.open()
	exchangeSides(root.child("waypoints").child("defaultWaypoint").child("leg"))
	back.root, back.reversed = root.pack(), !d.reversed
	return &back
}

// rtzPoint is the rider of a waypoint.
type rtzPoint struct {
	id    string
	node  packed // without its leg
	facts voyage.Facts
}

func (p *rtzPoint) Facts() []voyage.Fact   { return p.facts }
func (p *rtzPoint) Reversed() voyage.Rider { return p }

// rtzLeg is the rider of a leg.
type rtzLeg struct {
	id    string // of the waypoint at which it arrived, whose rows have its speed
	node  packed // a waypoint with only the leg, and the extensions that speak of that
	facts voyage.Facts
}

func (l *rtzLeg) Facts() []voyage.Fact { return l.facts }

func (l *rtzLeg) Reversed() voyage.Rider {
	n := l.node.open()
	exchangeSides(n.child("leg"))
	return &rtzLeg{l.id, n.pack(), l.facts.Reversed().Facts()}
}

func exchangeSides(leg *node) {
	if leg != nil {
		port, starboard := leg.get("portsideXTD"), leg.get("starboardXTD")
		leg.put("portsideXTD", starboard)
		leg.put("starboardXTD", port)
	}
}

// rtzMeasure is an attribute on which safety rests.
type rtzMeasure struct{ attribute, name, unit string }

var (
	rtzRadius      = rtzMeasure{"radius", voyage.TurnRadius, "NM"}
	rtzLegMeasures = []rtzMeasure{
		{"portsideXTD", voyage.PortLimit, "NM"}, {"starboardXTD", voyage.StarboardLimit, "NM"},
		{"safetyDepth", voyage.SafetyDepth, "m"}, {"safetyContour", voyage.SafetyContour, "m"},
		{"staticUKC", "static UKC", "m"}, {"dynamicUKC", "dynamic UKC", "m"},
		{"draughtForward", "draught forward", "m"}, {"draughtAft", "draught aft", "m"}, {"masthead", "masthead", "m"},
		{"speedMin", voyage.LeastSpeed, "kn"}, {"speedMax", voyage.SpeedLimit, "kn"},
	}
	rtzLegNotes = []string{"legNote1", "legNote2", "legInfo", "legReport"}
	// rtzLegAttributes are all of a leg that kurs knows.
	rtzLegAttributes = func() []string {
		names := append([]string{"geometryType"}, rtzLegNotes...)
		for _, m := range rtzLegMeasures {
			names = append(names, m.attribute)
		}
		return names
	}()
)

// measure adds what a node says of a measure, or else what its defaults do.
func (l *factList) measure(m rtzMeasure, n, defaults *node) {
	value := cmp.Or(n.get(m.attribute), defaults.get(m.attribute))
	if x, isNumber := notation.Plain(value, '.'); isNumber {
		value = decimal(x)
	}
	if value != "" {
		*l = append(*l, voyage.Fact{Name: m.name, Value: cleanName(value), Unit: m.unit, Safety: true})
	}
}

// rtzRest names a node's extensions, but for kurs's own, and its children that are not understood.
func (l *factList) rtzRest(n *node, understood ...string) {
	l.elements(n, append(understood, "extensions")...)
	for _, e := range n.child("extensions").children() {
		if !isOwnExtension(e) {
			l.name(extensionPrefix + shortName(cmp.Or(e.get("name"), e.name)))
		}
	}
}

const extensionPrefix = "the extension "

func isOwnExtension(e *node) bool { return e.get("manufacturer") == "kurs" }

// ownExtension returns kurs's extension of a node, or nil.
func ownExtension(n *node) *node {
	all := n.child("extensions").children()
	if i := slices.IndexFunc(all, isOwnExtension); i >= 0 {
		return all[i]
	}
	return nil
}

func hasExtensionFact(facts []voyage.Fact) bool {
	return slices.ContainsFunc(facts, func(f voyage.Fact) bool { return strings.HasPrefix(f.Name, extensionPrefix) })
}

func rtzLegNote(leg, defaults *node) string {
	var texts [4]string
	for i, attribute := range rtzLegNotes {
		if texts[i] = defaults.get(attribute); leg.has(attribute) {
			texts[i] = leg.get(attribute)
		}
	}
	return noteOf(texts[:]...)
}

var fingerprintSeed = maphash.MakeSeed()

// fingerprints sum up a voyage's track and its schedule, to tell later whether what was calculated from them still holds.
func fingerprints(v *voyage.Voyage) (track, timing uint64) {
	type place struct {
		mercator.Position
		sailing voyage.Sailing
		id      string
	}
	type call struct {
		speed          notation.Knots
		stay, eta, etd int64
		note           string
	}
	var places, calls maphash.Hash
	places.SetSeed(fingerprintSeed)
	calls.SetSeed(fingerprintSeed)
	if !v.DepartureFound {
		maphash.WriteComparable(&calls, v.Departure.Unix())
	}
	var knots notation.Knots
	for i := range v.Waypoints {
		w, d := &v.Waypoints[i], v.Waypoints[i].Details()
		at := place{Position: w.Position}
		if point, is := d.Rider.(*rtzPoint); is {
			at.id = point.id
		}
		if i > 0 {
			at.sailing, knots = w.Sailing, cmp.Or(w.Speed, knots)
		}
		maphash.WriteComparable(&places, at)
		maphash.WriteComparable(&calls, call{knots, int64(w.Stay), d.ETA.Unix(), d.ETD.Unix(), d.Note})
	}
	return places.Sum64(), calls.Sum64()
}

// hasOutdatedExtensions reports whether a plan carries what makers have said of another track.
func hasOutdatedExtensions(p *voyage.Plan) bool {
	d, is := p.Rider.(*rtzDocument)
	if !is || !d.hasExtensions {
		return false
	}
	track, _ := fingerprints(&p.Voyage)
	return track != d.track
}
