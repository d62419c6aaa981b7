#!/usr/bin/env bash
# Installs real editors under artifacts/editors, drives them as a user would, and leaves screenshots there.
# It needs Linux, the .NET SDK, micromamba, and Chromium on the PATH or in $CHROMIUM.
# Usage: run.sh [vscode] [neovim] [emacs]; by default all three.
set -euo pipefail
cd "$(dirname "$0")/../.."

editors=${*:-vscode neovim emacs}
work=$PWD/artifacts/editors
export SCREENSHOTS=$work/screenshots
mkdir -p "$SCREENSHOTS"

install() {
  [ -d "$work/$1/bin" ] || micromamba create --yes --quiet --prefix "$work/$1" --channel conda-forge "$2"
  PATH=$work/$1/bin:$PATH
}

# The set-up that is tested is the one in the manual.
manual() {
  sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" docs/editors.md | grep -v '^```'
}

# The extension goes first, so that it can only run the server that it carries.
if [[ $editors == *vscode* ]]; then
  install vscode code-server=4.114.0
  npm run package --prefix src/TrainEmpire.VSCode
  node tests/editors/vscode.mjs artifacts/train-empire.vsix
fi

dotnet publish src/TrainEmpire.Cli --output "$work/tool"
PATH=$work/tool:$PATH
cp tests/editors/levels.trains "$work"

if [[ $editors == *neovim* ]]; then
  install neovim nvim=0.12.0
  manual lua > "$work/init.lua"
  XDG_STATE_HOME=$work nvim --headless --clean -n -u "$work/init.lua" "$work/levels.trains" -c 'luafile tests/editors/neovim.lua'
fi

if [[ $editors == *emacs* ]]; then
  install emacs emacs=30
  manual elisp > "$work/init.el"
  emacs --batch --quick --load "$work/init.el" --visit "$work/levels.trains" --load "$PWD/tests/editors/emacs.el"
fi

echo "All passed. The screenshots are in $SCREENSHOTS."
