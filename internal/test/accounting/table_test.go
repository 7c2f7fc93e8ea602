package accounting_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// cell is a text. In a workbook it is a number instead, if it has a format.
type cell struct {
	text   string
	number float64
	format string
}

type table [][]cell

func textCells(texts ...string) (row []cell) {
	for _, text := range texts {
		row = append(row, cell{text: text})
	}
	return row
}

// typed returns the cell that a spreadsheet makes of what is typed into it.
func typed(text string) cell {
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		return cell{text, number, "General"}
	}
	return cell{text: text}
}

// parseTable reads rows whose cells have bars between them.
func parseTable(text string) (rows table) {
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		var row []cell
		for text := range strings.SplitSeq(line, "|") {
			row = append(row, typed(strings.TrimSpace(text)))
		}
		rows = append(rows, row)
	}
	return rows
}

// delimited returns the table as CSV with any separator.
func (rows table) delimited(separator string) string {
	var out strings.Builder
	for _, row := range rows {
		texts := make([]string, len(row))
		for i, c := range row {
			texts[i] = c.text
			if strings.ContainsAny(c.text, separator+`"`) {
				texts[i] = `"` + strings.ReplaceAll(c.text, `"`, `""`) + `"`
			}
		}
		out.WriteString(strings.Join(texts, separator) + "\n")
	}
	return out.String()
}

// aligned returns the table in columns with at least two spaces between them.
func (rows table) aligned() string {
	widths := map[int]int{}
	for _, row := range rows {
		for i, c := range row {
			if len(row) > 1 { // a title runs across the columns
				widths[i] = max(widths[i], utf8.RuneCountInString(c.text))
			}
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := ""
		for i, c := range row {
			line += fmt.Sprintf("%-*s  ", widths[i], c.text)
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// String shows the table with the formats of its numbers.
func (rows table) String() string {
	var out strings.Builder
	for _, row := range rows {
		for _, c := range row {
			if cmp.Or(c.format, "General") == "General" {
				out.WriteString(c.text + " | ")
			} else {
				fmt.Fprintf(&out, "%v {%s} | ", c.number, c.format)
			}
		}
		out.WriteString("\n")
	}
	return out.String()
}

// workbook returns the table as XLSX, written by another library than the one under test.
func (rows table) workbook(t *testing.T) []byte {
	t.Helper()
	const sheet = "Sheet1"
	book := excelize.NewFile()
	for r, row := range rows {
		for i, c := range row {
			name, err := excelize.CoordinatesToCellName(i+1, r+1)
			check(t, err)
			if c.format != "" {
				style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
				check(t, cmp.Or(err, book.SetCellValue(sheet, name, c.number), book.SetCellStyle(sheet, name, name, style)))
			} else if c.text != "" {
				check(t, book.SetCellStr(sheet, name, c.text))
			}
		}
	}
	data, err := book.WriteToBuffer()
	check(t, cmp.Or(err, book.Close()))
	return data.Bytes()
}

// save writes a file under the name and in the place of the user's marks, which suits every other reader too.
func save(t *testing.T, configFolder string, data []byte) (path string) {
	t.Helper()
	path = filepath.Join(configFolder, "kurs", "marks.csv")
	check(t, os.MkdirAll(filepath.Dir(path), 0o700))
	check(t, os.WriteFile(path, data, 0o600))
	return path
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
