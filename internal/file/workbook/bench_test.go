package workbook

import (
	"archive/zip"
	"fmt"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

const benchmarkRows = 100_000

func longWorkbook() []byte {
	var rows strings.Builder
	for n := 1; n <= benchmarkRows; n++ {
		fmt.Fprintf(&rows, `<row r="%d"><c r="A%[1]d" t="s"><v>1</v></c>`, n)
		for i, column := range "BCDE" {
			fmt.Fprintf(&rows, `<c r="%c%d"><v>%.6f</v></c>`, column, n, float64(n)/float64(1201+i))
		}
		rows.WriteString("</row>")
	}
	return withSheet(rows.String(), `<mergeCells><mergeCell ref="A1:A2"/></mergeCells>`).pack(zip.Deflate)
}

func BenchmarkRows(b *testing.B) {
	file := longWorkbook()
	for b.Loop() {
		book := reference.Must(open(file))
		rows := reference.Must(book.Rows(book.Sheets[0]))
		for range benchmarkRows {
			reference.Must(rows.Next())
		}
	}
}
