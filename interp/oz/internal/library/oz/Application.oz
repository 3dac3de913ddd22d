% Reading a command line. A first pass turns the words into Option#Value pairs
% and plain strings, and for a record a second pass gathers the pairs.

%% Returns the program's arguments: for the Spec plain, as a list of strings; for list(...) or record(...), with options parsed,
%% each described as in size(single char:&s type:int default:1).
fun {Application.getCmdArgs Spec}
   {Application.processArgv Spec {Map {Property.get 'application.args'} AtomToString}}
end

%% Is the same as Application.getCmdArgs.
fun {Application.getArgs Spec}
   {Application.getCmdArgs Spec}
end

%% Is like Application.getCmdArgs, for any list of strings.
fun {Application.processArgv Spec Words}
   case {Label {Internal.checked 'Application.getArgs' record Spec}}
   of plain then Words
   [] list then {Internal.parseWords Words Spec}
   [] record then {Application.postProcess {Internal.parseWords Words Spec} Spec}
   else {Internal.typeError 'Application.getArgs' 'plain, list(...) or record(...)' Spec} unit
   end
end

fun {Internal.usage Message}
   {Internal.explain {Exception.error ap(usage Message)} usage Message}
end

fun {Internal.options Spec}
   {Record.toList {Record.filterInd Spec fun {$ Feature _} {IsInt Feature} end}}
end

fun {Internal.parseWords Words Spec}
   case Words
   of nil then nil
   [] "--"|Rest then Rest
   [] (&-|&-|Word)|Rest then
      Long Suffix
      {List.takeDropWhile Word fun {$ C} C \= &= end Long Suffix}
      Option = {Internal.longOption Long Spec}
   in
      case Suffix#Rest#{Internal.meaning Option Spec}
      of (_|_)#_#fixed(_) then {Internal.usage 'the option --'#{Label Option}#' takes no value'}
      [] (_|Given)#_#Meaning then {Internal.parseOption Meaning Given|Rest Spec}
      [] _#((&-|_)|_)#(Meaning=typed(_)) then {Internal.parseOption Meaning nil Spec}
      [] _#_#Meaning then {Internal.parseOption Meaning Rest Spec}
      end
   [] (&-|C|Joined)|Rest then
      Meaning = {Internal.meaning {Internal.shortOption C Spec} Spec}
   in
      {Internal.parseOption Meaning
       if Joined == nil then Rest elsecase Meaning of typed(_) then Joined|Rest else (&-|Joined)|Rest end
       Spec}
   [] Word|Rest then
      if Word \= "-" andthen {CondSelect Spec mode anywhere} == start then Words else Word|{Internal.parseWords Rest Spec} end
   end
end

fun {Internal.shortOption C Spec}
   case {Filter {Internal.options Spec} fun {$ Option} {Member C {Flatten [{CondSelect Option char nil}]}} end}
   of Option|_ then Option
   else {Internal.usage 'there is no option -'#[C]}
   end
end

% A long option may be cut short, and one of type bool also has a form with `no`.
fun {Internal.longOption Long Spec}
   Options = for Option in {Internal.options Spec} collect:Add do
                {Add Option}
                if {CondSelect Option type unit} == bool then
                   Negative = {VirtualString.toAtom no#{Label Option}}
                in
                   {Add Negative(alias:{Label Option}#false)}
                end
             end
   fun {Spelling Option} {AtomToString {Label Option}} end
   Exact = {Filter Options fun {$ Option} {Spelling Option} == Long end}
in
   case if Exact \= nil then Exact else {Filter Options fun {$ Option} {List.isPrefix Long {Spelling Option}} end} end
   of [Option] then Option
   [] nil then {Internal.usage 'there is no option --'#Long}
   [] A|B|_ then {Internal.usage '--'#Long#' could be --'#{Label A}#' or --'#{Label B}}
   end
end

% Returns typed(Option) for an option that takes a value, or else fixed(Pairs).
fun {Internal.meaning Option Spec}
   case {CondSelect Option alias unit}
   of unit then
      if {CondSelect Option type bool} == bool then fixed([{Label Option}#true]) else typed(Option) end
   [] Pair=_#_ then fixed([Pair])
   [] Pairs=_|_ then fixed(Pairs)
   [] Other then {Internal.meaning {Internal.longOption {AtomToString Other} Spec} Spec}
   end
end

fun {Internal.parseOption Meaning Words Spec}
   case Meaning#Words
   of fixed(Pairs)#_ then {Append Pairs {Internal.parseWords Words Spec}}
   [] typed(Option)#(Word|Rest) then
      Given = {Internal.optionValue {Label Option} Option.type Word}
   in
      {Label Option}#Given|{Internal.parseWords Rest Spec}
   [] typed(Option)#nil then {Internal.usage 'the option --'#{Label Option}#' needs a value'}
   end
end

fun {Internal.optionValue Option Kind Word}
   fun {Wrong Expected} {Internal.usage 'the option --'#Option#' needs '#Expected#', but got '#Word} end
   fun {Within N}
      if N < {CondSelect Kind min N} then {Wrong 'at least '#Kind.min}
      elseif N > {CondSelect Kind max N} then {Wrong 'at most '#Kind.max}
      else N
      end
   end
in
   if {IsProcedure Kind} then {Kind Word}
   elsecase {Label Kind}
   of string then Word
   [] list then {Map {String.tokens Word &,} fun {$ Piece} {Internal.optionValue Option Kind.1 Piece} end}
   [] int then if {String.isInt Word} then {Within {StringToInt Word}} else {Wrong 'an integer'} end
   [] float then if {String.isFloat Word} then {Within {StringToFloat Word}} else {Wrong 'a float'} end
   [] bool then case Word of "yes" then true [] "no" then false else {Wrong 'yes or no'} end
   [] atom then
      if Kind == atom orelse {Member {StringToAtom Word} {Record.toList Kind}} then {StringToAtom Word}
      else {Wrong 'one of '#{Value.toVirtualString {Record.toList Kind} 0 0}}
      end
   else {Internal.typeError 'the type of an option' 'bool, int, float, atom, string or list(...)' Kind} unit
   end
end

%% Turns what Application.getCmdArgs gives for list(...) into what it gives for record(...): each option is a field, and the rest is in field 1.
fun {Application.postProcess Parsed Spec}
   Gathered = {Filter {Internal.options Spec} fun {$ Option} {HasFeature Option 1} end}
   ByLabel = {List.toRecord options {Map Gathered fun {$ Option} {Label Option}#Option end}}
   Found = {NewDictionary}
in
   Found.1 := for Part in Parsed collect:Keep do
                 case Part
                 of Long#X andthen {HasFeature ByLabel Long} then {Internal.gather ByLabel.Long X Found}
                 else {Keep Part}
                 end
              end
   for Option in Gathered do {Internal.settle Option Found} end
   {Dictionary.toRecord optRec Found}
end

proc {Internal.gather Option X Found}
   Long = {Label Option}
in
   case Option.1
   of accumulate(P) then {P Long X}
   [] multiple then
      Found.Long := {Append {Dictionary.condGet Found Long nil} case {CondSelect Option type bool} of list(_) then X else [X] end}
   [] single andthen {HasFeature Found Long} then _ = {Internal.usage 'the option --'#Long#' may be given only once'}
   [] leftmost andthen {HasFeature Found Long} then skip
   else Found.Long := X
   end
end

% Gives an option its default, and checks that it is there or not as it should be.
proc {Internal.settle Option Found}
   Long = {Label Option}
   Wanted = {Internal.wanted {CondSelect Option validate if {CondSelect Option optional true} then optional else true end} Found}
in
   case Wanted#{HasFeature Found Long}
   of false#true then _ = {Internal.usage 'the option --'#Long#' does not go with the other options'}
   [] false#false then skip
   [] _#false andthen {HasFeature Option default} then Found.Long := Option.default
   [] true#false then _ = {Internal.usage 'the option --'#Long#' must be given'}
   else skip
   end
end

% Returns true, false or optional for a rule, which is one of those or alt(when(Condition Rule) ...).
fun {Internal.wanted Rule Found}
   fun {Holds Condition}
      case Condition
      of nega(Inner) then {Not {Holds Inner}}
      [] conj(_ ...) then {Record.all Condition Holds}
      [] disj(_ ...) then {Record.some Condition Holds}
      else Condition == true orelse {HasFeature Found Condition}
      end
   end
in
   if {Label Rule} \= alt then Rule
   elsecase {Filter {Record.toList Rule} fun {$ when(Condition _)} {Holds Condition} end}
   of when(_ Chosen)|_ then {Internal.wanted Chosen Found}
   else optional
   end
end
