package routefile_test

import (
	"encoding/xml"
	"fmt"
	"maps"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

// The legs of these two run along a meridian, 60 miles each.
var (
	richRTZ = string(reference.Must(os.ReadFile("testdata/rich/route.rtz")))
	richGPX = string(reference.Must(os.ReadFile("testdata/rich/route.gpx")))
)

func opened(text string) *routefile.File {
	return reference.Must(routefile.Read(reference.Must(input.New("f", strings.NewReader(text), input.Options{})), routefile.Options{}))
}

func voyageIn(text, route string) voyage.Voyage { return reference.Must(opened(text).Pick(route))[0] }

func planned(v voyage.Voyage, o voyage.Options) *voyage.Plan {
	o.Models = &model.Choice{}
	return reference.Must(o.Plan(v))
}

// contentOf counts a document's elements, attributes and texts, each under its path and its namespace.
func contentOf(text string) map[string]int {
	content, path := map[string]int{}, []string{""}
	decoder := xml.NewDecoder(strings.NewReader(text))
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		here := path[len(path)-1]
		switch token := token.(type) {
		case xml.StartElement:
			here += fmt.Sprint(token.Name)
			path = append(path, here)
			content[here]++
			for _, a := range token.Attr {
				content[fmt.Sprint(here, a)]++
			}
		case xml.EndElement:
			path = path[:len(path)-1]
		case xml.CharData:
			if text := strings.TrimSpace(string(token)); text != "" {
				content[here+text]++
			}
		}
	}
	return content
}

// hoursOf returns the hours from the departure to each waypoint.
func hoursOf(p *voyage.Plan) (hours string) {
	for i := range p.Waypoints {
		eta, _ := p.ETA(i)
		hours += " " + strconv.FormatFloat(eta.Sub(p.Departure).Round(time.Second).Hours(), 'g', -1, 64)
	}
	return hours[1:]
}

// wantParts checks that a text has each part, or lacks it if that begins with "!".
func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if part, lacks := strings.CutPrefix(part, "!"); strings.Contains(text, part) == lacks {
			t.Errorf("%q is there: %v, in\n%s", part, lacks, text)
		}
	}
}

func TestAFileWrittenInItsOwnFormatKeepsAll(t *testing.T) {
	for _, c := range []struct {
		text, route string
		format      fileformat.Format
	}{
		{richRTZ, "", fileformat.RTZ},
		{richGPX, "", fileformat.GPX},
		{regexp.MustCompile(`(?s)<rte>.*</rte>`).ReplaceAllString(richGPX, ""), "Sailed", fileformat.GPX},
	} {
		p := solved(voyageIn(c.text, c.route))
		text := written(t, c.format, p)
		got := contentOf(text)
		for what, count := range contentOf(c.text) {
			if got[what] != count {
				t.Errorf("%s stood %d times, and now %d", what, count, got[what])
			}
		}
		if lost := routefile.Losses(c.format, []*voyage.Plan{p}); lost != nil {
			t.Error(lost)
		}
		if again := written(t, c.format, solved(voyageIn(text, c.route))); !maps.Equal(contentOf(again), got) {
			t.Errorf("%s\nbecomes\n%s", text, again)
		}
	}
}

func TestSchedulesAreSailedAndReadBackTheSame(t *testing.T) {
	for _, c := range []struct{ text, route, want string }{
		{richRTZ, "", "0 6 18 24"}, // the typed 10 kn and no stay; 5 kn to be on time; 2 h there; the calculated 15 kn
		{strings.Replace(richRTZ, ` stay="PT0S"`, "", 1), "", "0 6 18 24"},
		{strings.Replace(richRTZ, ` speed="10" stay="PT0S"`, ` speed="12"`, 1), "", "0 5 18 24"},
		{richGPX, "", "0 6 20 32"}, // 10 kn for one leg; 2 h there; OpenCPN's 5 kn
		{richGPX, "Sailed", "0 5 7 17"},
	} {
		p := solved(voyageIn(c.text, c.route))
		if got := hoursOf(p); got != c.want {
			t.Errorf("hours %s, want %s", got, c.want)
		}
		later := planned(p.Voyage.Moved(0, at(40, -40)).Appended(voyage.Waypoint{Position: p.Waypoints[3].Position}), voyage.Options{})
		for _, format := range []fileformat.Format{fileformat.GPX, fileformat.RTZ, fileformat.RTZ10} {
			for _, p := range []*voyage.Plan{p, later} {
				text := written(t, format, p)
				if got := hoursOf(solved(voyageIn(text, ""))); got != hoursOf(p) {
					t.Errorf("hours %s, want %s, from\n%s", got, hoursOf(p), text)
				}
			}
		}
	}
}

func TestATypedZeroWinsOverACalculatedStay(t *testing.T) {
	if stay := voyageIn(richRTZ, "").Waypoints[1].Stay; stay != 0 {
		t.Errorf("typed: %v", stay)
	}
	if stay := voyageIn(strings.Replace(richRTZ, ` stay="PT0S"`, "", 1), "").Waypoints[1].Stay; stay != 3*time.Hour {
		t.Errorf("calculated: %v", stay)
	}
}

func TestRTZFollowsEdits(t *testing.T) {
	v := voyageIn(richRTZ, "")
	back := planned(v, voyage.Options{Reverse: true})
	wantParts(t, written(t, fileformat.RTZ, back),
		`<leg portsideXTD="0.2" starboardXTD="0.1" safetyDepth="14"/>`,
		`name="A"><position lat="40.0" lon="-40.0"/><leg geometryType="Loxodrome" legNote1="Call VTS" legInfo="Ch 12" starboardXTD="0.3">`,
		`waypointId="10" speed="10" windSpeed="18"`, `waypointId="10" speed="21"`, "!2027-07-01", "!fuel")
	wantParts(t, routefile.Losses(fileformat.RTZ, []*voyage.Plan{back}).Warning(), "outdated fuel", "calculations of other schedules", "check it again")
	wantParts(t, fmt.Sprint(voyage.SafetyOf(back.Waypoints[3].Details().LegRider)), "XTD starboard 0.3 NM", "XTD port 0.2 NM")

	edited := solved(v.Without(2).Inserted(1, voyage.Waypoint{Position: at(40.5, -40)}).Moved(3, at(44, -40)))
	wantParts(t, written(t, fileformat.RTZ, edited),
		`<waypoint id="31" revision="0" name="WP 2"><position lat="40.5" lon="-40"/><leg portsideXTD="0.3"`,
		`id="5" revision="1"`, `m:colour="red"`, `waypointId="31" speed="21"`, `waypointId="20" speed="21"`, `!"30"`, "!2027-06-02T00:00")
}

func TestRTZChangesItsVersion(t *testing.T) {
	p := solved(voyageIn(richRTZ, ""))
	old := written(t, fileformat.RTZ10, p)
	wantParts(t, old, `vesselMaxWind="18.52"`, `windSpeed="9.26"`, `etaWindowAfter="01:00:00"`, "dredged", "<sheduleElement", "!</leg>", "!first draft")
	wantParts(t, routefile.Losses(fileformat.RTZ10, []*voyage.Plan{p}).Warning(), "routeChangesHistory")

	old = strings.NewReplacer(`radius="0.5"`, `radius="7"`, `<extension manufacturer="Maker" name="mark"`, "<m:mark").Replace(old)
	p = solved(voyageIn(old, ""))
	wantParts(t, written(t, fileformat.RTZ, p), `vesselMaxWind="36"`, `etaWindowAfter="PT1H0M0S"`, `name="mark"><m:mark`, `!radius="7"`)
	wantParts(t, routefile.Losses(fileformat.RTZ, []*voyage.Plan{p}).Warning(), "turn radius")
}

func TestSafetyFactsOfOtherFormatsGoIntoRTZ(t *testing.T) {
	end := voyage.Waypoint{Position: at(1, 0)}
	end.Edit(func(d *voyage.Details) {
		d.Rider = voyage.Facts{{Name: voyage.TurnRadius, Value: "0.4", Unit: "NM", Safety: true}, {Name: "colour"}}
		d.LegRider = voyage.Facts{{Name: voyage.PortLimit, Value: "0.1", Unit: "NM", Safety: true}, {Name: voyage.StarboardLimit, Value: "12", Unit: "NM", Safety: true}}
	})
	p := solved(voyage.Voyage{Waypoints: []voyage.Waypoint{{}, end}})
	wantParts(t, written(t, fileformat.RTZ, p), `radius="0.4"`, `portsideXTD="0.1"`, "!starboardXTD")
	wantParts(t, routefile.Losses(fileformat.RTZ, []*voyage.Plan{p}).Warning(), "leaves out XTD starboard beyond what RTZ 1.2 allows, colour")
}

func TestGPXFollowsEdits(t *testing.T) {
	v := voyageIn(richGPX, "")
	wantParts(t, written(t, fileformat.GPX, planned(v, voyage.Options{Reverse: true})),
		"<opencpn:end>Here", "<name>Wreck", "<name>Sailed", `<gpxx:rpt lat="42"`, `etd="2027-06-02T02:00:00"`, `!etd="2027-06-01T08`)
	noted := v.Changed(1, func(w *voyage.Waypoint) { w.Edit(func(d *voyage.Details) { d.Note = "Clear" }) })
	wantParts(t, written(t, fileformat.GPX, solved(noted.Moved(3, at(44, -40)))), "<desc>Clear</desc>", "!Sand", "b-1", `maxlat="44"`)
	thinned := planned(voyageIn(richGPX, "Sailed"), voyage.Options{Thin: 1})
	wantParts(t, written(t, fileformat.GPX, thinned), "<ele>2</ele>", "<name>WP 1</name>", "!<trk>")
	wantParts(t, routefile.Losses(fileformat.GPX, []*voyage.Plan{thinned}).Warning(), "the routes beside the track", "segments")
}

func TestAStayFollowsTheDepartureUnlessItsEndWasChanged(t *testing.T) {
	text := written(t, fileformat.GPX, solved(voyage.Voyage{Departure: time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC), Waypoints: []voyage.Waypoint{
		{}, {Position: at(1, 0), Speed: 10, Stay: time.Hour}, {Position: at(2, 0)},
	}}))
	wantParts(t, text, `etd="2027-01-01T07:00:00"`)
	for from, want := range map[[2]string]string{{"01T00:00", "02T00:00"}: "0 6 13", {`etd="2027-01-01T07`, `etd="2027-01-01T09`}: "0 6 15"} {
		if got := hoursOf(solved(voyageIn(strings.Replace(text, from[0], from[1], 1), ""))); got != want {
			t.Errorf("%v: hours %s, want %s", from, got, want)
		}
	}
}

func TestGPX10TakesTheFormOf11(t *testing.T) {
	text := written(t, fileformat.GPX, solved(voyageIn(`<g:gpx version="1.0" xmlns:g="http://www.topografix.com/GPX/1/0" xmlns:x="urn:x">
		<g:author>Ann</g:author><g:email>ann@example.org</g:email><g:rte><g:rtept lat="1" lon="180"><g:speed>2</g:speed>
		<g:url>https://example.org</g:url><x:depth>9&#x202e;</x:depth></g:rtept><g:rtept lat="2" lon="179"/></g:rte></g:gpx>`, "")))
	wantParts(t, text, "<name>Ann</name>", `<email id="ann" domain="example.org"/>`, `lon="-180"><name>WP 1</name><link href="https://example.org"/>`,
		`<speed xmlns="http://www.topografix.com/GPX/1/0">2</speed><x:depth>9&#8238;</x:depth></extensions>`)
}

func TestABadPartDoesNotHideTheGoodOnes(t *testing.T) {
	bad := `<rte><name>Bad</name><rtept lat="91" lon="0"/><rtept lat="1" lon="0"/></rte><rte/>`
	for text, want := range map[string]string{
		"<gpx>" + bad + "<rte>" + gpxPoints + "</rte></gpx>":            `the route "Bad" is not read: latitude`,
		`<gpx><wpt lat="x" lon="0"/><rte>` + gpxPoints + "</rte></gpx>": "",
		zipped("a.rtz", "<route><waypoints>", "b.rtz", rtzText):         `"a.rtz" in the archive is not read`,
	} {
		all, warnings, err := plans(text)
		if err != nil || len(all) != 1 || all[0].Waypoints[0].Name != "Ærø" || !strings.Contains(warnings, want) {
			t.Errorf("%q: %d voyages, warnings %q, error %v", text, len(all), warnings, err)
		}
	}
}

// FuzzRewrite checks that whatever is read as XML is written as XML that opens with as many waypoints.
func FuzzRewrite(f *testing.F) {
	f.Add(richRTZ, true)
	f.Add(richGPX, false)
	f.Fuzz(func(t *testing.T, text string, reverse bool) {
		all, _, err := plans(text)
		if err != nil || len(all) == 0 {
			return
		}
		p, err := voyage.Options{Models: &model.Choice{}, Reverse: reverse}.Plan(all[0].Voyage)
		if err != nil {
			return
		}
		for _, format := range []fileformat.Format{fileformat.GPX, fileformat.RTZ} {
			out := written(t, format, p)
			if back := voyageIn(out, ""); len(back.Waypoints) < len(p.Waypoints) {
				t.Fatalf("%d waypoints of %d in\n%s", len(back.Waypoints), len(p.Waypoints), out)
			}
		}
	})
}
