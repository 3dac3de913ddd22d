package complete

// This file lists the templates of constructs.

import "github.com/notional-machines/notional/analysis"

var snippets = []analysis.Completion{
	{Label: "fun … end", Snippet: "fun {${1:Name} ${2:X}}\n   $0\nend"},
	{Label: "fun lazy … end", Snippet: "fun lazy {${1:Name} ${2:X}}\n   $0\nend"},
	{Label: "proc … end", Snippet: "proc {${1:Name} ${2:X}}\n   $0\nend"},
	{Label: "local … in … end", Snippet: "local ${1:X} in\n   $0\nend"},
	{Label: "if … then … else … end", Snippet: "if ${1:Condition} then\n   $2\nelse\n   $0\nend"},
	{Label: "case … of … end", Snippet: "case ${1:X}\nof ${2:Pattern} then $3\nelse $0\nend"},
	{Label: "case … of nil … [] H|T … end", Snippet: "case ${1:Xs}\nof nil then $2\n[] ${3:H}|${4:T} then $0\nend"},
	{Label: "for … in … do … end", Snippet: "for ${1:X} in ${2:Xs} do\n   $0\nend"},
	{Label: "thread … end", Snippet: "thread $0 end"},
	{Label: "try … catch … end", Snippet: "try\n   $1\ncatch ${2:E} then\n   $0\nend"},
	{Label: "raise … end", Snippet: "raise $0 end"},
	{Label: "class … end", Snippet: "class ${1:Name}\n   attr ${2:value}\n   meth ${3:init}\n      $0\n   end\nend"},
	{Label: "meth … end", Snippet: "meth ${1:name}(${2:X})\n   $0\nend"},
	{Label: "functor … end", Snippet: "functor\nimport\n   ${1:System}\nexport\n   ${2:Name}\ndefine\n   $0\nend"},
}

func (c *completer) snippets() { c.candidates = append(c.candidates, snippets...) }
