package load

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Explain says how a file is read, as far as it can be, and solves nothing. The findings are those of reading it.
// With a shape, the file must be a table of that shape.
func Explain(path string, shape *tablein.Shape, o Options) (text string, findings finding.List) {
	if shape != nil {
		return explainAs(path, shape, o)
	}
	source, err := input.Open(path, input.Options{Encoding: o.Encoding})
	if err != nil {
		return "", finding.List{finding.Of(err)}
	}
	defer source.Close()
	c := &Content{source: source}
	err = c.read(o)
	var facts []tablein.Fact
	switch {
	case c.table != nil:
		facts, findings = explainTable(source, c.table)
	case err == nil:
		facts = []tablein.Fact{fact("Format", c.Format), fact("Encoding", cmp.Or(source.Encoding, "as each file in the archive says"))}
		if c.Extras != nil {
			facts = append(facts, fact("Left out", strings.Join(c.Extras, ", ")))
		}
	}
	if err != nil {
		findings = append(findings, finding.Of(input.Failure(source.Name, err)))
	} else if c.Problems == nil {
		facts, findings = append(facts, explainRoutes(c.File)...), c.Findings
	}
	return layOut(source.Name, facts), findings
}

func explainAs(path string, shape *tablein.Shape, o Options) (text string, findings finding.List) {
	err := Table(path, shape, o, func(source *input.Source, table *tablein.Reader) error {
		var facts []tablein.Fact
		facts, findings = explainTable(source, table)
		text = layOut(source.Name, facts)
		return nil
	})
	if err != nil {
		findings = append(findings, finding.Of(err))
	}
	return text, findings
}

// explainTable reads to the end of a table, so that all rows that are left out are known.
func explainTable(source *input.Source, table *tablein.Reader) (facts []tablein.Fact, findings finding.List) {
	for _, err := range table.All() {
		if err != nil {
			findings.Add(finding.InFile(source.Name, err))
		}
	}
	for _, f := range table.Findings() {
		findings.Add(f.In(source.Name))
	}
	return table.Explain(source.Encoding), findings
}

func explainRoutes(file *routefile.File) (facts []tablein.Fact) {
	const maxListed = 20
	if file.Legs != "" {
		facts = append(facts, fact("Legs", file.Legs))
	}
	var routes []string
	for i, v := range file.Voyages[:min(len(file.Voyages), maxListed)] {
		routes = append(routes, fmt.Sprintf("%d  %s, %s", i+1, cmp.Or(v.Name, "no name"), notation.Count(len(v.Waypoints), "waypoint")))
	}
	if more := len(file.Voyages) - maxListed; more > 0 {
		routes = append(routes, "and "+notation.Count(more, "more route"))
	}
	return append(facts, fact("Routes", routes...))
}

func fact(name string, lines ...string) tablein.Fact { return tablein.Fact{Name: name, Lines: lines} }

func layOut(name string, facts []tablein.Fact) string {
	if facts == nil {
		return ""
	}
	const indent = 11
	lines := []string{layout.Left("File", indent) + usertext.Clean(name)}
	for _, f := range facts {
		lead := layout.Left(f.Name, indent)
		for _, line := range f.Lines {
			if layout.Width(lead+line) <= layout.Page {
				lines = append(lines, lead+line)
			} else {
				lines = append(lines, layout.Hang(lead, line, layout.Page)...)
			}
			lead = strings.Repeat(" ", indent)
		}
	}
	return layout.Join(lines)
}
