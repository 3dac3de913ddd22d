package main

// This file has what a shell completes.

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

func completionCommand() *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	return &cobra.Command{
		Use:   "completion " + strings.Join(shells, "|"),
		Short: "Print a script that lets a shell complete commands, flags and files",
		Example: `  source <(notional completion bash)    in ~/.bashrc, after bash-completion
  source <(notional completion zsh)     in ~/.zshrc, after compinit
  notional completion fish > ~/.config/fish/completions/notional.fish
  notional completion powershell | Out-String | Invoke-Expression`,
		ValidArgs: shells,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch strings.Join(args, " ") {
			case "bash":
				return cmd.Root().GenBashCompletionV2(stdout, true)
			case "zsh":
				return cmd.Root().GenZshCompletion(stdout)
			case "fish":
				return cmd.Root().GenFishCompletion(stdout, true)
			case "powershell":
				return cmd.Root().GenPowerShellCompletionWithDesc(stdout)
			}
			return fmt.Errorf("completion takes one shell: %s", strings.Join(shells, ", "))
		},
	}
}

// offer makes a shell complete a flag with some values.
func offer(cmd *cobra.Command, flag string, values ...string) {
	// It fails only for a flag that is missing or has its values already.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// offerFiles completes the source files of the languages that are an L.
func offerFiles[L any](cmd *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	// With --language a file may have any name, as may a program's own arguments.
	if cmd.Flags().Changed("language") || len(args) > 0 && !strings.HasSuffix(cmd.Use, "...") {
		return nil, cobra.ShellCompDirectiveDefault
	}
	var extensions []string
	for _, language := range languages() {
		if _, ok := language.(L); ok {
			for _, extension := range language.Extensions() {
				extensions = append(extensions, strings.TrimPrefix(extension, "."))
			}
		}
	}
	return extensions, cobra.ShellCompDirectiveFilterFileExt
}
