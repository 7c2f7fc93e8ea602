package routefile

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// maxListedRoutes is how many routes an error offers to choose from.
const maxListedRoutes = 10

// Choices returns all that can be picked: the voyages, and then the tracks beside them.
func (f *File) Choices() []voyage.Voyage { return slices.Concat(f.Voyages, f.tracks) }

// Pick returns the voyages with a name, or that with a number, from 1, or all for "".
func (f *File) Pick(route string) ([]voyage.Voyage, error) {
	if route == "" {
		return f.Voyages, nil
	}
	all := f.Choices()
	for _, voyages := range [...][]voyage.Voyage{f.Voyages, f.tracks} {
		named := slices.DeleteFunc(slices.Clone(voyages), func(v voyage.Voyage) bool { return !strings.EqualFold(v.Name, route) })
		if len(named) > 0 {
			return named, nil
		}
	}
	if n, err := strconv.Atoi(route); err == nil && n >= 1 && n <= len(all) {
		return all[n-1 : n], nil
	}
	var names []string
	for i, v := range all[:min(len(all), maxListedRoutes)] {
		names = append(names, fmt.Sprint(i+1, " ", usertext.Quote(v.Name)))
	}
	return nil, fmt.Errorf("no route is %s: there are %s", usertext.Quote(route), strings.Join(names, ", "))
}

// Plans solves the voyages that [File.Pick] returns, and reports those that fail.
func (f *File) Plans(route string, o voyage.Options, report func(finding.Finding)) (plans []*voyage.Plan) {
	voyages, err := f.Pick(route)
	if err != nil {
		report(finding.InFile(f.Name, err))
	}
	for _, v := range voyages {
		p, err := o.Plan(v)
		if err == nil {
			plans = append(plans, p)
			continue
		}
		if errors.Is(err, voyage.ErrTooShort) && len(f.Voyages) > 1 {
			err = fmt.Errorf("route %s: %w", usertext.Quote(v.Name), err)
		}
		report(finding.InFile(f.Name, err).With(finding.Fault))
	}
	return plans
}
