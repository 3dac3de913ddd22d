package syntax

// This file words the syntax errors.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// report records a mistake that does not keep the parser from going on.
func (p *parser) report(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if p.stopped || p.token().kind == invalidToken {
		return nil
	}
	report := new(diagnose.List).Add(kind, span, format, arguments...)
	p.reports = append(p.reports, report)
	return report
}

// stop reports a mistake, and gives up the item.
func (p *parser) stop(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	report := p.report(kind, span, format, arguments...)
	p.stopped = true
	return report
}

// exceed reports a limit on the depth of the tree.
func (p *parser) exceed(format string, limit int) {
	p.tooDeep = p.tooDeep || !p.stopped
	p.stop(problem.TooDeep, p.here(), format, limit)
}

// unsupported gives up an item that has a feature which Notional lacks.
func (p *parser) unsupported(features string) Node {
	p.lacking = p.lacking || !p.stopped
	p.stop(problem.Unsupported, p.here(), "%s are not supported: Notional passes over the definitions that use them", features)
	return &Bad{At(p.here())}
}

// lackedFeatures has the features that a token is a sure sign of.
var lackedFeatures = map[string]string{
	"functor": "functors", "object": "objects and classes", "class": "objects and classes", "new": "objects and classes",
	"`": "polymorphic variants", "external": "external functions", "[%": "extension nodes", ":>": "coercions",
	"constraint": "type constraints", "private": "private types",
}

// missing reports that what is here is not the thing that the grammar needs.
func (p *parser) missing(what string) Node {
	t := p.token()
	switch feature, lacked := lackedFeatures[t.symbol]; {
	case lacked && (t.symbol == "`" || !p.isUsedAsName()):
		return p.unsupported(feature)
	case t.symbol == "%" && IsKeyword(p.previous().Text()) && p.previous().End == t.start:
		return p.unsupported(lackedFeatures["[%"])
	case p.next > 0 && (t.kind == endToken || t.symbol == ";;" || t.indent >= 0 && startsItem(t)):
		p.stop(problem.Syntax, p.previous(), "%s is missing after %s", what, diagnose.Excerpt(p.previous().Text()))
	case t.kind == endToken:
		p.stop(problem.Syntax, p.here(), "%s is missing", what)
	case IsKeyword(t.symbol) && (what == aName || what == aPattern || what == "=") && p.isUsedAsName():
		p.stop(problem.KeywordAsName, p.here(), "%s is a keyword, so it cannot be a name: write %s_, say", t.symbol, t.symbol)
	default:
		p.stop(problem.Syntax, p.here(), "%s is expected here, not %s", what, diagnose.Excerpt(p.here().Text()))
	}
	return &Bad{At(p.here())}
}

const (
	aName    = "a name"
	aPattern = "a pattern"
)

// isUsedAsName guesses whether the keyword here was meant as a variable.
func (p *parser) isUsedAsName() bool {
	switch p.previous().Text() {
	case "let", "rec", "fun":
		return true
	}
	return p.ahead(1).symbol == "=" || p.ahead(1).symbol == "->" || p.ahead(1).symbol == ":"
}

func (p *parser) expect(symbol string) analysis.Span {
	span := p.here()
	if !p.accept(symbol) {
		p.missing(symbol)
	}
	return span
}

// close takes the symbol that an earlier one calls for.
func (p *parser) close(opener Word, symbol string) {
	if p.accept(symbol) {
		return
	}
	switch t := p.token(); {
	case lackedFeatures[t.symbol] != "":
		p.missing(symbol)
	case t.kind == endToken || t.symbol == ";;" || t.indent >= 0 && startsItem(t):
		report := p.stop(problem.Unclosed, opener.Span(), "this %s has no %s", opener.Text, symbol).Note(p.previous(), "%s is expected after this", symbol)
		if !IsKeyword(symbol) {
			report.Fix("Add "+symbol, diagnose.After(p.previous(), symbol))
		}
	default:
		report := p.stop(problem.Unclosed, p.here(), "%s is expected here, not %s", symbol, diagnose.Excerpt(p.here().Text()))
		report.Note(opener.Span(), "it belongs to this %s", opener.Text)
		if symbol != "then" {
			p.explain(report)
		}
	}
}

// unexpected reports a token that nothing can continue with.
func (p *parser) unexpected() {
	if feature, lacked := lackedFeatures[p.token().symbol]; lacked {
		p.unsupported(feature)
		return
	}
	p.explain(p.stop(problem.Syntax, p.here(), "%s is not expected here", diagnose.Excerpt(p.here().Text())))
}

// explain adds the usual reason why a token is out of place.
func (p *parser) explain(report *diagnose.Report) {
	switch symbol := p.nth(p.next).symbol; symbol {
	case "else":
		report.Help("a ; ends an if: put a branch of several steps between begin and end")
	case "in":
		report.Help("no let is waiting for this in")
	case "->":
		report.Help("each case of a match starts with |, and a function with fun")
	case "|":
		report.Help("| separates the cases of a match; \"or\" is written ||")
	case ")", "]", "}", "end", "done":
		if report != nil && len(report.Notes) == 0 {
			report.Help("nothing is open for %s to close", symbol)
		}
	}
}

func (p *parser) lowerName() Word {
	switch t := p.token(); t.kind {
	case lowerToken:
		return p.take()
	case upperToken:
		name := p.here().Text()
		p.report(problem.LetterCase, p.here(), "this name must start with a small letter").Write(diagnose.Uncapitalized(name))
		return p.take()
	default:
		return Word{At: At(p.missing(aName).Span())}
	}
}

func (p *parser) upperName(of string) Word {
	switch t := p.token(); t.kind {
	case upperToken:
		return p.take()
	case lowerToken:
		report := p.report(problem.LetterCase, p.here(), "the name of %s must start with a capital letter", of)
		if name := p.here().Text(); !strings.HasPrefix(name, "_") {
			report.Write(diagnose.Capitalized(name))
		}
		return p.take()
	default:
		return Word{At: At(p.missing(aName).Span())}
	}
}
