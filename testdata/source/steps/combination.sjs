4 * (1 + 2); //> 12
//= combination | 4 · 1 + 2 · * | | global
//= literal | 1 + 2 · * | 4 | global
//= combination | 1 · 2 · + · * | 4 | global
//= literal | 2 · + · * | 1 · 4 | global
//= literal | + · * | 2 · 1 · 4 | global
//= operator | * | 3 · 4 | global
//= operator | | 12 | global
