-- Drives mdfix through Neovim's own client, and writes what the editor saw to result.json.
local function run()
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.lsp.start_client({
    cmd = { vim.env.NODE, vim.env.MDFIX, "lsp" },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(buffer, client)

  local function wait(what, is_done)
    assert(vim.wait(60000, is_done, 10), "Gave up waiting for " .. what)
  end
  local function diagnostics(count)
    wait(count .. " diagnostics", function()
      return #vim.diagnostic.get(buffer) == count
    end)
    return vim.tbl_map(function(it)
      local line = vim.api.nvim_buf_get_lines(buffer, it.lnum, it.lnum + 1, true)[1]
      return line:sub(it.col + 1, it.end_col)
    end, vim.diagnostic.get(buffer))
  end
  local result = { flagged = diagnostics(1) }

  vim.cmd("%s/gone/kiln/")
  diagnostics(0)

  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = 60000 })
  else
    vim.lsp.buf.formatting_sync(nil, 60000)
  end
  vim.cmd("write")

  vim.fn.cursor(1, 1)
  vim.fn.search("kiln")
  local line = vim.fn.line(".")
  vim.lsp.buf.definition()
  wait("the jump", function()
    return vim.fn.line(".") ~= line
  end)
  result.jumpedTo = vim.fn.getline(".")
  return result
end

local succeeded, result = pcall(run)
vim.fn.writefile({ vim.fn.json_encode(succeeded and result or { error = result }) }, "result.json")
vim.cmd("qall!")
