package harness

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
)

var programs struct {
	sync.Mutex
	dir string
}

// Program builds a command of this repository, unless it has done so already,
// and returns the path of the executable. The command's directory is given from
// the repository's root, inside which the caller must be running.
func Program(dir string, gmp bool) (string, error) {
	programs.Lock()
	defer programs.Unlock()
	if programs.dir == "" {
		var err error
		if programs.dir, err = os.MkdirTemp("", "lastdigit-bench"); err != nil {
			return "", err
		}
	}
	tags := ""
	if gmp {
		tags = "gmp"
	}
	path := filepath.Join(programs.dir, filepath.Base(dir)+"-"+tags)
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	root, err := output(exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/lastdigit-go/lastdigit"))
	if err != nil {
		return "", err
	}
	_, err = output(exec.Command("go", "build", "-C", filepath.Join(root, dir), "-tags="+tags, "-o", path))
	return path, err
}

// RemovePrograms deletes what [Program] built.
func RemovePrograms() error {
	programs.Lock()
	defer programs.Unlock()
	dir := programs.dir
	programs.dir = ""
	return os.RemoveAll(dir)
}

// Child runs a command that measures something and prints seconds, then peak bytes.
func Child(cmd *exec.Cmd) (s Sample, err error) {
	text, err := output(cmd)
	if err == nil {
		_, err = fmt.Sscan(text, &s.Seconds, &s.Peak)
	}
	return s, err
}

func output(cmd *exec.Cmd) (string, error) {
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	text, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w\n%s", cmd, err, &complaint)
	}
	return strings.TrimSpace(string(text)), nil
}

// Build returns this library's contender: a command built without the gmp tag.
func Build(dir string, probe func(program string) (Sample, error)) []Contender {
	return []Contender{{Name: Native, Probe: Built(dir, false, probe)}}
}

// Built returns a probe of the command that [Program] builds.
func Built(dir string, gmp bool, probe func(program string) (Sample, error)) func() (Sample, error) {
	return func() (Sample, error) {
		program, err := Program(dir, gmp)
		if err != nil {
			return Sample{}, err
		}
		return probe(program)
	}
}
