[(() => { return (() => { 1; })(); })()]; //> [undefined]
//= array | (() => { return (() => { 1; })(); })() · collect 1 | | global
//= application | () => { return (() => { 1; })(); } · call 0 · collect 1 | | global
//= lambda | call 0 · collect 1 | F1 | global
//= call | return (() => { 1; })(); · marker · restore global · collect 1 | | E1
//= return | (() => { 1; })() · reset · marker · restore global · collect 1 | | E1
//= application | () => { 1; } · call 0 · reset · marker · restore global · collect 1 | | E1
//= lambda | call 0 · reset · marker · restore global · collect 1 | F2 | E1
//= call | 1 · marker · restore global · collect 1 | | E2
//= literal | marker · restore global · collect 1 | 1 | E2
//= marker | restore global · collect 1 | undefined | E2
//= restore | collect 1 | undefined | global
//= collect | | A1 | global
