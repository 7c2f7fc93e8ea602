package promises_test

import (
	"slices"
	"strings"
	"testing"
)

// groups are the folders from the top down.
var groups = []string{
	"cmd", "tui", "internal/class", "internal/file", "internal/print", "internal/nav", "internal/geo", "internal/text",
	"examples", "loxodrome", "mercator", "internal/numeric",
}

func groupOf(path string) int {
	return slices.IndexFunc(groups, func(group string) bool { return strings.HasPrefix(path+"/", module+group+"/") })
}

func TestAGroupImportsOnlyGroupsBelowIt(t *testing.T) {
	for _, line := range goList("-deps", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"cmd/kurs") {
		paths := strings.Fields(line)
		importer := paths[0]
		if !strings.HasPrefix(importer, module) {
			continue
		}
		if groupOf(importer) < 0 {
			t.Errorf("%s is in no group", importer)
		}
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, module) && groupOf(imported) < groupOf(importer) {
				t.Errorf("%s imports %s, which lies above it", importer, imported)
			}
		}
	}
}
