package routefile

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

var summaryColumns = []string{"file", "name", "legs", "dist", "hours", "departure", "arrival", "saving", "earth", "method", "warning"}

// Summary has a row for each voyage of many.
type Summary struct {
	records [][]record.Value
	text    [][]string
	models  []string
}

// Add adds a plan's row.
func (s *Summary) Add(p *voyage.Plan) {
	elapsed, timed := p.Elapsed(len(p.Legs))
	s.records = append(s.records, []record.Value{
		record.Text(p.File), record.Text(p.Title()), record.Number(len(p.Legs)), record.Number(p.Distance),
		record.NumberIf(timed, elapsed.Hours()), etaOf(p, 0), etaOf(p, len(p.Legs)), record.Number(p.TotalSaving()),
		record.Text(p.Model.Earth), record.Text(p.Model.Method), record.Optional(strings.Join(p.Warnings(), "; ")),
	})
	file, duration := usertext.Clean(p.File), ""
	if layout.Width(file) > 21 {
		file = file[strings.LastIndexAny(file, `/\`)+1:]
	}
	if timed {
		duration = notation.FormatDuration(elapsed)
	}
	s.text = append(s.text, []string{
		layout.Cut(file, 21), layout.Cut(p.Title(), 19), strconv.Itoa(len(p.Legs)), notation.FormatMiles(p.Distance), duration, p.Model.Method,
	})
	if title := model.Title(p.Solver); !slices.Contains(s.models, title) {
		s.models = append(s.models, title)
	}
}

// WriteText writes the summary for people.
func (s *Summary) WriteText(w io.Writer) error {
	lines := layout.Grid("llrrrl", append([][]string{{"File", "Voyage", "Legs", "NM", "Time", "Method"}}, s.text...))
	_, err := io.WriteString(w, layout.Join(slices.Concat(lines, []string{""}, layout.Wrap(strings.Join(s.models, "; "), layout.Page))))
	return err
}

// Write writes the summary as records, with the given fields or all.
func (s *Summary) Write(w io.Writer, format tableout.Format, fields []string) error {
	places, err := record.Select(summaryColumns, fields)
	if err != nil {
		return err
	}
	out := tableout.NewWriter(w, format, record.Pick(nil, summaryColumns, places))
	for _, row := range s.records {
		if err := out.Write(record.Pick(nil, row, places)...); err != nil {
			return err
		}
	}
	return out.Close()
}
