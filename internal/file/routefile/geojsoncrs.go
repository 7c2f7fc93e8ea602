package routefile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// crs refuses the old member that names coordinates other than degrees of WGS 84.
func (s *stream) crs() error {
	name := "CRS84"
	var read func() error
	read = func() error {
		return s.value(visitor{scalar: func(text string) { name = text }, member: func(key string) error {
			if slices.Contains([]string{"properties", "name", "code", "href", "urn"}, key) {
				return read()
			}
			return s.skip()
		}})
	}
	err := read()
	if err == nil && !isWGS84(name) {
		return fmt.Errorf("the coordinates are in %s: save the file in WGS 84 degrees", usertext.Quote(name))
	}
	return err
}

var (
	// EPSG 4326 and 4979 are WGS 84. 4258 and 4937 are ETRS89, which lies within a metre of it.
	degreesCode = lazy.Regexp(`(?:^|epsg(?:\D.*\D|\D)?)(?:4326|4979|4258|4937)(?:$|[/.,()]|:?wgs84$)`)
	degreesName = lazy.Regexp(`crs:*84h?/?$|^(?:gcs|ogc:*)?(?:wgs|worldgeodeticsystem):?(?:19)?84(?:\((?:g\d+|3d|crs84h?)\))?$|^etrs89$|` +
		`^geogc(?:s|rs)\["(?:gcs)?wgs(?:19)?84"|^\+proj=longlat.*\+(?:datum|ellps)=wgs84`)
	crsSpacing = strings.NewReplacer(" ", "", "_", "", "-", "")
)

// isWGS84 reports whether a name, a code, a URN or a URL stands for degrees of WGS 84.
func isWGS84(name string) bool {
	plain := crsSpacing.Replace(strings.ToLower(name))
	return !strings.HasPrefix(plain, "proj") && degreesCode().MatchString(plain) || degreesName().MatchString(plain)
}
