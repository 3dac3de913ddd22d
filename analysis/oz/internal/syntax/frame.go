package syntax

// This file is the part of the grammar that brackets and keywords show by
// themselves: what opens a construct, what continues it, and what closes it.

// A stage says how far an open construct has come.
type stage uint8

const (
	nowhere stage = iota // at the top level
	inParentheses
	inBrackets
	inBraces
	lastPart // only `end` is left
	ifCondition
	ifBranch
	caseTest // the subject or a pattern
	caseBranch
	tryBody
	catchPattern
	catchBranch
	lockHead
	forHead
	inSearch
	inClass
	inFunctor
)

// opened returns the stage that a word opens, or nowhere.
func opened(word string) stage {
	switch word {
	case "(":
		return inParentheses
	case "[":
		return inBrackets
	case "{":
		return inBraces
	case "local", "proc", "fun", "thread", "raise", "meth":
		return lastPart
	case "if":
		return ifCondition
	case "case":
		return caseTest
	case "try":
		return tryBody
	case "lock":
		return lockHead
	case "for", "while": // the second only as a reported mistake
		return forHead
	case "cond", "dis", "or", "choice":
		return inSearch
	case "class":
		return inClass
	case "functor":
		return inFunctor
	}
	return nowhere
}

// closer is the word that closes a construct.
func (s stage) closer() string {
	switch s {
	case nowhere:
		return ""
	case inParentheses:
		return ")"
	case inBrackets:
		return "]"
	case inBraces:
		return "}"
	default:
		return "end"
	}
}

func isCloser(word string) bool { return word == "end" || word == ")" || word == "]" || word == "}" }

// continuations gives, for each word that continues a construct, the stage
// after it. A forgotten `then` or `of` is let pass, for the parser to name.
var continuations = map[string]map[stage]stage{
	"then": {
		ifCondition: ifBranch, caseTest: caseBranch, catchPattern: catchBranch, lockHead: lastPart, inSearch: inSearch,
	},
	"else":     {ifCondition: lastPart, ifBranch: lastPart, caseTest: lastPart, caseBranch: lastPart, inSearch: lastPart},
	"elseif":   {ifCondition: ifCondition, ifBranch: ifCondition, caseTest: ifCondition, caseBranch: ifCondition},
	"elsecase": {ifCondition: caseTest, ifBranch: caseTest, caseTest: caseTest, caseBranch: caseTest},
	"of":       {caseTest: caseTest},
	"[]":       {caseTest: caseTest, caseBranch: caseTest, catchPattern: catchPattern, catchBranch: catchPattern, inSearch: inSearch},
	"elseof":   {caseBranch: caseTest, catchBranch: catchPattern},
	"catch":    {tryBody: catchPattern},
	"finally":  {tryBody: lastPart, catchPattern: lastPart, catchBranch: lastPart},
	"do":       {forHead: lastPart},
	"meth":     {inClass: inClass},
	"define":   {inFunctor: inFunctor},
}

// A frame is an open construct. Frames never change, so that several readings
// of a broken text can share them.
type frame struct {
	outer  *frame
	opener int // the index of its first token
	depth  int
	stage  stage
	// outdented is set once a line inside it stands too far left.
	outdented bool
}

var topLevel = &frame{opener: -1}

// step returns the frame after a word, or nil if the word does not fit.
func (f *frame) step(word string, index int) *frame {
	if isCloser(word) {
		if word != f.stage.closer() {
			return nil
		}
		return f.outer
	}
	if stages, continues := continuations[word]; continues {
		next, fits := stages[f.stage]
		if !fits {
			return nil
		}
		if next != f.stage {
			advanced := *f
			advanced.stage = next
			f = &advanced
		}
	}
	if stage := opened(word); stage != nowhere {
		return f.open(stage, index)
	}
	return f
}

func (f *frame) open(stage stage, index int) *frame {
	return &frame{outer: f, opener: index, depth: f.depth + 1, stage: stage}
}

func (f *frame) inBrackets() bool { return f != topLevel && f.stage.closer() != "end" }

// markFilters renames each `if` that filters a list comprehension, since it has
// no `end`, and likewise a comprehension's `do`.
func markFilters(tokens []token) {
	type list struct {
		filters       []int // the `if`s in it that have had no `then`
		loops         int   // the `for`s in it that have had no `do`
		comprehension bool
	}
	var open []list
	for i := range tokens {
		word := tokens[i].word
		if word == "[" {
			open = append(open, list{})
		}
		if len(open) == 0 {
			continue
		}
		switch last := &open[len(open)-1]; word {
		case "if":
			last.filters = append(last.filters, i)
		case "of", "elseif", "[]", "catch": // these have a `then` of their own
			last.filters = append(last.filters, -1)
		case "then":
			last.filters = last.filters[:max(0, len(last.filters)-1)]
		case "for":
			last.loops++
		case "do":
			if last.loops > 0 {
				last.loops--
			} else if last.comprehension {
				tokens[i].word = actionWord
			}
		case "suchthat":
			last.comprehension = true
		case "]":
			for _, filter := range last.filters {
				if last.comprehension && filter >= 0 {
					tokens[filter].word = filterWord
				}
			}
			open = open[:len(open)-1]
		}
	}
}

const (
	filterWord = "if (filter)"
	actionWord = "do (action)"
)
