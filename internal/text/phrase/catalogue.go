package phrase

import (
	"cmp"
	"slices"
	"sync"
)

// entry is a phrase in English and in another language.
type entry struct{ english, translated string }

// german is the German catalogue, whose chapters have a file each.
var german = sync.OnceValue(func() map[string]string {
	catalogue := map[string]string{}
	for _, e := range slices.Concat(germanSolving, germanSailings, germanCharts, germanClock, germanDaysWork, germanFixes, germanPassages, germanSteering, germanClass, germanTraverse) {
		catalogue[e.english] = e.translated
	}
	return catalogue
})

func (l Language) translate(english string) string {
	if l == German {
		return cmp.Or(german()[english], english)
	}
	return english
}
