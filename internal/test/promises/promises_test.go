// Package promises_test holds the public packages to their listing, and all packages to their layers.
package promises_test

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

const module = "github.com/kurs-nav/kurs/"

func goList(args ...string) []string {
	output := reference.Must(exec.Command("go", append([]string{"list"}, args...)...).Output())
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

// What is listed is a promise: a line may be added, but none may change or go.
func TestThePublicAPIIsAsListed(t *testing.T) {
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(goList("-export", "-f", "{{.Export}}", path)[0])
	})
	var listing []string
	for _, name := range []string{"mercator", "loxodrome", "tui"} {
		scope := reference.Must(packages.Import(module + name)).Scope()
		for _, exported := range slices.DeleteFunc(scope.Names(), func(n string) bool { return !token.IsExported(n) }) {
			listing = append(listing, describe(scope.Lookup(exported))...)
		}
	}
	text := strings.Join(listing, "\n") + "\n"
	reference.Golden(t, "api.txt", text)
	reference.Keeps(t, "testdata/api-v1.txt", text)
}

func describe(object types.Object) []string {
	short := (*types.Package).Name
	line := types.ObjectString(object, short)
	if c, ok := object.(*types.Const); ok {
		return []string{fmt.Sprint(line, " = ", c.Val())}
	}
	named, ok := object.Type().(*types.Named)
	if _, isType := object.(*types.TypeName); !ok || !isType {
		return []string{line}
	}
	lines := []string{line}
	if fields, ok := named.Underlying().(*types.Struct); ok {
		name := types.TypeString(named, short)
		lines[0] = "type " + name + " struct"
		for f := range fields.Fields() {
			if f.Exported() {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", name, f.Name(), types.TypeString(f.Type(), short)))
			}
		}
	}
	for method := range named.Methods() {
		if method.Exported() {
			lines = append(lines, types.ObjectString(method, short))
		}
	}
	return lines
}

func TestTheLibraryNeedsNoTerminalOrSpreadsheetCode(t *testing.T) {
	for _, path := range goList("-deps", "-f", "{{with .Module}}{{.Path}}/{{end}}", module+"loxodrome") {
		if path != module && path != "github.com/golang/geo/" {
			t.Errorf("loxodrome compiles %s", path)
		}
	}
}
