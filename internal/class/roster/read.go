package roster

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// The columns that name a student.
var (
	student   = &tablein.Field{Key: "student", Type: tablein.Text, Names: "student studentname students pupil fullname names schuler schueler schulerin teilnehmer"}
	name      = &tablein.Field{Key: "name", Type: tablein.Text, Names: "name"}
	lastName  = &tablein.Field{Key: "last name", Type: tablein.Text, Names: "lastname surname familyname nachname familienname nom apellidos apellido cognome achternaam etternavn efternavn efternamn"}
	firstName = &tablein.Field{Key: "first name", Type: tablein.Text, Names: "firstname givenname forename vorname prenom nombre nome voornaam fornavn fornamn"}
	// Fields are these columns, for a table that has others too.
	Fields = []*tablein.Field{student, name, firstName, lastName}
)

// Shape is the shape of a class list.
var Shape = &tablein.Shape{Name: "a class list", Fields: Fields, Needs: [][]*tablein.Field{{student}, {name}, {firstName}, {lastName}}, Lines: student}

// StudentIn returns the whole name of a row's student, or "".
func StudentIn(row *tablein.Row) string {
	whole := cmp.Or(row.Text(student), row.Text(name))
	if first := row.Text(firstName); !hasWords(whole, first) {
		whole = first + " " + whole
	}
	if last := row.Text(lastName); !hasWords(whole, last) {
		whole += " " + last
	}
	return strings.Join(strings.Fields(whole), " ")
}

// Read reads a class list: the columns of names, or else the whole lines.
func Read(path string, o load.Options, report func(finding.Finding)) (Roster, error) {
	var r Roster
	err := load.Table(path, Shape, o, func(source *input.Source, table *tablein.Reader) error {
		r.file = source.Name
		err := r.addTable(table)
		for _, f := range table.Findings() {
			report(f.In(source.Name))
		}
		return err
	})
	return r, err
}

func (r *Roster) addTable(table *tablein.Reader) error {
	for row, err := range table.All() {
		if err != nil {
			return err
		}
		if row.Err != nil {
			return finding.Of(row.Err).At(row.Line)
		}
		name := StudentIn(row)
		if usertext.Fold(name) == "" {
			row.LeaveOut("a row without a name")
			continue
		}
		if isOdd(name) {
			table.Doubt(row.Line, finding.Guess, "%s is taken for a student, though it looks like a heading or several cells", usertext.Quote(name))
		}
		if err := r.add(name); err != nil {
			return err
		}
	}
	if r.Students == nil {
		return phrase.New("the class list has no names")
	}
	return nil
}

// isOdd reports whether a name has what a person's has not.
func isOdd(name string) bool {
	first, _, _ := strings.Cut(usertext.Fold(name), " ")
	isHeading := slices.Contains([]string{"group", "gruppe", "class", "klasse", "course", "kurs", "team", "watch"}, first)
	return isHeading || strings.ContainsAny(name, ";:|") || strings.ContainsAny(name, "0123456789") && len(strings.Fields(name)) > 2
}

func hasWords(whole, part string) bool {
	return strings.Contains(" "+strings.ReplaceAll(whole, ",", " ")+" ", " "+part+" ")
}
