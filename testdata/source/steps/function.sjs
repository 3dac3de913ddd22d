function f(x) { return x; }
!f(true && false); //> true
//= block | function f(x) { return x; } !f(true && false); | | E1
//= sequence | function f(x) { return x; } · pop · !f(true && false) | | E1
//= function | const f = x => x; · pop · !f(true && false) | | E1
//= assignment | x => x · assign f · pop · !f(true && false) | | E1
//= lambda | assign f · pop · !f(true && false) | F1 | E1
//= assign | pop · !f(true && false) | F1 | E1
//= pop | !f(true && false) | | E1
//= combination | f(true && false) · ! | | E1
//= application | f · true && false · call 1 · ! | | E1
//= name | true && false · call 1 · ! | F1 | E1
//= conditional | true · branch · call 1 · ! | F1 | E1
//= literal | branch · call 1 · ! | true · F1 | E1
//= branch | false · call 1 · ! | F1 | E1
//= literal | call 1 · ! | false · F1 | E1
//= call | x · restore E1 · ! | | E2
//= name | restore E1 · ! | false | E2
//= restore | ! | false | E1
//= operator | | true | E1
