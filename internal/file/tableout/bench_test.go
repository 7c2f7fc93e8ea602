package tableout

import (
	"io"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/record"
)

func BenchmarkWorkbook(b *testing.B) {
	for b.Loop() {
		out := NewWriter(io.Discard, fileformat.XLSX, []string{"name", "lat", "lon", "course", "dist"}, record.Digits{})
		for n := range 100_000 {
			x := float64(n)
			reference.Must(0, out.Write(record.Text("Kap Horn"), record.Number(x/1201), record.Number(x/601), record.Number(x/307), record.Number(x/7)))
		}
		reference.Must(0, out.Close())
	}
}
