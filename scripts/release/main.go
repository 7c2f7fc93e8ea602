// Release builds the archives for Linux, macOS and Windows on amd64 and arm64, each
// with the licences, the credits and shell completions. Run it from the root:
//
//	go run ./scripts/release [-version v1.0.0] [-to dist]
package main

import (
	"archive/tar"
	"archive/zip"
	"cmp"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/safefile"
)

func main() {
	described, _ := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output() // empty outside a clone
	version := flag.String("version", cmp.Or(strings.TrimSpace(string(described)), "devel"), "what kurs --version says")
	to := flag.String("to", "dist", "the folder for the archives")
	flag.Parse()
	stage, err := os.MkdirTemp("", "kurs-release")
	if err == nil {
		err = errors.Join(release(stage, *version, *to), os.RemoveAll(stage))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func goCommand(env []string, args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(append(os.Environ(), "CGO_ENABLED=0"), env...), os.Stderr
	return cmd.Output()
}

func release(stage, version, to string) error {
	if err := errors.Join(os.MkdirAll(to, 0o755), gather(stage)); err != nil {
		return err
	}
	for _, target := range strings.Fields("linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64") {
		system, arch, _ := strings.Cut(target, "/")
		binary, extension, pack := filepath.Join(stage, "kurs"), ".tar.gz", packTar
		if system == "windows" {
			binary, extension, pack = binary+".exe", ".zip", packZip
		}
		env := []string{"GOOS=" + system, "GOARCH=" + arch}
		if _, err := goCommand(env, "build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", binary, "./cmd/kurs"); err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		archive := filepath.Join(to, fmt.Sprintf("kurs_%s_%s_%s%s", version, system, arch, extension))
		err := errors.Join(gatherLicenses(stage, env), safefile.Write(archive, func(w io.Writer) error { return pack(w, os.DirFS(stage)) }),
			os.Remove(binary), os.RemoveAll(filepath.Join(stage, "licenses")))
		if err != nil {
			return err
		}
		fmt.Println(archive)
	}
	return nil
}

func put(path string, data []byte, err error) error {
	if err = cmp.Or(err, os.MkdirAll(filepath.Dir(path), 0o755)); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o644)
}

func copyFile(to, from string) error {
	data, err := os.ReadFile(from)
	return put(to, data, err)
}

// gather collects what all archives have besides the program.
func gather(stage string) error {
	err := os.CopyFS(filepath.Join(stage, "docs"), os.DirFS("docs"))
	for _, name := range [...]string{"README.md", "LICENSE", "CREDITS.md"} {
		err = errors.Join(err, copyFile(filepath.Join(stage, name), name))
	}
	for shell, name := range map[string]string{"bash": "kurs.bash", "zsh": "_kurs", "fish": "kurs.fish", "powershell": "kurs.ps1"} {
		script, errRun := goCommand(nil, "run", "-trimpath", "./cmd/kurs", "completion", shell)
		err = errors.Join(err, put(filepath.Join(stage, "completions", name), script, errRun))
	}
	return err
}

// gatherLicenses collects those of the land, of the ports and of the modules in one target's program.
func gatherLicenses(stage string, env []string) error {
	modules, err := goCommand(env, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./cmd/kurs")
	for line := range strings.Lines(string(modules) + "world-atlas internal/geo/coast/data\nsea-ports internal/nav/ports/data\n") {
		module, folder, _ := strings.Cut(strings.TrimSpace(line), " ")
		files, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*")) // the pattern is valid
		for _, file := range files {
			err = errors.Join(err, copyFile(filepath.Join(stage, "licenses", module, filepath.Base(file)), file))
		}
	}
	return err
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
