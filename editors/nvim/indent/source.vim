" Source is a subset of JavaScript.
runtime! indent/javascript.vim
