package routefile

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// The properties that kurs writes in KML and GeoJSON. Most have a prefix, since
// another program's "speed" may be in any unit.
const (
	roleKey         = "kurs" // routeRole or waypointRole
	sailingKey      = "sailing"
	earthKey        = "earth"
	methodKey       = "method"
	routeKey        = "kurs_route" // the same on a line and on its points
	orderKey        = "kurs_order"
	speedKey        = "kurs_speed"         // in knots, typed for the leg that arrives
	defaultSpeedKey = "kurs_default_speed" // yields to a time to be met
	stayKey         = "kurs_stay"
	etaKey          = "kurs_eta"
	etdKey          = "kurs_etd" // on the line, the departure
	zoneKey         = "kurs_zone"
	timesKey        = "kurs_times" // recordedTimes, or absent

	routeRole     = "route"
	waypointRole  = "waypoint"
	recordedTimes = "recorded"
)

var ownKeys = []string{
	roleKey, sailingKey, earthKey, methodKey, routeKey, orderKey, speedKey, defaultSpeedKey, stayKey, etaKey, etdKey, zoneKey, timesKey,
}

func isOwnKey(key string) bool { return slices.Contains(ownKeys, key) }

// ownProperties are those of a feature that kurs writes.
type ownProperties []property

func (o ownProperties) get(key string) string {
	for _, p := range o {
		if p.key == key {
			return p.text
		}
	}
	return ""
}

func (o *ownProperties) add(key, text string) { *o = append(*o, property{key: key, text: text}) }

func (o *ownProperties) addNumber(key, text string) { *o = append(*o, property{key, text, text}) }

func (o *ownProperties) addTime(key string, t time.Time) {
	if !t.IsZero() {
		o.add(key, t.UTC().Format(time.RFC3339Nano))
	}
}

func (o *ownProperties) addZone(zone *time.Location) {
	o.add(zoneKey, notation.ZoneName(time.Time{}.In(zone)))
}

// routeID tells a route from the others in its file, and from those of a file that is merged with it.
func routeID(p *voyage.Plan, index int) string {
	outline := fmt.Append(nil, p.Name, p.Waypoints[0].Position, p.Waypoints[len(p.Legs)].Position, len(p.Legs))
	return fmt.Sprintf("r%d-%08x", index+1, crc32.ChecksumIEEE(outline))
}

func routeProperties(p *voyage.Plan, id string) (o ownProperties) {
	o.add(roleKey, routeRole)
	o.add(earthKey, p.Model.Earth)
	o.add(methodKey, p.Model.Method)
	o.add(routeKey, id)
	if !p.DepartureFound {
		o.addTime(etdKey, p.Departure)
	}
	if p.HasTimes() {
		o.addZone(p.Zone())
	}
	if p.Recorded {
		o.add(timesKey, recordedTimes)
	}
	return o
}

// waypointProperties returns what was typed of a waypoint, and nothing that was calculated.
func waypointProperties(p *voyage.Plan, id string, i int) (o ownProperties) {
	w := &p.Waypoints[i]
	o.add(roleKey, waypointRole)
	o.add(routeKey, id)
	o.addNumber(orderKey, strconv.Itoa(i+1))
	if i > 0 {
		o.add(sailingKey, w.Sailing.String())
		if w.Speed != 0 && !w.SpeedYields {
			o.addNumber(speedKey, notation.FormatPlain(w.Speed))
		} else if w.Speed != p.Waypoints[i-1].Speed {
			o.addNumber(defaultSpeedKey, notation.FormatPlain(w.Speed))
		}
	}
	if w.Stay != 0 {
		o.add(stayKey, formatStay(w.Stay))
	}
	o.addTime(etaKey, w.Details().ETA)
	o.addTime(etdKey, w.Details().ETD)
	if zone := w.Details().Zone; zone != nil {
		o.addZone(zone)
	}
	return o
}

// readWaypoint gives a waypoint what [waypointProperties] wrote.
func (g *features) readWaypoint(o ownProperties, w *voyage.Waypoint) error {
	var errSailing, errSpeed, errStay error
	w.Sailing, errSailing = voyage.ParseSailing(cmp.Or(o.get(sailingKey), "rhumb"))
	if knots := cmp.Or(o.get(speedKey), o.get(defaultSpeedKey)); knots != "" {
		w.Speed, errSpeed = speed(knots)
		w.SpeedYields = o.get(speedKey) == ""
	}
	w.Stay, errStay = parseStay(o.get(stayKey))
	if err := cmp.Or(errSailing, errSpeed, errStay); err != nil {
		return finding.FaultAt(int(w.Line), err)
	}
	if o.get(etaKey) != "" || o.get(etdKey) != "" || o.get(zoneKey) != "" {
		w.Edit(func(d *voyage.Details) {
			d.ETA = g.featureTime(o.get(etaKey))
			d.ETD = g.featureTime(o.get(etdKey))
			if name := o.get(zoneKey); name != "" {
				d.Zone = g.zone(name, time.UTC)
			}
		})
	}
	return nil
}

// gdalTimes are the forms in which GDAL writes a time into KML.
var gdalTimes = []string{"2006/01/02 15:04:05Z07", "2006/01/02 15:04:05Z0700"}

// featureTime reads a time, which is in UTC unless it says otherwise. It warns of one that cannot be read.
func (f *File) featureTime(text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	if t, err := time.Parse(time.RFC3339, text); err == nil {
		return t.UTC()
	}
	for _, layout := range gdalTimes {
		if t, err := time.Parse(layout, text); err == nil {
			return t.UTC()
		}
	}
	if t, isCount := unixTime(text); isCount {
		return t
	}
	t, err := notation.ParseTime(text, time.UTC)
	if err != nil {
		f.warn(finding.Schedule, "a time is left out: %v", err)
	}
	return t
}

// unixTime reads seconds or milliseconds since 1970, which have 10 and 13 digits in our age.
func unixTime(text string) (time.Time, bool) {
	count, err := strconv.ParseInt(text, 10, 64)
	if len(text) == 13 {
		return time.UnixMilli(count).UTC(), err == nil
	}
	return time.Unix(count, 0).UTC(), err == nil && len(text) == 10
}
