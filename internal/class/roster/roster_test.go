package roster

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

func read(t *testing.T, text string) (Roster, error) {
	path := filepath.Join(t.TempDir(), "class.csv")
	reference.Must(0, os.WriteFile(path, []byte(text), 0o600))
	return Read(path, load.Options{}, func(finding.Finding) {})
}

func TestEachNameGetsASheetOfItsOwn(t *testing.T) {
	for text, want := range map[string][]Student{
		"Doe, Jane\nBo\n":                 {{1, "Doe, Jane"}, {2, "Bo"}},
		"Bo\nAnn\nBo\nBo\n":               {{1, "Bo"}, {2, "Ann"}, {3, "Bo (2)"}, {4, "Bo (3)"}},
		"id,name\n7,Ann\n8,\n9,\n10,Bo\n": {{1, "Ann"}, {2, "Bo"}},
		"Name;Vorname\nDoe;Jane\n":        {{1, "Jane Doe"}},
	} {
		got, err := read(t, text)
		if err != nil || !slices.Equal(got.Students, want) {
			t.Errorf("%q gives %v, %v; want %v", text, got.Students, err, want)
		}
	}
}

func TestOneStudentKeepsTheNumberOfTheSheet(t *testing.T) {
	class := reference.Must(read(t, "Ann\nBo\nCy\n"))
	if got := reference.Must(class.Only(2)).Students; !slices.Equal(got, []Student{{2, "Bo"}}) {
		t.Errorf("sheet 2 is for %v", got)
	}
	if _, err := class.Only(4); err == nil || !strings.HasSuffix(err.Error(), "class.csv: the class has no sheet 4") {
		t.Errorf("sheet 4 gives the error %v", err)
	}
}

func TestAClassHasAtMostAThousandNames(t *testing.T) {
	var list strings.Builder
	for n := range 1000 {
		fmt.Fprintf(&list, "Student %d\n", n)
	}
	if _, err := read(t, "name\n"+list.String()); err != nil {
		t.Error(err)
	}
	if _, err := read(t, "name\n"+list.String()+"Bo\n"); err == nil || !strings.Contains(err.Error(), "more than 1000 names") {
		t.Errorf("one more gives the error %v", err)
	}
}

func TestNoStudentIsTakenForAHeaderOrATotal(t *testing.T) {
	for text, want := range map[string]string{
		"Student A\nMark\nSum\n": "Student A|Mark|Sum", "Surname,Group\nGrand,A\nMark,B\nSum,B\nTotal,3\n": "Grand|Mark|Sum",
		"Student,Surname\nAnn,Lee\nAnn,Roy\n": "Ann Lee|Ann Roy", "Doe, Ann\nRoe, Bo\n": "Doe, Ann|Roe, Bo", "Name;Vorname\nDoe;Ann\nDoe;Bo\n": "Ann Doe|Bo Doe",
	} {
		path := filepath.Join(t.TempDir(), "class.txt")
		reference.Must(0, os.WriteFile(path, []byte(text), 0o600))
		var names []string
		for _, s := range reference.Must(Read(path, load.Options{}, func(finding.Finding) {})).Students {
			names = append(names, s.Name)
		}
		if got := strings.Join(names, "|"); got != want {
			t.Errorf("%q has %s, want %s", text, got, want)
		}
	}
}
