package routefile

import (
	"io"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/record"
)

var summaryColumns = []string{"file", "name", "legs", "dist", "hours", "departure", "arrival", "saving", "earth", "method", "warning", "note", "via"}

// Summary has a row for each voyage of many.
type Summary struct {
	records [][]record.Value
	text    plan.Summary
}

// Add adds a plan's row.
func (s *Summary) Add(p *voyage.Plan) {
	elapsed, timed := p.Elapsed(len(p.Legs))
	s.records = append(s.records, []record.Value{
		record.Text(p.File), record.Text(p.Title()), record.Number(len(p.Legs)), record.Number(p.Distance),
		record.NumberIf(timed, elapsed.Hours()), etaOf(p, 0), etaOf(p, len(p.Legs)), record.Number(p.TotalSaving()),
		record.Text(p.Model.Earth), record.Text(p.Model.Method), record.Optional(p.Findings().Warning()), record.Optional(p.Note),
		viaOf(p),
	})
	s.text.Add(p)
}

// Write writes the summary as text, or as records with the given fields or all.
func (s *Summary) Write(w io.Writer, format fileformat.Format, o WriteOptions) error {
	if !format.HasRecords() {
		return s.text.WriteText(w)
	}
	places, err := record.Select(summaryColumns, o.Fields)
	if err != nil {
		return err
	}
	out := tableout.NewWriter(w, format, record.Pick(nil, summaryColumns, places), o.Digits)
	for _, row := range s.records {
		if err := out.Write(record.Pick(nil, row, places)...); err != nil {
			return err
		}
	}
	return out.Close()
}
