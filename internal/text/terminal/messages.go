package terminal

import (
	"bufio"
	"fmt"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// eraseToEnd clears a terminal's line from the cursor on.
const eraseToEnd = "\x1b[K"

// Messages writes errors, warnings and progress. It is safe for concurrent use.
type Messages struct {
	file       *os.File
	isTerminal bool
	bytes      atomic.Int64

	mutex   sync.Mutex
	out     *bufio.Writer
	doing   string
	showing bool // a progress line stands on the screen
}

// NewMessages returns messages that go to a file. Call Flush before the program ends.
func NewMessages(f *os.File) *Messages {
	return &Messages{file: f, isTerminal: Is(f), out: bufio.NewWriter(f)}
}

// Print writes a message: as one line for a program, and wrapped for a terminal.
func (m *Messages) Print(text string) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.clear()
	for line := range strings.SplitSeq(text, "\n") {
		lines := []string{usertext.Clean(line)}
		if m.isTerminal {
			cols, _ := Size(m.file)
			if layout.Width(lines[0]) > cols {
				lines = layout.Wrap(lines[0], cols-2)
			}
		}
		_, _ = m.out.WriteString(strings.Join(lines, "\n  ") + "\n") // there is nowhere to report a failure
	}
	if m.isTerminal {
		_ = m.out.Flush()
	}
}

// Flush takes the progress line away and writes what is held back.
func (m *Messages) Flush() {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.doing = ""
	m.clear()
	_ = m.out.Flush() // there is nowhere to report a failure
}

func (m *Messages) clear() {
	if m.showing {
		_, _ = m.out.WriteString("\r" + eraseToEnd)
		m.showing = false
	}
}

// Doing names the work at hand for the progress line. With "" there is no such line.
func (m *Messages) Doing(what string) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.doing = what
	m.bytes.Store(0)
	if m.showing && what == "" { // other work is drawn over it
		m.clear()
		_ = m.out.Flush()
	}
}

// Count adds to the bytes that the progress line shows.
func (m *Messages) Count(bytes int) { m.bytes.Add(int64(bytes)) }

// ShowProgress shows a progress line from now on, on a terminal and only there.
func (m *Messages) ShowProgress() {
	if !m.isTerminal {
		return
	}
	go func() {
		began := time.Now()
		time.Sleep(400 * time.Millisecond) // quick work shows no progress
		for range time.Tick(200 * time.Millisecond) {
			m.drawProgress(time.Since(began))
		}
	}()
}

func (m *Messages) drawProgress(elapsed time.Duration) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.doing == "" {
		return
	}
	line := fmt.Sprintf("%3.0f s  %s", elapsed.Seconds(), usertext.Clean(m.doing))
	if n := m.bytes.Load(); n > 0 {
		line += fmt.Sprintf("  %.0f MiB", float64(n)/(1<<20))
	}
	cols, _ := Size(m.file)
	_, _ = m.out.WriteString("\r" + layout.Cut(line, cols-1) + eraseToEnd)
	m.showing = m.out.Flush() == nil
}
