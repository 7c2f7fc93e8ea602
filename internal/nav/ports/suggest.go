package ports

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// tail is a place's name and country, or a region of it, from some word on. It ends in a space.
type tail struct {
	text   string
	number int
	whole  bool // it begins with the name's first word
}

func (x *index) sortTails() (tails []tail) {
	for number, p := range x.places {
		regions := p.regionKeys()
		for _, name := range p.keys() {
			text := name + " " + regions[0] + " "
			for whole := true; text != ""; whole = false {
				tails = append(tails, tail{text, number, whole})
				_, text, _ = strings.Cut(text, " ")
			}
		}
		for _, name := range regions[1:] {
			tails = append(tails, tail{name + " ", number, false})
		}
	}
	slices.SortFunc(tails, func(a, b tail) int { return strings.Compare(a.text, b.text) })
	return tails
}

// beginning returns the places whose name begins with a text, and the others in whose name or country a word does.
func (x *index) beginning(typed string) (first, later []Place) {
	tails := x.tails()
	from, _ := slices.BinarySearchFunc(tails, typed, func(t tail, text string) int { return strings.Compare(t.text, text) })
	var names, words []int
	for _, t := range tails[from:] {
		if !strings.HasPrefix(t.text, typed) {
			break
		}
		if t.whole {
			names = append(names, t.number)
		} else {
			words = append(words, t.number)
		}
	}
	first = x.pick(names)
	words = slices.DeleteFunc(words, func(number int) bool { return slices.Contains(names, number) })
	return first, x.pick(words)
}

func (g *Gazetteer) beginning(typed string) []Place {
	own, _ := g.marks() // Find reports a faulty file of marks
	ownFirst, ownLater := own.beginning(typed)
	first, later := listIndex().beginning(typed)
	return slices.Concat(ownFirst, first, ownLater, later)
}

// Complete returns the places whose name begins with a text, and then those in
// whose name or country a word does.
func (g *Gazetteer) Complete(text string) []Place {
	typed := key(text)
	if typed == "" {
		return nil
	}
	return g.beginning(typed)
}

// Search returns the places that a name, a code or a country fits, or else those that it may mean.
func (g *Gazetteer) Search(text string) []Place {
	wanted := key(text)
	found := g.Complete(text)
	if len(wanted) == 2 { // a country's code rather than the beginning of many names
		if ofCountry := slices.DeleteFunc(slices.Clone(found), func(p Place) bool { return !p.liesIn(wanted) }); len(ofCountry) > 0 {
			return ofCountry
		}
	}
	for _, p := range append(listIndex().called(wanted), listIndex().coded(wanted)...) {
		if !slices.Contains(found, p) {
			found = append(found, p)
		}
	}
	if found == nil {
		return g.Suggest(text)
	}
	return found
}

const (
	maxMistypedBytes = 60
	maxEdits         = 3
	lettersPerEdit   = 3 // a short name with more slips could be anything
)

// Suggest returns the places that a mistyped name may mean, the nearest first.
func (g *Gazetteer) Suggest(text string) []Place {
	typed := key(text[:min(len(text), maxMistypedBytes)])
	// A whole word comes first: York for New York, Panama for its ports.
	if named := g.beginning(typed + " "); named != nil {
		return named
	}
	if isInland(typed) {
		return nil
	}
	own, _ := g.marks()
	for edits := 1; edits <= min(len(typed)/lettersPerEdit, maxEdits); edits++ {
		if near := append(own.within(edits, typed), listIndex().within(edits, typed)...); near != nil {
			return near
		}
	}
	return g.Complete(text)
}

// spelling is a name with the set of its letters, which rules most names out at little cost.
type spelling struct {
	key     string
	length  int
	letters uint64
}

func spell(key string) spelling {
	s := spelling{key: key}
	for _, letter := range key {
		s.length++
		s.letters |= 1 << (letter % 64)
	}
	return s
}

// fewestEdits returns a bound below the distance of two names: an edit brings in one letter at most, and takes out one.
func (s spelling) fewestEdits(other spelling) int {
	return max(s.length-other.length, other.length-s.length,
		bits.OnesCount64(s.letters&^other.letters), bits.OnesCount64(other.letters&^s.letters))
}

func (x *index) listSpellings() (spellings []spelling) {
	for name := range x.byName {
		spellings = append(spellings, spell(name))
	}
	return spellings
}

// within returns the places with a name that so many edits turn into the typed one.
func (x *index) within(edits int, typed string) []Place {
	var numbers []int
	wanted := spell(typed)
	for _, s := range x.spellings() {
		if s.fewestEdits(wanted) <= edits && levenshtein.ComputeDistance(typed, s.key) <= edits {
			numbers = append(numbers, x.byName[s.key]...)
		}
	}
	return x.pick(numbers)
}
