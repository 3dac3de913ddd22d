vim.filetype.add({
  extension = { sjs = "source" },
  pattern = {
    -- Any other .js file stays JavaScript.
    [".*%.js"] = function(_, buffer)
      local first = buffer and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ""
      return first:match("^//.*%f[%w]chapter%s*=%s*[1-3]%f[%W]") and "source" or nil
    end,
  },
})
