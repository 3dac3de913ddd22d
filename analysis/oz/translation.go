package oz

import "github.com/notional-machines/notional/analysis"

// Translate gives the program's own text.
func (p *Program) Translate(analysis.Level) analysis.Translation {
	return analysis.Translation{Text: p.file.Text}
}
