package problem

import "github.com/notional-machines/notional/analysis"

// The kinds of mistake.
var (
	Arity             = &Kind{"arity", analysis.Error}
	BadCharacter      = &Kind{"bad-character", analysis.Error}
	BadDirective      = &Kind{"bad-directive", analysis.Error}
	BadEscape         = &Kind{"bad-escape", analysis.Error}
	BadFlag           = &Kind{"bad-flag", analysis.Error}
	BadPattern        = &Kind{"bad-pattern", analysis.Error}
	ChainedComparison = &Kind{"chained-comparison", analysis.Error}
	Comma             = &Kind{"comma", analysis.Error}
	Duplicate         = &Kind{"duplicate", analysis.Error}
	EmptyList         = &Kind{"empty-list", analysis.Error}
	ForeignComment    = &Kind{"foreign-comment", analysis.Error}
	InsertCycle       = &Kind{"insert-cycle", analysis.Error}
	InsertLimit       = &Kind{"insert-limit", analysis.Error}
	LoopFeature       = &Kind{"loop-feature", analysis.Error}
	LoopHead          = &Kind{"loop-head", analysis.Error}
	MethodHead        = &Kind{"method-head", analysis.Error}
	MisplacedMarker   = &Kind{"misplaced-marker", analysis.Error}
	MissingEnd        = &Kind{"missing-end", analysis.Error}
	MissingFile       = &Kind{"missing-file", analysis.Error}
	MissingKeyword    = &Kind{"missing-keyword", analysis.Error}
	MissingPhrase     = &Kind{"missing-phrase", analysis.Error}
	Negation          = &Kind{"negation", analysis.Error}
	NoResult          = &Kind{"no-result", analysis.Error}
	OpenComment       = &Kind{"open-comment", analysis.Error}
	OpenQuote         = &Kind{"open-quote", analysis.Error}
	OutsideMethod     = &Kind{"outside-method", analysis.Error}
	PastedCharacter   = &Kind{"pasted-character", analysis.Error}
	ProcedureHead     = &Kind{"procedure-head", analysis.Error}
	RepeatedSection   = &Kind{"repeated-section", analysis.Error}
	TooDeep           = &Kind{"too-deep", analysis.Error}
	Undeclared        = &Kind{"undeclared", analysis.Error}
	Unexpected        = &Kind{"unexpected", analysis.Error}
	UnknownField      = &Kind{"unknown-field", analysis.Warning}
	Unsupported       = &Kind{"unsupported", analysis.Warning}
	UnusedResult      = &Kind{"unused-result", analysis.Error}
	UnusedValue       = &Kind{"unused-value", analysis.Error}
	ValueWanted       = &Kind{"value-wanted", analysis.Error}
)
