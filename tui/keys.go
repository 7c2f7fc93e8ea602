package tui

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
)

// action is a key with its help and what it does, so that these cannot drift apart.
type action struct {
	key.Binding
	do    func()
	brief bool // it is shown in the help line too

	// An action that is in the menu has a sentence there, and further words by which it is found.
	about, words string
}

// bind returns an action for keys that the help shows by a name. Without a name it stays out of the help.
func bind(name, help string, do func(), keys ...string) action {
	if len(keys) == 0 {
		keys = []string{name}
	}
	return action{Binding: key.NewBinding(key.WithKeys(keys...), key.WithHelp(name, help)), do: do}
}

// also is bind for a key that another action's help covers.
func also(do func(), keys ...string) action { return bind("", "", do, keys...) }

func (a action) inHelpLine() action { return a.inHelpLineIf(true) }

func (a action) inHelpLineIf(shown bool) action {
	a.brief = shown
	return a
}

func (a action) inMenu(about, words string) action {
	a.about, a.words = about, words
	return a
}

func (a action) when(enabled bool) action {
	a.SetEnabled(enabled)
	return a
}

// group is actions under a heading.
type group struct {
	title   string
	actions []action
}

// perform does the first action that has the key, and reports whether there is one.
func perform(msg tea.KeyPressMsg, groups ...group) bool {
	for _, g := range groups {
		for _, a := range g.actions {
			if key.Matches(msg, a.Binding) {
				a.do()
				return true
			}
		}
	}
	return false
}

// briefly returns the bindings of the help line.
func briefly(groups ...group) (bindings []key.Binding) {
	for _, g := range groups {
		for _, a := range g.actions {
			if a.brief && a.Enabled() {
				bindings = append(bindings, a.Binding)
			}
		}
	}
	return bindings
}

// cycle moves an index among n places, and from the last round to the first.
func cycle(index, by, n int) int { return (index + by + n) % n }
