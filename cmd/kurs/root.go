package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/tui"
)

// version is set by the release build.
var version string

func buildDescription() string {
	name := version
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "(devel)" {
		name = cmp.Or(name, info.Main.Version)
	}
	return fmt.Sprintf("%s (%s, %s/%s)", cmp.Or(name, "devel"), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func (a *app) rootCommand() *cobra.Command {
	var model modelFlags
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // a double click opens the screens
	cmd := &cobra.Command{
		Use:   "kurs [FILE]",
		Short: "Rhumb lines: courses, distances, passage plans and exercises",
		Long: `kurs solves the rhumb line. From a start and any two of the difference of
latitude, the difference of longitude, the course and the distance it finds the
other two. Without a command it opens its screens, on a voyage FILE if given.

KURS_EARTH and KURS_METHOD set the defaults of --earth and --method.

Exit code 0: solved. 1: a problem or a row has no answer or is faulty.
2: the call or a whole file cannot be understood. Not for navigation.`,
		Example: `  kurs
  kurs example:north-atlantic
  kurs solve --from Lisbon --to "New York" --chart
  kurs batch route.gpx --speed 6.5 --depart "2027-06-05 08:00"
  kurs exercise new --sheets 30 -o sheets.html --key key.html`,
		Version:                    buildDescription(),
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       fileOrNothing,
		RunE: func(cmd *cobra.Command, args []string) error {
			if !terminal.Is(os.Stdin) || !terminal.Is(os.Stdout) {
				if len(args) > 0 {
					return errors.New("the screens need a terminal: kurs batch FILE prints the passage plan")
				}
				return cmd.Help()
			}
			models, err := model.models()
			if err != nil {
				return err
			}
			return tui.Run(tui.Config{
				File: strings.Join(args, ""), Earth: models.Typed.Earth, Method: models.Typed.Method,
				DefaultEarth: models.Environment.Earth, DefaultMethod: models.Environment.Method,
			})
		},
	}
	model.register(cmd)
	cmd.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		hint := ""
		if strings.Contains(err.Error(), "unknown shorthand flag") && strings.ContainsAny(err.Error(), "0123456789") {
			hint = "write S or W for the minus, or put -- before the positions; "
		}
		return fmt.Errorf("%w; %ssee %s --help", err, hint, cmd.CommandPath())
	})
	return cmd
}

// fileOrNothing tells a mistyped command from a file.
func fileOrNothing(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && !strings.ContainsAny(args[0], `./\:`) {
		if near := cmd.SuggestionsFor(args[0]); near != nil {
			return fmt.Errorf("%s is no command and no file; did you mean %s?", usertext.Quote(args[0]), strings.Join(near, " or "))
		}
		return fmt.Errorf("%s is no command and no file; see kurs --help", usertext.Quote(args[0]))
	}
	if len(args) > 1 {
		return errors.New("the screens open one file at a time: kurs batch takes several")
	}
	return nil
}

// noArguments is cobra.NoArgs with a word on the usual cause.
func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("%s belongs to no flag: put quotes round a value with spaces; see %s --help",
			usertext.Quote(args[0]), cmd.CommandPath())
	}
	return nil
}

// atLeast asks for so many arguments.
func atLeast(n int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < n {
			return fmt.Errorf("give %s; see %s --help", what, cmd.CommandPath())
		}
		return nil
	}
}
