" Source is a subset of JavaScript.
runtime! syntax/javascript.vim
