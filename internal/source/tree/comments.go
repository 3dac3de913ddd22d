package tree

// This file finds the comment that describes a declaration.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// Doc returns the text of the comments on the lines right above a statement.
func (p *Program) Doc(statement analysis.Span) string {
	comments := p.Comments
	end, _ := slices.BinarySearchFunc(comments, statement.Start, func(c analysis.Span, offset int) int { return c.Start - offset })
	start := end
	for below := statement; start > 0 && LeadsInto(comments[start-1], below); below = comments[start] {
		start--
	}
	var lines []string
	for _, comment := range comments[start:end] {
		for line := range strings.Lines(strings.TrimSuffix(comment.Text()[min(2, len(comment.Text())):], "*/")) {
			lines = append(lines, strings.TrimSpace(strings.TrimLeft(line, " \t*/")))
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// LeadsInto reports whether a comment has its lines to itself, and ends just above a span.
func LeadsInto(comment, below analysis.Span) bool {
	file, text := comment.File, comment.File.Text
	return file.LineOf(comment.End) == below.Line()-1 &&
		strings.TrimLeft(text[comment.End:below.Start], " \t\r\n") == "" &&
		strings.TrimLeft(text[file.Line(comment.Line()).Start:comment.Start], " \t") == ""
}
