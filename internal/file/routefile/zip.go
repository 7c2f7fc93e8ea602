package routefile

import (
	"archive/zip"
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// readArchive reads a KMZ, an RTZP or an archive of route files.
func (f *File) readArchive(archive *input.Source) error {
	all := archive.Members
	members := routeMembers(all)
	if members == nil {
		return errors.New("the archive holds no RTZ, GPX, KML or GeoJSON file, and is no XLSX workbook")
	}
	if err := input.CheckUnpacked(members); err != nil {
		return err
	}
	kind := path.Ext(members[0].Name)
	for _, m := range all {
		if !strings.EqualFold(path.Ext(m.Name), kind) {
			f.passOver(m)
		}
	}
	var firstFault error
	for _, m := range members {
		if f.Voyages != nil && isMainKML(members[0]) {
			f.passOver(m) // only if the main file has no route are those that it links to read
			continue
		}
		good := len(f.Voyages)
		if err := f.readMember(archive, m); err != nil {
			fault := finding.InFile(f.Name+"/"+strings.Trim(usertext.Quote(m.Name), `"`), err)
			if errors.Is(err, voyage.ErrTooMany) {
				return fault
			}
			if firstFault == nil {
				firstFault = fault
			}
			f.Voyages = f.Voyages[:good]
			f.passOverPart(usertext.Quote(m.Name)+" in the archive", err)
			f.extra("members that cannot be read")
		}
	}
	if len(f.Voyages) == 0 {
		return firstFault
	}
	return nil
}

// routeMembers returns the members that hold routes: all of the first kind that there is.
func routeMembers(all []*zip.File) []*zip.File {
	for _, suffix := range [...]string{".rtz", ".kml", ".gpx", ".geojson", ".s421", ".rt3", ".route"} {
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
	// In an archive these are mostly notes and metadata, and no routes.
	isMetadata := slices.Contains([]string{".txt", ".text", ".xml", ".json"}, strings.ToLower(path.Ext(m.Name)))
	if fileformat.IsReadable(path.Base(m.Name)) && !isMetadata {
		f.warn(finding.Unread, "%s in the archive is not read", usertext.Quote(m.Name))
	}
}

func (f *File) readMember(archive *input.Source, m *zip.File) error {
	source, err := m.Open()
	if err != nil {
		return err
	}
	if strings.HasSuffix(strings.ToLower(m.Name), ".geojson") {
		err = f.readJSON(archive.DecodeMember(source))
	} else {
		err = f.readXML(archive.DecodeMember(source))
	}
	return cmp.Or(err, source.Close())
}
