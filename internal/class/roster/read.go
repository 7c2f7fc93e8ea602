package roster

import (
	"cmp"

	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Read reads a class list: the column of students or of names, or else the whole lines.
func Read(path string, o load.Options) (Roster, error) {
	var r Roster
	o.Table.Names = true
	err := load.Table(path, o, func(name string, table *tablein.Reader) error {
		r.file = name
		return r.addTable(table)
	})
	return r, err
}

func (r *Roster) addTable(table *tablein.Reader) error {
	if table == nil || !table.Has(tablein.Student) && !table.Has(tablein.Name) {
		return phrase.New("the class list needs one name a line, or a column called name or student")
	}
	for row, err := range table.All() {
		if err != nil {
			return err
		}
		if row.Err != nil {
			return finding.Of(row.Err).At(row.Line)
		}
		name := cmp.Or(row.Text(tablein.Student), row.Text(tablein.Name))
		if first := row.Text(tablein.FirstName); first != "" {
			name = first + " " + name
		}
		if name == "" {
			continue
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
