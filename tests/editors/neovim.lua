-- Drives Neovim on levels.trains, and judges by what is on its screen. run.sh sets up what it needs.
vim.o.lines, vim.o.columns = 32, 110

local function screen()
  vim.cmd.redraw()
  local rows = {}
  for row = 1, vim.o.lines do
    local cells = {}
    for column = 1, vim.o.columns do
      cells[column] = vim.fn.screenstring(row, column)
    end
    rows[row] = table.concat(cells)
  end
  return table.concat(rows, '\n')
end

local function see(text, name)
  local isSeen = vim.wait(30000, function() return screen():find(text, 1, true) ~= nil end, 100)
  vim.fn.writefile(vim.split(screen(), '\n'), ('%s/neovim-%s.txt'):format(vim.env.SCREENSHOTS, name))
  assert(isSeen, ("the screen does not show '%s'"):format(text))
  io.write(('Neovim: %s\n'):format(text))
end

local function press(keys) vim.api.nvim_feedkeys(vim.keycode(keys), 'x', false) end

local isPassed, failure = pcall(function()
  see('Score 65 · Scenarios.Score.Levels.Junction', 'scores')

  press('19G$rd')
  see("no station 'Pord'", 'mistake')
  vim.lsp.buf.code_action({ apply = true })
  see('Town-Junction-Port ', 'fixed')

  press('14G$Bcw90<Esc>')
  see('Score 105', 'edited')

  press('0')
  vim.lsp.buf.rename('Goldminehead')
  see('Goldminehead Goldminehead-Junction', 'renamed')
  vim.lsp.buf.format()
  see('Port         8,0 Town         20', 'formatted')

  press('13G')
  vim.lsp.buf.hover()
  assert(vim.wait(30000, function() return vim.b.lsp_floating_preview ~= nil end), 'no hover')
  local hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview), 0, -1, false)
  assert(table.concat(hover):find('from train 1'), 'the hover lacks the plan')
  assert(vim.lsp.semantic_tokens.get_at_pos(0, 13, 0)[1].type == 'variable', 'a station is not coloured')
end)

if not isPassed then
  io.stderr:write(failure, '\n')
end
vim.cmd(isPassed and 'quitall!' or 'cquit')
