// Kurs solves the rhumb line: from a start and any two of the difference of
// latitude, the difference of longitude, the course and the distance, it finds the
// other two. Run it without arguments for its screens, or with --help.
package main

import (
	"errors"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/terminal"
)

// The exit codes.
const (
	exitSolved        = 0
	exitFaulty        = 1 // some problem or row has no answer or is faulty
	exitNotUnderstood = 2 // the call or a whole file; also output that cannot be written
	exitInterrupted   = 130
)

// app is what the commands share.
type app struct {
	messages  *terminal.Messages
	places    *ports.Gazetteer
	language  phrase.Language // of the findings
	exit      int
	listening bool // for interrupts
}

// errReported ends a command whose faults have all been reported.
var errReported = errors.New("reported")

func main() { os.Exit(run()) }

func run() int {
	a := &app{messages: terminal.NewMessages(os.Stderr)}
	a.places = userfolder.Gazetteer(a.Report)
	defer a.messages.Flush()
	defer safefile.Abandon() // what a failed command leaves unfinished
	if err := a.commands().Execute(); err != nil && !errors.Is(err, errReported) {
		a.Report(finding.Of(err))
	}
	return a.exit
}

func (a *app) commands() *cobra.Command {
	root := a.rootCommand()
	root.AddCommand(a.solveCommand(), a.planCommand(), a.batchCommand(), a.chartCommand(), a.tableCommand(),
		a.exerciseCommand(), a.netCommand(), a.portsCommand(), a.examplesCommand())
	root.AddCommand(a.etaCommand(), a.fixCommand(), a.meetCommand())
	root.AddCommand(a.steerCommand())
	groupCommands(root)
	return root
}

// Report shows a finding, and sets the exit code unless it is worse already.
func (a *app) Report(f finding.Finding) {
	text := f.Text(a.language)
	switch f.Severity {
	case finding.Note:
	case finding.Warning:
		text = a.language.Say("warning: %s", text)
	case finding.Fault:
		a.exit = max(a.exit, exitFaulty)
	case finding.Failure:
		a.exit = exitNotUnderstood
	}
	a.messages.Print("kurs: " + text)
}

// Doing names the work at hand for the progress line.
func (a *app) Doing(what string) { a.messages.Doing(what) }

func (a *app) reportAll(findings finding.List) {
	for _, f := range findings {
		a.Report(f)
	}
}

// noAnswer marks an error as that of a call which is understood, but has no answer.
func noAnswer(err error) error { return finding.Of(err).With(finding.Fault) }

// cleanUpOnInterrupt makes Ctrl-C remove unfinished files before it ends the program.
func (a *app) cleanUpOnInterrupt() {
	if a.listening {
		return
	}
	a.listening = true
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	go func() {
		<-interrupts
		safefile.Abandon()
		a.messages.Flush()
		os.Exit(exitInterrupted)
	}()
}

// choices makes the shell complete a flag from a list.
func choices(cmd *cobra.Command, flag string, values ...string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
}
