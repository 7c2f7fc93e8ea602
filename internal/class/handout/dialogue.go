package handout

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Dialogue holds a drill in lines of text.
type Dialogue struct {
	*exercise.Drill
	Tradition working.Tradition
	Tolerance exercise.Tolerance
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
		d.print(Lookups(d.Set, d.Exercise, d.Tradition)...)
		answer, more := d.ask()
		if !more {
			break
		}
		d.judge(answer)
	}
	d.print("", d.score()+" "+l.Say("(seed %d)", d.Seed))
	if err := d.out.Flush(); err != nil {
		return err
	}
	return d.in.Err()
}

// Lookups returns the rows of the tables that one exercise reads, as text.
func Lookups(set exercise.Set, e exercise.Exercise, t working.Tradition) (lines []string) {
	b := Bundle{Set: set, Tradition: t}
	b.Solver = e.Solver
	return b.lookupLines(Sheet{Exercises: []exercise.Exercise{e}})
}

func (d Dialogue) print(lines ...string) { _, _ = d.out.WriteString(layout.Join(lines)) } // Flush reports a failure

func (d Dialogue) score() string {
	return d.Tradition.Language().Say("Score %d of %d", d.Right, d.Asked)
}

// ask reads the two parts of an answer. It asks again for one that cannot be read.
func (d Dialogue) ask() (answer exercise.Answer, more bool) {
	var texts exercise.Texts
	d.print("")
	for n, questions := 0, d.Exercise.Questions(); n < len(questions); {
		_, _ = d.out.WriteString(layout.Left(questions[n].Label(d.Tradition.Language()), 10) + "> ")
		if d.out.Flush() != nil || !d.in.Scan() {
			d.print("")
			return answer, false
		}
		text := strings.TrimSpace(d.in.Text())
		switch text {
		case "q", "quit":
			return answer, false
		case "?":
			d.print(layout.Hang("  ", d.Hint(d.Tradition).String(), layout.Page)...)
			continue
		}
		var err error
		texts[questions[n]] = text
		if answer, err = exercise.ParseAnswer(texts, 0); err != nil {
			d.print(layout.Hang("  ", phrase.Of(err).In(d.Tradition.Language()), layout.Page)...)
			continue
		}
		n++
	}
	return answer, true
}

func (d Dialogue) judge(answer exercise.Answer) {
	e, l := &d.Exercise, d.Tradition.Language()
	slip := d.Check(answer, d.Tolerance)
	if slip == "" {
		d.print(layout.Hang("✓ ", l.Say("Right: %s", e.Answer(d.Tradition))+" · "+d.score(), layout.Page)...)
		return
	}
	d.print(layout.Hang("✗ ", slip.Advice(d.Tradition.Language())+"\n"+l.Say("The answer is %s", e.Answer(d.Tradition)), layout.Page)...)
	for n := range e.Solutions {
		d.print("")
		d.print(e.Working(n, d.Tradition).Lines(layout.Page)...)
	}
	scene := e.Scene(answer, d.Tradition)
	d.print(framedChart(&scene, chart.Size{Cols: layout.Page - 2, Rows: 14}, d.Look)...)
	d.print(d.score())
}
