package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

func eachCommand(cmd *cobra.Command, visit func(*cobra.Command)) {
	visit(cmd)
	for _, sub := range cmd.Commands() {
		eachCommand(sub, visit)
	}
}

func TestEveryHelpHasExamplesAndFitsAPage(t *testing.T) {
	eachCommand(new(app).commands(), func(cmd *cobra.Command) {
		help := cmd.Long + "\n" + cmd.UsageString()
		if width := layout.Widest(strings.Split(help, "\n")); width > layout.Page || cmd.Example == "" {
			t.Errorf("%s: %d columns:\n%s", cmd.CommandPath(), width, help)
		}
	})
}

// The commands and their flags are promises: a line may be added to the listing, but none may go.
func TestCommandsAndFlagsAreAsListed(t *testing.T) {
	var listing strings.Builder
	eachCommand(new(app).commands(), func(cmd *cobra.Command) {
		fmt.Fprintln(&listing, cmd.CommandPath())
		cmd.Flags().VisitAll(func(f *pflag.Flag) { fmt.Fprintf(&listing, "%s --%s\n", cmd.CommandPath(), f.Name) })
	})
	reference.Golden(t, "testdata/flags.txt", listing.String())
}
