// Package tui runs the screens of kurs in a terminal: Solve, Voyage, Table and Drill.
package tui

import (
	"context"
	"errors"
	"math/rand/v2"
	"os/signal"
	"syscall"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/terminal"
)

// Config says what the screens open on. The zero value opens on a worked example.
type Config struct {
	// File is a voyage to open, in any format that kurs reads.
	File string
	// Earth and Method are names as the flags --earth and --method take them. They
	// win over what a file says.
	Earth, Method string
	// DefaultEarth and DefaultMethod apply where nothing else names one.
	DefaultEarth, DefaultMethod string
}

// Run shows the screens on standard input and output until the user leaves, and
// restores the terminal. If the terminal goes away first, an unsaved voyage is kept
// in the user's config folder, and offered the next time. Run fails without showing them if the config is faulty.
func Run(c Config) error {
	var onMarks finding.List // the opening example reads them
	m, err := newApp(c, surroundings{
		places: userfolder.Gazetteer(onMarks.Add), seed: rand.Uint64N(1e6), typist: problem.Typist{German: terminal.German()},
		ascii: !terminal.UTF8(), profile: terminal.Profile(), light: terminal.Light(),
		rescue: userfolder.Unsaved(userfolder.Path()),
	})
	if err != nil {
		return err
	}
	if onMarks != nil && m.dialog == nil {
		m.list("About your own marks", onMarks)
	}
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	_, err = tea.NewProgram(m, tea.WithContext(ctx), tea.WithColorProfile(m.profile)).Run()
	if errors.Is(err, tea.ErrInterrupted) || errors.Is(err, context.Canceled) {
		err = nil
	}
	if !m.leaving {
		err = errors.Join(err, m.voyage.interrupt())
	}
	return err
}
