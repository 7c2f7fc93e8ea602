package plan

import (
	_ "embed"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

//go:embed plan.html
var planHTML string

var pageTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(planHTML)) })

// The charts fill the width of an upright page. The low one leaves room for a short plan below it.
var (
	lowChart  = chart.Size{Cols: 108, Rows: 22}
	highChart = chart.Size{Cols: 108, Rows: 38}
)

// shortPlan is the most legs that share a sheet of paper with the chart and the signatures.
const shortPlan = 6

// maxLabels is about how many waypoints the chart can label, and leave it clear which label is whose.
const maxLabels = 15

// maxCheckedLegs is the most legs that get their own warnings. A longer track has only those of the whole voyage.
const maxCheckedLegs = 1000

// waypointColumns is how many columns the template has before those of the leg.
const waypointColumns = 5

// cell is a figure with a lesser one below it.
type cell struct{ Main, Below string }

// legColumns are the page's columns for a leg.
var legColumns = []struct {
	title cell
	of    func(leg) cell
}{
	{cell{Main: "True"}, func(l leg) cell { return cell{Main: l.Course} }},
	{cell{"Magnetic", "variation"}, func(l leg) cell { return cell{l.Magnetic, l.Variation} }},
	{cell{Main: "Distance"}, func(l leg) cell { return cell{Main: l.Distance} }},
	{cell{"Speed", "time"}, func(l leg) cell { return cell{l.Speed, l.Time} }},
}

// page is one voyage as the template takes it.
type page struct {
	Title, Zone              string
	Basis                    []string
	Totals                   []entry
	Notes, Remarks, Warnings []string
	Chart                    template.HTML
	LegTitles                []cell
	Rows                     []row
}

// Columns counts the table's columns.
func (p page) Columns() int { return waypointColumns + len(p.LegTitles) }

// ShortTitle is the title as it is repeated on each sheet of paper.
func (p page) ShortTitle() string { return layout.Cut(p.Title, layout.Page) }

// row is a waypoint with the leg that leaves it.
type row struct {
	Waypoint waypoint
	Leg      leg
	Figures  []cell // of the leg; empty ones at the last waypoint
	Warnings []string
}

// HasRemarks reports whether there is more to say than the columns hold.
func (r row) HasRemarks() bool {
	w, l := r.Waypoint, r.Leg
	return w.ClockChange+w.Limits+l.Helm+l.Allowances+l.Track+l.Limits != "" || len(w.Times)+len(w.Notes)+len(l.Notes)+len(r.Warnings) > 0
}

// WriteHTML writes plans as one page that needs no other file, and prints on A4 and
// on Letter. Times are shown as by [WriteText].
func WriteHTML(w io.Writer, plans []*voyage.Plan, zone *time.Location) error {
	pages := make([]page, len(plans))
	for i, p := range plans {
		var err error
		if pages[i], err = newSheet(p, zone).page(); err != nil {
			return err
		}
	}
	return pageTemplate().Execute(w, pages)
}

func (s sheet) page() (page, error) {
	figure, size := s.figure(), highChart
	if len(s.Legs) <= shortPlan {
		size = lowChart
	}
	svg, losses, err := figure.SVG(chart.Framing{Size: size})
	if err != nil {
		return page{}, err
	}
	p := page{
		Title: s.Title(), Basis: s.basis(), Totals: s.totals(),
		Notes: paragraphs(s.Note), Remarks: s.remarks(), Warnings: append(s.warnings(), losses.Words(finding.Warning)...),
		Chart: template.HTML(svg), //nolint:gosec // the chart escapes its own text
	}
	if s.HasTimes() {
		p.Zone = s.zoneName()
	}
	for _, column := range legColumns {
		p.LegTitles = append(p.LegTitles, column.title)
	}
	for i := range s.Waypoints {
		p.Rows = append(p.Rows, s.row(i))
	}
	return p, nil
}

// figure returns the chart, on which the waypoints have the numbers of their rows.
// Of many, only the ends have their names, and every fifth, tenth or so its number.
func (s sheet) figure() chart.Figure {
	numbered := *s.Plan
	numbered.Waypoints = slices.Clone(s.Waypoints)
	step := 5 * (1 + len(s.Legs)/(5*maxLabels))
	for i := range numbered.Waypoints {
		w, number := &numbered.Waypoints[i], strconv.Itoa(i+1)
		switch {
		case i == 0 || i == len(s.Legs) || len(s.Legs) < maxLabels:
			w.Name = strings.TrimSpace(number + " " + w.Name)
		case (i+1)%step == 0:
			w.Name = number
		default:
			w.Name = ""
		}
	}
	figure := chart.OfPlan(&numbered, phrase.English)
	figure.Title = "" // the page has it
	figure.MarkShip(s.Progress)
	return figure
}

func (s sheet) row(i int) row {
	r := row{Waypoint: s.waypoint(i), Figures: make([]cell, len(legColumns))}
	if i == len(s.Legs) {
		return r
	}
	r.Leg = s.leg(i)
	for n, column := range legColumns {
		r.Figures[n] = column.of(r.Leg)
	}
	if len(s.Legs) <= maxCheckedLegs {
		ofVoyage := s.warnings()
		r.Warnings = slices.DeleteFunc(s.LegFindings(i).Words(finding.Warning), func(w string) bool { return slices.Contains(ofVoyage, w) })
	}
	return r
}
