function f() {
    return later; //! unassigned: later has no value yet: its declaration on line 5 has not run
}
f();
const later = 1;
