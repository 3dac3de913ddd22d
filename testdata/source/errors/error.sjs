error(list(1), "unknown:"); //! error: unknown: [1, null]
