package plan

import (
	"cmp"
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

const (
	fileWidth  = 21
	titleWidth = 19
)

// Summary has a line for each voyage of many.
type Summary struct {
	rows   [][]string
	models []string
	ways   []string // lines that name the passages of each voyage by sea
}

// Add adds a plan's line.
func (s *Summary) Add(p *voyage.Plan) {
	file := usertext.Clean(p.File)
	if layout.Width(file) > fileWidth {
		file = file[strings.LastIndexAny(file, `/\`)+1:] // without its folders
	}
	duration := ""
	if elapsed, timed := p.Elapsed(len(p.Legs)); timed {
		duration = notation.FormatDuration(elapsed)
	}
	s.rows = append(s.rows, []string{
		layout.Cut(file, fileWidth), layout.Cut(p.Title(), titleWidth), strconv.Itoa(len(p.Legs)), notation.FormatMiles(p.Distance), duration, p.Model.Method,
	})
	if p.IsBySea() {
		via := cmp.Or(strings.Join(p.Via(), ", "), "open water")
		s.ways = append(s.ways, layout.Wrap(usertext.Clean(p.Title())+": via "+via, layout.Page)...)
	}
	if title := model.Title(p.Solver); !slices.Contains(s.models, title) {
		s.models = append(s.models, title)
	}
}

// WriteText writes the summary for people.
func (s *Summary) WriteText(w io.Writer) error {
	lines := layout.Grid("llrrrl", append([][]string{{"File", "Voyage", "Legs", "NM", "Time", "Method"}}, s.rows...))
	if s.ways != nil {
		lines = slices.Concat(lines, []string{""}, s.ways)
	}
	models := layout.Wrap(strings.Join(s.models, "; "), layout.Page)
	_, err := io.WriteString(w, layout.Join(slices.Concat(lines, []string{""}, models)))
	return err
}
