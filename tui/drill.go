package tui

func newDrillScreen(m *model) screen { return newTableScreen(m) }
