package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"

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

func TestEveryCommandHasAGroupAndSolveComesFirst(t *testing.T) {
	commands := new(app).commands().Commands()
	if first := commands[0].Name(); first != "solve" {
		t.Errorf("%s comes first", first)
	}
	for _, cmd := range commands {
		if cmd.GroupID == "" {
			t.Errorf("%s is in none of commandGroups", cmd.Name())
		}
	}
}
