package main

import (
	"slices"

	"github.com/spf13/cobra"
)

// commandGroups orders the help by who needs a command.
var commandGroups = []struct {
	title    string
	commands []string
}{
	{"The six problems:", []string{"solve", "chart", "table"}},
	{"For the navigator:", []string{"plan", "steer", "eta", "fix", "meet", "ports"}},
	{"For those with files and tables:", []string{"batch", "examples"}},
	{"For the teacher:", []string{"exercise", "net"}},
}

// groupCommands puts the root's commands into their groups, in the order of [commandGroups].
func groupCommands(root *cobra.Command) {
	commands := slices.Clone(root.Commands())
	for _, group := range commandGroups {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, name := range group.commands {
			i := slices.IndexFunc(commands, func(cmd *cobra.Command) bool { return cmd.Name() == name })
			if i < 0 {
				continue
			}
			commands[i].GroupID = group.title
			root.RemoveCommand(commands[i])
			root.AddCommand(commands[i])
		}
	}
}
