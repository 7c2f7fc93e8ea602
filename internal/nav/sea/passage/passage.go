// Package passage has the named ways of the sea: straits, canals, rivers and the polar waters.
// The list is model-compiled and approximate.
package passage

import (
	_ "embed"
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

//go:embed passages.txt
var listText string

// Checksum changes with the list, so that what is made from it can be known to be out of date.
func Checksum() uint32 { return crc32.ChecksumIEEE([]byte(strings.ReplaceAll(listText, "\r", ""))) }

// Kind says what a passage is.
type Kind string

// The kinds.
const (
	Strait Kind = "strait"
	Shoal  Kind = "shoal" // a strait that is unfit for ships
	Zone   Kind = "zone"  // polar water
	Canal  Kind = "canal"
	Cut    Kind = "cut" // a canal that is too small for ships
	River  Kind = "river"
)

// Passage is a named way.
type Passage struct {
	Key, Name string
	Kind      Kind
	Number    int          // in the list
	Lines     [][]r2.Point // that a route follows, if it is dug

	keys   []string   // folded
	gate   []r2.Point // a line that whoever goes through must cross
	bounds []r2.Rect  // of the gate, or the zone itself
}

// IsDug reports whether the passage runs where the coast has land.
func (p *Passage) IsDug() bool { return p.Lines != nil }

// IsShut reports whether a route takes the passage only on demand, or to an end that lies in it.
func (p *Passage) IsShut() bool { return p.Kind == Shoal || p.Kind == Zone || p.Kind == Cut }

// All returns the passages.
var All = sync.OnceValue(func() (all Set) {
	for line := range strings.Lines(listText) {
		cells := strings.Split(strings.TrimSpace(line), "|")
		if line[0] == '#' || len(cells) != 4 {
			continue
		}
		keys := strings.Split(cells[0], "/")
		p := &Passage{Key: keys[0], Name: cells[1], Kind: Kind(cells[2]), Number: len(all)}
		for _, key := range append(keys, p.Name) {
			p.keys = append(p.keys, fold(key))
		}
		p.lay(readLines(cells[3]))
		all = append(all, p)
	}
	return all
})

func readLines(text string) (lines [][]r2.Point) {
	for line := range strings.SplitSeq(text, ";") {
		var points []r2.Point
		for point := range strings.FieldsSeq(line) {
			lat, lon, _ := strings.Cut(point, ",")
			y, _ := strconv.ParseFloat(lat, 64) // a test looks at every point
			x, _ := strconv.ParseFloat(lon, 64)
			points = append(points, r2.Point{X: x, Y: y})
		}
		lines = append(lines, points)
	}
	return lines
}

func (p *Passage) lay(lines [][]r2.Point) {
	switch p.Kind {
	case Zone:
		for _, corners := range lines {
			p.bounds = append(p.bounds, r2.RectFromPoints(corners...))
		}
		return
	case Strait, Shoal:
		p.gate = lines[0]
	default:
		const halfWidth = 0.04 // degrees
		a, b := lines[0][len(lines[0])/2-1], lines[0][len(lines[0])/2]
		middle, across := a.Add(b.Sub(a).Mul(0.47)), b.Sub(a).Ortho().Normalize().Mul(halfWidth)
		p.Lines, p.gate = lines, []r2.Point{middle.Sub(across), middle.Add(across)}
	}
	p.bounds = []r2.Rect{r2.RectFromPoints(p.gate...)}
}

func fold(name string) string { return strings.ReplaceAll(usertext.Fold(name), " ", "") }

// Set is some passages, in an order.
type Set []*Passage

// Parse reads passages by their keys or names, with commas between them.
func Parse(text string) (set Set, _ error) {
	for name := range strings.SplitSeq(text, ",") {
		wanted := fold(name[:min(len(name), 60)])
		i := slices.IndexFunc(All(), func(p *Passage) bool { return slices.Contains(p.keys, wanted) })
		if i < 0 {
			return nil, fmt.Errorf("no passage is called %s%s; kurs ports --passages lists them", usertext.Quote(strings.TrimSpace(name)), suggestion(wanted))
		}
		set = append(set, All()[i])
	}
	return set, nil
}

func suggestion(wanted string) string {
	for _, p := range All() {
		if len(wanted) > 3 && (strings.Contains(wanted, p.keys[0]) || levenshtein.ComputeDistance(wanted, p.keys[0]) <= len(wanted)/4) {
			return " (did you mean " + p.Key + "?)"
		}
	}
	return ""
}

// Names returns the full names.
func (s Set) Names() (names []string) {
	for _, p := range s {
		names = append(names, p.Name)
	}
	return names
}

// With returns those that pass a test.
func (s Set) With(test func(*Passage) bool) Set {
	return slices.DeleteFunc(slices.Clone(s), func(p *Passage) bool { return !test(p) })
}
