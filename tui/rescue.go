package tui

import "github.com/kurs-nav/kurs/internal/file/replace"

// This file sees that no unsaved voyage is lost.

// guard does something that ends the present voyage, after asking if it is not saved.
func (v *voyageScreen) guard(proceed func()) {
	if !v.unsaved() {
		proceed()
		return
	}
	var answers []action
	if v.plan != nil {
		answers = append(answers, bind("s", "save it first", func() { v.askSave(proceed) }))
	}
	answers = append(answers, bind("d", "discard the changes", func() {
		if v.plan != nil {
			_ = v.rescue.KeepDiscarded(v.plan) // only a safety net: the user has let the voyage go
		}
		proceed()
	}))
	v.confirm("The voyage is not saved", "It has changes that would be lost.", answers...)
}

// interrupt keeps the voyage if it is not saved, when there is nobody left to ask.
func (v *voyageScreen) interrupt() error {
	if !v.unsaved() || v.plan == nil {
		return nil
	}
	return v.rescue.KeepInterrupted(v.plan)
}

func (v *voyageScreen) announceRescued() {
	if v.rescue.Recover() {
		v.tellAlso(v.hint, "kurs last ended with a voyage that was not saved: ctrl+o offers it.")
	}
}

// rescued offers the last unsaved voyage, if there is one.
func (v *voyageScreen) rescued() []choice {
	path, kept, found := v.rescue.Last()
	if !found {
		return nil
	}
	open := func() {
		if err := v.open(path); err != nil {
			v.report(err)
			return
		}
		v.origin = replace.Origin{} // it is to be saved under a name of its own
		v.history.markUnsaved()
	}
	return []choice{{name: "The last unsaved voyage", note: kept.Format("02 Jan 15:04"), take: open}}
}
