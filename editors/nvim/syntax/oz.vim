" Highlights Oz.
if exists("b:current_syntax")
  finish
endif

syntax iskeyword @,48-57,_,192-214,216-246,248-255

syntax keyword ozKeyword declare local in end proc fun lazy thread lock skip fail choice cond dis not or
syntax keyword ozStructure class from meth attr feat prop functor
syntax keyword ozInclude import export define prepare require at
syntax keyword ozConditional if then else elseif case of elsecase elseof
syntax keyword ozRepeat for do suchthat
syntax keyword ozException try catch finally raise
syntax keyword ozWordOperator andthen orelse div mod
syntax keyword ozBoolean true false
syntax keyword ozConstant unit nil self

syntax match ozOperator "[-+*/=<>|#@~!^:$]\|\\=\|\.\.\.\="
syntax match ozConditional "\[\]"
syntax match ozAtom "\<[a-zß-öø-ÿ]\k*"
syntax match ozFeature "\<[a-zß-öø-ÿ]\k*\ze:[=:]\@!"
syntax match ozVariable "\<[A-ZÀ-ÖØ-Þ]\k*\|`[^`]*`"
syntax match ozCall "\%({\s*\)\@8<=[A-ZÀ-ÖØ-Þ]\%(\k\|\.\)*"
syntax match ozNumber "\~\=\<\%(0[xX]\x\+\|0[bB][01]\+\|\d\+\)"
" No float starts after a dot: L.2.1 is (L.2).1.
syntax match ozFloat "\%([^.]\.\)\@2<!\~\=\<\d\+\.\.\@!\d*\%([eE]\~\=\d\+\)\="

syntax match ozEscape +\\\%(\o\{3}\|[xX]\x\x\|[abfnrtv\\'"`&]\)+ contained
syntax match ozCharacter +&\%(\\\%(\o\{3}\|[xX]\x\x\|.\)\|.\)+
syntax region ozString start=+"+ skip=+\\.+ end=+"+ contains=ozEscape
syntax region ozQuotedAtom start=+'+ skip=+\\.+ end=+'+ oneline contains=ozEscape
syntax match ozDirective "\\\a\+"

syntax keyword ozTodo TODO FIXME contained
syntax match ozComment "?"
syntax match ozComment "%.*" contains=ozTodo,@Spell
syntax region ozBlockComment start="/\*" end="\*/" contains=ozBlockComment,ozTodo,@Spell
syntax sync minlines=200

highlight default link ozKeyword Keyword
highlight default link ozStructure Keyword
highlight default link ozInclude Include
highlight default link ozConditional Conditional
highlight default link ozRepeat Repeat
highlight default link ozException Exception
highlight default link ozWordOperator Keyword
highlight default link ozBoolean Boolean
highlight default link ozConstant Constant
highlight default link ozOperator Operator
highlight default link ozAtom Constant
highlight default link ozFeature Label
highlight default link ozVariable Identifier
highlight default link ozCall Function
highlight default link ozNumber Number
highlight default link ozFloat Float
highlight default link ozEscape SpecialChar
highlight default link ozCharacter Character
highlight default link ozString String
highlight default link ozQuotedAtom Constant
highlight default link ozDirective PreProc
highlight default link ozTodo Todo
highlight default link ozComment Comment
highlight default link ozBlockComment Comment

let b:current_syntax = "oz"
