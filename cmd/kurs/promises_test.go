package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// The files in testdata/released come from released programs, and nothing writes them anew.

func TestCommandsAndFlagsOnlyGrow(t *testing.T) {
	var listing strings.Builder
	eachCommand(new(app).commands(), func(cmd *cobra.Command) {
		fmt.Fprintln(&listing, cmd.CommandPath())
		cmd.Flags().VisitAll(func(f *pflag.Flag) { fmt.Fprintf(&listing, "%s --%s\n", cmd.CommandPath(), f.Name) })
	})
	reference.Golden(t, "testdata/flags.txt", listing.String())
	reference.Keeps(t, "testdata/released/flags-v1.txt", listing.String())
}

// output runs kurs, and returns its standard output.
func output(t *testing.T, args string) string {
	t.Helper()
	cmd := exec.Command("kurs", strings.Fields(args)...)
	cmd.Env = slices.Concat(os.Environ(), environment, []string{"XDG_CONFIG_HOME=" + t.TempDir()})
	text, err := cmd.Output()
	if err != nil {
		t.Fatalf("kurs %s: %v", args, err)
	}
	return string(text)
}

func released(name string) []string {
	return strings.Split(strings.TrimSpace(string(reference.Must(os.ReadFile("testdata/released/"+name)))), "\n")
}

func TestNewColumnsGoLast(t *testing.T) {
	for _, line := range released("columns-v1.txt") {
		call, promised, _ := strings.Cut(line, ": ")
		if header, _, _ := strings.Cut(output(t, call+" --format csv"), "\n"); !strings.HasPrefix(header+",", promised+",") {
			t.Errorf("kurs %s has the columns\n%s, and promised\n%s", call, header, promised)
		}
	}
}

// The answer sheet has every given of every exercise. It may gain columns.
func TestASeedKeepsItsExercises(t *testing.T) {
	var text string
	for level := 1; level <= 3; level++ {
		text += output(t, fmt.Sprintf("exercise new --seed 1882 --level %d --sheets 3 --count 12 --format text -o %s --answers -", level, os.DevNull))
	}
	rows, promised := strings.Split(strings.TrimSpace(text), "\n"), released("exercises-v1.txt")
	if len(rows) != len(promised) {
		t.Fatalf("%d rows, and %d are promised", len(rows), len(promised))
	}
	for i, row := range rows {
		if !strings.HasPrefix(row+",", promised[i]+",") {
			t.Errorf("the seed gives\n%s, and gave\n%s", row, promised[i])
		}
	}
}
