% Under each line, carets mark a text, with its scope in VS Code and its group in Neovim.
 fun lazy {Ints N} N|{Ints N+1} end
%^^^ storage.type ozKeyword
%    ^^^^ storage.modifier ozKeyword
%          ^^^^ entity.name.function ozCall
%               ^ variable.other ozVariable
%                               ^^^ keyword.control ozKeyword
 Ending = endless#if_
%^^^^^^ variable.other ozVariable
%         ^^^^^^^ constant.other.symbol ozAtom
%                 ^^^ constant.other.symbol ozAtom
 Été = été
%^^^ variable.other ozVariable
%      ^^^ constant.other.symbol ozAtom
 [&" &% &' & &\n] = X
% ^^ constant.character ozCharacter
%    ^^ constant.character ozCharacter
%       ^^ constant.character ozCharacter
%            ^^^ constant.character ozCharacter
%                   ^ variable.other ozVariable
 S = "100% \" end" A = 'end' `a b`
%     ^^^^ string.quoted.double ozString
%          ^^ constant.character.escape ozEscape
%                      ^^^^^ string.quoted.single ozQuotedAtom
%                            ^^^^^ variable.other ozVariable
 /* a /* nested */ end */ skip % if
%                  ^^^ comment.block ozBlockComment
%                         ^^^^ keyword.control ozKeyword
%                              ^^^^ comment.line ozComment
 L.2.1 + ~1.5e~3 + 1. + 0xfF
%  ^ constant.numeric.integer ozNumber
%    ^ constant.numeric.integer ozNumber
%        ^^^^^^^ constant.numeric.float ozFloat
%                  ^^ constant.numeric.float ozFloat
%                       ^^^^ constant.numeric.integer ozNumber
 for I in 1..10 do {List.map I} end
%         ^ constant.numeric.integer ozNumber
%          ^^ keyword.operator ozOperator
%            ^^ constant.numeric.integer ozNumber
%                        ^^^ entity.name.function ozCall
 case T of tree(key:K) then a:=1 [] nil then true end
%               ^^^ variable.other.property ozFeature
%                           ^ constant.other.symbol ozAtom
%                                ^^ keyword.control ozConditional
%                                            ^^^^ constant.language ozBoolean
 \insert 'List.oz'
%^^^^^^^ keyword.control.directive ozDirective
 X \= Y
%  ^^ keyword.operator ozOperator
 Stray prose isn't the end
 proc {P ?R} skip end
%^^^^ storage.type ozKeyword
%         ^ variable.other ozVariable
