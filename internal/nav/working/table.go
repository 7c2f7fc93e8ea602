package working

import "github.com/kurs-nav/kurs/internal/text/layout"

// Table is rows of figures under a row of titles. Each row begins with its name.
type Table [][]string

// tableLines sets the tables, with an empty line after each.
func (w Working) tableLines() (lines []string) {
	for _, table := range w.Tables {
		lines = append(lines, layout.Grid("lr", table)...)
		lines = append(lines, "")
	}
	return lines
}
