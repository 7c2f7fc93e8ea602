package routefile

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// mostWorkbookBytes bounds a workbook as it is packed, since it is held in memory.
const mostWorkbookBytes = 64 << 20

// directoryMeter fails once too much has been read for an archive's directory.
type directoryMeter struct {
	io.ReaderAt
	allowance int
	done      bool
}

func (d *directoryMeter) ReadAt(p []byte, offset int64) (int, error) {
	if d.allowance -= len(p); d.allowance < 0 && !d.done {
		return 0, errors.New("its directory is larger than 4 MiB")
	}
	return d.ReaderAt.ReadAt(p, offset)
}

// readZip reads a workbook, a KMZ, an RTZP or an archive of route files.
func (f *File) readZip(whole *io.SectionReader) error {
	metered := &directoryMeter{ReaderAt: whole, allowance: 4 << 20}
	archive, err := zip.NewReader(metered, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked by its name
		return fmt.Errorf("the archive cannot be read: %w", err)
	}
	metered.done = true
	members := routeMembers(archive.File)
	isWorkbook := slices.ContainsFunc(archive.File, func(m *zip.File) bool { return m.Name == "xl/workbook.xml" })
	if isWorkbook {
		members = archive.File
	}
	var unpacked uint64
	for _, m := range members { // package zip holds each member to its stated size
		if unpacked += min(m.UncompressedSize64, mostBytes+1); unpacked > mostBytes {
			return errors.New("the archive unpacks to more than 256 MiB")
		}
	}
	switch {
	case isWorkbook:
		return f.readWorkbook(whole, archive)
	case members == nil:
		return errors.New("the archive holds no RTZ, GPX, KML or GeoJSON file, and is no XLSX workbook")
	}
	kind := path.Ext(members[0].Name)
	for _, m := range archive.File {
		if !strings.EqualFold(path.Ext(m.Name), kind) {
			f.passOver(m)
		}
	}
	for _, m := range members {
		if f.Voyages != nil && isMainKML(members[0]) {
			f.passOver(m) // only if the main file has no route are those that it links to read
			continue
		}
		if err := f.readMember(m); err != nil {
			return finding.InFile(f.Name+"/"+strings.Trim(usertext.Quote(m.Name), `"`), err)
		}
	}
	return nil
}

// routeMembers returns the members that hold routes: all of the first kind that there is.
func routeMembers(all []*zip.File) []*zip.File {
	for _, suffix := range [...]string{".rtz", ".kml", ".gpx", ".geojson"} {
		var members []*zip.File
		for _, m := range all {
			if name := strings.ToLower(path.Base(m.Name)); strings.HasSuffix(name, suffix) && !strings.HasPrefix(name, "._") {
				members = append(members, m)
			}
		}
		if main := slices.IndexFunc(members, isMainKML); main > 0 {
			members[0], members[main] = members[main], members[0]
		}
		if members != nil {
			return members
		}
	}
	return nil
}

func isMainKML(m *zip.File) bool { return strings.EqualFold(path.Base(m.Name), "doc.kml") }

// passOver notes a member that is not read.
func (f *File) passOver(m *zip.File) {
	f.extra("attachments")
	if kind := strings.ToLower(path.Ext(m.Name)); IsKnown(path.Base(m.Name)) && !slices.Contains([]string{".txt", ".xml", ".json"}, kind) {
		f.warn("%s in the archive is not read", usertext.Quote(m.Name))
	}
}

func (f *File) readMember(m *zip.File) error {
	source, err := m.Open()
	if err != nil {
		return err
	}
	if strings.HasSuffix(strings.ToLower(m.Name), ".geojson") {
		err = f.readJSON(source)
	} else {
		err = f.readXML(source)
	}
	return cmp.Or(err, source.Close())
}

func (f *File) readWorkbook(whole *io.SectionReader, archive *zip.Reader) error {
	// Only sheets and their strings are streamed; the other parts are held in memory.
	var held uint64
	for _, m := range archive.File {
		streamed := strings.HasPrefix(m.Name, "xl/worksheets/sheet") || m.Name == "xl/sharedStrings.xml"
		if !streamed || m.UncompressedSize64 <= tablein.StreamedFrom {
			held += m.UncompressedSize64
		}
	}
	if whole.Size() > mostWorkbookBytes || held > mostWorkbookBytes {
		return errors.New("the workbook is larger than 64 MiB: save the sheet as CSV")
	}
	scratch, remove := safefile.Folder()
	f.closers = append(f.closers, remove)
	table, workbook, err := tablein.OpenWorkbook(f.watched(whole), scratch, f.options.Options)
	if err != nil {
		return err
	}
	f.closers = append(f.closers, func() { _ = workbook.Close() }) // it was only read
	return f.readTable(table)
}
