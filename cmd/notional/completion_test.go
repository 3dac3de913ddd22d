//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryCommandHasExamples(t *testing.T) {
	root := rootCommand()
	for _, cmd := range append(root.Commands(), root) {
		if !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s has no example", cmd.CommandPath())
		}
	}
}

// Each shell is typed at in a terminal. It echoes the line that it has completed, in brackets.
func TestCompletionInRealShells(t *testing.T) {
	const bashCompletion = "/usr/share/bash-completion/bash_completion"
	for _, shell := range []struct {
		words        []string
		needs, set   string
		filtersFiles bool
	}{
		{[]string{"bash", "--norc"}, bashCompletion, "source " + bashCompletion + `; source <(notional completion bash); notional() { if [[ $1 == __* ]]; then command notional "$@"; else echo "[$*]"; fi; }`, true},
		{[]string{"zsh", "-f"}, "/", `autoload compinit; compinit -u -D; source <(notional completion zsh); notional() { if [[ $1 == __* ]]; then command notional "$@"; else echo "[$*]"; fi; }`, true},
		{[]string{"fish", "--no-config"}, "/", `notional completion fish | source; function notional; if string match -q '__*' -- $argv[1]; command notional $argv; else; echo "[$argv]"; end; end`, false},
	} {
		t.Run(shell.words[0], func(t *testing.T) {
			path, missing := exec.LookPath(shell.words[0])
			if _, err := os.Stat(shell.needs); missing != nil || err != nil {
				t.Skip("it is not installed")
			}
			folder := t.TempDir()
			for _, name := range []string{"sum.oz", "sum.txt", "two words.ml", "tree.ml", "tree.oz", "wallet.sjs"} {
				must(t, os.WriteFile(filepath.Join(folder, name), nil, 0o666))
			}
			process := exec.CommandContext(t.Context(), path, shell.words[1:]...)
			process.Dir, process.Env = folder, []string{"PATH=" + filepath.Dir(command) + ":" + os.Getenv("PATH")}
			typed := attach(t, process, t.TempDir())
			typed.press(shell.set+"; echo re''ady\r", "ready")
			typed.press("notional ker\t--lev\tst\tw\t\r", "[kernel --level strict wallet.sjs]")
			typed.press("notional trace --format la\t--language oc\t\r", "[trace --format latex --language ocaml]")
			typed.press("notional completion f\t\r", "[completion fish]")
			if shell.filtersFiles {
				typed.press("notional run su\t-- sum.t\t\r", "[run sum.oz -- sum.txt]")
				typed.press("notional check su\ttw\t\r", "[check sum.oz two words.ml]")
				typed.press("notional fmt tr\t\r", "[fmt tree.oz]")
			}
		})
	}
}
