package problem

import "github.com/notional-machines/notional/analysis"

// The kinds of mistake.
var (
	BadCharacter      = &Kind{"bad-character", analysis.Error}
	BadDirective      = &Kind{"bad-directive", analysis.Error}
	BadEscape         = &Kind{"bad-escape", analysis.Error}
	ChainedComparison = &Kind{"chained-comparison", analysis.Error}
	EmptyList         = &Kind{"empty-list", analysis.Error}
	ForeignComment    = &Kind{"foreign-comment", analysis.Error}
	InsertCycle       = &Kind{"insert-cycle", analysis.Error}
	InsertLimit       = &Kind{"insert-limit", analysis.Error}
	LoopHead          = &Kind{"loop-head", analysis.Error}
	MethodHead        = &Kind{"method-head", analysis.Error}
	MissingEnd        = &Kind{"missing-end", analysis.Error}
	MissingFile       = &Kind{"missing-file", analysis.Error}
	MissingKeyword    = &Kind{"missing-keyword", analysis.Error}
	MissingPhrase     = &Kind{"missing-phrase", analysis.Error}
	Negation          = &Kind{"negation", analysis.Error}
	OpenComment       = &Kind{"open-comment", analysis.Error}
	OpenQuote         = &Kind{"open-quote", analysis.Error}
	PastedCharacter   = &Kind{"pasted-character", analysis.Error}
	ProcedureHead     = &Kind{"procedure-head", analysis.Error}
	RepeatedSection   = &Kind{"repeated-section", analysis.Error}
	TooDeep           = &Kind{"too-deep", analysis.Error}
	Unexpected        = &Kind{"unexpected", analysis.Error}
)
