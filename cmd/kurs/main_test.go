package main

import (
	"errors"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"kurs": main}) }

// environment is that of every scenario, so that none depends on the user's.
var environment = []string{"LANG=C.UTF-8", "LC_ALL=", "LC_CTYPE=", "LC_MESSAGES=", "TZ=Europe/Berlin", "KURS_EARTH=", "KURS_METHOD="}

// In the scripts, "exits N args" runs kurs and asks for that exit code, and "fits"
// holds the last output to 80 columns.
func TestScenarios(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata/scripts",
		Setup: func(env *testscript.Env) error {
			env.Vars = append(append(env.Vars, environment...), "XDG_CONFIG_HOME="+env.WorkDir+"/config")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				code := 0
				if failed, ok := errors.AsType[*exec.ExitError](ts.Exec("kurs", args[1:]...)); ok {
					code = failed.ExitCode()
				}
				if strconv.Itoa(code) != args[0] {
					ts.Fatalf("exit code %d, want %s", code, args[0])
				}
			},
			"fits": func(ts *testscript.TestScript, _ bool, _ []string) {
				if width := layout.Widest(strings.Split(ts.ReadFile("stdout"), "\n")); width > layout.Page {
					ts.Fatalf("the output is %d columns wide", width)
				}
			},
		},
	})
}
