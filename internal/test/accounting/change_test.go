package accounting_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/text/finding"
)

func TestAChangedCellChangesTheOutputOrTheFindings(t *testing.T) {
	writers := map[string]func(table, *testing.T) []byte{
		"text": func(rows table, _ *testing.T) []byte { return []byte(rows.delimited(",")) },
		"xlsx": table.workbook,
	}
	for _, s := range samples {
		for format, write := range writers {
			t.Run(s.name+"/"+format, func(t *testing.T) {
				folder := t.TempDir()
				t.Setenv("XDG_CONFIG_HOME", folder)
				s.changeEachCell(t, func(rows table) *outcome { return s.read(t, save(t, folder, write(rows, t))) })
			})
		}
	}
}

func (s sample) changeEachCell(t *testing.T, read func(table) *outcome) {
	t.Helper()
	rows := parseTable(s.table)
	before := read(rows)
	if before.output == "" || hasSeverity(before.findings, finding.Fault) {
		t.Fatalf("the sample is not valid: %v", before)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for r, row := range rows {
		for c, old := range row {
			column := string(rune('A' + c))
			address := column + strconv.Itoa(r+1)
			header := rows[s.headerRow][c].text
			if r > s.headerRow && s.meaningless[column] != "" || s.meaningless[address] != "" || isNamed(before.findings, r+1, header) {
				continue
			}
			for _, text := range changesOf(random, old.text, rows[s.headerRow+1:], c) {
				row[c] = typed(text)
				if read(rows).String() == before.String() {
					t.Errorf("%s (%s): nothing shows that %q became %q", address, header, old.text, text)
				}
			}
			row[c] = old
		}
	}
}

func hasSeverity(findings finding.List, least finding.Severity) bool {
	return slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Severity >= least })
}

// isNamed reports whether a finding says that a line or a column is not read.
func isNamed(findings finding.List, line int, header string) bool {
	return slices.ContainsFunc(findings, func(f finding.Finding) bool {
		return f.Kind == finding.Unread && (f.Line == line || strings.Contains(f.Error(), strconv.Quote(header)))
	})
}

var opposites = map[string]string{
	"N": "S", "W": "E", "GC": "RL", "RL": "GC", "east": "west", "exact": "table", "table": "exact", "wgs84": "sphere", "sphere": "wgs84",
}

// changesOf returns texts that mean something else than a cell's: nonsense, and one that suits its column.
func changesOf(random *rand.Rand, text string, body table, column int) []string {
	changes := []string{fmt.Sprintf("qz%dx", random.IntN(90))}
	if text == "" {
		text = firstText(body, column)
		if opposites[text] != "" { // its opposite may be what an empty cell means
			return append(changes, text)
		}
	}
	if opposite, has := opposites[text]; has {
		return append(changes, opposite)
	}
	if i := strings.IndexAny(text, "0123456789"); i >= 0 {
		digit := (int(text[i]-'0') + 2 + random.IntN(6)) % 10
		return append(changes, text[:i]+strconv.Itoa(digit)+text[i+1:])
	}
	return changes
}

func firstText(rows table, column int) string {
	for _, row := range rows {
		if row[column].text != "" {
			return row[column].text
		}
	}
	return ""
}
