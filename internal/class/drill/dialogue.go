package drill

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Dialogue holds a drill in lines of text.
type Dialogue struct {
	*Drill
	Tradition working.Tradition
	Tolerance marking.Tolerance
	Look      chart.Look

	in  *bufio.Scanner
	out *bufio.Writer
}

// Run sets exercises until the count is reached, the student types q, or the input ends.
func (d Dialogue) Run(in io.Reader, out io.Writer) error {
	d.in, d.out = bufio.NewScanner(in), bufio.NewWriter(out)
	l := d.Tradition.Language()
	d.print(d.Tradition.Model(d.Solver) + " · " + l.Say("? gives a hint, q ends"))
	for d.Count == 0 || d.Asked < d.Count {
		if err := d.Next(); err != nil {
			return err
		}
		d.print("")
		d.print(layout.Hang(fmt.Sprintf("%d. ", d.Asked+1), d.Exercise.Text(d.Tradition), layout.Page)...)
		for _, table := range d.Lookups(d.Tradition) {
			d.print(table.Lines()...)
		}
		answer, more := d.ask()
		if !more {
			break
		}
		d.judge(answer)
	}
	d.print("", d.Score(l)+" "+l.Say("(seed %d)", d.Seed))
	if err := d.out.Flush(); err != nil {
		return err
	}
	return d.in.Err()
}

func (d Dialogue) print(lines ...string) { _, _ = d.out.WriteString(layout.Join(lines)) } // Flush reports a failure

// ask reads the parts of an answer. It asks again after a hint, and for a part that cannot be read.
func (d Dialogue) ask() (answer marking.Typed, more bool) {
	const minLabelWidth = 10
	labels := d.Exercise.Labels(d.Tradition)
	width := max(layout.Widest(labels)+1, minLabelWidth)
	var texts []string
	d.print("")
	for len(texts) < len(labels) {
		text, typed := d.prompt(layout.Left(labels[len(texts)], width))
		if !typed || text == "q" || text == "quit" {
			return answer, false
		}
		if text == "?" {
			for _, line := range HintLines(layout.Page-2, d.Hint(d.Tradition)) {
				d.print("  " + line)
			}
			continue
		}
		read, err := d.Read(append(texts, text)...)
		if err != nil {
			d.print(layout.Hang("  ", phrase.Of(err).In(d.Tradition.Language()), layout.Page)...)
			continue
		}
		answer, texts = read, append(texts, text)
	}
	return answer, true
}

// prompt reads a line, unless the input has ended or the output has failed.
func (d Dialogue) prompt(label string) (text string, typed bool) {
	_, _ = d.out.WriteString(label + "> ") // Flush reports a failure
	if d.out.Flush() != nil || !d.in.Scan() {
		d.print("")
		return "", false
	}
	return strings.TrimSpace(d.in.Text()), true
}

func (d Dialogue) judge(answer marking.Typed) {
	e, l := &d.Exercise, d.Tradition.Language()
	mark := d.Check(answer, d.Tolerance, d.Tradition)
	if mark.Slip == topic.NoSlip {
		d.print(layout.Hang("✓ ", l.Say("Right: %s", mark.Expected)+" · "+d.Score(l), layout.Page)...)
		return
	}
	d.print(layout.Hang("✗ ", mark.Advice(d.Tradition)+"\n"+l.Say("The answer is %s", mark.Expected), layout.Page)...)
	for _, worked := range e.Workings(d.Tradition) {
		d.print("")
		d.print(worked.Lines(layout.Page)...)
	}
	if e.HasScene() {
		scene := e.Scene(d.Tradition, answer.Legs()...)
		d.print(handout.FramedChart(&scene, chart.Size{Cols: layout.Page - 2, Rows: 14}, d.Look)...)
	}
	d.print(d.Score(l))
}
