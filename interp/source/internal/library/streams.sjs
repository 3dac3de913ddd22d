// The functions on streams. A stream is null, or a pair whose tail is a function that returns a stream.
// A program prints the tails that it displays, so the parameters have the names that students know.

// Returns the rest of the stream xs, by calling its tail.
function stream_tail(xs) {
    const rest = tail(xs);
    return is_function(rest) ? rest() : error(rest, "the tail of a stream must be a function, but is");
}

// Tells whether xs is a stream. It goes to the end, so it never returns for an endless one.
function is_stream(xs) {
    while (is_pair(xs) && is_function(tail(xs)) && arity(tail(xs)) === 0) {
        xs = stream_tail(xs);
    }
    return is_null(xs);
}

// Applies fun to each element of the stream xs, and returns true.
function stream_for_each(fun, xs) {
    while (!is_null(xs)) {
        fun(head(xs));
        xs = stream_tail(xs);
    }
    return true;
}

// Returns the number of elements of the stream xs.
function stream_length(xs) {
    let count = 0;
    stream_for_each(x => count = count + 1, xs);
    return count;
}

// Returns the element of the stream s at the index n, counting from 0.
function stream_ref(s, n) {
    return n !== 0 ? stream_ref(stream_tail(s), n - 1) : head(s);
}

// Returns the first part of the stream s whose head is x, or null.
function stream_member(x, s) {
    return is_null(s) || head(s) === x ? s : stream_member(x, stream_tail(s));
}

// Returns a list of the elements of the stream xs.
function stream_to_list(xs) {
    let backwards = null;
    stream_for_each(x => backwards = pair(x, backwards), xs);
    return reverse(backwards);
}

// Returns a list of the first n elements of the stream s, and computes no more.
function eval_stream(s, n) {
    let backwards = null;
    for (let wanted = n; wanted !== 0; wanted = wanted - 1) {
        s = wanted === n ? s : stream_tail(s);
        backwards = pair(head(s), backwards);
    }
    return reverse(backwards);
}

// Returns a stream of the elements of the list xs.
function list_to_stream(xs) {
    return xs === null ? xs : pair(head(xs), () => list_to_stream(tail(xs)));
}

// Returns the endless stream of n, n + 1 and so on.
function integers_from(n) {
    return pair(n, () => integers_from(n + 1));
}

// Returns the stream of start, start + 1 and so on, as far as end.
function enum_stream(start, end) {
    return end < start ? null : pair(start, () => enum_stream(start + 1, end));
}

// Returns the stream of fun(0) to fun(n - 1).
function build_stream(fun, n) {
    const build = i => n <= i ? null : pair(fun(i), () => build(i + 1));
    return build(0);
}

// Returns the stream of f(x) for each element x of the stream s.
function stream_map(f, s) {
    return s === null ? s : pair(f(head(s)), () => stream_map(f, stream_tail(s)));
}

// Returns the stream of the elements of s for which p gives true.
function stream_filter(p, s) {
    while (s !== null && !p(head(s))) {
        s = stream_tail(s);
    }
    return s === null ? s : pair(head(s), () => stream_filter(p, stream_tail(s)));
}

// Returns a stream of the elements of xs, followed by the stream ys.
function stream_append(xs, ys) {
    return xs === null ? ys : pair(head(xs), () => stream_append(stream_tail(xs), ys));
}

// Returns a stream of the elements of the stream xs, the last first.
function stream_reverse(xs) {
    let result = null;
    stream_for_each(x => {
        const reversed = result;
        result = pair(x, () => reversed);
    }, xs);
    return result;
}

// Returns the stream xs without its first element that is v.
function stream_remove(v, xs) {
    if (xs !== null && head(xs) !== v) {
        return pair(head(xs), () => stream_remove(v, stream_tail(xs)));
    }
    return xs === null ? xs : stream_tail(xs);
}

// Returns the stream xs without any element that is v.
function stream_remove_all(v, xs) {
    while (xs !== null && head(xs) === v) {
        xs = stream_tail(xs);
    }
    return xs === null ? xs : pair(head(xs), () => stream_remove_all(v, stream_tail(xs)));
}
