package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	shellWord    = regexp.MustCompile(`"[^"]*"|\S+`)
)

// The console blocks of a page run in order, in one folder. "cat FILE" makes the
// file, and a last line of "…" stands for the rest of the output.
func TestTheDocsPrintWhatTheCommandsDo(t *testing.T) {
	for _, path := range append(reference.Must(filepath.Glob("../../docs/*.md")), "../../README.md") {
		folder := t.TempDir()
		reference.Golden(t, path, consoleBlock.ReplaceAllStringFunc(string(reference.Must(os.ReadFile(path))), func(block string) string {
			steps := strings.Split(strings.TrimSuffix(block, "```"), "$ ")
			for i := 1; i < len(steps); i++ {
				command, shown, _ := strings.Cut(steps[i], "\n")
				steps[i] = command + "\n" + runShown(folder, command, shown)
			}
			return strings.Join(steps, "$ ") + "```"
		}))
	}
}

// runShown runs a command, and returns as much of its output as the page shows.
func runShown(folder, command, shown string) string {
	words := shellWord.FindAllString(command, -1)
	if words[0] == "cat" {
		reference.Must(0, os.WriteFile(filepath.Join(folder, words[1]), []byte(shown), 0o600))
		return shown
	}
	for i := range words {
		words[i] = strings.Trim(words[i], `"`)
	}
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Env = folder, append(append(os.Environ(), environment...), "XDG_CONFIG_HOME="+folder)
	output, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil || cmd.ProcessState.ExitCode() > exitFaulty {
		return string(output) + err.Error() + "\n"
	}
	if lines := strings.SplitAfter(string(output), "\n"); strings.HasSuffix(shown, "…\n") {
		return strings.Join(lines[:min(strings.Count(shown, "\n")-1, len(lines))], "") + "…\n"
	}
	return string(output)
}
