package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func (a *app) exerciseCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "exercise new|mark|drill",
		Short: "Set, mark and drill exercises for a navigation class",
		Example: `  kurs exercise new --class names.txt -o sheets.html --key key.html \
      --answers answers.xlsx
  kurs exercise mark answers.xlsx
  kurs exercise drill --problems 1,4`,
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 {
				return fmt.Errorf("%s is not new, mark or drill", usertext.Quote(args[0]))
			}
			return cmd.Help()
		},
	}
	cmd.AddCommand(a.newCommand(), a.markCommand(), a.drillCommand())
	return cmd
}

var pageFormats = fileformat.Set{fileformat.Text, fileformat.HTML}

type newOptions struct {
	set                  setFlags
	input                inputFlags
	sheets, only, room   int
	class                string
	isTest, hasOptions   bool
	output, key, answers outputFlags
}

func (a *app) newCommand() *cobra.Command {
	o := newOptions{key: outputFlags{formats: pageFormats}, answers: outputFlags{formats: fileformat.Set{fileformat.CSV, fileformat.XLSX}}}
	cmd := &cobra.Command{
		Use:   "new",
		Short: "Print sheets of exercises, their key and an answer sheet",
		Long: `New prints sheets of exercises. In one class every sheet has the same kinds at
the same level, with other figures. Each sheet ends in the command that prints
it again; add --key to that for its key. With --test only the key has it.

A file that ends in .xml gets a bank of questions for Moodle, in which the
sheets are the variants of each exercise.`,
		Example: `  kurs exercise new
  kurs exercise new --sheets 30 --level 2 -o sheets.html --key key.html
  kurs exercise new --exam uscg --test --sheets 20 -o test.html --key key.html
  kurs exercise new --topics all --sheets 20 -o quiz.xml
  kurs exercise new --class 9b.xlsx --notation de --earth sphere \
      -o blaetter.html --key loesungen.html --answers antworten.xlsx`,
		Args: noArguments,
		RunE: func(*cobra.Command, []string) error { return a.runNew(&o) },
	}
	o.set.register(cmd, exercise.DefaultCount, "exercises on a sheet, or one for each topic\nif that is more")
	cmd.Flags().IntVar(&o.sheets, "sheets", 1, "how many different sheets")
	cmd.Flags().StringVar(&o.class, "class", "", "a sheet for each name in this `FILE`: one a line,\nor a column called name or student")
	o.input.register(cmd)
	cmd.Flags().IntVar(&o.only, "only", 0, "print only the sheet with this `NUMBER`")
	cmd.Flags().IntVar(&o.room, "room", 0, "`LINES` of room for each working (default: in\nhtml what it needs, in text none)")
	cmd.Flags().BoolVar(&o.isTest, "test", false, "keep the seed off the sheets: only the key has it")
	cmd.Flags().BoolVar(&o.hasOptions, "choices", false, "give four options, three of them from slips")
	cmd.Flags().StringVar(&o.key.path, "key", "", "write the worked key to this `FILE`: .html, .txt\nor - for the screen")
	cmd.Flags().StringVar(&o.answers.path, "answers", "", "write a blank answer sheet to this `FILE`: .csv\nor .xlsx")
	o.output.register(cmd, pageFormats.With(fileformat.Moodle))
	return cmd
}

// classOf returns the students whose sheets are printed.
func (a *app) classOf(o *newOptions) (class roster.Roster, err error) {
	switch {
	case o.class != "" && o.set.cmd.Flags().Changed("sheets"):
		return class, errors.New("give --sheets or --class, not both")
	case o.sheets < 1 || o.only < 0 || max(o.sheets, o.only) > roster.MaxStudents:
		return class, fmt.Errorf("--sheets and --only run from 1 to %d", roster.MaxStudents)
	case o.class == "":
		class = roster.Unnamed(max(o.sheets, o.only))
	default:
		class, err = a.readClass(o.class, &o.input)
	}
	if err != nil || o.only == 0 {
		return class, err
	}
	return class.Only(o.only)
}

func (a *app) readClass(path string, flags *inputFlags) (roster.Roster, error) {
	reading, err := a.readOptions(flags)
	if err != nil {
		return roster.Roster{}, err
	}
	return roster.Read(path, reading, a.Report)
}

// checkPaths refuses to write one output over another, or over the class list.
func (o *newOptions) checkPaths() error {
	outputs := []*outputFlags{&o.output, &o.key, &o.answers}
	for i, out := range outputs {
		if out.toStdout() {
			continue
		}
		sameFile := func(other *outputFlags) bool { return out.path == other.path || out.overwrites(other.path) }
		overClass := o.class != "" && out.overwrites(o.class)
		if overClass || slices.ContainsFunc(outputs[i+1:], sameFile) {
			return fmt.Errorf("%s is named twice: the sheets, the key, the answers and the class each need a file", usertext.Quote(out.path))
		}
	}
	return nil
}

// roomIn returns the lines of room for working on sheets of a format.
func (o *newOptions) roomIn(format fileformat.Format) (int, error) {
	if format == fileformat.HTML && !o.set.cmd.Flags().Changed("room") {
		return handout.FittingRoom, nil
	}
	if o.room < 0 || o.room > handout.MaxRoom {
		return 0, fmt.Errorf("--room: give 0 to %d lines", handout.MaxRoom)
	}
	return o.room, nil
}

func (a *app) runNew(o *newOptions) error {
	format, errFormat := o.output.chosen()
	keyFormat, errKey := o.key.chosen()
	answerFormat, errAnswers := o.answers.chosen()
	set, tradition, errSet := o.set.set()
	room, errRoom := o.roomIn(format)
	if err := cmp.Or(errFormat, errKey, errAnswers, errSet, errRoom, o.checkPaths()); err != nil {
		return err
	}
	a.language = tradition.Language()
	if o.input.explain {
		return a.explain([]string{o.class}, roster.Shape, &o.input)
	}
	class, err := a.classOf(o)
	if err != nil {
		return err
	}
	isSeedSecret := o.isTest && !o.set.cmd.Flags().Changed("seed")
	if isSeedSecret {
		set.Seed = exercise.SecretSeed()
	}
	set.HasOptions = o.hasOptions
	bundle, err := handout.NewBundle(set, tradition, class)
	if err != nil {
		return err
	}
	bundle.IsTest, bundle.Room = o.isTest, room
	a.reportAll(o.set.hints(set, tradition))
	if isSeedSecret && o.key.path == "" {
		a.Report(finding.Warn(finding.Loss, phrase.New(
			"no key is written, and the sheets do not have the seed: for the key, run this again with --seed %d --key FILE", set.Seed)))
	}
	if format == fileformat.Moodle {
		err = a.write(&o.output, bundle.WriteQuiz)
	} else {
		err = a.writePages(&o.output, format, bundle.Text, bundle.WriteHTML)
	}
	if err == nil && o.key.path != "" {
		err = a.writePages(&o.key, keyFormat, bundle.KeyText, bundle.WriteKeyHTML)
	}
	if err == nil && o.answers.path != "" {
		err = a.writeAnswerSheet(&o.answers, answerFormat.Or(fileformat.CSV), bundle)
	}
	return err
}

func (a *app) writePages(o *outputFlags, format fileformat.Format, text func() string, html func(io.Writer) error) error {
	if format == fileformat.HTML {
		return a.write(o, html)
	}
	return a.writeText(o, text())
}

func (a *app) writeAnswerSheet(o *outputFlags, format fileformat.Format, bundle *handout.Bundle) error {
	o.forSpreadsheet = true
	return a.writeRows(o, format, bundle.AnswerColumns(), bundle.AnswerRows())
}
