-- Edits a file as a user would, and records what the language server shows.

local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 20), 'timed out waiting for ' .. what)
end

local function diagnostics()
  return vim.tbl_map(function(d)
    return { line = d.lnum + 1, rule = d.code, marked = vim.fn.getline(d.lnum + 1):sub(d.col + 1) }
  end, vim.diagnostic.get(0))
end

local function hover()
  local replies = vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-16'), 30000)
  local _, reply = next(replies)
  return table.concat(vim.lsp.util.convert_input_to_markdown_lines(reply.result.contents), '\n')
end

local function session()
  local seen = {}
  wait_for('diagnostics', function() return #diagnostics() > 0 end)
  seen.opened = diagnostics()

  vim.fn.append(0, '// a new line')
  wait_for('the change', function() return #diagnostics() > 0 and diagnostics()[1].line == 3 end)
  seen.changed = diagnostics()

  local first = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  seen.hover = hover()

  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.lsp.buf.code_action()
  wait_for('the fix', function() return #diagnostics() == 0 end)
  seen.fixed = table.concat(vim.fn.getline(1, '$'), '\n') .. '\n'
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local ok, problem = pcall(session)
if not ok then
  io.stderr:write(tostring(problem), '\n')
end
vim.cmd(ok and 'qall!' or 'cquit!')
