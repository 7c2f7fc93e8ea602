package safefile

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// Backup copies a file to a new name beside it, with the same permissions, and returns that.
func Backup(path string) (string, error) {
	name := FreeName(path, ".old")
	old, err := os.Open(path)
	if err != nil {
		return "", failure(name, err)
	}
	defer func() { _ = old.Close() }() // it is only read
	info, err := old.Stat()
	if err != nil {
		return "", failure(name, err)
	}
	target, err := follow(name)
	if err != nil {
		return "", failure(name, err)
	}
	return name, replace(name, target, info, func(w io.Writer) error {
		_, err := io.Copy(w, old)
		return err
	})
}

// FreeName returns a name like path that no file has: with a tag before its extension, and a number if need be.
func FreeName(path, tag string) string {
	extension := filepath.Ext(path)
	stem := strings.TrimSuffix(path, extension) + tag
	name := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
