// Pack writes the list data/sea-ports.txt, which package ports embeds.
//
// Its argument is the unpacked npm package sea-ports 0.0.9. It takes the ports that lie
// by the sea and that the other lists lack, but for those of left-out.txt.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/ports/byshore"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

const heading = "# Made by go generate from the npm package sea-ports 0.0.9 (see LICENSE). Do not edit.\n" +
	"# The columns are those of approaches.txt.\n"

// entry is a port as sea-ports has it.
type entry struct {
	Name        string
	Coordinates []mercator.Degrees // longitude and latitude
}

type port struct {
	names, country string
	at             mercator.Position
	codes          []string
}

// lists is what the other lists say.
type lists struct {
	countries, names map[string]string // by their codes
	skipped          map[string]bool   // codes
	listed           map[string]bool   // by fullKey
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("set SEA_PORTS to the folder of the npm package sea-ports 0.0.9")
	}
	var entries map[string]entry
	if err := json.Unmarshal(read(filepath.Join(os.Args[1], "lib", "ports.json")), &entries); err != nil {
		log.Fatal(err)
	}
	text := []byte(heading)
	for _, p := range choose(entries, readLists()) {
		text = fmt.Appendf(text, "%s|%s|%.2f|%.2f|%s\n", p.names, p.country, p.at.Lat, p.at.Lon, strings.Join(p.codes, " "))
	}
	if err := os.WriteFile("data/sea-ports.txt", text, 0o644); err != nil {
		log.Fatal(err)
	}
}

func read(path string) []byte {
	data, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	return data
}

func rows(path string) (cells [][]string) {
	for line := range strings.Lines(string(read(path))) {
		if line[0] != '#' {
			cells = append(cells, strings.Split(strings.TrimSpace(line), "|"))
		}
	}
	return cells
}

func firstName(names string) string {
	name, _, _ := strings.Cut(names, "/")
	return name
}

func fullKey(names, country string) string { return usertext.Fold(firstName(names) + " " + country) }

func readLists() lists {
	l := lists{map[string]string{}, map[string]string{}, map[string]bool{}, map[string]bool{}}
	skip := func(codes string) {
		for code := range strings.FieldsSeq(codes) {
			l.skipped[code] = true
		}
	}
	for _, row := range rows("data/countries.txt") {
		l.countries[row[0]] = firstName(row[1])
	}
	for _, row := range rows("pack/names.txt") {
		l.names[row[0]] = row[1]
	}
	for _, row := range rows("pack/left-out.txt") {
		skip(row[0])
	}
	for _, row := range append(rows("data/approaches.txt"), rows("data/harbours.txt")...) {
		skip(row[4])
		for name := range strings.SplitSeq(row[0], "/") {
			l.listed[fullKey(name, row[1])] = true
		}
	}
	return l
}

// choose returns the ports to be listed. Entries of one name and country become one port with several codes.
func choose(entries map[string]entry, l lists) (ports []*port) {
	byName := map[string]*port{}
	for _, code := range slices.Sorted(maps.Keys(entries)) {
		e, country := entries[code], l.countries[code[:2]]
		if len(e.Coordinates) != 2 || country == "" || l.skipped[code] {
			continue
		}
		at := mercator.Position{Lat: e.Coordinates[1], Lon: e.Coordinates[0]}
		names, renamed := l.names[code]
		if !renamed {
			names = tidy(e.Name)
		}
		key := fullKey(names, country)
		if l.listed[key] || at.Lat < -90 || at.Lat > 90 || !byshore.Lies(at) {
			continue
		}
		if byName[key] == nil {
			byName[key] = &port{names: names, country: country, at: at}
			ports = append(ports, byName[key])
		}
		byName[key].codes = append(byName[key].codes, code)
	}
	return ports
}

var (
	province  = regexp.MustCompile(`,.*| Port$`)
	otherName = regexp.MustCompile(` \((?:ex )?(.*)\)`)
)

// tidy turns "Skikda (ex Philippeville)" into "Skikda/Philippeville", and "Kure, Hiroshima" into "Kure".
func tidy(name string) string {
	return province.ReplaceAllString(otherName.ReplaceAllString(name, "/$1"), "")
}
