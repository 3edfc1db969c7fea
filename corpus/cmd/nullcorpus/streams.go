package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/nullcert/nullcert/corpus/internal/draft"
	"github.com/nullcert/nullcert/format/argv"
)

func warn(kind, message string) {
	progress.clear()
	fmt.Fprintf(os.Stderr, "nullcorpus: %s: %s\n", kind, argv.Printable(message))
}

// say prints a result: the value if --json is set, and else the line.
func say(c *cli.Context, value any, line string, args ...any) (err error) {
	progress.clear()
	if c.Bool("json") {
		err = json.NewEncoder(os.Stdout).Encode(value)
	} else {
		_, err = fmt.Println(argv.Printable(fmt.Sprintf(line, args...)))
	}
	return draft.Blame("standard output", err)
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprint(n, " ", noun, "s")
}

func jsonFlag(usage string) cli.Flag { return &cli.BoolFlag{Name: "json", Usage: usage} }

func outputFlag() cli.Flag {
	return &cli.StringFlag{Name: "o", Aliases: []string{"output"}, Value: "-", DefaultText: "standard output", Usage: "write to `FILE`"}
}

// output lets fill write to the file that -o names. A file of that name stays as
// it was unless all goes well.
func output(c *cli.Context, fill func(io.Writer) error) error {
	name := c.String("o")
	guarded := func(w io.Writer) error { return fill(interruptibleWriter{c.Context, w}) }
	if name == "-" || name == "" {
		return draft.Fill("standard output", os.Stdout, guarded)
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	if info, err := os.Stat(name); err != nil || info.Mode().IsRegular() {
		return draft.Write(filepath.Dir(name), name, guarded)
	}
	device, err := os.OpenFile(name, os.O_WRONLY, 0) // or a pipe; a rename would destroy either
	if err != nil {
		return draft.Blame(name, err)
	}
	defer device.Close()
	return draft.Fill(name, device, guarded)
}

// fileOutput is output for what is no use on a terminal.
func fileOutput(c *cli.Context, fill func(io.Writer) error) error {
	if c.String("o") == "-" && term.IsTerminal(int(os.Stdout.Fd())) {
		return errors.New("this is not for a terminal; give -o FILE")
	}
	return output(c, fill)
}

type interruptibleWriter struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptibleWriter) Write(p []byte) (int, error) {
	if err := context.Cause(i.ctx); err != nil {
		return 0, err
	}
	return i.w.Write(p)
}

// input lets use read the named file, or standard input for "-", and names it in any error.
func input(name string, use func(io.Reader) error) (err error) {
	file := os.Stdin
	if name == "-" {
		name = "standard input"
	} else if file, err = os.Open(name); err != nil {
		return err
	} else {
		defer file.Close()
	}
	if err := use(file); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// progress is the line on a terminal that says how far a command is. It appears after a second.
var progress meter

type meter struct {
	sync.Mutex
	once  sync.Once
	line  string
	shown bool
}

func (m *meter) set(line string, args ...any) {
	m.once.Do(func() { go m.run() })
	m.Lock()
	defer m.Unlock()
	m.line = fmt.Sprintf(line, args...)
}

func (m *meter) run() {
	start := time.Now()
	time.Sleep(time.Second)
	for range time.Tick(100 * time.Millisecond) {
		width, _, err := term.GetSize(int(os.Stderr.Fd()))
		if err != nil {
			return
		}
		m.Lock()
		if m.line != "" {
			fmt.Fprintf(os.Stderr, "\r%.*s\x1b[K", max(width-1, 20), fmt.Sprint(time.Since(start).Truncate(time.Second), " ", m.line))
			m.shown = true
		}
		m.Unlock()
	}
}

// clear removes the line until it is next set.
func (m *meter) clear() {
	m.Lock()
	defer m.Unlock()
	if m.shown {
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
	m.line, m.shown = "", false
}
