package phrase

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
)

const root = "../../.."

// source is the project's Go code without its tests.
type source struct {
	positions *token.FileSet
	files     []*ast.File
	constants map[string]ast.Expr // by package and name: "coast.Notice"
}

func parseSource(t *testing.T, path string) source {
	t.Helper()
	s := source{positions: token.NewFileSet(), constants: map[string]ast.Expr{}}
	err := filepath.WalkDir(path, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(s.positions, path, nil, parser.SkipObjectResolution)
		if err == nil {
			s.add(file)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (s *source) add(file *ast.File) {
	s.files = append(s.files, file)
	for _, declaration := range file.Decls {
		group, isGroup := declaration.(*ast.GenDecl)
		if !isGroup || group.Tok != token.CONST {
			continue
		}
		for _, spec := range group.Specs {
			constant := spec.(*ast.ValueSpec)
			for i, value := range constant.Values {
				s.constants[file.Name.Name+"."+constant.Names[i].Name] = value
			}
		}
	}
}

// name returns a name with its qualifiers: "phrase.New". A qualifier that is no name is left out: ".Say".
func name(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.SelectorExpr:
		return name(e.X) + "." + e.Sel.Name
	}
	return ""
}

// text returns the value of a string expression, with %s for each piece that is not constant.
func (s source) text(file *ast.File, e ast.Expr) (text string, constant bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, leftConstant := s.text(file, e.X)
		right, rightConstant := s.text(file, e.Y)
		return left + right, leftConstant && rightConstant
	}
	for _, key := range []string{name(e), file.Name.Name + "." + name(e)} {
		if value, known := s.constants[key]; known {
			return s.text(file, value)
		}
	}
	return "%s", false
}

// each visits every node of one type.
func each[N ast.Node](s source, visit func(*ast.File, N)) {
	for _, file := range s.files {
		for node := range ast.Preorder(file) {
			if wanted, ok := node.(N); ok {
				visit(file, wanted)
			}
		}
	}
}

func hasWords(format string) bool {
	return strings.ContainsFunc(verb().ReplaceAllString(format, ""), unicode.IsLetter)
}

// compare fails unless the entries are those of the texts in use, which map to their places.
func compare(t *testing.T, entries []entry, used map[string]token.Pos, s source) {
	t.Helper()
	translations := map[string]string{}
	for _, e := range entries {
		if _, isUsed := used[e.english]; !isUsed {
			t.Errorf("the entry %q is not used", e.english)
		}
		if other, doubled := translations[e.english]; doubled && other != e.translated {
			t.Errorf("%q is both %q and %q", e.english, other, e.translated)
		}
		translations[e.english] = e.translated
	}
	for english, at := range used {
		if translations[english] == "" && hasWords(english) {
			t.Errorf("%s: %q has no German", s.positions.Position(at), english)
		}
	}
}

func TestTheGermanCatalogueHasExactlyThePhrasesInUse(t *testing.T) {
	s := parseSource(t, root)
	used := map[string]token.Pos{}
	each(s, func(file *ast.File, call *ast.CallExpr) {
		if called := name(call.Fun); called != "phrase.New" && !strings.HasSuffix(called, ".Say") {
			return
		}
		english, constant := s.text(file, call.Args[0])
		if !constant {
			t.Errorf("%s: the English of a phrase must be a constant", s.positions.Position(call.Pos()))
		}
		used[english] = call.Pos()
	})
	compare(t, slices.Concat(germanSolving, germanSailings, germanCharts, germanClock, germanDaysWork, germanFixes, germanPassages, germanSteering, germanClass, germanTraverse), used, s)
}

func TestEveryMessageOfTheLibraryHasItsGerman(t *testing.T) {
	s := parseSource(t, root+"/loxodrome")
	s.add(parseSource(t, root+"/mercator/earth.go").files[0])
	makers := []string{"badInput", "noSolution", "undetermined", "tooShort", "tooLong", "fmt.Errorf"}
	speakers := []string{"Caution", "northOrSouth", "eastOrWest"}
	used := map[string]token.Pos{}
	each(s, func(file *ast.File, call *ast.CallExpr) {
		if len(call.Args) == 0 {
			return
		}
		english, _ := s.text(file, call.Args[0])
		switch called := name(call.Fun); {
		case called == "errors.New": // a sentinel, which stands before the reason
			used[english+": %s"] = call.Pos()
		case slices.Contains(makers, called) && hasWords(english):
			used[strings.ReplaceAll(english, "%w", "out of range")] = call.Pos() // mercator.ErrRange
		}
	})
	each(s, func(file *ast.File, function *ast.FuncDecl) {
		if !slices.Contains(speakers, function.Name.Name) {
			return
		}
		for node := range ast.Preorder(function) {
			if statement, returns := node.(*ast.ReturnStmt); returns {
				english, _ := s.text(file, statement.Results[0])
				used[english] = statement.Pos()
			}
		}
	})
	compare(t, germanLibrary, used, s)
}

// No earlier format may take a sentence that belongs to a later one.
func TestEachSentenceOfTheLibraryFindsItsOwnFormat(t *testing.T) {
	for _, e := range germanLibrary {
		sentence := verb().ReplaceAllString(e.english, "7")
		if got, want := German.fromLibrary(sentence), verb().ReplaceAllString(e.translated, "7"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// verbsOf returns the verb that each argument gets, by its number.
func verbsOf(format string) map[int]string {
	verbs := map[int]string{}
	argument := 0
	for _, match := range verb().FindAllStringSubmatch(format, -1) {
		whole, index, letter := match[0], match[1], match[2]
		if letter == "%" {
			continue
		}
		argument++
		if index != "" {
			argument, _ = strconv.Atoi(index)
		}
		verbs[argument] = strings.Replace(whole, "["+index+"]", "", 1)
	}
	return verbs
}

func TestATranslationHasTheVerbsOfItsEnglish(t *testing.T) {
	for _, e := range slices.Concat(germanSolving, germanSailings, germanCharts, germanClock, germanDaysWork, germanFixes, germanPassages, germanSteering, germanClass, germanTraverse, germanLibrary) {
		if !maps.Equal(verbsOf(e.english), verbsOf(e.translated)) {
			t.Errorf("%q and %q have different verbs", e.english, e.translated)
		}
	}
}
