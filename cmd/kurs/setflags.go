package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/loxodrome"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// setFlags say which exercises are set.
type setFlags struct {
	cmd                *cobra.Command
	exam, topics       string
	problems, notation string
	count, level       int
	seed               uint64
	model              modelFlags
}

func (f *setFlags) register(cmd *cobra.Command, count int, countUsage string) {
	f.cmd = cmd
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&f.exam, "exam", "", "uscg, uk or sss: that examination's notation,\nearth, method and mix of topics")
	choices(cmd, "exam", exercise.ExamKeys()...)
	cmd.Flags().StringVar(&f.topics, "topics", "", topicsUsage())
	choices(cmd, "topics", append(topic.Keys(topic.All()), "all")...)
	cmd.Flags().StringVar(&f.problems, "problems", "", "a `LIST` of problems: 1,4 or 1-3 (default: all)")
	cmd.Flags().IntVar(&f.count, "count", count, countUsage)
	cmd.Flags().IntVar(&f.level, "level", 1, "1: one hemisphere. 2: across the equator,\nGreenwich or 180°. 3: east-west courses, high\nlatitudes, several solutions")
	cmd.Flags().Uint64Var(&f.seed, "seed", 0, "the `NUMBER` that gives the same exercises again")
	registerNotation(cmd, &f.notation)
	f.model.register(cmd)
}

func topicsUsage() string {
	const width = 48
	keys := strings.Join(topic.Keys(topic.All()), ", ")
	return strings.Join(layout.Wrap("a `LIST` of "+keys+"; or all (default: rhumb, the six problems)", width), "\n")
}

func (f *setFlags) set() (s exercise.Set, t working.Tradition, _ error) {
	models, err := f.model.models()
	r := flagReader{err}
	s = exercise.Set{Count: f.count, Level: f.level, Seed: f.seed}
	read(&r, "exam", f.exam, exercise.ParseExam, &s.Exam)
	s.Topics, s.Problems, t = s.Exam.Topics, s.Exam.Problems(), s.Exam.Tradition
	read(&r, "problems", f.problems, exercise.ParseProblems, &s.Problems)
	read(&r, "topics", f.topics, topic.ParseList, &s.Topics)
	read(&r, "notation", f.notation, working.ParseTradition, &t)
	switch {
	case r.err != nil:
		return s, t, r.err
	case f.level < 1 || f.level > exercise.Levels:
		return s, t, fmt.Errorf("--level: there is no level %d: use 1, 2 or 3", f.level)
	case f.cmd.Flags().Changed("count") && (f.count < 1 || f.count > exercise.MaxCount):
		return s, t, fmt.Errorf("--count: give 1 to %d", exercise.MaxCount)
	case f.problems != "" && !s.HasRhumb():
		return s, t, errors.New("--problems chooses among the six problems: add rhumb to --topics")
	case !f.cmd.Flags().Changed("seed"):
		s.Seed = exercise.RandomSeed()
	}
	if s.Count != 0 && !f.cmd.Flags().Changed("count") { // a drill has no end
		s.Count = s.UsualCount()
	}
	s.Solver, err = models.Solver(s.Exam.Model)
	return s, t, err
}

// hints point a teacher who chose Bowditch's notation, and no earth, to Bowditch's earth.
func (f *setFlags) hints(s exercise.Set, t working.Tradition) finding.List {
	namesEarth := cmp.Or(f.model.Earth, s.Exam.Model.Earth, model.FromEnvironment().Earth) != ""
	if t != working.US || namesEarth || !s.HasRhumb() || s.Solver.Method() != loxodrome.Table {
		return nil
	}
	return finding.List{finding.Notef(finding.Method, "the meridional parts are Delambre's; for Bowditch's add --earth wgs84")}
}
