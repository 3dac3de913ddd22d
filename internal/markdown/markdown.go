// Package markdown writes a user's text into Markdown so that it stays text.
package markdown

import "strings"

// Escape returns a line as prose, with no markup in it.
func Escape(line string) string {
	var b strings.Builder
	// Indentation would make a line code, and - = + may make it a heading or a list.
	for i, r := range strings.TrimSpace(line) {
		if strings.ContainsRune("\\`*_[]<>#|~&$", r) || i == 0 && strings.ContainsRune("-=+", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// Code returns a text as code within a line.
func Code(text string) string {
	text = strings.NewReplacer("\n", " ", "\r", " ").Replace(text)
	fence := fenceFor(text, 1)
	if len(fence) > 1 || text == "" {
		text = " " + text + " "
	}
	return fence + text + fence
}

// Block returns a text as a block of code in a language.
func Block(language, text string) string {
	fence := fenceFor(text, 3)
	return fence + language + "\n" + text + "\n" + fence
}

// fenceFor returns a run of backquotes longer than any in the text.
func fenceFor(text string, least int) string {
	fence := strings.Repeat("`", least)
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence
}
