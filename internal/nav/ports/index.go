package ports

import (
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// key returns a name as it is compared: folded, and with "saint" as "st".
func key(name string) string {
	return strings.TrimSpace(strings.ReplaceAll(" "+usertext.Fold(name), " saint ", " st "))
}

// keysOf returns the keys of names that are parted by slashes.
func keysOf(names string) (keys []string) {
	for name := range strings.SplitSeq(names, "/") {
		if k := key(name); k != "" && !slices.Contains(keys, k) {
			keys = append(keys, k)
		}
	}
	return keys
}

// keys returns a place's names as they are compared.
func (p Place) keys() []string {
	if p.otherNames == "" {
		return []string{key(p.Name)} // a mark's name may have a slash
	}
	return keysOf(p.Name + "/" + p.otherNames)
}

// index finds places by their numbers in a list.
type index struct {
	places []Place
	byName map[string][]int
	byCode map[string]int
	// These two are made when a name is first completed or mistyped.
	tails     func() []tail
	spellings func() []spelling
}

var listIndex = sync.OnceValue(func() *index { return newIndex(Listed()) })

func newIndex(places []Place) *index {
	x := &index{places: places, byName: make(map[string][]int, 2*len(places)), byCode: make(map[string]int, len(places))}
	for number, p := range places {
		for _, k := range p.keys() {
			x.byName[k] = append(x.byName[k], number)
		}
		for code := range strings.FieldsSeq(p.codes) {
			x.byCode[code] = number
		}
	}
	x.tails, x.spellings = sync.OnceValue(x.sortTails), sync.OnceValue(x.listSpellings)
	return x
}

// pick returns the places of some numbers, each once and in the order of the list.
func (x *index) pick(numbers []int) (places []Place) {
	slices.Sort(numbers)
	for _, number := range slices.Compact(numbers) {
		places = append(places, x.places[number])
	}
	return places
}

// meanings returns the places that a key may mean: one of their names, alone or followed by their country or region.
func (x *index) meanings(wanted string) []Place {
	numbers := slices.Clone(x.byName[wanted])
	for i := range len(wanted) {
		if wanted[i] != ' ' {
			continue
		}
		for _, number := range x.byName[wanted[:i]] {
			if x.places[number].liesIn(wanted[i+1:]) {
				numbers = append(numbers, number)
			}
		}
	}
	return x.pick(numbers)
}

// called is [index.meanings], but of namesakes it returns one alone if that one alone keeps its name.
func (x *index) called(wanted string) []Place {
	found := x.meanings(wanted)
	if len(found) > 1 && found[0].keepsName && !found[1].keepsName {
		return found[:1]
	}
	return found
}

// liesIn reports whether a key names the place's country or region, or both: "texas usa".
func (p Place) liesIn(wanted string) bool {
	regions := p.regionKeys()
	return slices.ContainsFunc(regions, func(first string) bool {
		second, both := strings.CutPrefix(wanted, first+" ")
		return wanted == first || both && slices.Contains(regions, second)
	})
}

// coded returns the port of a folded UN/LOCODE, which may have a space after the country.
func (x *index) coded(wanted string) []Place {
	if len(wanted) == codeLength+1 && wanted[2] == ' ' {
		wanted = wanted[:2] + wanted[3:]
	}
	if number, found := x.byCode[strings.ToUpper(wanted)]; found {
		return []Place{x.places[number]}
	}
	return nil
}
