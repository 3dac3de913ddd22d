package syntax

// This file finds the likeliest way to balance a block.
//
// It follows several readings of the block at once. Where a token does not fit
// a reading, or stands at an odd column for it, the reading forks: a closer is
// missing, or is one too many, or a word means something else. Each repair has
// a cost, and so, more lightly, has each disagreement with the indentation. The
// cheapest reading at the end of the block wins.

import "slices"

const (
	costOfRepair = 10
	// A word that means something else explains more than a repair does.
	costOfRespelling = 9
	costOfOutdent    = 3
	costOfIndent     = 2

	mostReadings  = 16
	mostExtraCost = 6 * costOfRepair
	// mostClosers is how many closers may be missing at one place.
	mostClosers = 8
	// mostForks bounds the search; after it, only what must be mended is.
	mostForks = 200_000
)

// An action is a way to mend the tokens.
type action uint8

const (
	insertCloser action = iota // before the token
	dropCloser
	replaceCloser
	respell
	quote
	joinElse // read `else if` as `elseif`
)

// A repair is one action, after those that came before it.
type repair struct {
	earlier *repair
	action  action
	index   int
	frame   *frame // the innermost open construct
	word    string // for respell
}

type reading struct {
	frame   *frame
	cost    int
	repairs *repair
}

func (r reading) with(cost int, next *frame, mend repair) reading {
	mend.earlier, mend.frame = r.repairs, r.frame
	return reading{next, r.cost + cost, &mend}
}

type mender struct {
	tokens   []token
	layout   []place
	readings []reading // after the current token
	forks    int
	// unsettled is how far the text is known to need repairs.
	unsettled int
}

// findRepairs returns the repairs that balance a block, in the order of the text.
func findRepairs(tokens []token) []*repair {
	m := mender{tokens: tokens, layout: layoutOf(tokens), readings: []reading{{frame: topLevel}}}
	var before []reading
	for i := range tokens {
		meant := m.meant(i)
		if tokens[i].word == "" && meant == "" && !m.layout[i].startsLine {
			continue
		}
		before, m.readings = m.readings, before[:0]
		for _, r := range before {
			m.advance(r, i, meant, 0)
		}
		m.prune()
		if m.isSettled(i) {
			break
		}
	}
	best := m.best()
	for best.frame != topLevel {
		best = best.with(0, best.frame.outer, repair{action: insertCloser, index: len(tokens)})
	}
	var repairs []*repair
	for r := best.repairs; r != nil; r = r.earlier {
		repairs = append(repairs, r)
	}
	slices.Reverse(repairs)
	return repairs
}

// best is the cheapest reading if the block ended here.
func (m *mender) best() reading {
	return slices.MinFunc(m.readings, func(a, b reading) int {
		return a.cost - b.cost + costOfRepair*(a.frame.depth-b.frame.depth)
	})
}

// isSettled reports whether a repair has been found, and the text after a token needs no other.
func (m *mender) isSettled(i int) bool {
	if best := m.best(); i < m.unsettled || best.frame != topLevel || best.repairs == nil || !m.after(i).startsPhrase() {
		return false
	}
	f, stop := follow(m.tokens, i+1, false)
	m.unsettled = stop
	return f == topLevel
}

// keep adds a reading, unless a cheaper one has come to the same place.
func (m *mender) keep(r reading) {
	for i, other := range m.readings {
		if a, b := r.frame, other.frame; a.opener == b.opener && a.depth == b.depth && a.stage == b.stage {
			if r.cost < other.cost {
				m.readings[i] = r
			}
			return
		}
	}
	m.readings = append(m.readings, r)
}

func (m *mender) prune() {
	slices.SortStableFunc(m.readings, func(a, b reading) int { return a.cost - b.cost })
	count := min(len(m.readings), mostReadings)
	for count > 1 && (m.forks > mostForks || m.readings[count-1].cost > m.readings[0].cost+mostExtraCost) {
		count--
	}
	m.readings = m.readings[:count]
}

// advance keeps every way in which a reading can go on past a token.
func (m *mender) advance(r reading, i int, meant string, inserted int) {
	word := m.tokens[i].word
	next, odd, forks := m.read(r.frame, word, i)
	switch {
	case next != nil:
		m.keep(reading{next, r.cost + odd, r.repairs})
	case word == "meth":
		m.keep(reading{r.frame.open(lastPart, i), r.cost + costOfRepair, r.repairs})
	case !isCloser(word): // the parser will report it
		m.keep(reading{r.frame, r.cost + costOfRepair, r.repairs})
	default:
		m.keep(r.with(costOfRepair, r.frame, repair{action: dropCloser, index: i}))
	}
	if m.forks > mostForks {
		return
	}
	m.reinterpret(r, i, meant, next != nil)
	if next != nil && isCloser(word) && (forks || m.mayBeExtra(i)) {
		m.keep(r.with(costOfRepair, r.frame, repair{action: dropCloser, index: i}))
	}
	if (next == nil || forks) && r.frame != topLevel && inserted < mostClosers {
		m.forks++
		cost := costOfRepair
		if inserted == 0 && !m.mayEndAt(i-1, r.frame) {
			cost += costOfOutdent + 1
		}
		m.advance(r.with(cost, r.frame.outer, repair{action: insertCloser, index: i}), i, meant, inserted+1)
	}
}

// reinterpret keeps the readings in which a token is not what it seems.
func (m *mender) reinterpret(r reading, i int, meant string, fits bool) {
	f, t := r.frame, &m.tokens[i]
	if meant != "" {
		if next, odd, _ := m.read(f, meant, i); next != nil {
			m.forks++
			m.keep(r.with(costOfRespelling+odd, next, repair{action: respell, index: i, word: meant}))
		}
	}
	if t.kind == KeywordToken && m.mayBeAtom(i, f, fits) {
		m.forks++
		m.keep(r.with(costOfRespelling, f, repair{action: quote, index: i}))
	}
	if !fits && f.inBrackets() && isCloser(t.word) && t.word != "end" {
		m.keep(r.with(costOfRepair+1, f.outer, repair{action: replaceCloser, index: i}))
	}
	if (t.word == "if" || t.word == "case") && i > 0 && m.tokens[i-1].word == "else" && !m.layout[i].startsLine && f != topLevel {
		if opener := m.tokens[f.opener].word; opener == "if" || opener == "case" {
			joined := *f
			joined.stage = opened(t.word)
			m.forks++
			m.keep(r.with(costOfRespelling, &joined, repair{action: joinElse, index: i}))
		}
	}
}

func (m *mender) after(i int) *token {
	if i+1 == len(m.tokens) {
		return &token{word: endOfText}
	}
	return &m.tokens[i+1]
}

// meant returns the keyword that a token may have been written for, or "".
func (m *mender) meant(i int) string {
	t, after := &m.tokens[i], m.after(i)
	afterPhrase := i > 0 && m.tokens[i-1].endsPhrase()
	if t.word == "or" && afterPhrase {
		return "orelse"
	}
	if t.kind != AtomToken && t.kind != VariableToken || t.faulty || after.word == ":" || precedenceOf(after.word) != notInfix {
		return ""
	}
	keyword := keywordMeant(t.span.Text(), m.layout[i].startsLine)
	if keyword == "end" && afterPhrase || opened(keyword) != nowhere && after.startsPhrase() || continuations[keyword] != nil && afterPhrase {
		return keyword
	}
	return ""
}

func (m *mender) mayBeAtom(i int, f *frame, fits bool) bool {
	t, after := &m.tokens[i], m.after(i)
	if i == 0 || m.layout[i].startsLine && !f.inBrackets() {
		return false
	}
	before := m.tokens[i-1].word
	awaited := precedenceOf(before) != notInfix || before == "of" || before == "[]" || before == ":"
	switch t.word {
	case "end":
		return awaited || f.inBrackets() && before != "end"
	case "class", "functor", "lock", "choice", "cond", "dis", "or":
		if slices.Contains(classSections, after.word) || slices.Contains(functorSections, after.word) || after.word == "$" {
			return false
		}
		return awaited || f.inBrackets() || !after.startsPhrase()
	case "fun", "proc":
		return after.word != "{" && (awaited || f.inBrackets())
	}
	if opened(t.word) != nowhere {
		return !after.startsPhrase() || after.word == "(" && t.touches(after)
	}
	return !fits && (awaited || f.inBrackets())
}

// mayBeExtra reports whether a closer is worth doubting wherever it stands.
func (m *mender) mayBeExtra(i int) bool {
	return continuations[m.after(i).word] != nil || m.tokens[i-1].word == m.tokens[i].word && !m.layout[i].startsLine
}

// mayEndAt reports whether a construct could be complete after a token.
func (m *mender) mayEndAt(i int, f *frame) bool {
	opener := m.tokens[f.opener].word
	afterHead := (opener == "fun" || opener == "proc" || opener == "meth") && m.layout[i].line == m.layout[f.opener].line &&
		(m.tokens[i].word == "}" || m.tokens[i].word == ")")
	return m.tokens[i].endsPhrase() && !afterHead
}
