for (let b = true; b; b = false) { continue; } //> undefined
//= for | { let b = true; while (b) { { continue; } b = false; } } | | global
//= block | let b = true; while (b) { { continue; } b = false; } | | E1
//= sequence | let b = true; · pop · while (b) { { continue; } b = false; } | | E1
//= assignment | true · assign b · pop · while (b) { { continue; } b = false; } | | E1
//= literal | assign b · pop · while (b) { { continue; } b = false; } | true | E1
//= assign | pop · while (b) { { continue; } b = false; } | true | E1
//= pop | while (b) { { continue; } b = false; } | | E1
//= loop | b · while | undefined | E1
//= name | while | true · undefined | E1
//= while | continue; · copy b · b = false · pop · b · while | | E1
//= continue | copy b · b = false · pop · b · while | undefined | E1
//= copy | b = false · pop · b · while | undefined | E2
//= assignment | false · assign b · pop · b · while | undefined | E2
//= literal | assign b · pop · b · while | false · undefined | E2
//= assign | pop · b · while | false · undefined | E2
//= pop | b · while | undefined | E2
//= name | while | false · undefined | E2
//= while | | undefined | E2
