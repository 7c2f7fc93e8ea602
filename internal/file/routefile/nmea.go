package routefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

var (
	anySentence = lazy.Regexp(`[$!][A-Z][A-Z0-9][A-Z]{3},`)
	// The groups of routeSentence are all that the checksum covers, the type, the fields and the checksum.
	routeSentence = lazy.Regexp(`\$([A-Z][A-Z0-9](WPL|RTE),([^*$]*))(\*[0-9A-Fa-f]{0,2})?`)
	nmeaAngle     = lazy.Regexp(`^(\d{1,3})([0-5]\d(?:\.\d*)?)$`)
	nmeaEscape    = lazy.Regexp(`\^[0-9A-F]{2}`)
)

// isNMEA reports whether a text is NMEA 0183 sentences, and no table that quotes some.
func isNMEA(head string) bool {
	first, _, _ := strings.Cut(head, "\n")
	isHeader := strings.ContainsAny(first, ",;\t|") && !strings.HasPrefix(first, "#")
	lines, sentences := 0, 0
	for line := range strings.Lines(head) {
		at := anySentence().FindStringIndex(line)
		switch {
		case at != nil && (at[0] == 0 || lines == 0):
			return true
		case at != nil:
			sentences++
		}
		lines++
	}
	return !isHeader && sentences > 0 && 3*sentences >= lines
}

// nmeaLog is the waypoints and routes of a log while it is read.
type nmeaLog struct {
	*File
	points   []voyage.Waypoint
	byName   map[string][]voyage.Waypoint // each position that a name has had
	routes   []*nmeaRoute
	open     map[string]*nmeaRoute // by name, those that await more sentences
	complete map[string]bool       // the names of the routes of which all sentences came
	sent     map[string]bool       // complete routes as text, since a plotter sends them over and over
	damage   error                 // the first sentence that cannot be used
}

// nmeaRoute is the RTE sentences of one route.
type nmeaRoute struct {
	name        string
	line, total int
	parts       map[int][]string // the waypoints' names, by the sentence's number
}

func (r *nmeaRoute) names() (names []string) {
	for number := 1; number <= r.total; number++ {
		names = append(names, r.parts[number]...)
	}
	return names
}

// readNMEA reads the WPL and RTE sentences of a log, whatever stands before them on a line or between them.
func (f *File) readNMEA(source io.Reader, _ string) error {
	f.Format = "NMEA 0183"
	log := &nmeaLog{
		File: f, byName: map[string][]voyage.Waypoint{},
		open: map[string]*nmeaRoute{}, complete: map[string]bool{}, sent: map[string]bool{},
	}
	lines := bufio.NewScanner(source)
	lines.Buffer(nil, maxTokenBytes)
	for line := 1; lines.Scan(); line++ {
		sentences := routeSentence().FindAllStringSubmatch(lines.Text(), -1)
		if sentences == nil && anySentence().Match(lines.Bytes()) {
			f.extra("sentences other than WPL and RTE")
		}
		for _, sentence := range sentences {
			if err := log.take(sentence[1], sentence[4], line); err != nil {
				log.passOver(finding.FaultAt(line, fmt.Errorf("the %s sentence cannot be used: %w", sentence[2], err)))
			}
		}
		if len(log.points) > voyage.MaxWaypoints || len(log.routes) > maxRoutes {
			return finding.Of(voyage.ErrTooMany).At(line)
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return errors.New("a line is longer than 1 MiB")
	}
	if lines.Err() != nil {
		return lines.Err()
	}
	return log.finish()
}

func (l *nmeaLog) passOver(fault finding.Finding) {
	if l.damage == nil {
		l.damage = fault
	}
	if len(l.Findings) < maxFindings {
		l.Findings.Add(fault.With(finding.Warning))
	}
}

// take reads a sentence from its address on. The checksum, with its asterisk, may be missing.
func (l *nmeaLog) take(body, checksum string, line int) error {
	var sum byte
	for _, b := range []byte(body) {
		sum ^= b
	}
	if want := fmt.Sprintf("*%02X", sum); checksum != "" && !strings.EqualFold(checksum, want) {
		return fmt.Errorf("its checksum is %s, but its text gives %s", checksum, want)
	}
	fields := strings.Split(body, ",")
	if strings.HasSuffix(fields[0], "WPL") {
		return l.takePoint(fields[1:], line)
	}
	return l.takeRoute(fields[1:], line)
}

// takePoint reads ddmm.mm,N,dddmm.mm,E,name.
func (l *nmeaLog) takePoint(fields []string, line int) error {
	if len(fields) < 5 {
		return errors.New("it needs a latitude, N or S, a longitude, E or W, and a name")
	}
	lat, isLat := nmeaDegrees(fields[0], fields[1], "N", "S", 90)
	lon, isLon := nmeaDegrees(fields[2], fields[3], "E", "W", 180)
	if !isLat || !isLon {
		return fmt.Errorf("%s is no position such as 5425.0,N,01200.0,E", usertext.Quote(strings.Join(fields[:4], ",")))
	}
	w := voyage.Waypoint{Name: nmeaName(fields[4]), Position: mercator.Position{Lat: lat, Lon: lon}, Line: int32(line)}
	if known := l.byName[w.Name]; known == nil || known[len(known)-1].Position != w.Position {
		l.byName[w.Name] = append(known, w)
		l.points = append(l.points, w)
	}
	return nil
}

func nmeaDegrees(figures, letter, positive, negative string, limit float64) (mercator.Degrees, bool) {
	groups := nmeaAngle().FindStringSubmatch(strings.TrimSpace(figures))
	if groups == nil {
		return 0, false
	}
	degrees, _ := finiteNumber(groups[1]) // the pattern has seen to both
	minutes, _ := finiteNumber(groups[2])
	angle := degrees + minutes/60
	letter = strings.ToUpper(strings.TrimSpace(letter))
	if letter == negative {
		return mercator.Degrees(-angle), angle <= limit
	}
	return mercator.Degrees(angle), angle <= limit && letter == positive
}

// nmeaName reads a name, in which ^2C stands for the character of Latin-1 with that code.
func nmeaName(field string) string {
	return cleanName(nmeaEscape().ReplaceAllStringFunc(field, func(escape string) string {
		code, _ := strconv.ParseUint(escape[1:], 16, 8) // the pattern has seen to it
		return string(rune(code))
	}))
}

// takeRoute reads total,number,c,route,name,name and so on.
func (l *nmeaLog) takeRoute(fields []string, line int) error {
	if len(fields) < 4 {
		return errors.New("it needs the count of sentences, its number, c or w, and the route's name")
	}
	total, errTotal := strconv.Atoi(fields[0])
	number, errNumber := strconv.Atoi(fields[1])
	if errTotal != nil || errNumber != nil || number < 1 || number > total {
		return fmt.Errorf("it calls itself sentence %s of %s", usertext.Quote(fields[1]), usertext.Quote(fields[0]))
	}
	name := nmeaName(fields[3])
	r := l.open[name]
	// Sentences of two sendings are never mixed, since the route may have changed between them.
	if r == nil || r.total != total || number == 1 || r.parts[number] != nil {
		r = &nmeaRoute{name: name, line: line, total: total, parts: map[int][]string{}}
		l.open[name] = r
		l.routes = append(l.routes, r)
	}
	names := []string{}
	for _, field := range fields[4:] {
		if point := nmeaName(field); point != "" {
			names = append(names, point)
		}
	}
	r.parts[number] = names
	if len(r.parts) == total {
		delete(l.open, name)
		l.complete[name] = true
	}
	return nil
}

func (l *nmeaLog) finish() error {
	if l.routes == nil {
		if l.damage != nil {
			return l.damage
		}
		if l.points == nil {
			return errors.New("the NMEA log has no WPL or RTE sentences, and so no route; for its track, convert it to GPX, as GPSBabel does")
		}
		l.takeLoose("", l.points)
		return nil
	}
	var faults finding.List
	isUsed := map[string]bool{}
	for _, r := range l.routes {
		if l.isRepeat(r) {
			continue
		}
		v, err := l.voyageOf(r)
		if err != nil {
			faults.Add(routeFault(r.name, err).At(r.line))
			continue
		}
		for _, w := range v.Waypoints {
			isUsed[w.Name] = true
		}
		l.Voyages = append(l.Voyages, v)
	}
	if l.Voyages == nil && l.damage != nil {
		return l.damage
	}
	if loose := len(l.byName) - len(isUsed); loose > 0 {
		l.extra(notation.Count(loose, "waypoint") + " outside the routes")
	}
	return l.reportBadRoutes(faults)
}

// isRepeat reports whether a route has come before, or is a piece of one that is there whole.
func (l *nmeaLog) isRepeat(r *nmeaRoute) bool {
	key := r.name
	if len(r.parts) == r.total {
		key += "\n" + strings.Join(r.names(), "\n")
	} else if l.complete[r.name] {
		l.extra("incomplete sendings of a route")
		return true
	}
	isRepeat := l.sent[key]
	l.sent[key] = true
	return isRepeat
}

func (l *nmeaLog) voyageOf(r *nmeaRoute) (voyage.Voyage, error) {
	v := voyage.Voyage{Name: r.name}
	if len(r.parts) < r.total {
		return v, fmt.Errorf("the file has only %d of its %d RTE sentences", len(r.parts), r.total)
	}
	for _, name := range r.names() {
		known := l.byName[name]
		if known == nil {
			return v, fmt.Errorf("no WPL sentence gives the position of %s", usertext.Quote(name))
		}
		// The last position before the route holds, or else the first after it.
		after, _ := slices.BinarySearchFunc(known, r.line, func(w voyage.Waypoint, line int) int { return int(w.Line) - line })
		w := known[max(0, after-1)]
		if len(known) > 1 {
			l.warn(finding.Guess, "%s has %d positions: route %s takes that on line %d", usertext.Quote(name), len(known), usertext.Quote(r.name), w.Line)
		}
		if err := l.add(&v.Waypoints, w); err != nil {
			return v, err
		}
	}
	return v, nil
}
