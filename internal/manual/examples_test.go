package manual_test

// This file runs the fences of one page.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

var (
	programLanguages = []string{"oz", "source", "ocaml"}
	onlyNotional     = regexp.MustCompile(`^(notional .*\n)+$`)
)

// A reader types a page's examples into a shell.
type reader struct {
	t      *testing.T
	folder string
	status int     // of the last command
	unused []fence // the saved files that no command has named yet
	faults []string
}

// runExamples returns what is wrong with the examples, and the page with their actual output.
func runExamples(t *testing.T, p *page) (faults []string, rewritten string) {
	for tool, needed := range map[string]bool{"sh": true, "jq": bytes.Contains(p.text, []byte("| jq "))} {
		if _, err := exec.LookPath(tool); needed && err != nil {
			t.Skipf("the examples need %s", tool)
		}
	}
	r := &reader{t: t, folder: t.TempDir()}
	must(t, os.CopyFS(filepath.Join(r.folder, "examples"), os.DirFS(root+"/examples")))
	copied := 0
	for _, f := range p.fences {
		switch {
		case f.excuse != "":
			t.Logf("%s is not run: %s", f.place, f.excuse)
		case f.language == "console":
			rewritten += string(p.text[copied:f.start]) + r.console(f)
			copied = f.end
		case f.language == "sh" && onlyNotional.MatchString(f.text):
			if output := r.shell(f, "set -e\n"+f.text); r.status != 0 {
				r.fault(f, "a command ends with status %d:\n%s", r.status, output)
			}
		case f.file != "":
			r.save(f)
		default:
			r.check(f)
		}
	}
	for _, f := range r.unused {
		r.check(f)
	}
	return r.faults, rewritten + string(p.text[copied:])
}

func (r *reader) save(f fence) {
	if !filepath.IsLocal(f.file) {
		r.fault(f, "%s is outside the page's folder", f.file)
		return
	}
	file := filepath.Join(r.folder, f.file)
	if i := slices.IndexFunc(r.unused, func(old fence) bool { return old.file == f.file }); i >= 0 {
		r.check(r.unused[i])
		r.unused = slices.Delete(r.unused, i, i+1)
	}
	must(r.t, os.MkdirAll(filepath.Dir(file), 0o755))
	must(r.t, os.WriteFile(file, []byte(f.text), 0o644))
	r.unused = append(r.unused, f)
}

// check is for a fence that no command uses.
func (r *reader) check(f fence) {
	if !slices.Contains(programLanguages, f.language) {
		r.fault(f, "nothing runs this fence; use it in a console fence, or put <!-- not run: REASON --> above it")
		return
	}
	check := exec.CommandContext(r.t.Context(), command, "check", "--language", f.language, "-")
	check.Dir, check.Stdin = r.folder, strings.NewReader(f.text)
	if output, err := check.CombinedOutput(); err != nil || len(output) > 0 {
		r.fault(f, "the program does not pass notional check:\n%s", output)
	}
}

// console returns the fence's commands, each with its actual output.
func (r *reader) console(f fence) string {
	var session, indented strings.Builder
	for line := range strings.Lines(f.text) {
		if script, ok := strings.CutPrefix(line, "$ "); ok {
			session.WriteString(line + r.shell(f, script))
		}
	}
	for line := range strings.Lines(session.String()) {
		if line = strings.TrimRight(line, " \n"); line != "" {
			indented.WriteString(f.indent + line)
		}
		indented.WriteByte('\n')
	}
	return indented.String()
}

func (r *reader) shell(f fence, script string) string {
	words := strings.Fields(script)
	r.unused = slices.DeleteFunc(r.unused, func(saved fence) bool {
		return slices.ContainsFunc(words, func(word string) bool {
			return strings.HasPrefix(saved.file+"/", path.Clean(word)+"/")
		})
	})
	ctx, cancel := context.WithTimeout(r.t.Context(), 2*time.Minute)
	defer cancel()
	shell := exec.CommandContext(ctx, "sh", "-c", fmt.Sprintf("(exit %d); %s", r.status, script))
	shell.Dir, shell.WaitDelay = r.folder, time.Second
	shell.Env = []string{"PATH=" + filepath.Dir(command) + string(os.PathListSeparator) + os.Getenv("PATH"), "HOME=" + r.folder, "GORACE=" + os.Getenv("GORACE")}
	output, err := shell.CombinedOutput()
	must(r.t, ctx.Err())
	if _, exited := errors.AsType[*exec.ExitError](err); !exited {
		must(r.t, err)
	}
	const notFound = 127
	if r.status = shell.ProcessState.ExitCode(); r.status == notFound {
		r.fault(f, "a command is not installed: %s", strings.TrimSpace(script))
	}
	if len(output) > 0 && output[len(output)-1] != '\n' {
		output = append(output, '\n')
	}
	return string(output)
}

func (r *reader) fault(f fence, format string, args ...any) {
	r.faults = append(r.faults, f.place+": "+strings.TrimSpace(fmt.Sprintf(format, args...)))
}
