package tui

import (
	"path/filepath"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/browse"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// askSave asks for a name and saves. Once the voyage is saved it calls then, if that is not nil.
func (v *voyageScreen) askSave(then func()) { v.askSaveAs(fileformat.Unset, then) }

// askSaveAs is askSave with a name proposed for a format, unless that is unset.
func (v *voyageScreen) askSaveAs(proposed fileformat.Format, then func()) {
	if v.plan == nil {
		v.tell(v.hint, sentence(voyage.ErrTooShort))
		return
	}
	name, formatName := v.fileName(), ""
	if proposed != fileformat.Unset {
		name = strings.TrimSuffix(name, filepath.Ext(name)) + proposed.Extension()
		if byName, _ := fileformat.Plans.Choose("", name); byName != proposed {
			formatName = proposed.String()
		}
	}
	v.ask("Save the voyage", func(texts []string) outcome {
		path := browse.Resolve(".", texts[0])
		format, err := fileformat.Plans.Choose(texts[1], path)
		if err != nil {
			return outcome{err: err}
		}
		return v.saving(format, func() { v.saveCarefully(path, format, then) })
	}, newField("File", name), newField("Format", formatName).ifEmpty("by the extension"))
}

// saving previews what a format has no place for. A list that is too long for the form is shown before the save.
func (v *voyageScreen) saving(format fileformat.Format, save func()) outcome {
	const maxLossLines = 10
	preview := "Saves as " + format.String() + ifKnown(format.IsPrinted(), ", a plan to be printed") + "."
	preview += "\nFormats: " + strings.Join(fileformat.Plans.Names(), ", ") + "."
	losses := v.file.Losses(format, []*voyage.Plan{v.plan})
	lines := v.findingLines(losses, dialogTextWidth)
	if len(lines) <= maxLossLines {
		return outcome{preview: preview, doubts: losses, apply: save}
	}
	tooMany := finding.Warnf(finding.Loss, "the output leaves out more than fits here: enter lists it all before it saves")
	return outcome{preview: preview, doubts: finding.List{tooMany}, apply: func() {
		v.askQuestion("Save without these?", lines, bind("enter", "save as "+format.String(), save))
	}}
}

// fileName proposes the file that the voyage came from, or else one named after it.
func (v *voyageScreen) fileName() string {
	if v.origin.Path != "" {
		return strings.TrimPrefix(v.origin.Path, input.ExamplePrefix)
	}
	return strings.ReplaceAll(usertext.Fold(v.plan.Title()), " ", "-") + ".gpx"
}

// saveCarefully asks before it replaces another file, or one that holds more than kurs keeps.
func (v *voyageScreen) saveCarefully(path string, format fileformat.Format, then func()) {
	objection := v.origin.Objection(path, format, v.reading())
	if objection == "" {
		v.save(path, format, then)
		return
	}
	fresh := safefile.FreeName(path, "")
	v.confirm("Replace the file?", objection,
		bind("enter", "save as "+usertext.Clean(filepath.Base(fresh)), func() { v.save(fresh, format, then) }),
		bind("r", "replace it", func() { v.save(path, format, then) }))
}

func (v *voyageScreen) save(path string, format fileformat.Format, then func()) {
	plan := v.plan
	if format.IsPrinted() {
		plan = v.printed()
	}
	if err := replace.Save(path, format, plan); err != nil {
		v.alert("The voyage is not saved", err)
		return
	}
	if format.IsPrinted() {
		v.tell(v.hint, "The plan is written to "+path+", to be printed. To keep the voyage itself, save it in another format.")
		return
	}
	v.origin = replace.OriginAt(path)
	v.history.markSaved(v.state)
	v.tell(v.good, "Saved as "+path+".")
	if then != nil {
		then()
	}
}
