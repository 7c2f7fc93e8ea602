package plan

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Summary has a line for each voyage of many.
type Summary struct {
	text   [][]string
	models []string
}

// Add adds a plan's line.
func (s *Summary) Add(p *voyage.Plan) {
	elapsed, timed := p.Elapsed(len(p.Legs))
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
