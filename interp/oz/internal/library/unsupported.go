package library

// This file names what Mozart has and Notional lacks, so that a program that
// uses it gets a warning that says so, and not an unknown name.

import "strings"

const (
	unsupportedBase = `BitArray BitString Coders CompactByteString CompactString ForeignPointer OoExtensions
		VirtualByteString WeakDictionary`
	unsupportedSystem = `Combinator FD FS RecordC Schedule Search Space Explorer
		Connection DP DPStatistics Discovery Fault Pickle Remote Resolve Service Site URL VM VirtualSite
		QTk Tix Tk TkTools
		Compiler DefaultURL Error ErrorListener ErrorRegistry Finalize Listener Macro Narrator ObjectSupport OsTime Type
		CompilerPanel DistributionPanel Emacs EvalDialog Gump GumpParser GumpScanner OPI OPIEnv OPIServer
		Ozcar OzcarClient Panel ProductionTemplates Profiler`
)

// unsupportedAliases has the entries of those modules that have top-level names.
var unsupportedAliases = map[string][]entry{
	"BitArray":          {missing("is IsBitArray")},
	"BitString":         {missing("is IsBitString")},
	"CompactByteString": {missing("is IsCompactByteString")},
	"CompactString":     {missing("is IsCompactString")},
	"Explorer":          {missing("one ExploreOne"), missing("all ExploreAll"), missing("best ExploreBest")},
	"ForeignPointer":    {missing("is IsForeignPointer")},
	"Pickle":            {missing("load Load"), missing("save Save")},
	"Search":            {missing("one SearchOne"), missing("all SearchAll"), missing("best SearchBest")},
	"VirtualByteString": {missing("is IsVirtualByteString")},
	"WeakDictionary":    {missing("is IsWeakDictionary"), missing("new NewWeakDictionary")},
}

func unsupportedModules() (all []module) {
	for name := range strings.FieldsSeq(unsupportedBase) {
		all = append(all, module{name: name, unsupported: true, entries: unsupportedAliases[name]})
	}
	for name := range strings.FieldsSeq(unsupportedSystem) {
		all = append(all, module{name: name, unsupported: true, system: true, entries: unsupportedAliases[name]})
	}
	return all
}

// allMissing returns a missing entry for each word.
func allMissing(fields string) (entries []entry) {
	for field := range strings.FieldsSeq(fields) {
		entries = append(entries, missing(field))
	}
	return entries
}
