//go:build unix

package safefile

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func contentOf(path string) string { return string(reference.Must(os.ReadFile(path))) }

func TestABackupHasTheOriginalsPermissionsAndNeverWiderOnes(t *testing.T) {
	for _, mode := range []fs.FileMode{0o600, 0o640, 0o400, 0o666} {
		t.Chdir(t.TempDir())
		reference.Must(0, os.WriteFile("a.csv", []byte("old"), mode))
		reference.Must(0, os.Chmod("a.csv", mode))
		name := reference.Must(Backup("a.csv"))
		if got := reference.Must(os.Stat(name)).Mode(); got != mode || contentOf(name) != "old" {
			t.Errorf("the copy of a file in mode %v has %v and %q", mode, got, contentOf(name))
		}
		if first := initialMode(reference.Must(os.Stat("a.csv"))); first&^mode != 0 || first&0o077 != 0 {
			t.Errorf("the copy of a file in mode %v is made in mode %v", mode, first)
		}
	}
}

func TestADanglingLinkIsFollowed(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	reference.Must(0, os.MkdirAll("ship/routes", 0o700))
	for link, target := range map[string]string{
		"plain":            "a",
		"absolute":         folder + "/ship/b",
		"chain":            "ship/next",
		"ship/next":        "routes/c",
		"shortcut":         "ship/routes",
		"ship/routes/back": "../d",
		"through":          "shortcut/../e",
	} {
		reference.Must(0, os.Symlink(target, link))
	}
	for link, file := range map[string]string{
		"plain": "a", "absolute": "ship/b", "chain": "ship/routes/c", "shortcut/back": "ship/d", "through": "ship/e",
	} {
		reference.Must(0, Write(link, writeNew))
		if _, err := os.Readlink(link); err != nil || contentOf(file) != "new" {
			t.Errorf("%s: %v, and %s has %q", link, err, file, contentOf(file))
		}
	}
}

func TestALinkThatLeadsNowhereIsAnErrorAndStays(t *testing.T) {
	t.Chdir(t.TempDir())
	for link, c := range map[string]struct{ target, cause string }{
		"loop": {"loop", "too many levels"},
		"lost": {"missing/a", "no such file"},
	} {
		reference.Must(0, os.Symlink(c.target, link))
		err := Write(link, writeNew)
		if err == nil || !strings.Contains(err.Error(), "cannot write "+link+": "+c.cause) || reference.Must(os.Readlink(link)) != c.target {
			t.Errorf("%s: %v", link, err)
		}
	}
}

func TestAStreamGoesOnWhereItStands(t *testing.T) {
	names := []string{"/dev/fd/%d"}
	if runtime.GOOS == "linux" {
		names = append(names, "/proc/self/fd/%d", "/proc/thread-self/fd/%d")
	}
	t.Chdir(t.TempDir())
	for _, name := range names {
		for _, flag := range []int{0, os.O_APPEND} {
			log := reference.Must(os.OpenFile("log", os.O_WRONLY|os.O_CREATE|os.O_TRUNC|flag, 0o600))
			reference.Must(log.WriteString("before "))
			reference.Must(0, Write(fmt.Sprintf(name, log.Fd()), writeNew))
			reference.Must(log.WriteString(" after"))
			reference.Must(0, log.Close())
			if got := contentOf("log"); got != "before new after" {
				t.Errorf("%s: the log has %q", name, got)
			}
		}
	}
}
