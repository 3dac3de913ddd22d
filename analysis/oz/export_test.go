package oz

import "github.com/notional-machines/notional/analysis"

// TranslateInWhole is [Program.TranslateAt] with nothing left out of the program.
func TranslateInWhole(p *Program, file *analysis.File, offset int, level analysis.Level) (analysis.Excerpt, bool) {
	return p.excerptOf(p.tree, analysis.Span{File: file, Start: offset, End: offset}, level)
}
