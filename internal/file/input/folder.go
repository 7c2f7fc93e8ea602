package input

import (
	"errors"
	"os"
	"path/filepath"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
)

// FilesAt returns a path or, for a folder, the files in it that kurs may read and that are not to be left out.
func FilesAt(path string, leaveOut func(file string) bool) (files []string, _ error) {
	if !IsFolder(path) {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		file := filepath.Join(path, entry.Name())
		if !entry.IsDir() && fileformat.IsReadable(entry.Name()) && !leaveOut(file) {
			files = append(files, file)
		}
	}
	if err == nil && files == nil {
		err = errors.New("the folder has no voyage files or tables")
	}
	if err != nil {
		return files, Failure(path, err)
	}
	return files, nil
}

// IsFolder reports whether a path leads to a folder.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
