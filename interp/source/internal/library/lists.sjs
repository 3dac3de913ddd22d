// The functions on lists.

// Compares at a depth. The old pairs are those at the last depth that was a power
// of 2, so a comparison that goes round comes back to them.
function $equal(xs, ys, old_xs, old_ys, depth, power) {
    return !is_pair(xs) || !is_pair(ys)
        ? !is_array(xs) && xs === ys
        : xs === old_xs && ys === old_ys
        ? $circular(xs)
        : depth === power
        ? $equal_parts(xs, ys, xs, ys, depth + 1, 2 * power)
        : $equal_parts(xs, ys, old_xs, old_ys, depth + 1, power);
}

function $equal_parts(xs, ys, old_xs, old_ys, depth, power) {
    return $equal(head(xs), head(ys), old_xs, old_ys, depth, power) && $equal(tail(xs), tail(ys), old_xs, old_ys, depth, power);
}

// Tells whether xs and ys have the same structure of pairs, with identical leaves.
function equal(xs, ys) {
    return $equal(xs, ys, null, null, 1, 1);
}

function $count(xs, counted) {
    return is_null(xs) ? counted : $count(tail(xs), counted + 1);
}

// Returns the number of elements of the list xs.
function length(xs) {
    return $count($finite(xs), 0);
}

// Returns the element of the list xs at the index n, counting from 0.
function list_ref(xs, n) {
    return n === 0 ? head(xs) : list_ref(tail(xs), n - 1);
}

// Returns the first part of the list xs whose head is v, or null.
function member(v, xs) {
    return is_null(xs) || head(xs) === v ? xs : member(v, tail(xs));
}

// The elements of xs, backwards and each after f, in front of ys.
function $pour(f, xs, ys) {
    return is_null(xs) ? ys : $pour(f, tail(xs), pair(f(head(xs)), ys));
}

function $reverse_onto(xs, ys) {
    return is_null(xs) ? ys : $reverse_onto(tail(xs), pair(head(xs), ys));
}

// Returns a list of the elements of xs, the last first.
function reverse(xs) {
    return $reverse_onto($finite(xs), null);
}

// Returns a list of the elements of xs, followed by the list ys itself.
function append(xs, ys) {
    return $reverse_onto(reverse(xs), ys);
}

// Returns the list of f(x) for each element x of xs, applying f from the left.
function map(f, xs) {
    return reverse($pour(f, xs, null));
}

// Applies fun to each element of the list xs, and returns true.
function for_each(fun, xs) {
    while (!is_null(xs)) {
        fun(head(xs));
        xs = tail(xs);
    }
    return true;
}

// Returns the list of the elements of xs for which pred gives true.
function filter(pred, xs) {
    let kept = null;
    while (!is_null(xs)) {
        kept = pred(head(xs)) ? pair(head(xs), kept) : kept;
        xs = tail(xs);
    }
    return reverse(kept);
}

// Returns the list xs without its first element that is v.
function remove(v, xs) {
    let passed = null;
    while (!is_null(xs) && head(xs) !== v) {
        passed = pair(head(xs), passed);
        xs = tail(xs);
    }
    return $reverse_onto(passed, is_null(xs) ? null : tail(xs));
}

// Returns the list xs without any element that is v.
function remove_all(v, xs) {
    return filter(x => x !== v, xs);
}

function $fold(f, result, xs) {
    return is_null(xs) ? result : $fold(f, f(head(xs), result), tail(xs));
}

// Combines the elements of xs from the right, as in f(x1, f(x2, initial)).
function accumulate(f, initial, xs) {
    return $fold(f, initial, reverse(xs));
}

// Returns the list of fun(0) to fun(n - 1), applying fun to the last index first.
function build_list(fun, n) {
    let built = null;
    for (let i = n - 1; !(i < 0); i = i - 1) {
        built = pair(fun(i), built);
    }
    return built;
}

// Returns the list of start, start + 1 and so on, as far as end.
function enum_list(start, end) {
    let backwards = null;
    while (!(start > end)) {
        backwards = pair(start, backwards);
        start = start + 1;
    }
    return reverse(backwards);
}

function $text(xs) {
    return is_pair(xs) ? "[" + $text(head(xs)) + "," + $text(tail(xs)) + "]" : stringify(xs);
}

// Returns the pairs of xs as a string on one line, such as "[1,[2,null]]".
function list_to_string(xs) {
    return $text($finite(xs));
}
